import postcss from 'postcss';
import { features } from 'web-features';
import { declared, inValue, isAboveFloor, since, used } from '../../tools/scripts/compatibility.ts';
import { FALLBACKS } from '../../tools/scripts/doc-sections.ts';
import { expect, test } from '../harness/test.ts';
import { read } from '../support/samples.ts';

const NODES = [];
postcss.parse(read('dist/formsheet.css')).walk((node) => void NODES.push(node));

/** The features that the @supports rules around a node test for. */
function tested({ parent }): string[] {
  if (!parent) return [];
  const condition = parent.name === 'supports' && !/\bnot\b/.test(parent.params) && /^\(([a-z-]+): (.*)\)$/.exec(parent.params);
  return [...(condition ? declared(condition[1], condition[2]) : []), ...tested(parent)];
}

/** In every browser that passes the tests around the node. */
const hasShipped = (key: string, node): boolean => since(key).every((version, browser) => version <= Math.max(0, ...tested(node).map((each) => since(each)[browser])));

/** Safari 17.5 drops this keyword, and centres a button's words by itself. */
const HARMLESS = ['css.properties.align-content.unsafe'];

test('every feature that is newer than the floor has its fallback in the manual', () => {
  const covered = Object.keys(FALLBACKS).flatMap((id) => features[id].compat_features);
  const newer = [...new Set(NODES.flatMap(used))].filter(isAboveFloor);
  expect(newer).toContain('css.properties.appearance.base-select');
  expect(newer.filter((key) => ![...covered, ...HARMLESS].includes(key))).toEqual([]);
});

test('a test for one feature switches on no other that shipped later', () => {
  const guarded = NODES.filter((node) => tested(node).length > 0);
  expect(guarded.length).toBeGreaterThan(20);
  // A browser drops a scrollbar's style by itself.
  const later = guarded.flatMap((node) => used(node).filter((key) => isAboveFloor(key) && !hasShipped(key, node) && !key.includes('scrollbar')));
  expect(later).toEqual([]);
});

test('a newer function is in a custom property only behind a test, since a browser cannot drop it there', () => {
  const properties = NODES.filter((node) => node.variable);
  expect(properties.flatMap((node) => inValue(node.value).filter((key) => isAboveFloor(key) && !hasShipped(key, node)))).toEqual([]);
});
