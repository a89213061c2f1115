import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { judge } from '../../tools/judge/judge.ts';
import { expect, test } from '../harness/test.ts';
import { generatedForms } from '../support/form-generator.ts';
import { ALL_PATTERNS, read } from '../support/samples.ts';

const WIDTHS = [640, 360];

async function harms(form, html: string, dir = 'ltr'): Promise<string[]> {
  await form.open(`<div>${html}</div>`, { form: false });
  const found = [];
  for (const width of WIDTHS) {
    await form.get('body').run((body, settings) => Object.assign(body, settings) && undefined, { dir, style: `width: ${width}px` });
    found.push(...(await judge(form.tab, '/dist/')).map((harm) => `${width}px, ${harm}`));
  }
  return found;
}

test('generated forms come to no harm', async ({ form }) => {
  for (const { html, dir } of fc.sample(generatedForms, { seed: Number(process.env.FORMSHEET_SEED ?? 1), numRuns: Number(process.env.FORMSHEET_RUNS ?? 40) })) {
    expect.soft(await harms(form, html, dir), `${dir}: ${html}`).toEqual([]);
  }
});

test('the frameworks\' forms come to no harm without their adapters, and nor do the patterns', async ({ form }) => {
  const folder = 'tests/fixtures/forms';
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.html'))) expect.soft(await harms(form, read(`${folder}/${file}`)), file).toEqual([]);
  expect(await harms(form, `<form>${ALL_PATTERNS}</form>`)).toEqual([]);
});
