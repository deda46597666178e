import type { Session } from '@emfkit/repository';
import { startLanguageServer } from 'langium/lsp';
import { createConnection } from 'vscode-languageserver/node.js';
import { formulaServices } from './language.js';

/** Speaks the Language Server Protocol on standard input and output, for files that end in `.formula`. */
export async function serveLanguage(session: Session): Promise<void> {
  const Connection = createConnection(process.stdin, process.stdout);
  startLanguageServer((await formulaServices(session, { Connection })).shared);
}
