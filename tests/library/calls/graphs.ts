import { bools, from, int, ints, none, opts } from '../arguments.ts';
import { at, define, dot, indices, sum, zip } from './call.ts';

/** The chosen nodes and edges. An undirected graph has each edge as two arcs. */
function graphOf(isDirected, tails, heads, ns, es) {
  const edges = zip(tails, heads).filter((_, e) => es[e]);
  const arcs = isDirected ? edges : [...edges, ...edges.map((edge) => edge.toReversed())];
  return { nodes: indices(ns).filter((n) => at(ns, n)), edges, arcs };
}

const isSubgraph = ({ nodes, edges }) => edges.flat().every((n) => nodes.includes(n));

/** Every path from a node that repeats none, as its nodes. */
const pathsFrom = (arcs, path): number[][] => [
  path,
  ...arcs
    .filter(([tail, head]) => tail === path.at(-1) && !path.includes(head))
    .flatMap(([, head]) => pathsFrom(arcs, [...path, head])),
];
const leadsTo = (arcs, s, t) => pathsFrom(arcs, [s]).some((path) => path.at(-1) === t);

const reaches = (g, root) =>
  isSubgraph(g) && g.nodes.includes(root) && g.nodes.every((n) => leadsTo(g.arcs, root, n));
const isTree = (g, root) => reaches(g, root) && g.edges.length === g.nodes.length - 1;
const isPath = (g, s, t) =>
  isTree(g, s) && pathsFrom(g.arcs, [s]).some((p) => p.at(-1) === t && p.length === g.nodes.length);
const fromSomeRoot = (test) => (g) => g.nodes.some((root) => test(g, root));

function isCycle(x, isOutside) {
  const nodes = indices(x).filter((i) => !isOutside(at(x, i), i));
  const arcs = nodes.map((i) => [i, at(x, i)]).filter(([i, j]) => i !== j && nodes.includes(j));
  return (
    arcs.length === nodes.length && nodes.every((s) => nodes.every((t) => leadsTo(arcs, s, t)))
  );
}

/** Two cycles, a loop, and two edges that join the same nodes. */
const TAILS = [1, 2, 3, 3, 2];
const HEADS = [2, 3, 1, 2, 2];
const WEIGHTS = [1, 2, -1, 1, 0];
/** A node may be out of reach, behind a cycle. */
const [FAR_TAILS, FAR_HEADS] = [
  [1, 2, 4, 4, 3],
  [2, 1, 3, 2, 4],
];

/** The arguments with the sizes in front, and without them on nodes that start at 0. */
function bothForms(middle: (first: number) => unknown[], last: unknown[] = [], edges = 5) {
  const ends = (first) => [TAILS, HEADS].map((a) => a.slice(0, edges).map((n) => n + first - 1));
  return [
    [3, edges, ...ends(1), ...middle(1), bools(3), bools(edges), ...last],
    [...ends(0), ...middle(0), from(0, bools(3)), bools(edges), ...last],
  ];
}
const [, UNSIZED] = bothForms(() => []);
const UNROOTED = [
  UNSIZED,
  [[1, 2, 3, 3, 4, 4, 2], [3, 1, 2, 4, 1, 2, 4], [true, true, true, true], bools(7)],
  [FAR_TAILS, FAR_HEADS, bools(4), bools(5)],
  [
    ...[
      [1, 2],
      [2, 3],
    ].map((a) => from(0, a)),
    bools(3),
    from(0, bools(2)),
  ],
];
const ROOTED = [
  ...bothForms((first) => [int(first - 1, first + 1)]),
  [FAR_TAILS, FAR_HEADS, int(3, 5), [true, true, ...bools(2)], bools(5)],
  [1, 0, none('int'), none('int'), int(0, 1), bools(1), none('var bool')],
];
const ENDED = [
  ...bothForms((first) => [int(first - 1, first), int(first, first + 3)], [], 4),
  [FAR_TAILS, FAR_HEADS, int(3, 4), int(1, 2), [true, true, true, true], bools(5)],
];
const BOUNDED = bothForms(
  (first) => [[1, 2, -1], int(first, first + 1), int(first + 1, first + 3)],
  [int(0, 1)],
  3,
);

/** Drops the sizes, and hands `test` the graph and what stands between its ends and its nodes. */
const onGraph =
  (isDirected, test) =>
  (...args) => {
    const [tails, heads, ...rest] = args.slice(args.findIndex(Array.isArray));
    return test(graphOf(isDirected, tails, heads, ...rest.slice(-2)), ...rest.slice(0, -2));
  };

/** The same, with weights after the ends and their total last. Without nodes, all are chosen. */
const weighted =
  (isDirected, test, hasNodes = true) =>
  (...args) => {
    const [tails, heads, weights, ...rest] = args.slice(args.findIndex(Array.isArray));
    const [es, total] = rest.splice(-2);
    const all = hasNodes ? [] : [Object.assign([true, true, true], { first: 1 })];
    const holds = onGraph(isDirected, test)(tails, heads, ...rest, ...all, es);
    return holds && dot(weights, es) === total;
  };

const WEIGHTED = [TAILS, HEADS, WEIGHTS];
const withSizes = (args) => [args, [3, 5, ...args]];

const ARCS = [
  [1, 2],
  [2, 3],
  [1, 3],
];
const isBalanced = (arcs, balance, flow) =>
  indices(balance).every(
    (n) => sum(arcs.map(([s, t], e) => flow[e] * (+(s === n) - +(t === n)))) === at(balance, n),
  );

export const GRAPHS = [
  define(
    'circuit',
    (x) => isCycle(x, (next) => next === null),
    [ints(3, 0, 4)],
    [from(0, ints(4, 0, 3))],
    [ints(1, 0, 1)],
    [opts(3, 0, 3)],
    [from(0, opts(2, 0, 2))],
  ),
  define(
    'subcircuit',
    (x) => isCycle(x, (next, i) => next === i),
    [ints(3, 0, 4)],
    [from(-1, ints(4, -1, 2))],
    [ints(1, 0, 2)],
    [none('var int')],
  ),

  define('subgraph', onGraph(true, isSubgraph), ...bothForms(() => [])),
  define(
    'dag',
    // The posted constraint lets an edge leave a node that is not chosen.
    onGraph(true, ({ nodes, arcs }) =>
      arcs.every(([tail, head]) => nodes.includes(head) && !leadsTo(arcs, head, tail)),
    ),
    ...UNROOTED,
  ),
  ...['', 'd'].flatMap((d) => [
    define(`${d}connected`, onGraph(d, fromSomeRoot(reaches)), ...UNROOTED),
    define(`${d}reachable`, onGraph(d, reaches), ...ROOTED),
    define(`${d}tree`, onGraph(d, isTree), ...ROOTED),
    define(`${d}path`, onGraph(d, isPath), ...ENDED),
    define(`bounded_${d}path`, weighted(d, isPath), ...BOUNDED),
  ]),
  define(
    'steiner',
    weighted(false, fromSomeRoot(isTree)),
    [3, 5, ...WEIGHTED, bools(3), bools(5), int(0, 1)],
    [3, 5, ...WEIGHTED, [true, true, true], bools(5), int(0, 1)],
  ),
  define('dsteiner', weighted(true, isTree), [
    ...[3, 5, ...WEIGHTED],
    ...[int(3, 4), bools(3), bools(5), int(0, 1)],
  ]),
  define(
    'weighted_spanning_tree',
    weighted(false, fromSomeRoot(isTree), false),
    ...withSizes([...WEIGHTED, bools(5), int(0, 3)]),
  ),
  define(
    'd_weighted_spanning_tree',
    weighted(true, isTree, false),
    ...withSizes([...WEIGHTED, int(0, 3), bools(5), int(0, 2)]),
  ),

  define('network_flow', isBalanced, [ARCS, [1, 0, -1], ints(3, -1, 2)]),
  define(
    'network_flow_cost',
    (arcs, balance, weights, flow, cost) =>
      isBalanced(arcs, balance, flow) && dot(weights, flow) === cost,
    [ARCS, [1, 0, -1], [1, 1, 3], ints(3, 0, 2), int(1, 3)],
  ),
].flat();
