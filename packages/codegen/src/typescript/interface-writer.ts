/** Writes the interface of a class. */
import {
  type EClass,
  Ecore,
  type EOperation,
  type EStructuralFeature,
  type ETypeParameter,
  isFeatureMap,
} from '@emfkit/ecore';
import { propertyNameOf } from '@emfkit/ecore/internal';
import { UniqueNames } from '../unique-names.js';
import { documentationOf } from './documentation.js';
import { type Bindings, bindingsOf, superTypesOf } from './generics.js';
import { mixesClassifiers, namesFromEcore } from './hidden-members.js';
import type { ModuleScope } from './module-scope.js';
import { docComment, identifier, indented, propertyKey, RESERVED_WORDS, stringLiteral, WIDTH } from './syntax.js';
import { TypeWriter } from './type-writer.js';

/** A feature or an operation, as some class sees it. */
interface Declaration {
  readonly element: EStructuralFeature | EOperation;
  readonly bindings: Bindings;
  /** The same for two declarations that have the same type. */
  readonly key: string;
}

/**
 * What an interface has under each name: several overloads, or one feature with the types that it has along several
 * inheritance paths.
 */
type Members = ReadonlyMap<string, readonly Declaration[]>;

export class InterfaceWriter {
  readonly #types: TypeWriter;
  /** Spells types only to compare them, and so imports nothing. */
  readonly #keys: TypeWriter;
  readonly #members = new Map<EClass, Members>();

  constructor(private readonly scope: ModuleScope) {
    this.#types = new TypeWriter(scope, scope.plan);
    this.#keys = new TypeWriter(
      {
        fromEcore: String,
        global: String,
        generated: (classifier, { stem, names }) => `${stem}.${names.get(classifier)}`,
      },
      scope.plan,
    );
  }

  write(eClass: EClass, name: string): string[] {
    const { scope } = this;
    const { bindings, list } = this.#typeParameters(eClass.eTypeParameters, new Map(), this.#types);
    const extended = superTypesOf(eClass).filter((each) => this.#types.hasInterface(each.eClass));
    const heritage = extended.map(({ type }) => this.#types.generic(type, bindings));
    const inherited = extended.map((each) => this.#membersOf(each.eClass, bindingsOf(each.type, bindings)));
    const fixed = namesFromEcore(eClass);
    // TypeScript requires a member to be redeclared where it gains overloads or types, and where the supertypes differ
    // on it.
    const declared = [...this.#membersOf(eClass, bindings)].filter(
      ([member, all]) =>
        !fixed.has(member) &&
        !isInherited(
          eClass,
          all,
          inherited.map((members) => members.get(member)),
        ),
    );
    return [
      ...docComment(documentationOf(eClass)),
      `export interface ${name}${list} extends ${heritage.join(', ') || scope.fromEcore('EObject')} {`,
      ...indented([
        ...this.#lineage(
          eClass,
          extended.map((each) => each.eClass),
          declared.flatMap(([, all]) => all),
        ),
        ...declared.flatMap(([member, all]) => this.#member(member, all)),
        ...(mixesClassifiers(eClass) ? [`isInstance: ${scope.fromEcore('EClass')}['isInstance'];`] : []),
      ]),
      '}',
    ];
  }

  #lineage(eClass: EClass, superTypes: readonly EClass[], declared: readonly Declaration[]): string[] {
    const derived = declared.flatMap(({ element }) =>
      !isOperation(element) && (element.derived || element.volatile) ? stringLiteral(element.name) : [],
    );
    const parts = [
      stringLiteral(`${eClass.ePackage?.nsURI ?? eClass.ePackage?.name}#${eClass.name}`),
      superTypes.map((each) => this.#types.classifier(each)).join(' | ') || 'never',
      [...new Set(derived)].join(' | ') || 'never',
    ];
    while (parts.at(-1) === 'never') parts.pop();
    return enclosed(`readonly [${this.scope.fromEcore('lineage')}]: ${this.scope.fromEcore('Lineage')}<`, parts, '>;');
  }

  #member(name: string, declarations: readonly Declaration[]): string[] {
    const [{ element }] = declarations;
    if (isOperation(element))
      return declarations.flatMap((each) => this.#method(each.element as EOperation, each.bindings));
    const types = declarations.map((each) => this.#types.feature(each.element as EStructuralFeature, each.bindings));
    const type = types.length === 1 ? types[0] : types.map((each) => `(${each})`).join(' & ');
    const modifier = element.many || isFeatureMap(element) || !element.changeable ? 'readonly ' : '';
    return [...docComment(documentationOf(element), 2), `${modifier}${propertyKey(name)}: ${type};`];
  }

  #method(operation: EOperation, bindings: Bindings): string[] {
    const { list, parameters, result } = this.#signature(operation, bindings, this.#types);
    const taken = new UniqueNames(RESERVED_WORDS);
    const names = operation.eParameters.map(({ name }) => taken.take(identifier(name)));
    const tags = operation.eParameters.flatMap((each, i) =>
      documentationOf(each) ? `@param ${names[i]} ${documentationOf(each)}` : [],
    );
    return [
      ...docComment([documentationOf(operation), ...tags].join('\n'), 2),
      ...enclosed(
        `${propertyKey(operation.name)}${list}(`,
        parameters.map((type, i) => `${names[i]}: ${type}`),
        `): ${result};`,
      ),
    ];
  }

  #signature(
    operation: EOperation,
    outer: Bindings,
    types: TypeWriter,
  ): { list: string; parameters: string[]; result: string } {
    const { bindings, list } = this.#typeParameters(operation.eTypeParameters, outer, types);
    const parameters = operation.eParameters.map((each) => types.passed(each, bindings, 'argument'));
    return { list, parameters, result: types.passed(operation, bindings, 'result') };
  }

  /** Declares type parameters, under names that hide no other. */
  #typeParameters(
    parameters: Iterable<ETypeParameter>,
    outer: Bindings,
    types: TypeWriter,
  ): { bindings: Bindings; list: string } {
    const named = this.scope.typeParameterNames(parameters, namesIn(outer));
    const list = Array.from(named, ([parameter, name]) => {
      const bound = types.bound(parameter);
      return bound === 'unknown' ? `${name} = unknown` : `${name} extends ${bound} = ${bound}`;
    });
    return { bindings: new Map([...outer, ...named]), list: list.length === 0 ? '' : `<${list.join(', ')}>` };
  }

  /** Own members first. Those of Ecore's classes are left out: nothing else has their names. */
  #membersOf(eClass: EClass, bindings: Bindings): Members {
    const known = this.#members.get(eClass);
    if (known !== undefined || eClass.ePackage === Ecore.ePackage) return known ?? new Map();
    const members = new Map<string, Declaration[]>();
    const add = (name: string, declaration: Declaration): void => {
      const all = members.get(name) ?? [];
      if (!all.some(({ key }) => key === declaration.key)) members.set(name, [...all, declaration]);
    };
    for (const element of eClass.eStructuralFeatures.filter(({ name }) => name !== null)) {
      add(propertyNameOf(element.name), {
        element,
        bindings,
        key: `${element.changeable} ${this.#keys.feature(element, bindings)}`,
      });
    }
    for (const element of eClass.eOperations.filter((each) => !this.scope.plan.hiddenOperations.has(each))) {
      add(element.name, { element, bindings, key: JSON.stringify(this.#signature(element, bindings, this.#keys)) });
    }
    for (const above of superTypesOf(eClass)) {
      for (const [name, all] of this.#membersOf(above.eClass, bindingsOf(above.type, bindings))) {
        for (const declaration of all) add(name, declaration);
      }
    }
    if (eClass.eTypeParameters.length === 0) this.#members.set(eClass, members);
    return members;
  }
}

/** Whether a class adds nothing to a member, and all supertypes that have it agree. */
function isInherited(
  eClass: EClass,
  all: readonly Declaration[],
  inSuperTypes: (readonly Declaration[] | undefined)[],
): boolean {
  const present = inSuperTypes.filter((each) => each !== undefined);
  const agrees = (each: readonly Declaration[]): boolean =>
    each.length === all.length && each.every(({ key }, index) => key === all[index].key);
  return all[0].element.eContainingClass !== eClass && present.length > 0 && present.every(agrees);
}

function isOperation(element: EStructuralFeature | EOperation): element is EOperation {
  return Ecore.EOperation.isInstance(element);
}

/** The type parameters that are declared around some bindings. */
function namesIn(bindings: Bindings): string[] {
  const all = new Set([bindings]);
  const names: string[] = [];
  for (const each of all) {
    for (const binding of each.values()) {
      if (typeof binding === 'string') names.push(binding);
      else all.add(binding.bindings);
    }
  }
  return names;
}

/** A list in brackets within an interface: on one line, or each part on its own. */
function enclosed(open: string, parts: readonly string[], close: string): string[] {
  const line = open + parts.join(', ') + close;
  if (line.length + 2 <= WIDTH || parts.length === 0) return [line];
  return [open, ...indented(parts.map((part, index) => (index < parts.length - 1 ? `${part},` : part))), close];
}
