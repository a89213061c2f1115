/** A sandbox stops scripts and submissions, and a policy stops requests. Neither stops a link, a refresh or a preconnect, so those are taken out. */
import DOMPurify from 'dompurify';

const ADDRESSES = new Set(['src', 'srcset', 'poster', 'background']);

const LINKS = new Set(['href', 'xlink:href']);

/** The frame's own address. A bare fragment would resolve against the site's page, and load that. */
const HERE = 'about:srcdoc';

const ACTIONS = new Set(['action', 'formaction']);

/** A field's name or id hides its form's property of that name. */
const FIELDS = 'input, select, textarea, button, fieldset, output, object, img';

/** DOMPurify drops a form whose `attributes` or the like is hidden so. Such names are put aside while it works, and this gives the way to bring them back. */
function putAsideNames(root: Element): () => void {
  const names = [...root.querySelectorAll(FIELDS)].flatMap((field) => ['name', 'id'].map((attribute) => ({ field, attribute, value: field.getAttribute(attribute) ?? '' })));
  const hiding = names.filter(({ value }) => value in HTMLFormElement.prototype);
  for (const { field, attribute } of hiding) field.removeAttribute(attribute);
  return () => {
    // An image's name would also hide a property of the document.
    for (const { field, attribute, value } of hiding) if (field.localName !== 'img') field.setAttribute(attribute, value);
  };
}

function defuse(element: Element): void {
  const tag = element.localName;
  for (const { name, value } of Array.from(element.attributes)) {
    const isFragment = value.startsWith('#');
    if (ADDRESSES.has(name) && !value.startsWith('data:')) element.removeAttribute(name);
    // That there is a handler is all that a stylesheet can ask. Its code goes.
    else if (name.startsWith('on')) element.setAttribute(name, '');
    else if (ACTIONS.has(name) && /^\s*javascript:/i.test(value)) element.setAttribute(name, 'javascript:');
    // A link keeps its look and its place in the order of focus.
    else if (LINKS.has(name) && (tag === 'a' || tag === 'area')) element.setAttribute(name, HERE + (isFragment ? value : '#nowhere'));
    else if (LINKS.has(name) && !isFragment) element.removeAttribute(name);
  }
  // The name of one of these would hide the document's property of that name from the site's script.
  if (tag === 'form' || tag === 'img') element.removeAttribute('name');
}

const ANY_CUSTOM_ELEMENT = { tagNameCheck: /-/, attributeNameCheck: /^(?!on)/ };

/**
 * The visitor's page as elements. They are never written out and parsed again, so what was checked is what is shown.
 * The attributes that the stylesheets read stay, so that the page is styled and judged as it was written.
 */
export function disarm(html: string, readByStyles: Set<string>): HTMLElement {
  let bringBackNames: (() => void) | undefined;
  DOMPurify.removeAllHooks();
  DOMPurify.addHook('beforeSanitizeElements', (node) => void (node instanceof HTMLHtmlElement && (bringBackNames ??= putAsideNames(node))));
  DOMPurify.addHook('uponSanitizeAttribute', (_, attribute) => void (attribute.forceKeepAttr = readByStyles.has(attribute.attrName)));
  DOMPurify.addHook('afterSanitizeAttributes', defuse);
  const root = DOMPurify.sanitize(html, {
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    // Fields are often called "name" or "title", which only a page with scripts has to fear.
    SANITIZE_DOM: false,
    ADD_TAGS: ['selectedcontent', 'use'],
    ADD_ATTR: ['form', 'formaction', 'formenctype', 'formmethod', 'formnovalidate', 'command', 'commandfor', 'closedby', 'dirname', 'contenteditable', 'switch'],
    FORBID_ATTR: ['download', 'autoplay'],
    CUSTOM_ELEMENT_HANDLING: ANY_CUSTOM_ELEMENT,
  }) as HTMLElement;
  bringBackNames?.();
  return root;
}
