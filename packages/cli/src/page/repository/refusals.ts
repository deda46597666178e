import { type EStructuralFeature, isReference } from '@emfkit/ecore';
import { codecOf } from '@emfkit/ecore/internal';
import type { Patch, PatchValue } from '@emfkit/ecore-change';
import { CompoundCommand, SetCommand } from '@emfkit/edit';
import type { ModelEditor } from '@emfkit/edit-ui';
import { extensionOf, perform } from '@emfkit/edit-ui/internal';
import { RepositoryError, type Session } from '@emfkit/repository';
import { Turns } from '../../server/turns.js';
import { type Change, type Clash, valueText } from '../shared/changes.js';
import { showComparison } from '../shared/comparison.js';
import { describeError } from '../shared/names.js';
import { PatchReader, type PatchRow } from './patch-changes.js';

/** A value of a refused edit that could be set again. */
interface Retry {
  readonly row: PatchRow;
  readonly value: unknown;
  side: 'ours' | 'theirs' | null;
}

/** Shows each edit that the repository has refused, beside what it has instead, one after the other. */
export class Refusals {
  readonly #turns = new Turns();

  constructor(
    private readonly editor: ModelEditor,
    private readonly session: Session,
  ) {}

  readonly report = (error: unknown): void => {
    if (error instanceof RepositoryError && error.patch !== null) {
      const { patch } = error;
      return void this.#turns
        .take(() => this.#show(error, patch))
        .catch(() => this.editor.showNotice({ message: error.message }));
    }
    this.editor.showNotice({ message: describeError(error) });
    if (!(error instanceof RepositoryError)) console.error(error);
  };

  async #show({ message, code }: RepositoryError, patch: Patch): Promise<void> {
    const { session } = this;
    const { domain } = session;
    const { providers } = domain;
    if (session.status === 'online') await session.synced();
    const reader = new PatchReader(patch, providers, (key) => session.objectWith(key));
    const withPresent = (row: PatchRow): Change => {
      const { owner, feature, key } = row;
      const present =
        owner && feature
          ? feature.many
            ? ''
            : valueText(providers, feature, owner.eGet(feature))
          : key === undefined
            ? ''
            : '− deleted';
      return { ...row, values: [...row.values, present], subject: owner };
    };
    const rows = reader.rows;
    // Showing what the repository has may take objects that are not loaded.
    await session.read(() =>
      rows.forEach(({ owner, feature }) => feature?.many === false && providers.text(owner?.eGet(feature) ?? null)),
    );
    const retries = rows.flatMap((row): Retry | [] => {
      const { change, owner, feature } = row;
      const value =
        code === 'conflict' && change.kind === 'set' && owner && feature
          ? this.#valueOf(reader, feature, change.after)
          : undefined;
      return value === undefined ? [] : { row, value, side: null };
    });
    const clashes = retries.map((retry): Clash => ({
      ...withPresent(retry.row),
      get settled() {
        return retry.side;
      },
      settle: (side) => (retry.side = side),
    }));
    const { host, goTo, refuse } = extensionOf(this.editor);
    const answer = await showComparison(host, {
      title: 'Your edit was refused',
      message: `${message}\nIt has been taken back.`,
      sides: ['Before', 'Mine', 'In the repository'],
      changes: rows.filter((row) => !retries.some((retry) => retry.row === row)).map(withPresent),
      clashes,
      answers: retries.length > 0 ? ['Close', 'Apply'] : ['Close'],
      onOpen: goTo,
    });
    const commands = retries
      .filter(({ side }) => answer === 'Apply' && side === 'ours')
      .map(({ row, value }) => SetCommand.create(domain, row.owner, row.feature, value));
    const failure =
      commands.length === 0 ? null : await perform(domain, new CompoundCommand(commands[0].label, commands));
    if (failure !== null) refuse(failure);
  }

  /** What to set a feature to, in order to give it a value of a patch. Undefined if that is not to be had any more. */
  #valueOf(reader: PatchReader, feature: EStructuralFeature, value: PatchValue | readonly [] | undefined): unknown {
    if (feature.many || (isReference(feature) && feature.containment)) return undefined;
    if (value === undefined || value === null) return value === null ? null : SetCommand.UNSET;
    if (typeof value === 'number') return reader.objectAt(value) ?? undefined;
    if (typeof value === 'string') return feature.eType ? codecOf(feature.eType).parse(value) : undefined;
    return 'key' in value ? this.session.objectWith(value.key)?.eGet('name') : undefined;
  }
}
