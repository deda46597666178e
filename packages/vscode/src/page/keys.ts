import type { ModelEditor } from '@emfkit/edit-ui';

/** VS Code receives every key that reaches a webview's window. This gives each key to either VS Code or the editor. */
export function shareKeys(editor: () => ModelEditor | undefined): void {
  const isWithModifier = ({ ctrlKey, metaKey, key }: KeyboardEvent, letters: string): boolean =>
    (ctrlKey || metaKey) && key.length === 1 && letters.includes(key.toLowerCase());
  const isVSCodes = (event: KeyboardEvent): boolean => isWithModifier(event, 'p');

  // The editor leaves alone what is marked as handled.
  document.addEventListener('keydown', (event) => isVSCodes(event) && event.preventDefault(), { capture: true });
  document.addEventListener('keydown', (event) => {
    const { sheet, tree } = editor() ?? {};
    const field =
      event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement ? event.target : null;
    const isTyping = field !== null && (sheet?.hasDraft || tree?.viewer.isEditing || !sheet?.element.contains(field));
    if (event.defaultPrevented ? !isVSCodes(event) : isTyping && isWithModifier(event, 'zy')) event.stopPropagation();
  });
}
