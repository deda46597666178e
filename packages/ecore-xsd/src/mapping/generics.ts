/** The types that Ecore's annotations name, such as `lib:Shelf{lib:Book,?}`. */
import { SchemaFault, type SchemaNode, wordsOf } from '../schema/node.js';
import { structuredIn } from './annotations.js';
import { Draft, type TypeDraft } from './drafts.js';
import type { Types } from './types.js';

/** A use of a type. */
export interface TypeUse {
  /** Its erasure. Undefined for a wildcard, and for a type parameter without bounds. */
  readonly raw: TypeDraft | undefined;
  readonly generic: Draft;
  /** Whether `raw` says it all. */
  readonly isPlain: boolean;
}

/** The type parameters in scope, by name. */
export type TypeParameters = ReadonlyMap<string, Draft>;

const MAX_LENGTH = 1000;

/** Reads a type. Throws a `SchemaFault` if it is malformed or names what is not there. */
export function typeUseOf(node: SchemaNode, text: string, scope: TypeParameters, types: Types): TypeUse {
  const tokens = text.match(/\?[=<>]?|[{},]|[^\s{},?]+/g) ?? [];
  const fail = (why: string): never => {
    throw new SchemaFault(node, 'unresolvedReference', why);
  };

  function read(): TypeUse {
    const name = tokens.shift() ?? fail(`'${text}' is no type`);
    const generic = new Draft('EGenericType', '', node);
    if (name.startsWith('?')) {
      if (name !== '?') generic.set({ [name === '?>' ? 'eLowerBound' : 'eUpperBound']: read().generic });
      return { raw: undefined, generic, isPlain: false };
    }
    const eTypeParameter = scope.get(name);
    if (eTypeParameter) {
      const [bound] = (eTypeParameter.values.eBounds ?? []) as Draft[];
      return { raw: bound?.values.eClassifier as TypeDraft, generic: generic.set({ eTypeParameter }), isPlain: false };
    }
    const raw = types.draftOf(types.components.typeNamed(node, name) ?? fail(`there is no type '${name}'`));
    const eTypeArguments: Draft[] = [];
    if (tokens[0] === '{') while (tokens.shift() !== '}') eTypeArguments.push(read().generic);
    return { raw, generic: generic.set({ eClassifier: raw, eTypeArguments }), isPlain: eTypeArguments.length === 0 };
  }

  if (text.length > MAX_LENGTH) fail(`a type may have ${MAX_LENGTH} characters at most`);
  const use = read();
  return tokens.length === 0 ? use : fail(`'${text}' is no type`);
}

/** Gives a typed element a type. */
export function setType(element: Draft, { raw, generic, isPlain }: TypeUse): void {
  element.set({ eType: isPlain ? raw : undefined, eGenericType: isPlain ? undefined : generic });
}

/** Gives a classifier the type parameters in its `appinfo`, or an operation those among its children. */
export function declareTypeParameters(owner: Draft, outer: TypeParameters, types: Types): TypeParameters {
  const node = owner.node as SchemaNode;
  const nodes = node.tag === 'operation' ? node.all('typeParameter') : structuredIn(node, 'typeParameters');
  if (nodes.length === 0) return outer;
  const own = nodes.map((each) => new Draft('ETypeParameter', each.name, each));
  const scope = new Map([...outer, ...own.map((each) => [each.name, each] as const)]);
  own.forEach((parameter, i) => {
    const bounds = wordsOf(nodes[i].get('bounds'));
    parameter.set({ eBounds: bounds.map((text) => typeUseOf(nodes[i], text, scope, types).generic) });
  });
  owner.set({ eTypeParameters: own });
  return scope;
}
