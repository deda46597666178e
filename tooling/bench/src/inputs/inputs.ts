import { execFileSync } from 'node:child_process';
import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type EPackage, type Resource, ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { binary } from '@emfkit/ecore-binary';
import { json } from '@emfkit/ecore-json';
import { xmi } from '@emfkit/ecore-xmi';
import { largeMetamodel } from './large-metamodel.js';
import { railwayPackage } from './railway.js';

const GENERATOR = fileURLToPath(new URL('../../generate.mjs', import.meta.url));

/** The size of a run and its files. Each file is written when it is first asked for, and then serves all processes. */
export class Inputs {
  #railway: EPackage | undefined;

  constructor(
    private readonly folder: string,
    /** The size of the main model. Other sizes are in proportion to it. */
    readonly objects: number,
  ) {}

  /** A path in the scratch folder of the run. */
  path(name: string): string {
    return join(this.folder, name);
  }

  /** The path of a file that `write` makes, unless it is there. */
  file(name: string, write: (path: string) => void): string {
    const path = this.path(name);
    if (!existsSync(path)) write(path);
    return path;
  }

  railwayMetamodel(): string {
    return this.#metamodel('railway.ecore', railwayPackage);
  }

  largeMetamodel(): string {
    return this.#metamodel('large.ecore', largeMetamodel);
  }

  /** The path of a railway model. The generator makes none below 100 objects. */
  railwayModel(objects = this.objects): string {
    const size = Math.max(100, Math.round(objects));
    return this.file(`railway-${size}.xmi`, (path) => {
      const file = openSync(path, 'w');
      execFileSync(process.execPath, [GENERATOR, String(size)], { stdio: ['ignore', file, 'inherit'] });
      closeSync(file);
    });
  }

  /** Loads a railway model into a new resource set. All of a process share one metamodel. */
  loadRailway(path = this.railwayModel()): Promise<Resource> {
    const packages = [(this.#railway ??= railwayPackage())];
    return new ResourceSet({ formats: [xmi, json, binary], uriHandlers: [fileSystem], packages }).load(path);
  }

  #metamodel(name: string, define: () => EPackage): string {
    return this.file(name, (path) => {
      const resource = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] }).createResource(path);
      resource.contents.add(define());
      writeFileSync(path, resource.serialize());
    });
  }
}
