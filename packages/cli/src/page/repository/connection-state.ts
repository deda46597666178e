import type { ModelEditor } from '@emfkit/edit-ui';
import { element, extensionOf, setText } from '@emfkit/edit-ui/internal';
import type { Session } from '@emfkit/repository';
import { goToPlace, PLACE } from './place.js';

/** Shows whether the session is connected, and whether the repository has all its edits. Until it has, the editor is dirty. */
export function showConnection(editor: ModelEditor, session: Session): void {
  const bench = extensionOf(editor);
  const { commandStack } = session.domain;
  const chip = bench.status.appendChild(element('span', { class: 'connection', role: 'status' }));
  let edits = 0;
  let dismiss = (): void => {};

  function draw(): void {
    const { status, user, revision } = session;
    const online = PLACE.revision !== undefined ? `Revision ${revision}` : editor.isDirty ? 'Sending' : 'Connected';
    setText(
      chip,
      { online, offline: editor.isDirty ? 'Offline, edits wait' : 'Offline', closed: 'Disconnected' }[status],
    );
    chip.dataset.status = status;
    chip.title = `${user.name}, with the role ${user.role}, at revision ${revision}`;
  }

  commandStack.observe(({ kind }) => {
    if (kind === 'save') return;
    const mine = ++edits;
    session.synced().then(
      () => mine === edits && commandStack.markSaved(),
      () => {},
    );
  });
  session.observe((event) => {
    if (event.kind === 'status') {
      dismiss();
      if (session.status === 'offline')
        dismiss = editor.showNotice({
          message:
            'The server cannot be reached. Go on editing: your edits are kept in this browser, and are sent once it is back.',
        });
      if (session.status === 'closed')
        editor.showNotice({
          message: 'The session has ended, and the models are read-only.',
          action: { label: 'Connect again', run: () => location.reload() },
        });
    }
    bench.update();
  });
  editor.observe(draw);
  draw();
  bench.addActions([
    {
      label: 'Wait until all is stored',
      keys: ['Mod+S'],
      scope: 'anywhere',
      reason: () => (session.status === 'online' ? null : 'Each edit is sent by itself, once the server is back.'),
      run: () =>
        session.synced().then(
          () => editor.say(`Each edit is stored by itself. This is revision ${session.revision}.`),
          () => {},
        ),
    },
  ]);
  if (PLACE.revision === undefined) return;
  const action = { label: 'Back to the present', run: () => goToPlace(session.branch) };
  editor.showNotice({
    message: `This is ${session.branch} as it was at revision ${session.revision}. It is read-only.`,
    action,
  });
}
