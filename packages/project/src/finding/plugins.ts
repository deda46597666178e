import { URI } from '@emfkit/common-util';
import { below, type FoundFile } from './folders.js';

/** A plug-in in a jar. Its files have `platform:/plugin/` URIs. */
export interface Jar {
  readonly uri: URI;
  readonly name: string;
  /** The paths of its files. */
  readonly entries: ReadonlySet<string>;
}

/** The name of a plug-in, from the name of its folder or jar, which may end in a version. */
export function pluginNameOf(fileName: string): string {
  return fileName.replace(/\.jar$/i, '').replace(/_\d+\.\d+.*$/, '');
}

/** The plug-ins and projects that `platform:` URIs can name, wherever they lie. */
export class Plugins {
  /**
   * By plug-in name: the folders in which a file declares that name, and then the folders that are themselves called
   * so.
   */
  readonly #declared = new Map<string, URI[]>();
  readonly #called = new Map<string, URI[]>();
  readonly #jars = new Map<string, Jar>();
  /** The texts of the URIs of all files and folders that were found, without escapes. */
  readonly #present = new Set<string>();
  /** By name: the folders that `lookAround` has given. */
  readonly #around = new Map<string, readonly URI[]>();

  /** `lookAround` gives the folders of a plug-in that are outside all searched ones. It is asked once for a name. */
  constructor(private readonly lookAround: (name: string) => readonly URI[] = () => []) {}

  /**
   * Notes the files of a searched folder. Each folder on the path to a file counts as a plug-in with that folder's
   * name.
   */
  addFolder(root: URI, files: readonly FoundFile[]): void {
    const add = (name: string, folder: URI): void => {
      for (const each of new Set([name, pluginNameOf(name)]))
        if (!this.#called.get(each)?.push(folder)) this.#called.set(each, [folder]);
    };
    const start = URI.decode(root.toString());
    add(URI.decode(root.segments.at(-2) ?? ''), root);
    this.#present.add(start);
    for (const { path } of files) {
      this.#present.add(start + path);
      for (let slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
        const folder = path.slice(0, slash + 1);
        if (this.#present.size === this.#present.add(start + folder).size) break;
        add(path.slice(path.lastIndexOf('/', slash - 1) + 1, slash), below(root, folder));
      }
    }
  }

  /** Records that a file in a folder declares the folder's plug-in name. */
  declare(name: string, folder: URI): void {
    if (!this.#declared.get(name)?.push(folder)) this.#declared.set(name, [folder]);
  }

  /** Notes a jar, unless there is a plug-in of its name already. Returns the URI of its top, or null. */
  addJar(jar: Jar): URI | null {
    if (this.#jars.has(jar.name) || this.#declared.has(jar.name)) return null;
    this.#jars.set(jar.name, jar);
    return URI.platformPlugin(`/${jar.name}/`);
  }

  /** Records that a file was created or deleted. */
  setPresent(uri: URI, isPresent: boolean): void {
    this.#present[isPresent ? 'add' : 'delete'](URI.decode(uri.toString()));
  }

  /** Whether a file, or a folder with files in it, was found. */
  has(uri: URI): boolean {
    const inJar = this.inJar(uri);
    if (inJar === undefined) return this.#present.has(URI.decode(uri.toString()));
    const { jar, path } = inJar;
    return (
      jar.entries.has(path) ||
      ((path === '' || path.endsWith('/')) && [...jar.entries].some((each) => each.startsWith(path)))
    );
  }

  /** The jar that has a file, or else the file itself. */
  storeOf(uri: URI): URI {
    return this.inJar(uri)?.jar.uri ?? uri;
  }

  /** Whether a URI is that of a file in a jar. */
  isInJar(uri: URI): boolean {
    return this.inJar(uri) !== undefined;
  }

  /**
   * Where a file of a plug-in is, by the escaped segments `NAME/PATH`. If several plug-ins have that name, it takes the
   * first that has the file.
   */
  locate([escaped, ...path]: readonly string[]): URI | undefined {
    if (escaped === undefined || path.length === 0) return undefined;
    const name = URI.decode(escaped);
    const jar = this.#jars.has(name) ? [URI.platformPlugin(`/${name}/`)] : [];
    if (!this.#around.has(name)) this.#around.set(name, this.lookAround(name));
    const folders = [this.#declared.get(name), this.#called.get(name), jar, this.#around.get(name)].flatMap(
      (each) => each ?? [],
    );
    const places = folders.map((folder) => URI.parse(folder.toString() + path.join('/')));
    return places.find((place) => this.has(place)) ?? places.at(0);
  }

  /** The `platform:/plugin/` URI of a file in a plug-in that declares its name. */
  platformURIOf(uri: URI): string | undefined {
    const text = uri.toString();
    for (const [name, folders] of this.#declared) {
      const folder = folders.find((each) => text.startsWith(each.toString()));
      if (folder) return URI.platformPlugin(`/${name}/`).toString() + text.slice(folder.toString().length);
    }
    return undefined;
  }

  /** The jar that has a file, and its path in there. */
  inJar(uri: URI): { readonly jar: Jar; readonly path: string } | undefined {
    if (!uri.isPlatformPlugin) return undefined;
    const [name, ...path] = uri.segments.slice(1).map((segment) => URI.decode(segment));
    const jar = this.#jars.get(name);
    return jar && { jar, path: path.join('/') };
  }
}
