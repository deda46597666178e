/// <reference lib="dom" />
/** The page of the group `editor`. It runs in Chromium. */
import { definePackage, ResourceSet } from '@emfkit/ecore';
import { SetCommand } from '@emfkit/edit';
import { ModelEditor } from '@emfkit/edit-ui';
import { TransactionalEditingDomain } from '@emfkit/transaction';

/** What is done to the child in the middle of the list. Each but a rename is then undone. */
export type EditKind = 'rename' | 'add' | 'delete';

/** What the page offers as globals. */
export interface EditorPage {
  open(children: number): void;
  /** Resolves to the number of rows in the page. */
  edit(kind: EditKind, times: number): Promise<number>;
}

const features = { name: 'EString', children: { type: 'Node', many: true, containment: true } };
const Node = definePackage({ name: 'tree', nsURI: 'urn:tree', classes: { Node: { features } } }).getEClass('Node');
const models = new ResourceSet();
let domain: TransactionalEditingDomain;
let editor: ModelEditor;

/** Resolves once the editor has taken in an edit and the browser has laid the page out. */
async function laidOut(edit: () => unknown): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  const before = domain.commandStack.undoCommand;
  edit();
  // On a large model, an edit waits for a frame with the sign of progress until its kind is known to be quick.
  const end = performance.now() + 10_000;
  do {
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  } while (domain.commandStack.undoCommand === before && performance.now() < end);
  port1.close();
  if (domain.commandStack.undoCommand === before) throw new Error('The edit was not made.');
  editor.element.getBoundingClientRect();
}

function press(key: string, ctrlKey: boolean): Promise<void> {
  const event = new KeyboardEvent('keydown', { key, ctrlKey, bubbles: true });
  return laidOut(() => editor.tree.viewer.element.dispatchEvent(event));
}

const page: EditorPage = {
  open(count) {
    const children = Array.from({ length: count }, (_, n) => Node.create({ name: `Child ${n}` }));
    models.createResource('memory:/tree.xmi').contents.add(Node.create({ name: 'Root', children }));
    domain = new TransactionalEditingDomain(models);
    editor = new ModelEditor(document.querySelector('main') as Element, { domain });
    editor.tree.select([children[count >> 1]]);
  },
  async edit(kind, times) {
    const [child] = editor.tree.selection;
    for (let n = 0; n < times; n++) {
      editor.tree.select([child]);
      if (kind === 'rename') await laidOut(() => domain.execute(SetCommand.create(domain, child, 'name', `Name ${n}`)));
      else {
        await (kind === 'add' ? press('d', true) : press('Delete', false));
        await press('z', true);
      }
    }
    editor.tree.select([child]);
    return document.querySelectorAll('[role=treeitem]').length;
  },
};
Object.assign(globalThis, { editorPage: page });
