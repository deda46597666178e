import type { FeatureCode } from '../facts/code.js';
import { codecOf, defaultValueOf, enumsOf } from '../facts/codecs.js';
import { isAttribute, isClass, isEObjectClass, isFeatureMap, isMapEntryClass, isReference } from '../facts/kinds.js';
import { metamodels } from '../facts/version.js';
import type { EClass, EReference, EStructuralFeature } from '../types/metamodel.js';
import { type Codec, textCodec } from '../values/index.js';
import type { Renames } from './renames.js';

/**
 * Where a feature's values come from.
 * - `stored`: the object's own values.
 * - `container`: the object's container.
 * - `member`: the entries of a feature map.
 * - `computed`: code.
 */
export type SlotKind = 'stored' | 'container' | 'member' | 'computed';

/**
 * One feature as one class has it: all that reading and editing need to know, as plain fields.
 * A slot outlives edits of the metamodel, which is how values stay with a feature that is renamed or moved.
 */
export class Slot {
  kind: SlotKind = 'stored';
  /** The position among the values of a state. It is assigned when the slot is first stored, and never reused. */
  index = -1;
  /** Whether its values may be literals of enums, or hold some. */
  holdsLiterals = false;
  /** The renames of the enum literals that its values may hold. Null if there have been none. */
  renames: Renames | null = null;
  /** The count of renames (the moment of `literal-renames.ts`) when the slot was last described. */
  moment = 0;
  name = '';
  many = false;
  unique = false;
  unsettable = false;
  changeable = true;
  defaultValue: unknown = null;
  /** Null for references and feature maps. */
  codec: Codec | null = null;
  /** The codec that it started with. While it has that one, all its values fit. */
  firstCodec: Codec | null = null;
  /** The version of the metamodels when it was made. While that is current, its objects have the right class. */
  readonly firstVersion = metamodels.version;
  isID = false;
  isReference = false;
  /** The class that referenced objects must have. Null if any will do. */
  type: EClass | null = null;
  containment = false;
  resolvesProxies = false;
  opposite: EReference | null = null;
  /** Whether attributes, not positions, tell the children apart in URI fragments. */
  hasKeys = false;
  isMap = false;
  /** Whether this is the key of a map entry. */
  isKey = false;
  isFeatureMap = false;
  /** For a member: the stored feature map that has its entries. */
  source: Slot | null = null;
  /** Whether this is a member that the class does not declare, but a wildcard or substitution group admits. */
  isOpen = false;
  /** Whether a change here changes a metamodel. */
  isMeta = false;
  /**
   * Whether it is changeable plain data, holds strings, numbers, bigints or booleans, and is not the key of a map
   * entry.
   */
  isPrimitive = false;
  code: FeatureCode | null = null;
  /** For the lists of a resource and a resource set, which are no features: their name in notifications. */
  property: string | null = null;

  constructor(public feature: EStructuralFeature) {}

  /** Whether it stores one data value, outside any metamodel. */
  get isPlainData(): boolean {
    return this.codec !== null && !this.many && !this.isMeta && this.kind === 'stored';
  }

  /** Reads the feature again. */
  describe(code: FeatureCode | null): void {
    const { feature } = this;
    const type = feature.eType;
    const reference = isReference(feature) ? feature : null;
    const opposite = reference?.eOpposite ?? null;
    const isContainer = opposite?.containment === true && !reference?.containment;

    this.kind = code?.get ? 'computed' : isContainer ? 'container' : 'stored';
    this.code = code;
    this.name = feature.name;
    this.isFeatureMap = isFeatureMap(feature);
    this.many = (feature.many || this.isFeatureMap) && !isContainer;
    this.unsettable = feature.unsettable;
    this.changeable = feature.changeable && (!code?.get || code.set !== undefined);
    this.defaultValue = defaultValueOf(feature);
    this.codec = reference || this.isFeatureMap ? null : type === null ? textCodec : codecOf(type);
    this.holdsLiterals = this.codec === null ? this.isFeatureMap : enumsOf(this.codec).length > 0;
    this.firstCodec ??= this.codec;
    this.isID = isAttribute(feature) && feature.iD;
    this.isReference = reference !== null;
    this.type = isClass(type) && !type.eIsProxy() && !isEObjectClass(type) ? type : null;
    this.containment = reference?.containment ?? false;
    this.resolvesProxies = reference?.resolveProxies ?? false;
    this.opposite = isContainer || opposite?.eOpposite === feature ? opposite : null;
    this.unique = this.containment || this.opposite !== null || (feature.unique && !this.isFeatureMap);
    this.hasKeys = reference !== null && reference.eKeys.length > 0;
    this.isMap = this.many && this.containment && isMapEntryClass(type);
    this.source = null;
  }
}

function holderSlot(property: string, traits: Partial<Slot>): Slot {
  const slot = new Slot(null as never);
  return Object.assign(slot, { index: 0, name: property, property, many: true, unique: true, ...traits });
}

/** The roots of a resource. */
export const CONTENTS = /* @__PURE__ */ holderSlot('contents', { isReference: true });

/** The resources of a resource set, which it holds as an object holds its children. */
export const RESOURCES = /* @__PURE__ */ holderSlot('resources', { isReference: true, containment: true });
