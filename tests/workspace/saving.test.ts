import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completeDocument } from '../../app/workspace/document.ts';
import { carryCodeBack, keep } from '../../app/workspace/saving/keeper.ts';
import { SavedModels } from '../../app/workspace/saving/saved-models.ts';
import { Shelf } from '../../app/workspace/saving/shelf.ts';
import { readVisit, writeVisit } from '../../app/workspace/saving/visits.ts';

function storageOf(entries = {}, quota = Infinity) {
  const items = new Map(Object.entries(entries));
  return {
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      const size = [...new Map(items).set(key, value).values()].join('').length;
      if (size > quota) throw new DOMException('No room', 'QuotaExceededError');
      items.set(key, value);
    },
  };
}

const modelsIn = (storage) => new SavedModels(new Shelf(() => storage, 'reify.model.'));
const visitsIn = (storage) => new Shelf(() => storage, 'reify.visit.');
const modelOf = (text) => completeDocument({ files: [{ name: 'model.mzn', text }] });
const textsIn = (models) => models.list().map(({ document }) => document.files[0].text);
const example = { document: modelOf('example'), modelId: null, edited: false };

const fixtureOf = (name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));

test.each(readdirSync(new URL('fixtures', import.meta.url)))('storage %s still opens', (name) => {
  const fixture = fixtureOf(name);
  const [model] = modelsIn(storageOf(fixture.localStorage)).list();
  expect(model.document).toEqual(fixture.document);
  const visits = visitsIn(storageOf(fixture.sessionStorage));
  expect(readVisit(visits, visits.keys()[0])).toMatchObject({
    document: fixture.document,
    modelId: model.id,
  });
});

test('an example becomes one model at its first edit, and not by being played', () => {
  const models = modelsIn(storageOf());
  let { visit } = keep(models, example, {
    ...example.document,
    step: 4,
    breakpoints: [{ kind: 'verdict' }],
  });
  expect(textsIn(models)).toEqual([]);
  for (const text of ['a', 'ab', 'abc']) ({ visit } = keep(models, visit, modelOf(text)));
  expect(textsIn(models)).toEqual(['abc']);
});

test('a fix made in a case of a case is saved where the code came from, and overwrites no other', () => {
  const [local, session] = [storageOf(), storageOf()];
  const visitOf = (text, code, codeFrom?) => ({
    ...example,
    document: { ...modelOf(text), workbench: { code, needsConsent: false } },
    codeFrom,
  });
  writeVisit(visitsIn(session), 'a', visitOf('earlier', 'other'));
  writeVisit(visitsIn(session), 'b', visitOf('mine', 'faulty', 'a'));
  writeVisit(visitsIn(session), 'c', visitOf('case', 'faulty', 'b'));
  carryCodeBack(modelsIn(local), visitsIn(session), visitOf('next case', 'faulty', 'c'), 'fixed');
  const codes = ['a', 'b', 'c'].map(
    (key) => readVisit(visitsIn(session), key).document.workbench.code,
  );
  expect(codes).toEqual(['other', 'fixed', 'fixed']);
  expect(textsIn(modelsIn(local))).toContain('mine');
});

test('however tabs take turns, the last text that each wrote is kept', () => {
  const turn = fc.record({ tab: fc.nat(2), opensLatest: fc.boolean() });
  const property = fc.property(fc.array(turn, { maxLength: 20 }), (turns) => {
    const models = modelsIn(storageOf());
    const tabs = [example, example, example];
    turns.forEach(({ tab, opensLatest }, i) => {
      const [latest] = models.list();
      if (opensLatest && latest)
        tabs[tab] = { document: latest.document, modelId: latest.id, edited: false };
      tabs[tab] = keep(models, tabs[tab], modelOf(`text ${i}`)).visit;
      // The other tabs hear of the write.
      tabs.forEach((visit, other) => (tabs[other] = keep(models, visit, visit.document).visit));
      const written = tabs
        .filter(({ edited }) => edited)
        .map(({ document }) => document.files[0].text);
      expect(textsIn(models)).toEqual(expect.arrayContaining(written));
      expect(new Set(textsIn(models)).size).toBe(models.list().length);
    });
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test('a tab that missed another’s write does not write over it', () => {
  const models = modelsIn(storageOf());
  const { visit } = keep(models, example, modelOf('shared'));
  keep(models, visit, modelOf('first tab'));
  keep(
    models,
    { ...visit, edited: false },
    { ...visit.document, breakpoints: [{ kind: 'watch' }] },
  );
  keep(models, visit, modelOf('second tab'));
  expect(textsIn(models).sort()).toEqual(['first tab', 'second tab']);
});

test('a record of version 1 is left alone until it changes, and then keeps its key and step', () => {
  const { localStorage } = fixtureOf('v1.json');
  const [[key, written]] = Object.entries(localStorage);
  const storage = storageOf(localStorage);
  const models = modelsIn(storage);
  const [{ id, document }] = models.list();
  const visit = { document, modelId: id, edited: false };
  keep(models, visit, document);
  expect(storage.getItem(key)).toBe(written);

  const changed = { ...document, breakpoints: [] };
  keep(models, visit, changed);
  expect(JSON.parse(storage.getItem(key)).version).toBe(2);
  expect(models.list()).toMatchObject([{ id, document: changed }]);
});

test('a damaged place does not hide the model', () => {
  const document = { ...modelOf('mine'), place: { path: 7 } };
  const record = JSON.stringify({ version: 2, savedAt: 1, document });
  const [model] = modelsIn(storageOf({ 'reify.model.a': record })).list();
  expect(model.document).toEqual(modelOf('mine'));
});

const fromTheFuture = JSON.stringify({ version: 3, savedAt: 1, document: modelOf('later') });

test.each([fromTheFuture, '{"version":2}', '{"vers'])(
  'the unreadable record %s is left as it is',
  (json) => {
    const storage = storageOf({ 'reify.model.a': json });
    const models = modelsIn(storage);
    keep(models, { ...example, modelId: 'a' }, modelOf('new'));
    expect(textsIn(models)).toEqual(['new']);
    expect(storage.getItem('reify.model.a')).toBe(json);
  },
);

test('full storage keeps the last good copy, and the latest in memory', () => {
  const storage = storageOf({}, 1000);
  const models = modelsIn(storage);
  const { visit } = keep(models, example, modelOf('small'));
  const full = keep(models, visit, modelOf('x'.repeat(1000)));
  expect(full.fault).toBe('full');
  expect(textsIn(models)).toEqual(['x'.repeat(1000)]);
  expect(textsIn(modelsIn(storage))).toEqual(['small']);
  expect(keep(models, full.visit, modelOf('small again')).fault).toBeNull();
  expect(textsIn(modelsIn(storage))).toEqual(['small again']);
});

test('blocked storage keeps models for as long as the page lives', () => {
  const blocked = () => {
    throw new DOMException('Denied', 'SecurityError');
  };
  const models = new SavedModels(new Shelf(blocked, 'reify.model.'));
  expect(keep(models, example, modelOf('mine')).fault).toBe('blocked');
  expect(textsIn(models)).toEqual(['mine']);
});

test('visits make room for the newest, and leave no outdated copy', () => {
  const storage = storageOf({}, 600);
  const visits = visitsIn(storage);
  for (const key of ['a', 'b', 'c']) writeVisit(visits, key, example);
  expect(visitsIn(storage).keys()).toEqual(['b', 'c']);
  writeVisit(visits, 'c', { ...example, document: modelOf('x'.repeat(600)) });
  expect(readVisit(visitsIn(storage), 'c')).toBeNull();
  expect(readVisit(visits, 'c').document).toEqual(modelOf('x'.repeat(600)));
});
