import type { URI } from '@emfkit/common-util';
import {
  type Format,
  IOError,
  type LoadOptions,
  type Resource,
  ResourceSet,
  type ResourceSetOptions,
  type URIHandler,
} from '@emfkit/ecore';
import { json } from '@emfkit/ecore-json';
import { isDocumentRoot, setHooks } from '@emfkit/ecore/internal';
import { xmi, xmiFormat } from '@emfkit/ecore-xmi';
import { RepositoryError } from '../protocol/repository-error.js';
import { pathOfURI, ROOT, uriOfPath } from '../protocol/paths.js';
import { modelOptions } from '../replica/replica.js';

const schemaBased = /* @__PURE__ */ xmiFormat({ extendedMetaData: true });

/** The format that `serialize` writes. Only the server keeps the layout of an imported file. */
const plainXMI: Format = {
  ...xmi,
  write(resource, context) {
    const eClass = resource.contents.at(0)?.eClass();
    return (eClass && isDocumentRoot(eClass) ? schemaBased : xmi).write(resource, context);
  },
};

const refuse = (uri: URI): Promise<never> =>
  Promise.reject(
    new IOError(
      'denied',
      uri,
      'The files of a session follow their repository, and are neither read again nor written.',
    ),
  );

const paths: URIHandler = {
  canHandle: (uri) => uri.scheme === ROOT.scheme,
  locate: (path) => uriOfPath(path.replace(/^(\.?\/)+/, '')),
  read: refuse,
  write: refuse,
};

/** What a session does for its resource set. */
export interface ModelsOwner {
  load(path: string): Promise<Resource>;
  synced(): Promise<void>;
}

/**
 * The resource set of a session. Loading asks the repository, and saving waits until the repository has stored all
 * edits.
 */
export class SessionModels extends ResourceSet {
  readonly #owner: ModelsOwner;

  constructor(owner: ModelsOwner, { packages, delegates }: ResourceSetOptions) {
    super({ ...modelOptions(delegates), packages, formats: [plainXMI, json], uriHandlers: [paths] });
    this.#owner = owner;
    setHooks.set(this, {
      asSaved: (read, next) => (read(), next()),
      find: () => null,
      whyMissing: () => null,
      save: () => owner.synced(),
    });
  }

  override async load(location: URI | URL | string, options: LoadOptions = {}): Promise<Resource> {
    const uri = this.toURI(location).trimFragment();
    const path = pathOfURI(uri);
    if (path !== null && options.content === undefined) return this.#owner.load(path);
    throw new RepositoryError(
      'invalid',
      `A session loads only the files of its repository. Import ${uri.toString()} first.`,
    );
  }
}
