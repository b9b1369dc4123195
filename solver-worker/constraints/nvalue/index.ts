import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { GroundCheck } from '../../reification/ground-check.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { LexDifferent } from '../lex-different/propagator.ts';
import { AtLeastNValue } from './at-least-nvalue.ts';
import { AtMostNValue } from './at-most-nvalue.ts';
import { EitherCheck, ExactCheck } from './combined-checks.ts';
import { FewValuesCheck } from './few-values-check.ts';
import { IsolatedCheck } from './isolated-check.ts';
import { ManyValuesCheck } from './many-values-check.ts';
import { nvaluePicture } from './picture.ts';

type Builder = (engine: Engine, m: Var, x: readonly Var[], strength: Strength) => Global;

function distinctValues(x: readonly Var[], valueOf: (x: Var) => number): number {
  return new Set(x.map(valueOf)).size;
}

/** `x` takes at least `m` distinct values. */
const atleastNvalue: Builder = (engine, m, x, strength) => {
  const isStrong = strength === 'strong';
  const global: Global = {
    scope: [m, ...x],
    holds: (valueOf) => distinctValues(x, valueOf) >= valueOf(m),
    post: () => [new AtLeastNValue(engine, m, x)],
    negate: () => ({
      formula: `atmost_nvalue(${engine.isFixed(m) ? engine.min(m) - 1 : '$0 - 1'}, $1)`,
      propagators: [new AtMostNValue(engine, m, x, -1, isStrong)],
    }),
    // The printed condition misses even some fixed lists, such as [1, 1], so the minimal one backs it.
    entailment: () =>
      isStrong
        ? new ManyValuesCheck(engine, m, x, 0, true)
        : new EitherCheck(new IsolatedCheck(engine, m, x), new GroundCheck(engine, global, true)),
    disentailment: () => new FewValuesCheck(engine, m, x, 0),
    picture: (domainOf) => nvaluePicture('>=', m, x, domainOf),
  };
  return global;
};

/** `x` takes at most `m` distinct values: the negation of taking at least `m + 1`. */
const atmostNvalue: Builder = (engine, m, x, strength) => ({
  scope: [m, ...x],
  holds: (valueOf) => distinctValues(x, valueOf) <= valueOf(m),
  post: () => [new AtMostNValue(engine, m, x, 0, strength === 'strong')],
  negate: () => ({
    formula: `atleast_nvalue(${engine.isFixed(m) ? engine.min(m) + 1 : '$0 + 1'}, $1)`,
    propagators: [new AtLeastNValue(engine, m, x, 1)],
  }),
  entailment: () => new FewValuesCheck(engine, m, x, 1),
  disentailment: () => new ManyValuesCheck(engine, m, x, 1, strength === 'strong'),
  picture: (domainOf) => nvaluePicture('<=', m, x, domainOf),
});

/** `x` takes exactly `m` distinct values: both of the above. */
const nvalue: Builder = (engine, m, x, strength) => {
  const isStrong = strength === 'strong';
  const atLeast = atleastNvalue(engine, m, x, strength);
  const atMost = atmostNvalue(engine, m, x, strength);
  return {
    scope: [m, ...x],
    holds: (valueOf) => distinctValues(x, valueOf) === valueOf(m),
    post: () => [
      new AtLeastNValue(engine, m, x, 0, true),
      new AtMostNValue(engine, m, x, 0, isStrong, true),
    ],
    negate() {
      const found = engine.addAuxiliary(0, x.length, 'found');
      const counting = nvalue(engine, found, x, strength).post();
      return {
        formula: 'nvalue(found, $1) /\\ found != $0',
        propagators: [...counting, new LexDifferent(engine, [found], [m])],
      };
    },
    entailment: () => new ExactCheck(atLeast.entailment(), atMost.entailment()),
    disentailment: () =>
      new EitherCheck(
        new FewValuesCheck(engine, m, x, 0, true),
        new ManyValuesCheck(engine, m, x, 1, isStrong, true),
      ),
    picture: (domainOf) => nvaluePicture('=', m, x, domainOf),
  };
};

function define(name: string, build: Builder, bound: string, scheme: Scheme): GlobalDefinition {
  return {
    predicate: `fzn_${name}`,
    name,
    parameters: { m: 'var int', x: 'var int[]' },
    help: { meaning: `\`x\` takes ${bound} \`m\` different values.`, scheme },
    audit: { draws: { m: [1, 4], x: [1, 4] } },
    create: (engine, call, strength) =>
      build(engine, call.variable(0), call.variables(1), strength),
  };
}

export const nvalueDefinitions: readonly GlobalDefinition[] = [
  define('atleast_nvalue', atleastNvalue, 'at least', {
    negation: '`atmost_nvalue(m - 1, x)`',
    strong: [
      'fewer than `m` values cannot cover all the domains',
      'no matching reaches `m` values',
    ],
    paper: ['`m` of the domains overlap no other', 'no matching reaches `m` values'],
  }),
  define('atmost_nvalue', atmostNvalue, 'at most', {
    negation: '`atleast_nvalue(m + 1, x)`',
    strong: ['no matching reaches more than `m` values', '`m` values cannot cover all the domains'],
  }),
  define('nvalue', nvalue, 'exactly', {
    negation: 'that the number of values is not `m`',
    strong: ['`atleast_nvalue` and `atmost_nvalue` both are', 'either of the two is'],
  }),
];
