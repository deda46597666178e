// Generated and inferred types stand in for each other.
import type * as generated from '../shop.js';
import type * as inferred from './inferred.js';
import { has } from './same.js';

type Alike<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;

has<true>()(true as Alike<generated.Shop, inferred.Shop>);
has<true>()(true as Alike<generated.Item, inferred.Item>);
has<true>()(true as Alike<generated.Crate, inferred.Crate>);
has<false>()(false as Alike<generated.Customer, inferred.Named>);
