import fc from 'fast-check';
import type { Mode, NativeStrategy } from '../reification/reification.ts';
import { ENGINES } from '../run.ts';
import type { ReasonListener } from './event-judge.ts';
import type { Finding } from './findings.ts';
import type { Instance } from './instance.ts';
import type { Action, Choice } from './scenario.ts';
import type { Subject } from './subject.ts';
import { runTrial, type Trial } from './trial.ts';

const choice: fc.Arbitrary<Choice> = fc.record({
  variable: fc.nat(11),
  relation: fc.constantFrom('!=', '=', '<=', '>=', '!='),
  value: fc.nat(11),
});

function actionOf<Type extends 'narrow' | 'search'>(
  type: Type,
  maxLength: number,
): fc.Arbitrary<{ type: Type; choices: Choice[] }> {
  return fc.array(choice, { minLength: 1, maxLength }).map((choices) => ({ type, choices }));
}

const action = fc.oneof(
  { weight: 4, arbitrary: actionOf('narrow', 1) },
  { weight: 2, arbitrary: actionOf('narrow', 3) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(0, 1).map((value): Action => ({ type: 'set-b', value })),
  },
  {
    weight: 2,
    arbitrary: fc
      .integer({ min: 1, max: 3 })
      .map((levels): Action => ({ type: 'sibling', levels })),
  },
  { weight: 2, arbitrary: actionOf('search', 5) },
);

type Reifying = Pick<Trial, 'mode' | 'b'>;

const OPEN: Reifying = { mode: 'full', b: [0, 1] };
const REIFYINGS: readonly Reifying[] = [
  ...[OPEN, OPEN, OPEN, OPEN, OPEN, OPEN],
  { mode: 'full', b: [0] },
  { mode: 'full', b: [0] },
  { mode: 'full', b: [1] },
  { mode: 'half', b: [0, 1] },
  { mode: 'half', b: [0, 1] },
  { mode: 'half', b: [1] },
  { mode: 'posted', b: [1] },
  { mode: 'posted', b: [1] },
];

/** Random scenarios, with B known before, during or after the prunings, and with backtracking. */
export function trials(
  instances: fc.Arbitrary<Instance>,
  strategy: NativeStrategy,
  modes: readonly Mode[],
  scrutiny: Trial['scrutiny'] = 'beyond',
): fc.Arbitrary<Trial> {
  const reifying = fc.constantFrom(...REIFYINGS.filter(({ mode }) => modes.includes(mode)));
  const actions = fc.array(action, { maxLength: 10, size: 'max' });
  const engines = fc.constantFrom(...ENGINES);
  return fc
    .tuple(instances, reifying, actions, engines)
    .map(([instance, { mode, b }, actions, engine]) => ({
      instance,
      engine,
      strategy,
      mode,
      b,
      actions,
      scrutiny,
    }));
}

export interface FaultyTrial {
  readonly trial: Trial;
  readonly finding: Finding;
}

export interface Sampling {
  readonly seed: number;
  readonly runs: number;
  /** Other instances are skipped. If nearly all are, there are fewer runs. */
  readonly admits?: (instance: Instance) => boolean;
  /** False leaves a fault as it was found. */
  readonly shrinks?: boolean;
}

const MOST_SKIPS_PER_RUN = 20;

/** Runs trials until one fails, and shrinks that one. */
export function findFault(
  subject: Subject,
  arbitrary: fc.Arbitrary<Trial>,
  { seed, runs, admits, shrinks = true }: Sampling,
  onReason?: ReasonListener,
): FaultyTrial | null {
  let smallest: FaultyTrial | null = null;
  const passes = (trial: Trial): boolean => {
    fc.pre(admits?.(trial.instance) ?? true);
    const finding = runTrial(subject, trial, onReason);
    if (finding !== null) smallest = { trial, finding };
    return finding === null;
  };
  const result = fc.check(fc.property(arbitrary, passes), {
    seed,
    numRuns: runs,
    unbiased: true,
    endOnFailure: !shrinks,
    maxSkipsPerRun: MOST_SKIPS_PER_RUN,
  });
  if (result.counterexample !== null && smallest === null) throw result.errorInstance;
  return smallest;
}
