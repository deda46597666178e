/** Works out the new values of one feature. A change that another commit has already made is not made twice. */
import { mergeLines } from '@emfkit/compare/internal';
import { gapsFor, positionsOfLeavers, Sequence } from '@emfkit/ecore-change/internal';
import { describeValue } from '@emfkit/ecore/internal';
import { type StoredValue, targetOf } from '@emfkit/repository/internal';
import type { ReferenceRow } from '../store/rows.js';
import { invalid } from './refusals.js';
import type { Request, Subjects, Wish } from './subjects.js';
import { Values } from './values.js';

/** One value in its list. */
export interface Entry {
  readonly value: StoredValue;
  /** The row of a stored value. Attribute values have none. */
  readonly row?: ReferenceRow;
  /** For a value that is removed or added: the request for that, unless its whole object is created or deleted. */
  request?: Request;
  isChanged?: boolean;
  /** The rank of a value that gets a new row. */
  rank?: string;
}

/** The values of a feature before and after a commit. Those that stay are the same entries in both. */
export interface Outcome {
  readonly wish: Wish;
  readonly before: readonly Entry[];
  readonly after: readonly Entry[];
  /** False if these are only the parts of a long list that lie around its changes. */
  readonly isWhole: boolean;
  readonly wasSetEmpty: boolean;
  readonly isSetEmpty: boolean;
}

export function outcomeOf(subjects: Subjects, wish: Wish, before: readonly Entry[], isWhole: boolean): Outcome {
  const { subject, former, latter, slot } = wish;
  const olds = former && new Values(subjects.former, subject.former!, former.slot);
  const news = latter && new Values(subjects.latter, subject.latter!, latter.slot);
  const accept = (value: StoredValue, request?: Request): Entry => {
    if (!subject.lives)
      invalid(
        `it changes ${slot.name} of ${subject.label} that ${subject.row ? 'it deletes' : 'does not exist any more'}`,
      );
    if (news === null) invalid(`it gives values to ${wish.label}, and removes that feature`);
    return {
      value: news.accept(value, slot.type === null && !slot.isFeatureMap ? subjects.requireLife : subjects.kindOf),
      request,
      isChanged: true,
    };
  };
  const identityOf = (value: StoredValue): string => ((olds ?? news) as Values).identityOf(value);
  const runOf = (request: Request): { request: Request; identities: string[]; spot: Spot } => {
    const { index = 0, previous = [], next = [] } = request.place ?? {};
    const spot = { index, previous: previous.map(identityOf), next: next.map(identityOf) };
    return { request, identities: request.values.map(identityOf), spot };
  };

  const moved = wish.leaving.length > 0 ? takeOut(wish, before, wish.leaving.map(runOf), identityOf) : null;
  let after = before.filter(({ isChanged }) => !isChanged);
  if (subject.fate === 'delete') after = emptied(wish, after, identityOf);
  if (subject.fate === 'create') after = (wish.whole ?? []).map((value) => accept(value));
  if (wish.assignment !== null) after = assigned(wish, after, olds, accept);
  if (wish.entering.length > 0) {
    const stayers = after;
    const list = new Sequence(stayers.length, (position) => identityOf(stayers[position].value));
    let taken = 0;
    after = [];
    for (const { run, gap } of gapsFor(list, wish.entering.map(runOf))) {
      while (taken < gap) after.push(stayers[taken++]);
      run.request.values.forEach((value, i) => {
        const isThere = (slot.unique || !slot.many) && list.positionsOf(run.identities[i]).length > 0;
        if (moved?.get(run.request.move) === false)
          invalid(`it moves a value within ${wish.label}, which has lost that value`);
        if (!isThere) after.push(accept(value, run.request));
      });
    }
    while (taken < stayers.length) after.push(stayers[taken++]);
  }
  if (news !== null && after.length === 1 && after[0].isChanged && news.isDefault(after[0].value)) after = [];
  if (latter !== null && after.some(({ isChanged }) => isChanged))
    checkBounds(subjects, wish, before, after, news as Values);
  return {
    wish,
    before,
    after,
    isWhole,
    wasSetEmpty: subject.data[wish.text]?.length === 0,
    isSetEmpty: after.length === 0 && wish.staysSet && subject.lives && slot.many && slot.unsettable,
  };
}

type Spot = { index: number; previous: string[]; next: string[] };

/** Marks the entries that are removed, and records for each move whether its value was there. */
function takeOut(
  wish: Wish,
  before: readonly Entry[],
  runs: readonly { request: Request; identities: string[]; spot: Spot }[],
  identityOf: (value: StoredValue) => string,
): Map<object | undefined, boolean> {
  const list = new Sequence(before.length, (position) => identityOf(before[position].value));
  const positions = positionsOfLeavers(list, runs, wish.slot.unique || !wish.slot.many);
  const moved = new Map<object | undefined, boolean>();
  runs
    .flatMap(({ request }) => request.values.map(() => request))
    .forEach((request, i) => {
      if (positions[i] >= 0) Object.assign(before[positions[i]], { isChanged: true, request });
      if (request.move) moved.set(request.move, positions[i] >= 0);
    });
  return moved;
}

/** An object may be deleted if it has only lost values since the patch was made. */
function emptied(wish: Wish, rest: readonly Entry[], identityOf: (value: StoredValue) => string): Entry[] {
  const expected = new Map<string, number>();
  for (const identity of (wish.whole ?? []).map(identityOf)) expected.set(identity, (expected.get(identity) ?? 0) + 1);
  for (const entry of rest) {
    const identity = identityOf(entry.value);
    const left = expected.get(identity) ?? 0;
    if (left === 0 && !wish.subject.isFile)
      invalid(`it deletes ${wish.subject.label}, whose ${wish.slot.name} has changed`);
    if (left === 0) invalid(`it deletes ${wish.subject.label}, which is not empty`);
    expected.set(identity, left - 1);
    entry.isChanged = true;
  }
  return [];
}

function assigned(wish: Wish, present: Entry[], olds: Values | null, accept: (value: StoredValue) => Entry): Entry[] {
  const { before, after } = wish.assignment!;
  const plain = (values: readonly StoredValue[]): StoredValue | undefined =>
    values.find((value) => !olds?.isDefault(value));
  const [was, is] = [plain(before), plain(present.map(({ value }) => value))];
  const isAsExpected =
    was === is || (was !== undefined && is !== undefined && olds?.identityOf(was) === olds?.identityOf(is));
  let wanted = after;
  if (wish.subject.row === undefined && after.length > 0) accept(after[0]);
  if (!isAsExpected && !(is === undefined && after.length === 0)) {
    const areTexts = typeof was === 'string' && typeof is === 'string' && typeof after[0] === 'string';
    const merged = areTexts && was.includes('\n') ? mergeLines(was, after[0] as string, is) : null;
    if (merged === null) invalid(`${wish.label} is ${describe(is)}, not ${describe(was)}`);
    wanted = [merged];
  }
  for (const entry of present) entry.isChanged = true;
  return wanted.map((value) => accept(value));
}

function checkBounds(
  subjects: Subjects,
  wish: Wish,
  before: readonly Entry[],
  after: readonly Entry[],
  values: Values,
): void {
  const { slot } = wish;
  const bound = !slot.many
    ? 1
    : slot.feature !== null && slot.feature.upperBound > 0
      ? slot.feature.upperBound
      : Infinity;
  if (after.length > bound && (!slot.many || (!subjects.isLenient && after.length > before.length)))
    invalid(`${wish.label} would have ${after.length} values, and may have only ${bound}`);
  if (!slot.unique || after.length < 2 || (subjects.isLenient && !slot.containment && slot.opposite === null)) return;
  const seen = new Set<string>();
  for (const { value, isChanged } of after) {
    if (isChanged && seen.size === seen.add(values.identityOf(value)).size)
      invalid(`${wish.label} would have ${describe(value)} twice`);
  }
}

function describe(value: StoredValue | undefined): string {
  if (value === undefined) return 'unset';
  return typeof value === 'string' || value === null
    ? describeValue(value)
    : targetOf(value) === null
      ? 'a value'
      : 'an object';
}
