import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { SolverService } from '../../solver-worker/service.ts';
import { traceLines } from '../../solver-worker/session/trace-lines.ts';
import { TraceEncoder } from '../../solver-worker/session/json-lines.ts';
import { MIXED, move, specOf } from '../session/runs.ts';
import { golomb } from '../share/places.ts';

const parse = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('the page exports what the command line streams', async () => {
  const spec = await specOf(MIXED, {}, [move('x[4]', '!=', 2)]);
  const service = new SolverService();
  service.open(spec);
  let exported = '';
  for (let next = 0; next !== null;) {
    const slice = service.traceLines(next);
    exported += slice.text;
    next = slice.next;
  }
  expect(exported).toBe([...traceLines(spec, Infinity)].join(''));

  const documented = readFileSync(new URL('../../docs/trace-format.md', import.meta.url), 'utf8');
  const types = new Set(
    parse(exported)
      .slice(1)
      .map(({ type }) => type),
  );
  expect(types.size).toBeGreaterThanOrEqual(11);
  for (const type of types) expect(documented).toContain(`| \`${type}\``);
});

test('the lines of a search that learns tell each nogood, its backjump and its prunings', async () => {
  const lines = parse(
    [...traceLines(await specOf(golomb(6), { learning: 'on' }), Infinity)].join(''),
  );
  const documented = readFileSync(new URL('../../docs/trace-format.md', import.meta.url), 'utf8');
  const lessons = lines.filter(({ type }) => type === 'learn');
  expect(lessons.length).toBeGreaterThan(10);
  lessons.forEach(({ step, number, nogood, depth }, i) => {
    expect(number).toBe(i + 1);
    const [{ variable, relation, value }] = nogood;
    const negation = { '=': ['!=', 0], '!=': ['=', 0], '<=': ['>=', 1], '>=': ['<=', -1] }[
      relation
    ];
    expect(lines.slice(step - 1, step + 4)).toMatchObject([
      { type: 'fail' },
      { type: 'learn' },
      { type: 'backtrack', depth },
      {
        type: 'decision',
        variable,
        relation: negation[0],
        value: value + negation[1],
        depth: depth + 1,
        branch: 'second',
        impliedBy: number,
      },
      { type: 'prune', variable, cause: { by: 'nogood', number } },
    ]);
  });
  expect(lines.find(({ type }) => type === 'rewatch').to.variable).toMatch(/mark/);
  for (const type of ['learn', 'rewatch', 'forget']) expect(documented).toContain(`| \`${type}\``);
});

test('a stream ends with the last solution asked for', async () => {
  const lines = parse([...traceLines(await specOf(MIXED), 2)].join(''));
  expect(lines.at(-1)).toMatchObject({ type: 'solution', number: 2 });
});

test('version 1 keeps every field that it was released with', () => {
  const span = { file: 'm.mzn', line: 3 };
  const encoder = new TraceEncoder(
    {
      variables: [
        { name: 'x', kind: 'int', origin: 'declared', domain: [[1, 3]], valueNames: null },
        { name: 'B', kind: 'bool', origin: 'declared', domain: [[0, 1]], valueNames: null },
      ],
      aliases: [],
      constraints: [{ label: 'c(x)', predicate: 'c_reif', span, global: 0 }],
      globals: [{ b: 1, mode: 'full' }],
      goal: 'satisfy',
      objective: null,
    },
    () => 1,
  );
  const reason = {
    atoms: [],
    kind: 'k',
    variables: [0],
    values: [2],
    premises: [{ variable: 0, facet: 'min' }],
  };
  const cause = { by: 'constraint', constraint: 0, role: 'posting', reason };
  const literal = { variable: 0, kind: '=', value: 2 };
  const events = [
    { type: 'prune', variable: 0, removed: [[2, 2]], cause },
    { type: 'fail', cause: { by: 'move' }, emptied: 0 },
    { type: 'fire', constraint: 0, role: 'entailment', literal },
    { type: 'check', constraint: 0, check: 'entailment', witness: reason, watches: [literal] },
    { type: 'verdict', constraint: 0, check: 'disentailment', witness: reason },
    { type: 'post', constraint: 0, posted: 'negation', stillChecking: null },
    {
      type: 'watch',
      constraint: 0,
      role: 'negation',
      watches: [{ variable: 0, kind: 'unfixed', value: 0 }],
    },
    { type: 'move', index: 0, variable: 1, relation: '=', value: 1 },
    { type: 'decision', variable: 0, relation: '<=', value: 1, depth: 1, branch: 'first' },
    { type: 'backtrack', depth: 0 },
    { type: 'fixpoint' },
    { type: 'solution', number: 1, objective: null },
    { type: 'done', outcome: 'all-solutions' },
  ];
  const header = encoder.header({ settings: DEFAULT_SETTINGS, moves: [move('B', '=', 1)] });
  const written = header + events.map((event, i) => encoder.step(i + 1, event)).join('');
  const released = readFileSync(new URL('version-1.jsonl', import.meta.url), 'utf8');
  expect(parse(written)).toMatchObject(parse(released));
});
