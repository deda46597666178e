import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterEach } from '@jest/globals';

const made = [];
afterEach(() => made.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));

/** A new folder with some files. It goes when the test ends. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'emfkit-project-')));
  made.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** The text of each file below a folder, by its path. */
export function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

export const codesOf = (problems) => problems.map(({ code }) => code);

const XMI =
  'xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const ECORE = 'http://www.eclipse.org/emf/2002/Ecore';

/** The text of an .ecore file. */
export const ecore = (name, classifiers, nsURI = `urn:${name}`) => `<?xml version="1.0" encoding="UTF-8"?>
<ecore:EPackage ${XMI} xmlns:ecore="${ECORE}" name="${name}" nsURI="${nsURI}" nsPrefix="${name}">
${classifiers.flat().join('\n')}
</ecore:EPackage>
`;
export const eClass = (name, features = [], more = '') =>
  [
    `  <eClassifiers xsi:type="ecore:EClass" name="${name}"${more && ` ${more}`}>`,
    ...features,
    '  </eClassifiers>',
  ].join('\n');
export const attribute = (name, type = 'EString', more = '') =>
  `    <eStructuralFeatures xsi:type="ecore:EAttribute" name="${name}" eType="${type.startsWith('#') ? type : `ecore:EDataType ${ECORE}#//${type}`}" ${more}/>`;
export const reference = (name, type, more = '', inside = '') =>
  `    <eStructuralFeatures xsi:type="ecore:EReference" name="${name}" eType="${type.includes('#') ? type : `#//${type}`}" ${more}>${inside}</eStructuralFeatures>`;
export const CHILDREN = 'upperBound="-1" containment="true"';
export const DERIVED = 'volatile="true" transient="true" derived="true"';

/** The text of a model whose root is `prefix:Class`, in the namespace `urn:prefix`. */
export const model = (
  root,
  lines = [],
  more = '',
  nsURI = `urn:${root.split(':')[0]}`,
) => `<?xml version="1.0" encoding="UTF-8"?>
<${root} ${XMI} xmlns:${root.split(':')[0]}="${nsURI}"${more && ` ${more}`}>
${lines.map((line) => `  ${line}\n`).join('')}</${root}>
`;

export const LIBRARY = ecore('lib', [
  eClass('Library', [attribute('name'), reference('books', 'Book', CHILDREN), reference('loans', 'Loan', CHILDREN)]),
  eClass('Book', [attribute('title'), attribute('genre', '#//Genre'), attribute('pages', 'EInt')]),
  eClass('Loan', [reference('book', 'Book')]),
  '  <eClassifiers xsi:type="ecore:EEnum" name="Genre"><eLiterals name="Novel"/><eLiterals name="Poem" value="1"/></eClassifiers>',
]);

/** A metamodel, three books in one file, and in another a loan of the second. */
export const CITY = {
  'model/lib.ecore': LIBRARY,
  'books.xmi': model('lib:Library', [
    '<books title="Dune"/>',
    '<!-- A classic. -->',
    '<books title="Emma" pages="400"/>',
    '<books title="Odes" genre="Poem"/>',
  ]),
  'desk/loans.xmi': model('lib:Library', ['<loans>', '  <book href="../books.xmi#//@books.1"/>', '</loans>']),
};
