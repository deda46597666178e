import process from 'node:process';
import { fileURLToPath } from 'node:url';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Runs the tests of the package in the working folder, as ESM, against the sources of its siblings. */
export default {
  // With one id, the packages share the cache of transformed sources.
  id: 'emfkit',
  rootDir: process.cwd(),
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  setupFilesAfterEnv: [beside('jest.setup.js')],
  testTimeout: 60_000,
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testEnvironment: beside('jest.environment.js'),
  testEnvironmentOptions: { customExportConditions: ['@emfkit/source', 'node'] },
  transform: { '\\.ts$': beside('jest.transform.js') },
};
