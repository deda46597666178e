import { URI } from '@emfkit/common-util';
import type { Session } from '@emfkit/repository';
import { addressOf, fetchFile, pathOfURI, uriOfPath } from '@emfkit/repository/internal';
import type { CheckSettings } from '../shared/checks.js';

/** The OCL documents that the `emfkit.json` of a branch names, as they were when the session began. */
export async function rulesOf({ branch, revision }: Session): Promise<Pick<CheckSettings, 'rules' | 'read'>> {
  const address = addressOf(location.href);
  const headers: Record<string, string> = address.token === '' ? {} : { Authorization: `Bearer ${address.token}` };
  const listing = await fetch(new URL(`files/${encodeURIComponent(branch)}@${revision}/`, address.base), { headers });
  const { files = [] } = listing.ok ? ((await listing.json()) as { files?: string[] }) : {};
  const texts = new Map<string, Promise<Uint8Array>>();
  const read = async (uri: URI): Promise<Uint8Array | undefined> => {
    const path = pathOfURI(uri) ?? '';
    if (!files.includes(path) || !/\.(ocl|json)$/i.test(path)) return undefined;
    if (!texts.has(path)) texts.set(path, fetchFile(address, branch, revision, path));
    return texts.get(path);
  };
  const rules = pathsIn(await read(uriOfPath('emfkit.json'))).map((path) =>
    URI.file(`./${path}`).resolve(uriOfPath('emfkit.json')),
  );
  return { rules: () => rules, read };
}

function pathsIn(settings: Uint8Array | undefined): string[] {
  try {
    const { rules } = JSON.parse(new TextDecoder().decode(settings)) as { rules?: unknown };
    return Array.isArray(rules) ? rules.filter((each) => typeof each === 'string') : [];
  } catch {
    return [];
  }
}
