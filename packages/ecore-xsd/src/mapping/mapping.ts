/**
 * Maps schemas to drafts, in Eclipse's order. When two names clash, the order decides which one is kept and which gets
 * a number after it.
 */
import { Ecore } from '@emfkit/ecore';
import { builtIn, type Components, isComplex, type Type } from '../schema/components.js';
import { bodyOf } from '../schema/content.js';
import { type SchemaFile, SchemaNode, wordsOf } from '../schema/node.js';
import { annotate, constrain, isIgnored } from './annotations.js';
import { draftFor } from './built-ins.js';
import { ClassFiller } from './class-filler.js';
import { Draft, FeatureDraft, type PackageDraft, TypeDraft } from './drafts.js';
import { Features, UNSPECIFIED } from './features.js';
import { declareTypeParameters, type TypeUse, typeUseOf } from './generics.js';
import { classNameOf, compareNames } from './names.js';
import { operationsOf } from './operations.js';
import { Packages } from './packages.js';
import { SimpleTypes } from './simple-types.js';
import { xmlNameOf } from './type-names.js';
import type { Types } from './types.js';

/** A class is filled when it is first needed. Past this depth that is put off, so that the stack stays small. */
const MAX_DEPTH = 300;

/** The drafts of the packages for some schemas. Throws a `SchemaFault` at what cannot be mapped. */
export function draftPackages(files: readonly SchemaFile[], components: Components): PackageDraft[] {
  return new Mapping(files, components).run();
}

class Mapping implements Types {
  readonly packages: Packages;
  readonly simpleTypes: SimpleTypes;
  readonly #features = new Features(this);
  readonly #classes = new Map<SchemaNode, TypeDraft>();
  readonly #unfilled = new Set<TypeDraft>();
  readonly #globals = new Set<SchemaNode>();
  #depth = 0;

  constructor(
    files: readonly SchemaFile[],
    readonly components: Components,
  ) {
    this.packages = new Packages(files);
    this.simpleTypes = new SimpleTypes(components, this.packages);
  }

  run(): PackageDraft[] {
    const sorted = (...tags: string[]): SchemaNode[] =>
      this.components
        .globals(...tags)
        .sort((a, b) => compareNames(a.name, b.name) || compareNames(a.file.namespace, b.file.namespace));
    for (const node of [...sorted('element'), ...sorted('attribute')]) this.#addGlobal(node);
    for (const node of sorted('simpleType', 'complexType')) this.draftOf(node);
    for (const draft of this.#unfilled) this.#fill(draft);
    this.#features.finish();
    return this.packages.finish();
  }

  draftOf(type: Type): TypeDraft {
    if (!(type instanceof SchemaNode) || !isComplex(type)) return this.simpleTypes.draftOf(type);
    let draft = this.#classes.get(type);
    if (draft !== undefined) return draft;
    const name = xmlNameOf(type);
    this.#classes.set(type, (draft = new TypeDraft('EClass', type.ecore('name') ?? classNameOf(name), type)));
    const content = type.child('complexContent');
    annotate(draft, type, ...(content ? [bodyOf(type), content] : []));
    this.#unfilled.add(this.packages.add(draft.describe({ name }), type));
    if (this.#depth < MAX_DEPTH) this.#fill(draft);
    return draft;
  }

  #fill(draft: TypeDraft): void {
    if (!this.#unfilled.delete(draft)) return;
    this.#depth++;
    const node = draft.node as SchemaNode;
    draft.typeParameters = declareTypeParameters(draft, draft.typeParameters, this);
    this.#inherit(draft, node);
    // Eclipse leaves an interface concrete, which does not validate.
    const isInterface = node.ecore('interface') === 'true';
    const instanceClassName = node.ecore('instanceClass');
    draft.set({ abstract: node.is('abstract') || isInterface, interface: isInterface, instanceClassName });
    new ClassFiller(draft, node, this, this.#features).fill();
    constrain(draft, node);
    draft.set({ eOperations: operationsOf(draft, this) });
    this.#depth--;
  }

  #inherit(draft: TypeDraft, node: SchemaNode): void {
    const body = bodyOf(node);
    const base = this.components.type(body, 'base');
    const inherits = base && isComplex(base) && (base !== builtIn('anyType') || body.tag === 'extension');
    const generics = new Map<TypeDraft, Draft>();
    const named = (option: string): TypeUse[] =>
      wordsOf(node.ecore(option)).map((text) => typeUseOf(node, text, draft.typeParameters, this));
    if (inherits) {
      const eClassifier = this.draftOf(base);
      const given = named('extends').find(({ raw }) => raw === eClassifier);
      generics.set(eClassifier, given?.generic ?? new Draft('EGenericType', '', node).set({ eClassifier }));
    }
    for (const { raw, generic } of named('implements'))
      if (raw?.isClass && !generics.has(raw)) generics.set(raw, generic);
    draft.set({ eGenericSuperTypes: [...generics.values()] }).superTypes.push(...generics.keys());
    for (const type of draft.superTypes) this.#fill(type);
  }

  /** A global element or attribute is a feature of the class that stands for a whole document. */
  #addGlobal(node: SchemaNode): void {
    if (this.#globals.has(node) || isIgnored(node)) return;
    this.#globals.add(node);
    const root = this.#documentRootFor(node);
    const type = this.#features.typeFor(root, node);
    if (node.tag === 'attribute') return void this.#features.add(root, node, type, { min: 0, max: 1 });
    const feature = this.#features.add(root, node, type, { min: 0, max: UNSPECIFIED }).derive();
    const head = this.components.head(node);
    if (head === undefined) return;
    this.#addGlobal(head);
    const { namespace } = head.file;
    feature.describe({ affiliation: namespace === root.namespace ? head.name : `${namespace}#${head.name}` });
  }

  #documentRootFor(node: SchemaNode): TypeDraft {
    const ePackage = this.packages.of(node.file);
    if (ePackage.documentRoot) return ePackage.documentRoot;
    const { root: schema } = node.file;
    const root = new TypeDraft('EClass', schema.ecore('documentRoot') ?? 'DocumentRoot', schema);
    this.#features.addMap(root, 'mixed', schema).describe({ kind: 'elementWildcard', name: ':mixed' });
    for (const [feature, name] of Object.entries({
      xMLNSPrefixMap: 'xmlns:prefix',
      xSISchemaLocation: 'xsi:schemaLocation',
    })) {
      new FeatureDraft(feature, root, draftFor(Ecore.EStringToStringMapEntry), schema)
        .set({ upperBound: -1, transient: true, containment: true, resolveProxies: false })
        .describe({ kind: 'attribute', name });
    }
    root.namespace = ePackage.namespace;
    ePackage.classifiers.push(root.describe({ name: '', kind: 'mixed' }));
    return (ePackage.documentRoot = root);
  }
}
