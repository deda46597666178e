/** What must hold for any file whose layout is kept. */
import {
  deleteObject,
  type DynamicEObject,
  type EAttribute,
  type EObject,
  type EReference,
  isEnum,
  type Resource,
} from '@emfkit/ecore';
import { Difference, expectEqual } from '../compare.js';

/** A loaded file that can be saved and loaded afresh. */
export interface Subject {
  readonly resource: Resource;
  /** Saves, loads the saved bytes into the same resource, and returns them. */
  saveAndReload(): Promise<Uint8Array>;
  /** The text of the model in some bytes of the file. */
  textOf(bytes: Uint8Array): string;
}

/** How many values are changed, and how many objects added, in each file. */
const TRIES = 4;

/** Throws a `Difference` at the first thing that does not hold. Returns how many edits it could try. */
export async function checkLayout(subject: Subject, original: Uint8Array): Promise<number> {
  const { resource } = subject;
  const before = subject.textOf(original);
  const expectOriginal = async (what: string): Promise<void> => {
    const bytes = await subject.saveAndReload();
    expectEqual(subject.textOf(bytes), before, what);
    if (Buffer.compare(bytes, original) !== 0) throw new Difference(`${what}: the bytes differ`);
  };
  const objects = (): DynamicEObject[] =>
    [...resource.allContents()].filter((each) => each.eResource() === resource && !each.eIsProxy());
  await expectOriginal('a save with no change');

  const values = spread(
    objects().flatMap((object, at) => changeableIn(object).map((feature) => ({ at, feature: feature.name }))),
  );
  for (const { at, feature } of values) {
    const object = objects()[at];
    const old = object.eGet(feature);
    const what = `changing ${object.eClass().name}.${feature} at ${resource.getURIFragment(object)}`;
    const value = otherValue(object.eClass().getEStructuralFeature(feature) as EAttribute, old);
    object.eSet(feature, value);
    const { removed, added } = difference(before, subject.textOf(await subject.saveAndReload()));
    // An attribute that gets its default may go, and with it a line that had nothing else.
    if (removed.length > 2 || added.length > 1 || (removed.length !== 1 && object.eIsSet(feature)))
      throw new Difference(`${what}: ${removed.length} lines became ${added.length}`);
    expectEqual(objects()[at].eGet(feature), value, what);
    objects()[at].eSet(feature, old);
    await expectOriginal(`${what} back`);
  }

  const siblings = spread(objects().flatMap((object, at) => (isLastOfList(object) ? at : [])));
  for (const at of siblings) {
    const sibling = objects()[at];
    const [container, feature] = [sibling.eContainer() as EObject, sibling.eContainmentFeature() as EReference];
    const what = `adding a ${sibling.eClass().name} after ${resource.getURIFragment(sibling)}`;
    const { line, column } = resource.locationOf(sibling) ?? { line: 0, column: 0 };
    const fresh = sibling.eClass().create();
    container.eList(feature).add(fresh);
    const position = objects().indexOf(fresh);
    const hasRandomID = /^_[\w-]{22}$|[\da-f]{8}/.test(
      resource.getURIFragment(sibling).replace(/^\/.*|.*\?type=.*/, ''),
    );
    if (
      (resource.getID(sibling) !== null || hasRandomID) &&
      resource.getURIFragment(fresh).startsWith('/') &&
      mostHaveIDs(sibling, objects())
    )
      throw new Difference(`${what}: it has no id`);
    const after = subject.textOf(await subject.saveAndReload());
    expectEqual(difference(before, after).removed.length <= 1, true, `${what}: other lines stay`);
    const saved = objects()[position];
    const place = resource.locationOf(saved) ?? { line: 0, column: 0 };
    expectEqual(openingAt(after, place), openingAt(before, { line, column }), what);
    deleteObject(saved);
    await expectOriginal(`${what}, and deleting it`);
  }
  return values.length + siblings.length;
}

/** The attributes that have a value which can be changed without any reference having to follow. */
export function changeableIn(object: EObject): EAttribute[] {
  if (object.eContainmentFeature()?.transient) return [];
  const keys = object.eContainmentFeature()?.eKeys.toArray() ?? [];
  const goesByName =
    object.eClass().getEStructuralFeature('uniqueName') ?? object.eClass().getEStructuralFeature('eAnnotations');
  return object.eClass().eAllAttributes.filter((feature) => {
    if (feature.many || feature.transient || feature.volatile || !feature.changeable || feature.iD) return false;
    const isEcore = feature.eContainingClass?.ePackage?.name === 'ecore';
    if (
      keys.includes(feature) ||
      (goesByName && /^(name|source)$/.test(feature.name) && (isEcore || goesByName.derived))
    )
      return false;
    if (isEcore && /^(ns|instance|default)/.test(feature.name)) return false;
    const value = object.eIsSet(feature) ? object.eGet(feature) : null;
    return value !== null && otherValue(feature, value) !== value;
  });
}

export function otherValue({ eType }: EAttribute, value: unknown): unknown {
  if (isEnum(eType)) return eType.eLiterals.find(({ name }) => name !== value)?.name ?? value;
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'number')
    return Number.isInteger(value) && eType?.instanceClassName === 'int' ? value + 1 : value;
  return typeof value === 'string' && eType?.instanceClassName === 'java.lang.String' ? `${value} & more` : value;
}

export function isLastOfList(object: EObject): boolean {
  const feature = object.eContainmentFeature();
  const isKnown = object.eClass().eResource() !== null && !object.eClass().abstract;
  if (!feature?.many || feature.transient || !isKnown || object.eClass().name === 'EGenericType') return false;
  return object.eContainer()?.eList(feature).at(-1) === object;
}

function mostHaveIDs(sibling: EObject, objects: readonly EObject[]): boolean {
  const peers = objects.filter((each) => each.eClass() === sibling.eClass());
  return peers.filter((each) => !each.eResource()?.getURIFragment(each).startsWith('/')).length * 2 > peers.length;
}

/** What stands before an element in its line, its name, and the attribute that names its class. */
function openingAt(text: string, { line, column }: { line: number; column: number }): string[] {
  const rest = text
    .split(/\r\n?|\n/)
    .slice(line - 1, line + 20)
    .join('\n');
  const [tag, name] = /<([^\s/>]+)(?:"[^"]*"|[^">])*/.exec(rest.slice(column - 1)) ?? [''];
  return [/^\s*/.exec(rest)?.[0] ?? '', name, /\s(x[ms]i:type)=/.exec(tag)?.[1] ?? ''];
}

/** The lines between those that two texts start and end with. */
export function difference(before: string, after: string): { removed: string[]; added: string[] } {
  const [a, b] = [before, after].map((text) => text.split('\n'));
  let [start, end] = [0, 0];
  while (start < Math.min(a.length, b.length) && a[start] === b[start]) start++;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return { removed: a.slice(start, a.length - end), added: b.slice(start, b.length - end) };
}

/** A few of some things, from all over. */
function spread<T>(all: readonly T[]): T[] {
  const count = Math.min(all.length, Number(process.env.TRIES ?? TRIES));
  return Array.from({ length: count }, (_, i) => all[Math.floor(((i + 0.5) * all.length) / count)]);
}
