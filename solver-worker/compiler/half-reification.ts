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
      // A clause that defines one of its own literals is a half-reified disjunction.
      const isHalf = name.endsWith('_imp') || name === 'bool_clause';
      if (isHalf || variablesIn(args).some((x) => found.has(x))) {
        for (const x of definedBy(constraint)) found.add(x);
      }
    }
  }
  return found;
}

/** The arguments, but for the terms of a sum that can only help it by being larger. */
function unsafeTerms({ name, args }: FlatConstraint): number[] {
  const [coefficients, terms] = args;
  if (!/^int_lin_le(_imp)?$/.test(name) || !isList(coefficients) || !isList(terms)) {
    return variablesIn(args);
  }
  return variablesIn(terms.filter((_, i) => Number(coefficients[i]) > 0));
}

/** Whether a half-reified constraint is counted in any way not plainly in the model's favour. */
function isMiscounted({ constraints }: FlatModel, booleans: ReadonlySet<number>): boolean {
  const coercions = constraints.filter(({ name }) => name === 'bool2int');
  const counted = new Set(
    coercions.flatMap(({ args: [from, to] }) =>
      variablesIn(from).some((x) => booleans.has(x)) ? variablesIn(to) : [],
    ),
  );
  return constraints.some(
    (constraint) =>
      constraint.name !== 'bool2int' && unsafeTerms(constraint).some((x) => counted.has(x)),
  );
}

/** By predicate, the arguments in which a true Boolean can only help it, or its result, to be true. */
const FAVOURABLE: Readonly<Partial<Record<string, readonly number[]>>> = {
  bool_clause: [0],
  array_bool_and: [0],
  array_bool_or: [0],
  bool_and: [0, 1],
  bool_or: [0, 1],
  bool_le: [1],
  bool_lt: [1],
  array_var_bool_element: [1],
  fzn_lex_less_bool: [1],
  fzn_lex_lesseq_bool: [1],
};
const HAS_RESULT = /_reif$|^(array_)?bool_(and|or)$|_element$/;

/** Whether a Boolean that may be understated stands where being false could help the constraint. */
function isMisread(constraint: FlatConstraint, isUnderstated: (x: number) => boolean): boolean {
  const { name, args } = constraint;
  if (name === 'bool2int' || (name === 'bool_eq' && args.includes(true))) return false;
  const hasResult = HAS_RESULT.test(name);
  const inputs = hasResult || name.endsWith('_imp') ? args.slice(0, -1) : args;
  const result = args[args.length - 1];
  // A result is understated with its inputs, so it must be one whose own uses are looked at.
  const isFollowed = !hasResult || result === true || variablesIn(result).some(isUnderstated);
  const favourable = isFollowed ? FAVOURABLE[name.replace(/_(imp|reif)$/, '')] : undefined;
  const own = definedBy(constraint);
  const unfavourable = variablesIn(inputs.filter((_, i) => !favourable?.includes(i)));
  return unfavourable.some((x) => isUnderstated(x) && !own.includes(x));
}

/**
 * MiniZinc 2.10.0 half-reifies the Booleans in an array even where a true one counts against the
 * model: when it is coerced to integers, as in `w -> sum([c, p]) <= 1`, or passed to a predicate
 * that compares `a[i]`. That invents solutions. This tells whether it may have happened.
 */
export function countsHalfReified(model: FlatModel): boolean {
  const found = understated(model);
  const isUnderstated = (x: number): boolean =>
    found.has(x) && model.variables[x].type === 'bool' && model.variables[x].introduced;
  return (
    isMiscounted(model, found) ||
    model.constraints.some((constraint) => isMisread(constraint, isUnderstated))
  );
}
