import {
  type ModelView,
  type Move,
  rangesContain,
  type Relation,
  type VariableView,
} from '../../solver-worker/api.ts';
import { asOperand } from './wording.ts';

/** A restriction as MiniZinc: `x[2] != 5`, `shift = Night`, `not B`. */
export function conditionOn(variable: VariableView, relation: Relation, value: number): string {
  const { label, kind, origin, valueNames } = variable;
  if (kind === 'bool' && (relation === '=' || relation === '!='))
    return (relation === '=') === (value === 1) ? label : `not ${asOperand(label)}`;
  const name = valueNames?.[value - 1];
  const operand = origin === 'declared' && kind === 'int' ? label : asOperand(label);
  // The values of an anonymous enum are shown under names that MiniZinc does not know.
  return `${operand} ${relation} ${name === undefined || name.includes('(') ? value : name}`;
}

/** Leaves out those that a run passes over, as the model has no place for them. */
export function movesAsConditions(moves: readonly Move[], model: ModelView): string[] {
  return moves.flatMap(({ variable: name, relation, value }) => {
    const alias = model.aliases.find((other) => other.name === name);
    const variable = alias ?? model.variables.find((other) => other.name === name);
    if (variable === undefined || alias?.sameAs === null) return [];
    if (relation === '=' && !rangesContain(variable.domain, value)) return [];
    return conditionOn(variable, relation, value);
  });
}
