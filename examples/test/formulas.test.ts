import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deleteObject } from '@emfkit/ecore';
import { modelReferences } from '@emfkit/langium';
import { connect } from '@emfkit/repository';
import { addressOf, importFiles, openLink } from '@emfkit/repository/internal';
import { serve } from '@emfkit/repository-server';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { URI } from 'langium';
import { createServicesForGrammar } from 'langium/grammar';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node.js';
import { root } from './repository.js';

const scratch = mkdtempSync(join(tmpdir(), 'emfkit-formulas-'));
let server, session, plant;
beforeAll(async () => {
  server = await serve({ database: join(scratch, 'models.db'), port: 0 });
  const link = await openLink(addressOf(server.url));
  const read = (name: string) => [name, readFileSync(join(root, 'examples/formulas/models', name))] as const;
  await importFiles(link, ['plant.ecore', 'plant.xmi'].map(read));
  link.close();
  session = await connect(server.url);
  plant = (await session.load('plant.xmi')).contents.get(0);
});
afterAll(async () => {
  await session.close();
  await server.close();
  rmSync(scratch, { recursive: true });
});

const start = (...args: string[]) =>
  spawn(process.execPath, ['--import', 'tsx', 'formulas/src/main.ts', ...args], {
    cwd: join(root, 'examples'),
    env: { ...process.env, EMFKIT_URL: server.url },
  });

async function run(...args: string[]) {
  const child = start(...args);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return [(await once(child, 'close'))[0], output.trim()];
}

test('a formula is checked, stored as text, and evaluated through the formulas that it names', async () => {
  expect(await run('define', 'twice', '2 * reserve - -"main hall" * 0.1')).toEqual([
    0,
    String(2 * ((30 / 180) * 100) + 15),
  ]);
  await session.synced();
  expect(plant.quantities.at(-1).text).toBe('2 * reserve - -"main hall" * 0.1');
  expect(await run('value', 'twice + sloar')).toEqual([1, "formula:9: The models have no Quantity named 'sloar'."]);
}, 120_000);

test("the language server's completions, hovers and errors follow the commits of another session", async () => {
  const child = start('serve');
  const client = createProtocolConnection(child.stdout, child.stdin);
  try {
    let onErrors = (_: string[]) => {};
    client.onNotification('textDocument/publishDiagnostics', ({ diagnostics }) =>
      onErrors(diagnostics.map(({ range, message }) => `${range.start.character}: ${message}`)),
    );
    const errorsAfter = (change: () => unknown) =>
      new Promise((resolve) => {
        onErrors = resolve;
        change();
      });
    client.listen();
    await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    await client.sendNotification('initialized', {});
    const textDocument = {
      uri: 'file:///power.formula',
      languageId: 'formula',
      version: 1,
      text: 'wind + water + wind',
    };
    const at = (character: number) => ({ textDocument, position: { line: 0, character } });
    const completions = async () =>
      (await client.sendRequest('textDocument/completion', at(8))).items.map(({ label }) => label);

    const opened = await errorsAfter(() => client.sendNotification('textDocument/didOpen', { textDocument }));
    expect([opened, await completions()]).toEqual([["7: The models have no Quantity named 'water'."], ['wind']]);
    expect((await client.sendRequest('textDocument/hover', at(1))).contents.value).toBe(
      'Meter **wind**\n\n- value: 60',
    );

    const wind = plant.quantities.get(1);
    const added = await errorsAfter(() =>
      session.transact(() => plant.quantities.add(wind.eClass().create({ name: 'water' }))),
    );
    expect([added, await completions()]).toEqual([[], ['water', 'wind']]);

    const missing = "The models have no Quantity named 'wind'.";
    expect(await errorsAfter(() => session.transact(() => deleteObject(wind)))).toEqual([
      `0: ${missing}`,
      `15: ${missing}`,
    ]);
  } finally {
    client.dispose();
    child.kill();
    await once(child, 'close');
  }
}, 120_000);

test('functions of a language load what they read, and offline a document keeps its links', async () => {
  const options = { database: join(scratch, 'other.db'), port: 0 };
  const own = await serve(options);
  const link = await openLink(addressOf(own.url));
  await importFiles(
    link,
    ['library.ecore', 'city.xmi'].map((name) => [name, readFileSync(join(root, 'examples/models', name))] as const),
  );
  link.close();
  const models = await connect(own.url);
  const city = await models.load('city.xmi', { lazy: true });
  const type = (await models.load('library.ecore')).contents.get(0).getEClass('Book');
  const { shared, lsp } = await createServicesForGrammar({
    grammar: `grammar Loans interface Book { name: string } entry Loans: loans+=Loan*; Loan: 'lend' book=[Book:ID];
      terminal ID: /\\w+/; hidden terminal WS: /\\s+/;`,
    module: modelReferences({
      models,
      types: { Book: () => ({ type, within: city.contents.get(0) }) },
      describe: (book) => book.authors.get(0).name,
    }),
  });
  const { LangiumDocumentFactory, DocumentBuilder } = shared.workspace;
  const uri = 'memory:/loans.txt';
  async function build(text: string) {
    const document = LangiumDocumentFactory.fromString(text, URI.parse(uri));
    await DocumentBuilder.build([document], { validation: true });
    return document;
  }
  try {
    const at = { textDocument: { uri }, position: { line: 0, character: 6 } };
    expect((await lsp.HoverProvider.getHoverContent(await build('lend Emma'), at)).contents.value).toBe('Jane Austen');
    await own.close();
    const { diagnostics } = await build('lend Emma lend Persuasion');
    expect(diagnostics.map(({ message }) => message)).toEqual([
      "'Persuasion' cannot be looked up, since the session is offline.",
    ]);
  } finally {
    await models.close();
  }
});
