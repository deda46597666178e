/**
 * Sorts the changes of a patch by their _subject_, which is the object or file that they change, and by feature.
 * Nothing here reads a list.
 */
import type { Patch, PatchChange, PatchClass, PatchFeature, PatchPlace, PatchValue } from '@emfkit/ecore-change';
import { isEcoreClass, isPatched } from '@emfkit/ecore-change/internal';
import { describeValue } from '@emfkit/ecore/internal';
import {
  FILE,
  keyOfFile,
  nameOfText,
  pathOfName,
  ROOTS,
  type StoredValue,
  targetOf,
} from '@emfkit/repository/internal';
import type { Head } from '../store/head.js';
import { checkPath } from '../store/paths.js';
import { dataIn, type ObjectRow } from '../store/rows.js';
import type { Feature, Kind, Metamodel } from './metamodel.js';
import { invalid } from './refusals.js';
import { storedValue } from './values.js';

/** Values that are to be removed from or added to a list together. */
export interface Request {
  readonly values: readonly StoredValue[];
  /** Left out for the end of the list. */
  readonly place?: {
    readonly index: number;
    readonly previous: readonly StoredValue[];
    readonly next: readonly StoredValue[];
  };
  /** Links the two ends of a move, which share this object. */
  readonly move?: object;
}

/** The changes that a patch requests for one feature of one subject. */
export class Wish {
  readonly leaving: Request[] = [];
  readonly entering: Request[] = [];
  /** For a single value. Each list is empty for unset. */
  assignment: { readonly before: readonly StoredValue[]; readonly after: readonly StoredValue[] } | null = null;
  /** What a created subject starts with, or a deleted one ends with. */
  whole: readonly StoredValue[] | null = null;
  /** Whether a list is to count as set even though it is empty. */
  staysSet = false;

  constructor(
    readonly subject: Subject,
    readonly text: string,
    /** The feature before and after the commit. One of them may be null if the commit changes the metamodel. */
    readonly former: Feature | null,
    readonly latter: Feature | null,
  ) {}

  get slot(): Feature['slot'] {
    return ((this.latter ?? this.former) as Feature).slot;
  }

  /** Whether its values are in the row of the subject. */
  get isData(): boolean {
    return this.slot.codec !== null;
  }

  get label(): string {
    return this.text === ROOTS ? this.subject.label : `${this.slot.name} of ${this.subject.label}`;
  }
}

/** An object or a file that a patch names. */
export class Subject {
  fate: 'create' | 'delete' | null = null;
  readonly wishes = new Map<string, Wish>();
  /** Its class before and after the commit, once it is needed. */
  former: Kind | null = null;
  latter: Kind | null = null;
  /** A change of its `xmi:id`. */
  id: { readonly before?: string; readonly after?: string } | null = null;
  #data: Record<string, StoredValue[]> | undefined;

  constructor(
    readonly key: string,
    readonly row: ObjectRow | undefined,
    readonly className: PatchClass,
  ) {}

  get isFile(): boolean {
    return this.className === FILE;
  }

  /** Whether it exists after the commit. */
  get lives(): boolean {
    return this.fate === 'create' || (this.row !== undefined && this.fate !== 'delete');
  }

  /** The attributes of its row. */
  get data(): Record<string, StoredValue[]> {
    return (this.#data ??= dataIn(this.row));
  }

  /** Its name in messages. */
  get label(): string {
    if (this.isFile) return `the file ${this.key.slice(1)}`;
    const kind = this.former ?? this.latter;
    const text = kind?.label?.text ?? '';
    const [name] = this.data[text] ?? this.wishes.get(text)?.whole ?? [];
    return typeof name === 'string' ? `${kind?.name} ${describeValue(name)}` : `a ${kind?.name ?? 'deleted object'}`;
  }
}

const KEY = /^[\w-]{1,64}$/;
/** The longest name of a class, since a database index accepts only texts of a limited length. */
const LONGEST_NAME = 500;

/** The keys of the objects and files that a patch names. Refuses a patch that names any of them in another way. */
export function keysIn({ objects, changes }: Patch): string[] {
  const files = new Set<string>();
  for (const change of changes) {
    for (const each of [change, 'from' in change && change.from, 'to' in change && change.to])
      if (each && 'file' in each) files.add(each.file);
  }
  const keys = objects.flatMap(({ key, href }) => {
    if (href !== undefined) return [];
    return key !== undefined && KEY.test(key)
      ? key
      : invalid('each object of a commit needs a key of up to 64 letters, digits, - and _');
  });
  return [...keys, ...[...files].map((name) => keyOfFile(checkPath(pathOfName(name))))];
}

/** The subjects of one patch. */
export class Subjects {
  readonly all = new Map<string, Subject>();
  /**
   * The metamodel after the commit. It equals the former one until the changes of metamodel elements have been
   * processed.
   */
  latter: Metamodel;

  /** The rows of `keysIn` must have been fetched. */
  constructor(
    private readonly head: Head,
    private readonly patch: Patch,
    readonly former: Metamodel,
    /** Whether it comes from files, which may have too many values, repeated ones, and references that lead nowhere. */
    readonly isLenient: boolean,
  ) {
    this.latter = former;
    for (const { key, class: name } of patch.objects) {
      const row = key === undefined ? undefined : head.object(key);
      if (
        key !== undefined &&
        this.all.size === this.all.set(key, new Subject(key, row, row ? nameOfText(row.class) : name)).size
      )
        invalid(`it lists the key ${key} twice`);
    }
    for (const change of patch.changes) {
      if (change.kind === 'createFile' || change.kind === 'deleteFile')
        this.#destine(this.#file(change.file), change.kind === 'createFile');
      if (change.kind === 'create' || change.kind === 'delete')
        this.#destine(this.#at(change.object), change.kind === 'create');
    }
  }

  /** An object that the patch need not name. Its row must have been fetched. */
  withKey(key: string): Subject {
    let subject = this.all.get(key);
    if (subject === undefined) {
      const row = this.head.object(key);
      this.all.set(key, (subject = new Subject(key, row, row ? nameOfText(row.class) : FILE)));
    }
    return subject;
  }

  /** Records the patch's changes, either of the instances of Ecore's classes or of all other objects. */
  gather(ofEcore: boolean): void {
    const isDue = (subject: Subject): boolean => isEcoreClass(subject.className) === ofEcore;
    const wishAt = (place: PatchPlace): Wish | undefined => {
      const subject = 'file' in place ? this.#file(place.file) : this.#at(place.object);
      return isDue(subject) ? this.wish(subject, 'file' in place ? ROOTS : place.feature) : undefined;
    };
    for (const change of this.patch.changes) {
      if ('object' in change) {
        if (isDue(this.#at(change.object))) this.#note(this.#at(change.object), change);
      } else if (!('file' in change)) {
        const [values, move] = change.kind === 'move' ? [[change.value], change] : [change.values];
        if ('from' in change) wishAt(change.from)?.leaving.push(this.#request(values, change.from, move));
        if ('to' in change) wishAt(change.to)?.entering.push(this.#request(values, change.to, move));
      }
    }
  }

  /** Refuses the commit if an object that it refers to is gone by its end. */
  readonly requireLife = (key: string): null => {
    const subject = this.withKey(key);
    if (subject.lives) return null;
    this.classify(subject);
    return invalid(`it refers to ${subject.label} that ${subject.row ? 'it deletes' : 'does not exist any more'}`);
  };

  /** The class that an object has after the commit. Refuses the commit if the object is gone by then. */
  readonly kindOf = (key: string): Kind => {
    const subject = this.withKey(key);
    this.requireLife(key);
    this.classify(subject);
    return subject.latter ?? invalid(`it uses ${subject.label}, and removes its class`, [subject.row?.file ?? '']);
  };

  classify(subject: Subject): void {
    if (subject.former !== null || subject.latter !== null) return;
    const { className, row, fate } = subject;
    if (fate === 'create') {
      const kind = (subject.latter = subject.isFile ? this.latter.kindOf(FILE) : this.latter.kind(className));
      if (kind.sample?.layout.isAbstract) invalid(`the class ${kind.name} is abstract`);
      if (kind.text.length > LONGEST_NAME) invalid(`the name of a class may have ${LONGEST_NAME} characters`);
      return;
    }
    subject.former = row
      ? this.former.kindOf(row.class)
      : subject.isFile
        ? this.former.kindOf(FILE)
        : this.former.kind(className);
    subject.latter =
      this.latter === this.former ? subject.former : attempt(() => this.latter.kindOf((subject.former as Kind).text));
  }

  wish(subject: Subject, name: PatchFeature): Wish {
    this.classify(subject);
    const [former, latter] = [subject.former, subject.latter].map((kind) => {
      const feature = this.latter === this.former ? kind?.feature(name) : attempt(() => kind?.feature(name));
      return feature && isPatched(feature.slot) ? feature : null;
    });
    const { text } =
      latter ?? former ?? invalid(`${subject.label} has no feature ${JSON.stringify(name)} that is saved`);
    let wish = subject.wishes.get(text);
    if (wish === undefined) subject.wishes.set(text, (wish = new Wish(subject, text, former, latter)));
    return wish;
  }

  /** Adds the other end of each two-way reference that the patch has left out. */
  completeEnds(wishes: readonly Wish[]): Wish[] {
    const added = new Set<Wish>();
    const nets = new Map<Wish, Map<string, number>>();
    const netOf = (wish: Wish): Map<string, number> =>
      nets.get(wish) ?? (nets.set(wish, netChangeOf(wish)).get(wish) as never);
    for (const wish of wishes) {
      const { opposite, containment } = wish.slot;
      if (opposite === null || containment || opposite.transient) continue;
      for (const [key, change] of [...netOf(wish)]) {
        const other = this.withKey(key);
        this.classify(other);
        const kind = wish.latter ? other.latter : other.former;
        const back = change === 0 ? undefined : kind?.sample?.layout.slotOf(opposite);
        if (!kind || back === undefined || !isPatched(back)) continue;
        const partner = this.wish(other, kind.nameOf(opposite));
        const theirs = netOf(partner).get(wish.subject.key);
        if (theirs === change) continue;
        if (theirs !== undefined)
          invalid(`${wish.label} and ${partner.label} disagree, though they are the ends of one reference`);
        partner[change > 0 ? 'entering' : 'leaving'].push({ values: [{ object: wish.subject.key }] });
        netOf(partner).set(wish.subject.key, change);
        added.add(partner);
      }
    }
    return [...added];
  }

  #note(subject: Subject, change: Extract<PatchChange, { object: number }>): void {
    const values = (value: PatchValue | readonly [] | undefined): StoredValue[] =>
      value === undefined || Array.isArray(value) ? [] : this.#values([value as PatchValue]);
    this.classify(subject);
    if (change.kind === 'setID') {
      subject.id = change;
    } else if (change.kind === 'set') {
      const wish = this.wish(subject, change.feature);
      const [before, after] = [values(change.before), values(change.after)];
      if (Array.isArray(change.after)) wish.staysSet = true;
      if (before.length + after.length === 0) return;
      if ((before.length > 0 && wish.former?.slot.many) || (after.length > 0 && wish.latter?.slot.many))
        invalid(`${wish.label} is a list`);
      if (wish.assignment !== null || subject.fate !== null) invalid(`it sets ${wish.label} twice`);
      wish.assignment = { before, after };
    } else {
      if (change.kind === 'create') subject.id = { after: change.id };
      for (const { feature, values } of change.features)
        Object.assign(this.wish(subject, feature), { whole: this.#values(values), staysSet: change.kind === 'create' });
    }
  }

  #request(values: readonly PatchValue[], { index, previous = [], next = [] }: PatchPlace, move?: object): Request {
    return {
      values: this.#values(values),
      place: { index, previous: this.#values(previous), next: this.#values(next) },
      move,
    };
  }

  #values(values: readonly PatchValue[]): StoredValue[] {
    return values.map((value) => storedValue(this.patch.objects, value));
  }

  #at(position: number): Subject {
    const { key } = this.patch.objects[position];
    return this.all.get(key ?? '') ?? invalid('it changes an object that is outside the repository');
  }

  #file(name: string): Subject {
    return this.withKey(keyOfFile(pathOfName(name)));
  }

  #destine(subject: Subject, isCreated: boolean): void {
    if (subject.fate !== null) invalid(`it creates or deletes ${subject.label} twice`);
    if (isCreated && subject.row !== undefined)
      invalid(subject.isFile ? `${subject.label} exists already` : `an object has the key ${subject.key} already`);
    subject.fate = isCreated ? 'create' : 'delete';
  }
}

/** For each object that a `Wish` names: 1 if it is added, -1 if it is removed, and 0 if it only moves. */
function netChangeOf({ subject, whole, assignment, leaving, entering }: Wish): Map<string, number> {
  const net = new Map<string, number>();
  const count = (values: readonly StoredValue[], change: number): void => {
    for (const key of values.map(targetOf)) if (key !== null) net.set(key, Math.sign((net.get(key) ?? 0) + change));
  };
  count(whole ?? [], subject.fate === 'create' ? 1 : -1);
  count(assignment?.before ?? [], -1);
  count(assignment?.after ?? [], 1);
  for (const { values } of leaving) count(values, -1);
  for (const { values } of entering) count(values, 1);
  return net;
}

/** Null where a metamodel lacks what is asked for. */
export function attempt<T>(find: () => T): T | null {
  try {
    return find();
  } catch {
    return null;
  }
}
