import type { DynamicEObject } from '@emfkit/ecore';
import { ItemProviders } from '@emfkit/edit';
import { customizeForEcore, ModelEditor } from '@emfkit/edit-ui';
import { extensionOf } from '@emfkit/edit-ui/internal';
import { connect } from '@emfkit/repository';
import { addDiagram } from '../diagram/diagram-panel.js';
import { Checks } from '../shared/checks.js';
import { addInstances } from '../shared/instances-panel.js';
import { oclConsole } from '../shared/ocl-console.js';
import type { OpenFiles } from '../shared/open-files.js';
import { keepTitle } from '../shared/page.js';
import { addFiles } from '../shared/workbench.js';
import { BranchStore } from './branch-store.js';
import { addBranches } from './branches.js';
import { showConnection } from './connection-state.js';
import { HistoryPanel } from './history-panel.js';
import { PLACE } from './place.js';
import { Presence } from './presence.js';
import { Refusals } from './refusals.js';
import { rulesOf } from './rules.js';

/** Builds the editor on a session. */
export async function repositoryPage(parent: HTMLElement): Promise<void> {
  // The edits that an earlier page has left are sent at once, and may be refused before there is an editor.
  const early: unknown[] = [];
  const session = await connect(location.href, {
    ...PLACE,
    storage: localStorage,
    providers: customizeForEcore(new ItemProviders()),
    onError: (error) => early.push(error),
  });
  const { domain, models } = session;
  const store = new BranchStore(session, PLACE.revision !== undefined);
  const rules = await rulesOf(session);
  if (rules.rules().length > 0) for (const path of session.files) if (/\.ecore$/i.test(path)) await store.load(path);
  let files: OpenFiles | null = null;
  const checks = new Checks(domain, { ...rules, isChecked: (resource) => files?.isChecked(resource) ?? false });
  await checks.readRules();

  const editor = new ModelEditor(parent, {
    domain,
    problems: checks,
    console: oclConsole(models, checks),
    keyTarget: window,
  });
  const bench = extensionOf(editor);
  const sidebar = addFiles(editor, store, checks, 'repository');
  files = sidebar.files;
  const reach = async (key: string, file: string | undefined): Promise<DynamicEObject | null> => {
    if (file !== undefined && session.files.includes(file)) await store.load(file);
    return session.objectWith(key);
  };
  bench.setTitle('Repository');
  addDiagram(editor);
  addInstances(editor);
  bench.addPanel(new HistoryPanel(editor, session), { label: 'Show the history', keys: ['Mod+Shift+H'] });
  new Presence(editor, session, reach);
  addBranches(editor, session, () => store.readOnlyReason);
  showConnection(editor, session);
  keepTitle(editor, session.branch, () => editor.isDirty);
  await sidebar.openFirst();

  const { report } = new Refusals(editor, session, () => Promise.resolve());
  domain.onError = report;
  early.forEach(report);
}
