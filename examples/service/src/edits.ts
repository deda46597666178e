// The edits that a client can ask for. They go by the metamodel, so they fit any model.
import {
  deleteObject,
  type EObject,
  type EStructuralFeature,
  isAttribute,
  isClass,
  isReference,
  type Resource,
} from '@emfkit/ecore';

/** An edit that makes no sense. */
export class EditError extends Error {
  readonly code = 'badEdit';
}

/** Makes one edit, as it came from JSON. The model checks the value, and throws if it does not fit. */
export function applyEdit(resource: Resource, edit: unknown): void {
  const { op, object: fragment, feature: name, value, id } = Object(edit) as Record<string, unknown>;
  const object = find(resource, fragment);
  if (op === 'delete') {
    if (!object.eContainer()) throw new EditError('The root cannot be deleted.');
    return deleteObject(object);
  }

  const feature = object.eClass().getEStructuralFeature(String(name));
  if (!feature) throw new EditError(`${object.eClass().name} has no feature '${String(name)}'.`);
  switch (op) {
    case 'set':
      return object.eSet(feature, decode(resource, feature, value));
    case 'add':
      return void object.eList(feature).add(decode(resource, feature, value));
    case 'remove':
      return void object.eList(feature).remove(decode(resource, feature, value));
    case 'create':
      return create(resource, object, feature, id);
    default:
      throw new EditError("'op' must be set, add, remove, create or delete.");
  }
}

function create(resource: Resource, parent: EObject, feature: EStructuralFeature, id: unknown): void {
  if (!isReference(feature) || !feature.containment || !isClass(feature.eType))
    throw new EditError(`'${feature.name}' holds no children.`);
  if (typeof id !== 'string' || !/^\w+$/.test(id) || resource.getEObject(id))
    throw new EditError("'id' must be a word that no object has yet.");
  const child = feature.eType.create();
  if (feature.many) parent.eList(feature).add(child);
  else parent.eSet(feature, child);
  resource.setID(child, id);
}

/** JSON has no objects of the model, and no dates. So a text is an object's fragment, or a value as a file has it. */
function decode(resource: Resource, feature: EStructuralFeature, value: unknown): unknown {
  if (value === undefined) throw new EditError("'value' is missing.");
  if (Array.isArray(value)) return value.map((item) => decode(resource, feature, item));
  if (typeof value !== 'string') return value;
  if (!isAttribute(feature)) return find(resource, value);
  const type = feature.eAttributeType!;
  return type.ePackage!.eFactoryInstance.createFromString(type, value);
}

function find(resource: Resource, fragment: unknown): EObject {
  const object = typeof fragment === 'string' ? resource.getEObject(fragment) : null;
  if (!object) throw new EditError(`There is no object ${JSON.stringify(fragment)}.`);
  return object;
}
