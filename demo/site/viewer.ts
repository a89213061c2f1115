import postcss from 'postcss';
import { fullTitle } from './recipes.ts';
import type { Step } from './recipes.ts';
import { liveScreen, screenCss } from './screens.ts';

/** A page's CSS, respelt to answer to a container as it does to a window. Custom elements stand in for those that a page has only once. */
function forContainer(css: string): string {
  const root = postcss.parse(css);
  root.walkAtRules('media', (rule) => void (rule.params.includes('width') && rule.assign({ name: 'container', params: `window ${rule.params}` })));
  root.walkRules((rule) => void (rule.selector = rule.selector.replaceAll(':root', 'html').replaceAll(/(?<![\w.#-])(?:html|body|main)\b(?!-)/g, 'as-$&')));
  root.walkDecls((declaration) => void (declaration.value = declaration.value.replaceAll(/(?<=\d)vw\b/g, 'cqw').replaceAll(/\b100[dsl]?vh\b/g, '0px')));
  return root.toString();
}

/**
 * A frame cannot take its content's height without a script. So an unseen copy of the screen lies
 * under it, in a shadow root that keeps its styles and ids apart, and holds that height at every width.
 */
function sizer(step: Step): string {
  const screen = liveScreen(step);
  const styles = `<link rel="stylesheet" href="/formsheet.min.css"><style>as-html, as-body, as-main { display: block }\n${forContainer(screenCss(screen))}</style>`;
  return `<div class="viewer-sizer" inert><template shadowrootmode="closed">${styles}<as-html><as-body>${screen.body.replaceAll(/(?<=<\/?)main\b/g, 'as-main')}</as-body></as-html></template></div>`;
}

/** A recipe's screen, live and whole. */
export function viewer(step: Step, loading: 'eager' | 'lazy' = 'eager'): string {
  const frame = `<iframe class="viewer-frame" src="/screens/${step.name}.html" title="${fullTitle(step)}" loading="${loading}"></iframe>`;
  return `<div class="viewer trial"><div class="viewer-window">${sizer(step)}${frame}</div></div>`;
}
