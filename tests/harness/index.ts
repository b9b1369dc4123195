import fc from 'fast-check';
import { describe, it } from 'vitest';
import { buildGlobal, buildWith } from '../../solver-worker/audit/build.ts';
import { type ArgumentSketch, toInstance } from '../../solver-worker/audit/generators.ts';
import type { Claims, Subject } from '../../solver-worker/audit/subject.ts';
import { runTrial } from '../../solver-worker/audit/trial.ts';
import { trials } from '../../solver-worker/audit/trials.ts';
import type { GlobalDefinition } from '../../solver-worker/constraints/definition.ts';
import type { Engine } from '../../solver-worker/engine/engine.ts';
import type { Propagator } from '../../solver-worker/engine/propagator.ts';
import type { Call } from '../../solver-worker/flatzinc/call.ts';
import type { Mode, NativeStrategy } from '../../solver-worker/reification/reification.ts';
import { report } from './report.ts';

export * from '../../solver-worker/audit/generators.ts';

/** `HARNESS_DEPTH=50` runs fifty times the cases; `HARNESS_SEED=7` runs others. */
export const DEPTH = Number(process.env.HARNESS_DEPTH ?? 1);
export const SEED = Number(process.env.HARNESS_SEED ?? 2012);

/** Claims may depend on the arguments, in which each term is the list of its current values. */
type Claimed = Claims | ((domains: never) => Claims);

interface Spec {
  name: string;
  /** One entry for each argument of the FlatZinc call, without B. */
  instances: fc.Arbitrary<readonly ArgumentSketch[]>;
  /** The ground definition, over the same arguments as numbers. Write it independently. */
  holds(args: never): boolean;
  annotations?: string[];
  /** Cases for each strategy. */
  runs?: number;
  /** The most assignments in an instance; domains are trimmed to fit. */
  space?: number;
}

export interface GlobalSpec extends Spec {
  definition: GlobalDefinition;
  /** `minimal` takes the posting and negation of `paper`. */
  claims?: { paper?: Claimed; strong?: Claimed };
}

export interface PropagatorSpec extends Spec {
  create(engine: Engine, call: Call): Propagator | readonly Propagator[];
  claims?: Claimed;
}

/** Tests a global constraint under every strategy and mode. */
export function testGlobal(spec: GlobalSpec) {
  describe(spec.name, () => {
    it.each(['minimal', 'paper', 'strong'] as const)('agrees with enumeration: %s', (strategy) => {
      throwIfFound(auditGlobal(spec, strategy));
    });
  });
}

/** Tests propagators that are simply posted. Only `claims.posting` applies. */
export function testPropagator(spec: PropagatorSpec) {
  const build = buildWith((engine, call) => {
    for (const propagator of [spec.create(engine, call)].flat()) engine.post(propagator);
  }, spec.annotations);
  testPosted(spec, build);
}

/** The smallest case that fails, or null. */
export function auditGlobal(spec: GlobalSpec, strategy: NativeStrategy) {
  const subject: Subject = {
    holds: (args) => spec.holds(args as never),
    build: buildGlobal(spec.definition, spec.annotations),
    claims(strategy, domains) {
      const claims = evaluate(spec.claims?.[strategy === 'strong' ? 'strong' : 'paper'], domains);
      if (strategy !== 'minimal') return claims;
      return { ...claims, entailment: 'sound', disentailment: 'sound' };
    },
    checksStop: true,
  };
  const runs = (spec.runs ?? 150) / (strategy === 'minimal' ? 3 : 1);
  return audit({ ...spec, runs }, subject, strategy, ['full', 'half', 'posted']);
}

function testPosted(spec: Spec & { claims?: Claimed }, build: Subject['build']) {
  const subject: Subject = {
    holds: (args) => spec.holds(args as never),
    build,
    claims: (_, domains) => evaluate(spec.claims, domains),
    checksStop: false,
  };
  it(`${spec.name} agrees with enumeration`, () => {
    throwIfFound(audit(spec, subject, 'strong', ['posted']));
  });
}

function audit(spec: Spec, subject: Subject, strategy: NativeStrategy, modes: Mode[]) {
  const instances = spec.instances.map((args) => toInstance(args, spec.space ?? 1500));
  const result = fc.check(
    fc.property(trials(instances, strategy, modes), (trial) => runTrial(subject, trial) === null),
    { seed: SEED, numRuns: Math.ceil((spec.runs ?? 100) * DEPTH), unbiased: true },
  );
  if (result.counterexample === null) return null;
  const [trial] = result.counterexample;
  const finding = runTrial(subject, trial);
  if (finding === null) throw new Error(`${spec.name} does not behave the same way twice.`);
  const replay = `  replay    HARNESS_SEED=${SEED} HARNESS_DEPTH=${DEPTH} (case ${result.numRuns})`;
  return { trial, finding, text: `${report(spec.name, trial, finding)}\n${replay}` };
}

function evaluate(claims: Claimed | undefined, domains: unknown): Claims {
  return typeof claims === 'function' ? claims(domains as never) : (claims ?? {});
}

function throwIfFound(found: { text: string } | null) {
  if (found !== null) throw new Error(found.text);
}
