import { describe, expect, test } from '@jest/globals';
import { Ecore } from '../../src/index.js';
import { Addresses, Piece, ProblemLog } from '../../src/internal-formats.js';
import { stateOf } from '../../src/internal-storage.js';
import { repeatedIDs } from '../../src/resource/id-index.js';
import { city } from '../library.js';

describe('the prefix of a list', () => {
  function spelling() {
    const model = city();
    const { resource } = model;
    const prefixOf = (object, addresses = new Addresses(resource, resource.uri, false)) =>
      addresses.listPrefix(stateOf(object));
    return { ...model, prefixOf };
  }

  test('is the path of a child up to its position, and its siblings share it', () => {
    const { resource, central, frank, Writer, prefixOf } = spelling();
    const addresses = new Addresses(resource, resource.uri, false);
    central.writers.add(Writer.create());
    expect(prefixOf(frank, addresses)).toEqual(new Piece('//@writers.'));
    expect(prefixOf(central.writers.get(1), addresses)).toBe(prefixOf(frank, addresses));
  });

  test.each([
    ['a root', ({ central }) => central],
    ['an object in no container', ({ Writer }) => Writer.create()],
    [
      'an object in no resource',
      ({ Library, Writer }) => Library.create({ writers: [Writer.create()] }).writers.get(0),
    ],
    ['an object with an id', ({ resource, frank }) => (resource.setID(frank, 'f'), frank)],
    ['an object whose class has an ID attribute', ({ dune }) => dune],
    [
      'a single child',
      ({ Library, frank }) => {
        Library.getEStructuralFeature('writers').upperBound = 1;
        return frank;
      },
    ],
    [
      'a child with keys',
      ({ Library, Writer, frank }) => {
        Library.getEStructuralFeature('writers').eKeys.add(Writer.getEStructuralFeature('name'));
        return frank;
      },
    ],
    [
      'a child of a metamodel element',
      ({ resource }) => {
        resource.contents.add(Ecore.EPackage.create({ eClassifiers: [Ecore.EClass.create()] }));
        return resource.contents.get(1).eClassifiers.get(0);
      },
    ],
    [
      'a child whose path may need escaping',
      ({ Library, frank }) => ((Library.getEStructuralFeature('writers').name = 'Schöpfer'), frank),
    ],
  ])('is null for %s', (_, pick) => {
    const model = spelling();
    expect(model.prefixOf(pick(model))).toBeNull();
  });
});

test('an id is repeated if two objects of the file have it, in either way', () => {
  const { models, resource, central, branch, dune, emma, frank } = city();
  [dune.isbn, emma.isbn] = ['twice', 'once'];
  resource.setID(frank, 'twice');
  resource.setID(central, 'apart');
  const other = models.createResource('branch.xmi');
  other.contents.add(branch);
  other.setID(branch, 'apart');
  expect([...repeatedIDs([central])]).toEqual(['twice']);
});

test('each sort of content that only one format can hold is noted once, where it first occurs', () => {
  const log = new ProblemLog(city().resource.uri, 'ab\ncd', 10);
  ['comments', 'comments', 'extensions'].forEach((what, i) => log.onlyIn('XMI', what, 2 * i));
  expect(log.exclusive.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '1 only XMI can hold comments',
    '2 only XMI can hold extensions',
  ]);
});
