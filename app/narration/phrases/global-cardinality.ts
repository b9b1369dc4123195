import type { Evidence, Families, Var } from '../../../solver-worker/api.ts';
import { count, listOf, type Phrases, type Wording } from '../wording.ts';

function times(amount: number): string {
  return ['never', 'once', 'twice'][amount] ?? count(amount, 'time');
}

/** The values of a cut, named by the type of a variable that could take them. */
function covered(
  typical: Var | null | undefined,
  values: readonly number[],
  say: Wording,
  last: 'and' | 'or' = 'or',
): string {
  return typeof typical === 'number'
    ? say.values(typical, values, last)
    : listOf(values.map(String), last);
}

function mustBe(confined: readonly Var[], values: readonly number[], say: Wording): string {
  if (confined.length > 0 && confined.every((x) => say.model.variables[x].origin === 'constant'))
    return `the list already holds ${say.names(confined)}`;
  return `${say.names(confined)} must be ${covered(confined.at(0), values, say)}`;
}

function canBe(
  { candidates, typical }: Evidence<'gcc-too-few' | 'gcc-needed' | 'gcc-at-most'>,
  values: readonly number[],
  say: Wording,
): string {
  const who = candidates.length > 0 ? `only ${say.names(candidates)}` : 'nothing';
  return `${who} can be ${covered(typical, values, say)}`;
}

function shortage(evidence: Evidence<'gcc-too-few' | 'gcc-needed'>, say: Wording): string {
  const { among, demand } = evidence;
  return `${canBe(evidence, among, say)}, needed ${times(demand)}${among.length > 1 ? ' in all' : ''}`;
}

export const phrases: Phrases<keyof Families['global-cardinality']> = {
  'gcc-flow': ({ list, placed }, say) =>
    list.length > 0
      ? `the values ${say.values(list[0], placed)} would fit the counts`
      : 'every count can be 0',
  'gcc-too-many': ({ confined, among, room }, say) =>
    among.length > 0
      ? `${mustBe(confined, among, say)}, with room for ${room || 'none'}`
      : `${say.names(confined)} can take no value of the cover`,
  'gcc-full': ({ confined, among }, say) => `${mustBe(confined, among, say)}, which leaves no room`,
  'gcc-too-few': shortage,
  'gcc-needed': shortage,
  'gcc-banned': ({ pruned, value }, say) =>
    value === null
      ? 'only the values of the cover are allowed'
      : `${say.value(pruned, value)} must not occur`,
  'gcc-at-least': ({ confined, counted, among, room }, say) => {
    const crowding = mustBe(confined, [counted, ...among], say);
    if (among.length === 0) return crowding;
    return `${crowding}, with room for ${room || 'none'} in ${covered(confined.at(0), among, say, 'and')}`;
  },
  'gcc-at-most': (evidence, say) => {
    const { counted, among, demand, typical } = evidence;
    const supply = canBe(evidence, [counted, ...among], say);
    if (among.length === 0) return supply;
    return `${supply}, and ${demand} must be ${covered(typical, among, say)}`;
  },
  'gcc-quota': ({ counts }, say) =>
    counts.length > 1 ? `${say.names(counts)} count the same value` : 'no count is negative',
  'gcc-no-count': ({ counts }, say) =>
    `no number of occurrences fits ${counts.length > 0 ? say.names(counts) : 'the bounds given'}`,

  'gcc-met': () => 'every count is right, whatever values are taken',
  'gcc-last-chance': ({ pruned }, say) =>
    `${say.name(pruned)} is the last chance to make a count wrong`,
  'gcc-undecided': ({ open, value }, say) =>
    `${say.name(open)} may or may not be ${say.value(open, value)}`,
  'gcc-can-exceed': ({ takers, value }, say) => {
    if (takers.length === 0) return 'a count is negative';
    return value === null
      ? `${say.names(takers)} can lie outside the cover`
      : `${say.names(takers)} can be ${say.value(takers[0], value)}, one too many`;
  },
  'gcc-can-miss': ({ avoiders, value, demand }, say) =>
    avoiders.length > 0
      ? `${say.names(avoiders)} can avoid ${say.value(avoiders[0], value)}, needed ${times(demand)}`
      : 'a count exceeds the number of variables',
};
