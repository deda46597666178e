import { type EList, URI } from '@emfkit/common-util';
import { Ecore, type EObject, type EReference, isEObject, Resource } from '@emfkit/ecore';
import { valuesOfFeature } from '@emfkit/ecore/internal';
import { type EditingDomain, type ItemProviders, WrapperItemProvider } from '@emfkit/edit';
import { ifLoaded } from './loader.js';

/** An item's text, split so that the part which tells it from its siblings can stand out. */
export interface Wording {
  readonly name: string;
  /** Its class; in a metamodel, what follows the name. */
  readonly detail: string;
}

const LONGEST = 200;
const FEW = 100;

/** How an item is worded, on one line and cut short if it is long. */
export function wordingOf(providers: ItemProviders, item: unknown): Wording {
  const text = oneLine(ifLoaded(() => providers.text(item), '…'));
  const shown = providers.unwrap(item);
  if (shown instanceof Resource && text === oneLine(URI.decode(shown.uri.toString())))
    return { name: fileNameOf(shown), detail: '' };
  if (!isEObject(shown)) return { name: text, detail: '' };
  const type = providers.nameOf(shown.eClass());
  if (text.startsWith(`${type} `)) {
    const name = text.slice(type.length + 1);
    return name.trim() === '' ? { name: type, detail: '' } : { name, detail: type };
  }
  const end = shown.eClass().ePackage === Ecore.ePackage ? text.search(/ (?:[:→=] |\[)/) : -1;
  return end > 0 ? { name: text.slice(0, end), detail: text.slice(end + 1) } : { name: text, detail: '' };
}

/** The part of an item's text that tells it from its siblings. */
export function nameOf(providers: ItemProviders, item: unknown): string {
  return wordingOf(providers, item).name;
}

/** What a search looks in: an item's name, its whole text, and the values of its attributes. */
export function searchTextsOf(providers: ItemProviders, item: unknown): string[] {
  const texts = [nameOf(providers, item), providers.text(item)];
  if (!isEObject(item) || item.eIsProxy()) return texts;
  // The texts of a metamodel do not name their classes, as those of a model do.
  if (item.eClass().ePackage === Ecore.ePackage) texts.push(`${texts[0]} ${item.eClass().name}`);
  for (const attribute of item.eClass().eAllAttributes) {
    if (attribute.derived || attribute.volatile || !item.eIsSet(attribute)) continue;
    for (const value of valuesOfFeature(item, attribute)) {
      if (value instanceof Date) texts.push(value.toISOString());
      else if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint')
        texts.push(String(value));
    }
  }
  return texts;
}

/** Whether some objects of a model are few, with all that they contain and what `extra` counts for each. */
export function areFew(items: readonly unknown[], extra: (object: EObject) => number = () => 0): boolean {
  const isFew = (): boolean => {
    let count = 0;
    for (const item of items) {
      // One element of a metamodel may concern all its models.
      if (!isEObject(item) || Ecore.EModelElement.isInstance(item) || (count += 1 + extra(item)) > FEW) return false;
      for (const each of item.eAllContents()) if ((count += 1 + extra(each)) > FEW) return false;
    }
    return true;
  };
  return ifLoaded(isFew, false);
}

/** A count with its noun, as in `1 file` and `1,200 files`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

/** The items above an item, outermost first, without the resource set. */
export function ancestorsOf(providers: ItemProviders, item: unknown): unknown[] {
  const found: unknown[] = [];
  for (let each = item; !(each instanceof Resource) && (each = providers.parent(each)) !== null;) found.push(each);
  return found.reverse();
}

/** Where an item is, by the names of the nearest items above it. */
export function placeOf(providers: ItemProviders, item: unknown): string {
  const names = ancestorsOf(providers, item).slice(-2);
  return names.map((each) => nameOf(providers, each)).join(' › ');
}

function fileNameOf({ uri }: Resource): string {
  return URI.decode(uri.lastSegment ?? uri.toString());
}

function oneLine(text: string): string {
  return (text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text).replace(/[\r\n\t]+/g, ' ');
}

/** Whether an item still shows something of the domain's model. */
export function isPresent(domain: EditingDomain, item: unknown): boolean {
  const top = ancestorsOf(domain.providers, item).at(0) ?? item;
  return top instanceof Resource && domain.contains(top) && !(item instanceof WrapperItemProvider && item.index < 0);
}

/** The item that stands for an object in a tree. Anything else stands for itself. */
export function itemFor(providers: ItemProviders, subject: unknown): unknown {
  // A generic type that says no more than a plain one has no row of its own.
  const owner = Ecore.EGenericType.isInstance(subject) ? subject.eContainer() : null;
  if (owner !== null && !providers.children(owner).includes(subject)) return itemFor(providers, owner);
  return isEObject(subject) ? providers.itemOf(subject) : subject;
}

/** The items that are below none of the others. */
export function outermost(providers: ItemProviders, items: readonly unknown[]): unknown[] {
  const all = new Set(items);
  return items.filter((item) => !ancestorsOf(providers, item).some((each) => all.has(each)));
}

/** Where an object is in the list that contains it. Null for any other item. */
export function listPlaceOf(item: unknown): { feature: EReference; list: EList<unknown>; index: number } | null {
  const feature = isEObject(item) ? item.eContainmentFeature() : null;
  if (!feature?.many) return null;
  const list = ((item as EObject).eContainer() as EObject).eList(feature);
  return { feature, list, index: list.indexOf(item) };
}

/** The sibling after or before an item. Within one list, that is found without asking for all the children. */
export function besideOf(providers: ItemProviders, item: unknown, step: 1 | -1): unknown {
  const place = listPlaceOf(item);
  if (place !== null && place.index + step >= 0 && place.index + step < place.list.length)
    return place.list.get(place.index + step);
  const siblings = ifLoaded(() => providers.children(providers.parent(item)), [] as unknown[]);
  return siblings[siblings.indexOf(item) + step];
}

/** The name of the containment that an object is in, if its container has others that could hold it too. */
export function roleOf(providers: ItemProviders, item: unknown): string | null {
  const feature = isEObject(item) ? item.eContainmentFeature() : null;
  if (feature === null || (item as EObject).eClass().ePackage === Ecore.ePackage) return null;
  const { eAllContainments } = ((item as EObject).eContainer() as EObject).eClass();
  const isRival = (other: EReference): boolean => other !== feature && (other.eType?.isInstance(item) ?? false);
  return eAllContainments.some(isRival) ? providers.nameOf(feature) : null;
}
