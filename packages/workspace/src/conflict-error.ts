import type { Resource } from '@emfkit/ecore';

/**
 * Thrown when a save is refused because the file has changed since the resource last read or wrote it. Neither the file
 * nor the resource is changed.
 */
export class ConflictError extends Error {
  /** Identifies the error where `instanceof` cannot be used. */
  override readonly name = 'ConflictError';

  constructor(
    /** What has happened to the file. `created`: the resource is new, and a file already exists at its location. */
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
