/** An icon after a label, which shows that there is a problem or a note. */
export interface Marker {
  /** Decides its shape and colour. */
  readonly severity: 'error' | 'warning' | 'info';
  /** Its tooltip, which is also what a screen reader says. */
  readonly text: string;
}

/** What a cell shows. All of its texts are shown as text, never as HTML. */
export interface Label {
  /** One line, which ends in an ellipsis if it does not fit. */
  readonly text: string;
  /** Fainter text after it, such as a type or a place. */
  readonly detail?: string;
  /** The URL of an image, or an element, such as an `svg`, of which each cell gets a copy. It is 16 pixels square. */
  readonly icon?: string | Element;
  /** An icon after the texts. */
  readonly marker?: Marker;
  /** Without one, a label that does not fit has its own text as the tooltip. */
  readonly tooltip?: string;
  /** Whether the text is bold. */
  readonly bold?: boolean;
  /** Whether the text is italic. */
  readonly italic?: boolean;
  /** The CSS colour of the text. */
  readonly color?: string;
  /** The CSS colour behind the text. */
  readonly background?: string;
  /** Classes of your own, for the element that holds the label. */
  readonly className?: string;
}

/** The label that a provider's answer stands for. */
export function toLabel(answer: string | Label): Label {
  return typeof answer === 'object' && answer !== null ? answer : { text: String(answer ?? '') };
}
