import type { NotificationKind } from '@emfkit/common-notify';
import {
  type EClass,
  type EStructuralFeature,
  isEObject,
  type ModelNotification,
  type ModelNotifier,
  Resource,
  ResourceSet,
  SaveError,
} from '@emfkit/ecore';
import { unknownName } from '@emfkit/ecore/internal';

/** A class of the metamodel, or a JavaScript class such as `Resource`. */
export type NotifierType = EClass | (abstract new (...args: never[]) => unknown);

/** The notifications of a resource that gets or loses its roots by being loaded or unloaded. */
export const ofLoading = /* @__PURE__ */ new WeakSet<ModelNotification>();

/** A condition on notifications. */
export class NotificationFilter {
  /** Matches everything. */
  static readonly ANY: NotificationFilter = new NotificationFilter(() => true);
  /** Matches real changes, and not a value that is set again or a proxy that is resolved. */
  static readonly NOT_TOUCH: NotificationFilter = new NotificationFilter(({ isTouch }) => !isTouch);
  /** Matches what needs no write transaction: resolving, loading, unloading, and the set's list of resources. */
  static readonly READ: NotificationFilter = new NotificationFilter(isRead);
  /** Matches a resource that becomes loaded. */
  static readonly RESOURCE_LOADED: NotificationFilter = new NotificationFilter((each) => flipsLoaded(each, true));
  /** Matches a resource that becomes unloaded. */
  static readonly RESOURCE_UNLOADED: NotificationFilter = new NotificationFilter((each) => flipsLoaded(each, false));

  /** A filter for any condition. */
  constructor(
    /** Tests one notification. A listener's filter runs when the batch is put together, not when the edit is made. */
    readonly matches: (notification: ModelNotification) => boolean,
  ) {}

  /** Matches the changes of exactly this object, resource or resource set, and not of what it contains. */
  static notifier(notifier: ModelNotifier): NotificationFilter {
    return new NotificationFilter((each) => each.notifier === notifier);
  }

  /** Matches the changes of instances of a type and of its subtypes. */
  static notifierType(type: NotifierType): NotificationFilter {
    return new NotificationFilter(({ notifier }) =>
      typeof type === 'function' ? notifier instanceof type : type.isInstance(notifier),
    );
  }

  /** Matches exactly these kinds: `add` does not match `addMany`. */
  static kind(...kinds: NotificationKind[]): NotificationFilter {
    return new NotificationFilter(({ kind }) => kinds.includes(kind));
  }

  /** Matches the changes of a feature. */
  static feature(feature: EStructuralFeature): NotificationFilter;
  /** Matches a feature, or a property such as a resource's `uri`, on instances of a type. */
  static feature(owner: NotifierType, name: string): NotificationFilter;
  static feature(first: EStructuralFeature | NotifierType, name?: string): NotificationFilter {
    if (name === undefined) return new NotificationFilter(({ feature }) => feature === first);
    const owner = first as NotifierType;
    if (typeof owner !== 'function') {
      const names = owner.eAllStructuralFeatures.map((feature) => String(feature.name));
      if (!names.includes(name)) throw unknownName(`Class ${owner.name}`, 'feature', name, names);
    }
    const isNamed = new NotificationFilter(({ feature, property }) => (feature?.name ?? property) === name);
    return isNamed.and(NotificationFilter.notifierType(owner));
  }

  /**
   * Matches the changes at or below resources of a content type. To find the type, the resource is serialized. That is
   * repeated only when its URI or its first root changes.
   */
  static contentType(contentType: string): NotificationFilter {
    return new NotificationFilter(({ notifier }) => {
      const resource = isEObject(notifier) ? notifier.eResource() : notifier;
      return resource instanceof Resource && contentTypeOf(resource) === contentType;
    });
  }

  /** Matches if both filters match. `other` is tested only if this one matches. */
  and(other: NotificationFilter): NotificationFilter {
    return new NotificationFilter((each) => this.matches(each) && other.matches(each));
  }

  /** Matches if either filter matches. `other` is tested only if this one does not match. */
  or(other: NotificationFilter): NotificationFilter {
    return new NotificationFilter((each) => this.matches(each) || other.matches(each));
  }

  /** Matches what this one does not. */
  negated(): NotificationFilter {
    return new NotificationFilter((each) => !this.matches(each));
  }
}

function isRead(notification: ModelNotification): boolean {
  const { kind, notifier, property } = notification;
  if (kind === 'resolve' || notifier instanceof ResourceSet || ofLoading.has(notification)) return true;
  return notifier instanceof Resource && property !== 'contents';
}

function flipsLoaded({ notifier, property, oldValue, newValue }: ModelNotification, to: boolean): boolean {
  return notifier instanceof Resource && property === 'isLoaded' && oldValue === !to && newValue === to;
}

const contentTypes = /* @__PURE__ */ new WeakMap<Resource, { key: readonly unknown[]; type: string | undefined }>();

function contentTypeOf(resource: Resource): string | undefined {
  const key = [resource.uri, resource.contents.at(0)];
  const known = contentTypes.get(resource);
  if (known?.key.every((part, index) => part === key[index])) return known.type;
  try {
    const handlers = resource.resourceSet?.contentHandlers;
    const type = handlers?.describe(resource.uri, resource.serialize({ force: true }), []).contentType;
    contentTypes.set(resource, { key, type });
    return type;
  } catch (error) {
    if (!(error instanceof SaveError)) throw error;
    // A model that cannot be written at the moment keeps the content type that it had.
    return known?.type;
  }
}
