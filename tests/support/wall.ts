import type { Form, PageOptions } from '../harness/form.ts';
import type { Picture } from '../../tools/driver/picture.ts';
import { MARGIN } from './looks.ts';
import { specimens } from './samples.ts';

/** Large enough to show every control in every state at once, and a date and time beside its icon. */
export const WALL = { width: 2256, height: 2700 };

const SPECIMENS = specimens();

/** Opens every control in every state that needs no action, in a page as large as WALL. */
export async function openWall(form: Form, options: PageOptions = {}): Promise<void> {
  await form.open(SPECIMENS.map(({ html }) => `<section>${html}</section>`).join(''), { width: WALL.width, ...options, after: `form { display: grid; grid-template-columns: repeat(8, 256px); column-gap: 24px } ${options.after ?? ''}` });
}

/** Cuts a picture of the wall into its controls, each with its pictures by the name of the state. */
export async function cutWall(form: Form, wall: Picture) {
  const boxes = await form.get('form').run((_, ids) => ids.map((id) => document.getElementById(id).getBoundingClientRect().toJSON()), SPECIMENS.map(({ id }) => id));
  const controls = new Map(SPECIMENS.map(({ control }) => [control, {} as Record<string, Picture>]));
  SPECIMENS.forEach(({ control, state }, index) => {
    const { x, y, width, height } = boxes[index];
    controls.get(control)![state.name] = wall.crop({ x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN });
  });
  return controls;
}
