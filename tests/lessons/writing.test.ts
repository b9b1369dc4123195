import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { judgeAct } from '../../app/lessons/act.ts';
import { attemptAct } from '../../app/lessons/attempts.ts';
import { LESSONS } from '../../app/lessons/catalog.ts';
import { checkPage, checkText } from '../../app/lessons/check-page.ts';
import { exampleFiles } from '../../app/lessons/examples.ts';
import { readLesson, writeLesson } from '../../app/lessons/lesson-file.ts';
import { parseMove } from '../../app/lessons/move-text.ts';
import { fullSettings, pageRun } from '../../app/lessons/page-run.ts';
import { movePage, placePage, removePage } from '../../app/lessons/writing/edit-pages.ts';
import { questionOf } from '../../app/lessons/writing/questions.ts';
import { suggestAct, suggestPrediction } from '../../app/lessons/writing/suggestions.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/api.ts';
import { open, oracleOn } from './support.ts';

const movesOf = (texts) => texts.map((text) => parseMove(text));
const flat = (...lines) => [{ name: 'model.fzn', text: `${lines.join('\n')}\nsolve satisfy;` }];

async function oracleFor(model, given = []) {
  const files = typeof model === 'string' ? exampleFiles(model) : model;
  const moves = movesOf(given);
  return oracleOn(await open({ files, settings: DEFAULT_SETTINGS, moves }), moves);
}

async function check(model, page) {
  const findings = await checkPage({ at: 'settled', ...page }, await oracleFor(model, page.moves));
  return findings.map(({ level, text }) => `${level}: ${text.replaceAll('\u00a0', ' ')}`).join(' ');
}

it('no edit of the list of pages changes another page’s run', () => {
  const { pages } = LESSONS.find(({ id }) => id === 'late-verdicts');
  const start = { version: 1, title: '', summary: '', pages };
  const setups = [
    { files: flat('var 1..2: x;'), workbench: null, settings: { ...DEFAULT_SETTINGS, seed: 4 } },
    { files: flat('var 1..3: x;'), workbench: { code: '//' }, settings: DEFAULT_SETTINGS },
    { ...pageRun(start, 0), settings: { ...DEFAULT_SETTINGS, engine: 'fast' } },
  ];
  const plain = ({ files, workbench, settings }) => [files, workbench, fullSettings(settings)];
  const setupsOf = (lesson) => lesson.pages.map((_, i) => plain(pageRun(lesson, i)));
  const edit = fc.tuple(fc.constantFrom('add', 'replace', 'remove', 'move'), fc.nat(), fc.nat());
  const property = fc.property(fc.array(edit, { maxLength: 8 }), (edits) => {
    let lesson = start;
    const expected = setupsOf(start);
    for (const [kind, a, b] of edits) {
      const [i, j, setup] = [a % expected.length, b % expected.length, setups[b % 3]];
      if (kind === 'move') {
        lesson = movePage(lesson, i, j);
        expected.splice(j, 0, ...expected.splice(i, 1));
      } else if (kind === 'remove' && expected.length > 1) {
        lesson = removePage(lesson, i);
        expected.splice(i, 1);
      } else {
        const replaced = kind === 'add' ? 0 : 1;
        lesson = placePage(lesson, i, replaced, { moves: [], at: 'start', text: '' }, setup);
        expected.splice(i, replaced, plain(setup));
      }
    }
    expect(setupsOf(readLesson(writeLesson(lesson)).lesson)).toEqual(expected);
    const used = lesson.pages.map(({ model }) => model);
    expect(used).toEqual(expect.arrayContaining(Object.keys(lesson.models ?? {})));
  });
  fc.assert(property, { seed: 15, numRuns: 60 });
});

describe('the check', () => {
  const task = (goal, rules) => ({ act: { by: 'fixing', moves: 1, goal, ...rules } });
  const wide = flat('var 1..9999: x :: output_var;', 'var 1..9: y :: output_var;');
  const lastValue = task([{ variable: 'x', is: 9999 }]);

  it.each([
    ['four-queens', task([{ fixed: ['q'] }]), /^fine: .*passed, with q\[1\] = 2. fine: .*failed/],
    ['four-queens', task([{ variable: 'q[1]', is: 1 }, { fixed: ['q'] }]), /^fault: .*be passed/],
    ['chain', task([{ fixed: ['x'] }], { on: ['x'] }), /fault: It cannot be failed/],
    ['chain', task([{ variable: 'x', loses: 4 }]), /^fault: Its goal is met before any move/],
    ['chain', task([{ fixed: ['w'] }]), /^fault: The model has no variable called w/],
    ['chain', { moves: ['x = 4'], ...task([{ fails: true }]) }, /^fault: .*has failed before/],
    ['chain', { moves: ['x = 7'] }, /^fault: 7 is not a value of x/],
    ['chain', { at: { event: 'verdict', nth: 1 } }, /^fault: This run has no such verdict step/],
    [wide, lastValue, /^doubt: None of the first 2,000 tries passes it/],
    [wide, { act: { ...lastValue.act, example: ['x = 9999'] } }, /^fine: .*x = 9999. fine/],
    [wide, { predict: { after: ['y = 1'], variable: 'x' } }, /^fault: .*9,999 choices/],
    ['chain', { predict: { after: [], variable: 'x' } }, /answer: 1 and 2. doubt: .*already shows/],
    ['four-queens', { predict: { count: 'solutions', among: [2] } }, /^fault: .*2 is the only/],
    ['timetable', { predict: { after: [], truth: 'all_different' } }, /^fault: .*no one answer/],
  ])('says what it finds (%#)', async (model, page, finding) => {
    expect(await check(model, page)).toMatch(finding);
  });

  it('tells a missing text and an unknown term', () => {
    const levels = (text) => checkText({ text }).map(({ level }) => level);
    expect([' ', '[[constructor]]', '[[domain]] [[1, 2]]'].map(levels)).toEqual([
      ['fault'],
      ['doubt'],
      [],
    ]);
  });

  it('finds a way to pass just when the model has a solution with that value', async () => {
    const oracle = await oracleFor('four-queens');
    const solutions = [
      [2, 4, 1, 3],
      [3, 1, 4, 2],
    ];
    for (const value of [1, 2, 3, 4]) {
      const goal = [{ variable: 'q[2]', is: value }, { fixed: ['q'] }];
      const { passing, isExhaustive } = await attemptAct({ by: 'fixing', moves: 2, goal }, oracle);
      const isPossible = solutions.some((q) => q[1] === value);
      expect([passing !== undefined, isExhaustive]).toEqual([isPossible, true]);
    }
  });
});

it.each([
  [{ by: 'fixing', moves: 1, goal: [{ fixed: ['q'] }] }, ['q[1] != 1'], 'missed', /^Fix a/],
  [{ moves: 3, goal: [{ variable: 'q[1]', is: 3 }] }, ['q[1] = 2'], 'missed', /q\[1\] is 2/],
  [{ moves: 2, goal: [{ fails: true }] }, ['q[1] != 1'], 'under-way', /Nothing has failed/],
  [{ moves: 1, goal: [{ failures: 1 }] }, ['q[1] != 4'], 'missed', /more than 1 time/],
  [{ moves: 1, goal: [{ failures: 2 }] }, ['q[1] != 4'], 'solved', /^$/],
  [{ moves: 1, goal: [{ failures: 9 }] }, ['q[1] = 1'], 'missed', /leaves no solution/],
])('on four queens, the judge is exact (%#)', async (act, moves, state, reason) => {
  const { why = '', ...rest } = await judgeAct(act, movesOf(moves), await oracleFor('four-queens'));
  expect([rest.state, why]).toEqual([state, expect.stringMatching(reason)]);
});

it.each([
  ['four-queens', ['q[1] = 2'], 'Fix one variable so that all of `q` is fixed.'],
  ['four-queens', ['q[1] = 1'], 'Fix one variable so that `q[2]` loses 1.'],
  ['four-queens', ['q[1] = 1', 'q[2] = 3'], 'Fix up to 2 variables so that propagation fails.'],
  ['nearly-apart', ['b != 5'], 'Remove one value so that `B` becomes true.'],
])('on %s, the moves %j make a task that they solve', async (model, texts, question) => {
  const oracle = await oracleFor(model);
  const act = await suggestAct(movesOf(texts), oracle);
  expect(questionOf({ act, moves: [] }, oracle.model)).toBe(question);
  expect(await judgeAct(act, movesOf(texts), oracle)).toEqual({ state: 'solved' });
});

it('a first prediction asks about a variable that the move changes', async () => {
  const predict = await suggestPrediction(movesOf(['y = 3']), await oracleFor('chain'));
  expect(predict).toEqual({ after: ['y = 3'], variable: 'z' });
});
