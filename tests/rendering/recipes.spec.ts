/** The manual's recipes for htmx and React, run with the real libraries. */
import { execFileSync } from 'node:child_process';
import { expect } from '../harness/test.ts';
import { bundle, complaints, start, test } from '../support/apps.ts';
import { read } from '../support/samples.ts';

function recipe(name: string): string {
  const code = read(`tests/fixtures/apps/${name}`);
  expect(read('docs/frameworks.md'), `the manual quotes ${name}`).toContain(code);
  return code;
}

test('htmx: the server swaps one field in with its error, and out again', async ({ live }) => {
  const failed = recipe('htmx-field.html');
  const passed = failed.replace('aria-invalid="true"', '').replace(/<p role.*<\/p>/, '');
  const answeredBy = (field: string, answer: string): string => field.replace('/check/username', live.site.publish('.html', answer));
  const name = await live.open(`${answeredBy(passed, answeredBy(failed, passed))}<label>Town <input id="town"></label>`);
  await start(live, 'htmx.js');
  const untouched = await name.border();

  await name.type('ada2');
  await live.get('#town').click();
  await expect.poll(() => live.showing('.fs-errors p')).toEqual(['That name is taken.']);
  await expect.poll(() => name.border()).toEqual(await live.token('--fs-invalid'));
  expect(await live.get('#town').matches(':focus')).toBe(true);

  await name.type('sam');
  await live.leave();
  await expect.poll(() => live.showing('.fs-errors p')).toEqual([]);
  await expect.poll(() => name.border()).toEqual(untouched);
  expect(await complaints(live)).toEqual([]);
});

test('React: the rich select hydrates with no warning, and a form library\'s error shows', async ({ live }) => {
  for (const name of ['sign-up.jsx', 'rich-select.jsx']) recipe(name);
  const html = execFileSync(process.execPath, ['--input-type=commonjs'], { input: await bundle('react-server.jsx', 'node'), encoding: 'utf8' });
  const email = await live.open(html, { form: false });
  await start(live, 'react-client.jsx');
  await expect.poll(() => live.get('body').matches('.hydrated')).toBe(true);
  const untouched = await email.border();

  await live.submit();
  await expect.poll(() => live.showing('.fs-errors p')).toEqual(['Enter your email.']);
  expect(await email.border()).toEqual(await live.token('--fs-invalid'));
  await email.type('ada@example.com');
  await live.leave();
  await expect.poll(() => email.border()).toEqual(untouched);

  const select = live.get('select');
  const face = () => select.run((element) => (element.querySelector('selectedcontent') ?? element.selectedOptions[0]).textContent);
  expect(await select.matches(':has(selectedcontent small)')).toBe((await select.style('appearance')) === 'base-select');
  expect(await face()).toBe('Express: Tomorrow before noon');
  await select.tabTo();
  await live.tab.type('s');
  await expect.poll(face).toBe('Standard: Three to five days');
  expect(await complaints(live)).toEqual([]);
});
