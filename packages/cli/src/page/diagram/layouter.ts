import { TOKEN } from '../shared/page.js';
import type { Layout, LayoutRequest } from './layout.js';

interface Policies {
  createPolicy(name: string, rules: { createScriptURL: () => string }): { createScriptURL(text: string): string };
}

const ADDRESS = `editor/layout-worker.js?token=${encodeURIComponent(TOKEN)}`;
/** The page's CSP lets it make this one policy, which gives no other address. */
const policy = (globalThis as { trustedTypes?: Policies }).trustedTypes?.createPolicy('layout-worker', {
  createScriptURL: () => ADDRESS,
});

/** Has a worker lay out one diagram at a time. */
export class Layouter {
  #worker: Worker | null = null;

  /** Call it again only once it has answered. */
  layOut(request: LayoutRequest): Promise<Layout> {
    const worker = (this.#worker ??= new Worker(policy?.createScriptURL('') ?? ADDRESS, { type: 'module' }));
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Layout>) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        this.#worker = null;
        reject(new Error(event.message || 'The layout library cannot be loaded.'));
      };
      worker.postMessage(request);
    });
  }
}
