// `pnpm version-packages`: `changeset version`, for packages that are still at 0.x. A minor release of `ecore` leaves the
// range of every package that has it as a peer. Changesets would take those to 1.0.0; this gives them a minor release.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, root } from './shell.js';

const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

function setPeerRanges(range) {
  for (const folder of readdirSync(join(root, 'packages'))) {
    const path = `packages/${folder}/package.json`;
    const manifest = read(path);
    const peers = manifest.peerDependencies ?? {};
    for (const name of Object.keys(peers)) if (name.startsWith('@emfkit/')) peers[name] = range;
    writeFileSync(join(root, path), `${JSON.stringify(manifest, null, 2)}\n`);
  }
}

pnpm('changeset', 'status', '--output', 'plan.json');
const { releases } = read('plan.json');
rmSync(join(root, 'plan.json'));

const pushed = releases.filter(({ type, oldVersion }) => type === 'major' && oldVersion.startsWith('0.'));
if (pushed.length > 0) {
  const bumps = pushed.map(({ name }) => `'${name}': minor\n`).join('');
  writeFileSync(
    join(root, '.changeset/peers.md'),
    `---\n${bumps}---\n\nUpdate it together with its \`@emfkit\` peers.\n`,
  );
}

setPeerRanges('workspace:>=0.0.0');
try {
  pnpm('changeset', 'version');
} finally {
  setPeerRanges('workspace:^');
}
pnpm('install');
