/** Prints the values of OCL. */
import { type EObject, isEObject, type Resource, uriOf } from '@emfkit/ecore';
import { checkSpelledOut, isCollection, printValue, textOf, toPlain, type Value } from '@emfkit/ocl/internal';
import { printable } from './findings.js';

/** A line for each element of a collection, and one for any other value. */
export function linesOf(value: Value, resource: Resource): string[] {
  const label = (object: EObject): string => `${printValue(object)} ${addressOf(object, resource)}`;
  checkSpelledOut(value);
  const items: readonly Value[] = isCollection(value) ? value.items : [value];
  return items.map((item) => printable(textOf(item, label)));
}

/** One line of JSON, in which an Integer has all its digits. */
export function jsonOf(value: Value, resource: Resource): string {
  const print = (plain: unknown): string => {
    if (isEObject(plain)) return JSON.stringify({ eClass: plain.eClass().name, $ref: addressOf(plain, resource) });
    if (typeof plain === 'bigint') return plain.toString();
    if (typeof plain === 'number' && !Number.isFinite(plain)) return `"${plain}"`;
    if (plain instanceof Uint8Array) return `"${Buffer.from(plain).toString('hex').toUpperCase()}"`;
    if (plain instanceof Map) return print([...plain]);
    if (Array.isArray(plain)) return `[${plain.map(print).join()}]`;
    if (typeof plain !== 'object' || plain === null || plain instanceof Date) return JSON.stringify(plain);
    return `{${Object.entries(plain)
      .map(([name, part]) => `${JSON.stringify(name)}:${print(part)}`)
      .join()}}`;
  };
  return print(toPlain(value));
}

/** The fragment of an object of the queried file, and the relative URI of any other. */
function addressOf(object: EObject, resource: Resource): string {
  if (object.eResource() === resource) return resource.getURIFragment(object);
  return uriOf(object)?.deresolve(resource.uri).toString() ?? '';
}
