import fc from 'fast-check';
import { describe, it } from 'vitest';
import { buildCall } from '../../solver-worker/audit/build.ts';
import { type ArgumentSketch, toInstance } from '../../solver-worker/audit/generators.ts';
import { groundArguments } from '../../solver-worker/audit/instance.ts';
import type { Claims, Subject } from '../../solver-worker/audit/subject.ts';
import { findFault, trials } from '../../solver-worker/audit/trials.ts';
import type { GlobalDefinition } from '../../solver-worker/constraints/definition.ts';
import type { Mode, NativeStrategy } from '../../solver-worker/reification/reification.ts';
import { Tally } from '../learning/audited-search.ts';
import { auditNetwork, casesOf, firstFault } from '../learning/network.ts';
import { networksOf } from '../learning/random-networks.ts';
import { report } from './report.ts';
import { Tightness } from './tightness.ts';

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
  /** The greatest share of atoms that its reasons could do without under `strong`: 5% by default. */
  droppable?: number;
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

export interface BuiltinSpec extends Spec {
  /** The FlatZinc predicate, when it is not `name`. */
  predicate?: string;
  claims?: Claimed;
}

/** Tests a global constraint under every strategy and mode. */
export function testGlobal(spec: GlobalSpec) {
  describe(spec.name, () => {
    it.each(['minimal', 'paper', 'strong'] as const)('agrees with enumeration: %s', (strategy) => {
      throwIfFound(auditGlobal(spec, strategy));
    });
    it('learns no wrong nogood', () => {
      throwIfFound(auditNogoods(spec, spec.definition.predicate, spec.definition));
    });
  });
}

/** Tests a FlatZinc builtin. The B of a reified one is an argument like any other. */
export function testBuiltin(spec: BuiltinSpec) {
  const subject: Subject = {
    kind: 'plain',
    groundDefinition: groundDefinitionOf(spec),
    build: buildCall(spec.predicate ?? spec.name, spec.annotations),
    claims: (_, domains) => evaluate(spec.claims, domains),
  };
  it(`${spec.name} agrees with enumeration`, () => {
    throwIfFound(audit(spec, subject, 'strong', ['posted']));
  });
  it(`${spec.name} learns no wrong nogood`, () => {
    throwIfFound(auditNogoods(spec, spec.predicate ?? spec.name));
  });
}

/** The smallest case that fails, or null. */
export function auditGlobal(spec: GlobalSpec, strategy: NativeStrategy) {
  const subject: Subject = {
    kind: 'global',
    groundDefinition: groundDefinitionOf(spec),
    build: buildCall(spec.definition, spec.annotations),
    claims(strategy, domains) {
      const claims = evaluate(spec.claims?.[strategy === 'strong' ? 'strong' : 'paper'], domains);
      if (strategy !== 'minimal') return claims;
      return { ...claims, entailment: 'sound', disentailment: 'sound' };
    },
  };
  const runs = (spec.runs ?? 150) / (strategy === 'minimal' ? 3 : 1);
  return audit({ ...spec, runs }, subject, strategy, ['full', 'half', 'posted']);
}

function audit(spec: Spec, subject: Subject, strategy: NativeStrategy, modes: Mode[]) {
  const instances = spec.instances.map((args) => toInstance(args, spec.space ?? 1500));
  const runs = Math.ceil((spec.runs ?? 70) * DEPTH);
  const tightness = new Tightness(`${spec.name} (${strategy})`);
  const cases = trials(instances, strategy, modes);
  const listener = strategy === 'minimal' ? undefined : tightness.hear;
  const found = findFault(subject, cases, { seed: SEED, runs }, listener);
  if (found === null) {
    if (process.env.HARNESS_REASONS) console.log(tightness.describe());
    const isLoose = strategy === 'strong' && tightness.share > (spec.droppable ?? 0.05);
    return isLoose ? { text: tightness.describe() } : null;
  }
  const replay = `  replay    HARNESS_SEED=${SEED} HARNESS_DEPTH=${DEPTH}`;
  return { ...found, text: `${report(spec.name, found.trial, found.finding)}\n${replay}` };
}

/** Whole searches with learning, over a few calls at a time. */
export function auditNogoods(spec: Spec, predicate: string, definition?: GlobalDefinition) {
  const { instances, holds, annotations } = spec;
  const network = networksOf({ predicate, holds, annotations }, instances, definition);
  const tally = new Tally();
  const count = (definition ? 6 : 2) * DEPTH;
  const text = firstFault(casesOf(network, 2), SEED, count, (one) => auditNetwork(one, tally));
  if (process.env.HARNESS_REASONS) console.log(spec.name, JSON.stringify(tally));
  return text === null ? null : { text };
}

function groundDefinitionOf(spec: Spec): Subject['groundDefinition'] {
  return (instance) => (tuple) => spec.holds(groundArguments(instance, tuple) as never);
}

function evaluate(claims: Claimed | undefined, domains: unknown): Claims {
  return typeof claims === 'function' ? claims(domains as never) : (claims ?? {});
}

function throwIfFound(found: { text: string } | null) {
  if (found !== null) throw new Error(found.text);
}
