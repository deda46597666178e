import type { EClass, EOperation, EPackage, EStructuralFeature } from '@emfkit/ecore';
import { hierarchyOf, isEObjectClass, perMetamodelVersion } from '@emfkit/ecore/internal';
import type { Source } from '../text/ocl-error.js';
import { parseExpression, parseType } from '../text/parser.js';
import { checkBody } from '../text/results.js';
import type { Definition, Expression, Member, Variable } from '../tree/expression.js';
import { typeOfElement } from '../types/model-types.js';
import { classType, conforms, isSameType, type Type } from '../types/type.js';
import { isReadAsUml } from '../types/uml-mark.js';
import { derivationOf, embeddedIn, importsOf } from './annotations.js';
import { check } from './checker.js';
import { packagesImported } from './imports.js';
import { classesOf, Namespace, relatedPackages } from './namespace.js';
import { asCollection, coerced } from './nodes.js';
import type { Members } from './scope.js';
import {
  documentedBodyOf,
  documentedDerivationOf,
  hiddenEndsIn,
  originalNameOf,
  ownerOf,
  redefinitionsIn,
} from './uml-annotations.js';

type Signature = Pick<Member, 'name' | 'parameters'>;
type Element = EStructuralFeature | EOperation;

export function haveSameSignature(a: Signature, b: Signature): boolean {
  if (a.name !== b.name || a.parameters?.length !== b.parameters?.length) return false;
  return a.parameters?.every((type, index) => isSameType(type, (b.parameters as Type[])[index])) ?? true;
}

/** A definition that is checked when it is first needed, so that it can refer to itself and to later ones. */
export function lazyDefinition(head: Omit<Definition, 'expression'>, read: () => Expression): Definition {
  let expression: Expression | undefined;
  return {
    ...head,
    get expression(): Expression {
      return (expression ??= read());
    },
  };
}

export function parametersOf(operation: EOperation): Variable[] {
  return operation.eParameters.map((parameter) => ({ name: parameter.name, type: typeOfElement(parameter) }));
}

/** The features and operations that OCL knows: those of some packages, and what a document adds to them. */
export class Environment implements Members {
  readonly packages: readonly EPackage[];
  readonly classes: readonly EClass[];
  readonly #ofElements = new Map<Element, Member>();
  readonly #embedded = new Map<Element, Definition | null>();
  /** The members that `def` declares. */
  readonly #declared: Member[] = [];
  /** What `def`, `derive` and `body` give, by name. Each addition makes a new list. */
  readonly #written = new Map<string, readonly { readonly signature: Signature; readonly definition: Definition }[]>();

  /** It also knows the packages that are related to these, and those of their resource sets. */
  constructor(packages: Iterable<EPackage | null>) {
    const given = [...packages];
    const sets = new Set(given.map((each) => each?.eResource()?.resourceSet));
    this.packages = relatedPackages([...given, ...[...sets].flatMap((set) => [...(set?.packages ?? [])])]);
    this.classes = classesOf(this.packages);
    for (const { owner, name, type, value } of this.packages.flatMap(hiddenEndsIn)) {
      const resolved = new Namespace(owner.ePackage, this.packages).resolve(parseType(type));
      const member = this.declare(classType(owner), { name, parameters: null }, resolved);
      this.define(member, this.#read(member, value, owner));
    }
  }

  /** The names of types as the OCL within a package sees them. */
  namespaceOf(home: EPackage | null): Namespace {
    const imported = importsOf(home).flatMap(([alias, uri]) => {
      const found = packagesImported(uri, this.packages, { location: home?.eResource()?.uri ?? null, isStrict: false });
      return found.length === 1 ? [[alias, found[0]] as const] : [];
    });
    return new Namespace(home, this.packages, new Map(imported));
  }

  membersOf(type: Type): Member[] {
    const declared = this.#declared.filter(({ owner }) => conforms(type, owner));
    declared.sort((a, b) => depthOf(b.owner) - depthOf(a.owner));
    if (type.kind !== 'class') return declared;
    const { features, operations } = hierarchyOf(type.eClass);
    // The library has the operations of EObject, with types that OCL can use.
    const own = operations.filter((operation) => !isEObjectClass(operation.eContainingClass as EClass));
    const elements = [...features, ...own.reverse()].filter((element) => element.name !== null);
    const members = elements.map((element) => this.memberFor(element));
    return [...members, ...declared, ...(isReadAsUml(type.eClass) ? members.flatMap(underOriginalName) : [])];
  }

  memberFor(element: Element): Member {
    let member = this.#ofElements.get(element);
    if (member !== undefined) return member;
    const operation = 'eParameters' in element ? element : null;
    member = this.#member({
      name: element.name,
      owner: classType(ownerOf(element)),
      type: typeOfElement(element),
      parameters: operation && operation.eParameters.map(typeOfElement),
      feature: operation ? null : (element as EStructuralFeature),
      operation,
    });
    this.#ofElements.set(element, member);
    return member;
  }

  /** Adds a member that no metamodel has. */
  declare(owner: Type, signature: Signature, type: Type): Member {
    const member = this.#member({ ...signature, owner, type, feature: null, operation: null });
    this.#declared.push(member);
    return member;
  }

  /** Gives a member its value on the type of `definition.self`. */
  define(signature: Signature, definition: Definition): void {
    this.#written.set(signature.name, [...(this.#written.get(signature.name) ?? []), { signature, definition }]);
  }

  /** The definition in the annotations of a feature or an operation. */
  embeddedIn(element: Element): Definition | null {
    if (!this.#embedded.has(element)) {
      const source = 'eParameters' in element ? embeddedIn(element, 'body') : derivationOf(element);
      const found =
        source ?? ('eParameters' in element && isReadAsUml(ownerOf(element)) ? documentedBodyOf(element) : null);
      this.#embedded.set(element, found && this.embed(element, found));
    }
    return this.#embedded.get(element) ?? null;
  }

  /** Reads a text as the value of a feature or an operation. */
  embed(element: Element, source: Source, owner = ownerOf(element)): Definition {
    return this.#read(this.memberFor(element), source, owner);
  }

  #read({ name, type, operation }: Member, source: Source, owner: EClass): Definition {
    const self = { name: 'self', type: classType(owner) };
    const head = { name, self, parameters: operation ? parametersOf(operation) : [] };
    return lazyDefinition({ ...head, isEmbedded: true }, () => {
      const setting = { ...head, namespace: this.namespaceOf(owner.ePackage), members: this };
      return checkBody(parseExpression(source), (body) => {
        const value = check(body, setting);
        // UML's bodies write null for an empty collection.
        const isNullSafe = source.isOfUml === true && type.kind === 'collection';
        return coerced(isNullSafe ? asCollection(value, true) : value, type, `The value of '${name}'`);
      });
    });
  }

  #member(facts: Omit<Member, 'definitionFor' | 'definitions'>): Member {
    const { owner } = facts;
    const embeddedFor = perMetamodelVersion((eClass: EClass) => this.#embeddedFor(facts, eClass));
    const general = (): Definition | null => this.#writtenFor(facts, owner) ?? null;
    const find = (eClass: EClass): Definition | null => {
      for (const type of [...hierarchyOf(eClass).lineage].reverse()) {
        const found = this.#writtenFor(facts, classType(type)) ?? embeddedFor(type);
        if (found) return found;
      }
      return general();
    };
    let definitionFor = perMetamodelVersion(find);
    let written = this.#written.get(facts.name);
    const current = (eClass: EClass | null): Definition | null => {
      if (eClass === null) return general();
      const now = this.#written.get(facts.name);
      if (written !== now) [definitionFor, written] = [perMetamodelVersion(find), now];
      return definitionFor(eClass);
    };
    const definitions = (): Definition[] => {
      const heirs = this.classes.filter((each) => conforms(classType(each), owner));
      const all = [owner.kind === 'class' ? owner.eClass : null, ...heirs].flatMap((each) => current(each) ?? []);
      return [...new Set(all)];
    };
    return { ...facts, definitionFor: current, definitions };
  }

  #writtenFor(signature: Signature, type: Type): Definition | undefined {
    return this.#written
      .get(signature.name)
      ?.findLast((each) => haveSameSignature(each.signature, signature) && isSameType(each.definition.self.type, type))
      ?.definition;
  }

  #embeddedFor(member: Signature & Pick<Member, 'feature'>, eClass: EClass): Definition | null {
    const { name, feature, parameters } = member;
    if (feature !== null) {
      const own = feature.eContainingClass === eClass ? this.embeddedIn(feature) : null;
      const source = own === null && isReadAsUml(eClass) ? documentedDerivationOf(feature, eClass) : null;
      return source === null ? own : this.embed(feature, source, eClass);
    }
    const operation =
      eClass.eOperations.find((each) => each.name === name && haveSameSignature(this.memberFor(each), member)) ??
      (isReadAsUml(eClass) ? redefinitionsIn(eClass) : []).find(
        (each) => each.name === name && each.eParameters.length === parameters?.length,
      );
    return operation ? this.embeddedIn(operation) : null;
  }
}

function underOriginalName(member: Member): Member[] {
  const name = member.operation === null ? member.name : originalNameOf(member.operation);
  return name === member.name ? [] : [{ ...member, name }];
}

/** A number that is larger for a type than for its supertypes. */
function depthOf(type: Type): number {
  if (type.kind === 'class') return isEObjectClass(type.eClass) ? 0 : hierarchyOf(type.eClass).lineage.size;
  return type.kind === 'OclAny' ? -1 : type.kind === 'Real' ? 0 : 1;
}
