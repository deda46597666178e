// Compiled against the generated types, and again against the inferred ones.
import { type DynamicEObject, type EClass, type EList, type EObject, type EPackage, type EStructuralFeature, type FeatureMap, implement, isChangeOf, type ModelNotification, type ReadonlyEList, ResourceSet } from '@emfkit/ecore';
import { AddCommand, CreateChildCommand, EditingDomain, MoveCommand, RemoveCommand, ReplaceCommand, SetCommand } from '@emfkit/edit';
import { Crate, Customer, Item, Named, Shop, shopPackage, Supplier } from '../shop.js';
import { has } from './same.js';

declare const feature: EStructuralFeature;
declare const name: string;
declare const change: ModelNotification;
declare const dynamic: DynamicEObject;
declare const plain: EObject;

// Creating
const item = Item.create({ name: 'Tea', price: 3, sold: 7, tags: new Set(['hot']), code: 'T', observe_: 1 });
const shop = Shop.create({ items: [item] });
// @ts-expect-error -- no such feature
Item.create({ nmae: 'Tea' });
// @ts-expect-error -- a number
Item.create({ price: '3' });
// @ts-expect-error -- a text is no list
Item.create({ tags: 'hot' });
// @ts-expect-error -- no such literal
Item.create({ size: 'L' });
// @ts-expect-error -- an operation
Item.create({ describe: () => '' });
// @ts-expect-error -- no such class
shopPackage.getEClass('Iten');
has<EClass>()(shopPackage.getEClass(name));
has<EStructuralFeature>()(Item.getEStructuralFeature('price'));

// Properties
has<string | null>()(item.name);
has<number>()(item.price);
has<'small' | 'large'>()(item.size);
has<bigint>()(item.sold);
has<number | null>()(item.weight);
has<boolean>()(item.fresh);
has<string>()(item.grade);
has<string | null>()(item.cost);
has<Date | null>()(item.since);
has<Uint8Array | null>()(item.photo);
has<unknown>()(item.extra);
has<EList<'red'>>()(item.colours);
has<Shop | null>()(item.shop);
has<ReadonlyEList<Item>>()(shop.cheap);
has<FeatureMap>()(shop.group);
has<number | undefined>()(shop.stock.getValue('Tea'));
has<Item | null | undefined>()(shop.clerk?.likes);
has<Item | null | undefined>()(shop.window?.content);
has<EList<Item>>()(Crate.create().spares);
has<EObject | null>()(shop.anything);
has<EClass | null>()(shop.kind);
has<readonly Item[]>()(shop.find('Tea'));
shop.sell(item, 2);
// @ts-expect-error -- the other way round
shop.sell(2, item);
// @ts-expect-error -- not changeable
item.code = 'C';
// @ts-expect-error -- no such feature
item.nmae = 'Tea';

// Classes are told apart by name
const named: Named[] = [item, shop, Customer.create()];
// @ts-expect-error -- the same features, but another class
const customer: Customer = Supplier.create();
if (Item.isInstance(dynamic)) has<Item>()(dynamic);
if (Item.isInstance(plain)) has<Item>()(plain);
for (const each of named) if (!Customer.isInstance(each)) has<Named>()(each);
has<Item[]>()(shop.eContents().filter((each) => Item.isInstance(each)));

// Reflection
has<number>()(item.eGet('price'));
has<number>()(item.eGet('observe'));
has<EList<Item>>()(shop.eList('items'));
has<unknown>()(item.eGet(feature));
has<unknown>()(item.eGet(name));
item.eSet('tags', ['hot']);
item.eSet('sold', 7);
item.eSet(feature, 'anything');
item.eUnset('price');
// @ts-expect-error -- no such feature
item.eGet('nmae');
// @ts-expect-error -- no such feature
item.eIsSet('nmae');
// @ts-expect-error -- a number
item.eSet('price', '3');
// @ts-expect-error -- not changeable
item.eSet('code', 'C');
// @ts-expect-error -- not changeable
shop.eUnset('cheap');
// @ts-expect-error -- no list
item.eList('price');

// A typed thing goes wherever an untyped one does
const untyped: [EObject, DynamicEObject, EClass, EClass<EObject>, EClass<Named>, EPackage] = [item, item, Item, Item, Item, shopPackage];
const models = new ResourceSet({ packages: [shopPackage] });
models.createResource('shop.xmi').contents.add(shop);
shop.anything = item;
has<Shop>()(dynamic as Shop);

// Commands
const domain = new EditingDomain(models);
SetCommand.create(domain, item, 'price', 4);
SetCommand.create(domain, item, 'name', SetCommand.UNSET, { merge: true });
SetCommand.create(domain, item, 'tags', ['hot']);
SetCommand.create(domain, item, 'tags', 'hot', { index: 0 });
SetCommand.create(domain, item, feature, 'anything');
AddCommand.create(domain, shop, 'items', item);
AddCommand.create(domain, shop, 'items', [item], 0);
AddCommand.create(domain, shop, null, item);
RemoveCommand.create(domain, item, 'tags', 'hot');
MoveCommand.create(domain, shop, 'items', item, 0);
ReplaceCommand.create(domain, shop, 'items', item, [item]);
CreateChildCommand.create(domain, shop, 'items', item);
// @ts-expect-error -- no such feature
SetCommand.create(domain, item, 'prize', 4);
// @ts-expect-error -- a number
SetCommand.create(domain, item, 'price', '4');
// @ts-expect-error -- one value of a list
SetCommand.create(domain, item, 'tags', ['hot'], { index: 0 });
// @ts-expect-error -- no such option
SetCommand.create(domain, item, 'price', 4, { merg: true });
// @ts-expect-error -- no list
AddCommand.create(domain, item, 'price', 4);
// @ts-expect-error -- not changeable
AddCommand.create(domain, shop, 'cheap', item);
// @ts-expect-error -- an item
RemoveCommand.create(domain, shop, 'items', [customer]);
// @ts-expect-error -- an item
MoveCommand.create(domain, shop, 'items', shop, 0);
// @ts-expect-error -- an item
ReplaceCommand.create(domain, shop, 'items', item, shop);
// @ts-expect-error -- a clerk
CreateChildCommand.create(domain, shop, 'clerk', item);

// Notifications
if (isChangeOf(change, Item, 'price')) has<number>()(change.newValue);
if (isChangeOf(change, Item)) has<Item>()(change.notifier);
if (isChangeOf(change, Shop, 'items') && change.kind === 'add') has<Item>()(change.newValue);
if (isChangeOf(change, Shop, 'items') && change.kind === 'removeMany') has<readonly Item[]>()(change.oldValue);
// @ts-expect-error -- no such feature
isChangeOf(change, Item, 'prize');

// Code
implement(Shop, {
  label: (self) => self.name,
  cheap: (self) => self.items.filter(({ price }) => price < 5),
  describe: (self) => `${self.items.length} items`,
  find: (self, wanted) => self.items.filter((each) => each.name === wanted),
  sell(_, sold, count) {
    sold.sold += BigInt(count);
  },
});
implement(Item, { label: { get: (self) => self.name, set: (self, value) => void (self.name = value) } });
// @ts-expect-error -- not derived
implement(Item, { price: () => 3 });
// @ts-expect-error -- a text
implement(Item, { label: (self) => self.price });
// @ts-expect-error -- a text
implement(Item, { describe: () => 3 });
// @ts-expect-error -- no such operation
implement(Item, { descrbe: () => '' });

export { untyped };
