import type { SourceFile } from '../../run.ts';
import { maskComments, maskText, splitOutsideBrackets } from '../source/mask.ts';

/** The compiler holds each row of an array of arrays in a tuple, and writes them out wrongly. */

export const NESTED_TYPE = /\bof\s+(?:opt )?array\s*\[/;

const STRAY_PREFIX = /\b(?:opt |set of )+(?=array \[)/g;
const FIRST_FIELD = /\.(?<=(?:[A-Za-z_]\w*|['\])])\s*\.)\s*1\b/g;
const ARRAY = /^(array \[.*): (\w+|'[^']*') = (.*);$/;
const INTRODUCED = /\bX_INTRODUCED_\d+_/g;

/**
 * Restores the arrays of arrays that are declared without a value, and those that a comprehension
 * makes. Of a list such as `[a, b]` only the first row is left, so that is beyond repair.
 */
export function mendNestedArrays(outputModel: string, files: readonly SourceFile[]): string {
  if (!NESTED_TYPE.test(outputModel)) return outputModel;
  const mended = restoreRows(cutFromCode(outputModel, STRAY_PREFIX));
  // `x[i]` is written as `x[i].1`, which cannot be told from the field of a real tuple.
  const hasTuples =
    mended.includes('tuple(') || files.some(({ text }) => maskComments(text).match(FIRST_FIELD));
  return hasTuples ? mended : cutFromCode(mended, FIRST_FIELD);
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
  const masked = maskText(type);
  return splitOutsideBrackets(masked, { start: 0, end: type.length }, 'of')
    .filter(({ start }) => /^ ?array \[/.test(masked.slice(start)))
    .map(({ start, end }) => ({
      start: masked.indexOf('[', start) + 1,
      end: masked.lastIndexOf(']', end),
    }))
    .map((inside) =>
      splitOutsideBrackets(masked, inside, ',').map(({ start, end }) => type.slice(start, end)),
    );
}

function cutFromCode(text: string, pattern: RegExp): string {
  let kept = '';
  let from = 0;
  for (const { 0: match, index } of maskText(text).matchAll(pattern)) {
    kept += text.slice(from, index);
    from = index + match.length;
  }
  return kept + text.slice(from);
}
