import { type DynamicEObject, Ecore, isEObject } from '@emfkit/ecore';
import type { ModelEditor } from '@emfkit/edit-ui';
import {
  button,
  counted,
  element,
  type Extension,
  extensionOf,
  fill,
  FlatList,
  glyph,
  nameOf,
  type Panel,
} from '@emfkit/edit-ui/internal';
import type { Peer, Session } from '@emfkit/repository';
import { pathOfURI } from '@emfkit/repository/internal';
import type { Label } from '@emfkit/viewers';
import type { FileStore } from '../shared/file-store.js';
import { attempt } from '../shared/page.js';

/** More selected objects than this are not announced. */
const MOST_SELECTED = 50;
const MOST_FACES = 4;

/** Somebody else on the branch. The sessions of one token are numbered. */
interface Person {
  readonly peer: Peer;
  readonly name: string;
  /** What it says that it has selected, for objects that are not loaded here. */
  readonly where: { readonly file: string; readonly text: string } | null;
}

/** Who is here, what they have selected, and the locks: theirs, and ours. */
export class Presence implements Panel {
  readonly title = 'People';
  readonly element = element('div', { class: 'eui-panel' });
  readonly #bench: Extension;
  readonly #list: FlatList<Person>;
  readonly #faces: HTMLElement;
  /** What releases each of our locks. */
  readonly #locks = new Map<DynamicEObject, () => Promise<void>>();
  #people: readonly Person[] = [];
  #announced = '';

  constructor(
    private readonly editor: ModelEditor,
    private readonly session: Session,
    private readonly store: FileStore,
  ) {
    const bench = (this.#bench = extensionOf(editor));
    const { domain } = session;
    this.#list = new FlatList<Person>(this.element, {
      name: 'People on this branch',
      empty: 'Nobody else is here.',
      columns: [
        { title: 'Who', label: ({ name }) => ({ text: name, icon: glyph('person') }) },
        {
          title: 'Has selected',
          label: ({ peer, where }) => ({ text: this.#namesOf(peer.selection, where?.text), detail: where?.file }),
        },
        { title: 'Has locked', label: ({ peer }) => this.#namesOf(peer.locks) },
      ],
      onOpen: (person) => void this.#follow(person),
    });
    const show = bench.addPanel(this, { label: 'Show who is here', keys: ['Alt+Shift+P'] });
    this.#faces = bench.status.appendChild(button({ class: 'eui-tool faces', hidden: true }, show));
    bench.treeHooks.decorate = (subject, label) => this.#decorated(subject, label);
    bench.addActions([
      {
        label: 'Lock or unlock',
        detailed: () =>
          this.#selected.length > 0 && this.#selected.every((each) => this.#locks.has(each)) ? 'Unlock' : 'Lock',
        glyph: 'lock',
        keys: ['Alt+Shift+L'],
        scope: 'tree',
        reason: () =>
          this.#selected.length === 0
            ? 'Select an object.'
            : session.status === 'online'
              ? domain.readOnlyReason(this.#selected[0])
              : 'That needs the server.',
        run: () => attempt(editor, 'It was not locked', () => this.#toggleLocks()),
      },
    ]);

    // The server would refuse the edit. This says so before the user has typed it.
    const usual = domain.readOnlyReason.bind(domain);
    domain.readOnlyReason = (item) => {
      const [holder] = this.#those('locks', item);
      return usual(item) ?? (holder ? `${holder.name} has locked it.` : null);
    };
    session.observe(({ kind }) => {
      if (kind === 'status' && session.status !== 'online' && this.#locks.size > 0) {
        editor.showNotice({ message: `With the connection you have lost ${counted(this.#locks.size, 'lock')}.` });
        this.#locks.clear();
      }
      if (kind !== 'commit') this.#takePeers();
      else this.#announce();
    });
    editor.observe(() => this.#announce());
    this.#takePeers();
  }

  update(): void {
    this.#list.show(this.#people);
    this.#list.viewer.updateLabels();
  }

  focus(): void {
    this.#list.viewer.focus();
  }

  dispose(): void {
    this.#list.viewer.dispose();
  }

  get #selected(): DynamicEObject[] {
    return this.editor.tree.selection
      .slice(0, MOST_SELECTED)
      .map((item) => this.session.domain.providers.unwrap(item))
      .filter(isEObject);
  }

  #takePeers(): void {
    const counts = new Map([[this.session.user.name, 1]]);
    const earlier = new Map(this.#people.map((person) => [person.peer.id, person]));
    const peers = this.session.peers.toSorted((a, b) => a.name.localeCompare(b.name));
    this.#people = peers.map((peer) => {
      const count = (counts.get(peer.name) ?? 0) + 1;
      counts.set(peer.name, count);
      const { file, text } = (peer.data ?? {}) as Record<string, unknown>;
      const where =
        typeof file === 'string' && typeof text === 'string'
          ? { file: file.slice(0, 200), text: text.slice(0, 200) }
          : null;
      // A row that stays the same object keeps its selection.
      return Object.assign(earlier.get(peer.id) ?? {}, {
        peer,
        where,
        name: count === 1 ? peer.name : `${peer.name} (${count})`,
      });
    });
    const names = this.#people.map(({ name }) => name);
    const label = `Also here: ${names.join(', ')}`;
    Object.assign(this.#faces, { hidden: names.length === 0, title: label, ariaLabel: label });
    const initials = [
      ...names.slice(0, MOST_FACES).map((name) => [...name][0]?.toUpperCase() ?? '?'),
      ...(names.length > MOST_FACES ? [`+${names.length - MOST_FACES}`] : []),
    ];
    fill(this.#faces, ...initials.map((initial) => element('span', { 'data-initial': initial })));
    this.#bench.update();
  }

  /** An object has no key until it is first committed, so this is asked after each commit too. */
  #announce(): void {
    const { session } = this;
    const selection = this.#selected;
    const uri = selection.at(0)?.eResource()?.uri;
    const data = uri && { file: pathOfURI(uri), text: nameOf(session.domain.providers, selection[0]) };
    const news = JSON.stringify([selection.map((each) => session.keyOf(each)), data]);
    if (news !== this.#announced) session.announce({ selection, data });
    this.#announced = news;
  }

  #those(what: 'locks' | 'selection', subject: unknown): Person[] {
    const key = this.#people.length > 0 && isEObject(subject) ? this.session.keyOf(subject) : undefined;
    return key === undefined ? [] : this.#people.filter(({ peer }) => peer[what].includes(key));
  }

  #decorated(subject: unknown, label: Label): Label {
    const holder = this.#locks.has(subject as DynamicEObject) ? 'you' : this.#those('locks', subject).at(0)?.name;
    const watchers = this.#those('selection', subject).map(({ name }) => name);
    if (holder === undefined && watchers.length === 0) return label;
    const detail = [
      label.detail,
      holder && `locked by ${holder}`,
      watchers.length > 0 && `selected by ${watchers.join(', ')}`,
    ]
      .filter(Boolean)
      .join(' · ');
    return {
      ...label,
      detail,
      className: `${label.className ?? ''} attended`.trim(),
      ...(holder && { icon: glyph('lock') }),
    };
  }

  #namesOf(keys: readonly string[], fallback?: string): string {
    const first = keys.length === 0 ? null : this.session.objectWith(keys[0]);
    const name = first ? nameOf(this.session.domain.providers, first) : fallback;
    if (keys.length === 0 || name === undefined) return keys.length === 0 ? '' : counted(keys.length, 'object');
    return keys.length === 1 ? name : `${name} and ${keys.length - 1} more`;
  }

  #follow({ peer, where, name }: Person): Promise<void> {
    return attempt(this.editor, `What ${name} has selected cannot be shown`, async () => {
      const object = peer.selection.length === 0 ? null : await this.#reach(peer.selection[0], where);
      if (object === null) this.#bench.refuse(`${name} has selected nothing that is here.`);
      else this.#bench.goTo(object);
    });
  }

  /** Loads the object with a key. In a lazy file it is searched for by its name. */
  async #reach(key: string, where: Person['where']): Promise<DynamicEObject | null> {
    const { session } = this;
    if (session.objectWith(key) === null && where !== null && session.files.includes(where.file)) {
      const within = await this.store.load(where.file);
      if (session.objectWith(key) === null)
        await session.find({ type: Ecore.EObject, within, filter: `${where.text}<`, count: false });
    }
    return session.objectWith(key);
  }

  async #toggleLocks(): Promise<void> {
    const objects = this.#selected;
    const free = objects.filter((each) => !this.#locks.has(each));
    try {
      if (free.length > 0) await this.session.synced();
      for (const object of free) this.#locks.set(object, await this.session.lock(object));
      for (const object of free.length > 0 ? [] : objects) {
        await this.#locks.get(object)?.();
        this.#locks.delete(object);
      }
    } finally {
      this.#bench.update();
    }
  }
}
