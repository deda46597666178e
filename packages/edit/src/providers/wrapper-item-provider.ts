import {
  type DynamicEObject,
  type EStructuralFeature,
  type FeatureMapEntry,
  isEObject,
  isFeatureMap,
  isReference,
} from '@emfkit/ecore';
import type { CommandRequest } from '../commands/request.js';
import { SetCommand } from '../commands/set-command.js';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import type { ItemImage, ItemPropertyDescriptor, ItemStyle, NewChildDescriptor } from './descriptors.js';
import { ItemProvider } from './item-provider.js';
import type { ItemProviders } from './item-providers.js';
import { featureDescriptor, textOfValue } from './property-descriptors.js';

/** Whether the values of a children feature can be in a tree more than once, or have no identity. */
export function needsWrappers(feature: EStructuralFeature): boolean {
  return !(isReference(feature) && feature.containment);
}

/**
 * A tree item for a child that cannot be identified by its value alone: a value of an attribute, an entry of a feature
 * map, an object that is only referred to, or something below such an object. It is its own provider. If it shows an
 * object, it looks and acts like that object.
 */
export class WrapperItemProvider extends ItemProvider {
  /** The wrappers of the children, if this shows an object that is not contained here. */
  #below = new Map<unknown, WrapperItemProvider>();
  #value: unknown;
  #index = -1;

  /** @internal */
  constructor(
    providers: ItemProviders,
    /** The object whose feature has the value, or the wrapper that this one is below. */
    readonly owner: DynamicEObject | WrapperItemProvider,
    /** Null below another wrapper. */
    readonly feature: EStructuralFeature | null,
    value: unknown,
  ) {
    super(providers);
    this.value = value;
  }

  /** The value as its feature has it, or the item that this one repeats. */
  get value(): unknown {
    return this.#value;
  }

  /** @internal */
  set value(value: unknown) {
    this.providers.wrappersOf(this.#shown)?.delete(this);
    this.#value = value;
    this.providers.wrappersOf(this.#shown)?.add(this);
  }

  /** The position in the feature. It follows edits, and is -1 once the value has left. */
  get index(): number {
    return this.#index;
  }

  /** @internal */
  set index(index: number) {
    this.#index = index;
  }

  override text(): string {
    const { providers, feature } = this;
    const entry = this.#entry;
    if (entry !== null) return `<${entry.feature.name}> ${this.#textIn(entry.feature)}`;
    return feature === null ? providers.text(this.#shown) : this.#textIn(feature);
  }

  override image(): ItemImage | null {
    return this.#isData ? { name: 'Value' } : this.providers.image(this.#shown);
  }

  override style(_: unknown, column: number): ItemStyle | null {
    return this.providers.style(this.#shown, column);
  }

  override columnText(item: unknown, column: number): string {
    return column === 0 ? super.columnText(item, column) : this.providers.columnText(this.#shown, column);
  }

  override parent(): unknown {
    return isEObject(this.owner) ? this.providers.itemOf(this.owner) : this.owner;
  }

  override children(): readonly unknown[] {
    const children = this.providers.children(this.#shown);
    if (this.#isOwnPlace) return children;
    const old = this.#below;
    this.#below = new Map(
      children.map((child, index) => {
        const wrapper = old.get(child) ?? new WrapperItemProvider(this.providers, this, null, child);
        wrapper.index = index;
        old.delete(child);
        return [child, wrapper];
      }),
    );
    for (const gone of old.values()) gone.dispose();
    return [...this.#below.values()];
  }

  override hasChildren(): boolean {
    return this.providers.hasChildren(this.#shown);
  }

  override properties(): readonly ItemPropertyDescriptor[] {
    if (!this.#isData) return this.providers.properties(this.#shown);
    const own = this.#entry?.feature ?? (this.feature as EStructuralFeature);
    const whole = featureDescriptor(
      this.providers,
      this.owner as DynamicEObject,
      own,
      this.feature as EStructuralFeature,
    );
    return [
      {
        ...whole,
        many: false,
        value: () => this.#shown,
        isSet: () => true,
        command: (domain, value, options) => SetCommand.create(domain, this, null, value, options),
      },
    ];
  }

  override labelProperty(): ItemPropertyDescriptor | null {
    return this.#isData ? this.properties()[0] : this.providers.labelProperty(this.#shown);
  }

  override newChildren(_: unknown, sibling: unknown): readonly NewChildDescriptor[] {
    return this.providers.newChildren(this.#shown, this.#inner(sibling));
  }

  override createCommand(item: unknown, request: CommandRequest, domain: EditingDomain): Command {
    if (!('feature' in request)) return super.createCommand(item, request, domain);
    if (this.#isData)
      return request.kind === 'set'
        ? this.#setOwnValue(request.value, request.merge, domain)
        : super.createCommand(item, request, domain);
    return domain.createCommand({
      ...request,
      owner: this.#shown,
      ...('value' in request && { value: this.#inner(request.value) }),
      ...('values' in request && { values: request.values.map((value) => this.#inner(value)) }),
    });
  }

  /** @internal Called when the value has left the tree. */
  dispose(): void {
    this.index = -1;
    this.providers.wrappersOf(this.#shown)?.delete(this);
    for (const wrapper of this.#below.values()) wrapper.dispose();
    this.#below.clear();
  }

  get #entry(): FeatureMapEntry | null {
    return this.feature !== null && isFeatureMap(this.feature)
      ? ((this.#value as FeatureMapEntry | undefined) ?? null)
      : null;
  }

  /** What it shows: the value, or that of the entry. */
  get #shown(): unknown {
    const entry = this.#entry;
    return entry === null ? this.#value : entry.value;
  }

  get #isData(): boolean {
    return this.feature !== null && !isEObject(this.#shown);
  }

  /**
   * Whether it wraps a child that a feature map contains. That child appears only here, so its own children need no
   * wrappers.
   */
  get #isOwnPlace(): boolean {
    const entry = this.#entry;
    return entry !== null && !needsWrappers(entry.feature);
  }

  #textIn(feature: EStructuralFeature): string {
    return textOfValue(this.providers, feature, this.#shown);
  }

  #inner(item: unknown): unknown {
    return item instanceof WrapperItemProvider && item.owner === this ? item.value : item;
  }

  #setOwnValue(value: unknown, merge: boolean | undefined, domain: EditingDomain): Command {
    const { owner, feature, index } = this;
    if (value === SetCommand.UNSET)
      return domain.createCommand({ kind: 'remove', owner, feature: null, values: [this] });
    const entry = this.#entry;
    const stored = entry === null ? value : { feature: entry.feature, value };
    return SetCommand.create(domain, owner, feature, stored, { index: feature?.many ? index : undefined, merge });
  }
}
