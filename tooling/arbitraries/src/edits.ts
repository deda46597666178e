import {
  copy,
  deleteObject,
  type DynamicEObject,
  type EPackage,
  isClass,
  isReference,
  type Resource,
} from '@emfkit/ecore';
import fc from 'fast-check';
import { type Generate, pick, randomValue } from './models.js';

const KINDS = ['set', 'set', 'set', 'unset', 'remove', 'move', 'create', 'paste', 'delete', 'root', 'id'] as const;

/** Makes one random edit of any kind in models of a `randomPackage`. It leaves no reference dangling. */
export function randomEdit(g: Generate, resources: readonly Resource[], ePackage: EPackage): void {
  const objects = [...new Set(resources.flatMap((resource) => [...resource.allContents()]))];
  const create = (): DynamicEObject => pick(g, ePackage.eClassifiers.toArray().filter(isClass)).create();
  if (objects.length === 0) return void pick(g, resources).contents.add(create());
  const object = pick(g, objects);
  const feature = pick(g, [...object.eClass().eAllStructuralFeatures]);
  const isContainment = isReference(feature) && feature.containment;
  const list = feature.many ? object.eList(feature) : null;
  const position = (spare = 0): number => g(fc.nat, (list?.length ?? 0) - 1 + spare);
  const put = (value: unknown): void => {
    if (list?.includes(value) && isReference(feature)) return;
    if (list) return list.insert(position(1), value);
    const old = isContainment ? (object.eGet(feature) as DynamicEObject | null) : null;
    // A child that is pushed out goes to the top, so that references to it stay good.
    if (old && old !== value) {
      const home = old.eResource() as Resource;
      object.eUnset(feature);
      home.contents.add(old);
    }
    object.eSet(feature, value);
  };
  const adopt = (child: DynamicEObject): void => {
    if (!isContainment || !feature.eType?.isInstance(child)) return;
    for (let each: DynamicEObject | null = object; each !== null; each = each.eContainer()) if (each === child) return;
    if (child.eContainer() === null) child.eResource()?.contents.remove(child);
    put(child);
  };

  const kind = pick(g, KINDS);
  const other = pick(g, objects);
  if (kind === 'create') adopt(create());
  else if (kind === 'paste') adopt(copy(other));
  else if (kind === 'delete') deleteObject(object);
  else if (kind === 'id') object.eResource()?.setID(object, pick(g, [null, 'a', 'b', 'c:d', 'e f']));
  else if (kind === 'move' && list?.length) list.move(position(), position());
  else if (kind === 'remove' && list?.length && !isContainment) list.removeAt(position());
  else if (kind === 'unset' && !isContainment) object.eUnset(feature);
  else if (kind === 'root') {
    const { contents } = pick(g, resources);
    const [container, holder] = [object.eContainer(), object.eContainmentFeature()];
    if (container && holder?.many) container.eList(holder).remove(object);
    else if (container && holder) container.eUnset(holder);
    contents.remove(object);
    contents.insert(g(fc.nat, contents.length), object);
  } else if (isContainment) adopt(other);
  else if (!isReference(feature)) put(randomValue(g, feature.eType?.name ?? ''));
  else if (feature.eType?.isInstance(other)) put(other);
}
