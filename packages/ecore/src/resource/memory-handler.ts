import { URI } from '@emfkit/common-util';
import { IOError } from './problems.js';
import type { MemoryHandler } from './uri-handler.js';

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
    delete(uri) {
      files.delete(uri.toString());
      return Promise.resolve();
    },
  };
}
