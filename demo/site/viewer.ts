import { load } from 'cheerio';
import postcss from 'postcss';
import type { Root } from 'postcss';
import { check, TAKEN_ADDRESS } from '../sign-up/check.ts';
import { signUpPage } from '../sign-up/render.ts';
import { framedFile } from './framed.ts';
import { fullTitle } from './recipes.ts';
import type { Step } from './recipes.ts';
import { liveScreen, screenCss } from './screens.ts';
import { withoutServer } from './static-forms.ts';

const AS_A_PAGE = 'as-html, as-body, as-main { display: block } as-html { overflow: hidden; scrollbar-gutter: stable; scrollbar-width: thin }';

const SIZER_SHEET = 'sizer.css';

/** Respells what asks about the window's width to ask the sizer's. */
function askContainer(root: Root): Root {
  root.walkAtRules('media', (rule) => {
    const conditions = rule.params.split(',').find((query) => query.includes('width'))?.trim().split(/\s+and\s+/);
    if (!conditions) return;
    const [widths, others] = [true, false].map((isWidth) => conditions.filter((condition) => condition.includes('width') === isWidth).join(' and '));
    const container = postcss.atRule({ name: 'container', params: `window ${widths}` }).append(rule.nodes ?? []);
    rule.assign({ params: others || 'all' }).append(container);
  });
  root.walkDecls((declaration) => void (declaration.value = declaration.value.replaceAll(/(?<=\d)v[wi]\b/g, 'cqw').replaceAll(/\b100[dsl]?vh\b/g, '0px')));
  return root;
}

/** A page's own CSS, for the sizer. Custom elements stand in for those that a page has only once. */
function forSizer(css: string): string {
  const root = askContainer(postcss.parse(css));
  root.walkRules((rule) => void (rule.selector = rule.selector.replaceAll(':root', 'html').replaceAll(/(?<![\w.#-])(?:html|body|main)\b(?!-)/g, 'as-$&')));
  return root.toString();
}

/** The library for the sizers, as some of its layouts also go by the window's width. */
export function sizerSheet(libraryCss: string): [string, string] {
  return [SIZER_SHEET, askContainer(postcss.parse(libraryCss)).toString()];
}

/** The sign-up comes back from its server with a summary on top. A browser lets nothing through to be refused but a taken address. */
function refusedSignUp(): string {
  const values = { username: 'reader', email: TAKEN_ADDRESS, password: 'a long enough secret', age: '30', terms: 'yes' };
  const $ = load(signUpPage({ values, errors: check(values) }));
  $('[autofocus]').removeAttr('autofocus');
  return withoutServer($('body').html() ?? '').replaceAll(/(?<=\shref=")[^"]*/g, '#');
}

/**
 * A frame cannot take its content's height without a script. So an unseen copy of the screen lies
 * under it, in a shadow root that keeps its styles and ids apart, and holds that height at every width.
 * The copy shows its errors, so that there is room for them when the form is sent.
 */
function sizer(step: Step): string {
  const screen = liveScreen(step);
  const body = step.name === 'sign-up' ? refusedSignUp() : screen.body;
  const styles = `<link rel="stylesheet" href="/${SIZER_SHEET}"><style>${AS_A_PAGE}\n${forSizer(screenCss(screen))}</style>`;
  return `<div class="viewer-sizer" inert><template shadowrootmode="closed">${styles}<as-html><as-body data-fs-validate="eager">${body.replaceAll(/(?<=<\/?)main\b/g, 'as-main')}</as-body></as-html></template></div>`;
}

/** A recipe's screen, live and whole. */
export function viewer(step: Step, loading: 'eager' | 'lazy' = 'eager'): string {
  const frame = `<iframe class="viewer-frame" src="/${framedFile(step.name)}" title="${fullTitle(step)}" loading="${loading}"></iframe>`;
  return `<div class="viewer trial"><div class="viewer-window">${sizer(step)}${frame}</div></div>`;
}
