/** Checks the literals of maps, objects and data types, which come from Eclipse's Pivot OCL. */
import { type EClass, type EStructuralFeature, isReference, LiteralError } from '@emfkit/ecore';
import { codecOf } from '@emfkit/ecore/internal';
import { OclError } from '../text/ocl-error.js';
import type { Declaration, Syntax } from '../text/syntax.js';
import type { Expression } from '../tree/expression.js';
import { typeOfElement } from '../types/model-types.js';
import { commonType, mapType, PRIMITIVES, type Type, typeName } from '../types/type.js';
import { fromPlain } from '../values/conversion.js';
import { lookUp, refuseDuplicates, unknownName } from './namespace.js';
import { coerced, expectType, literal, mapOfPairs, sequenceOf } from './nodes.js';
import type { Checking, Scope } from './scope.js';

export function checkMap(
  checking: Checking,
  { type: declared, entries, range }: Syntax<'map'>,
  scope: Scope,
): Expression {
  const pairs = entries.map((entry) => entry.map((each) => checking.check(each, scope)));
  const [key, value] = [0, 1].map((index) => {
    const parts = pairs.map((pair) => pair[index]);
    if (declared === null) return parts.map(({ type }) => type).reduce(commonType, PRIMITIVES.OclVoid);
    const type = checking.namespace.resolve(index === 0 ? declared.key : declared.value);
    for (const part of parts) expectType(part, type, index === 0 ? 'A key' : 'A value');
    return type;
  });
  return mapOfPairs(
    sequenceOf(
      pairs.map((pair) => sequenceOf(pair, range)),
      range,
    ),
    mapType(key, value),
  );
}

export function checkObject(checking: Checking, { path, parts, range }: Syntax<'object'>, scope: Scope): Expression {
  const type = checking.namespace.typeAt(path);
  if (type.kind !== 'class')
    throw new OclError('type', `${typeName(type)} is no class, and so has no features to set.`, range);
  const { eClass } = type;
  if (eClass.abstract || eClass.interface) throw new OclError('type', `${eClass.name} is abstract.`, range);
  refuseDuplicates(parts);
  const values = parts.map((part) => {
    const feature = featureFor(eClass, part);
    const value = checking.check(part.init as Syntax, scope);
    return [feature, coerced(value, typeOfElement(feature), `The value of '${feature.name}'`)] as const;
  });
  return { kind: 'object', eClass, parts: new Map(values), type, range };
}

/** Checks a literal such as `EDate{'2000-01-24'}`. */
export function checkDatum({ namespace }: Checking, { path, text, range }: Syntax<'datum'>): Expression {
  const type: Type = namespace.typeAt(path);
  if (type.kind !== 'data')
    throw new OclError('type', `A value of ${typeName(type)} is not written as text in braces.`, range);
  try {
    return literal(fromPlain(codecOf(type.dataType).parse(text), type) ?? null, range, type);
  } catch (error) {
    throw error instanceof LiteralError ? new OclError('type', `${error.message}.`, range) : error;
  }
}

function featureFor(eClass: EClass, { name }: Declaration): EStructuralFeature {
  const feature = lookUp(name, (text) => eClass.getEStructuralFeature(text));
  if (feature === undefined) {
    const names = eClass.eAllStructuralFeatures.map((each) => each.name);
    throw unknownName(`${eClass.name} has no feature '${name.text}'.`, name, names);
  }
  if (feature.derived || !feature.changeable) throw new OclError('type', `'${name.text}' cannot be set.`, name.range);
  if (isReference(feature) && (feature.containment || feature.eOpposite !== null)) {
    const problem = `Setting '${name.text}' would change the objects that it is given, which an expression must not do.`;
    throw new OclError('type', problem, name.range);
  }
  return feature;
}
