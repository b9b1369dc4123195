import type { Compilation, Program } from '../compiler/compiler.ts';
import { contains } from '../compiler/names/origin.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { type Diagnostic, diagnosticOf } from '../diagnostic.ts';
import { Case, type CompilingWork, type Subject, type Switched } from './case.ts';
import { findBasis } from './basis.ts';
import {
  type CompileRequest,
  type Findings,
  type Basis,
  type Member,
  NO_FINDINGS,
  type Wants,
} from './report.ts';
import type { Core } from './sets/core.ts';
import { Exploration } from './sets/exploration.ts';
import type { Subset, Work } from './sets/oracle.ts';
import type { Instance } from './source/instances.ts';
import { spanOf } from './source/switched-model.ts';
import { Switchboard } from './switchboard.ts';

/** How a slice of work left an inquiry. */
export interface InquiryReport {
  readonly findings: Findings;
  /** If there is one, nothing happens until it is given its compilation. */
  readonly request: CompileRequest | null;
  /** What `format` needs to print the solutions. Null until the model has compiled. */
  readonly printer: Program | null;
}

/** For the first fix and for all the others, in milliseconds. Larger ones can take exponentially longer. */
const PATIENCE = { first: 10_000, others: 1000 };

/** Explains one query in slices of work. Whoever drives it does its compiling. */
export class Inquiry {
  private readonly work: CompilingWork<never>;
  private wants: Wants = { conflicts: 0, fixes: 0, insists: false };
  /** The milliseconds spent on fixes so far. */
  private fixingTime = 0;
  private request: CompileRequest | null = null;
  private activity: Findings['activity'] = 'compiling';
  private diagnostics: readonly Diagnostic[] = [];
  private opened: Opened | null = null;
  /** The cores that are reported as conflicts. */
  private readonly conflicts = new Map<Core, Basis | null>();
  /** How many of the cores have been looked at for that. */
  private examined = 0;
  private readonly members: Member[] = [];

  constructor(subject: Subject, extraGlobals: readonly GlobalDefinition[] = []) {
    this.work = this.run(subject, extraGlobals);
  }

  /**
   * Works for some milliseconds, or until it has what is wanted.
   * @param compilation That of the last report's request.
   */
  advance(wants: Wants, time: number, compilation?: Compilation): InquiryReport {
    const deadline = performance.now() + time;
    this.wants = wants;
    try {
      let given = this.request === null ? undefined : compilation;
      while (this.activity !== 'error' && (this.request === null || given !== undefined)) {
        this.request = this.work.next(given).value ?? null;
        given = undefined;
        if (this.activity === 'idle' || performance.now() >= deadline) break;
      }
    } catch (error) {
      this.activity = 'error';
      this.request = null;
      const fault = this.located(diagnosticOf(error));
      const further = {
        severity: 'warning',
        message: `It cannot look further. ${fault.message}`,
      } as const;
      this.diagnostics = [this.conflicts.size === 0 ? fault : further, ...this.diagnostics];
    }
    const program = this.opened?.switched.program;
    const printer = program ? { ...program, flatZinc: '' } : null;
    return { findings: this.findings(), request: this.request, printer };
  }

  private *run(given: Subject, extraGlobals: readonly GlobalDefinition[]): CompilingWork<never> {
    const subject = new Case(given);
    const switched = yield* subject.switched();
    const posting = { settings: subject.settings, extraGlobals };
    const board = new Switchboard(switched.flat, switched.switches, posting);
    const exploration = new Exploration(board);
    this.opened = { subject, switched, board, exploration };
    this.activity = 'deciding';
    const suspects = new Set(given.query.conflict);
    if (suspects.size > 0) {
      const all = [...switched.instances.keys()];
      yield* exploration.suspect(
        all.filter((i) => suspects.has(subject.keyOf(switched.instances[i]))),
      );
    }

    const { cores, corrections } = exploration;
    let step: Work<void> | null = null;
    for (;;) {
      const lacksConflict = this.conflicts.size < this.wants.conflicts;
      if (lacksConflict && this.examined < cores.length) {
        // A check cannot go on once the engine has been asked something else.
        step = null;
        const core = cores[this.examined++];
        if (!(yield* this.shrink(core, board))) continue;
        this.activity = 'domains';
        const instances = core.members.map((i) => switched.instances[i]);
        this.noteWarnings(switched.warnings, instances);
        this.conflicts.set(core, yield* findBasis(subject, instances, posting));
      } else if (!exploration.isComplete && (lacksConflict || this.lacksFix(corrections.length))) {
        if (cores.length > 0) this.activity = 'looking';
        const start = performance.now();
        const known = corrections.length;
        step ??= exploration.step();
        if (step.next().done) step = null;
        if (!lacksConflict) this.fixingTime += performance.now() - start;
        if (known === 0 && corrections.length > 0) this.fixingTime = 0;
        yield;
      } else {
        this.activity = 'idle';
        yield;
      }
    }
  }

  private lacksFix(found: number): boolean {
    const { fixes, insists } = this.wants;
    const patience = found === 0 ? PATIENCE.first : PATIENCE.others;
    return found < fixes && (insists || this.fixingTime < patience);
  }

  /** Returns whether it has become a new conflict. The first is shown as it shrinks. */
  private *shrink(core: Core, board: Switchboard): CompilingWork<boolean> {
    const known = [...this.conflicts.keys()];
    this.activity = known.length === 0 ? 'shrinking' : 'looking';
    if (known.length === 0) this.conflicts.set(core, null);
    yield* core.shrink(board);
    if (known.some(({ members }) => String(members) === String(core.members))) return false;
    this.conflicts.set(core, null);
    if (core.error !== null) {
      const { message } = diagnosticOf(core.error);
      const warning = `Some constraints of the conflict could not be tried. ${message}`;
      this.diagnostics = [...this.diagnostics, { severity: 'warning', message: warning }];
    }
    return true;
  }

  /** Of the compiler's warnings, those about a member may say why it fails. */
  private noteWarnings(warnings: readonly Diagnostic[], members: readonly Instance[]): void {
    const spans = warnings.length === 0 ? [] : members.map(spanOf);
    const telling = warnings.filter(({ span }) => span && spans.some((s) => contains(s, span)));
    this.diagnostics = [...new Set([...this.diagnostics, ...telling])];
  }

  private findings(): Findings {
    const { activity, diagnostics, opened } = this;
    if (opened === null) return { ...NO_FINDINGS, activity, diagnostics };
    const { subject, switched, board, exploration } = opened;
    const { cores, corrections, isComplete } = exploration;
    const membersOf = (subset: Subset): Member[] =>
      subset.map((i) => (this.members[i] ??= subject.describe(switched.instances[i])));
    const solution = corrections.find(({ removed }) => removed.length === 0)?.solution ?? null;
    return {
      status: cores.length > 0 ? 'unsatisfiable' : solution === null ? 'unknown' : 'satisfiable',
      activity,
      diagnostics,
      constraints: board.size,
      checks: board.checks,
      solution,
      conflicts: Array.from(this.conflicts, ([{ members, isMinimal }, basis]) => ({
        members: membersOf(members),
        isMinimal,
        basis,
      })),
      fixes: (solution === null ? corrections : []).map(({ removed, solution }) => ({
        members: membersOf(removed),
        solution,
      })),
      hasAllFixes: isComplete,
      hasAllConflicts: isComplete && activity === 'idle' && this.examined === cores.length,
    };
  }

  /** A place in the FlatZinc of a rewritten model would mean nothing to the user. */
  private located(diagnostic: Diagnostic): Diagnostic {
    const isFlat = diagnostic.span?.file === this.opened?.switched.program.flatZincFile;
    return isFlat ? { ...diagnostic, span: undefined } : diagnostic;
  }
}

interface Opened {
  readonly subject: Case;
  readonly switched: Switched;
  readonly board: Switchboard;
  readonly exploration: Exploration;
}
