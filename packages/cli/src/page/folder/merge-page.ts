import { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';
import { ItemProviders } from '@emfkit/edit';
import { customizeForEcore } from '@emfkit/edit-ui';
import { element, mount } from '@emfkit/edit-ui/internal';
import { clashOf } from '../shared/changes.js';
import { showComparison } from '../shared/comparison.js';
import { describeError, fileNameOf } from '../shared/names.js';
import type { Connection } from './connection.js';
import type { Disk } from './disk.js';
import { mergeVersions } from './versions.js';

/** Builds the page of `git mergetool`, which merges three versions of one file and lets the user settle the conflicts. */
export async function mergePage(parent: HTMLElement, connection: Connection, disk: Disk): Promise<void> {
  const uri = URI.parse(disk.session.main);
  const name = fileNameOf(uri);
  const providers = customizeForEcore(new ItemProviders());
  const open = async (side: 'base' | 'ours' | 'theirs'): Promise<Resource | null> => {
    const bytes = await connection.version(side);
    return bytes.length === 0 ? null : (await disk.openVersion(new Map([[disk.session.main, bytes]]))).load(uri);
  };
  const [base, ours, theirs] = [await open('base'), (await open('ours')) as Resource, await open('theirs')];
  // Reading it tells the server which version the result may replace.
  await disk.read(uri);
  const { changes, conflicts } = mergeVersions(providers, [{ base, ours, theirs }], fileNameOf);
  const clashes = conflicts.map((conflict) => clashOf(providers, name, conflict, (side) => conflict.settle(side)));
  const ending = element('p', { class: 'eui-empty', role: 'status' });
  const host = element('div', {}, ending);
  mount(parent, host);
  document.title = `Merge ${name} – emfkit`;

  async function ask(message?: string): Promise<void> {
    const answers = ['Leave it unmerged', 'Save the merge'] as const;
    const answer = await showComparison(host, {
      title: `Merge ${name}`,
      message,
      sides: ['Base', 'Ours', 'Theirs'],
      changes,
      clashes,
      answers,
    });
    if (answer === null) return ask(message);
    const isMerged = answer === 'Save the merge';
    try {
      if (isMerged) await disk.write(uri, ours.serialize());
      await connection.finish(isMerged);
    } catch (error) {
      return ask(`Nothing was saved. ${describeError(error)}`);
    }
    ending.textContent = `${name} ${isMerged ? 'is merged' : 'was left as it is'}. You can close this tab, and go back to git.`;
  }

  void ask();
}
