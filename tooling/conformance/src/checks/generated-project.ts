import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { generateTypeScript } from '@emfkit/codegen';
import { Ecore, type EPackage } from '@emfkit/ecore';
import { Difference } from '../compare.js';

const compilerOptions = {
  target: 'es2023',
  module: 'nodenext',
  lib: ['es2023'],
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
  declaration: true,
  skipLibCheck: true,
};

/** The code for some packages. */
export interface Generated {
  /** Whether some of their references do not resolve. */
  readonly hasProxies: boolean;
  /** Imports all modules, once they are compiled, and gives their root packages. */
  load(): Promise<EPackage[]>;
}

/** A scratch project with a folder of generated code for each of many metamodels, which compile as one program. */
export class GeneratedProject {
  readonly #folder = mkdtempSync(join(tmpdir(), 'emfkit-codegen-'));
  /** By the digest of their files. */
  readonly #folders = new Map<string, string>();

  constructor() {
    const modules = fileURLToPath(new URL('../../node_modules', import.meta.url));
    symlinkSync(modules, join(this.#folder, 'node_modules'), 'junction');
    writeFileSync(join(this.#folder, 'package.json'), JSON.stringify({ type: 'module' }));
    writeFileSync(join(this.#folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  }

  /** Generates code, into the folder of an earlier call if it is the same. */
  add(label: string, packages: readonly EPackage[]): Generated {
    let hasProxies = false;
    // A valid metamodel may refer to one that lacks a file, and is then used as it is.
    const files = generateTypeScript(packages, { onUnresolved: () => (hasProxies = true) });
    const digest = createHash('sha256').update(JSON.stringify(files)).digest('hex');
    const folder = this.#folders.get(digest) ?? join(this.#folder, `${this.#folders.size}-${label}`);
    this.#folders.set(digest, folder);
    mkdirSync(folder, { recursive: true });
    for (const { name, text } of files) writeFileSync(join(folder, name), text);
    const paths = files.map(({ name }) => join(folder, name.replace(/ts$/, 'js')));
    return { hasProxies, load: () => rootPackagesIn(paths) };
  }

  /** Throws a `Difference` with what the compiler objects to. */
  compile(): void {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const options = { cwd: this.#folder, encoding: 'utf8', maxBuffer: Infinity } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], options);
    if (status !== 0)
      throw new Difference(`The generated code does not compile:\n${(stdout + stderr).slice(0, 10_000)}`);
  }

  dispose(): void {
    rmSync(this.#folder, { recursive: true });
  }
}

async function rootPackagesIn(modules: readonly string[]): Promise<EPackage[]> {
  const exported = new Set<unknown>();
  for (const path of modules) {
    for (const value of Object.values((await import(pathToFileURL(path).href)) as object)) exported.add(value);
  }
  return [...exported].filter((each) => Ecore.EPackage.isInstance(each)).filter((each) => each.eSuperPackage === null);
}
