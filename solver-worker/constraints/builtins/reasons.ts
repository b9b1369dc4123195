import type { Var } from '../../engine/domains.ts';
import type { Store } from '../../engine/store.ts';
import type { Evidence, Premise } from '../../engine/legacy.ts';
import type { Explanation } from '../../engine/reason.ts';

/** The reason of most builtins: its premises, with each one's min and max in `values`. */
export function given(engine: Store, premises: readonly Premise[]): Evidence {
  const stated = premises.filter(({ variable }) => !engine.isConstant(variable));
  return {
    kind: 'given',
    variables: stated.map(({ variable }) => variable),
    values: stated.flatMap(({ variable }) => [engine.min(variable), engine.max(variable)]),
    premises: stated,
  };
}

/** `x` cannot be `value`. */
export function lacks(x: Var, value: number): Evidence & Explanation<'lacks'> {
  return { kind: 'lacks', variable: x, value, variables: [x], values: [value] };
}
