import { BUILTINS } from '../constraints/builtins/index.ts';
import type { Global, GlobalDefinition } from '../constraints/definition.ts';
import { GLOBALS } from '../constraints/registry.ts';
import { ModelError } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { type Mode, type Reification, reify } from '../reification/reification.ts';
import type { Settings } from '../run.ts';
import { ExpressionCall, type Invocation } from './call.ts';

export interface PostedGlobal {
  /** An index into the model's constraints. */
  readonly constraint: number;
  readonly definition: GlobalDefinition;
  readonly global: Global;
  /** The constant 1 when the mode is `posted`. */
  readonly b: Var;
  readonly mode: Mode;
  readonly reification: Reification;
}

export interface PostingContext {
  /** By flat variable; when absent, references are to engine variables. */
  readonly variables?: readonly Var[];
  /** They take precedence over the registry's. */
  readonly extraGlobals?: readonly GlobalDefinition[];
}

/** Posts a builtin or a global as constraint number `engine.currentConstraint`. */
export function postConstraint(
  engine: Engine,
  invocation: Invocation,
  settings: Settings,
  { variables, extraGlobals = [] }: PostingContext = {},
): PostedGlobal | null {
  const { name, span } = invocation;
  const call = new ExpressionCall(engine, invocation, variables ?? null);
  const builtin = BUILTINS.get(name);
  if (builtin !== undefined && extraGlobals.every(({ predicate }) => predicate !== name)) {
    builtin(engine, call);
    return null;
  }

  const mode = name.endsWith('_reif') ? 'full' : name.endsWith('_imp') ? 'half' : 'posted';
  const predicate = mode === 'posted' ? name : name.slice(0, name.lastIndexOf('_'));
  const matches = (candidate: GlobalDefinition): boolean => candidate.predicate === predicate;
  const definition = extraGlobals.find(matches) ?? GLOBALS.find(matches);
  if (definition === undefined) throw new ModelError(`The constraint ${name} is unknown.`, span);

  // A FlatZinc file may hold a native global whatever the settings are.
  const strategy = settings.strategy === 'decomposition' ? 'strong' : settings.strategy;
  const b = mode === 'posted' ? engine.constant(1) : call.boolean(call.arity - 1);
  const global = definition.create(engine, call, strategy === 'strong' ? 'strong' : 'paper');
  const reification = reify(engine, global, b, { mode, strategy, watches: settings.watches });
  return { constraint: engine.currentConstraint, definition, global, b, mode, reification };
}
