import { ItemProviders } from '@emfkit/edit';
import { customizeForEcore, ModelEditor } from '@emfkit/edit-ui';
import { extensionOf, loaders, Progress } from '@emfkit/edit-ui/internal';
import { connect } from '@emfkit/repository';
import { longWork } from '@emfkit/repository/internal';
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
import { Instances } from './instances.js';
import { isLarge, LazyLoader } from './lazy-loader.js';
import { PLACE } from './place.js';
import { Presence } from './presence.js';
import { Refusals } from './refusals.js';
import { rulesOf } from './rules.js';

/** Builds the editor on a session. */
export async function repositoryPage(parent: HTMLElement): Promise<void> {
  // The edits that an earlier page has left are sent at once, and may be refused before there is an editor.
  const early: unknown[] = [];
  const session = await connect(location.href, {
    branch: PLACE.branch,
    revision: PLACE.revision,
    storage: localStorage,
    providers: customizeForEcore(new ItemProviders()),
    onError: (error) => early.push(error),
  });
  const { domain, models } = session;
  longWork.set(domain, (work) => Progress.of(domain).show('Following the repository', work));
  const isLazy = PLACE.lazy ?? (await isLarge(session));
  if (isLazy) loaders.set(domain, new LazyLoader(session));
  const store = new BranchStore(session, PLACE.revision !== undefined, isLazy);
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
  bench.setTitle('Repository');
  addDiagram(editor);
  // A search would open the files of its rows lazily.
  addInstances(editor, (type) => new Instances(session, type, isLazy ? undefined : () => store.loadAll()));
  bench.addPanel(new HistoryPanel(editor, session), { label: 'Show the history', keys: ['Mod+Shift+H'] });
  new Presence(editor, session, store);
  addBranches(editor, session, () => store.readOnlyReason);
  showConnection(editor, session);
  keepTitle(editor, session.branch, () => editor.isDirty);
  await sidebar.openFirst();

  const { report } = new Refusals(editor, session);
  domain.onError = report;
  early.forEach(report);
}
