#!/usr/bin/env node
// Runs the native tsc of TypeScript 7. The root's `typescript` is version 6, whose API eslint, typedoc and the tests need.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const manifest = createRequire(import.meta.url).resolve('typescript-native/package.json');
await import(new URL('bin/tsc', pathToFileURL(manifest)));
