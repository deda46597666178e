import { URI } from '@emfkit/common-util';
import { IOError } from './problems.js';
import type { FolderEntry, MemoryHandler } from './uri-handler.js';

/** Makes a handler that keeps files in memory, starting with `initial`: text or bytes by path or `memory:` URI. */
export function memoryHandler(initial: Readonly<Record<string, string | Uint8Array>> = {}): MemoryHandler {
  const locate = (path: string): URI =>
    path.startsWith('memory:')
      ? URI.parse(path)
      : URI.parse(URI.file(`./${path.replace(/^\/+/, '')}`).toString()).resolve(URI.parse('memory:/'));
  const files = new Map(
    Object.entries(initial).map(([path, content]) => [
      locate(path).toString(),
      typeof content === 'string' ? new TextEncoder().encode(content) : content,
    ]),
  );
  return {
    files,
    locate,
    canHandle: (uri) => uri.scheme === 'memory',
    read(uri) {
      const bytes = files.get(uri.toString());
      return bytes ? Promise.resolve(bytes) : Promise.reject(new IOError('notFound', uri, 'There is no such file.'));
    },
    write(uri, bytes) {
      files.set(uri.toString(), bytes);
      return Promise.resolve();
    },
    list(uri) {
      const folder = uri.toString();
      const entries = new Map<string, FolderEntry>();
      for (const key of files.keys()) {
        if (!key.startsWith(folder)) continue;
        const [name, ...below] = key.slice(folder.length).split('/');
        entries.set(name, { name: URI.decode(name), kind: below.length > 0 ? 'folder' : 'file' });
      }
      if (entries.size > 0 || uri.segments.length === 0) return Promise.resolve([...entries.values()]);
      return Promise.reject(new IOError('notFound', uri, 'There is no such folder.'));
    },
    delete(uri) {
      files.delete(uri.toString());
      return Promise.resolve();
    },
  };
}
