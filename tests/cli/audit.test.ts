import { describe, expect, it } from 'vitest';
import { reify } from './run.ts';

const apart = (fields) =>
  `defineConstraint({\n  name: 'apart',\n  parameters: { x: 'var', y: 'var' },\n  ${fields}\n});`;
const HOLDS = 'holds: ({ x, y }) => x !== y,';
const RIGHT =
  'propagate({ x, y }) { if (x.isFixed) y.remove(x.min); if (y.isFixed) x.remove(y.min); }';

describe('reify audit', () => {
  it('marks each file against the specification, whatever the others do', async () => {
    const files = {
      'spec.ts': apart(`${HOLDS} claims: { propagate: 'domain' }, examples: { min: 0, max: 1 }`),
      'syntax.ts': '\nconst = 1;',
      'loop.ts': apart('propagate() {\n for (;;); }'),
      'easy.ts': apart("holds: () => true, claims: { propagate: 'sound' }, propagate() {}"),
      'other.ts': apart(HOLDS).replace('apart', 'other'),
      'weak.ts': apart(HOLDS),
      'right.ts': `\uFEFF${apart(RIGHT).replaceAll('\n', '\r\n')}`,
    };
    const names = ['absent.ts', ...Object.keys(files).slice(1)].join(' ');
    const { stdout, code } = await reify(`audit --spec spec.ts --output-mode json ${names}`, files);
    const marks = JSON.parse(stdout).files.map(({ passed, error, constraints }) => {
      const bad = constraints[0]?.results.find(({ finding }) => finding !== null);
      return [passed, error?.line ?? error?.message ?? bad?.finding.fault, bad?.outcome];
    });
    expect(marks).toEqual([
      [false, expect.stringContaining('no such file'), undefined],
      [false, 2, undefined],
      [false, 'endless', 'wrong'],
      [false, 'invented-solution', 'wrong'],
      [false, 'It does not define apart.', undefined],
      [false, 'missed-pruning', 'below-claim'],
      [true, undefined, undefined],
    ]);
    expect(code).toBe(1);
  });

  it('stops code that hangs', async () => {
    const { stdout, code } = await reify('audit --patience 1 hang.js', {
      'hang.js': 'const f = (n) => n && f(n - 1) + f(n - 1); f(99);',
    });
    expect([stdout, code]).toEqual([expect.stringContaining('may never end'), 1]);
  });

  it('takes a folder for the code below it, and prints a finding at its line', async () => {
    const { stdout } = await reify('audit class', {
      'class/ann/a.js': apart(`${HOLDS}\npropagate({ x, y }) { x.remove(y.min); }`),
      'class/ann/._a.js': '',
      'class/notes.txt': '',
    });
    expect(stdout).toMatch(/^class.ann.a\.js: FAILED\n[^]*lost\n.*\n +class.ann.a\.js:5: .*\n\n$/);
  });
});

describe('--workbench', () => {
  const files = {
    'code.ts': apart(HOLDS + RIGHT),
    'm.mzn': `include "workbench.mzn"; int: n; array[1..3] of var 1..n: x;
      constraint forall(i, j in 1..3 where i < j)(apart(x[i], x[j]));`,
  };

  it.each([
    ['solve -a -s -D n=3', 'nSolutions=6'],
    ['trace -D n=3', '"kind":"user-read"'],
  ])('serves %s', async (command, expected) => {
    const { stdout, stderr } = await reify(`${command} --workbench code.ts m.mzn`, files);
    expect([stdout, stderr]).toEqual([expect.stringContaining(expected), '']);
  });

  it('serves explain, which leaves out a call that has no part in the conflict', async () => {
    const model = `${files['m.mzn']}\nvar 1..2: y; constraint apart(y, x[1]);`;
    const { stdout } = await reify('explain --fixes 0 -D n=2 --workbench code.ts m.mzn', {
      ...files,
      'm.mzn': model,
    });
    expect(stdout).toContain('These 3 constraints cannot hold together');
    expect(stdout.match(/apart\(.*\)/g)).toEqual(Array(3).fill('apart(x[i], x[j])'));
  });

  it("gives the code none of Node's globals, and places its errors", async () => {
    const code = `console.log(typeof process, typeof require, typeof fetch);
      defineConstraint.constructor('return 1');`;
    const { stderr } = await reify('solve --workbench code.ts m.mzn', {
      ...files,
      'code.ts': code,
    });
    expect(stderr).toMatch(/^undefined undefined undefined\ncode\.ts:2:1: error: .*code from text/);
  });
});
