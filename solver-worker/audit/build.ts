import type { GlobalDefinition } from '../constraints/definition.ts';
import type { Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import { type Range, rangesOf } from '../engine/ranges.ts';
import type { Call } from '../flatzinc/call.ts';
import { reify } from '../reification/reification.ts';
import { type Instance, resolveArguments, type Term } from './instance.ts';
import type { Setup, Subject } from './subject.ts';

/** Makes a builder out of a way to post one call. */
export function buildWith(
  post: (engine: Engine, call: Call, b: Var, setup: Setup) => void,
  annotations: readonly string[] = [],
): Subject['build'] {
  return (instance, setup, sink) => {
    const engine = new Engine(sink);
    const variables = [...instance.domains, setup.b].map((values) =>
      engine.addVariable(rangesOf(values)),
    );
    engine.currentConstraint = 0;
    post(engine, callOf(engine, instance, annotations), variables[instance.domains.length], setup);
    engine.currentConstraint = -1;
    return { engine, variables };
  };
}

export function buildGlobal(
  definition: GlobalDefinition,
  annotations: readonly string[] = [],
): Subject['build'] {
  return buildWith((engine, call, b, setup) => {
    const strength = setup.strategy === 'strong' ? 'strong' : 'paper';
    reify(engine, definition.create(engine, call, strength), b, setup);
  }, annotations);
}

function callOf(engine: Engine, instance: Instance, annotations: readonly string[]): Call {
  const terms = resolveArguments(instance, (term) => term);
  const variable = (term: Term): Var =>
    typeof term === 'number' ? engine.constant(term) : term.variable;
  const int = (term: Term): number => {
    if (typeof term === 'number') return term;
    throw new TypeError('The instance has a variable where the constraint takes a constant.');
  };
  return {
    int: (position) => int(terms[position] as Term),
    ints: (position) => (terms[position] as Term[]).map(int),
    variable: (position) => variable(terms[position] as Term),
    variables: (position) => (terms[position] as Term[]).map(variable),
    set: (position) => terms[position] as Range[],
    hasAnnotation: (name) => annotations.includes(name),
  };
}
