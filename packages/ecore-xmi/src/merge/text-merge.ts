/**
 * Merges the text of files whose layout is kept, after their models have been merged.
 *
 * It gives our resource a new `Original`: our text, with the tags, comments and unknown XML that the other side has
 * changed, and the elements that it has added. That text need not agree with the model, since a save rewrites what
 * differs.
 */
import type { Resource } from '@emfkit/ecore';
import type { Layout, State } from '@emfkit/ecore/internal/storage';
import { keptContentOf } from '../document/kept-content.js';
import { type Original, originals, replaceOriginal } from '../document/original.js';
import { encoded } from '../layout/escaper.js';
import { type Content, FileText, type Part } from '../layout/file-text.js';
import { prefixDeclaredBy, usesPrefix } from '../layout/namespaces.js';
import { type Attribute, Tag } from '../layout/tag.js';
import type { Counterparts } from './counterparts.js';
import { learnNames, outerPrefixes } from './learned-names.js';
import { type Inside, mergeContent, mergeRemarks } from './merged-content.js';
import { type Join, mergeTag, type Three } from './merged-tag.js';
import { Splicer } from './splicer.js';

/** The merge of three files, which can be run again when a conflict is settled. */
export class TextMerge {
  private constructor(
    private readonly resource: Resource,
    private readonly files: Three<FileText>,
  ) {}

  /** Null unless all keep their layout, and their names and entities mean the same. */
  static of(...resources: [base: Resource, ours: Resource, theirs: Resource]): TextMerge | null {
    const read = resources.flatMap((resource) => originals.get(resource) ?? []);
    if (read.length < 3 || read.some((each) => each.isFlat || each.isSchemaBased !== read[0].isSchemaBased))
      return null;
    if (read[2].isOutdated) return null;
    const [ourPrefixes, theirPrefixes] = [read[1], read[2]].map(outerPrefixes);
    for (const prefix of ['', ...theirPrefixes.keys()]) {
      if ((prefix === '' || ourPrefixes.has(prefix)) && ourPrefixes.get(prefix) !== theirPrefixes.get(prefix))
        return null;
    }
    const [base, ours, theirs] = read.map((original) => new FileText(original));
    const entities = ({ text, topStart }: FileText): string => String(text.slice(0, topStart).match(/<!ENTITY[^>]*/g));
    return entities(ours) === entities(theirs) ? new TextMerge(resources[1], { base, ours, theirs }) : null;
  }

  /** Gives our resource the merged text, in place of any that an earlier run gave it. */
  run(counterparts: Counterparts): void {
    if (this.files.theirs.text !== this.files.base.text)
      replaceOriginal(this.resource, new Run(this.files, counterparts).merged());
  }
}

/** The number that stands for an `xmi:XMI`. */
const WRAPPER = -1;
const POSITION = /(\/@\w+\.)\d+/g;
const EMPTY: Content = { parts: [], closing: '', end: 0 };

/**
 * Text, or a function that may add text and return more tasks. Deferring the call keeps a deep model from overflowing
 * the stack.
 */
type Task = string | (() => readonly Task[] | void);

/** One pass over our file, which copies what they have left alone and merges the elements that they have changed. */
class Run {
  readonly #splicer: Splicer;
  /** By the number of our element: theirs, where that differs from the base. */
  readonly #changed = new Map<number, number>();
  /** Our elements that are in `#changed`, or contain one that is. */
  readonly #affected = new Set<number>();
  /** For the class of each of their elements that contributes text, one of our objects of the corresponding class. */
  readonly #layouts = new Map<Layout, State>();
  readonly #adapted: Three<(text: string) => string>;

  constructor(
    private readonly files: Three<FileText>,
    private readonly counterparts: Counterparts,
  ) {
    const { base, ours, theirs } = files;
    this.#splicer = new Splicer(ours);
    const lineEndOf = ({ text }: FileText): string | undefined => /\r?\n/.exec(text)?.[0];
    const adapter = (file: FileText): ((text: string) => string) => {
      const wanted = lineEndOf(ours);
      return wanted === undefined || wanted === lineEndOf(file)
        ? (text) => text
        : (text) => text.replace(/\r?\n/g, wanted);
    };
    this.#adapted = { base: adapter(base), ours: (text) => text, theirs: adapter(theirs) };

    const { states, documentRoots } = theirs.original;
    for (let number = documentRoots.size; number < states.length;) {
      const [old, end] = [this.#inBase(states[number]), theirs.ends[number]];
      if (old !== undefined && this.#isUnchanged(old, number)) {
        while (theirs.starts[number] < end) number++;
        continue;
      }
      const our = this.#inOurs(states[number]);
      if (our !== undefined) this.#changed.set(our, number);
      for (let each = our ?? -1; each >= 0 && !this.#affected.has(each); each = ours.original.parents[each])
        this.#affected.add(each);
      number++;
    }
  }

  merged(): Original {
    const { base, ours, theirs } = this.files;
    const top = topOf(ours);
    const isWrapped = (file: FileText): number | undefined => (file.original.isWrapped ? WRAPPER : undefined);
    const their = top === WRAPPER ? isWrapped(theirs) : this.#changed.get(top);
    const old = top === WRAPPER ? isWrapped(base) : this.#inBase(ours.original.states[top]);
    const { tag, tasks } = this.#element({ base: old, ours: top, theirs: their }, -1);
    for (const stack = tasks.toReversed(); stack.length > 0;) {
      const task = stack.pop() as Task;
      if (typeof task === 'string') this.#splicer.add(task);
      else for (const each of (task() ?? []).toReversed()) stack.push(each);
    }

    const body = this.#splicer.text;
    const declared = new Set(tag.attributes.map(prefixDeclaredBy));
    const header = theirs.tagAt(theirs.topStart).attributes;
    for (const attribute of header) {
      const prefix = prefixDeclaredBy(attribute);
      if (!prefix || declared.has(prefix) || !(usesPrefix(body, prefix) || usesPrefix(tag.toString(), prefix)))
        continue;
      tag.attributes.splice(tag.attributes.findLastIndex((each) => prefixDeclaredBy(each) !== null) + 1, 0, {
        ...attribute,
        gap: ' ',
      });
    }
    const around = (what: string, cut: (file: FileText) => string): string => {
      const texts = { base: this.#adapted.base(cut(base)), ours: cut(ours), theirs: this.#adapted.theirs(cut(theirs)) };
      return mergeRemarks(what, texts, (name, each) => this.counterparts.join(null, name, each));
    };
    // The declaration says how our bytes are encoded, so it stays.
    const declaration = ({ text }: FileText): string => /^\uFEFF?(<\?xml\s[^>]*>)?/.exec(text)?.[0] ?? '';
    const prolog =
      declaration(ours) + around('prolog', (file) => file.text.slice(declaration(file).length, file.topStart));
    const epilog = around('epilog', (file) =>
      file.text.slice(topOf(file) < 0 ? file.contentOf(WRAPPER).end : file.ends[topOf(file)]),
    );
    const merged = this.#splicer.finish(prolog, tag.toString(), body + epilog, (text) =>
      encoded(text, ours.original.charset),
    );
    learnNames(merged, theirs.original, tag, this.#layouts, this.counterparts);
    return merged;
  }

  /** Positions in the paths of references do not count. They shift with every insertion, and a save puts them right. */
  #isUnchanged(old: number, number: number): boolean {
    const [before, now] = [this.#textOf('base', old), this.#textOf('theirs', number)];
    if (before === now) return true;
    const isLoneTag = now.indexOf('<', 1) < 0 && keptContentOf(this.files.theirs.original.states[number]) === undefined;
    return isLoneTag && before.replace(POSITION, '$1') === now.replace(POSITION, '$1');
  }

  #textOf(side: keyof Three<unknown>, number: number): string {
    const { text, starts, ends } = this.files[side];
    return this.#adapted[side](text.slice(starts[number], ends[number]));
  }

  #inBase(state: State): number | undefined {
    return this.files.base.original.numberOf(this.counterparts.inBase(state) as State);
  }

  #inOurs(state: State): number | undefined {
    return this.files.ours.original.numberOf(this.counterparts.inOurs(state) as State);
  }

  #child(side: 'ours' | 'theirs', number: number, parent: number): Task {
    if (side === 'ours' && !this.#affected.has(number)) return () => this.#splicer.copy(number, parent);
    return () => {
      const theirs = side === 'ours' ? this.#changed.get(number) : number;
      const base = side === 'ours' ? this.#inBase(this.files.ours.original.states[number]) : undefined;
      const { tag, tasks } = this.#element({ base, ours: side === 'ours' ? number : undefined, theirs }, parent);
      this.#splicer.add(tag.toString());
      return tasks;
    };
  }

  /** Opens the merged element of an object, which ours or theirs may lack, and gives what follows its start tag. */
  #element(numbers: Three<number | undefined>, parent: number): { tag: Tag; tasks: Task[] } {
    const { files, counterparts } = this;
    const theirState = files.theirs.original.states[numbers.theirs ?? -1] as State | undefined;
    const state = (files.ours.original.states[numbers.ours ?? -1] ??
      (theirState && counterparts.inOurs(theirState))) as State | undefined;
    const version = (side: keyof Three<unknown>): { tag: Tag; inside: Inside } => {
      const file = files[side];
      const number = numbers.theirs === undefined && side === 'base' ? undefined : numbers[side];
      const adapted = this.#adapted[side];
      const tag = number === undefined ? new Tag('', '') : file.tagAt(number < 0 ? file.topStart : file.starts[number]);
      for (const attribute of tag.attributes) attribute.gap = adapted(attribute.gap);
      const identityOf = ({ number: child }: Part): unknown =>
        side === 'ours' ? file.original.states[child] : counterparts.inOurs(file.original.states[child]);
      return {
        tag,
        inside: { file, content: number === undefined ? EMPTY : file.contentOf(number), adapted, identityOf },
      };
    };
    const [base, ours, theirs] = [version('base'), version('ours'), version('theirs')];
    const join: Join = (what, texts) => counterparts.join(state ?? null, what, texts);
    const isNamed = (name: string): boolean =>
      [files.base, files.ours, files.theirs].some((file, i) => {
        const holder = file.original.states[[numbers.base, numbers.ours, numbers.theirs][i] ?? -1] as State | undefined;
        return (
          holder !== undefined && (name === '<' ? file.textSlotOf(holder.layout) : file.slotNamed(holder.layout, name))
        );
      });
    if (state && theirState) this.#layouts.set(theirState.layout, state);

    const { tag } = numbers.ours === undefined ? theirs : ours;
    const ourTag = ours.tag.toString();
    const isTop = (side: keyof Three<unknown>): boolean => numbers[side] === topOf(files[side]);
    const owner = (attribute: Attribute, isRemoved: boolean): 'model' | 'text' | 'ours' => {
      const role = files.theirs.roleOf(attribute);
      // A save drops a prefix once nothing uses it.
      if (role === 'header') return isRemoved || isTop('ours') !== isTop('theirs') ? 'ours' : 'model';
      if (role === 'type') return theirs.tag.name === tag.name && isTop('ours') === isTop('theirs') ? 'model' : 'ours';
      return role === 'id' || isNamed(attribute.name) ? 'model' : 'text';
    };
    if (numbers.ours !== undefined && numbers.theirs !== undefined)
      mergeTag({ base: base.tag, ours: tag, theirs: theirs.tag }, owner, join);
    const entries = mergeContent(
      { base: base.inside, ours: ours.inside, theirs: theirs.inside },
      {
        join,
        isValue: ({ name }) => isNamed(`<${name}`),
        isNew: ({ number }) => {
          const added = counterparts.inOurs(files.theirs.original.states[number]);
          return added !== undefined && files.ours.original.numberOf(added) === undefined;
        },
      },
    );
    const [oldEnd, ourEnd, theirEnd] = [base, ours, theirs].map(({ inside }) => inside.adapted(inside.content.closing));
    let closing = mergeRemarks('closing', { base: oldEnd, ours: ourEnd, theirs: theirEnd }, join);
    const hasOtherParts = theirs.inside.content.parts.length > 0;
    if (entries.length > 0) closing ||= ourEnd || theirEnd;
    // White space that was only there for children is removed with them.
    else if (closing.trim() === '' && hasOtherParts) closing = ourEnd;
    const isEmpty =
      numbers.theirs !== undefined && !hasOtherParts && tag.isEmpty === base.tag.isEmpty
        ? theirs.tag.isEmpty
        : tag.isEmpty;
    tag.isEmpty = isEmpty && entries.length === 0 && closing === '';

    const hasOtherContent =
      entries.length !== ours.inside.content.parts.length ||
      entries.some(({ body }) => typeof body === 'string' || body.side === 'theirs');
    const number = state === undefined ? -1 : this.#splicer.open(state, parent, numbers.ours ?? -1);
    if (number >= 0 && (hasOtherContent || tag.toString() !== ourTag))
      this.#splicer.doubt(number, this.#intact(numbers));
    if (state === undefined && hasOtherContent) this.#splicer.doubtRoots();
    const tasks: Task[] = [];
    for (const { lead, body, trail } of entries)
      tasks.push(lead, typeof body === 'string' ? body : this.#child(body.side, body.number, number), trail);
    if (!tag.isEmpty) tasks.push(closing, `</${tag.name}>`);
    if (number >= 0) tasks.push(() => this.#splicer.close(number));
    return { tag, tasks };
  }

  /** The features that both sides spell alike in an element. A save must leave those, as they may hold illegal values. */
  #intact({ ours, theirs }: Three<number | undefined>): string[] {
    if (ours === undefined || theirs === undefined) return [];
    const their = spellingsIn(this.files.theirs, theirs, this.#adapted.theirs);
    const our = spellingsIn(this.files.ours, ours, this.#adapted.ours);
    return [...our.keys()].filter((name) => our.get(name) === their.get(name));
  }
}

/** The text of the values and references in an object's element, by the names of their features. */
function spellingsIn(file: FileText, number: number, adapted: (text: string) => string): Map<string, string> {
  const spellings = new Map<string, string>();
  const note = (name: string, text: string): void => {
    const slot = file.slotNamed(file.original.states[number].layout, name);
    if (slot?.kind === 'stored' && !slot.containment && !slot.isFeatureMap)
      spellings.set(slot.name, (spellings.get(slot.name) ?? '') + adapted(text));
  };
  for (const { name, raw } of file.tagAt(file.starts[number]).attributes) note(name, raw);
  for (const { name, start, end } of file.contentOf(number).parts) note(`<${name}`, file.text.slice(start, end));
  return spellings;
}

/** The number of the outermost element. */
function topOf({ original }: FileText): number {
  return original.isWrapped || original.states.length === original.documentRoots.size
    ? WRAPPER
    : original.documentRoots.size;
}
