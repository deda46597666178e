import { themeFor } from '@emfkit/viewers/internal';

/** What the parts add to the theme of the viewers. */
const BASE = `
.eui {
  --_wash: color-mix(in srgb, var(--_text) 7%, transparent);
  --_shadow: 0 8px 30px light-dark(#1d212926, #00000080), 0 1px 3px light-dark(#1d21291a, #00000080);
  --_code: 12.5px ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  height: 100%; min-width: 0;
  scrollbar-color: color-mix(in srgb, var(--_muted) 50%, transparent) transparent;
}
:where(.eui, .eui *) { box-sizing: border-box; scrollbar-width: thin }
:where(.eui) :where(p, h2, ul, dl, dd) { margin: 0; padding: 0 }
:where(.eui) :where(button, input, select, textarea) { font: inherit; color: inherit }
:where(.eui) :where(button) { padding: 0; border: 0; background: none; cursor: pointer }
:where(.eui) :where(:focus-visible) { outline: 2px solid var(--_accent); outline-offset: -1px }
.eui [hidden] { display: none !important }
.eui ::placeholder, .eui-dim { color: var(--_muted) }
.eui kbd { padding: 1px 5px; border: 1px solid var(--_border); border-radius: 4px; font: inherit; font-size: 11px; color: var(--_muted) }
.eui-text { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.eui-item, .eui-line { display: flex; align-items: center; gap: 6px; min-width: 0 }
`;

const ICONS = `
.eui-glyph, .eui-icon { flex: none; display: block; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-linecap: round; stroke-linejoin: round }
.eui-glyph { stroke-width: 1.35 }
.eui-glyph-more { stroke-width: 2 }
.eui-glyph-error { color: var(--_error) }
.eui-glyph-warning { color: var(--_warning) }
.eui-glyph-info, .eui-glyph-fine { color: var(--_accent) }
.eui-icon-holder { flex: none; display: grid; place-items: center; --_chroma: 0.15; color: light-dark(oklch(0.52 var(--_chroma) var(--eui-hue)), oklch(0.8 calc(var(--_chroma) * 0.8) var(--eui-hue))) }
.eui-icon-grey { --_chroma: 0.02 }
.eui-icon-holder > *, .eui-icon-holder::after { grid-area: 1 / 1 }
.eui-icon-holder[data-letter]::after { content: attr(data-letter); font: 700 9px/1 Inter, system-ui, sans-serif }
.eui-icon { stroke-width: 1.15 }
.eui-icon-body { fill: currentColor; fill-opacity: 0.15 }
[data-letter] .eui-icon-body { stroke-opacity: 0.55; stroke-width: 1 }
.eui-icon-mark { fill: currentColor }
.eui-inherited .emf-marker > svg { display: none }
.eui-inherited .emf-marker::after { content: ''; width: 6px; height: 6px; border-radius: 50%; background: var(--_accent) }
.eui-inherited [data-severity='error']::after { background: var(--_error) }
.eui-inherited [data-severity='warning']::after { background: var(--_warning) }
`;

const WIDGETS = `
.eui-tool { flex: none; display: inline-flex; align-items: center; justify-content: center; gap: 6px; min-width: 26px; height: 26px; border-radius: 6px; color: var(--_muted) }
.eui-tool:hover { background: var(--_wash); color: var(--_text) }
.eui-tool[aria-disabled] { opacity: 0.4; background: none; cursor: default }
.eui-button { flex: none; height: 28px; padding: 0 12px; border: 1px solid var(--_border); border-radius: 6px; background: var(--_background); font-weight: 500 }
.eui-button:hover { background: var(--_surface) }
.eui-button.eui-primary { border-color: transparent; background: var(--_accent); color: var(--_background); outline-offset: 2px }
.eui-link { display: flex; align-items: center; gap: 4px; width: fit-content; height: 26px; padding: 0 8px 0 6px; border-radius: 6px; color: var(--_accent) }
.eui-link:hover { background: var(--_wash) }
.eui-chip { display: flex; align-items: center; gap: 6px; min-width: 0; padding: 3px 8px; border-radius: 6px; background: var(--_surface); color: var(--_muted); font-size: 12px; white-space: nowrap }
.eui-chip .eui-item { color: var(--_text) }
.eui-menu, .eui-dialog { border: 1px solid var(--_border); background: var(--_background); color: inherit; box-shadow: var(--_shadow) }
.eui-menu { inset: auto; margin: 0; padding: 4px; min-width: 200px; max-width: calc(100vw - 12px); max-height: calc(100vh - 12px); border-radius: 8px; outline: none; user-select: none; cursor: default }
.eui-menu hr { margin: 4px -4px; border: 0; border-top: 1px solid var(--_border) }
.eui-menu > div { display: flex; align-items: center; gap: 8px; height: 26px; padding: 0 8px; border-radius: 5px; white-space: nowrap; outline: none }
.eui-menu > :is(:focus, [aria-expanded='true']) { background: var(--_selection) }
.eui-menu > [aria-disabled] > * { opacity: 0.45 }
.eui-menu > [aria-disabled]:focus { background: var(--_wash) }
.eui-menu > [aria-haspopup]::after { content: ''; width: 6px; height: 6px; margin-right: 2px; border: solid var(--_muted); border-width: 1.5px 1.5px 0 0; rotate: 45deg }
.eui-menu .eui-dim { font-size: 12px }
.eui-menu-icon { flex: none; width: 16px; color: var(--_muted) }
.eui-menu-label { flex: 1; padding-right: 20px; overflow: hidden; text-overflow: ellipsis }
.eui-dialog { flex-direction: column; width: 460px; max-width: calc(100vw - 24px); max-height: 80vh; margin-top: 12vh; padding: 0; border-radius: 12px }
.eui-dialog[open] { display: flex }
.eui-dialog::backdrop { background: #10131a59 }
.eui-dialog-head { display: flex; align-items: center; gap: 8px; padding: 12px 12px 4px 16px }
.eui-dialog-head h2 { flex: 1; font-size: 14px; font-weight: 600; overflow-wrap: anywhere }
.eui-dialog-foot { display: flex; flex-wrap: wrap; justify-content: end; gap: 8px; padding: 12px 16px }
.eui-question > p { padding: 4px 16px 8px; line-height: 1.5; white-space: pre-wrap; overflow-wrap: anywhere; outline: none }
.eui-picker { width: 680px; height: 480px }
.eui-picker > .eui-rows { flex: 1; min-height: 0 }
.eui-keys { width: 640px }
.eui-keys dl { columns: 260px; column-gap: 32px; padding: 4px 16px 16px }
.eui-keys dl > div { display: flex; justify-content: space-between; padding: 5px 0; break-inside: avoid }
.eui-splitter { position: relative; z-index: 3; background: var(--_border); outline: none; touch-action: none; cursor: row-resize }
.eui-splitter[aria-orientation='vertical'] { cursor: col-resize }
.eui-splitter::after { content: ''; position: absolute; inset: -2px }
.eui-splitter:is(:hover, :focus-visible) { background: var(--_accent); box-shadow: 0 0 0 1px var(--_accent) }
.eui-layer.eui { height: 0 }
.eui-dialog-foot > .eui-link { margin-right: auto }
.eui-text-question .eui-prompt { display: grid; gap: 4px; padding: 8px 16px 0 }
.eui-text-question input { margin-top: 4px }
.eui-failed { color: var(--_error) }
.eui-offers { inset: auto; min-width: 200px; max-height: 190px; padding: 4px; border: 1px solid var(--_border); border-radius: 8px; background: var(--_background); color: inherit; box-shadow: var(--_shadow); font: var(--_code); list-style: none; cursor: default }
.eui-offers li { padding: 3px 8px; border-radius: 5px }
.eui-offers li:is(:hover, [aria-selected='true']) { background: var(--_selection) }
.eui-progress { position: absolute; inset: 43px 0 auto; z-index: 5; pointer-events: none; will-change: opacity; animation: eui-appear 0.1s 0.1s backwards }
.eui-progress::before { content: ''; display: block; width: 25%; height: 3px; background: var(--_accent); animation: eui-run 1.2s linear infinite }
.eui-progress p { width: fit-content; margin: 8px auto; padding: 5px 12px; border: 1px solid var(--_border); border-radius: 8px; background: var(--_background); box-shadow: var(--_shadow) }
@keyframes eui-appear { from { opacity: 0 } }
@keyframes eui-run { from { translate: -100% } to { translate: 400% } }
@media (prefers-reduced-motion) { .eui-progress::before { width: 100%; animation: none } }
.eui-tabs { display: flex; flex-direction: column; min-height: 0 }
.eui-tab-bar { flex: none; display: flex; align-items: center; justify-content: space-between; padding: 0 6px; background: var(--_surface); box-shadow: inset 0 -1px var(--_border) }
.eui-tab-bar [role='tablist'] { overflow-x: auto; white-space: nowrap }
.eui-tab-bar [role='tab'] { height: 32px; padding: 0 10px; color: var(--_muted); font-weight: 500; outline-offset: -3px }
.eui-tab-bar [role='tab']:hover { color: var(--_text) }
.eui-tabs:not(.eui-folded) [role='tab'][aria-selected='true'] { color: var(--_text); box-shadow: inset 0 -2px var(--_accent) }
.eui-folded .eui-tab-bar .eui-glyph { rotate: 180deg }
.eui-count:not(:empty) { margin-left: 2px; padding: 1px 6px; border-radius: 9px; background: color-mix(in srgb, var(--_text) 11%, transparent); color: var(--_text); font-size: 11px }
`;

const SHEET = `
.eui-sheet { display: flex; flex-direction: column }
.eui-sheet-head { flex: none; display: flex; align-items: center; gap: 12px; padding: 12px 16px; border-bottom: 1px solid var(--_border) }
.eui-sheet-head > .eui-icon-holder { margin: 0 4px; scale: 1.6 }
.eui-sheet-head > div { flex: 1; min-width: 0 }
.eui-sheet-head > div > * { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.eui-sheet-head strong { font-size: 14px; font-weight: 600 }
.eui-sheet-head .eui-dim { font-size: 12px }
.eui-sheet-body { flex: 1; min-height: 0; padding: 10px 6px 16px 16px; overflow: auto; outline: none }
.eui-sheet summary { display: flex; align-items: center; gap: 2px; margin: 10px 10px 4px -4px; padding: 4px 0; color: var(--_muted); font-size: 12px; font-weight: 600; cursor: pointer }
.eui-sheet summary::after { content: ''; flex: 1; margin-left: 8px; border-top: 1px solid var(--_border) }
.eui-sheet details[open] > summary > svg { rotate: 90deg }
.eui-findings > p { display: flex; gap: 8px; margin: 2px 28px 8px 0; padding: 6px 10px; border-radius: 6px; background: var(--_surface); overflow-wrap: anywhere }
.eui-findings > [data-severity='error'] { background: color-mix(in srgb, var(--_error) 9%, var(--_background)) }
.eui-findings .eui-glyph { margin-top: 1px }
.eui-empty { padding: 24px 16px; color: var(--_muted); text-align: center }
.eui-property { display: grid; grid-template-columns: clamp(90px, 30%, 180px) minmax(0, 1fr) 28px; align-items: start; padding: 3px 0 }
.eui-name { padding: 5px 10px 0 0; color: var(--_muted); overflow-wrap: anywhere; cursor: default }
.eui-required::after { content: '\\a0*' / ' (required)' }
.eui-property > .eui-tool { margin: 1px 0 0 2px }
.eui-property:not(:hover, :focus-within) > .eui-tool, .eui-list li:not(:hover) > .eui-row-tools:not(:focus-within) { opacity: 0 }
.eui-value :is(textarea, select, input:not([type='checkbox']), .eui-reference), .eui-prompt input {
  display: block; width: 100%; min-width: 0; min-height: 28px; padding: 4px 8px; line-height: 18px;
  border: 1px solid var(--_border); border-radius: 6px; background: var(--_background);
}
.eui-value :is(textarea, select, input, .eui-reference):hover { border-color: color-mix(in srgb, var(--_muted) 60%, transparent) }
.eui-value textarea { field-sizing: content; max-height: 200px; resize: none }
.eui-value textarea.eui-multi-line { min-height: 64px }
.eui-value select {
  appearance: none; --_line: transparent 40%, var(--_muted) 42% 58%, transparent 60%;
  background: linear-gradient(45deg, var(--_line)) right 13px center / 5px 5px no-repeat,
    linear-gradient(-45deg, var(--_line)) right 9px center / 5px 5px no-repeat, var(--_background) !important;
}
.eui-value [type='datetime-local'] { height: 28px }
.eui-value [type='checkbox'] { display: block; width: 15px; height: 15px; margin: 6px 1px; accent-color: var(--_accent); outline-offset: 2px }
.eui-value .eui-line > .eui-reference { display: flex; align-items: center; justify-content: space-between; text-align: start }
.eui-reference > .eui-glyph { width: 14px; margin-right: -2px; color: var(--_muted) }
.eui-reference:has(+ .eui-tool:not([hidden])) > .eui-glyph { visibility: hidden }
.eui-reference + .eui-tool { position: absolute; right: 2px; height: 24px; min-width: 24px }
.eui-value .eui-line { position: relative; flex: 1; gap: 2px }
.eui-number { font-variant-numeric: tabular-nums }
.eui-read-only { display: block; min-width: 0; min-height: 28px; padding: 5px 9px; white-space: pre-wrap; overflow-wrap: anywhere }
.eui-list li { margin-bottom: 3px }
.eui-row-tools { position: absolute; top: 2px; right: 2px; display: flex; border-radius: 5px; background: var(--_background) }
:is(.eui-line, select, [type='datetime-local']) + .eui-row-tools { right: 28px }
.eui-row-tools .eui-tool { min-width: 24px; height: 24px }
.eui-row-tools .eui-glyph { width: 14px }
.eui-message { grid-column: 2; color: var(--_muted); font-size: 12px; overflow-wrap: anywhere }
.eui-message:not(:empty) { padding: 3px 2px 2px }
[data-severity='error'] > .eui-message, .eui-outcome.eui-failed { color: var(--_error) }
.eui .eui-property[data-severity='error'] :is(textarea, select, input, .eui-reference), .eui-prompt input[aria-invalid] { border-color: var(--_error); outline-color: var(--_error) }
`;

const EDITOR = `
.eui-editor { position: relative; display: flex; flex-direction: column; container: eui-editor / inline-size; overflow: hidden; outline: none }
.eui-toolbar { flex: none; display: flex; align-items: center; height: 44px; padding: 0 8px 0 14px; border-bottom: 1px solid var(--_border); background: var(--_surface) }
.eui-title { display: flex; align-items: center; gap: 7px; min-width: 0; margin-right: 8px; font-size: 14px; font-weight: 600 }
.eui-dirty { flex: none; width: 8px; height: 8px; border-radius: 50%; background: var(--_accent) }
.eui-title > .eui-dirty[hidden] { display: block !important; visibility: hidden }
.eui-tools { flex: none; display: flex; gap: 2px; margin-left: 6px; padding-left: 6px; border-left: 1px solid var(--_border) }
.eui-tools:last-child { border: 0 }
.eui-toolbar .eui-tool { min-width: 30px; height: 28px; color: var(--_text) }
.eui-labelled { padding: 0 9px 0 7px; font-weight: 500 }
.eui-toolbar .eui-search { margin-right: 4px; padding: 0 5px 0 8px; border: 1px solid var(--_border); background: var(--_background); color: var(--_muted) }
.eui-search kbd { margin-left: 36px }
.eui-search kbd::before { content: attr(data-keys) }
.eui-status { display: flex; align-items: center; gap: 6px; min-width: 0; margin-left: auto }
.eui-toolbar > .eui-status + .eui-tools { margin-left: 6px }
.eui-middle { flex: 1; display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); min-height: 0 }
.eui-middle:has(> .eui-splitter) { grid-template-columns: var(--eui-share) 1px minmax(0, 1fr) }
.eui-note { display: flex; align-items: center; gap: 6px; min-height: 30px; padding: 2px 14px; color: var(--_muted); font-size: 12px }
.eui-note:empty { display: none }
.eui-body:has(> .eui-tall) { grid-template-rows: calc(var(--eui-share) * 0.55) 1px minmax(0, 1fr) }
.eui-body { display: grid; grid-template: var(--eui-share) 1px minmax(0, 1fr) / minmax(0, 1fr); min-height: 0 }
.eui-body:has(> .eui-folded) { grid-template-rows: minmax(0, 1fr) 1px auto }
.eui-body:has(> .eui-folded) > .eui-splitter { pointer-events: none }
.eui-panes { display: grid; grid-template: minmax(0, 1fr) / var(--eui-share) 1px minmax(0, 1fr); min-height: 0 }
.eui-pane { contain: size layout }
.eui-pane:first-child { padding-top: 6px }
.eui-panel { flex: 1; display: flex; flex-direction: column; min-height: 0 }
.eui-panel .emf-header { background: var(--_background); font-weight: 500 }
.eui-flat .emf-twisty { width: 10px }
.eui-flat [role='columnheader']:first-child { padding-left: 4px }
.eui-flat [role='tree'] { margin-top: 4px }
.eui-prompt { display: flex; align-items: center; gap: 8px; padding: 8px 14px 4px }
.eui-prompt .eui-chip { flex: none; max-width: 30%; height: 28px }
.eui-prompt input, .eui-code { font: var(--_code) }
.eui-outcome { padding: 2px 14px 4px; color: var(--_muted); font-size: 12px }
.eui-breadcrumbs { flex: none; display: flex; align-items: center; height: 26px; padding: 0 10px; border-top: 1px solid var(--_border); background: var(--_surface); color: var(--_muted); font-size: 12px }
.eui-breadcrumbs button { height: 24px; min-width: 24px; padding: 0 5px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.eui-breadcrumbs button:is(:hover, :last-child) { color: var(--_text) }
.eui-breadcrumbs button:last-child { flex: none; max-width: 55% }
.eui-breadcrumbs .eui-glyph { width: 11px }
.eui-notice { display: flex; align-items: center; gap: 10px; padding: 6px 8px 6px 14px; border-bottom: 1px solid var(--_border); background: color-mix(in srgb, var(--_warning) 13%, var(--_background)) }
.eui-notice p { flex: 1; white-space: pre-wrap; overflow-wrap: anywhere }
.eui-toast { position: absolute; inset: auto 12px 38px; z-index: 4; display: flex; justify-content: end; pointer-events: none }
.eui-toast p { display: flex; align-items: center; gap: 8px; padding: 8px 14px 8px 12px; border: 1px solid var(--_border); border-radius: 8px; background: var(--_background); box-shadow: var(--_shadow); overflow-wrap: anywhere }
@container eui-editor (width < 820px) {
  .eui-search > :not(svg), .eui-labelled > span { display: none }
  .eui-toolbar :is(.eui-search, .eui-labelled) { margin: 0; padding: 0; border: 0; background: none; color: var(--_text) }
}
@container eui-editor (width < 640px) {
  .eui-optional, .eui-panes > .eui-splitter { display: none }
  .eui-tools { margin-left: 2px; padding-left: 2px; border: 0 }
  .eui-panes { grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr) }
  .eui-pane:last-child { border-top: 1px solid var(--_border) }
  .eui-sheet-head { padding-block: 7px; background: var(--_surface) }
}
@media (hover: none) {
  .eui .eui-property :is(.eui-tool, .eui-row-tools) { opacity: 1 !important }
}
@media (forced-colors: active) {
  .eui-menu > :focus { outline: 2px solid Highlight }
  .eui-dirty, .eui-splitter { background: CanvasText; forced-color-adjust: none }
}
`;

export const STYLES = themeFor('.eui') + BASE + ICONS + WIDGETS + SHEET + EDITOR;
