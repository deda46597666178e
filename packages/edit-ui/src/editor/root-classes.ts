import { type EClass, Ecore, isClass, type ResourceSet } from '@emfkit/ecore';
import { loadedRootsOf } from '../model/loader.js';
import { pickItems } from '../widgets/picker.js';
import type { Workbench } from './workbench.js';

/** Lets the user pick any class that can have instances. `likely` comes first. */
export async function pickRootClass(
  { domain, host, icon }: Workbench,
  title: string,
  likely: EClass | null,
): Promise<EClass | undefined> {
  const { resourceSet } = domain;
  const items = (): EClass[] => {
    const all = classesIn(resourceSet).filter((each) => !each.abstract && !each.interface);
    return [...all.filter((each) => each === likely), ...all.filter((each) => each !== likely)];
  };
  const request = { title, items, confirm: 'Create', wants: 'classes' as const };
  const [chosen] = await pickItems({ host, icon, domain }, request);
  return chosen as EClass | undefined;
}

/** The named classes of the metamodels that a set knows, and Ecore's package at the end. */
export function classesIn({ packages, resources }: ResourceSet): EClass[] {
  const roots = resources.flatMap(loadedRootsOf).filter((root) => Ecore.EPackage.isInstance(root));
  const all = new Set([...roots, ...packages].filter((each) => each !== Ecore.ePackage));
  for (const { eSubpackages } of all) for (const each of eSubpackages) all.add(each);
  const classes = [...all].flatMap(({ eClassifiers }) => eClassifiers.toArray().filter(isClass));
  return [...classes.filter(({ name }) => name), Ecore.EPackage];
}
