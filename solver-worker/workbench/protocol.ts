import * as v from 'valibot';
import type { Program } from '../compiler/compiler.ts';
import type { NativeStrategy } from '../reification/reification.ts';
import type { Settings } from '../run.ts';

export { CODE_FILE, LIBRARY_FILE } from '../trace/code-line.ts';
/* The user's code shares a worker with whatever answers, so the page checks every answer. */

const integer = v.pipe(v.number(), v.safeInteger());
const text = (maxLength: number): v.GenericSchema<string> =>
  v.pipe(v.string(), v.maxLength(maxLength));
const list = <T>(item: v.GenericSchema<T>): v.GenericSchema<T[]> =>
  v.pipe(v.array(item), v.maxLength(1000));

export const CONSTRAINT_NAME = /^(?!.*_(reif|imp)$)[A-Za-z]\w{0,63}$/;
export const PARAMETER_TYPES = [
  'var',
  'var[]',
  'int',
  'int[]',
  'var[][]',
  'int[][]',
  'var bool',
  'var bool[]',
  'bool',
  'bool[]',
  'set',
] as const;
export const PARTS = ['propagate', 'negate', 'entailed', 'disentailed'] as const;
export type Part = (typeof PARTS)[number];

const STRENGTHS = ['domain', 'bounds', 'complete', 'sound'] as const;
export type Strength = (typeof STRENGTHS)[number];

const codeError = v.object({ message: text(2000), line: v.nullable(integer) });
export type CodeError = v.InferOutput<typeof codeError>;

const signature = v.object({
  name: v.pipe(v.string(), v.regex(CONSTRAINT_NAME)),
  parameters: list(v.object({ name: text(200), type: v.picklist(PARAMETER_TYPES) })),
  /** The functions that were not left out. */
  parts: list(v.picklist(PARTS)),
  /** A MiniZinc expression that means the same. */
  builtIn: v.optional(text(2000)),
  claims: v.optional(v.record(v.picklist(PARTS), v.optional(v.picklist(STRENGTHS)))),
});
export type Signature = v.InferOutput<typeof signature>;

export const descriptionSchema = v.object({
  signatures: list(signature),
  error: v.nullable(codeError),
});
export type Description = v.InferOutput<typeof descriptionSchema>;

const relation = v.picklist(['=', '!=', '<=', '>=']);
const domains = list(v.object({ name: text(20), values: list(integer) }));
const atoms = list(v.object({ variable: text(20), relation, value: integer }));

/** A smallest faulty case, as a model to open. */
const auditCase = v.object({
  fault: v.picklist([
    ...['lost-solution', 'invented-solution', 'wrong-verdict', 'slept', 'impossible-watch'],
    ...['exception', 'unsteady', 'missed-verdict', 'missed-pruning', 'endless', 'wrong-reason'],
    'missed-wake-up',
  ] as const),
  part: v.nullable(v.picklist(PARTS)),
  call: text(20_000),
  model: text(50_000),
  moves: atoms,
  /** The variables, B apart, as they are when the fault shows. */
  variables: domains,
  /** The same, before the faulty pruning if there is one. */
  before: domains,
  /** The line of the user's code that is to blame, or else where the function at fault begins. */
  line: v.nullable(integer),
  /** A reason that does not imply what it was given for. */
  reason: v.nullable(atoms),
  b: v.nullable(v.boolean()),
  /** One value a variable: the solution that was lost or invented, or that refutes the verdict. */
  assignment: v.nullable(list(integer)),
  /** The value that should have gone. */
  kept: v.nullable(v.object({ variable: text(20), value: integer })),
  error: v.nullable(codeError),
  /** The fault shows only once another branch has been visited. */
  needsBacktracking: v.boolean(),
  /** Another call, without which the fault does not show. */
  neighbour: v.nullable(text(20_000)),
  /** The fault needs branches visited beforehand in an order that no model's search takes. */
  needsDetour: v.boolean(),
});
export type AuditCase = v.InferOutput<typeof auditCase>;
export const auditSchema = v.nullable(auditCase);
export const stepSchema = v.nullable(integer);

/** What some cases amounted to. The rest is null if they had no array, or no value. */
export const triedSchema = v.object({
  cases: integer,
  longest: v.nullable(integer),
  values: v.nullable(v.tuple([integer, integer])),
});
export type Tried = v.InferOutput<typeof triedSchema>;

export interface AuditTarget {
  readonly by: 'user' | NativeStrategy;
  readonly name: string;
}

/** Under `strong` the checks stop once B is known, so they cannot cover for a user's propagator. */
export function strategyOf({ by }: AuditTarget): NativeStrategy {
  return by === 'user' ? 'strong' : by;
}

/** Soundness of the whole, or the strength of one part. */
export type Aspect = 'soundness' | Part;

export const BATCH_SIZE = 100;
/** The batches from this number on have larger calls, if the constraint is a user's. */
export const SMALL_BATCHES = 10;

/** The constraints of the paper. They can be audited, like any definition with an `audit`. */
export const AUDITABLE = [
  'all_different',
  'cumulative',
  'permutation',
  'diffn',
  'global_cardinality',
  'increasing',
  'atleast_nvalue',
] as const;

/** What a sandbox does besides running models. */
export interface WorkbenchTools {
  describe(): Description;
  /** Tries one batch of cases, which depends on its number alone. By default it asks the most. */
  audit(target: AuditTarget, aspect: Aspect, batch: number, strength?: Strength): AuditCase | null;
  /** The cases since this was last asked. */
  takeTried(): Tried;
  /** How many steps into the run of `program`, compiled from the case, the fault shows. */
  locate(found: AuditCase, program: Program, settings: Settings): number | null;
}

export type SandboxService = 'solver' | 'tools';
