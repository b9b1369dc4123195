import { expect, it } from 'vitest';
import { traceLines } from '../../solver-worker/session/trace-lines.ts';
import { DEPTH } from '../harness/index.ts';
import { specOf } from '../session/runs.ts';

// Reasons as a reader of the trace meets them: whole searches of MiniZinc models, judged by
// enumeration alone. `HARNESS_DEPTH=2` tries every form on both engines, and more searches.

const distinct = (xs) => new Set(xs).size;
const occurrences = (xs, value) => xs.filter((x) => x === value).length;
const pairs = (n) => [...Array(n).keys()].flatMap((j) => [...Array(j).keys()].map((i) => [i, j]));
const apart = (s, d, t, e) => s + d <= t || t + e <= s;
const loadOf = (bin, xs, weights) =>
  weights.reduce((sum, w, i) => sum + (xs[i] === bin ? w : 0), 0);
function isOneTour(next, visited) {
  const tour = [];
  for (let node = visited[0]; tour.length < visited.length;) tour.push((node = next[node - 1]));
  return visited.every((node) => tour.includes(node));
}
const ROWS = [
  '1123',
  '1231',
  '1334',
  '2114',
  '2243',
  '2422',
  '3131',
  '3312',
  '3444',
  '4123',
  '4241',
  '4413',
];
const TABLE = `[| ${ROWS.map((row) => [...row].join(', ')).join(' | ')} |]`;

/** By name: the number of variables, their least and greatest value, the constraint, its meaning. */
const CONSTRAINTS = {
  'linear <=': [
    4,
    0,
    4,
    '2 * a + 3 * b - c + d <= 7',
    ([a, b, c, d]) => 2 * a + 3 * b - c + d <= 7,
  ],
  'linear =': [4, 0, 4, '2 * a + 3 * b - c + d = 9', ([a, b, c, d]) => 2 * a + 3 * b - c + d === 9],
  sum: [4, 0, 4, 'a + b + c + d = 9', ([a, b, c, d]) => a + b + c + d === 9],
  'linear !=': [4, 0, 4, 'a + 2 * b - c + d != 5', ([a, b, c, d]) => a + 2 * b - c + d !== 5],
  '<': [3, 0, 5, 'a < c', ([a, , c]) => a < c],
  '=': [3, 0, 5, 'a = c + 1', ([a, , c]) => a === c + 1],
  '!=': [3, 0, 5, 'a != c', ([a, , c]) => a !== c],
  clause: [
    5,
    false,
    true,
    'a \\/ not b \\/ c \\/ not e',
    ([a, b, c, , e]) => a + c > 0 || b + e < 2,
  ],
  times: [3, -4, 6, 'a * b = c', ([a, b, c]) => a * b === c],
  div: [3, -4, 6, 'a div b = c', ([a, b, c]) => b !== 0 && Math.trunc(a / b) === c],
  mod: [3, -4, 6, 'a mod b = c', ([a, b, c]) => a % b === c],
  abs: [3, -4, 5, 'abs(a) = c', ([a, , c]) => Math.abs(a) === c],
  min: [4, 0, 4, 'min([a, b, c]) = d', ([a, b, c, d]) => Math.min(a, b, c) === d],
  max: [3, 0, 6, 'max(a, b) = c', ([a, b, c]) => Math.max(a, b) === c],
  element: [3, 1, 6, '[3, 1, 6, 1, 5, 3][a] = c', ([a, , c]) => [3, 1, 6, 1, 5, 3][a - 1] === c],
  'variable element': [5, 1, 3, '[b, c, d][a] = e', (x) => x[x[0]] === x[4]],
  table: [4, 1, 4, `table(x, ${TABLE})`, (x) => ROWS.includes(x.join(''))],
  regular: [
    5,
    1,
    3,
    'regular(x, 3, 3, [| 1, 2, 0 | 0, 2, 3 | 1, 0, 3 |], 1, {1, 3})',
    (x) => /^(1|2+3+1)*(2+3+)?$/.test(x.join('')),
  ],
  count: [5, 0, 3, 'count([a, b, c, d], 2, e)', (x) => occurrences(x.slice(0, 4), 2) === x[4]],
  all_different: [5, 1, 5, 'all_different(x)', (x) => distinct(x) === 5],
  cumulative: [
    4,
    0,
    4,
    'cumulative(x, [2, 3, 2, 1], [2, 1, 2, 1], 3)',
    (x) =>
      x.every(
        (time) =>
          x.reduce(
            (load, s, i) => load + (s <= time && time < s + [2, 3, 2, 1][i] ? [2, 1, 2, 1][i] : 0),
            0,
          ) <= 3,
      ),
  ],
  disjunctive: [
    4,
    0,
    6,
    'disjunctive(x, [2, 1, 2, 2])',
    (x) => pairs(4).every(([i, j]) => apart(x[i], [2, 1, 2, 2][i], x[j], [2, 1, 2, 2][j])),
  ],
  diffn: [
    6,
    0,
    2,
    'diffn([a, b, c], [d, e, f], [2, 1, 2], [1, 2, 2])',
    (x) =>
      pairs(3).every(
        ([i, j]) =>
          apart(x[i], [2, 1, 2][i], x[j], [2, 1, 2][j]) ||
          apart(x[3 + i], [1, 2, 2][i], x[3 + j], [1, 2, 2][j]),
      ),
  ],
  global_cardinality: [
    6,
    0,
    2,
    'global_cardinality([a, b, c, d], [1, 2], [e, f])',
    (x) => [1, 2].every((value) => occurrences(x.slice(0, 4), value) === x[3 + value]),
  ],
  increasing: [4, 1, 5, 'increasing(x)', (x) => pairs(4).every(([i, j]) => x[i] <= x[j])],
  circuit: [5, 1, 5, 'circuit(x)', (x) => isOneTour(x, [1, 2, 3, 4, 5])],
  subcircuit: [
    5,
    1,
    5,
    'subcircuit(x)',
    (x) =>
      isOneTour(
        x,
        [1, 2, 3, 4, 5].filter((node) => x[node - 1] !== node),
      ),
  ],
  inverse: [
    6,
    1,
    3,
    'inverse([a, b, c], [d, e, f])',
    (x) => [1, 2, 3].every((i) => x[2 + x[i - 1]] === i),
  ],
  lex_less: [
    6,
    0,
    2,
    'lex_less([a, b, c], [d, e, f])',
    (x) => x.slice(0, 3).join('') < x.slice(3).join(''),
  ],
  bin_packing: [
    5,
    1,
    3,
    'bin_packing(7, x, [5, 4, 3, 3, 2])',
    (x) => x.every((bin) => loadOf(bin, x, [5, 4, 3, 3, 2]) <= 7),
  ],
  bin_packing_load: [
    5,
    1,
    4,
    'bin_packing_load([d, e], [a, b, c], [3, 2, 1])',
    (x) => x[3] + x[4] === 6 && [1, 2].every((bin) => loadOf(bin, x, [3, 2, 1]) === x[2 + bin]),
  ],
  nvalue: [5, 1, 4, 'nvalue(e, [a, b, c, d])', (x) => distinct(x.slice(0, 4)) === x[4]],
};

/** They replace the model's choices, so that a search meets both posted sides and both verdicts. */
const SEARCHES = [
  'input_order,indomain_median',
  'anti_first_fail,indomain_split',
  'first_fail,indomain_max',
  'anti_first_fail,outdomain_median',
];
/** They narrow several variables at once, so that the constraint meets holes, and fails. */
const DISTURBANCES = [
  'x[1] + x[2] != x[n] + 1 /\\ x[2] != x[3] + 1',
  '(x[1] + x[n] > 2 -> x[2] = x[3]) /\\ (x[n] = 1 -> x[1] != 2 /\\ x[2] != 1)',
];

function modelOf([count, min, max, text], isReified, disturbance) {
  const names = [...'abcdef'].slice(0, count);
  const global = /^(?!abs|min|max)\w+(?=\()/.exec(text);
  const library = global ? `include "${global[0]}.mzn";` : '';
  const source = `constraint ${isReified ? `B <-> (${text})` : text};
    ${library} int: n = ${count}; var bool: B;
    ${names.map((name) => `var ${min === false ? 'bool' : `${min}..${max}`}: ${name};`).join(' ')}
    array[1..n] of var int: x = [${names}];
    constraint ${disturbance};
    solve :: int_search([x[n], B] ++ x, input_order, indomain_min) satisfy;`;
  return { source, names: [...names, 'B'] };
}

const RELATIONS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};
const valuesIn = (ranges) =>
  ranges.flatMap(([min, max]) => Array.from({ length: max - min + 1 }, (_, i) => min + i));
const meets = ({ relation, value }, candidate) => RELATIONS[relation](candidate, value);

/** Checks the reasons given for the model's first line, and tallies their atoms other than B. */
function judge([header, ...steps], names, holds, isReified, tally) {
  const declared = Object.fromEntries(
    header.variables.map(({ name, domain }) => [name, valuesIn(domain)]),
  );
  const ours = (constraint) =>
    header.constraints[constraint]?.line === 1 &&
    header.constraints[constraint].file === 'model.mzn';
  const tuples = names
    .reduce(
      (starts, name) =>
        starts.flatMap((start) => (declared[name] ?? [0, 1]).map((value) => [...start, value])),
      [[]],
    )
    .map((tuple) => ({ tuple, truth: holds(tuple.slice(0, -1)) }));
  const solutions = tuples.filter(
    ({ tuple, truth }) => truth === (!isReified || tuple.at(-1) === 1),
  );
  const levels = [{ ...declared }];
  const judged = new Map();

  for (const step of steps) {
    if (step.type === 'decision') levels[step.depth] = { ...levels[step.depth - 1] };
    if (step.type === 'decision' || step.type === 'backtrack') levels.length = step.depth + 1;
    const domains = levels.at(-1);
    const evidence = step.type === 'verdict' ? step.witness : step.cause?.reason;
    const removed = step.type === 'prune' ? valuesIn(step.removed) : [];
    const atoms = evidence?.atoms ?? [];
    const untrue = atoms.filter(
      (atom) => !domains[atom.variable].every((value) => meets(atom, value)),
    );
    if (untrue.length > 0) expect(untrue, JSON.stringify(step)).toEqual([]);
    if (step.type === 'prune')
      domains[step.variable] = domains[step.variable].filter((value) => !removed.includes(value));
    if (evidence === undefined || !ours(step.constraint ?? step.cause.constraint)) continue;
    // The compiler's own variables mean nothing to the enumeration.
    const named = [...atoms.map(({ variable }) => variable), step.variable ?? step.emptied ?? 'B'];
    if (!named.every((name) => names.includes(name))) {
      tally.unjudged++;
      continue;
    }

    const text = JSON.stringify({ ...step, step: 0 });
    const blaming = atoms.filter(
      (atom) => !declared[atom.variable].every((value) => meets(atom, value)),
    );
    if (!judged.has(text)) {
      const against =
        step.type === 'verdict'
          ? tuples.filter(({ truth }) => truth !== (step.verdict === 'entailed'))
          : solutions.filter(
              ({ tuple }) =>
                step.type === 'fail' || removed.includes(tuple[names.indexOf(step.variable)]),
            );
      const needed = new Set();
      for (const { tuple } of against) {
        const broken = blaming.filter((atom) => !meets(atom, tuple[names.indexOf(atom.variable)]));
        if (broken.length === 0) expect.fail(`${tuple} goes against ${text}`);
        if (broken.length === 1) needed.add(broken[0]);
      }
      judged.set(
        text,
        blaming.filter((atom) => atom.variable !== 'B' && !needed.has(atom)),
      );
    }
    const droppable = judged.get(text);
    tally.atoms += blaming.filter(({ variable }) => variable !== 'B').length;
    tally.droppable += droppable.length;
    if (step.type === 'fail') tally.failures++;
    if (droppable.length === 0) continue;
    const show = (list) =>
      list.map((atom) => `${atom.variable} ${atom.relation} ${atom.value}`).join(', ');
    const kind = `${step.type} ${step.cause?.role ?? step.verdict} ${evidence.kind}`;
    tally.loose[kind] ??= {
      count: 0,
      example: `${step.variable ?? step.emptied} ${removed}: ${show(blaming)}; no need of ${show(droppable)}`,
    };
    tally.loose[kind].count += droppable.length;
  }
}

/** Under B, the compiler makes these into other constraints, on variables of its own. */
const FUNCTIONS = ['times', 'div', 'mod', 'abs', 'min', 'max', 'element', 'variable element'];

it.each(Object.keys(CONSTRAINTS))(
  'the traced reasons of %s hold, imply their events, and are tight',
  async (name) => {
    const constraint = CONSTRAINTS[name];
    const forms = FUNCTIONS.includes(name) ? [false] : [true, false];
    for (const isReified of forms.slice(0, DEPTH)) {
      const tally = { atoms: 0, droppable: 0, failures: 0, unjudged: 0, loose: {} };
      for (const engine of DEPTH > 1 ? ['faithful', 'fast'] : [isReified ? 'faithful' : 'fast']) {
        const { source, names } = modelOf(
          constraint,
          isReified,
          DISTURBANCES[engine === 'fast' ? 1 : 0],
        );
        const spec = await specOf(source, { engine });
        expect(spec.program.flatZinc).toContain('input_order,indomain_min');
        for (const search of SEARCHES.slice(0, 2 * DEPTH)) {
          const flatZinc = spec.program.flatZinc.replace('input_order,indomain_min', search);
          const text = [
            ...traceLines({ ...spec, program: { ...spec.program, flatZinc } }, Infinity),
          ].join('');
          const lines = text
            .trimEnd()
            .split('\n')
            .map((line) => JSON.parse(line));
          judge(lines, names, constraint[4], isReified, tally);
        }
      }
      const report = `${name}${isReified ? ' under B' : ''}: ${JSON.stringify(tally)}`;
      if (process.env.HARNESS_REASONS) console.log(report);
      expect(tally.atoms, report).toBeGreaterThan(0);
      expect.soft(tally.droppable, report).toBeLessThanOrEqual(tally.atoms / 20);
    }
  },
  120_000,
);
