/** Decides which definitions of other documents apply in a document. */
import { type Environment, haveSameSignature, lazyDefinition } from '../check/environment.js';
import { OclError } from '../text/ocl-error.js';
import type { Name } from '../text/syntax.js';
import type { Definition, Member } from '../tree/expression.js';
import { conforms, isSameType, type Type, typeName } from '../types/type.js';
import type { DocumentFile } from './document-file.js';

/** A `def`, a `derive` or a `body`. Its expression is checked in the document that has it, wherever it is used. */
export interface Written {
  readonly file: DocumentFile;
  readonly name: Name;
  readonly signature: Pick<Member, 'name' | 'parameters'>;
  /** The type that a `def` declares. Null for the others, which give a value to what is declared already. */
  readonly type: Type | null;
  readonly definition: Definition;
}

/**
 * Gives the environment of a document its own definitions and those that it imports, none of which may be repeated. The
 * definitions of the other documents are added if they do not clash with these. A document that imports this one may
 * override its definitions.
 */
export function share(
  written: readonly Written[],
  file: DocumentFile,
  environment: Environment,
  importers: ReadonlySet<DocumentFile>,
): void {
  const near = file.withImported();
  // The document's own definitions come after the imported ones, so that a repetition is reported in this document.
  const rankOf = (each: Written): number => (each.file === file ? 1 : near.has(each.file) ? 0 : 2);
  const taken = new Map<string, Written[]>();
  const rivals = new Map<Written, Written>();
  for (const each of written.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const named = taken.get(each.signature.name) ?? [];
    const related = named.filter(
      (other) => haveSameSignature(other.signature, each.signature) && areRelated(other, each),
    );
    const same = related.find((other) => isSameType(ownerOf(other), ownerOf(each)));
    if (near.has(each.file)) {
      if (same !== undefined) file.errors.push(repetition(each, same));
    } else if (related.some((other) => near.has(other.file)) && !importers.has(each.file)) continue;
    else if (same !== undefined && !near.has(same.file)) rivals.set(same, each);
    if (same === undefined) taken.set(each.signature.name, [...named, each]);
  }
  for (const each of [...taken.values()].flat()) {
    if (each.type !== null) environment.declare(ownerOf(each), each.signature, each.type);
    const rival = rivals.get(each);
    environment.define(each.signature, rival ? ambiguous(each, rival, file) : each.definition);
  }
}

function ownerOf({ definition }: Written): Type {
  return definition.self.type;
}

function areRelated(a: Written, b: Written): boolean {
  return conforms(ownerOf(a), ownerOf(b)) || conforms(ownerOf(b), ownerOf(a));
}

function repetition(each: Written, first: Written): OclError {
  const { text, range } = each.name;
  const problem =
    each.type === null ? `'${text}' is defined twice` : `${typeName(ownerOf(each))} has '${text}' already`;
  return new OclError('type', `${problem}${first.file === each.file ? '' : `: see ${first.file.source.name}`}.`, range);
}

/** A definition that is an error only where it is used. */
function ambiguous(first: Written, { name }: Written, user: DocumentFile): Definition {
  const { self, parameters } = first.definition;
  return lazyDefinition({ name: name.text, self, parameters, isEmbedded: false }, () => {
    const problem = `'${name.text}' is defined here and in ${first.file.source.name}.`;
    throw new OclError('type', `${problem} ${user.source.name} must import the one that it means.`, name.range);
  });
}
