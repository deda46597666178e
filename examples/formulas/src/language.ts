import type { EPackage } from '@emfkit/ecore';
import { modelReferences } from '@emfkit/langium';
import type { Session } from '@emfkit/repository';
import type { AstNode, Reference } from 'langium';
import { createServicesForGrammar } from 'langium/grammar';
import type { LangiumServices, LangiumSharedServices } from 'langium/lsp';

const grammar = String.raw`
  grammar Formulas

  // No text declares one. It stands for the class of the same name.
  interface Quantity { name: string }

  entry Formula: expression=Sum;
  Sum infers Expression: Product ({infer Operation.left=current} operator=('+' | '-') right=Product)*;
  Product infers Expression: Factor ({infer Operation.left=current} operator=('*' | '/') right=Factor)*;
  Factor infers Expression:
    '(' Sum ')' | {infer Negation} '-' operand=Factor | {infer Literal} value=NUMBER | {infer Use} quantity=[Quantity:Name];
  Name returns string: ID | STRING;

  terminal NUMBER returns number: /\d+(\.\d+)?/;
  terminal ID: /[_a-zA-Z]\w*/;
  terminal STRING: /"(\\.|[^"\\])*"/;
  hidden terminal WS: /\s+/;`;

export type Expression = AstNode &
  (
    | { $type: 'Operation'; left: Expression; operator: '+' | '-' | '*' | '/'; right: Expression }
    | { $type: 'Negation'; operand: Expression }
    | { $type: 'Literal'; value: number }
    | { $type: 'Use'; quantity: Reference }
  );

/** The services of the language, in which a name is that of a quantity in the repository. */
export async function formulaServices(
  session: Session,
  lsp?: Partial<LangiumSharedServices['lsp']>,
): Promise<LangiumServices> {
  const plant = (await session.load('plant.ecore')).contents.get(0) as EPackage;
  return createServicesForGrammar({
    grammar,
    languageMetaData: {
      languageId: 'formula',
      fileExtensions: ['.formula'],
      caseInsensitive: false,
      mode: 'production',
    },
    module: modelReferences({ models: session, types: { Quantity: plant.getEClass('Quantity') } }),
    sharedModule: lsp && { lsp: { Connection: () => lsp.Connection } },
  });
}
