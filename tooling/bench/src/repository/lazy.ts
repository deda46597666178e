/** Lazy sessions on one long list, and on the railway model. */
import { basename } from 'node:path';
import type { EClass, EPackage } from '@emfkit/ecore';
import { modelReferences } from '@emfkit/langium';
import { connect, type Session } from '@emfkit/repository';
import { Link } from '@emfkit/repository/internal';
import { URI } from 'langium';
import { createServicesForGrammar } from 'langium/grammar';
import type { Measurement } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { time, usedMemory } from '../measure.js';
import type { LazyPage } from './lazy-page.js';
import { LIST, NodeList } from './node-list.js';
import { railwayDatabase } from './railway.js';
import { Served } from './served.js';
import { sharedDatabase, type Store } from './stores.js';

declare const lazyPage: LazyPage;

const ROWS = 50;
/** For so many milliseconds, the other processes of a new Chromium take the cores from its page. */
const START_UP = 3000;
const SERVER = ['--max-old-space-size=256'];
/** What a hundred names start with, at either size. */
const START = 'node00012';

const GRAMMAR = `grammar Uses interface Node { name: string } entry Use: node=[Node:ID]; terminal ID: /\\w+/; hidden terminal WS: /\\s+/;`;

/** From `connect` until the names of the first rows are there. */
export async function firstRows(inputs: Inputs, store: Store, size: number): Promise<Measurement> {
  return (await serveList(inputs, store, size)).during(({ url }) =>
    time(
      async () => {
        const session = await connect(url);
        const { rows } = await session.find({ type: await nodeClass(session), limit: ROWS, count: false });
        await session.close();
        return rows.filter(({ name }) => name !== null).length;
      },
      { warmUps: 10, runs: 21 },
    ),
  );
}

export async function prefix(inputs: Inputs, store: Store, size: number): Promise<Measurement> {
  return (await serveList(inputs, store, size)).during(async (served) => {
    const session = await served.session();
    const query = { type: await nodeClass(session), filter: `${START}*`, limit: ROWS, count: false };
    return afresh(session, async () => (await session.find(query)).rows.length);
  });
}

export async function completion(inputs: Inputs, store: Store, size: number): Promise<Measurement> {
  return (await serveList(inputs, store, size)).during(async (served) => {
    const session = await served.session();
    const module = modelReferences({ models: session, types: { Node: await nodeClass(session) } });
    const { shared, lsp } = await createServicesForGrammar({ grammar: GRAMMAR, module });
    const document = shared.workspace.LangiumDocumentFactory.fromString(START, URI.parse('memory:/use.txt'));
    await shared.workspace.DocumentBuilder.build([document]);
    const at = { textDocument: { uri: document.uri.toString() }, position: { line: 0, character: START.length } };
    return afresh(session, async () => (await lsp.CompletionProvider?.getCompletion(document, at))?.items.length ?? 0);
  });
}

/** Twenty pages from all over the list, half by searching and half by index. */
export async function heapAfterBrowsing(inputs: Inputs, store: Store): Promise<Measurement> {
  const size = inputs.objects * 10;
  return heapOf(await serveList(inputs, store, size), async (session) => {
    const [type, file] = [await nodeClass(session), await session.load(LIST, { lazy: true })];
    for (let offset = 0; offset < size; offset += size / 10) {
      await session.find({ type, offset, limit: ROWS });
      await session.read(() =>
        file.contents
          .get(0)
          .eList('children')
          .slice(offset, offset + ROWS),
      );
    }
  });
}

export async function heapOfWhole(inputs: Inputs, store: Store): Promise<Measurement> {
  return heapOf(await serveList(inputs, store, inputs.objects * 10), (session) => session.load(LIST));
}

export async function walking(inputs: Inputs, store: Store): Promise<Measurement> {
  const served = await Served.start(await railwayDatabase(inputs, store), 'emfkit', SERVER);
  return served.during(({ url }) => time(() => walk(inputs, url), { warmUps: 2 }));
}

export async function callsOfWalk(inputs: Inputs, store: Store): Promise<Measurement> {
  const served = await Served.start(await railwayDatabase(inputs, store), 'emfkit', SERVER);
  let calls = 0;
  Link.prototype.call = new Proxy(Reflect.get(Link.prototype, 'call'), {
    apply: (call, link, args): unknown => (calls++, Reflect.apply(call, link, args)),
  });
  const checksum = await served.during(({ url }) => walk(inputs, url));
  return { value: calls, checksum };
}

/** The longest that a page did not answer, while a table is scrolled to its end, filtered and sorted, and a tree opened. */
export async function longestPause(inputs: Inputs, store: Store): Promise<Measurement> {
  const { Browser } = await import('@emfkit/browser');
  const size = inputs.objects * 10;
  return (await serveList(inputs, store, size)).during(async ({ url }) => {
    const browser = await Browser.launch();
    try {
      const tab = await browser.open(new URL('lazy-page.js', import.meta.url));
      await tab.page.waitForTimeout(START_UP);
      const value = await tab.page.evaluate((call) => lazyPage.browse(...call), [url, size] as const);
      const faults = tab.takeErrors();
      if (faults.length > 0) throw new Error(faults.join('\n'));
      return { value, checksum: 0 };
    } finally {
      await browser.close();
    }
  });
}

async function walk(inputs: Inputs, url: string): Promise<number> {
  const session = await connect(url);
  const file = await session.load(basename(inputs.railwayModel()), { lazy: true });
  return session.read(() => [...file.allContents()].length).finally(() => session.close());
}

/** Each run finds nothing loaded. */
function afresh(session: Session, work: () => Promise<number>): Promise<Measurement> {
  return time(() => session.trim().then(work), { warmUps: 10, runs: 21 });
}

function heapOf(served: Served, work: (session: Session) => Promise<unknown>): Promise<Measurement> {
  return served.during(async () => {
    const before = await usedMemory();
    const session = await served.session();
    await work(session);
    return { value: (await usedMemory()) - before, checksum: session.revision };
  });
}

async function nodeClass(session: Session): Promise<EClass> {
  return ((await session.load('nodes.ecore')).contents.get(0) as EPackage).getEClass('Node');
}

async function serveList(inputs: Inputs, store: Store, size: number): Promise<Served> {
  const fill = async (database: string): Promise<void> => {
    await (await Served.start(database)).during((served) => NodeList.create(inputs, served, size, true));
  };
  return Served.start(await sharedDatabase(inputs, store, `named-${size}`, fill), 'emfkit', SERVER);
}
