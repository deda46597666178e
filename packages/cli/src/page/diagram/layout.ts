/** What the page and the worker that lays out its diagrams say to each other. Only sizes travel, and no names. */

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface LayoutRequest {
  /** Which way the edges run: downwards, or to the right. */
  readonly direction: 'TB' | 'LR';
  readonly boxes: readonly Size[];
  /** Each with the size of its label. A heavier one is kept shorter and straighter. */
  readonly edges: readonly (Size & { readonly from: number; readonly to: number; readonly weight: number })[];
}

/** The places, in the order of the request. Those of boxes and labels are their centres. */
export interface Layout extends Size {
  readonly boxes: readonly Point[];
  readonly edges: readonly { readonly points: readonly Point[]; readonly label: Point }[];
}
