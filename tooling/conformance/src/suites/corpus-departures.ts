import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { CaseContext } from '../suite.js';
import type { CorpusCase } from './corpus.js';

/** Java finds a reference unresolved, though each of its values resolves in Java's own dump. */
export function missesContainedProxy(testCase: CorpusCase, context: CaseContext): boolean {
  return faulted(testCase, context, 'EveryProxyResolves').some(
    ({ values }) => values.length > 0 && values.every((value) => typeof value === 'string'),
  );
}

/** Java finds a reference unpaired, though its value is the container on the object's own path. */
export function missesContainer(testCase: CorpusCase, context: CaseContext): boolean {
  return faulted(testCase, context, 'EveryBidirectionalReferenceIsPaired').some(
    ({ fragment, values }) => values.length === 1 && values[0] === `#${fragment.replace(/\/@[^/]*$/, '')}`,
  );
}

/** The dumped values of the features that a constraint finds fault with. */
function faulted(
  testCase: CorpusCase,
  { directory }: CaseContext,
  constraint: string,
): { fragment: string; values: unknown[] }[] {
  const findings = testCase.loads ? testCase.findings.filter((finding) => finding.constraint === constraint) : [];
  if (findings.length === 0) return [];
  const { objects } = JSON.parse(gunzipSync(readFileSync(resolve(directory, testCase.dump))).toString()) as {
    objects: { fragment: string; features: Record<string, unknown> }[];
  };
  return findings.map(({ object, feature = '' }) => ({
    fragment: object ?? '',
    values: [objects.find(({ fragment }) => fragment === object)?.features[feature] ?? []].flat(),
  }));
}
