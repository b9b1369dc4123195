import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startOf } from '../../app/run/workspace-events.ts';
import { readLink, writeLink } from '../../app/workspace/links/link.ts';
import { SavedModels } from '../../app/workspace/saving/saved-models.ts';
import { Shelf } from '../../app/workspace/saving/shelf.ts';
import { readVisit } from '../../app/workspace/saving/visits.ts';
import { patchFrame } from '../../solver-worker/api.ts';
import { SolverService } from '../../solver-worker/service.ts';
import { compileModel } from '../support/models.ts';
import { load } from '../workbench/support.ts';
import { shownAt } from './shown.ts';

/** What release f8913e3 wrote for each run, and what it showed. Never edit or regenerate it. */
const released = JSON.parse(
  readFileSync(new URL('fixtures/links-v1.json', import.meta.url), 'utf8'),
);

function shelfOf(entries, prefix) {
  const keys = Object.keys(entries);
  const storage = { length: keys.length, key: (i) => keys[i], getItem: (k) => entries[k] ?? null };
  return new Shelf(() => storage, prefix);
}

const programs = new Map();

async function programOf({ files, settings, workbench }, library) {
  const key = JSON.stringify([files, { ...settings, watches: null }, workbench?.code]);
  if (!programs.has(key)) {
    programs.set(key, (await compileModel(files, settings, 'step', { library })).program);
  }
  return programs.get(key);
}

const arrivals = new Map();

/** Opens a document as the page does. Gives what is shown, and the document as it is saved then. */
async function open(document, expectedMatch = 'exact') {
  const { files, settings, moves, workbench } = document;
  // A link, a saved model and a visit mostly ask for one and the same run.
  const key = JSON.stringify([files, settings, moves, workbench?.code, startOf(document)]);
  if (!arrivals.has(key)) arrivals.set(key, await arrive(document));
  const { leg, frame, shown } = arrivals.get(key);
  const { outcome, match = 'exact', place } = leg;
  expect([outcome, match]).toEqual(['arrived', expectedMatch]);
  return { frame, shown, saved: { ...document, place: place ?? undefined } };
}

async function arrive(document) {
  const workbench = document.workbench && load(document.workbench.code);
  const program = await programOf(document, workbench?.library);
  const service = new SolverService(workbench?.definitions);
  const { model, refusal } = service.open({
    program,
    settings: document.settings,
    moves: document.moves,
  });
  expect(refusal).toBeUndefined();
  const travel = (seek) => service.travel({ ...seek, describes: true }, null);
  let report = travel(startOf(document));
  while (report.leg.outcome === 'under-way') report = travel(report.leg.rest);
  return { ...report, shown: shownAt(patchFrame(null, report.frame), model) };
}

/** A constraint of these has become native, so their step numbers mean nothing any more. */
const RENUMBERED = ['a table', 'reified regular and count'];

test.each(RENUMBERED)('%s: it opens whole after the same moves, and says so', async (name) => {
  const { link, localStorage } = released.find((entry) => entry.name === name);
  const written = JSON.parse(Object.values(localStorage)[0]).document;
  const [saved] = new SavedModels(shelfOf(localStorage, 'reify.model.')).list();
  for (const document of [readLink(link).document, saved.document]) {
    expect(document).toMatchObject(written);
    const { frame } = await open(document, 'renumbered');
    expect(frame).toMatchObject({ movesMade: written.moves.length, path: [] });
  }
});

describe.each(released.filter(({ name }) => !RENUMBERED.includes(name)))(
  '$name',
  ({ link, localStorage, sessionStorage, shown }) => {
    const saved = JSON.parse(Object.values(localStorage)[0]);
    const visit = JSON.parse(Object.values(sessionStorage)[0]);

    // A later release may add fields and list further variables, but may lose or change none.
    async function expectWhole(document, written) {
      expect(document).toMatchObject(written);
      expect((await open(document)).shown).toMatchObject(shown);
    }

    test('the link opens at the same event', async () => {
      const { workbench } = saved.document;
      await expectWhole(readLink(link).document, {
        ...saved.document,
        workbench: workbench && { code: workbench.code, needsConsent: true },
      });
    });

    test('shared again, it is a link of version 2 to the same event', async () => {
      const again = writeLink((await open(readLink(link).document)).saved);
      const { document } = readLink(again);
      expect([again.slice(0, 4), document.step]).toEqual(['#v2=', 0]);
      expect((await open(document)).shown).toMatchObject(shown);
    });

    test('the saved model opens at the same event', async () => {
      const models = new SavedModels(shelfOf(localStorage, 'reify.model.')).list();
      expect(models).toMatchObject([{ id: visit.modelId, savedAt: saved.savedAt }]);
      await expectWhole(models[0].document, saved.document);
    });

    test('the visit opens at the same event', async () => {
      const shelf = shelfOf(sessionStorage, 'reify.visit.');
      const read = readVisit(shelf, shelf.keys()[0]);
      expect(read).toMatchObject({ modelId: visit.modelId, edited: visit.edited });
      await expectWhole(read.document, visit.document);
    });
  },
);

/**
 * Links as version 2 first wrote them. Never edit or regenerate them: if a better engine loses one of
 * these events, test where that link opens instead.
 */
const placed = JSON.parse(readFileSync(new URL('fixtures/links-v2.json', import.meta.url), 'utf8'));

test.each(placed)('version 2, $name: the link opens at the same event', async ({ link, shown }) => {
  expect((await open(readLink(link).document)).shown).toMatchObject(shown);
});
