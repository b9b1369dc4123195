/** Defines a constraint, which a model can call after `include "workbench.mzn";`. */
declare function defineConstraint<const P extends Reify.Parameters, State = undefined>(
  constraint: Reify.Constraint<P, State>,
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
    /** The atom `x >= value`, for a reason. */
    ge(value: number): Atom;
    /** The atom `x <= value`. */
    le(value: number): Atom;
    /** The atom `x = value`. */
    eq(value: number): Atom;
    /** The atom `x != value`. */
    ne(value: number): Atom;
  }

  interface Atom {
    readonly relation: '>=' | '<=' | '=' | '!=';
    readonly value: number;
  }

  /**
   * Atoms that hold now, and that with the constraint imply what is inferred. A function is called
   * only if the reason is wanted. Without a reason, all that was read stands for one.
   */
  type Reason = readonly Atom[] | (() => readonly Atom[]);

  /** A variable as a propagator sees it. Taking its last value fails, and ends the run at once. */
  interface Prunable extends Variable {
    setMin(bound: number, reason?: Reason): void;
    setMax(bound: number, reason?: Reason): void;
    remove(value: number, reason?: Reason): void;
    fix(value: number, reason?: Reason): void;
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

  /** A value that backtracking restores. Replace an array or object in it; do not change one. */
  interface Cell<T> {
    value: T;
  }

  interface Change {
    /** The variable's position in the tracked array. */
    readonly index: number;
    readonly oldMin: number;
    readonly oldMax: number;
    readonly oldSize: number;
    /** The values that it lost, in increasing order. */
    removed(): number[];
  }

  interface Tracker {
    /** What changed since this was last called on the present branch, or else since `setup`. */
    changes(): Change[];
  }

  interface SetupTools {
    readonly cell: <T>(initial: T) => Cell<T>;
    readonly track: (variables: readonly Variable[]) => Tracker;
  }

  interface Tools<State> {
    readonly watch: Watch;
    /** What `setup` returned. */
    readonly state: State;
  }

  interface CheckTools<State = undefined> extends Tools<State> {
    /** A yes with its reason: `return because([...])`. */
    readonly because: (reason: Reason) => true;
  }

  interface PropagatorTools<State = undefined> extends Tools<State> {
    /** Says that no solution is left, and ends the run. */
    readonly fail: (reason?: Reason) => never;
  }

  /** What the code gets for each type of parameter. A Boolean variable is one over 0 and 1. */
  interface Types<V, Values = ReadonlySet<number>> {
    var: V;
    'var[]': readonly V[];
    'var[][]': readonly (readonly V[])[];
    int: number;
    'int[]': readonly number[];
    'int[][]': readonly (readonly number[])[];
    'var bool': V;
    'var bool[]': readonly V[];
    bool: boolean;
    'bool[]': readonly boolean[];
    set: Values;
  }

  type ParameterType = keyof Types<unknown>;
  type Parameters = Readonly<Record<string, ParameterType>>;

  type Arguments<P extends Parameters, V> = { readonly [Name in keyof P]: Types<V>[P[Name]] };

  /** A call for the audit. A variable is the list of its values, and so is a set. */
  type Example<P extends Parameters> = {
    readonly [Name in keyof P]: Types<number | readonly number[], readonly number[]>[P[Name]];
  };

  /** Seeded chance. Use no other, or the audit cannot repeat a case. */
  interface Random {
    /** How long an array should be at most: 4 at first, and later up to 40. */
    readonly size: number;
    /** Both ends included. */
    readonly int: (min: number, max: number) => number;
    /** A few of these values, and at least one. */
    readonly domain: (min: number, max: number) => number[];
    readonly array: <T>(length: number, item: (index: number) => T) => T[];
  }

  /** The calls that the audit tries. */
  interface Examples<P extends Parameters = Parameters> {
    /** The least value. Unless an end is given, small calls have -1..3, and larger ones more. */
    readonly min?: number;
    /** The greatest value. */
    readonly max?: number;
    /** The shortest array; 0 unless given, or 1 beside a matrix. */
    readonly minLength?: number;
    /** The longest array; 40 unless given. */
    readonly maxLength?: number;
    /** Whether all the arrays of a call are equally long. */
    readonly sameLength?: boolean;
    /** Makes the calls, in place of the audit's own. */
    generate?(random: Random): Example<P>;
  }

  /** The strength that the audit holds each function to. `sound` promises none. */
  interface Claims {
    readonly propagate?: 'domain' | 'bounds' | 'sound';
    readonly negate?: 'domain' | 'bounds' | 'sound';
    readonly entailed?: 'complete' | 'sound';
    readonly disentailed?: 'complete' | 'sound';
  }

  /** A function that is left out waits until every variable is fixed, and then asks `holds`. */
  interface Constraint<P extends Parameters, State = undefined> {
    /** What the model calls it. */
    readonly name: string;
    /** In the order of the call. */
    readonly parameters: P;
    readonly examples?: Examples<P>;
    readonly claims?: Claims;
    /** The same in MiniZinc, such as `'y = abs(x)'`. The Compare tab then runs the two side by side. */
    readonly builtIn?: string;
    /** The precondition. The audit skips other calls, and in a model they are an error. */
    requires?(args: Arguments<P, Variable>): boolean;
    /** The ground definition: whether the constraint is true of these numbers. */
    holds(args: Arguments<P, number>): boolean;
    /** Runs once for each call, before all else. Write it above the functions that use its state. */
    setup?(args: Arguments<P, Variable>, tools: SetupTools): State;
    /** B is true: remove values that make it false, and fail if it is false once all is fixed. */
    propagate?(args: Arguments<P, Prunable>, tools: PropagatorTools<State>): void;
    /** B is false: remove values that make it true, and fail if it is true once all is fixed. */
    negate?(args: Arguments<P, Prunable>, tools: PropagatorTools<State>): void;
    /** True if it holds whichever values are taken; false for "not yet". */
    entailed?(args: Arguments<P, Variable>, tools: CheckTools<State>): boolean;
    /** True if it is false whichever values are taken; false for "not yet". */
    disentailed?(args: Arguments<P, Variable>, tools: CheckTools<State>): boolean;
  }
}
