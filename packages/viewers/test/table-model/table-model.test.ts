import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FilterPattern } from '../../src/index.js';
import { TableModel } from '../../src/table-model/table-model.js';

const turn = () => new Promise((resolve) => setTimeout(resolve));
const numbers = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);
const byLength = (a, b) => a.length - b.length;

function tableOf(source, options = {}) {
  const model = new TableModel({
    key: (element) => element,
    matches: (element, pattern) => pattern.test(String(element)),
    comparerFor: (sort) => sort && byLength,
    pageSize: 3,
    onChange() {},
    ...options,
  });
  model.setSource(source);
  return model;
}

function shown({ rows }) {
  return numbers(0, rows.count).map((index) => rows.at(index).element ?? rows.at(index));
}

/** A source of the numbers below `total`, whose requests the test answers. */
function slowSource(total: number) {
  const requests = [];
  const fetch = (request) =>
    new Promise((resolve, reject) => {
      const rows = numbers(request.offset, Math.min(request.offset + request.limit, total));
      requests.push({ ...request, reject, answer: () => resolve({ rows, total }) });
    });
  return { requests, fetch };
}

test('after any searches, a list shows its matching picks, a separator, and the other matches in order', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 5 });
  const search = fc.record({
    filter: fc.constantFrom('', 'a', 'ab', '*b<'),
    sort: fc.constantFrom(undefined, { column: 'length', direction: 'ascending' }),
    picks: fc.uniqueArray(word, { maxLength: 3 }),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(word, { size: 'medium', maxLength: 40 }),
      fc.array(search),
      async (items, searches) => {
        const model = tableOf(items);
        for (const { filter, sort, picks } of searches) {
          await Object.assign(model, { filter, sort, picks }).search('top');
          await Promise.all(numbers(0, model.rows.count).map((index) => model.rows.load(index)));
          const matches = items.filter((item) => new FilterPattern(filter).test(item)).sort(sort ? byLength : () => 0);
          const first = picks.filter((pick) => matches.includes(pick));
          const rest = matches.filter((item) => !picks.includes(item));
          expect(shown(model)).toEqual([
            ...first,
            ...(first.length > 0 && rest.length > 0 ? ['separator'] : []),
            ...rest,
          ]);
        }
      },
    ),
    { seed: 1 },
  );
});

test('a long search of a list pauses, tells its progress, and stops when another begins', async () => {
  let looked = 0;
  const matches = (element, pattern) => {
    looked++;
    for (const end = performance.now() + 0.01; performance.now() < end;);
    return pattern.test(String(element));
  };
  const model = tableOf(numbers(0, 100_000), { matches });
  void Object.assign(model, { filter: '1' }).search('top');
  await turn();
  expect(model.pending.progress).toBeGreaterThan(0);
  await Object.assign(model, { filter: '' }).search('top');
  const lookedBefore = looked;
  await turn();
  await turn();
  expect(looked).toBe(lookedBefore);
  expect(looked).toBeLessThan(100_000);
  expect(model.rows.count).toBe(100_000);
});

test('a late answer to an old query is dropped', async () => {
  const source = slowSource(2);
  const model = tableOf(source);
  void model.search('top');
  await turn();
  void Object.assign(model, { filter: 'x' }).search('top');
  await turn();
  source.requests[0].answer();
  await turn();
  expect([source.requests[0].signal.aborted, shown(model)]).toEqual([true, []]);
  source.requests[1].answer();
  await model.settled();
  expect(shown(model)).toEqual([0, 1]);
});

test('a page that leaves the view is aborted, and one that failed waits for a retry', async () => {
  const source = slowSource(9);
  const model = tableOf(source);
  const show = (index: number) => (model.show([index]), turn());
  void model.search('top');
  await turn();
  source.requests[0].answer();
  await model.settled();
  await show(4);
  await show(7);
  source.requests[2].reject('offline');
  await turn();
  await show(7);
  expect(source.requests.map(({ offset, signal }) => [offset, signal.aborted])).toEqual([
    [0, false],
    [3, true],
    [6, false],
  ]);
  expect([model.rows.at(7), model.failures]).toEqual(['failed', ['offline']]);
  model.retry();
  await show(7);
  source.requests[3].answer();
  await turn();
  expect([model.rows.at(7), model.failures]).toEqual([{ element: 7 }, []]);
});

test.each([0, 2, 3, 7, 9])('a source of %i rows that gives no total is read to its end', async (total) => {
  const model = tableOf({ fetch: ({ offset, limit }) => ({ rows: numbers(0, total).slice(offset, offset + limit) }) });
  await model.search('top');
  while (!model.rows.pages.isCountKnown) await model.rows.load(model.rows.count - 1);
  expect(shown(model)).toEqual(numbers(0, total));
});

test.each([
  [undefined, 'without an array of rows'],
  [{ rows: [], total: -1 }, 'gave -1 as the total'],
  [{ rows: [1], total: 10 }, 'gave 1 of the 3 rows from 0'],
])('the page %j is a failure', async (page, reason) => {
  const model = tableOf({ fetch: () => page });
  await model.search('top');
  expect(model.failures.map(({ code, message }) => [code, message])).toEqual([
    ['invalidPage', expect.stringContaining(reason)],
  ]);
});

test('the picks of a source that ignores them are matched by the table', async () => {
  const model = tableOf({ fetch: () => ({ rows: ['ax'] }) });
  await Object.assign(model, { filter: 'a', picks: ['b', 'ay'] }).search('top');
  expect(shown(model)).toEqual(['ay', 'separator', 'ax']);
});

test('a pick that cannot be matched is a failure, and the search still ends', async () => {
  const model = tableOf({ fetch: () => ({ rows: ['a'] }) }, { matches: (element) => element.name.length > 0 });
  await Object.assign(model, { picks: ['stale'] }).search('top');
  expect([shown(model), model.failures.map(({ name }) => name)]).toEqual([['a'], ['TypeError']]);
});

test('what is picked is the copy that the source gave last, not the one that was selected', async () => {
  const edition = (number) => ['a', 'b', 'c'].map((id) => ({ id, number }));
  const model = tableOf(edition(1), { key: ({ id }) => id });
  await model.search('top');
  model.selection.goTo(model.rows, 1, 'range');
  await model.selection.done;
  model.setSource(edition(2));
  await model.search('stay');
  expect(await model.choose()).toEqual(edition(2).slice(0, 2));
});

test('a range of rows is fetched to be selected, unless it is too long', async () => {
  const model = tableOf(numbers(0, 20_000));
  await model.search('top');
  model.selection.goTo(model.rows, 10, 'range');
  await model.selection.done;
  model.selection.selectAll(model.rows);
  await model.selection.done;
  expect([model.selection.elements, model.selection.wasTooLong]).toEqual([numbers(0, 11), true]);
});

test('picks are remembered once each, the latest first, up to a limit', () => {
  const model = tableOf([]);
  for (const pick of ['a', 'b', 'c', 'b', 'd']) model.remember([pick], 3);
  expect(model.picks).toEqual(['d', 'b', 'c']);
});

describe('a key that was pressed during a search', () => {
  /** Searches for `1`, and chooses afterwards. As a table that follows its source does, `next` waits for the search too. */
  async function chosenDespite(next) {
    const source = slowSource(5);
    const model = tableOf(source);
    const chosen = [];
    model.filter = '1';
    void model.search('top');
    void model.settled().then(() => next(model));
    model.afterSearch(async () => chosen.push(...(await model.choose())));
    await turn();
    source.requests[0].answer();
    await turn();
    return chosen;
  }

  test('acts on the rows that were found, though they are being refreshed', async () => {
    expect(await chosenDespite((model) => void model.search('stay'))).toEqual([0]);
  });

  test('is dropped if the filter or the sort has changed, or the table is gone', async () => {
    const searchWith = (query) => (model) => void Object.assign(model, query).search('top');
    expect(await chosenDespite(searchWith({ filter: '12' }))).toEqual([]);
    expect(await chosenDespite(searchWith({ sort: { column: 'length', direction: 'ascending' } }))).toEqual([]);
    expect(await chosenDespite((model) => model.close())).toEqual([]);
  });

  test('waits for a refresh that has replaced the search', async () => {
    const source = slowSource(5);
    const model = tableOf(source);
    const chosen = [];
    void model.search('top');
    model.afterSearch(async () => chosen.push(...(await model.choose())));
    void model.search('selection');
    await turn();
    expect(chosen).toEqual([]);
    source.requests.at(-1).answer();
    await turn();
    expect(chosen).toEqual([0]);
  });
});
