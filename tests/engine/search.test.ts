import { describe, expect, it } from 'vitest';
import { ModelError } from '../../solver-worker/diagnostic.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import { VALUE_CHOICES } from '../../solver-worker/engine/search/value-choice.ts';
import { limitWarning } from '../../solver-worker/flatzinc/limit-warning.ts';
import { parseFlatZinc } from '../../solver-worker/flatzinc/parse.ts';
import { locateError, postModel } from '../../solver-worker/flatzinc/post.ts';
import { DEFAULT_SETTINGS, ENGINE_OPTIONS } from '../../solver-worker/run.ts';
import { Tracer } from '../../solver-worker/trace/tracer.ts';

/** Each solution is the values of the output variables, joined by spaces. */
function solve(text, { limit = Infinity, budget = 1000, traced = false } = {}) {
  const flat = parseFlatZinc(text);
  const events = [];
  const engine = new Engine(ENGINE_OPTIONS[traced ? 'faithful' : 'fast']);
  const solutions = [];
  try {
    const posted = postModel(flat, engine, DEFAULT_SETTINGS);
    if (traced) new Tracer(engine, (event) => events.push(event));
    const search = new Search(engine, posted);
    const valueOf = ({ elements: [{ variable }] }) => engine.min(posted.variables[variable]);
    for (
      let work = 0;
      search.outcome === null && solutions.length < limit && work < 2e6;
      work += budget
    ) {
      if (search.advance(budget) === 'solution')
        solutions.push(flat.outputs.map(valueOf).join(' '));
    }
    const warning = limitWarning(flat, posted, engine, search);
    return { solutions, outcome: search.outcome, search, engine, events, warning };
  } catch (error) {
    throw locateError(error, flat);
  }
}

const shown = (domain, ...names) =>
  names.map((x) => `var ${domain}: ${x} :: output_var;\n`).join('');
const PAIR = `${shown('{1,2,4,7}', 'x')}${shown('0..4', 'y')}constraint int_lt(x, y);\n`;

describe('search', () => {
  it.each(VALUE_CHOICES)('finds each solution once with %s', (choice) => {
    const { solutions } = solve(
      `${PAIR}solve :: int_search([y, x], random_order, ${choice}) satisfy;`,
    );
    expect(solutions.sort()).toEqual(['1 2', '1 3', '1 4', '2 3', '2 4']);
  });

  it.each([
    ['indomain_min', '1 2 3 8 20'],
    ['indomain_max', '20 8 3 2 1'],
    ['indomain_middle', '8 3 2 1 20'],
    ['indomain_median', '3 2 8 1 20'],
    ['indomain_reverse_split', '20 8 3 2 1'],
    ['outdomain_min', '20 8 3 2 1'],
  ])('tries values in the order of %s', (choice, order) => {
    const text = `${shown('{1,2,3,8,20}', 'x')}solve :: int_search([x], input_order, ${choice}) satisfy;`;
    expect(solve(text).solutions.join(' ')).toBe(order);
  });

  it.each([
    ['input_order', 0],
    ['first_fail', 1],
    ['anti_first_fail', 2],
    ['smallest', 3],
    ['largest', 4],
    ['max_regret', 5],
    ['occurrence', 6],
    ['most_constrained', 1],
    ['dom_w_deg', 6],
  ])('picks its first variable by %s', (choice, variable) => {
    const domains = ['1..4', '1..2', '1..9', '-5..-3', '50..52', '{1,20,21}', '1..3'];
    const declarations = domains.map((domain, i) => shown(domain, `v${i}`)).join('');
    const { events } = solve(
      `${declarations}constraint int_ne(v6, v0); constraint int_ne(v6, v2);
       solve :: int_search([v0, v1, v2, v3, v4, v5, v6], ${choice}, indomain_min) satisfy;`,
      { traced: true, limit: 1 },
    );
    expect(events.find(({ type }) => type === 'decision').variable).toBe(variable);
  });

  it('follows seq_search, and ignores what it does not know', () => {
    const { solutions } =
      solve(`${shown('bool', 'b')}${PAIR}solve :: restart_luby(9) :: seq_search([
      int_search([y], input_order, indomain_max), magic(1), bool_search([b], impact, indomain_max)
    ]) satisfy;`);
    expect(solutions.slice(0, 3)).toEqual(['1 1 4', '1 2 4', '0 1 4']);
  });

  it('gives the same result in slices of any size, traced or not', () => {
    const whole = solve(`${PAIR}solve satisfy;`);
    const { solutions, events, engine } = solve(`${PAIR}solve satisfy;`, {
      budget: 1,
      traced: true,
    });
    expect(solutions).toEqual(whole.solutions);
    expect(events.filter(({ type }) => type === 'decision')).toHaveLength(whole.search.nodes - 1);
    expect(events.at(-1)).toEqual({ type: 'done', outcome: 'all-solutions' });
    expect(engine.level).toBe(0);
  });

  it('improves until it has proved the optimum', () => {
    const { solutions, outcome } = solve(
      `${PAIR}solve :: int_search([y], input_order, indomain_min) maximize y;`,
    );
    expect([solutions, outcome]).toEqual([['1 2', '1 3', '1 4'], 'optimal']);
  });

  it.each(['', ':: int_search([y, x], input_order, indomain_min)'])(
    'repeats no solution over a hidden variable %s',
    (annotation) => {
      const text = `${shown('1..3', 'x')}var 0..4: y; constraint int_lt(x, y); solve ${annotation} satisfy;`;
      expect(solve(text).solutions.sort()).toEqual(['1', '2', '3']);
    },
  );

  it('stays complete across restarts', () => {
    // Seven pigeons fit six holes only if the first two may share one, which b allows.
    // Its second constraint has the search try b = 0 first.
    const pigeons = Array.from({ length: 7 }, (_, i) => `p${i}`);
    const apart = pigeons.flatMap((p, i) => pigeons.slice(0, i).map((q) => `int_ne(${p}, ${q})`));
    const text = `${shown('0..1', 'b')}${shown('1..6', ...pigeons)}
      constraint int_eq_reif(p0, p1, b); constraint int_le(b, p2); constraint ${apart.slice(1).join('; constraint ')}; solve satisfy;`;
    const [restarted, plain] = [false, true].map((traced) => solve(text, { traced }));
    expect(restarted.search.nodes).not.toBe(plain.search.nodes);
    expect(new Set(restarted.solutions).size).toBe(720);
    expect(restarted.solutions.sort()).toEqual(plain.solutions.sort());
  });

  it('merges aliases, and fails on their empty intersection', () => {
    const model = (domain) =>
      `${shown('1..3', 'x')}var ${domain}: y :: output_var = x; solve satisfy;`;
    expect(solve(model('3..5')).solutions).toEqual(['3 3']);
    expect(solve(model('4..5')).outcome).toBe('unsatisfiable');
  });
});

describe('huge and unbounded domains', () => {
  it.each([
    ['1..1000000000', 'int_lt(x, y); constraint int_lt(y, x)'],
    ['0..2000000000', 'int_lin_eq([1, -1], [x, y], 1); constraint int_max(x, z, y)'],
    ['1..1000000000', 'int_plus(x, z, y); constraint int_le(y, x)'],
    ['int', 'int_lt(x, y); constraint int_lt(y, x)'],
    ['int', 'int_lin_eq([2, 4], [x, y], 1)'],
    ['int', 'int_times(x, x, -1)'],
  ])('refutes at once over %s: %s', (domain, constraints) => {
    const { outcome } = solve(
      `${shown(domain, 'x', 'y', 'z')}constraint ${constraints}; solve satisfy;`,
    );
    expect(outcome).toBe('unsatisfiable');
  });

  it('can be stopped inside an endless fixpoint', () => {
    const engine = new Engine(ENGINE_OPTIONS.faithful);
    const flat = parseFlatZinc(
      `${shown('1..1000000000', 'x', 'y')}constraint int_lt(x, y); constraint int_lt(y, x); solve satisfy;`,
    );
    expect(new Search(engine, postModel(flat, engine, DEFAULT_SETTINGS)).advance(50)).toBe(
      'paused',
    );
    expect(engine.propagations).toBe(50);
  });

  it.each([
    ['maximize', 1],
    ['minimize', -1],
  ])('does not creep towards the optimum: %s', (goal, sign) => {
    const { solutions, outcome } = solve(`${shown('1..500000000', 'x', 'y')}${shown('int', 'z')}
      constraint int_lin_le([1, 1], [x, y], 500000000);
      constraint int_lin_eq([2, 3, ${-sign}], [x, y, z], 0); solve ${goal} z;`);
    expect([solutions.at(-1), outcome]).toEqual([`1 499999999 ${sign * 1499999999}`, 'optimal']);
  });

  it('starts near zero', () => {
    const text = `${shown('int', 'x', 'y')}constraint int_lin_eq([3, 5], [x, y], -1); solve satisfy;`;
    const [x, y] = solve(text, { limit: 1 }).solutions[0].split(' ').map(Number);
    expect(3 * x + 5 * y).toBe(-1);
    expect(Math.abs(x)).toBeLessThan(100);
  });

  it('solves for unbounded factors', () => {
    const { solutions, warning } = solve(
      `${shown('int', 'x', 'y')}constraint int_times(x, y, -3); solve satisfy;`,
    );
    expect([solutions.sort(), warning]).toEqual([['-1 3', '-3 1', '1 -3', '3 -1'], null]);
  });

  it.each([
    'int_times(x, x, y)',
    'int_pow(x, 9, y)',
    'int_lin_eq([4000000000, -1], [x, y], 0)',
    'array_int_element(1, [5000000000], y)',
  ])('reports an overflow at its constraint: %s', (constraint) => {
    const attempt = () =>
      solve(
        `${shown('100000..1000000', 'x')}${shown('int', 'y')}constraint ${constraint};\nsolve satisfy;`,
      );
    expect(attempt).toThrow(ModelError);
    expect(attempt).toThrow(
      expect.objectContaining({ span: expect.objectContaining({ line: 3 }) }),
    );
  });

  it('warns when completeness rests on the limit, and only then', () => {
    const start = `${shown('bool', 'b')}var int: x; constraint int_le(0, x);`;
    const beyond = solve(
      `${start} constraint int_lin_le_reif([-1], [x], -3000000000, b); solve satisfy;`,
    );
    expect(beyond.warning.message).toMatch(/^x can lie outside/);
    expect(solve(`${start} solve minimize x;`)).toMatchObject({
      outcome: 'optimal',
      warning: null,
    });
  });
});
