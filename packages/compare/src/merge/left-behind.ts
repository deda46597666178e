/** The changes of comments and unknown XML that a merge cannot make, since it merges text file by file. */
import type { Resource } from '@emfkit/ecore';
import type { State } from '@emfkit/ecore/internal/storage';
import { Remarks } from '@emfkit/ecore-xmi/internal';
import { mapThree, type Side, SIDES, type Three } from '../rules/revision.js';
import type { Reader } from '../versions/reader.js';

/** One side's change to the text of an object that the other side has moved to another file. */
export interface Stranded {
  readonly object: number;
  readonly side: Side;
  /** The file in which that side has the object. */
  readonly file: number;
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** The comments and unknown XML of the object in each version. */
  readonly remarks: Three<readonly string[]>;
}

/** The comments that only they have written, for a file that is not merged as text. */
export function newComments(base: Resource | null, ours: Resource, theirs: Resource): string[] {
  const their = Remarks.in(theirs)?.comments ?? [];
  if (their.length === 0) return [];
  const others = [base, ours].flatMap((each) => (each?.contents.length ? [Remarks.in(each)] : []));
  // Without the text of the other versions, it is unknown which comments are new.
  if (others.includes(null)) return [];
  return lacking(
    their,
    others.flatMap((each) => each?.comments ?? []),
  );
}

/** The changes that are lost if their object ends up in the other side's file. Call it before any file is merged. */
export function strandedChanges(readers: Three<Reader>): Stranded[] {
  if (readers.ours.version.resources.length < 2) return [];
  const texts = new Map<Resource, Remarks | null>();
  const fileOf = ({ version }: Reader, state: State): number => version.fileOf(version.numberOf(state));
  const remarksOf = (reader: Reader, state: State | undefined): string[] => {
    if (state === undefined) return [];
    const resource = reader.version.resources[fileOf(reader, state)];
    if (!texts.has(resource)) texts.set(resource, Remarks.in(resource));
    return texts.get(resource)?.of(state) ?? [];
  };

  const found: Stranded[] = [];
  for (const object of readers.ours.identities) {
    const [our, their] = [readers.ours.stateOf(object), readers.theirs.stateOf(object)];
    if (our === undefined || their === undefined) continue;
    const files = { ours: fileOf(readers.ours, our), theirs: fileOf(readers.theirs, their) };
    if (files.ours === files.theirs) continue;
    const remarks = mapThree(readers, (reader) => remarksOf(reader, reader.stateOf(object)));
    for (const side of SIDES) {
      const [own, other] = [remarks[side], remarks[side === 'ours' ? 'theirs' : 'ours']];
      const added = lacking(own, [...remarks.base, ...other]);
      const removed = lacking(remarks.base, own).filter((text) => other.includes(text));
      if (added.length + removed.length > 0) found.push({ object, side, file: files[side], added, removed, remarks });
    }
  }
  return found;
}

function lacking(texts: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others);
  return [...new Set(texts)].filter((text) => !known.has(text));
}
