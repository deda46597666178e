/** The viewers' built-in texts. Replace some or all of them to translate. */
export interface ViewerMessages {
  /** Shown in place of rows that are loading. */
  readonly loading: string;
  /** Shown in a viewer with no rows. */
  readonly empty: string;
  /** Shown in a table whose filter matches nothing. */
  readonly noMatches: string;
  /** Shown in place of a row whose page failed to load. */
  readonly notLoaded: string;
  /** The label of the control that loads again after a failure. */
  readonly retry: string;
  /** The name and the placeholder of the filter field. */
  readonly filter: string;
  /** Shown on the separator between the remembered picks and the other rows. */
  readonly otherRows: string;
  /** Says why loading failed. */
  readonly failed: (reason: string) => string;
  /** The name of the field in which a label is edited. */
  readonly edit: (label: string) => string;
  /** The label of a folder for a range of children, counted from 1. */
  readonly range: (first: number, last: number) => string;
  /** The number of rows, shown under a table. `hasMore` means that the source has not said how many rows there are. */
  readonly rows: (count: number, hasMore: boolean) => string;
  /** The number of selected rows, shown under a table that allows several. */
  readonly selected: (count: number) => string;
  /** Shown under a table when a range of rows is too long to select. */
  readonly tooMany: (limit: number) => string;
}

const ENGLISH: ViewerMessages = {
  loading: 'Loading…',
  empty: 'Nothing to show',
  noMatches: 'No matches',
  notLoaded: 'Not loaded',
  retry: 'Retry',
  filter: 'Filter',
  otherRows: 'Others',
  failed: (reason) => `Could not load: ${reason}`,
  edit: (label) => `Edit ${label}`,
  range: (first, last) =>
    first === last ? first.toLocaleString() : `${first.toLocaleString()} – ${last.toLocaleString()}`,
  rows: (count, hasMore) => `${count.toLocaleString()}${hasMore ? '+' : ''} ${count === 1 ? 'row' : 'rows'}`,
  selected: (count) => `${count.toLocaleString()} selected`,
  tooMany: (limit) => `At most ${limit.toLocaleString()} rows can be selected in one step`,
};

/** The user's texts, and English ones for those that are missing or undefined. */
export function messagesWith(replacements: Partial<ViewerMessages> = {}): ViewerMessages {
  // The first use of a locale takes a page tens of milliseconds. Here it does not add to the pause of drawing the first rows.
  setTimeout(() => ENGLISH.selected(0));
  const given = Object.entries(replacements).filter(([, message]) => message !== undefined);
  return { ...ENGLISH, ...Object.fromEntries(given) };
}

/** The message of whatever was thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
