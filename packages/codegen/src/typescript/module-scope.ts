import type { EClassifier, ETypeParameter } from '@emfkit/ecore';
import { UniqueNames } from '../unique-names.js';
import type { Plan, TypesModule } from './plan.js';
import { identifier, namedImports, RESERVED_WORDS } from './syntax.js';

/** How a module spells the things that it did not declare. */
export interface Spelling {
  /** A type that `@emfkit/ecore` exports. */
  fromEcore(name: string): string;
  /** A type of JavaScript's own. */
  global(name: string): string;
  /** A classifier that one of the generated modules declares. */
  generated(classifier: EClassifier, module: TypesModule): string;
}

const GLOBALS = ['Date', 'Iterable', 'Uint8Array'];

/** The names in a module of types. Its classifiers keep their names, and imports that clash with them are renamed. */
export class ModuleScope implements Spelling {
  readonly names: UniqueNames;
  readonly #own: ReadonlySet<string>;
  readonly #typeParameters = new Set<string>();
  readonly #fromEcore = new Map<string, string>();
  readonly #modules = new Map<TypesModule, string>();

  constructor(
    readonly module: TypesModule,
    readonly plan: Plan,
  ) {
    this.#own = new Set(module.names.values());
    this.names = new UniqueNames([...RESERVED_WORDS, ...GLOBALS, ...this.#own]);
  }

  fromEcore(name: string): string {
    return this.#alias(this.#fromEcore, name, name);
  }

  global(name: string): string {
    return this.#own.has(name) ? `globalThis.${name}` : name;
  }

  generated(classifier: EClassifier, module: TypesModule): string {
    const name = module.names.get(classifier) as string;
    return module === this.module ? name : `${this.#alias(this.#modules, module, identifier(module.stem))}.${name}`;
  }

  /** Names for type parameters that hide nothing: no name of the module, and none of those `around` them. */
  typeParameterNames(parameters: Iterable<ETypeParameter>, around: readonly string[]): Map<ETypeParameter, string> {
    const names = new UniqueNames(around);
    return new Map(
      Array.from(parameters, (parameter) => {
        const wanted = identifier(parameter.name);
        let name = names.take(wanted);
        while (!this.#typeParameters.has(name) && this.names.has(name)) name = names.take(wanted);
        if (!this.#typeParameters.has(name)) this.#typeParameters.add(this.names.take(name));
        return [parameter, name];
      }),
    );
  }

  /** The statements that import the types which were asked for. */
  imports(): string[] {
    const names = [...this.#fromEcore.keys()].sort().map((name) => renamed(name, this.fromEcore(name)));
    const modules = Array.from(this.#modules, ([{ stem }, alias]) => `import type * as ${alias} from './${stem}.js';`);
    return [...namedImports('import type', names, '@emfkit/ecore'), ...modules.sort()];
  }

  #alias<K>(aliases: Map<K, string>, key: K, wanted: string): string {
    if (!aliases.has(key)) aliases.set(key, this.names.take(wanted));
    return aliases.get(key) as string;
  }
}

/** What an import statement says of a name that is known here as `alias`. */
export function renamed(name: string, alias: string): string {
  return name === alias ? name : `${name} as ${alias}`;
}
