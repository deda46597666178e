import { RollbackError, TransactionalEditingDomain } from '@emfkit/transaction';
import { expect, test } from '@jest/globals';
import { EventFilter } from '../src/index.js';
import { company, features } from './company.js';

test('a transactional domain drives the commands of a manager, whose listeners can then veto a commit', () => {
  const { models, manager, ann } = company();
  const domain = new TransactionalEditingDomain(models);
  domain.addResourceSetListener({ aggregate: true, transactionAboutToCommit: () => manager.prepareCommit() });
  domain.observeLifecycle(({ kind, transaction }) => {
    if (transaction === null || transaction.isReadOnly) return;
    if (kind === 'started') manager.beginCommand();
    if (kind === 'closed') manager[transaction.changeDescription === null ? 'cancelCommand' : 'commitCommand']();
  });

  const log = [];
  const age = EventFilter.feature(features.age);
  for (const timing of ['beforeChange', 'afterChange', 'beforeCommit', 'afterCommit']) {
    manager.subscribe(age, ({ newValue }) => log.push(`${timing} ${newValue}`), { timing });
  }
  const veto = ({ newValue }) => {
    if (newValue < 0) throw new RollbackError('Too young.');
  };
  manager.subscribe(age, veto, { timing: 'beforeCommit' });

  domain.transact(() => (ann.age = 1));
  expect(log.splice(0)).toEqual(['beforeChange 1', 'afterChange 1', 'beforeCommit 1', 'afterCommit 1']);
  expect(() => domain.transact(() => (ann.age = -1))).toThrow('Too young.');
  expect([ann.age, log.filter((line) => line.startsWith('afterCommit'))]).toEqual([1, []]);
});
