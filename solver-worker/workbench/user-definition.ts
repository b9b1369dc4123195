import type { Call } from '../constraints/call.ts';
import type { Global, GlobalDefinition } from '../constraints/definition.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import type { CodeListener } from '../engine/observer.ts';
import type { Propagator } from '../engine/propagator.ts';
import { FailWhenEntailed } from '../reification/check-runner.ts';
import { GroundCheck } from '../reification/ground-check.ts';
import type { Check } from '../reification/reifiable.ts';
import { Activation, FAILURE } from './activation.ts';
import { UnmetPrecondition } from './code-fault.ts';
import { predicateOf } from './library.ts';
import { readArguments } from './parameters.ts';
import { signatureOf, type UserCode, type UserConstraint } from './user-code.ts';
import { UserCheck, UserPropagator } from './user-parts.ts';
import { setupTools } from './user-state.ts';
import { UserVariable } from './user-variables.ts';

/** The audit's calls have at most so many assignments. On larger ones a long loop proves nothing. */
export const MOST_ASSIGNMENTS = 1024;
const MOST_UNHEARD_TEXTS = 100;

/** The user's constraints, as the engine takes its own. */
export function definitionsOf(code: UserCode): GlobalDefinition[] {
  return code.constraints.map((constraint) => definitionOf(code, constraint));
}

export function definitionOf(code: UserCode, constraint: UserConstraint): GlobalDefinition {
  return {
    predicate: predicateOf(signatureOf(constraint)),
    name: constraint.name,
    arity: Object.keys(constraint.parameters).length,
    create: (engine, call) => createGlobal(code, constraint, engine, call),
  };
}

function createGlobal(code: UserCode, user: UserConstraint, engine: Engine, call: Call): Global {
  const argumentsWith = readArguments(user.parameters, call);
  const activation = new Activation(engine, code);
  const views = new Map<Var, UserVariable>();
  const args = argumentsWith((x) => {
    const view = views.get(x) ?? new UserVariable(activation, x);
    views.set(x, view);
    return view;
  });
  const scope = (activation.scope = [...views.keys()]);
  activation.nameOf = (x) => nameAmong(args, views.get(x)) ?? 'a variable';
  const isSmall = scope.reduce((count, x) => count * engine.size(x), 1) <= MOST_ASSIGNMENTS;

  // `setup` runs before anybody listens, so it is heard of with the call's first run.
  const unheard = { lines: new Set<number>(), texts: [] as string[] };
  const duringSetup: CodeListener = {
    reached: (line) => unheard.lines.add(line),
    printed: (text) => {
      if (unheard.texts.length < MOST_UNHEARD_TEXTS) unheard.texts.push(text);
      code.print(text);
    },
  };
  const guarded = <T>(name: string, body: () => T): T => {
    const listener = engine.codeListener;
    code.probe.listener = name === 'setup' ? duringSetup : listener;
    if (listener !== null && unheard.lines.size > 0) {
      for (const line of unheard.lines) listener.reached(line);
      for (const text of unheard.texts) listener.printed(text);
      unheard.lines.clear();
    }
    return code.guard(user, name, isSmall ? code.mostTurns : Infinity, body);
  };
  const answer = (name: string, body: () => unknown): boolean =>
    guarded(name, () => {
      const result = body();
      if (typeof result === 'boolean') return result;
      throw new Error(`${name} must return true or false, not ${String(result)}.`);
    });

  if (user.requires !== undefined && !answer('requires', () => user.requires?.(args))) {
    throw new UnmetPrecondition(`This call of ${user.name} is not as its requires() asks.`);
  }

  // Not before a part is built: a copy that is only asked `holds` needs no state.
  let setUp: { readonly state: unknown } | undefined;
  const state = (): unknown =>
    (setUp ??= { state: guarded('setup', () => user.setup?.(args, setupTools(activation))) }).state;

  const holds = (valueOf: (x: Var) => number): boolean =>
    answer('holds', () => user.holds(argumentsWith(valueOf)));
  const minimal = (sought: boolean): Check => new GroundCheck(engine, { scope, holds }, sought);
  const propagator = (name: 'propagate' | 'negate'): Propagator =>
    user[name] === undefined
      ? new FailWhenEntailed(engine, scope, minimal(name === 'negate'))
      : new UserPropagator(activation, scope, state(), (tools) =>
          guarded(name, () => untilFailure(() => user[name]?.(args, tools))),
        );
  const check = (name: 'entailed' | 'disentailed'): Check =>
    user[name] === undefined
      ? minimal(name === 'entailed')
      : new UserCheck(activation, scope, state(), (tools) =>
          answer(name, () => user[name]?.(args, tools)),
        );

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

/** As the code would write it, such as `x[2]`. */
function nameAmong(holder: object, wanted: unknown, path: string = ''): string | undefined {
  for (const [key, part] of Object.entries(holder)) {
    const name = path === '' ? key : `${path}[${key}]`;
    const found =
      part === wanted ? name : Array.isArray(part) ? nameAmong(part, wanted, name) : undefined;
    if (found !== undefined) return found;
  }
  return undefined;
}

function untilFailure(body: () => void): void {
  try {
    body();
  } catch (error) {
    if (error !== FAILURE) throw error;
  }
}
