import { randomEdit } from '@emfkit/arbitraries';
import type { EPackage } from '@emfkit/ecore';
import { digestOf } from '@emfkit/repository/internal';
import { expect } from '@jest/globals';
import fc from 'fast-check';
import { Served, textOf } from './harness.js';
import { exported, forEachSeed, PATHS, shapeOf, startingFiles, textsOf } from './random.js';

async function opened(served: Served, g, branch = 'main') {
  const session = await served.connect({ branch });
  const files = await Promise.all(PATHS.map((path) => session.load(path)));
  const ePackage = (await session.load('random.ecore')).contents.get(0) as EPackage;
  const edit = () =>
    session.transact(() => Array.from({ length: 1 + g(fc.nat, 5) }, () => randomEdit(g, files, ePackage)));
  const expectAgreement = async () => {
    await session.synced();
    expect(await textsOf(await served.connect({ branch }))).toEqual(await textsOf(session));
    expect(shapeOf((await exported(served, branch)).files)).toEqual(shapeOf(files));
  };
  return { session, files, edit, expectAgreement };
}

forEachSeed('sessions, rows and texts agree through merges and reverts', 3, async (store, g) => {
  const served = await Served.start(store, startingFiles(g));
  const main = await opened(served, g);
  await main.session.createBranch('topic');
  const topic = await opened(served, g, 'topic');
  await topic.edit();
  await main.session.merge('topic');
  expect(shapeOf(main.files)).toEqual(shapeOf(topic.files));

  await Promise.all([main.edit(), topic.edit()]);
  const before = shapeOf(main.files);
  const { revision } = await main.session.merge('topic', { prefer: g(fc.constantFrom, 'ours', 'theirs') });
  await main.expectAgreement();
  await topic.session.merge('main');
  expect(shapeOf(topic.files)).toEqual(shapeOf(main.files));
  await main.session.revert(revision);
  await main.expectAgreement();
  if ((await main.session.log())[1].label === 'Merge topic' && (await main.session.log())[2].label === 'Edit')
    expect(shapeOf(main.files)).toEqual(before);
  await served.expectSound();
});

forEachSeed('sessions, rows and texts agree through imports', 3, async (store, g) => {
  const served = await Served.start(store, startingFiles(g));
  const main = await opened(served, g);
  for (const meanwhile of [false, true]) {
    await main.edit();
    const { revision } = main.session;
    const { texts, meta, files } = await exported(served);
    for (let i = g(fc.nat, 4); i >= 0; i--) randomEdit(g, files, meta.contents.get(0) as EPackage);
    const digests = await Promise.all(
      Object.entries(texts).map(async ([path, text]) => [path, await digestOf(Buffer.from(text))]),
    );
    const edited = { ...texts, ...Object.fromEntries(files.map((file, i) => [PATHS[i], textOf(file)])) };
    if (meanwhile) await main.edit();
    await served.import(edited, {
      base: { branch: 'main', revision, files: Object.fromEntries(digests) },
      prefer: meanwhile ? 'theirs' : undefined,
    });
    await main.expectAgreement();
    if (!meanwhile) expect((await exported(served)).texts).toEqual(edited);
  }
  await served.expectSound();
});
