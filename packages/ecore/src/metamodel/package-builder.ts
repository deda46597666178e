import { storeConverter } from '../facts/codecs.js';
import { hierarchyOf } from '../facts/hierarchy.js';
import { isClass } from '../facts/kinds.js';
import { implement } from '../objects/implement.js';
import { ModelBuilder } from '../resource/model-builder.js';
import { Resource } from '../resource/resource.js';
import type { Layout } from '../store/layout.js';
import { slotFor } from '../store/lookup.js';
import { isEObject, stateOf } from '../store/state.js';
import type { DynamicEObject, EObject } from '../types/e-object.js';
import type * as M from '../types/metamodel.js';
import { ModelError, unknownName } from '../basics/model-error.js';
import { checked } from '../change/checks.js';
import { noteEdit } from '../facts/version.js';
import type * as D from './definition.js';

/** The names that a definition can use at some place, innermost last. */
type Scope = readonly ReadonlyMap<string, M.EClassifier | M.ETypeParameter>[];

/** Turns a definition into a package. It takes the layouts of Ecore's classes from outside, to be able to build Ecore. */
export class PackageBuilder {
  readonly #builder = new ModelBuilder();
  /** Deferred work: members are built once all classifiers exist, and links between members once all members do. */
  readonly #members: (() => void)[] = [];
  readonly #links: (() => void)[] = [];

  constructor(private readonly layoutOf: (className: string) => Layout) {}

  build(definition: D.PackageDefinition, known: Iterable<M.EClassifier>): M.EPackage {
    const ePackage = this.#package(definition, [new Map(Array.from(known, (type) => [type.name, type]))], new Map());
    for (const add of this.#members) add();
    this.#builder.finish();
    noteEdit(ePackage);
    for (const link of this.#links) link();
    noteEdit(ePackage);
    new Resource(definition.nsURI).contents.add(ePackage);
    return ePackage;
  }

  /** Fills `names` with the classifiers of the package and its subpackages. */
  #package(definition: D.PackageDefinition, outer: Scope, names: Map<string, M.EClassifier>): M.EPackage {
    const { name, nsURI, nsPrefix = name } = definition;
    const ePackage = this.#element<M.EPackage>('EPackage', definition, { name, nsURI, nsPrefix });
    const scope = [...outer, names];
    const classifiers = [
      ...Object.entries(definition.classes ?? {}).map(([key, each]) => this.#class(key, each, scope)),
      ...Object.entries(definition.enums ?? {}).map(([key, each]) =>
        this.#enum(key, 'literals' in each ? each : { literals: each }),
      ),
      ...Object.entries(definition.dataTypes ?? {}).map(([key, each]) => this.#dataType(key, each, scope)),
    ];
    for (const classifier of classifiers) names.set(classifier.name, classifier);
    const eSubpackages = definition.subpackages?.map((each) => {
      const inner = new Map<string, M.EClassifier>();
      const subpackage = this.#package(each, scope, inner);
      for (const [key, classifier] of inner) names.set(`${each.name}.${key}`, classifier);
      return subpackage;
    });
    return this.#fill(ePackage, { eClassifiers: classifiers, eSubpackages });
  }

  #class(name: string, definition: D.ClassDefinition, outer: Scope): M.EClass {
    const { instanceTypeName, implementation } = definition;
    const values = {
      name,
      ...instanceName(instanceTypeName),
      abstract: definition.abstract ?? definition.interface,
      interface: definition.interface,
    };
    const eClass = this.#element<M.EClass>('EClass', definition, values);
    this.#members.push(() => {
      const scope = this.#typeParameters(eClass, definition.typeParameters, outer);
      this.#fill(eClass, {
        eGenericSuperTypes: definition.extends?.map((type) => this.#type(type, scope, `Class ${name}`)),
        eStructuralFeatures: Object.entries(definition.features ?? {}).map(([key, each]) =>
          this.#feature(key, typeof each === 'string' ? { type: each } : each, scope, name),
        ),
        eOperations: Object.entries(definition.operations ?? {}).flatMap(([key, overloads]) =>
          [overloads].flat().map((each) => this.#operation(key, each, scope, name)),
        ),
      });
    });
    if (implementation) this.#links.push(() => implement(eClass, implementation));
    return eClass;
  }

  #enum(name: string, definition: D.EnumDefinition): M.EEnum {
    const eLiterals = definition.literals.map((each, position) => {
      const given = typeof each === 'string' ? { name: each } : each;
      return this.#element('EEnumLiteral', given, {
        name: given.name,
        value: given.value ?? position,
        literal: given.literal,
      });
    });
    return this.#element('EEnum', definition, { name, eLiterals });
  }

  #dataType(name: string, definition: D.DataTypeDefinition, scope: Scope): M.EDataType {
    const { instanceTypeName, serializable, converter } = definition;
    const dataType = this.#element<M.EDataType>('EDataType', definition, {
      name,
      ...instanceName(instanceTypeName),
      serializable,
    });
    this.#members.push(() => this.#typeParameters(dataType, definition.typeParameters, scope));
    if (converter) storeConverter(dataType, converter);
    return dataType;
  }

  #feature(name: string, definition: D.FeatureDefinition, scope: Scope, owner: string): EObject {
    const { changeable, unsettable, derived, transient = derived, volatile = derived } = definition;
    const { id, containment, resolveProxies, opposite, keys } = definition;
    const typed = this.#typed(name, definition, scope, `${owner}.${name}`);
    const type = typed.eGenericType as M.EGenericType;
    const classifier = type.eClassifier ?? type.eTypeParameter?.eBounds.at(0)?.eClassifier ?? null;
    const refers = classifier === null ? (containment ?? opposite) !== undefined : isClass(classifier);
    if (refers ? id : (containment ?? resolveProxies ?? opposite ?? keys)) {
      const fault = refers
        ? 'a reference, so it cannot be an id'
        : 'an attribute, so it cannot have the traits of a reference';
      throw new ModelError('type', `${owner}.${name} is ${fault}.`);
    }
    const values = {
      ...typed,
      changeable,
      unsettable,
      derived,
      transient,
      volatile,
      defaultValueLiteral: definition.default?.toString(),
    };
    if (!refers) return this.#element('EAttribute', definition, { ...values, iD: id });

    const reference = this.#element<M.EReference>('EReference', definition, { ...values, containment, resolveProxies });
    this.#links.push(() => {
      const featureOfType = (key: string): M.EStructuralFeature => {
        const { featuresByName } = hierarchyOf(classifier as M.EClass);
        const found = featuresByName.get(key);
        if (found !== undefined) return found;
        throw unknownName(
          `In ${owner}.${name}: class ${String(classifier?.name)}`,
          'feature',
          key,
          featuresByName.keys(),
        );
      };
      this.#fill(reference, { eKeys: keys?.map(featureOfType) });
      if (opposite === undefined) return;
      this.#fill(reference, { eOpposite: featureOfType(opposite) });
      this.#fill(featureOfType(opposite), { eOpposite: reference });
    });
    return reference;
  }

  #operation(name: string, definition: D.OperationDefinition, outer: Scope, owner: string): EObject {
    const where = `${owner}.${name}()`;
    const operation = this.#element('EOperation', definition, {});
    const scope = this.#typeParameters(operation, definition.typeParameters, outer);
    return this.#fill(operation, {
      ...this.#typed(name, definition, scope, where),
      eParameters: Object.entries<string | Partial<D.ParameterDefinition>>(definition.parameters ?? {}).map(
        ([key, each]) => {
          const given = typeof each === 'string' ? { type: each } : each;
          return this.#element('EParameter', given, this.#typed(given.name ?? key, given, scope, where));
        },
      ),
      eGenericExceptions: definition.exceptions?.map((type) => this.#type(type, scope, where)),
    });
  }

  #typed(name: string, definition: D.TypedDefinition, scope: Scope, where: string): Record<string, unknown> {
    const {
      type,
      many,
      required,
      lowerBound = required ? 1 : 0,
      upperBound = many ? -1 : 1,
      ordered,
      unique,
    } = definition;
    return { name, lowerBound, upperBound, ordered, unique, eGenericType: type && this.#type(type, scope, where) };
  }

  #typeParameters(owner: EObject, definitions: D.TypeParameterDefinitions = {}, outer: Scope): Scope {
    const names = Object.keys(definitions);
    const parameters = new Map(
      names.map((name) => [name, this.#element<M.ETypeParameter>('ETypeParameter', {}, { name })]),
    );
    const scope = [...outer, parameters];
    for (const [name, parameter] of parameters) {
      this.#fill(parameter, {
        eBounds: definitions[name].map((bound) => this.#type(bound, scope, `Type parameter ${name}`)),
      });
    }
    this.#fill(owner, { eTypeParameters: [...parameters.values()] });
    return scope;
  }

  #type(reference: D.TypeReference, scope: Scope, where: string): M.EGenericType {
    const definition = typeof reference === 'string' || isEObject(reference) ? { type: reference } : reference;
    const { type, upperBound, lowerBound } = definition;
    const found = typeof type === 'string' ? scope.findLast((names) => names.has(type))?.get(type) : type;
    if (typeof type === 'string' && found === undefined) {
      throw unknownName(
        `In ${where}: the package`,
        'type',
        type,
        scope.flatMap((names) => [...names.keys()]),
      );
    }
    return this.#element(
      'EGenericType',
      {},
      {
        [found !== undefined && 'eBounds' in found ? 'eTypeParameter' : 'eClassifier']: found,
        eTypeArguments: definition.arguments?.map((each) => this.#type(each, scope, where)),
        eUpperBound: upperBound && this.#type(upperBound, scope, where),
        eLowerBound: lowerBound && this.#type(lowerBound, scope, where),
      },
    );
  }

  #element<T extends EObject = DynamicEObject>(
    className: string,
    { annotations }: D.ElementDefinition,
    values: Record<string, unknown>,
  ): T {
    const element = this.#builder.create(this.layoutOf(className)).object as EObject as T;
    const eAnnotations =
      annotations &&
      Object.entries(annotations).map(([source, details]) => {
        const entries = Object.entries(details).map(([key, value]) =>
          this.#element('EStringToStringMapEntry', {}, { key, value }),
        );
        return this.#element('EAnnotation', {}, { source, details: entries });
      });
    return this.#fill(element, { eAnnotations, ...values });
  }

  #fill<T extends EObject>(element: T, values: Record<string, unknown>): T {
    const state = stateOf(element);
    for (const [name, value] of Object.entries(values)) {
      if (value === undefined) continue;
      const slot = slotFor(state, name);
      for (const each of slot.many ? (value as unknown[]) : [value])
        this.#builder.add(state, slot, checked(state, slot, each));
    }
    return element;
  }
}

/** A Java type under the feature that Eclipse's editor would save it as. */
function instanceName(type: string | undefined): Record<string, string | undefined> {
  return { [type?.includes('<') ? 'instanceTypeName' : 'instanceClassName']: type };
}
