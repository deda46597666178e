import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { SHOP, shop, workspace } from './workspace.js';

const version = (name: string) => shop(...Array(2000).fill(`<items name="${name.repeat(100)}"/>`));

/** Saves the shop again and again, with the name of all its items changing each time. */
const SAVER = (resolve: (name: string) => string) => `
  import { ResourceSet } from '${resolve('ecore/dist/index.js')}';
  import { fileSystem } from '${resolve('ecore/dist/node.js')}';
  import { xmi } from '${resolve('ecore-xmi/dist/index.js')}';
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  await models.load('shop.ecore');
  const model = await models.load('shop.xmi');
  for (let round = 0; ; round++) {
    for (const item of model.contents.get(0).items) item.name = ['Tea', 'Coffee'][round % 2].repeat(100);
    await model.save();
    if (round === 2) console.log('saving');
  }`;

test('a process that is killed while it saves leaves the old file or the new one, whole', async () => {
  const wholes = [version('Tea'), version('Coffee')];
  const script = SAVER((name) => new URL(`../../${name}`, import.meta.url).href);
  const { folder, read } = workspace({ 'shop.ecore': SHOP, 'shop.xmi': wholes[0], 'saver.mjs': script });
  for (const delay of fc.sample(fc.integer({ min: 0, max: 60 }), { seed: 5, numRuns: 12 })) {
    const child = spawn(process.execPath, ['saver.mjs'], { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
    await once(child.stdout, 'data');
    await setTimeout(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(wholes.includes(read('shop.xmi')!)).toBe(true);
  }
});
