import type { Var } from '../../../engine/domains.ts';
import type { Store } from '../../../engine/store.ts';

/** Narrows an index to `1..length`. */
export function keepInArray(engine: Store, index: Var, length: number): boolean {
  engine.tracer?.because({ kind: 'index', variables: [index], values: [1, length], premises: [] });
  return engine.setMin(index, 1) && engine.setMax(index, length);
}
