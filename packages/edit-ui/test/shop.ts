import { definePackage, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';

const GEN_MODEL = 'http://www.eclipse.org/emf/2002/GenModel';

/** A model with a feature of each kind, in a set that also has its metamodel. */
export function shop() {
  const kinds = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`Badge${n}`, { extends: ['Badge'] }]));
  const ePackage = definePackage({
    name: 'shop',
    nsURI: 'urn:shop',
    enums: { Size: ['small', 'large'] },
    classes: {
      Shelf: {
        features: {
          name: 'EString',
          sign: { type: 'Maker', containment: true },
          items: { type: 'Item', many: true, containment: true, opposite: 'shelf' },
          shelves: { type: 'Shelf', many: true, containment: true },
          makers: { type: 'Maker', many: true, containment: true },
        },
      },
      Item: {
        features: {
          name: { type: 'EString', required: true },
          count: 'EInt',
          serial: 'ELong',
          price: 'EBigDecimal',
          grade: 'EChar',
          sold: 'EBoolean',
          organic: 'EBooleanObject',
          size: 'Size',
          since: 'EDate',
          notes: {
            type: 'EString',
            annotations: { [GEN_MODEL]: { propertyMultiLine: 'true', propertyCategory: 'More' } },
          },
          tags: { type: 'EString', many: true },
          maker: 'Maker',
          related: { type: 'Item', many: true },
          shelf: 'Shelf',
          worth: { type: 'EInt', derived: true, changeable: false },
        },
        implementation: { worth: (self) => self.count * 2 },
      },
      Maker: { features: { name: 'EString', badges: { type: 'Badge', many: true, containment: true } } },
      Badge: { abstract: true },
      ...kinds,
    },
  });
  const [Shelf, Item, Maker] = ['Shelf', 'Item', 'Maker'].map((name) => ePackage.getEClass(name));
  const [acme, bolt] = ['Acme', 'Bolt'].map((name) => Maker.create({ name }));
  const [tea, rice, soap] = ['Tea', 'Rice', 'Soap'].map((name) => Item.create({ name, maker: acme }));
  const [food, home] = [
    Shelf.create({ name: 'Food', items: [tea, rice] }),
    Shelf.create({ name: 'Home', items: [soap] }),
  ];
  const root = Shelf.create({ name: 'Store', shelves: [food, home], makers: [acme, bolt] });
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler()], timeZone: 'Europe/Berlin' });
  const [resource, metamodel] = ['store.xmi', 'shop.ecore'].map((name) => models.createResource(name));
  resource.contents.add(root);
  metamodel.contents.add(ePackage);
  return { models, resource, metamodel, ePackage, Shelf, Item, Maker, root, food, home, tea, rice, soap, acme, bolt };
}
