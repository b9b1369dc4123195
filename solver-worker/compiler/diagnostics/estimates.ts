import { findComprehensions, type Comprehension } from '../source/comprehensions.ts';
import { maskComments, maskText, splitOutsideBrackets, type Piece } from '../source/mask.ts';

/** About so many elements are looked at to estimate one nest of loops. */
const SAMPLES = 300;
/** After one of these, a comprehension may not be reached, or may use names that we do not bind. */
const BRANCH = /->|<-|\\\/|\b(?:if|let|case)\b/;
/** The index sets of an array of variables, and the elements of a set variable. */
const DECLARATION = /\b(?:array\s*\[([^[\]]+)\]\s*of\s+)?var\s+(?:set\s+of\s+([^:;,]+)(?=:))?/dg;
const UNSIZED = /\b(?:int|bool|_)\b|\$/;
const NAME = /'[^']*'|[\p{L}\p{N}_]+/gu;

/** A place in a model that might be too large. */
export interface Suspect extends Piece {
  readonly kind: 'comprehension' | 'declaration' | 'total';
}

/**
 * A model in which each nest of comprehensions first runs through a sample of its elements, and
 * aborts if the whole would be too large. So does a declaration of too many variables. It calls
 * the functions of estimates.mzn.
 * @param test Writes the MiniZinc that aborts if the size is too much for that place.
 */
export function withEstimates(
  model: string,
  test: (suspect: Suspect, size: string) => string,
): string {
  const [text, masked] = [maskComments(model), maskText(model)];

  /** Those that run once for each element of the outer one, and so count towards its size. */
  const nestedIn = ({ body, inner }: Comprehension): Comprehension[] =>
    within(body, inner).filter(({ start }) => !BRANCH.test(masked.slice(body.start, start)));
  const depthOf = (outer: Comprehension): number =>
    outer.generators.length + Math.max(0, ...nestedIn(outer).map(depthOf));

  function rewrite(piece: Piece, inner: Comprehension[], counted: Comprehension[] = []): string {
    let result = '';
    let reached = piece.start;
    for (const found of within(piece, inner)) {
      const whole = rewrite(found, found.inner, nestedIn(found));
      result += withCounts(reached, found.start);
      result += counted.includes(found) ? whole : after(check(found), whole);
      reached = found.end;
    }
    return result + withCounts(reached, piece.end);
  }

  function withCounts(from: number, to: number): string {
    let result = '';
    let reached = from;
    for (const { indices = [] } of masked.slice(from, to).matchAll(DECLARATION)) {
      const [whole, ...lists] = indices.flatMap((at) =>
        at ? { start: from + at[0], end: from + at[1] } : [],
      );
      const sets = lists.flatMap((list) => splitOutsideBrackets(masked, list, ','));
      const texts = sets.map(({ start, end }) => text.slice(start, end));
      if (sets.length === 0 || texts.some((set) => UNSIZED.test(set))) continue;
      const size = texts.map((set) => `int2float(card(${set}))`).join(' * ');
      result += text.slice(reached, sets[0].start);
      result += after(test({ ...whole, kind: 'declaration' }, size), texts[0]);
      reached = sets[0].end;
    }
    return result + text.slice(reached, to);
  }

  function check(found: Comprehension): string {
    const samples = Math.max(2, Math.round(SAMPLES ** (1 / depthOf(found))));
    return test({ ...found.header, kind: 'comprehension' }, estimate(found, samples, 0));
  }

  function estimate(found: Comprehension, samples: number, depth: number): string {
    const { generators, conditions, inner } = found;
    const weights: string[] = [];
    const loops = generators.map(({ name, operator, source }, i) => {
      if (operator === '=') return `${name} = ${rewrite(source, inner)}`;
      const args = `(${rewrite(source, inner)}, ${samples}, ${depth + i})`;
      weights.push(`reify_weight${args}`);
      return `${name} in reify_sample${args}`;
    });
    // The compiler tests a condition as early as it can. One on the last name shortens no loop.
    const last = generators[generators.length - 1].name;
    const isLate = ({ start, end }: Piece): boolean =>
      text.slice(start, end).match(NAME)?.includes(last) ?? false;
    const allHold = (pieces: Piece[]): string =>
      pieces.map((piece) => `reify_may(${rewrite(piece, inner)})`).join(' /\\ ') || 'true';
    const early = allHold(conditions.filter((piece) => !isLate(piece)));
    const late = allHold(conditions.filter(isLate));
    const nested = nestedIn(found).map((next) => estimate(next, samples, depth + loops.length));
    const each = `if ${late} then max([${['1.0', ...nested].join()}]) else 1.0 endif`;
    return `sum([${[...weights, each].join(' * ')} | ${loops.join()} where ${early}])`;
  }

  return rewrite({ start: 0, end: text.length }, findComprehensions(masked, text));
}

function after(test: string, expression: string): string {
  return `(let { bool: reify_checked = ${test} } in ${expression})`;
}

function within(piece: Piece, all: readonly Comprehension[]): Comprehension[] {
  return all.filter(({ start, end }) => start >= piece.start && end <= piece.end);
}
