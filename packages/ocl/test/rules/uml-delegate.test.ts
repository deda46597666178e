import { expect, test } from '@jest/globals';
import { definePackage, Ecore, implement, ResourceSet } from '@emfkit/ecore';
import { compile, ocl, parseConstraints } from '../../src/index.js';
import { umlBodies } from '../../src/internal.js';
import { faultOf, OCL, staff } from '../staff.js';

const GEN_MODEL = 'http://www.eclipse.org/emf/2002/GenModel';
const UML = 'http://www.eclipse.org/uml2/2.0.0/UML';

const documentation = (body) => `Some prose.\nname <> null\nresult = (${body})\n<p>From package Shapes.</p>`;
const documented = (type, body, originalName?) => ({
  type,
  annotations: {
    [GEN_MODEL]: { documentation: documentation(body) },
    ...(originalName && { [UML]: { originalName } }),
  },
});

function shapes(delegates = [umlBodies]) {
  const ePackage = definePackage({
    name: 'shapes',
    nsURI: 'urn:shapes',
    dataTypes: { UnlimitedNatural: { instanceTypeName: 'int' } },
    classes: {
      Shape: {
        features: {
          name: 'EString',
          most: 'UnlimitedNatural',
          label: { type: 'EString', derived: true, volatile: true, transient: true },
          parts: { type: 'Shape', many: true, containment: true },
        },
        operations: {
          getLabel: documented('EString', "kind() + ' ' + name", 'label'),
          kind: documented('EString', "'shape'"),
          corners: { type: 'EInt' },
          bound: documented('UnlimitedNatural', 'if most = 0 then 1 else most endif'),
          isInSquare: documented('EBoolean', 'shape.oclIsKindOf(Square)'),
          holders: {
            ...documented('Shape', 'if shape = null then null else shape->union(shape.holders()) endif'),
            many: true,
          },
          isMany: documented('EBoolean', 'bound() > 1'),
          isLikeHolder: documented('EBoolean', 'oclIsKindOf(shape.oclType()) and label() <> null'),
        },
      },
      Square: { extends: ['Shape'] },
    },
  });
  const [Shape, Square] = ['Shape', 'Square'].map((name) => ePackage.getEClass(name));
  const redefinition = (name, eType, body) => {
    const note = Ecore.EAnnotation.create({ source: GEN_MODEL });
    note.details.put('documentation', documentation(body));
    return Ecore.EOperation.create({ name, eType, eAnnotations: [note] });
  };
  const contents = [
    redefinition('kind', Ecore.EString, "'square ' + self.Shape::kind()"),
    redefinition('corners', Ecore.EInt, '4'),
  ];
  Square.eAnnotations.add(Ecore.EAnnotation.create({ source: 'duplicates', contents }));
  new ResourceSet({ packages: [ePackage], delegates });
  return { Shape, Square };
}

test('operations and derived features run the documented body of the most specific class', () => {
  const { Shape, Square } = shapes();
  const [blob, tile] = [Shape.create({ name: 'a' }), Square.create({ name: 'b' })];
  expect([blob.label, tile.label, tile.eInvoke('corners')]).toEqual(['shape a', 'square shape b', 4]);
  expect(() => blob.eInvoke('corners')).toThrow('has no code');
});

test('a body has the names of UML, and may test for the type of another object', () => {
  const { Shape, Square } = shapes();
  const [blob, tile] = [Shape.create({ name: 'a' }), Square.create({ name: 'b' })];
  blob.parts.add(tile);
  expect(tile.eInvoke('isLikeHolder')).toBe(true);
  blob.parts.clear();
  tile.parts.add(blob);
  expect(blob.eInvoke('isLikeHolder')).toBe(false);
});

test('null is of no class in a documented body', () => {
  expect(shapes().Shape.create().eInvoke('isInSquare')).toBe(false);
});

test('a documented body that gives null gives no elements', () => {
  const { Shape } = shapes();
  const inner = Shape.create();
  const outer = Shape.create({ parts: [inner] });
  expect(inner.eInvoke('holders')).toEqual([outer]);
});

test('the -1 of an UnlimitedNatural is *', () => {
  const shape = shapes().Shape.create({ most: -1 });
  expect([shape.eInvoke('isMany'), shape.eInvoke('bound')]).toEqual([true, -1]);
});

test('documentation is no code without the delegate', () => {
  const { Shape } = shapes([ocl]);
  const shape = Shape.create({ most: -1 });
  expect(() => compile('kind()', { context: Shape }).evaluate(shape)).toThrow('has no code');
  expect(compile('most', { context: Shape }).evaluate(shape)).toBe(-1);
});

function invoke(type, body, features = {}) {
  const operations = { run: { type, annotations: { [OCL]: { body } } } };
  const ePackage = definePackage({ name: 'p', nsURI: 'urn:p', classes: { A: { features, operations } } });
  new ResourceSet({ packages: [ePackage], delegates: [ocl] });
  return ePackage.getEClass('A').create().eInvoke('run');
}

test.each([
  ['EInt', 'result = (20 + 1)', 21],
  ['EInt', '-- twice\n result=2 * 3', 6],
  ['EInt', '7 = result', 7],
  ['EInt', 'let n = 2 in if n > 1 then result = n else result = 0 endif', 2],
  ['EBoolean', 'result = 1 = 2 or 3 > 2', true],
  ['EBoolean', 'result = (1 = 2) and true', false],
])('the %s of the body %j is %j', (type, body, expected) => {
  expect(invoke(type, body)).toBe(expected);
});

test('a feature called result is compared where that makes sense', () => {
  expect(invoke('EBoolean', 'result = 0', { result: 'EInt' })).toBe(true);
  expect(invoke('EInt', 'result = (result + 1)', { result: 'EInt' })).toBe(1);
});

test('a fault after result = is told with its place', () => {
  expect(faultOf(() => invoke('EInt', 'result = (nope)'))).toMatchObject({ column: 11, text: 'nope' });
});

test('a document may write a body with result =', () => {
  const { models, Emp, ada } = staff();
  const definitions = parseConstraints('context Emp::bonus(rate : Integer) body: result = rate + 1', {
    packages: models.packages,
  });
  expect(compile('bonus(1)', { context: Emp, definitions }).evaluate(ada)).toBe(2);
});

test.each([new RangeError('The stack is empty'), new Error('No code')])('%s of user code passes through', (error) => {
  const { Emp, ada } = staff();
  const fail = () => {
    throw error;
  };
  implement(Emp, { mentorName: fail, raise: fail });
  for (const text of ['mentorName.oclIsInvalid()', 'raise(1) = 1 or true']) {
    let thrown;
    try {
      compile(text, { context: Emp }).evaluate(ada);
    } catch (caught) {
      thrown = caught;
    }
    expect(thrown).toBe(error);
  }
});
