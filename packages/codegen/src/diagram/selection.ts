/** Picks the classes of a diagram. */
import { type EClass, type EPackage, isClass } from '@emfkit/ecore';
import { isEObjectClass, suggestion } from '@emfkit/ecore/internal';
import { CodegenError } from '../codegen-error.js';
import { qualifiedName } from '../packages.js';

/** The classes that a class extends or refers to. `EObject` is left out, since everything extends it. */
export function classesUsedBy(eClass: EClass): EClass[] {
  const used = [...eClass.eSuperTypes, ...eClass.eReferences.map(({ eType }) => eType)];
  return used.filter(isClass).filter((each) => !each.eIsProxy() && !isEObjectClass(each));
}

/** The classes with a name, which may be qualified with package names. Throws if there is none. */
export function classesNamed(name: string, packages: readonly EPackage[]): EClass[] {
  const classes = packages.flatMap(({ eClassifiers }) => eClassifiers.filter(isClass));
  const found = classes.filter((each) => `.${qualifiedName(each)}`.endsWith(`.${name}`));
  if (found.length > 0) return found;
  const hint = suggestion(
    name,
    classes.flatMap((each) => each.name ?? []),
  );
  throw new CodegenError('unknownClass', `The metamodel has no class '${name}'.${hint}`);
}

/** Some classes, and those of `all` that at most `depth` lines lead to, in either direction. */
export function neighbourhood(start: readonly EClass[], depth: number, all: readonly EClass[]): Set<EClass> {
  const links = all.flatMap((from) => classesUsedBy(from).map((to) => [from, to]));
  const reached = new Set(start);
  for (let step = 0, before = 0; step < depth && reached.size > before; step++) {
    before = reached.size;
    for (const end of links.filter((ends) => ends.some((each) => reached.has(each))).flat()) reached.add(end);
  }
  return reached;
}
