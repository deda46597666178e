/** A metamodel as plain objects, which are cheap to change until all names are settled. */
import type { EClassifier } from '@emfkit/ecore';
import { EXTENDED_META_DATA } from '@emfkit/ecore/internal';
import type { Wildcard } from '../schema/content.js';
import type { QName, SchemaNode } from '../schema/node.js';

/** What becomes one element of the metamodel. */
export class Draft {
  /** The details of its annotations, by source. */
  readonly annotations = new Map<string | null, Map<string, string>>();
  /**
   * The values of its other features, by their names in Ecore. An object is given as its draft, unless it is built in.
   */
  readonly values: Record<string, unknown> = {};

  constructor(
    /** The name of its class in Ecore. */
    public kind: string,
    public name: string,
    /** What it was made from. */
    readonly node: SchemaNode | null,
  ) {}

  /** The details of one annotation, which is added if it is new. */
  details(source: string | null): Map<string, string> {
    const details = this.annotations.get(source) ?? new Map<string, string>();
    this.annotations.set(source, details);
    return details;
  }

  /** Adds to its extended metadata. */
  describe(details: Readonly<Record<string, string | undefined>>): this {
    for (const [key, value] of Object.entries(details))
      if (value !== undefined) this.details(EXTENDED_META_DATA).set(key, value);
    return this;
  }

  /** One detail of its extended metadata. */
  detail(key: string): string | undefined {
    return this.annotations.get(EXTENDED_META_DATA)?.get(key);
  }

  set(values: Readonly<Record<string, unknown>>): this {
    Object.assign(this.values, values);
    return this;
  }
}

export class PackageDraft extends Draft {
  readonly classifiers: TypeDraft[] = [];
  documentRoot: TypeDraft | undefined;

  constructor(
    readonly namespace: string,
    schema: SchemaNode,
  ) {
    super('EPackage', '', schema);
  }
}

/** A class, a data type or an enum. */
export class TypeDraft extends Draft {
  /** Set if it only stands for a built-in one. */
  builtIn: EClassifier | undefined;
  /** The namespace in which extended metadata names it. */
  namespace = '';
  /** The Java class of the values of a data type. */
  javaClass = '';
  /** For a data type that cannot hold null: the one that can. */
  nullable: TypeDraft | undefined;
  typeParameters: ReadonlyMap<string, Draft> = new Map();
  readonly superTypes: TypeDraft[] = [];
  readonly features: FeatureDraft[] = [];

  get xmlName(): string {
    return this.detail('name') ?? '';
  }

  get isClass(): boolean {
    return this.kind === 'EClass';
  }

  /** Its features so far, inherited ones first. */
  get allFeatures(): FeatureDraft[] {
    const types = new Set<TypeDraft>();
    const visit = (type: TypeDraft): void => {
      for (const base of type.superTypes) if (!types.has(base)) visit(base);
      types.add(type);
    };
    visit(this);
    return [...types].flatMap(({ features }) => features);
  }
}

export class FeatureDraft extends Draft {
  /** The element or attribute that it stands for. */
  xmlName: QName | undefined;
  wildcard: Wildcard | undefined;

  constructor(
    name: string,
    readonly owner: TypeDraft,
    readonly type: TypeDraft,
    node: SchemaNode | null,
  ) {
    super(type.isClass ? 'EReference' : 'EAttribute', name, node);
    this.values.eType = type;
    owner.features.push(this);
  }

  /** Makes it a view of a feature map. */
  derive(): this {
    return this.set({ volatile: true, transient: true, derived: true });
  }
}
