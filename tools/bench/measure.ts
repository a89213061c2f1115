import type { Site } from '../driver/site.ts';
import type { Tab } from '../driver/tab.ts';

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Measures each subject once a round, so that a slow spell of the machine falls on all alike. */
export async function samplesInTurns<Subject, Sample>(subjects: Subject[], rounds: number, measure: (subject: Subject) => Promise<Sample>): Promise<Sample[][]> {
  const samples = subjects.map((): Sample[] => []);
  for (let round = 0; round < rounds; round += 1) {
    for (const [index, subject] of subjects.entries()) samples[index]?.push(await measure(subject));
  }
  return samples;
}

/** Each subject's median. */
export async function inTurns<Subject>(subjects: Subject[], rounds: number, measure: (subject: Subject) => Promise<number>): Promise<number[]> {
  return (await samplesInTurns(subjects, rounds, measure)).map(median);
}

export async function load(tab: Tab, site: Site, css: string, body: string): Promise<void> {
  await tab.goto(site.origin + site.publish('.html', `<!doctype html><link rel="stylesheet" href="${site.publish('.css', css)}"><body>${body}`));
}

/** Parses the markup and holds it back. A few words and controls come first, to load the fonts. */
export function loadUnrendered(tab: Tab, site: Site, css: string, html: string): Promise<void> {
  return load(tab, site, css, `<p>Words, <small>small</small> <input> <select></select> <textarea></textarea></p><template>${html}</template>`);
}

/** Milliseconds of style and layout for the markup that was held back. */
export function render(tab: Tab): Promise<number> {
  return tab.evaluate(`(() => {
    document.body.offsetHeight;
    document.body.append(document.querySelector('template').content);
    const start = performance.now();
    document.body.offsetHeight;
    const time = performance.now() - start;
    document.body.replaceChildren();
    return time;
  })()`);
}

export async function firstRender(tab: Tab, site: Site, css: string, html: string): Promise<number> {
  await loadUnrendered(tab, site, css, html);
  return render(tab);
}
