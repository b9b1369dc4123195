import { expect, it, onTestFinished, vi } from 'vitest';
import { takeCensus } from '../../solver-worker/compiler/diagnostics/census.ts';
import { MiniZincCompiler } from '../../solver-worker/compiler/minizinc-compiler.ts';
import { launchNodeWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compiler } from '../support/models.ts';

const runner = new Runner(launchNodeWorker);
const filesOf = (text) => [
  { name: 'model.mzn', text: `int: n; var 1..3: x;\n${text}` },
  { name: 'data.json', text: '{"n": 1000}' },
];

async function census(text) {
  const files = filesOf(text);
  const project = { files, models: [files[0]], settings: DEFAULT_SETTINGS, options: {} };
  let result;
  const found = await takeCensus(
    project,
    async (job) => (result = await runner.run(job, undefined, 20_000)),
  );
  return { found, result };
}

it.each([
  'int: s = card({i | i in 0..n * n * n - 1});',
  'enum E = e(1..n); array[E] of var bool: a; constraint forall(i, j in E, b in a)(b \\/ i < j);',
  'set of int: S = 1..n; constraint forall(i in S)(x < sum(j in S)(max([k | k in S])));',
  `predicate p(array[int] of int: a) = forall(i, j, k in index_set(a) where x > 1)(i < j + k);
   constraint p([i | i in 1..n]);`,
  'constraint forall(i in 1..2)(if i = 2 then exists(k in [j | j in 1..n ^ 3])(x = k) endif);',
])('counts a thousand million elements in %s', async (text) => {
  expect((await census(text)).found).toMatchObject({
    message: expect.stringContaining('about 1,000,000,000 elements'),
    span: { line: 2 },
  });
});

it.each(['enum E = e(1..n); array[E, 1..9 * n] of var bool: a;', 'var set of 1..9 * n * n: s;'])(
  'counts nine million variables in %s',
  async (text) => {
    expect((await census(text)).found?.message).toContain('about 9,000,000 variables');
  },
);

it.each([
  ['array[1..2600 * n] of var bool: a;\narray[1..2600 * n] of var bool: b;', /about 5,200,000/, 3],
  ['array[1..5000 * n + 1] of var bool: a;', /more than the limit of 5,000,000 variables/, 2],
  [
    'array[1..n] of var bool: a;\narray[index_set(a), 1..9 * n] of var bool: b;',
    /about 9,000,000/,
    3,
  ],
])('adds up the declarations in %s', async (text, message, line) => {
  const { found } = await census(text);
  expect(found).toMatchObject({ message: expect.stringMatching(message), span: { line } });
});

it('lets through loops that only look huge', async () => {
  const { found, result } = await census(`
    % [i | i in 1..1000000000]
    int: m = 10 * n; var set of 1..3: s; array[1..2, 1..2] of bool: t = [| 1 in {1}, true | true, true |];
    enum E = {A, B}; array[E, 1..2] of var set of E: e; constraint A in e[B, 1];
    constraint x in 1..n ^ 3;
    constraint forall(i, j, k in 1..m where i = 7 /\\ j = i)(k > 0);
    constraint forall([k > 0 | i in 1..m, 'j 2' = i + 1, k in i..'j 2', _ in 1..2]);
    constraint forall(i in 1..m)(if i = 1 then forall(j in 1..2 * m)(j > 0) endif);
    constraint if n < 0 then forall(i in 1..n ^ 3)(x != i) endif;
    constraint sum(i in s, r in [(a: x, b: 1)] where r.a > i)(i) > 0;`);
  expect(found).toBeNull();
  expect(result.stdout).not.toContain('error');
  expect(result.exitCode).toBe(0);
});

it('refuses at its line an array that exhausts the memory at once', async () => {
  // With the clock stopped, only the lack of memory can start the census.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const files = filesOf('array[1..n * n * n] of var bool: a;');
  const { diagnostics } = await compiler.compile(files, DEFAULT_SETTINGS, 'solve');
  expect(diagnostics).toMatchObject([{ cause: { kind: 'limit' }, span: { line: 2 } }]);
});

it('refuses a huge comprehension at its generators', async () => {
  const files = filesOf('var 1..sum([i mod 2 | i in 1..n * n * n]): y;');
  const { program, diagnostics } = await compiler.compile(files, DEFAULT_SETTINGS, 'solve');
  expect(program).toBeNull();
  expect(diagnostics).toMatchObject([{ span: { line: 2, column: 23 } }]);
});

it('takes no census because the compiler is slow to load', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  let arrive;
  const download = new Promise((resolve) => (arrive = resolve));
  const launch = vi.fn(() => download.then(launchNodeWorker));
  const slow = new MiniZincCompiler(launch);
  onTestFinished(() => slow.dispose());
  const files = filesOf('constraint forall(i in 1..2)(x != i);');
  const compiling = slow.compile(files, DEFAULT_SETTINGS, 'solve');
  await vi.advanceTimersByTimeAsync(10_000);
  arrive();
  expect((await compiling).program).not.toBeNull();
  expect(launch).toHaveBeenCalledOnce();
});
