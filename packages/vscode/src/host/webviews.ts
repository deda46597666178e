import * as vscode from 'vscode';

/** Loads one of the bundled pages into a webview. It may run that script alone, and reach no site. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri, name: 'editor' | 'diagram'): void {
  const dist = vscode.Uri.joinPath(extension, 'dist');
  const link = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, file)).toString();
  // Mermaid puts a style element into each picture.
  const styles = `${webview.cspSource}${name === 'diagram' ? " 'unsafe-inline'" : ''}`;
  webview.options = { enableScripts: true, localResourceRoots: [dist] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${webview.cspSource}; style-src ${styles}">
    <title>emfkit</title>
    <link rel="stylesheet" href="${link('page.css')}">
    <script type="module" src="${link(`${name}.js`)}"></script>
  </head>
  <body><main><p class="message">Loading…</p></main></body>
</html>`;
}
