import { describe, expect, test } from 'vitest';
import { breakpointStop } from '../../solver-worker/debugging/stops.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { traceLines } from '../../solver-worker/session/trace-lines.ts';
import { allSteps, flatProgram, move, sessionOf, specOf } from '../session/runs.ts';
import { solveWithJudge } from '../support/models.ts';

const SCALARS = `
var 1..3: x; var 2..4: y; var 1..5: z; var int: w = x; var 1..3: f; var 1..2: free;
var int: k = 7; var bool: t = true; var bool: b; var 0..1: i; var int: j = bool2int(b); var 1..3: v;
var int: s = x + v;
constraint x = y /\\ y = z /\\ f = 2 /\\ i = bool2int(b) /\\ v != 2;`;

const STRUCTURES = `
enum C = {R, G, B}; var 1..2: x; var C: c; var C: d; var C: e = G;
array[0..2] of var 1..2: q; array[1..2, 1..2] of var 1..2: g = [| 1, _ | x, q[0] |];
array[C] of var C: m; tuple(var 1..2, var 1..2): p;
record(var 1..2: a, var bool: h): r = (a: x, h: true);
array[1..2] of record(var 1..2: a): rs = [(a: x), (a: 2)];
constraint q[0] = q[1] /\\ q[2] = x /\\ c = d /\\ m[R] = c /\\ m[G] = B /\\ m[B] = e /\\ p.1 = p.2;`;

const SETS_AND_OPTIONS = `
var set of 1..3: s; var set of 1..3: t; var opt 1..2: o; var opt 1..2: none = <>;
constraint s = t /\\ 2 in s;`;

const ENUM = ['R', 'G', 'B'];
const INDICES = { q: [0, 1, 2], m: ENUM };

const linesOf = (spec) =>
  [...traceLines(spec, Infinity)]
    .join('')
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const valuesIn = (lines) => lines.flatMap(({ values }) => values ?? []);
const entries = ([{ variables }]) => new Map(variables.map((entry) => [entry.name, entry]));
const canonical = (all) =>
  [...new Set(all.map((values) => JSON.stringify(Object.entries(values).sort())))].sort();

/** A value of MiniZinc's JSON output, under the names that a trace gives its parts. */
function partsOf(name, value) {
  if (name === 'o' || name === 'none') {
    return [
      [`occurs(${name})`, Number(value !== null)],
      [`deopt(${name})`, value ?? 0],
    ];
  }
  if (typeof value !== 'object') return [[name, Number(value)]];
  if (value.e) return [[name, ENUM.indexOf(value.e) + 1]];
  if (value.set) {
    const has = (v) => value.set.some((r) => [r].flat()[0] <= v && v <= [r].flat().at(-1));
    return [1, 2, 3].map((v) => [`${v} in ${name}`, Number(has(v))]);
  }
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([field, part]) => partsOf(`${name}.${field}`, part));
  return value.flatMap((part, i) => {
    if (name === 'p') return partsOf(`p.${i + 1}`, part);
    if (!Array.isArray(part)) return partsOf(`${name}[${INDICES[name]?.[i] ?? i + 1}]`, part);
    return part.flatMap((cell, j) => partsOf(`${name}[${i + 1},${j + 1}]`, cell));
  });
}

/** Gecode's solutions, with every one of those names printed. */
async function judged(source, names) {
  const marked = names.reduce(
    (text, name) => text.replace(new RegExp(`: ${name}(?=;| =)`), '$& :: output'),
    source,
  );
  const { solutions } = await solveWithJudge(marked);
  return solutions.map((solution) =>
    Object.fromEntries(names.flatMap((name) => partsOf(name, solution[name]))),
  );
}

describe.each(['faithful', 'fast'])('on the %s engine', (engine) => {
  test.each([
    ['scalars', SCALARS, 'x y z w f free k t b i j v s'],
    ['arrays, enums, tuples and records', STRUCTURES, 'x c d e q g m p r rs'],
    ['sets and options', SETS_AND_OPTIONS, 's t o none'],
  ])('the header and the solutions have all declared %s', async (_, source, names) => {
    const lines = linesOf(await specOf(source, { engine }));
    const expected = await judged(source, names.split(' '));
    expect(expected.length).toBeGreaterThan(10);
    expect(canonical(valuesIn(lines))).toEqual(canonical(expected));

    const { variables, settings } = lines[0];
    expect(settings.engine).toBe(engine);
    expect(entries(lines).size).toBe(variables.length);
    const declared = variables.filter(({ origin }) => origin === 'declared');
    expect(declared.map(({ name }) => name).sort()).toEqual(Object.keys(expected[0]).sort());
    for (const { name, sameAs, domain } of declared) {
      if (sameAs) expect(entries(lines).get(sameAs)).not.toHaveProperty('sameAs');
      for (const { [name]: value, [sameAs ?? name]: other } of expected) {
        expect(value).toBe(other);
        expect(domain.some(([min, max]) => min <= value && value <= max)).toBe(true);
      }
    }
  });

  test('an entry has its own type, and the output item hides nothing', async () => {
    const lines = linesOf(await specOf(`${SCALARS} output ["\\(v)"];`, { engine }));
    const entry = (name) => entries(lines).get(name);
    expect(entry('j')).toMatchObject({ kind: 'int', sameAs: 'b' });
    expect(entry('t')).toEqual({ name: 't', kind: 'bool', origin: 'declared', domain: [[1, 1]] });
    expect(Object.keys(valuesIn(lines)[0])).toHaveLength(13);
    const structures = entries(linesOf(await specOf(STRUCTURES, { engine })));
    expect(structures.get('e')).toMatchObject({ domain: [[2, 2]], valueNames: ENUM });
  });

  test('moves and breakpoints go by either name', async () => {
    const [byX, byZ] = await Promise.all(
      ['x', 'z'].map((name) => sessionOf(SCALARS, { engine }, [move(name, '!=', 2)])),
    );
    expect(byZ.execution.unfitMoves).toEqual([]);
    expect(allSteps(byZ)).toEqual(allSteps(byX));
    const stops = (variable) =>
      allSteps(byX)
        .map(({ step }) => step)
        .filter(breakpointStop(byX.trace, byX.model, { kind: 'variable', variable }));
    expect(stops('x')).not.toEqual([]);
    expect(stops('w')).toEqual(stops('x'));
  });

  test('the variables of a FlatZinc file are declared too, printed or not', () => {
    const program =
      flatProgram(`var 1..2: a; var 1..2: b; var 1..2: c = a; var bool: p; var 0..1: n;
      array [1..2] of var int: q :: output_array([1..2]) = [a, 5];
      constraint int_eq(a, b); constraint bool2int(p, n); constraint int_lt(n, a); constraint int_le(1, n);
      solve satisfy;`);
    const lines = linesOf({ program, settings: { ...DEFAULT_SETTINGS, engine }, moves: [] });
    expect(valuesIn(lines)).toEqual([{ 'q[1]': 2, 'q[2]': 5, a: 2, b: 2, c: 2, p: 1, n: 1 }]);
    expect(entries(lines).get('b').sameAs).toBe(engine === 'fast' ? 'q[1]' : undefined);
  });
});

test('a local variable does not take the place of a declared one of its name', async () => {
  const lines = linesOf(
    await specOf(`var 1..2: x; var int: y = x;
      constraint let { var 3..4: y } in y > x + 2;`),
  );
  expect(lines[0].settings.engine).toBe('faithful');
  expect(entries(lines).size).toBe(lines[0].variables.length);
  expect(valuesIn(lines)).toEqual([{ x: 1, 'y #0': 1 }]);
});
