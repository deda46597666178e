import type { URI } from '@emfkit/common-util';
import type { EPackage, EStructuralFeature } from '@emfkit/ecore';
import type { FragmentSyntax } from '@emfkit/ecore/internal/formats';

/** How the files of one tool differ from those of reflective EMF. A project works these out for each file. */
export interface Conventions {
  /** The package that a namespace stands for in this file. By default, that of the resource set. */
  readonly packageFor?: (namespace: string) => EPackage | undefined;
  /** The XML name of a feature, where it is not the feature's own. */
  readonly nameOf?: (feature: EStructuralFeature) => string | undefined;
  /** How the tool refers to objects. */
  readonly fragmentSyntax?: FragmentSyntax;
  /** The file that the part of a reference before the `#` stands for, in a file at `base`, if it is not a plain URI. */
  readonly fileNamed?: (text: string, base: URI) => URI | undefined;
  /** How to name a file that this one does not refer to yet, if not by a relative URI. */
  readonly nameOfFile?: (uri: URI, base: URI) => string | undefined;
  /** Whether references to other files are attributes, as in `.ecore` files. */
  readonly encodesReferences?: boolean;
  /** Whether content with a missing metamodel gives only a warning, once for each metamodel. */
  readonly forgivesMissing?: boolean;
}
