/** Finds the stored values that a change of a metamodel would lose or misread. */
import { isEnum } from '@emfkit/ecore';
import type { Slot } from '@emfkit/ecore/internal/storage';
import { RepositoryError } from '@emfkit/repository';
import { eachKeyWithin, nameOfText, type StoredValue, targetOf } from '@emfkit/repository/internal';
import { sql } from '../database/sql.js';
import type { Head } from '../store/head.js';
import { dataIn, type ObjectRow, type ReferenceRow, valueIn } from '../store/rows.js';
import type { Feature, Kind, Metamodel } from './metamodel.js';
import type { Outcome } from './outcomes.js';
import { identityOfRow } from './references.js';
import { attempt, type Subject, type Subjects } from './subjects.js';
import { Values } from './values.js';

const PAGE = 2000;

/** One kind of loss. */
interface Loss {
  count: number;
  readonly example: ObjectRow;
  readonly files: Set<string>;
}

/** A feature whose values may mean something else after the commit. */
interface Suspect {
  readonly former: Feature;
  readonly latter: Feature | null;
  readonly hasNewDefault: boolean;
  /** Whether all values are lost, since each would be read as something else. */
  readonly isRecast: boolean;
}

/** Goes through the instances of the classes that a commit changes. It reads those of no other class. */
export class LossFinder {
  /** The objects whose stored name changes with this commit. */
  readonly renamed: Subject[] = [];
  /** Unsets the values that equal their new default, since sessions and files treat those as unset. */
  readonly unsettings: Outcome[] = [];
  readonly #losses = new Map<string, Loss>();
  readonly #outcomes = new Map<string, Outcome>();
  readonly #shapes = new Map<Metamodel, Map<unknown, string>>();

  constructor(
    private readonly head: Head,
    private readonly subjects: Subjects,
    outcomes: readonly Outcome[],
    private readonly removed: ReadonlySet<string>,
  ) {
    for (const outcome of outcomes)
      if (outcome.wish.subject.row !== undefined)
        this.#outcomes.set(`${outcome.wish.subject.key} ${outcome.wish.text}`, outcome);
  }

  /** Rejects with a count and an example of each loss. */
  async check(): Promise<void> {
    const { head } = this;
    const { former } = this.subjects;
    await head.flush();
    // The class of an unknown element inherits the features of a base class.
    const unknown = head.view.rows('emf_objects', 'class', sql`class > ${'{'} and class < ${'|'}`);
    const texts = await head.queries.all<{ class: string }>(sql`select distinct class from (${unknown}) found`);
    for (const kind of [...former.kinds, ...texts.map((row) => former.kindOf(row.class))])
      await this.#checkInstances(kind);
    await this.#checkOthers();
    if (this.#losses.size === 0) return;
    const lines = [...this.#losses].map(([what, { count, example }]) => {
      const subject = this.subjects.withKey(example.key);
      this.subjects.classify(subject);
      return `${what} ${count === 1 ? '1 object' : `${count} objects`}, such as ${subject.label} in ${example.file}.`;
    });
    const files = [...new Set([...this.#losses.values()].flatMap((loss) => [...loss.files]))];
    throw new RepositoryError('lossy', `${lines.slice(0, 10).join(' ')} Migrate that data in the same commit.`, {
      files,
    });
  }

  async #checkInstances(kind: Kind): Promise<void> {
    const { head, subjects } = this;
    const latter = attempt(() => subjects.latter.kindOf(kind.text));
    const isGone =
      latter === null ||
      (latter.layout.isAbstract && !kind.layout.isAbstract) ||
      latter.layout.eClass.ePackage === null;
    const suspects = isGone ? [] : kind.features.flatMap((feature) => this.#suspect(feature, latter) ?? []);
    const isRenamed = !isGone && latter.label?.text !== kind.label?.text;
    if (!isGone && !isRenamed && suspects.length === 0) return;
    const hasReferences = suspects.some(({ former }) => former.slot.codec === null);
    for (let [name, key] = ['', '']; ;) {
      const rows = await head.objects(sql`class = ${kind.text} and (name, key) > (${name}, ${key})`, {
        by: 'name, key',
        limit: PAGE,
      });
      const references = new Map<string, ReferenceRow[]>();
      for (const row of hasReferences
        ? await head.referencesWith(
            'source',
            rows.map((each) => each.key),
          )
        : []) {
        const list = `${row.source} ${row.feature}`;
        if (!this.removed.has(identityOfRow(row)) && !references.get(list)?.push(row)) references.set(list, [row]);
      }
      await head.fetch([...references.values()].flat().map(({ target }) => target));
      if (isRenamed || suspects.some(({ hasNewDefault }) => hasNewDefault))
        await head.fetch(rows.map((each) => each.key));
      for (const row of rows) {
        if (subjects.all.get(row.key)?.fate === 'delete') continue;
        if (isGone) await this.#note(`The class ${kind.name} can no longer have instances, and has`, row);
        if (isRenamed) this.renamed.push(subjects.withKey(row.key));
        for (const suspect of suspects) {
          const what = this.#lossIn(
            row,
            kind,
            latter as Kind,
            suspect,
            references.get(`${row.key} ${suspect.former.text}`),
          );
          if (what !== null) await this.#note(what, row);
        }
      }
      if (rows.length < PAGE) return;
      ({ name, key } = rows[PAGE - 1]);
    }
  }

  #suspect(former: Feature, kind: Kind): Suspect | null {
    const { subjects } = this;
    const latter = kind.features.find(({ text }) => text === former.text) ?? null;
    if (latter === null) return { former, latter, hasNewDefault: false, isRecast: true };
    const [was, is] = [[subjects.former, former.slot] as const, [subjects.latter, latter.slot] as const].map(
      ([metamodel, slot]) => {
        const { codec, containment, opposite, isFeatureMap, defaultValue, feature, unique, resolvesProxies } = slot;
        const type = feature.eType;
        const literal = isEnum(type) && typeof defaultValue === 'string' ? type.getEEnumLiteral(defaultValue) : null;
        const text = defaultValue === null || codec === null ? null : codec.print(defaultValue);
        const partner = containment || opposite === null || opposite.transient ? null : metamodel.keys.keyOf(opposite);
        return {
          role: JSON.stringify([
            codec === null,
            isEnum(type),
            containment,
            partner,
            isFeatureMap,
            containment && resolvesProxies,
          ]),
          shape: JSON.stringify([this.#shapeOf(metamodel, slot), feature.upperBound, unique]),
          default: literal ? metamodel.keys.keyOf(literal) : text,
        };
      },
    );
    const hasNewDefault = was.default !== is.default;
    const isAlike = was.role === is.role && was.shape === is.shape && !hasNewDefault && !former.slot.isFeatureMap;
    return isAlike ? null : { former, latter, hasNewDefault, isRecast: was.role !== is.role };
  }

  /** A text that changes whenever a type may have come to refuse a value. */
  #shapeOf(metamodel: Metamodel, { codec, type, feature }: Slot): string {
    const shapes = this.#shapes.get(metamodel) ?? new Map<unknown, string>();
    this.#shapes.set(metamodel, shapes);
    const { eType } = feature;
    if (!shapes.has(eType)) {
      const literals = isEnum(eType) ? eType.eLiterals.map((each) => metamodel.keys.keyOf(each)) : codec?.expected;
      const kinds = type && metamodel.kinds.filter(({ layout }) => layout.conformsTo(type)).map(({ text }) => text);
      const builtIn = type && (metamodel.keys.keyOf(type) ?? type.name);
      shapes.set(
        eType,
        JSON.stringify([
          codec?.kind,
          literals,
          builtIn,
          kinds?.filter((text) => this.subjects.former.objects.has(text.slice(1))).sort(),
        ]),
      );
    }
    return shapes.get(eType) as string;
  }

  /** The start of a sentence that ends in a count of objects, or null if nothing is lost. */
  #lossIn(
    row: ObjectRow,
    kind: Kind,
    next: Kind,
    suspect: Suspect,
    references: readonly ReferenceRow[] = [],
  ): string | null {
    const { former, latter, hasNewDefault, isRecast } = suspect;
    const name = `${kind.name}.${former.slot.name}`;
    const outcome = this.#outcomes.get(`${row.key} ${former.text}`);
    const stored = former.slot.codec === null ? references.map(valueIn) : (dataIn(row)[former.text] ?? []);
    const stay =
      outcome && former.slot.codec !== null
        ? outcome.before.flatMap(({ value, isChanged }) => (isChanged ? [] : [value]))
        : stored;
    const entered = outcome?.after.filter(({ isChanged }) => isChanged).length ?? 0;
    if (latter === null) return stay.length > 0 ? `${name} is no longer saved, and has values in` : null;
    if (hasNewDefault && stored.length + entered === 0) return `The new default of ${name} changes its value in`;
    if (stay.length === 0) return null;
    const { slot } = latter;
    const bound = !slot.many ? 1 : slot.feature.upperBound > 0 ? slot.feature.upperBound : Infinity;
    const values = new Values(this.subjects.latter, next, slot);
    if (hasNewDefault && outcome === undefined && values.isDefault(stay[0])) {
      const wish = this.subjects.wish(this.subjects.withKey(row.key), nameOfText(former.text));
      const before = [{ value: stay[0], isChanged: true }];
      this.unsettings.push({ wish, before, after: [], isWhole: true, wasSetEmpty: false, isSetEmpty: false });
    }
    const fits = (value: StoredValue): boolean => {
      const accepted = attempt(() => [values.accept(value, this.subjects.kindOf)]);
      return (
        accepted !== null &&
        (targetOf(value) !== null ||
          slot.codec?.kind === 'float' ||
          JSON.stringify(accepted[0]) === JSON.stringify(value))
      );
    };
    const repeats =
      slot.unique && !former.slot.unique && new Set(stay.map((value) => values.identityOf(value))).size < stay.length;
    const isOver = stay.length + entered > bound && slot.feature.upperBound !== former.slot.feature.upperBound;
    return isRecast || isOver || repeats || !stay.every(fits) ? `The values of ${name} no longer fit it in` : null;
  }

  /** Checks unresolved references, which still name a class. */
  async #checkOthers(): Promise<void> {
    const { head, subjects } = this;
    const isDeleted = (key: string): boolean => subjects.former.objects.has(key) && !subjects.latter.objects.has(key);
    if (![...subjects.former.objects.keys()].some(isDeleted)) return;
    for (const row of await head.references(sql`target = '' and value like '%"href":%"key":%'`)) {
      let isLost = false;
      eachKeyWithin(nameOfText(row.value), (key) => (isLost ||= isDeleted(key)));
      if (isLost && !this.removed.has(identityOfRow(row))) {
        await head.fetch([row.source]);
        await this.#note('A class is removed that unresolved references name in', head.object(row.source) as ObjectRow);
      }
    }
  }

  async #note(what: string, row: ObjectRow): Promise<void> {
    if (!this.#losses.has(what)) await this.head.fetch([row.key]);
    const loss = this.#losses.get(what) ?? { count: 0, example: row, files: new Set() };
    this.#losses.set(what, loss);
    loss.count++;
    loss.files.add(row.file);
  }
}
