import type { Var } from '../engine/domains.ts';
import { premisesBehind } from '../engine/premises.ts';
import { type Range, rangesContain } from '../engine/ranges.ts';
import type {
  Cause,
  CheckName,
  Evidence,
  Literal,
  Premise,
  Role,
  TraceEvent,
  VerdictEvent,
} from '../trace/events.ts';
import { Found } from './findings.ts';
import { type Box, type Instance, isGround } from './instance.ts';
import type { Oracle } from './oracle.ts';
import { type Built, readBox } from './subject.ts';

/**
 * Judges each event as it happens: prunings, failures, verdicts, their reasons, and watches.
 *
 * A reason is tested on the declared domains, narrowed by its premises alone. The ground definition
 * knows nothing of auxiliaries, so a premise on one stands for the premises of its own prunings.
 */
export class EventJudge {
  /** Where each check last put its watches. */
  readonly watched = new Map<CheckName, readonly Literal[]>();

  private restsOn: ReadonlyMap<Var, Box> = new Map();
  private readonly saved: ReadonlyMap<Var, Box>[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly oracle: Oracle,
    private readonly built: Built,
    private readonly judgesReasons: boolean,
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
        return this.judgeRemoval(event.cause, event.variable, event.removed);
      case 'fail': {
        const { cause, emptied } = event;
        const lost = emptied === null ? [] : this.built.engine.ranges(emptied);
        return this.judgeRemoval(cause, emptied, lost, true);
      }
      case 'verdict':
        return this.judgeVerdict(event);
      case 'check':
        this.watched.set(event.check, event.watches);
        return this.judgeWatches(event.check, event.watches);
      case 'watch':
        return this.judgeWatches(event.role, event.watches);
    }
  }

  private judgeRemoval(
    cause: Cause,
    x: Var | null,
    removed: readonly Range[],
    fails = false,
  ): void {
    if (cause.by !== 'constraint') return;
    const { role, reason } = cause;
    const { instance, oracle, built } = this;
    const index = x === null ? -1 : built.variables.indexOf(x);
    const isOwn = index >= 0 && index < instance.domains.length;
    const isRemoved = (value: number): boolean => rangesContain(removed, value);
    const before = this.box().map((values, i) =>
      i === index
        ? instance.domains[i].filter((value) => values.includes(value) || isRemoved(value))
        : values,
    );
    if (role === 'entailment' || role === 'disentailment') {
      return this.judgeCheckAction(role, index, before, fails);
    }

    const truth = role !== 'negation';
    let premises = this.premiseBox(reason, before);
    if (!isOwn && x !== null) {
      premises = intersect(premises, this.restsOn.get(x) ?? premises);
      this.restsOn = new Map(this.restsOn).set(x, premises);
      if (!fails) return;
    }
    const atRemoved = (box: Box): Box =>
      box.map((values, i) => (i === index ? values.filter(isRemoved) : values));
    const against = oracle.find(atRemoved(premises), truth);
    if (against === null) return;
    const solution = oracle.find(atRemoved(before), truth);
    if (solution === null) throw new Found({ kind: 'wrong-reason', role, reason, against });
    throw new Found({ kind: 'lost-solution', role, solution, variable: fails ? null : index });
  }

  /** A check acts on B alone. It runs last, so on fixed variables it has nothing left to refute. */
  private judgeCheckAction(check: CheckName, index: number, box: Box, fails: boolean): void {
    if (index !== box.length) throw new Found({ kind: 'check-pruned', check, variable: index });
    if (!fails || !isGround(box)) return;
    const role = check === 'entailment' ? 'negation' : 'posting';
    throw new Found({ kind: 'invented-solution', role, assignment: box.flat() });
  }

  private judgeVerdict({ check, witness }: VerdictEvent): void {
    const box = this.box();
    const contrary = check === 'disentailment';
    const against = this.oracle.find(this.premiseBox(witness, box), contrary);
    if (against === null) return;
    const current = this.oracle.find(box, contrary);
    if (current !== null) throw new Found({ kind: 'wrong-verdict', check, against: current });
    throw new Found({ kind: 'wrong-reason', role: check, reason: witness, against });
  }

  private judgeWatches(role: Role, literals: readonly Literal[]): void {
    const { engine, variables } = this.built;
    for (const { variable: x, kind, value } of literals) {
      const possible =
        kind === 'unchanged' ||
        (kind === 'unfixed' && !engine.isFixed(x)) ||
        (kind === '=' && engine.contains(x, value)) ||
        (kind === '<=' && engine.min(x) <= value) ||
        (kind === '>=' && engine.max(x) >= value);
      if (possible) continue;
      const literal = { variable: variables.indexOf(x), kind, value };
      throw new Found({ kind: 'impossible-watch', role, literal });
    }
  }

  private premiseBox(evidence: Evidence, current: Box): Box {
    if (!this.judgesReasons) return current;
    let box = this.instance.domains;
    for (const { variable, facet } of premisesBehind(evidence)) {
      const index = this.built.variables.indexOf(variable);
      const read = box.map((values, i) =>
        i === index ? values.filter((value) => meets(facet, current[i], value)) : values,
      );
      box = intersect(read, this.restsOn.get(variable) ?? read);
    }
    return box;
  }

  private box(): Box {
    return readBox(this.built).slice(0, -1);
  }
}

function meets(facet: Premise['facet'], domain: readonly number[], value: number): boolean {
  if (facet === 'domain') return domain.includes(value);
  const meetsMin = facet === 'max' || value >= domain[0];
  return meetsMin && (facet === 'min' || value <= domain[domain.length - 1]);
}

function intersect(a: Box, b: Box): Box {
  return a === b ? a : a.map((values, x) => values.filter((value) => b[x].includes(value)));
}
