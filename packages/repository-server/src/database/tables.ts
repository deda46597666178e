/** The tables. `docs/repository-formats.md` says what their columns mean. */
import { raw, type SQL, sql } from './sql.js';

/** The `until` of a row that is still current. */
export const FOREVER = 2 ** 31 - 1;
/** The `until` of a row that is never valid itself, and only hides a row of a parent branch. */
export const HIDING = 0;

/** Text that sorts by its bytes, as it does in SQLite. */
const TEXT = /* @__PURE__ */ raw('text not null', 'text collate "C" not null');
const INTEGER = /* @__PURE__ */ raw('integer not null');
const BYTES = /* @__PURE__ */ raw('blob not null', 'bytea not null');
const CLUSTERED = /* @__PURE__ */ raw('without rowid', '');

/**
 * The statements that bring a database from each version to the next. An empty one has version 0. Released entries must
 * never change: a new format is one more entry.
 */
export const MIGRATIONS: readonly (readonly SQL[])[] = [
  [
    sql`create table emf_settings (name ${TEXT} primary key, value ${TEXT})`,
    sql`create table emf_branches (id ${INTEGER} primary key, name ${TEXT} unique, parent ${INTEGER}, start ${INTEGER},
      head ${INTEGER}, metamodel ${INTEGER}, locked ${INTEGER})`,
    sql`create table emf_commits (branch ${INTEGER}, revision ${INTEGER}, writer ${TEXT}, sequence ${INTEGER},
      author ${TEXT}, time ${TEXT}, label ${TEXT}, files ${TEXT}, size ${INTEGER}, patch ${TEXT}, primary key (branch, revision))`,
    sql`create index emf_commits_by_writer on emf_commits (writer, sequence)`,
    sql`create table emf_refusals (writer ${TEXT}, sequence ${INTEGER}, refusal ${TEXT}, primary key (writer, sequence))`,
    sql`create table emf_objects (key ${TEXT}, branch ${INTEGER}, until ${INTEGER}, since ${INTEGER}, file ${TEXT},
      class ${TEXT}, container ${TEXT}, root ${INTEGER}, id ${TEXT}, name ${TEXT}, data ${TEXT},
      primary key (key, branch, until)) ${CLUSTERED}`,
    sql`create index emf_objects_by_file on emf_objects (file, branch, until, key)`,
    sql`create index emf_objects_by_class on emf_objects (class, branch, until, name, key, since)`,
    sql`create table emf_references (source ${TEXT}, branch ${INTEGER}, until ${INTEGER}, feature ${TEXT}, rank ${TEXT},
      since ${INTEGER}, target ${TEXT}, value ${TEXT}, primary key (source, branch, until, feature, rank)) ${CLUSTERED}`,
    sql`create index emf_references_by_target on emf_references (target, branch, until, source)`,
    sql`create table emf_blobs (digest ${TEXT}, piece ${INTEGER}, bytes ${BYTES}, primary key (digest, piece))`,
    sql`create table emf_checkpoints (branch ${INTEGER}, revision ${INTEGER}, basis ${INTEGER}, listing ${TEXT},
      primary key (branch, revision))`,
    sql`create table emf_merges (branch ${INTEGER}, revision ${INTEGER}, source ${INTEGER}, merged ${INTEGER},
      primary key (branch, revision))`,
    sql`create table emf_puts (author ${TEXT}, branch ${INTEGER}, base ${TEXT}, file ${TEXT}, digest ${TEXT},
      primary key (author, branch, base, file))`,
    sql`create table emf_tokens (name ${TEXT} primary key, digest ${TEXT} unique, role ${TEXT}, created ${TEXT})`,
    sql`create table emf_servers (id ${TEXT} primary key, expires ${TEXT}, sessions ${TEXT})`,
    sql`create table emf_locks (branch ${INTEGER}, key ${TEXT}, server ${TEXT}, session ${TEXT}, name ${TEXT},
      primary key (branch, key))`,
  ],
];

/**
 * What a backup has of each table: all columns, with those of its primary key first. The other tables hold only
 * temporary data.
 */
export const LASTING: Readonly<Record<string, readonly [key: string, rest: string]>> = {
  emf_settings: ['name', 'value'],
  emf_branches: ['id', 'name, parent, start, head, metamodel, locked'],
  emf_commits: ['branch, revision', 'writer, sequence, author, time, label, files, size, patch'],
  emf_refusals: ['writer, sequence', 'refusal'],
  emf_objects: ['key, branch, until', 'since, file, class, container, root, id, name, data'],
  emf_references: ['source, branch, until, feature, rank', 'since, target, value'],
  emf_blobs: ['digest, piece', 'bytes'],
  emf_checkpoints: ['branch, revision', 'basis, listing'],
  emf_merges: ['branch, revision', 'source, merged'],
  emf_puts: ['author, branch, base, file', 'digest'],
  emf_tokens: ['name', 'digest, role, created'],
};
