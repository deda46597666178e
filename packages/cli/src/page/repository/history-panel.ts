import { isEObject } from '@emfkit/ecore';
import type { ModelEditor } from '@emfkit/edit-ui';
import {
  button,
  element,
  type Extension,
  extensionOf,
  fill,
  FlatList,
  loaders,
  type Panel,
  Progress,
  setText,
} from '@emfkit/edit-ui/internal';
import type { Commit, Session } from '@emfkit/repository';
import { showComparison } from '../shared/comparison.js';
import { describeError } from '../shared/names.js';
import { attempt } from '../shared/page.js';
import { changesOfCommit } from './commit-changes.js';
import { goToPlace } from './place.js';
import { settling } from './settling.js';

const PAGE = 100;

/** The commits of the branch, or those of the selected object. Opening one shows what it changed, and can revert it. */
export class HistoryPanel implements Panel {
  readonly title = 'History';
  readonly element = element('div', { class: 'eui-panel' });
  readonly #bench: Extension;
  readonly #only = element('input', { type: 'checkbox' });
  readonly #note = element('p', { class: 'eui-dim eui-text', role: 'status' });
  readonly #older = button(
    { class: 'eui-link', hidden: true },
    () => void this.#fetch(this.#commits),
    'Show older commits',
  );
  readonly #list: FlatList<Commit>;
  #commits: readonly Commit[] = [];
  /** What the list is of: a revision, and a key or none. */
  #shown = '';

  constructor(
    private readonly editor: ModelEditor,
    private readonly session: Session,
  ) {
    this.#bench = extensionOf(editor);
    this.#only.addEventListener('change', () => this.update());
    const label = element('label', { class: 'eui-line' }, this.#only, 'Only of the selected object');
    fill(this.element, element('div', { class: 'panel-bar' }, this.#note, this.#older, label));
    const times = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    this.#list = new FlatList<Commit>(this.element, {
      name: 'Commits',
      empty: 'There are no commits.',
      columns: [
        { title: 'Revision', width: 100, label: ({ revision }) => String(revision) },
        { title: 'Change', label: ({ label }) => label },
        { title: 'By', width: 140, label: ({ author }) => author },
        { title: 'When', width: 190, label: ({ time }) => times.format(new Date(time)) },
        { title: 'Files', label: ({ files }) => files.join(', ') },
      ],
      onOpen: (commit) => void this.#open(commit),
    });
  }

  update(): void {
    const { session } = this;
    const shown = `${session.revision} ${this.#key} ${session.status}`;
    if (shown === this.#shown || session.status !== 'online') return;
    this.#shown = shown;
    void this.#fetch([]);
  }

  focus(): void {
    this.#list.viewer.focus();
  }

  dispose(): void {
    this.#list.viewer.dispose();
  }

  /** Null if the object has no key yet, and so no history. */
  get #key(): string | null | undefined {
    if (!this.#only.checked) return undefined;
    const selected = this.session.domain.providers.unwrap(this.#bench.tree.selection.at(0));
    return (isEObject(selected) && this.session.keyOf(selected)) || null;
  }

  /** Lists the commits that come before some. Rows that stay keep their identity, and with it the selection. */
  async #fetch(newer: readonly Commit[]): Promise<void> {
    const [shown, object] = [this.#shown, this.#key];
    try {
      const limit = newer.length > 0 ? PAGE : Math.min(1000, Math.max(PAGE, this.#commits.length));
      const page = object === null ? [] : await this.session.log({ object, before: newer.at(-1)?.revision, limit });
      if (shown !== this.#shown) return;
      const known = new Map(this.#commits.map((commit) => [commit.revision, commit]));
      this.#list.show((this.#commits = [...newer, ...page.map((commit) => known.get(commit.revision) ?? commit)]));
      this.#older.hidden = page.length < limit;
      setText(this.#note, 'Open a commit to see its changes, or to revert it.');
    } catch (error) {
      setText(this.#note, describeError(error));
    }
  }

  #open(commit: Commit): Promise<void> {
    const { editor, session } = this;
    const { revision, label, author } = commit;
    return attempt(editor, `Revision ${revision} cannot be shown`, async () => {
      const changes = await Progress.of(session.domain).show('Reading the commit', () =>
        changesOfCommit(session, commit, loaders.has(session.domain)),
      );
      const answer = await showComparison(this.#bench.host, {
        title: `Revision ${revision}: ${label}`,
        message: `By ${author}, ${new Date(commit.time).toLocaleString()}`,
        sides: ['Before', 'After'],
        changes,
        answers: ['Open this revision', 'Revert', 'Close'],
        onOpen: this.#bench.goTo,
      });
      if (answer === 'Open this revision') goToPlace(session.branch, revision);
      if (answer === 'Revert') await settling(editor, session, { revision });
    });
  }
}
