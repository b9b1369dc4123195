import type { GlobalDefinition } from '../constraints/definition.ts';
import type { Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import { rangesOf } from '../engine/ranges.ts';
import type { Invocation } from '../flatzinc/call.ts';
import { postConstraint } from '../flatzinc/post-constraint.ts';
import { ENGINE_OPTIONS } from '../run.ts';
import type { Instance } from './instance.ts';
import type { Setup, Subject } from './subject.ts';

const SUFFIXES = { full: '_reif', half: '_imp', posted: '' } as const;

/** Declares the instance's variables, which keep their numbers, and B; `post` does the rest. */
function buildWith(
  post: (engine: Engine, instance: Instance, b: Var, setup: Setup) => void,
): Subject['build'] {
  return (instance, setup) => {
    const engine = new Engine(ENGINE_OPTIONS[setup.engine ?? 'faithful']);
    const variables = [...instance.domains, setup.b].map((values) =>
      engine.addVariable(rangesOf(values)),
    );
    engine.currentConstraint = 0;
    post(engine, instance, variables[instance.domains.length], setup);
    engine.currentConstraint = -1;
    return { engine, variables };
  };
}

/** Posts a global, or a builtin by its name, just as a model would. */
export function buildCall(
  callee: GlobalDefinition | string,
  annotations: readonly string[] = [],
): Subject['build'] {
  const predicate = typeof callee === 'string' ? callee : callee.predicate;
  const extraGlobals = typeof callee === 'string' ? [] : [callee];
  return buildWith((engine, { args }, b, { strategy, mode, watches }) => {
    const withB = mode === 'posted' ? args : [...args, { variable: b }];
    const invocation = invocationOf(predicate + SUFFIXES[mode], withB, annotations);
    postConstraint(engine, invocation, { strategy, watches, halfReify: false }, { extraGlobals });
  });
}

export function invocationOf(
  name: string,
  args: Instance['args'],
  annotations: readonly string[] = [],
): Invocation {
  return { name, args, annotations: annotations.map((name) => ({ name, args: [] })) };
}
