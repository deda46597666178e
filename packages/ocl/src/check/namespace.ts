import { type EClass, type EClassifier, Ecore, type EPackage, isClass } from '@emfkit/ecore';
import { nearestName } from '@emfkit/ecore/internal';
import { OclError } from '../text/ocl-error.js';
import type { Declaration, Name, TypeSyntax } from '../text/syntax.js';
import { typeOfClassifier } from '../types/model-types.js';
import { classType, collectionType, mapType, type PrimitiveName, PRIMITIVES, type Type } from '../types/type.js';

/** Looks a name up as it is, and then without the underscore that older OCL puts before a keyword. */
export function lookUp<T>({ text }: Name, find: (name: string) => T | null | undefined): T | undefined {
  return find(text) ?? (text.startsWith('_') ? find(text.slice(1)) : undefined) ?? undefined;
}

/** For an error about an unknown name: the names that would have been valid in its place. */
export const knownNames = /* @__PURE__ */ new WeakMap<OclError, readonly string[]>();

export function unknownName(problem: string, name: Name, candidates: Iterable<string>): OclError {
  const names = [...candidates];
  const error = new OclError('unknownName', problem, name.range, nearestName(name.text, names) ?? null);
  knownNames.set(error, names);
  return error;
}

/** Some packages, and all that they are related to by nesting, inheritance or the types of features. */
export function relatedPackages(start: Iterable<EPackage | null>): EPackage[] {
  const found = new Set(start);
  for (const ePackage of found) {
    if (ePackage === null || ePackage === Ecore.ePackage) continue;
    found.add(ePackage.eSuperPackage);
    for (const each of ePackage.eSubpackages) found.add(each);
    for (const eClass of classesOf([ePackage])) {
      for (const type of eClass.eSuperTypes) found.add(type.ePackage);
      for (const { eType } of [...eClass.eStructuralFeatures, ...eClass.eOperations])
        found.add(eType?.ePackage ?? null);
    }
  }
  return [...found].filter((each) => each !== null);
}

export function classesOf(packages: readonly EPackage[]): EClass[] {
  return packages.flatMap((ePackage) => ePackage.eClassifiers.toArray().filter(isClass));
}

/** What the names of types mean in one place. */
export class Namespace {
  /**
   * A plain name is sought in `home`, in the packages around that, in the imported ones, in all that are known and last
   * in Ecore.
   */
  constructor(
    readonly home: EPackage | null,
    readonly known: readonly EPackage[],
    readonly imported: ReadonlyMap<string, EPackage> = new Map(),
  ) {}

  resolve(syntax: TypeSyntax): Type {
    if (syntax.kind === 'named') return this.typeAt(syntax.path);
    if (syntax.kind === 'collection') return collectionType(syntax.collection, this.resolve(syntax.element));
    if (syntax.kind === 'map') return mapType(this.resolve(syntax.key), this.resolve(syntax.value));
    refuseDuplicates(syntax.parts);
    return { kind: 'tuple', parts: new Map(syntax.parts.map((part) => [part.name.text, this.declaredType(part)])) };
  }

  /** The type of a declaration that must have one. */
  declaredType({ name, type }: Declaration): Type {
    if (type === null) throw new OclError('type', `'${name.text}' needs a type.`, name.range);
    return this.resolve(type);
  }

  typeAt(path: readonly Name[]): Type {
    const name = path[path.length - 1];
    const type = this.findType(path);
    if (type !== undefined) return type;
    if (path.length === 1 || this.isStandardLibrary(path.slice(0, -1)))
      throw unknownName(`There is no type '${name.text}'.`, name, this.typeNames());
    const ePackage = this.packageAt(path.slice(0, -1));
    const names = ePackage.eClassifiers.map((each) => each.name);
    throw unknownName(`Package ${ePackage.name} has no type '${name.text}'.`, name, names);
  }

  findType(path: readonly Name[]): Type | undefined {
    const name = path[path.length - 1];
    if (this.isStandardLibrary(path.slice(0, -1))) return new Namespace(null, []).findType([name]);
    if (path.length === 1 && Object.hasOwn(PRIMITIVES, name.text)) return PRIMITIVES[name.text as PrimitiveName];
    for (const packages of path.length === 1
      ? this.#tiers()
      : this.#packagesAt(path.slice(0, -1)).map((each) => [each])) {
      const found = new Set<EClassifier>(
        packages.flatMap((each) => lookUp(name, (text) => each.getEClassifier(text)) ?? []),
      );
      const [first] = found;
      if (found.size === 1) return typeOfClassifier(first);
      if (found.size === 0) continue;
      const choices = [...found].map((each) => `${each.ePackage?.name}::${each.name}`).join(' or ');
      throw new OclError('type', `Several packages have a type '${name.text}'. Write ${choices}.`, name.range);
    }
    return path.length === 1 && name.text === 'OclElement' ? classType(Ecore.EObject) : undefined;
  }

  packageAt(path: readonly Name[]): EPackage {
    const found = this.#packagesAt(path).at(0);
    if (found !== undefined) return found;
    const name = path.find((_, index) => this.#packagesAt(path.slice(0, index + 1)).length === 0) as Name;
    const names = [...this.imported.keys(), ...this.known.map((each) => each.name), ...this.typeNames()];
    throw unknownName(`No package or type '${name.text}' is known.`, name, names.filter(Boolean));
  }

  /** Whether a path is `ocl`, Eclipse's name for the package of `String` and the like. */
  isStandardLibrary(path: readonly Name[]): boolean {
    return path.length === 1 && path[0].text === 'ocl' && this.#packagesAt(path).length === 0;
  }

  typeNames(): string[] {
    const classifiers = this.#tiers().flatMap((tier) => tier.flatMap((each) => each.eClassifiers.toArray()));
    return [...Object.keys(PRIMITIVES), ...classifiers.map((each) => each.name).filter(Boolean)];
  }

  #tiers(): (readonly EPackage[])[] {
    const around: EPackage[][] = [];
    for (let each = this.home; each !== null; each = each.eSuperPackage) around.push([each]);
    const others = this.known.filter((each) => each !== Ecore.ePackage);
    return [...around, [...this.imported.values()], others, [Ecore.ePackage]];
  }

  #packagesAt([first, ...rest]: readonly Name[]): EPackage[] {
    const named = (packages: readonly EPackage[], name: Name): EPackage[] =>
      packages.filter((each) => each.name === name.text || `_${each.name}` === name.text);
    const nearby = [...(this.home?.eSubpackages ?? []), ...this.#tiers().flat()];
    const alias = this.imported.get(first.text);
    const within = (packages: readonly EPackage[], name: Name): EPackage[] =>
      named(
        packages.flatMap((each) => each.eSubpackages.toArray()),
        name,
      );
    if (alias === undefined) return rest.reduce(within, named(nearby, first));
    if (rest.length === 0) return [alias];
    // An alias also stands for the file, so the name of a package in that may follow it.
    const roots = alias.eResource()?.contents.filter((root) => Ecore.EPackage.isInstance(root));
    const start = [...within([alias], rest[0]), ...named([...new Set([alias, ...(roots ?? [])])], rest[0])];
    return rest.slice(1).reduce(within, start);
  }
}

export function refuseDuplicates(declarations: readonly Declaration[]): void {
  const seen = new Set<string>();
  for (const { name } of declarations) {
    if (seen.has(name.text)) throw new OclError('type', `'${name.text}' is declared twice.`, name.range);
    seen.add(name.text);
  }
}
