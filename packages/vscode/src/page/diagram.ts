/** The page of a diagram. It draws what `emfkit diagram` prints, in the colours of the theme. */
import mermaid from 'mermaid';
import { messageOf } from '../models/channel.js';
import type { Picture } from '../models/protocol.js';
import { main, showMessage, vscode } from './webview.js';

/** Laying out more characters than this would take minutes. */
const LONGEST = 200_000;
const STEP = 1.25;

const canvas = Object.assign(document.createElement('div'), {
  className: 'diagram',
  tabIndex: 0,
  role: 'region',
  ariaLabel: 'Class diagram',
});
const tools = Object.assign(document.createElement('div'), { className: 'zoom' });
let picture: Picture | undefined;
/** Null while the diagram fits the page. */
let zoom: number | null = null;
let drawing: Promise<void> = Promise.resolve();
let count = 0;

async function draw(): Promise<void> {
  if (picture === undefined) return;
  if ('error' in picture) return showMessage(picture.error);
  if (!picture.mermaid.trim().includes('\n')) return showMessage('The metamodel has no classes yet.');
  if (picture.mermaid.length > LONGEST)
    return showMessage('This metamodel is too large for one diagram. emfkit diagram --class draws a part of it.');
  const style = getComputedStyle(document.body);
  const colour = (name: string): string => style.getPropertyValue(`--vscode-${name}`).trim();
  const [background, text] = [colour('editor-background'), colour('editor-foreground')];
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    maxTextSize: LONGEST,
    maxEdges: Infinity,
    theme: 'base',
    themeVariables: {
      background,
      fontFamily: style.fontFamily,
      fontSize: '13px',
      lineColor: text,
      textColor: text,
      classText: text,
      primaryTextColor: text,
      mainBkg: colour('editorWidget-background'),
      nodeBorder: colour('textLink-foreground'),
      clusterBkg: background,
    },
  });
  canvas.innerHTML = (await mermaid.render(`diagram${count++}`, picture.mermaid)).svg;
  if (!canvas.isConnected) main.replaceChildren(canvas, tools);
  zoomBy(1);
}

/** With null, the diagram fits the page again. */
function zoomBy(factor: number | null): void {
  const svg = canvas.querySelector('svg');
  if (svg === null) return;
  const { width } = svg.viewBox.baseVal;
  if (factor === null) zoom = null;
  else if (factor !== 1) zoom = Math.min(Math.max((svg.getScreenCTM()?.a ?? 1) * factor, 0.02), 4);
  Object.assign(
    svg.style,
    zoom === null
      ? { width: '100%', maxWidth: `${width}px`, maxHeight: '100%' }
      : { width: `${width * zoom}px`, maxWidth: 'none', maxHeight: 'none' },
  );
}

function redraw(): void {
  drawing = drawing
    .then(draw)
    .catch((error: unknown) => showMessage(`The diagram cannot be drawn.\n\n${messageOf(error)}`));
}

for (const [textContent, ariaLabel, factor] of [
  ['−', 'Zoom out', 1 / STEP],
  ['+', 'Zoom in', STEP],
  ['Fit', 'Fit the page', null],
] as const)
  tools.append(
    Object.assign(document.createElement('button'), { textContent, ariaLabel, onclick: () => zoomBy(factor) }),
  );
window.addEventListener('message', ({ data }: MessageEvent<Picture>) => {
  picture = data;
  redraw();
});
// VS Code sets the theme's colours on the root.
new MutationObserver(redraw).observe(document.documentElement, { attributeFilter: ['style'] });
vscode.postMessage('ready');
