import type { SourceFile } from '../../run.ts';
import type { Piece } from '../source/pieces.ts';
import { childOf, findAll, itemsOf, type Node, syntaxOfText, textOf } from '../source/syntax.ts';

/** The compiler holds each row of an array of arrays in a tuple, and writes them out wrongly. */

export const NESTED_TYPE = /\bof\s+(?:opt )?array\s*\[/;

const ARRAY = /^(array \[.*): (\w+|'[^']*') = (.*);$/;
const INTRODUCED = /\bX_INTRODUCED_\d+_/g;

/**
 * Restores the arrays of arrays that are declared without a value, and those that a comprehension
 * makes. Of a list such as `[a, b]` only the first row is left, so that is beyond repair.
 */
export function mendNestedArrays(outputModel: string, files: readonly SourceFile[]): string {
  if (!NESTED_TYPE.test(outputModel)) return outputModel;
  const strayPrefixes = findAll(syntaxOfText(outputModel).top, 'Type').flatMap((type) => {
    const array = childOf(type, 'ArrayType');
    return array ? { start: type.start, end: array.start } : [];
  });
  const mended = restoreRows(cut(outputModel, strayPrefixes));
  const { top } = syntaxOfText(mended);
  // `x[i]` is written as `x[i].1`, which cannot be told from the field of a real tuple.
  const hasTuples = findAll(top, 'TupleType').length > 0 || firstFields(itemsOf(files)).length > 0;
  return hasTuples ? mended : cut(mended, firstFields(top));
}

function firstFields(items: readonly Node[]): Node[] {
  return findAll(items, 'Selector').filter((field) => textOf(field).slice(1).trim() === '1');
}

/**
 * An array is given its first row for a value. The other rows are declared just before that one,
 * last first, and nothing refers to them.
 */
function restoreRows(outputModel: string): string {
  const lines = outputModel.split('\n');
  const arrays = lines.flatMap((line, place) => {
    const [, type, name, value] = ARRAY.exec(line) ?? [];
    return type ? [{ place, type, name, value, levels: indexSetsOf(type) }] : [];
  });
  const byValue = new Map(arrays.map((array) => [array.value, array]));
  const mentions = new Map<string, number>();
  for (const [id] of outputModel.matchAll(INTRODUCED))
    mentions.set(id, (mentions.get(id) ?? 0) + 1);

  const unclaimedByShape = new Map<string, string[]>();
  for (const { type, name, levels } of arrays.filter(({ name }) => mentions.has(name))) {
    const shape = type.replace(/\[[^\]]*\]/g, '');
    const unclaimed = unclaimedByShape.get(shape) ?? [];
    unclaimedByShape.set(shape, unclaimed);
    const owner = byValue.get(name);
    if (mentions.get(name) === 1) unclaimed.push(name);
    if (owner?.levels.length !== levels.length + 1) continue;
    const rows = [name, ...unclaimed.splice(0).reverse()];
    const [sets] = owner.levels;
    // Only stated index sets prove that no row is missing.
    if (sets.includes('int')) continue;
    const value = `array${sets.length}d(${sets.join()},[${rows.join()}])`;
    lines[owner.place] = `${owner.type}: ${owner.name} = ${value};`;
  }
  return lines.join('\n');
}

/** For each `array [...] of` that a type begins with. */
function indexSetsOf(type: string): string[][] {
  const levels: string[][] = [];
  let array = childOf(syntaxOfText(`${type}: x`).top[0].children[0], 'ArrayType');
  for (; array; array = childOf(array.children.at(-1), 'ArrayType'))
    levels.push(childOf(array, 'Indices')?.children.map(textOf) ?? []);
  return levels;
}

/** The pieces are in order. */
function cut(text: string, pieces: readonly Piece[]): string {
  const kept = pieces.map(({ start }, i) => text.slice(pieces[i - 1]?.end ?? 0, start));
  return kept.join('') + text.slice(pieces.at(-1)?.end ?? 0);
}
