import { spawn } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { locate } from './browsers.ts';
import type { Tab } from './tab.ts';
import { webDriverTab } from './webdriver-tab.ts';

/** Starts WebKitWebDriver on a display of its own, so that parallel windows do not take each other's focus. */
async function start(port: number): Promise<ChildProcess[]> {
  // With no window manager the focus follows the pointer, which rests in the middle: the window must cover it.
  const screen = spawn(locate.xvfb()!, ['-displayfd', '1', '-screen', '0', '1000x800x24', '-nolisten', 'tcp'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [display] = await once(screen.stdout, 'data');
  const env = {
    ...process.env,
    DISPLAY: `:${String(display).trim()}`,
    // Otherwise one curve is anti-aliased differently from place to place.
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
  };
  return [spawn(locate.webkit()!, [`--port=${port}`], { env, stdio: 'ignore' }), screen];
}

/** Safari ships these, and WebKitGTK leaves them off. */
const SAFARI_FEATURES = ['SwitchControl', 'CSSFieldSizing', 'CommandAttributes', 'VerticalFormControls'];

/** Without Safari's features, it stands in for an older Safari, and shows the fallbacks. */
export function webkitTab({ hasSafariFeatures = true } = {}): Promise<Tab> {
  const features = SAFARI_FEATURES.map((name) => (hasSafariFeatures ? '+' : '-') + name);
  const options = { binary: locate.miniBrowser(), args: ['--automation', '--enable-javascript-markup=false', `--features=${features}`] };
  return webDriverTab({ name: 'WebKitWebDriver', start, capabilities: { 'webkitgtk:browserOptions': options }, screenshotLags: true });
}
