/** Reads long lists in pieces, and tells who refers to an object. */
import { RepositoryError } from '@emfkit/repository';
import type { ArgumentsOf, Edge, ResultOf, StoredValue, Stretch, StretchRequest } from '@emfkit/repository/internal';
import { among, sql } from '../database/sql.js';
import { fromSource, valueIn } from '../store/rows.js';
import { SLICE, type Slices } from './slices.js';

export async function stretchOf(slices: Slices, request: StretchRequest): Promise<Stretch> {
  const { source, feature, after, offset, limit } = request;
  const wanted = request.members && new Set(request.members);
  const values: StoredValue[] = [];
  const members: [string, number][] = [];
  let index = 0;
  for (let last = after === undefined ? '' : await rankOf(slices, source, feature, after); ;) {
    const size = wanted ? SLICE : Math.min(SLICE, offset + limit - index);
    const rows = await slices.rows(
      'emf_references',
      'rank, target, value',
      sql`source = ${source} and feature = ${feature} and rank > ${last}`,
      { by: 'rank', limit: size },
    );
    for (const [, target, value] of rows) {
      if (index >= offset && index < offset + limit) values.push(valueIn({ target, value }));
      if (wanted?.has(target)) members.push([target, index]);
      index++;
    }
    if (rows.length < SLICE) return wanted ? { values, length: index, members } : { values };
    [last] = rows[rows.length - 1];
  }
}

async function rankOf(slices: Slices, source: string, feature: string, target: string): Promise<string> {
  const condition = sql`target = ${target} and ${fromSource(source)} and feature = ${feature}`;
  const [row] = await slices.rows('emf_references', 'rank', condition);
  if (row === undefined) throw new RepositoryError('notFound', `The list has no value with the key ${target}.`);
  return row[0];
}

/** A page of the references to some objects, containments included. */
export async function edgesTo(
  slices: Slices,
  { keys, source, after }: ArgumentsOf<'referrers'>,
): Promise<ResultOf<'referrers'>> {
  const [target = '', last = '', feature = ''] = after ?? [];
  const rest = among(
    'target',
    keys.filter((key) => key >= target),
  );
  const later = sql`${rest} and (target, source, feature) > (${target}, ${last}, ${feature})`;
  const rows = await slices.rows(
    'emf_references',
    'target, source, feature',
    source === undefined ? later : sql`${later} and ${fromSource(source)}`,
    { by: 'target, source, feature', limit: SLICE },
  );
  return {
    edges: rows.map(([to, from, name]): Edge => [from, name, to]),
    next: rows.length < SLICE ? null : rows[rows.length - 1],
  };
}
