import type { Builtin, Builtins } from '../builtin.ts';
import { ConstantElement } from './constant-element.ts';
import { VariableElement } from './variable-element.ts';

const constantElement: Builtin = (engine, call) => {
  engine.post(new ConstantElement(engine, call.variable(0), call.ints(1), call.variable(2)));
};

const variableElement: Builtin = (engine, call) => {
  const entries = call.variables(1);
  if (entries.every((x) => engine.isConstant(x))) constantElement(engine, call);
  else engine.post(new VariableElement(engine, call.variable(0), entries, call.variable(2)));
};

export const elementBuiltins: Builtins = {
  array_int_element: constantElement,
  array_bool_element: constantElement,
  array_var_int_element: variableElement,
  array_var_bool_element: variableElement,
};
