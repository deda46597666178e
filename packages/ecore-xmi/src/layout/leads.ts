import type { URI } from '@emfkit/common-util';
import type { EObject } from '@emfkit/ecore';
import { fileKeyOf } from '@emfkit/ecore/internal';
import { documentNamed } from '@emfkit/ecore/internal/formats';
import { latestProxyFor, type State, stateOf, targetFrom } from '@emfkit/ecore/internal/storage';
import type { Original } from '../document/original.js';
import type { Target } from '../write/target.js';

/**
 * The target of a reference: an object or, if none is loaded there, a text for its address. Equal addresses have equal
 * texts.
 */
export type Lead = State | string;

/** Tells where the references of a file would lead if it were read now, so that those which are still right can stay. */
export class Leads {
  /** Whether the file goes to another place than it came from, which changes what relative URIs mean. */
  readonly isMoved: boolean;
  readonly #files = new Map<string, URI | null>();

  constructor(
    private readonly target: Target,
    private readonly original: Original,
  ) {
    this.isMoved = !target.context.uri.equals(original.uri);
  }

  /** Where the value of a reference is. */
  ofValue(value: State): Lead {
    if (!value.isProxy) return value;
    const found = targetFrom(stateOf(this.target.resource), value);
    return found ? stateOf(found) : this.#place(latestProxyFor(value).extras?.proxyURI as URI);
  }

  /** Where a URI leads. */
  ofURI(uri: URI): Lead {
    const { resource } = this.target;
    const isOwn = uri.trimFragment().equals(this.original.uri);
    const found = isOwn ? resource.getEObject(uri.fragment ?? '/') : resource.resourceSet?.getEObject(uri);
    return loaded(found) ?? this.#place(uri);
  }

  /** Where a word of the file leads. Without a `#` it is a fragment, unless it `isURI`. */
  ofText(text: string, isURI = false): Lead {
    const hash = text.indexOf('#');
    const [name, fragment] =
      hash >= 0 ? [text.slice(0, hash), text.slice(hash + 1)] : isURI ? [text, null] : ['', text];
    if (name === '') {
      return loaded(this.target.resource.getEObject(fragment ?? '/')) ?? `#${fragment}`;
    }
    const file = this.fileNamed(name);
    // In a copy of the file, the original's name refers to another file.
    if (file === null || (this.isMoved && file.equals(this.original.uri))) return '';
    return this.ofURI(file.appendFragment(fragment));
  }

  /** The file that a name in a reference stands for, at the place where this one goes. */
  fileNamed(name: string): URI | null {
    const { resource, context, conventions } = this.target;
    const set = resource.resourceSet;
    let file = this.#files.get(name);
    if (file === undefined) {
      const asRead = this.isMoved && set ? undefined : this.original.files.get(name);
      file = asRead ?? conventions.fileNamed?.(name, context.uri) ?? (set && documentNamed(set, context.uri, name));
      this.#files.set(name, file);
    }
    return file;
  }

  /** A text that is the same for all URIs of one file. */
  keyOf(file: URI): string {
    const set = this.target.resource.resourceSet;
    return set ? fileKeyOf(set, set.getResource(file)?.uri ?? file) : file.toString();
  }

  #place(uri: URI): string {
    const file = uri.trimFragment();
    return `${file.equals(this.original.uri) ? '' : this.keyOf(file)}#${uri.fragment}`;
  }
}

function loaded(object: EObject | null | undefined): State | undefined {
  return object && !object.eIsProxy() ? stateOf(object) : undefined;
}
