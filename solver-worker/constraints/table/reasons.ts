import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import { rangesOf, rangesSize } from '../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
import { isAmong, type Rows } from './rows.ts';

/** A reason that would read more cells than this names whole domains instead, if they are shorter. */
const MOST_CELLS_READ = 20_000;
/** More values than this beyond a bound are named as one bound. */
const MOST_BEYOND = 8;

/** A value that a column has lost, and which of the rows being explained have it. */
interface Loss {
  readonly column: number;
  readonly value: number;
  readonly kills: number[];
}

/**
 * Names enough lost values to kill the rows `dead`, and none whose rows the others kill too.
 * Returns the variables that lost them.
 */
export function explainDead(why: Premises, rows: Rows, dead: readonly number[]): Var[] {
  const { domains } = why;
  const { variables } = rows;
  const holesOf = (x: Var): number => domains.max(x) - domains.min(x) + 1 - domains.size(x);
  const isLong = dead.length * variables.length > MOST_CELLS_READ;
  if (isLong && variables.reduce((holes, x) => holes + holesOf(x), 0) <= dead.length)
    return explainByDomains(why, rows);
  const killers = new Int32Array(dead.length);
  const losses = variables.flatMap((x, column) => {
    const byValue = new Map<number, Loss>();
    dead.forEach((row, i) => {
      const value = rows.value(row, column);
      if (domains.contains(x, value)) return;
      killers[i]++;
      if (byValue.get(value)?.kills.push(i) === undefined)
        byValue.set(value, { column, value, kills: [i] });
    });
    return [...byValue.values()];
  });
  const needed = variables.map((): number[] => []);
  for (const { column, value, kills } of losses.sort((a, b) => a.kills.length - b.kills.length)) {
    if (kills.some((i) => killers[i] === 1)) needed[column].push(value);
    else for (const i of kills) killers[i]--;
  }
  variables.forEach((x, column) => explainLost(why, x, needed[column]));
  return variables.filter((_, column) => needed[column].length > 0);
}

/** Names the value that each of the rows lost first. */
export function recallDead(past: Past, rows: Rows, dead: Iterable<number>): void {
  const { variables } = rows;
  for (const row of dead) {
    let killer = 0;
    let earliest = Infinity;
    for (let column = 0; column < variables.length && earliest >= 0; column++) {
      const time = past.whenLost(variables[column], rows.value(row, column));
      if (time >= earliest) continue;
      earliest = time;
      killer = column;
    }
    if (earliest >= 0) past.lacks(variables[killer], rows.value(row, killer));
  }
}

export function explainNoRowLeft(why: Premises, rows: Rows): Explanation {
  return { kind: 'no-row-left', narrowed: explainDead(why, rows, [...rows.origins.keys()]) };
}

/** Every assignment within the domains, or every one with a value that is being removed, is a row. */
export function explainOnlyRows(why: Premises, rows: Rows): Explanation {
  const { variables, count } = rows;
  const others = variables.filter((x) => x !== why.pruned);
  explainMinimally(
    why,
    {
      cost: count * variables.length + 1,
      refutes(domainOf) {
        const box = variables.map(domainOf);
        const size = box.reduce((product, values) => product * rangesSize(values), 1);
        const isInside = (_: number, row: number): boolean =>
          box.every((values, column) => isAmong(values, rows.value(row, column)));
        return size <= count && rows.origins.filter(isInside).length === size;
      },
    },
    (draft) => others.forEach((x) => draft.domain(x)),
  );
  const ways = others.reduce((product, x) => product * why.domains.size(x), 1);
  return { kind: others.length < variables.length ? 'completes-row' : 'only-rows', others, ways };
}

function explainByDomains(why: Premises, { variables }: Rows): Var[] {
  const { domains, pruned } = why;
  const narrowed = variables.filter(
    (x) => x !== pruned && domains.size(x) < rangesSize(domains.declared(x)),
  );
  for (const x of narrowed) why.domain(x);
  return narrowed;
}

function explainLost(why: Premises, x: Var, values: readonly number[]): void {
  const below = values.filter((value) => value < why.domains.min(x));
  const above = values.filter((value) => value > why.domains.max(x));
  if (below.length > MOST_BEYOND) why.atLeast(x, below.reduce((a, b) => Math.max(a, b)) + 1);
  if (above.length > MOST_BEYOND) why.atMost(x, above.reduce((a, b) => Math.min(a, b)) - 1);
  for (const [from, to] of rangesOf(values)) why.lacks(x, from, to);
}
