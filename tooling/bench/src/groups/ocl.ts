import { type Resource, validate, type ValidateOptions } from '@emfkit/ecore';
import { againstBaseline, type Group, type Work } from '../benchmark.js';
import { railwayRules, railwayRulesByHand } from '../inputs/railway-rules.js';
import { time } from '../measure.js';

/** What OCL costs over TypeScript. */
export const ocl: Group = {
  name: 'ocl',
  description: 'invariants in OCL',
  benchmarks: [
    againstBaseline('ocl-invariants', {
      target: 4,
      ours: checking(railwayRules),
      label: 'by hand',
      baseline: checking(railwayRulesByHand),
    }),
  ],
};

function checking(rulesFor: (model: Resource) => ValidateOptions['constraints']): Work {
  return async (inputs) => {
    const model = await inputs.loadRailway();
    const constraints = rulesFor(model);
    return time(() => validate(model, { constraints, builtIn: false }).length);
  };
}
