import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { lessonOf, LESSONS } from '../../app/lessons/catalog.ts';
import { MAX_LESSON_LENGTH, readLesson, writeLesson } from '../../app/lessons/lesson-file.ts';
import { pageRun } from '../../app/lessons/page-run.ts';
import { Drafts } from '../../app/lessons/writing/drafts.ts';
import { lessonLink } from '../../app/lessons/writing/lesson-link.ts';
import { readLink } from '../../app/workspace/links/link.ts';
import { Shelf } from '../../app/workspace/saving/shelf.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const V1 = read('fixtures/v1.yaml');
const { lesson: fixture } = readLesson(V1);
const runsOf = (lesson) => lesson.pages.map((_, i) => pageRun(lesson, i));
const linked = (hash) => lessonOf(readLink(hash).document.origin).lesson;

it.each(LESSONS)('the lesson $id comes back the same from a file and from a link', ({ id }) => {
  const original = read(`../../app/lessons/data/${id}.yaml`);
  const { lesson } = readLesson(original);
  expect(parse(writeLesson(lesson))).toEqual(parse(original));
  const shared = linked(lessonLink(lesson));
  expect([shared.pages, runsOf(shared)]).toEqual([lesson.pages, runsOf(lesson)]);
  expect(Object.keys(shared.models)).toContain(lesson.pages[0].model);
});

it('any text comes back as it was', () => {
  const pieces = fc.constantFrom(' ', '\n', '\t', ': ', '#', '- ', '"', "'", '|', '---', 'on', '1');
  const text = fc
    .array(fc.oneof(pieces, fc.string({ unit: 'grapheme', maxLength: 3 })))
    .map((parts) => parts.join('').replace(/[\r\uFEFF]/g, ''));
  const property = fc.property(text, text, text, (title, note, model) => {
    const pages = [{ model: 'm', moves: [], at: 'start', text: note }];
    const lesson = { version: 1, title, summary: '', pages, models: { m: { 'm.mzn': model } } };
    expect(readLesson(writeLesson(lesson))).toEqual({ lesson });
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
});

describe('version 1 still opens', () => {
  it('as a file', () => {
    expect(parse(writeLesson(fixture))).toEqual(parse(V1));
    expect(runsOf(fixture)).toMatchObject([
      { files: [{ name: 'queens.mzn' }, { name: 'four.dzn', text: 'n = 4;\n' }], workbench: null },
      { settings: { strategy: 'strong' } },
      { settings: { learning: 'on', seed: 3 } },
      {
        settings: { learning: 'off', seed: 3 },
        moves: [{ variable: 'x', relation: '!=', value: 2 }],
        workbench: { code: "throw new Error('The code ran.');\n" },
      },
    ]);
  });

  it('as a link', () => {
    expect(linked(read('fixtures/v1-link.txt').trim())).toMatchObject(fixture);
  });

  it('as a draft', () => {
    const shelf = new Shelf(() => null, '');
    shelf.write('a', read('fixtures/v1-draft.json'));
    expect(new Drafts(shelf).list()).toEqual([
      { id: 'a', savedAt: 1798000000000, lesson: fixture },
    ]);
  });
});

it('a link cannot agree to the code of its first page', () => {
  const { document } = readLink(lessonLink({ ...fixture, pages: fixture.pages.slice(3) }));
  expect(document.workbench.needsConsent).toBe(true);
});

it.each([
  ['version: 1', 'version: 2', /^Line 1: It is of version 2, and this release/],
  ['title: Four', 'titel: Four', /^Line 2, titel: There is no such key/],
  ['Every kind of page.', '2026', /^Line 3, summary: It must be text/],
  ['  - model: queens\n    at', '  - at', /^Line 5, page 1, model: The first page must name one/],
  ['model: coded', 'model: toString', /^Line 22, page 4, model: “toString” is neither among/],
  ['node: 6', 'node: six', /^Line 10, page 1, at.place.node: It must be a number/],
  ['show: tree', 'show: trees', /^Line 12, page 1, show: It must be tree or nogoods or picture/],
  ["['q[1] = 1']", '[q[1] = 1]', /^Line 16: This is not YAML.*in quotes/],
  ["['q[1] = 1']", "['q[1] < 1']", /^Line 16, page 2, predict.after: “q\[1\] < 1” is not a move/],
  ['[x != 2]', '[x != Red]', /^Line 24, page 4, moves: .*must be true, false or a whole number/],
  ['moves: 1, on', 'moves: 0, on', /^Line 21, page 3, act.moves: It must be at least 1/],
  ['{ fixed: [q] }', '{ fix: [q] }', /^Line 21, page 3, act.goal: It needs one of these keys/],
  ['    text: This model comes with code.\n', '', /^Line 22, page 4, text: It is missing/],
  ['    answer:', '    text: Twice\n    answer:', /^Line 17: This key is given twice/],
  ['    answer:', '    act: { moves: 1, goal: [] }\n    answer:', /^Line 14, page 2: .*not both/],
  ['four.dzn', '../four.dzn', /^Line 34, models.queens.*cannot lead out/],
  ['    show', '\tshow', /^Line 12: .*tab/],
  ['version: 1', '```yaml\nversion: 1', /^Line 1: Remove the lines of backticks/],
  ['version: 1', 'version:\u00a01', /^Line 1: .*no-break space/],
  ['models:', '---\nmodels:', /^Line 26: A second document/],
  [V1, '', /^Line 1: This is not a lesson/],
  [V1, 'title: Empty\npages: []', /^Line 2: A lesson needs at least one page/],
  ['title: Four queens <b>& co</b>', 'title: *nothing', /cannot be read as YAML/],
  ['Every', 'x'.repeat(MAX_LESSON_LENGTH), /larger than the limit/],
])('damage %# is named and located', (sound, damaged, message) => {
  expect(readLesson(V1.replace(sound, damaged)).fault).toMatch(message);
});

it('a file that is cut anywhere gives a message, or a lesson whose pages open', () => {
  for (let length = 0; length < V1.length; length += 7) {
    const { lesson, fault } = readLesson(V1.slice(0, length));
    if (lesson) expect(runsOf(lesson).length).toBeGreaterThan(0);
    else expect(fault).toMatch(/^Line \d+/);
  }
});

describe('drafts', () => {
  const other = { ...fixture, title: 'Another' };
  const draftsWith = (record) => {
    const drafts = new Drafts(new Shelf(() => null, ''));
    drafts.write({ id: 'a', savedAt: 1, lesson: fixture });
    if (record) drafts.shelf.write('a', record);
    return drafts;
  };

  it('a lesson that is opened twice is one draft', () => {
    expect(draftsWith().idFor(fixture)).toBe('a');
    expect(draftsWith().idFor(other)).not.toBe('a');
  });

  it('a change does not overwrite another tab’s', () => {
    expect(draftsWith().idToChange('a', fixture)).toBe('a');
    expect(draftsWith().idToChange('a', other)).not.toBe('a');
  });

  it.each(['{', JSON.stringify({ version: 2, savedAt: 1, lesson: fixture })])(
    'a record that cannot be read is left as it is (%#)',
    (record) => {
      expect(draftsWith(record).list()).toEqual([]);
      expect(draftsWith(record).idToChange('a', fixture)).not.toBe('a');
    },
  );
});
