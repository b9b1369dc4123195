import type { Families, Var } from '../../../solver-worker/api.ts';
import type { Phrases, Wording } from '../wording.ts';

interface OfBin {
  readonly items: readonly Var[];
  readonly bin: number;
}

function named(variables: readonly Var[], say: Wording): Var[] {
  return variables.filter((x) => say.model.variables[x].origin !== 'constant');
}

/** "bin 2", or "bin Cellar". */
function binOf({ items, bin }: OfBin, say: Wording): string {
  const [typed] = named(items, say);
  return `bin ${typed === undefined ? bin : say.value(typed, bin)}`;
}

/** " with a and b" */
function withItems(packed: readonly Var[], say: Wording): string {
  return named(packed, say).length === 0 ? '' : ` with ${say.names(named(packed, say))}`;
}

export const phrases: Phrases<keyof Families['bin-packing']> = {
  'not-a-bin': ({ item, first, last }, say) =>
    first > last ? 'there is no bin' : `the bins are ${say.ranges(item, [[first, last]])}`,
  'bin-holds': (it, say) => {
    const { load, limit, added } = it;
    const bin = binOf(it, say);
    if (load === 0 && added > 0)
      return `a weight of ${added} is over the ${limit} that ${bin} takes`;
    const holds = `${bin} holds ${load}${withItems(it.packed, say)}`;
    if (limit === null) return load === 0 ? 'a load cannot be negative' : holds;
    return `${holds}, ${added > 0 ? `and ${added} more would be` : 'which is'} over ${limit}`;
  },
  'bin-reaches': (it, say) => {
    const without = it.spared > 0 ? `without this weight of ${it.spared}, ` : '';
    const needs = it.limit === null ? '' : `, and needs ${it.limit}`;
    return `${without}${binOf(it, say)} can get at most ${it.load}${needs}`;
  },
  'bin-skips-loads': (it, say) =>
    `no choice of items gives ${binOf(it, say)} a load ${it.from === it.to ? `of ${it.to}` : `in ${it.from}..${it.to}`}`,
  'bin-loads-total': ({ total }) => `the loads must add up to the total weight, ${total}`,
  'no-bin-has-room': ({ item, weight }, say) =>
    named([item], say).length === 0
      ? `an item of weight ${weight} is in no bin that has room for it`
      : `no bin that ${say.name(item)} can be has room for its weight of ${weight}`,
  'bins-miss-total': ({ bound, total }) =>
    bound < total
      ? `the items weigh ${total}, and the bins can be filled to at most ${bound}`
      : `the items weigh ${total}, and the bins need at least ${bound}`,
  'no-packing': ({ open }, say) => `wherever ${say.names(open)} go, some bin overflows`,
  'bins-packed': () => 'a packing is still possible',
  'bins-undecided': () => 'the bins still have room, though no packing is at hand',
  'can-miss-bins': ({ item, value }, say) =>
    `${say.name(item)} can be ${say.value(item, value)}, which is no bin`,
  'bin-can-exceed': (it, say) =>
    `${binOf(it, say)} can get ${it.load}${withItems(it.packed, say)}, which is over ${it.limit}`,
  'bin-can-fall-short': (it, say) =>
    `${binOf(it, say)} can stay at ${it.load} while its load is greater`,
  'bins-never-overflow': () => 'each bin could take every item that may still go there',
  'bin-loads-match': () => 'each load is the weight in its bin',
  'bin-must-overflow': ({ item }, say) =>
    `the packing must fail, and with ${say.name(item)} there it could not`,
  'bin-loads-would-match': () => 'every load would be right, and one must not be',
};
