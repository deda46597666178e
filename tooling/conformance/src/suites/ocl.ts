import { resolve } from 'node:path';
import { type EObject, isEObject, type Resource, ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { compile, invalid, ocl, OclError, type Query } from '@emfkit/ocl';
import {
  bodyOfQuery,
  Collection,
  EnumValue,
  evaluatorOfBody,
  printValue,
  toPlain,
  Tuple,
  type Value,
} from '@emfkit/ocl/internal';
import { Difference } from '../compare.js';
import type { Suite, TestCase } from '../suite.js';

type Recorded =
  | { readonly type: 'null' | 'invalid' }
  | { readonly type: 'Boolean' | 'String' | 'Integer' | 'Real'; readonly value: boolean | string | number }
  | { readonly type: 'Enum'; readonly enum: string; readonly literal: string }
  | { readonly type: 'Object'; readonly fragment: string }
  | { readonly type: 'Tuple'; readonly parts: Readonly<Record<string, Recorded>> }
  | { readonly type: 'Sequence' | 'OrderedSet' | 'Set' | 'Bag'; readonly elements: readonly Recorded[] };

/** An expression, and what Eclipse OCL makes of it. cases/ocl/FORMAT.md describes it. */
export interface OclCase extends TestCase {
  readonly metamodel: string;
  readonly model: string;
  readonly context: string;
  readonly expression: string;
  readonly result?: Recorded;
  readonly error?: string;
}

/** No case changes its model, so they share it. */
const models = new Map<string, Promise<Resource>>();

/** Loads a model with its metamodel, whose embedded OCL is turned on. */
export async function loadWithOcl(metamodel: string, model: string): Promise<Resource> {
  const set = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem], delegates: [ocl] });
  await set.load(metamodel);
  return set.load(model);
}

/** Compares the evaluator's own values, since the plain results do not tell the kinds of collection apart. */
export const oclSuite: Suite<OclCase> = {
  name: 'ocl',
  async run({ metamodel, model, context, expression, result, error }, { directory }) {
    const paths = [resolve(directory, metamodel), resolve(directory, model)] as const;
    if (!models.has(paths.join())) models.set(paths.join(), loadWithOcl(...paths));
    const resource = await (models.get(paths.join()) as Promise<Resource>);
    const self = resource.getEObject(context) as EObject;
    let query: Query;
    try {
      query = compile(expression, { context: self.eClass() });
    } catch (thrown) {
      if (!(thrown instanceof OclError)) throw thrown;
      if (error !== undefined) return;
      throw new Difference(`${expression} is refused: ${thrown.message}`);
    }
    if (result === undefined) throw new Difference(`${expression} is accepted`);
    const value = evaluatorOfBody(bodyOfQuery(query))([self]);
    if (!matches(value, result, resource))
      throw new Difference(`${expression} is ${printValue(value)}, not ${JSON.stringify(result)}`);
  },
};

function matches(value: Value, recorded: Recorded, resource: Resource): boolean {
  switch (recorded.type) {
    case 'null':
    case 'invalid':
      return value === (recorded.type === 'null' ? null : invalid);
    case 'Boolean':
    case 'String':
      return value === recorded.value;
    case 'Integer':
      return toPlain(value) === recorded.value;
    case 'Real': {
      const [actual, expected] = [toPlain(value), recorded.value as number];
      return typeof actual === 'number' && Math.abs(actual - expected) <= 1e-12 * Math.max(1, Math.abs(expected));
    }
    case 'Enum':
      return (
        value instanceof EnumValue &&
        value.literal.name === recorded.literal &&
        value.literal.eEnum?.name === recorded.enum
      );
    case 'Object':
      return isEObject(value) && resource.getEObject(recorded.fragment) === value;
    case 'Tuple': {
      const parts = Object.entries(recorded.parts);
      if (!(value instanceof Tuple) || value.parts.size !== parts.length) return false;
      return parts.every(
        ([name, part]) => value.parts.has(name) && matches(value.parts.get(name) as Value, part, resource),
      );
    }
    default: {
      if (!(value instanceof Collection) || value.kind !== recorded.type) return false;
      const isOrdered = recorded.type === 'Sequence' || recorded.type === 'OrderedSet';
      const left = [...value.items];
      const pairsOff = (element: Recorded): boolean => {
        const index = left.findIndex((item) => matches(item, element, resource));
        return (isOrdered ? index === 0 : index >= 0) && left.splice(index, 1).length > 0;
      };
      return recorded.elements.every(pairsOff) && left.length === 0;
    }
  }
}

/** Whether Eclipse's intersection of two literal Bags of numbers is not within both. */
export function overcountsIntersection({ expression, result }: OclCase): boolean {
  const operands = /^Bag\{([\d, ]*)\}->intersection\(Bag\{([\d, ]*)\}\)$/.exec(expression)?.slice(1);
  if (operands === undefined || result?.type !== 'Bag') return false;
  const found = result.elements.map((element) => ('value' in element ? element.value : null));
  const count = (values: readonly unknown[], value: unknown): number => values.filter((each) => each === value).length;
  return operands.some((text) =>
    found.some((value) => count(found, value) > count(text.split(',').map(Number), value)),
  );
}
