/** The derived features that UML's `subsets`, `union` and `redefines` annotations define. */
import {
  type DynamicEObject,
  type EAnnotation,
  type EClass,
  Ecore,
  type EObject,
  type EPackage,
  type EReference,
  type EStructuralFeature,
  isClass,
  isReference,
} from '@emfkit/ecore';
import { type FeatureCode, perMetamodelVersion } from '@emfkit/ecore/internal';
import { slotFor, stateOf, valuesOf } from '@emfkit/ecore/internal/storage';

/** Whether a feature is stored neither in files nor in memory, so that only code can give it a value. */
export function needsCode(feature: EStructuralFeature): boolean {
  const opposite = isReference(feature) ? feature.eOpposite : null;
  return feature.volatile && feature.transient && !opposite?.containment;
}

/** The code that annotations give to the features of a class: to its own, and to inherited ones that it redefines. */
export function annotatedCode(eClass: EClass): Map<EStructuralFeature, FeatureCode> {
  const code = new Map<EStructuralFeature, FeatureCode>();
  for (const feature of eClass.eStructuralFeatures) {
    const own = needsCode(feature) && isReference(feature) ? codeFor(feature) : undefined;
    if (own !== undefined) code.set(feature, own);
    for (const general of named(feature, 'redefines')) {
      if (needsCode(general) && general.eContainingClass !== null) code.set(general, aliasOf(general, feature));
      else if (needsCode(feature) && own === undefined) code.set(feature, aliasOf(feature, general));
    }
  }
  return code;
}

function codeFor(feature: EReference): FeatureCode | undefined {
  const superset = storedSupersetOf(feature);
  if (superset !== undefined) return subsetOf(feature, superset);
  const opposite = feature.eOpposite;
  const isUnion = annotation(feature, 'union') !== undefined || hasStoredSubset(feature);
  const isContainer = opposite !== null && (storedSupersetOf(opposite)?.containment || hasStoredSubset(opposite));
  return isUnion || isContainer ? unionOf(feature) : undefined;
}

/**
 * The stored list from which a derived one picks the objects of its type, as `ownedType` does from `packagedElement`.
 */
function storedSupersetOf(feature: EReference): EReference | undefined {
  const supersets = named(feature, 'subsets').filter((each) => !needsCode(each) && isReference(each));
  const [superset] = supersets as EReference[];
  return supersets.length === 1 && feature.many && superset.many && superset.eType !== feature.eType
    ? superset
    : undefined;
}

function subsetOf(feature: EReference, superset: EReference): FeatureCode {
  const get = (self: EObject): EObject[] => self.eList<EObject>(superset).filter((each) => fits(feature, each));
  return { get, set: (self, values) => rewrite(self, get(self), values as EObject[], () => superset) };
}

/** All values of the features that are subsets of one, and the container if it has this object in the opposite. */
function unionOf(feature: EReference): FeatureCode {
  const opposite = feature.eOpposite;
  const holdersIn = (container: EObject): EStructuralFeature[] => {
    if (opposite === null || !fits(feature, container)) return [];
    return [storedSupersetOf(opposite) ?? [], subsetsIn(container.eClass()).get(opposite) ?? []].flat();
  };
  const get = (self: DynamicEObject): unknown => {
    const container = self.eContainer();
    const isHeld = container !== null && holdersIn(container).includes(self.eContainmentFeature() as EReference);
    if (isHeld && !feature.many) return container;
    const subsets = subsetsIn(self.eClass()).get(feature) ?? [];
    const values = new Set([...(isHeld ? [container] : []), ...subsets.flatMap((subset) => read(self, subset))]);
    return feature.many ? [...values] : ([...values].at(0) ?? null);
  };
  const set = (self: DynamicEObject, value: unknown): void => {
    if (feature.many) {
      const subsets = subsetsIn(self.eClass()).get(feature) ?? [];
      return rewrite(self, get(self) as EObject[], value as EObject[], (each) => bestFor(subsets, each));
    }
    const [old, next] = [get(self), value] as (EObject | null)[];
    if (old === next) return;
    if (next !== null) next.eList(bestFor(holdersIn(next), self)).add(self);
    else if (old === self.eContainer()) old?.eList(self.eContainmentFeature() as EReference).remove(self);
  };
  return { get, set };
}

/** The code for a feature that is only another name for a second feature. */
function aliasOf(alias: EStructuralFeature, feature: EStructuralFeature): FeatureCode {
  return {
    get: (self) => (alias.many ? [...read(self, feature)] : (read(self, feature).at(0) ?? null)),
    set: (self, value) =>
      self.eSet(
        feature,
        alias.many === feature.many
          ? value
          : feature.many
            ? [value ?? []].flat()
            : ((value as unknown[]).at(0) ?? null),
      ),
  };
}

/**
 * Edits stored lists so that a derived one goes from `old` to `values`. Other objects in those lists keep their places.
 */
function rewrite(
  self: EObject,
  old: readonly EObject[],
  values: readonly EObject[],
  listFor: (value: EObject) => EStructuralFeature,
): void {
  const [had, has] = [new Set(old), new Set(values)];
  const listOf = (value: EObject): EStructuralFeature =>
    value.eContainer() === self ? (value.eContainmentFeature() as EReference) : listFor(value);
  for (const value of old) if (!has.has(value)) self.eList(listOf(value)).remove(value);
  const staying = old.filter((value) => has.has(value));
  const isAppended = staying.every((value, position) => values[position] === value);
  for (const value of values) if (!had.has(value)) self.eList(listFor(value)).add(value);
  if (isAppended) return;
  for (const feature of new Set(values.map(listOf))) {
    const list = self.eList<EObject>(feature);
    const wanted = values.filter((value) => listOf(value) === feature);
    const order = list.map((each) => (has.has(each) ? (wanted.shift() as EObject) : each));
    order.forEach((each, position) => list.get(position) === each || list.move(list.indexOf(each), position));
  }
}

/** The stored containment with the most specific type that accepts an object. */
function bestFor(features: readonly EStructuralFeature[], value: EObject): EStructuralFeature {
  const depth = ({ eType }: EStructuralFeature): number => (eType as EClass).eAllSuperTypes.length;
  const fitting = features.filter((each) => !needsCode(each) && each.many && fits(each, value));
  const containments = fitting.filter((each) => isReference(each) && each.containment);
  return (
    (containments.length > 0 ? containments : fitting).toSorted((a, b) => depth(b) - depth(a)).at(0) ?? features[0]
  );
}

/** For each feature of a class: those that are subsets of it, at any depth, without the unions in between. */
const subsetsIn = perMetamodelVersion((eClass: EClass) => {
  const features = [...eClass.eAllStructuralFeatures];
  const byName = new Map(features.map((feature) => [feature.name, feature]));
  // A redefinition with the name of an inherited feature is not a feature in Ecore. It is kept in an annotation.
  const duplicates = [...eClass.eAllSuperTypes, eClass]
    .flatMap((type) => [...(annotation(type, 'duplicates')?.contents ?? [])])
    .filter((each) => Ecore.EStructuralFeature.isInstance(each));
  const above = new Map<EStructuralFeature | undefined, EStructuralFeature[]>();
  for (const each of [...features, ...duplicates]) {
    const general = [...named(each, 'subsets'), ...named(each, 'redefines')].flatMap(
      ({ name }) => byName.get(name) ?? [],
    );
    above.set(byName.get(each.name), [...(above.get(byName.get(each.name)) ?? []), ...general]);
  }
  const subsets = new Map<EStructuralFeature, EStructuralFeature[]>();
  for (const feature of features) {
    // A feature that only gathers other features adds no values of its own, and following it would lead back here.
    if (needsCode(feature) && isReference(feature) && codeFor(feature) !== undefined && !isOnlyContainer(feature))
      continue;
    const supersets = new Set(above.get(feature));
    for (const each of supersets) for (const next of above.get(each) ?? []) supersets.add(next);
    supersets.delete(feature);
    for (const each of supersets) subsets.set(each, [...(subsets.get(each) ?? []), feature]);
  }
  return subsets;
});

function isOnlyContainer(feature: EReference): boolean {
  return !feature.many && annotation(feature, 'union') === undefined && !hasStoredSubset(feature);
}

/** The features that some stored feature of their package is declared to be a subset of. */
const supersetsIn = perMetamodelVersion((ePackage: EPackage) => {
  const classes = ePackage.eClassifiers.toArray().filter(isClass);
  const features = classes.flatMap(({ eStructuralFeatures }) => eStructuralFeatures.filter((each) => !needsCode(each)));
  return new Set(features.flatMap((feature) => named(feature, 'subsets')));
});

function hasStoredSubset(feature: EStructuralFeature): boolean {
  const ePackage = feature.eContainingClass?.ePackage;
  return ePackage ? supersetsIn(ePackage).has(feature) : false;
}

function read(object: EObject, feature: EStructuralFeature): readonly EObject[] {
  return valuesOf(stateOf(object), slotFor(stateOf(object), feature)) as readonly EObject[];
}

function fits({ eType }: EStructuralFeature, object: EObject): boolean {
  return eType?.isInstance(object) ?? false;
}

function annotation(element: EClass | EStructuralFeature, source: string): EAnnotation | undefined {
  return element.eAnnotations.find((each) => each.source === source);
}

/** The features that an annotation refers to. */
function named(feature: EStructuralFeature, source: 'subsets' | 'redefines'): EStructuralFeature[] {
  const references = annotation(feature, source)?.references.toArray() ?? [];
  return references.filter(
    (each) => !each.eIsProxy() && Ecore.EStructuralFeature.isInstance(each),
  ) as unknown as EStructuralFeature[];
}
