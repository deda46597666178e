import { Ecore, type EPackage, xmlNamespacePackage, xmlTypePackage } from '@emfkit/ecore';

/** A package that comes with `@emfkit/ecore`, and how generated code gets at it. */
export interface BuiltInPackage {
  /** What stands before the `#` of a reference into it. */
  readonly key: string;
  readonly imported: string;
  readonly expression: string;
}

/** The packages that are never generated. */
export function builtInPackages(): ReadonlyMap<EPackage, BuiltInPackage> {
  return new Map([
    [Ecore.ePackage, { key: 'ecore', imported: 'Ecore', expression: 'Ecore.ePackage' }],
    [xmlTypePackage(), { key: 'xmlType', imported: 'xmlTypePackage', expression: 'xmlTypePackage()' }],
    [
      xmlNamespacePackage(),
      { key: 'xmlNamespace', imported: 'xmlNamespacePackage', expression: 'xmlNamespacePackage()' },
    ],
  ]);
}
