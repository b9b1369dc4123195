import type { Engine } from '../../engine/engine.ts';
import type { Range } from '../../engine/ranges.ts';
import type { Call } from '../call.ts';
import type { Global, GlobalDefinition, Scheme } from '../definition.ts';
import { NoCountFits } from './check.ts';
import { canHold, type CountComparison, type Counting, opposite } from './counting.ts';
import { countPicture } from './picture.ts';
import { Count } from './propagator.ts';
import { ValueSet } from './value-set.ts';

const SCHEME: Scheme = {
  negation: 'the opposite comparison',
  strong: [
    'every count from the sure to the possible occurrences is right',
    'no count from the sure to the possible occurrences is right',
  ],
};

const HOW_MANY: Record<CountComparison, string> = {
  '=': 'Exactly',
  '!=': 'Not exactly',
  '>': 'More than',
  '>=': 'At least',
  '<': 'Fewer than',
  '<=': 'At most',
};

/** @param tally The count as MiniZinc would write it, and `limit` likewise. */
function count(engine: Engine, counting: Counting, tally: string, limit: string): Global {
  return {
    scope: [...counting.counted, counting.limit],
    holds: (valueOf) => canHold(counting, (x) => single(valueOf(x))),
    post: () => [new Count(engine, counting)],
    negate() {
      const negation = opposite(counting);
      const formula = `${tally} ${negation.comparison} ${limit}`;
      return { formula, propagators: [new Count(engine, negation)] };
    },
    entailment: () => new NoCountFits(engine, opposite(counting)),
    disentailment: () => new NoCountFits(engine, counting),
    picture: (domainOf) => countPicture(counting, domainOf),
  };
}

function single(value: number): Range[] {
  return [[value, value]];
}

/** `name(x, value, limit)`. MiniZinc names these from the limit's side: `count_lt` is `limit < count`. */
function limitLast(name: string, comparison: CountComparison): GlobalDefinition[] {
  return (['int', 'bool'] as const).map((type) => ({
    predicate: `reify_${name}${type === 'int' ? '' : '_bool'}`,
    name,
    parameters: { x: `var ${type}[]`, value: type, n: 'var int' },
    help: {
      meaning: `${HOW_MANY[comparison]} \`n\` of \`x\` equal \`value\`. A variable \`value\` is decomposed.`,
      written: { x: 'var int[]', value: 'var int', n: 'var int' },
      scheme: SCHEME,
      alsoServes: name === 'count' ? ['count_eq'] : [],
    },
    audit: type === 'int' ? { draws: { x: [1, 3], value: [1, 3], n: [0, 4] } } : undefined,
    create(engine, call) {
      const [counted, sought] = [call.variables(0), new ValueSet(single(call.int(1)))];
      const counting = { counted, sought, comparison, limit: call.variable(2) };
      return count(engine, counting, 'count($0, $1)', '$2');
    },
  }));
}

/** `name(limit, x, value)`, or for `among` a set of values. */
function limitFirst(name: string, comparison: CountComparison): GlobalDefinition {
  const takesSet = name === 'among';
  const soughtIn = (call: Call): readonly Range[] => (takesSet ? call.set(2) : single(call.int(2)));
  return {
    predicate: takesSet ? 'fzn_among' : `fzn_${name}_int`,
    name,
    parameters: takesSet
      ? { n: 'var int', x: 'var int[]', values: 'set of int' }
      : { n: 'int', x: 'var int[]', value: 'int' },
    help: {
      meaning: `${HOW_MANY[comparison]} \`n\` of \`x\` ${takesSet ? 'take one of `values`' : 'equal `value`'}.`,
      scheme: SCHEME,
    },
    audit: { draws: { n: [0, 3], x: [1, 3], [takesSet ? 'values' : 'value']: [1, 3] } },
    create(engine, call) {
      const [limit, counted] = [call.variable(0), call.variables(1)];
      const counting = { counted, sought: new ValueSet(soughtIn(call)), comparison, limit };
      return count(engine, counting, `${takesSet ? 'among' : 'count'}($1, $2)`, '$0');
    },
  };
}

export const countDefinitions: readonly GlobalDefinition[] = [
  ...limitLast('count', '='),
  ...limitLast('count_neq', '!='),
  ...limitLast('count_lt', '>'),
  ...limitLast('count_leq', '>='),
  ...limitLast('count_gt', '<'),
  ...limitLast('count_geq', '<='),
  limitFirst('among', '='),
  limitFirst('exactly', '='),
  limitFirst('at_least', '>='),
  limitFirst('at_most', '<='),
];
