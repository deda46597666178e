import {
  type EClass,
  type EClassifier,
  type EGenericType,
  type EOperation,
  type EPackage,
  type EReference,
  type ETypedElement,
  isClass,
  isEnum,
} from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { withSubpackages } from '../packages.js';
import { UniqueNames } from '../unique-names.js';
import { boxName, escaped, withoutFalseDirections } from './mermaid-text.js';
import { classesNamed, classesUsedBy, neighbourhood } from './selection.js';

/** What a diagram shows. */
export interface DiagramOptions {
  /**
   * Shows only these classes and their neighbours, each as `Book` or `library.Book`. By default all classes and enums.
   */
  readonly classes?: readonly string[];
  /** How many connections away from one of `classes` a neighbour may be. By default 1. */
  readonly depth?: number;
  /** Whether classes list their attributes. By default, yes. */
  readonly attributes?: boolean;
  /** Whether classes list their operations. By default, no. */
  readonly operations?: boolean;
}

/**
 * A Mermaid class diagram of some packages and their subpackages. A class of another package is a box with its name
 * alone. Throws a `CodegenError` if one of `classes` does not exist.
 */
export function mermaidDiagram(packages: Iterable<EPackage>, options: DiagramOptions = {}): string {
  checkOptions('mermaidDiagram', options, {
    attributes: 'boolean',
    classes: 'list',
    depth: 'number',
    operations: 'boolean',
  });
  const own = [...new Set([...packages].flatMap(withSubpackages))];
  const classifiers = own.flatMap(({ eClassifiers }) => eClassifiers.toArray());
  const classes = classifiers.filter(isClass);
  const picked = options.classes?.flatMap((name) => classesNamed(name, own)) ?? [];
  const shown =
    picked.length > 0
      ? neighbourhood(picked, options.depth ?? 1, classes)
      : new Set([...classes, ...classes.flatMap(classesUsedBy)]);
  const detailed = classes.filter((each) => shown.has(each));
  const attributes = options.attributes === false ? [] : detailed.flatMap(({ eAttributes }) => eAttributes.toArray());
  const enums = [...(picked.length > 0 ? [] : classifiers), ...attributes.map(({ eType }) => eType)].filter(isEnum);
  return new Diagram(
    new Set([...detailed, ...shown, ...enums.filter((each) => !each.eIsProxy())]),
    new Set(detailed),
    options,
  ).write();
}

class Diagram {
  readonly #boxes: ReadonlyMap<EClassifier | null, string>;
  /** The references that were drawn as the other end of a line. */
  readonly #drawn = new Set<EReference>();

  constructor(
    private readonly shown: ReadonlySet<EClassifier>,
    private readonly detailed: ReadonlySet<EClass>,
    private readonly options: DiagramOptions,
  ) {
    const names = new UniqueNames();
    this.#boxes = new Map(Array.from(shown, (each) => [each, names.take(boxName(each.name))]));
  }

  write(): string {
    const classes = [...this.detailed];
    const lines = [
      ...[...this.shown].flatMap((each) => this.#box(each)),
      ...classes.flatMap((each) => this.#inheritance(each)),
      ...classes.flatMap(({ eReferences }) => eReferences.flatMap((each) => this.#line(each))),
    ];
    // Mermaid refuses a diagram with nothing in it.
    if (lines.length === 0) lines.push('note "No classes"');
    return withoutFalseDirections(`classDiagram\n${lines.map((line) => `  ${line}\n`).join('')}`);
  }

  #box(classifier: EClassifier): string[] {
    const { name, ePackage, eTypeParameters } = classifier;
    const id = this.#boxes.get(classifier);
    const isAmbiguous = [...this.shown].some((other) => other !== classifier && other.name === name);
    const title =
      (isAmbiguous ? `${escaped(ePackage?.name ?? null)}.` : '') +
      escaped(name) +
      angled(eTypeParameters.map((each) => escaped(each.name)));
    const start = title === id ? `class ${id}` : `class ${id}["${title}"]`;
    const body = this.#bodyOf(classifier);
    return body.length === 0 ? [start] : [`${start} {`, ...body.map((line) => `  ${line}`), '}'];
  }

  #bodyOf(classifier: EClassifier): string[] {
    if (isEnum(classifier)) return ['<<enumeration>>', ...classifier.eLiterals.map(({ name }) => escaped(name))];
    if (!isClass(classifier) || !this.detailed.has(classifier))
      return [`<<from ${escaped(classifier.ePackage?.name ?? null)}>>`];
    // A reference whose target has no box is listed like an attribute. So are the references from a class to itself if
    // they would make several lines, because Mermaid draws only the last of those.
    const loops = classifier.eReferences.filter(({ eType }) => eType === classifier);
    const hidesLoops = loops.length > 2 || (loops.length === 2 && loops[0].eOpposite !== loops[1]);
    const features = classifier.eStructuralFeatures.filter(
      ({ eType }) => !isClass(eType) || !this.#boxes.has(eType) || (hidesLoops && eType === classifier),
    );
    return [
      ...(classifier.interface ? ['<<interface>>'] : classifier.abstract ? ['<<abstract>>'] : []),
      ...(this.options.attributes === false ? [] : features).map(
        (each) => `${each.derived ? '/' : ''}${declaration(each)}`,
      ),
      ...(this.options.operations ? classifier.eOperations.map(signature) : []),
    ];
  }

  #inheritance(eClass: EClass): string[] {
    const above = eClass.eSuperTypes.filter((each) => this.#boxes.has(each));
    return above.map((each) => `${this.#boxes.get(each)} <|-- ${this.#boxes.get(eClass)}`);
  }

  /** Two opposites are one line. It starts at the container, and its label names that end's reference first. */
  #line(reference: EReference): string[] {
    const [from, to] = [reference.eContainingClass, reference.eType].map((each) => this.#boxes.get(each));
    if (to === undefined || this.#drawn.has(reference)) return [];
    const role = (each: EReference): string => `${each.derived ? '/' : ''}${escaped(each.name)}`;
    const back = reference.eOpposite;
    if (back?.eOpposite !== reference || !this.#boxes.has(back.eType)) {
      return [`${from} ${reference.containment ? '*' : ''}--> "${multiplicity(reference)}" ${to} : ${role(reference)}`];
    }
    this.#drawn.add(back);
    const [first, second, start, end] = back.containment ? [back, reference, to, from] : [reference, back, from, to];
    const label = first === second ? role(first) : `${role(first)} / ${role(second)}`;
    return [
      `${start} "${multiplicity(second)}" ${first.containment ? '*' : ''}-- "${multiplicity(first)}" ${end} : ${label}`,
    ];
  }
}

function multiplicity({ lowerBound, upperBound }: ETypedElement): string {
  return lowerBound === upperBound ? `${lowerBound}` : `${lowerBound}..${upperBound < 0 ? '*' : upperBound}`;
}

function declaration(element: ETypedElement): string {
  return element.eGenericType === null ? escaped(element.name) : `${escaped(element.name)}: ${typeOf(element)}`;
}

function signature(operation: EOperation): string {
  return `${escaped(operation.name)}(${operation.eParameters.map(declaration).join(', ')}) ${typeOf(operation)}`.trimEnd();
}

function typeOf(element: ETypedElement): string {
  if (element.eGenericType === null) return '';
  const bounds = multiplicity(element);
  return typeName(element.eGenericType) + (bounds === '0..1' ? '' : ` [${bounds}]`);
}

function typeName({ eClassifier, eTypeParameter, eTypeArguments }: EGenericType): string {
  const name = (eClassifier ?? eTypeParameter)?.name ?? eClassifier?.eProxyURI()?.fragment?.split('/').at(-1);
  return escaped(name ?? null) + angled(eTypeArguments.map(typeName));
}

function angled(parts: readonly string[]): string {
  return parts.length === 0 ? '' : `#lt;${parts.join(', ')}#gt;`;
}
