import { objectKeys } from '@emfkit/compare/internal';
import { Resource } from '@emfkit/ecore';
import { connect, type Session } from '@emfkit/repository';
import { fetchFile, type Link, uriOfPath } from '@emfkit/repository/internal';
import { ExitStatus, UsageError } from '../exit-status.js';
import { ChangedFiles } from '../output/changed-files.js';
import type { Terminal } from '../output/terminal.js';
import { commitsFrom } from './history.js';
import { addressIn, type BranchFlags, withLink } from './remote.js';

/** `emfkit repo diff`. With one version, it compares that with the revision before. */
export function diff(
  { out }: Terminal,
  first: string,
  second: string | undefined,
  flags: BranchFlags & { readonly format: 'text' | 'json' },
): Promise<ExitStatus> {
  const one = placeOf(first, flags.branch);
  const other = second === undefined ? one : placeOf(second, flags.branch);
  return withVersion(flags, other, (after) => {
    if (second === undefined && after.revision === 0) throw new UsageError('Revision 0 is no commit.');
    return withVersion(flags, second === undefined ? { ...one, revision: after.revision - 1 } : one, async (before) => {
      const report = new ChangedFiles(out, flags.format);
      let isDifferent = false;
      for (const path of await filesBetween(before, after))
        if (await compareFile(path, before, after, report)) isDifferent = true;
      report.end();
      return isDifferent ? ExitStatus.inputHasErrors : ExitStatus.fine;
    });
  });
}

/** A revision of a branch, or without one its latest. */
interface Place {
  readonly branch: string;
  readonly revision?: number;
}

function placeOf(text: string, branch: string): Place {
  if (/^\d{1,9}$/.test(text)) return { branch, revision: Number(text) };
  const match = /^([^@]+)(?:@(\d{1,9}))?$/.exec(text);
  if (match === null) throw new UsageError(`'${text}' is no version. Write N, BRANCH or BRANCH@N.`);
  return { branch: match[1], revision: match[2] ? Number(match[2]) : undefined };
}

/** One side of a comparison. */
class Version {
  readonly revision: number;
  readonly #models: ReadonlySet<string>;
  #all: Set<string> | undefined;

  constructor(
    private readonly flags: BranchFlags,
    readonly link: Link,
    private readonly session: Session,
  ) {
    this.revision = session.revision;
    this.#models = new Set(session.files);
  }

  /** A model, or the bytes of another file, or null if there is none. */
  async contentOf(path: string): Promise<Resource | Uint8Array | null> {
    const { flags, link, session, revision } = this;
    if (this.#models.has(path)) {
      const resource = await session.load(path);
      objectKeys.set(resource, (object) => session.keyOf(object));
      return resource;
    }
    this.#all ??= new Set(await link.call('files', { revision, all: true }));
    return this.#all.has(path) ? fetchFile(addressIn(flags), session.branch, revision, path) : null;
  }
}

function withVersion<T>(flags: BranchFlags, place: Place, work: (version: Version) => Promise<T>): Promise<T> {
  const { branch } = place;
  return withLink({ ...flags, branch }, async (link) => {
    const revision = place.revision ?? (await link.call('head', {}));
    const session = await connect(flags.url as string, { branch, revision });
    // A session would wait for a server that has gone.
    session.observe(({ kind }) => kind === 'status' && session.status === 'offline' && void session.close());
    try {
      return await work(new Version(flags, link, session));
    } finally {
      await session.close();
    }
  });
}

/** The files that either side has touched since the last commit that both have. */
async function filesBetween(...versions: [Version, Version]): Promise<string[]> {
  const logs = versions.map(({ link, revision }) => commitsFrom(link, revision));
  const commits = [(await logs[0].next()).value, (await logs[1].next()).value];
  const paths = new Set<string>();
  while (JSON.stringify(commits[0]) !== JSON.stringify(commits[1])) {
    const later = (commits[0]?.revision ?? 0) > (commits[1]?.revision ?? 0) ? 0 : 1;
    for (const path of commits[later]?.files ?? []) paths.add(path);
    commits[later] = (await logs[later].next()).value;
  }
  return [...paths].sort();
}

/** Returns whether the two versions of a file differ. */
async function compareFile(path: string, before: Version, after: Version, report: ChangedFiles): Promise<boolean> {
  const [was, is] = await Promise.all([before.contentOf(path), after.contentOf(path)]);
  if (was === null && is === null) return false;
  const change = was === null ? 'created' : is === null ? 'deleted' : 'changed';
  const [old, now] = [was, is].map((content) => content ?? new Resource(uriOfPath(path)));
  if (old instanceof Resource && now instanceof Resource) return report.addModel(path, change, old, now);
  if (old instanceof Uint8Array && now instanceof Uint8Array && Buffer.compare(old, now) === 0) return false;
  report.add(path, change);
  return true;
}
