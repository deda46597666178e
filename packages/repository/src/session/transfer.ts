/** Transfers whole files to and from a repository, without loading any models. */
import type { MergeOutcome } from '../protocol/facts.js';
import type { ArgumentsOf } from '../protocol/messages.js';
import { RepositoryError } from '../protocol/repository-error.js';
import { randomText } from '../replica/keys.js';
import type { Address } from './address.js';
import { Link } from './link.js';

/** A link that does not follow its branch, and ends when its connection is lost. */
export async function openLink(address: Address, branch = 'main'): Promise<Link> {
  const client = randomText(22);
  const link: Link = new Link(address, {
    hello: () => ({ client, branch, follows: false }),
    interrupted: (reason) => link.close(reason),
  });
  await link.opened;
  return link;
}

/** The SHA-256 of some bytes, in hex. */
export async function digestOf(bytes: Uint8Array): Promise<string> {
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', new Uint8Array(bytes)));
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Sends the files that differ from the base, in pieces, and imports them all as one commit. */
export async function importFiles(
  link: Link,
  contents: Iterable<readonly [path: string, bytes: Uint8Array]>,
  options: Omit<ArgumentsOf<'import'>, 'files'> = {},
): Promise<MergeOutcome & { readonly digests: Record<string, string> }> {
  const size = Math.max(3, Math.min(1_000_000, Math.floor((await link.opened).limits.messageBytes / 2)));
  const files = Object.create(null) as Record<string, string>;
  for (const [file, bytes] of contents) {
    files[file] = await digestOf(bytes);
    if (options.base?.files[file] === files[file]) continue;
    for (let start = 0; start === 0 || start < bytes.length; start += size)
      await link.call('upload', { file, bytes: Buffer.from(bytes.subarray(start, start + size)).toString('base64') });
  }
  return { ...(await link.call('import', { ...options, files })), digests: files };
}

/** The bytes of a file at a revision. */
export async function fetchFile(
  { base, token }: Address,
  branch: string,
  revision: number,
  path: string,
): Promise<Uint8Array> {
  const url = new URL(
    `files/${encodeURIComponent(branch)}@${revision}/${path.split('/').map(encodeURIComponent).join('/')}`,
    base,
  );
  const response = await fetch(url, { headers: { Authorization: `Bearer ${token}` } }).catch((cause: unknown) => {
    throw new RepositoryError('unavailable', `${base.href} cannot be reached.`, { cause });
  });
  if (response.ok) return new Uint8Array(await response.arrayBuffer());
  throw new RepositoryError(response.status >= 500 ? 'unavailable' : 'invalid', (await response.text()).trim());
}
