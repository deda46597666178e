/** The page of `emfkit edit`. The model lives here; the server has only its files. */
import { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';
import { ItemProviders } from '@emfkit/edit';
import { customizeForEcore, ModelEditor } from '@emfkit/edit-ui';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { Checks } from './checks.js';
import { Connection } from './connection.js';
import { DiskChanges } from './disk-changes.js';
import { loadModels } from './loading.js';
import { describeError, fileNameOf } from './names.js';
import { oclConsole } from './ocl-console.js';

const splash = document.querySelector('.splash') as HTMLElement;

start(document.querySelector('main') as HTMLElement).catch((error: unknown) => {
  splash.textContent = `The model cannot be opened.\n\n${describeError(error)}\n\nMend the file, and reload this page.`;
});

async function start(parent: HTMLElement): Promise<void> {
  const connection = new Connection();
  const session = await connection.session();
  const models = await loadModels(session, connection);
  const resource = models.getResource(URI.parse(session.main)) as Resource;
  models.resources.move(models.resources.indexOf(resource), 0);
  const domain = new TransactionalEditingDomain(models, {
    providers: customizeForEcore(new ItemProviders()),
    isReadOnly: (each) => !connection.isWritable(models.uriMap.normalize(each.uri)) || isOutdated(each),
  });
  const checks = new Checks(domain, session, connection);
  await checks.readRules();

  const editor: ModelEditor = new ModelEditor(parent, {
    domain,
    problems: checks,
    console: oclConsole(models, checks, session.budget),
    save: () => disk.saving.saveAll(),
    keyTarget: window,
  });
  const disk = new DiskChanges(domain, editor, connection, session.lenient);
  disk.workspace.observe(({ outcome }) => void (outcome === 'reloaded' && checks.readRules()));
  connection.onChanged = (uri) => void (checks.dependsOn(uri) && checks.readRules());
  warnWhileUnreachable(connection, editor);

  const showTitle = (): void =>
    void (document.title = `${editor.isDirty ? '● ' : ''}${fileNameOf(resource.uri)} – emfkit`);
  editor.observe(showTitle);
  showTitle();
  splash.remove();
  editor.focus();
}

/** Whether a model's metamodel was reloaded, and the model could not be read against the new one. */
function isOutdated({ contents }: Resource): boolean {
  return contents.at(0)?.eClass().eIsProxy() ?? false;
}

function warnWhileUnreachable(connection: Connection, editor: ModelEditor): void {
  let dismiss: (() => void) | null = null;
  connection.onReachable = (isReachable) => {
    const message = 'The command emfkit edit has stopped. Saving can only offer your version as a download.';
    if (isReachable) dismiss?.();
    dismiss = isReachable ? null : (dismiss ?? editor.showNotice({ message }));
  };
}
