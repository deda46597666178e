#!/usr/bin/env node
// Compiles the package in the working folder into a fresh dist/, so that no output outlives its source.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';

const tsc = join(import.meta.dirname, 'tsc.js');

rmSync('dist', { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' }).status ?? 1;
