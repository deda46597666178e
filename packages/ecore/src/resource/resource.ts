import { createNotification } from '@emfkit/common-notify';
import { type EList, type TreeIterator, URI } from '@emfkit/common-util';
import { STATE } from '../basics/state-key.js';
import { edits, runEdit } from '../change/edit.js';
import { END, insertValues, removeValues } from '../change/list-edits.js';
import { DiscardStep } from '../change/place-steps.js';
import { IDStep } from '../change/value-steps.js';
import { type Change, watch } from '../change/watchers.js';
import { listOf } from '../objects/lists.js';
import { ContentIterator } from '../objects/navigation.js';
import { Observable } from '../objects/observable.js';
import type { LoadOptions } from '../resource-set/loading.js';
import type { ResourceSet } from '../resource-set/resource-set.js';
import { storedIn } from '../store/contents.js';
import { itemsOf } from '../store/items.js';
import { HOLDER_LAYOUT } from '../store/layout.js';
import { CONTENTS, RESOURCES } from '../store/slot.js';
import { State, stateOf } from '../store/state.js';
import { loaderOf, requireObject } from '../store/unloaded.js';
import type { DynamicEObject, EObject } from '../types/e-object.js';
import { checkOptions } from '../basics/options.js';
import { digestOf, fileStamps, type PreparedReload, saveGuards } from './file-stamps.js';
import type { DocumentTraits, Format, ParsedDocument } from './format.js';
import { objectAtPath, pathOf } from './fragments.js';
import { generateIDs } from './generated-ids.js';
import { IDIndex, idOf } from './id-index.js';
import { NameIndex, nameIndexes } from './name-index.js';
import { IOError, type SourceLocation, type Problem, SaveError } from './problems.js';
import { SavedPlaces } from './saved-places.js';
import { setHooks } from './set-hooks.js';

/** How to write a resource. */
export interface SaveOptions {
  /** The format to write. By default, the one that claims the extension, or else the one that read the file. */
  readonly format?: Format;
  /** Writes a copy to this location, with references relative to it. The resource keeps its own URI. */
  readonly to?: URI | URL | string;
  /**
   * Saves even if part of the file would be lost: when it was loaded with errors, or has content that only another
   * format can hold.
   */
  readonly force?: boolean;
  /** Aborting before the file is replaced leaves it as it was. */
  readonly signal?: AbortSignal;
}

/** What a resource keeps of the file that it was read from. */
interface Origin extends Omit<ParsedDocument, 'roots' | 'references'> {
  readonly format: Format;
  readonly uri: URI;
  readonly isWhole?: boolean;
}

/** One file of a model in memory, with its root objects. A resource set loads and creates resources. */
export class Resource extends Observable {
  #uri: URI;
  #isLoaded = true;
  #isModified = false;
  #origin: Origin | null = null;
  #stopTracking: (() => void) | null = null;
  #stopGenerating: (() => void) | null = null;
  /** What the format wants done when its objects leave. */
  #onDetach: (() => void) | undefined;
  readonly #ids: IDIndex;

  /** Makes a resource that is in no resource set. Unlike `createResource`, it treats a path as a relative URI. */
  constructor(uri: URI | URL | string) {
    super();
    this[STATE] = new State(this, HOLDER_LAYOUT);
    this.#uri = uri instanceof URI ? uri : URI.parse(uri.toString());
    this.#ids = new IDIndex(this[STATE]);
  }

  /**
   * Where the resource is saved, and the URI in references to its objects. It cannot be set to the URI of another
   * resource in the same set.
   */
  get uri(): URI {
    return this.#uri;
  }

  set uri(value: URI | URL | string) {
    const old = this.#uri;
    const uri = this.resourceSet?.toURI(value) ?? URI.parse(value.toString());
    if (!uri.equals(old)) this.resourceSet?.checkFree(uri, this);
    this.#uri = uri;
    edits.count++;
    for (let view = this[STATE].container?.views; view; view = view.next)
      if (view.slot === RESOURCES) view.changed('values');
    this.#tell('uri', old, this.#uri, old.equals(this.#uri));
  }

  /** The set whose `resources` hold it, or null. */
  get resourceSet(): ResourceSet | null {
    return (this[STATE].container?.notifier ?? null) as ResourceSet | null;
  }

  /** The roots. An object in a containment that resolves proxies stays there when it becomes a root. */
  get contents(): EList<DynamicEObject> {
    return listOf(this[STATE], CONTENTS);
  }

  /** False between `unload` and the next load. */
  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** Whether it has unsaved changes. A load or save clears it. Edits set it only while `tracksModification` is on. */
  get isModified(): boolean {
    return this.#isModified;
  }

  set isModified(value: boolean) {
    if (value === this.#isModified) return;
    this.#isModified = value;
    this.#tell('isModified', !value, value);
  }

  /** While this is on, each edit of something that is saved sets `isModified`. It is off at first. */
  get tracksModification(): boolean {
    return this.#stopTracking !== null;
  }

  set tracksModification(value: boolean) {
    this.#stopTracking?.();
    this.#stopTracking = value ? watch(this[STATE], { after: (change) => this.#track(change) }) : null;
  }

  /** While this is on, each object that is in the resource or enters it gets a UUID, unless it has an `xmi:id`. */
  get generatesIDs(): boolean {
    return this.#stopGenerating !== null;
  }

  set generatesIDs(value: boolean) {
    this.#stopGenerating?.();
    this.#stopGenerating = value ? generateIDs(this[STATE], this.#roots) : null;
    this.#ids.clear();
  }

  /** The errors that a lenient load found in the file. */
  get errors(): readonly Problem[] {
    return this.#origin?.problems.filter((problem) => problem.severity === 'error') ?? [];
  }

  /** The warnings of the load, and those about content that a save drops. */
  get warnings(): readonly Problem[] {
    return this.#origin?.problems.filter((problem) => problem.severity === 'warning') ?? [];
  }

  /** The roots and all that they contain, depth first. */
  allContents(): TreeIterator<DynamicEObject> {
    return new ContentIterator((itemsOf(storedIn(this[STATE], CONTENTS)) as EObject[]).map(stateOf));
  }

  /** The object with an id, or at a path. */
  getEObject(fragment: string): DynamicEObject | null {
    const named = nameIndexes.get(this[STATE])?.find(fragment);
    if (named !== undefined) return named.object;
    // Some tools append a hint between question marks.
    const plain = fragment.endsWith('?') ? fragment.replace(/(?<=.)\?[^?]*\?$/, '') : fragment;
    if (plain.startsWith('/')) return objectAtPath(storedIn(this[STATE], CONTENTS), plain);
    const found = this.#ids.find(plain);
    if (found === null) loaderOf(this[STATE])?.requireContents(this[STATE]);
    return found?.object ?? null;
  }

  /**
   * What a reference to an object says after the `#`: its `xmi:id`, its ID attribute or its path.
   * As in EMF, the path of an object in another resource is `/-1`.
   */
  getURIFragment(object: EObject): string {
    const state = requireObject(stateOf(object));
    return nameIndexes.get(this[STATE])?.nameOf(state) ?? idOf(state) ?? pathOf(this[STATE], state);
  }

  /** An object's `xmi:id`. */
  getID(object: EObject): string | null {
    return requireObject(stateOf(object)).extras?.id ?? null;
  }

  /** Gives an object an `xmi:id`, which it keeps wherever it moves, or takes it away. */
  setID(object: EObject, id: string | null): void {
    if (id !== null && (typeof id !== 'string' || id === ''))
      throw new TypeError('An id must be a text that is not empty, or null.');
    runEdit((edit) => edit.perform(new IDStep(stateOf(object), this.getID(object), id)));
  }

  /** The position of an object in the file, if the file was loaded with `locations`. */
  locationOf(object: EObject): SourceLocation | undefined {
    return this.#origin?.locationOf?.(object);
  }

  /** The bytes that `save` would write. Throws a `SaveError` if they would not hold everything. */
  serialize(options: SaveOptions = {}): Uint8Array<ArrayBuffer> {
    const set = this.resourceSet;
    const uri = this.#target(options);
    const origin = this.#origin;
    loaderOf(this[STATE])?.requireFile(this[STATE]);
    const keepsExtension = origin?.uri.fileExtension === uri.fileExtension;
    const format = options.format ?? (keepsExtension ? origin.format : set?.formatFor(uri, origin?.format));
    if (format === undefined) throw new IOError('noFormat', uri, 'The resource is in no resource set. Pass a format.');

    const isSameFormat = origin?.format.name === format.name;
    const unread = origin?.isWhole && origin.format === format ? [] : this.errors;
    const leftOut = isSameFormat ? [] : (origin?.exclusive ?? []);
    const losses = [...unread, ...leftOut.filter(({ severity }) => severity === 'error')];
    if (!this.#isLoaded && this.#roots.length === 0)
      losses.push(this.#problem('unloaded', 'The resource is not loaded.'));
    if (losses.length > 0 && !options.force) {
      throw new SaveError([
        this.#problem('incomplete', 'Saving would lose content. Pass force to accept that.'),
        ...losses,
      ]);
    }
    const bytes = format.write(this, {
      uri,
      timeZone: set?.timeZone ?? 'UTC',
      details: isSameFormat ? origin.details : undefined,
    });
    const news = leftOut.filter((each) => each.severity === 'warning' && !origin?.problems.includes(each));
    if (origin !== null && news.length > 0) this.#origin = { ...origin, problems: [...origin.problems, ...news] };
    // No format writes to shared memory. Saying so lets the bytes go into a Blob or a request.
    return bytes as Uint8Array<ArrayBuffer>;
  }

  /** Replaces the file, as a whole or not at all. */
  async save(options: SaveOptions = {}): Promise<void> {
    const uri = this.#target(options);
    const hooks = setHooks.get(this.#requireSet());
    await (hooks?.save && uri === this.#uri ? hooks.save(this, options) : this.write(this.serialize(options), options));
  }

  /** @internal The second half of `save`. */
  async write(bytes: Uint8Array, options: SaveOptions): Promise<void> {
    const uri = this.#target(options);
    const set = this.#requireSet();
    // Cleared before the wait, so that an edit made meanwhile sets it again.
    const wasModified = this.#isModified;
    if (uri === this.#uri) this.isModified = false;
    const isOwnFile = uri === this.#uri;
    const guard = isOwnFile ? saveGuards.get(set) : undefined;
    const write = async (): Promise<void> => {
      await set.write(uri, bytes, options);
      if (isOwnFile) fileStamps.set(this, { uri, digest: digestOf(bytes) });
    };
    try {
      await (guard ? guard(this, write) : write());
    } catch (error) {
      if (wasModified) this.isModified = true;
      throw error;
    }
  }

  /**
   * Reads the file again. The old objects become proxies, but only once the new ones are parsed. Editing an old object
   * changes nothing in the resource; `resourceSet.getEObject(old.eProxyURI())` gives its replacement.
   */
  async reload(options: LoadOptions = {}): Promise<void> {
    await this.#requireSet()
      .loading({ ...this.#asBefore, ...options })
      .run(this.#uri, this);
  }

  /** Empties the resource. Its objects become proxies, so that references to them resolve again after a load. */
  unload(): void {
    if (!this.#isLoaded && this.#roots.length === 0) return;
    const state = this[STATE];
    const fragments = SavedPlaces.fragmentsOnUnload(state);
    this.#ids.clear();
    const all = this.#roots.map((_, position) => position);
    runEdit((edit) => {
      if (all.length > 0) removeValues(edit, state, CONTENTS, all);
      edit.onMade = () => {
        // These are not steps of the edit, since its watchers only need to know about the roots.
        for (const [each, fragment] of fragments) new DiscardStep(each, this.#uri.appendFragment(fragment)).apply();
      };
    }, 'unload');
    this.#detach();
    SavedPlaces.forget(this);
    this.resourceSet?.bindings.unloaded(this);
    this.#origin &&= { ...this.#origin, problems: [], locationOf: undefined };
    this.isModified = false;
    this.#setLoaded(false);
  }

  override toString(): string {
    return `Resource ${this.#uri.toString()}`;
  }

  /** @internal */
  prepareReload(bytes: Uint8Array, options: LoadOptions): Promise<PreparedReload> {
    return this.#requireSet()
      .loading({ ...this.#asBefore, ...options })
      .prepare(this, bytes);
  }

  /** @internal Takes what a format has read in place of the present content. */
  attach(format: Format, document: ParsedDocument & DocumentTraits, onMade: () => void): void {
    const { roots, problems, locationOf, details, exclusive, isWhole, fragmentSyntax, onAttach } = document;
    if (this.#roots.length > 0) this.unload();
    this.#detach();
    this.#origin = { format, uri: this.#uri, problems, locationOf, details, exclusive, isWhole };
    if (fragmentSyntax) nameIndexes.set(this[STATE], new NameIndex(this[STATE], fragmentSyntax));
    if (roots.length > 0) runEdit((edit) => insertValues(edit, this[STATE], CONTENTS, END, roots), 'load');
    this.#onDetach = onAttach?.(this);
    onMade();
    this.isModified = false;
    this.#setLoaded(true);
  }

  #detach(): void {
    this.#onDetach?.();
    this.#onDetach = undefined;
    nameIndexes.get(this[STATE])?.clear();
    nameIndexes.delete(this[STATE]);
  }

  get #roots(): readonly EObject[] {
    return itemsOf(this[STATE].get(CONTENTS)) as readonly EObject[];
  }

  get #asBefore(): LoadOptions {
    return { format: this.#origin?.format, locations: this.#origin?.locationOf !== undefined };
  }

  /** Where a save goes. A mistake in the options must not make it overwrite the resource's own file. */
  #target(options: SaveOptions): URI {
    checkOptions('save', options, { format: 'object', to: 'any', force: 'boolean', signal: 'object' });
    if ('write' in options) throw new TypeError('save takes a format as an option, as in { format: json }.');
    const { to } = options;
    const uri = to === undefined ? this.#uri : this.#requireSet().toURI(to);
    return uri.equals(this.#uri) ? this.#uri : uri;
  }

  #requireSet(): ResourceSet {
    const set = this.resourceSet;
    if (set === null) throw new IOError('noHandler', this.#uri, 'The resource is in no resource set.');
    return set;
  }

  #problem(code: string, message: string): Problem {
    return { severity: 'error', code, message, uri: this.#uri, line: 0, column: 0 };
  }

  #setLoaded(value: boolean): void {
    if (value === this.#isLoaded) return;
    this.#isLoaded = value;
    this.#tell('isLoaded', !value, value);
  }

  #track({ cause, steps }: Change): void {
    if (cause === 'edit' && steps.some((step) => !step.isTouch && step.slot?.feature?.transient !== true))
      this.isModified = true;
  }

  #tell(property: string, oldValue: unknown, newValue: unknown, isTouch = false): void {
    this.eNotify(
      createNotification({ kind: 'set', notifier: this, property, oldValue, newValue, wasSet: true, isTouch }),
    );
  }
}
