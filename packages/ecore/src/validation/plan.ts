import { isDocumentRoot } from '../facts/extended-meta-data.js';
import { hierarchyOf } from '../facts/hierarchy.js';
import { isReference } from '../facts/kinds.js';
import { perMetamodelVersion } from '../facts/version.js';
import { type Layout, layoutOf } from '../store/layout.js';
import type { Slot } from '../store/slot.js';
import type { EAttribute, EReference } from '../types/metamodel.js';
import { ECORE_RULES } from './ecore/rules.js';
import type { Rule } from './ecore/rule.js';
import { type FacetCheck, facetCheckOf } from './facets/facets.js';

/** What there is to check on one feature, as plain fields. */
export interface FeaturePlan {
  readonly slot: Slot;
  readonly lower: number;
  readonly upper: number;
  readonly transient: boolean;
  /** Whether this is the feature map of a document root, which holds just one element. */
  readonly isDocument: boolean;
  readonly facets: FacetCheck | null;
  readonly keys: readonly EAttribute[];
  /** The reference that must lead back, where the two ends can disagree. */
  readonly opposite: EReference | null;
}

/** What there is to check on the instances of one class. */
export interface Plan {
  readonly features: readonly FeaturePlan[];
  /** For a metamodel element: Ecore's constraints, by name. */
  readonly rules: readonly (readonly [string, Rule<never>])[];
}

export const planOf: (layout: Layout) => Plan = perMetamodelVersion((layout) => ({
  features: layout
    .current()
    .slots.filter((slot) => !slot.code?.isAuxiliary)
    .map((slot) => planFeature(layout, slot))
    .filter(({ slot, lower, facets }) => slot.kind !== 'computed' || slot.isReference || lower > 0 || facets),
  rules: [...hierarchyOf(layout.eClass).lineage]
    .filter((eClass) => layoutOf(eClass).isEcore)
    .flatMap((eClass) => Object.entries(ECORE_RULES[eClass.name] ?? {})),
}));

function planFeature(layout: Layout, slot: Slot): FeaturePlan {
  const { feature } = slot;
  const reference = isReference(feature) ? feature : null;
  const isTreeEdge = slot.opposite !== null && (slot.containment || slot.opposite.containment);
  const isPaired = isTreeEdge && slot.opposite?.eOpposite === feature;
  const opposite = slot.resolvesProxies && !isPaired ? (reference?.eOpposite ?? null) : null;
  return {
    slot,
    lower: slot.many ? feature.lowerBound : Math.min(feature.lowerBound, 1),
    upper: !slot.many
      ? slot.kind === 'stored'
        ? 1
        : Infinity
      : feature.upperBound > 0
        ? feature.upperBound
        : Infinity,
    transient: feature.transient,
    isDocument: slot.isFeatureMap && slot.kind === 'stored' && isDocumentRoot(layout.eClass),
    facets: slot.codec && feature.eType && facetCheckOf(feature.eType),
    keys: [...(reference?.eKeys ?? [])],
    opposite: opposite?.eIsProxy() ? null : opposite,
  };
}
