import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith, reify, start } from './run.ts';

const THREE = { 'm.fzn': 'var 1..3: x :: output_var; solve satisfy;' };
const CLIMB = {
  'm.fzn':
    'var 1..2: x :: output_var; solve :: int_search([x], input_order, indomain_min, complete) maximize x;',
};
const listed = (...values) => values.map((x) => `x = ${x};\n----------\n`).join('');
const messagesIn = (stdout) => stdout.trimEnd().split('\n').map(JSON.parse);

describe('the flags of MiniZinc', () => {
  it('finds files by -m, -d and -I, in a parameter file too, and beside the target of a link', async () => {
    const folder = folderWith({
      'real/m.mzn': 'include "near.mzn"; include "far.mzn"; int: k; var near + far + n + k..9: x;',
      'real/near.mzn': 'int: near = 1;',
      'library/far.mzn': 'int: far = 2; int: n;',
      'settings/n.dzn': 'n = 3;',
      'settings/all.mpc': `{ // As the IDE writes it.
        "solver": "gecode", "data": ["n.dzn"], "all-solns": true, "verbose": false,
        "cmdline-json-data": {"k": 2} }`,
    });
    symlinkSync('real/m.mzn', join(folder, 'link.mzn'));
    const args = 'solve -m link.mzn -I library settings/all.mpc -o out.txt';
    const { stdout, stderr, code } = await start(args, folder).ended;
    expect({ stdout, code }).toEqual({ stdout: '', code: 0 });
    expect(stderr).toMatch(/^reify: warning: settings\/all.mpc sets "solver", [^\n]*\n$/);
    expect(readFileSync(join(folder, 'out.txt'), 'utf8')).toBe(`${listed(8, 9)}==========\n`);
  });

  it('reads standard input, and warns that -p changes nothing', async () => {
    const { child, ended } = start('solve - --input-is-flatzinc -p 4 --num-solutions=2');
    child.stdin.end(THREE['m.fzn']);
    const { stdout, stderr } = await ended;
    expect(stdout).toBe(listed(1, 2));
    expect(stderr).toMatch(/warning: .*one thread/);
  });

  it('prints times under --output-time, and what it does under -v', async () => {
    const { stdout, stderr } = await reify(
      'solve m.fzn --output-time -v --all-satisfaction',
      CLIMB,
    );
    const time = '% time elapsed: \\d+\\.\\d\\d s\n';
    expect(stdout).toMatch(new RegExp(`^x = 2;\n${time}-{10}\n={10}\n${time}$`));
    expect(stderr).toMatch(/^Compiling m.fzn\n[^]*\nEnded after .* best 2, 2 solutions, /);
  });

  it('writes solutions, the status and statistics under --json-stream', async () => {
    const { stdout } = await reify('solve m.fzn --json-stream -a -s --output-time', CLIMB);
    const time = expect.any(Number);
    expect(messagesIn(stdout)).toEqual([
      { type: 'solution', output: { dzn: 'x = 1;\n' }, sections: ['dzn'], time },
      { type: 'solution', output: { dzn: 'x = 2;\n' }, sections: ['dzn'], time },
      { type: 'status', status: 'OPTIMAL_SOLUTION', time },
      {
        type: 'statistics',
        statistics: expect.objectContaining({ objective: 2, solveTime: time }),
      },
    ]);
  });

  it('writes errors under --json-stream', async () => {
    const { stdout, stderr, code } = await reify('solve m.fzn --json-stream', { 'm.fzn': '\n?' });
    expect({ stderr, code }).toEqual({ stderr: '', code: 1 });
    expect(messagesIn(stdout)).toMatchObject([{ type: 'error', location: { firstLine: 2 } }]);
  });

  it("writes sections and a checker's report under --json-stream", async () => {
    const { stdout } = await reify('solve m.mzn --solution-checker c.mzc.mzn --json-stream', {
      'm.mzn': 'var 2..2: x; output ["x is \\(x)"]; output :: json_section("j") [x];',
      'c.mzc.mzn': 'int: x; output ["\\(x) is right"];',
    });
    const [checker, solution] = messagesIn(stdout);
    expect(checker).toMatchObject({ type: 'checker', output: { raw: '2 is right' } });
    expect(solution.output).toEqual({ default: 'x is 2', j: [2], raw: 'x is 2[2]\n' });
  });

  it.each([
    ['solve', /missing required argument/],
    ['solve m.fzn -o m.fzn', /would overwrite m.fzn/],
    ['solve m.fzn -o no/such/folder', /Cannot write no\/such\/folder/],
    ['solve m.fzn bad.mpc', /bad.mpc is not valid JSON/],
  ])('refuses "%s"', async (args, message) => {
    const folder = folderWith({ ...THREE, 'bad.mpc': '{' });
    const { stdout, stderr, code } = await start(args, folder).ended;
    expect({ stdout, code }).toEqual({ stdout: '', code: 1 });
    expect(stderr).toMatch(message);
    expect(readFileSync(join(folder, 'm.fzn'), 'utf8')).toBe(THREE['m.fzn']);
  });
});
