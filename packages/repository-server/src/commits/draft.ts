/** Works out what a patch does to the rows of a branch, reading only the objects concerned, and changing nothing. */
import type { Patch } from '@emfkit/ecore-change';
import { definesModels, isEcoreClass } from '@emfkit/ecore-change/internal';
import { groupBy } from '@emfkit/ecore/internal';
import {
  eachKeyWithin,
  nameOfText,
  ROOTS,
  type StoredObject,
  type StoredValue,
  targetOf,
} from '@emfkit/repository/internal';
import type { Head, RowChanges } from '../store/head.js';
import type { CommitFiles } from '../store/log.js';
import { nameFrom, type ObjectFields, type ReferenceFields, type ReferenceRow } from '../store/rows.js';
import { LoggedPatch } from './logged-patch.js';
import { entriesOf, ranked, storedOutcome } from './long-lists.js';
import { LossFinder } from './losses.js';
import { Metamodel } from './metamodel.js';
import { type Outcome, outcomeOf } from './outcomes.js';
import { type Place, placesAfter } from './places.js';
import { checkReferences, identityOfRow } from './references.js';
import { invalid } from './refusals.js';
import { keysIn, type Subject, Subjects, type Wish } from './subjects.js';
import { isEntry } from './values.js';

/** A commit that has passed all checks against the model, and is not yet stored. */
export interface Draft extends RowChanges {
  /** The patch as it was applied. */
  readonly patch: Patch;
  readonly files: CommitFiles;
  readonly changesMetamodel: boolean;
  /** The names of the metamodel elements that the patch refers to by key. */
  readonly names: () => Map<string, string>;
  /** The name for an object of the patch in a message. */
  readonly labelOf: (key: string) => string;
}

/**
 * Pairs of Ecore features that express the same thing, one plainly and one generically. A file has only one of each
 * pair.
 */
const TWINS = [
  ['eType', 'eGenericType'],
  ['eSuperTypes', 'eGenericSuperTypes'],
  ['eExceptions', 'eGenericExceptions'],
];

/** Checks a well-formed patch. Rejects if it does not fit, or if the result would not be a well-formed model. */
export async function draftOf(head: Head, metamodel: Metamodel, patch: Patch, isLenient: boolean): Promise<Draft> {
  await head.fetch(keysIn(patch));
  const subjects = new Subjects(head, patch, metamodel, isLenient);
  // Metamodel elements come first, since they determine what the other objects may have.
  const outcomes = await outcomesOf(head, subjects, true);
  const edited = editedMetamodel(subjects, outcomes);
  if (edited !== null) subjects.latter = edited;
  for (const outcome of await outcomesOf(head, subjects, false)) outcomes.push(outcome);

  const places = await placesAfter(head, subjects, outcomes);
  const { removed, added } = referenceRowsOf(outcomes);
  const ended = new Set(
    outcomes.flatMap(({ before }) =>
      before.flatMap(({ row, isChanged }) => (row && isChanged ? identityOfRow(row) : [])),
    ),
  );
  await checkReferences(head, subjects, outcomes, ended);
  const losses = edited && new LossFinder(head, subjects, outcomes, ended);
  await losses?.check();
  for (const outcome of losses?.unsettings ?? []) outcomes.push(outcome);

  const objects = objectRowsOf(subjects, outcomes, places, losses?.renamed ?? []);
  const logged = await LoggedPatch.of(head, subjects, outcomes);
  return {
    objects,
    removed,
    added,
    patch: logged,
    files: filesOf(head, subjects, outcomes, objects, logged),
    changesMetamodel: edited !== null || [...objects.keys()].some((key) => metamodel.objects.has(key)),
    names: () => namesIn(logged, subjects),
    labelOf: (key) => subjects.withKey(key).label,
  };
}

async function outcomesOf(head: Head, subjects: Subjects, ofEcore: boolean): Promise<Outcome[]> {
  subjects.gather(ofEcore);
  const due = (): Subject[] =>
    [...subjects.all.values()].filter(({ className }) => isEcoreClass(className) === ofEcore);
  const wishes = (): Wish[] => due().flatMap((subject) => [...subject.wishes.values()]);
  subjects.completeEnds(wishes());

  const deleted = due().filter(({ fate, row }) => fate === 'delete' && row !== undefined);
  const rows =
    deleted.length === 0
      ? []
      : await head.referencesWith(
          'source',
          deleted.map(({ key }) => key),
        );
  const lists = groupBy(rows, ({ source, feature }) => `${source} ${feature}`);
  for (const subject of deleted) for (const text in subject.data) subjects.wish(subject, nameOfText(text));
  for (const { source, feature } of rows) subjects.wish(subjects.withKey(source), nameOfText(feature));

  const outcomes: Outcome[] = [];
  for (const wish of wishes()) {
    const { key, row, fate, data } = wish.subject;
    const isData = (wish.former ?? wish.latter)?.slot.codec !== null;
    if (!isData && row !== undefined && fate === null) outcomes.push(await storedOutcome(head, subjects, wish));
    else {
      const present =
        row === undefined
          ? []
          : isData
            ? (data[wish.text] ?? []).map((value) => ({ value }))
            : entriesOf(lists.get(`${key} ${wish.text}`) ?? []);
      outcomes.push(ranked(outcomeOf(subjects, wish, present, true)));
    }
  }
  return outcomes;
}

/** The metamodel after the commit, if that changes it. */
function editedMetamodel({ former, all }: Subjects, outcomes: readonly Outcome[]): Metamodel | null {
  const isPart = ({ key, className }: Subject): boolean => former.objects.has(key) || definesModels(className);
  const changed = [...all.values()].filter(
    (each) => isEcoreClass(each.className) && (each.fate !== null || each.wishes.size > 0),
  );
  if (!changed.some(isPart)) return null;
  const objects = new Map(former.objects);
  for (const { key, lives, fate, latter } of changed) {
    const old = former.objects.get(key);
    if (!lives) objects.delete(key);
    else if (old || fate === 'create')
      objects.set(key, { key, class: latter!.text, container: null, id: null, values: { ...old?.values } });
  }
  for (const { wish, after } of outcomes) {
    const values = objects.get(wish.subject.key)?.values;
    if (values && after.length > 0) values[wish.text] = after.map(({ value }) => value);
    else if (values) delete values[wish.text];
  }
  for (const subject of changed) {
    const { values = {} }: Partial<StoredObject> = objects.get(subject.key) ?? {};
    const twins = TWINS.find((pair) => pair.every((name) => name in values));
    if (twins) invalid(`${subject.label} would have both ${twins.join(' and ')}`);
  }
  return new Metamodel(objects);
}

function referenceRowsOf(outcomes: readonly Outcome[]): { removed: ReferenceRow[]; added: ReferenceFields[] } {
  const removed: ReferenceRow[] = [];
  const added: ReferenceFields[] = [];
  for (const { wish, before, after } of outcomes) {
    for (const { row, isChanged, rank } of before) if (row && (isChanged || rank !== undefined)) removed.push(row);
    for (const { value, rank } of after) {
      if (rank === undefined) continue;
      const target = targetOf(value) ?? '';
      added.push({
        source: wish.subject.key,
        feature: wish.text,
        rank,
        target,
        value: target !== '' && !isEntry(value) ? '' : JSON.stringify(value),
      });
    }
  }
  return { removed, added };
}

function objectRowsOf(
  subjects: Subjects,
  outcomes: readonly Outcome[],
  places: ReadonlyMap<Subject, Place>,
  renamed: readonly Subject[],
): Map<string, ObjectFields | null> {
  const data = new Map<Subject, Record<string, StoredValue[]>>();
  for (const { wish, after, wasSetEmpty, isSetEmpty } of outcomes) {
    const { subject, text } = wish;
    if (!subject.lives || !(text in subject.data || wish.isData || isSetEmpty !== wasSetEmpty)) continue;
    const values = data.get(subject) ?? { ...subject.data };
    data.set(subject, values);
    if (isSetEmpty || (wish.isData && after.length > 0)) values[text] = after.map(({ value }) => value);
    else delete values[text];
  }
  const rows = new Map<string, ObjectFields | null>();
  const isRenamed = new Set(renamed);
  for (const subject of subjects.all.values()) {
    const { key, row, id, fate } = subject;
    if (id !== null && fate === null) checkID(subject);
    if (!subject.lives && row !== undefined) rows.set(key, null);
    if (!subject.lives || !(fate || id || data.has(subject) || places.has(subject) || isRenamed.has(subject))) continue;
    const kind = subjects.kindOf(key);
    const values = data.get(subject) ?? subject.data;
    const [label] = values[kind.label?.text ?? ROOTS] ?? [];
    const { file, container, root } = places.get(subject) ?? row ?? { file: key.slice(1), container: '', root: 0 };
    const fields: ObjectFields = {
      key,
      file,
      class: row?.class ?? kind.text,
      container,
      root,
      id: id === null ? (row?.id ?? '') : (JSON.stringify(id.after) ?? ''),
      name: typeof label === 'string' ? nameFrom(label) : '',
      data: JSON.stringify(values, Object.keys(values).length > 1 ? inOrder(values) : undefined),
    };
    if (row === undefined || Object.entries(fields).some(([name, value]) => row[name as keyof ObjectFields] !== value))
      rows.set(key, fields);
  }
  return rows;
}

/** The text of a row must not depend on the order of a patch's changes. */
function inOrder(values: object): string[] {
  return [...Object.keys(values).sort(), 'key'];
}

function checkID({ row, id, label }: Subject): void {
  if (row === undefined) invalid('it gives an id to an object that does not exist any more');
  if (row.id !== (JSON.stringify(id?.before) ?? '')) invalid(`the id of ${label} has changed`);
}

/** The files that a session must have loaded to apply the patch. */
function filesOf(
  head: Head,
  subjects: Subjects,
  outcomes: readonly Outcome[],
  rows: RowChanges['objects'],
  patch: Patch,
): CommitFiles {
  const files = new Set<string>();
  const uses = new Set<string>();
  const note = (into: Set<string>, key: string): void => {
    for (const file of [rows.get(key)?.file, subjects.former.files.get(key) ?? head.object(key)?.file])
      if (file) into.add(file);
  };
  const use = (key: string): void => note(uses, key);
  for (const key of rows.keys()) note(files, key);
  for (const { wish, before, after } of outcomes) {
    const changed = [...before, ...after].filter(({ isChanged }) => isChanged);
    if (changed.length > 0) note(files, wish.subject.key);
    for (const { value } of changed) if (wish.slot.isFeatureMap || wish.isData) eachKeyWithin(value, use);
  }
  for (const { key, class: name } of patch.objects) {
    if (key !== undefined) use(key);
    eachKeyWithin(name, use);
  }
  const withFate = (fate: Subject['fate']): string[] =>
    [...subjects.all.values()]
      .filter((each) => each.isFile && each.fate === fate && rows.has(each.key))
      .map(({ key }) => key.slice(1));
  return {
    files: [...files].sort(),
    uses: [...uses].filter((file) => !files.has(file)).sort(),
    created: withFate('create'),
    deleted: withFate('delete'),
  };
}

function namesIn(patch: Patch, { former, latter }: Subjects): Map<string, string> {
  const names = new Map<string, string>();
  JSON.stringify(patch, (field, key: unknown) => {
    const name = field === 'key' ? (latter.nameOf(key as string) ?? former.nameOf(key as string)) : undefined;
    if (name !== undefined) names.set(key as string, name);
    return key;
  });
  return names;
}
