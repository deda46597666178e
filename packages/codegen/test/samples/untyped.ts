// What the compiler cannot know, it lets pass.
import { type ClassDefinition, definePackage, type DynamicEObject, type EClass, Ecore, type EList, type EObject, type EPackage, type FeatureDefinition, implement, isChangeOf, type ModelNotification, type PackageDefinition } from '@emfkit/ecore';
import { AddCommand, type EditingDomain, SetCommand } from '@emfkit/edit';
import { Item } from '../shop.js';
import { has } from './same.js';

declare const domain: EditingDomain;
declare const change: ModelNotification;
declare const eClass: EClass;

export function edit<T extends EObject>(generic: T, plain: EObject, dynamic: DynamicEObject, unknown: unknown): void {
  has<unknown>()(generic.eGet('name'));
  has<unknown>()(dynamic.eGet('name'));
  has<EList<unknown>>()(plain.eList('tags'));
  has<EList<string>>()(plain.eList<string>('tags'));
  generic.eSet('name', 1);
  dynamic.eSet('name', 1);
  SetCommand.create(domain, generic, 'name', 1);
  SetCommand.create(domain, dynamic, 'name', 1, { index: 0 });
  SetCommand.create(domain, unknown, 'name', unknown);
  AddCommand.create(domain, plain.eResource(), null, unknown);
}

eClass.create({ anything: 1 }).whatever.you.like();
implement(eClass, { anything: (self, count: number) => self.price * count });
if (isChangeOf(change, eClass, 'anything')) has<DynamicEObject>()(change.notifier);

// Definitions that are not literals, as a whole or in part
declare const definition: PackageDefinition;
declare const someClass: ClassDefinition;
declare const someFeature: FeatureDefinition;
has<EPackage>()(definePackage(definition));

const widened = { name: 'w', nsURI: 'urn:w', classes: { A: { features: { b: { type: 'A', many: true } } }, B: { extends: ['A'] } } };
definePackage(widened).getEClass('A').create({ b: [] }).b.add(1);
has<DynamicEObject>()(definePackage(widened).getEClass('B').create());

const partly = definePackage({
  name: 'p',
  nsURI: 'urn:p',
  dataTypes: { Link: { converter: { parse: (text): { href: string } => ({ href: text }), print: (value: { href: string }) => value.href } } },
  classes: {
    Open: someClass,
    Below: { extends: ['Open'] },
    Outside: { extends: [eClass] },
    Gift: {
      extends: [Item],
      features: { open: someFeature, link: 'Link', with: { type: Item }, count: { type: Ecore.EInt }, twice: { type: 'EInt', derived: true } },
      implementation: { twice: (self) => self.count * 2 },
    },
  },
});
has<DynamicEObject>()(partly.getEClass('Open').create());
has<DynamicEObject>()(partly.getEClass('Below').create());
has<DynamicEObject>()(partly.getEClass('Outside').create());
const gift = partly.getEClass('Gift').create({ open: [1], price: 3, count: 1 });
gift.open.add(gift.count + 1);
has<Item | null>()(gift.with);
gift.with = gift;
has<{ href: string } | null>()(gift.link);

// @ts-expect-error -- no such trait
definePackage({ name: 'p', nsURI: 'urn:p', classes: { A: { features: { b: { type: 'A', containmnet: true } } } } });
// @ts-expect-error -- no such part
definePackage({ name: 'p', nsURI: 'urn:p', clases: {} });
