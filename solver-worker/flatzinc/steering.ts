import type { Atom } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import type { Relaxation, RestartPolicy } from '../engine/search/restarts.ts';
import type { SearchPlan } from '../engine/search/search.ts';
import { type Annotation, type Expression, isAnnotation, isList, isReference } from './model.ts';

type Steering = Pick<SearchPlan, 'restarts' | 'warmStart' | 'relaxation'>;

const SEQUENCES: readonly RestartPolicy['sequence'][] = ['constant', 'linear', 'geometric', 'luby'];

/** The annotations that steer a search without choosing its branches. Of two alike, the last counts. */
export function planSteering(
  annotations: readonly Expression[],
  variables: readonly Var[],
): Steering {
  let restarts: Steering['restarts'];
  let relaxation: Relaxation | undefined;
  const warmStart: Atom[] = [];
  for (const { name, args } of flattened(annotations)) {
    const [first, second] = args;
    const sequence = SEQUENCES.find((kind) => name === `restart_${kind}`);
    if (name === 'restart_none') {
      restarts = null;
    } else if (sequence === 'geometric') {
      restarts = { sequence, base: atLeastOne(first), scale: atLeastOne(second) };
    } else if (sequence !== undefined) {
      restarts = { sequence, scale: atLeastOne(first) };
    } else if (name === 'warm_start' && isList(first) && isList(second)) {
      first.forEach((element, i) => {
        const value = Number(second[i]);
        if (isReference(element) && Number.isInteger(value))
          warmStart.push({ variable: variables[element.variable], relation: '=', value });
      });
    } else if (name === 'relax_and_reconstruct' && isList(first) && typeof second === 'number') {
      const relaxed = first.filter(isReference).map(({ variable }) => variables[variable]);
      relaxation = { variables: relaxed, percentKept: second };
    }
  }
  return { restarts, relaxation, warmStart };
}

/** Whether the search differs from what its branching alone would give. */
export function isSteered({ restarts, relaxation, warmStart = [] }: Steering): boolean {
  return Boolean(restarts ?? relaxation) || warmStart.length > 0;
}

function flattened(expression: Expression | undefined): Annotation[] {
  if (isList(expression)) return expression.flatMap(flattened);
  if (!isAnnotation(expression)) return [];
  const isGroup = expression.name === 'seq_search' || expression.name === 'warm_start_array';
  return isGroup ? flattened(expression.args[0]) : [expression];
}

function atLeastOne(expression: Expression | undefined): number {
  return typeof expression === 'number' && expression > 1 ? expression : 1;
}
