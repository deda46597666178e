import type { ModelEditor } from '@emfkit/edit-ui';
import {
  type Action,
  askForText,
  button,
  counted,
  extensionOf,
  glyph,
  pick,
  Progress,
  showMenu,
} from '@emfkit/edit-ui/internal';
import { type Branch, type MergeOutcome, RepositoryError, type Session } from '@emfkit/repository';
import { listed } from '../shared/names.js';
import { attempt } from '../shared/page.js';
import { goToPlace } from './place.js';

/** Puts the name of the branch in the toolbar, with the actions that switch, make and merge branches. */
export function addBranches(editor: ModelEditor, session: Session, whyReadOnly: () => string | null): void {
  const bench = extensionOf(editor);
  const whyOffline = (): string | null => (session.status === 'online' ? null : 'That needs the server.');
  const actionOf = (label: string, reason: () => string | null, run: () => Promise<void>): Action => ({
    label: `${label}…`,
    glyph: 'branch',
    scope: 'anywhere',
    reason: () => whyOffline() ?? reason(),
    run: () => attempt(editor, `${label}: it has not worked`, run),
  });

  async function pickOther(title: string, confirm: string): Promise<Branch | undefined> {
    const others = (await session.branches()).filter(({ name }) => name !== session.branch);
    if (others.length === 0) return void bench.refuse('There is no other branch.');
    const aside = {
      title: 'State',
      text: ({ revision, start }: Branch) => `At revision ${revision}${start ? `, from ${start.branch}` : ''}`,
    };
    return (
      await pick(bench.host, {
        title,
        confirm,
        aside,
        items: () => others,
        texts: ({ name }) => [name],
        label: ({ name }) => ({ text: name, icon: glyph('branch') }),
      })
    )[0];
  }

  const actions = [
    actionOf(
      'Switch to a branch',
      () => null,
      async () => {
        const branch = await pickOther('Switch to a branch', 'Switch');
        if (branch !== undefined) await session.synced().then(() => goToPlace(branch.name));
      },
    ),
    actionOf(
      'Branch from here',
      () => (session.user.role === 'read' ? whyReadOnly() : null),
      async () => {
        const taken = (await session.branches()).map(({ name }) => name);
        const validate = (name: string): string | null =>
          name === '' ? 'Give it a name.' : taken.includes(name) ? `There is a branch ${name} already.` : null;
        const note = `It starts from ${session.branch} as that is here, and the editor switches to it.`;
        const name = await askForText(bench.host, {
          title: 'New branch',
          label: 'Name',
          value: '',
          note,
          confirm: 'Create',
          validate,
        });
        if (name !== null) goToPlace((await session.createBranch(name)).name);
      },
    ),
    actionOf('Merge a branch into this one', whyReadOnly, async () => {
      const branch = await pickOther(`Merge into ${session.branch}`, 'Merge');
      if (branch === undefined) return;
      const { name } = branch;
      await settling(editor, `Merging ${name}`, [`Keep ${session.branch}`, `Take ${name}`], (prefer) =>
        session.merge(name, { prefer }),
      );
    }),
  ];
  const entries = (): Parameters<typeof showMenu>[2] =>
    actions.map(({ label, reason, run }) => ({ label, reason: reason?.(), run }));
  const attributes = {
    class: 'eui-tool eui-labelled',
    'aria-haspopup': 'menu',
    'aria-label': `Branch ${session.branch}`,
  };
  const chip = button(
    attributes,
    () => showMenu(bench.host, 'Branches', entries(), chip.getBoundingClientRect()),
    glyph('branch'),
    session.branch,
  );
  bench.status.append(chip);
  bench.addActions(actions);
}

/** Makes a merge or a revert. If that has conflicts, it lists them, and asks for which side to settle them. */
export async function settling(
  editor: ModelEditor,
  deed: string,
  [ours, theirs]: readonly [string, string],
  commit: (prefer?: 'ours' | 'theirs') => Promise<MergeOutcome>,
): Promise<void> {
  const run = (prefer?: 'ours' | 'theirs'): Promise<MergeOutcome> =>
    Progress.of(extensionOf(editor).domain).show(deed, () => commit(prefer));
  await attempt(editor, `${deed} has not worked`, async () => {
    const outcome = await run().catch(async (error: unknown) => {
      if (!(error instanceof RepositoryError && error.code === 'conflict')) throw error;
      const message = `${error.message}\n\nChoose the side that settles these. The other changes are made either way.`;
      const answer = await editor.ask({
        title: `${deed}: there are conflicts`,
        message,
        answers: [theirs, ours, 'Cancel'],
      });
      return answer === ours ? run('ours') : answer === theirs ? run('theirs') : null;
    });
    if (outcome === null) return;
    const { files, notes } = outcome;
    const message =
      files.length === 0 ? `${deed} has changed nothing.` : `${deed} has changed ${counted(files.length, 'file')}.`;
    if (notes.length === 0) editor.say(message);
    else editor.showNotice({ message: `${message}\n${listed(notes)}` });
  });
}
