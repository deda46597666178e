import { type EObject, memoryHandler, type ModelDiagnostic, ResourceSet, validate } from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import { expectSameMembers } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';
import { metamodelOf } from '../world/metamodels.js';
import type { WorldState } from '../world/state.js';
import { World } from '../world/world.js';

type ValidationCase = TestCase & { readonly diagnostics: readonly unknown[] } & (
    | { readonly kind: 'model'; readonly metamodel: string; readonly initial: WorldState; readonly roots: string[] }
    | { readonly kind: 'metamodel'; readonly ecore: string }
  );

const SAMPLE = 'memory:/sample.ecore';

/** Validates a faulty model or metamodel, and compares the findings without their messages. */
export const validationSuite: Suite<ValidationCase> = {
  name: 'validation',
  async run(testCase, { directory }) {
    let findings: unknown[];
    if (testCase.kind === 'model') {
      const world = new World(await metamodelOf(directory, testCase.metamodel), testCase.initial);
      const roots = testCase.roots.map((root) => world.get(root));
      findings = validate(roots).map((finding) => describe(finding, world.name(finding.object)));
    } else {
      const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler({ [SAMPLE]: testCase.ecore })] });
      findings = validate(await models.load(SAMPLE)).map((finding) => describe(finding, pathOf(finding.object)));
    }
    expectSameMembers(findings, testCase.diagnostics, 'diagnostics');
  },
};

function describe({ severity, code, feature, causes }: ModelDiagnostic, object: string): unknown {
  const causeNames = causes.length > 0 ? causes.map((cause) => cause.code) : undefined;
  return { severity, constraint: code, object, feature: feature?.name ?? null, causes: causeNames };
}

/** A path of positions, which is unambiguous even where names repeat. */
function pathOf(object: EObject): string {
  const [container, feature] = [object.eContainer(), object.eContainmentFeature()];
  if (container === null || feature === null) return '/';
  return `${pathOf(container)}/@${feature.name}${feature.many ? `.${container.eList(feature).indexOf(object)}` : ''}`;
}
