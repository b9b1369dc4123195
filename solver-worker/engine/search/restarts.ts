/** When a search starts again, and what it then tries first. */
import type { Atom } from '../atoms.ts';
import type { Var } from '../domains.ts';
import type { Random } from './value-choice.ts';

/** How many failures each run gets: `scale` times a sequence. */
export interface RestartPolicy {
  readonly sequence: 'constant' | 'linear' | 'geometric' | 'luby';
  readonly scale: number;
  /** Of the geometric sequence. */
  readonly base?: number;
}

/** Large-neighbourhood search: each run keeps some of the best solution's values. */
export interface Relaxation {
  readonly variables: readonly Var[];
  /** The chance that a variable keeps its value, from 0 to 100. */
  readonly percentKept: number;
}

/** This run, and each whose number is twice the last such, is as long as all before it. */
const FIRST_THOROUGH_RUN = 256;

export class RestartSchedule {
  /** The number of failures at which the present run ends. */
  limit: number;
  /** Whether the present run is a long one over the whole space, which keeps the search complete. */
  isThorough = false;
  private run = 1;
  private nextThorough = FIRST_THOROUGH_RUN;

  /** @param mayNeverEnd Whether the runs might otherwise never cover the whole space. */
  constructor(
    private readonly policy: RestartPolicy,
    private readonly mayNeverEnd: boolean = false,
  ) {
    this.limit = this.length();
  }

  startRun(failures: number): void {
    this.isThorough = ++this.run === this.nextThorough && this.mayNeverEnd;
    if (this.isThorough) this.nextThorough *= 2;
    this.limit = failures + Math.max(this.length(), this.isThorough ? failures : 0);
  }

  private length(): number {
    const { run } = this;
    const { sequence, scale, base = 1 } = this.policy;
    if (sequence === 'constant') return scale;
    if (sequence === 'linear') return scale * run;
    return scale * (sequence === 'luby' ? luby(run) : base ** (run - 1));
  }
}

/** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman, 1993). */
export function luby(run: number): number {
  const power = 2 ** Math.floor(Math.log2(run + 1));
  return run === power - 1 ? power / 2 : luby(run - power + 1);
}

/** The decisions that open a neighbourhood of `values`, which go with the relaxation's variables. */
export function neighbourhood(
  { variables, percentKept }: Relaxation,
  values: readonly number[],
  random: Random,
): Atom[] {
  const kept = variables
    .map((variable, i): Atom => ({ variable, relation: '=', value: values[i] }))
    .filter(() => random.below(100) < percentKept);
  // The last are the first to be given up, so that none may always be last.
  for (let i = kept.length - 1; i > 0; i--) {
    const j = random.below(i + 1);
    [kept[i], kept[j]] = [kept[j], kept[i]];
  }
  return kept;
}
