import type { Var } from '../../../engine/domains.ts';
import type { Call } from '../../call.ts';
import { type Builtins, negation, type Relation, reifiable } from '../builtin.ts';
import { Control } from '../control.ts';
import { Member } from '../member.ts';
import type { Comparison } from './form.ts';
import { postLinear } from './post-linear.ts';

/** x - y compared with `bound`. */
function difference(comparison: Comparison, bound: number): Relation {
  return (engine, call, control) => {
    const variables = [call.variable(0), call.variable(1)];
    postLinear(engine, { coefficients: [1, -1], variables, comparison, bound }, control);
  };
}

function termsOf(call: Call): { coefficients: number[]; variables: Var[] } {
  const coefficients = call.ints(0);
  const variables = call.variables(1);
  if (variables.length !== coefficients.length) throw call.mismatch(1, 'as long as argument 1');
  return { coefficients, variables };
}

function sum(comparison: Comparison): Relation {
  return (engine, call, control) => {
    const { coefficients, variables } = termsOf(call);
    const form = { coefficients, variables, comparison, bound: call.int(2) };
    postLinear(engine, form, control, call.hasAnnotation('domain'));
  };
}

const sumEqualsVariable: Relation = (engine, call, control) => {
  const { coefficients, variables } = termsOf(call);
  coefficients.push(-1);
  variables.push(call.variable(2));
  postLinear(engine, { coefficients, variables, comparison: '=', bound: 0 }, control);
};

const equal = difference('=', 0);

export const linearBuiltins: Builtins = {
  ...reifiable('int_eq', equal),
  ...reifiable('int_ne', negation(equal)),
  ...reifiable('int_le', difference('<=', 0)),
  ...reifiable('int_lt', difference('<=', -1)),
  ...reifiable('int_lin_eq', sum('=')),
  ...reifiable('int_lin_ne', negation(sum('='))),
  ...reifiable('int_lin_le', sum('<=')),
  ...reifiable('bool_eq', equal),
  ...reifiable('bool_not', negation(equal)),
  ...reifiable('bool_le', difference('<=', 0)),
  ...reifiable('bool_lt', difference('<=', -1)),
  ...reifiable('bool_lin_eq', sumEqualsVariable),
  ...reifiable('bool_lin_le', sum('<=')),
  ...reifiable('set_in', (engine, call, control) => {
    engine.post(new Member(engine, call.variable(0), call.set(1), control));
  }),
  ...reifiable('bool_xor', negation(equal)),
  // The one builtin that has two arities.
  bool_xor(engine, call) {
    const control = call.arity > 2 ? Control.full(engine, call.boolean(2)) : Control.always(engine);
    equal(engine, call, control.negated());
  },
  bool2int(engine, call) {
    if (call.variable(0) !== call.variable(1)) equal(engine, call, Control.always(engine));
  },
  int_plus(engine, call) {
    const variables = [call.variable(0), call.variable(1), call.variable(2)];
    const form = { coefficients: [1, 1, -1], variables, comparison: '=', bound: 0 } as const;
    postLinear(engine, form, Control.always(engine), call.hasAnnotation('domain'));
  },
};
