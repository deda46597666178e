import { definePackage, isEObject, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { merge } from '../src/index.js';

export const plan = definePackage({
  name: 'plan',
  nsURI: 'urn:plan',
  nsPrefix: 'p',
  classes: {
    Task: {
      features: {
        name: 'EString',
        hours: 'EInt',
        note: 'EString',
        tags: { type: 'EString', many: true },
        steps: { type: 'EString', many: true, unique: false },
        parts: { type: 'Task', many: true, containment: true },
        review: { type: 'Task', containment: true },
        needs: { type: 'Task', many: true, upperBound: 3 },
        next: { type: 'Task', opposite: 'previous' },
        previous: 'Task',
        helpers: { type: 'Task', many: true, opposite: 'helps' },
        helps: 'Task',
        labels: { type: 'EStringToStringMapEntry', many: true, containment: true },
      },
    },
  },
});
export const task = (name, values = {}) => plan.getEClass('Task').create({ name, ...values });

const XMI = 'xmlns:xmi="http://www.omg.org/XMI"';
export const file = (...lines: string[]) =>
  [`<p:Task xmi:version="2.0" ${XMI} xmlns:p="urn:plan" name="all">`, ...lines, '</p:Task>', ''].join('\n');

export function newSet(packages = [plan], keepLayout = true) {
  return new ResourceSet({ packages, formats: [xmiFormat({ keepLayout })], uriHandlers: [memoryHandler()] });
}

export const load = (content, set = newSet(), name = 'plan.xmi') =>
  set.load(`memory:/project/${name}`, { content, lenient: true, follow: false });

export const textOf = (resource) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(resource.serialize());

/** The objects of a resource by their names. */
export const named = (resource) => Object.fromEntries([...resource.allContents()].map((each) => [each.name, each]));

/** A version that was edited, saved and loaded again, so that nothing but its text connects it with the base. */
export async function edited(text, edit, open = load) {
  if (typeof edit === 'string') return open(edit);
  const resource = await open(text);
  edit(named(resource));
  return open(textOf(resource));
}

/** Merges two edits of a text. Each is a function of the named objects, or the edited text. */
export async function merged(text, ourEdit, theirEdit, options = {}, open = load) {
  const [base, ours, theirs] = [
    await open(text),
    await edited(text, ourEdit, open),
    await edited(text, theirEdit, open),
  ];
  const result = merge({ base, ours, theirs }, options);
  return {
    base,
    ours,
    theirs,
    result,
    conflicts: result.conflicts,
    messages: result.conflicts.map(({ message }) => message),
  };
}

/** The tree of names, as in `all(a b(c))`. */
export function outline(holder): string {
  const children = holder.eContents?.() ?? holder.contents;
  const inner = [...children].map(outline).join(' ');
  return holder.eContents === undefined ? inner : inner === '' ? holder.name : `${holder.name}(${inner})`;
}

/** All that some resources hold, as lines that do not depend on their layout. */
export function contentOf(...resources): string[] {
  const objects = resources.flatMap((resource) => [...resource.allContents()]);
  const show = (value) => {
    if (isEObject(value)) return value.eIsProxy() ? String(value.eProxyURI()) : `@${objects.indexOf(value)}`;
    return typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value);
  };
  const describe = (object, i) => {
    const features = object.eClass().eAllStructuralFeatures.filter((each) => !each.transient && object.eIsSet(each));
    const values = features.map(
      (each) => `${each.name}=${(each.many ? [...object.eGet(each)] : [object.eGet(each)]).map(show)}`,
    );
    return `@${i} ${object.eClass().name} #${resources[0].getID(object)} ${values.join(' ')}`;
  };
  return [...resources.map((each) => String(each.contents.map(show))), ...objects.map(describe)];
}
