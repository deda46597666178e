import { differences, merge } from '@emfkit/compare';
import { type Resource, ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';
import { type Library, libraryPackage } from '../generated/library.js';
import { arriveAt, code, objection, result } from './screen.js';

export async function mergeVersions(): Promise<void> {
  arriveAt('Merge two people’s edits, object by object');
  const open = (): Promise<Resource> =>
    new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem], packages: [libraryPackage] }).load('city.xmi');
  const [base, ours, theirs] = [await open(), await open(), await open()];
  const [ourBooks, theirBooks] = [ours, theirs].map(({ contents }) => (contents.get(0) as Library).books);
  const [persuasion, frankenstein] = [ourBooks.get(1), ourBooks.get(2)];
  persuasion.title = 'Persuasion: A Novel';
  frankenstein.pages = 288;
  theirBooks.get(1).pages = 256;
  theirBooks.get(2).pages = 300;

  code('differences(base, ours), differences(base, theirs)');
  for (const [side, version] of Object.entries({ ours, theirs })) {
    result(
      `${side}: ${differences(base, version)
        .map(({ message }) => message)
        .join(', ')}`,
    );
  }

  code('const { conflicts } = merge({ base, ours, theirs })');
  const { conflicts } = merge({ base, ours, theirs });
  result(`${persuasion.title} has ${persuasion.pages} pages`);
  for (const { message } of conflicts) objection(`conflict: ${message}`);

  code("conflicts[0].settle('theirs')");
  conflicts[0].settle('theirs');
  result(`${frankenstein.title} has ${frankenstein.pages} pages`);
}
