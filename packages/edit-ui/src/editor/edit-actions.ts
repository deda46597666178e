import { isEObject, Resource } from '@emfkit/ecore';
import {
  AddCommand,
  type Command,
  CompoundCommand,
  CopyCommand,
  CopyToClipboardCommand,
  CutCommand,
  DeleteCommand,
  FunctionCommand,
  MoveCommand,
  PasteCommand,
  RefusedCommand,
} from '@emfkit/edit';
import { messageOf, perform } from '../model/commands.js';
import { fileHosts, loadReferrersOf } from '../model/file-host.js';
import { areFew, besideOf, counted, isPresent, itemFor, listPlaceOf, outermost } from '../model/items.js';
import { loaders, whenLoaded } from '../model/loader.js';
import { lostByCopying, referencesInto } from '../model/lost-references.js';
import { Progress, QUICK } from '../model/progress.js';
import { dropCommand, nameProperty } from '../tree/tree-editing.js';
import type { Action } from './action.js';
import { SharedClipboard, systemText } from './shared-clipboard.js';
import type { Workbench } from './workbench.js';

/** With more characters than this, a clipping takes a while to paste even into a small model. */
const LONG_CLIPPING = 500_000;

/** The actions that change what is selected, or take a change back. */
export class EditActions {
  readonly undo = this.#travel('undo', ['Mod+Z']);
  readonly redo = this.#travel('redo', ['Mod+Shift+Z', 'Mod+Y']);
  readonly moveUp = this.#move('up');
  readonly moveDown = this.#move('down');

  readonly rename: Action = {
    label: 'Rename',
    glyph: 'rename',
    keys: ['F2'],
    scope: 'tree',
    reason: () =>
      this.#whyNotEdit() ??
      (nameProperty(this.bench.domain, this.#selection[0]) === null ? 'It has no name that fits on a line.' : null),
    run: () => this.bench.tree.viewer.edit(this.#selection[0]),
  };

  readonly cut: Action = {
    label: 'Cut',
    glyph: 'cut',
    keys: ['Mod+X'],
    scope: 'tree',
    reason: () => this.#whyNotEdit(),
    run: () =>
      this.#slowly(
        'Cut',
        async () => {
          const { domain, report } = this.bench;
          const tops = this.#tops;
          await loadReferrersOf(domain, tops);
          const [loose, lost] = await whenLoaded(domain, () => [
            referencesInto(domain, tops),
            lostByCopying(domain.providers, tops),
          ]);
          if (!(await this.#remove(() => CutCommand.create(domain, tops)))) return;
          this.#clipboard.offer(lost, true);
          report(`Until you paste, ${counted(loose.length, 'reference leads', 'references lead')} nowhere`, loose);
        },
        () => this.#isSmallRemoval(),
      ),
  };

  readonly copy: Action = {
    label: 'Copy',
    glyph: 'copy',
    keys: ['Mod+C'],
    scope: 'tree',
    reason: () => this.#whyNotTake(),
    run: () =>
      this.#slowly('Copy', async () => {
        const { domain, refuse } = this.bench;
        const tops = this.#tops;
        const lost = await whenLoaded(domain, () => lostByCopying(domain.providers, tops));
        // Copying is no edit, and must not cost the steps that could be redone.
        const failure = await perform(domain, CopyToClipboardCommand.create(domain, tops), { noUndo: true });
        if (failure !== null) refuse(failure);
        else this.#clipboard.offer(lost, false);
      }),
  };

  readonly paste: Action = {
    label: 'Paste',
    glyph: 'paste',
    keys: ['Mod+V'],
    scope: 'tree',
    reason: () =>
      this.#selection.length === 0
        ? 'Select where to paste.'
        : this.bench.domain.readOnlyReason(this.bench.domain.providers.unwrap(this.#selection[0])),
    run: () => this.#paste(this.#clipboard.hasStayed ? '' : systemText(false)),
    runByBrowser: () => this.#paste(systemText(true)),
  };

  readonly duplicate: Action = {
    label: 'Duplicate',
    keys: ['Mod+D'],
    scope: 'tree',
    reason: () => {
      const isAlone = (item: unknown): boolean => isEObject(item) && item.eContainmentFeature()?.many === false;
      return this.#whyNotEdit() ?? (this.#tops.some(isAlone) ? 'Its place has room for only one.' : null);
    },
    run: () =>
      this.#slowly('Duplicate', async () => {
        const { domain } = this.bench;
        const lost = await whenLoaded(domain, () => lostByCopying(domain.providers, this.#tops));
        if (await this.#run(() => this.#duplicateCommand()))
          this.bench.report(`The copy lacks ${counted(lost.length, 'reference')}`, lost);
      }),
  };

  readonly delete: Action = {
    label: 'Delete',
    glyph: 'delete',
    keys: ['Delete', 'Mod+Backspace'],
    scope: 'tree',
    reason: () => this.#whyNotEdit(),
    run: () =>
      this.#slowly(
        'Delete',
        async () => {
          const { domain, report } = this.bench;
          const tops = this.#tops;
          await loadReferrersOf(domain, tops);
          const lost = await whenLoaded(domain, () => referencesInto(domain, tops));
          if (await this.#remove(() => DeleteCommand.create(domain, tops)))
            report(`Deleting also removed ${counted(lost.length, 'reference')}`, lost);
        },
        () => this.#isSmallRemoval(),
      ),
  };

  readonly #clipboard: SharedClipboard;
  /** The commands that were quick, and so are as quick to undo. */
  readonly #quick = new WeakSet<Command>();

  constructor(private readonly bench: Workbench) {
    this.#clipboard = new SharedClipboard(bench.domain);
  }

  get #selection(): readonly unknown[] {
    return this.bench.tree.selection;
  }

  get #tops(): unknown[] {
    return outermost(this.bench.domain.providers, this.#selection);
  }

  #whyNotTake(): string | null {
    if (this.#selection.length === 0) return 'Nothing is selected.';
    return this.#selection.some((item) => item instanceof Resource) ? 'That cannot be done to a file.' : null;
  }

  #whyNotEdit(): string | null {
    const { domain } = this.bench;
    return this.#whyNotTake() ?? domain.readOnlyReason(domain.providers.unwrap(this.#selection[0]));
  }

  /** By default the work is small if what is selected is. */
  #slowly(label: string, work: () => Promise<unknown>, isSmall = () => areFew(this.#selection)): Promise<unknown> {
    const { domain, refuse } = this.bench;
    const noting = async (): Promise<void> => {
      const [start, before] = [performance.now(), domain.commandStack.undoCommand];
      await work();
      const { undoCommand } = domain.commandStack;
      const isNew = undoCommand !== null && undoCommand !== before && label !== 'Undo';
      if (isNew && performance.now() - start < QUICK) this.#quick.add(undoCommand);
    };
    return Progress.of(domain)
      .ifSlow(label, isSmall, noting)
      .catch((error: unknown) => refuse(messageOf(error)));
  }

  #isSmallRemoval(): boolean {
    return areFew(this.#selection, (object) => this.bench.domain.crossReferences.referencesTo(object).length);
  }

  async #paste(arriving: string | Promise<string>): Promise<void> {
    const { domain, refuse, report } = this.bench;
    const text = await arriving;
    const work = async (): Promise<void> => {
      if (this.#clipboard.isForeign(text)) await fileHosts.get(domain)?.prepare('objects');
      const refusal = this.paste.reason?.() ?? (await whenLoaded(domain, () => this.#clipboard.receive(text)));
      if (refusal !== null) return refuse(refusal);
      if (!(await this.#run(() => this.#pasteCommand()))) return;
      const lost = this.#clipboard.takeLost();
      report(`Pasting dropped ${counted(lost.length, 'reference')}`, lost);
    };
    await (text.length > LONG_CLIPPING
      ? Progress.of(domain).show('Paste', work)
      : this.#slowly('Paste', work, () => false));
  }

  /** Into the selected item, or else after it. */
  #pasteCommand(): Command {
    const { domain } = this.bench;
    const [target] = this.#selection;
    const into = PasteCommand.create(domain, target);
    const parent = domain.providers.parent(target);
    if (into.canExecute || target instanceof Resource || parent instanceof Resource) return into;
    const place = listPlaceOf(target);
    const next = place && PasteCommand.create(domain, parent, place.feature, place.index + 1);
    if (next?.canExecute) return next;
    const index = domain.providers.children(parent).indexOf(target);
    const beside = [index + 1, undefined].map((at) => PasteCommand.create(domain, parent, null, at));
    return beside.find(({ canExecute }) => canExecute) ?? into;
  }

  /** The copies from one list go into it together, after the last of their originals. */
  #duplicateCommand(): Command {
    const { domain } = this.bench;
    const { providers } = domain;
    return new FunctionCommand('Duplicate', (context) => {
      const originals = this.#tops;
      const copy = CopyCommand.create(domain, originals);
      context.run(copy);
      const groups = new Map<unknown, { last: unknown; copies: unknown[] }>();
      originals.forEach((last, n) => {
        const key = listPlaceOf(last)?.list ?? last;
        const copies = groups.get(key)?.copies ?? [];
        copies.push(copy.result[n]);
        groups.set(key, { last, copies });
      });
      return [...groups.values()].flatMap(({ last, copies }) => {
        const [parent, place] = [providers.parent(last), listPlaceOf(last)];
        const index = place?.index ?? providers.children(parent).indexOf(last);
        const add = AddCommand.create(domain, parent, place?.feature ?? null, copies, index + 1);
        context.run(add);
        return add.affected;
      });
    });
  }

  #move(direction: 'up' | 'down'): Action {
    const command = (): Command => {
      const { domain } = this.bench;
      const elements = this.#tops;
      const [edge, step, position] = direction === 'up' ? ([0, -1, 'before'] as const) : ([-1, 1, 'after'] as const);
      // Within its list, one object moves without a look at all its siblings.
      const place = elements.length === 1 ? listPlaceOf(elements[0]) : null;
      if (place !== null && place.index + step >= 0 && place.index + step < place.list.length)
        return new CompoundCommand('Move', [
          MoveCommand.create(
            domain,
            domain.providers.parent(elements[0]),
            place.feature,
            elements[0],
            place.index + step,
          ),
        ]);
      const target = besideOf(domain.providers, elements.at(edge), step);
      const drop = target === undefined ? null : dropCommand(domain, { elements, target, position, operation: 'move' });
      return drop === null
        ? new RefusedCommand('Move', `It cannot go further ${direction}.`)
        : new CompoundCommand('Move', [drop]);
    };
    return {
      label: `Move ${direction}`,
      glyph: direction,
      keys: [direction === 'up' ? 'Alt+ArrowUp' : 'Alt+ArrowDown'],
      scope: 'tree',
      reason: () => this.#whyNotEdit() ?? command().reason,
      run: () => this.#slowly('Move', () => this.#run(command)),
    };
  }

  #travel(direction: 'undo' | 'redo', keys: readonly string[]): Action {
    const label = direction === 'undo' ? 'Undo' : 'Redo';
    const next = (): Command | null => this.bench.domain.commandStack[`${direction}Command`];
    return {
      label,
      detailed: () => `${label} ${next()?.label ?? ''}`.trim(),
      glyph: direction,
      keys,
      scope: 'text',
      reason: () => (this.bench.domain.commandStack[`can${label}`] ? null : `There is nothing to ${direction}.`),
      run: () =>
        this.#slowly(
          label,
          async () => {
            const { domain } = this.bench;
            const { commandStack } = domain;
            const { result = [], affected = [] } = next() ?? {};
            const fallbacks = await whenLoaded(domain, () => this.#fallbacksFor(affected));
            const travel = loaders.has(domain)
              ? whenLoaded(domain, () => commandStack[direction]())
              : commandStack[`${direction}Async`]();
            if (await travel) this.#selectFirstOf(result, affected, ...fallbacks);
          },
          () => this.#quick.has(next() as Command),
        ),
    };
  }

  /** The selection goes on to the next sibling, so that one can delete again. */
  async #remove(make: () => Command): Promise<boolean> {
    return this.#run(make, ...(await whenLoaded(this.bench.domain, () => this.#fallbacksFor(this.#tops))));
  }

  /** What to select in place of some items if they go, in order of preference. */
  #fallbacksFor(items: readonly unknown[]): unknown[][] {
    const { providers } = this.bench.domain;
    if (items.length === 0) return [];
    return [[besideOf(providers, items.at(-1), 1)], [besideOf(providers, items[0], -1)], [providers.parent(items[0])]];
  }

  async #run(make: () => Command, ...preferred: (readonly unknown[])[]): Promise<boolean> {
    let command!: Command;
    const failure = await perform(this.bench.domain, () => (command = make()));
    if (failure === null) this.#selectFirstOf(...preferred, command.affected);
    else this.bench.refuse(failure);
    return failure === null;
  }

  /** Selects the first of some groups that has items in the model. */
  #selectFirstOf(...groups: (readonly unknown[])[]): void {
    const { domain, tree } = this.bench;
    const present = (group: readonly unknown[]): unknown[] =>
      group.map((each) => itemFor(domain.providers, each)).filter((item) => isPresent(domain, item));
    const items = groups.map(present).find(({ length }) => length > 0);
    if (items !== undefined) tree.select(items);
  }
}
