import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, reify, start } from './run.ts';

const flat = (text) => ({ 'm.fzn': text });
const THREE = flat('var 1..3: x :: output_var; solve satisfy;');
const CLIMB = flat(
  'var 1..3: x :: output_var; solve :: int_search([x], input_order, indomain_min, complete) maximize x;',
);
const listed = (...values) => values.map((x) => `x = ${x};\n----------\n`).join('');
const COMPLETE = '==========\n';
/** A first solution comes at once, and no last one. */
const ENDLESS = flat(
  `var 1..2000000000: x :: output_var; solve :: int_search([x], input_order, indomain_min, complete) maximize x;`,
);

describe('reify solve', () => {
  it.each([
    ['', THREE, listed(1)],
    [' -a', THREE, listed(1, 2, 3) + COMPLETE],
    [' -n 2', THREE, listed(1, 2)],
    [' -n 5', THREE, listed(1, 2, 3) + COMPLETE],
    ['', CLIMB, listed(3) + COMPLETE],
    [' -a', CLIMB, listed(1, 2, 3) + COMPLETE],
    ['', flat('constraint bool_eq(true, false); solve satisfy;'), '=====UNSATISFIABLE=====\n'],
  ])('reads the flags "%s" as MiniZinc does', async (flags, files, stdout) => {
    expect(await reify(`solve m.fzn${flags}`, files)).toEqual({ stdout, stderr: '', code: 0 });
  });

  it('prints through the output item, with no repeats, from files as people save them', async () => {
    const model = `include "../parts/rule.mzn"; include "all_different.mzn"; % café\r
      enum Colour; int: n; array[1..n] of var Colour: c; var bool: b;\r
      constraint b <-> all_different(c); constraint rule(c[1]);\r
      output ["é \\(c[1]) \\(b)"];`;
    const { stdout, stderr } = await reify('solve a/m.mzn d.dzn n.json -a -s', {
      'a/m.mzn': Buffer.from(model, 'latin1'),
      'parts/rule.mzn': "predicate rule(var Colour: c) = c = 'Grün';",
      'd.dzn': Buffer.from("\uFEFFColour = {Rot, 'Grün', Blau};", 'utf16le'),
      'n.json': '\uFEFF{"n": 2}',
    });
    expect(stderr).toBe('');
    const [solutions, statistics] = stdout.split(COMPLETE);
    expect(solutions.split('----------\n').sort()).toEqual(['', 'é Grün false\n', 'é Grün true\n']);
    for (const name of ['nodes', 'failures', 'propagations', 'checks', 'flatTime', 'solveTime']) {
      expect(statistics).toMatch(new RegExp(`^%%%mzn-stat: ${name}=[\\d.]+$`, 'm'));
    }
  });

  it("follows an include by absolute path, and knows Gecode's sums of Booleans", async () => {
    const elsewhere = folderWith({
      'own.mzn': 'predicate bool_sum_ge(array[int] of var bool: x, var int: c) = x[1];',
    });
    const model = `include ${JSON.stringify(join(elsewhere, 'own.mzn'))};
      array[1..3] of var bool: b; constraint bool_sum_eq(b, 1) /\\ bool_sum_ge(b, 9);`;
    const { stdout } = await reify('solve m.mzn -a', { 'm.mzn': model });
    expect(stdout).toBe(`b = [true, false, false];\n----------\n${COMPLETE}`);
  });

  it("reports an overflow at the user's line", async () => {
    const model = 'var 1..3: x;\nvar 8000000000..9000000000: y;\nconstraint x < y;';
    const { stderr, code } = await reify('solve m.mzn', { 'm.mzn': model });
    expect(stderr).toMatch(
      /^m\.mzn:2:1: error: Integer overflow.*\n {2}var 8000000000\.\.9000000000: y;\n {2}\^/,
    );
    expect(code).toBe(1);
  });

  it.each([
    ['solve gone.mzn', /Cannot read gone.mzn: there is no such file/],
    ['solve m.fzn', /^m\.fzn:2:\d+: error: "y"/],
    ['solve m.fzn -n many', /Give a whole number/],
  ])('refuses `%s`', async (args, message) => {
    const { stdout, stderr, code } = await reify(args, flat('\nconstraint f(y);'));
    expect([stdout, code]).toEqual(['', 1]);
    expect(stderr).toMatch(message);
  });

  it('says so when it runs out of memory', async () => {
    const constraints = 'constraint int_lin_ne([1, 2], [x, y], 9);'.repeat(100_000);
    const folder = folderWith(flat(`var 1..9: x; var 1..9: y; ${constraints} solve satisfy;`));
    const { stderr, code } = await start('solve m.fzn', folder, ['--max-old-space-size=24']).ended;
    expect(stderr).toMatch(/^reify: error: The solver ran out of memory\. .*\n$/);
    expect(code).toBe(1);
  });

  it('prints the best solution so far at the time limit', async () => {
    const { stdout } = await reify('solve m.fzn --time-limit 3000', ENDLESS);
    expect(stdout).toMatch(/^x = \d+;\n-{10}\n$/);
  });

  it('ends in good order on Ctrl-C', async () => {
    const { child, ended, firstOutput } = start('solve m.fzn -a -s', folderWith(ENDLESS));
    await firstOutput;
    child.kill('SIGINT');
    const [, last, best] = /x = (\d+);\n-{10}\n%[^]*objective=(\d+)/.exec(
      (await ended).stdout.slice(-1000),
    );
    expect(last).toBe(best);
  });

  it.each(['solve', 'trace'])('%s ends quietly when its reader leaves', async (command) => {
    const { child, ended, firstOutput } = start(`${command} m.fzn -a`, folderWith(ENDLESS));
    await firstOutput;
    child.stdout.destroy();
    expect(await ended).toMatchObject({ stderr: '', code: 0 });
  });
});

it.each([
  ['solve :: int_search([x], input_order, indomain_min, complete)\n  maximize x;', [1, 2, 3]],
  ['solve satisfy; % and not maximize x', [1]],
])('reify trace goes on to the optimum only if there is one: %j', async (item, found) => {
  const { stdout } = await reify('trace m.fzn', flat(`var 1..3: x :: output_var;\n${item}\n`));
  const solutions = stdout.split('\n').filter((line) => line.startsWith('{"type":"solution"'));
  expect(solutions.map((line) => JSON.parse(line).values.x)).toEqual(found);
});

it('reify trace prints JSON Lines up to the last solution asked for', async () => {
  const { stdout } = await reify('trace m.fzn -n 2', THREE);
  const types = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).type);
  expect(types.filter((type) => type === 'solution')).toHaveLength(2);
  expect(types).toContain('prune');
});

it('reify serve serves the build and nothing else', async () => {
  const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await start('serve --port 0').firstOutput);
  const statusOf = (path) =>
    new Promise((resolve) =>
      get({ host: '127.0.0.1', port, path }, (r) => resolve(r.resume().statusCode)),
    );
  const paths = ['/', '/../cli/reify.js', '/%2e%2e/cli/reify.js', '/%', '/index.html'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 404, 404, 404, 200]);
  expect((await reify(`serve --port ${port}`)).stderr).toMatch(/it is in use/);
});

it('reify register writes a configuration whose solver runs', async () => {
  const folder = folderWith(THREE);
  await start('register --folder solvers', folder).ended;
  const configuration = join(folder, 'solvers/reify.msc');
  const { executable, mznlib } = JSON.parse(readFileSync(configuration, 'utf8'));
  const library = readdirSync(mznlib).map((name) => readFileSync(join(mznlib, name), 'utf8'));
  expect(library.join()).toContain('predicate fzn_all_different_int_reif(');
  expect(library.join()).not.toContain('_imp(');
  const [program, ...args] = [...executable, '-n', '2', 'm.fzn'];
  expect(String(execFileSync(program, args, { cwd: folder }))).toBe(listed(1, 2));
  await start('register --folder solvers --remove', folder).ended;
  expect(existsSync(configuration)).toBe(false);
});
