import { SegmentSequence } from '@emfkit/common-util';
import { expectEqual } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';

type Step =
  | { op: 'create' | 'append'; text?: string; segments?: string[] }
  | { op: 'build'; segments: string[]; reverse: boolean }
  | { op: 'appendSequence'; delimiter: string; text: string };

interface SegmentsCase extends TestCase {
  readonly delimiter: string;
  readonly steps: readonly Step[];
  readonly expect: { subSegments?: { from: number; to: number } };
}

/** Builds a `SegmentSequence` step by step, and asks it about itself. */
export const segmentsSuite: Suite<SegmentsCase> = {
  name: 'segments',
  run({ delimiter, steps, expect }) {
    const sequence = steps.reduce(apply, SegmentSequence.create(delimiter));
    const { length, hashCode, segments, firstSegment, lastSegment } = sequence;
    const range = expect.subSegments;
    const subSegments = range && { ...range, segments: segments.slice(range.from, range.to) };
    const details = range && { segments, firstSegment, lastSegment, subSegments };
    expectEqual({ text: sequence.toString(), length, hashCode, ...details }, expect);
    expectEqual(SegmentSequence.create(delimiter, segments) === sequence, true, 'interned');
  },
};

function apply(sequence: SegmentSequence, step: Step): SegmentSequence {
  switch (step.op) {
    case 'create':
      return SegmentSequence.create(sequence.delimiter, step.text ?? step.segments);
    case 'append':
      return sequence.append(step.text ?? step.segments ?? []);
    case 'appendSequence':
      return sequence.append(SegmentSequence.create(step.delimiter, step.text));
    case 'build': {
      const builder = SegmentSequence.builder(sequence.delimiter);
      for (const segment of step.segments) builder.append(segment);
      return (step.reverse ? builder.reverse() : builder).build();
    }
  }
}
