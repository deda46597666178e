import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

/** Who may use `@emfkit/ecore/internal/formats`, and with it the storage, which readers fill directly. */
const MAY_USE_FORMATS = [
  'packages/{compare,ecore-xmi,ecore-json,ecore-xsd,ecore-binary,project,repository,repository-server}/src/**',
  'packages/ecore-change/src/patch/**',
];

/** Who may use `@emfkit/ecore/internal/storage`: code that keeps the steps of edits, or runs over whole models. */
const MAY_USE_STORAGE = [
  'packages/{ecore-change,transaction,ocl,ocl-eventmanager,ocl-impactanalyzer}/src/**',
  'packages/edit/src/{stack,scopes}/**',
  'packages/edit/src/commands/{feature-command,list-commands,set-command}.ts',
  'packages/edit/src/providers/children-store.ts',
];

function refusing(...parts) {
  const message = 'Use the public API or @emfkit/ecore/internal. See "Boundaries" in docs/architecture.md.';
  const paths = parts.map((part) => ({ name: `@emfkit/ecore/internal/${part}`, message }));
  return { 'no-restricted-imports': ['error', { paths }] };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/', '**/coverage/']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: {
      globals: { console: 'readonly', process: 'readonly', URL: 'readonly', TextDecoder: 'readonly' },
      parserOptions: { tsconfigRootDir: import.meta.dirname },
    },
  },
  {
    files: ['**/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // What was caught is passed on as it is.
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
    },
  },
  { files: ['packages/*/src/**'], rules: refusing('formats', 'storage') },
  { files: MAY_USE_STORAGE, rules: refusing('formats') },
  { files: MAY_USE_FORMATS, rules: { 'no-restricted-imports': 'off' } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] } },
);
