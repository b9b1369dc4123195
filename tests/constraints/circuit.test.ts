import fc from 'fast-check';
import { circuitDefinitions } from '../../solver-worker/constraints/circuit/index.ts';
import { term, testGlobal } from '../harness/index.ts';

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
