/** For each rule of the debug sheet: markup that trips it, and markup that nearly does. */

export interface Mistake {
  /** A part of its sentence. */
  says: string;
  /** `data-wrong` is on the element that has the mistake. */
  wrong: string[];
  nearly: string[];
}

const ICON = '<svg width="16" height="16"><circle cx="8" cy="8" r="6"/></svg>';
const CHOICE = '<label><input type="radio" name="a"> A</label>';
const SECTION = '<div data-fs-when="checked">More</div>';
const TOOLBAR = '<div class="fs-toolbar"><button class="fs-end">Send</button></div>';
const TAB = '<a href="#" aria-current="page">A</a>';
const HEAD = '<thead><tr><td></td><th>A</th></tr></thead>';

/** Any id passes as labelled. */
const input = (attributes = ''): string => `<input id="a" name="a" ${attributes}>`;
const select = (attributes: string, options: string): string => `<select id="a" name="a" ${attributes}>${options}<option value="z">Z</option></select>`;
const form = (attributes: string, inside: string): string => `<form ${attributes}>${inside}</form>`;
const errors = (when: string): string => `<div class="fs-errors"><p data-fs-when="${when}">No.</p></div>`;
const field = (inside: string, when: string): string => `<div class="fs-field"><label for="a">A</label>${inside}${errors(when)}</div>`;
const described = (attributes: string): string => input(`aria-describedby="e" ${attributes}`);
const classed = (names: string): string => `<div class="${names}" data-wrong>${input()}</div>`;
const reveal = (choice: string): string => `<div class="fs-reveal">${choice}${SECTION}</div>`;
const stack = (classes: string, attributes: string): string => `<table class="${classes}" data-wrong><tr><td ${attributes}>${input()}</td></tr></table>`;
const right = (html: string): string => html.replace(' data-wrong', '');

const LABELS: Mistake[] = [
  {
    says: 'has no label',
    wrong: ['<input placeholder="A" data-wrong>', '<select aria-label="" data-wrong></select>', '<label for="b">A <textarea data-wrong></textarea></label>', '<INPUT TYPE="CheckBox" data-wrong>'],
    nearly: ['<label>A <input></label>', '<input id="a">', '<input aria-label="A">', '<input aria-labelledby="a">', '<input title="A">', '<input type="HIDDEN">', '<input type="Submit">', '<input hidden>', '<input style="display: none">', '<p aria-hidden="true"><input></p>'],
  },
  {
    says: 'belongs to no control',
    wrong: [`<label data-wrong>A</label>${input()}`, '<label data-wrong>A <b>*</b><input type="hidden"></label>'],
    nearly: ['<label for="a">A</label>', '<label id="a">A</label>', '<label>A <span><meter></meter></span></label>', '<label>A <my-switch></my-switch></label>'],
  },
  {
    says: 'This button has no name',
    wrong: [`<button class="fs-icon" data-wrong>${ICON}</button>`, '<a class="fs-button fs-icon" href="#" data-wrong><i class="close"></i></a>', '<button class="fs-icon" data-wrong></button>'],
    nearly: [
      `<button class="fs-icon" aria-label="Add">${ICON}</button>`,
      `<button class="fs-icon">${ICON}<span class="fs-visually-hidden">Add</span></button>`,
      '<button class="fs-icon"><svg width="16" height="16"><title>Add</title></svg></button>',
      '<button class="fs-icon"><img alt="Add"></button>',
      `<button>${ICON} Add</button>`,
    ],
  },
  { says: 'image button', wrong: ['<input type="image" width="40" height="20" data-wrong>'], nearly: ['<input type="image" alt="Go">'] },
  {
    says: 'has no legend',
    wrong: [`<fieldset data-wrong>${CHOICE}</fieldset>`, `<fieldset data-wrong><div><legend>A</legend></div>${CHOICE}</fieldset>`],
    nearly: [`<fieldset><legend>A</legend>${CHOICE}</fieldset>`, `<fieldset aria-label="A">${CHOICE}</fieldset>`, `<fieldset disabled>${CHOICE}</fieldset>`, '<fieldset><input type="hidden"></fieldset>'],
  },
];

const FILE = input('type="file"');
const PASSWORD = input('type="password"');
const UPLOADS = 'method="POST" enctype="Multipart/Form-Data"';

const SUBMISSION: Mistake[] = [
  {
    says: 'never sent',
    wrong: [form('', '<input id="a" data-wrong>'), form('method="post"', '<label>A <select name="" data-wrong></select></label>'), form('', reveal(CHOICE).replace('checked', 'unchecked').replace('More', '<input id="a" type="checkbox" data-wrong>'))],
    nearly: [
      '<input id="a">',
      form('method="Dialog"', '<input id="a">'),
      form('', '<input type="submit"><button>Go</button><input type="hidden"><output></output><input id="a" disabled><input id="a" role="combobox">'),
      ...['<input id="a" type="checkbox">', '<label><input type="checkbox"> A</label>', '<select id="a"><option data-fs-reveal>A</option></select>'].map((html) => form('', reveal(html))),
      form('', '<table><thead><tr><th><input type="checkbox" aria-label="All"></th></tr></thead></table>'),
    ],
  },
  {
    says: 'only the name of the file',
    wrong: ['method="post"', 'enctype="multipart/form-data"'].map((attributes) => form(attributes, input('type="FILE" data-wrong'))),
    nearly: [
      FILE,
      form(UPLOADS, FILE),
      form('method="dialog"', FILE),
      form('method="post"', `${FILE}<button formenctype="multipart/form-data">Go</button>`),
      form('', input('type="file" form="other"')),
      `${form('id="upload" method="post"', FILE)}<button form="upload" formenctype="multipart/form-data">Go</button>`,
    ],
  },
  {
    says: 'password in the URL',
    wrong: ['', 'method="GET"', 'method="put"', 'id="own"'].map((attributes) => form(attributes, `${input('type="Password" data-wrong')}<button>Go</button>`)),
    nearly: [
      PASSWORD,
      ...['method="Post"', 'method="dialog"', 'hx-post="/in"'].map((attributes) => form(attributes, PASSWORD)),
      form('', `${PASSWORD}<button formmethod="POST">Go</button>`),
      form('', input('type="password" form="other"')),
      `${form('id="in"', PASSWORD)}<button form="in" formmethod="post">Go</button>`,
    ],
  },
];

const CONSTRAINTS: Mistake[] = [
  { says: 'required does nothing', wrong: [input('type="Range" required data-wrong')], nearly: [input('type="range"'), input('required')] },
  { says: 'ignores maxlength', wrong: [input('type="number" maxlength="2" data-wrong')], nearly: [input('inputmode="numeric" maxlength="2"'), input('type="number" max="99"')] },
  { says: 'number ignores pattern', wrong: [input('type="NUMBER" pattern="[0-9]*" data-wrong')], nearly: [input('type="tel" pattern="[0-9]*"')] },
  { says: 'textarea ignores pattern', wrong: ['<textarea id="a" pattern="a" data-wrong></textarea>'], nearly: ['<textarea id="a" maxlength="9"></textarea>'] },
  {
    says: 'answered before',
    wrong: ['<option value="a">A</option>', '<option>Choose</option>', '<option disabled>Choose</option>', '<optgroup label="G"><option value="a">A</option></optgroup>'].map((first) => select('required data-wrong', first)),
    nearly: [
      ...['<option value="">Choose</option>', '<option></option>', '<option> </option>', '<option value="a">A</option><option selected>B</option>'].map((first) => select('required', first)),
      select('required', '<option value="">Choose</option><div><option selected>B</option></div>'),
      select('required', '<option value="" hidden>Choose</option><optgroup label="G"><option value="a">A</option></optgroup>'),
      ...['', 'required multiple', 'required size="3"'].map((attributes) => select(attributes, '')),
    ],
  },
  {
    says: 'skip a disabled prompt',
    wrong: ['<option>Oslo', '<optgroup label="G"><option>Oslo</optgroup>'].map((rest) => select('required data-wrong', `<option value="" disabled>Choose${rest}`)),
    nearly: [select('required', '<option value="" disabled selected>Choose'), select('required', '<option value="" disabled>Choose<option selected>Oslo'), select('', '<option value="" disabled>Choose')],
  },
  {
    says: 'passes as an answer',
    wrong: ['<option disabled selected>Choose', '<optgroup label="G"><option value="" selected>Choose</optgroup>', '<option>A<option value="" selected>None'].map((first) => select('required data-wrong', first)),
    nearly: [select('required', '<option disabled selected></option>'), select('', '<option disabled selected>Choose')],
  },
];

const MESSAGES: Mistake[] = [
  {
    says: 'messages to this control',
    wrong: [field(input('data-wrong'), 'invalid')],
    nearly: [field(described(''), 'invalid'), field(`${described('type="checkbox"')}<div class="fs-field">${input()}</div>`, 'invalid'), `<div class="fs-field">${input()}${field(described(''), 'invalid')}</div>`],
  },
  {
    says: 'messages to this group',
    wrong: [`<fieldset class="fs-field" data-wrong><legend>A</legend>${CHOICE}${errors('invalid')}</fieldset>`],
    nearly: [`<fieldset class="fs-field" aria-describedby="e"><legend>A</legend>${CHOICE}${errors('invalid')}</fieldset>`],
  },
  {
    says: 'without a placeholder',
    wrong: [field(described('required data-wrong'), 'Missing'), `<div class="fs-field">${field(`<div class="fs-group">${described('type="email" required data-wrong')}</div>`, 'missing')}</div>`],
    nearly: [
      ...['placeholder=" "', 'type="date"', 'type="checkbox"', 'type="file"'].map((attributes) => field(described(`required ${attributes}`), 'missing')),
      field(described('required'), 'invalid'),
      field(`${described('type="checkbox" required')}<div class="fs-field">${input('required')}</div>`, 'missing'),
    ],
  },
  {
    says: 'is optional',
    wrong: [field(described('placeholder=" " data-wrong'), 'missing')],
    nearly: [field(described('type="radio" required') + described('type="radio"'), 'missing')],
  },
  {
    says: '"range" message',
    wrong: [field(described('type="number" data-wrong'), 'range'), field(described('min="1" data-wrong'), 'range')],
    nearly: [field(described('type="number" min="1"'), 'range'), field(described('type="time" max="12:00"'), 'range')],
  },
  { says: 'outside a field', wrong: ['<div class="fs-errors" data-wrong><p data-fs-when="invalid">No.</p></div>'], nearly: ['<div class="fs-errors"><p>From the server.</p></div>'] },
  { says: 'always shows', wrong: ['<div class="fs-field"><p data-fs-when="missing" data-wrong>No.</p></div>'], nearly: [field(described(''), 'INVALID')] },
];

const NAMES: Mistake[] = [
  {
    says: 'An fs- class',
    wrong: [
      ...['fs-feild', 'fs-fiel', 'fs-fields', 'fs-Field', 'fs-', 'fs-gr', 'fs-field fs-flaot', 'fs-field fs-folat', 'fs-zebra mine fs-small', 'fs-field\n\tfs-larg', 'fs-field fs-field-wide', 'fs-1 fs-secondary', 'mine fs-field fs-fxt', 'fs-panle', 'fs-notice fs-warn'].map(classed),
      ...['fs-primry', 'fs-small fs-secondary', 'fs-quiet fs-outline'].map((names) => `<button class="${names}" data-wrong>Go</button>`),
      input('class="fs-input" data-wrong'),
    ],
    nearly: ['fs-field fs-small', 'mine\n\tfs-large\n', 'fs-1', 'fs-6 fs-field', 'refs-list', 'fs-field prefs-filter', 'is-fs-mode', 'fs', 'fs-mask', 'fs-exclude-without-consent'].map(classed).map(right),
  },
  { says: 'data-fs-validate does not', wrong: ['<div data-fs-validate="eagre" data-wrong>A</div>', '<div data-fs-validate="eager off" data-wrong>A</div>'], nearly: ['<div data-fs-validate="Eager">A</div>', '<div data-fs-validate="">A</div>'] },
  { says: 'data-fs-mark does not', wrong: ['<div data-fs-mark="optional defualt" data-wrong>A</div>', '<div data-fs-mark="required" data-wrong>A</div>'], nearly: ['<div data-fs-mark="Default  optional">A</div>'] },
  { says: 'data-fs-gate does not', wrong: ['<button data-fs-gate="hard" data-wrong>Go</button>'], nearly: ['', '="true"', '="block"'].map((value) => `<button data-fs-gate${value}>Go</button>`) },
  { says: 'data-fs-flow does not', wrong: ['<div data-fs-flow="false" data-wrong>A</div>'], nearly: ['<div data-fs-flow="off"><div data-fs-flow="ON">A</div></div>'] },
  { says: 'data-fs-success does not', wrong: ['<div data-fs-success="none" data-wrong>A</div>'], nearly: ['<div data-fs-success="off">A</div>'] },
  { says: 'data-fs-when does not', wrong: [field(described(''), 'empty" data-wrong="')], nearly: [field(described(''), 'invalid')] },
];

/** A class that is a mistake on a div, and right in the given markup. */
const misplaced = (name: string, says: string, ...nearly: string[]): Mistake => ({ says, wrong: [classed(name)], nearly });

const PATTERNS: Mistake[] = [
  {
    says: 'inside its label, with no wrapper',
    wrong: ['segmented', 'cards', 'chips', 'swatches', 'rating'].map((name) => `<fieldset class="fs-${name}" data-wrong><legend>A</legend>${input('type="radio"')}<label for="a">A</label></fieldset>`),
    nearly: [`<fieldset class="fs-chips"><legend>A</legend><input type="hidden">${CHOICE}</fieldset>`],
  },
  { says: 'nothing to reveal', wrong: [`<div class="fs-reveal" data-wrong>${CHOICE}<div>More</div></div>`], nearly: [`<div class="fs-reveal">${CHOICE}<div data-fs-when="Unchecked">More</div></div>`] },
  { says: 'nothing to follow', wrong: [`<div class="fs-reveal" data-wrong>${select('', '')}${SECTION}</div>`], nearly: [reveal(`<p>${CHOICE}</p>`), reveal(select('', '<option data-fs-reveal="true">A'))] },
  { says: 'no section to reveal', wrong: [select('data-wrong', '<option data-fs-reveal>A')], nearly: [reveal(`<div class="fs-field">${select('', '<option data-fs-reveal>A')}</div>`)] },
  { says: 'only on an option', wrong: [reveal(input('type="checkbox" data-fs-reveal data-wrong'))], nearly: [] },
  { says: 'has no headings', wrong: [stack('fs-table fs-stack', '')], nearly: [stack('fs-table fs-stack', 'data-fs-label="Unit price"'), stack('fs-table', '')].map(right) },
  { says: 'only in a stacking table', wrong: [stack('fs-table', 'data-fs-label="A"')], nearly: [] },
  { says: 'only on a cell', wrong: [input('data-fs-label="A" data-wrong')], nearly: [] },
  { says: 'kind of .fs-table', wrong: [classed('fs-stack'), stack('fs-stack', 'data-fs-label="A"')], nearly: [] },
  { says: 'follows no choice', wrong: [`${CHOICE}<div data-fs-when="checked" data-wrong>More</div>`], nearly: [`<div class="fs-reveal">${CHOICE}${SECTION}</div>`] },
  {
    says: '.fs-float needs',
    wrong: [input(), `<label>A ${input()}</label>`, '<label for="a">A</label>'].map((inside) => `<div class="fs-field fs-float" data-wrong>${inside}</div>`),
    nearly: [
      ...['fs-group', 'fs-inset'].map((name) => `<div class="fs-field fs-float"><label for="a">A</label><div class="${name}">${input()}<span>kg</span></div></div>`),
      `<div class="fs-group"><div class="fs-float">${input()}<label for="a">A</label></div><button>Go</button></div>`,
    ],
  },
  { says: 'nothing to join', wrong: ['<div class="fs-group" data-wrong><span>A</span></div>'], nearly: ['<nav class="fs-group"><a class="fs-button" href="#" aria-current="page">1</a></nav>'] },
  { says: 'no control to frame', wrong: [`<div class="fs-inset" data-wrong>${ICON}<button>Go</button></div>`], nearly: [`<label class="fs-inset">${ICON}<input></label>`] },
  {
    says: 'below a textarea',
    wrong: [`<div class="fs-inset" data-wrong>${input()}${TOOLBAR}</div>`],
    nearly: [`<div class="fs-inset"><textarea id="a"></textarea>${TOOLBAR}</div>`],
  },
  { says: 'has no steps', wrong: ['<div class="fs-steps" data-wrong><span>A</span></div>'], nearly: ['<ol class="fs-steps"><li>A</li></ol>'] },
  { says: 'needs two parts', wrong: [`<table class="fs-matrix" data-wrong><tr><th>A</th><td>${CHOICE}</td></tr></table>`], nearly: [`<table class="fs-matrix">${HEAD}<tr><th>A</th><td>${CHOICE}</td></tr></table>`] },
  {
    says: 'each choice needs a label',
    wrong: [`<table class="fs-matrix" data-wrong>${HEAD}<tr><th>A</th><td>${input('type="radio"')}</td></tr></table>`],
    nearly: [`<table>${HEAD}<tr><th>A</th><td>${input('type="radio"')}</td></tr></table>`],
  },
  misplaced('fs-matrix', 'only on a table', `<table class="fs-matrix">${HEAD}<tbody></tbody></table>`),
  misplaced('fs-table', 'only on a table', '<table class="fs-table"></table>'),
  { says: 'counts its cells', wrong: [classed('fs-code'), input('class="fs-code" data-wrong'), input('class="fs-code" pattern="[0-9]{4}" data-wrong'), input('class="fs-code" maxlength="9" data-wrong')], nearly: [input('class="fs-code" maxlength="8"'), input('class="fs-code" pattern="[0-9]{6}"')] },
  { says: 'only on a file input', wrong: [input('class="fs-drop" data-wrong')], nearly: [input('class="fs-drop" type="File"')] },
  misplaced('fs-grow', 'only on a textarea', '<textarea class="fs-grow" id="a"></textarea>'),
  misplaced('fs-vertical', 'only on a range', input('class="fs-vertical" type="range"'), `<nav class="fs-tabs fs-vertical">${TAB}</nav>`),
  misplaced('fs-ticks', 'only on a datalist', `${input('type="range"')}<datalist class="fs-ticks"></datalist>`),
  misplaced('fs-dialog', 'cannot open or close', '<dialog class="fs-dialog"></dialog>', '<div class="fs-dialog" popover></div>'),
  misplaced('fs-fill', 'only in a row', `<div class="fs-toolbar">${input('class="fs-fill"')}</div>`, '<div class="fs-actions"><button class="fs-fill">Go</button></div>'),
  {
    says: 'no row to end',
    wrong: [classed('fs-end'), `<div><label for="a">A</label>${input()}<a class="fs-end" href="#" data-wrong>Forgot it?</a></div>`],
    nearly: [
      TOOLBAR,
      TOOLBAR.replace('toolbar', 'actions'),
      '<table class="fs-table"><tr><td class="fs-end">1</td></tr></table>',
      '<label><input type="checkbox"> A <span class="fs-end">12</span></label>',
      ...['a', 'small'].map((tag) => `<div><label for="a">A</label><${tag} class="fs-end">Forgot it?</${tag}>${input()}</div>`),
      `<fieldset class="fs-panel"><legend>A</legend><button class="fs-end">Remove</button>${CHOICE}</fieldset>`,
    ],
  },
  {
    says: '.fs-warning belongs',
    wrong: ['<p class="fs-warning" data-wrong>Mind</p>', '<button class="fs-warning" data-wrong>Go</button>'],
    nearly: [`<div class="fs-field">${input()}<p class="fs-warning">Mind</p></div>`, '<p class="fs-notice fs-warning">Mind</p>'],
  },
  misplaced('fs-wide', 'no columns to span', `<div class="fs-grid">${right(classed('fs-wide'))}</div>`),
  {
    says: 'not drawn as a button',
    wrong: ['<a class="fs-primary" href="#" data-wrong>A</a>', '<div class="fs-group"><a href="#" data-wrong>1</a></div>'],
    nearly: ['<a class="fs-button fs-primary" href="#">A</a>', '<a class="fs-link" href="#">A</a>', '<a class="fs-link fs-danger" href="#">A</a>', `<div class="fs-group">${input()}<span><a href="#">Help</a></span></div>`],
  },
];

const STRUCTURE: Mistake[] = [
  {
    says: 'frames what it holds',
    wrong: [input('class="fs-panel" data-wrong'), '<table class="fs-panel" data-wrong><tr><td>A</td></tr></table>'],
    nearly: ['div', 'section', 'form'].map((tag) => `<${tag} class="fs-panel fs-danger"><h2>A</h2>${input('class="fs-fit"')}</${tag}>`),
  },
  { says: 'no heading to set', wrong: [`<div class="fs-section" data-wrong><h2>A</h2><div>${input()}</div></div>`], nearly: [`<div class="fs-section"><header>A</header><div>${input()}</div></div>`] },
  {
    says: 'has two columns',
    wrong: [`<div class="fs-section" data-wrong><header>A</header><div>${input()}</div><div>${input()}</div></div>`],
    nearly: [`<form class="fs-section"><input type="hidden"><header>A</header><div>${input()}</div><template></template></form>`],
  },
  misplaced('fs-fold', 'put it on a <details>'),
  { says: 'has no title', wrong: ['', 'open'].map((state) => `<details class="fs-fold" ${state} data-wrong><h2>A</h2></details>`), nearly: ['<details class="fs-fold"><summary>A</summary>B</details>'] },
  {
    says: 'one of them current',
    wrong: ['<a class="active" href="#">A</a>', '<button aria-current="page">A</button>'].map((tab) => `<nav class="fs-tabs" data-wrong>${tab}</nav>`),
    nearly: [TAB, `<ul><li>${TAB}</li></ul>`].map((tabs) => `<nav class="fs-tabs">${tabs}</nav>`),
  },
  misplaced('fs-sticky', 'kind of .fs-actions', '<div class="fs-actions fs-sticky"><button>Go</button></div>'),
  {
    says: 'for each row',
    wrong: [classed('fs-review'), '<dl class="fs-review" data-wrong><dt>A</dt><dd>B</dd></dl>'],
    nearly: ['<dl class="fs-review"></dl>', '<dl class="fs-review"><div><dt>A</dt><dd>B</dd><dd class="fs-end"><a href="#">Change</a></dd></div></dl>'],
  },
  {
    says: 'for each tag',
    wrong: ['<div class="fs-tags" data-wrong><span>A</span></div>'],
    nearly: ['<ul class="fs-tags"><template></template></ul>', '<ul class="fs-tags"><li>A <button aria-label="Remove A"></button></li></ul>'],
  },
];

export const MISTAKES: Mistake[] = [...LABELS, ...SUBMISSION, ...CONSTRAINTS, ...MESSAGES, ...NAMES, ...PATTERNS, ...STRUCTURE];
