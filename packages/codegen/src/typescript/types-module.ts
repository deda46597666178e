import { type EClassifier, type EEnum, type EPackage, isClass, isEnum } from '@emfkit/ecore';
import { codecOf } from '@emfkit/ecore/internal';
import { qualifiedName } from '../packages.js';
import { valueTypesOf } from './data-types.js';
import { documentationOf } from './documentation.js';
import { InterfaceWriter } from './interface-writer.js';
import { ModuleScope, renamed } from './module-scope.js';
import type { Plan, TypesModule } from './plan.js';
import { docComment, identifier, indented, namedImports, propertyKey, stringLiteral, WIDTH } from './syntax.js';

/** The paragraphs of the module that has the typed package, and a type and a value for each of its classifiers. */
export function typesModule(module: TypesModule, plan: Plan): string[][] {
  return new TypesModuleWriter(new ModuleScope(module, plan)).write();
}

class TypesModuleWriter {
  readonly #ePackage: EPackage;
  readonly #interfaces: InterfaceWriter;
  readonly #packageName: string;
  /** The name of the interface in which users declare what their converters give, once a data type needs it. */
  #converted: string | undefined;

  constructor(private readonly scope: ModuleScope) {
    this.#ePackage = scope.module.ePackage;
    this.#interfaces = new InterfaceWriter(scope);
    this.#packageName = scope.names.take(`${identifier(this.#ePackage.name)}Package`);
  }

  write(): string[][] {
    const { scope } = this;
    const { key, ePackage: root } = scope.module.root;
    const classifiers = this.#ePackage.eClassifiers.flatMap((each) => [this.#type(each), this.#value(each)]);
    const alias = scope.names.take(key);
    const declaration = this.#package(alias);
    const definitions = `./${scope.plan.definitionModules.get(root)?.stem}.js`;
    return [
      [...scope.imports(), ...namedImports('import', [renamed(key, alias)], definitions)],
      declaration,
      ...classifiers,
      ...(this.#converted === undefined ? [] : [convertedInterface(this.#converted)]),
    ];
  }

  #package(root: string): string[] {
    const ePackage = this.#ePackage;
    const classes = ePackage.eClassifiers
      .filter((each) => isClass(each) && isFoundByName(each))
      .map((each) => `${propertyKey(each.name)}: ${this.#nameOf(each)};`);
    const start = `export const ${this.#packageName} = ${root}${wayDownTo(ePackage)}`;
    return [
      ...docComment(documentationOf(ePackage) || `The package ${qualifiedName(ePackage)}. Hand it to a ResourceSet.`),
      ...(classes.length === 0
        ? [`${start};`]
        : [`${start} as ${this.scope.fromEcore('TypedEPackage')}<{`, ...indented(classes), '}>;']),
    ];
  }

  #type(classifier: EClassifier): string[] {
    const name = this.#nameOf(classifier);
    if (isClass(classifier)) return this.#interfaces.write(classifier, name);
    const comment = docComment(documentationOf(classifier));
    if (isEnum(classifier)) return [...comment, ...enumType(classifier, name)];
    if (codecOf(classifier).kind !== 'text') {
      return [...comment, `export type ${name} = ${valueTypesOf(classifier, this.scope).join(' | ') || 'never'};`];
    }
    this.#converted ??= this.scope.names.take('Converted');
    return [
      ...comment,
      `export type ${name} = ${this.#converted} extends { ${propertyKey(name)}: infer T } ? T : string;`,
    ];
  }

  #value(classifier: EClassifier): string[] {
    const name = this.#nameOf(classifier);
    const kind = isClass(classifier) ? 'EClass' : isEnum(classifier) ? 'EEnum' : 'EDataType';
    const type = this.scope.fromEcore(kind) + (kind === 'EClass' ? `<${name}>` : '');
    const found = isFoundByName(classifier)
      ? `${kind === 'EClass' ? 'getEClass' : 'getEDataType'}(${stringLiteral(classifier.name)})`
      : `eClassifiers.get(${classifier.getClassifierID()})`;
    return isFoundByName(classifier) && kind !== 'EEnum'
      ? [`export const ${name}: ${type} = ${this.#packageName}.${found};`]
      : [`export const ${name} = ${this.#packageName}.${found} as ${type};`];
  }

  #nameOf(classifier: EClassifier): string {
    return this.scope.generated(classifier, this.scope.module);
  }
}

function enumType({ eLiterals }: EEnum, name: string): string[] {
  const literals = eLiterals.map((each) => ({
    text: stringLiteral(each.name ?? ''),
    comment: docComment(documentationOf(each), 2),
  }));
  const line = `export type ${name} = ${literals.map(({ text }) => text).join(' | ') || 'never'};`;
  if (literals.length === 0 || (line.length <= WIDTH && literals.every(({ comment }) => comment.length === 0)))
    return [line];
  const lines = literals.flatMap(({ text, comment }, index) => [
    ...comment,
    `| ${text}${index === literals.length - 1 ? ';' : ''}`,
  ]);
  return [`export type ${name} =`, ...indented(lines)];
}

function convertedInterface(name: string): string[] {
  return [
    '/** What `setConverter` makes of the data types that are text without one. Add to it with `declare module`. */',
    `export interface ${name} {} // eslint-disable-line`,
  ];
}

function isFoundByName(classifier: EClassifier): boolean {
  return classifier.name !== null && classifier.ePackage?.getEClassifier(classifier.name) === classifier;
}

function wayDownTo(ePackage: EPackage): string {
  const above = ePackage.eSuperPackage;
  return above === null ? '' : `${wayDownTo(above)}.eSubpackages.get(${above.eSubpackages.indexOf(ePackage)})`;
}
