import { type EClass, Ecore, type EStructuralFeature, isClass, ResourceSet } from '@emfkit/ecore';
import type { PatchClass, PatchFeature, PatchKeys } from '@emfkit/ecore-change';
import {
  definesModels,
  isEcoreClass,
  isPatched,
  nameOfClass,
  nameOfFeature,
  Vocabulary,
} from '@emfkit/ecore-change/internal';
import { ModelBuilder } from '@emfkit/ecore/internal/formats';
import { CONTENTS, type Layout, layoutOf, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { labelSlotOf } from '@emfkit/edit/internal';
import {
  Builder,
  FILE,
  Keys,
  type Meanings,
  modelOptions,
  nameOfText,
  ROOTS,
  type StoredObject,
  targetOf,
  textOfName,
} from '@emfkit/repository/internal';
import { among } from '../database/sql.js';
import type { Head } from '../store/head.js';
import { dataIn, type ObjectRow, valueIn } from '../store/rows.js';
import { invalid } from './refusals.js';

/** A class, as rows name it. */
export class Kind {
  readonly #features = new Map<string, Feature>();
  readonly #keyed = new Map<string, Feature>();
  #label: Feature | null | undefined;

  constructor(
    private readonly metamodel: Metamodel,
    readonly text: string,
    /** An instance that has no values, for the checks that need one. Null for the kind of files. */
    readonly sample: State | null,
  ) {
    if (sample === null) this.#features.set(ROOTS, { text: ROOTS, slot: CONTENTS });
  }

  get layout(): Layout {
    return (this.sample as State).layout;
  }

  get name(): string {
    return this.sample?.layout.eClass.name ?? 'file';
  }

  /** The attribute that names its instances. */
  get label(): Feature | null {
    if (this.#label !== undefined) return this.#label;
    const slot = this.sample && labelSlotOf(this.layout);
    return (this.#label = slot ? this.featureFor(slot) : null);
  }

  /** The features that rows have values of. */
  get features(): Feature[] {
    return this.layout.slots.filter(isPatched).map((slot) => this.featureFor(slot));
  }

  /** Throws if it has no such feature. */
  feature(name: PatchFeature): Feature {
    const key = typeof name === 'object' && 'key' in name ? name.key : null;
    if (key !== null) return this.#keyed.get(key) ?? (this.#keyed.set(key, this.#find(name)).get(key) as Feature);
    const text = typeof name === 'string' && /^[={]/.test(name) ? JSON.stringify(name) : textOfName(name);
    return this.#features.get(text) ?? (this.#features.set(text, this.#find(name)).get(text) as Feature);
  }

  #find(name: PatchFeature): Feature {
    return this.featureFor(this.metamodel.vocabulary.slot(this.sample as State, name));
  }

  featureFor(slot: Slot): Feature {
    return { text: textOfName(this.nameOf(slot.feature)), slot };
  }

  nameOf(feature: EStructuralFeature): PatchFeature {
    return nameOfFeature(this.sample as State, feature, this.metamodel.keys);
  }
}

/** A feature of one class. */
export interface Feature {
  readonly text: string;
  readonly slot: Slot;
}

/** All packages of one revision, as live objects. They are all that the server needs in memory to judge a commit. */
export class Metamodel implements Meanings {
  readonly models = new ResourceSet(modelOptions());
  readonly keys: PatchKeys;
  readonly vocabulary: Vocabulary;
  readonly #kinds = new Map<string, Kind>([[FILE, new Kind(this, FILE, null)]]);
  #definingFiles: ReadonlySet<string> | undefined;

  static async read(head: Head): Promise<Metamodel> {
    const defining = Ecore.ePackage.eClassifiers
      .filter(isClass)
      .map((each) => nameOfClass(each) as string)
      .filter(definesModels);
    const objects = new Map<string, StoredObject>();
    const files = new Map<string, string>();
    let rows = await head.objects(among('class', defining));
    // Next come their annotations, and then the details of those annotations.
    while (rows.length > 0) {
      for (const row of rows) objects.set(row.key, { ...row, id: null, values: dataIn(row) });
      for (const row of rows) files.set(row.key, row.file);
      const references = await head.referencesWith(
        'source',
        rows.map(({ key }) => key),
      );
      for (const row of references)
        ((objects.get(row.source) as StoredObject).values[row.feature] ??= []).push(valueIn(row));
      const parts = references.filter(
        ({ feature, target }) => /^(eAnnotations|details)$/.test(feature) && !objects.has(target),
      );
      await head.fetch(parts.map(({ target }) => target));
      rows = parts
        .flatMap(({ target }): ObjectRow[] => [head.object(target) ?? []].flat())
        .filter((row) => isEcoreClass(row.class));
    }
    return new Metamodel(objects, files);
  }

  constructor(
    /** The objects of the metamodel, by key. References to other objects are left out. */
    readonly objects: ReadonlyMap<string, StoredObject> = new Map(),
    readonly files: ReadonlyMap<string, string> = new Map(),
  ) {
    const keys = new Keys(this.models);
    this.keys = { keyOf: (object) => keys.knownKeyOf(object), objectWith: (key) => keys.objectWith(key) };
    this.vocabulary = new Vocabulary(this.models, () => [], this.keys);
    if (objects.size === 0) return;
    const forest = this.#forestOf(objects);
    const builder = new Builder(this.models, keys, forest);
    const packages = builder.buildMetamodels();
    const roots = forest.map(({ key }) => builder.stateOf(key) as State).filter(({ container }) => container === null);
    this.models.createResource('memory:/metamodels').contents.addAll(roots.map(({ object }) => object));
    for (const each of packages)
      if (each.eContainer() !== null && each.eSuperPackage === null) this.models.packages.add(each);
  }

  /** Throws if there is no such class. */
  kind(name: PatchClass): Kind {
    return this.#kindFor(
      typeof name === 'string' && /^[={]/.test(name) ? JSON.stringify(name) : textOfName(name),
      name,
    );
  }

  /** The class of a row. */
  kindOf(text: string): Kind {
    return this.#kinds.get(text) ?? this.#kindFor(text, nameOfText(text));
  }

  /** The classes that it defines. */
  get kinds(): Kind[] {
    return [...this.objects.keys()].filter((key) => this.classNamed({ key })).map((key) => this.kind({ key }));
  }

  /** The paths of the files that define something. Other files may have annotations. */
  get definingFiles(): ReadonlySet<string> {
    const defining = (): StoredObject[] => [...this.objects.values()].filter((each) => definesModels(each.class));
    return (this.#definingFiles ??= new Set(defining().map(({ key }) => this.files.get(key) as string)));
  }

  /** The name of a classifier, or the name of a feature or literal qualified with that of its owner. */
  nameOf(key: string): string | undefined {
    const found = this.keys.objectWith(key);
    if (!Ecore.ENamedElement.isInstance(found)) return undefined;
    const owner = found.eContainer();
    return Ecore.EClassifier.isInstance(owner) ? `${owner.name}.${found.name}` : found.name;
  }

  classNamed(name: PatchClass): EClass | undefined {
    const found = this.keys.objectWith((name as { key?: string }).key ?? '');
    return Ecore.EClass.isInstance(found) ? found : undefined;
  }

  featureNamed(name: PatchFeature): EStructuralFeature | undefined {
    const found = this.keys.objectWith((name as { key?: string }).key ?? '');
    return Ecore.EStructuralFeature.isInstance(found) ? found : undefined;
  }

  #kindFor(text: string, name: PatchClass): Kind {
    let kind = this.#kinds.get(text);
    if (kind === undefined) {
      const eClass = this.vocabulary.eClass(name);
      const own = nameOfClass(eClass, this.keys);
      // The prefix of an unknown class is that of its own file.
      const canonical =
        typeof name === 'object' && 'prefix' in name ? { ...(own as object), prefix: name.prefix } : own;
      kind = new Kind(this, textOfName(canonical as PatchClass), new ModelBuilder().create(layoutOf(eClass)));
      this.#kinds.set(text, kind);
    }
    return kind;
  }

  /** A commit's metamodel is built before its containments are checked, so they may still have a cycle. */
  #forestOf(objects: ReadonlyMap<string, StoredObject>): StoredObject[] {
    const childrenOf = ({ class: name, values }: StoredObject): string[] =>
      Object.keys(values)
        .filter((feature) => this.kindOf(name).feature(feature).slot.containment)
        .flatMap((feature) => values[feature].flatMap((value) => targetOf(value) ?? []));
    const children = new Set([...objects.values()].flatMap(childrenOf));
    const reached = new Set([...objects.keys()].filter((key) => !children.has(key)));
    for (const key of reached) {
      for (const child of childrenOf(objects.get(key) as StoredObject)) {
        if (reached.has(child)) invalid('it puts a part of a metamodel in two places');
        if (objects.has(child)) reached.add(child);
      }
    }
    return [...reached].map((key) => {
      const { values, ...rest } = objects.get(key) as StoredObject;
      const inside = Object.entries(values).map(([feature, list]) => [
        feature,
        list.filter((value) => reached.has(targetOf(value) ?? key)),
      ]);
      return { ...rest, values: Object.fromEntries(inside) as StoredObject['values'] };
    });
  }
}
