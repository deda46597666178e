import type { ModelEditor } from '@emfkit/edit-ui';
import { type Action, askForText, button, extensionOf, glyph, pick, showMenu } from '@emfkit/edit-ui/internal';
import type { Branch, Session } from '@emfkit/repository';
import { attempt } from '../shared/page.js';
import { goToPlace } from './place.js';
import { settling } from './settling.js';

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
      await settling(editor, session, { branch: name });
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
