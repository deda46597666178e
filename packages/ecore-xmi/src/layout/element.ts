import { groupBy } from '@emfkit/ecore/internal';
import type { Slot, State } from '@emfkit/ecore/internal/storage';
import { describeSlot } from '../document/original.js';
import type { Field } from '../write/plans.js';
import type { Item, Run } from './arrange.js';
import type { FileText, Part } from './file-text.js';
import type { Save } from './save.js';
import type { Attribute, Tag } from './tag.js';

/** Where XML's and XMI's own attributes stand among those of the features. */
export const RANKS: Readonly<Record<string, number | undefined>> = { header: -3, type: -2, id: -1 };

/** The element of an object while a save brings it up to date. A new object's element starts empty. */
export class Element {
  /** What takes the place of the parts of the features that were rewritten. */
  readonly runs: Run[] = [];
  /** The features that can be written, in the order in which Eclipse writes them. */
  readonly fields: readonly Field[];
  /** The feature of each attribute. It is noted at the start, since names may change. */
  readonly #members = new Map<Attribute, Slot | undefined>();
  #partsBySlot: Map<Slot | undefined, Part[]> | null = null;

  /** `file` has the element under `number`, which is -1 for a new one. */
  constructor(
    private readonly save: Save,
    readonly state: State,
    readonly file: FileText,
    readonly number: number,
    readonly tag: Tag,
  ) {
    const { containers, fields } = save.target.plans.planOf(state.layout);
    this.fields = [...containers, ...fields];
    for (const attribute of tag.attributes) this.#members.set(attribute, this.#named(attribute.name, attribute));
  }

  get parts(): readonly Part[] {
    return this.number < 0 ? [] : this.file.contentOf(this.number).parts;
  }

  /** The feature that an attribute or a part has a value of. In a feature map, that is the feature of the entry. */
  memberOf(node: Attribute | Part): Slot | undefined {
    if (!('kind' in node)) return this.#members.get(node);
    if (node.kind === 'element') return this.#named(`<${node.name}`, node);
    return this.file.textSlotOf(this.state.layout) ?? undefined;
  }

  /** The attributes that hold the values of a feature. Only a feature map has several. */
  attributesOf(slot: Slot): Attribute[] {
    return this.tag.attributes.filter((attribute) => this.#slotOf(attribute) === slot);
  }

  /** The parts that hold the values of a feature. The content is only taken apart if the file has such parts at all. */
  partsOf(slot: Slot): readonly Part[] {
    const { layout } = this.state;
    let mayHaveParts = this.save.changes.isOutdated || this.file.textSlotOf(layout) === slot;
    for (const [name, each] of this.file.original.names.get(layout) ?? [])
      mayHaveParts ||= (each === slot || each.source === slot) && name.startsWith('<');
    if (!mayHaveParts || this.number < 0) return [];
    return (this.#partsBySlot ??= groupBy(this.parts, (part) => this.#slotOf(part))).get(slot) ?? [];
  }

  /** Whether a feature was edited in the metamodel since the file was read. */
  isOutdated(slot: Slot): boolean {
    if (!this.save.changes.isOutdated && this.file === this.save.file) return false;
    const then = this.file.original.classes.get(this.state.layout);
    const index = then?.slots.indexOf(slot) ?? -1;
    return index >= 0 && then?.descriptions[index] !== describeSlot(slot);
  }

  /** The name of a feature: as it is written, unless that is out of date. */
  nameOf(field: Field, written?: string): string {
    return written === undefined || this.isOutdated(field.slot) ? this.save.target.plans.nameOf(field) : written;
  }

  /** Gives the attribute of a feature a value, or takes it away. */
  setAttribute(field: Field, value: string | null, old = this.attributesOf(field.slot).at(0)): void {
    if (value === null) {
      if (old !== undefined) this.tag.remove(old);
    } else if (old === undefined) {
      const rank = this.rankOf(field.slot.source ?? field.slot) ?? Infinity;
      this.#members.set(this.addAttribute(this.nameOf(field), value, rank), field.slot);
    } else {
      old.name = this.nameOf(field, old.name);
      this.save.set(this.file, old, value);
    }
  }

  /** Adds an attribute after the last one whose rank is not higher. */
  addAttribute(name: string, value: string, rank: number): Attribute {
    return this.save.add(this.tag, name, value, this.#positionFor(rank, this.tag.attributes));
  }

  /** Whether removing an attribute and adding it again would give exactly the same tag. */
  wouldReturn(attribute: Attribute): boolean {
    const { attributes } = this.tag;
    const others = attributes.filter((each) => each !== attribute);
    const trial = this.tag.copy();
    trial.remove(trial.attributes[attributes.indexOf(attribute)]);
    const position = this.#positionFor(this.#rankOfAttribute(attribute) ?? Infinity, others);
    trial.insert(position, attribute.name, attribute.raw, this.save.style);
    return trial.toString() === this.tag.toString();
  }

  /** Replaces the parts of a feature. */
  setItems(slot: Slot, items: readonly Item[], replaced = this.partsOf(slot)): void {
    if (items.length + replaced.length > 0) this.runs.push({ items, replaced, rank: this.rankOf(slot) ?? Infinity });
  }

  /** The position of a feature among those of the class. */
  rankOf(slot: Slot | undefined): number | undefined {
    const rank = this.fields.findIndex((field) => field.slot === slot);
    return rank < 0 ? undefined : rank;
  }

  rankOfPart(part: Part): number | undefined {
    return this.rankOf(this.#slotOf(part));
  }

  #positionFor(rank: number, attributes: readonly Attribute[]): number {
    return attributes.findLastIndex((each) => (this.#rankOfAttribute(each) ?? Infinity) <= rank) + 1;
  }

  #rankOfAttribute(attribute: Attribute): number | undefined {
    return RANKS[this.file.roleOf(attribute)] ?? this.rankOf(this.#slotOf(attribute));
  }

  #slotOf(node: Attribute | Part): Slot | undefined {
    const member = this.memberOf(node);
    return member?.source && (member.isOpen || member.feature.transient) ? member.source : member;
  }

  #named(written: string, node: Attribute | Part): Slot | undefined {
    const { layout } = this.state;
    const known = this.file.slotNamed(layout, written);
    // A name that was unknown may be that of a feature by now.
    return (
      known ?? (this.save.changes.isOutdated && !node.name.includes(':') ? layout.slotNamed(node.name) : undefined)
    );
  }
}
