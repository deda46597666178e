import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';

export const BIN = fileURLToPath(new URL('../bin/emfkit.js', import.meta.url));
/** The environment, without the repository of whoever runs the tests. */
export const ENV = { ...process.env, EMFKIT_URL: undefined, EMFKIT_DATABASE: undefined, EMFKIT_TOKEN: undefined };
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'emfkit-cli-')));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A new folder with these files, in which the built command runs. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return {
    folder,
    read: (name: string) => (existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : null),
    /** Takes the arguments as one text. Progress, which a slow machine may bring about, is left out of `err`. */
    emfkit(call: string | string[], variables: Record<string, string> = {}) {
      const args = typeof call === 'string' ? call.split(' ').filter(Boolean) : call;
      const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
        cwd: folder,
        env: { ...ENV, ...variables },
        encoding: 'utf8',
      });
      return { status, out: stdout, err: stderr.replace(/^\w+ing .*\.\.\.\n/gm, '') };
    },
  };
}

const HEAD = '<?xml version="1.0" encoding="UTF-8"?>\n';
const XMI = 'xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const type = (name: string) => `eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//${name}"`;

export function metamodel(name: string, body: string): string {
  const ecore = 'xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"';
  return `${HEAD}<ecore:EPackage ${XMI} ${XSI} ${ecore} name="${name}" nsURI="http://example.org/${name}" nsPrefix="${name}">
${body}
</ecore:EPackage>\n`;
}

export const SHOP = metamodel(
  'shop',
  `<eClassifiers xsi:type="ecore:EClass" name="Shop">
    <eStructuralFeatures xsi:type="ecore:EReference" name="items" upperBound="-1" eType="#//Item" containment="true">
      <eAnnotations source="http:///org/eclipse/emf/ecore/util/ExtendedMetaData">
        <details key="name" value="article"/><details key="kind" value="element"/>
      </eAnnotations>
    </eStructuralFeatures>
  </eClassifiers>
  <eClassifiers xsi:type="ecore:EClass" name="Item">
    <eStructuralFeatures xsi:type="ecore:EAttribute" name="name" lowerBound="1" ${type('EString')}/>
    <eStructuralFeatures xsi:type="ecore:EAttribute" name="since" ${type('EDate')}/>
    <eStructuralFeatures xsi:type="ecore:EReference" name="like" eType="#//Item"/>
  </eClassifiers>`,
);

/** A shop as Eclipse writes it. Its first child is in line 3. */
export function shop(...children: string[]): string {
  const body = children.map((child) => `  ${child}\n`).join('');
  return `${HEAD}<shop:Shop ${XMI} xmlns:shop="http://example.org/shop">\n${body}</shop:Shop>\n`;
}

export const TEA = shop('<items name="Tea"/>');
