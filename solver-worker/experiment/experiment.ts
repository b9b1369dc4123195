import { createInstance, type Instance } from './instances.ts';
import {
  type ExperimentProgress,
  type Measurement,
  type Problem,
  PROBLEMS,
  VARIANTS,
} from './table.ts';

export interface ExperimentPlan {
  readonly rounds: number;
  /** Neither search is run to its end: every variant stops at the same node. */
  readonly nodeLimits: Readonly<Record<Problem, number>>;
}

const FULL_PLAN: ExperimentPlan = {
  rounds: 5,
  nodeLimits: { contrived: 200_000, langford: 20_000 },
};

/** The variants take turns, so that a machine that slows down slows them all alike. */
const TURNS = 50;

interface Round {
  /** By variant. */
  readonly times: number[];
  readonly instances: readonly Instance[];
}

/** Returns the time taken. */
function searchUntil({ search }: Instance, nodes: number): number {
  const start = performance.now();
  // Short slices near the limit make every variant stop on the very same node.
  while (search.nodes < nodes && search.advance(nodes - search.nodes) !== 'done');
  return performance.now() - start;
}

function summarize(rounds: readonly Round[]): Measurement[] {
  return VARIANTS.map((variant, i) => ({
    variant,
    milliseconds: median(rounds.map(({ times }) => times[i])),
    overhead: median(rounds.map(({ times }) => times[i] / times[0] - 1)),
    nodes: rounds[0].instances[i].search.nodes,
    checks: rounds[0].instances[i].engine.checks,
  }));
}

/** Reruns Table 1, and reports as it goes. The last report has `done` equal to 1. */
export function* runExperiment(plan: ExperimentPlan = FULL_PLAN): Generator<ExperimentProgress> {
  const allTurns = plan.rounds * PROBLEMS.length * TURNS;
  const rounds: Record<Problem, Round[]> = { contrived: [], langford: [] };
  let results: ExperimentProgress['results'] = {};
  let turnsTaken = 0;
  for (let round = 0; round < plan.rounds; round++) {
    for (const problem of PROBLEMS) {
      const instances = VARIANTS.map((variant) => createInstance(problem, variant));
      const times = VARIANTS.map(() => 0);
      for (let turn = 1; turn <= TURNS; turn++) {
        yield { done: turnsTaken++ / allTurns, results };
        const nodes = Math.ceil((plan.nodeLimits[problem] * turn) / TURNS);
        for (let place = 0; place < VARIANTS.length; place++) {
          const i = (place + turn) % VARIANTS.length;
          times[i] += searchUntil(instances[i], nodes);
        }
      }
      rounds[problem].push({ times, instances });
      results = { ...results, [problem]: summarize(rounds[problem]) };
    }
  }
  yield { done: 1, results };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
