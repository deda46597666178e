/** What a page has of VS Code. */

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

export const vscode = acquireVsCodeApi();
export const main = document.querySelector('main') as HTMLElement;

/** Shows a text, and perhaps a button, in place of all else. */
export function showMessage(text: string, action?: { readonly label: string; readonly run: () => void }): void {
  const message = Object.assign(document.createElement('p'), { className: 'message', textContent: text });
  if (action)
    message.append(Object.assign(document.createElement('button'), { textContent: action.label, onclick: action.run }));
  main.replaceChildren(message);
}
