import type { CheckName, Literal, Restriction, Role } from '../trace/events.ts';
import { Found } from './findings.ts';
import {
  argumentDomains,
  type Box,
  hasRepeats,
  type Instance,
  isGround,
  sameBox,
  variablesOf,
} from './instance.ts';
import type { Oracle } from './oracle.ts';
import { restrictionsBetween } from './scenario.ts';
import { type Claims, readBox, settle, type Setup, type Subject } from './subject.ts';

/** Judges the domains at a fixpoint. Every `box` here holds B last. */
export class FixpointJudge {
  constructor(
    private readonly subject: Subject,
    private readonly instance: Instance,
    private readonly setup: Setup,
    private readonly oracle: Oracle,
  ) {}

  /** Nothing is invented, and nothing is left to do. */
  judgeSoundness(box: Box): void {
    const own = box.slice(0, -1);
    const role = this.postedRole(box);
    if (role !== null && isGround(own) && this.oracle.find(own, role === 'posting') === null) {
      throw new Found({ kind: 'invented-solution', role, assignment: own.flat() });
    }
    if (this.subject.skipsFreshStarts) return;
    const afresh = this.afresh(this.setup, box);
    if (afresh === null || !sameBox(afresh, box)) {
      throw new Found({ kind: 'not-a-fixpoint', afresh });
    }
  }

  judgeStrength(box: Box): void {
    const { subject, instance, setup } = this;
    const own = box.slice(0, -1);
    const claims = hasRepeats(instance)
      ? {}
      : subject.claims(setup.strategy, argumentDomains(instance, own));
    if (box[own.length].length > 1) return this.judgeChecks(own, claims);
    const role = this.postedRole(box);
    if (role === null) return;
    this.judgeConsistency(own, role, claims[role] ?? 'sound');
    if (setup.strategy === 'strong' && subject.kind === 'global') {
      this.judgeAgainstCheck(own, role === 'posting');
    }
  }

  /** Takes away nearly all that a check does not watch. It must still say "not yet". */
  probeWatches(box: Box, check: CheckName, watches: readonly Literal[], salt: number): void {
    const spared = box.map((values, x) => {
      if (x === box.length - 1) return values;
      const literals = watches.filter(({ variable }) => variable === x);
      return keepPossible(values, literals, salt * (x + 1) + (salt >> 2));
    });
    const b = this.afresh(this.setup, spared, restrictionsBetween(box, spared))?.at(-1);
    if (b?.length === 1 && b[0] === (check === 'entailment' ? 1 : 0)) {
      throw new Found({ kind: 'slept', check }, restrictionsBetween(box, spared));
    }
  }

  private postedRole(box: Box): 'posting' | 'negation' | null {
    const b = box[box.length - 1];
    if (b.length > 1) return null;
    if (b[0] === 1) return 'posting';
    return this.setup.mode === 'half' ? null : 'negation';
  }

  private judgeChecks(own: Box, claims: Claims): void {
    const mustDecide = isGround(own) && this.subject.kind === 'global';
    for (const check of ['entailment', 'disentailment'] as const) {
      if (check === 'entailment' && this.setup.mode === 'half') continue;
      if (claims[check] !== 'complete' && !mustDecide) continue;
      if (this.oracle.find(own, check === 'disentailment') !== null) continue;
      throw new Found({ kind: 'missed-verdict', check });
    }
  }

  private judgeConsistency(own: Box, role: Role, claim: NonNullable<Claims['posting']>): void {
    const truth = role === 'posting';
    if (claim === 'sound') return;
    if (claim === 'domain' && this.oracle.find(own, truth) === null) {
      throw new Found({ kind: 'missed-pruning', role, kept: null });
    }
    const supports = this.oracle.supports(own, truth);
    this.instance.args.forEach((argument, position) => {
      const level = typeof claim === 'string' ? claim : (claim.at(position) ?? 'sound');
      if (level === 'sound') return;
      for (const variable of variablesOf(argument)) {
        const values = own[variable];
        for (const value of level === 'domain' ? values : [values[0], values[values.length - 1]]) {
          if (supports[variable].has(value)) continue;
          const fixed = own.with(variable, [value]);
          if (level === 'bounds' && this.oracle.findBetweenBounds(fixed, truth) !== null) continue;
          throw new Found({ kind: 'missed-pruning', role, kept: { variable, value } });
        }
      }
    });
  }

  private judgeAgainstCheck(own: Box, truth: boolean): void {
    if (this.oracle.find(own, truth) !== null) return;
    const b = this.afresh({ ...this.setup, mode: 'full', b: [0, 1] }, [...own, [0, 1]])?.at(-1);
    if (b?.length !== 1) return;
    throw new Found({ kind: 'weaker-than-check', check: truth ? 'disentailment' : 'entailment' });
  }

  /**
   * What an engine with no history makes of `box`; null if it fails.
   * @param extra What leads to `box` from the scenario's domains.
   */
  private afresh(setup: Setup, box: Box, extra: readonly Restriction[] = []): Box | null {
    const built = this.subject.build(this.instance, setup);
    const { engine, variables } = built;
    const restricted = restrictionsBetween(readBox(built), box).every(
      ({ variable, relation, value }) => engine.impose(variables[variable], relation, value),
    );
    try {
      return restricted ? settle(built) : null;
    } catch (error) {
      if (this.subject.kind !== 'user') throw error;
      // The scenario itself threw nothing, so as a case it would not show this.
      throw new Found({ kind: 'not-a-fixpoint', afresh: null, error }, extra);
    }
  }
}

/** Few of `values`, among which every literal stays possible. `salt` varies the choice. */
function keepPossible(
  values: readonly number[],
  literals: readonly Literal[],
  salt: number,
): readonly number[] {
  if (literals.some(({ kind }) => kind === 'unchanged')) return values;
  const kept = new Set<number>();
  const keepOne = (among: readonly number[]): void => {
    if (!among.some((value) => kept.has(value))) kept.add(among[salt % among.length]);
  };
  for (const { kind, value } of literals) if (kind === '=') kept.add(value);
  for (const { kind, value } of literals) {
    if (kind === '<=') keepOne(values.filter((candidate) => candidate <= value));
    if (kind === '>=') keepOne(values.filter((candidate) => candidate >= value));
  }
  keepOne(values);
  if (kept.size === 1 && literals.some(({ kind }) => kind === 'unfixed')) {
    keepOne(values.filter((value) => !kept.has(value)));
  }
  return values.filter((value) => kept.has(value));
}
