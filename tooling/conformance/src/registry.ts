import type { Suite } from './suite.js';
import { corpusSuite } from './suites/corpus.js';
import { literalsSuite } from './suites/literals.js';
import { commandSuite } from './suites/command.js';
import { modelSuite } from './suites/model.js';
import { providerSuite } from './suites/provider.js';
import { oclSuite } from './suites/ocl.js';
import { segmentsSuite } from './suites/segments.js';
import { uriSuite } from './suites/uri.js';
import { validationSuite } from './suites/validation.js';

/** Every suite that the runner knows. */
export const suites: readonly Suite[] = [
  // One to a line, in the order of FORMAT.md.
  uriSuite,
  segmentsSuite,
  literalsSuite,
  modelSuite,
  commandSuite,
  providerSuite,
  validationSuite,
  oclSuite,
  corpusSuite,
];
