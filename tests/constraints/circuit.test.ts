import fc from 'fast-check';
import { expect, it } from 'vitest';
import { circuitDefinitions } from '../../solver-worker/constraints/circuit/index.ts';
import { term, testGlobal } from '../harness/index.ts';
import { solveWithReify } from '../support/models.ts';

function isTour([successors, first]) {
  const seen = new Set();
  let node = first;
  while (successors[node - first] !== undefined && !seen.has(node)) {
    seen.add(node);
    if (successors[node - first] === node) return false;
    node = successors[node - first];
  }
  return node === first && seen.size === successors.length;
}

/** Those that are not their own successors are one orbit. */
function isSubtour([successors, first]) {
  const moved = successors.flatMap((next, i) => (next === first + i ? [] : first + i));
  const orbit = [];
  for (let node = moved[0]; orbit.length < moved.length;)
    orbit.push((node = successors[node - first]));
  return moved.every((node) => orbit.includes(node));
}

const graphs = fc
  .tuple(fc.constantFrom(0, 1, 2, 3, 3, 4, 4, 4, 5, 5, 6), fc.constantFrom(1, 0, -2), fc.nat(3))
  .chain(([count, first, kind]) => {
    const beyond = kind === 0 ? 1 : 0;
    const anywhere = term({ min: first - beyond, max: first + Math.max(count - 1, 0) + beyond });
    // Random graphs seldom have a circuit, so half of them get one planted.
    const withRing = (x, i) => ({
      values: [...new Set([...(x.values ?? []), first + ((i + 1) % count)])].sort((a, b) => a - b),
    });
    return fc
      .array(anywhere, { minLength: count, maxLength: count })
      .map((successors) => [kind >= 2 ? successors.map(withRing) : successors, first]);
  });

testGlobal({
  name: 'circuit',
  definition: circuitDefinitions[0],
  instances: graphs,
  holds: isTour,
  claims: {
    paper: { entailment: 'complete' },
    strong: { negation: 'domain', entailment: 'complete' },
  },
});

/** A tour of some of the nodes is planted, among a few arcs, so that the graph often falls apart. */
const sparseGraphs = fc.constantFrom(4, 5, 6, 6, 7).chain((count) => {
  const nodes = Array.from({ length: count }, (_, i) => i + 1);
  const arcs = fc.array(fc.subarray(nodes, { minLength: 1, maxLength: 2 }), {
    minLength: count,
    maxLength: count,
  });
  return fc.tuple(fc.shuffledSubarray(nodes), arcs).map(([tour, others]) => [
    nodes.map((node, i) => {
      const next = tour.includes(node) ? tour[(tour.indexOf(node) + 1) % tour.length] : node;
      return { values: nodes.filter((to) => to === next || others[i].includes(to)) };
    }),
    1,
  ]);
});

const SKIPPING = { negation: 'domain', entailment: 'complete' } as const;

testGlobal({
  name: 'subcircuit',
  definition: circuitDefinitions[1],
  instances: fc.oneof(graphs, sparseGraphs),
  holds: isSubtour,
  claims: { paper: SKIPPING, strong: SKIPPING },
});

it.each([
  [
    'a node that cannot be skipped is out of reach',
    '[{2, 3}, {1, 2, 3}, {1, 2, 3}, {1, 5, 6}, 4..6, 4..6]',
  ],
  ['no way leads back', '[{2, 3}, {2, 3, 4}, {2, 3, 4}, 2..5, 4..6, 4..6]'],
  ['the successors cannot all differ', '[{2, 3}, 1..6, 1..6, {2, 3}, {2, 3}, 1..6]'],
])('subcircuit is disentailed without search when %s', async (_, roads) => {
  const { solutions, failures } = await solveWithReify(
    `include "subcircuit.mzn"; array[1..6] of var 1..6: next; var bool: b;
     constraint forall(i in 1..6)(next[i] in ${roads}[i]) /\\ (b <-> subcircuit(next));
     solve :: bool_search([b], input_order, indomain_max) satisfy;`,
    { all: false },
  );
  expect([solutions[0].b, failures]).toEqual([false, 0]);
});
