import type { Evidence, Families, Range } from '../../../solver-worker/api.ts';
import { count, type Phrases, type Wording } from '../wording.ts';

function paired(ends: readonly number[]): Range[] {
  return ends.flatMap((end, i): Range[] => (i % 2 === 0 ? [[end, ends[i + 1]]] : []));
}

/** "2", or "a value in 1..3". */
function subject(
  { counted, sought, limit }: Evidence<keyof Families['count']>,
  say: Wording,
): string {
  const named = counted.find((x) => say.model.variables[x].origin !== 'constant') ?? limit;
  const isSingle = sought.length === 2 && sought[0] === sought[1];
  return `${isSingle ? '' : 'a value in '}${say.domain(named, paired(sought))}`;
}

/** ", and n is 3", unless the call already shows that. */
function andLimit(limit: number, ends: readonly number[], say: Wording, word = ', and'): string {
  if (ends.length === 0 || say.model.variables[limit].origin === 'constant') return '';
  const verb = ends[0] === ends.at(-1) ? 'is' : 'is in';
  return `${word} ${say.name(limit)} ${verb} ${say.domain(limit, paired(ends))}`;
}

export const phrases: Phrases<keyof Families['count']> = {
  'count-certain': (it, say) =>
    `${subject(it, say)} is already taken ${count(it.tally, 'time')}${andLimit(it.limit, it.limits, say)}`,
  'count-possible': (it, say) =>
    `${subject(it, say)} can be taken at most ${count(it.tally, 'time')}${andLimit(it.limit, it.limits, say)}`,
  'count-between': (it, say) =>
    `${subject(it, say)} is taken ${it.least < it.most ? `${it.least} to` : 'exactly'} ${count(it.most, 'time')}${andLimit(it.limit, it.limits, say)}`,
  'count-example': (it, say) =>
    `${subject(it, say)} can be taken ${count(it.tally, 'time')}${andLimit(it.limit, [it.against, it.against], say, ' while')}`,
};
