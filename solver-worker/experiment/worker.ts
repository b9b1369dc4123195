import { expose } from 'comlink';
import { runExperiment } from './experiment.ts';
import type { ExperimentProgress } from './table.ts';

function run(report: (progress: ExperimentProgress) => void): void {
  for (const progress of runExperiment()) report(progress);
}

export type ExperimentWorker = typeof run;

expose(run);
