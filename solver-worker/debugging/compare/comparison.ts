import { Execution, type RunSpec, variableNamed } from '../../session/execution.ts';
import type { ModelView, VariableView } from '../../session/model-view.ts';
import type { ComparisonReport, ComparisonRow, Difference, Pair } from './report.ts';
import { Side, type Station } from './side.ts';
import { Tally } from './tally.ts';

/** So many places are listed from the start, and so many of each run from the first difference. */
const LISTED = 60;
/** Runs that are still alike after so many milliseconds are compared no further. */
const MAX_TIME = 3000;
const MAX_DOMAINS_SHOWN = 8;

/** The same model and moves under two settings, run in step until they differ. */
export class Comparison {
  private readonly executions: Pair<Execution>;
  private readonly sides: Pair<Side>;
  private readonly shared: readonly VariableView[];
  /** The label of each B, by its name. */
  private readonly bs: ReadonlyMap<string, string>;
  private readonly rows: ComparisonRow[] = [];
  private tallies: Pair<Tally> | null = null;
  private alike = 0;
  private firstDifference: Difference | null = null;
  private time = 0;

  constructor(specs: Pair<RunSpec>) {
    this.executions = both(specs, (spec) => new Execution(spec));
    const [left, right] = both(this.executions, ({ model }) => model);
    this.shared = left.variables.filter(
      ({ name, origin }) =>
        (origin === 'declared' || origin === 'introduced') && variableNamed(right, name) !== null,
    );
    this.bs = new Map([...labelsOfBs(left), ...labelsOfBs(right)]);
    const bNames = [...this.bs.keys()];
    const names = this.shared.map(({ name }) => name);
    const placeIds = new Map<string, number>();
    this.sides = both(this.executions, (run) => new Side(run, names, bNames, placeIds));
  }

  /** Works until the deadline. Null until there is something to show. */
  advance(deadline: number): ComparisonReport | null {
    if (this.tallies === null) {
      const started = performance.now();
      const isAligned = this.align(deadline);
      this.time += performance.now() - started;
      if (!isAligned && this.time < MAX_TIME) return null;
      if (this.firstDifference !== null) this.listRest();
      this.tallies = both(this.executions, (execution) => new Tally(execution));
    }
    const isFinished = this.tallies.every((tally) => tally.advance(deadline));
    const { rows, alike, firstDifference, sides } = this;
    return {
      isFinished,
      rows,
      alike,
      alikeToTheEnd: firstDifference === null && sides.every(({ isDone }) => isDone),
      firstDifference,
      firstDecided: [...this.bs].map(([name, label]) => ({
        name: label,
        sides: both(sides, ({ firstDecided }) => firstDecided.get(name) ?? null),
      })),
      totals: both(this.tallies, ({ totals }) => totals),
    };
  }

  private align(deadline: number): boolean {
    while (this.firstDifference === null) {
      if (!this.sides.every((side) => side.reach(1, deadline))) return false;
      const [left, right] = both(this.sides, ({ stations }) => stations.at(0) ?? null);
      if (left === null && right === null) return true;
      const stations: Pair<Station | null> =
        left && right?.id !== left.id ? [left, null] : [left, right];
      const row = this.rowOf(stations);
      if (row.differs) {
        const domains = this.differingDomains(stations).slice(0, MAX_DOMAINS_SHOWN);
        this.firstDifference = { row, domains };
      } else {
        if (this.alike++ < LISTED) this.rows.push(row);
        for (const side of this.sides) side.stations.shift();
      }
    }
    return this.sides.every((side) => side.reach(LISTED, deadline));
  }

  /** Both runs go depth first, so the places that they share come in the same order. */
  private listRest(): void {
    const [left, right] = both(this.sides, ({ stations }) => stations);
    const inRight = new Set(right.map(({ id }) => id));
    const inLeft = new Set(left.map(({ id }) => id));
    const [isLeftDone, isRightDone] = both(this.sides, ({ isDone }) => isDone);
    // Past the end of one list nothing is known of that run, unless it is done.
    while ((left.length > 0 || isLeftDone) && (right.length > 0 || isRightDone)) {
      if (left.length + right.length === 0) return;
      const leftAlone = left.length > 0 && !inRight.has(left[0].id);
      const rightAlone = !leftAlone && !inLeft.has(right[0].id);
      const taken: Pair<Station | null> = [
        rightAlone ? null : (left.shift() ?? null),
        leftAlone ? null : (right.shift() ?? null),
      ];
      this.rows.push(this.rowOf(taken));
    }
  }

  private rowOf(stations: Pair<Station | null>): ComparisonRow {
    const [left, right] = stations;
    return {
      place: ((left ?? right) as Station).place,
      visits: both(stations, (station) => station?.visit ?? null),
      differs:
        left?.visit.failed !== right?.visit.failed || this.differingDomains(stations).length > 0,
    };
  }

  private differingDomains([left, right]: Pair<Station | null>): Difference['domains'] {
    if (left === null || right === null || left.visit.failed || right.visit.failed) return [];
    return this.shared.flatMap((variable, i) => {
      const sides = [left.domains[i], right.domains[i]] as const;
      return String(sides[0]) === String(sides[1]) ? [] : [{ variable, sides }];
    });
  }
}

function both<T, U>([left, right]: Pair<T>, map: (item: T) => U): Pair<U> {
  return [map(left), map(right)];
}

function labelsOfBs({ globals, variables }: ModelView): [name: string, label: string][] {
  return globals
    .filter(({ knownB }) => knownB === null)
    .map(({ b }) => [variables[b].name, variables[b].label]);
}
