/** The page of the model editor. */
import { IOError, type URIHandler } from '@emfkit/ecore';
import { PatchError } from '@emfkit/ecore-change';
import { Channel, type Message, messageOf } from '../models/channel.js';
import { fileSystemOf } from '../models/drafts.js';
import type { Host, Page, View } from '../models/protocol.js';
import { shareKeys } from './keys.js';
import { load, OpenModel, type Position } from './open-model.js';
import { main, showMessage, vscode } from './webview.js';

const AS_TEXT = { label: 'Open as text', run: () => void host.call('openAsText') };

let model: OpenModel | undefined;
let position: Position | undefined;
let showing: Promise<unknown> = Promise.resolve();
let dismissWarning: (() => void) | undefined;

const page: Page = {
  show: (view) => {
    // What is edited from now on would be in terms of a model that the extension has dropped.
    const hadFocus = document.hasFocus();
    main.inert = true;
    const result = showing
      .then(() => show(view, hadFocus))
      .catch((error: unknown) => (showMessage(reasonOf(error), AS_TEXT), null));
    showing = result;
    return result;
  },
  travel: async (direction) => (await showing, model?.travel(direction) ?? false),
  seal: async () => (await showing, model?.seal()),
  markSaved: () => {
    dismissWarning?.();
    model?.domain.commandStack.markSaved();
  },
  serialize: () => (model as OpenModel).loaded.resource.serialize(),
  warnOfChange: () => {
    dismissWarning?.();
    dismissWarning = model?.editor.showNotice({
      message:
        'The file has changed on disk. Save to replace that with your version, or run Revert File to drop your edits.',
    });
  },
};
const host: Channel<Host> = new Channel((message) => vscode.postMessage(message), page);

async function show(view: View, hadFocus: boolean): Promise<string[] | null> {
  const loaded = await load(view, handlerFor(view)).catch((error: unknown) => reasonOf(error));
  position = model?.position ?? position;
  model?.dispose();
  [model, main.inert] = [undefined, false];
  if (typeof loaded === 'string') return (showMessage(loaded, AS_TEXT), null);

  const { contents, errors, warnings } = loaded.resource;
  // The part before a syntax error would be mistaken for the whole model.
  const fault =
    contents.length === 0
      ? (errors.at(0) ?? warnings.at(0))
      : errors.find(({ code }) => /^(malformed|encoding|limitExceeded)/.test(code));
  if (fault !== undefined) {
    showMessage(
      `This file cannot be read as a model.\n\n${fault.line > 0 ? `Line ${fault.line}: ` : ''}${fault.message}`,
      AS_TEXT,
    );
    return null;
  }
  main.replaceChildren();
  model = new OpenModel(main, loaded, view.isReadOnly, (report) => void host.call('report', view.number, report));
  if (position) model.goTo(position);
  if (view.draft.patches.length > 0) model.editor.markDirty();
  if (hadFocus || document.hasFocus()) model.editor.focus();
  return model.dependencies;
}

function reasonOf(error: unknown): string {
  if (!(error instanceof PatchError)) return `The model cannot be opened.\n\n${messageOf(error)}`;
  return `Your unsaved edits do not fit the files that this one needs. Put those back as they were, or run Revert File to drop the edits.\n\n${error.message}`;
}

function handlerFor({ place }: View): URIHandler {
  return {
    ...fileSystemOf(place.root),
    read: (uri, { firstBytes, maxBytes } = {}) =>
      host.call('read', uri.toString(), { firstBytes, maxBytes: maxBytes === Infinity ? undefined : maxBytes }),
    list: (uri) => host.call('list', uri.toString()),
    write: (uri) => Promise.reject(new IOError('denied', uri, 'The page writes no file.')),
  };
}

window.addEventListener('message', ({ data }: MessageEvent<Message>) => void host.receive(data));
window.addEventListener('focus', () => document.activeElement === document.body && model?.editor.focus());
shareKeys(() => model?.editor);
void host.call('ready');
