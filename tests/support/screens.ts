/** Every control and pattern in every container. In each piece of markup, `data-it` is the part that must be level. */

const ICON = '<svg width="18" height="18" viewBox="0 0 18 18" aria-hidden="true"><circle cx="9" cy="9" r="6"/></svg>';

const choices = (kind: string, legend: string, words = ['One', 'Two']): string =>
  `<fieldset class="fs-${kind}">${legend}${words.map((word, index) => `<label><input type="radio" ${index ? '' : 'data-it'}> ${word}</label>`).join('')}</fieldset>`;

const CONTROLS = {
  text: '<input data-it value="Lisbon">',
  short: '<input data-it size="4" value="1000">',
  number: '<input data-it type="number" value="1250">',
  date: '<input data-it type="date" value="2030-01-31">',
  select: '<select data-it><option>Portugal</select>',
  range: '<input data-it type="range">',
  colour: '<input data-it type="color">',
  file: '<input data-it type="file">',
  textarea: '<textarea data-it data-tall rows="3">Words</textarea>',
  group: '<div class="fs-group"><span>$</span><input data-it value="12"><button type="button">Go</button></div>',
  inset: `<div class="fs-inset" data-it>${ICON}<input value="Find"><kbd>K</kbd></div>`,
};

const field = (control: string, before = '', after = ''): string => `<div class="fs-field"><label>Label</label>${before}${control}${after}</div>`;
const HINT = '<p class="fs-hint">A hint that is long enough to take two lines here.</p>';

export const ITEMS: Record<string, string> = {
  ...CONTROLS,
  ...Object.fromEntries(Object.entries(CONTROLS).map(([name, html]) => [`${name} in a field`, field(html, '', HINT)])),
  'field with a hint above': field(CONTROLS.text, HINT),
  'field in error': field('<input data-it aria-invalid="true" value="Lisbon">', HINT, '<div class="fs-errors"><p>The server has a good deal to say about this value.</p></div>'),
  'field with a hidden label': `<div class="fs-field"><label class="fs-visually-hidden">Label</label>${CONTROLS.text}</div>`,
  'label around a control': `<label>Label ${CONTROLS.select}</label>`,
  'field with a label around': `<div class="fs-field"><label>Label ${CONTROLS.text}</label>${HINT}</div>`,
  checkbox: '<label><input data-it type="checkbox"> Archived</label>',
  switch: '<label><input data-it type="checkbox" role="switch"> Live</label>',
  'checkbox in a field': `<div class="fs-field"><label><input data-it type="checkbox"> Agree</label>${HINT}</div>`,
  'checkbox before its label': '<div class="fs-field"><input data-it type="checkbox"><label>Agree</label></div>',
  button: '<button data-it type="button">Save all</button>',
  'icon button': `<button data-it type="button" class="fs-icon" aria-label="Add">${ICON}</button>`,
  link: '<a data-it class="fs-button" href="#">Back</a>',
  pager: '<div class="fs-group"><a data-it class="fs-button" href="#">1</a><a class="fs-button" href="#" aria-current="page">2</a></div>',
  segmented: choices('segmented', '<legend class="fs-visually-hidden">View</legend>'),
  'segmented with a legend': choices('segmented', '<legend>View</legend>'),
  chips: choices('chips', ''),
  rating: choices('rating', '<legend>Stars</legend>'),
  swatches: choices('swatches', '<legend>Colour</legend>'),
};

const REFERENCE = '<input data-reference value="Town">';
const NEIGHBOUR = `<div class="fs-field"><label>A label<br>of two lines</label>${REFERENCE}<p class="fs-hint">Help</p></div>`;
const BUTTON = '<button type="button" data-reference>Go</button>';

/** A row has references, which the item must be level with wherever they share a line. */
export const CONTAINERS: Record<string, (item: string) => string> = {
  inline: (item) => `<div class="fs-inline">${NEIGHBOUR}${item}${BUTTON}</div>`,
  grid: (item) => `<div class="fs-grid">${NEIGHBOUR}${item}${BUTTON}</div>`,
  toolbar: (item) => `<div class="fs-toolbar">${REFERENCE}${item}${BUTTON}</div>`,
  table: (item) => `<table class="fs-table"><tbody><tr>${[REFERENCE, item, BUTTON].map((html) => `<td>${hasHeading(item) ? html.replace('data-reference', '') : html}</td>`).join('')}</table>`,
  'own row': (item) => `<div style="display: flex; gap: 8px; align-items: center">${item}${hasHeading(item) || /fs-field|tall/.test(item) ? '<button type="button">Go</button>' : BUTTON}</div>`,
  horizontal: (item) => `<div class="fs-horizontal">${field('<input>')}${item}${field('<input>')}</div>`,
  dialog: (item) => `<dialog open class="fs-dialog" style="position: static">${field('<input>')}${item}<div class="fs-actions"><button type="button">Go</button></div></dialog>`,
  reveal: (item) => `<div class="fs-reveal"><label><input type="checkbox" checked> More</label><div data-fs-when="checked">${item}${field('<input>')}</div></div>`,
};

/** Only our rows can bring a control level that has words above it. */
function hasHeading(item: string): boolean {
  return /<label>Label|<legend>|<label class="fs-visually/.test(item);
}

/** What is wrong in each section. It runs in the page, so it uses nothing from outside. */
export function faults(form: HTMLElement): string[] {
  const box = (element) => element.getBoundingClientRect();
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const pen = document.createElement('canvas').getContext('2d');
  return [...form.querySelectorAll('section')].flatMap((section) => {
    const found = [];
    const it = section.querySelector('[data-it]');
    const own = box(it);

    for (const other of [...section.querySelectorAll('[data-reference]')].map(box)) {
      const outer = (element) => box(element.closest('.fs-inline > *, .fs-grid > *, .fs-toolbar > *, td') ?? element);
      const offset = it.matches('[data-tall]') ? own.top - other.top : (own.top + own.bottom - other.top - other.bottom) / 2;
      const mayWrap = section.clientWidth < 800 && shared(outer(it), other, 'top', 'bottom') <= 0;
      if (Math.abs(offset) > 1.5 && !mayWrap) found.push(`not level, by ${offset.toFixed(1)}px`);
    }

    const parts = [...section.querySelectorAll('input, select, textarea, button, a, .fs-hint, .fs-errors p')];
    for (const [index, a] of parts.entries()) {
      const isJoined = (b) => a.closest('.fs-group, .fs-segmented')?.contains(b);
      if (parts.slice(0, index).some((b) => !isJoined(b) && shared(box(a), box(b), 'left', 'right') > 0.5 && shared(box(a), box(b), 'top', 'bottom') > 0.5)) found.push(`${a.localName} overlaps`);
    }

    const frame = box(section);
    if (section.scrollWidth > section.clientWidth || (!it.closest('table') && (own.left < frame.left - 1 || own.right > frame.right + 1))) found.push('overflow');

    for (const control of section.querySelectorAll('input[value]:not([type="date"]), select')) {
      const style = getComputedStyle(control);
      pen.font = `${style.fontSize} ${style.fontFamily}`;
      // In Firefox an input's clientWidth leaves out its padding already.
      const room = Math.min(control.clientWidth, control.offsetWidth - 2 - Number.parseFloat(style.paddingLeft) - Number.parseFloat(style.paddingRight));
      if (room < pen.measureText(control.value).width - 1) found.push(`"${control.value}" is cut`);
    }

    for (const member of section.querySelectorAll('.fs-group > * + *')) {
      const [a, b] = [box(member.previousElementSibling), box(member)];
      if (Math.abs(shared(a, b, 'left', 'right') - 1) > 0.5 || Math.abs(a.top - b.top) + Math.abs(a.height - b.height) > 0.5) found.push('not joined');
    }
    return found.map((fault) => `${section.title}: ${fault}`);
  });
}
