import { CONTROLS, specimen, STATES, statesOf } from '../../demo/catalogue.ts';
import type { State } from '../../demo/catalogue.ts';
import { SCHEMES } from '../harness/form.ts';
import { Picture } from '../../tools/driver/picture.ts';
import { expect, hasBaselines, matchBaseline, test } from '../harness/test.ts';
import { LOOKS, MARGIN } from '../support/looks.ts';
import { isSupported, reach, release, STATE_PAGE } from '../support/reach.ts';

test('scripts are off', async ({ form }) => {
  const output = await form.open('<output>off</output><script>document.querySelector("output").value = "on"</script><button type="button" onclick="this.form[0].value = \'on\'">Try</button>');
  await form.get('button').click();
  expect(await output.run((element) => element.value)).toBe('off');
});

/** Each state that needs an action has a page to itself. The rest share one, unless each must be its form's default button. */
function pages(control): State[][] {
  const [shared, alone] = [true, false].map((shares) => statesOf(control).filter(({ action }) => (!action && control.kind !== 'button') === shares));
  return [shared, ...alone.map((state) => [state])].filter((states) => states.length > 0);
}

async function open(form, control, states: State[]) {
  if (states.length === 1) return [await reach(form, control, states[0])];
  await form.open(states.map((state, index) => `<section>${specimen(control, state, `it${index}`)}</section>`).join(''), { ...STATE_PAGE, form: 'style="display: grid; grid-template-columns: 288px 288px; gap: 8px 16px; width: auto"' });
  return states.map((_, index) => form.get(`#it${index}`));
}

/** Every page here has the same tokens, so each is read once for each scheme. */
const colours = new Map();

const tokenIn = (form, scheme: string) => async (name: string) => {
  const key = `${name} in ${scheme}`;
  if (!colours.has(key)) colours.set(key, await form.token(name));
  return colours.get(key);
};

/** These differ from the first of their kind only in what they hold, so a pointer or a key does the same to them. */
const ALIKE = /^(Email|Password|Phone|Address|Time|Date and time|Month|Week|Input submit)$/;

for (const control of CONTROLS) {
  test(`${control.name} shows each of its states, in light and dark`, async ({ form }) => {
    const pictures = { light: new Map(), dark: new Map() };
    const isRepeat = ([{ action }]: State[]): boolean => Boolean(action) && ALIKE.test(control.name) && !hasBaselines(form);
    for (const states of pages(control).filter((each) => !isRepeat(each))) {
      const parts = await open(form, control, states);
      const hasRange = await isSupported(parts[0]);
      for (const scheme of SCHEMES) {
        await form.setScheme(scheme);
        const page = parts.length > 1 ? await form.picture() : undefined;
        for (const [index, state] of states.entries()) {
          const part = parts[index];
          // On a busy machine WebKit's picture can lag the action by some frames.
          await expect(async () => {
            const picture = await (page ? part.cutFrom(page, MARGIN) : part.picture(MARGIN));
            pictures[scheme].set(state, picture);
            await LOOKS[state.look === 'range' && !hasRange ? 'rest' : state.look]({ form, token: tokenIn(form, scheme), part, control, state, picture, rest: pictures[scheme].get(STATES[0]) });
          }, `${state.name}, ${scheme}`).toPass({ timeout: 3000 });
        }
      }
      await release(form, states[0]);
    }
    for (const scheme of hasBaselines(form) ? SCHEMES : []) {
      matchBaseline(form, `${control.name} ${scheme}`, Picture.sheet(statesOf(control).map((state) => pictures[scheme].get(state)), Math.min(3, pictures[scheme].size)));
    }
  });
}
