import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { RollbackError, type Transaction } from '../src/index.js';
import { Book, command, fail, world } from './world.js';

type Action = { edit: number } | { wait: number } | { child: Action[]; fails: boolean; isAsync: boolean };

const { actions } = fc.letrec<{ actions: Action[]; action: Action }>((tie) => ({
  actions: fc.array(tie('action'), { maxLength: 4 }),
  action: fc.oneof(
    { maxDepth: 3 },
    fc.record({ edit: fc.nat(999) }),
    fc.record({ wait: fc.nat(5) }),
    fc.record({ child: tie('actions'), fails: fc.boolean(), isAsync: fc.boolean() }),
  ),
}));

const client = fc.record({
  kind: fc.constantFrom('write', 'write', 'read'),
  delay: fc.nat(30),
  actions,
  end: fc.constantFrom('commit', 'commit', 'commit', 'throw', 'veto', 'crash'),
  abortAfter: fc.option(fc.nat(80), { freq: 2 }),
});

function edit({ library, frank }: ReturnType<typeof world>, n: number) {
  const { books } = library;
  const book = books.at(n % (books.length || 1));
  if (n % 5 === 0 || book === undefined) books.add(Book.create({ title: `B${n}` }));
  else if (n % 5 === 1) book.pages = n;
  else if (n % 5 === 2) books.move(0, books.indexOf(book));
  else if (n % 5 === 3) book.authors.add(frank);
  else {
    book.authors.clear();
    books.remove(book);
  }
}

async function ticks(count: number) {
  for (let i = 0; i < count; i++) await null;
}

test('whatever the interleaving, the model is the committed transactions in order, and nobody hangs', async () => {
  const scenario = fc.asyncProperty(fc.array(client, { maxLength: 12, size: 'max' }), async (clients) => {
    const real = world();
    const { domain, stack, text, library } = real;
    const start = text();
    const mirror = world();
    mirror.domain.dispose();
    const seen: [string, string][] = [];
    const pending = new Map<Transaction, number[]>();
    let commits = 0;
    let resolved = 0;

    domain.addResourceSetListener({ resourceSetChanged: () => fail() });
    domain.addResourceSetListener({
      aggregate: true,
      transactionAboutToCommit({ transaction }) {
        if (transaction.options['test.end'] === 'veto') throw new RollbackError('No.');
        if (transaction.options['test.end'] === 'crash') fail();
        return command(() => (library.name = `${library.books.length} books`));
      },
    });
    domain.observeLifecycle(({ kind, transaction }) => {
      if (kind !== 'closed' || !pending.has(transaction)) return;
      if (transaction.changeDescription !== null) {
        commits++;
        for (const n of pending.get(transaction)!) edit(mirror, n);
        if (!transaction.changeDescription.isEmpty) mirror.library.name = `${mirror.library.books.length} books`;
      }
      seen.push([text(), mirror.text()]);
    });

    async function write(tx: Transaction, list: Action[], made: number[]) {
      for (const action of list) {
        if ('edit' in action) tx.run(() => (edit(real, action.edit), made.push(action.edit)));
        else if ('wait' in action) await ticks(action.wait);
        else {
          const inner: number[] = [];
          const finish = () => action.fails && fail();
          const edits = action.child.flatMap((each) => ('edit' in each ? [each.edit] : []));
          try {
            if (action.isAsync)
              await tx.transactAsync(async (child) => (await write(child, action.child, inner), finish()));
            else tx.run(() => domain.transact(() => (edits.forEach((n) => (edit(real, n), inner.push(n))), finish())));
            made.push(...inner);
          } catch {
            // The parent goes on.
          }
        }
      }
    }

    const all = clients.map(async ({ kind, delay, actions, end, abortAfter }) => {
      await ticks(delay);
      const controller = new AbortController();
      if (abortAfter !== null) void ticks(abortAfter).then(() => controller.abort());
      const options = { signal: controller.signal, 'test.end': end };
      if (kind === 'read') {
        return domain.readAsync(async (tx) => {
          const first = text();
          for (let round = 0; round < actions.length; round++) {
            await tx.yield();
            if (tx.isActive) seen.push([text(), first], [first, mirror.text()]);
          }
        }, options);
      }
      await domain.transactAsync(async (tx) => {
        pending.set(tx, []);
        await write(tx, actions, pending.get(tx)!);
        if (end === 'throw') fail();
      }, options);
      resolved++;
    });

    await Promise.allSettled(all);
    await domain.settled();
    expect(seen.filter(([actual, expected]) => actual !== expected)).toEqual([]);
    expect([text(), commits, domain.activeTransaction]).toEqual([mirror.text(), resolved, null]);
    expect(real.errors.filter((error) => error.message !== 'boom')).toEqual([]);
    while (stack.undo());
    expect(text()).toBe(start);
  });
  await fc.assert(scenario, { seed: 5, numRuns: 150 });
}, 60_000);
