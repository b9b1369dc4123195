import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
} from '../../flatzinc/model.ts';
import type { Frame } from '../source/paths.ts';
import type { BooleanValue, CallTruth } from './model-names.ts';
import type { Origin } from './origin.ts';

export interface FlatItems {
  readonly model: FlatModel;
  /** By constraint. */
  readonly origins: readonly Origin[];
  readonly variableOrigins: readonly Origin[];
  /** Undefined unless the user declared it. */
  readonly nameOf: (x: number) => string | undefined;
}

/** A call, and what its definition was flattened to. */
export interface CallItems {
  readonly origin: Origin;
  readonly constraints: readonly number[];
  readonly variables: readonly number[];
}

const HAS_RESULT = /_(reif|imp)$|^array_bool_(and|or)$/;
const CONNECTIVES = ['forall', 'exists', 'clause'];
const EQUIVALENCES = ['<->', '=', '!=', 'xor'];

export function variablesIn(expression: Expression): number[] {
  if (isList(expression)) return expression.flatMap(variablesIn);
  return isReference(expression) ? [expression.variable] : [];
}

/** Finds a call's B, which FlatZinc does not mark: it is the Boolean that the call hands outwards. */
export class TruthFinder {
  /** By variable: the constraints over it. */
  private readonly users: number[][];

  constructor(private readonly items: FlatItems) {
    const { variables, constraints } = items.model;
    this.users = variables.map(() => []);
    constraints.forEach(({ args }, constraint) => {
      for (const x of variablesIn(args)) this.users[x].push(constraint);
    });
  }

  of(call: CallItems, isFromLibrary: boolean): CallTruth {
    const { model, variableOrigins, nameOf } = this.items;
    const context = call.origin.written.slice(0, -1);
    if (context.every(isConjunctive)) return { kind: 'known', holds: true };

    const own = new Set(call.constraints);
    const handedOut = call.variables.filter(
      (x) => nameOf(x) !== undefined || this.users[x].some((user) => !own.has(user)),
    );
    // A function such as `count(x, 1)` declares its result, and posts a predicate on it.
    const isFunctionResult = (x: number): boolean =>
      model.variables[x].type === 'int' &&
      !variableOrigins[x].below.some(({ kind, name }) => kind === '=' || name.startsWith('fzn_'));
    if (isFromLibrary && handedOut.some(isFunctionResult)) return { kind: 'known', holds: true };

    const booleans = handedOut.filter((x) => model.variables[x].type === 'bool');
    const tops = this.topsAmong(booleans, call, own);
    const given = tops.length === 0 && mayBeGivenB(context) ? this.givenB(call) : undefined;
    if (given !== undefined) tops.push(given);
    if (tops.length === 0) return { kind: 'known', holds: polarityOf(call.origin.written) };
    const isHalf = this.isHalf(tops, own);
    const maySplice = given === undefined && (tops.length > 1 || !isFromLibrary);
    const spliced = maySplice ? this.spliced(tops, call, isHalf) : null;
    if (spliced !== null) return spliced;
    if (tops.length === 1) return { kind: 'reified', b: tops[0], isHalf };
    return { kind: 'spliced', decisive: true, parts: [], possibleParts: [] };
  }

  /** In `b <-> c` the compiler makes no Boolean for c, and gives b to its definition. */
  private givenB({ origin, constraints, variables }: CallItems): number | undefined {
    const { model, origins, nameOf } = this.items;
    const made = new Set(variables);
    const operands = origin.upTo(-1).operandsOf('<->');
    const named = constraints
      .flatMap((constraint) => variablesIn(model.constraints[constraint].args))
      .find((x) => operands.includes(nameOf(x)?.replaceAll(' ', '') ?? ''));
    if (named !== undefined) return named;
    // Otherwise it is what the outermost constraint is reified by.
    const depthOf = (c: number): number => origins[c].written.length + origins[c].below.length;
    return constraints
      .toSorted((a, b) => depthOf(a) - depthOf(b))
      .map((constraint) => this.resultOf(constraint))
      .find((x) => x !== undefined && !made.has(x));
  }

  /** Those that are no mere part of the call, which another constraint happens to share. */
  private topsAmong(
    booleans: readonly number[],
    call: CallItems,
    own: ReadonlySet<number>,
  ): number[] {
    const tops = booleans.filter((x) => {
      const users = this.users[x].filter((user) => own.has(user));
      return users.length > 0 && users.every((user) => this.resultOf(user) === x);
    });
    // A `_reif` definition may read its B. The formula around the call reads it too.
    return tops.length > 0 ? tops : booleans.filter((x) => this.readerOf(x, call) !== undefined);
  }

  /** The constraint over x that came from an expression around the call. */
  private readerOf(x: number, call: CallItems): number | undefined {
    return this.users[x].find((user) => {
      const origin = this.items.origins[user];
      if (origin.isTie) return origin.expression === call.origin.expression;
      // The clauses of an `if` come from a call that the compiler puts beside its branches.
      const around = origin.expression?.name === 'if_then_else' ? origin.upTo(-1) : origin;
      return call.origin.isWithin(around) && !call.constraints.includes(user);
    });
  }

  private isHalf(tops: readonly number[], own: ReadonlySet<number>): boolean {
    const met = new Set(tops);
    for (const x of met) {
      const definition = this.users[x].find((user) => own.has(user) && this.resultOf(user) === x);
      if (definition === undefined) continue;
      const { name, args } = this.items.model.constraints[definition];
      if (name.endsWith('_imp')) return true;
      for (const operand of variablesIn(args)) met.add(operand);
    }
    return false;
  }

  private spliced(tops: readonly number[], call: CallItems, isHalf: boolean): CallTruth | null {
    const { model, variableOrigins, nameOf } = this.items;
    const { written, below } = variableOrigins[tops[0]];
    // The last frame is the variable's own expression.
    const body = [...written, ...below].slice(call.origin.written.length, -1);
    const connective = body.find(({ kind, name }) => kind === 'ca' && CONNECTIVES.includes(name));
    const outer = this.readerOf(tops[0], call);
    if (connective === undefined || outer === undefined) return null;

    const decisive = connective.name !== 'forall';
    const deciding = decidingValues(model.constraints[outer]);
    const parts = deciding.filter(({ variable }) => tops.includes(variable));
    if (parts.length === 0) return null;
    const isAlike = parts.some(({ value }) => value === decisive);
    if (tops.length === 1 && !isAlike && connective.name !== 'clause') return null;
    // A Boolean that was made earlier may be a part too: an argument, or a shared expression.
    const last = Math.max(...tops);
    const possibleParts = deciding.filter(
      ({ variable: x }) => x <= last || nameOf(x) !== undefined,
    );
    // Under half reification, only a true part says anything.
    if (isHalf && decisive) return { kind: 'spliced', decisive, parts, possibleParts: [] };
    if (isHalf) return { kind: 'spliced', decisive, parts: [], possibleParts };
    return { kind: 'spliced', decisive, parts, possibleParts };
  }

  /** The Boolean that a constraint makes equivalent to, or sufficient for, something. */
  private resultOf(constraint: number): number | undefined {
    const { variables, constraints } = this.items.model;
    const { name, args, annotations } = constraints[constraint];
    const defined = annotations.find((annotation) => annotation.name === 'defines_var')?.args[0];
    const result = defined ?? (HAS_RESULT.test(name) ? args.at(-1) : undefined);
    return isReference(result) && variables[result.variable].type === 'bool'
      ? result.variable
      : undefined;
  }
}

/** The values of which any one settles a disjunction or a conjunction. */
function decidingValues({ name, args }: FlatConstraint): BooleanValue[] {
  const taking = (value: boolean, list: Expression): BooleanValue[] =>
    variablesIn(list).map((variable) => ({ variable, value }));
  if (name.startsWith('bool_clause')) return [...taking(true, args[0]), ...taking(false, args[1])];
  if (name.startsWith('array_bool_or')) return taking(true, args[0]);
  return name.startsWith('array_bool_and') ? taking(false, args[0]) : [];
}

/** Whether what stands under the frame must hold if the frame's own expression must. */
function isConjunctive({ kind, name }: Frame): boolean {
  if (kind === 'bin') return name === '/\\';
  return kind === 'ca' ? name === 'forall' : ['ac', 'al', '=', 'l'].includes(kind);
}

function mayBeGivenB(context: readonly Frame[]): boolean {
  const parent = context.findLast(({ kind }) => kind !== 'ca' && kind !== 'ite' && kind !== 'l');
  return parent?.kind === 'vd' || (parent?.kind === 'bin' && EQUIVALENCES.includes(parent.name));
}

/** The value that the compiler must have found for the last frame, if the operators above tell. */
function polarityOf(frames: readonly Frame[]): boolean | null {
  let holds = true;
  for (const [i, { kind, name, span }] of frames.slice(0, -1).entries()) {
    if (kind === 'un' && name === 'not') holds = !holds;
    if (kind === 'vd' || (kind === 'ca' && name === 'bool2int')) return null;
    if (kind !== 'bin' || name === '/\\' || name === '\\/') continue;
    if (name !== '->' && name !== '<-') return null;
    // The left operand starts where the implication does. Its `clause` has the same span.
    const operand = frames.slice(i + 1).find((frame) => frame.name !== 'clause')?.span;
    const isLeft = operand?.line === span?.line && operand?.column === span?.column;
    if (isLeft === (name === '->')) holds = !holds;
  }
  return holds;
}
