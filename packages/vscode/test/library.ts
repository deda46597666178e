import { readFileSync } from 'node:fs';

export const LIBRARY = readFileSync(new URL('../../../examples/models/library.ecore', import.meta.url), 'utf8');

export const CITY = `<?xml version="1.0" encoding="UTF-8"?>
<library:Library xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:library="http://example.org/library" name="City Library">
  <!-- Novels -->
  <books title="Emma" pages="474" authors="//@writers.0"/>
  <books pages="249"   title="Persuasion" authors="//@writers.0"/>
  <writers name="Jane Austen" books="//@books.0 //@books.1"/>
</library:Library>
`;

/** A project without problems. */
export const FILES = {
  'library.ecore': LIBRARY,
  'city.xmi': CITY,
  'rules.ocl': `-- Every library keeps to these.
context Book
inv HasPages('A book has at least one page.'): pages > 0
`,
  'emfkit.json': '{ "rules": ["rules.ocl"] }\n',
};
