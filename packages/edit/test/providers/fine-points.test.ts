import { createProxy, definePackage, Ecore, implement, ResourceSet } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import {
  AddCommand,
  CopyToClipboardCommand,
  DeleteCommand,
  DragAndDropCommand,
  EditingDomain,
  FunctionCommand,
  ItemProvider,
  ItemProviders,
  PasteCommand,
  RemoveCommand,
  SetCommand,
} from '../../src/index.js';
import { names, office, Person, Team } from '../office.js';

const xml = (details) => ({ annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details } });
const map = { type: 'EFeatureMapEntry', many: true };
const member = (type, group, containment = true) => ({
  type,
  many: true,
  derived: true,
  containment,
  ...xml({ group }),
});
const ePackage = definePackage({
  name: 'p',
  nsURI: 'urn:p',
  classes: {
    Shelf: {
      features: {
        name: 'EString',
        tags: { type: 'EString', many: true, unique: false },
        words: { type: 'EString', many: true, unique: false },
        top: { type: 'Book', containment: true },
        books: { type: 'Book', many: true, containment: true },
        shelves: { type: 'Shelf', many: true, containment: true, opposite: 'parent' },
        parent: 'Shelf',
        likes: { type: 'Book', many: true },
        fixed: { type: 'Book', changeable: false },
      },
    },
    Book: { features: { name: 'EString', cites: { type: 'Book', many: true } } },
    Rack: {
      features: {
        first: map,
        second: map,
        shelves: member('Shelf', '#first'),
        seen: member('Book', '#second', false),
        books: member('Book', '#second'),
      },
    },
    Odd: {
      features: {
        missing: { type: 'EString', many: true, derived: true },
        broken: { type: 'EString', derived: true },
        anything: { type: 'EObject', containment: true },
        type: { type: 'EDataType', containment: true },
      },
      operations: { code: {} },
    },
  },
});
const [Shelf, Book, Rack, Odd] = ePackage.eClassifiers;
implement(Odd, { missing: (self) => self.code(), broken: (self) => self.eGet('none') });
const featuresNamed =
  (...names) =>
  (object) =>
    names.map((name) => object.eClass().getEStructuralFeature(name));

function world(options = {}) {
  const models = new ResourceSet({ packages: [ePackage] });
  const [a, b, c] = [...'abc'].map((name) => Book.create({ name }));
  const [left, right] = ['left', 'right'].map((name) => Shelf.create({ name }));
  const shelf = Shelf.create({ name: 'shelf', books: [a, b], shelves: [left, right] });
  const [file, other] = ['file', 'other'].map((name) => models.createResource(`memory:/${name}`));
  file.contents.add(shelf);
  const domain = new EditingDomain(models, options);
  return {
    models,
    file,
    other,
    domain,
    providers: domain.providers,
    stack: domain.commandStack,
    shelf,
    left,
    right,
    a,
    b,
    c,
  };
}
const names = (objects) => Array.from(objects, ({ name }) => name).join(' ');

describe('children', () => {
  test('go after their sibling, first in a later list, and last in an earlier one', () => {
    const { providers, shelf, a, left } = world();
    const places = (sibling) =>
      providers.newChildren(shelf, sibling).map(({ feature, index }) => `${feature.name} ${index}`);
    expect([places(null), places(a), places(left)]).toEqual([
      ['top undefined', 'books undefined', 'shelves undefined'],
      ['top undefined', 'books 1', 'shelves 0'],
      ['top undefined', 'books undefined', 'shelves 1'],
    ]);
  });

  test("include Ecore's classes only where those are asked for", () => {
    const offered = world()
      .providers.newChildren(Odd.create())
      .map(({ feature, eClass }) => `${feature.name} ${eClass.name}`);
    expect(offered).toEqual([
      'anything Shelf',
      'anything Book',
      'anything Rack',
      'anything Odd',
      'type EDataType',
      'type EEnum',
    ]);
  });

  test('go into the feature map that has their feature, and are shown by their own entry', () => {
    const { domain, providers, file, c } = world();
    const rack = Rack.create({ seen: [c], books: [Book.create()] });
    file.contents.add(rack);
    domain.execute(AddCommand.create(domain, rack, null, c));
    expect([
      rack.first.length,
      rack.second.length,
      providers.itemOf(c).index,
      providers.parent(providers.itemOf(c)),
    ]).toEqual([0, 3, 2, rack]);
  });
});

describe('a wrapper', () => {
  const wrapped = () => {
    const model = world();
    model.providers.customize(Shelf, { childrenFeatures: featuresNamed('tags', 'words', 'likes') });
    Object.assign(model.shelf, { tags: ['x', 'y', 'x'], words: ['x', 'z'], likes: [model.a] });
    model.left.tags = ['y', 'x'];
    return { ...model, items: model.providers.children(model.shelf) };
  };

  test('stands for its position only in its own feature of its own object', () => {
    const outcomes = [
      ({ items, shelf }) => [shelf, 'tags', [items[2]]],
      ({ items, shelf }) => [shelf, 'tags', [items[2], 'y']],
      ({ items, shelf }) => [shelf, 'words', [items[2]]],
      ({ items, left }) => [left, 'tags', [items[0]]],
    ].map((choose) => {
      const model = wrapped();
      const [owner, feature, values] = choose(model);
      model.domain.execute(RemoveCommand.create(model.domain, owner, feature, values));
      return owner[feature].toArray().join('');
    });
    expect(outcomes).toEqual(['xy', 'x', 'z', 'y']);
  });

  test('of an object has the label of that, and is no longer told of it once it shows another', () => {
    const { providers, items, shelf, a, b } = wrapped();
    const like = items.at(-1);
    expect([providers.labelProperty(like).id, providers.parent(like)]).toEqual(['name', shelf]);
    shelf.likes.set(0, b);
    const told = [];
    providers.observe(shelf, ({ item }) => told.push(item === like ? 'wrapper' : item.name));
    a.name = 'A';
    b.name = 'B';
    expect(told).toEqual(['A', 'B', 'wrapper']);
  });

  test('leaves the tree when the providers are disposed of, which then make new ones that follow edits', () => {
    const { providers, items, shelf } = wrapped();
    providers.dispose();
    expect(items.map(({ index }) => index)).toEqual(items.map(() => -1));
    providers.children(shelf);
    shelf.tags.clear();
    expect(providers.children(shelf)).toHaveLength(3);
  });
});

test('the first factory that has a provider gives it, and names are translated by their keys', () => {
  const factory = (text) => (_, providers) => Object.assign(new ItemProvider(providers), { text: () => text });
  expect(new ItemProviders({ factories: [factory('first'), factory('second')] }).text(1)).toBe('first');
  const providers = new ItemProviders({ translate: (key) => key });
  const [{ displayName, category }] = providers.properties(Book.create());
  expect([providers.nameOf(Book), displayName, category]).toEqual(['class.Book', 'feature.Book.name', null]);
});

test('a property whose code is missing is one text, and any other failure is its own', () => {
  const [missing, broken] = world().providers.properties(Odd.create());
  expect([missing.many, missing.isSet(), missing.value()]).toEqual([false, false, '(not available)']);
  expect(() => broken.value()).toThrow("no feature 'none'");
});

test('telling whether an object has children resolves none of them', () => {
  const { providers, other, left, c } = world();
  other.contents.add(c);
  left.books.add(createProxy(Book, 'memory:/other#/'));
  expect([providers.hasChildren(left), left.books.basicGet(0).eIsProxy()]).toEqual([true, true]);
});

describe('commands', () => {
  test('a deletion leaves a reference that cannot be changed, and those among what goes', () => {
    const { domain, shelf, file, a, b } = world();
    const holder = Shelf.create({ fixed: a, likes: [a, b] });
    file.contents.add(holder);
    b.cites.add(a);
    expect(domain.execute(DeleteCommand.create(domain, [a, b]))).toBe(true);
    expect([names(shelf.books), holder.fixed, names(holder.likes), names(b.cites)]).toEqual(['', a, '', 'a']);
  });

  test('a proxy is pasted as a proxy, also of an abstract class', () => {
    const { domain, file } = world();
    domain.execute(CopyToClipboardCommand.create(domain, [createProxy(Ecore.EClassifier, 'memory:/gone#/')]));
    expect(PasteCommand.create(domain, file).reason).toBeNull();
  });

  test('a drop that links several items adds them all, and never moves one', () => {
    const { domain, providers, left, right, a, b } = world();
    providers.customize(Shelf, { childrenFeatures: featuresNamed('likes', 'shelves') });
    domain.execute(DragAndDropCommand.create(domain, left, [a, b], { operation: 'link' }));
    expect([
      names(left.likes),
      DragAndDropCommand.create(domain, left, [Book.create(), right], { operation: 'link' }).canExecute,
    ]).toEqual(['a b', false]);
    expect(() => DragAndDropCommand.create(domain, left, a, { operaton: 'link' })).toThrow(TypeError);
  });

  test('values that are only shown are reordered by a drop', () => {
    const { domain, providers, shelf } = world();
    providers.customize(Shelf, { childrenFeatures: featuresNamed('tags', 'words') });
    Object.assign(shelf, { tags: ['t'], words: ['x', 'y', 'z'] });
    const items = providers.children(shelf);
    domain.execute(DragAndDropCommand.create(domain, items[2], items[3], { location: 0 }));
    expect([...shelf.words]).toEqual(['x', 'z', 'y']);
  });

  test('a plain reference may lead into a read-only resource', () => {
    const { domain, other, shelf, c } = world({ isReadOnly: ({ uri }) => uri.lastSegment === 'other' });
    other.contents.add(c);
    expect(domain.execute(AddCommand.create(domain, shelf, 'likes', c))).toBe(true);
    expect(domain.execute(RemoveCommand.create(domain, shelf, 'likes', c))).toBe(true);
    expect(SetCommand.create(domain, shelf, null, c).canExecute).toBe(false);
  });
});

describe('a read-only resource', () => {
  test.each([
    ['a touch', ({ c }) => (c.name = 'c'), true],
    ['a new container for a root that does not name it', ({ left, c }) => left.books.add(c), true],
    ['a new container for a root that names it', ({ left, root }) => left.shelves.add(root), false],
    ['the loss of such a container', ({ shelf, right }) => shelf.shelves.remove(right), false],
    ['a new order of its roots', ({ other }) => other.contents.move(0, 1), false],
  ])('and %s', (_, edit, isAllowed) => {
    const model = world({ isReadOnly: ({ uri }) => uri.lastSegment === 'other' });
    const root = Shelf.create();
    model.other.contents.addAll([model.c, root, model.right]);
    const run = () => model.domain.execute(new FunctionCommand('Edit', () => void edit({ ...model, root })));
    if (isAllowed) expect(run()).toBe(true);
    else expect(run).toThrow('read-only');
    model.c.name = 'outside any command';
  });
});

describe('the history', () => {
  const typing = (book, name, mergeKey = 'typing') =>
    new FunctionCommand('Type', () => void (book.name = name), { mergeKey });

  test('is dirty after a change is merged into a step that changed nothing', () => {
    const { stack, a } = world();
    stack.execute(new FunctionCommand('Type', () => {}, { mergeKey: 'typing' }));
    stack.execute(typing(a, 'x'));
    expect(stack.isDirty).toBe(true);
  });

  test('asks a command whether it merges with the last one of the step, and by default none does', () => {
    const { stack, a } = world();
    const asked = [];
    const commands = [...'xyz'].map((name) =>
      Object.assign(typing(a, name), { mergesWith: (previous) => asked.push(previous) > 0 }),
    );
    for (const command of commands) stack.execute(command);
    expect(asked.map((each) => commands.indexOf(each))).toEqual([0, 1]);
    expect(RemoveCommand.create(world().domain, a, 'cites', a).mergesWith(commands[0])).toBe(false);
  });

  test('drops a step only when it is stale, and tells its listeners in order', () => {
    const { stack, a } = world();
    const heard = [];
    for (const name of ['first', 'second']) stack.observe(({ kind }) => heard.push(`${name} ${kind}`));
    stack.execute(typing(a, 'x'));
    const stop = a.observe(() => a.eGet('none'));
    expect(() => stack.undo()).toThrow('none');
    stop();
    expect(stack.canRedo).toBe(true);
    a.name = 'other';
    expect(() => stack.redo()).toThrow('cannot be replayed');
    expect([stack.canRedo, heard]).toEqual([
      false,
      ['execute', 'undo', 'drop'].flatMap((kind) => [`first ${kind}`, `second ${kind}`]),
    ]);
  });

  test('keeps nothing of an inner command that failed, nor of edits between commands', () => {
    const { stack, a, b } = world();
    const failing = new FunctionCommand('Fail', () => [(b.name = 'x'), b.eGet('none')]);
    stack.execute(new FunctionCommand('Outer', () => [(a.name = 'x'), expect(() => stack.execute(failing)).toThrow()]));
    b.name = 'between';
    stack.execute(typing(a, 'y'));
    stack.undo();
    stack.undo();
    expect([a.name, b.name]).toEqual(['a', 'between']);
  });
});

describe('viewers', () => {
  const showing = (name) => ({ childrenFeatures: (object) => [object.eClass().getEStructuralFeature(name)] });

  test('hear of an object, and then of its wrappers in the order in which those were made', () => {
    const { providers, models, head, sales, ann } = office();
    head.guests = [ann];
    providers.customize(Team, showing('guests'));
    const wrappers = [sales, head].flatMap((team) => providers.children(team));
    const told = [];
    providers.observe(models, ({ item }) => told.push([ann, ...wrappers].indexOf(item)));
    ann.name = 'Anna';
    expect(told).toEqual([0, 1, 2]);
  });

  test('hear nothing of a touch of a resource', () => {
    const { providers, models, resource } = office();
    const told = [];
    providers.observe(models, ({ item }) => told.push(item));
    resource.contents.move(0, 0);
    expect(told).toEqual([]);
  });

  test('edit the label of an object through the wrapper that shows it', () => {
    const { providers, domain, sales } = office();
    providers.customize(Team, showing('guests'));
    const property = providers.labelProperty(providers.children(sales)[0]);
    domain.execute(property.command(domain, 'Anna'));
    expect(names(sales.guests)).toBe('Anna');
  });

  test('keep the wrapper of a single data value, and get a new one for another object', () => {
    const { providers, ann, bob, cy } = office();
    const features = ['name', 'mentor'].map((name) => Person.getEStructuralFeature(name));
    providers.customize(Person, { childrenFeatures: () => features });
    const before = providers.children(bob);
    [bob.name, bob.mentor] = ['Rob', cy];
    const after = providers.children(bob);
    expect(before.map((each) => after.indexOf(each))).toEqual([0, -1]);
    expect([...before, after[1]].map(({ index, value }) => [index, value])).toEqual([
      [0, 'Rob'],
      [-1, ann],
      [0, cy],
    ]);
  });

  test('get the labels of commands in the language of the moment', () => {
    let word = 'Setzen';
    const providers = new ItemProviders({ translate: (key) => (key === 'command.set' ? word : undefined) });
    const { domain, ann } = office({ providers });
    const label = () => SetCommand.create(domain, ann, 'name', 'x').label;
    const first = label();
    word = 'Poser';
    expect([first, label()]).toEqual(['Setzen', 'Poser']);
  });

  test('are offered no new child for a containment without a type', () => {
    const Box = Ecore.EClass.create({ name: 'Box' });
    Box.eStructuralFeatures.add(Ecore.EReference.create({ name: 'things', containment: true, upperBound: -1 }));
    Ecore.EPackage.create({ name: 'boxes', nsURI: 'urn:boxes', eClassifiers: [Box] });
    expect(new ItemProviders().newChildren(Box.create())).toEqual([]);
  });

  test('are offered new children after the first child of the first feature', () => {
    const { providers, head, ann } = office();
    providers.customize(Team, showing('members'));
    expect(providers.newChildren(head, ann).map(({ text, index }) => `${text} ${index}`)).toEqual([
      'Person 1',
      'Intern 1',
    ]);
  });
});
