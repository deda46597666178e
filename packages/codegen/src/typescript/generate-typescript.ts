import type { EPackage } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import type { CodegenError } from '../codegen-error.js';
import { headerFor } from '../header.js';
import { definitionModule } from './definition-module.js';
import { Plan } from './plan.js';
import { typesModule } from './types-module.js';

/** A module of TypeScript. All files from one call belong in one folder. */
export interface GeneratedFile {
  /** A file name such as `library.ts`, without a folder. */
  readonly name: string;
  /** The whole module, with `\n` for line ends. Keep its first line, which marks it as generated. */
  readonly text: string;
}

/** How to generate. */
export interface GenerateOptions {
  /**
   * Called with the error for each reference that does not resolve. Without this option, the error is thrown. The
   * reference stays a proxy, as it is in the loaded metamodel: an unresolved data type becomes a string, and an
   * unresolved class is untyped.
   */
  readonly onUnresolved?: (error: CodegenError) => void;
}

/**
 * The TypeScript for some packages, the packages around and below them, and all that they refer to, sorted by name.
 * The same packages always give the same files. Throws a `CodegenError` for a metamodel that it cannot rebuild. It
 * does not validate: for a metamodel with errors, the output may not compile.
 */
export function generateTypeScript(packages: Iterable<EPackage>, options: GenerateOptions = {}): GeneratedFile[] {
  checkOptions('generateTypeScript', options, { onUnresolved: 'function' });
  const { onUnresolved = refuse } = options;
  const plan = new Plan(packages);
  const definitions = Array.from(new Set(plan.definitionModules.values()), (module) =>
    fileOf(module.stem, module.roots[0].source, definitionModule(module, plan, onUnresolved)),
  );
  const types = Array.from(plan.typesModules.values(), (module) =>
    fileOf(module.stem, module.root.source, typesModule(module, plan)),
  );
  return [...definitions, ...types].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function fileOf(stem: string, source: string, paragraphs: readonly (readonly string[])[]): GeneratedFile {
  return {
    name: `${stem}.ts`,
    text: `${headerFor(source)}\n${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`,
  };
}

function refuse(error: CodegenError): never {
  throw error;
}
