#!/usr/bin/env node
// Starts jest with the flags that ESM sources and garbage-collection tests need.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const config = fileURLToPath(new URL('../jest.config.js', import.meta.url));
const flags = ['--experimental-vm-modules', '--expose-gc', '--disable-warning=ExperimentalWarning'];

// In band by default, because turbo already runs packages side by side, and workers cannot pass model objects back.
// The tests of the command and the examples ask for workers: they start last, so a core would stand idle.
const given = process.argv.slice(2);
const inBand = given.some((each) => each.startsWith('--maxWorkers')) ? [] : ['--runInBand'];
const args = [...flags, jest, '--config', config, ...inBand, ...given];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
