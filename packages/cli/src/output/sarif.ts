import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { URI } from '@emfkit/common-util';
import { type Finding, reworded } from './findings.js';
import type { Report } from './reports.js';
import type { Channel } from './terminal.js';

/** Prints one document in SARIF 2.1.0, which code scanning reads. Files are named from the working folder. */
export function sarifReport(out: Channel): Report {
  const all = new Set<Finding>();
  const add = (findings: readonly Finding[]): void => findings.forEach((finding) => all.add(finding));
  return {
    add: ({ findings }) => add(findings),
    addOthers: add,
    finish() {
      const ids = [...new Set([...all].map(({ code }) => code))];
      const results = [...all].map(({ code, severity, message, uri, line, column, object }) => ({
        ruleId: code,
        ruleIndex: ids.indexOf(code),
        level: severity === 'info' ? 'note' : severity,
        // Brackets would make a link of a model's text.
        message: { text: reworded(message).replace(/\[(?=[^\]]*\]\()/g, '\\[') },
        locations: [
          {
            physicalLocation: {
              artifactLocation: { uri: nameOf(uri) },
              region: line > 0 ? { startLine: line, startColumn: column } : { startLine: 1 },
            },
            logicalLocations: object === undefined ? undefined : [{ fullyQualifiedName: object }],
          },
        ],
      }));
      const run = {
        tool: { driver: { name: 'emfkit', rules: ids.map((id) => ({ id })) } },
        columnKind: 'utf16CodeUnits',
        results,
      };
      out.line(
        JSON.stringify(
          { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] },
          null,
          2,
        ),
      );
    },
  };
}

function nameOf(uri: URI): string {
  const path = uri.scheme === 'file' ? uri.toFilePath() : null;
  if (path === null) return uri.toString();
  const way = relative(process.cwd(), path);
  return isAbsolute(way) || way.split(sep)[0] === '..'
    ? pathToFileURL(path).href
    : way.split(sep).map(encodeURIComponent).join('/');
}
