/** Compares what two stylesheets make of one page, property by property. */
import postcss from 'postcss';
import type { Form } from '../harness/form.ts';

interface Comparison {
  /** Pieces of markup. Each gets a form of its own unless it has one. */
  examples: string[];
  expected: string;
  /** The sheets to compare with it, by name. */
  sheets: Record<string, string>;
  width?: number;
  /** At rest, or after an attempt to submit each form. */
  states?: ('rest' | 'error')[];
}

/** Runs in the page, so that only the differences cross from the browser. */
function compare(body: HTMLElement, expected: string, sheets: Record<string, string>, declared: string[], states: string[]): string[] {
  const parsed = (css: string): CSSStyleSheet => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return sheet;
  };
  const [reference, others] = [parsed(expected), Object.entries(sheets).map(([name, css]) => [name, parsed(css)] as const)];
  const properties = declared.filter((name) => name !== 'all' && CSS.supports(name, 'initial'));
  const elements = [...body.querySelectorAll('*')];
  const partsOf = (element: Element): string[] => ['', '::before', '::after', ...(element.matches('[placeholder]') ? ['::placeholder'] : []), ...(element.matches('[type="file"]') ? ['::file-selector-button'] : [])];
  const boxes = elements.flatMap((element) => partsOf(element).map((part) => ({ element, part })));

  function styles(sheet: CSSStyleSheet): string[][] {
    document.adoptedStyleSheets = [sheet];
    for (const animation of document.getAnimations()) animation.cancel();
    return boxes.map(({ element, part }) => {
      const style = getComputedStyle(element, part);
      return /before|after/.test(part) && style.content === 'none' ? [] : properties.map((name) => style.getPropertyValue(name));
    });
  }

  const found = states.flatMap((state) => {
    document.adoptedStyleSheets = [reference];
    if (state === 'error') for (const form of body.querySelectorAll('form:invalid:not([novalidate])')) HTMLFormElement.prototype.requestSubmit.call(form);
    const wanted = styles(reference);
    return others.flatMap(([name, sheet]) =>
      styles(sheet).flatMap((values, index) => {
        const changes = properties.flatMap((property, at) => (values[at] === wanted[index][at] ? [] : [`${property}: ${values[at]}, not ${wanted[index][at]}`]));
        const { element, part } = boxes[index];
        return changes.length === 0 ? [] : [`${name}, ${state}: ${(element.cloneNode() as Element).outerHTML}${part} in ${element.parentElement?.closest('[class*="fs-"]')?.className} has ${changes.slice(0, 4).join('; ')}`];
      }),
    );
  });
  document.adoptedStyleSheets = [];
  return [...new Set(found)];
}

/** Each element whose computed style differs under one of the sheets, in any property that the expected sheet sets. */
export async function styleDifferences(form: Form, { examples, expected, sheets, width = 620, states = ['rest', 'error'] }: Comparison): Promise<string[]> {
  const declared = new Set<string>();
  postcss.parse(expected).walkDecls(({ prop, variable }) => void (variable || declared.add(prop)));
  // The class is for the scoped build.
  const html = examples.map((example) => `<div class="formsheet">${example.includes('<form') ? example : `<form>${example}</form>`}</div>`).join('');
  await form.open(html, { form: false, sheets: [], width });
  return form.get('body').run(compare, expected, sheets, [...declared], states);
}
