import { Ecore } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as edit from '../../src/index.js';
import { Intern, Memo, names, office, Person, Team } from '../office.js';

const showing = (eClass, name) => ({
  childrenFeatures: (_, inherited) => [...inherited(), eClass.getEStructuralFeature(name)],
});
const texts = (providers, items) => items.map((item) => providers.text(item));

test('the reflective providers make a tree of a resource set', () => {
  const { providers, models, resource, head, sales } = office();
  const tree = (item) => [providers.text(item), ...providers.children(item).map(tree)];
  expect(tree(models)).toEqual([
    'Resource Set',
    ['memory:/office.xmi', ['Team Head', ['Person Ann'], ['Person Bob'], ['Team Sales', ['Person Cy']]]],
  ]);
  expect([providers.parent(sales) === head, providers.parent(head) === resource, providers.hasChildren(sales)]).toEqual(
    [true, true, true],
  );
});

test('a label or an icon is changed for one class, and its subclasses inherit that', () => {
  const { providers, head } = office();
  providers.customize(Person, { text: ({ name }) => name, image: 'face' });
  providers.customize(Intern, { text: (_, inherited) => `${inherited()} (intern)` });
  const ivy = Intern.create({ name: 'Ivy' });
  expect([providers.columnText(ivy, 0), providers.image(ivy), providers.text(head)]).toEqual([
    'Ivy (intern)',
    { name: 'face' },
    'Team Head',
  ]);
  expect(() => providers.customize(Team, { txet: () => '' })).toThrow("Did you mean 'text'?");
});

test('a factory provides for items of its own', () => {
  class Numbers extends edit.ItemProvider {
    children = (n) => (n > 1 ? [n - 1] : []);
  }
  const providers = new edit.ItemProviders({
    factories: [(item, all) => (typeof item === 'number' ? new Numbers(all) : undefined)],
  });
  expect([providers.children(2), providers.hasChildren(1), providers.text(Person.create())]).toEqual([
    [1],
    false,
    'Person',
  ]);
});

test('names and labels can be translated', () => {
  const german = { 'class.Person': 'Mensch', 'feature.Person.dailyRate': 'Tagessatz', 'command.set': '{0} setzen' };
  const { domain, providers, ann } = office({ providers: new edit.ItemProviders({ translate: (key) => german[key] }) });
  expect([providers.text(ann), edit.SetCommand.create(domain, ann, 'dailyRate', 1).label]).toEqual([
    'Mensch Ann',
    'Tagessatz setzen',
  ]);
});

test('a property describes, reads and sets a feature', () => {
  const { domain, providers, ann } = office();
  const { dailyRate, mood, mentor } = Object.fromEntries(providers.properties(ann).map((each) => [each.id, each]));
  expect(dailyRate).toMatchObject({
    displayName: 'Daily Rate',
    description: 'In euros.',
    category: 'Pay',
    readOnly: false,
    many: false,
  });
  domain.execute(dailyRate.command(domain, 7));
  expect([dailyRate.value(), dailyRate.isSet(), dailyRate.choices(), mood.choices()]).toEqual([
    7,
    true,
    null,
    ['calm', 'busy'],
  ]);
  expect([mentor.choices().map(mentor.textOf), providers.labelProperty(ann).id]).toEqual([
    ['Person Ann', 'Person Bob', 'Person Cy', ''],
    'name',
  ]);
});

test('new children go as soon after a sibling as they can', () => {
  const { domain, providers, head, ann } = office();
  const offers = providers.newChildren(head, ann);
  expect(offers.map(({ feature, text, index }) => `${feature.name} ${text} ${index}`)).toEqual([
    'lead Person undefined',
    'lead Intern undefined',
    'members Person 1',
    'members Intern 1',
    'teams Team 0',
    'memos Memo 0',
  ]);
  const { feature, create, index } = offers[3];
  domain.execute(edit.CreateChildCommand.create(domain, head, feature, create(), index));
  expect(texts(providers, head.members)).toEqual(['Person Ann', 'Intern', 'Person Bob']);
});

test('a metamodel is shown without the generic types that say nothing', () => {
  const { providers } = office();
  expect(providers.children(Team.getEStructuralFeature('name'))).toEqual([]);
  expect(texts(providers, providers.children(Ecore.EClassifier.getEStructuralFeature('instanceClass')))).toEqual([
    'EGeneric Type',
  ]);
});

test('commands on the wrappers of equal values reach the one that is meant', () => {
  const { domain, providers, ann } = office();
  providers.customize(Person, showing(Person, 'tags'));
  ann.tags = ['a', 'b', 'a'];
  const [first, second, third] = providers.children(ann);
  domain.execute(edit.DeleteCommand.create(domain, third));
  domain.execute(providers.labelProperty(second).command(domain, 'c'));
  domain.execute(edit.DragAndDropCommand.create(domain, first, second, { location: 0 }));
  const add = edit.AddCommand.create(domain, ann, null, 'a', 0);
  domain.execute(add);
  expect([[...ann.tags], [first, second, third, add.affected[0]].map(({ index }) => index)]).toEqual([
    ['a', 'c', 'a'],
    [2, 1, -1, 0],
  ]);
});

test('a command finds the value of its wrapper after earlier ones have shifted it', () => {
  const { domain, providers, ann } = office();
  providers.customize(Person, showing(Person, 'tags'));
  ann.tags = ['a', 'b', 'c', 'd'];
  const [a, b, c] = providers.children(ann);
  domain.execute(edit.DragAndDropCommand.create(domain, c, [a, b], { location: 1 }));
  expect([...ann.tags]).toEqual(['c', 'a', 'b', 'd']);
  const removals = [c, a].map((item) => edit.RemoveCommand.ofItems(domain, item));
  domain.execute(new edit.CompoundCommand('Remove', removals));
  expect([...ann.tags]).toEqual(['b', 'd']);
});

test('wrappers stay with their values through any edits and their undoing', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('insert', 'removeAt', 'move', 'removeAll', 'assign', 'undo'), fc.nat(), fc.nat(2)),
    { maxLength: 25, size: 'max' },
  );
  fc.assert(
    fc.property(steps, (script) => {
      const { domain, providers, stack, ann } = office();
      providers.customize(Person, showing(Person, 'tags'));
      for (const [op, at, n] of script) {
        const before = providers.children(ann).map((wrapper) => [wrapper, wrapper.value]);
        const { tags } = ann;
        const edits = {
          insert: () => tags.insertAll(at % (tags.length + 1), [`v${n}`, 'v0']),
          removeAt: () => tags.length > 0 && tags.removeAt(at % tags.length),
          move: () => tags.length > 0 && tags.move(at % tags.length, n % tags.length),
          removeAll: () => tags.removeAll([`v${n}`]),
          assign: () => (ann.tags = [`v${n}`, 'v1']),
        };
        if (op === 'undo') stack.undo();
        else domain.execute(new edit.FunctionCommand(op, edits[op]));
        for (const [{ index }, value] of before) expect(index < 0 || tags.get(index) === value).toBe(true);
        expect(providers.children(ann).map(({ index, value }) => [index, value])).toEqual([...tags.entries()]);
      }
    }),
    { seed: 1 },
  );
});

test('an object that is only referred to is wrapped with all below it, and deleting it there deletes the reference', () => {
  const { domain, providers, sales, ann } = office();
  providers.customize(Team, showing(Team, 'guests')).customize(Person, showing(Person, 'tags'));
  ann.tags.add('t');
  const guest = providers.children(sales).at(-1);
  const [tag] = providers.children(guest);
  expect([texts(providers, [guest, tag]), providers.parent(tag) === guest, providers.parent(guest) === sales]).toEqual([
    ['Person Ann', 't'],
    true,
    true,
  ]);
  domain.execute(edit.DeleteCommand.create(domain, tag));
  domain.execute(edit.SetCommand.create(domain, guest, 'name', 'Anne'));
  domain.execute(edit.DeleteCommand.create(domain, guest));
  expect([ann.tags.length, ann.name, sales.guests.length, names(ann.pupils)]).toEqual([0, 'Anne', 0, 'Bob Cy']);
});

test('the entries of a feature map are children, and can be made, edited, copied and deleted', () => {
  const { domain, providers, head, cy } = office();
  const memo = Memo.create({ lines: ['one'] });
  head.memos.add(memo);
  const [offer] = providers.newChildren(memo);
  domain.execute(edit.CreateChildCommand.create(domain, memo, offer.feature, offer.create()));
  const [line, box] = providers.children(memo);
  domain.execute(providers.labelProperty(line).command(domain, 'two'));
  domain.execute(edit.DragAndDropCommand.create(domain, box, cy));
  expect([providers.parent(cy) === box, providers.children(box)[0] === cy]).toEqual([true, true]);
  domain.execute(edit.CopyToClipboardCommand.create(domain, [box, line]));
  domain.execute(edit.PasteCommand.create(domain, memo));
  domain.execute(edit.DeleteCommand.create(domain, box));
  expect([texts(providers, providers.children(memo)), cy.mentor]).toEqual([
    ['<lines> two', '<boxes> Team', '<lines> two'],
    null,
  ]);
});

test('viewers are told what to redraw, also of wrappers, and disposing leaves nothing attached', () => {
  const { domain, providers, models, head, sales, ann, bob } = office();
  providers.customize(Team, showing(Team, 'guests'));
  const guest = providers.children(sales).at(-1);
  providers.scopes.scopeFor(ann, 'mentor').objects();
  const told = [];
  providers.observe(models, ({ item, children, label }) =>
    told.push([item === guest ? 'guest' : item.name, children, label]),
  );
  ann.name = 'Ann';
  ann.dailyRate = 1;
  head.members.remove(bob);
  expect(told).toEqual([
    ['Ann', false, true],
    ['guest', false, true],
    ['Head', true, false],
    ['Bob', false, true],
  ]);
  domain.dispose();
  expect([models, models.resources.get(0), sales].map((each) => stateOf(each).extras.watchers)).toEqual([
    null,
    null,
    null,
  ]);
});
