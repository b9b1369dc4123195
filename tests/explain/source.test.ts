import { describe, expect, it } from 'vitest';
import { readOutline } from '../../solver-worker/explain/source/outline.ts';
import { SwitchedModel } from '../../solver-worker/explain/source/switched-model.ts';

function piecesOf(text) {
  const { guarded } = new SwitchedModel(readOutline([{ name: 'm.mzn', text }]), new Set());
  return guarded.map(({ piece }) => text.slice(piece.start, piece.end));
}

describe('a constraint', () => {
  it.each([
    ['a /\\ (b ∧ not c)', ['a', 'b', 'not c']],
    [':: "name" a /\\ b', ['a', 'b']],
    ['forall(i, j in S where i < j, k = i + j)(a /\\ b) :: domain', ['a', 'b']],
    ['forall([a /\\ b | i in S]) /\\ forall([c, d])', ['a', 'b', 'c', 'd']],
    ['if p /\\ q then a /\\ b elseif r then c else d endif', ['a', 'b', 'c', 'd']],
    ['a /\\ let { int: k = 1; } in b \\/ c', ['a', 'b \\/ c']],
    ['redundant_constraint(a /\\ b)', ['a', 'b']],
    ['f("/\\\\ ; \\("(")") /* /\\ */ /\\ \'a /\\ b\' % \\/', ['f("/\\\\ ; \\("(")")', "'a /\\ b'"]],
  ])('%s is cut up', (body, pieces) => expect(piecesOf(`constraint ${body}\n;`)).toEqual(pieces));

  it.each([
    'a /\\ b \\/ c',
    'a /\\ b -> c',
    'a /\\ x<-1',
    'a xor b /\\ c',
    'a /\\ b ↔ c',
    'not (a /\\ b)',
    '(a /\\ b) = c',
    '(a /\\ b) :: domain = c',
    'forall(i in S)(a) = b',
    'exists(i in S)(a /\\ b)',
    'forall(bs)',
    'forall([a, b] ++ c)',
    'forall([| a, b | c, d |])',
    'let { var 1..3: y } in a /\\ b',
    'let { Digit: y } in a /\\ b',
    'if p then a else b endif = c',
  ])('%s stays whole', (body) =>
    expect(piecesOf(`type Digit = var 0..9; constraint ${body}`)).toEqual([body]),
  );
});

it('reads every beginning of a model without throwing', () => {
  const text = `type T = var 1..2; array[1..2] of var 1..3: x :: a; var: ; solve :: s minimize x[1];
    constraint :: "n" forall(i, j in 1..2 where i < j)(if a then let { int: k = 1 } in b endif);`;
  const lengths = Array.from(
    { length: text.length + 1 },
    (_, n) => piecesOf(text.slice(0, n)).length,
  );
  expect(lengths.at(-1)).toBe(1);
});
