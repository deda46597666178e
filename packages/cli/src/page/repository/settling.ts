import type { ModelEditor } from '@emfkit/edit-ui';
import { counted, extensionOf, ifLoaded, Progress } from '@emfkit/edit-ui/internal';
import type { Session } from '@emfkit/repository';
import { type Deed, type OpenConflict, settle, type Settlement } from '@emfkit/repository/internal';
import { type Clash, objectText, sidesOf } from '../shared/changes.js';
import { showComparison } from '../shared/comparison.js';
import { listed } from '../shared/names.js';
import { attempt } from '../shared/page.js';

/** Merges a branch or reverts a commit. If that has conflicts, the user settles each first. */
export function settling(editor: ModelEditor, session: Session, deed: Deed): Promise<void> {
  const { host, domain } = extensionOf(editor);
  const { title, sides, confirm } =
    'branch' in deed
      ? { title: `Merging ${deed.branch}`, sides: ['Before', session.branch, deed.branch], confirm: 'Merge' }
      : {
          title: `Reverting revision ${deed.revision}`,
          sides: [`Revision ${deed.revision}`, 'Now', 'Reverted'],
          confirm: 'Revert',
        };
  const choices: Record<string, 'ours' | 'theirs'> = {};
  const run = (): Promise<Settlement> => Progress.of(domain).show(title, () => settle(session, deed, choices));
  function clashOf({ id, kind, file, key, object, feature: name, values, message }: OpenConflict): Clash {
    const { providers } = domain;
    // What is loaded here is called as in the rest of the editor.
    const ours = session.objectWith(key);
    const feature = ours?.eClass().getEStructuralFeature(name);
    return {
      file,
      object: ours ? ifLoaded(() => objectText(providers, ours), object) : object,
      ...sidesOf(providers, { kind, message, feature: null, values }, feature ? providers.nameOf(feature) : name),
      get settled() {
        return choices[id] ?? null;
      },
      settle: (side) => (choices[id] = side),
    };
  }

  return attempt(editor, `${title} has not worked`, async () => {
    let outcome = await run();
    for (let isFirst = true; outcome.conflicts !== undefined; isFirst = false) {
      const answer = await showComparison(host, {
        title: `${title}: there are conflicts`,
        message: isFirst
          ? 'Nothing has changed yet. Choose a side of each conflict. The other changes are made either way.'
          : 'Nothing has changed yet. Your choices, or a new commit, have brought up more conflicts.',
        sides,
        changes: [],
        clashes: outcome.conflicts.map(clashOf),
        answers: ['Cancel', confirm],
      });
      if (answer !== confirm) return;
      outcome = await run();
    }
    const { files, notes } = outcome;
    const message = `${title} has changed ${files.length === 0 ? 'nothing' : counted(files.length, 'file')}.`;
    if (notes.length === 0) editor.say(message);
    else editor.showNotice({ message: `${message}\n${listed(notes)}` });
  });
}
