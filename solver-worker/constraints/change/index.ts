import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Global, GlobalDefinition, Scheme } from '../definition.ts';
import { LexDifferent } from '../lex-different/propagator.ts';
import { ChangeCheck } from './checks.ts';
import { changesBetween, type Comparison, COMPARISONS } from './layers.ts';
import { Change } from './propagator.ts';

const SCHEME: Scheme = {
  negation: 'that the count is not `c`',
  strong: ['`c` is fixed and no other count is possible', 'no possible count is a value of `c`'],
};

/**
 * `count` pairs of neighbours in `x` satisfy the comparison. The paper only posts it, so every
 * strategy shares its checks.
 */
function change(engine: Engine, count: Var, x: readonly Var[], comparison: Comparison): Global {
  return {
    scope: [count, ...x],
    holds(valueOf) {
      let changes = 0;
      for (let i = 1; i < x.length; i++) {
        changes += changesBetween(valueOf(x[i - 1]), comparison, valueOf(x[i]));
      }
      return changes === valueOf(count);
    },
    post: () => [new Change(engine, count, x, comparison)],
    negate() {
      const found = engine.addAuxiliary(0, Math.max(0, x.length - 1), 'found');
      return {
        formula: `change(found, $1, "${comparison}") /\\ found != $0`,
        propagators: [
          new Change(engine, found, x, comparison),
          new LexDifferent(engine, [found], [count]),
        ],
      };
    },
    entailment: () => new ChangeCheck(engine, count, x, comparison, true),
    disentailment: () => new ChangeCheck(engine, count, x, comparison, false),
  };
}

export const changeDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_change',
    name: 'change',
    parameters: { c: 'var int', x: 'var int[]', comparison: 'int' },
    help: {
      meaning: 'Exactly `c` neighbouring pairs of `x` satisfy the comparison, such as `">"`.',
      scheme: SCHEME,
      written: { c: 'var int', x: 'var int[]', comparison: 'string' },
    },
    audit: {
      draws: { c: [0, 3], x: [1, 3], comparison: [1, COMPARISONS.length] },
      write: ([c, x, code]) => [c, x, `"${COMPARISONS[Number(code) - 1]}"`],
    },
    create(engine, call) {
      const comparison = COMPARISONS[call.int(2) - 1] as Comparison | undefined;
      if (comparison === undefined) throw call.mismatch(2, `in 1..${COMPARISONS.length}`);
      return change(engine, call.variable(0), call.variables(1), comparison);
    },
  },
];
