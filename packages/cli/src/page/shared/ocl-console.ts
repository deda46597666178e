import { type EObject, isEObject, type ResourceSet } from '@emfkit/ecore';
import type { ConsoleLanguage } from '@emfkit/edit-ui';
import { compile, type CompileOptions, type ConstraintDocument, OclError } from '@emfkit/ocl';
import { bodyOfQuery, complete, evaluatorOfBody, isCollection, printValue, type Value } from '@emfkit/ocl/internal';

/** Some seconds of work. An endless query would take the unsaved edits with it. */
const DEFAULT_BUDGET = 50_000_000;

/** OCL for the editor's console. It knows the definitions of the `rules`, of which each has those of all. */
export function oclConsole(
  { packages }: ResourceSet,
  rules: { readonly documents: readonly ConstraintDocument[] },
  budget = DEFAULT_BUDGET,
): ConsoleLanguage {
  const optionsFor = (self: EObject | null): CompileOptions => ({
    context: self?.eClass(),
    packages,
    definitions: rules.documents.at(0),
  });
  return {
    name: 'OCL',
    example: 'self.oclContents()->size()',
    complete: (text, self) => complete(text, optionsFor(self)),
    evaluate(text, self) {
      try {
        const query = compile(text, optionsFor(self));
        const value = evaluatorOfBody(bodyOfQuery(query))([self], { budget });
        const items: readonly Value[] = isCollection(value) ? value.items : [value];
        return { type: query.type, values: items.map((item) => (isEObject(item) ? item : printValue(item))) };
      } catch (error) {
        if (!(error instanceof OclError) || error.sourceName !== null) throw error;
        const start = text.split('\n', error.line - 1).reduce((sum, line) => sum + line.length + 1, error.column - 1);
        return { error: error.reason, range: [start, start + error.text.length] };
      }
    },
  };
}
