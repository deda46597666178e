/** Where each object is after a commit: in which container, and in which file. */
import { CONTENTS, type Slot } from '@emfkit/ecore/internal/storage';
import { targetOf } from '@emfkit/repository/internal';
import type { Head } from '../store/head.js';
import type { ObjectFields } from '../store/rows.js';
import type { Outcome } from './outcomes.js';
import { invalid } from './refusals.js';
import type { Subject, Subjects } from './subjects.js';
import { memberOf } from './values.js';

export type Place = Pick<ObjectFields, 'file' | 'container' | 'root'>;

interface Draft {
  container: string;
  /** The file that has it as a root. */
  rootOf: string | null;
  /** Its new containment, if it has one. */
  containment?: Slot;
  file?: string;
}

/** The places of the objects that are created or moved, and of all that go to another file with them. */
export async function placesAfter(
  head: Head,
  subjects: Subjects,
  outcomes: readonly Outcome[],
): Promise<Map<Subject, Place>> {
  const drafts = new Map<Subject, Draft>();
  const draftOf = (subject: Subject): Draft => {
    let draft = drafts.get(subject);
    const { row } = subject;
    if (draft === undefined)
      drafts.set(subject, (draft = { container: row?.container ?? '', rootOf: row?.root ? row.file : null }));
    return draft;
  };
  for (const subject of subjects.all.values()) if (subject.fate !== null && !subject.isFile) draftOf(subject);

  const eachPlacement = (isAfter: boolean, visit: (child: Subject, owner: Subject, slot: Slot) => void): void => {
    for (const { wish, before, after } of outcomes) {
      const [feature, kind] = isAfter ? [wish.latter, wish.subject.latter] : [wish.former, wish.subject.former];
      if (!feature || !kind || !(feature.slot.containment || feature.slot.isFeatureMap || feature.slot === CONTENTS))
        continue;
      for (const { value, isChanged } of isAfter ? after : before) {
        const key = isChanged ? targetOf(value) : null;
        const slot =
          key === null ? null : memberOf(isAfter ? subjects.latter : subjects.former, kind, feature.slot, value);
        if (slot?.containment || slot === CONTENTS) visit(subjects.withKey(key as string), wish.subject, slot);
      }
    }
  };
  checkMoves(subjects, outcomes);
  eachPlacement(false, (child, owner) =>
    Object.assign(draftOf(child), owner.isFile ? { rootOf: null } : { container: '' }),
  );
  eachPlacement(true, (child, owner, slot) => {
    const draft = draftOf(child);
    if (owner.isFile ? draft.rootOf !== null : draft.container !== '')
      invalid(`${child.label} cannot go into ${owner.label}, because it is somewhere else`);
    Object.assign(draft, owner.isFile ? { rootOf: owner.key.slice(1) } : { container: owner.key, containment: slot });
  });

  const moved = [...drafts].filter(([subject]) => subject.lives);
  for (const [subject, { container, rootOf }] of drafts) {
    const isPlaced = container !== '' || rootOf !== null;
    if (subject.lives && !isPlaced) invalid(`it leaves ${subject.label} in no file, and does not delete it`);
    if (!subject.lives && isPlaced)
      invalid(`it deletes ${subject.label}, which is not where it expects`, [subject.row?.file ?? '']);
  }
  for (const [subject, draft] of moved)
    if (draft.rootOf !== null && draft.container !== '') await checkControlled(head, subjects, subject, draft);
  await findFiles(head, subjects, drafts, moved);

  const places = new Map<Subject, Place>();
  for (const [subject, { file, container, rootOf }] of moved)
    places.set(subject, { file: file as string, container, root: rootOf === null ? 0 : 1 });
  await carryDescendants(head, subjects, places);
  return places;
}

/**
 * Refuses a move of an object that another commit has moved meanwhile. If one of its two places is a file's root list,
 * it would end up in both.
 */
function checkMoves(subjects: Subjects, outcomes: readonly Outcome[]): void {
  const departed = new Set<object>();
  for (const { before } of outcomes) for (const { request } of before) if (request?.move) departed.add(request.move);
  for (const { after } of outcomes) {
    for (const { value, request } of after) {
      const key = request?.move && !departed.has(request.move) ? targetOf(value) : null;
      if (key !== null) invalid(`it moves ${subjects.withKey(key).label}, which is somewhere else by now`);
    }
  }
}

/** Only a containment that resolves proxies can have its child in another file. */
async function checkControlled(
  head: Head,
  subjects: Subjects,
  child: Subject,
  { container, containment }: Draft,
): Promise<void> {
  await head.fetch([container]);
  const kind = subjects.kindOf(container);
  const rows = containment ? [] : await head.referencesWith('target', [child.key]);
  const slots = rows
    .filter(({ source }) => source === container)
    .map(({ feature }) => kind.features.find(({ text }) => text === feature)?.slot);
  if ([containment, ...slots].some((slot) => slot?.containment && slot.resolvesProxies)) return;
  invalid(`${child.label} cannot be the root of a file while it is in ${subjects.withKey(container).label}`);
}

/**
 * Finds each object's file by following its containers. If stored objects move, it continues to the root to rule out a
 * cycle.
 */
async function findFiles(
  head: Head,
  subjects: Subjects,
  drafts: ReadonlyMap<Subject, Draft>,
  moved: readonly [Subject, Draft][],
): Promise<void> {
  const hasMoves = moved.some(
    ([{ row }, { rootOf, container }]) =>
      row !== undefined && (container !== row.container || rootOf !== (row.root ? row.file : null)),
  );
  const files = new Map<string, string>();
  for (const [start, draft] of moved) {
    const chain = new Map<string, string | null>();
    let key = start.key;
    while (key !== '' && !files.has(key)) {
      if (chain.has(key)) invalid(`${start.label} would contain itself`);
      if (!subjects.all.has(key)) await head.fetch([key]);
      const subject = subjects.withKey(key);
      const { row } = subject;
      const own = drafts.get(subject);
      if (own === undefined && row !== undefined && !hasMoves) files.set(key, row.file);
      else {
        chain.set(key, own ? own.rootOf : row?.root ? row.file : null);
        key = own?.container ?? row?.container ?? '';
      }
    }
    let file = files.get(key);
    for (const [each, rootOf] of [...chain].reverse()) files.set(each, (file = (rootOf ?? file) as string));
    draft.file = files.get(start.key);
  }
}

async function carryDescendants(head: Head, subjects: Subjects, places: Map<Subject, Place>): Promise<void> {
  let carriers = [...places].filter(([{ row }, { file }]) => row !== undefined && row.file !== file);
  while (carriers.length > 0) {
    const files = new Map(carriers.map(([{ key }, { file }]) => [key, file]));
    const rows = await head.referencesWith('source', [...files.keys()]);
    await head.fetch(rows.map(({ target }) => target));
    carriers = [];
    for (const { source, target } of rows) {
      const row = head.object(target);
      const child = row?.container === source && !row.root ? subjects.withKey(target) : undefined;
      if (child === undefined || !child.lives || places.has(child)) continue;
      const place = { file: files.get(source) as string, container: source, root: 0 };
      places.set(child, place);
      carriers.push([child, place]);
    }
  }
}
