import { createProxy } from '@emfkit/ecore';
import { describe, expect, test } from '@jest/globals';
import {
  AddCommand,
  CompoundCommand,
  CopyCommand,
  CopyToClipboardCommand,
  CreateChildCommand,
  CutCommand,
  DeleteCommand,
  DragAndDropCommand,
  FunctionCommand,
  MoveCommand,
  PasteCommand,
  RefusedCommand,
  RemoveCommand,
  ReplaceCommand,
  SetCommand,
} from '../../src/index.js';
import { Memo, names, office, Person, Team } from '../office.js';

const featureOf = (eClass, name) => eClass.getEStructuralFeature(name);

/** The office with a lead, a memo of two lines around a box, tags that show as children, and a read-only file. */
function world() {
  const model = office({ isReadOnly: ({ uri }) => uri.lastSegment === 'locked.xmi' });
  const { head, ann, providers, models } = model;
  const [lea, dan, old] = ['Lea', 'Dan', 'Old'].map((name) => Person.create({ name }));
  const [box, memo] = [Team.create({ name: 'Box' }), Memo.create()];
  for (const [name, value] of [
    ['lines', 'x'],
    ['boxes', box],
    ['lines', 'y'],
  ])
    memo.content.addValue(name, value);
  [head.lead, head.memos, ann.tags] = [lea, [memo], ['p', 'q', 'p']];
  const locked = models.createResource('locked.xmi');
  locked.contents.add(old);
  providers.customize(Person, {
    childrenFeatures: () => [featureOf(Person, 'tags')],
    setFeatures: () => [featureOf(Person, 'mentor')],
  });
  return { ...model, lea, dan, old, box, memo, locked, child: (item, index) => providers.children(item)[index] };
}

/** Why a command is refused, or its label, result and affected items, and the rows of the tree that it adds and removes. */
function outcomeOf(make) {
  const model = world();
  const { providers, domain, models, text } = model;
  const label = (item) =>
    item?.feature && 'value' in item && !item.owner
      ? `${item.feature.name}=${label(item.value)}`
      : providers.text(item).replace(/^(Person|Team) |memory:\//, '');
  const links = (item) =>
    ['guests', 'pupils']
      .map((name) => (item[name]?.length ? ` ${name}=${item[name].map(label).join('+')}` : ''))
      .join('');
  const rows = (item) => {
    const children = providers.children(item);
    return [`${label(item)}${links(item)}: ${children.map(label)}`, ...children.flatMap(rows)].filter(
      (row) => !/^[^=]*: $/.test(row),
    );
  };
  const [before, saved] = [rows(models), text()];
  const command = make(domain, model);
  if (!domain.execute(command)) return command.reason;
  const drop = command.feedback ? ` ${command.feedback.operation} ${command.feedback.position}` : '';
  const outcome = [
    `${command.label}${drop} gives [${command.result.map(label)}], selects [${command.affected.map(label)}]`,
    ...rows(models).filter((row) => !before.includes(row)),
  ];
  domain.commandStack.undo();
  expect([rows(models), text()]).toEqual([before, saved]);
  return outcome;
}

const table = (rows) => test.each(rows)('%s', (_, make, expected) => expect(outcomeOf(make)).toEqual(expected));

describe('with a feature', () =>
  table([
    [
      'add one in the middle',
      (d, { head, dan }) => AddCommand.create(d, head, 'members', dan, 1),
      ['Add gives [Dan], selects [Dan]', 'Head: Lea,Ann,Dan,Bob,Sales,Memo'],
    ],
    [
      'add several data values',
      (d, { ann }) => AddCommand.create(d, ann, 'tags', ['p', 'r'], 1),
      ['Add gives [p,r], selects [p,r]', 'Ann pupils=Bob+Cy: p,p,r,q,p'],
    ],
    [
      'add at the end of wrapped children',
      (d, { ann }) => AddCommand.create(d, ann, 'tags', 'text'),
      ['Add gives [text], selects [text]', 'Ann pupils=Bob+Cy: p,q,p,text'],
    ],
    ['add past the end', (d, { ann }) => AddCommand.create(d, ann, 'tags', 'r', 4), 'tags has no position 4.'],
    ['add nothing', (d, { ann }) => AddCommand.create(d, ann, 'tags', []), 'There is nothing to add.'],
    [
      'add the first again',
      (d, { head, ann, dan }) => AddCommand.create(d, head, 'members', [ann, dan]),
      "Person 'Ann' is in members already.",
    ],
    [
      'add to a single value',
      (d, { ann }) => AddCommand.create(d, ann, 'name', 'x'),
      'name is not a list that can be edited.',
    ],
    [
      'add to a feature of another class',
      (d, { ann }) => AddCommand.create(d, ann, featureOf(Team, 'guests'), ann),
      "Person 'Ann' has no feature guests.",
    ],
    ['add to what is no object', (d) => AddCommand.create(d, 'text', 'tags', 'x'), "'text' has no feature for this."],
    ['add null', (d, { head }) => AddCommand.create(d, head, 'guests', [null]), 'Team.guests cannot hold null.'],
    [
      'add a container into its own map',
      (d, { memo, head }) => AddCommand.create(d, memo, 'content', { feature: featureOf(Memo, 'boxes'), value: head }),
      "Team 'Head' would contain itself.",
    ],
    [
      'add a read-only root to another resource',
      (d, { resource, old }) => AddCommand.create(d, resource, null, old),
      'locked.xmi is read-only.',
    ],
    [
      'add a wrapped child to a resource',
      (d, { resource, memo, child }) => AddCommand.create(d, resource, null, child(memo, 1)),
      ['Add gives [Box], selects [Box]'],
    ],
    [
      'remove a value twice',
      (d, { ann }) => RemoveCommand.create(d, ann, 'tags', ['p', 'p']),
      ['Remove gives [p,p], selects [Ann]', 'Ann pupils=Bob+Cy: q'],
    ],
    [
      'remove against the order',
      (d, { head, ann, bob }) => RemoveCommand.create(d, head, 'members', [bob, ann]),
      ['Remove gives [Ann,Bob], selects [Head]', 'Head: Lea,Sales,Memo'],
    ],
    [
      'remove what is not there',
      (d, { ann }) => RemoveCommand.create(d, ann, 'tags', ['z', 'p']),
      "'z' is not in tags.",
    ],
    ['remove nothing', (d, { ann }) => RemoveCommand.create(d, ann, 'tags', []), 'There is nothing to remove.'],
    [
      'remove a resource',
      (d, { locked }) => RemoveCommand.ofItems(d, locked),
      ['Remove gives [locked.xmi], selects [Resource Set]', 'Resource Set: office.xmi'],
    ],
    [
      'remove what has no parent',
      (d, { dan }) => RemoveCommand.ofItems(d, dan),
      "Person 'Dan' is in nothing to be removed from.",
    ],
    [
      'move the later of two equal values',
      (d, { ann, child }) => MoveCommand.create(d, ann, 'tags', child(ann, 2), 1),
      ['Move gives [p], selects [p]', 'Ann pupils=Bob+Cy: p,p,q'],
    ],
    ['move past the end', (d, { ann }) => MoveCommand.create(d, ann, 'tags', 'p', 3), 'tags has no position 3.'],
    ['move what is not there', (d, { ann }) => MoveCommand.create(d, ann, 'tags', 'z', 0), "'z' is not in tags."],
    [
      'replace a value by itself and more',
      (d, { head, ann, dan }) => ReplaceCommand.create(d, head, 'members', ann, [dan, ann]),
      ['Replace gives [Dan,Ann], selects [Dan,Ann]', 'Head: Lea,Dan,Ann,Bob,Sales,Memo'],
    ],
    [
      'replace by a sibling',
      (d, { head, ann, bob }) => ReplaceCommand.create(d, head, 'members', ann, bob),
      "Person 'Bob' is in members already.",
    ],
    [
      'replace by a repeat',
      (d, { ann, child }) => ReplaceCommand.create(d, ann, 'tags', child(ann, 2), 'q'),
      ['Replace gives [q], selects [q]', 'Ann pupils=Bob+Cy: p,q,q'],
    ],
    [
      'replace by nothing',
      (d, { ann }) => ReplaceCommand.create(d, ann, 'tags', 'p', []),
      'There is nothing to put in its place.',
    ],
    [
      'replace what is not there',
      (d, { ann }) => ReplaceCommand.create(d, ann, 'tags', 'z', 'p'),
      "'z' is not in tags.",
    ],
    [
      'set one of a list',
      (d, { ann }) => SetCommand.create(d, ann, 'tags', 'p', { index: 1 }),
      ['Set Tags gives [Ann], selects [Ann]', 'Ann pupils=Bob+Cy: p,p,p'],
    ],
    [
      'set one of a list to a sibling',
      (d, { head, bob }) => SetCommand.create(d, head, 'members', bob, { index: 0 }),
      "Person 'Bob' is in members already.",
    ],
    [
      'set at a position that is none',
      (d, { ann }) => SetCommand.create(d, ann, 'tags', 'p', { index: 0.5 }),
      'tags has no position 0.5.',
    ],
    [
      'set a list from a set',
      (d, { ann }) => SetCommand.create(d, ann, 'tags', new Set('ab')),
      ['Set Tags gives [Ann], selects [Ann]', 'Ann pupils=Bob+Cy: a,b'],
    ],
    ['set a list to one value', (d, { ann }) => SetCommand.create(d, ann, 'tags', 'a'), "tags takes a list, not 'a'."],
    [
      'set a list with an opposite',
      (d, { ann, cy, lea }) => SetCommand.create(d, ann, 'pupils', [lea, cy, lea]),
      ['Set Pupils gives [Ann], selects [Ann]', 'Ann pupils=Lea+Cy: p,q,p'],
    ],
    [
      'unset a list',
      (d, { ann }) => SetCommand.create(d, ann, 'tags', SetCommand.UNSET),
      ['Unset Tags gives [Ann], selects [Ann]', 'Ann pupils=Bob+Cy: '],
    ],
    [
      'set a container',
      (d, { ann, sales }) => SetCommand.create(d, ann, 'team', sales),
      ['Set Team gives [Ann], selects [Ann]', 'Head: Lea,Bob,Sales,Memo', 'Sales guests=Ann: Cy,Ann'],
    ],
    [
      'set what cannot be changed',
      (d, { head }) => SetCommand.create(d, head.eClass(), 'eAllAttributes', []),
      'eAllAttributes is not changeable.',
    ],
    [
      'create an entry',
      (d, { memo }) =>
        CreateChildCommand.create(d, memo, 'content', { feature: featureOf(Memo, 'lines'), value: 'n' }, 0),
      ['New Content gives [lines=n], selects [lines=n]', 'Memo: <lines> n,<lines> x,<boxes> Team Box,<lines> y'],
    ],
    [
      'create a single child',
      (d, { sales, dan }) => CreateChildCommand.create(d, sales, 'lead', dan),
      ['New Person gives [Dan], selects [Dan]', 'Sales guests=Ann: Dan,Cy'],
    ],
  ]));

describe('without a feature', () =>
  table([
    [
      'add by the place among all children',
      (d, { head, dan }) => AddCommand.create(d, head, null, Team.create({ name: 'T', lead: dan }), 3),
      ['Add gives [T], selects [T]', 'Head: Lea,Ann,Bob,T,Sales,Memo', 'T: Dan'],
    ],
    [
      'add before the children of earlier features',
      (d, { head }) => AddCommand.create(d, head, null, Team.create(), 2),
      'teams cannot go before the other children.',
    ],
    [
      'add to two features at a place that only the first has',
      (d, { head }) => AddCommand.create(d, head, null, [Team.create({ name: 'T' }), Memo.create()], 4),
      'memos cannot go before the other children.',
    ],
    [
      'add a single child',
      (d, { sales, dan }) => AddCommand.create(d, sales, null, dan),
      ['Add gives [Dan], selects [Dan]', 'Sales guests=Ann: Dan,Cy'],
    ],
    [
      'add where the single place is taken',
      (d, { head, dan }) => AddCommand.create(d, head, null, dan),
      'lead has a value already.',
    ],
    ['add what has no place', (d, { head }) => AddCommand.create(d, head, null, 5), "Team 'Head' has no place for 5."],
    [
      'add to a member of a map',
      (d, { memo }) => AddCommand.create(d, memo, null, Team.create({ name: 'T' }), 1),
      ['Add gives [boxes=T], selects [<boxes> Team T]', 'Memo: <lines> x,<boxes> Team T,<boxes> Team Box,<lines> y'],
    ],
    [
      'add below a wrapper',
      (d, { memo, child, dan }) => AddCommand.create(d, child(memo, 1), null, dan),
      ['Add gives [Dan], selects [Dan]', '<boxes> Team Box: Dan'],
    ],
    [
      'create in a list',
      (d, { head }) => CreateChildCommand.create(d, head, null, Team.create({ name: 'T' }), 3),
      ['Add gives [T], selects [T]', 'Head: Lea,Ann,Bob,T,Sales,Memo'],
    ],
    [
      'remove from several features and parents',
      (d, { sales, lea, bob, cy }) => CutCommand.create(d, [bob, cy, lea, sales.guests.get(0)]),
      ['Cut gives [Lea,Ann,Bob,Cy], selects [Head,Head,Sales]', 'Head: Sales,Memo', 'Sales guests=Ann: '],
    ],
    [
      'remove a plain value',
      (d, { ann }) => RemoveCommand.create(d, ann, null, 'q'),
      ['Remove gives [q], selects [Ann]', 'Ann pupils=Bob+Cy: p,p'],
    ],
    [
      'remove a stranger',
      (d, { head, cy }) => RemoveCommand.create(d, head, null, cy),
      "Person 'Cy' is no child of Team 'Head'.",
    ],
    [
      'remove the wrapper of another owner',
      (d, { bob, ann, child }) => RemoveCommand.create(d, bob, null, child(ann, 0)),
      "'p' is no child of Person 'Bob'.",
    ],
    [
      'move an entry',
      (d, { memo, child }) => MoveCommand.create(d, memo, null, child(memo, 0), 2),
      ['Move gives [lines=x], selects [<lines> x]', 'Memo: <boxes> Team Box,<lines> y,<lines> x'],
    ],
    ['move a stranger', (d, { head }) => MoveCommand.create(d, head, null, 5, 0), "5 is no child of Team 'Head'."],
    [
      'replace a single child',
      (d, { lea, dan }) => ReplaceCommand.create(d, null, null, lea, dan),
      ['Replace gives [Dan], selects [Dan]', 'Head: Dan,Ann,Bob,Sales,Memo'],
    ],
    [
      'replace a single child by two',
      (d, { lea, dan, cy }) => ReplaceCommand.create(d, null, null, lea, [dan, cy]),
      'lead is not a list that can be edited.',
    ],
    [
      'replace a stranger',
      (d, { head, cy, dan }) => ReplaceCommand.create(d, head, null, cy, dan),
      "Person 'Cy' is no child of Team 'Head'.",
    ],
    [
      'set the value of a wrapper',
      (d, { memo, child }) => SetCommand.create(d, child(memo, 2), null, 'n'),
      ['Set Content gives [Memo], selects [Memo]', 'Memo: <lines> x,<boxes> Team Box,<lines> n'],
    ],
    [
      'unset the value of a wrapper',
      (d, { ann, child }) => SetCommand.create(d, child(ann, 0), null, SetCommand.UNSET),
      ['Remove gives [p], selects [Ann]', 'Ann pupils=Bob+Cy: q,p'],
    ],
    [
      'add to the wrapper of a value',
      (d, { ann, child }) => AddCommand.create(d, child(ann, 0), null, 'x'),
      'an object has no feature for this.',
    ],
    [
      'link what fits no feature',
      (d, { ann, head }) => SetCommand.create(d, ann, null, head),
      "Person 'Ann' has no feature to set to Team 'Head'.",
    ],
  ]));

const all = (d, ...makers) => new FunctionCommand('All', (context) => makers.forEach((make) => context.run(make(d))));

describe('copying and deleting', () =>
  table([
    [
      'copy objects, entries and values',
      (d, { memo, ann, bob, child }) =>
        CopyCommand.create(d, [bob, child(memo, 1), child(memo, 0), child(ann, 1), ann]),
      ['Copy gives [Bob,boxes=Box,lines=x,q,Ann], selects []'],
    ],
    ['copy a resource', (d, { resource }) => CopyCommand.create(d, resource), 'A resource cannot be copied.'],
    ['copy nothing', (d) => CopyCommand.create(d, []), 'There is nothing to copy.'],
    ['copy to the clipboard', (d, { bob }) => CopyToClipboardCommand.create(d, bob), ['Copy gives [Bob], selects []']],
    ['paste nothing', (d, { head }) => PasteCommand.create(d, head), 'The clipboard is empty.'],
    [
      'paste what has changed',
      (d, { head, dan }) => [PasteCommand.create(d, head), (d.clipboard = [dan])][0],
      'The clipboard has changed since the command was made.',
    ],
    [
      'paste an entry twice',
      (d, { memo, child }) =>
        all(
          d,
          () => CutCommand.create(d, child(memo, 1)),
          () => PasteCommand.create(d, memo, null, 0),
          () => PasteCommand.create(d, memo, 'content'),
        ),
      ['All gives [], selects []', 'Memo: <boxes> Team Box,<lines> x,<lines> y,<boxes> Team Box'],
    ],
    [
      'delete both ends',
      (d, { ann, bob }) => DeleteCommand.create(d, [ann, bob]),
      ['Delete gives [Ann,Bob], selects [Head]', 'Head: Lea,Sales,Memo', 'Sales: Cy'],
    ],
    ['an empty compound', () => new CompoundCommand('None', []), 'There is nothing to do.'],
    [
      'a compound with two refusals',
      (d) => new CompoundCommand('Both', [CopyCommand.create(d, []), PasteCommand.create(d, null)]),
      'There is nothing to copy.',
    ],
    [
      'a function with results',
      (_, { ann, bob }) => new FunctionCommand('Find', () => [ann, bob]),
      ['Find gives [Ann,Bob], selects [Ann,Bob]'],
    ],
  ]));

describe('a drop', () => {
  const drop = (target, items, options) => (d, model) =>
    DragAndDropCommand.create(
      d,
      model[target],
      items.map((name) => model[name]),
      options,
    );
  table([
    [
      'at the upper edge',
      drop('sales', ['box'], { location: 0.2 }),
      [
        'Drag and Drop move before gives [Box], selects [Box]',
        'Head: Lea,Ann,Bob,Box,Sales,Memo',
        'Memo: <lines> x,<lines> y',
      ],
    ],
    [
      'just inside the upper edge',
      drop('sales', ['box'], { location: 0.21 }),
      ['Drag and Drop move on gives [Box], selects [Box]', 'Sales guests=Ann: Cy,Box', 'Memo: <lines> x,<lines> y'],
    ],
    [
      'at the lower edge',
      drop('sales', ['box'], { location: 0.8 }),
      [
        'Drag and Drop move after gives [Box], selects [Box]',
        'Head: Lea,Ann,Bob,Sales,Box,Memo',
        'Memo: <lines> x,<lines> y',
      ],
    ],
    ['in the middle of what takes no child', drop('ann', ['bob']), ['Drag and Drop move after gives [], selects []']],
    [
      'above the middle of what takes no child',
      drop('ann', ['bob'], { location: 0.49 }),
      ['Drag and Drop move before gives [Bob], selects [Bob]', 'Head: Lea,Bob,Ann,Sales,Memo'],
    ],
    [
      'below a later sibling',
      drop('bob', ['ann'], { location: 1 }),
      ['Drag and Drop move after gives [Ann], selects [Ann]', 'Head: Lea,Bob,Ann,Sales,Memo'],
    ],
    ['on itself', drop('sales', ['sales']), 'An item cannot be dropped on itself.'],
    [
      'of a copy on itself',
      drop('sales', ['sales'], { operation: 'copy' }),
      ['Drag and Drop copy on gives [Sales], selects [Sales]', 'Sales guests=Ann: Cy,Sales'],
    ],
    [
      'of what is read-only, as a copy instead',
      drop('sales', ['old'], { operations: ['link', 'copy'] }),
      ['Drag and Drop copy on gives [Old], selects [Old]', 'Sales guests=Ann: Old,Cy'],
    ],
    ['of what is read-only', drop('sales', ['old']), 'locked.xmi is read-only.'],
    [
      'as a link',
      drop('lea', ['bob'], { operation: 'link' }),
      ['Drag and Drop link on gives [Lea], selects [Lea]', 'Bob pupils=Lea: '],
    ],
    [
      'as a link where only a containment fits',
      drop('sales', ['bob'], { operation: 'link', location: 0.5 }),
      'The target has no reference for these items.',
    ],
    ['beside the top', drop('models', ['bob'], { location: 0 }), 'There is no place beside the target.'],
    [
      'of a copy of a proxy',
      (d, { sales }) => DragAndDropCommand.create(d, sales, createProxy(Person, 'far#x'), { operation: 'copy' }),
      ['Drag and Drop copy on gives [far#x], selects [far#x]', 'Sales guests=Ann: far#x,Cy'],
    ],
    [
      'of entries from both sides',
      (d, { memo, child }) =>
        DragAndDropCommand.create(d, child(memo, 1), [child(memo, 0), child(memo, 2)], { location: 0 }),
      [
        'Drag and Drop move before gives [lines=x,lines=y], selects [<lines> x,<lines> y]',
        'Memo: <lines> x,<lines> y,<boxes> Team Box',
      ],
    ],
  ]);
});

test('deleting a resource removes the references into it, unless a read-only file has one', () => {
  const { domain, resource, models, locked, ann, cy, old } = world();
  const [free, fixed] = [Team.create({ guests: [ann, old, cy] }), Team.create({ name: 'Fixed', guests: [cy] })];
  models.createResource('free.xmi').contents.add(free);
  locked.contents.add(fixed);
  const command = DeleteCommand.create(domain, resource);
  expect(command.reason).toBe("Team 'Fixed' refers to it. locked.xmi is read-only.");
  fixed.guests.clear();
  expect([domain.execute(command), [...free.guests], ann.pupils.length]).toEqual([true, [old], 2]);
});

describe('of several parts', () => {
  test('a compound runs them in order, and gives the reason of the first that is refused', () => {
    const { domain } = office();
    const ran = [];
    const part = (name) => new FunctionCommand(name, () => void ran.push(name));
    const compound = new CompoundCommand('Both', [part('first'), part('second')]);
    domain.execute(compound);
    expect([ran, compound.result, compound.affected]).toEqual([['first', 'second'], [], []]);
    const refused = ['One.', 'Two.'].map((reason) => new RefusedCommand('No', reason));
    expect(new CompoundCommand('All', [part('fine'), ...refused]).reason).toBe('One.');
  });

  test('the first value that does not fit gives the reason', () => {
    const { domain, sales } = office();
    const reasonFor = (values) => AddCommand.create(domain, sales, 'guests', values).reason;
    expect(reasonFor([1, 'x'])).toBe(reasonFor([1]));
    expect(reasonFor([1])).not.toBe(reasonFor(['x']));
  });

  test('what is left of an index after the values of one feature goes on to those of the next', () => {
    const { domain, head } = office();
    head.memos = [Memo.create(), Memo.create(), Memo.create()];
    const memo = Memo.create();
    domain.execute(AddCommand.create(domain, head, null, [memo, Team.create({ name: 'New' })], 6));
    expect([head.memos.indexOf(memo), names(head.teams)]).toEqual([3, 'New Sales']);
  });

  test('a deletion cuts the references in the order of its items, each list once', () => {
    const { domain, providers, head, sales, ann, bob, cy } = office();
    ann.pupils = [];
    [sales.guests, head.guests] = [[ann, bob], [cy]];
    const asked = [];
    providers.customize(Team, {
      createCommand(team, request, _domain, inherited) {
        if (request.feature?.name === 'guests') asked.push(`${team.name}: ${names(request.values)}`);
        return inherited();
      },
    });
    domain.execute(DeleteCommand.create(domain, [ann, bob, cy]));
    expect(asked).toEqual(['Sales: Ann Bob', 'Head: Cy']);
  });

  test('a deletion passes over a reference that the command for an earlier one has cut', () => {
    const { domain, providers, head, sales, ann, bob } = office();
    head.guests = [bob];
    providers.customize(Team, {
      createCommand: (team, request, _domain, inherited) =>
        team === sales ? new FunctionCommand('Both', () => void (sales.guests = head.guests = [])) : inherited(),
    });
    expect([domain.execute(DeleteCommand.create(domain, [ann, bob])), names(head.members)]).toEqual([true, '']);
  });
});

test('a drop that cannot move tries to copy before it tries to link', () => {
  const { domain, providers, sales, old } = world();
  providers.customize(Team, {
    createCommand: (team, request, _domain, inherited) =>
      request.kind === 'set' ? AddCommand.create(domain, team, 'guests', request.value) : inherited(),
  });
  expect(DragAndDropCommand.create(domain, sales, old, { operation: 'link' }).canExecute).toBe(true);
  const { feedback } = DragAndDropCommand.create(domain, sales, old, { operations: ['link', 'copy'] });
  expect(feedback).toEqual({ position: 'on', operation: 'copy' });
});

test('a link is whatever command the provider of the target makes, if that is its own', () => {
  const { domain, providers, sales, bob } = office();
  providers.customize(Team, {
    createCommand: (team, request, _domain, inherited) =>
      request.kind === 'set' ? new FunctionCommand('Invite', () => team.guests.add(request.value)) : inherited(),
  });
  domain.execute(DragAndDropCommand.create(domain, sales, bob, { operation: 'link' }));
  expect(names(sales.guests)).toBe('Ann Bob');
});

test('bytes, text and null are one value each, and not a collection', () => {
  const { domain, ann } = office();
  const bytes = new Uint8Array([1, 2]);
  const valuesOf = (values) => AddCommand.create(domain, ann, 'tags', values).values;
  expect([bytes, 'ab', null, 7, new Set(['a', 'b'])].map(valuesOf)).toEqual([[bytes], ['ab'], [null], [7], ['a', 'b']]);
});

test('a command that is asked of an object without a feature for it is refused', () => {
  const { domain, ann } = office();
  const command = new AddCommand(domain, { owner: ann, feature: null, values: ['x'] });
  expect(command.reason).toBe("Person 'Ann' has no feature for this.");
});

test('setting a list with an opposite tells only of the values that move', () => {
  const { domain, ann, bob, cy } = office();
  const heard = [];
  ann.observe(({ kind }) => heard.push(kind));
  domain.execute(SetCommand.create(domain, ann, 'pupils', [cy, bob]));
  expect([heard, names(ann.pupils)]).toEqual([['move'], 'Cy Bob']);
});

test('nothing is taken out of a read-only resource into a containment or the roots of another', () => {
  const { domain, head, resource, old } = world();
  const commands = [
    SetCommand.create(domain, head, 'lead', old),
    AddCommand.create(domain, resource, null, old),
    AddCommand.create(domain, head.members.get(0), 'pupils', old),
  ];
  expect(commands.map(({ reason }) => reason)).toEqual(Array(3).fill('locked.xmi is read-only.'));
});

test('a command on children that is refused has the label of its kind', () => {
  const { domain, head } = office();
  const commands = [
    CreateChildCommand.create(domain, head, null, 7),
    RemoveCommand.create(domain, head, null, [7]),
    MoveCommand.create(domain, head, null, 7, 0),
  ];
  expect(commands.map(({ label, canExecute }) => [label, canExecute])).toEqual([
    ['Add', false],
    ['Remove', false],
    ['Move', false],
  ]);
});

test('several items cannot be linked to a reference that has one value', () => {
  const { domain, lea, bob, cy } = world();
  const link = (items) => DragAndDropCommand.create(domain, lea, items, { operation: 'link' });
  expect([link([bob]).canExecute, link([bob, cy]).canExecute]).toEqual([true, false]);
});
