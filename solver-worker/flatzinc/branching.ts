import type { Var } from '../engine/domains.ts';
import type { Phase } from '../engine/search/brancher.ts';
import type { Objective } from '../engine/search/search.ts';
import { VALUE_CHOICES } from '../engine/search/value-choice.ts';
import { isVariableChoice } from '../engine/search/variable-choice.ts';
import { isAnnotation, isList, isReference } from './expressions.ts';
import type { Expression, FlatModel, FlatVariable } from './model.ts';

/** The phases that the model asks for, then a default search over whatever they leave. */
export function planBranching(
  flat: FlatModel,
  variables: readonly Var[],
  outputs: readonly Var[],
  objective: Objective | null,
): Phase[] {
  const phases = annotatedPhases(flat.solve.annotations, variables);
  const annotated = phases.length > 0;
  const taken = new Set(phases.flatMap((phase) => phase.variables));
  const add = (candidates: readonly Var[], choices: Omit<Phase, 'variables'>): void => {
    const fresh = candidates.filter((x) => !taken.has(x) && taken.add(x));
    if (fresh.length > 0) phases.push({ variables: fresh, ...choices });
  };
  const where = (wanted: (variable: FlatVariable) => boolean): Var[] =>
    variables.filter((x, i) => x !== objective?.variable && wanted(flat.variables[i]));

  // Learning from failures costs time at each one, which a model with its own search can spare.
  const learning: Omit<Phase, 'variables'> = {
    variableChoice: annotated ? 'first_fail' : 'dom_w_deg',
    valueChoice: 'upwards',
  };
  add(
    where((variable) => isFree(variable) && variable.type === 'int'),
    learning,
  );
  add(where(isFree), learning);
  add(
    outputs.filter((x) => x !== objective?.variable),
    learning,
  );
  add(
    where((variable) => !isDefined(variable)),
    learning,
  );
  if (objective !== null) {
    const valueChoice = objective.goal === 'minimize' ? 'upwards' : 'downwards';
    add([objective.variable], { variableChoice: 'input_order', valueChoice });
  }
  add(variables, { variableChoice: 'input_order', valueChoice: 'upwards' });
  return phases;
}

function isDefined({ annotations }: FlatVariable): boolean {
  return annotations.some(({ name }) => name === 'is_defined_var');
}

function isFree(variable: FlatVariable): boolean {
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
