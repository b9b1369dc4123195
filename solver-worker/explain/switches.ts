import type { GlobalDefinition } from '../constraints/definition.ts';
import {
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
  type Scalar,
} from '../flatzinc/model.ts';
import type { Settings } from '../run.ts';

/** One B, as `reify_switch` reported it. */
export interface Switch {
  readonly guarded: number;
  readonly values: readonly string[];
  readonly b: Scalar;
}

export interface Posting {
  readonly settings: Settings;
  readonly extraGlobals: readonly GlobalDefinition[];
}

/** The Bs that guard something, in the order of the source. */
export function readSwitches({ declarations = [], constraints, variables }: FlatModel): Switch[] {
  const used = new Set(constraints.flatMap(variablesOf));
  for (const { definition } of variables)
    if (isReference(definition)) used.add(definition.variable);
  const switches = new Map<string, Switch>();
  for (const { args } of declarations) {
    const [guarded, b] = [Number(args[0]), args[2] as Scalar];
    const values = isList(args[1]) ? args[1].map(String) : [];
    const isIdle =
      isReference(b) && !used.has(b.variable) && variables[b.variable].definition === undefined;
    if (!isIdle) switches.set([guarded, ...values].join('\n'), { guarded, values, b });
  }
  return [...switches.values()].sort((a, b) => a.guarded - b.guarded);
}

export function variablesOf({ args }: FlatConstraint): number[] {
  return args.flat().flatMap((arg) => (isReference(arg) ? arg.variable : []));
}
