import { allows, type Atom, excludedBy } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import { intersectRanges, rangesContain } from '../engine/ranges.ts';
import type {
  CheckName,
  Evidence,
  FailEvent,
  Literal,
  PruneEvent,
  Role,
  TraceEvent,
  VerdictEvent,
} from '../trace/events.ts';
import { Found } from './findings.ts';
import { type Box, type Instance, isGround } from './instance.ts';
import type { Oracle } from './oracle.ts';
import { type Built, readBox } from './subject.ts';

/** How tight a sound reason was. Atoms that the declared domains make true are left out. */
export interface ReasonReport {
  readonly event: PruneEvent | FailEvent | VerdictEvent;
  readonly reason: Evidence;
  readonly instance: Instance;
  readonly atoms: readonly Atom[];
  /** Without any one of these, the others would still imply the event. */
  readonly droppable: readonly Atom[];
}

export type ReasonListener = (report: ReasonReport) => void;

/**
 * Judges each event as it happens: prunings, failures, verdicts, their reasons, and watches.
 *
 * A reason is tested on the declared domains, narrowed by its atoms alone. The ground definition
 * knows nothing of auxiliaries, so an atom on one stands for the atoms of its own prunings.
 */
export class EventJudge {
  /** Where each check last put its watches. */
  readonly watched = new Map<CheckName, readonly Literal[]>();
  /** What each check last said "not yet" with. */
  readonly witnesses = new Map<CheckName, Evidence>();

  private restsOn: ReadonlyMap<Var, Box> = new Map();
  private readonly saved: ReadonlyMap<Var, Box>[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly oracle: Oracle,
    private readonly built: Built,
    private readonly isUsers: boolean,
    private readonly onReason?: ReasonListener,
  ) {}

  pushLevel(): void {
    this.saved.push(this.restsOn);
  }

  popLevel(): void {
    this.restsOn = this.saved.pop() ?? this.restsOn;
  }

  judge(event: TraceEvent): void {
    switch (event.type) {
      case 'prune':
      case 'fail':
        return this.judgeRemoval(event);
      case 'verdict':
        return this.judgeVerdict(event);
      case 'check':
        this.witnesses.set(event.check, event.witness);
        this.watched.set(event.check, this.judgeWatches(event.check, event.watches));
        return;
      case 'watch':
        this.judgeWatches(event.role, event.watches);
    }
  }

  private judgeRemoval(event: PruneEvent | FailEvent): void {
    if (event.cause.by !== 'constraint') return;
    const { role, reason } = event.cause;
    const { instance, oracle, built } = this;
    const fails = event.type === 'fail';
    const x = fails ? event.emptied : event.variable;
    const index = x === null ? -1 : built.variables.indexOf(x);
    const isRemoved = (value: number): boolean => !fails && rangesContain(event.removed, value);
    const before = this.box().map((values, i) =>
      i === index
        ? instance.domains[i].filter((value) => values.includes(value) || isRemoved(value))
        : values,
    );
    if (role === 'entailment' || role === 'disentailment') {
      return this.judgeCheckAction(role, index, before, fails);
    }

    const truth = role !== 'negation';
    const without =
      (ruledOut: (value: number) => boolean) =>
      (box: Box): Box =>
        fails ? box : box.map((values, i) => (i === index ? values.filter(ruledOut) : values));
    const atRemoved = without(isRemoved);
    this.judgeAtoms(role, reason);
    if (x !== null && index < 0) {
      const premises = this.premisesOf(reason, before);
      this.restsOn = new Map(this.restsOn).set(
        x,
        intersect(premises, this.restsOn.get(x) ?? premises),
      );
      if (!fails) return;
    }
    const solution = oracle.find(atRemoved(before), truth);
    if (solution !== null) {
      throw new Found({ kind: 'lost-solution', role, solution, variable: fails ? null : index });
    }
    const claim = fails || !this.judgesReason(reason) ? null : event.claim;
    const atClaimed = claim === null ? atRemoved : without((value) => !allows(claim, value));
    const premises = this.premisesOf(reason, before);
    const against = oracle.find(
      atClaimed(intersect(premises, this.restsOn.get(x ?? -1) ?? premises)),
      truth,
    );
    if (against !== null) throw new Found({ kind: 'wrong-reason', role, reason, against });
    this.report(event, reason, (box) => oracle.find(atRemoved(box), truth) === null);
  }

  /** Each must be true, and a posted side must name the B that posted it. */
  private judgeAtoms(role: Role, reason: Evidence): void {
    const { engine, variables } = this.built;
    const holds = (atom: Atom): boolean =>
      intersectRanges(engine.ranges(atom.variable), excludedBy(atom)).length === 0;
    const b = variables[variables.length - 1];
    const needsB =
      (role === 'posting' || role === 'negation') && engine.declaredMin(b) < engine.declaredMax(b);
    const namesB = reason.atoms.some(({ variable }) => variable === b);
    if (reason.atoms.every(holds) && (namesB || !needsB)) return;
    throw new Found({ kind: 'wrong-reason', role, reason, against: null });
  }

  private report(
    event: ReasonReport['event'],
    reason: Evidence,
    implies: (box: Box) => boolean,
  ): void {
    const { instance, built, onReason } = this;
    if (onReason === undefined) return;
    const { engine, variables } = built;
    if (reason.atoms.some(({ variable }) => !variables.includes(variable))) return;
    const atoms = reason.atoms.filter(
      (atom) => intersectRanges(engine.declared(atom.variable), excludedBy(atom)).length > 0,
    );
    const droppable = atoms.filter(
      (atom) =>
        atom.variable !== variables.at(-1) &&
        implies(this.boxOf(atoms.filter((other) => other !== atom))),
    );
    onReason({ event, reason, instance, atoms, droppable });
  }

  /** A check acts on B alone. It runs last, so on fixed variables it has nothing left to refute. */
  private judgeCheckAction(check: CheckName, index: number, box: Box, fails: boolean): void {
    if (index !== box.length) throw new Found({ kind: 'check-pruned', check, variable: index });
    if (!fails || !isGround(box)) return;
    const role = check === 'entailment' ? 'negation' : 'posting';
    throw new Found({ kind: 'invented-solution', role, assignment: box.flat() });
  }

  private judgeVerdict(event: VerdictEvent): void {
    const { check, witness } = event;
    const box = this.box();
    const contrary = check === 'disentailment';
    const current = this.oracle.find(box, contrary);
    if (current !== null) throw new Found({ kind: 'wrong-verdict', check, against: current });
    this.judgeAtoms(check, witness);
    const against = this.oracle.find(this.premisesOf(witness, box), contrary);
    if (against !== null)
      throw new Found({ kind: 'wrong-reason', role: check, reason: witness, against });
    this.report(event, witness, (wider) => this.oracle.find(wider, contrary) === null);
  }

  /** Gives those that can fire. A user may watch more, for when backtracking brings it back. */
  private judgeWatches(role: Role, literals: readonly Literal[]): Literal[] {
    const { engine, variables } = this.built;
    return literals.filter(({ variable: x, kind, value }) => {
      const possible =
        kind === 'unchanged' ||
        (kind === 'unfixed' && !engine.isFixed(x)) ||
        (kind === '=' && engine.contains(x, value)) ||
        (kind === '<=' && engine.min(x) <= value) ||
        (kind === '>=' && engine.max(x) >= value);
      if (possible || this.isUsers) return possible;
      const literal = { variable: variables.indexOf(x), kind, value };
      throw new Found({ kind: 'impossible-watch', role, literal });
    });
  }

  /** What a user's code read is a true reason if the code is sound, and is not to blame if not. */
  private judgesReason({ kind }: Evidence): boolean {
    return !this.isUsers || kind === 'user-reason';
  }

  private premisesOf(reason: Evidence, current: Box): Box {
    return this.judgesReason(reason) ? this.boxOf(reason.atoms) : current;
  }

  /** The declared domains, narrowed by the atoms. */
  private boxOf(atoms: readonly Atom[]): Box {
    let box = this.instance.domains;
    for (const atom of atoms) {
      const index = this.built.variables.indexOf(atom.variable);
      const narrowed = box.map((values, i) =>
        i === index ? values.filter((value) => allows(atom, value)) : values,
      );
      box = intersect(narrowed, this.restsOn.get(atom.variable) ?? narrowed);
    }
    return box;
  }

  private box(): Box {
    return readBox(this.built).slice(0, -1);
  }
}

function intersect(a: Box, b: Box): Box {
  return a === b ? a : a.map((values, x) => values.filter((value) => b[x].includes(value)));
}
