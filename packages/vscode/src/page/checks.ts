import { isEObject, type Resource } from '@emfkit/ecore';
import type { ConsoleLanguage, ModelProblem, ProblemSource } from '@emfkit/edit-ui';
import { compile, OclError } from '@emfkit/ocl';
import type { Project } from '@emfkit/project';
import { BUDGET, type Rules } from '../models/rules.js';

/** The problems of the editor's own file, for its markers. They are those that the Problems view has for it. */
export class Checks implements ProblemSource {
  violations: readonly ModelProblem[] = [];
  readonly #listeners = new Set<() => void>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** How long the last check took. */
  #cost = 0;

  constructor(
    private readonly project: Project,
    private readonly resource: Resource,
    private readonly rules: Rules,
  ) {}

  observe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Checks again. For a large file that waits for a pause in the editing. */
  schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(), Math.min(4 * this.#cost, 2000));
  }

  #check(): void {
    const { project, resource, rules } = this;
    const start = performance.now();
    const ofFile = [...resource.errors, ...resource.warnings].map(({ severity, line, message }) => ({
      severity,
      message: line > 0 ? `Line ${line}: ${message}` : message,
      object: resource,
    }));
    const constraints = rules.documents.flatMap(({ invariants }) => invariants);
    this.violations = [...ofFile, ...project.validate(resource, { constraints })];
    this.#cost = performance.now() - start;
    for (const listener of this.#listeners) listener();
  }
}

/** OCL for the editor's console, with the definitions of the rules. */
export function oclConsole({ models: { packages } }: Project, { documents }: Rules): ConsoleLanguage {
  return {
    name: 'OCL',
    example: 'self.oclContents()->size()',
    evaluate(text, self) {
      try {
        const query = compile(text, {
          context: self?.eClass(),
          packages,
          definitions: documents.at(0),
          budget: BUDGET,
        });
        return {
          type: query.type,
          values: [query.evaluate(self)].flat().map((each) => (isEObject(each) ? each : textOf(each))),
        };
      } catch (error) {
        if (error instanceof OclError) return { error: error.reason };
        throw error;
      }
    },
  };
}

function textOf(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'symbol') return 'invalid';
  if (isEObject(value)) return value.eClass().name;
  if (Array.isArray(value)) return `{${value.map(textOf).join(', ')}}`;
  if (value instanceof Date) return value.toISOString();
  if (value === null || typeof value !== 'object' || value instanceof Uint8Array) return String(value);
  return `{${Object.entries(value)
    .map(([name, part]) => `${name} = ${textOf(part)}`)
    .join(', ')}}`;
}
