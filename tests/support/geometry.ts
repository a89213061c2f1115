import type { Form } from '../harness/form.ts';
import type { Edges } from '../harness/part.ts';
import { expect } from '../harness/test.ts';

export const middle = (box: Edges): number => box.top + box.height / 2;

export function expectNear(actual: number, expected: number, message?: string, slack = 1): void {
  expect(Math.abs(actual - expected), `${message ?? 'distance'}: ${actual} should be near ${expected}`).toBeLessThanOrEqual(slack);
}

/** On one line, the first to the left of the second, and close to it. */
export function expectBeside(left: Edges, right: Edges, message = '', most = 20): void {
  expectNear(middle(left), middle(right), `${message} on one line`, 3);
  expect(right.left - left.right, `${message} apart`).toBeGreaterThanOrEqual(3);
  expect(right.left - left.right, `${message} close`).toBeLessThanOrEqual(most);
}

export function expectAbove(upper: Edges, lower: Edges, message = '', most = 12): void {
  expect(lower.top - upper.bottom, `${message} above`).toBeGreaterThanOrEqual(-0.5);
  expect(lower.top - upper.bottom, `${message} close`).toBeLessThanOrEqual(most);
}

export function overlap(first: Edges, second: Edges): boolean {
  return Math.min(first.right, second.right) - Math.max(first.left, second.left) > 1.5 && Math.min(first.bottom, second.bottom) - Math.max(first.top, second.top) > 1.5;
}

export async function boxes(form: Form, selector: string): Promise<Edges[]> {
  return form.get('body').run((body, wanted) => [...body.querySelectorAll(wanted)].map((element) => element.getBoundingClientRect().toJSON()), selector);
}

export function expectLevel([first, ...others]: Edges[], message = ''): void {
  for (const other of others) expectNear(middle(other), middle(first), `${message} level`);
}
