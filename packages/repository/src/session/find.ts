/** Turns the options of `find` into a search for the server, and refuses those that make no sense. */
import { type EObject, type EStructuralFeature, isClass, isEObject, Resource } from '@emfkit/ecore';
import { nameOfClass, nameOfFeature } from '@emfkit/ecore-change/internal';
import { checkOptions, describeValue } from '@emfkit/ecore/internal';
import { ModelBuilder } from '@emfkit/ecore/internal/formats';
import { checked, layoutOf, type Slot, slotFor, type State } from '@emfkit/ecore/internal/storage';
import { pathOfURI } from '../protocol/paths.js';
import { type Comparison, OPERATORS, type Search, type SearchPage } from '../protocol/portions.js';
import { RepositoryError } from '../protocol/repository-error.js';
import { keyOfFile } from '../protocol/snapshot.js';
import type { Keys } from '../replica/keys.js';
import type { FindOptions } from './session.js';

/** How many rows a page has by default and at most, and how many values an `in` has at most. */
const [USUAL, MOST] = [100, 1000];

export function checkFindOptions(options: FindOptions<EObject>): void {
  checkOptions('find', options, {
    type: 'any',
    filter: 'string',
    labels: 'any',
    where: 'object',
    within: 'any',
    sort: 'any',
    descending: 'boolean',
    offset: 'number',
    limit: 'number',
    count: 'boolean',
    signal: 'object',
  });
}

export function pageOf({ offset = 0, limit = USUAL, count = true }: FindOptions<EObject>): SearchPage {
  if (!Number.isInteger(offset) || offset < 0 || offset >= 2 ** 31)
    throw new RangeError(`The offset of find must be a whole number from 0, not ${offset}.`);
  if (!Number.isInteger(limit) || limit < 0 || limit > MOST)
    throw new RangeError(
      `The limit of find must be a whole number from 0 to ${MOST}, not ${limit}. Ask for more with an offset.`,
    );
  return { offset, limit, count };
}

export function searchOf(keys: Keys, options: FindOptions<EObject>): Search {
  const { type, filter, labels, where = {}, within, sort, descending } = options;
  if (!isEObject(type) || !isClass(type))
    throw new TypeError(`The type of find must be a class, not ${describeValue(type)}.`);
  if (keys.knownKeyOf(type) === undefined && !layoutOf(type).isEcore)
    throw new RepositoryError(
      'notFound',
      `The class ${type.name} is not in the repository. Take it from a loaded metamodel.`,
    );
  const isListOfTexts = Array.isArray(labels) && labels.every((each) => typeof each === 'string');
  if (labels !== undefined && (!isListOfTexts || labels.length > MOST))
    throw new TypeError(`The labels of find must be a list of up to ${MOST} texts.`);
  if (within !== undefined && !isEObject(within) && !((within as unknown) instanceof Resource))
    throw new TypeError(`find searches within an object or a resource, not ${describeValue(within)}.`);
  const sample = new ModelBuilder().create(layoutOf(type));
  const nameOf = (feature: EStructuralFeature | string): Comparison['feature'] =>
    nameOfFeature(sample, slotFor(sample, feature).feature, keys);
  const comparisons = Object.entries(where).flatMap(([name, condition]) => {
    const slot = slotFor(sample, name);
    return Object.entries(operatorsOf(condition)).flatMap(([operator, operand]): Comparison[] => {
      if (!OPERATORS.includes(operator as never))
        throw new TypeError(`find has no operator '${operator}' for ${name}. It has ${OPERATORS.join(', ')}.`);
      if (operand === undefined) return [];
      const values = operator === 'in' ? listOf(name, operand) : [operand];
      const operands = values.flatMap((value) => operandsFor(keys, sample, slot, value));
      return [{ feature: nameOf(name), operator: operator as Comparison['operator'], operands }];
    });
  });
  return {
    type: nameOfClass(type, keys),
    filter,
    labels,
    where: comparisons,
    within: within && keyOfTop(keys, within),
    sort: sort === undefined ? undefined : nameOf(sort),
    descending,
  };
}

/** The key of an object or a file. */
function keyOfTop(keys: Keys, top: EObject | Resource): string {
  const path = top instanceof Resource ? pathOfURI(top.uri) : null;
  const key = path === null ? keys.knownKeyOf(top as EObject) : keyOfFile(path);
  if (key !== undefined) return key;
  throw new RepositoryError(
    'notFound',
    `find cannot search within ${describeValue(top)}, which is not in the repository.`,
  );
}

/** A plain value stands for `eq`. */
function operatorsOf(condition: unknown): object {
  const isPlain =
    typeof condition === 'object' && condition !== null && Object.getPrototypeOf(condition) === Object.prototype;
  return isPlain ? condition : { eq: condition };
}

function listOf(name: string, operand: unknown): unknown[] {
  const values =
    typeof operand === 'object' && operand !== null && Symbol.iterator in operand
      ? [...(operand as Iterable<unknown>)]
      : null;
  if (values === null || values.length > MOST)
    throw new TypeError(`The 'in' for ${name} must be a list of up to ${MOST} values.`);
  return values;
}

/** An object that is not in the repository gives no operand, since nothing there refers to it. */
function operandsFor(keys: Keys, sample: State, slot: Slot, value: unknown): (string | null)[] {
  if (value === null) return [null];
  let stored: unknown;
  try {
    stored = checked(sample, slot, value);
  } catch (error) {
    (error as Error).message = (error as Error).message.replace(/^Cannot put (.*?) in /, 'Cannot compare $1 with ');
    throw error;
  }
  return slot.codec === null ? [keys.knownKeyOf(stored as EObject) ?? []].flat() : [slot.codec.print(stored)];
}
