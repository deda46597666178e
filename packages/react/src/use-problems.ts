import type { EObject, EStructuralFeature } from '@emfkit/ecore';
import { type ModelProblem, useRequired } from './provider.js';
import { useValue } from './use-model.js';

/** The problems of an object itself, or of one of its features. Without an object, all problems. */
export function useProblems(object?: EObject, feature?: EStructuralFeature | string): readonly ModelProblem[] {
  const source = useRequired('problems', 'useProblems');
  return useValue((): readonly ModelProblem[] => {
    if (object === undefined) return [...source.violations];
    const own = source.violationsOf?.(object) ?? [...source.violations].filter((each) => each.object === object);
    return feature === undefined
      ? own
      : own.filter((each) => each.feature === feature || each.feature?.name === feature);
  }, source);
}
