import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import { CopyCommand, CopyToClipboardCommand, CutCommand, PasteCommand } from './copy-commands.js';
import { CreateChildCommand } from './create-child-command.js';
import { DeleteCommand } from './delete-command.js';
import { DragAndDropCommand } from './drag-and-drop-command.js';
import { AddCommand, MoveCommand, RemoveCommand, ReplaceCommand } from './list-commands.js';
import type { CommandRequest } from './request.js';
import { SetCommand } from './set-command.js';

/** The standard command for a request whose feature has been chosen and whose values are unwrapped. */
export function defaultCommand(domain: EditingDomain, request: CommandRequest): Command {
  switch (request.kind) {
    case 'set':
      return new SetCommand(domain, request);
    case 'add':
      return new AddCommand(domain, request);
    case 'remove':
      return new RemoveCommand(domain, request);
    case 'move':
      return new MoveCommand(domain, request);
    case 'replace':
      return new ReplaceCommand(domain, request);
    case 'createChild':
      return new CreateChildCommand(domain, request);
    case 'paste':
      return new PasteCommand(domain, request);
    case 'dragAndDrop':
      return new DragAndDropCommand(domain, request);
    case 'delete':
      return new DeleteCommand(domain, request);
    case 'copy':
      return new CopyCommand(domain, request);
    case 'cut':
      return new CutCommand(domain, request);
    case 'copyToClipboard':
      return new CopyToClipboardCommand(domain, request);
  }
}
