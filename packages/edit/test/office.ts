import { definePackage, memoryHandler, ResourceSet } from '@emfkit/ecore';
import { EXTENDED_META_DATA } from '@emfkit/ecore/internal';
import { xmi } from '@emfkit/ecore-xmi';
import { EditingDomain } from '../src/index.js';

const grouped = {
  derived: true,
  many: true,
  annotations: { [EXTENDED_META_DATA]: { group: '#content', kind: 'element' } },
};

const officePackage = definePackage({
  name: 'office',
  nsURI: 'urn:office',
  enums: { Mood: ['calm', 'busy'] },
  classes: {
    Team: {
      features: {
        name: 'EString',
        lead: { type: 'Person', containment: true, resolveProxies: false },
        members: { type: 'Person', many: true, containment: true, resolveProxies: false, opposite: 'team' },
        teams: { type: 'Team', many: true, containment: true, resolveProxies: false },
        guests: { type: 'Person', many: true },
        memos: { type: 'Memo', many: true, containment: true, resolveProxies: false },
      },
    },
    Person: {
      features: {
        name: 'EString',
        dailyRate: {
          type: 'EInt',
          annotations: {
            'http://www.eclipse.org/emf/2002/GenModel': { documentation: 'In euros.', propertyCategory: 'Pay' },
          },
        },
        mood: 'Mood',
        tags: { type: 'EString', many: true, unique: false },
        team: 'Team',
        mentor: { type: 'Person', opposite: 'pupils' },
        pupils: { type: 'Person', many: true },
      },
    },
    Intern: { extends: ['Person'] },
    Memo: {
      features: {
        content: { type: 'EFeatureMapEntry', many: true },
        lines: { type: 'EString', ...grouped },
        boxes: { type: 'Team', containment: true, ...grouped },
      },
    },
  },
});
export const [Team, Person, Intern, Memo] = ['Team', 'Person', 'Intern', 'Memo'].map((name) =>
  officePackage.getEClass(name),
);

export function office(options = {}) {
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [memoryHandler()], packages: [officePackage] });
  const resource = models.createResource('office.xmi');
  const [ann, bob, cy] = ['Ann', 'Bob', 'Cy'].map((name) => Person.create({ name }));
  const sales = Team.create({ name: 'Sales', members: [cy], guests: [ann] });
  const head = Team.create({ name: 'Head', members: [ann, bob], teams: [sales] });
  ann.pupils = [bob, cy];
  resource.contents.add(head);
  const domain = new EditingDomain(models, options);
  const text = () => new TextDecoder().decode(resource.serialize());
  return {
    models,
    resource,
    domain,
    stack: domain.commandStack,
    providers: domain.providers,
    head,
    sales,
    ann,
    bob,
    cy,
    text,
  };
}

export const names = (objects) => [...objects].map(({ name }) => name).join(' ');
