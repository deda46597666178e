import { detached } from '@emfkit/ecore/internal/formats';
import type { XMLName } from '../xml/names.js';
import { isXMINamespace, XSI_URI } from '../xml/namespaces.js';
import type { Source } from './source.js';

/**
 * What a name means to XMI itself. `other` is an unknown name in the XMI or XSI namespace; `feature` is a name to look
 * up in the metamodel.
 */
export type Role = 'feature' | 'xmlns' | 'type' | 'nil' | 'id' | 'idref' | 'href' | 'header' | 'other';

const XMI_ROLES = new Map<string, Role>(
  Object.entries({ type: 'type', id: 'id', idref: 'idref', version: 'header' } as const),
);
const XSI_ROLES = new Map<string, Role>(
  Object.entries({ type: 'type', nil: 'nil', schemaLocation: 'header', noNamespaceSchemaLocation: 'header' } as const),
);

/** The attributes of the latest start tag that belong to XML and XMI, rather than to the model. */
export class StartTag {
  type: string | null = null;
  id: string | null = null;
  idref: string | null = null;
  href: string | null = null;
  isNil = false;
  /** The prefixes that the file has declared so far, each time with its namespace. */
  readonly declarations: (readonly [prefix: string, namespace: string, depth: number])[] = [];
  readonly #source: Source;
  /** By `XMLName.index`, for one version of the namespaces. */
  #roles: (Role | undefined)[] = [];
  #version = -1;

  constructor(source: Source) {
    this.#source = source;
  }

  /** Takes in the tag, and brings its namespaces into scope. */
  read(depth: number): void {
    const { xml, scope } = this.#source;
    const { attributeCount, attributeNames, attributeValues } = xml;
    for (let i = 0; i < attributeCount; i++) {
      const name = attributeNames[i];
      if (!name.isDeclaration) continue;
      const declaration = [name.prefix === '' ? '' : name.local, detached(attributeValues[i]), depth] as const;
      scope.declare(...declaration);
      this.declarations.push(declaration);
    }
    if (this.#version !== scope.version) this.#roles = [];
    this.#version = scope.version;

    this.type = this.id = this.idref = this.href = null;
    this.isNil = false;
    for (let i = 0; i < attributeCount; i++) {
      const role = this.roleOf(attributeNames[i]);
      if (role === 'feature') continue;
      const value = attributeValues[i];
      if (role === 'type' && (this.type === null || !this.isXMI(attributeNames[i]))) this.type = xml.attributeWord(i);
      else if (role === 'id') this.id = value;
      else if (role === 'idref') this.idref = value;
      else if (role === 'href') this.href = value;
      else if (role === 'nil') this.isNil = value === 'true' || value === '1';
    }
  }

  /** The role of a name, as that of an attribute. An element with any role but `feature` is not the model's either. */
  roleOf(name: XMLName): Role {
    return (this.#roles[name.index] ??= this.#findRole(name));
  }

  /** Whether a name is in a namespace of XMI. */
  isXMI({ prefix }: XMLName): boolean {
    return prefix === 'xmi' || isXMINamespace(this.#source.scope.uriOf(prefix));
  }

  #findRole(name: XMLName): Role {
    if (name.isDeclaration) return 'xmlns';
    if (name.prefix === '') return name.local === 'href' ? 'href' : 'feature';
    if (this.isXMI(name)) return XMI_ROLES.get(name.local) ?? 'other';
    const isXSI = name.prefix === 'xsi' || this.#source.scope.uriOf(name.prefix) === XSI_URI;
    return isXSI ? (XSI_ROLES.get(name.local) ?? 'other') : 'feature';
  }
}
