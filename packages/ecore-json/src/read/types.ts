import { type EClass, Ecore, type EObject, type EPackage, isClass } from '@emfkit/ecore';
import { suggestion } from '@emfkit/ecore/internal';
import { documentNamed, isLocation } from '@emfkit/ecore/internal/formats';
import { typeAnnotationOf } from '../document/annotations.js';
import { elementAt } from '../document/element-uris.js';
import type { Shape } from '../document/shapes.js';
import { Kind, type Node } from '../text/syntax-tree.js';
import type { Source } from './source.js';

/** Why a text names no class. */
type Fault = readonly [code: string, message: string];

/** Finds the classes that type members name, in any style. */
export class Types {
  readonly #source: Source;
  readonly #byURI = new Map<string, EClass | Fault>();
  readonly #byName = new Map<EClass | null, Map<string, EClass | Fault>>();
  /** The names that `JsonType` annotations give to type members. */
  #annotatedMembers: ReadonlySet<string> | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  /** The value of an object's type member, or -1. `declared` is the class of the feature that has the object. */
  typeNodeOf(object: Node, declared: Shape | null): Node {
    const { tree, settings } = this.#source;
    const own = declared?.typeMember ?? settings.typeMember;
    const found = this.#source.member(object, own);
    if (found >= 0) return found;
    const others = (this.#annotatedMembers ??= this.#findAnnotatedMembers());
    if (others.size === 0) return own === settings.typeMember ? -1 : this.#source.member(object, settings.typeMember);
    // A subclass may have a type member of its own, which is an ordinary feature in other classes.
    for (const name of [settings.typeMember, ...others]) {
      const node = this.#source.member(object, name);
      if (node < 0 || declared?.byName.has(name)) continue;
      if (name === settings.typeMember) return node;
      const type =
        tree.kind(node) === Kind.string ? this.#find(tree.word(node), declared?.layout.eClass ?? null) : null;
      if (type !== null && !isFault(type) && this.#source.shapes.of(type).typeMember === name) return node;
    }
    return -1;
  }

  /** The class that a type member names. If there is none, that is reported. */
  shapeAt(node: Node, declared: Shape | null): Shape | null {
    const { tree, shapes } = this.#source;
    const found: EClass | Fault =
      tree.kind(node) === Kind.string
        ? this.#find(tree.word(node), declared?.layout.eClass ?? null)
        : ['unknownClass', `expected the name of a class, but found ${tree.describe(node)}`];
    if (!isFault(found)) return shapes.of(found);
    this.#source.error(...found, node);
    return null;
  }

  /** The element of a known package that a URI names. */
  elementAt(namespace: string, fragment: string): EObject | null {
    const ePackage = this.#source.context.resourceSet.packages.find(namespace);
    return ePackage === undefined ? null : elementAt(ePackage, fragment);
  }

  #find(text: string, declared: EClass | null): EClass | Fault {
    let found = this.#byURI.get(text);
    if (found !== undefined) return found;
    if (text.includes('#')) {
      this.#byURI.set(text, (found = this.#classAt(text)));
      return found;
    }
    const named = this.#byName.get(declared) ?? new Map<string, EClass | Fault>();
    found = named.get(text) ?? this.#classNamed(text, declared);
    this.#byName.set(declared, named.set(text, found));
    return found;
  }

  #classAt(uri: string): EClass | Fault {
    const { resourceSet: set, uri: base } = this.#source.context;
    const hash = uri.lastIndexOf('#');
    const [namespace, fragment] = [uri.slice(0, hash), uri.slice(hash + 1)];
    if (namespace === '') return this.#classInFile(fragment);
    const ePackage = set.packages.find(namespace);
    const document = ePackage ? null : documentNamed(set, base, namespace);
    const resource = document && set.getResource(document);
    if (ePackage === undefined && !resource?.isLoaded) {
      if (isLocation(set, namespace, ['ecore', 'json', 'xmi', 'uml'])) this.#source.lessons.metamodels.add(namespace);
      return ['unknownPackage', `no package has the namespace '${namespace}'; load its .ecore file first`];
    }
    if (resource) this.#source.locations.set(resource, document);
    const found = ePackage ? elementAt(ePackage, fragment) : resource?.getEObject(fragment);
    if (Ecore.EClass.isInstance(found) && !found.eIsProxy()) return found;
    const name = fragment.replace(/^\/\//, '');
    const hint = suggestion(name, namesOf(ePackage?.eClassifiers.filter(isClass) ?? []));
    return ['unknownClass', `package ${ePackage?.name ?? namespace} has no class '${name}'.${hint}`];
  }

  /** A file may have a metamodel, and then instances of it. */
  #classInFile(fragment: string): EClass | Fault {
    const { builder, roots, log } = this.#source;
    const found = builder.completeMetamodel(roots, fragment, log);
    return Ecore.EClass.isInstance(found) ? found : ['unknownClass', `this file has no class at '${fragment}' so far`];
  }

  #classNamed(name: string, declared: EClass | null): EClass | Fault {
    const base = declared === Ecore.EObject ? null : declared;
    const candidates = this.#classes(base).filter((each) => base?.isSuperTypeOf(each) ?? true);
    const named = candidates.filter((each) => each.name === name || each.instanceClassName === name);
    const nearest = named.filter((each) => each.ePackage === base?.ePackage);
    const own = named.filter((each) => each.ePackage !== Ecore.ePackage);
    const found = [named, nearest, own].find((classes) => classes.length === 1);
    if (found !== undefined) return found[0];
    if (named.length > 1) return ['unknownClass', `several packages have a class '${name}'; name it by its URI`];
    const what = base === null ? 'known package has a class' : `kind of ${base.name} is called`;
    return ['unknownClass', `no ${what} '${name}'.${suggestion(name, namesOf(candidates))}`];
  }

  #classes(near: EClass | null): EClass[] {
    const { context, settings } = this.#source;
    const others = [near?.ePackage, settings.rootClass?.ePackage, Ecore.ePackage].filter(Boolean) as EPackage[];
    const packages = new Set([...context.resourceSet.packages, ...others]);
    for (const ePackage of packages) for (const each of ePackage.eSubpackages) packages.add(each);
    return [...packages].flatMap((ePackage) => ePackage.eClassifiers.toArray().filter(isClass));
  }

  #findAnnotatedMembers(): Set<string> {
    const annotated = this.#classes(null).filter((eClass) => eClass.eAnnotations.length > 0);
    return new Set(annotated.flatMap((eClass) => typeAnnotationOf(eClass).member ?? []));
  }
}

function isFault(found: EClass | Fault): found is Fault {
  return Array.isArray(found);
}

function namesOf(classes: readonly { name: string | null }[]): string[] {
  return classes.map(({ name }) => name ?? '');
}
