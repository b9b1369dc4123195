import type { Global, GlobalDefinition } from '../constraints/definition.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { IntegerOverflow } from '../engine/limits.ts';
import type { Propagator } from '../engine/propagator.ts';
import type { Call } from '../constraints/call.ts';
import { FailWhenEntailed } from '../reification/check-runner.ts';
import { GroundCheck } from '../reification/ground-check.ts';
import type { Check } from '../reification/reifiable.ts';
import type { UserCode, UserConstraint } from './user-code.ts';
import { UserCheck, UserPropagator } from './user-parts.ts';
import { Activation, FAILURE, UserVariable } from './user-variables.ts';

type Arguments<V> = Reify.Arguments<Reify.Parameters, V>;

/** The user's constraints, as the engine takes its own. */
export function definitionsOf(code: UserCode): GlobalDefinition[] {
  return code.constraints.map((constraint) => ({
    predicate: constraint.name,
    name: constraint.name,
    create: (engine, call) => createGlobal(code, constraint, engine, call),
  }));
}

function createGlobal(code: UserCode, user: UserConstraint, engine: Engine, call: Call): Global {
  const argumentsWith = readArguments(user.parameters, call);
  const activation = new Activation(engine);
  const views = new Map<Var, UserVariable>();
  const args = argumentsWith((x) => {
    const view = views.get(x) ?? new UserVariable(activation, x);
    views.set(x, view);
    return view;
  });
  const scope = [...views.keys()];

  /** Runs the user's code, and lays whatever it throws at its line. */
  const guarded = (body: () => unknown): unknown => {
    try {
      return body();
    } catch (error) {
      if (error === FAILURE) return undefined;
      throw error instanceof IntegerOverflow ? error : code.blame(error, user);
    }
  };
  const answer = (name: string, body: () => unknown): boolean => {
    const result = guarded(body);
    if (typeof result === 'boolean') return result;
    const message = `${name} must return true or false, not ${String(result)}.`;
    throw code.blame(message, user);
  };

  const holds = (valueOf: (x: Var) => number): boolean =>
    answer('holds', () => user.holds(argumentsWith(valueOf)));
  const minimal = (sought: boolean): Check => new GroundCheck(engine, { scope, holds }, sought);
  const propagator = (name: 'propagate' | 'negate'): Propagator =>
    user[name] === undefined
      ? new FailWhenEntailed(engine, scope, minimal(name === 'negate'))
      : new UserPropagator(activation, scope, (tools) => guarded(() => user[name]?.(args, tools)));
  const check = (name: 'entailed' | 'disentailed'): Check =>
    user[name] === undefined
      ? minimal(name === 'entailed')
      : new UserCheck(activation, scope, (tools) => answer(name, () => user[name]?.(args, tools)));

  const placeholders = Object.keys(user.parameters).map((_, position) => `$${position}`);
  return {
    scope,
    holds,
    post: () => [propagator('propagate')],
    negate: () => ({
      formula: `not ${user.name}(${placeholders.join(', ')})`,
      propagators: [propagator('negate')],
    }),
    entailment: () => check('entailed'),
    disentailment: () => check('disentailed'),
  };
}

/** Reads the call once. The result names its arguments, with each variable turned into a `V`. */
function readArguments(
  parameters: Reify.Parameters,
  call: Call,
): <V>(convert: (x: Var) => V) => Arguments<V> {
  const read = Object.entries(parameters).map(([name, type], position) => {
    if (type === 'int') return { name, constant: call.int(position) };
    if (type === 'int[]') return { name, constant: Object.freeze(call.ints(position)) };
    return { name, variable: type === 'var' ? call.variable(position) : call.variables(position) };
  });
  return (convert) =>
    Object.fromEntries(
      read.map(({ name, constant, variable }) => {
        if (variable === undefined) return [name, constant];
        const isOne = typeof variable === 'number';
        return [name, isOne ? convert(variable) : Object.freeze(variable.map((x) => convert(x)))];
      }),
    );
}
