import type { Resource } from '@emfkit/ecore';

/** A save was refused, because the file is not as the resource last saw it. File and resource are as they were. */
export class ConflictError extends Error {
  /** Tells it from other errors where `instanceof` cannot. */
  override readonly name = 'ConflictError';

  constructor(
    /** What has happened to the file. `created`: the resource is new, and there is a file in its place. */
    readonly code: 'changed' | 'deleted' | 'created',
    /** The resource that was not saved. */
    readonly resource: Resource,
  ) {
    super(
      `${resource.uri.toFilePath() ?? resource.uri.toString()} was ${code} by something else. Keep your version with ` +
        'workspace.save(resource, { overwrite: true }), or take the other with workspace.reload(resource).',
    );
  }
}
