import type { Diagnostic } from '@emfkit/common-util';
import { codecOf } from '../facts/codecs.js';
import { featureKind } from '../facts/extended-meta-data.js';
import { isReference, XML_TYPE_URI } from '../facts/kinds.js';
import { valuesOf } from '../objects/features.js';
import { countOf, holds, itemAt, itemsOf, type Stored } from '../store/items.js';
import { describeValue, labelOf } from '../store/labels.js';
import type { Layout } from '../store/layout.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import { partOf } from '../store/unloaded.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';
import { groupBy } from '../basics/group-by.js';
import type { EReference, EStructuralFeature } from '../types/metamodel.js';
import type { Codec } from '../values/index.js';
import { type FacetCheck, facetCheckOf } from './facets/facets.js';
import type { Findings } from './findings.js';
import { isExcused, isLeftToCode } from './missing-code.js';
import { type FeaturePlan, type Plan, planOf } from './plan.js';
import { ResourceFinder } from './resource-finder.js';
import { checkID, checkKeys } from './uniqueness.js';
import { resolvedValuesIn, valuesIn } from './values.js';

/** Checks single objects against EMF's constraints, and metamodel elements against Ecore's, in one validation. */
export class ObjectChecker {
  readonly #findings: Findings;
  readonly #resources = new ResourceFinder();
  readonly #plans = new Map<Layout, Plan>();

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  check(state: State): void {
    const { layout } = state;
    let plan = this.#plans.get(layout);
    if (plan === undefined) this.#plans.set(layout, (plan = planOf(layout)));
    for (const feature of plan.features) {
      try {
        this.#checkFeature(state, feature);
      } catch (error) {
        // The code of a derived feature, or a converter.
        if (isExcused(state.object, error)) continue;
        this.#findings.addFailure(state, 'EveryFeatureEvaluates', error, feature.slot.feature);
      }
    }
    if (layout.idSlot !== null) checkID(state, layout.idSlot, this.#resources, this.#findings);
    if (plan.rules.length > 0) this.#checkRules(state, plan);
  }

  #checkRules(state: State, plan: Plan): void {
    for (const [code, rule] of plan.rules) {
      try {
        rule(state.object as never, (problem, details) => this.#findings.add(state, code, problem, details));
      } catch (error) {
        this.#findings.addFailure(state, code, error);
      }
    }
  }

  #checkFeature(state: State, plan: FeaturePlan): void {
    const { slot } = plan;
    const stored = valuesIn(state, slot);
    const count = countOf(stored);
    if (plan.isDocument) this.#checkDocument(state, slot.feature, stored);
    else if (count < plan.lower || count > plan.upper || stored === null) this.#checkCount(state, plan, stored);
    // An object is its container's child by definition, so that reference has nothing to check.
    if (count === 0 || slot.kind === 'container') return;
    if (slot.codec !== null) this.#checkData(state, slot.feature, slot.codec, plan.facets, stored);
    else if (slot.isReference) this.#checkTargets(state, plan, stored);
    else if (slot.kind === 'stored') this.#checkEntries(state, valuesOf(state, slot) as FeatureMapEntry[]);
  }

  #checkCount(state: State, { slot, lower, upper }: FeaturePlan, stored: Stored): void {
    const { feature, name } = slot;
    const count = countOf(stored);
    if (count === 0 && slot.kind === 'stored' && isLeftToCode(state.object, slot)) return;
    const has = `'${name}' has ${count} ${count === 1 ? 'value' : 'values'}`;
    let problem: string | undefined;
    if (count > upper) {
      problem = `${has} but may have at most ${upper}. Remove ${count - upper}.`;
    } else if (slot.many) {
      if (count < lower) problem = `${has} but needs at least ${lower}. Add ${lower - count}.`;
    } else if (lower > 0) {
      const isMissing = slot.unsettable ? count === 0 : (count === 0 ? slot.defaultValue : stored) === null;
      if (isMissing) problem = `'${name}' is required. Give it a value.`;
    }
    if (problem) this.#findings.add(state, 'EveryMultiplicityConforms', problem, { feature });
  }

  #checkDocument(state: State, feature: EStructuralFeature, stored: Stored): void {
    // Text, comments and the like are features of the XML type package.
    const { length } = (itemsOf(stored) as FeatureMapEntry[]).filter(
      (entry) =>
        featureKind(entry.feature) === 'element' && entry.feature.eContainingClass?.ePackage?.nsURI !== XML_TYPE_URI,
    );
    if (length === 1) return;
    const problem = `a document needs exactly one root element, and this has ${length}.`;
    this.#findings.add(state, 'EveryMultiplicityConforms', problem, { feature });
  }

  #checkData(state: State, feature: EStructuralFeature, codec: Codec, facets: FacetCheck | null, stored: Stored): void {
    let causes: Diagnostic[] | undefined;
    for (let i = 0, count = countOf(stored); i < count; i++) {
      const value = itemAt(stored, i);
      // A value stays when its feature gets another type. It fits if it would be stored as it is.
      if (value === null ? !codec.nullable : typeof codec.accept(value) !== typeof value) {
        const message = `${describeValue(value)} is not ${codec.expected}`;
        (causes ??= []).push({ severity: 'error', code: 'TypeCorrect', message });
      } else if (facets !== null && value !== null) {
        facets(value, (causes ??= []));
      }
    }
    if (causes === undefined || causes.length === 0) return;
    const severity = causes.some((cause) => cause.severity === 'error') ? 'error' : 'warning';
    const shown = causes.slice(0, 3).map((cause) => cause.message);
    const problem = `in '${feature.name}', ${shown.join('; ')}${causes.length > 3 ? '; and more' : ''}.`;
    this.#findings.add(state, 'EveryDataValueConforms', problem, { severity, feature, causes });
  }

  #checkTargets(state: State, plan: FeaturePlan, given: Stored): void {
    const { slot } = plan;
    const { feature, type } = slot;
    let stored = given;
    for (let i = 0; i < countOf(stored); i++) {
      const item = itemAt(stored, i) as EObject | null;
      if (item === null) continue;
      let target = stateOf(item);
      if (stored === given && target.isProxy) target = stateOf(itemAt((stored = valuesOf(state, slot)), i) as EObject);
      // The entries of a feature map are checked there.
      if (slot.kind !== 'member' && !(target.isProxy && repeatsAnother(state, slot)))
        this.#checkReachable(state, feature, target, plan.transient || slot.containment);
      if (target.isProxy) continue;
      if (type !== null && !target.layout.conformsTo(type)) {
        const problem = `'${slot.name}' holds ${labelOf(target)}, which is no ${type.name}. Replace or remove it.`;
        this.#findings.add(state, 'EveryReferenceConforms', problem, { feature });
      } else if (slot.containment && slot.kind === 'stored' && target.container !== state) {
        const problem = `'${slot.name}' is a containment, but ${labelOf(target)} is not inside it. Add it again.`;
        this.#findings.add(state, 'EveryReferenceConforms', problem, { feature });
      }
      if (plan.opposite !== null) this.#checkPaired(state, feature, target, plan.opposite);
    }
    if (plan.keys.length > 0 || slot.isMap) checkKeys(state, plan, itemsOf(stored) as EObject[], this.#findings);
  }

  #checkReachable(state: State, feature: EStructuralFeature, target: State, mayDangle: boolean): void {
    if (target.isProxy) {
      const problem = `'${feature.name}' refers to ${String(target.object.eProxyURI())}, which cannot be found. Load the file that has it, or correct the reference.`;
      this.#findings.add(state, 'EveryProxyResolves', problem, { feature });
    } else if (!mayDangle && this.#resources.of(target) === null && this.#resources.of(state) !== null) {
      const problem = `'${feature.name}' refers to ${labelOf(target)}, which is in no resource. Add it to the model, or remove the reference.`;
      this.#findings.add(state, 'EveryReferenceIsContained', problem, { feature });
    }
  }

  #checkPaired(state: State, feature: EStructuralFeature, target: State, opposite: EReference): void {
    const back = target.layout.slotOf(opposite);
    // A repository keeps the two ends in step, so the rest of a partial list need not be loaded to see that.
    if (back !== undefined && partOf(target, back) !== null) return;
    if (back !== undefined) {
      if (holds(valuesIn(target, back), back, state.object)) return;
      if (holds(resolvedValuesIn(target, back), back, state.object)) return;
    }
    const problem = `'${feature.name}' refers to ${labelOf(target)}, whose '${opposite.name}' does not refer back. Set both ends.`;
    this.#findings.add(state, 'EveryBidirectionalReferenceIsPaired', problem, { feature });
  }

  #checkEntries(state: State, entries: readonly FeatureMapEntry[]): void {
    for (const [feature, group] of groupBy(entries, (entry) => entry.feature)) {
      const values = group.map((entry) => entry.value).filter((value) => value !== null);
      if (isReference(feature)) {
        for (const target of values as EObject[]) {
          this.#checkReachable(state, feature, stateOf(target), feature.transient || feature.containment);
        }
      } else if (feature.eType !== null) {
        this.#checkData(state, feature, codecOf(feature.eType), facetCheckOf(feature.eType), values);
      }
    }
  }
}

/**
 * Whether a reference of a metamodel element only repeats one that a file has. Ecore derives features from others, and
 * keeps each type in a plain and a generic form, of which one is set.
 */
function repeatsAnother(state: State, slot: Slot): boolean {
  if (!slot.isMeta) return false;
  const { container, containment } = state;
  const isImplied = container !== null && containment?.code?.isSet?.(container.object) === false;
  return slot.feature.derived || slot.code?.isSet?.(state.object) === false || isImplied;
}
