import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEPTH, SEED } from '../harness/index.ts';
import { callOf, constant, GLOBALS, INCLUDES } from '../models/globals.ts';
import { solveWithReify } from '../support/models.ts';
import { tuplesOf } from '../support/tuples.ts';
import { enumerate, explain, linesOf, maskOf } from './support.ts';

const NAMES = ['a', 'b', 'c', 'd'];
const DOMAINS = [
  [0, 1, 2],
  [0, 1, 2, 3],
  [1, 3],
  [0, 1, 2],
];
const variable = (text) => ({ text, value: (values) => values[text] });
const name = fc.constantFrom(...NAMES);
const TERMS = {
  any: fc.oneof({ weight: 6, arbitrary: name.map(variable) }, fc.nat(3).map(constant)),
  size: fc.constantFrom(0, 1, 1, 2).map(constant),
};

const call = fc.constantFrom(...Object.keys(GLOBALS)).chain((global) => callOf(global, TERMS, 3));
const leaf = fc.oneof(
  call,
  call.map((c) => ({ text: `not ${c.text}`, value: (s) => !c.value(s) })),
  fc.tuple(name, name).map(([x, y]) => ({ text: `${x} < ${y}`, value: (s) => s[x] < s[y] })),
  fc.tuple(name, name).map(([x, y]) => ({
    text: `4 div ${x} > ${y}`,
    value: (s) => s[x] !== 0 && Math.trunc(4 / s[x]) > s[y],
  })),
);

/** An item's text, and the pieces that it should be cut into. */
const item = fc.oneof(
  leaf.map((c) => ({ text: c.text, pieces: [c] })),
  fc
    .tuple(leaf, leaf)
    .map((sides) => ({ text: `${sides[0].text} /\\ ${sides[1].text}`, pieces: sides })),
  fc.tuple(leaf, leaf, leaf).map(([p, q, r]) => {
    const text = `${p.text} /\\ ${q.text} \\/ ${r.text}`;
    return { text, pieces: [{ text, value: (s) => (p.value(s) && q.value(s)) || r.value(s) }] };
  }),
  fc.tuple(name, name).map(([x, y]) => ({
    text: `forall(i in 1..2)(${x} + ${y} != i + 1)`,
    pieces: [1, 2].map((i) => ({
      text: `${x} + ${y} != i + 1`,
      turn: `i = ${i}`,
      value: (s) => s[x] + s[y] !== i + 1,
    })),
  })),
);

const HEAD = [INCLUDES.replaceAll('\n', ' '), ...NAMES.map((x, i) => `var {${DOMAINS[i]}}: ${x};`)];
const assignments = (domains) =>
  tuplesOf(domains).map((tuple) => Object.fromEntries(NAMES.map((x, i) => [x, tuple[i]])));

/** Most pieces can hold alone, or every conflict would have a single member. */
const model = fc.array(
  item.filter(({ pieces }) =>
    pieces.every(({ value }) => assignments(DOMAINS).filter(value).length > 15),
  ),
  { minLength: 6, maxLength: 6 },
);
const isUnsatisfiable = (items) =>
  !assignments(DOMAINS).some((s) =>
    items.every(({ pieces }) => pieces.every(({ value }) => value(s))),
  );
const MODELS = fc.sample(model.filter(isUnsatisfiable), {
  seed: SEED,
  numRuns: Math.ceil(3 * DEPTH),
  unbiased: true,
});

it.each(MODELS.map((items, index) => ({ items, index })))(
  'explains random model $index as enumeration does',
  async ({ items }) => {
    const text = [...HEAD, ...items.map((item) => `constraint ${item.text};`)].join('\n');
    const pieces = items.flatMap((item, i) => {
      let from = 0;
      return item.pieces.map((piece) => {
        const at = item.text.indexOf(piece.text, piece.turn ? 0 : from);
        from = at + piece.text.length;
        return { ...piece, place: `${HEAD.length + i + 1}:${at + 12}:${piece.turn ?? ''}` };
      });
    });
    const satisfiedBy = (s) => maskOf(pieces.flatMap((piece, i) => (piece.value(s) ? i : [])));
    const setOf = ({ members }) =>
      maskOf(
        members.map(({ span, bindings }) =>
          pieces.findIndex(({ place }) => place === `${span.line}:${span.column}:${bindings}`),
        ),
      );
    const expected = enumerate(pieces.length, assignments(DOMAINS).map(satisfiedBy));
    const findings = await explain(text, {
      conflicts: 2,
      fixes: Infinity,
      onPause: ({ conflicts }) => {
        for (const conflict of conflicts) expect(expected.holds(setOf(conflict)), text).toBe(false);
      },
    });

    expect(
      findings.diagnostics.filter(({ severity }) => severity === 'error'),
      text,
    ).toEqual([]);
    expect(findings.status, text).toBe('unsatisfiable');
    expect(new Set(findings.conflicts.map(setOf)).size).toBe(
      Math.min(2, expected.conflicts.length),
    );
    expect(findings.fixes.map(setOf).sort(), text).toEqual(expected.fixes.sort());
    for (const fix of findings.fixes) {
      const values = Array.from(fix.solution.matchAll(/(\w) = (\d)/g), ([, x, v]) => [
        x,
        Number(v),
      ]);
      const all = 2 ** pieces.length - 1;
      expect(satisfiedBy(Object.fromEntries(values)), text).toBe(all ^ setOf(fix));
    }
    for (const conflict of findings.conflicts) {
      const [set, shown] = [setOf(conflict), `${text}\n${linesOf(conflict)}`];
      expect(expected.conflicts, shown).toContain(set);
      expect(conflict.isMinimal).toBe(true);
      const named = conflict.basis?.domains.map((domain) => domain.text.at(-1));
      const widened = NAMES.map((x, i) => (named?.includes(x) ? DOMAINS[i] : [-1, 0, 1, 2, 3, 4]));
      expect(
        assignments(widened).some((s) => (satisfiedBy(s) & set) === set),
        shown,
      ).toBe(false);
    }
    const { status } = await solveWithReify(findings.conflicts[0].basis?.files ?? []);
    expect(status, text).toBe('unsatisfiable');
  },
);
