/** A sandbox stops scripts and submissions, and a policy stops requests. Neither stops a link, a refresh or a preconnect, so those are taken out. */
import DOMPurify from 'dompurify';

const ADDRESSES = new Set(['src', 'srcset', 'poster', 'background']);

const LINKS = new Set(['href', 'xlink:href']);

/** The frame's own address. A bare fragment would resolve against the site's page, and load that. */
const HERE = 'about:srcdoc';

DOMPurify.addHook('afterSanitizeAttributes', (element) => {
  // A field's name hides its form's property of that name, so this uses only those that DOMPurify has checked.
  const tag = element.nodeName.toLowerCase();
  for (const { name, value } of Array.from(element.attributes)) {
    const isFragment = value.startsWith('#');
    if (ADDRESSES.has(name) && !value.startsWith('data:')) element.removeAttribute(name);
    // A link keeps its look and its place in the order of focus.
    else if (LINKS.has(name) && (tag === 'a' || tag === 'area')) element.setAttribute(name, HERE + (isFragment ? value : '#nowhere'));
    else if (LINKS.has(name) && !isFragment) element.removeAttribute(name);
  }
  // The name of one of these would hide the document's property of that name from the site's script.
  if (tag === 'form' || tag === 'img') element.removeAttribute('name');
});

const ANY_CUSTOM_ELEMENT = { tagNameCheck: /-/, attributeNameCheck: /^(?!on)/ };

/** The visitor's page as elements. They are never written out and parsed again, so what was checked is what is shown. */
export function disarm(html: string): HTMLElement {
  return DOMPurify.sanitize(html, {
    WHOLE_DOCUMENT: true,
    RETURN_DOM: true,
    // Fields are often called "name" or "title", which only a page with scripts has to fear.
    SANITIZE_DOM: false,
    ADD_TAGS: ['selectedcontent', 'use'],
    ADD_ATTR: ['form', 'formaction', 'formenctype', 'formmethod', 'formnovalidate', 'command', 'commandfor', 'closedby', 'dirname', 'contenteditable', 'switch'],
    FORBID_ATTR: ['download', 'autoplay'],
    CUSTOM_ELEMENT_HANDLING: ANY_CUSTOM_ELEMENT,
  }) as HTMLElement;
}
