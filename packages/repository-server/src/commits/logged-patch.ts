/** Writes the patch of what a commit really did, with the final neighbours at both ends of each reference. */
import type { Patch, PatchChange, PatchFeature, PatchObject, PatchPlace, PatchValue } from '@emfkit/ecore-change';
import { nameOfPath, nameOfText, type StoredValue, targetOf } from '@emfkit/repository/internal';
import type { Head } from '../store/head.js';
import type { Entry, Outcome } from './outcomes.js';
import type { Subject, Subjects } from './subjects.js';
import { isEntry } from './values.js';

const NEIGHBOURS = 3;

/** What a created or a deleted object has. */
type Features = { feature: PatchFeature; values: PatchValue[] }[];

/** Adjacent values that are removed or added together, between two values that stay. */
interface Run {
  readonly entries: Entry[];
  readonly index: number;
  readonly previous: readonly Entry[];
  readonly next: readonly Entry[];
}

export class LoggedPatch {
  readonly #objects: PatchObject[] = [];
  readonly #positions = new Map<string, number>();
  readonly #changes: PatchChange[] = [];
  /** The moves for which both the removal and the insertion took place. */
  readonly #moves = new Map<object, { from?: PatchPlace; to?: PatchPlace }>();
  /** The objects whose class is yet to be read. */
  readonly #strangers: { key: string; class: PatchObject['class'] }[] = [];

  static async of(head: Head, subjects: Subjects, outcomes: readonly Outcome[]): Promise<Patch> {
    const writer = new LoggedPatch(subjects, outcomes);
    await head.fetch(writer.#strangers.map(({ key }) => key));
    for (const each of writer.#strangers) each.class = nameOfText(head.object(each.key)?.class as string);
    return { version: 1, objects: writer.#objects, changes: writer.#changes };
  }

  private constructor(
    private readonly subjects: Subjects,
    outcomes: readonly Outcome[],
  ) {
    const departed = new Set<object | undefined>();
    for (const { before } of outcomes) for (const { request } of before) if (request?.move) departed.add(request.move);
    for (const { after } of outcomes)
      for (const { request, isChanged } of after)
        if (isChanged && departed.has(request?.move)) this.#moves.set(request!.move!, {});

    const wholes = new Map<Subject, Features>();
    for (const subject of subjects.all.values()) {
      const { fate, row, key, id } = subject;
      const stored = row?.id ? (JSON.parse(row.id) as string) : undefined;
      if (fate === null && row && id && id.after !== stored)
        this.#changes.push({
          kind: 'setID',
          object: this.#positionOf(key),
          ...defined({ before: stored, after: id.after }),
        });
      if (fate === null || (fate === 'delete' && row === undefined)) continue;
      wholes.set(subject, []);
      const whole = { id: fate === 'create' ? id?.after : stored, features: wholes.get(subject)! };
      if (subject.isFile) this.#changes.push({ kind: `${fate}File`, file: nameOfPath(key.slice(1)) });
      else this.#changes.push({ kind: fate, object: this.#positionOf(key), ...(defined(whole) as typeof whole) });
    }
    for (const outcome of outcomes)
      this.#write(outcome, outcome.wish.subject.isFile ? undefined : wholes.get(outcome.wish.subject));
  }

  #write(outcome: Outcome, whole?: Features): void {
    const { wish, before, after, wasSetEmpty, isSetEmpty } = outcome;
    const feature = nameOfText<PatchFeature>(wish.text);
    const moves = (entry: Entry): boolean => this.#moves.has(entry.request?.move as object);
    if (whole !== undefined) {
      const entries = wish.subject.fate === 'create' ? after : before;
      const values = entries.filter((entry) => !moves(entry)).map(({ value }) => this.#valueOf(value));
      if (values.length > 0 || wasSetEmpty || isSetEmpty) whole.push({ feature, values });
      if (values.length < entries.length) this.#writeRuns(outcome, moves);
      return;
    }
    const isSingle = !wish.former?.slot.many && !wish.latter?.slot.many && ![...before, ...after].some(moves);
    const [was, is] = [before, after].map((entries, i) => {
      const entry = isSingle ? entries.find(({ isChanged }) => isChanged) : undefined;
      return entry
        ? this.#valueOf(entry.value)
        : [wasSetEmpty, isSetEmpty][i] && wasSetEmpty !== isSetEmpty
          ? ([] as const)
          : undefined;
    });
    if (was !== undefined || is !== undefined)
      this.#changes.push({
        kind: 'set',
        object: this.#positionOf(wish.subject.key),
        feature,
        ...defined({ before: was, after: is }),
      });
    if (!isSingle) this.#writeRuns(outcome, ({ isChanged }) => isChanged === true);
  }

  #writeRuns({ wish: { subject, text }, before, after, isWhole }: Outcome, isChanged: (entry: Entry) => boolean): void {
    const moveOf = ({ request }: Entry): { from?: PatchPlace; to?: PatchPlace } | undefined =>
      this.#moves.get(request?.move as object);
    for (const entries of [before, after]) {
      for (const run of runsIn(entries, isWhole, isChanged, (entry) => moveOf(entry) !== undefined)) {
        const [previous, next, values] = [run.previous, run.next, run.entries].map((some) =>
          some.map(({ value }) => this.#valueOf(value)),
        );
        const owner = subject.isFile
          ? { file: nameOfPath(subject.key.slice(1)) }
          : { object: this.#positionOf(subject.key), feature: nameOfText<PatchFeature>(text) };
        const place = {
          ...owner,
          index: run.index,
          ...(previous.length > 0 && { previous }),
          ...(next.length > 0 && { next }),
        };
        const move = moveOf(run.entries[0]);
        if (move === undefined) {
          this.#changes.push(
            entries === before ? { kind: 'remove', values, from: place } : { kind: 'add', values, to: place },
          );
          continue;
        }
        move[entries === before ? 'from' : 'to'] = place;
        if (move.from && move.to) this.#changes.push({ kind: 'move', value: values[0], from: move.from, to: move.to });
      }
    }
  }

  #valueOf(value: StoredValue): PatchValue {
    if (isEntry(value)) return { feature: value.feature, value: this.#valueOf(value.value) as never };
    if (typeof value !== 'object' || value === null || 'key' in value) return value;
    if ('object' in value) return this.#positionOf(targetOf(value) as string);
    return (
      this.#positions.get(JSON.stringify(value)) ??
      this.#add(JSON.stringify(value), { class: value.class, href: value.href })
    );
  }

  #positionOf(key: string): number {
    const known = this.#positions.get(key);
    if (known !== undefined) return known;
    const subject = this.subjects.all.get(key);
    const text = subject?.row?.class ?? subject?.latter?.text;
    const object = { class: nameOfText<PatchObject['class']>(text ?? ''), key };
    if (text === undefined) this.#strangers.push(object);
    return this.#add(key, object);
  }

  #add(name: string, object: PatchObject): number {
    this.#positions.set(name, this.#objects.length);
    return this.#objects.push(object) - 1;
  }
}

/**
 * When only parts of a long list were read, positions are unknown. So the client's indexes are used, and only kept in
 * order.
 */
function runsIn(
  entries: readonly Entry[],
  isWhole: boolean,
  isChanged: (entry: Entry) => boolean,
  isAlone: (entry: Entry) => boolean,
): Run[] {
  const stayers = entries.filter((entry) => !isChanged(entry));
  const runs: Run[] = [];
  let passed = 0;
  entries.forEach((entry, position) => {
    if (!isChanged(entry)) return void passed++;
    const [last, before] = [runs.at(-1), entries[position - 1]];
    if (last?.entries.at(-1) === before && last !== undefined && !isAlone(before) && !isAlone(entry))
      return void last.entries.push(entry);
    const least = last === undefined ? 0 : last.index + last.entries.length;
    runs.push({
      entries: [entry],
      index: isWhole ? position : Math.max(least, Math.min(entry.request?.place?.index ?? 0, 2 ** 31)),
      previous: stayers.slice(Math.max(0, passed - NEIGHBOURS), passed).reverse(),
      next: stayers.slice(passed, passed + NEIGHBOURS),
    });
  });
  return runs;
}

function defined<T extends object>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;
}
