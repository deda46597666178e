import type { Difference } from '@emfkit/compare';
import type { EObject } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { printable } from './findings.js';
import type { Channel } from './terminal.js';

const MARKS = {
  create: ['added', '+'],
  add: ['added', '+'],
  delete: ['removed', '-'],
  remove: ['removed', '-'],
  set: ['changed', '~'],
  move: ['changed', '~'],
  reorder: ['changed', '~'],
} as const;

/** Prints a line for each change, below a line for its object. */
export function printDifferences(channel: Channel, differences: readonly Difference[]): void {
  differences.forEach(({ kind, object, message }, i) => {
    if (i === 0 || object !== differences[i - 1].object) channel.line(headingOf(channel, object));
    const [style, mark] = MARKS[kind];
    channel.line(channel.paint(style, `  ${mark} ${printable(message)}`));
  });
}

function headingOf(channel: Channel, object: EObject | null): string {
  if (object === null) return channel.paint('place', 'The file');
  const fragment = object.eResource()?.getURIFragment(object) ?? '';
  return `${channel.paint('place', printable(labelOf(object)))} ${channel.paint('faint', printable(`#${fragment}`))}`;
}

/** An object without a name is identified by the nearest container that has one. */
function labelOf(object: EObject): string {
  const isNamed = (each: EObject): boolean => describeValue(each) !== each.eClass().name;
  let named: EObject | null = object;
  while (named !== null && !isNamed(named)) named = named.eContainer();
  return describeValue(object) + (named === null || named === object ? '' : ` in ${describeValue(named)}`);
}
