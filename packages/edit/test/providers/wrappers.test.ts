import { expect, test } from '@jest/globals';
import { DeleteCommand, ItemProviders } from '../../src/index.js';
import { Memo, names, office, Person, Team } from '../office.js';

/** A memo in the head office, with a line and a box. */
function withMemo() {
  const model = office();
  const box = Team.create({ name: 'Box' });
  const memo = Memo.create({ lines: ['hello'], boxes: [box] });
  model.head.memos.add(memo);
  return { ...model, memo, box, entries: model.providers.children(memo) };
}

test('an entry with an object is renamed through that object', () => {
  const { providers, entries, box } = withMemo();
  expect(providers.labelProperty(entries[1]).name).toBe(providers.labelProperty(box).name);
});

test('classes and features are translated under keys of their own', () => {
  const providers = new ItemProviders({ translate: (key) => key });
  expect([providers.nameOf(Person), providers.nameOf(Person.getEStructuralFeature('mood'))]).toEqual([
    'class.Person',
    'feature.Person.mood',
  ]);
});

test('a deletion removes several references of one list by one edit', () => {
  const { domain, head, sales, ann, bob } = office();
  sales.guests.add(bob);
  const kinds = [];
  sales.observe(({ feature, kind }) => feature.name === 'guests' && kinds.push(kind));
  domain.execute(DeleteCommand.create(domain, [ann, bob]));
  expect([kinds, names(head.members)]).toEqual([['removeMany'], '']);
});
