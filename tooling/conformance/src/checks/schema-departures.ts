import { Ecore, type EObject } from '@emfkit/ecore';

/** A kind of value in which an imported package differs from Eclipse's on purpose. docs/schemas.md tells users of each. */
export interface SchemaDeparture {
  readonly kind: string;
  /** Whether it explains that a feature of one of our elements has other values than Eclipse's has. */
  readonly applies: (ours: EObject, feature: string, expected: unknown) => boolean;
}

const isText = (entry: EObject): boolean => ['documentation', 'appinfo'].includes(entry.eGet('key') as string);

export const schemaDepartures: readonly SchemaDeparture[] = [
  {
    kind: "a package has a well-formed name, and not Eclipse's dotted one",
    applies: (ours, feature) => Ecore.EPackage.isInstance(ours) && feature === 'name',
  },
  {
    kind: 'a package has the annotations of its own file, and not also those of all that the file includes and imports',
    applies: (ours, feature) => Ecore.EPackage.isInstance(ours) && feature === 'eAnnotations',
  },
  {
    kind: 'documentation with markup is kept as it is written, and not indented anew',
    applies: (ours, feature, expected) =>
      Ecore.EStringToStringMapEntry.isInstance(ours) &&
      feature === 'value' &&
      isText(ours) &&
      String(expected).includes('<'),
  },
];

/** Kinds of document whose root has other entries in its maps than in Java. The rest of their objects are the same. */
export const documentDepartures: readonly { readonly kind: string; readonly pattern: RegExp; readonly more: number }[] =
  [
    {
      kind: 'a schema location counts under any prefix, and not only under xsi',
      pattern: /\s(?!xsi:)\w+:(noNamespaceS|s)chemaLocation=/,
      more: 1,
    },
    {
      kind: 'the last word of a schemaLocation with an odd number of them is kept',
      pattern: /schemaLocation="\s*([^\s"]+\s+[^\s"]+\s+)*[^\s"]+\s*"/,
      more: 1,
    },
    {
      kind: 'a default namespace that an inner element declares gets no entry if a prefix for it has one',
      pattern: /xmlns:\w+=("[^"]+")[^]*>[^]*<\w+ xmlns=\1/,
      more: -1,
    },
  ];
