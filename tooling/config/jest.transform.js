import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { transformSync, version } from 'esbuild';

const settings = version + readFileSync(import.meta.filename, 'utf8');

/** Strips the types from a source file for jest. `pnpm typecheck` checks them. */
export default {
  getCacheKey: (source, path) => createHash('sha1').update(settings).update(path).update(source).digest('hex'),
  process: (source, path) =>
    transformSync(source, {
      loader: 'ts',
      target: 'es2023',
      sourcefile: path,
      sourcemap: true,
      sourcesContent: false,
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    }),
};
