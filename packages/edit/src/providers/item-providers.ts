import {
  type DynamicEObject,
  type EClass,
  Ecore,
  type EObject,
  type EStructuralFeature,
  isEObject,
  type ModelNotifier,
  Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { checkOptions, hierarchyOf, mapHolding, perMetamodelVersion, valuesOfFeature } from '@emfkit/ecore/internal';
import { isEntry } from '../commands/arguments.js';
import { Scopes } from '../scopes/scopes.js';
import { ChildrenStore } from './children-store.js';
import { type Customization, customized } from './customization.js';
import type {
  ItemImage,
  ItemPropertyDescriptor,
  ItemStyle,
  NewChildDescriptor,
  ViewerNotification,
} from './descriptors.js';
import { ItemProvider } from './item-provider.js';
import { ItemProviderAdapter } from './item-provider-adapter.js';
import { COMMAND_LABELS, namingOf } from './names.js';
import { ResourceItemProvider, ResourceSetItemProvider } from './resource-providers.js';
import { needsWrappers, WrapperItemProvider } from './wrapper-item-provider.js';

/** Gives the provider of an item, or undefined to leave it to the next factory. It should reuse its providers. */
export type ItemProviderFactory = (item: unknown, providers: ItemProviders) => ItemProvider<never> | undefined;

/** The options of `ItemProviders`. */
export interface ItemProvidersOptions {
  /** Asked in order, before the built-in providers. */
  readonly factories?: readonly ItemProviderFactory[];
  /** Gives the text for a key, or undefined for the English one. `{0}`, `{1}`, ... stand for arguments. */
  readonly translate?: (key: string, english: string) => string | undefined;
  /** Where the choices of references come from. The providers dispose only scopes that they made themselves. */
  readonly scopes?: Scopes;
}

const englishLabels = perMetamodelVersion((_subject: object): Partial<Record<string, string>> => ({}));

/**
 * The entry point to the providers of all items. Viewers and commands ask it about an item, and it forwards to that
 * item's provider.
 */
export class ItemProviders {
  /** Where the choices of references come from. */
  readonly scopes: Scopes;
  readonly #options: ItemProvidersOptions;
  readonly #reflective = new ItemProviderAdapter(this);
  readonly #builtIn = {
    resource: new ResourceItemProvider(this),
    set: new ResourceSetItemProvider(this),
    other: new ItemProvider(this),
  };
  readonly #customizations = new Map<EClass<EObject>, Customization<never>[]>();
  #byClass = this.#layered();
  #stores = new WeakMap<object, ChildrenStore>();
  /** Held weakly, so that the wrappers of a deleted object can be collected with it. */
  readonly #allStores = new Set<WeakRef<ChildrenStore>>();
  readonly #collected = new FinalizationRegistry<WeakRef<ChildrenStore>>((ref) => this.#allStores.delete(ref));
  readonly #wrappers = new WeakMap<object, Set<WrapperItemProvider>>();
  readonly #subscriptions = new Set<() => void>();

  constructor(options: ItemProvidersOptions = {}) {
    checkOptions('ItemProviders', options, { factories: 'list', scopes: 'object', translate: 'function' });
    this.#options = options;
    this.scopes = options.scopes ?? new Scopes();
  }

  /** Replaces some methods of the reflective provider, for a class and its subclasses. */
  customize<T extends EObject>(eClass: EClass<T>, customization: Customization<T>): this {
    // Applied once here, so that a misspelt name is reported to whoever wrote it.
    customized(this.#reflective, customization);
    this.#customizations.set(eClass, [...(this.#customizations.get(eClass) ?? []), customization]);
    this.#byClass = this.#layered();
    return this;
  }

  /**
   * The provider of the first factory that has one for the item, or else a built-in one. A wrapper is its own provider.
   */
  providerFor(item: unknown): ItemProvider {
    if (item instanceof WrapperItemProvider) return item;
    for (const factory of this.#options.factories ?? []) {
      const provider = factory(item, this);
      if (provider !== undefined) return provider;
    }
    if (isEObject(item)) return this.#providerOf(item.eClass());
    return this.#builtIn[item instanceof Resource ? 'resource' : item instanceof ResourceSet ? 'set' : 'other'];
  }

  /** The label of an item, as plain text. */
  text(item: unknown): string {
    return this.providerFor(item).text(item);
  }

  /** The icon of an item, or null for none. */
  image(item: unknown): ItemImage | null {
    return this.providerFor(item).image(item);
  }

  /** How the text of a column looks, or null for the usual look. A tree's label is column 0. */
  style(item: unknown, column = 0): ItemStyle | null {
    return this.providerFor(item).style(item, column);
  }

  /** The text of a cell. Unless customized, only the first column has any. */
  columnText(item: unknown, column: number): string {
    return this.providerFor(item).columnText(item, column);
  }

  /** The icon of a cell. Unless customized, only the first column has one. */
  columnImage(item: unknown, column: number): ItemImage | null {
    return this.providerFor(item).columnImage(item, column);
  }

  /** The item above it in a tree, which may be a wrapper. Null at the top. */
  parent(item: unknown): unknown {
    return this.providerFor(item).parent(item);
  }

  /** The items below it in a tree, now. Some may be wrappers; see `unwrap`. */
  children(item: unknown): readonly unknown[] {
    return this.providerFor(item).children(item);
  }

  /** Whether it can be expanded. For model objects this does not list the children. */
  hasChildren(item: unknown): boolean {
    return this.providerFor(item).hasChildren(item);
  }

  /** The rows of an item's property sheet. Each call creates new descriptors. */
  properties(item: unknown): readonly ItemPropertyDescriptor[] {
    return this.providerFor(item).properties(item);
  }

  /** The property that is changed by editing the item's label in place, if any. */
  labelProperty(item: unknown): ItemPropertyDescriptor | null {
    return this.providerFor(item).labelProperty(item);
  }

  /**
   * The children that could be created in it. With a `sibling`, each goes as soon after that sibling as its feature
   * allows.
   */
  newChildren(item: unknown, sibling: unknown = null): readonly NewChildDescriptor[] {
    return this.providerFor(item).newChildren(item, sibling);
  }

  /** Tells `listener` what to redraw after each change at or below `scope`. Returns the function that stops it. */
  observe(scope: ModelNotifier, listener: (notification: ViewerNotification) => void): () => void {
    const stopObserving = scope.observe((change) => {
      const what = this.providerFor(change.notifier).viewerChange(change.notifier, change);
      if (what === null) return;
      const edited = this.#stores.get(change.notifier)?.editedBy(change);
      const tell = (item: unknown, parts: typeof what): void => {
        listener({ item, ...parts, change });
        for (const wrapper of [...(this.#wrappers.get(item as object) ?? [])]) tell(wrapper, parts);
      };
      tell(change.notifier, what);
      if (edited !== undefined) tell(edited, { children: true, label: true });
    });
    const stop = (): void => {
      stopObserving();
      this.#subscriptions.delete(stop);
    };
    this.#subscriptions.add(stop);
    return stop;
  }

  /** The object or data value that an item shows. */
  unwrap(item: unknown): unknown {
    const content = this.contentOf(item);
    return item instanceof WrapperItemProvider && isEntry(content) ? content.value : content;
  }

  /** @internal The value behind an item as its feature has it, which in a feature map is the entry. */
  contentOf(item: unknown): unknown {
    return item instanceof WrapperItemProvider ? this.contentOf(item.value) : item;
  }

  /** The item that shows an object under its container: itself, or the wrapper of its entry in a feature map. */
  itemOf(object: EObject): unknown {
    const [container, feature] = [object.eContainer(), object.eContainmentFeature()];
    if (container === null || feature === null || mapHolding(container, feature) === null) return object;
    const isOwnEntry = (content: unknown): boolean =>
      isEntry(content) && content.value === object && content.feature === feature;
    return this.children(container).find((child) => isOwnEntry(this.contentOf(child))) ?? object;
  }

  /** The children that one feature gives an object, wrapped where they need it. */
  itemsIn(object: DynamicEObject, feature: EStructuralFeature): readonly unknown[] {
    if (!needsWrappers(feature)) return valuesOfFeature(object, feature).slice();
    let store = this.#stores.get(object);
    if (store === undefined) {
      this.#stores.set(object, (store = new ChildrenStore(this, object)));
      const ref = new WeakRef(store);
      this.#allStores.add(ref);
      this.#collected.register(store, ref);
    }
    return store.wrappersIn(feature);
  }

  /** The name of a class or feature, for users. Its key is `class.Book` or `feature.Book.title`. */
  nameOf(element: EClass | EStructuralFeature): string {
    const { key, title } = namingOf(element);
    return this.translate(key, title);
  }

  /** The text for a key, with `args` in place of `{0}`, `{1}`, ... */
  translate(key: string, english: string, ...args: readonly string[]): string {
    const text = this.#options.translate?.(key, english) ?? english;
    return text.replace(/\{(\d+)\}/g, (whole, n: string) => args[Number(n)] ?? whole);
  }

  /** Ends all subscriptions, and leaves nothing attached to any model. */
  dispose(): void {
    for (const stop of this.#subscriptions) stop();
    for (const ref of this.#allStores) ref.deref()?.dispose();
    this.#allStores.clear();
    this.#stores = new WeakMap();
    if (this.#options.scopes === undefined) this.scopes.dispose();
  }

  /** @internal The translated label of a standard command. */
  commandLabel(kind: keyof typeof COMMAND_LABELS, subject: EClass | EStructuralFeature | null = null): string {
    const label = (): string =>
      this.translate(`command.${kind}`, COMMAND_LABELS[kind], subject === null ? '' : this.nameOf(subject)).trim();
    // Each undo step keeps its label, so equal labels share one string. Translations may change, so they are not
    // cached.
    if (this.#options.translate !== undefined) return label();
    return (englishLabels(subject ?? COMMAND_LABELS)[kind] ??= label());
  }

  /** @internal The wrappers that show an object or another wrapper. */
  wrappersOf(shown: unknown): Set<WrapperItemProvider> | undefined {
    if (!isEObject(shown) && !(shown instanceof WrapperItemProvider)) return undefined;
    if (!this.#wrappers.has(shown)) this.#wrappers.set(shown, new Set());
    return this.#wrappers.get(shown);
  }

  #providerOf(eClass: EClass): ItemProviderAdapter {
    return this.#customizations.size === 0 ? this.#reflective : this.#byClass(eClass);
  }

  #layered(): (eClass: EClass) => ItemProviderAdapter {
    return perMetamodelVersion((eClass) =>
      [...new Set([Ecore.EObject, ...hierarchyOf(eClass).lineage])]
        .flatMap((each) => this.#customizations.get(each) ?? [])
        .reduce(customized, this.#reflective),
    );
  }
}
