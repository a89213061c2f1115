/** A page written for a release is laid out today as that release's own stylesheet laid it out. */
import { LIBRARY } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { changes } from './changes.ts';
import { BARE_EXAMPLES, examplesOf, frameworkExamples } from './examples.ts';
import { layOut } from './lay-out.ts';
import { FIRST, RELEASES, SECOND } from './release.ts';

/** Where two releases laid one example out differently, today's stylesheet can follow only one. These are the other's. */
const OVERRULED: Record<string, RegExp[]> = {
  '0.1': [
    // From 0.2 a field that wraps stands a field's gap below the one before.
    /^patterns\/inline.html at 360px: <input time from> and "Until" were 12px apart, and are [23]\dpx apart/,
    // From 0.2 a legend stands further from a label than from a choice.
    /^patterns\/marks.html .*: "Delivery" and "Postcode" were 10px apart, and are 1\dpx apart/,
    // From 0.3 a range in a grid is level with the control beside it.
    /^recipes\/settings.html .*<input range volume>.* were 8px apart, and are 1\dpx apart/,
    // From 0.2 a range is as high as its thumb needs, whatever --fs-height is.
    /^recipes\/sorbet.html .*: <input range scoops> has another height/,
  ],
  // The gap in this group was a fault.
  '0.2': [/^recipes\/search.html .*: <input search q> and <button submit "Search"> were 7px apart, and are joined/],
};

for (const release of RELEASES) {
  test(`the examples and recipes of ${release.version} keep their layout`, async ({ form }) => {
    // The second release got some of the bare ones wrong, so the first says what is right.
    const examples = [...examplesOf(release), ...(release === FIRST ? BARE_EXAMPLES : [])];
    const released = await layOut(form, [release.sheet], examples);
    const today = await layOut(form, release.theme ? [LIBRARY, release.theme] : [LIBRARY], examples);
    const found = changes(released, today, { reservedRoom: release === FIRST });
    expect(found.filter((change) => !OVERRULED[release.version].some((known) => known.test(change)))).toEqual([]);
  });
}

test(`the frameworks' forms keep the layout that the adapters of ${SECOND.version} gave them`, async ({ form }) => {
  const { released, today } = frameworkExamples(SECOND);
  expect(changes(await layOut(form, [SECOND.sheet], released), await layOut(form, [LIBRARY], today))).toEqual([]);
});
