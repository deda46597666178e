// A metamodel with one of each kind of thing. The other samples use the types that are generated and inferred from it.
import { definePackage } from '@emfkit/ecore';

export const defined = definePackage({
  name: 'shop',
  nsURI: 'urn:shop',
  enums: { Size: ['small', { name: 'large', literal: 'L' }], Colour: { literals: ['red'] } },
  dataTypes: { Code: {}, Count: { instanceTypeName: 'int' } },
  classes: {
    Named: {
      abstract: true,
      features: { name: 'EString', label: { type: 'EString', derived: true, changeable: false } },
      operations: { describe: { type: 'EString', required: true } },
    },
    Priced: { interface: true, features: { price: 'EInt' } },
    Shop: {
      extends: ['Named'],
      features: {
        items: { type: 'Item', many: true, containment: true, opposite: 'shop' },
        cheap: { type: 'Item', many: true, derived: true, changeable: false },
        stock: { type: 'Stock', upperBound: -1, containment: true },
        group: { type: 'EFeatureMapEntry', many: true },
        clerk: { type: 'staff.Clerk', containment: true },
        window: { type: { type: 'Box', arguments: ['Item'] } },
        anything: 'EObject',
        kind: 'EClass',
      },
      operations: {
        find: { type: 'Item', many: true, parameters: { name: 'EString' } },
        sell: { parameters: [{ name: 'item', type: 'Item', required: true }, { name: 'count', type: 'Count' }] },
      },
    },
    Item: {
      extends: ['Named', 'Priced'],
      features: {
        shop: 'Shop',
        size: 'Size',
        colours: { type: 'Colour', many: true },
        tags: { type: 'EString', upperBound: 3 },
        code: { type: 'Code', changeable: false },
        sold: 'ELong',
        weight: 'EDoubleObject',
        fresh: 'EBoolean',
        grade: 'EChar',
        cost: 'EBigDecimal',
        since: 'EDate',
        photo: 'EByteArray',
        extra: 'EJavaObject',
        observe: 'EInt',
      },
    },
    Stock: { instanceTypeName: 'java.util.Map$Entry', features: { key: 'EString', value: 'EInt' } },
    Box: { typeParameters: { T: ['Named'] }, features: { content: 'T', spares: { type: 'T', many: true } } },
    Crate: { extends: [{ type: 'Box', arguments: ['Item'] }] },
    Customer: { extends: ['Named'] },
    Supplier: { extends: ['Named'] },
  },
  subpackages: [{ name: 'staff', nsURI: 'urn:staff', classes: { Clerk: { extends: ['Named'], features: { likes: 'Item' } } } }],
});
