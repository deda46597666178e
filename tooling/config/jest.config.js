import process from 'node:process';
import { fileURLToPath } from 'node:url';

/** Runs the tests of the package in the working folder, as ESM, against the sources of its siblings. */
export default {
  rootDir: process.cwd(),
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  setupFilesAfterEnv: [fileURLToPath(new URL('jest.setup.js', import.meta.url))],
  testTimeout: 60_000,
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testEnvironmentOptions: { customExportConditions: ['@emfkit/source', 'node'] },
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: {
          target: 'es2023',
          module: 'esnext',
          isolatedModules: true,
          useDefineForClassFields: false,
          esModuleInterop: true,
          sourceMap: true,
        },
      },
    ],
  },
};
