import { type DynamicEObject, Ecore, isEObject, isReference, type ModelNotification } from '@emfkit/ecore';
import { ItemProviderAdapter, type ItemProviders, type ViewerNotification } from '@emfkit/edit';
import type { TreeViewer } from '@emfkit/viewers';

/** For more children than this, asking for all of them again is as quick. */
const MOST_TOUCHED = 200;

/** Gathers which children have come, gone or moved, and tells a tree of just those. */
export class ChildEdits {
  /** By parent. Null if any of its children may differ. */
  readonly #touched = new Map<unknown, Set<DynamicEObject> | null>();

  constructor(private readonly providers: ItemProviders) {}

  note({ item, children, change }: ViewerNotification): void {
    // Whether a metamodel shows a generic type depends on what is in it.
    if (Ecore.EGenericType.isInstance(item)) this.#touched.set(this.providers.parent(item), null);
    if (!children && !(Ecore.EModelElement.isInstance(item) && change.feature?.name.startsWith('eGeneric'))) return;
    const known = this.#touched.get(item);
    if (known === null) return;
    const touched = known ?? new Set();
    const values = item === change.notifier && this.#hasPlainChildren(item, change) ? childrenIn(change) : null;
    const isFew = values !== null && touched.size + values.length <= MOST_TOUCHED;
    if (isFew) for (const value of values) touched.add(value);
    this.#touched.set(item, isFew ? touched : null);
  }

  /** The children that were not touched keep their order, so putting the others where they are now makes all right. */
  applyTo(viewer: TreeViewer<unknown>): void {
    const edits = [...this.#touched];
    this.#touched.clear();
    for (const [parent, touched] of edits) if (touched !== null) viewer.remove([...touched], parent);
    for (const [parent, touched] of edits) {
      if (touched === null) void viewer.refresh(parent, { deep: false });
      const places = Array.from(touched ?? [], (child) => ({ child, index: this.#indexOf(parent, child) }));
      for (const { child, index } of places.sort((a, b) => a.index - b.index))
        if (index >= 0) viewer.insert(parent, index, [child]);
    }
  }

  /** Whether the children are the values of some features as they are, and the change is to a containment. */
  #hasPlainChildren(item: unknown, { feature }: ModelNotification): boolean {
    const provider = this.providers.providerFor(item);
    if (!(provider instanceof ItemProviderAdapter) || provider.children !== ItemProviderAdapter.prototype.children)
      return false;
    const isStored = feature !== null && isReference(feature) && feature.containment && !feature.derived;
    return isStored && !(item as DynamicEObject).eIsProxy() && !feature.name.startsWith('eGeneric');
  }

  #indexOf(parent: unknown, child: DynamicEObject): number {
    const object = parent as DynamicEObject;
    if (child.eContainer() !== object) return -1;
    let before = 0;
    for (const feature of (this.providers.providerFor(object) as ItemProviderAdapter).childrenFeatures(object)) {
      if (feature === child.eContainmentFeature())
        return before + (feature.many ? object.eList(feature).indexOf(child) : 0);
      before += feature.many ? object.eList(feature).length : this.providers.itemsIn(object, feature).length;
    }
    return -1;
  }
}

function childrenIn({ oldValue, newValue }: ModelNotification): DynamicEObject[] {
  return [oldValue, newValue].flat().filter(isEObject);
}
