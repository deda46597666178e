import { readFile } from 'node:fs/promises';

/** Something to answer a GET with. */
export interface PageFile {
  readonly type: string;
  readonly body: string | Uint8Array;
}

const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#4655d6"/>' +
  '<path d="M5 4.5v7h6M5 8h6M5 4.5h3" fill="none" stroke="#fff" stroke-width="1.6" stroke-linecap="round" stroke-linejoin="round"/></svg>';

/** The files of the page, by path. The build has put its script and style beside this code. No text of a model is in them. */
export async function pageFiles(token: string): Promise<ReadonlyMap<string, PageFile>> {
  const built = (name: string): Promise<Uint8Array> => readFile(new URL(`./page/${name}`, import.meta.url));
  const html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <title>emfkit</title>
    <link rel="icon" href="icon.svg?token=${token}">
    <link rel="stylesheet" href="page.css?token=${token}">
    <script type="module" src="main.js?token=${token}"></script>
  </head>
  <body><main><h1>Model editor</h1><p class="splash" role="status">Loading the model…</p></main></body>
</html>
`;
  return new Map([
    ['/', { type: 'text/html; charset=utf-8', body: html }],
    ['/icon.svg', { type: 'image/svg+xml', body: ICON }],
    ['/page.css', { type: 'text/css; charset=utf-8', body: await built('page.css') }],
    ['/main.js', { type: 'text/javascript; charset=utf-8', body: await built('main.js') }],
  ]);
}
