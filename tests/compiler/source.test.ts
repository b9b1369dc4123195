import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeSource } from '../../solver-worker/compiler/decode.ts';
import { findDeclarations } from '../../solver-worker/compiler/source/declarations.ts';
import { maskStrings } from '../../solver-worker/compiler/source/mask.ts';
import { PathReader } from '../../solver-worker/compiler/source/paths.ts';
import { SourceMap } from '../../solver-worker/compiler/source/source-map.ts';

const SEEDED = { seed: 8084, numRuns: 2000 };
const soupOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((p) => p.join(''));

describe('decoding', () => {
  const text = '% café “€”\nvar 1..3: x;\n';
  const utf16 = (t) => Buffer.from(t, 'utf16le');
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16LE', utf16(`\uFEFF${text}`)],
    ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16LE without a mark', utf16(text)],
    ['UTF-16BE without a mark', utf16(text).swap16()],
    ['Windows-1252', Buffer.from('% caf\xE9 \x93\x80\x94\nvar 1..3: x;\n', 'latin1')],
  ])('reads %s', (_, bytes) => expect(decodeSource(bytes)).toBe(text));
});

describe('reading a model', () => {
  it('masks comments, strings and the strings inside them', () => {
    expect(maskStrings('a = % b\n"c \\(f("d)")) % e" /* f\n */ + \'g;\'')).toBe(
      `a =    \n"${' '.repeat(16)}"     \n    + 'g;'`,
    );
  });

  it('finds variables, and nothing else', () => {
    const text = `int: n; % var int: no;
      array[1..n, {1, 2}] of var lo..hi: x :: output = [a | a in b]; string: s = "var int: t;";
      constraint let { var int: local; } in true; function var int: f(var int: p) = p;
      var int: g(var int: p) = p; list of var opt bool: flags`;
    expect(findDeclarations([{ name: 'm.mzn', text }])).toMatchObject([
      { name: 'x', shape: { dimensions: 2, element: { kind: 'scalar' } } },
      { name: 'flags', shape: { dimensions: 1, element: { kind: 'optional' } } },
    ]);
  });

  it('ends on any text, and moves no character', () => {
    const words = [
      'var ',
      'array',
      'record',
      'tuple',
      'type T=',
      'T',
      ' of ',
      'set',
      'x',
      '/*',
      '*/',
    ];
    fc.assert(
      fc.property(soupOf(...words, ...'"\'\\()[]{}:;,=%\n😀'), (text) => {
        expect(maskStrings(text)).toHaveLength(text.length);
        for (const { name } of findDeclarations([{ name: 'm.mzn', text }])) {
          expect(text).toContain(name);
        }
      }),
      SEEDED,
    );
  });
});

describe('source paths', () => {
  const lines = ['var 1..3: x;', '/* 😀 */ constraint x + 1 > 2;'];
  const reader = () => new PathReader(new SourceMap([{ name: 'a b.mzn', text: lines.join('\n') }]));
  const file = '/minizinc/files/a b.mzn';

  it('lead to the innermost expression that the user wrote', () => {
    const path = `${file}|2|20|2|28|bin|'>';${file}|2|20|2|24|bin|'+';${file}|2|20|2|20|ca|lin_exp;/std/x.mzn|9|1|9|5|ca|f;`;
    const paths = reader();
    expect(paths.sources.textOf(paths.locate(path))).toBe('x + 1');
  });

  it('give a place inside the file or none, however damaged', () => {
    const number = fc.oneof(fc.nat(40), fc.constant('9'.repeat(400)), fc.constant(''));
    const frame = fc
      .tuple(
        fc.constantFrom(file, '', 'x'),
        number,
        number,
        number,
        number,
        soupOf('ca', 'al', 'lin_exp', ...'|=;i'),
      )
      .map((parts) => parts.join('|'));
    fc.assert(
      fc.property(fc.array(fc.oneof(frame, fc.string())), (frames) => {
        const span = reader().locate(frames.join(';'));
        if (!span) return;
        expect(span.column).toBeGreaterThan(0);
        expect(span.endLine).toBeGreaterThanOrEqual(span.line);
        expect(span.endColumn).toBeLessThanOrEqual(lines[span.endLine - 1].length + 1);
      }),
      SEEDED,
    );
  });
});
