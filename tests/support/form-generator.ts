/** Forms in the shapes that people write. One author keeps to one style, so a form has one kind of wrapper and one place for a choice's label. */
import fc from 'fast-check';

const CONTROLS = [
  (own) => `<input ${own}>`,
  (own) => `<input type="EMAIL" ${own}>`,
  (own) => `<input type="number" value="12" ${own}>`,
  (own) => `<input size="3" value="12" ${own}> days`,
  (own) => `<input size="20" ${own}>`,
  (own) => `<input size="2" ${own}> / <input size="2"> / <input size="4">`,
  (own) => `<input type="date" ${own}>`,
  (own) => `<input type="file" ${own}>`,
  (own) => `<input type="range" ${own}>`,
  (own) => `<select ${own}><option>Lisbon</select>`,
  (own) => `<select ${own}><option>May</select> <select><option>2030</select>`,
  (own) => `<textarea ${own}></textarea>`,
];

const WORDS = ['Name', 'Your <b>full</b> name', 'Town <abbr title="required">*</abbr>', 'A question of a good many words, which has to wrap on a phone'];

const LABELS = {
  before: (id, words, control) => `<label for="${id}">${words}</label> ${control}`,
  'before a break': (id, words, control) => `<label for="${id}">${words}</label><br>${control}`,
  around: (_, words, control) => `<label>${words} ${control}</label>`,
  bare: (_, words, control) => `${words}:${control}`,
};

const CHOICES = {
  after: (id, words, box) => `${box}<label for="${id}">${words}</label>`,
  'after a space': (id, words, box) => `${box} <label for="${id}">${words}</label>`,
  before: (id, words, box) => `<label for="${id}">${words}</label> ${box}`,
  around: (_, words, box) => `<label>${box} ${words}</label>`,
  'around, words first': (_, words, box) => `<label>${words} ${box}</label>`,
  bare: (_, words, box) => `${box} ${words}<br>`,
};

const wrapIn = (tag) => (parts) => parts.map((part) => `<${tag}>${part}</${tag}>`).join('\n');

const WRAPPERS = {
  none: (parts) => parts.join('\n'),
  br: (parts) => parts.map((part) => `${part.replace(/<br>$/, '')}<br>`).join('\n'),
  div: wrapIn('div'),
  p: wrapIn('p'),
  li: (parts) => `<ul>${wrapIn('li')(parts)}</ul>`,
  dd: (parts) => `<dl>${wrapIn('dd')(parts)}</dl>`,
  section: wrapIn('section'),
  custom: wrapIn('x-field'),
  table: (parts) => `<table>${parts.map((part) => `<tr><td>${part}</td></tr>`).join('')}</table>`,
};

/** What frameworks, scripts and password managers leave between fields. */
const NOISE = ['', '', '', '<input type="hidden">', '<span></span>', '<input type="hidden"><input type="hidden">'];

const ENDS = ['<button>Send</button>', '<input type="submit" value="Send"><input type="reset">', '<p><a href="#">Back</a> <button>Send</button></p>'];

const oneOf = (options) => fc.constantFrom(...(Array.isArray(options) ? options : Object.keys(options)));

const fields = fc.record({
  kind: fc.constantFrom('control', 'control', 'control', 'checkbox', 'list'),
  control: oneOf(CONTROLS),
  words: oneOf(WORDS),
  state: oneOf(['', '', 'required', 'disabled', 'aria-invalid="true"']),
  hint: oneOf(['', '', '<small>A line of help.</small>']),
  noise: oneOf(NOISE),
  rows: oneOf(['none', 'br', 'div', 'li']),
});

function field({ kind, control, words, state, hint, noise, rows }, id: string, { label, choice }): string {
  const option = (type, name, text) => CHOICES[choice](name, text, `<input type="${type}" id="${name}" name="${id}" ${state}>`);
  if (kind === 'control') return LABELS[label](id, words, control(`id="${id}" ${state}`)) + hint + noise;
  if (kind === 'checkbox') return noise + option('checkbox', id, words);
  return `<fieldset><legend>${words}</legend>${WRAPPERS[rows](['One', 'Two', 'Three'].map((text) => option('radio', id + text, text)))}${noise}</fieldset>`;
}

const inHebrewLetters = (html: string): string => html.replaceAll(/[a-z](?![^<>]*>)/gi, (letter) => String.fromCodePoint(0x5d0 + (letter.charCodeAt(0) % 26)));

export const generatedForms = fc
  .record({ label: oneOf(LABELS), choice: oneOf(CHOICES), wrapper: oneOf(WRAPPERS), end: oneOf(ENDS), inForm: fc.nat(4), dir: oneOf(['ltr', 'ltr', 'rtl']), fields: fc.array(fields, { minLength: 2, maxLength: 6 }) })
  // With neither labels nor breaks, nothing says where a field ends.
  .filter(({ label, choice, wrapper }) => wrapper !== 'none' || ![label, choice].includes('bare'))
  .map((form) => {
    const html = WRAPPERS[form.wrapper](form.fields.map((each, index) => field(each, `f${index}`, form))) + form.end;
    const written = form.dir === 'rtl' ? inHebrewLetters(html) : html;
    return { dir: form.dir, html: form.inForm ? `<form>${written}</form>` : written };
  });
