import type { CompileOptions } from '../compiler/compiler.ts';
import type { Diagnostic, Span } from '../diagnostic.ts';
import type { Settings, SourceFile } from '../run.ts';

/** What is asked about a model's files. Every condition is a Boolean expression in MiniZinc. */
export interface Query {
  /** Taken for granted, and never listed. */
  readonly whyNot?: string;
  /** Taken for granted too: that the objective is better than this. */
  readonly betterThan?: number;
  /** The moves by hand, which count as constraints. */
  readonly moves?: readonly string[];
  /** The keys of a conflict that was found before, which is tried first. */
  readonly conflict?: readonly string[];
}

/** One side of a conjunction, in one turn of its loops; or a move. */
export interface Member {
  /** The same whenever the files are. */
  readonly key: string;
  /** Null for a move. */
  readonly span: Span | null;
  /** As written, on one line. */
  readonly text: string;
  /** From `constraint :: "name"`. */
  readonly name: string | null;
  /** Such as `i = 2`. */
  readonly bindings: readonly string[];
}

/** A declaration whose domain takes part in a conflict. */
export interface DeclaredDomain {
  readonly span: Span;
  /** As written, up to its name. */
  readonly text: string;
  /** The domain worked out, if that says more than the text. */
  readonly values: string | null;
}

/** Constraints that cannot hold together. With none, the declarations fail by themselves. */
export interface ConflictSet {
  readonly members: readonly Member[];
  /** Whether it is proved that each is needed. */
  readonly isMinimal: boolean;
  /** Null until the members are settled. */
  readonly basis: Basis | null;
}

export interface Basis {
  /** The conflict stands with these domains alone. */
  readonly domains: readonly DeclaredDomain[];
  /** Whether it is proved that each is needed. */
  readonly areMinimal: boolean;
  /** The model, with the conflict as its only constraints. */
  readonly files: readonly SourceFile[];
}

/** Constraints without which there is a solution, and none of which can stay. */
export interface Fix {
  readonly members: readonly Member[];
  /** As the compiler's `format` takes it. */
  readonly solution: string;
}

/** How many of each to find. */
export interface Wants {
  readonly conflicts: number;
  readonly fixes: number;
  /** Otherwise the fixes that are slow to find are done without. */
  readonly insists: boolean;
}

export const USUAL_FIXES = 5;

export interface CompileRequest {
  readonly files: readonly SourceFile[];
  readonly settings: Settings;
  readonly options: Pick<CompileOptions, 'models' | 'timeLimit'>;
}

/** All that is known so far. It holds whenever the work is stopped. */
export interface Findings {
  readonly status: 'unknown' | 'satisfiable' | 'unsatisfiable';
  /** What it is working on. `error` is final. */
  readonly activity:
    'compiling' | 'deciding' | 'shrinking' | 'domains' | 'looking' | 'idle' | 'error';
  /** How many constraints there are to choose from, and how many sets of them have been tried. */
  readonly constraints: number;
  readonly checks: number;
  /** Of a satisfiable model, as the compiler's `format` takes it. */
  readonly solution: string | null;
  readonly conflicts: readonly ConflictSet[];
  /** The smallest first. */
  readonly fixes: readonly Fix[];
  /** Whether it is proved that there is no other fix, and no other conflict. */
  readonly hasAllFixes: boolean;
  readonly hasAllConflicts: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

export const NO_FINDINGS: Findings = {
  status: 'unknown',
  activity: 'compiling',
  constraints: 0,
  checks: 0,
  solution: null,
  conflicts: [],
  fixes: [],
  hasAllFixes: false,
  hasAllConflicts: false,
  diagnostics: [],
};

export function claimOf(
  { members: { length } }: ConflictSet,
  { whyNot, betterThan }: Query,
): string {
  const isAsked = whyNot !== undefined || betterThan !== undefined;
  if (length === 0)
    return isAsked
      ? 'No constraint is needed to rule it out'
      : 'The declarations alone leave no solution';
  if (length === 1) return `This constraint ${isAsked ? 'rules it out' : 'cannot hold'}`;
  return `These ${count(length)} constraints ${isAsked ? 'rule it out' : 'cannot hold'} together`;
}

/** As in `q[i] != q[j], with i = 2 and j = 5`. */
export function labelOf({ text, name, bindings }: Member): string {
  const named = name === null ? text : `${name}: ${text}`;
  return bindings.length === 0 ? named : `${named}, ${withBindings(bindings)}`;
}

export function withBindings(bindings: readonly string[]): string {
  const others = bindings.slice(0, -1).join(', ');
  return `with ${others && `${others} and `}${bindings.at(-1)}`;
}

/** What is being done, in a line. */
export function progressOf({ activity, constraints, checks, conflicts }: Findings): string {
  if (activity === 'compiling') return 'Putting each constraint under a B…';
  if (activity === 'deciding') return `Trying all ${count(constraints)} constraints together…`;
  if (activity === 'domains') return 'Finding the domains that the conflict needs…';
  if (activity !== 'shrinking') return `Looking further: ${count(checks)} sets tried…`;
  const size = count(conflicts[0].members.length);
  return `Shrinking the conflict: ${size} of ${count(constraints)} constraints left…`;
}

function count(number: number): string {
  return number.toLocaleString('en');
}
