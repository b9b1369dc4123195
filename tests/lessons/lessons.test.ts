import { describe, expect, it } from 'vitest';
import { judgeAct, mayMove } from '../../app/lessons/act.ts';
import { exampleFiles, GALLERY, LESSONS } from '../../app/lessons/catalog.ts';
import { parseProse } from '../../app/lessons/LessonText.tsx';
import { findAnchor } from '../../app/lessons/oracle.ts';
import { pageRun } from '../../app/lessons/page-run.ts';
import { askEngine, isCorrect } from '../../app/lessons/prediction.ts';
import { sentenceOf } from '../../app/narration/sentence.ts';
import { Wording } from '../../app/narration/wording.ts';
import { DEFAULT_SETTINGS, valuesOf } from '../../solver-worker/api.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { compileModel } from '../support/models.ts';

/** What each lesson's remarks tell the learner, worked out from the models on paper. */
const PREDICTED = {
  propagation: ['1 2'],
  'four-rules': ['2 3'],
  watches: ['2', '2'],
  'all-different': ['4 5', '2 3 5', 'open'],
  increasing: ['4'],
  table: ['1 3', '2 3 4', '3 4'],
  lex: ['2', '1 2', '1 2'],
  cumulative: ['2 3'],
  diffn: ['1 2'],
  permutation: ['open', '1 4'],
  'global-cardinality': ['Night', 'open'],
  'atleast-nvalue': ['1 2'],
  counting: ['It fails'],
  'half-reification': ['true', 'open'],
  'late-verdicts': ['open', 'open'],
  explaining: ['false', 'false', '3'],
  regular: ['0', 'day off', 'day'],
  learning: ['1 2 3', 'It fails'],
  'proof-in-nogood': ['1 2 3 4', 'It fails'],
};

const programs = new Map();

async function open({ files, settings, moves }) {
  const key = `${settings.halfReify} ${files[0].text}`;
  if (!programs.has(key)) programs.set(key, (await compileModel(files, settings)).program);
  return new Session(programs.get(key), settings, moves);
}

function oracleOn(session, given) {
  return {
    model: session.model,
    given,
    steps: async (from, to) => session.steps(from, to),
    settle: async (moves) => {
      const other = session.withMoves(moves);
      return other.frameAt(other.settledStep);
    },
  };
}

/** Every way to spend a task's moves on the values that the learner sees. */
async function attempts(act, oracle) {
  const { domains } = await oracle.settle(oracle.given);
  const relations = { removing: ['!='], fixing: ['='] }[act.by] ?? ['=', '!='];
  const moves = oracle.model.variables.flatMap(({ name, origin }, x) => {
    const values = valuesOf(domains[x]);
    if (origin !== 'declared' || values.length < 2 || !mayMove(act, name, oracle.model)) return [];
    return values.flatMap((value) =>
      relations.map((relation) => ({ variable: name, relation, value })),
    );
  });
  const choose = (from, count) =>
    count === 0
      ? [[]]
      : from.flatMap((move, i) => choose(from.slice(i + 1), count - 1).map((m) => [move, ...m]));
  return choose(moves, act.moves);
}

function expectReadable(session, steps) {
  const say = new Wording(session.model);
  for (const step of session.steps(1, steps)) {
    expect(sentenceOf(step, say)).not.toMatch(/X_INTRODUCED|undefined|NaN/);
  }
}

describe.each(LESSONS)('the lesson $id', (lesson) => {
  it('plays through, and every task can be both passed and failed', async () => {
    const predicted = [];
    for (const [index, page] of lesson.pages.entries()) {
      const run = pageRun(lesson, index);
      const session = await open(run);
      const oracle = oracleOn(session, run.moves);
      parseProse(`${page.text} ${page.answer ?? ''}`);
      const frame = session.frameAt(await findAnchor(page.at, oracle));
      expect(frame.failed).toBe(['fail', 'learn'].includes(page.at.event));
      if (page.at !== 'start') expect(frame.movesMade).toBe(run.moves.length);
      expectReadable(session, 60);

      if (page.predict) {
        const question = await askEngine(page.predict, oracle);
        expect(question.options).toEqual(expect.arrayContaining(question.correct));
        expect(isCorrect(question, question.correct)).toBe(true);
        expect(isCorrect(question, question.options)).toBe(false);
        predicted.push(question.correct.join(' '));
      }
      if (page.act) {
        const states = new Set();
        for (const moves of await attempts(page.act, oracle)) {
          states.add((await judgeAct(page.act, moves, oracle)).state);
        }
        expect([...states].sort(), `page ${index + 1}`).toEqual(['missed', 'solved']);
      }
    }
    expect(lesson.pages.some(({ act, predict }) => act ?? predict)).toBe(true);
    if (lesson.id in PREDICTED) expect(predicted).toEqual(PREDICTED[lesson.id]);
  });
});

it.each([
  ['learning', 'Nogood 1 is learnt: never again x ≥ 4 with b = 3 and a = 3.'],
  ['learning', 'Search jumps back to depth 2: it skips 1 decision that the nogood does not need.'],
  ['learning', 'A watch of nogood 1 moves: x ≥ 4 now holds, so it sleeps on a = 3.'],
  ['learning', 'b loses 3, by nogood 1, since a = 3 and x ≥ 4 hold.'],
  ['proof-in-nogood', 'Nogood 1 is learnt: never again z ≤ 2 with y ≤ 2 and x ≤ 2.'],
])('a note of the lesson %s is about "%s"', async (name, sentence) => {
  const lesson = LESSONS.find(({ id }) => id === name);
  const session = await open(pageRun(lesson, 0));
  const anchors = lesson.pages.map(({ at }) => findAnchor(at, oracleOn(session, [])));
  const steps = (await Promise.all(anchors)).map((step) => session.frameAt(step).current);
  expect(steps.map((step) => sentenceOf(step, new Wording(session.model)))).toContain(sentence);
});

it('setting B by hand does not pass for making it true', async () => {
  const lesson = LESSONS.find(({ id }) => id === 'verdicts');
  const oracle = oracleOn(await open(pageRun(lesson, 2)), []);
  const cheat = [{ variable: 'B', relation: '!=', value: 0 }];
  expect((await judgeAct(lesson.pages[2].act, cheat, oracle)).state).toBe('missed');
});

it.each(GALLERY)('$title reaches a verdict and a solution', async ({ model }) => {
  const session = await open({ files: exampleFiles(model), settings: DEFAULT_SETTINGS, moves: [] });
  const types = session.steps(1, 3000).map(({ event }) => event.type);
  expect(types).toEqual(expect.arrayContaining(['verdict', 'solution']));
  expectReadable(session, 3000);
});
