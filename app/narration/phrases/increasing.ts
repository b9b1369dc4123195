import type { Families } from '../../../solver-worker/api.ts';
import type { Phrases } from '../wording.ts';

/** Variables come lower first, so that each clause also suits the decreasing forms. */
export const phrases: Phrases<keyof Families['increasing']> = {
  'order-floor': ({ lower, upper, gap, least }, say) =>
    `${say.name(upper)} must ${gap > 0 ? 'exceed' : 'not be below'} ${say.name(lower)}` +
    (say.model.variables[lower].origin === 'constant'
      ? ''
      : `, which is at least ${say.value(lower, least)}`),
  'order-ceiling': ({ lower, upper, gap, greatest }, say) =>
    `${say.name(lower)} must ${gap > 0 ? 'be below' : 'not exceed'} ${say.name(upper)}` +
    (say.model.variables[upper].origin === 'constant'
      ? ''
      : `, which is at most ${say.value(upper, greatest)}`),
  'can-descend': ({ lower, upper, high, low }, say) =>
    `${say.name(lower)} can be ${say.value(lower, high)} while ${say.name(upper)} is ${say.value(upper, low)}`,
  'all-in-order': () => 'no two neighbours can be out of order',
  'order-example': ({ chain, example }, say) =>
    chain.length > 0
      ? `${say.names(chain)} can be ${say.values(chain[0], example)}, in order`
      : 'there is nothing to put in order',
  'neighbours-can-rise': () => 'each pair of neighbours, taken alone, can be in order',
  'order-stuck': ({ stretch, floors, ceiling }, say) => {
    const [lower, upper] = stretch.slice(-2);
    const least = floors[floors.length - 1];
    const pushed = stretch.length > 2 ? `${say.name(stretch[0])} pushes ` : '';
    const floor = `${say.name(lower)} ${pushed ? 'up to' : 'is at least'} ${say.value(lower, least)}`;
    return `${pushed}${floor}, and ${say.name(upper)} is at most ${say.value(upper, ceiling)}`;
  },
};
