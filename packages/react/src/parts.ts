import * as ui from '@emfkit/edit-ui';
import {
  createElement,
  type CSSProperties,
  type DependencyList,
  type ReactElement,
  useEffect,
  useRef,
  useState,
} from 'react';
import { useProvided } from './provider.js';

/**
 * The props that all of the editor's components take. Each fills a `div`, which needs a height from `className` or
 * `style`.
 */
export interface PartProps<Part> {
  /** The class of the `div`. */
  readonly className?: string;
  /** The style of the `div`. */
  readonly style?: CSSProperties;
  /**
   * Called with the underlying object of `@emfkit/edit-ui` once it is created, and with null when it is disposed of.
   */
  readonly onPart?: (part: Part | null) => void;
}

/** The selection of a tree. */
interface SelectionProps {
  /** The items to select. The user can select others, which `onSelect` reports. */
  readonly selection?: readonly unknown[];
  /** Called with each new selection. */
  readonly onSelect?: (items: readonly unknown[]) => void;
}

/**
 * The options of the editor, without those that come from the `ModelProvider`. A new `console` or `keyTarget` recreates
 * the editor.
 */
export interface ModelEditorProps
  extends
    PartProps<ui.ModelEditor>,
    SelectionProps,
    Pick<ui.ModelEditorOptions, 'console' | 'save' | 'icon' | 'keyTarget' | 'hosted' | 'folders'> {}

/** The options of the tree, without those that come from the `ModelProvider`. A new `input` recreates the tree. */
export interface ModelTreeProps
  extends
    PartProps<ui.ModelTree>,
    SelectionProps,
    Pick<ui.ModelTreeOptions, 'input' | 'icon' | 'onRefusal' | 'autoExpandLevel' | 'folders'> {}

/** The options of the sheet, without those that come from the `ModelProvider`. */
export interface PropertySheetProps
  extends PartProps<ui.PropertySheet>, Pick<ui.PropertySheetOptions, 'icon' | 'onOpen'> {
  /** The items whose properties it shows. */
  readonly items: readonly unknown[];
}

/** The whole editor, on the provider's model. */
export function ModelEditor(props: ModelEditorProps): ReactElement {
  const { domain, problems } = useProvided();
  const { console, keyTarget, hosted, folders } = props;
  const [element, editor] = usePart<ui.ModelEditor, ModelEditorProps>(
    props,
    (host, latest) => {
      const save = props.save && (() => latest().save?.() ?? Promise.resolve(false));
      const icon = props.icon && iconOf(latest);
      return new ui.ModelEditor(host, { domain, problems, console, keyTarget, hosted, folders, save, icon });
    },
    [domain, problems, console, keyTarget, hosted, !props.save, !props.icon],
  );
  useSelection(editor?.tree, props);
  return element;
}

/** A tree of the provider's model, with markers, renaming, and drag and drop. */
export function ModelTree(props: ModelTreeProps): ReactElement {
  const { domain, problems } = useProvided();
  const { input, autoExpandLevel, folders } = props;
  const [element, tree] = usePart<ui.ModelTree, ModelTreeProps>(
    props,
    (host, latest) => {
      const onRefusal = (reason: string): void => latest().onRefusal?.(reason);
      const icon = props.icon && iconOf(latest);
      return new ui.ModelTree(host, { domain, problems, input, autoExpandLevel, folders, onRefusal, icon });
    },
    [domain, problems, input, !props.icon],
  );
  useSelection(tree, props);
  return element;
}

/** The properties of some items, with a control for each type. */
export function PropertySheet(props: PropertySheetProps): ReactElement {
  const { domain, problems } = useProvided();
  const [element, sheet] = usePart<ui.PropertySheet, PropertySheetProps>(
    props,
    (host, latest) => {
      const onOpen = props.onOpen && ((item: unknown) => latest().onOpen?.(item));
      return new ui.PropertySheet(host, { domain, problems, onOpen, icon: props.icon && iconOf(latest) });
    },
    [domain, problems, !props.onOpen, !props.icon],
  );
  useEffect(() => {
    if (sheet && !areSame(sheet.items, props.items)) sheet.items = props.items;
  });
  return element;
}

/**
 * Creates a part in a `div`, and keeps it until the dependencies change. `latest` gives the props of the last render.
 */
function usePart<Part extends { dispose(): void }, Props extends PartProps<Part>>(
  props: Props,
  make: (host: Element, latest: () => Props) => Part,
  dependencies: DependencyList,
): [ReactElement, Part | undefined] {
  const host = useRef<HTMLDivElement>(null);
  const latest = useLatest(props);
  const [made, setMade] = useState<Part>();
  useEffect(() => {
    const part = make(host.current as Element, latest);
    setMade(part);
    latest().onPart?.(part);
    return () => {
      latest().onPart?.(null);
      part.dispose();
    };
  }, dependencies);
  return [createElement('div', { ref: host, className: props.className, style: props.style }), made];
}

function useSelection(tree: ui.ModelTree | undefined, props: SelectionProps): void {
  const latest = useLatest(props);
  useEffect(() => tree?.viewer.on('selection', ({ elements }) => latest().onSelect?.(elements)), [tree, latest]);
  useEffect(() => {
    if (tree && props.selection && !areSame(tree.selection, props.selection)) tree.select(props.selection);
  }, [tree, props.selection]);
}

function useLatest<T>(value: T): () => T {
  const ref = useRef(value);
  useEffect(() => void (ref.current = value));
  return useState(() => () => ref.current)[0];
}

function iconOf(latest: () => { readonly icon?: ui.IconFactory }): ui.IconFactory {
  return (image) => latest().icon?.(image);
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
