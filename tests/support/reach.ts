import path from 'node:path';
import { specimen } from '../../demo/catalogue.ts';
import type { Control, State } from '../../demo/catalogue.ts';
import type { Form } from '../harness/form.ts';
import type { Part } from '../harness/part.ts';
import { PROJECT } from '../../tools/driver/site.ts';

/** Controls are 288px wide, as on a 320px screen, and the page has room for two. */
export const STATE_PAGE = { width: 624, after: 'form { width: 288px }' };

async function fill(form: Form, part: Part, control: Control): Promise<void> {
  if (control.kind === 'file') {
    await form.tab.upload('#it', path.join(PROJECT, 'LICENSE'));
    // No driver can use the system's file dialog, and an upload alone does not count as the user's edit.
    await form.submit();
    return;
  }
  await part.tabTo();
  // WebKit's date parts take no digits from WebDriver, but they do take arrow keys.
  if (form.engine === 'webkit' && control.kind === 'date') for (const key of 'ArrowUp Tab ArrowUp Tab ArrowUp'.split(' ')) await form.tab.press(key);
  else await form.tab.type(control.typed!);
  await form.leave();
}

async function tabTo(form: Form, part: Part, control: Control): Promise<void> {
  if (form.engine !== 'webkit' || control.kind !== 'color') return part.tabTo();
  // WebKitGTK's Tab passes over a colour input, styled or not. After a key, a scripted focus counts as the keyboard's.
  await form.get('button').tabTo();
  await part.run((element) => element.focus());
}

/** Opens a control and brings it into a state as a user would. */
export async function reach(form: Form, control: Control, state: State): Promise<Part> {
  const submit = control.kind === 'button' ? '' : '<button>Send</button>';
  await form.open(specimen(control, state, 'it') + submit, STATE_PAGE);
  const part = form.get('#it');
  if (state.action === 'hover' || state.action === 'press') await part.hover(control.kind === 'range' ? 170 : undefined);
  if (state.action === 'press') await form.tab.down();
  if (state.action === 'tab') await tabTo(form, part, control);
  if (state.action === 'submit') await form.submit();
  if (state.action === 'fill') await fill(form, part, control);
  return part;
}

export async function release(form: Form, state: State): Promise<void> {
  if (state.action === 'press') await form.tab.up();
}

/** Where an engine lacks a type, such as `month`, the control is a text input with no range. */
export async function isSupported(part: Part): Promise<boolean> {
  return part.run((element) => !element.hasAttribute('type') || element.type === element.getAttribute('type'));
}
