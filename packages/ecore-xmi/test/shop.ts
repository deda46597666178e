import {
  definePackage,
  type EPackage,
  LoadError,
  type LoadOptions,
  memoryHandler,
  type Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { type XMIOptions, xmiFormat } from '../src/index.js';

export const shop = definePackage({
  name: 'shop',
  nsURI: 'urn:shop',
  classes: {
    Shop: {
      features: {
        name: 'EString',
        motto: { type: 'EString', default: 'Welcome' },
        tags: { type: 'EString', many: true, unique: false },
        items: { type: 'Item', many: true, containment: true, opposite: 'shop' },
        clerks: { type: 'Clerk', many: true, containment: true, keys: ['name'] },
        annex: { type: 'Shop', containment: true },
        boss: { type: 'Clerk', unsettable: true },
      },
    },
    Item: {
      abstract: true,
      features: {
        code: { type: 'EString', id: true },
        price: 'EInt',
        shop: 'Shop',
        keeper: { type: 'Clerk', opposite: 'keeps' },
        similar: { type: 'Item', many: true },
      },
    },
    Tool: { extends: ['Item'] },
    Clerk: { features: { name: 'EString', keeps: { type: 'Item', many: true } } },
  },
});

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
export const XMI = 'xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

/** A file with one shop, spelled as Eclipse would if `content` needs `xsi`. */
export function shopFile(content: string, attributes = ''): string {
  return `${DECLARATION}<shop:Shop ${XMI} ${XSI} xmlns:shop="urn:shop"${attributes}>\n${content}\n</shop:Shop>\n`;
}

export function newSet(options: XMIOptions = {}, packages: EPackage[] = [shop], files: Record<string, string> = {}) {
  return new ResourceSet({ formats: [xmiFormat(options)], uriHandlers: [memoryHandler(files)], packages });
}

export function load(content: string | Uint8Array, options: XMIOptions & LoadOptions = {}, packages = [shop]) {
  return newSet(options, packages).load('memory:/a.xmi', { ...options, content });
}

export function textOf(resource: Resource, options?: XMIOptions): string {
  return new TextDecoder().decode(resource.serialize({ format: options && xmiFormat(options) }));
}

/** The errors of a load that must fail, each as `line:column code message`. */
export async function errorsOf(...args: Parameters<typeof load>): Promise<string[]> {
  const error = await load(...args).then(
    () => new Error('The file was loaded.'),
    (reason: unknown) => reason,
  );
  if (!(error instanceof LoadError)) throw error;
  return error.problems.map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
}
