import type { Patch } from '@emfkit/ecore-change';
import type { Draft } from './drafts.js';

/** A backup is a line of JSON with this version and the patches, and then the bytes of the file. */
const VERSION = 1;
const LINE_END = 0x0a;

/** What is kept of a draft while VS Code is closed. */
export function backupOf({ bytes, patches }: Draft): Uint8Array {
  const head = new TextEncoder().encode(`${JSON.stringify({ version: VERSION, patches })}\n`);
  const backup = new Uint8Array(head.length + bytes.length);
  backup.set(head);
  backup.set(bytes, head.length);
  return backup;
}

/**
 * Throws unless the bytes are a backup of this release or an earlier one. The patches are checked when they are
 * applied.
 */
export function readBackup(backup: Uint8Array): Omit<Draft, 'uri'> {
  const end = backup.indexOf(LINE_END);
  const { version, patches } = parsed(new TextDecoder().decode(backup.subarray(0, Math.max(end, 0)))) ?? {};
  if (typeof version === 'number' && version > VERSION)
    throw new Error('The unsaved edits were kept by a newer release of the extension. Update it.');
  if (version !== VERSION || !Array.isArray(patches)) throw new Error('The backup of the unsaved edits is damaged.');
  return { bytes: backup.slice(end + 1), patches: patches as Patch[] };
}

function parsed(text: string): { version?: unknown; patches?: unknown } | null {
  try {
    return JSON.parse(text) as object | null;
  } catch {
    return null;
  }
}
