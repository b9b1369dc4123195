/** Defines a constraint, which a model can call after `include "workbench.mzn";`. */
declare function defineConstraint<const P extends Reify.Parameters>(
  constraint: Reify.Constraint<P>,
): void;

declare namespace Reify {
  /** A variable as a check sees it. A constant in the call is a fixed variable. */
  interface Variable {
    readonly min: number;
    readonly max: number;
    /** How many values are left. */
    readonly size: number;
    readonly isFixed: boolean;
    has(value: number): boolean;
    /** The values left, in increasing order. */
    values(): number[];
  }

  /** A variable as a propagator sees it. Taking its last value fails, and ends the run at once. */
  interface Prunable extends Variable {
    setMin(bound: number): void;
    setMax(bound: number): void;
    remove(value: number): void;
    fix(value: number): void;
  }

  /**
   * The function sleeps for as long as all that it watches stays possible, even after backtracking.
   * If it watches nothing, it runs on every change.
   */
  interface Watch {
    /** Wakes when `x` loses `value`. */
    canEqual(x: Variable, value: number): void;
    /** Wakes when `x.min` rises above `value`. */
    canBeAtMost(x: Variable, value: number): void;
    /** Wakes when `x.max` falls below `value`. */
    canBeAtLeast(x: Variable, value: number): void;
    /** Wakes when `x` has one value left. */
    unfixed(x: Variable): void;
  }

  interface CheckTools {
    readonly watch: Watch;
  }

  interface PropagatorTools extends CheckTools {
    /** Says that no solution is left, and ends the run. */
    readonly fail: () => never;
  }

  /** `var` is a variable and `int` a constant; `var[]` and `int[]` are arrays of them. */
  type ParameterType = 'var' | 'var[]' | 'int' | 'int[]';
  type Parameters = Readonly<Record<string, ParameterType>>;

  type Arguments<P extends Parameters, V> = {
    readonly [Name in keyof P]: {
      var: V;
      'var[]': readonly V[];
      int: number;
      'int[]': readonly number[];
    }[P[Name]];
  };

  /** The calls that the audit tries. */
  interface Examples {
    /** The least value; -1 unless given. */
    readonly min?: number;
    /** The greatest value; 3 unless given. */
    readonly max?: number;
    /** The shortest array; 0 unless given. */
    readonly minLength?: number;
    /** Whether all the arrays of a call are equally long. */
    readonly sameLength?: boolean;
  }

  /** A function that is left out waits until every variable is fixed, and then asks `holds`. */
  interface Constraint<P extends Parameters> {
    /** What the model calls it. */
    readonly name: string;
    /** In the order of the call. */
    readonly parameters: P;
    readonly examples?: Examples;
    /** The ground definition: whether the constraint is true of these numbers. */
    holds(args: Arguments<P, number>): boolean;
    /** B is true: remove values that make it false, and fail if it is false once all is fixed. */
    propagate?(args: Arguments<P, Prunable>, tools: PropagatorTools): void;
    /** B is false: remove values that make it true, and fail if it is true once all is fixed. */
    negate?(args: Arguments<P, Prunable>, tools: PropagatorTools): void;
    /** True if it holds whichever values are taken; false for "not yet". */
    entailed?(args: Arguments<P, Variable>, tools: CheckTools): boolean;
    /** True if it is false whichever values are taken; false for "not yet". */
    disentailed?(args: Arguments<P, Variable>, tools: CheckTools): boolean;
  }
}
