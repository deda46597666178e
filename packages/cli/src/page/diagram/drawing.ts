/** Measures a graph, and draws it as SVG. Names only ever become text nodes. */
import { svg } from '@emfkit/edit-ui/internal';
import type { Box, Edge, Graph } from './graphs.js';
import type { Layout, LayoutRequest, Point, Size } from './layout.js';

const FONT = 'Inter, system-ui, sans-serif';
const [LINE, PADDING, LONGEST] = [16, 10, 48];
/** What a saved file needs of the styles that the page gives each element. */
const STYLES = ['fill', 'stroke', 'stroke-width', 'font-size', 'font-weight', 'font-style'];

let ruler: CanvasRenderingContext2D | undefined;

export function requestFor({ direction, boxes, edges }: Graph): LayoutRequest {
  const labelOf = (text: string): Size =>
    text === '' ? { width: 0, height: 0 } : { width: widthOf(text, '11px') + 6, height: LINE };
  return {
    direction,
    boxes: boxes.map(sizeOf),
    edges: edges.map(({ from, to, kind, label }) => ({
      from,
      to,
      weight: kind === 'inherits' ? 3 : 1,
      ...labelOf(label),
    })),
  };
}

/** The edges, and a group for each box. */
export function draw(graph: Graph, layout: Layout): { edges: SVGElement[]; boxes: SVGElement[] } {
  return {
    edges: graph.edges.map((edge, index) => drawEdge(edge, layout.edges[index])),
    boxes: graph.boxes.map((box, index) => drawBox(box, layout.boxes[index])),
  };
}

/** A drawing as a file that looks the same without the page's styles. */
export function asFile(drawing: SVGElement, { width, height }: Size, background: string): string {
  const copy = drawing.cloneNode(true) as SVGElement;
  const originals = [drawing, ...drawing.querySelectorAll('*')];
  for (const [index, each] of [copy, ...copy.querySelectorAll('*')].entries()) {
    const style = getComputedStyle(originals[index]);
    if (each.tagName !== 'g') for (const name of STYLES) each.setAttribute(name, style.getPropertyValue(name));
    for (const name of ['class', 'role', 'tabindex', 'aria-current', 'aria-hidden']) each.removeAttribute(name);
  }
  copy.removeAttribute('transform');
  const file = svg(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, 'font-family': FONT },
    svg('rect', { width, height, fill: background }),
    copy,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(file)}\n`;
}

/** On one line, and without what XML cannot hold. */
function shown(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST + 2).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ')];
  return characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join('')}…` : characters.join('');
}

function widthOf(text: string, font: string): number {
  ruler ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `${font} ${FONT}`;
  return Math.ceil(ruler.measureText(shown(text)).width);
}

function headOf({ kind }: Box): number {
  return kind === '' ? 28 : 40;
}

function sizeOf(box: Box): Size {
  const widths = [
    widthOf(box.title, '600 13px'),
    widthOf(box.kind, '11px'),
    ...box.lines.map((line) => widthOf(line, '12px')),
  ];
  return {
    width: Math.max(64, ...widths) + 2 * PADDING,
    height: headOf(box) + (box.lines.length > 0 ? box.lines.length * LINE + PADDING : 0),
  };
}

function drawBox(box: Box, centre: Point): SVGElement {
  const [{ width, height }, head] = [sizeOf(box), headOf(box)];
  const centred = (className: string, y: number, text: string): SVGElement =>
    svg('text', { class: className, x: width / 2, y, 'text-anchor': 'middle' }, shown(text));
  return svg(
    'g',
    {
      class: 'diagram-box',
      transform: `translate(${centre.x - width / 2} ${centre.y - height / 2})`,
      role: 'button',
      tabindex: 0,
    },
    svg('rect', { width, height, rx: 6 }),
    box.kind !== '' && centred('diagram-kind', 15, box.kind),
    centred(box.kind === 'abstract' ? 'diagram-title diagram-abstract' : 'diagram-title', head - 9, box.title),
    box.lines.length > 0 && svg('path', { class: 'diagram-rule', d: `M0 ${head}H${width}` }),
    ...box.lines.map((line, index) => svg('text', { x: PADDING, y: head + (index + 1) * LINE + 1 }, shown(line))),
  );
}

function drawEdge({ kind, label }: Edge, { points, label: place }: Layout['edges'][number]): SVGElement {
  const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const last = points.length - 1;
  const bends = points
    .slice(1, last)
    .map(
      (point, index) => `Q${at(point)} ${at(index + 2 === last ? points[last] : between(point, points[index + 2]))}`,
    );
  /** A shape whose tip is at the origin and which lies along the x axis, turned to end the line at `tip`. */
  const end = (className: string, d: string, tip: Point, before: Point): SVGElement =>
    svg('path', {
      class: className,
      d,
      transform: `translate(${at(tip)}) rotate(${((Math.atan2(before.y - tip.y, before.x - tip.x) * 180) / Math.PI).toFixed(1)})`,
    });
  const arrow = 'M9 -4L0 0L9 4';
  const first = {
    inherits: ['diagram-hollow', 'M0 0L12 -6V6z'],
    contains: ['diagram-solid', 'M0 0L7 -4L14 0L7 4z'],
    mutual: ['diagram-line', arrow],
    refers: null,
  }[kind];
  const width = widthOf(label, '11px') + 6;
  return svg(
    'g',
    { 'aria-hidden': 'true' },
    svg('path', { class: 'diagram-line', d: `M${at(points[0])}${bends.join('') || `L${at(points[last])}`}` }),
    first !== null && end(first[0], first[1], points[0], points[1]),
    kind !== 'inherits' && end('diagram-line', arrow, points[last], points[last - 1]),
    label !== '' &&
      svg('rect', {
        class: 'diagram-backing',
        x: place.x - width / 2,
        y: place.y - LINE / 2,
        width,
        height: LINE,
        rx: 3,
      }),
    label !== '' &&
      svg('text', { class: 'diagram-kind', x: place.x, y: place.y + 4, 'text-anchor': 'middle' }, shown(label)),
  );
}
