import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { root } from '../repository.js';
import { type Block, moduleOf } from './blocks.js';

/** What came of one block. */
export interface Outcome {
  /** Its copy of the models. */
  readonly folder: string;
  readonly typeErrors: string[];
  readonly output: string[];
  readonly error: string | null;
}

const compilerOptions = {
  target: 'es2023',
  module: 'nodenext',
  lib: ['es2023', 'dom', 'dom.iterable'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  jsx: 'react-jsx',
  strict: true,
  skipLibCheck: true,
  inlineSourceMap: true,
};

const fileOf = ({ hasJSX }: Block) => (hasJSX ? 'example.tsx' : 'example.ts');

/** Compiles all blocks as one program against the built packages, and runs them in one process, within `scratch`. */
export function runBlocks(blocks: readonly Block[], scratch: string): Outcome[] {
  symlinkSync(join(root, 'examples/node_modules'), join(scratch, 'node_modules'), 'junction');
  writeFileSync(join(scratch, 'package.json'), JSON.stringify({ type: 'module' }));
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['block-*/example.*'] }));
  const folders = blocks.map((block, index) => {
    const folder = join(scratch, `block-${index}`);
    cpSync(join(root, 'examples/models'), folder, { recursive: true });
    if (block.code.includes('./generated/')) {
      cpSync(join(root, 'examples/src/generated'), join(folder, 'generated'), { recursive: true });
    }
    writeFileSync(join(folder, fileOf(block)), moduleOf(block));
    return folder;
  });

  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: scratch, encoding: 'utf8' });
  const compiler = node(createRequire(import.meta.url).resolve('typescript/bin/tsc'), '--pretty', 'false');
  const complaints = compiler.stdout.split(/\n(?! )/).filter(Boolean);
  const general = complaints.filter((each) => !each.startsWith('block-'));
  if (general.length > 0 || compiler.stderr) throw new Error(general.join('\n') + compiler.stderr);
  const run = node('--enable-source-maps', fileURLToPath(new URL('run-modules.js', import.meta.url)), ...folders);

  return folders.map((folder, index) => {
    const name = `block-${index}/${fileOf(blocks[index])}`;
    const typeErrors = complaints
      .filter((each) => each.startsWith(name))
      .map((each) => each.replace(name, blocks[index].page));
    const file = join(folder, 'outcome.json');
    const { output, error } = existsSync(file)
      ? JSON.parse(readFileSync(file, 'utf8'))
      : { output: [], error: `The process ended before this block did.\n${run.stderr}` };
    return { folder, typeErrors, output, error: error?.replaceAll(join(scratch, name), blocks[index].page) ?? null };
  });
}
