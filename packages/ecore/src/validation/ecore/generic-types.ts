import { isClass } from '../../facts/kinds.js';
import type { EObject } from '../../types/e-object.js';
import type { EGenericType, ETypeParameter } from '../../types/metamodel.js';
import type { Rules } from './rule.js';
import { isValidArgument, isWildcard } from './substitution.js';

const PRIMITIVE = /^(?:boolean|byte|char|short|int|long|float|double)$/;

/** The name of the feature that holds a type, which tells what it is used as. */
function roleOf(type: EObject | null): string | undefined {
  return type?.eContainmentFeature()?.name;
}

function isInScope(parameter: ETypeParameter, type: EGenericType): boolean {
  const declarer = parameter.eContainer();
  const user = type.eContainer();
  if (roleOf(type) === 'eBounds' && declarer !== null && user?.eContainer() === declarer) {
    const parameters = declarer.eList('eTypeParameters');
    return parameters.indexOf(parameter) < parameters.indexOf(user);
  }
  let scope = user;
  while (scope !== null && scope !== declarer) scope = scope.eContainer();
  return scope !== null;
}

export const GENERIC_TYPE_RULES: Rules<EGenericType> = {
  ConsistentType(type, report) {
    const { eClassifier, eTypeParameter } = type;
    const role = roleOf(type);
    const user = type.eContainer();
    if (eTypeParameter !== null) {
      if (eClassifier !== null) report('it refers to both a classifier and a type parameter. Keep one.');
      if (!isInScope(eTypeParameter, type)) {
        report(`the type parameter '${eTypeParameter.name}' is not in scope. Use one that is declared before it.`);
      }
    }
    if (role === 'eGenericSuperTypes') {
      if (!isClass(eClassifier)) report('a supertype must be a class.');
    } else if (isWildcard(type)) {
      if (role !== 'eTypeArguments' || roleOf(user) === 'eGenericSuperTypes') {
        report('a wildcard is not allowed here. Give it a classifier or a type parameter.');
      }
    } else if (eClassifier !== null && user !== null) {
      if (role !== 'eGenericType') {
        if (PRIMITIVE.test(eClassifier.instanceClassName ?? '')) {
          report(`the primitive type ${eClassifier.name} is not allowed here. Use its object type.`);
        }
      } else if (user.eClass().getEStructuralFeature(isClass(eClassifier) ? 'eAttributeType' : 'eReferenceType')) {
        const advice = isClass(eClassifier) ? 'a class. Use a reference' : 'a data type. Use an attribute';
        report(`${eClassifier.name} is ${advice}, or another type.`);
      }
    }
  },
  ConsistentBounds(type, report) {
    if (type.eUpperBound === null && type.eLowerBound === null) return;
    if (roleOf(type) !== 'eTypeArguments') return report('only a type argument can have a bound. Remove it.');
    if (type.eUpperBound && type.eLowerBound) report('it has both an upper and a lower bound. Keep one.');
    if (!isWildcard(type)) report('it has a bound, so it cannot also have a classifier or a type parameter.');
  },
  ConsistentArguments(type, report) {
    const { eClassifier } = type;
    const given = type.eTypeArguments.length;
    if (eClassifier === null) {
      if (given > 0) report('only a classifier takes type arguments. Remove them.');
    } else if (given !== eClassifier.eTypeParameters.length) {
      const problem = `the number of type arguments for ${eClassifier.name} is ${given}. Give it ${eClassifier.eTypeParameters.length}.`;
      report(problem, { severity: given === 0 ? 'warning' : 'error' });
    } else {
      eClassifier.eTypeParameters.forEach(({ name }, index) => {
        if (isValidArgument(type, index)) return;
        report(`the argument for '${name}' of ${eClassifier.name} is outside its bounds. Choose a type within them.`);
      });
    }
  },
};
