import { describe, expect, jest, test } from '@jest/globals';
import { createProxy, definePackage, Ecore } from '../../src/index.js';
import { stateOf } from '../../src/internal-storage.js';
import { digestOf } from '../../src/resource/file-stamps.js';
import { Patience } from '../../src/resource/patience.js';
import { city } from '../library.js';
import { heardDuring } from '../outcomes.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test('unloading a resource again tells nobody', () => {
  const { resource } = city();
  resource.unload();
  expect(heardDuring(resource, () => resource.unload())).toEqual([]);
});

describe('a child in a file of its own', () => {
  function split() {
    const model = city();
    const other = model.models.createResource('branch.xmi');
    other.contents.add(model.branch);
    other.setID(model.branch, 'x');
    return { ...model, other };
  }

  test('stays loaded when the file of its container is unloaded', () => {
    const { resource, branch } = split();
    resource.unload();
    expect(branch.eIsProxy()).toBe(false);
  });

  test("has no say in the ids of its container's file", () => {
    const { resource, central, Library } = split();
    const [first, second] = [Library.create(), Library.create()];
    central.branches.addAll([first, second]);
    for (const each of [first, second]) resource.setID(each, 'x');
    expect([resource.getEObject('x'), resource.getURIFragment(first)]).toEqual([first, 'x']);
  });
});

describe('a resource that generates ids gives none', () => {
  test('to the other end of a reference', () => {
    const { models, resource, dune, Writer } = city();
    const [other, stranger] = [models.createResource('other.xmi'), Writer.create()];
    other.contents.add(stranger);
    resource.generatesIDs = true;
    dune.authors.add(stranger);
    expect(other.getID(stranger)).toBeNull();
  });

  test('to an object that merely changes', () => {
    const { resource, central, dune } = city();
    resource.generatesIDs = true;
    stateOf(dune).extras.id = null;
    central.name = dune.title = 'changed';
    expect(resource.getID(dune)).toBeNull();
  });
});

test('a long list finds an object for which it holds a proxy only since an unload', () => {
  const { models, dune, Book } = city();
  const other = models.createResource('other.xmi');
  const fill = () => other.contents.addAll(times(40, () => Book.create()));
  fill();
  dune.cites = other.contents;
  expect(dune.cites.includes(dune)).toBe(false);
  other.unload();
  fill();
  expect(dune.cites.indexOf(other.contents.get(35))).toBe(35);
});

test('a long list without proxies is searched for them once', () => {
  const { dune, emma, Book } = city();
  dune.cites = times(40, () => Book.create());
  const isProxy = jest.spyOn(Object.getPrototypeOf(stateOf(dune)), 'isProxy', 'get');
  const looks = times(2, () => [isProxy.mockClear(), dune.cites.includes(emma), isProxy.mock.calls.length].at(-1));
  isProxy.mockRestore();
  expect(looks.map((count) => count >= 40)).toEqual([true, false]);
});

describe('a path by keys', () => {
  function keyed(containment) {
    const features = { name: 'EString', all: { type: 'Item', many: true, containment, keys: ['name'] } };
    const Item = definePackage({ name: 'k', nsURI: 'urn:k', classes: { Item: { features } } }).getEClass('Item');
    const resource = city().models.createResource('keys.xmi');
    const items = times(40, (i) => Item.create({ name: `n${i}` }));
    resource.contents.addAll([Item.create({ all: items }), ...(containment ? [] : items)]);
    return { resource, items };
  }

  test.each([true, false])('follows a renamed object in a long list (containment: %s)', (containment) => {
    const { resource, items } = keyed(containment);
    expect(resource.getEObject("/0/@all[name='n7']")).toBe(items[7]);
    items[7].name = 'other';
    expect(['n7', 'other'].map((name) => resource.getEObject(`/0/@all[name='${name}']`))).toEqual([null, items[7]]);
  });
});

test('only a metamodel element finds its children by their names', () => {
  const features = { held: { type: Ecore.EClass, many: true, containment: true } };
  const Holder = definePackage({ name: 'h', nsURI: 'urn:h', classes: { Holder: { features } } }).getEClass('Holder');
  const resource = city().models.createResource('holder.xmi');
  resource.contents.add(Holder.create({ held: [Ecore.EClass.create({ name: 'Inner' })] }));
  expect([resource.getEObject('//Inner'), resource.getEObject('//@held.0').name]).toEqual([null, 'Inner']);
});

test('a proxy that leads to another proxy stays as it is', () => {
  const { models, central, dune, Book } = city();
  central.books.add(createProxy(Book, 'memory:/missing.xmi#/'));
  dune.cites.add(createProxy(Book, models.toURI('city.xmi').appendFragment('//@books.2')));
  expect(dune.cites.get(0).eProxyURI().fragment).toBe('//@books.2');
});

test('the digest of a file is short, and differs for any one changed byte', () => {
  const bytes = Uint8Array.from({ length: 203 }, (_, i) => i);
  const digests = [bytes, ...Array.from(bytes, (byte, i) => bytes.with(i, byte ^ 0x80))].map(digestOf);
  expect([new Set(digests).size, digests.every(({ length }) => length < 50)]).toEqual([204, true]);
});

test('a wait leaves no listener and no timer behind, however it ends', async () => {
  const [controller, timeoutError] = [new AbortController(), jest.fn()];
  const patience = new Patience([controller.signal], timeoutError);
  const removed = jest.spyOn(patience.signal, 'removeEventListener');
  await patience.wait(Promise.resolve(), 1000);
  expect(removed).toHaveBeenCalledTimes(1);
  const waiting = patience.wait(new Promise(() => {}), 1);
  controller.abort('enough');
  await expect(waiting).rejects.toBe('enough');
  await new Promise((resolve) => setTimeout(resolve, 5));
  expect(timeoutError).not.toHaveBeenCalled();
});
