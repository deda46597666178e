import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { onCleanup, onEachStore, Served } from './harness.js';

const PROGRAM = fileURLToPath(new URL('../../../tooling/conformance/clients/SaveBack.java', import.meta.url));
const JARS = ['common', 'ecore', 'ecore-xmi'].map((name) =>
  join(process.env.EMF_JARS ?? '/usr/share/java', `eclipse-emf-${name}.jar`),
);

const hasJava = JARS.every((jar) => existsSync(jar)) && spawnSync('javac', ['-version']).status === 0;
if (!hasJava)
  process.stderr.write(
    'Skipped the test of Java EMF: install a JDK and libeclipse-emf-ecore-xmi-java, or set EMF_JARS.\n',
  );

/** Starts the program. Gives a function that tells it a line, if any, and resolves to its next. */
function startJava(folder: string, token: string) {
  const java = spawn('java', ['-cp', JARS.join(delimiter), PROGRAM, folder], {
    env: { ...process.env, EMFKIT_TOKEN: token },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  onCleanup(() => java.kill());
  const lines = createInterface({ input: java.stdout })[Symbol.asyncIterator]();
  return async (line?: string) => {
    if (line !== undefined) java.stdin.write(`${line}\n`);
    return (await lines.next()).value;
  };
}

onEachStore((store) => {
  (hasJava ? test : test.skip)(
    "Java EMF loads a file from the server and saves it back, merged with a session's commits",
    async () => {
      const served = await Served.start(store);
      const { session, library, emma, moonstone, Book } = await served.city();
      const token = await (await served.link()).call('createToken', { name: 'eclipse', role: 'write' });
      const java = startJava(new URL(`files/main@${session.revision}/`, served.url).href, token);
      expect(await java()).toBe('loaded 4');

      await session.transact(() => library.books.insert(0, Book.create({ title: 'Ulysses', pages: 730 })));
      expect(await java('add Dune')).toBe('saved');
      await session.transact(() => void (moonstone.pages = 1));
      expect(await java('pages Dune 412')).toBe('saved');
      await session.transact(() => void (emma.pages = 2));
      expect(await java('pages Emma 3')).toContain('409');

      await session.synced();
      expect(library.books.map(({ title, pages }) => `${title} ${pages}`)).toEqual([
        'Ulysses 730',
        'Emma 2',
        'Persuasion 249',
        'Frankenstein 280',
        'The Moonstone 1',
        'Dune 412',
      ]);
      const authors = (await session.log()).map(({ author }) => author).reverse();
      expect(authors).toEqual(['admin', 'admin', 'eclipse', 'admin', 'eclipse', 'admin']);
      expect([library.books.get(1) === emma, emma.authors.get(0).name]).toEqual([true, 'Jane Austen']);
      await served.expectSound();
    },
    120_000,
  );
});
