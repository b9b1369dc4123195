import type { Call } from '../constraints/call.ts';
import { ModelError, type Span } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { Range } from '../engine/ranges.ts';
import { type Annotation, type Expression, isList, isReference, isSet } from './model.ts';

/** A `FlatConstraint`, or one written by hand. */
export interface Invocation {
  readonly name: string;
  readonly args: readonly Expression[];
  readonly annotations?: readonly Annotation[];
  readonly span?: Span;
}

/** A `Call` over plain expressions. */
export class ExpressionCall implements Call {
  /** @param engineVariables By flat variable; when absent, references are to engine variables. */
  constructor(
    private readonly engine: Engine,
    private readonly invocation: Invocation,
    private readonly engineVariables: readonly Var[] | null = null,
  ) {}

  get arity(): number {
    return this.invocation.args.length;
  }

  int(position: number): number {
    return this.toInt(this.invocation.args[position], position);
  }

  ints(position: number): number[] {
    return this.list(position).map((element) => this.toInt(element, position));
  }

  variable(position: number): Var {
    return this.toVariable(this.invocation.args[position], position);
  }

  variables(position: number): Var[] {
    return this.list(position).map((element) => this.toVariable(element, position));
  }

  boolean(position: number): Var {
    return this.checkBoolean(this.variable(position), position);
  }

  booleans(position: number): Var[] {
    return this.variables(position).map((x) => this.checkBoolean(x, position));
  }

  set(position: number): readonly Range[] {
    const argument = this.invocation.args[position];
    if (!isSet(argument)) throw this.mismatch(position, 'a constant set of integers');
    return argument.ranges;
  }

  hasAnnotation(name: string): boolean {
    return this.invocation.annotations?.some((annotation) => annotation.name === name) ?? false;
  }

  mismatch(position: number, expected: string): ModelError {
    const { name, span } = this.invocation;
    return new ModelError(`Argument ${position + 1} of ${name} must be ${expected}.`, span);
  }

  private list(position: number): readonly Expression[] {
    const argument = this.invocation.args[position];
    if (!isList(argument)) throw this.mismatch(position, 'an array');
    return argument;
  }

  private toInt(expression: Expression | undefined, position: number): number {
    if (typeof expression === 'number') return expression;
    if (typeof expression === 'boolean') return expression ? 1 : 0;
    if (isReference(expression)) {
      const x = this.toVariable(expression, position);
      if (this.engine.isFixed(x)) return this.engine.min(x);
    }
    throw this.mismatch(position, 'constant');
  }

  private toVariable(expression: Expression | undefined, position: number): Var {
    if (isReference(expression)) {
      const { engineVariables } = this;
      return engineVariables === null ? expression.variable : engineVariables[expression.variable];
    }
    if (typeof expression === 'number' || typeof expression === 'boolean') {
      return this.engine.constant(Number(expression));
    }
    throw this.mismatch(position, 'made of integers, Booleans or variables');
  }

  private checkBoolean(x: Var, position: number): Var {
    if (this.engine.min(x) < 0 || this.engine.max(x) > 1) throw this.mismatch(position, 'Boolean');
    return x;
  }
}
