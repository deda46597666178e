// The tour that `npm start` runs. Each numbered file in tour/ is one stop, and exports a `title` and a `run`.
import { cpSync, mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { heading, say } from './tour/screen.js';

const folder = mkdtempSync(join(tmpdir(), 'emfkit-tour-'));
cpSync(new URL('models', import.meta.url), folder, { recursive: true });
process.chdir(folder);

heading('emfkit: the Eclipse Modeling Framework for TypeScript');
say('This tour works on a scratch copy of examples/models.');

// What a stop leaves here is there for those that follow.
const scene = {};
const stops = readdirSync(new URL('tour', import.meta.url)).filter((name) => /^\d\d-.*\.js$/.test(name));
for (const [index, name] of stops.sort().entries()) {
  const stop = await import(`./tour/${name}`);
  heading(`${index + 1}. ${stop.title}`);
  await stop.run(scene);
}

heading('Where to go from here');
say(`The saved files   ${folder}`);
say('The tour’s code   examples/tour/');
say('The command       node packages/cli/bin/emfkit.js --help');
console.log();
