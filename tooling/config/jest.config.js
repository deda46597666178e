import process from 'node:process';

/** Runs the tests of the package in the working folder, as ESM, against the sources of its siblings. */
export default {
  rootDir: process.cwd(),
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testTimeout: 60_000,
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testEnvironmentOptions: { customExportConditions: ['@emfkit/source', 'node'] },
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        useESM: true,
        tsconfig: { target: 'es2023', module: 'esnext', isolatedModules: true, esModuleInterop: true, sourceMap: true },
      },
    ],
  },
};
