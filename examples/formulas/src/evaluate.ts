import type { DynamicEObject } from '@emfkit/ecore';
import { objectOf } from '@emfkit/langium';
import { type AstNode, type LangiumCoreServices, URI } from 'langium';
import type { Expression } from './language.js';

const OPERATIONS = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
};

/** The value of a text. Rejects with its first error. `open` are the formulas whose values are waiting for it. */
export async function evaluate(
  services: LangiumCoreServices,
  text: string,
  open: readonly DynamicEObject[] = [],
): Promise<number> {
  const { LangiumDocumentFactory, DocumentBuilder } = services.shared.workspace;
  const uri = URI.parse(`memory:/${open.length}.formula`);
  const document = LangiumDocumentFactory.fromString<AstNode & { expression: Expression }>(text, uri);
  await DocumentBuilder.build([document], { validation: true });
  const [problem] = document.diagnostics ?? [];
  if (problem)
    throw new Error(`${open.at(-1)?.name ?? 'formula'}:${problem.range.start.character + 1}: ${problem.message}`);

  async function valueOf(node: Expression): Promise<number> {
    if (node.$type === 'Literal') return node.value;
    if (node.$type === 'Negation') return -(await valueOf(node.operand));
    if (node.$type === 'Operation')
      return OPERATIONS[node.operator](await valueOf(node.left), await valueOf(node.right));
    const quantity = objectOf(node.quantity) as DynamicEObject;
    if (quantity.eClass().name === 'Meter') return quantity.value as number;
    if (open.includes(quantity)) throw new Error(`${quantity.name} depends on itself.`);
    return evaluate(services, (quantity.text as string | null) ?? '', [...open, quantity]);
  }
  return valueOf(document.parseResult.value.expression);
}
