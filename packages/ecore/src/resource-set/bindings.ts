import type { URI } from '@emfkit/common-util';
import { edits } from '../change/edit.js';
import { resolved } from '../change/resolving.js';
import { latestProxyFor, targetFrom } from '../change/targets.js';
import type { Resource } from '../resource/resource.js';
import { setHooks } from '../resource/set-hooks.js';
import { walk } from '../store/contents.js';
import { countOf, itemAt, itemsOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, resourceOf, type State, stateOf } from '../store/state.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';
import type { ResourceSet } from './resource-set.js';
import { rootPackagesOf } from './package-registry.js';

/** A proxy, and where it was found. */
interface Link {
  readonly holder: State;
  readonly slot: Slot;
  readonly proxy: State;
}

/** Where the references of one resource lead. */
interface Survey {
  /** The count of edits when it was made. After any edit, the resource may refer to other files too. */
  readonly edits: number;
  /** The keys of the files that it refers to. */
  readonly files: Set<string>;
  /** The proxies whose targets were not found, by the key of the file that they name. */
  readonly unbound: Map<string, Link[]>;
}

/**
 * Ties each proxy to its target as soon as both are loaded, so that the reference keeps its meaning when the target is
 * moved, renamed or deleted. The proxy stays in its place until it is read.
 */
export class Bindings {
  readonly #surveys = new WeakMap<Resource, Survey>();
  /** By the key of a file: the resources that have unbound proxies for it. */
  readonly #waiting = new Map<string, Set<Resource>>();
  /** The keys of the files that were loaded at some time. */
  readonly #seen = new Set<string>();

  constructor(private readonly set: ResourceSet) {}

  /** Binds the proxies of a resource that was just loaded, and those that lead into it. */
  loaded(resource: Resource, hasProxies: boolean): void {
    this.#survey(resource, hasProxies ? 'proxies' : 'nothing');
    const key = this.set.keyOf(resource.uri);
    for (const each of [key, ...namespacesIn(resource).map((namespace) => this.set.keyOf(namespace))]) {
      for (const other of [...(this.#waiting.get(each) ?? [])]) this.#bindAgain(other, each);
    }
    if (this.#seen.size < this.#seen.add(key).size) return;
    // The file was loaded before. Its former objects are proxies now, and any resource may hold them.
    for (const other of this.set.resources) {
      const survey = this.#surveys.get(other);
      if (other !== resource && (survey?.edits !== edits.count || survey.files.has(key))) this.#survey(other, 'all');
    }
  }

  /** Tries the unbound proxies of a resource again. The way to a target may lead through a file that came later. */
  retry(resource: Resource): void {
    for (const key of [...(this.#surveys.get(resource)?.unbound.keys() ?? [])]) this.#bindAgain(resource, key);
  }

  /** Lets go of a resource that is unloaded. */
  unloaded(resource: Resource): void {
    this.#seen.add(this.set.keyOf(resource.uri));
    this.#forget(resource);
  }

  #forget(resource: Resource): void {
    for (const key of this.#surveys.get(resource)?.unbound.keys() ?? []) this.#waiting.get(key)?.delete(resource);
    this.#surveys.delete(resource);
  }

  /**
   * Records which files a resource refers to. Right after a load, all references to other files are proxies. Later,
   * those that were read hold the objects themselves.
   */
  #survey(resource: Resource, lookFor: 'nothing' | 'proxies' | 'all'): void {
    this.#forget(resource);
    const survey: Survey = { edits: edits.count, files: new Set(), unbound: new Map() };
    this.#surveys.set(resource, survey);
    if (lookFor === 'nothing') return;
    const links: Link[] = [];
    const others = new Set<State | null>();
    eachTargetIn(resource, (holder, slot, target) => {
      if (target.isProxy) links.push({ holder, slot, proxy: target });
      else if (lookFor === 'all' && target.container !== holder) others.add(resourceOf(target));
    });
    for (const other of others) if (other) survey.files.add(this.set.keyOf((other.notifier as Resource).uri));
    this.#bind(resource, survey, links);
  }

  #bindAgain(resource: Resource, key: string): void {
    const survey = this.#surveys.get(resource);
    const links = survey?.unbound.get(key);
    this.#waiting.get(key)?.delete(resource);
    if (survey === undefined || links === undefined || resource.resourceSet !== this.set) return;
    survey.unbound.delete(key);
    this.#bind(resource, survey, links);
  }

  #bind(resource: Resource, survey: Survey, links: readonly Link[]): void {
    if (links.length === 0) return;
    const read = (): void => {
      // A metamodel names a few types of other files thousands of times, so each of those is looked up once.
      const types = new Map<string | null, EObject>();
      for (const link of links) {
        const extras = link.proxy.openExtras();
        const name = link.slot.isMeta && extras.resolvedTo === null ? String(extras.proxyURI) : null;
        if (types.has(name)) {
          extras.resolvedTo = types.get(name) as EObject;
          continue;
        }
        const target = targetFrom(stateOf(resource), link.proxy);
        if (name !== null && target !== null) types.set(name, target);
        const file = target?.eResource()?.uri ?? (latestProxyFor(link.proxy).extras?.proxyURI as URI);
        const key = this.set.keyOf(file.trimFragment());
        survey.files.add(key);
        if (target !== null) extras.resolvedTo = target;
        else this.#wait(resource, survey, key, link);
      }
    };
    const next = (): void => links.forEach(adoptChild);
    const hooks = setHooks.get(this.set);
    if (hooks !== undefined) return hooks.asSaved(read, next);
    read();
    next();
  }

  #wait(resource: Resource, { unbound }: Survey, key: string, link: Link): void {
    if (!unbound.get(key)?.push(link)) unbound.set(key, [link]);
    this.#waiting.set(key, (this.#waiting.get(key) ?? new Set<Resource>()).add(resource));
  }
}

/** A child in a file of its own is resolved at once, since it has to know its container when it is moved or deleted. */
function adoptChild({ holder, slot, proxy }: Link): void {
  if (proxy.container !== holder || !proxy.extras?.resolvedTo) return;
  const items = itemsOf(holder.get(slot));
  const isAt = (item: unknown): boolean => targetIn(slot, item) === proxy;
  const index = isAt(items[proxy.position]) ? proxy.position : items.findIndex(isAt);
  if (index >= 0) resolved(holder, slot, index, items[index]);
}

function targetIn(slot: Slot, item: unknown): State | undefined {
  return objectStateOf(slot.isFeatureMap ? (item as FeatureMapEntry | undefined)?.value : item);
}

/** Visits each object that the objects of a resource hold, and the proxies that stand for the containers of its roots. */
function eachTargetIn(resource: Resource, visit: (holder: State, slot: Slot, target: State) => void): void {
  const visitObject = (holder: State): void => {
    for (const slot of holder.layout.current().slots) {
      if (slot.kind === 'container' && holder.container?.isProxy) visit(holder, slot, holder.container);
      const stored = slot.kind === 'stored' && slot.codec === null ? holder.get(slot) : undefined;
      for (let i = 0, count = countOf(stored); i < count; i++) {
        const target = targetIn(slot, itemAt(stored, i));
        if (target !== undefined) visit(holder, slot, target);
      }
    }
  };
  walk(resource.contents.basicValues(), visitObject, true);
}

/** The namespaces of a resource's packages. References may use them in place of the metamodel's file. */
function namespacesIn(resource: Resource): string[] {
  const packages = rootPackagesOf(resource);
  for (const each of packages) packages.push(...each.eSubpackages.basicValues());
  return packages.flatMap(({ nsURI }) => nsURI ?? []);
}
