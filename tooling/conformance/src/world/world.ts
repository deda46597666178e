import { AbstractEList, type EList } from '@emfkit/common-util';
import {
  createProxy,
  type DynamicEObject,
  type EObject,
  type EPackage,
  type EStructuralFeature,
  isAttribute,
  isEnum,
  isEObject,
  isReference,
  memoryHandler,
  type ModelNotifier,
  Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { xmi } from '@emfkit/ecore-xmi';
import type { Encoded, ObjectState, WorldState } from './state.js';

/** A resource set with two resources, and the names by which a case knows everything in it. */
export class World {
  readonly set: ResourceSet;
  readonly objects: DynamicEObject[] = [];
  readonly #byName = new Map<string, ModelNotifier>();
  readonly #names = new Map<unknown, string>();

  constructor(
    readonly ePackage: EPackage,
    state: WorldState,
  ) {
    this.set = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler()], packages: [ePackage] });
    this.#register('@set', this.set);
    for (const name of ['r0', 'r1']) this.#register(`@${name}`, this.set.createResource(`memory:/${name}.xmi`));
    this.#build(state);
  }

  get<T extends ModelNotifier = DynamicEObject>(name: string): T {
    return this.#byName.get(name) as T;
  }

  /** The name of a notifier. One that the case does not know gets a name that matches nothing. */
  name(notifier: unknown): string {
    return this.#names.get(notifier) ?? `unnamed ${String(notifier)}`;
  }

  create(className: string, proxyURI?: string): DynamicEObject {
    const eClass = this.ePackage.getEClass(className);
    const object = proxyURI === undefined ? eClass.create() : createProxy(eClass, proxyURI);
    this.adopt(object);
    return object;
  }

  /** Gives the next free name to an object that has none. */
  adopt(object: EObject): void {
    if (this.#names.has(object)) return;
    this.#register(`@o${this.objects.length}`, object);
    this.objects.push(object);
  }

  /** The list that a case names by its owner and feature. */
  list(owner: string, feature: string): EList<unknown> {
    const notifier = this.get<EObject | Resource>(owner);
    return notifier instanceof Resource ? notifier.contents : notifier.eList(feature);
  }

  /** The feature that a case names, or null for the roots of a resource. */
  feature(owner: string, feature: string): EStructuralFeature | null {
    const notifier = this.get(owner);
    return isEObject(notifier) ? notifier.eClass().getEStructuralFeature(feature) : null;
  }

  decode(feature: EStructuralFeature | null, value: Encoded | undefined): unknown {
    if (Array.isArray(value)) return value.map((each: Encoded) => this.decode(feature, each));
    if (typeof value !== 'string') return value ?? null;
    if (this.#byName.has(value)) return this.get(value);
    const type = feature !== null && isAttribute(feature) ? feature.eAttributeType : null;
    if (type === null || isEnum(type) || !/long|Big|Date/i.test(type.instanceClassName ?? '')) return value;
    try {
      return this.ePackage.eFactoryInstance.createFromString(type, value);
    } catch {
      // The case means to pass a value of the wrong type.
      return value;
    }
  }

  encode(value: unknown): Encoded {
    if (value === null || value === undefined) return null;
    if (value instanceof AbstractEList) return Array.from(value.basicValues(), (each) => this.encode(each));
    if (Array.isArray(value)) return value.map((each) => this.encode(each));
    if (value instanceof Date) return value.toISOString().replace('Z', '+0000');
    if (typeof value === 'bigint') return value.toString();
    return typeof value === 'object' ? this.name(value) : (value as Encoded);
  }

  state(): WorldState {
    return {
      resources: Object.fromEntries(
        this.set.resources.map((each) => [this.name(each), this.encode(each.contents) as string[]]),
      ),
      objects: Object.fromEntries(this.objects.map((object) => [this.name(object), this.#describe(object)])),
    };
  }

  #describe(object: EObject): ObjectState {
    const features = object
      .eClass()
      .eAllStructuralFeatures.filter((feature) => !feature.derived && object.eIsSet(feature));
    const [container, resource] = [object.eContainer(), object.eResource()];
    return {
      class: object.eClass().name,
      proxy: object.eProxyURI()?.toString(),
      container: container === null ? undefined : this.name(container),
      containment: object.eContainmentFeature()?.name,
      resource: resource === null ? undefined : this.name(resource),
      values: Object.fromEntries(features.map((feature) => [feature.name, this.encode(object.eGet(feature, false))])),
    };
  }

  #build({ resources, objects }: WorldState): void {
    for (const each of Object.values(objects)) this.create(each.class, each.proxy);
    const settings = Object.entries(objects).flatMap(([name, { values }]) =>
      Object.entries(values).map(([key, encoded]) => {
        const feature = this.feature(name, key) as EStructuralFeature;
        return { object: this.get(name), feature, value: this.decode(feature, encoded) };
      }),
    );
    const ordinary = settings.filter(({ feature }) => !(isReference(feature) && feature.container));
    for (const { object, feature, value } of ordinary) object.eSet(feature, value);
    for (const { object, feature, value } of ordinary) {
      if (!feature.many || !isReference(feature) || feature.eOpposite === null) continue;
      const list = object.eList(feature);
      (value as unknown[]).forEach((each, position) => list.move(list.indexOf(each), position));
    }
    for (const [name, roots] of Object.entries(resources))
      this.get<Resource>(name).contents.addAll(roots.map((root) => this.get(root)));
  }

  #register(name: string, notifier: ModelNotifier): void {
    this.#byName.set(name, notifier);
    this.#names.set(notifier, name);
  }
}
