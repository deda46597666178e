import { definePackage, type DynamicEObject, type EPackage, type FeatureDefinition, isReference } from '@emfkit/ecore';
import fc from 'fast-check';

const text = fc.string({ unit: fc.constantFrom(...' a<>&"\'\t\n\r]#/:é€😀') });
const VALUES: Record<string, fc.Arbitrary<unknown>> = {
  EString: text,
  EInt: fc.integer(),
  ELong: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  EBoolean: fc.boolean(),
  EDouble: fc.double({ noNaN: true }),
  EFloat: fc.float({ noNaN: true }),
  EDate: fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
  EChar: fc.constantFrom(...'a7"\\ é'),
  EBigInteger: fc.bigInt(),
  EBigDecimal: fc.constantFrom('1.50', '-0.001', '1E+30', '12345678901234567890.123456789'),
  EByteArray: fc.uint8Array({ maxLength: 4 }),
};
const CLASSES = ['A', 'B', 'C'];

/** What draws random values within a property. */
export type Generate = fc.GeneratorValue;

/** A value of one of the data types that a `randomPackage` uses. */
export function randomValue(g: Generate, type: string): unknown {
  return g(() => VALUES[type]);
}

/** One of some values. */
export function pick<T>(g: Generate, values: readonly T[]): T {
  return values[g(fc.nat, values.length - 1)];
}

/** A metamodel of three classes, with attributes, containments, references and opposites of all shapes. */
export function randomPackage(g: Generate): EPackage {
  const features: Record<string, Record<string, FeatureDefinition>> = Object.fromEntries(
    CLASSES.map((name) => [name, {}]),
  );
  features.A.parts = { type: 'A', many: true, containment: true };
  for (let i = 0; i < 9; i++) {
    const [owner, type] = [pick(g, CLASSES), pick(g, CLASSES)];
    const kind = pick(g, ['data', 'data', 'child', 'reference', 'pair']);
    const shape = { many: g(fc.boolean), unsettable: g(fc.boolean) };
    if (kind === 'data') features[owner][`f${i}`] = { type: pick(g, Object.keys(VALUES)), unique: false, ...shape };
    else features[owner][`f${i}`] = { type, containment: kind === 'child', ...shape };
    if (kind === 'pair') features[type][`back${i}`] = { type: owner, many: g(fc.boolean), opposite: `f${i}` };
  }
  const classes = {
    A: { features: features.A },
    B: { extends: ['A'], features: features.B },
    C: { extends: ['B'], features: features.C },
  };
  return definePackage({ name: 'random', nsURI: 'urn:random', classes });
}

/** The roots of a model of a `randomPackage`. */
export function randomRoots(g: Generate, ePackage: EPackage): DynamicEObject[] {
  const objects = Array.from({ length: 8 }, () => ePackage.getEClass(pick(g, CLASSES)).create());
  for (let i = 0; i < 40; i++) {
    const position = g(fc.nat, objects.length - 1);
    const object = objects[position];
    const feature = pick(g, [...object.eClass().eAllStructuralFeatures]);
    // Children come from later in the list, so there is no cycle.
    const candidates = objects
      .slice(isReference(feature) && feature.containment ? position + 1 : 0)
      .filter((each) => feature.eType!.isInstance(each));
    if (isReference(feature) && candidates.length === 0) continue;
    const value = isReference(feature) ? pick(g, candidates) : randomValue(g, feature.eType!.name);
    if (feature.many) object.eList(feature).add(value);
    else object.eSet(feature, value);
  }
  return objects.filter((object) => object.eContainer() === null);
}
