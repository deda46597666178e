// Fails if packages, the folders of a package, or its files import each other in a circle. `import type` does not count:
// it leaves nothing behind, and an object, its class and its resource have to name each other.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { cyclesOf } from './cycles.js';
import { packages } from './workspace.js';

/** The `[from, to]` of each import within a package, as paths below its `src`. */
function importsIn(folder) {
  const files = readdirSync(join(folder, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((file) => {
    const from = file.replaceAll('\\', '/');
    const source = ts.createSourceFile(file, readFileSync(join(folder, 'src', file), 'utf8'), ts.ScriptTarget.Latest);
    return source.statements
      .filter((each) => each.moduleSpecifier?.text.startsWith('.') && !(each.importClause ?? each).isTypeOnly)
      .map((each) => [from, posix.join(posix.dirname(from), each.moduleSpecifier.text).replace(/\.js$/, '.ts')]);
  });
}

/** An import as one between neighbours: the two files or folders at which its paths part. */
function betweenNeighbours(paths) {
  const [from, to] = paths.map((path) => path.split('/'));
  const depth = from.findIndex((name, index) => name !== to[index]) + 1;
  return [from, to].map((names) => names.slice(0, depth).join('/'));
}

const dependencies = packages.flatMap(({ manifest }) =>
  Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).map((name) => [manifest.name, name]),
);
const faults = [
  ...cyclesOf(dependencies).map((cycle) => cycle.join(' -> ')),
  ...packages.flatMap(({ name, folder }) =>
    cyclesOf(importsIn(folder).map(betweenNeighbours)).map((cycle) => `${name}: ${cycle.join(' -> ')}`),
  ),
];
for (const fault of faults) console.error(`Imports go in a circle. ${fault}`);
process.exitCode = faults.length === 0 ? 0 : 1;
