/**
 * Extracts what is declared in the small files of an Eclipse project. Scanning their text is enough, and far quicker
 * than parsing them.
 */
import { detectStorage } from '@emfkit/ecore-xmi/internal';

/** The files that give a folder the name of a plug-in or a project, in order of precedence. */
export const NAMING_FILES = ['META-INF/MANIFEST.MF', '.project'] as const;

/** The text of a file of any kind. Bytes that are illegal in its encoding do not keep the rest from being read. */
export function textOf(bytes: Uint8Array): string {
  return new TextDecoder(
    detectStorage(bytes).charset?.name.startsWith('utf-16') ? detectStorage(bytes).charset?.name : 'utf-8',
  ).decode(bytes);
}

/** Whether some bytes start as a zip archive does. */
export function isArchive(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** `\x89emf` */
export const BINARY_START = [0x89, 0x65, 0x6d, 0x66];

/** Whether some bytes start as EMF's binary format does. */
export function isBinary(bytes: Uint8Array): boolean {
  return BINARY_START.every((byte, i) => byte === bytes[i]);
}

/** The name of an archive's first entry, read from the start of the archive. */
export function firstEntryOf(start: Uint8Array): string {
  return new TextDecoder().decode(start.subarray(30, 30 + start[26] + 256 * start[27]));
}

/** The name that one of the `NAMING_FILES` gives. */
export function nameIn(file: (typeof NAMING_FILES)[number], text: string): string | undefined {
  if (file === '.project') return /<name>([^<]*)</.exec(text)?.[1].trim();
  // A line of a manifest continues on the next line if that starts with a space.
  return /^Bundle-SymbolicName:[ \t]*([^;\s]+)/m.exec(text.replace(/\r?\n /g, ''))?.[1];
}

/** The namespaces of the packages in the text of a metamodel. */
export function namespacesIn(text: string): string[] {
  return Array.from(text.matchAll(/\snsURI\s*=\s*(?:"([^"]+)"|'([^']+)')/g), (match) =>
    unescaped(match[1] ?? match[2]),
  );
}

/** The URIs that a `plugin.xml` maps, each with its target as it is written. */
export function mappingsIn(text: string): [source: string, target: string][] {
  const extensions = text
    .replace(/<!--[^]*?-->/g, '')
    .matchAll(/<extension\s[^>]*\.uri_mapping["'][^]*?<\/extension>/g);
  return [...extensions].flatMap(([extension]) =>
    [...extension.matchAll(/<mapping\s[^>]*>/g)].flatMap(([tag]): [string, string][] => {
      const [source, target] = ['source', 'target'].map(
        (name) => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1],
      );
      return source && target ? [[unescaped(source), unescaped(target)]] : [];
    }),
  );
}

/**
 * Every string by which a model's text may refer to another file or a metamodel. It may find too many, but never misses
 * one.
 */
export function mentionsIn(text: string): Set<string> {
  const mentions = new Set<string>();
  for (const [, namespace] of text.matchAll(/\sxmlns(?::[^\s=]+)?\s*=\s*["']([^"']*)/g))
    mentions.add(unescaped(namespace));
  for (let hash = text.indexOf('#'); hash >= 0; hash = text.indexOf('#', hash + 1)) {
    let start = hash;
    while (start > 0 && hash - start < 1000 && !'"<>#'.includes(text[start - 1])) start--;
    const before = text.slice(start, hash);
    if (before === '' || before.endsWith('&')) continue;
    // A name may have spaces and apostrophes in it, or be the last word of a list.
    for (const name of [before, before.replace(/^.*'/s, ''), before.replace(/^.*[\s']/s, '')])
      mentions.add(unescaped(name));
  }
  for (const [, whole] of text.matchAll(/\shref\s*=\s*"([^"#]+)"/g)) mentions.add(unescaped(whole));
  return mentions;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescaped(text: string): string {
  return text.includes('&') ? text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => ENTITIES[name]) : text;
}
