import type { Families, Var } from '../../../solver-worker/api.ts';
import { count, listOf, type Phrases, type Wording } from '../wording.ts';

function canBe(columns: readonly Var[], example: readonly number[], say: Wording): string {
  return `${say.names(columns)} can be ${listOf(columns.map((x, i) => say.value(x, example[i])))}`;
}

export const phrases: Phrases<keyof Families['table']> = {
  'no-row': ({ others }, say) =>
    others.length === 0
      ? 'no row of the table allows otherwise'
      : `no other row of the table fits ${say.names(others)}`,
  'no-row-left': ({ narrowed }, say) =>
    `no row of the table fits ${say.names(narrowed) || 'the domains'}`,
  'live-row': ({ columns, example, row }, say) =>
    `${canBe(columns, example, say)}, which is row ${count(row + 1)}`,
  'non-row': ({ columns, example }, say) => `${canBe(columns, example, say)}, which is no row`,
  'only-rows': ({ ways }) =>
    ways > 1 ? `all ${count(ways)} assignments left are rows` : 'the one assignment left is a row',
  'completes-row': ({ others, ways }, say) =>
    `that would make a row${ways > 1 ? ` in all ${count(ways)} ways to fix ${say.names(others)}` : ''}`,
};
