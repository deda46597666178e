import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { mutants } from '@emfkit/arbitraries';
import { validate } from '@emfkit/ecore';
import fc from 'fast-check';
import { errorsOf, modelsWith, schema } from './schemas.js';

const restriction = (name, base) => `<xs:simpleType name="${name}"><xs:restriction base="${base}"/></xs:simpleType>`;
const group = (name, content) => `<xs:group name="${name}"><xs:sequence>${content}</xs:sequence></xs:group>`;
const type = (content) => `<xs:complexType name="a">${content}</xs:complexType>`;

test.each([
  restriction('a', 't:b') + restriction('b', 't:a'),
  '<xs:simpleType name="a"><xs:union memberTypes="xs:int t:a"/></xs:simpleType>',
  '<xs:simpleType name="a"><xs:list><xs:simpleType><xs:restriction base="t:a"/></xs:simpleType></xs:list></xs:simpleType>',
  type('<xs:complexContent><xs:extension base="t:a"/></xs:complexContent>'),
  group('a', '<xs:group ref="t:b"/>') + group('b', '<xs:choice><xs:group ref="t:a"/></xs:choice>'),
  '<xs:attributeGroup name="a"><xs:attributeGroup ref="t:a"/></xs:attributeGroup>',
  '<xs:element name="a" substitutionGroup="t:b"/><xs:element name="b" substitutionGroup="t:a"/>',
])('a circular definition is an error: %s', async (content) => {
  expect(await errorsOf(content)).toEqual([
    expect.stringMatching(/^2 circularDefinition: the definition of 'a' is circular: a → /),
  ]);
});

test('files may include each other, and elements may nest in themselves', async () => {
  const content = group(
    'a',
    '<xs:element name="b"><xs:complexType><xs:group ref="t:a"/></xs:complexType></xs:element>',
  );
  const other = schema(
    '<xs:include schemaLocation="main.xsd"/><xs:complexType name="c"><xs:group ref="t:a"/></xs:complexType>',
  );
  expect(await errorsOf(`<xs:include schemaLocation="other.xsd"/>${content}`, { 'other.xsd': other })).toEqual([]);
});

test.each([
  [type('<xs:assert test="true()"/>'), '<assert> in <complexType>'],
  [type('<xs:openContent/>'), '<openContent> in <complexType>'],
  [type('<xs:all><xs:any/></xs:all>'), '<any> in <all>'],
  [type('<xs:anyAttribute notQName="b"/>'), "the attribute 'notQName'"],
  ['<xs:element name="a"><xs:alternative type="xs:int"/></xs:element>', '<alternative> in <element>'],
  ['<xs:override schemaLocation="b.xsd"/>', '<override> in <schema>'],
  [restriction('a', 'xs:dateTimeStamp'), "the type 'xs:dateTimeStamp'"],
])('XSD 1.1 is refused: %s', async (content, what) => {
  expect(await errorsOf(content)).toEqual([
    `2 unsupportedSchema: ${what} is XSD 1.1, and only XSD 1.0 can be imported`,
  ]);
});

test('what is marked as being for XSD 1.1 alone is left out', async () => {
  const marked = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1"';
  expect(await errorsOf(type(`<xs:assert test="true()" ${marked}/>`))).toEqual([]);
});

test.each([
  ['<xs:include schemaLocation="gone.xsd"/>', /^2 missingSchema: the schema gone.xsd is not at .* --map gone.xsd=FILE/],
  [
    '<xs:import namespace="urn:b"/><xs:element name="a" xmlns:b="urn:b" type="b:c"/>',
    /no type 'c' in 'urn:b'.* --map urn:b=FILE/,
  ],
  [
    '<xs:import namespace="urn:b" schemaLocation="main.xsd"/>',
    /has the namespace 'urn:shop', but this <import> needs 'urn:b'/,
  ],
  ['<xs:element name="a" type="xs:strng"/>', /^2 unresolvedReference: .* Did you mean 'string'\?/],
  ['<xs:element name="a" type="b:c"/>', /the prefix of 'b:c' is not declared/],
  [type('<xs:sequense/>'), /^2 illegalSchema: <complexType> cannot hold <sequense>. Did you mean 'sequence'\?/],
  [type('<xs:sequence maxOccurs="many"/>'), /maxOccurs is 'many'/],
  [type('') + '<xs:attribute name="b" type="t:a"/>', /'t:a' is a complex type, and a simple one is needed/],
  ['<xs:element name="a">', /malformedXML/],
])('a fault says where and why: %s', async (content, message) => {
  expect(await errorsOf(content)).toEqual([expect.stringMatching(message)]);
});

test('groups that multiply, and chains without end, are refused', async () => {
  const twice = (n) => group(`g${n + 1}`, `<xs:group ref="t:g${n}"/>`.repeat(2));
  const groups = group('g0', '<xs:element name="e"/>') + Array.from({ length: 60 }, (_, n) => twice(n)).join('');
  expect(await errorsOf(groups + type('<xs:group ref="t:g60"/>'))).toEqual([expect.stringMatching(/limitExceeded/)]);
  const chain = Array.from({ length: 5000 }, (_, n) => restriction(`s${n}`, `t:s${n + 1}`)).join('');
  expect(await errorsOf(chain + restriction('s5000', 'xs:int'))).toEqual([expect.stringMatching(/limitExceeded/)]);
});

test.each(['complex-types', 'annotations', 'generics'])(
  'a damaged copy of %s gives packages or errors, and never throws',
  async (name) => {
    const sample = readFileSync(new URL(`../../../tooling/conformance/schemas/${name}.xsd`, import.meta.url), 'utf8');
    const property = fc.asyncProperty(
      mutants(sample, ['xs:anyType', 'unbounded', '0', '?', 'constructor']),
      async (content) => {
        const resource = await modelsWith({}).load('a.xsd', { content, lenient: true });
        expect(resource.errors.length > 0).toBe(resource.contents.length === 0);
        expect(() => validate(resource)).not.toThrow();
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.EMFKIT_RUNS ?? 40), seed: 1 });
  },
  60_000,
);
