/** The checks that need to know which other objects refer to an object. */
import { isPatched } from '@emfkit/ecore-change/internal';
import { describeValue } from '@emfkit/ecore/internal';
import { parseURI } from '@emfkit/ecore/internal/formats';
import { plainOf, ROOT, targetOf } from '@emfkit/repository/internal';
import { raw, sql } from '../database/sql.js';
import type { Head } from '../store/head.js';
import type { ReferenceFields } from '../store/rows.js';
import type { Outcome } from './outcomes.js';
import { invalid } from './refusals.js';
import type { Subjects } from './subjects.js';

/** What distinguishes a row from the other rows of the same revision. */
export function identityOfRow({ source, feature, rank }: ReferenceFields): string {
  return `${source} ${feature} ${rank}`;
}

/** `removed` has the identities of the rows that the commit ends. */
export async function checkReferences(
  head: Head,
  subjects: Subjects,
  outcomes: readonly Outcome[],
  removed: ReadonlySet<string>,
): Promise<void> {
  const deleted = [...subjects.all.values()].filter(({ fate, row, isFile }) => fate === 'delete' && row && !isFile);
  const referrers =
    deleted.length === 0
      ? []
      : await head.referencesWith(
          'target',
          deleted.map(({ key }) => key),
        );
  const dangling = referrers.filter((row) => !removed.has(identityOfRow(row)));
  if (dangling.length > 0) {
    await head.fetch(dangling.map(({ source }) => source));
    const [source, target] = [subjects.withKey(dangling[0].source), subjects.withKey(dangling[0].target)];
    subjects.classify(source);
    const files = [...new Set(dangling.map((row) => head.object(row.source)?.file as string))];
    invalid(`it deletes ${target.label}, which ${source.label} in ${source.row?.file} still refers to`, files);
  }
  await checkUnsavedEnds(head, subjects, outcomes, removed);
  if (!subjects.isLenient) await checkProxies(head, subjects, outcomes);
}

/**
 * Checks transient single-valued ends of two-way references, which have no row to show that they already have a
 * partner.
 */
async function checkUnsavedEnds(
  head: Head,
  subjects: Subjects,
  outcomes: readonly Outcome[],
  removed: ReadonlySet<string>,
): Promise<void> {
  const claims = new Set<string>();
  const targets: string[] = [];
  const refuse = (key: string): never =>
    invalid(`${subjects.withKey(key).label} would have two partners at an end that takes one`);
  for (const { wish, after } of outcomes) {
    const { opposite, containment } = wish.slot;
    if (opposite === null || containment || opposite.many) continue;
    for (const key of after.flatMap(({ value, isChanged }) => (isChanged ? (targetOf(value) ?? []) : []))) {
      const back = subjects.kindOf(key).layout.slotOf(opposite);
      if (back?.kind !== 'stored' || isPatched(back)) continue;
      if (claims.size === claims.add(`${key} ${wish.text}`).size) refuse(key);
      if (subjects.withKey(key).row !== undefined) targets.push(key);
    }
  }
  for (const row of targets.length === 0 ? [] : await head.referencesWith('target', targets))
    if (claims.has(`${row.target} ${row.feature}`) && !removed.has(identityOfRow(row))) refuse(row.target);
}

/**
 * A session may refer to a built-in object, or copy a reference that an import left unresolved. Any other target
 * outside the repository is refused.
 */
async function checkProxies(head: Head, subjects: Subjects, outcomes: readonly Outcome[]): Promise<void> {
  const known = new Set<string>();
  for (const { wish, after } of outcomes) {
    for (const { value, isChanged } of wish.isData ? [] : after) {
      const plain = isChanged ? plainOf(value) : null;
      if (typeof plain !== 'object' || plain === null || !('href' in plain) || known.has(plain.href)) continue;
      const { href } = plain;
      const uri = parseURI(href.replace(/#.*/s, ''));
      const target =
        uri && !uri.isRelative && uri.scheme !== ROOT.scheme ? subjects.former.models.getEObject(href) : null;
      const { containment, opposite, type, isFeatureMap } = wish.slot;
      if (
        target?.eResource()?.resourceSet === null &&
        !containment &&
        !isFeatureMap &&
        opposite === null &&
        type?.isInstance(target) !== false
      )
        continue;
      const has = sql`${raw('instr', 'strpos')}(value, ${`"href":${JSON.stringify(href)}`}) > 0`;
      await head.flush();
      const rows = target
        ? []
        : await head.queries.all(sql`select 1 from emf_references where target = '' and ${has} limit 1`);
      if (rows.length === 0)
        invalid(`${wish.label} would refer to ${describeValue(href)}, which is no object of the repository`);
      known.add(href);
    }
  }
}
