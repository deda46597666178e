// The tour that `npm start` runs. Each stop is a file in tour/.
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { edit } from './tour/edit.js';
import { validateLive } from './tour/live.js';
import { load } from './tour/load.js';
import { mergeVersions } from './tour/merge.js';
import { observe } from './tour/observe.js';
import { askOcl } from './tour/ocl.js';
import { editTogether } from './tour/repository.js';
import { save } from './tour/save.js';
import { heading, say } from './tour/screen.js';
import { transact } from './tour/transaction.js';
import { undo } from './tour/undo.js';
import { check } from './tour/validate.js';

const folder = mkdtempSync(join(tmpdir(), 'emfkit-tour-'));
cpSync(new URL('../models', import.meta.url), folder, { recursive: true });
process.chdir(folder);

heading('emfkit: the Eclipse Modeling Framework for TypeScript');
say('This tour works on a scratch copy of examples/models.');

const scene = await load();
const stopObserving = observe(scene);
const book = edit(scene);
stopObserving();
undo(scene);
check(scene, book);
transact(scene);
askOcl(scene);
validateLive(scene);
await save(scene);
await mergeVersions();
await editTogether();

heading('Where to go from here');
say(`The saved files   ${folder}`);
say('The tour’s code   examples/src/');
say('The command       node packages/cli/bin/emfkit.js --help');
console.log();
