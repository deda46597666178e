/** Decides which modules there are, and what everything in them is called. */
import { URI } from '@emfkit/common-util';
import { type EClassifier, type EOperation, type EPackage, isClass } from '@emfkit/ecore';
import { hierarchyOf } from '@emfkit/ecore/internal';
import { CodegenError } from '../codegen-error.js';
import { qualifiedName, rootPackageOf, withSubpackages } from '../packages.js';
import { UniqueNames } from '../unique-names.js';
import { builtInPackages } from './built-in-packages.js';
import { hiddenOperationsOf } from './hidden-members.js';
import { packagesUsedBy } from './stored-features.js';
import { identifier, RESERVED_WORDS } from './syntax.js';

/** A package that no other contains, with all below it. */
export interface Root {
  readonly ePackage: EPackage;
  /** Its name in definition modules, and in the references that they hold. */
  readonly key: string;
  /** The name of the file that it was read from. */
  readonly source: string;
  readonly uses: readonly EPackage[];
}

/** The module that builds some roots: one, or all that refer to each other. So these modules form no cycle. */
export interface DefinitionModule {
  /** The file name, without its extension. */
  readonly stem: string;
  readonly roots: readonly Root[];
}

/** The module with the types of one package. It imports values only from a definition module. */
export interface TypesModule {
  readonly stem: string;
  readonly ePackage: EPackage;
  readonly root: Root;
  /** What each classifier is exported as. */
  readonly names: ReadonlyMap<EClassifier, string>;
}

/** Windows reserves these file names. */
const DEVICES = ['con', 'prn', 'aux', 'nul', ...[...'123456789'].flatMap((digit) => [`com${digit}`, `lpt${digit}`])];

/** The modules for some packages, and for all that they refer to. The order of the packages makes no difference. */
export class Plan {
  readonly builtIn = builtInPackages();
  readonly roots: ReadonlyMap<EPackage, Root>;
  readonly typesModules = new Map<EPackage, TypesModule>();
  /** By root package. */
  readonly definitionModules = new Map<EPackage, DefinitionModule>();
  readonly hiddenOperations: ReadonlySet<EOperation>;

  constructor(packages: Iterable<EPackage>) {
    this.roots = this.#findRoots(packages);
    const stems = new UniqueNames(DEVICES, (stem) => stem.normalize().toLowerCase());
    for (const root of this.roots.values()) {
      for (const ePackage of withSubpackages(root.ePackage)) {
        const above = ePackage.eSuperPackage && this.typesModules.get(ePackage.eSuperPackage);
        const stem = stems.take(`${above ? `${above.stem}-` : ''}${identifier(ePackage.name)}`.slice(-60));
        this.typesModules.set(ePackage, { stem, ePackage, root, names: exportedNames(ePackage) });
      }
    }
    this.#groupRoots();
    const classes = [...this.typesModules.keys()].flatMap(({ eClassifiers }) => eClassifiers.filter(isClass));
    const circular = classes.find((eClass) => hierarchyOf(eClass).superTypes.includes(eClass));
    if (circular) throw new CodegenError('circular', `${qualifiedName(circular)} inherits from itself.`, circular);
    this.hiddenOperations = hiddenOperationsOf(classes);
  }

  /** The module that declares a classifier. There is none for a built-in one, or for one within an annotation. */
  moduleOf({ ePackage }: EClassifier): TypesModule | undefined {
    return ePackage === null ? undefined : this.typesModules.get(ePackage);
  }

  #findRoots(packages: Iterable<EPackage>): Map<EPackage, Root> {
    const found = new Set(Array.from(packages, (each) => rootPackageOf(each) ?? each));
    const roots: Omit<Root, 'key'>[] = [];
    for (const ePackage of found) {
      if (this.builtIn.has(ePackage)) continue;
      const uses = packagesUsedBy(ePackage);
      for (const used of uses) found.add(used);
      roots.push({ ePackage, uses, source: originOf(ePackage) });
    }
    const rank = ({ ePackage }: Omit<Root, 'key'>): string =>
      [ePackage.name, ePackage.nsURI, ePackage.eResource()?.uri.toString()].join('\n');
    roots.sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)));
    const ofBuiltIn = [...this.builtIn.values()].flatMap(({ key, imported }) => [key, imported]);
    const keys = new UniqueNames([...RESERVED_WORDS, ...ofBuiltIn, 'packagesFromData', 'JSON', 'String']);
    return new Map(roots.map((root) => [root.ePackage, { ...root, key: keys.take(identifier(root.ePackage.name)) }]));
  }

  #groupRoots(): void {
    const reach = new Map(Array.from(this.roots.keys(), (ePackage) => [ePackage, this.#reachOf(ePackage)]));
    for (const [first, reached] of reach) {
      if (this.definitionModules.has(first)) continue;
      const roots = [...this.roots.values()].filter(
        ({ ePackage }) => reached.has(ePackage) && reach.get(ePackage)?.has(first),
      );
      const module = { stem: `${this.typesModules.get(first)?.stem}.definition`, roots };
      for (const { ePackage } of roots) this.definitionModules.set(ePackage, module);
    }
  }

  #reachOf(start: EPackage): Set<EPackage> {
    const reached = new Set([start]);
    for (const each of reached) for (const used of this.roots.get(each)?.uses ?? []) reached.add(used);
    return reached;
  }
}

/** A name that needs no change goes first, so that a changed one never displaces it. */
function exportedNames({ eClassifiers }: EPackage): Map<EClassifier, string> {
  const names = new UniqueNames(RESERVED_WORDS);
  const needsChange = ({ name }: EClassifier): number =>
    Number(identifier(name) !== name || RESERVED_WORDS.includes(name));
  const inTurn = eClassifiers.toSorted((a, b) => needsChange(a) - needsChange(b));
  return new Map(inTurn.map((classifier) => [classifier, names.take(identifier(classifier.name))]));
}

function originOf(ePackage: EPackage): string {
  const uri = ePackage.eResource()?.uri;
  const file = uri?.toString() === ePackage.nsURI ? undefined : uri?.segments.at(-1);
  return file === undefined ? `the package ${ePackage.name}` : URI.decode(file);
}
