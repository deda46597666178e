import type { EClass, EDataType, EOperation, EStructuralFeature } from '@emfkit/ecore';
import { isDocumentRoot, xmlDetail } from '@emfkit/ecore/internal';
import type { Piece } from '@emfkit/ecore/internal/formats';
import { type Layout, layoutOf, type Slot } from '@emfkit/ecore/internal/storage';
import { memberStart } from '../text/printer.js';
import { aliasesOf, detailOf, hasAnnotation, typeAnnotationOf } from './annotations.js';
import type { Settings, TypeStyle } from './options.js';

/** A feature as a member of a JSON object. */
export class Member {
  readonly start: Piece;
  /** The class that a child needs no type member for. */
  readonly type: EClass | null;
  /** Whether the values are JSON texts, to be embedded. */
  readonly isRaw: boolean;
  /** Whether the values stand for Java objects that Jackson writes as arrays or objects. */
  readonly isStructured: boolean;
  readonly isIgnored: boolean;

  constructor(
    readonly slot: Slot,
    readonly name: string,
  ) {
    const { feature, codec } = slot;
    this.start = memberStart(name);
    this.type = slot.isReference ? (feature.eType as EClass | null) : null;
    this.isRaw = codec?.kind === 'string' && hasAnnotation(feature, 'JsonRawValue');
    this.isStructured = codec?.kind === 'text' && (feature.eType?.instanceClassName ?? null) !== null;
    this.isIgnored = hasAnnotation(feature, 'JsonIgnore');
  }
}

/** A class as a JSON object. No two members have one name, so nothing is lost where the metamodel's names clash. */
export class Shape {
  readonly typeMember: string;
  readonly typeStyle: TypeStyle;
  /** In the order of all features. */
  readonly members: readonly Member[];
  /** Those that are written. */
  readonly saved: readonly Member[];
  /** The operations whose results are written, by the name of their member. */
  readonly operations = new Map<string, EOperation>();
  /** The members by their names, their aliases, and the names of their features. */
  readonly byName = new Map<string, Member>();

  constructor(
    readonly layout: Layout,
    settings: Settings,
  ) {
    const { member = settings.typeMember, style = settings.typeStyle } = typeAnnotationOf(layout.eClass);
    this.typeMember = member;
    this.typeStyle = style;
    const taken = new Set([member, settings.typeMember, settings.referenceMember, settings.idMember]);
    const claim = (preferred: string, own: string): string => {
      let name = taken.has(preferred) ? own : preferred;
      while (taken.has(name)) name += '_';
      taken.add(name);
      return name;
    };

    const { slots } = layout;
    const bySlot = new Map<Slot, Member>();
    for (const slot of [...slots.filter(isSaved), ...slots.filter((each) => !isSaved(each))]) {
      const named = new Member(slot, claim(preferredName(slot.feature, settings), slot.name ?? ''));
      bySlot.set(slot, named);
      this.byName.set(named.name, named);
    }
    this.members = slots.map((slot) => bySlot.get(slot) as Member);
    this.saved = this.members.filter(({ slot, isIgnored }) => isSaved(slot) && !isIgnored);
    for (const operation of layout.eClass.eAllOperations) {
      if (operation.eParameters.length > 0 || !hasAnnotation(operation, 'JsonProperty')) continue;
      this.operations.set(
        claim(detailOf(operation, 'JsonProperty', 'value') ?? operation.name, operation.name),
        operation,
      );
    }
    for (const each of this.members) {
      for (const name of [...aliasesOf(each.slot.feature), each.slot.name])
        if (!taken.has(name) && !this.byName.has(name)) this.byName.set(name, each);
    }
  }

  /** The key and the value, if this is the entry of a map that can be a JSON object. */
  get stringEntry(): readonly [key: Member, value: Member] | null {
    const [key, value] = ['key', 'value'].map((name) => this.saved.find(({ slot }) => slot.name === name));
    const fits = key?.slot.codec?.kind === 'string' && !key.slot.many && value?.slot.isFeatureMap === false;
    return fits && this.saved.length === 2 ? [key, value] : null;
  }
}

/** The shapes of the classes in one load or save. */
export class Shapes {
  readonly #shapes = new Map<EClass, Shape>();

  constructor(private readonly settings: Settings) {}

  of(eClass: EClass): Shape {
    let shape = this.#shapes.get(eClass);
    if (shape === undefined) this.#shapes.set(eClass, (shape = new Shape(layoutOf(eClass), this.settings)));
    return shape;
  }
}

/** The name that the metamodel asks for. */
export function preferredName(feature: EStructuralFeature, { extendedMetaDataNames }: Settings): string {
  const xmlName = extendedMetaDataNames ? xmlDetail(feature, 'name') : null;
  return detailOf(feature, 'JsonProperty', 'value') ?? (xmlName || (feature.name ?? ''));
}

function isSaved({ feature, kind, codec, isReference, isMap }: Slot): boolean {
  // XML keeps the prefixes and schema locations of a document root, though they are transient.
  if (feature.transient) return isMap && isDocumentRoot(feature.eContainingClass as EClass);
  if (kind === 'member' || (feature.derived && !isReference)) return false;
  return codec === null || (feature.eType as EDataType | null)?.serializable !== false;
}
