import { URI } from '@emfkit/common-util';
import { describe, expect, test } from '@jest/globals';
import { createProxy, definePackage, Ecore, implement, ResourceSet, validate } from '../../src/index.js';
import type { Constraint, EClass, EReference, ModelDiagnostic } from '../../src/index.js';

function depot() {
  const ePackage = definePackage({
    name: 'depot',
    nsURI: 'urn:depot',
    classes: {
      Thing: { features: { name: 'EString', code: { type: 'EString', id: true } } },
      Box: {
        extends: ['Thing'],
        features: {
          things: { type: 'Thing', many: true, containment: true },
          sorted: { type: 'Thing', many: true, keys: ['name'] },
          labels: { type: 'EStringToStringMapEntry', many: true, containment: true },
          spare: 'Thing',
          seen: { type: 'Thing', transient: true },
          weight: { type: 'EInt', derived: true, required: true },
        },
      },
      Crate: {
        extends: ['Thing'],
        features: {
          owner: { type: 'EString', required: true },
          sizes: { type: 'EInt', lowerBound: 1, upperBound: 2 },
          count: { type: 'EInt', required: true, unsettable: true },
        },
      },
    },
  });
  const [Thing, Box, Crate] = ['Thing', 'Box', 'Crate'].map((name) => ePackage.getEClass(name));
  const models = new ResourceSet({ packages: [ePackage] });
  const resource = models.createResource('memory:/a.xmi');
  const box = Box.create({ name: 'top' });
  resource.contents.add(box);
  return { Thing, Box, Crate, models, resource, box };
}

const brief = (findings: ModelDiagnostic[]) => findings.map(({ code, feature }) => `${code} ${feature?.name}`);

describe('constraints on every object', () => {
  test('a finding names the object and the way to mend it', () => {
    const { Crate } = depot();
    const crate = Crate.create({ name: 'c', sizes: [1], count: 0 });
    expect(validate(crate)).toEqual([
      {
        severity: 'error',
        code: 'EveryMultiplicityConforms',
        message: "Crate 'c': 'owner' is required. Give it a value.",
        reason: "'owner' is required. Give it a value.",
        object: crate,
        feature: Crate.getEStructuralFeature('owner'),
        causes: [],
      },
    ]);
  });

  test('lists have bounds, and an unsettable feature must have been set', () => {
    const { Crate } = depot();
    const messages = (sizes: number[]) => validate(Crate.create({ owner: 'o', sizes })).map(({ message }) => message);
    expect(messages([])).toEqual([
      expect.stringContaining('at least 1'),
      expect.stringContaining("'count' is required"),
    ]);
    expect(messages([1, 2, 3])[0]).toContain('at most 2. Remove 1.');
  });

  test('a saved reference must not dangle', () => {
    const { Thing, Box, box } = depot();
    box.spare = box.seen = Thing.create();
    expect(brief(validate(box))).toEqual(['EveryReferenceIsContained spare']);
    expect(validate(Box.create({ spare: Thing.create() }))).toEqual([]);
  });

  test('a proxy is reported until its target is loaded', () => {
    const { Thing, box, models } = depot();
    box.spare = createProxy(Thing, URI.parse('memory:/b.xmi#/'));
    box.things.add(createProxy(Thing, URI.parse('memory:/c.xmi#/')));
    expect(brief(validate(box))).toEqual(['EveryProxyResolves things', 'EveryProxyResolves spare']);
    for (const name of ['b', 'c']) models.createResource(`memory:/${name}.xmi`).contents.add(Thing.create());
    expect(validate(box)).toEqual([]);
  });

  test('IDs, keys and map keys are unique', () => {
    const { Thing, box } = depot();
    const twins = [Thing.create({ code: 'x' }), Thing.create({ code: 'x' })];
    box.things.addAll(twins);
    box.sorted.addAll(twins);
    const Entry = Ecore.ePackage.getEClass('EStringToStringMapEntry');
    box.labels.addAll([Entry.create({ key: 'k' }), Entry.create({ key: 'k' })]);
    const findings = validate(box);
    expect(brief(findings)).toEqual(['EveryKeyUnique sorted', 'EveryMapEntryUnique labels', 'UniqueID undefined']);
    expect(findings[2].object).toBe(twins[1]);
  });

  test('values that an edit of the metamodel left behind are reported', () => {
    const { Thing, Box, Crate, box } = depot();
    const things = [Thing.create(), Thing.create()];
    box.things.addAll(things);
    box.spare = things[0];
    Thing.getEStructuralFeature('name')!.eType = Ecore.ePackage.getEDataType('EInt');
    Box.getEStructuralFeature('things')!.upperBound = 1;
    Box.getEStructuralFeature('spare')!.eType = Crate;
    const findings = validate(box);
    expect(brief(findings)).toEqual([
      'EveryDataValueConforms name',
      'EveryMultiplicityConforms things',
      'EveryReferenceConforms spare',
    ]);
    expect(findings[0].causes.map(({ code }) => code)).toEqual(['TypeCorrect']);
  });

  test('references that became opposites must agree', () => {
    const { Box, box } = depot();
    box.things.add((box.spare = Box.create()));
    const [spare, seen] = ['spare', 'seen'].map((name) => Box.getEStructuralFeature(name) as EReference);
    [spare.eOpposite, seen.eOpposite] = [seen, spare];
    expect(brief(validate(box))).toEqual(['EveryBidirectionalReferenceIsPaired spare']);
  });

  test('a derived feature that throws is a finding', () => {
    const { Box, box } = depot();
    implement(Box, { weight: (self) => self.spare.name });
    expect(brief(validate(box))).toEqual(['EveryFeatureEvaluates weight']);
  });
});

describe('what is checked', () => {
  const failing = (context: EClass): Constraint => ({ name: 'Never', context, check: () => false });

  test('each object once, whatever the target', () => {
    const { Thing, box, resource, models } = depot();
    const child = Thing.create({ name: 'child' });
    box.things.add(child);
    models.createResource('memory:/b.xmi').contents.add(child);
    const options = { constraints: [failing(Thing)] };
    for (const target of [box, resource, models, [box, child, box]]) {
      expect(validate(target, options).map(({ object }) => object.name)).toEqual(['top', 'child']);
    }
    expect(validate(box, { ...options, contents: false })).toHaveLength(1);
  });

  test('the built-in constraints can be left out', () => {
    const { Crate } = depot();
    expect(brief(validate(Crate.create(), { constraints: [failing(Crate)], builtIn: false }))).toEqual([
      'Never undefined',
    ]);
  });

  test('a chain of 20,000 objects', () => {
    const { Box, box } = depot();
    const innermost = Box.create({ spare: Box.create(), code: 'box 5' });
    let chain = innermost;
    for (let i = 0; i < 20_000; i++) chain = Box.create({ things: [chain], spare: innermost, code: `box ${i}` });
    box.things.add(chain);
    expect(brief(validate(box))).toEqual(['EveryReferenceIsContained spare', 'UniqueID undefined']);
  });

  test.each([1, 2000])("an ID that is a later object's xmi:id is reported, after a chain of %d", (depth) => {
    const { Thing, Box, box, resource } = depot();
    let chain = Box.create();
    for (let i = 0; i < depth; i++) chain = Box.create({ things: [chain], code: `box ${i}` });
    const [first, second] = [Thing.create({ code: 'x' }), Thing.create()];
    box.things.addAll([chain, first, second]);
    resource.setID(second, 'x');
    expect(validate(box).map(({ code, object }) => [code, object === first])).toEqual([['UniqueID', true]]);
  });

  test('anything else is refused', () => {
    expect(() => validate(Promise.resolve() as never)).toThrow('await it first');
    expect(() => validate([1] as never)).toThrow(TypeError);
  });
});

describe('constraints of your own', () => {
  test('have a severity, a feature and a message', () => {
    const { Thing, box } = depot();
    const check = (thing: typeof box) => thing.name.length > 3 || 'its name is short.';
    const constraints = [{ name: 'Long', context: Thing, severity: 'info', feature: 'name', check } as const];
    expect(validate(box, { constraints })).toMatchObject([
      { severity: 'info', code: 'Long', message: "Box 'top': its name is short.", feature: { name: 'name' } },
    ]);
  });

  test('that throw or give no answer are errors', () => {
    const { Thing, box } = depot();
    const constraints: Constraint[] = [
      { name: 'Throws', context: Thing, severity: 'warning', check: (thing) => thing.spare.name },
      { name: 'Waits', context: Ecore.ePackage.getEClass('EObject'), check: () => Promise.resolve(true) as never },
    ];
    expect(validate(box, { constraints })).toMatchObject([
      { severity: 'error', code: 'Throws', causes: [{ code: 'Exception' }] },
      { code: 'Waits', message: expect.stringContaining('cannot be async') },
    ]);
  });

  test('may come from a provider, which is asked once for each class', () => {
    const { Thing, box } = depot();
    box.things.add(Thing.create());
    const asked: string[] = [];
    const provider = (context: EClass) => (
      asked.push(context.name),
      [{ name: context.name, context, check: () => false }]
    );
    expect(validate(box, { constraints: [provider] }).map(({ code }) => code)).toEqual(['Thing', 'Box', 'Thing']);
    expect(asked).toEqual(['Thing', 'Box']);
  });
});
