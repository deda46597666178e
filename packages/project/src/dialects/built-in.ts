import type { Dialect } from '../dialect.js';
import { amalthea, archi, capella, genModel, notation, oomph, sirius } from './tools.js';
import { uml } from './uml.js';

/** The dialects that every project has, after those that it is given. */
export const BUILT_IN_DIALECTS: readonly Dialect[] = [uml, notation, sirius, capella, archi, genModel, oomph, amalthea];
