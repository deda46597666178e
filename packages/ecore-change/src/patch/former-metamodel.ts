import { type EClass, type EEnumLiteral, isClass, isEnum, type ResourceSet } from '@emfkit/ecore';
import { type Layout, layoutOf, rewound, type Slot, type State, type Step } from '@emfkit/ecore/internal/storage';
import { definesModels } from './stages.js';
import { nameOfClass } from './vocabulary.js';

/** The features of each class as they were before some steps, for writing the values that those steps took away. */
export class FormerMetamodel {
  readonly #slots = new Map<Layout, readonly Slot[]>();
  readonly #literals = new Map<Slot, (name: string) => EEnumLiteral | undefined>();

  /** Null unless the steps change both a metamodel and some model. */
  static of(steps: readonly Step[], set: ResourceSet | null): FormerMetamodel | null {
    const defines = ({ state: { layout } }: Step): boolean =>
      layout.isEcore && layout.eClass !== null && definesModels(nameOfClass(layout.eClass));
    const isMixed = steps.some(defines) && steps.some(({ state }) => !state.layout.isEcore);
    return isMixed ? rewound(steps, () => new FormerMetamodel(steps, set)) : null;
  }

  private constructor(steps: readonly Step[], set: ResourceSet | null) {
    const classes: EClass[] = [...(set?.packages ?? [])].flatMap(({ eClassifiers }) => eClassifiers.filter(isClass));
    for (const layout of new Set([...classes.map(layoutOf), ...steps.map(({ state }) => state.layout)])) {
      if (layout.isEcore) continue;
      this.#slots.set(
        layout,
        layout.current().slots.map((slot) => this.#frozen(slot)),
      );
    }
  }

  slotsOf({ layout }: State): readonly Slot[] {
    return this.#slots.get(layout) ?? layout.current().slots;
  }

  /** The literal that a value of one of those slots stood for, though its enum may have lost it since. */
  literalOf(slot: Slot, name: string): EEnumLiteral | undefined {
    return this.#literals.get(slot)?.(name);
  }

  /** A slot that keeps its present traits, and finds its values wherever the real one has them. */
  #frozen(slot: Slot): Slot {
    const { kind, many, unsettable, defaultValue, codec, containment, feature } = slot;
    const copy = Object.assign(Object.create(slot) as Slot, {
      kind,
      many,
      unsettable,
      defaultValue,
      codec,
      containment,
    });
    const type = feature.eType;
    if (isEnum(type)) {
      const literals = new Map(type.eLiterals.map((literal) => [literal.name, literal]));
      this.#literals.set(copy, (name) => type.getEEnumLiteral(name) ?? literals.get(name));
    }
    return copy;
  }
}
