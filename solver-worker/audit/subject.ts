import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { valuesOf } from '../engine/ranges.ts';
import type { Mode, NativeStrategy } from '../reification/reification.ts';
import type { EngineName } from '../run.ts';
import { Found } from './findings.ts';
import type { Box, Instance, Resolved } from './instance.ts';
import type { GroundDefinition } from './oracle.ts';

export type Consistency = 'domain' | 'bounds' | 'sound';
export type Completeness = 'complete' | 'sound';

/**
 * What is promised beyond soundness, as long as no variable occurs twice. A list gives one
 * consistency for each argument.
 */
export interface Claims {
  readonly posting?: Consistency | readonly Consistency[];
  readonly negation?: Consistency | readonly Consistency[];
  readonly entailment?: Completeness;
  readonly disentailment?: Completeness;
}

export interface Setup {
  readonly strategy: NativeStrategy;
  readonly mode: Mode;
  /** B's declared domain; true alone when the mode is `posted`. */
  readonly b: readonly number[];
  readonly watches: boolean;
  readonly engine?: EngineName;
}

export interface Built {
  readonly engine: Engine;
  /** The instance's variables, then B. */
  readonly variables: readonly Var[];
}

/** A constraint under audit. */
export interface Subject {
  /**
   * The engine's own propagators give true reasons. Its globals also have checks that are complete
   * on fixed variables and, under `strong`, no stronger than what is posted. A user's need not.
   */
  readonly kind: 'global' | 'plain' | 'user';
  /** Leaves out the comparison with a fresh start, so that what comes of a difference is found. */
  readonly skipsFreshStarts?: boolean;
  groundDefinition(instance: Instance): GroundDefinition;
  build(instance: Instance, setup: Setup): Built;
  /** @param domains The arguments, with each term as its current values. */
  claims(strategy: NativeStrategy, domains: Resolved<readonly number[]>[]): Claims;
}

export function readBox({ engine, variables }: Built): Box {
  return variables.map((x) => valuesOf(engine.ranges(x)));
}

/** Far more propagator runs than a few small domains can need. */
const RUN_BUDGET = 20_000;

/** Propagates, and gives the domains at the fixpoint, or null on failure. */
export function settle(built: Built): Box | null {
  const result = built.engine.propagate(RUN_BUDGET);
  if (result === 'paused') throw new Found({ kind: 'endless' });
  return result === 'failed' ? null : readBox(built);
}
