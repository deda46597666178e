import { type ClassDefinition, definePackage, type ElementDefinition, type EPackage } from '@emfkit/ecore';

const CLASSES = 240;
const SENTENCE = 'This element stands for one of a modelling language, with "text" & <markup> to escape.\n';

/** A documented metamodel of about the size of UML's: 1.4 MB as a file. */
export function largeMetamodel(): EPackage {
  const classes = Array.from({ length: CLASSES }, (_, index) => [`Class${index}`, classAt(index)] as const);
  return definePackage({ name: 'large', nsURI: 'http://example.org/large', classes: Object.fromEntries(classes) });
}

function classAt(index: number): ClassDefinition {
  const other = (step: number): string => `Class${(index + step) % CLASSES}`;
  const documented: ElementDefinition = {
    annotations: { 'http://www.eclipse.org/emf/2002/GenModel': { documentation: SENTENCE.repeat(3) } },
  };
  const operation = { ...documented, type: 'EBoolean', parameters: { first: other(3), second: 'EString' } };
  return {
    ...documented,
    extends: index === 0 ? [] : [`Class${(index - 1) >> 2}`],
    features: {
      [`name${index}`]: { ...documented, type: 'EString' },
      [`parts${index}`]: { ...documented, type: other(1), many: true, containment: true },
      [`uses${index}`]: { ...documented, type: other(7), many: true, ordered: false },
      [`main${index}`]: { ...documented, type: other(11), derived: true },
    },
    operations: Object.fromEntries(['check', 'covers', 'allows', 'needs'].map((verb) => [verb + index, operation])),
  };
}
