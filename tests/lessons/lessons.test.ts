import { describe, expect, it } from 'vitest';
import { judgeAct } from '../../app/lessons/act.ts';
import { CHAPTERS, GALLERY, LESSONS } from '../../app/lessons/catalog.ts';
import { checkPage, checkText } from '../../app/lessons/check-page.ts';
import { exampleFiles } from '../../app/lessons/examples.ts';
import { parseProse } from '../../app/lessons/LessonText.tsx';
import { parseMove } from '../../app/lessons/move-text.ts';
import { findAnchor } from '../../app/lessons/oracle.ts';
import { pageRun } from '../../app/lessons/page-run.ts';
import { askEngine, isCorrect } from '../../app/lessons/prediction.ts';
import { asSentence, captionOf, sentenceOf } from '../../app/narration/sentence.ts';
import { Wording } from '../../app/narration/wording.ts';
import { DEFAULT_SETTINGS, valuesOf } from '../../solver-worker/api.ts';
import { open, oracleOn } from './support.ts';

/** What each lesson's remarks tell the learner, worked out from the models on paper. */
const PREDICTED = {
  propagation: ['1 2'],
  'sum-and-element': ['1 2', '2 3 4 5 6 7 8', '2 4 5', '3 5 7 9'],
  consistency: ['1 2 3 4', '2 4'],
  backtracking: ['2 4', '4'],
  orders: ['18', 'x', '2', '0', '4'],
  'branch-and-bound': ['It fails', '2'],
  symmetry: ['6', '1', '1'],
  restarts: ['1 2', '4', 'It fails'],
  'soft-constraints': ['It fails', 'false', 'false', 'It fails'],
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
      const findings = [...checkText(page), ...(await checkPage(page, oracle))];
      const levels = page.act ? ['fine', 'fine'] : page.predict ? ['fine'] : [];
      expect(findings, `page ${index + 1}`).toMatchObject(levels.map((level) => ({ level })));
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
  ['backtracking', 'Search takes the other branch, q[2] ≠ 3.'],
  ['proof-in-nogood', 'Nogood 1 is learnt: never again z ≤ 2 with y ≤ 2 and x ≤ 2.'],
])('a note of the lesson %s is about "%s"', async (name, sentence) => {
  const lesson = LESSONS.find(({ id }) => id === name);
  const session = await open(pageRun(lesson, 0));
  const anchors = lesson.pages.map(({ at }) => findAnchor(at, oracleOn(session, [])));
  const steps = (await Promise.all(anchors)).map((step) => session.frameAt(step).current);
  expect(steps.map((step) => sentenceOf(step, new Wording(session.model)))).toContain(sentence);
});

/** The frame that a page opens at, after any further moves. */
async function frameOf(name, page, ...further) {
  const lesson = LESSONS.find(({ id }) => id === name);
  const run = pageRun(lesson, page);
  const moves = [...run.moves, ...further.map((text) => parseMove(text))];
  const session = await open({ ...run, moves });
  const frame = session.frameAt(await findAnchor(lesson.pages[page].at, oracleOn(session, moves)));
  return { frame, say: new Wording(session.model) };
}

it.each([
  ['backtracking', 1, ['q[1] = 1', 'q[2] = 3'], null],
  ['backtracking', 3, ['q[1] ≠ 1', 'q[1] = 2'], '2 4 1 3'],
  ['branch-and-bound', 0, ['gold = 0', 'silver = 0'], '0 0 0'],
  ['branch-and-bound', 3, ['gold = 1'], '1 2 13'],
  ['restarts', 2, ['a = 1'], null],
  ['restarts', 3, [], '1 2 3 4 30'],
  ['restarts', 4, ['job[3] = 3', 'job[4] = 4'], '2 1 3 4 29'],
])('in the lesson %s, search is where note %i says', async (name, page, decisions, solution) => {
  const { frame, say } = await frameOf(name, page);
  const path = frame.path.map(({ event }) => say.restriction(event));
  expect(path).toEqual(expect.arrayContaining(decisions));
  const values = frame.domains.filter((_, x) => say.model.variables[x].origin === 'declared');
  if (solution !== null) expect(values.flatMap(valuesOf).join(' ')).toBe(solution);
});

it.each([
  ['verdicts', 2, 'b != 5', /^B becomes true: all_different.* is sure to hold, since .*fixpoint/],
  ['verdicts', 3, 'c != 3', /^B becomes false: all_different.* cannot hold, since a, b and c/],
  ['verdicts', 2, 'B = true', /^B becomes true, by your move/],
  ['watches', 1, 'x[4] != 6', /^2 checks slept through your move/],
  ['watches', 1, 'x[1] != 1', /^Propagation is at a fixpoint/],
  ['watches', 5, 'x[4] != 6', /^Propagation is at a fixpoint/],
])('in the lesson %s, page %i, the caption says what %s did', async (name, page, move, caption) => {
  const { frame, say } = await frameOf(name, page, move);
  expect(asSentence(captionOf(frame, say))).toMatch(caption);
});

it('every lesson on search, and on what search needs, has a prediction and a task', () => {
  const topics = CHAPTERS.slice(0, 2).flatMap(({ lessons }) => lessons);
  const lacking = [...topics, LESSONS.find(({ id }) => id === 'soft-constraints')].filter(
    ({ pages }) => !pages.some(({ act }) => act) || !pages.some(({ predict }) => predict),
  );
  expect(lacking.map(({ id }) => id)).toEqual([]);
});

it('no term of the glossary is used before the lesson that explains it', () => {
  const prose = LESSONS.map(({ title, summary, pages }) =>
    pages.flatMap(({ text, answer = '' }) => parseProse(`${title} ${summary} ${text} ${answer}`)),
  );
  const early = prose.flat().flatMap(({ kind, id, text }) => {
    if (kind !== 'term') return [];
    const word = new RegExp(`\\b${text}`, 'i');
    const used = prose.findIndex((pieces) => pieces.some((piece) => word.test(piece.text)));
    const explained = prose.findIndex((pieces) => pieces.some((piece) => piece.id === id));
    return used < explained ? [`${text} in ${LESSONS[used].id}`] : [];
  });
  expect(early).toEqual([]);
});

it.each([
  ['propagation', /\bfail/i],
  ['consistency', /global constraint|all_different/],
  ['backtracking', /\b(search|decision|branch|node|root|tree|leaf)/i],
  ['orders', /variable order|value order|thrash|input_order/],
  ['branch-and-bound', /optim|objective/],
  ['symmetry', /symmetr|redundan/i],
  ['restarts', /neighbourhood/i],
  ['soft-constraints', /Boolean|reif/],
  ['four-rules', /\bB\b/],
  ['verdicts', /\bchecks?\b/],
  ['learning', /nogood|backjump|\blearn/i],
])('the lesson %s is the first to say %s', (id, words) => {
  const says = ({ title, summary, pages }) =>
    words.test([title, summary, ...pages.flatMap(({ text, answer }) => [text, answer])].join(' '));
  expect(LESSONS.find(says).id).toBe(id);
});

it('has every lesson that a released link may name', () => {
  const released = `propagation four-rules verdicts watches all-different increasing cumulative diffn
    permutation global-cardinality atleast-nvalue counting half-reification late-verdicts`;
  expect(LESSONS.map(({ id }) => id)).toEqual(expect.arrayContaining(released.split(/\s+/)));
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
