// Gives diagrams to Mermaid's parser: a JSON list on standard input, and what it makes of each on standard output.
import { text } from 'node:stream/consumers';
import { JSDOM } from 'jsdom';

// Mermaid cleans labels with the DOM, which it looks for as it loads.
const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });
const { default: mermaid } = await import('mermaid');
mermaid.initialize({});

const results = [];
for (const source of JSON.parse(await text(process.stdin))) {
  const { db } = await mermaid.mermaidAPI.getDiagramFromText(source);
  results.push({
    members: [...db.getClasses().values()].map(({ members, methods }) => [members.length, methods.length]),
    lines: db.getRelations().length,
  });
}
console.log(JSON.stringify(results));
