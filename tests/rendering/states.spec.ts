import { CONTROLS, statesOf } from '../../demo/catalogue.ts';
import { SCHEMES } from '../driver/form.ts';
import { Picture } from '../driver/picture.ts';
import { expect, matchBaseline, test } from '../driver/test.ts';
import { LOOKS, MARGIN } from '../support/looks.ts';
import { isSupported, reach, release } from '../support/reach.ts';

test('scripts are off', async ({ form }) => {
  const output = await form.open('<output>off</output><script>document.querySelector("output").value = "on"</script><button type="button" onclick="this.form[0].value = \'on\'">Try</button>');
  await form.get('button').click();
  expect(await output.run((element) => element.value)).toBe('off');
});

for (const control of CONTROLS) {
  test(`${control.name} shows each of its states, in light and dark`, async ({ form }) => {
    const pictures = { light: [], dark: [] };
    for (const state of statesOf(control)) {
      await test.step(state.name, async () => {
        const part = await reach(form, control, state);
        const look = state.look === 'range' && !(await isSupported(part)) ? 'rest' : state.look;
        for (const scheme of SCHEMES) {
          await form.setScheme(scheme);
          const picture = await part.picture(MARGIN);
          pictures[scheme].push(picture);
          await LOOKS[look]({ form, part, control, state, picture, rest: pictures[scheme][0] }).catch((error) => {
            throw Object.assign(error, { message: `${state.name}, ${scheme}: ${error.message}` });
          });
        }
        await release(form, state);
      });
    }
    for (const scheme of SCHEMES) matchBaseline(form, `${control.name} ${scheme}`, Picture.sheet(pictures[scheme], Math.min(3, pictures[scheme].length)));
  });
}
