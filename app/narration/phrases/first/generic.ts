import type { Evidence, Families, Var } from '../../../../solver-worker/api.ts';
import { listOf, type Phrases, type Wording } from '../../wording.ts';

function withoutConstants(variables: readonly Var[], say: Wording): Var[] {
  return variables.filter((x) => say.model.variables[x].origin !== 'constant');
}

function assignment(
  { scope, taken }: Evidence<'ground-true' | 'ground-false'>,
  say: Wording,
): string {
  const parts = scope.flatMap((variable, i) =>
    say.model.variables[variable].origin === 'constant'
      ? []
      : [say.restriction({ variable, relation: '=', value: taken[i] })],
  );
  return parts.length > 0 ? listOf(parts) : 'its constants';
}

function codeSays(line: number): string {
  return `your code says so${line > 0 ? ` in line ${line}` : ''}`;
}

export const phrases: Phrases<keyof Families['reification']> = {
  unfixed: ({ open }, say) => `${say.name(open)} is not fixed`,
  'ground-true': (evidence, say) => `it holds for ${assignment(evidence, say)}`,
  'ground-false': (evidence, say) => `it is false for ${assignment(evidence, say)}`,
  'no-clash-left': () => 'some pair must break the constraint, and no pair can',
  'must-clash': ({ item, partners }, say) =>
    `the only way left to break the constraint is ${say.name(item)} against ${say.names(partners, 'or')}`,
  'user-read': ({ read, line }, say) => {
    const named = withoutConstants(read, say);
    return `${codeSays(line)}${named.length > 0 ? `, having read ${say.names(named)}` : ''}`;
  },
  'user-reason': ({ atoms, named, line }, say) => {
    const given = atoms.filter(({ variable }) => named.includes(variable));
    const reason = listOf(given.map((atom) => say.restriction(atom)));
    return `${codeSays(line)}${given.length > 0 ? `, given ${reason}` : ''}`;
  },
  'user-witness': ({ watched }, say) => {
    const named = withoutConstants(watched, say);
    return `your code waits for ${named.length > 0 ? `a change in ${say.names(named)}` : 'any change'}`;
  },
};
