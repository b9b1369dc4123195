import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { cruise } from 'dependency-cruiser';
import { expect, test } from 'vitest';
import config from '../../.config/floors.js';

/** The names of the rules that these files break. */
async function brokenRules(files) {
  const baseDir = mkdtempSync(join(tmpdir(), 'reify-floors-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(baseDir, path)), { recursive: true });
      writeFileSync(join(baseDir, path), text);
    }
    const ruleSet = { forbidden: config.forbidden };
    const options = { ...config.options, baseDir, ruleSet, validate: true };
    const { output } = await cruise(Object.keys(files), options);
    return [...new Set(output.summary.violations.map(({ rule }) => rule.name))];
  } finally {
    rmSync(baseDir, { recursive: true });
  }
}

test.each([
  ['app/run/a.ts', 'app/workspace/b.ts', []],
  ['app/run/a.ts', 'app/run/deeper/b.ts', []],
  ['app/new/a.ts', 'app/new/deeper/b.ts', []],
  ['app/new/a.ts', 'app/run/b.ts', []],
  ['app/shell/a.ts', 'app/new/b.ts', []],
  ['app/new/a.ts', 'solver-worker/api.ts', []],
  ['app/workspace/a.ts', 'app/run/b.ts', ['floors']],
  ['app/common/a.ts', 'app/new/b.ts', ['floors']],
  ['app/new/a.ts', 'app/stage/b.ts', ['floors']],
  ['app/new/a.ts', 'app/newer/b.ts', ['floors']],
  ['app/new/a.ts', 'app/shell/b.ts', ['floors']],
  ['app/new/a.ts', 'solver-worker/engine/b.ts', ['solver-through-api']],
  ['solver-worker/api.ts', 'app/ui/b.ts', ['solver-without-page']],
])('%s importing %s breaks %j', async (from, to, rules) => {
  const path = '../'.repeat(from.split('/').length - 1) + to;
  for (const text of [
    `import { b } from '${path}'; b();`,
    `import type { B } from '${path}'; export type A = B;`,
    `void import('${path}');`,
  ]) {
    expect(await brokenRules({ [from]: text, [to]: '' }), text).toEqual(rules);
  }
});

test('two files of one folder may not import each other, even for a type', async () => {
  const files = {
    'app/new/a.ts': "import { b } from './b.ts'; b();",
    'app/new/b.ts': "import type { A } from './a.ts'; export type B = A;",
  };
  expect(await brokenRules(files)).toEqual(['no-cycles']);
});
