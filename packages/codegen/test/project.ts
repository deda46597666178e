import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EPackage } from '@emfkit/ecore';
import { afterAll } from '@jest/globals';
import ts from 'typescript';
import { type GenerateOptions, generateTypeScript } from '../src/index.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'emfkit-codegen-')));
symlinkSync(fileURLToPath(new URL('../node_modules', import.meta.url)), join(scratch, 'node_modules'), 'junction');
writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
afterAll(() => rmSync(scratch, { recursive: true }));

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  customConditions: ['@emfkit/source'],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  declaration: true,
};

// The programs share the files that they have in common, to parse them once.
const host = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();
const parse = host.getSourceFile;
host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, parse(name, ...rest)).get(name);

/** A new folder with the code for some packages. */
export function project(packages: EPackage[], generateOptions?: GenerateOptions) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  const files = generateTypeScript(packages, generateOptions);
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  for (const { name, text } of files) write(name, text);
  return {
    names: files.map(({ name }) => name),
    text: (name: string) => files.find((file) => file.name === name)?.text,
    write,
    addSamples() {
      mkdirSync(join(folder, 'samples'));
      cpSync(fileURLToPath(new URL('samples', import.meta.url)), join(folder, 'samples'), { recursive: true });
    },
    load: (name: string) => import(join(folder, name)),
    /** What the compiler objects to in the files of the folder. */
    errors() {
      const all = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
      const program = ts.createProgram(
        all.map((name) => join(folder, name)),
        options,
        host,
      );
      return program
        .getRootFileNames()
        .map((name) => program.getSourceFile(name))
        .flatMap((file) => ts.getPreEmitDiagnostics(program, file))
        .map((each) => ts.formatDiagnostic(each, { ...host, getCurrentDirectory: () => folder }).slice(0, 600));
    },
  };
}
