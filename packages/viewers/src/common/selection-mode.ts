/**
 * What going to a row does to the selection: select `only` it, `toggle` it, select the `range` from the anchor to it,
 * `add` that range, or just move the `focus`.
 */
export type SelectionMode = 'only' | 'toggle' | 'range' | 'add' | 'focus';
