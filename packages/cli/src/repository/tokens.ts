import type { Role } from '@emfkit/repository';
import { ExitStatus } from '../exit-status.js';
import { printable } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { type ServerFlags, withLink } from './remote.js';

/** `emfkit repo token`. */
export async function listTokens({ out }: Terminal, flags: ServerFlags): Promise<ExitStatus> {
  const tokens = await withLink(flags, (link) => link.call('tokens', {}));
  const width = tokens.reduce((most, { name }) => Math.max(most, name.length), 0);
  for (const { name, role, created } of tokens)
    out.line(printable(`${name.padEnd(width)}  ${role.padEnd(5)}  ${created.replace(/\.\d+/, '')}`));
  return ExitStatus.fine;
}

/** `emfkit repo token create`. */
export async function createToken(
  { out }: Terminal,
  name: string,
  flags: ServerFlags & { readonly role: Role },
): Promise<ExitStatus> {
  out.line(printable(await withLink(flags, (link) => link.call('createToken', { name, role: flags.role }))));
  return ExitStatus.fine;
}

/** `emfkit repo token revoke`. */
export async function revokeToken({ out }: Terminal, name: string, flags: ServerFlags): Promise<ExitStatus> {
  await withLink(flags, (link) => link.call('revokeToken', { name }));
  out.line(`Revoked the token of ${printable(name)}.`);
  return ExitStatus.fine;
}
