import { arithmeticBuiltins } from './arithmetic/index.ts';
import { postClause } from './boolean/clause.ts';
import { Parity } from './boolean/parity.ts';
import { type Builtin, type Builtins, connective, reifiable } from './builtin.ts';
import { ConstantElement } from './element/constant-element.ts';
import { VariableElement } from './element/variable-element.ts';
import { linearBuiltins } from './linear/index.ts';

/** A conjunction is the negation of a clause of negated literals. */
const booleanBuiltins: Builtins = {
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

const constantElement: Builtin = (engine, call) => {
  engine.post(new ConstantElement(engine, call.variable(0), call.ints(1), call.variable(2)));
};

const variableElement: Builtin = (engine, call) => {
  const entries = call.variables(1);
  if (entries.every((x) => engine.isConstant(x))) constantElement(engine, call);
  else engine.post(new VariableElement(engine, call.variable(0), entries, call.variable(2)));
};

const elementBuiltins: Builtins = {
  array_int_element: constantElement,
  array_bool_element: constantElement,
  array_var_int_element: variableElement,
  array_var_bool_element: variableElement,
  // Every array of FlatZinc starts at 1, so there is nothing to shift.
  array_var_int_element_nonshifted: variableElement,
  array_var_bool_element_nonshifted: variableElement,
};

/** Every FlatZinc constraint that is not a reifiable global, by name. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    ...arithmeticBuiltins,
    ...booleanBuiltins,
    ...elementBuiltins,
    ...linearBuiltins,
  }),
);
