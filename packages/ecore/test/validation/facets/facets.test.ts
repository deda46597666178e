import { expect, test } from '@jest/globals';
import { definePackage, validate } from '../../../src/index.js';

const XSD = 'http://www.eclipse.org/emf/2003/XMLType#';

const dataType = (details: Record<string, string>) => ({
  annotations: { 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData': details },
});

function findings(details: Record<string, string>, value: unknown) {
  const ePackage = definePackage({
    name: 'facets',
    nsURI: 'urn:facets',
    dataTypes: {
      Word: dataType({ baseType: `${XSD}string`, pattern: '[a-z]+', maxLength: '3' }),
      Tested: dataType(details),
    },
    classes: { Holder: { features: { value: 'Tested' } } },
  });
  return validate(ePackage.getEClass('Holder').create({ value }));
}

test.each<[Record<string, string>, unknown, unknown, string[]]>([
  [{ baseType: `${XSD}int`, minExclusive: '1' }, 2, 1, ['ValueInRange']],
  [{ baseType: `${XSD}double`, maxInclusive: '1' }, 1, NaN, ['ValueInRange']],
  [{ baseType: `${XSD}date`, minInclusive: '2020-01-01' }, '2021-01-01', '2019-12-31', ['ValueInRange']],
  [{ baseType: `${XSD}unsignedByte` }, 255, 256, ['ValueInRange']],
  [{ baseType: `${XSD}long`, maxInclusive: '9007199254740992' }, 2n ** 53n, 2n ** 53n + 1n, ['ValueInRange']],
  [{ baseType: `${XSD}decimal`, maxExclusive: '10' }, '9.99999999999999999999', '10.0', ['ValueInRange']],
  [{ baseType: `${XSD}time`, minInclusive: '12:00:00Z' }, '11:00:00-02:00', '13:00:00+02:00', ['ValueInRange']],
  [{ baseType: `${XSD}duration`, maxInclusive: 'P1D' }, 'PT24H', 'PT25H', ['ValueInRange']],
  [{ baseType: `${XSD}decimal`, totalDigits: '3' }, '12.3', '1234', ['TotalDigitsInRange']],
  [{ baseType: `${XSD}decimal`, fractionDigits: '1' }, '12.3', '1.23', ['FractionDigitsInRange']],
  [{ baseType: `${XSD}decimal`, enumeration: '1.0 2' }, '1.0', '10', ['ValueInEnumeration']],
  [{ baseType: `${XSD}string`, enumeration: 'a%20b c' }, 'a b', 'a', ['ValueInEnumeration']],
  [{ baseType: `${XSD}hexBinary`, length: '1' }, Uint8Array.of(1), Uint8Array.of(1, 2), ['LengthInRange']],
  [{ baseType: `${XSD}NCName` }, 'a-b', 'a:b', ['MatchesPattern']],
  [{ baseType: `${XSD}IDREFS` }, ['a'], [], ['LengthInRange']],
  [
    { baseType: 'Word', pattern: 'a.* b.*', maxLength: '2' },
    'bc',
    'C12',
    ['MatchesPattern', 'MatchesPattern', 'LengthInRange'],
  ],
  [{ itemType: 'Word' }, ['a', 'b'], ['a', 'long'], ['LengthInRange']],
  [{ memberTypes: `Word ${XSD}int` }, 12345, 'long', ['LengthInRange']],
])('%j', (details, good, bad, causes) => {
  expect(findings(details, good)).toEqual([]);
  expect(findings(details, bad).map((finding) => finding.causes.map(({ code }) => code))).toEqual([causes]);
});

test('the message shows the value and the facet', () => {
  expect(findings({ baseType: 'Word' }, 'A')[0].message).toBe("Holder 'A': in 'value', 'A' must match [a-z]+.");
});

test('a pattern that cannot be read is a warning', () => {
  expect(findings({ baseType: `${XSD}string`, pattern: '[a' }, 'a')).toMatchObject([{ severity: 'warning' }]);
});

test('a type made of itself comes to an end', () => {
  expect(findings({ baseType: 'Tested', memberTypes: 'Tested', maxLength: '1' }, 'ab')).toHaveLength(1);
});

test('the patterns of a type are reported before those of its base, and a text with a colon is no qualified name', () => {
  const messagesOf = (...args: Parameters<typeof findings>) =>
    findings(...args).flatMap(({ causes }) => causes.map(({ message }) => message));
  expect(messagesOf({ baseType: 'Word', pattern: 'x.*' }, 'A')).toEqual([
    "'A' must match x.*",
    "'A' must match [a-z]+",
  ]);
  expect(messagesOf({ baseType: `${XSD}string`, enumeration: 'a:x' }, 'b:x')).toEqual(["'b:x' must be one of a:x"]);
});
