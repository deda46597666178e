import { URI } from '@emfkit/common-util';
import { expect, test } from '@jest/globals';
import { rootElementContentHandler } from '../src/index.js';
import { newSet, shopFile, XMI } from './shop.js';

function describe(content: string | Uint8Array, name = 'a.model', properties?: []) {
  const { contentHandlers } = newSet();
  contentHandlers.add(
    rootElementContentHandler({
      contentType: 'shop',
      namespace: /^urn:sh/,
      elementNames: ['Shop'],
      extensions: ['model'],
    }),
  );
  return contentHandlers.describe(URI.parse(name), Buffer.from(content), properties);
}

test.each([
  [shopFile('<cut off'), 'shop'],
  [`<xmi:XMI ${XMI} xmlns:s="urn:shop"><xmi:Documentation><a/></xmi:Documentation><s:Shop>`, 'shop'],
  [`<Clerk ${XMI} xmlns="urn:shop"/>`, 'org.eclipse.emf.ecore.xmi'],
  ['<EPackage xmlns="http://www.eclipse.org/emf/2002/Ecore"/>', 'org.eclipse.emf.ecore'],
  ['<!-- c --><html/>', 'org.eclipse.core.runtime.xml'],
  ['{"a": 1}', undefined],
  ['', undefined],
])('names the content of %j', (content, contentType) => {
  expect(describe(content, 'a.model', [])).toEqual({ validity: contentType ? 'valid' : 'invalid', contentType });
});

test('a handler is asked only about its extensions', () => {
  expect(describe(shopFile(''), 'a.other').contentType).toBe('org.eclipse.emf.ecore.xmi');
});

test('finds charset, byte order mark and line end', () => {
  expect(describe(Buffer.from(`\uFEFF${shopFile('').replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual({
    validity: 'valid',
    contentType: 'shop',
    charset: 'UTF-16LE',
    byteOrderMark: 'UTF-16LE',
    lineDelimiter: '\r\n',
  });
});
