import type { Var } from '../engine/domains.ts';
import type { Phase } from '../engine/search/brancher.ts';
import type { Objective, SearchPlan } from '../engine/search/search.ts';
import { VALUE_CHOICES, type ValueChoice } from '../engine/search/value-choice.ts';
import { isVariableChoice, type VariableChoice } from '../engine/search/variable-choice.ts';
import {
  type Expression,
  type FlatModel,
  type FlatVariable,
  isAnnotation,
  isList,
  isReference,
} from './model.ts';

/** The phases that the model asks for, then a default search over whatever they leave. */
export function planBranching(
  flat: FlatModel,
  annotations: readonly Expression[],
  variables: readonly Var[],
  outputs: readonly Var[],
  objective: Objective | null,
): Pick<SearchPlan, 'branching' | 'isFree'> {
  const phases = annotatedPhases(annotations, variables);
  const annotated = phases.length > 0;
  const taken = new Set(phases.flatMap((phase) => phase.variables));
  // Learning from failures costs time at each one, which a model with its own search can spare.
  const add = (
    candidates: readonly Var[],
    variableChoice: VariableChoice = annotated ? 'first_fail' : 'dom_w_deg',
    valueChoice: ValueChoice = 'upwards',
  ): void => {
    const fresh = candidates.filter((x) => !taken.has(x) && taken.add(x));
    if (fresh.length > 0) phases.push({ variables: fresh, variableChoice, valueChoice });
  };
  const where = (wanted: (variable: FlatVariable) => boolean): Var[] =>
    variables.filter((x, i) => x !== objective?.variable && wanted(flat.variables[i]));

  add(where((variable) => isDecision(variable) && variable.type === 'int'));
  add(where(isDecision));
  add(outputs.filter((x) => x !== objective?.variable));
  add(where((variable) => !isDefined(variable)));
  if (objective !== null) {
    add(
      [objective.variable],
      'input_order',
      objective.goal === 'minimize' ? 'upwards' : 'downwards',
    );
  }
  add(variables, 'input_order');
  return { branching: phases, isFree: !annotated };
}

function isDefined({ annotations }: FlatVariable): boolean {
  return annotations.some(({ name }) => name === 'is_defined_var');
}

function isDecision(variable: FlatVariable): boolean {
  return !variable.introduced && !isDefined(variable);
}

/** Unknown annotations are ignored, and unknown choices replaced, as FlatZinc allows. */
function annotatedPhases(search: Expression | undefined, variables: readonly Var[]): Phase[] {
  if (isList(search)) return search.flatMap((part) => annotatedPhases(part, variables));
  if (!isAnnotation(search)) return [];
  const [subject, variableArgument, valueArgument] = search.args;
  if (search.name === 'seq_search') return annotatedPhases(subject, variables);
  if (search.name !== 'int_search' && search.name !== 'bool_search') return [];
  const variableChoice = isAnnotation(variableArgument) ? variableArgument.name : '';
  const valueChoice = isAnnotation(valueArgument) ? valueArgument.name : '';
  const references = (isList(subject) ? subject : [subject]).filter(isReference);
  return [
    {
      variables: references.map(({ variable }) => variables[variable]),
      variableChoice: isVariableChoice(variableChoice) ? variableChoice : 'dom_w_deg',
      valueChoice: VALUE_CHOICES.find((choice) => choice === valueChoice) ?? 'upwards',
    },
  ];
}
