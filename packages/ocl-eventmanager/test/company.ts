import { definePackage, ResourceSet } from '@emfkit/ecore';
import { EventFilter, EventManager } from '../src/index.js';

const child = { containment: true, resolveProxies: false };

const ePackage = definePackage({
  name: 'company',
  nsURI: 'urn:company',
  classes: {
    Named: { abstract: true, features: { name: 'EString' } },
    Paid: { abstract: true },
    Dept: {
      extends: ['Named'],
      features: {
        staff: { type: 'Emp', many: true, opposite: 'dept', ...child },
        subs: { type: 'Dept', many: true, containment: true },
        head: { type: 'Emp', ...child },
        size: { type: 'EInt', derived: true },
      },
      implementation: {
        size() {
          throw new Error('A derived feature was evaluated.');
        },
      },
    },
    Emp: {
      extends: ['Named', 'Paid'],
      features: { age: { type: 'EInt', unsettable: true }, dept: 'Dept', mentor: 'Emp' },
    },
    Temp: { extends: ['Emp'] },
  },
});
export const [Named, Paid, Dept, Emp, Temp] = ePackage.eClassifiers;
export const features = Object.fromEntries(
  [Dept, Emp].flatMap((each) => each.eAllStructuralFeatures.map((feature) => [feature.name, feature])),
);

const show = (value) =>
  Array.isArray(value) ? `[${value.map(show)}]` : (value?.name ?? value?.uri?.lastSegment ?? String(value));

export const line = ({ notifier, kind, feature, property, oldValue, newValue }) =>
  `${show(notifier)}.${feature?.name ?? property} ${kind} ${show(oldValue)}>${show(newValue)}`;

export function company() {
  const models = new ResourceSet();
  const resource = models.createResource('memory:/r');
  const [ann, tim] = [Emp.create({ name: 'ann' }), Temp.create({ name: 'tim' })];
  const top = Dept.create({ name: 'top', staff: [ann, tim] });
  resource.contents.add(top);
  const manager = new EventManager(models);
  /** What a filter lets through while `edits` run. */
  const heard = (filter, edits, options) => {
    const lines = [];
    const stop = manager.subscribe(filter, (event) => lines.push(line(event)), options);
    edits();
    stop();
    return lines;
  };
  return { models, resource, manager, top, ann, tim, heard, all: (edits) => heard(EventFilter.and(), edits) };
}
