/** Lays out diagrams off the page's thread. The page loads it, and with it the layout library, when it first shows one. */
import * as dagre from '@dagrejs/dagre';
import type { Layout, LayoutRequest, Point } from './diagram/layout.js';

interface Graph {
  setGraph(label: object): void;
  setNode(name: string, label: object): void;
  setEdge(from: string, to: string, label: object, name: string): void;
}

// The library's own declarations leave out the extensions of their imports, and so do not resolve here.
const { graphlib, layout } = dagre as unknown as {
  graphlib: { Graph: new (options: { multigraph: boolean }) => Graph };
  layout: (graph: Graph) => void;
};

self.onmessage = ({ data }: MessageEvent<LayoutRequest>) => self.postMessage(layOut(data));

function layOut({ direction, boxes, edges }: LayoutRequest): Layout {
  const graph = new graphlib.Graph({ multigraph: true });
  const whole = {
    rankdir: direction,
    nodesep: direction === 'TB' ? 36 : 14,
    edgesep: 14,
    ranksep: 48,
    marginx: 16,
    marginy: 16,
    width: 0,
    height: 0,
  };
  const placed = boxes.map((box) => ({ ...box, x: 0, y: 0 }));
  const routed = edges.map(({ width, height, weight }) => ({
    width,
    height,
    weight,
    labelpos: 'c',
    x: 0,
    y: 0,
    points: [] as Point[],
  }));
  graph.setGraph(whole);
  placed.forEach((box, index) => graph.setNode(String(index), box));
  edges.forEach(({ from, to }, index) => graph.setEdge(String(from), String(to), routed[index], String(index)));
  layout(graph);
  return {
    width: whole.width,
    height: whole.height,
    boxes: placed.map(({ x, y }) => ({ x, y })),
    edges: routed.map(({ points, x, y }) => ({ points, label: { x, y } })),
  };
}
