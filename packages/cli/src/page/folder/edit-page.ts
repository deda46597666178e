import { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';
import { ItemProviders } from '@emfkit/edit';
import { customizeForEcore, ModelEditor } from '@emfkit/edit-ui';
import { counted, extensionOf } from '@emfkit/edit-ui/internal';
import type { OpenedProject } from '@emfkit/project/internal';
import { TransactionalEditingDomain } from '@emfkit/transaction';
import { isLaterDraft } from '../../server/protocol.js';
import { addDiagram } from '../diagram/diagram-panel.js';
import { Checks } from '../shared/checks.js';
import { addInstances } from '../shared/instances-panel.js';
import { describeError, fileNameOf } from '../shared/names.js';
import { oclConsole } from '../shared/ocl-console.js';
import type { OpenFiles } from '../shared/open-files.js';
import { attempt, download, keepTitle } from '../shared/page.js';
import { addFiles } from '../shared/workbench.js';
import type { Connection } from './connection.js';
import type { Desk } from './desk.js';
import type { Disk } from './disk.js';
import { DiskChanges } from './disk-changes.js';
import { type DraftFile, readDraft } from './draft-format.js';
import { Drafts, restoreDraft } from './drafts.js';
import { FolderStore } from './folder-store.js';
import { followingList } from './listing.js';
import { LossGuard } from './loss-guard.js';
import { Merging } from './merging.js';
import { Origins } from './origins.js';
import { Saving } from './saving.js';

/** Builds the editor on a folder or a file. */
export async function editPage(parent: HTMLElement, connection: Connection, disk: Disk): Promise<void> {
  const { kind, main, budget } = disk.session;
  const draft = await connection.adoptDraft();
  let [restored, fault]: [DraftFile[], unknown] = [[], null];
  const project = await (async () => openProject(disk, (restored = readDraft(draft.bytes))))().catch(
    (error: unknown) => {
      [restored, fault] = [[], error];
      return openProject(disk, []);
    },
  );

  const { models } = project;
  const domain = new TransactionalEditingDomain(models, {
    providers: customizeForEcore(new ItemProviders()),
    isReadOnly: (each) => project.catalog.pathOf(each.uri) === null || disk.isReadOnly(each.uri) || isUnread(each),
  });
  let files: OpenFiles | null = null;
  const checks = new Checks(domain, {
    budget,
    rules: () => [...disk.session.rules.map((uri) => URI.parse(uri)), ...project.rules],
    isChecked: (resource) => files?.isChecked(resource) ?? resource.uri.toString() === main,
    problems: () => project.problems,
  });
  await checks.readRules();

  const editor: ModelEditor = new ModelEditor(parent, {
    domain,
    problems: checks,
    console: oclConsole(models, checks, budget),
    save: () => guard.settled.then(() => saving.save()),
    keyTarget: window,
  });
  const desk: Desk = { connection, disk, project, domain, editor, origins: new Origins(domain) };
  const bench = extensionOf(editor);
  const guard = new LossGuard(desk);
  const merging = new Merging(desk, guard);
  const changes = new DiskChanges(desk, merging);
  const saving = new Saving(desk, changes, merging);
  const drafts = new Drafts(
    desk,
    { baseOf: (each) => merging.baseOf(each), settled: () => guard.settled },
    restored.length > 0,
  );
  merging.onRebased = () => drafts.schedule();
  changes.workspace.observe(({ outcome }) => void (outcome === 'reloaded' && checks.readRules()));

  const name = kind === 'folder' ? URI.decode(main.split('/').at(-2) ?? '') : fileNameOf(URI.parse(main));
  const store = kind === 'folder' ? new FolderStore(desk) : null;
  const sidebar = store && addFiles(editor, store, checks, main);
  files = sidebar?.files ?? null;
  store?.observe(() => drafts.schedule());
  store?.observe(() => void checks.readRules());
  bench.setTitle(name);
  bench.addActions([
    {
      label: 'What a save would change…',
      glyph: 'changes',
      keys: ['Mod+Shift+S'],
      scope: 'anywhere',
      run: () => saving.review(),
    },
    {
      label: 'Discard the unsaved edits…',
      scope: 'anywhere',
      reason: () => (editor.isDirty ? null : 'There are none.'),
      run: () => discard(desk, drafts),
    },
  ]);
  addDiagram(editor);
  addInstances(editor);
  keepTitle(editor, name, () => editor.isDirty);
  follow(
    desk,
    changes,
    checks,
    followingList(desk, () => store?.tell()),
  );

  if (fault !== null) {
    const action = {
      label: 'Download them',
      run: () => download('unsaved-edits.draft', draft.bytes as Uint8Array<ArrayBuffer>),
    };
    const fate = isLaterDraft(draft.bytes) ? '' : ', and your next edit replaces them';
    editor.showNotice({
      message: `There are unsaved edits that cannot be restored${fate}. ${describeError(fault)}`,
      action,
    });
  }
  if (restored.length > 0) announceDraft(desk, drafts, restored.length, draft.others);
  bench.update();
  if (sidebar) await sidebar.openFirst();
  else editor.focus();
  if (restored.length > 0) void changes.refresh();
}

/** Opens the project as a draft has it, with what has to be loaded at the start. */
async function openProject(disk: Disk, draft: readonly DraftFile[]): Promise<OpenedProject> {
  const { kind, main, models, rules } = disk.session;
  const overlay = new Map(draft.map(({ uri, content }) => [uri, content]));
  const project = await disk.openEdited(overlay);
  if (kind === 'file') {
    for (const { uri, readOnly } of models)
      if (!readOnly || disk.session.metamodels.includes(uri)) await project.load(uri);
    const { resources } = project.models;
    resources.move(resources.indexOf(await project.load(main)), 0);
  } else if (rules.length + project.rules.length > 0) {
    // Rules may name any package of the project.
    for (const { uri } of models) if (/\.ecore$/i.test(uri)) await project.load(uri);
  }
  await restoreDraft(draft, project, disk);
  overlay.clear();
  return project;
}

/** Whether a file is no model at all, or its metamodel was reloaded and it could not be read against the new one. */
function isUnread({ contents, errors }: Resource): boolean {
  return contents.at(0)?.eClass().eIsProxy() ?? errors.length > 0;
}

function follow({ connection, editor }: Desk, changes: DiskChanges, checks: Checks, followList: () => void): void {
  let dismiss: (() => void) | null = null;
  let dismissSettings = (): void => {};
  connection.onNews = ({ uri: text, isOfList }) => {
    const uri = URI.parse(text);
    if (isOfList) followList();
    if (checks.dependsOn(uri)) void checks.readRules();
    changes.tell(uri);
    if (uri.lastSegment !== 'emfkit.json') return;
    dismissSettings();
    dismissSettings = editor.showNotice({
      message: 'emfkit.json has changed. Reload the page to use it.',
      action: { label: 'Reload', run: () => location.reload() },
    });
  };
  connection.onReachable = (isReachable) => {
    const message =
      'The command emfkit edit has stopped. Start it again and open its new address: the edits that were kept come back there.';
    if (isReachable) {
      dismiss?.();
      followList();
      void changes.refresh();
    }
    dismiss = isReachable ? null : (dismiss ?? editor.showNotice({ message }));
  };
}

function announceDraft(desk: Desk, drafts: Drafts, count: number, others: number): void {
  const { editor, domain } = desk;
  editor.markDirty();
  const more =
    others > 0 ? ` Those of ${counted(others, 'other tab')} come back when you open this address again.` : '';
  const action = { label: 'Discard them', run: () => void discard(desk, drafts) };
  const dismiss = editor.showNotice({
    message: `Your unsaved edits of ${counted(count, 'file')} are back.${more}`,
    action,
  });
  domain.commandStack.observe(({ kind }) => kind === 'save' && dismiss());
}

async function discard({ editor, domain }: Desk, drafts: Drafts): Promise<void> {
  const question = { title: 'Discard the unsaved edits?', message: 'The files are read again as they are on disk.' };
  if ((await editor.ask({ ...question, answers: ['Discard', 'Cancel'] })) !== 'Discard') return;
  await attempt(editor, 'The edits were not discarded', async () => {
    await drafts.discard();
    domain.commandStack.markSaved();
    location.reload();
  });
}
