import fc from 'fast-check';
import type { Instance } from '../audit/instance.ts';
import { mapVariables } from '../audit/simplify.ts';
import type { Subject } from '../audit/subject.ts';
import { runTrial, type Trial } from '../audit/trial.ts';
import { type FaultyTrial, findFault, type Sampling } from '../audit/trials.ts';
import { kindOf } from './audit-case.ts';
import { CodeFault } from './code-fault.ts';
import type { UserCode } from './user-code.ts';

// Further trials, which tell what is behind a fault in a user's code.

const FURTHER_BATCHES = 3;

export function isUnsteady({ finding }: FaultyTrial): boolean {
  return kindOf(finding.fault) === 'unsteady';
}

/** Whether a propagator only left work undone because its watches let it sleep. */
export function isOverslept(code: UserCode, subject: Subject, found: FaultyTrial): boolean {
  const isUndone = isUnsteady(found) || found.finding.fault.kind === 'invented-solution';
  if (subject.kind !== 'user' || !isUndone) return false;
  code.keepsAwake = true;
  try {
    return runTrial(subject, found.trial) === null;
  } finally {
    code.keepsAwake = false;
  }
}

/** Backtracking is only to blame if the same cases, played straight down, show no fault. */
export function findWithoutBacktracking(
  subject: Subject,
  cases: fc.Arbitrary<Trial>,
  sampling: Sampling,
): FaultyTrial | null {
  const straight = cases.map((trial) => ({
    ...trial,
    actions: trial.actions.filter(({ type }) => type === 'narrow' || type === 'set-b'),
  }));
  return findFault(subject, straight, { ...sampling, runs: FURTHER_BATCHES * sampling.runs });
}

/** That two runs differ is hard to act on. This looks for a step that is wrong in itself. */
export function findConsequence(
  subject: Subject,
  cases: fc.Arbitrary<Trial>,
  sampling: Sampling,
): FaultyTrial | null {
  const runs = FURTHER_BATCHES * sampling.runs;
  const found = findFault({ ...subject, skipsFreshStarts: true }, cases, { ...sampling, runs });
  return found === null || isUnsteady(found) ? null : found;
}

/** A call on constants, as long as can be had. */
export function neighbourAmong(
  instances: fc.Arbitrary<Instance>,
  admits: (instance: Instance) => boolean,
): Instance | null {
  const lengthOf = ({ args }: Instance): number => args.flat().length;
  const ground = fc
    .sample(instances, { seed: 0, numRuns: 8 })
    .map(({ args, domains }) => ({ domains: [], args: mapVariables(args, (x) => domains[x][0]) }));
  return ground.sort((a, b) => lengthOf(b) - lengthOf(a)).find(admits) ?? null;
}

/** With that call set up after each, as in a model that has both. */
export function beside(subject: Subject, neighbour: Instance | null): Subject {
  if (neighbour === null) return subject;
  return {
    ...subject,
    build(instance, setup) {
      const built = subject.build(instance, setup);
      try {
        subject.build(neighbour, setup);
      } catch (error) {
        // That is the neighbour's own fault, and not this call's.
        if (!(error instanceof CodeFault)) throw error;
      }
      return built;
    },
  };
}
