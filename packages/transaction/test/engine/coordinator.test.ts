import { describe, expect, test } from '@jest/globals';
import { command, fail, pause, thrown, world } from '../world.js';

describe('nesting and reading', () => {
  test('the owner starts children, and no writer below a reader', async () => {
    const { domain } = world();
    domain.transact((outer) => domain.transact((inner) => expect([inner.parent, inner.root]).toEqual([outer, outer])));
    expect(thrown(() => domain.read(() => domain.transact(() => {}))).code).toBe('readOnly');
    const root = await domain.begin();
    const [child] = root.run(() => [domain.begin()]);
    expect((await child).parent).toBe(root);
  });

  test('a child rolls back alone, and a parent takes its committed children with it', () => {
    const { domain, dune } = world();
    domain.transact(() => {
      dune.pages = 1;
      expect(() => domain.transact(() => ((dune.pages = 2), fail()))).toThrow('boom');
    });
    expect(() => domain.transact(() => (domain.transact(() => (dune.pages = 3)), fail()))).toThrow('boom');
    expect(dune.pages).toBe(1);
  });

  test('a transaction that is closed or committing cannot be closed', () => {
    const { domain, dune, on } = world();
    const codes: string[] = [];
    const tryBoth = (tx) => void codes.push(thrown(() => tx.commit()).code, thrown(() => tx.rollback()).code);
    on('pages', (event) => tryBoth(event.transaction));
    domain.addResourceSetListener({ resourceSetChanged: (event) => tryBoth(event.transaction) });
    tryBoth(domain.transact((tx) => ((dune.pages = 1), tx)));
    expect(codes).toEqual(Array(6).fill('closed'));
  });

  test('a read gives its result or error, reuses a reader and is a child of a writer', () => {
    const { domain, dune } = world();
    expect(() => domain.read(() => fail())).toThrow('boom');
    expect(domain.activeTransaction).toBeNull();
    expect(domain.read((outer) => domain.read((inner) => inner === outer))).toBe(true);
    const seen = domain.transact(
      (tx) => ((dune.pages = 1), domain.read((child) => [child.parent === tx, child.isReadOnly, dune.pages])),
    );
    expect(seen).toEqual([true, true, 1]);
  });

  test('yielding lets waiting readers go in order, never a writer, and sends no event', async () => {
    const { domain } = world();
    const log: string[] = [];
    const first = await domain.begin({ readOnly: true });
    await first.yield();
    domain.observeLifecycle(({ kind, transaction }) => void (transaction === first && log.push(kind)));
    const all = [
      domain.transactAsync(() => log.push('writer')),
      domain.readAsync(() => log.push('a')),
      domain.readAsync(() => log.push('b')),
    ];
    const back = first.yield();
    expect(thrown(() => domain.transact(() => {})).code).toBe('busy');
    await expect(first.yield()).rejects.toMatchObject({ code: 'notActive' });
    await back;
    first.commit();
    await Promise.all(all);
    expect(log).toEqual(['a', 'b', 'closing', 'closed', 'writer']);
  });

  test('a reader below a writer does not yield', async () => {
    const { domain } = world();
    const child = (await domain.begin()).begin({ readOnly: true });
    let hasRead = false;
    void domain.readAsync(() => (hasRead = true));
    await child.yield();
    expect([hasRead, domain.activeTransaction]).toEqual([false, child]);
  });
});

describe('waiting', () => {
  test('other code sees the edits of an open transaction, cannot write, and can wait for the end', async () => {
    const { domain, dune, stack } = world();
    const done = domain.transactAsync(
      async (tx) => {
        tx.run(() => (dune.pages = 1));
        await pause();
        tx.run(() => (dune.pages = 2));
      },
      { label: 'Slow' },
    );
    expect(dune.pages).toBe(1);
    expect(() => (dune.pages = 3)).toThrow('tx.run(() => { book.pages = 3; })');
    expect(() => domain.transact(() => {})).toThrow("The transaction 'Slow' holds the domain");
    const later = domain.transactAsync((tx) => tx.run(() => dune.pages));
    await domain.settled();
    expect([dune.pages, await later, await done]).toEqual([2, 2, undefined]);
    stack.undo();
    expect([dune.pages, stack.canUndo]).toEqual([400, false]);
  });

  test('an abort rolls back at once and frees the domain, although the work hangs', async () => {
    const { domain, dune } = world();
    const controller = new AbortController();
    const hanging = domain.transactAsync((tx) => (tx.run(() => (dune.pages = 1)), new Promise(() => {})), {
      signal: controller.signal,
    });
    controller.abort();
    expect([dune.pages, domain.activeTransaction]).toEqual([400, null]);
    await expect(hanging).rejects.toBe(controller.signal.reason);
  });

  test('a callback that returns a promise is refused and rolled back', async () => {
    const { domain, dune } = world();
    expect(thrown(() => domain.transact(async () => (dune.pages = 1))).code).toBe('async');
    const tx = await domain.begin();
    expect(thrown(() => tx.run(async () => (dune.pages = 1))).code).toBe('async');
    expect([dune.pages, tx.isActive]).toEqual([400, false]);
  });

  test('a turn that a listener asks for does not get in the way of the code that runs', async () => {
    const { domain, dune, emma } = world();
    const stop = domain.addResourceSetListener({
      resourceSetChanged: () => (stop(), void domain.executeAsync(command(() => (emma.pages = dune.pages)))),
    });
    domain.transact(() => (dune.pages = 1));
    domain.transact(() => (dune.pages = 2));
    await domain.settled();
    expect(emma.pages).toBe(2);
  });
});

describe('lifecycle', () => {
  const follow = (domain) => {
    const log: string[] = [];
    domain.observeLifecycle(({ kind, transaction: tx }) =>
      log.push(`${tx?.isReadOnly ? 'reader ' : ''}${kind}${tx?.isActive ? '*' : ''}`),
    );
    return log;
  };

  test('only roots send events, and one that gives up waiting is interrupted', async () => {
    const { domain, dune, on } = world();
    const log = follow(domain);
    on('pages', () => void log.push('trigger'));
    const controller = new AbortController();
    const tx = await domain.begin();
    const waiting = domain.begin({ signal: controller.signal });
    controller.abort();
    await expect(waiting).rejects.toBe(controller.signal.reason);
    tx.run(() => (domain.transact(() => (dune.isbn = 'x')), (dune.pages = 1)));
    tx.commit();
    expect(log).toEqual(['starting', 'started*', 'starting', 'interrupted', 'closing*', 'trigger', 'closed']);
  });

  test('post-commit listeners get a root of their own, if there is anything to report', () => {
    const { domain, dune, posts } = world();
    const log = follow(domain);
    posts();
    domain.transact(() => (dune.pages = 1));
    expect(log.splice(0).slice(2)).toEqual([
      'closing*',
      'reader starting',
      'reader started*',
      'reader closing*',
      'reader closed',
      'closed',
    ]);
    domain.transact(() => {});
    expect(log).toHaveLength(4);
  });

  test('a lifecycle listener that throws is only reported, and disposing ends everything once', async () => {
    const { domain, dune, errors, posts, stack } = world();
    const stop = domain.observeLifecycle(() => fail());
    domain.transact(() => (dune.pages = 1));
    stop();
    expect([errors.length, dune.pages]).toEqual([4, 1]);
    (await domain.begin()).run(() => (dune.pages = 2));
    const waiting = domain.readAsync(() => {});
    const [log, batches] = [follow(domain), posts()];
    domain.dispose();
    domain.dispose();
    await expect(waiting).rejects.toMatchObject({ code: 'disposed' });
    dune.pages += 10;
    expect([log, batches, stack.canUndo, dune.pages]).toEqual([['disposing'], [], false, 11]);
  });
});
