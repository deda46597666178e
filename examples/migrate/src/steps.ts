// What changed between the two versions. Each step edits the loaded metamodel, and the models along with it.
import {
  type DynamicEObject,
  Ecore,
  type EClass,
  type EObject,
  type EPackage,
  type EStructuralFeature,
} from '@emfkit/ecore';

/** What the steps work on. */
export interface Migration {
  readonly metamodel: EPackage;
  readonly instancesOf: (eClass: EClass) => DynamicEObject[];
  /** Tells the user of a value that needs a decision. Then nothing is written. */
  readonly refuse: (object: EObject, message: string) => void;
}

/** Takes the metamodel and its instances from version 1 to version 2. */
export function toVersion2(migration: Migration): void {
  const { metamodel } = migration;
  const [Team, Person] = [metamodel.getEClass('Team'), metamodel.getEClass('Person')];

  featureOf(Team, 'people').name = 'members';
  splitName(migration, Person);
  extractAddress(migration, Person);
  dropFax(migration, Person);
  metamodel.nsURI = 'http://example.org/staff/2';
}

function splitName({ instancesOf, refuse }: Migration, Person: EClass): void {
  featureOf(Person, 'name').name = 'givenName';
  Person.eStructuralFeatures.insert(
    1,
    Ecore.EAttribute.create({ name: 'familyName', eType: Ecore.EString, lowerBound: 1 }),
  );

  for (const person of instancesOf(Person)) {
    const name = person.givenName as string;
    const parts = /^(?<given>\S+) (?<family>\S+)$/.exec(name) ?? /^(?<family>[^,]+), (?<given>[^,]+)$/.exec(name);
    if (parts?.groups) [person.givenName, person.familyName] = [parts.groups.given, parts.groups.family];
    else refuse(person, `It is not clear how to split '${name}'. Write it as 'Family, Given'.`);
  }
}

function extractAddress({ metamodel, instancesOf }: Migration, Person: EClass): void {
  const [street, city] = [featureOf(Person, 'street'), featureOf(Person, 'city')];
  // A feature takes no values along to another class, so read them before it moves.
  const residents = instancesOf(Person)
    .filter((person) => person.eIsSet(street) || person.eIsSet(city))
    .map((person) => ({ person, values: { street: person.eGet(street), city: person.eGet(city) } }));

  const Address = Ecore.EClass.create({ name: 'Address', eStructuralFeatures: [street, city] });
  city.lowerBound = 1;
  metamodel.eClassifiers.add(Address);
  Person.eStructuralFeatures.add(Ecore.EReference.create({ name: 'address', eType: Address, containment: true }));

  for (const { person, values } of residents) person.address = Address.create(values);
}

function dropFax({ instancesOf, refuse }: Migration, Person: EClass): void {
  for (const person of instancesOf(Person)) {
    if (person.eIsSet('fax')) refuse(person, `Version 2 has no place for the fax number ${person.fax}. Remove it.`);
  }
  Person.eStructuralFeatures.remove(featureOf(Person, 'fax'));
}

function featureOf(eClass: EClass, name: string): EStructuralFeature {
  const feature = eClass.getEStructuralFeature(name);
  if (!feature) throw new Error(`${eClass.name} has no feature '${name}'.`);
  return feature;
}
