// What the generated module exports, from the definition alone.
import type { InstanceOf } from '@emfkit/ecore';
import { defined } from './definition.js';

export const shopPackage = defined;
export const Named = defined.getEClass('Named');
export const Shop = defined.getEClass('Shop');
export const Item = defined.getEClass('Item');
export const Crate = defined.getEClass('Crate');
export const Customer = defined.getEClass('Customer');
export const Supplier = defined.getEClass('Supplier');
export type Named = InstanceOf<typeof Named>;
export type Shop = InstanceOf<typeof Shop>;
export type Item = InstanceOf<typeof Item>;
export type Crate = InstanceOf<typeof Crate>;
export type Customer = InstanceOf<typeof Customer>;
