import { Ecore } from '@emfkit/ecore';
import { expect, test } from '@jest/globals';
import * as edit from '../../src/index.js';
import { names, office, Person, Team } from '../office.js';

const {
  AddCommand,
  CreateChildCommand,
  DeleteCommand,
  DragAndDropCommand,
  MoveCommand,
  RemoveCommand,
  ReplaceCommand,
  SetCommand,
} = edit;

test.each(
  [
    [
      ({ domain, ann }) => SetCommand.create(domain, ann, 'dailyRate', 'x'),
      "Cannot put 'x' in dailyRate of Person 'Ann'",
    ],
    [({ domain, ann }) => SetCommand.create(domain, ann, 'tags', 'x'), "tags takes a list, not 'x'."],
    [({ domain, ann }) => SetCommand.create(domain, ann, 'tags', 'x', { index: 0 }), 'tags has no position 0.'],
    [({ domain, head, ann }) => AddCommand.create(domain, head, 'members', ann), "Person 'Ann' is in members already."],
    [({ domain, head, sales }) => AddCommand.create(domain, sales, 'teams', head), "Team 'Head' would contain itself."],
    [
      ({ domain, ann, bob }) => AddCommand.create(domain, ann, null, bob),
      "Person 'Ann' has no place for Person 'Bob'.",
    ],
    [({ domain, head, cy }) => RemoveCommand.create(domain, head, 'members', cy), "Person 'Cy' is not in members."],
    [({ domain, head, ann }) => MoveCommand.create(domain, head, 'members', ann, 2), 'members has no position 2.'],
    [({ domain }) => DeleteCommand.create(domain, Person.create()), 'Person is in nothing to be removed from.'],
    [({ domain, head }) => edit.PasteCommand.create(domain, head), 'The clipboard is empty.'],
    [({ domain }) => SetCommand.create(domain, Ecore.EString, 'name', 'x'), 'Ecore is read-only.'],
  ].map(([make, reason]) => [reason, make]),
)('a command tells why it cannot execute: %s', (reason, make) => {
  const world = office();
  const command = make(world);
  expect([command.canExecute, world.domain.execute(command), world.stack.canUndo]).toEqual([false, false, false]);
  expect(command.reason).toContain(reason);
});

test('setting a list with an opposite leaves those that stay in their places at the other end', () => {
  const { domain, ann, bob, cy } = office();
  const heard = [];
  bob.observe(({ kind }) => heard.push(kind));
  domain.execute(SetCommand.create(domain, ann, 'pupils', [ann, bob]));
  expect([names(ann.pupils), cy.mentor, heard]).toEqual(['Ann Bob', null, []]);
});

test('undo puts an object that was added from elsewhere back where it was', () => {
  const { domain, stack, head, sales, ann, text } = office();
  const before = text();
  domain.execute(AddCommand.create(domain, sales, 'members', ann, 0));
  expect([names(head.members), names(sales.members), stack.undo(), text()]).toEqual(['Bob', 'Ann Cy', true, before]);
});

test('replace puts several values in the place of one, also among the roots', () => {
  const { domain, resource, head } = office();
  const command = ReplaceCommand.create(
    domain,
    null,
    null,
    head,
    ['A', 'B'].map((name) => Team.create({ name })),
  );
  domain.execute(command);
  expect([names(resource.contents), names(command.affected)]).toEqual(['A B', 'A B']);
});

test('delete removes the references to an object and to its contents', () => {
  const { domain, stack, head, sales, ann, text } = office();
  head.guests.add(sales.members.get(0));
  const before = text();
  domain.execute(DeleteCommand.create(domain, sales));
  expect([head.teams.length, head.guests.length, names(ann.pupils), stack.undo(), text()]).toEqual([
    0,
    0,
    'Bob',
    true,
    before,
  ]);
});

test('nothing is changed in a read-only resource, not even the other end of a reference', () => {
  const { domain, models, ann, bob } = office({ isReadOnly: ({ uri }) => uri.lastSegment === 'locked.xmi' });
  const dee = Person.create({ name: 'Dee' });
  models.createResource('locked.xmi').contents.add(Team.create({ name: 'Locked', members: [dee], guests: [bob] }));
  const commands = [
    SetCommand.create(domain, dee, 'name', 'D'),
    SetCommand.create(domain, ann, 'mentor', dee),
    DeleteCommand.create(domain, bob),
  ];
  expect(commands.map(({ reason }) => reason)).toEqual([
    'locked.xmi is read-only.',
    'locked.xmi is read-only.',
    "Team 'Locked' refers to it. locked.xmi is read-only.",
  ]);
});

test('an object in a read-only resource does not lose its end of a reference', () => {
  const { domain, models, ann, bob, cy } = office({ isReadOnly: ({ uri }) => uri.lastSegment === 'locked.xmi' });
  const dee = Person.create({ name: 'Dee', mentor: ann, pupils: [bob] });
  models.createResource('locked.xmi').contents.add(dee);
  const commands = [
    RemoveCommand.create(domain, ann, 'pupils', dee),
    ReplaceCommand.create(domain, ann, 'pupils', dee, ann),
    SetCommand.create(domain, ann, 'pupils', ann, { index: 1 }),
    SetCommand.create(domain, ann, 'pupils', [cy]),
    SetCommand.create(domain, bob, 'mentor', cy),
    SetCommand.create(domain, bob, 'mentor', SetCommand.UNSET),
    AddCommand.create(domain, cy, 'pupils', bob),
  ];
  expect(commands.map(({ reason }) => reason)).toEqual(commands.map(() => 'locked.xmi is read-only.'));
  expect(RemoveCommand.create(domain, ann, 'pupils', cy).reason).toBeNull();
});

test('cut and paste moves the same object, and pasting again adds a copy', () => {
  const { domain, stack, sales, ann, bob } = office();
  domain.execute(edit.CutCommand.create(domain, bob));
  for (let i = 0; i < 2; i++) domain.execute(edit.PasteCommand.create(domain, sales, 'members'));
  expect([names(sales.members), sales.members.get(1) === bob, bob.mentor === ann, sales.members.get(2).mentor]).toEqual(
    ['Cy Bob Bob', true, true, null],
  );
  while (stack.undo());
  expect(domain.clipboard).toEqual([]);
});

test('a new child never replaces one', () => {
  const { domain, head } = office();
  const create = () => CreateChildCommand.create(domain, head, 'lead', Person.create());
  const first = create();
  expect([domain.execute(first), first.label, first.affected[0] === head.lead, create().reason]).toEqual([
    true,
    'New Person',
    true,
    'lead has a value already.',
  ]);
});

test.each(['lead', null])('a new child spares one that has come since its command was made (feature %s)', (feature) => {
  const { domain, head } = office();
  const both = ['A', 'B'].map((name) => CreateChildCommand.create(domain, head, feature, Person.create({ name })));
  expect([both.map((command) => domain.execute(command)), head.lead.name]).toEqual([[true, false], 'A']);
});

test('a drop tells what it would do, and does it', () => {
  const { domain, head, sales, ann, bob } = office();
  const drop = (target, items, options) => {
    const command = DragAndDropCommand.create(domain, target, items, options);
    domain.execute(command);
    return command.feedback;
  };
  expect([drop(ann, bob, { location: 0.4 }), names(head.members)]).toEqual([
    { position: 'before', operation: 'move' },
    'Bob Ann',
  ]);
  expect([drop(sales, ann), sales.lead === ann]).toEqual([{ position: 'on', operation: 'move' }, true]);
  expect([drop(sales, sales, { operations: ['copy'] }), names(sales.teams)]).toEqual([
    { position: 'on', operation: 'copy' },
    'Sales',
  ]);
  expect(drop(sales, bob, { operation: 'link' })).toBeNull();
  domain.providers.customize(Team, { childrenFeatures: () => [Team.getEStructuralFeature('guests')] });
  expect([drop(sales, bob, { operation: 'link' }), names(sales.guests)]).toEqual([
    { position: 'on', operation: 'link' },
    'Ann Bob',
  ]);
});

test('the provider of the owner may replace a command, also one that a deletion is made of', () => {
  const { domain, ann, bob } = office();
  domain.providers.customize(Person, {
    createCommand: (person, request, _, inherited) =>
      person === bob && request.feature?.name === 'mentor'
        ? new edit.RefusedCommand('Set', 'Bob keeps his mentor.')
        : inherited(),
  });
  expect(SetCommand.create(domain, bob, 'mentor', null).reason).toBe('Bob keeps his mentor.');
  expect(() => domain.execute(DeleteCommand.create(domain, ann))).toThrow('Bob keeps his mentor.');
  expect(ann.team.name).toBe('Head');
});

test('a command on an object that is in no resource is undone too', () => {
  const { domain, stack } = office();
  const loose = Person.create();
  domain.execute(SetCommand.create(domain, loose, 'name', 'L'));
  expect([loose.name, stack.undo(), loose.name]).toEqual(['L', true, null]);
});

function withLockedFile() {
  const lock = { isOn: true };
  const here = office({ isReadOnly: ({ uri }) => lock.isOn && uri.lastSegment === 'locked.xmi' });
  const dee = Person.create({ name: 'Dee' });
  const team = Team.create({ name: 'Locked', members: [dee] });
  const locked = here.models.createResource('locked.xmi');
  locked.contents.add(team);
  locked.tracksModification = true;
  return { ...here, lock, dee, team, locked };
}

test.each([
  ['a value', ({ dee }) => (dee.name = 'D')],
  ['a list', ({ dee }) => dee.tags.add('new')],
  ['the other end of a reference', ({ ann, dee }) => (ann.mentor = dee)],
  ['a child, by taking it', ({ sales, dee }) => sales.members.add(dee)],
  ['a root, by taking it', ({ sales, team }) => sales.teams.add(team)],
  ['the roots', ({ locked }) => locked.contents.clear()],
  ['an id', ({ locked, dee }) => locked.setID(dee, 'id')],
])('a function command cannot change %s of a read-only resource', (_, change) => {
  const here = withLockedFile();
  const texts = () => [here.text(), here.locked.serialize()];
  const before = texts();
  const command = new edit.CompoundCommand('Both', [
    SetCommand.create(here.domain, here.bob, 'name', 'B'),
    new edit.FunctionCommand('Change', () => void change(here)),
  ]);
  expect(() => here.domain.execute(command)).toThrow(/locked\.xmi is read-only/);
  expect([texts(), here.stack.canUndo, here.locked.isModified]).toEqual([before, false, false]);
});

test('a command may refer to a read-only object, and edits outside commands are free', () => {
  const { domain, stack, sales, dee } = withLockedFile();
  domain.execute(new edit.FunctionCommand('Invite', () => void sales.guests.add(dee)));
  dee.name = 'D';
  expect([names(sales.guests), stack.undo()]).toEqual(['Ann D', true]);
});

test('undo and redo wait while a resource that they would change is read-only', () => {
  const { domain, stack, lock, dee } = withLockedFile();
  const when = (isOn, action) => ((lock.isOn = isOn), [action(), dee.name]);
  expect([
    when(false, () => domain.execute(SetCommand.create(domain, dee, 'name', 'D'))),
    when(true, () => stack.canUndo || stack.undo()),
    when(false, () => stack.undo()),
    when(true, () => stack.canRedo || stack.redo()),
    when(false, () => stack.redo()),
  ]).toEqual([
    [true, 'D'],
    [false, 'D'],
    [true, 'Dee'],
    [false, 'Dee'],
    [true, 'D'],
  ]);
});

test('a subclass of the domain can say what is read-only', () => {
  const { models, ann } = office();
  const domain = new (class extends edit.EditingDomain {
    isReadOnly = () => true;
  })(models);
  expect(() => domain.execute(new edit.FunctionCommand('Rename', () => (ann.name = 'A')))).toThrow(/read-only/);
});
