/** The segments of URI fragments that name an object, as in metamodels. */
import { URI } from '@emfkit/common-util';
import { perMetamodelVersion } from '../facts/version.js';
import { pushChildren } from '../store/contents.js';
import type { State } from '../store/state.js';

interface Names {
  readonly segments: ReadonlyMap<State, string>;
  readonly children: ReadonlyMap<string, State>;
}

/**
 * The segments of those children of a metamodel element that are addressed by name. The second child with the same name
 * gets the suffix `.1`.
 */
export const namesBelow: (parent: State) => Names = perMetamodelVersion((parent) => {
  const all: State[] = [];
  pushChildren(parent, all);
  const segments = new Map<State, string>();
  const children = new Map<string, State>();
  const counts = new Map<string, number>();
  for (const child of all.reverse()) {
    if (!child.layout.isMetamodelElement) continue;
    const name = nameOf(child);
    const count = counts.get(name) ?? 0;
    const segment = count === 0 ? name : `${name}.${count}`;
    counts.set(name, count + 1);
    segments.set(child, segment);
    if (!children.has(segment)) children.set(segment, child);
  }
  return { segments, children };
});

/** The child of a metamodel element that a segment names, however the segment is escaped. */
export function childNamed(parent: State, segment: string): State | undefined {
  const { children } = namesBelow(parent);
  const exact = children.get(segment) ?? children.get(segment.replace(/\.0$/, ''));
  if (exact !== undefined) return exact;
  const plain = (text: string): string => URI.decode(text.replace(/^%(.*)%(\.\d+)?$/, '$1 $2'));
  const wanted = plain(segment);
  for (const [each, child] of children) if (plain(each) === wanted) return child;
  return undefined;
}

function nameOf({ layout, object }: State): string {
  const isAnnotation = layout.slotNamed('source')?.isMeta === true;
  const name = object.eGet(isAnnotation ? 'source' : 'name') as string | null;
  if (isAnnotation) return `%${name === null ? '%' : URI.encode(name, 'segment')}%`;
  return name === null ? '%' : escaped(name).replace(/^@/, '%40');
}

/** A name or a key as it stands in a segment. */
export function escaped(text: string): string {
  return text.replace(
    /[\0- "#%&',/:<>]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}
