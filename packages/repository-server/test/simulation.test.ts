import { setTimeout as sleep } from 'node:timers/promises';
import { randomEdit } from '@emfkit/arbitraries';
import { Ecore, type EPackage } from '@emfkit/ecore';
import { RepositoryError } from '@emfkit/repository';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { Served, type Store, textOf } from './harness.js';
import { exported, forEachSeed, PATHS, shapeOf, startingFiles, textsOf } from './random.js';
import { Wire } from './wire.js';

const ACTIONS = 'edit edit edit edit transact undo redo rename pass pass pass pass pass wait wait cut repeat'.split(
  ' ',
);

async function simulate(store: Store, g) {
  const served = await Served.start(store, startingFiles(g));
  const clients = [];
  for (let i = 0; i < 3; i++) {
    const wire = await Wire.to(served.url);
    const session = await served.connect({}, wire.url);
    const files = await Promise.all(PATHS.map((path) => session.load(path)));
    clients.push({ wire, session, files, ePackage: (await session.load('random.ecore')).contents.get(0) as EPackage });
    wire.isHeld = true;
  }

  const made: string[] = [];
  const waiting: Promise<unknown>[] = [];
  for (let step = 0; step < 70; step++) {
    const { wire, session, files, ePackage } = clients[g(fc.nat, 2)];
    const action = ACTIONS[g(fc.nat, ACTIONS.length - 1)];
    const label = `edit-${step}`;
    const edit = () => Array.from({ length: 1 + g(fc.nat, 2) }, () => randomEdit(g, files, ePackage));
    const textsNow = () => files.map(textOf).join();
    if (action === 'edit') {
      const before = textsNow();
      session.domain.transact(edit, { label });
      if (textsNow() !== before) made.push(label);
    } else if (action === 'transact') {
      const add = () => files[0].contents.add(ePackage.getEClass('A').create());
      made.push(label);
      waiting.push(session.transact(() => (edit(), add()), { label }).catch((error) => session.errors.push(error)));
    } else if (action === 'rename') {
      const features = ePackage.eClassifiers.flatMap((type) =>
        Ecore.EClass.isInstance(type) ? [...type.eStructuralFeatures] : [],
      );
      session.domain.transact(() => void (features[g(fc.nat, features.length - 1)].name = `n${step}`), { label });
      made.push(label);
    } else if (action === 'undo' || action === 'redo') {
      try {
        session.domain.commandStack[action]();
      } catch (error) {
        if (!(error instanceof RepositoryError && error.code === 'conflict')) throw error;
      }
    } else if (action === 'pass') {
      for (const line of wire.lines) wire.pass(line, g(fc.nat, 3), g(fc.nat, 4));
      await sleep(1);
    } else if (action === 'wait') await sleep(g(fc.nat, 12));
    else if (action === 'cut') wire.cut();
    else wire.repeat(wire.lines[g(fc.nat, wire.lines.length - 1)]);
  }

  for (const { wire } of clients) wire.release();
  await Promise.all(waiting);
  for (const { session } of [...clients, ...clients]) await session.synced();
  const fresh = await served.connect();
  const texts = await textsOf(fresh);
  for (const { session } of clients) expect(await textsOf(session)).toEqual(texts);

  const errors = clients.flatMap(({ session }) => session.errors);
  expect(errors.filter(({ code }) => code !== 'conflict')).toEqual([]);
  const stored = (await fresh.log({ limit: 1000 })).map(({ label }) => label);
  const outcomes = [...stored, ...errors.map(({ message }) => message.split("'")[1])];
  expect(outcomes.filter((label) => made.includes(label)).sort()).toEqual(made.sort());
  await served.expectSound();

  // The export, which edits the imported text, has the same model.
  expect(shapeOf((await exported(served)).files)).toEqual(shapeOf(clients[0].files));
}

forEachSeed('three sessions with bad connections end equal to the server', 8, simulate);
