import {
  type DynamicEObject,
  type EObject,
  formatProblem,
  type ModelDiagnostic,
  Resource,
  type ValidateOptions,
} from '@emfkit/ecore';
import { checkOptions, describeValue } from '@emfkit/ecore/internal';
import { type State, stateOf } from '@emfkit/ecore/internal/storage';
import { TextMerge } from '@emfkit/ecore-xmi/internal';
import { identify } from '../matching/identities.js';
import { mergeLines } from '../rules/lines.js';
import { type Changed, reconcile } from '../rules/reconcile.js';
import { type Side, SIDES, type Three } from '../rules/revision.js';
import { changedObjects } from '../versions/changed.js';
import { CompareError } from '../versions/compare-error.js';
import { liveObject } from '../versions/live-values.js';
import { obstaclesAmong } from '../versions/obstacles.js';
import { Reader } from '../versions/reader.js';
import { versionsOf } from '../versions/versions-of.js';
import {
  type Account,
  accountOf,
  accountOfComment,
  accountOfStranded,
  accountOfText,
  type Conflict,
} from './conflict.js';
import { NewFindings } from './findings.js';
import { newComments, type Stranded, strandedChanges } from './left-behind.js';
import { ModelWriter } from './model-writer.js';
import { Translator } from './translator.js';

/** The three versions of one file. They may be in one resource set or in several. */
export interface MergeFile {
  /** What both sides started from. Null if the file is new. */
  readonly base: Resource | null;
  /** Our version, which the merge edits. If we do not have the file, pass an empty resource. */
  readonly ours: Resource;
  /** Their version, or null if they do not have the file. */
  readonly theirs: Resource | null;
}

/** How to merge. */
export interface MergeOptions {
  /** Resolves every conflict in favour of one side. The conflicts are still reported. */
  readonly prefer?: Side;
  /** The options for the validation that produces `findings`, or `false` to skip it. */
  readonly validate?: ValidateOptions | false;
}

/** What a merge has found. */
export interface MergeResult {
  /** The conflicts, which are the same if the sides are swapped. They stay in the list after they are settled. */
  readonly conflicts: readonly Conflict[];
  /**
   * The findings of validation in the merged model that neither side had. Settling a conflict brings them up to date.
   */
  readonly findings: readonly ModelDiagnostic[];
  /**
   * The object of the merged model that corresponds to an object of any of the three versions, or null if there is
   * none.
   */
  counterpartOf(object: EObject): DynamicEObject | null;
}

/**
 * Merges their changes since the base into our version, in one edit. Pass several files to follow references and moves
 * between them. Leave `base` and `theirs` as they are for as long as conflicts may be settled. Throws a `CompareError`,
 * with nothing changed, if the versions cannot be compared or if one has errors that would hide a change.
 */
export function merge(files: MergeFile | Iterable<MergeFile>, options: MergeOptions = {}): MergeResult {
  checkOptions('merge', options, { prefer: 'string', validate: 'any' });
  if (options.prefer !== undefined) checkSide(options.prefer);
  const all = typeof files === 'object' && files !== null && Symbol.iterator in files ? [...files] : [files];
  if (all.length === 0 || all.some((file) => !(file?.ours instanceof Resource)))
    throw new TypeError('merge takes { base, ours, theirs }, or a list of those, and ours must be a resource.');
  return new Merge(all, options);
}

function checkSide(side: Side): void {
  if (!SIDES.includes(side)) throw new TypeError(`A side is 'ours' or 'theirs', not ${describeValue(side)}.`);
}

/** Refuses versions that lack a part of their files. */
function checkComplete(files: readonly MergeFile[]): void {
  const problems = files.flatMap(({ base, ours, theirs }) =>
    // An empty resource stands for a file that we lack.
    obstaclesAmong([ours, theirs, base].flatMap((each) => (each?.contents.length || each?.errors.length ? each : []))),
  );
  if (problems.length === 0) return;
  const message = `A version has something that could not be read, and a merge would lose it: ${formatProblem(problems[0])}`;
  throw new CompareError('incomplete', message, problems);
}

/** To settle a conflict, it runs the rules again and makes the edits by which the two outcomes differ. */
class Merge implements MergeResult {
  readonly conflicts: Conflict[] = [];
  readonly #readers: Three<Reader>;
  readonly #changed: Changed;
  readonly #translator: Translator;
  readonly #writer: ModelWriter;
  readonly #texts: readonly (TextMerge | null)[];
  readonly #stranded: readonly Stranded[];
  readonly #validation: NewFindings | null;
  readonly #prefer: Side | null;
  /** By the key of each conflict. */
  readonly #choices = new Map<string, Side | null>();
  #findings: readonly ModelDiagnostic[] | null = null;

  constructor(files: readonly MergeFile[], { prefer, validate = {} }: MergeOptions) {
    const present = (name: 'base' | Side): Resource[] =>
      files.map((file) => (file[name] === null ? new Resource(file.ours.uri) : file[name]));
    const [ours, base, theirs] = versionsOf('merge', present('ours'), present('base'), present('theirs'));
    checkComplete(files);
    const identities = identify({ base, ours, theirs });
    this.#texts = files.map((file) => file.base && file.theirs && TextMerge.of(file.base, file.ours, file.theirs));
    const mergesText = this.#texts.some((text) => text !== null);
    const readers = (this.#readers = {
      base: new Reader(base, identities.base, identities.count, mergesText),
      ours: new Reader(ours, identities.ours, identities.count, mergesText),
      theirs: new Reader(theirs, identities.theirs, identities.count, mergesText),
    });
    this.#changed = {
      ours: changedObjects(readers.base, readers.ours),
      theirs: changedObjects(readers.base, readers.theirs),
    };
    this.#validation = validate === false ? null : new NewFindings(readers.ours, readers.theirs, validate);
    this.#translator = new Translator(ours.resources);
    this.#writer = new ModelWriter(readers.ours, readers.theirs, this.#translator);
    this.#prefer = prefer ?? null;
    this.#stranded = strandedChanges(readers);
    const lost = files.map(({ base, ours, theirs }, file) =>
      theirs && this.#texts[file] === null ? newComments(base, ours, theirs) : [],
    );
    this.#run();
    files.forEach(({ ours }, file) => {
      for (const comment of lost[file])
        this.#choose(`comment ${file} ${comment}`, () => accountOfComment(ours, comment));
    });
  }

  get findings(): readonly ModelDiagnostic[] {
    return (this.#findings ??= this.#validation?.find() ?? []);
  }

  readonly counterpartOf = (object: EObject): DynamicEObject | null => liveObject(this.#inOurs(stateOf(object)));

  #identityOf(state: State): number {
    const { base, ours, theirs } = this.#readers;
    return theirs.identityOf(state) ?? base.identityOf(state) ?? ours.identityOf(state) ?? -1;
  }

  #inOurs(state: State): State | undefined {
    const object = this.#identityOf(state);
    return this.#writer.has(object) ? this.#writer.stateOf(object) : undefined;
  }

  #run(): void {
    const readers = this.#readers;
    const outcome = reconcile(readers, this.#changed, (clash) => {
      const key = `${clash.kind} ${clash.object} ${clash.feature} ${clash.kind === 'add' && clash.cause?.object}`;
      return this.#choose(key, () => accountOf(clash, readers));
    });
    this.#writer.write(outcome, () => {
      this.#findings = null;
      this.#texts.forEach((text, file) => text && this.#mergeText(text, file));
    });
    for (const change of this.#stranded) {
      const object = this.#writer.has(change.object) ? liveObject(this.#writer.stateOf(change.object)) : null;
      const resource = object?.eResource();
      if (object && resource && resource !== readers.ours.version.resources[change.file])
        this.#choose(`stranded ${change.side} ${change.object}`, () => accountOfStranded(resource, object, change));
    }
  }

  #mergeText(text: TextMerge, file: number): void {
    const { base, ours } = this.#readers;
    text.run({
      inBase: (theirs) => base.stateOf(this.#identityOf(theirs)),
      inOurs: (theirs) => this.#inOurs(theirs),
      eClass: (theirs) => this.#translator.eClass(theirs),
      feature: (state, theirs) => this.#translator.feature(state, theirs),
      join: (state, what, texts) => {
        const isWhole = texts.base !== undefined && texts.ours !== undefined && texts.theirs !== undefined;
        const merged = isWhole ? mergeLines(texts.base, texts.ours, texts.theirs) : null;
        const key = `text ${file} ${state && this.#identityOf(state)} ${what}`;
        return merged ?? texts[this.#choose(key, () => accountOfText(ours.version.resources[file], state, texts))];
      },
    });
  }

  /** The side that wins a conflict. The first call for a key reports the conflict. */
  #choose(key: string, account: () => Account): Side {
    const choices = this.#choices;
    if (!choices.has(key)) {
      choices.set(key, this.#prefer);
      const settle = (side: Side): void => this.#settle(key, side);
      this.conflicts.push({
        ...account(),
        get settled() {
          return choices.get(key) ?? null;
        },
        settle,
      });
    }
    return choices.get(key) ?? 'ours';
  }

  #settle(key: string, side: Side): void {
    checkSide(side);
    const old = this.#choices.get(key) ?? null;
    this.#choices.set(key, side);
    try {
      if (side !== (old ?? 'ours')) this.#run();
    } catch (error) {
      this.#choices.set(key, old);
      throw error;
    }
  }
}
