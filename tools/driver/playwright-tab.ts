import { chromium, firefox } from '@playwright/test';
import type { Browser, BrowserContextOptions, Page } from '@playwright/test';
import { locate } from './browsers.ts';
import { shortCuts } from './short-cuts.ts';
import { Picture } from './picture.ts';
import { VIEWPORT } from './tab.ts';
import type { Tab } from './tab.ts';

/** Chromium reads only the last list that it is given, so Playwright's own is repeated here. */
const OFF_IN_PLAYWRIGHT = 'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,DialMediaRouteProvider,GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter,PaintHolding,ThirdPartyStoragePartitioning,BlockOriginHeaderModificationOnRedirect,AvoidCorsURLLoaderRestartOnRedirect,Translate,AutoDeElevate,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled';

/** Each new window would load its address bar's popups, and a spare process, which cost more than most tests do. */
const FEATURES_OFF = `--disable-features=${OFF_IN_PLAYWRIGHT},WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess`;

export function launchChromium(executablePath = locate.chromium(), env = process.env): Promise<Browser> {
  return chromium.launch({
    executablePath,
    env,
    // The last three keep text and curves the same from machine to machine, and from paint to paint.
    args: [FEATURES_OFF, '--disable-gpu', '--disable-quic', '--font-render-hinting=none', '--disable-lcd-text', '--disable-partial-raster'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}

/** Headless Firefox reports no pointer. 6 is a fine one that hovers. */
export const FIREFOX_POINTER = { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 };

export function launchFirefox(preferences: Record<string, number | string | boolean> = {}): Promise<Browser> {
  return firefox.launch({
    channel: 'moz-firefox',
    executablePath: locate.firefox(),
    firefoxUserPrefs: { ...FIREFOX_POINTER, ...preferences },
  });
}

/** Firefox ignores `javaScriptEnabled`, so the test server forbids its scripts with a header. */
export async function playwrightTab(browser: Browser, options: BrowserContextOptions = {}): Promise<Tab & { page: Page }> {
  const context = await browser.newContext({ viewport: VIEWPORT, javaScriptEnabled: false, ...options });
  const page = await context.newPage();
  return {
    page,
    goto: async (url) => void (await page.goto(url)),
    evaluate: (expression) => page.evaluate(expression),
    resize: (width) => page.setViewportSize({ width, height: VIEWPORT.height }),
    move: (x, y) => page.mouse.move(x, y),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    press: (key) => page.keyboard.press(key),
    type: (text) => page.keyboard.type(text),
    upload: (selector, file) => page.setInputFiles(selector, file),
    screenshot: async (clip) => Picture.decode(await page.screenshot({ clip, caret: 'initial' })),
    fullPage: async (clip) => Picture.decode(await page.screenshot({ clip, caret: 'initial', fullPage: true })),
    close: () => context.close(),
    ...(browser.browserType() === chromium && !options.isMobile && (await shortCuts(page))),
  };
}
