import { readFile } from 'node:fs/promises';

/** Something to answer a GET with. */
export interface PageFile {
  readonly type: string;
  readonly body: string | Uint8Array;
}

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#4655d6"/>' +
  '<path d="M5 4.5v7h6M5 8h6M5 4.5h3" fill="none" stroke="#fff" stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"/></svg>';

const SCRIPT = 'text/javascript; charset=utf-8';

/**
 * The file of a page at a path, if there is one. The build has put its scripts and style beside this code. No text of a
 * model is in them.
 */
export async function pageFile(
  path: string,
  script: 'main' | 'repository',
  token: string,
): Promise<PageFile | undefined> {
  const built = async (name: string, type: string): Promise<PageFile> => ({
    type,
    body: await readFile(new URL(`./page/${name}`, import.meta.url)),
  });
  if (path === '/editor/icon.svg') return { type: 'image/svg+xml', body: ICON };
  if (path === '/editor/page.css') return built('page.css', 'text/css; charset=utf-8');
  if (path === '/editor/main.js') return built(`${script}.js`, SCRIPT);
  if (path === '/editor/layout-worker.js') return built('layout-worker.js', SCRIPT);
  if (path !== '/') return undefined;
  const query = `?token=${encodeURIComponent(token)}`;
  const html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>emfkit</title>
    <link rel="icon" href="editor/icon.svg${query}">
    <link rel="stylesheet" href="editor/page.css${query}">
    <script type="module" src="editor/main.js${query}"></script>
  </head>
  <body><main><h1>Model editor</h1><div class="splash"><p role="status">Loading…</p><progress aria-label="Loading"></progress></div></main></body>
</html>
`;
  return { type: 'text/html; charset=utf-8', body: html };
}
