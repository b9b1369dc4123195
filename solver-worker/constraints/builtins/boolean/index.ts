import { type Builtins, connective, reifiable } from '../builtin.ts';
import { postClause } from './clause.ts';
import { Parity } from './parity.ts';

/** A conjunction is the negation of a clause of negated literals. */
export const booleanBuiltins: Builtins = {
  ...reifiable('bool_clause', (engine, call, control) => {
    postClause(engine, call.booleans(0), call.booleans(1), control);
  }),
  ...connective('array_bool_or', (engine, call, control) => {
    postClause(engine, call.booleans(0), [], control);
  }),
  ...connective('array_bool_and', (engine, call, control) => {
    postClause(engine, [], call.booleans(0), control.negated());
  }),
  ...connective('bool_or', (engine, call, control) => {
    postClause(engine, [call.boolean(0), call.boolean(1)], [], control);
  }),
  ...connective('bool_and', (engine, call, control) => {
    postClause(engine, [], [call.boolean(0), call.boolean(1)], control.negated());
  }),
  ...reifiable('array_bool_xor', (engine, call, control) => {
    engine.post(new Parity(engine, call.booleans(0), control));
  }),
};
