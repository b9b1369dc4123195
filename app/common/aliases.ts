import type { AliasView, ModelView, Var } from '../../solver-worker/api.ts';
import { Wording } from '../narration/wording.ts';

/**
 * Every variable that has a name. An entry below the number of the model's variables is that `Var`,
 * and the aliases follow, so that each is worded under its own name and type.
 */
export class Listing extends Wording {
  private readonly firstAlias: number;

  constructor(model: ModelView) {
    super({ ...model, variables: [...model.variables, ...model.aliases] });
    this.firstAlias = model.variables.length;
  }

  alias(entry: number): AliasView | undefined {
    return this.model.aliases[entry - this.firstAlias];
  }

  /** The variable whose domain and steps it has; null if the compiler fixed it. */
  source(entry: number): Var | null {
    const alias = this.alias(entry);
    return alias ? alias.sameAs : entry;
  }

  /** The name of the variable that it is one with, if it is the second name. */
  sameAs(entry: number): string | null {
    const x = this.alias(entry)?.sameAs ?? null;
    return x === null ? null : this.name(x);
  }
}

/** As moves and breakpoints find it: by any of its names. */
export function variableNamed({ variables, aliases }: ModelView, wanted: string): Var | null {
  const alias = aliases.find(({ name }) => name === wanted);
  const x = variables.findIndex(({ name }) => name === wanted);
  return alias ? alias.sameAs : x < 0 ? null : x;
}
