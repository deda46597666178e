import { Metamodel } from '../commits/metamodel.js';
import type { Queries } from '../database/database.js';
import { sql } from '../database/sql.js';
import { Head } from '../store/head.js';
import type { View } from '../store/view.js';

const KEPT = 8;

/** The metamodels of the revisions that sessions read. */
export class Metamodels {
  /** By branch, and by the revision from which each is known to hold. The most recently used comes last. */
  readonly #known = new Map<string, Metamodel>();

  constructor(private readonly queries: Queries) {}

  async at(view: View): Promise<Metamodel> {
    const [{ metamodel: since }] = await this.queries.all<{ metamodel: number }>(
      sql`select metamodel from emf_branches where id = ${view.branch}`,
    );
    const name = `${view.branch} ${Math.min(since, view.revision)}`;
    const metamodel = this.#known.get(name) ?? (await Metamodel.read(new Head(this.queries, view, false)));
    this.#known.delete(name);
    this.#known.set(name, metamodel);
    for (const oldest of [...this.#known.keys()].slice(0, -KEPT)) this.#known.delete(oldest);
    return metamodel;
  }
}
