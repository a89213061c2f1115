/** A page written for a release is laid out today as that release's own stylesheet laid it out. */
import { LIBRARY } from '../harness/form.ts';
import { expect, test } from '../harness/test.ts';
import { changes } from './changes.ts';
import { BARE_EXAMPLES, examplesOf, frameworkExamples, REGAINED_EXAMPLES } from './examples.ts';
import type { Example } from './examples.ts';
import { COLUMNS, layOut, SHRINKING } from './lay-out.ts';
import { FIRST, RELEASES, SECOND, THIRD } from './release.ts';

/** From 0.4 steps keep to one row, where they wrapped or stacked. */
const STEPS_IN_ONE_ROW = /^(patterns\/steps|recipes\/checkout[\w-]*).html (at 360px|in a [\w ]+): "(Delivery|Payment|Review)" (and|was below) "(Basket|Delivery|Payment|Review)"/;

/** Changes that were meant. Where two releases laid one example out differently, today's stylesheet can follow only one. */
const OVERRULED: Record<string, RegExp[]> = {
  '0.1': [
    // From 0.2 a field that wraps stands a field's gap below the one before.
    /^patterns\/inline.html at 360px: <input time from> and "Until" were 12px apart, and are [23]\dpx apart/,
    // From 0.2 a legend stands further from a label than from a choice.
    /^patterns\/marks.html .*: "Delivery" and "Postcode" were 10px apart, and are 1\dpx apart/,
    // From 0.2 these forms ask for another width.
    /^(patterns\/marks|patterns\/messages|recipes\/rich-select).html in a .*: <.* (postcode|door|age|status)> has another width/,
    /^patterns\/inline.html in a .*: <input time until> and <button submit "Book"> were 10px apart, and are 3\dpx apart/,
    // From 0.4 a message takes part of its room from the gap below it.
    /^patterns\/summary.html .*: "That username is taken." and "Your other changes.* were 4\dpx apart, and are 3\dpx apart/,
    // From 0.3 a range in a grid is level with the control beside it.
    /^recipes\/settings.html .*<input range volume>.* were 8px apart, and are 1\dpx apart/,
    // From 0.2 a range is as high as its thumb needs, whatever --fs-height is.
    /^recipes\/sorbet.html .*: <input range scoops> has another height/,
  ],
  '0.2': [
    // The gap in this group was a fault.
    /^recipes\/search.html .*: <input search q> and <button submit "Search"> were 7px apart, and are joined/,
    STEPS_IN_ONE_ROW,
    // From 0.3 a field stands clear of the summary above it.
    /^a section before open details .*: "More" and "Field b" were \dpx apart/,
  ],
  '0.3': [
    STEPS_IN_ONE_ROW,
  ],
};

/** Shapes that a later release got wrong, so this one says what is right. */
const MORE: Record<string, Example[]> = { '0.1': BARE_EXAMPLES, '0.2': REGAINED_EXAMPLES, '0.3': [] };

const isWanted = ({ name }: Example): boolean => new RegExp(process.env.FORMSHEET_EXAMPLE ?? '').test(name);

for (const release of RELEASES) {
  test(`the examples and recipes of ${release.version} keep their layout, in a column, a dialog and a flex item`, async ({ form }) => {
    const examples = [...examplesOf(release), ...MORE[release.version]].filter(isWanted);
    const places = [...COLUMNS, ...SHRINKING];
    const released = await layOut(form, [release.sheet], examples, places);
    const today = await layOut(form, release.theme ? [LIBRARY, release.theme] : [LIBRARY], examples, places);
    const found = changes(released, today, { reservedRoom: release === FIRST });
    expect(found.filter((change) => !OVERRULED[release.version].some((known) => known.test(change)))).toEqual([]);
  });
}

test("the frameworks' forms keep the layout that the released adapters gave them", async ({ form }) => {
  // Both releases had the same adapters.
  const today = await layOut(form, [LIBRARY], frameworkExamples(THIRD).today.filter(isWanted));
  for (const release of [SECOND, THIRD]) {
    const released = await layOut(form, [release.sheet], frameworkExamples(release).released.filter(isWanted));
    expect.soft(changes(released, today), release.version).toEqual([]);
  }
});
