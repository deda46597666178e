import type { KeptNode } from '../document/kept-content.js';
import { writeKeptNodes } from '../write/kept-writer.js';
import type { Item } from './arrange.js';
import type { Save } from './save.js';

/** One item for each outermost element of some nodes that are no part of the model. */
export function keptItems({ escaper, target }: Save, nodes: readonly KeptNode[]): Item[] {
  const texts: string[] = [];
  const open: string[] = [];
  const append = (text: string): void => void (texts[texts.length - 1] += text);
  const printer = {
    start(name: string): void {
      if (open.push(name) === 1) texts.push('');
      append(`<${name}>`);
    },
    attribute: (name: string, value: string): void =>
      void texts.push(`${texts.pop()?.slice(0, -1)} ${name}="${escaper.attribute(value, '"')}">`),
    verbatim(): void {},
    end: (): void => append(`</${open.pop()}>`),
    text: (text: string): void => append(escaper.text(text)),
    cdata: (text: string): void => append(escaper.section('cdata', text)),
    comment: (text: string): void => append(escaper.section('comment', text)),
    instruction: (name: string, data: string): void => append(escaper.section('instruction', `${name} ${data}`)),
  };
  writeKeptNodes(printer, target.prefixes, nodes);
  return texts.map((text) => ({ write: () => [text] }));
}
