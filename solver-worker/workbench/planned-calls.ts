import fc from 'fast-check';
import { type ArgumentSketch, listOf, term, type TermSketch } from '../audit/generators.ts';
import type { Argument } from '../audit/instance.ts';
import type { AuditPlan, Draw, ParameterType } from '../constraints/definition.ts';
import { type Range, rangesOf, valuesOf } from '../engine/ranges.ts';
import { isList } from '../flatzinc/model.ts';

type Parameters = Readonly<Record<string, ParameterType>>;

const USUAL_LENGTH: Range = [1, 4];

function isRange(draw: Draw): draw is Range {
  return Array.isArray(draw);
}

function element(type: ParameterType, [min, max]: Range): fc.Arbitrary<TermSketch> {
  return type.startsWith('var') ? term({ min, max, repeats: false }) : fc.integer({ min, max });
}

/** An array is drawn at its longest and cut to the shared length, so that both shrink freely. */
function argument(
  type: ParameterType,
  draw: Draw,
  longest: number,
): fc.Arbitrary<(length: number) => ArgumentSketch> {
  if (typeof draw === 'function') return fc.constant(draw);
  const { values, length } = isRange(draw) ? { values: draw, length: (n: number) => n } : draw;
  const always = (sketch: ArgumentSketch) => (): ArgumentSketch => sketch;
  if (type === 'set of int') {
    return fc.subarray(valuesOf([values])).map((members) => always({ ranges: rangesOf(members) }));
  }
  const item = element(type, values);
  if (!type.endsWith('[]')) return item.map(always);
  if (typeof length !== 'function') {
    return listOf(item, { minLength: length[0], maxLength: length[1] }).map(always);
  }
  return fc
    .array(item, { minLength: length(longest), maxLength: length(longest) })
    .map((items) => (shared) => items.slice(0, length(shared)));
}

/** The calls of a built-in constraint that its definition asks the audit to try. */
export function plannedCalls(
  { draws, length: [minLength, maxLength] = USUAL_LENGTH }: AuditPlan,
  parameters: Parameters,
): fc.Arbitrary<ArgumentSketch[]> {
  const rows = listOf(fc.constant(null), { minLength, maxLength });
  const args = Object.entries(parameters).map(([name, type]) =>
    argument(type, draws[name], maxLength),
  );
  return fc.tuple(rows, ...args).map(([{ length }, ...drawn]) => drawn.map((cut) => cut(length)));
}

/** Whether the arrays are not empty, and they and the constants still go with one shared length. */
export function fitsPlan(
  { draws, length: [, longest] = USUAL_LENGTH }: AuditPlan,
  parameters: Parameters,
  args: readonly Argument[],
): boolean {
  const fits = (shared: number, draw: Draw, arg: Argument): boolean => {
    if (typeof draw === 'function') return String(draw(shared)) === String(arg);
    if (!isList(arg)) return true;
    if (isRange(draw)) return arg.length === shared;
    return typeof draw.length === 'function' ? arg.length === draw.length(shared) : arg.length > 0;
  };
  return valuesOf([[1, longest]]).some((shared) =>
    Object.keys(parameters).every((name, i) => fits(shared, draws[name], args[i])),
  );
}
