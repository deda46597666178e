import { type EClass, type EObject, isReference, type ResourceSet } from '@emfkit/ecore';
import { isEObjectClass } from '@emfkit/ecore/internal';
import type { EvaluateOptions } from '@emfkit/ocl';
import { childrenOf, evaluatorOf, type Expression, innermost, type Type, type Variable } from '@emfkit/ocl/internal';
import type { Activation, Use } from './activations.js';
import { containerOf, holdersThrough, targetsOf } from './navigation.js';
import { type Guard, isCheapTestOf, type Outline, textOf } from './outline.js';
import type { End, TraceStep } from './step.js';

/** The parts of tuples that the object is within, outermost first. */
type Path = readonly string[];

/** Only values of `OclAny` in a recursion nest deeper. They are traced to all contexts. */
const DEEPEST_TUPLE = 8;

/** Makes the steps that lead from the value of an expression back to `self`. */
export class StepBuilder {
  readonly steps: TraceStep[] = [];
  readonly #known = new Map<Activation, Map<Expression, Map<string, TraceStep>>>();
  readonly #unlinked: (() => void)[] = [];

  constructor(
    private readonly models: ResourceSet,
    private readonly outline: Outline,
    /** The loop over `allInstances()` whose results are cached for each element, if there is one. See `KeptLoop`. */
    private readonly keptLoop: Expression<'iterator'> | null,
    /** For the tests of objects, which must see what the expression sees. */
    private readonly options: EvaluateOptions,
    /** The literals of objects, in all that the expression runs. */
    private readonly literals: readonly { readonly activation: Activation; readonly node: Expression<'object'> }[],
  ) {}

  /** The step for an object that an expression yields. None if its type rules that out. */
  stepFor(activation: Activation, node: Expression, path: Path = []): TraceStep[] {
    const requiredType = classAt(node.type, path);
    if (requiredType === undefined) return [];
    if (path.length > DEEPEST_TUPLE) return [this.end('all', node)];
    const ofActivation = this.#known.get(activation) ?? new Map<Expression, Map<string, TraceStep>>();
    const ofNode = ofActivation.get(node) ?? new Map<string, TraceStep>();
    this.#known.set(activation, ofActivation.set(node, ofNode));
    const key = JSON.stringify(path);
    if (!ofNode.has(key)) {
      const step = this.#add(requiredType, node);
      ofNode.set(key, step);
      this.#unlinked.push(() => (step.next = this.#link(step, activation, node, path)));
    }
    return [ofNode.get(key) as TraceStep];
  }

  end(end: End, node: Expression): TraceStep {
    return Object.assign(this.#add(null, node), { end });
  }

  /** Links all steps that were asked for, and those that they lead to. */
  finish(): void {
    for (const link of this.#unlinked) link();
  }

  /** A test of one object. One that fails to evaluate proves nothing, and so passes. */
  testOf(variable: Variable, { condition, admits }: Omit<Guard, 'sense'>): (object: EObject) => boolean {
    const evaluate = evaluatorOf(condition, [variable]);
    const { options } = this;
    return (object) => {
      try {
        return admits(evaluate([object], options));
      } catch {
        return true;
      }
    };
  }

  #add(requiredType: EClass | null, node: Expression): TraceStep {
    const step = { requiredType, back: null, key: [], end: null, next: [], text: textOf(node) };
    this.steps.push(step);
    return step;
  }

  #link(step: TraceStep, activation: Activation, node: Expression, path: Path): TraceStep[] {
    const from = (...nodes: readonly Expression[]): TraceStep[] =>
      nodes.flatMap((each) => this.stepFor(activation, each, path));
    switch (node.kind) {
      case 'variable':
        if (path.length === 0 && node.type.kind === 'class')
          this.#guard(step, node.variable, this.outline.guardsOf(node));
        return this.#origins(activation, node, path);
      case 'let':
        return from(node.body);
      case 'if':
        return from(node.whenTrue, node.whenFalse);
      case 'collection':
        return from(...childrenOf(node));
      case 'tuple':
        return [node.parts.get(path[0]) ?? []].flat().flatMap((part) => this.stepFor(activation, part, path.slice(1)));
      case 'tuplePart':
        return this.stepFor(activation, node.source, [node.name, ...path]);
      case 'property':
      case 'call':
        return [
          ...this.#stored(activation, node, path),
          ...this.#inLiterals(node, path),
          ...this.#computed(activation, node, path),
        ];
      case 'opposite':
        Object.assign(step, {
          back: (holder: EObject) => targetsOf(holder, node.reference),
          key: ['forth', node.reference],
        });
        return from(node.source);
      case 'library':
        return this.#operands(step, activation, node, path);
      case 'typeOperation':
        if (node.name === 'selectByType')
          this.#keep(step, (object) => object.eClass() === step.requiredType, ['exact']);
        return from(node.source);
      case 'iterator':
        return this.#elements(step, node, path, from);
      case 'iterate':
        return from(node.init, node.body);
      case 'allInstances':
        return [this.end('extent', node)];
      case 'literal':
      case 'object':
      case 'isNew':
        return [];
    }
  }

  /** Where a variable gets its value. */
  #origins(activation: Activation, node: Expression<'variable'>, path: Path): TraceStep[] {
    const { variable } = node;
    const declaration = this.outline.declarationOf(variable);
    const from = (...nodes: readonly Expression[]): TraceStep[] =>
      nodes.flatMap((each) => this.stepFor(activation, each, path));
    if (declaration === this.keptLoop) return [this.end('element', declaration.source)];
    if (declaration?.kind === 'let') return from(declaration.init);
    if (declaration?.kind === 'iterate' && variable === declaration.accumulator)
      return from(declaration.init, declaration.body);
    if (declaration?.kind === 'iterator' && declaration.name === 'closure')
      return from(declaration.source, declaration.body);
    if (declaration?.kind === 'iterator' || declaration?.kind === 'iterate') return from(declaration.source);

    const { body, callers } = activation;
    if (callers.length === 0) return [this.end(variable === body.self ? 'context' : 'all', node)];
    const position = [body.self, ...body.parameters].indexOf(variable);
    return callers.flatMap(({ use, activation: caller }) => this.stepFor(caller, childrenOf(use)[position], path));
  }

  /** From the value of a stored feature to the objects that hold it. */
  #stored(activation: Activation, node: Use, path: Path): TraceStep[] {
    const { feature } = node.member;
    if (feature === null) return [];
    if (!isReference(feature) || path.length > 0) return [this.end('all', node)];
    const back = holdersThrough(feature, this.models);
    return [
      Object.assign(this.#add(null, node), {
        back,
        key: ['back', feature],
        next: this.stepFor(activation, node.source),
      }),
    ];
  }

  /** The objects of literals are not in the model, so what they hold is traced to where it was put in. */
  #inLiterals({ member: { feature } }: Use, path: Path): TraceStep[] {
    return this.literals.flatMap(({ activation, node }) => {
      const part = feature && node.parts.get(feature);
      return part ? this.stepFor(activation, part, path) : [];
    });
  }

  #computed(activation: Activation, node: Use, path: Path): TraceStep[] {
    return (activation.callees.get(node) ?? []).flatMap((callee) => this.stepFor(callee, callee.body.expression, path));
  }

  /** Apart from those that navigate, the library's operations only pass on objects that their operands have. */
  #operands(step: TraceStep, activation: Activation, node: Expression<'library'>, path: Path): TraceStep[] {
    const { name, receiver } = node.operation;
    if (name === 'product')
      return this.stepFor(activation, path[0] === 'first' ? node.source : node.args[0], path.slice(1));
    if (receiver !== 'EObject') return childrenOf(node).flatMap((operand) => this.stepFor(activation, operand, path));
    if (name.endsWith('Container'))
      Object.assign(step, { back: (parent: EObject) => parent.eContents(), key: ['contents'] });
    else if (name.endsWith('Contents')) Object.assign(step, { back: containerOf, key: ['container'] });
    else return [this.end('all', node)];
    return this.stepFor(activation, node.source);
  }

  #elements(
    step: TraceStep,
    node: Expression<'iterator'>,
    path: Path,
    from: (...nodes: Expression[]) => TraceStep[],
  ): TraceStep[] {
    const { name, source, body, variables } = node;
    if (name === 'collect' || name === 'collectNested') return from(body);
    if (name === 'closure') return from(source, body);
    const [variable] = variables;
    if (name !== 'sortedBy' && path.length === 0 && variable.type.kind === 'class' && isCheapTestOf(variable, body)) {
      const wanted = name !== 'reject';
      this.#guard(step, variable, [{ condition: body, admits: (value) => value === wanted, sense: `is ${wanted}` }]);
    }
    return from(source);
  }

  /**
   * Stops the objects for which the guards prove that the expression is not evaluated. That is sound because the guards
   * are evaluated before it.
   */
  #guard(step: TraceStep, variable: Variable, guards: readonly Guard[]): void {
    if (guards.length === 0) return;
    const tests = guards.map((guard) => this.testOf(variable, guard));
    this.#keep(
      step,
      (object) => tests.every((test) => test(object)),
      guards.flatMap(({ condition, sense }) => [condition, sense]),
    );
  }

  #keep(step: TraceStep, test: (object: EObject) => boolean, key: readonly unknown[]): void {
    Object.assign(step, { back: (object: EObject) => (test(object) ? [object] : []), key });
  }
}

/** The class of the objects at a path within values of a type. Null for any class, undefined if there can be none. */
function classAt(type: Type, path: Path): EClass | null | undefined {
  const element = innermost(type);
  if (element.kind === 'OclAny' || element.kind === 'data' || element.kind === 'map') return null;
  if (path.length === 0)
    return element.kind !== 'class' ? undefined : isEObjectClass(element.eClass) ? null : element.eClass;
  const part = element.kind === 'tuple' ? element.parts.get(path[0]) : undefined;
  return part && classAt(part, path.slice(1));
}
