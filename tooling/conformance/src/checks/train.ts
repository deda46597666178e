import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ResourceSet, validate } from '@emfkit/ecore';
import { compile, parseConstraints } from '@emfkit/ocl';
import { expectEqual } from '../compare.js';
import { loadWithOcl } from '../suites/ocl.js';

interface Outcome {
  readonly checked: number;
  readonly matches: number;
  readonly publishedMatches?: number;
  readonly violatingIds: readonly number[];
}

interface Model {
  readonly file?: string;
  readonly generate?: number;
  readonly sha256?: string;
  readonly invariants: Readonly<Record<string, Outcome>>;
}

/** Compares the violations and match counts of the Train Benchmark's models with those of `expected.json` in a folder. */
export async function checkTrain(folder: string, print: (line: string) => void): Promise<void> {
  const { models, matchQueries } = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')) as {
    models: readonly Model[];
    matchQueries: Readonly<Record<string, string>>;
  };
  const scratch = mkdtempSync(join(tmpdir(), 'emfkit-train-'));
  try {
    for (const model of models) {
      const label = model.file ?? `${model.generate} generated objects`;
      const path = model.file === undefined ? generate(model, folder, scratch) : join(folder, model.file);
      const resource = await loadWithOcl(join(folder, 'railway.ecore'), path);
      const root = resource.contents.get(0);
      const { packages } = resource.resourceSet as ResourceSet;
      const rules = parseConstraints(readFileSync(join(folder, 'railway.ocl')), { packages });
      const findings = validate(resource, { constraints: rules, builtIn: false });
      const value = (text: string): unknown => compile(text, { context: root.eClass() }).evaluate(root);
      expectEqual(rules.invariants.map(({ name }) => name).sort(), Object.keys(model.invariants).sort(), label);
      for (const { name, context } of rules) {
        const { checked, matches, publishedMatches = matches, violatingIds } = model.invariants[name];
        const found = value(matchQueries[name]);
        const ids = findings.filter(({ code }) => code === name).map(({ object }) => object.eGet('id'));
        const actual = [value(`${context.name}.allInstances()->size()`), found, found, ids];
        expectEqual(actual, [checked, matches, publishedMatches, violatingIds], `${label}: ${name}`);
      }
      print(`${label}: ${findings.length} violations and all match counts agree`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function generate({ generate: objects, sha256 }: Model, folder: string, scratch: string): string {
  const bytes = execFileSync(process.execPath, [join(folder, 'generate.mjs'), String(objects)], { maxBuffer: 2 ** 30 });
  expectEqual(createHash('sha256').update(bytes).digest('hex'), sha256, 'the generated file');
  const path = join(scratch, `${objects}.xmi`);
  writeFileSync(path, bytes);
  return path;
}
