/** How a patch names classes and features, in both directions. */
import {
  type EClass,
  Ecore,
  type EObject,
  type EPackage,
  type EStructuralFeature,
  type ResourceSet,
} from '@emfkit/ecore';
import { describeValue, featureKind } from '@emfkit/ecore/internal';
import { inventedFeature, isInvented, standInClass } from '@emfkit/ecore/internal/formats';
import { layoutOf, type Slot, slotFor, type State } from '@emfkit/ecore/internal/storage';
import type { PatchClass, PatchFeature, PatchKey, PatchXMLName } from './patch.js';
import { misfit } from './patch-error.js';
import type { PatchKeys } from './patch-options.js';

/** What a patch calls a class. */
export function nameOfClass(eClass: EClass, keys?: PatchKeys): PatchClass {
  if (!layoutOf(eClass).isStandIn) return nameOfDeclaredClass(eClass, keys);
  const base = eClass.eSuperTypes.at(0);
  return { ...xmlNameOf(eClass, eClass.name), ...(base && { base: nameOfDeclaredClass(base, keys) }) };
}

/** What a patch calls a feature of an object, or that of an entry in one of its feature maps. */
export function nameOfFeature(state: State, feature: EStructuralFeature, keys?: PatchKeys): PatchFeature {
  const owner = feature.eContainingClass as EClass;
  const { name } = feature;
  if (isInvented(feature)) return { xml: featureKind(feature) as 'element' | 'attribute', ...xmlNameOf(owner, name) };
  const key = keys?.keyOf(feature);
  if (key !== undefined) return { key };
  return state.layout.slotNamed(name)?.feature === feature ? name : { class: nameOfDeclaredClass(owner, keys), name };
}

function nameOfDeclaredClass(eClass: EClass, keys?: PatchKeys): string | PatchKey {
  const key = keys?.keyOf(eClass);
  return key === undefined ? `${eClass.ePackage?.nsURI ?? ''}#//${eClass.name}` : { key };
}

function xmlNameOf({ ePackage }: EClass, name: string): PatchXMLName {
  return { namespace: ePackage?.nsURI ?? null, prefix: ePackage?.nsPrefix ?? '', name };
}

/** Finds the classes and features that a patch names, or refuses the patch. */
export class Vocabulary {
  readonly #classes = new Map<string, EClass>();

  constructor(
    private readonly set: ResourceSet | null,
    /** The roots of the model. Their packages are used if the set has none, as for a model that was built in code. */
    private readonly roots: () => Iterable<EObject>,
    private readonly keys?: Omit<PatchKeys, 'keyOf'>,
  ) {}

  eClass(name: PatchClass): EClass {
    if (typeof name === 'string') return this.#classes.get(name) ?? this.#findClass(name);
    if ('key' in name) return this.withKey(name, Ecore.EClass);
    const base = name.base === undefined ? null : this.eClass(name.base);
    return standInClass(this.#setFor(name), { ...name, local: name.name }, base);
  }

  feature(state: State, name: PatchFeature): EStructuralFeature {
    if (typeof name === 'string') return slotFor(state, name).feature;
    if ('key' in name) return this.withKey(name, Ecore.EStructuralFeature);
    if ('xml' in name) return inventedFeature(this.#setFor(name), name.xml, { ...name, local: name.name });
    const owner = this.eClass(name.class);
    return (
      owner.getEStructuralFeature(name.name) ?? misfit(`class ${owner.name} has no feature ${describeValue(name.name)}`)
    );
  }

  slot(state: State, name: PatchFeature): Slot {
    return slotFor(state, typeof name === 'string' ? name : this.feature(state, name));
  }

  withKey<T extends EObject>({ key }: PatchKey, type: EClass<T>): T {
    const found = this.keys?.substituteFor?.(key) ?? this.keys?.objectWith(key);
    return type.isInstance(found) ? found : misfit(`no ${type.name} has the key ${describeValue(key)}`);
  }

  #findClass(text: string): EClass {
    const [, nsURI = '', name = text] = /^(.*)#\/\/([^#]*)$/s.exec(text) ?? [];
    const ePackage = this.set?.packages.find(nsURI) ?? this.#packageInUse(nsURI);
    const eClass = ePackage?.getEClassifier(name);
    if (!Ecore.EClass.isInstance(eClass)) misfit(`the class ${name} of the package '${nsURI}' is not known`);
    this.#classes.set(text, eClass);
    return eClass;
  }

  #packageInUse(nsURI: string): EPackage | undefined {
    const packages = new Set<EPackage | null | undefined>([Ecore.ePackage]);
    for (const root of this.roots()) packages.add(root.eClass().ePackage);
    for (const each of packages) {
      if (!each) continue;
      if ((each.nsURI ?? '') === nsURI) return each;
      const classes = each.eClassifiers.toArray().filter((classifier) => Ecore.EClass.isInstance(classifier));
      const types = classes.flatMap((eClass) => [
        ...eClass.eSuperTypes,
        ...eClass.eReferences.map(({ eType }) => eType),
      ]);
      for (const other of [each.eSuperPackage, ...each.eSubpackages, ...types.map((type) => type?.ePackage)])
        packages.add(other);
    }
    return undefined;
  }

  #setFor({ name }: PatchXMLName): ResourceSet {
    return this.set ?? misfit(`the undeclared name ${describeValue(name)} needs a resource set`);
  }
}
