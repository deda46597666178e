/** Turns a package into the data that `packagesFromData` takes. */
import { type EClass, Ecore, type ElementData, type EObject, type EPackage, uriOf } from '@emfkit/ecore';
import { type FeatureTraits, segmentTo } from '@emfkit/ecore/internal';
import { CodegenError } from '../codegen-error.js';
import { pathTo, qualifiedName, rootPackageOf } from '../packages.js';
import type { Plan } from './plan.js';
import { storedFeaturesOf } from './stored-features.js';

/** Called for a reference that stays a proxy. It may throw the error. */
export type OnUnresolved = (error: CodegenError) => void;

/** All that a file would hold of a root package. Throws rather than leave anything out. */
export function packageData(root: EPackage, plan: Plan, onUnresolved: OnUnresolved): ElementData {
  return new DataWriter(root, plan, onUnresolved).element(root, Ecore.EPackage);
}

class DataWriter {
  constructor(
    private readonly root: EPackage,
    private readonly plan: Plan,
    private readonly onUnresolved: OnUnresolved,
  ) {}

  /** Attributes come first, then references, then children. `implied` is the class that need not be named. */
  element(element: EObject, implied: EClass | null): ElementData {
    const id = element.eResource()?.getID(element) ?? null;
    const rank = ({ traits }: { traits: FeatureTraits }): number =>
      Number(traits.isReference) + Number(traits.containment);
    const features = storedFeaturesOf(element)
      .sort((a, b) => rank(a) - rank(b))
      .map(({ traits, values }): [string, unknown] => {
        const data = values.map((value) => this.#value(element, traits, value));
        return [
          traits.name,
          traits.isMap ? (asRecord(data as ElementData[]) ?? data) : traits.many ? data : (data.at(0) ?? null),
        ];
      });
    return {
      ...(element.eClass() !== implied && { eClass: this.#className(element) }),
      ...(id !== null && { 'xmi:id': id }),
      ...Object.fromEntries(features),
    };
  }

  #value(holder: EObject, traits: FeatureTraits, value: unknown): unknown {
    if (traits.isFeatureMap || traits.name === 'eClass' || traits.name === 'eProxyURI') {
      throw unsupported(holder, `sets the feature '${traits.name}'`);
    }
    if (value === null) return null;
    if (traits.codec !== null)
      return ['boolean', 'integer'].includes(traits.codec.kind) ? value : traits.codec.print(value);
    const target = value as EObject;
    if (traits.containment && !target.eIsProxy()) return this.element(target, traits.type);
    return this.#reference(target) ?? this.#proxy(holder, traits, target);
  }

  #className(element: EObject): string {
    const eClass = element.eClass();
    if (eClass.ePackage === Ecore.ePackage) return eClass.name;
    const modules = this.plan.definitionModules;
    const isBuiltEarlier = modules.get(rootPackageOf(eClass) as EPackage) !== modules.get(this.root);
    const reference = isBuiltEarlier ? this.#reference(eClass) : undefined;
    if (reference === undefined) throw unsupported(element, 'needs its own package to exist first');
    return reference;
  }

  /** Undefined for an object that is in none of the packages. */
  #reference(target: EObject): string | undefined {
    const home = target.eIsProxy() ? null : rootPackageOf(target);
    if (home === null) return undefined;
    const key = home === this.root ? '' : (this.plan.roots.get(home) ?? this.plan.builtIn.get(home))?.key;
    return [`${key}#/`, ...pathTo(target).slice(1).map(segmentTo)].join('/');
  }

  /**
   * An annotation may refer to anything: no type depends on that. A file's URI is made relative, so that the output is
   * the same on any machine.
   */
  #proxy(holder: EObject, traits: FeatureTraits, target: EObject): ElementData {
    const uri = uriOf(target);
    const base = holder.eResource()?.uri;
    const address = uri?.scheme === 'file' && base ? uri.deresolve(base, { relativePath: 'always' }) : uri;
    const start = `The ${traits.name} of ${qualifiedName(holder)} refers to`;
    if (address === null) throw new CodegenError('unresolved', `${start} an element that is in no resource.`, holder);
    const eProxyURI = address.toString();
    if (!pathTo(holder).some((each) => Ecore.EAnnotation.isInstance(each))) {
      this.onUnresolved(
        new CodegenError('unresolved', `${start} '${eProxyURI}', which is in no loaded package.`, holder),
      );
    }
    const { ePackage, name } = target.eClass();
    return { eClass: ePackage === Ecore.ePackage ? name : 'EObject', eProxyURI };
  }
}

/** The entries of a map as a record, if that keeps them all and in their order. */
function asRecord(entries: readonly ElementData[]): object | undefined {
  const record = Object.fromEntries(entries.map(({ key, value = null }) => [String(key), value]));
  const keys = Object.keys(record);
  const fits = ({ key, value = '', ...rest }: ElementData, index: number): boolean =>
    key === keys[index] && typeof value === 'string' && Object.keys(rest).length === 0;
  return entries.every(fits) ? record : undefined;
}

function unsupported(element: EObject, fault: string): CodegenError {
  const message = `${qualifiedName(element)} holds a ${element.eClass().name} that ${fault}. Generated code cannot build it.`;
  return new CodegenError('unsupported', message, element);
}
