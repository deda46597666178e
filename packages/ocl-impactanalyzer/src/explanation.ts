import type { ModelNotification } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { labelOf, stateOf } from '@emfkit/ecore/internal/storage';
import type { Cause, Trail } from './graph/tracer.js';

/** Tells, a line for each step, how a trace got from a change to a context. */
export function explanationOf(last: Trail | Cause): string {
  const trails: Trail[] = [];
  let cause = last;
  for (; 'step' in cause; cause = cause.from) trails.unshift(cause);
  const steps = trails.map(({ object, step: { end, text } }) =>
    end === null || end === 'context'
      ? `${describeValue(object)} is a value of ${text}`
      : `${describeValue(object)} counts in ${text} for every context`,
  );
  const lines = [`${describe(cause.event)}, which concerns ${cause.text}`, ...steps];
  return lines.filter((line, i) => line !== lines[i - 1]).join('\n');
}

function describe(event: ModelNotification | null): string {
  if (event === null) return 'The model was checked as a whole';
  const { notifier, feature, property, kind } = event;
  return `${feature?.name ?? property} of ${labelOf(stateOf(notifier))} changed (${kind})`;
}
