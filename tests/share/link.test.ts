import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { completeDocument } from '../../app/workspace/document.ts';
import { DICTIONARIES } from '../../app/workspace/links/dictionary.ts';
import { MAX_LINK_BYTES, readLink, writeLink } from '../../app/workspace/links/link.ts';
import { playgroundAddress } from '../../app/workspace/links/playground.ts';
import { restoreDocument } from '../../app/workspace/restore.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const fixture = JSON.parse(read('fixtures/v1.json'));
const placed = JSON.parse(read('fixtures/v2.json'));
const dictionaryOf = (version) => ({ dictionary: Buffer.from(DICTIONARIES[version]) });
const linkOf = (json, version = 1) =>
  `#v${version}=${deflateSync(json, dictionaryOf(version)).toString('base64url')}`;
const modelOf = (text) => completeDocument({ files: [{ name: 'model.mzn', text }] });
const projectOf = (project) => `#project=${encodeURIComponent(JSON.stringify(project))}`;
const seeded = { seed: 5, numRuns: 300 };

describe('our links', () => {
  test.each(readdirSync(new URL('fixtures', import.meta.url)))('%s still opens', (name) => {
    const { hash, document } = JSON.parse(read(`fixtures/${name}`));
    expect(readLink(hash).document).toEqual(document);
  });

  test('restore any text, move and step', () => {
    const move = fc.record({
      variable: fc.string(),
      relation: fc.constantFrom('=', '!=', '<=', '>='),
      value: fc.integer(),
    });
    const text = fc
      .string({ unit: 'binary', size: 'large' })
      .map((raw) => raw.replace(/[\r\uFEFF]/g, ''));
    const property = fc.property(text, fc.array(move), fc.nat(), (source, moves, step) => {
      const document = { ...modelOf(source), moves, step };
      expect(readLink(writeLink(document)).document).toEqual(document);
    });
    fc.assert(property, seeded);
  });

  test('restore how the search learns, and refuse a way that there is not', () => {
    const model = modelOf('var bool: b;');
    const withSearch = (search) => ({ ...model, settings: { ...model.settings, ...search } });
    const document = withSearch({ learning: 'adaptive', freeSearch: true, seed: 7 });
    expect(readLink(writeLink(document)).document).toEqual(document);
    for (const search of [{ learning: 'often' }, { seed: -1 }, { seed: 0.5 }])
      expect(readLink(writeLink(withSearch(search)))).toEqual({ fault: 'damaged' });
  });

  test('restore a model that is unpacked in many slices', () => {
    const words = fc.sample(fc.string({ unit: 'grapheme' }), { seed: 1, numRuns: 20_000 });
    const document = modelOf(words.join(' '));
    expect(readLink(writeLink(document)).document).toEqual(document);
  });

  test('are plain zlib, in both directions', () => {
    const packed = Buffer.from(writeLink(fixture.document).slice('#v2='.length), 'base64url');
    const json = inflateSync(packed, dictionaryOf(2));
    expect(JSON.parse(json.toString()).files).toEqual(fixture.document.files);
    expect(readLink(linkOf(json, 2)).document).toEqual(fixture.document);
  });

  test('hold a place and the engine, and then no step number', () => {
    const hash = writeLink({ ...placed.document, step: 77 });
    expect(hash).toMatch(/^#v2=/);
    expect(readLink(hash).document).toEqual(placed.document);
    expect(placed.document).toMatchObject({ settings: { engine: 'fast' }, step: 0 });
  });

  test('of version 1 have no engine and no place, whatever they say', () => {
    const { document } = readLink(linkOf(JSON.stringify({ ...placed.document, step: 3 })));
    expect([document.settings.engine, document.place, document.step]).toEqual([
      undefined,
      undefined,
      3,
    ]);
  });

  test('stay under 1,000 characters for a lesson-sized run', () => {
    const moves = [1, 2, 3, 4].map((i) => ({ variable: `x[${i}]`, relation: '!=', value: i }));
    const document = { ...modelOf(read('../../app/examples/first-look.mzn')), moves, step: 40 };
    expect(writeLink(document).length).toBeLessThan(900);
  });

  test('cannot agree to their own code', () => {
    const json = JSON.stringify({ ...modelOf(''), workbench: { code: 'x', needsConsent: false } });
    expect(readLink(linkOf(json)).document.workbench).toEqual({ code: 'x', needsConsent: true });
  });

  test('survive the punctuation of the sentence around them', () => {
    expect(readLink(`${fixture.hash}).`).document).toEqual(fixture.document);
  });
});

describe('bad links', () => {
  test.each([fixture, placed])('every cut is damage', ({ hash }) => {
    for (let length = '#v'.length; length < hash.length; length++) {
      expect(readLink(hash.slice(0, length))).toEqual({ fault: 'damaged' });
    }
  });

  test.each([fixture, placed])('a changed character never opens another run', (fixture) => {
    for (let at = '#v1='.length; at < fixture.hash.length; at++) {
      const other = fixture.hash[at] === 'Q' ? 'b' : 'Q';
      const reading = readLink(fixture.hash.slice(0, at) + other + fixture.hash.slice(at + 1));
      expect([{ fault: 'damaged' }, { document: fixture.document, leftOut: [] }]).toContainEqual(
        reading,
      );
    }
  });

  test('one that inflates past the limit is refused before its end is read', () => {
    const link = linkOf(Buffer.alloc(10 * MAX_LINK_BYTES, 'x'));
    expect(readLink(link.slice(0, link.length / 2 - ((link.length / 2) % 4)))).toEqual({
      fault: 'too-large',
    });
    expect(readLink(`#code=${'x'.repeat(MAX_LINK_BYTES + 1)}`)).toEqual({ fault: 'too-large' });
    expect(writeLink(modelOf('x'.repeat(MAX_LINK_BYTES)))).toBeNull();
  });

  test('a later version, and an anchor, are told apart from damage', () => {
    expect(readLink('#v3=abc')).toEqual({ fault: 'newer' });
    expect(['', '#stage', '#view'].map(readLink)).toEqual([null, null, null]);
  });

  test.each([
    { files: [] },
    { files: [{ name: '../up.mzn', text: '' }] },
    { files: [{ name: 'a.mzn', text: 1 }] },
    {
      files: [
        { name: 'a.mzn', text: '' },
        { name: 'a.mzn', text: '' },
      ],
    },
    { settings: { strategy: 'best' } },
    { moves: [{ variable: 'x', relation: '<', value: 1 }] },
    { moves: [{ variable: 'x', relation: '=', value: 0.5 }] },
    { step: -1 },
    { breakpoints: [{ kind: 'line' }] },
  ])('%j is no document', (change) => {
    expect(readLink(linkOf(JSON.stringify({ ...fixture.document, ...change })))).toEqual({
      fault: 'damaged',
    });
  });

  test.each([
    { path: 'x = 1' },
    { path: [['x', '<', 1]] },
    { path: [['x', '=', 1, 5]] },
    { path: [['x', '=', 0.5]] },
    { moves: -1 },
    { node: 0 },
    { restarts: 'two' },
    { below: { decisions: 3 } },
    { event: null },
    { event: { type: 'prune', values: [1, 2] } },
  ])('%j is no place', (change) => {
    const place = { ...placed.document.place, ...change };
    expect(readLink(linkOf(JSON.stringify({ ...placed.document, place }), 2))).toEqual({
      fault: 'damaged',
    });
  });

  test('anything at all gives a fault or a valid document', () => {
    const header = Buffer.from(fixture.hash.slice(4, 12), 'base64url');
    const field = fc.constantFrom(...Object.keys(placed.document));
    const altered = fc
      .tuple(field, fc.jsonValue())
      .map(([key, value]) => ({ ...fixture.document, [key]: value }));
    const hash = fc.oneof(
      fc
        .tuple(fc.constantFrom('#v1=', '#code=', '#project=', '#v='), fc.string())
        .map((parts) => parts.join('')),
      fc
        .uint8Array({ size: 'large' })
        .map((bytes) => `#v1=${Buffer.concat([header, bytes]).toString('base64url')}`),
      fc
        .tuple(fc.oneof(fc.jsonValue(), altered), fc.constantFrom(1, 2))
        .map(([data, version]) => linkOf(JSON.stringify(data), version)),
      fc.record({ files: fc.jsonValue(), tab: fc.jsonValue() }).map(projectOf),
    );
    const property = fc.property(hash, (link) => {
      const { fault, document } = readLink(link);
      if (document) expect(restoreDocument(document, 'storage')).toEqual(document);
      else expect(fault).toBe('damaged');
    });
    fc.assert(property, { ...seeded, numRuns: 2000 });
  });
});

describe('MiniZinc Playground links', () => {
  test('#code= keeps a plus, and makes every line end LF', () => {
    expect(readLink('#code=%EF%BB%BFa+b%20%25%0D%0Ac%0Dd').document).toEqual(
      modelOf('a+b %\nc\nd'),
    );
    expect(readLink('#code=a%2')).toEqual({ fault: 'damaged' });
  });

  test('#project= runs the open tab, and names what it leaves out', () => {
    const names = ['a.mzn', 'b.mzn', 'b.mzc.mzn', 'view.html', 'c.dzn'];
    const files = names.map((name) => ({ name, contents: `% ${name}`, hidden: false }));
    const { document, leftOut } = readLink(projectOf({ files, tab: 1 }));
    expect(document.files).toEqual(
      ['b.mzn', 'a.mzn', 'b.mzc.mzn', 'c.dzn'].map((name) => ({ name, text: `% ${name}` })),
    );
    expect(leftOut).toEqual(['view.html']);
  });

  test('the way back holds the same files', () => {
    const { hash } = new URL(playgroundAddress(fixture.document.files));
    expect(readLink(hash).document.files).toEqual(fixture.document.files);
  });
});
