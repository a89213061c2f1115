/** What an application's scripts do to a page. Each change is a script, to be run in the order given. */

const find = (selector: string): string => `document.querySelector(${JSON.stringify(selector)})`;

/** Text, a class and attributes, on any element that holds only words. */
export function edits(selector: string): Record<string, string> {
  const element = find(selector);
  return {
    'text replaced': `${element}.textContent = '12 of 280'`,
    'text edited': `${element}.firstChild.data = '13 of 280'`,
    'span added': `${element}.append(document.createElement('span'))`,
    'span removed': `${element}.lastChild.remove()`,
    ...restylings(selector),
  };
}

/** A class and attributes that no rule of ours is about, on an element of any size. */
export function restylings(selector: string): Record<string, string> {
  const element = find(selector);
  return {
    'class added': `${element}.classList.add('is-active')`,
    'class changed': `${element}.classList.replace('is-active', 'is-loading')`,
    'attribute set': `${element}.dataset.state = 'open'`,
    'aria-expanded set': `${element}.ariaExpanded = 'true'`,
    'style set': `${element}.style.opacity = '0.9'`,
  };
}

/** A copy of one child comes and goes, at the start, in the middle and at the end. */
export function rows(selector: string): Record<string, string> {
  const parent = find(selector);
  const places = { start: '0', middle: `${parent}.children.length >> 1`, end: `${parent}.children.length` };
  return Object.fromEntries(
    Object.entries(places).flatMap(([place, index]) => [
      [`child added at the ${place}`, `window.added = ${parent}.insertBefore(${parent}.children[1].cloneNode(true), ${parent}.children[${index}] ?? null)`],
      [`child removed at the ${place}`, 'added.remove()'],
    ]),
  );
}

/** What a script and a server do to one control. */
export function states(selector: string): Record<string, string> {
  const control = find(selector);
  return {
    disabled: `${control}.disabled = true`,
    enabled: `${control}.disabled = false`,
    'made optional': `${control}.required = false`,
    refused: `${control}.ariaInvalid = 'true'`,
    'message added': `${control}.insertAdjacentHTML('afterend', '<div class="fs-errors"><p>That name is taken.</p></div>')`,
    'message swapped': `${control}.nextElementSibling.innerHTML = '<p>That name is too short.</p>'`,
    'message removed': `${control}.nextElementSibling.remove()`,
    'field swapped': `${control}.parentElement.innerHTML += ''`,
  };
}

export function ticks(selector: string): Record<string, string> {
  return { ticked: `${find(selector)}.click()`, unticked: `${find(selector)}.click()` };
}
