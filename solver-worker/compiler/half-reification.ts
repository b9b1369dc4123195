import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
} from '../flatzinc/model.ts';

function variablesIn(expression: Expression): number[] {
  if (isList(expression)) return expression.flatMap(variablesIn);
  return isReference(expression) ? [expression.variable] : [];
}

function definedBy({ annotations }: FlatConstraint): number[] {
  return annotations.flatMap(({ name, args }) => (name === 'defines_var' ? variablesIn(args) : []));
}

/** The Booleans that may be false although their constraint holds, and all defined from them. */
function understated({ constraints }: FlatModel): Set<number> {
  const found = new Set<number>();
  for (let known = -1; known < found.size;) {
    known = found.size;
    for (const constraint of constraints) {
      const { name, args } = constraint;
      if (name.endsWith('_imp') || variablesIn(args).some((x) => found.has(x))) {
        for (const x of definedBy(constraint)) found.add(x);
      }
    }
  }
  return found;
}

/** The arguments, but for the terms of a sum that can only help it by being larger. */
function unsafeUses({ name, args }: FlatConstraint): number[] {
  const [coefficients, terms] = args;
  if (!/^int_lin_le(_imp)?$/.test(name) || !isList(coefficients) || !isList(terms)) {
    return variablesIn(args);
  }
  return variablesIn(terms.filter((_, i) => Number(coefficients[i]) > 0));
}

/**
 * MiniZinc 2.10.0 half-reifies the Booleans in an array that is coerced to integers, even where a
 * true one counts against the model, as in `w -> sum([c, p]) <= 1`. That invents solutions. This
 * tells whether a half-reified constraint is counted in any way not plainly in the model's favour.
 */
export function countsHalfReified(model: FlatModel): boolean {
  const booleans = understated(model);
  const coercions = model.constraints.filter(({ name }) => name === 'bool2int');
  const counted = new Set(
    coercions.flatMap(({ args: [from, to] }) =>
      variablesIn(from).some((x) => booleans.has(x)) ? variablesIn(to) : [],
    ),
  );
  return model.constraints.some(
    (constraint) =>
      constraint.name !== 'bool2int' && unsafeUses(constraint).some((x) => counted.has(x)),
  );
}
