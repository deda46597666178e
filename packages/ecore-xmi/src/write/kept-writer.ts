import type { KeptAttribute, KeptName, KeptNode } from '../document/kept-content.js';
import type { Printer } from '../xml/printer.js';
import type { Prefixes } from './prefixes.js';

/** What kept content is written with. */
type KeptPrinter = Pick<
  Printer,
  'start' | 'attribute' | 'verbatim' | 'end' | 'text' | 'cdata' | 'comment' | 'instruction'
>;

/** Writes attributes that are no part of the model. */
export function writeKeptAttributes(
  printer: Pick<Printer, 'attribute'>,
  prefixes: Prefixes,
  attributes: readonly KeptAttribute[],
): void {
  for (const { name, value } of attributes) {
    printer.attribute(spell(prefixes, name), typeof value === 'string' ? value : spell(prefixes, value));
  }
}

/** Writes nodes that are no part of the model, with their own white space. */
export function writeKeptNodes(printer: KeptPrinter, prefixes: Prefixes, nodes: readonly KeptNode[]): void {
  for (const node of nodes) {
    if (node.kind === 'start') {
      printer.start(spell(prefixes, node.name));
      printer.verbatim();
      writeKeptAttributes(printer, prefixes, node.attributes);
    } else if (node.kind === 'end') {
      printer.end();
    } else if (node.kind === 'instruction') {
      printer.instruction(node.target, node.text);
    } else {
      printer[node.kind](node.text);
    }
  }
}

function spell(prefixes: Prefixes, { namespace, local, prefix }: KeptName): string {
  return prefixes.qualify(namespace, local, prefix === '' ? '_1' : prefix, prefix !== '');
}
