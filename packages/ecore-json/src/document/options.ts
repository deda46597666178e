import type { URI } from '@emfkit/common-util';
import type { EClass, Resource } from '@emfkit/ecore';
import type { OptionRules } from '@emfkit/ecore/internal';

/** How a class is spelled: by its URI, by its plain name, or by the name of its Java class. */
export type TypeStyle = 'uri' | 'name' | 'instanceClassName';

/** How JSON is read and written. docs/json.md has the details. */
export interface JSONOptions {
  /** Gives every object an id member, `null` if it has no id. By default only those with an id have one. */
  readonly useID?: boolean;
  /** Whether objects have a type member at all. References always do. By default, yes. */
  readonly serializeType?: boolean;
  /**
   * Whether to leave out the type member of a child whose class is exactly the one that its containment declares. By
   * default, yes.
   */
  readonly minimizeTypes?: boolean;
  /** Also writes the attributes that are not set, if their default is not null. */
  readonly serializeDefaults?: boolean;
  /** Whether a member has the name that ExtendedMetaData gives its feature. By default, yes. */
  readonly extendedMetaDataNames?: boolean;
  /**
   * Writes an entry of a feature map with the members `featureName` and `value`, instead of one member named after its
   * feature. Both forms are always read.
   */
  readonly featureMapKeyAndValue?: boolean;
  /** The name of the member that has an object's class. By default `eClass`. */
  readonly typeMember?: string;
  /** The name of the member that has a reference's URI. By default `$ref`. */
  readonly referenceMember?: string;
  /** The name of the member that has an object's id. By default `@id`. */
  readonly idMember?: string;
  /** How classes are written. All styles are always read. By default `uri`. */
  readonly typeStyle?: TypeStyle;
  /** The class of a root object that has no type member. */
  readonly rootClass?: EClass;
  /** The encoding to read, unless the file has a byte order mark. What is written is always UTF-8. */
  readonly readEncoding?: string;
  /** The line end to write. By default the first one of the file that was read, or else a line feed. */
  readonly lineDelimiter?: '\n' | '\r\n' | '\r';
  /** A file whose objects, or whose arrays, nest deeper is refused. By default 200,000. */
  readonly maxDepth?: number;
  /** Reading stops after this many errors, and lists no more warnings than this. By default 1,000. */
  readonly maxErrors?: number;
}

export const RULES: OptionRules<JSONOptions> = {
  useID: 'boolean',
  serializeType: 'boolean',
  minimizeTypes: 'boolean',
  serializeDefaults: 'boolean',
  extendedMetaDataNames: 'boolean',
  featureMapKeyAndValue: 'boolean',
  typeMember: 'string',
  referenceMember: 'string',
  idMember: 'string',
  typeStyle: ['uri', 'name', 'instanceClassName'],
  rootClass: 'object',
  readEncoding: 'string',
  lineDelimiter: ['\n', '\r\n', '\r'],
  maxDepth: 'number',
  maxErrors: 'number',
};

/** The options with their defaults filled in. */
export type Settings = Required<Omit<JSONOptions, Undefaulted>> & Pick<JSONOptions, Undefaulted>;

type Undefaulted = 'rootClass' | 'readEncoding' | 'lineDelimiter';

export function settingsOf(options: JSONOptions): Settings {
  return {
    ...options,
    useID: options.useID ?? false,
    serializeType: options.serializeType ?? true,
    minimizeTypes: options.minimizeTypes ?? true,
    serializeDefaults: options.serializeDefaults ?? false,
    extendedMetaDataNames: options.extendedMetaDataNames ?? true,
    featureMapKeyAndValue: options.featureMapKeyAndValue ?? false,
    typeMember: options.typeMember ?? 'eClass',
    referenceMember: options.referenceMember ?? '$ref',
    idMember: options.idMember ?? '@id',
    typeStyle: options.typeStyle ?? 'uri',
    // Twice that of XMI, since an entry of a feature map is an object around its child.
    maxDepth: options.maxDepth ?? 200_000,
    maxErrors: options.maxErrors ?? 1000,
  };
}

/** What a save needs to know of the file that was read. */
export interface FileDetails {
  readonly lineDelimiter: string | null;
  /** The metamodels that it named by their files and not by their namespaces, with the URIs that it used. */
  readonly locations: WeakMap<Resource, URI>;
}
