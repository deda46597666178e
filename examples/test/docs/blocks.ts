import ts from 'typescript';

const PRELUDE =
  "import { deepStrictEqual as $equal } from 'node:assert'; const $claim: (a: unknown, b: unknown) => void = $equal;";

/** A fenced `ts` block of a page. */
export interface Block {
  readonly page: string;
  /** The line of its opening fence. */
  readonly line: number;
  readonly code: string;
  /** Whether it is marked `tsx`. */
  readonly hasJSX?: boolean;
}

/** The blocks that are meant to run. */
export function blocksOf(page: string, markdown: string): Block[] {
  return [...markdown.matchAll(/^( *)(`{3,})(.*)\n([^]*?)^\1\2 *$/gm)]
    .filter((match) => /^(tsx?|typescript)$/.test(match[3].trim()))
    .map((match) => ({
      page,
      line: markdown.slice(0, match.index).split('\n').length,
      code: match[4],
      ...(match[3].trim() === 'tsx' && { hasJSX: true }),
    }));
}

/** The block as a module in which each `// => VALUE` is an assertion. Its lines have the numbers of the page. */
export function moduleOf({ code, line, hasJSX }: Block): string {
  const source = ts.createSourceFile(hasJSX ? 'block.tsx' : 'block.ts', code, ts.ScriptTarget.Latest, true);
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node: ts.Node): void => {
    const claim = /^ *\/\/ => (.*)/.exec(code.slice(node.end));
    const end = node.end + (claim?.[0].length ?? 0);
    if (claim && ts.isExpressionStatement(node)) {
      edits.push([node.getStart(), end, `$claim((${node.expression.getText()}), (${claim[1]}));`]);
    } else if (claim && ts.isVariableStatement(node)) {
      const { name } = node.declarationList.declarations[0];
      edits.push([node.end, end, `; $claim((${name.getText()}), (${claim[1]}));`]);
    } else ts.forEachChild(node, visit);
  };
  visit(source);
  const checked = edits.reduceRight((text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end), code);
  const strays = checked.replace(/\/\/ => .*/g, `; throw new Error('This "=>" comment follows no statement.');`);
  return PRELUDE + '\n'.repeat(line) + strays;
}
