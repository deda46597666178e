/** Words the patches of a repository, which name objects, classes and features by their keys. */
import { type DynamicEObject, Ecore, type EStructuralFeature } from '@emfkit/ecore';
import type { Patch, PatchChange, PatchFeature, PatchPlace, PatchValue } from '@emfkit/ecore-change';
import type { ItemProviders } from '@emfkit/edit';
import { nameOf } from '@emfkit/edit-ui/internal';
import { nameOfText, pathOfName, pathOfURI, type StoredObject } from '@emfkit/repository/internal';
import { type Change, contrasted, objectText, valueText } from '../shared/changes.js';

/** A change of a patch in words. Its values are those before and after. */
export interface PatchRow extends Change {
  readonly change: PatchChange;
  /** The key of the object that has changed. */
  readonly key: string | undefined;
  /** That object and its feature, if they are to be had. */
  readonly owner: DynamicEObject | null;
  readonly feature: EStructuralFeature | null;
}

type Existence = Extract<PatchChange, { kind: 'create' | 'delete' }>;

/** Reads a patch against the objects that `find` knows by key. Those that it creates or deletes, it describes itself, and others may be `stored`. */
export class PatchReader {
  readonly #existences = new Map<number, Existence>();
  readonly #stored: ReadonlyMap<string, StoredObject>;

  constructor(
    private readonly patch: Patch,
    private readonly providers: ItemProviders,
    private readonly find: (key: string) => DynamicEObject | null,
    stored: readonly StoredObject[] = [],
  ) {
    this.#stored = new Map(stored.map((each) => [each.key, each]));
    for (const change of patch.changes)
      if (change.kind === 'create' || change.kind === 'delete') this.#existences.set(change.object, change);
  }

  /** What a new or deleted object holds is told with it, and has no rows. */
  get rows(): PatchRow[] {
    return this.patch.changes.flatMap((change) => {
      switch (change.kind) {
        case 'createFile':
        case 'deleteFile':
          return this.#row(
            change,
            { file: change.file, index: 0 },
            ['', change.kind === 'createFile' ? '+ created' : '− deleted'],
            'The file',
          );
        case 'set': {
          const feature = this.#featureOf(change.object, change.feature);
          const texts = [change.before, change.after].map((value) =>
            value === undefined ? valueText(this.providers, feature, feature?.defaultValue) : this.#text(value),
          );
          return this.#row(change, { ...change, index: 0 }, contrasted(texts));
        }
        case 'setID':
          return this.#row(change, { object: change.object, feature: 'xmi:id', index: 0 }, [
            change.before ?? '(none)',
            change.after ?? '(none)',
          ]);
        case 'add':
          return change.values.map((value) => this.#row(change, change.to, ['', `+ ${this.#text(value)}`]));
        case 'remove':
          return change.values.map((value) =>
            this.#row(change, change.from, [
              this.#text(value),
              this.#existences.has(value as number) ? '− deleted' : '− removed',
            ]),
          );
        case 'move': {
          const at = (place: PatchPlace): string =>
            `${this.#text(change.value)}, at ${place.index + 1} in ${'file' in place ? pathOfName(place.file) : this.#name(place.object)}`;
          return this.#row(change, change.to, [at(change.from), at(change.to)]);
        }
        default:
          return [];
      }
    });
  }

  /** The object at a position of the patch's table, if it is to be had. */
  objectAt(position: number): DynamicEObject | null {
    const { key } = this.patch.objects[position];
    return key === undefined ? null : this.find(key);
  }

  #row(change: PatchChange, place: PatchPlace, values: string[], ofFile = ''): PatchRow {
    if ('file' in place)
      return {
        change,
        values,
        file: pathOfName(place.file),
        object: ofFile,
        property: ofFile ? '' : 'Roots',
        key: undefined,
        owner: null,
        feature: null,
      };
    const [owner, feature] = [this.objectAt(place.object), this.#featureOf(place.object, place.feature)];
    const uri = owner?.eResource()?.uri;
    return {
      change,
      values,
      owner,
      feature,
      key: this.patch.objects[place.object].key,
      file: (uri && pathOfURI(uri)) ?? '',
      object: owner ? objectText(this.providers, owner) : this.#name(place.object),
      property: feature ? this.providers.nameOf(feature) : (spellingOf(place.feature) ?? 'A feature that is gone'),
    };
  }

  #featureOf(position: number, feature: PatchFeature): EStructuralFeature | null {
    if (typeof feature === 'string') return this.objectAt(position)?.eClass().getEStructuralFeature(feature) ?? null;
    const found = 'key' in feature ? this.find(feature.key) : null;
    return Ecore.EStructuralFeature.isInstance(found) ? found : null;
  }

  #text(value: PatchValue | readonly []): string {
    if (value === null || Array.isArray(value)) return '(none)';
    if (typeof value === 'string') return value || '(empty)';
    if (typeof value === 'number') return this.#name(value);
    if ('value' in value) return this.#text(value.value);
    const literal = 'key' in value ? this.find(value.key) : null;
    return literal ? nameOf(this.providers, literal) : 'A literal that is gone';
  }

  #name(position: number): string {
    const { class: type, href, key = '' } = this.patch.objects[position];
    const object = this.objectAt(position);
    if (object !== null) return nameOf(this.providers, object);
    const eClass = typeof type === 'object' && 'key' in type ? this.find(type.key) : null;
    const typeName =
      typeof type === 'string'
        ? type.replace(/^.*\//, '')
        : 'name' in type
          ? type.name
          : eClass
            ? nameOf(this.providers, eClass)
            : 'object';
    if (href !== undefined) return href.replace(/^.*#\/\/(\w+)$/, '$1');
    const stored = Object.entries(this.#stored.get(key)?.values ?? {}).map(([text, values]) => ({
      feature: nameOfText<PatchFeature>(text),
      values,
    }));
    const texts = (this.#existences.get(position)?.features ?? stored).flatMap(({ feature, values: [text] }) =>
      typeof text === 'string'
        ? { text, feature: this.#featureOf(position, feature), spelling: spellingOf(feature) }
        : [],
    );
    const named =
      texts.find(({ feature, spelling }) => (spelling ?? feature?.name) === 'name') ??
      texts.find(({ feature }) => feature?.eType === Ecore.EString);
    const name = (named ?? texts.at(0))?.text;
    return name === undefined ? typeName : `${name} (${typeName})`;
  }
}

function spellingOf(feature: PatchFeature): string | undefined {
  return typeof feature === 'string' ? feature : 'name' in feature ? feature.name : undefined;
}
