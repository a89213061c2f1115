import { expect, test } from '../harness/test.ts';

test('a whole form can be filled in and sent from the keyboard', async ({ form }) => {
  await form.open(`<input name="text"><input type="number" name="number" value="1"><input type="checkbox" name="box"><input type="checkbox" role="switch" name="switch">
    <input type="radio" name="radio" value="a" checked><input type="radio" name="radio" value="b"><select name="select"><option>A<option>B</select>
    <select name="list" size="2"><option selected>A<option>B</select><input type="range" name="range" value="50"><textarea name="area"></textarea><button>Send</button>`);
  for (const key of ['a', 'ArrowUp', 'Space', 'Space', 'ArrowDown', 'b', 'ArrowDown', 'ArrowRight', 'z', 'Enter']) {
    await form.tab.press('Tab');
    await form.tab.press(key);
  }
  expect(await form.submitted()).toBe('text=a&number=2&box=on&switch=on&radio=b&select=B&list=B&range=51&area=z');
});

test('a click on a button or a choice draws no ring', async ({ form }) => {
  await form.open('<button type="button">A</button><input type="checkbox">');
  for (const part of await form.all('button, input')) {
    await part.click();
    expect(await part.style('outline-style')).toBe('none');
  }
});
