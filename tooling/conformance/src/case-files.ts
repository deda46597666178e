import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { CaseContext, TestCase } from './suite.js';

/** A folder or a file of cases cannot be read. */
export class CaseFileError extends Error {
  override readonly name = 'CaseFileError';
}

/** The cases in every `*.jsonl` and `*.jsonl.gz` below `paths`, in the order of file names. A path may be a file. */
export function* readCases(paths: readonly string[]): Generator<[TestCase, CaseContext]> {
  for (const file of new Set(paths.flatMap((path) => findFiles(resolve(path))))) {
    const context = { directory: dirname(file) };
    const bytes = attempt(file, () => (file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file)));
    for (const [index, line] of bytes.toString('utf8').split('\n').entries()) {
      if (line.trim() !== '') yield [attempt(`${file}:${index + 1}`, () => parseCase(line)), context];
    }
  }
}

function findFiles(path: string): string[] {
  return attempt(path, () => {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => /\.jsonl(\.gz)?$/.test(name))
      .sort()
      .map((name) => join(path, name));
  });
}

function parseCase(line: string): TestCase {
  const parsed = JSON.parse(line) as Partial<TestCase> | null;
  if (typeof parsed?.suite !== 'string' || typeof parsed.id !== 'string') {
    throw new Error("A case needs a 'suite' and an 'id'.");
  }
  return parsed as TestCase;
}

function attempt<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new CaseFileError(`${place}: ${(error as Error).message}`, { cause: error });
  }
}
