import { mermaidDiagram } from '@emfkit/codegen';
import * as vscode from 'vscode';
import { toModelURI } from '../host/files.js';
import { loadPage } from '../host/webviews.js';
import { messageOf } from '../models/channel.js';
import { fileNameOf } from '../models/drafts.js';
import type { Picture } from '../models/protocol.js';
import { type Context, loadWhole, metamodelFor, packagesIn } from './subjects.js';

/** How long the edits must pause before the diagram is drawn again, in milliseconds. */
const PAUSE = 300;

const panels = new Map<string, vscode.WebviewPanel>();

/** Shows the classes of a metamodel beside it. The diagram follows edits, saved or not. */
export async function showDiagram({ extension, unsaved, onDidChange }: Context, clicked?: vscode.Uri): Promise<void> {
  const file = await metamodelFor(clicked);
  const key = file.toString();
  if (panels.has(key)) return panels.get(key)?.reveal();
  const title = `Diagram of ${fileNameOf(toModelURI(file))}`;
  const panel = vscode.window.createWebviewPanel('emfkit.diagram', title, {
    viewColumn: vscode.ViewColumn.Beside,
    preserveFocus: true,
  });
  const { webview } = panel;
  panels.set(key, panel);

  const pictureOf = async (): Promise<Picture> => ({
    mermaid: mermaidDiagram(packagesIn((await loadWhole(file, await unsaved())).resource)),
  });
  let drawing: Promise<unknown> = Promise.resolve();
  const draw = (): void => {
    drawing = drawing.then(async () =>
      webview.postMessage(await pictureOf().catch((error: unknown): Picture => ({ error: messageOf(error) }))),
    );
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const following = onDidChange((changed) => {
    if (changed.toString() !== key) return;
    clearTimeout(timer);
    timer = setTimeout(draw, PAUSE);
  });
  // The page asks each time that it is loaded.
  webview.onDidReceiveMessage(draw);
  panel.onDidDispose(() => {
    clearTimeout(timer);
    following.dispose();
    panels.delete(key);
  });
  loadPage(webview, extension, 'diagram');
}
