import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { URI } from '@emfkit/common-util';
import { ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { afterEach } from '@jest/globals';
import { type FileEvent, type FileWatcher, type WorkspaceDelegate, WorkspaceSynchronizer } from '../src/index.js';
import { folderWatcher } from '../src/node.js';

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

const text = (name: string) =>
  `<eStructuralFeatures xsi:type="ecore:EAttribute" name="${name}" eType="ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//EString"/>`;

export const metamodel = (...more: string[]) => `<ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="notes" nsURI="urn:notes" nsPrefix="notes">
  <eClassifiers xsi:type="ecore:EClass" name="Note">${['text', ...more].map(text).join('')}
    <eStructuralFeatures xsi:type="ecore:EReference" name="see" eType="#//Note"/>
    <eStructuralFeatures xsi:type="ecore:EReference" name="parts" eType="#//Note" upperBound="-1" containment="true"/>
  </eClassifiers></ecore:EPackage>`;

export const note = (words: string, see?: string) =>
  `<notes:Note xmlns:notes="urn:notes" text="${words}">${see ? `<see href="${see}#/"/>` : ''}</notes:Note>`;

export const sleep = (time: number) => new Promise((resolve) => setTimeout(resolve, time));

export async function until(condition: () => unknown) {
  for (const end = Date.now() + 20_000; !condition(); await sleep(5))
    if (Date.now() > end) throw new Error(`Still not ${condition}`);
}

/** A folder with a.xmi, and sub/b.xmi that refers to it. The watcher is chokidar if `real`, and else `emit` feeds it. */
export async function project({ delegate, real = false }: { delegate?: WorkspaceDelegate; real?: boolean } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'emfkit-workspace-')));
  const path = (name: string) => join(folder, name);
  const uri = (name: string) => URI.file(path(name));
  const write = (name: string, content: string) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  write('notes.ecore', metamodel());
  write('a.xmi', note('a'));
  write('sub/b.xmi', note('b', '../a.xmi'));
  const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
  const [meta, a, b] = [
    await models.load(path('notes.ecore')),
    await models.load(path('a.xmi')),
    await models.load(path('sub/b.xmi')),
  ];
  const errors: unknown[] = [];
  const domain = new TransactionalEditingDomain(models, { onError: (error) => errors.push(error) });

  let send = (_: FileEvent) => {};
  const manual: FileWatcher = {
    contains: folderWatcher(folder).contains,
    watch: (onEvent) => ((send = onEvent), { ready: Promise.resolve(), dispose() {} }),
  };
  const times = real ? {} : { quietTime: 1, graceTime: 20 };
  const workspace = new WorkspaceSynchronizer(domain, {
    watcher: real ? folderWatcher(folder) : manual,
    delegate,
    ...times,
  });
  cleanUps.push(
    () => rmSync(folder, { recursive: true }),
    () => workspace.dispose(),
  );
  const log: string[] = [];
  workspace.observe(({ change, outcome }) => log.push(`${change.resource.uri.lastSegment} ${change.kind}: ${outcome}`));
  await workspace.ready;
  return {
    ...{ models, domain, workspace, meta, a, b, errors, log, path, uri, write },
    read: (name: string) => readFileSync(path(name), 'utf8'),
    emit: (kind: FileEvent['kind'], name: string, to?: string) =>
      send({ kind, uri: uri(name), to: to && uri(to) } as FileEvent),
  };
}
