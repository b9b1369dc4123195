import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { FailWhenEntailed } from '../../reification/check-runner.ts';
import { GroundCheck } from '../../reification/ground-check.ts';
import { allDifferentPropagators } from '../all-different/index.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { NoCircuit } from './disentailment.ts';
import { type Graph, isCircuit, tourRefuter } from './graph.ts';
import { NotACircuit } from './negation.ts';
import { Connected, NoShortCycle, OtherNodes } from './propagators.ts';

const SCHEME: Scheme = {
  negation: 'that the successors make no single tour',
  strong: [
    'the successors are fixed and make one tour',
    'some nodes have no way out, or the successors cannot all differ',
  ],
};

/**
 * Following the successors visits every node once and returns. The paper gives no conditions for
 * it, and negates it through a function of the successors: the number of cycles is not 1.
 */
function circuit(engine: Engine, graph: Graph, strength: Strength): Global {
  const scope = graph.successors;
  const definition = { scope, holds: (valueOf: (x: Var) => number) => isCircuit(graph, valueOf) };
  // Waiting is complete here: a successor with two values has one that breaks the circuit.
  const entailment = (): GroundCheck => new GroundCheck(engine, definition, true);
  return {
    ...definition,
    post: () => [
      new OtherNodes(engine, graph),
      ...allDifferentPropagators(engine, scope, 'domain', tourRefuter(graph, false)),
      new NoShortCycle(engine, graph),
      new Connected(engine, graph),
    ],
    negate: () =>
      strength === 'paper'
        ? {
            formula: 'cycles($0) != 1',
            propagators: [new FailWhenEntailed(engine, scope, entailment())],
          }
        : { formula: 'not circuit($0)', propagators: [new NotACircuit(engine, graph)] },
    entailment,
    disentailment: () =>
      strength === 'paper'
        ? new GroundCheck(engine, definition, false)
        : new NoCircuit(engine, graph),
    picture: () => ({ kind: 'circuit', ...graph }),
  };
}

export const circuitDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_circuit_from',
    name: 'circuit',
    parameters: { xs: 'var int[]', first: 'int' },
    arity: 1,
    help: {
      meaning: 'Going from each `i` to `xs[i]` makes one tour of all the indices.',
      scheme: SCHEME,
    },
    audit: { draws: { xs: [1, 4], first: () => 1 } },
    create: (engine, call, strength) =>
      circuit(engine, { successors: call.variables(0), first: call.int(1) }, strength),
  },
];
