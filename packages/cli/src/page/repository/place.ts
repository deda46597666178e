import { TOKEN } from '../shared/page.js';

const query = new URLSearchParams(location.search);

/** What the page's address names: a branch, and for a view of the past a revision. */
export const PLACE = {
  branch: query.get('branch') ?? 'main',
  revision: /^\d+$/.test(query.get('revision') ?? '') ? Number(query.get('revision')) : undefined,
  /** Undefined leaves it to the size of the branch. */
  lazy: query.has('lazy') ? query.get('lazy') !== 'false' : undefined,
};

/** Opens the page on another branch or revision. */
export function goToPlace(branch: string, revision?: number): void {
  const place = { ...(branch !== 'main' && { branch }), ...(revision !== undefined && { revision: String(revision) }) };
  location.search = String(
    new URLSearchParams({
      ...(TOKEN !== '' && { token: TOKEN }),
      ...place,
      ...(PLACE.lazy !== undefined && { lazy: String(PLACE.lazy) }),
    }),
  );
}
