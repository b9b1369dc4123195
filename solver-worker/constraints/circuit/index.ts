import type { Engine } from '../../engine/engine.ts';
import type { Propagator } from '../../engine/propagator.ts';
import { FailWhenEntailed } from '../../reification/check-runner.ts';
import { GroundCheck } from '../../reification/ground-check.ts';
import { allDifferentPropagators } from '../all-different/index.ts';
import type { Call } from '../call.ts';
import type { Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { type Completion, missingFromPermutation, NeverCompleted } from '../never-completed.ts';
import { StrongConnectivity } from './connectivity.ts';
import { NoCircuit } from './disentailment.ts';
import { type Graph, isTour, tourRefuter } from './graph.ts';
import { Connected, NoShortCycle, OtherNodes, SkipCutOff } from './propagators.ts';
import { RequiredConnectivity } from './required-connectivity.ts';

const SCHEME: Scheme = {
  negation: 'that the successors make no single tour',
  strong: [
    'the successors are fixed and make one tour',
    'some nodes have no way out, or the successors cannot all differ',
  ],
};

const SKIPPING_SCHEME: Scheme = {
  negation: 'that the nodes which are not skipped make no single tour',
  strong: [
    'the successors are fixed and make at most one tour',
    'no tour can join the nodes that must be visited, or the successors cannot all differ',
  ],
};

function graphOf(call: Call, maySkip: boolean): Graph {
  return { successors: call.variables(0), first: call.int(1), maySkip };
}

/** Two tours never differ in one arc alone, so to wait until all is fixed is complete entailment. */
function completionOf(engine: Engine, graph: Graph): Completion {
  const { successors, first, maySkip } = graph;
  return {
    scope: successors,
    holds: (valueOf) => isTour(graph, valueOf),
    completing: () => missingFromPermutation(engine, successors, first),
    explain: (arcs) => ({ kind: maySkip ? 'closes-subcircuit' : 'closes-circuit', arcs }),
  };
}

function tourPropagators(engine: Engine, graph: Graph): Propagator[] {
  return [
    new OtherNodes(engine, graph),
    ...allDifferentPropagators(engine, graph.successors, 'domain', tourRefuter(graph)),
    new NoShortCycle(engine, graph),
    graph.maySkip ? new SkipCutOff(engine, graph) : new Connected(engine, graph),
  ];
}

/**
 * Following the successors visits every node once and returns. The paper gives no conditions for
 * it, and negates it through a function of the successors: the number of cycles is not 1.
 */
function circuit(engine: Engine, graph: Graph, strength: Strength): Global {
  const completion = completionOf(engine, graph);
  const { scope, holds } = completion;
  const entailment = (): GroundCheck => new GroundCheck(engine, completion, true);
  return {
    scope,
    holds,
    post: () => tourPropagators(engine, graph),
    negate: () =>
      strength === 'paper'
        ? {
            formula: 'cycles($0) != 1',
            propagators: [new FailWhenEntailed(engine, scope, entailment())],
          }
        : { formula: 'not circuit($0)', propagators: [new NeverCompleted(engine, completion)] },
    entailment,
    disentailment: () =>
      strength === 'paper'
        ? new GroundCheck(engine, completion, false)
        : new NoCircuit(engine, graph, new StrongConnectivity(engine, graph)),
    picture: () => ({ kind: 'circuit', ...graph }),
  };
}

/** The nodes that are not their own successors make one circuit, if there are any. */
function subcircuit(engine: Engine, graph: Graph): Global {
  const completion = completionOf(engine, graph);
  return {
    scope: completion.scope,
    holds: completion.holds,
    post: () => tourPropagators(engine, graph),
    negate: () => ({
      formula: 'not subcircuit($0)',
      propagators: [new NeverCompleted(engine, completion)],
    }),
    entailment: () => new GroundCheck(engine, completion, true),
    disentailment: () => new NoCircuit(engine, graph, new RequiredConnectivity(engine, graph)),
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
    create: (engine, call, strength) => circuit(engine, graphOf(call, false), strength),
  },
  {
    predicate: 'reify_subcircuit',
    name: 'subcircuit',
    parameters: { xs: 'var int[]', first: 'int' },
    arity: 1,
    help: {
      meaning:
        'Going from each `i` to `xs[i]` makes one tour, which skips every `i` with `xs[i] = i`.',
      scheme: SKIPPING_SCHEME,
    },
    audit: { draws: { xs: [1, 4], first: () => 1 } },
    create: (engine, call) => subcircuit(engine, graphOf(call, true)),
  },
];
