import type { Frame, ModelView, Span, Var } from '../../../solver-worker/api.ts';
import { count, Wording } from '../../narration/wording.ts';

const MAX_ELEMENTS = 12;

/** A name under the pointer. `subscript` is the `[…]` after it, or empty. */
export interface Mention {
  readonly name: string;
  readonly subscript: string;
}

/** The variables that it stands for, under the names that it gives them. */
function variablesOf(model: ModelView, { name, subscript }: Mention): [string, Var][] {
  const array = model.arrays.find((candidate) => candidate.name === name);
  const exact = model.variables.findIndex(({ label }) => label === name);
  if (exact >= 0) return [[name, exact]];
  if (array === undefined) {
    // A set, an option or a record is several variables: `3 in s`, `occurs(o)`, `r.a`.
    const isPart = (label: string): boolean =>
      label.endsWith(` in ${name}`) || label.endsWith(`(${name})`) || label.startsWith(`${name}.`);
    return model.variables.flatMap(({ label, origin }, x): [string, Var][] =>
      origin === 'declared' && isPart(label) ? [[label, x]] : [],
    );
  }

  // An element may be a constant, or go by another variable's name.
  const elements = array.elements.map((x, position): [string, Var] => {
    let rest = position;
    const indices = array.dimensions.toReversed().map((names) => {
      const index = names[rest % names.length];
      rest = Math.floor(rest / names.length);
      return index;
    });
    return [`${name}[${indices.reverse().join(',')}]`, x];
  });
  const chosen = elements.filter(([label]) => label === name + subscript.replace(/\s/g, ''));
  return chosen.length > 0 ? chosen : elements;
}

function holds(span: Span, file: string, line: number, column: number): boolean {
  return (
    span.file === file &&
    span.line === line &&
    span.endLine === line &&
    span.column <= column &&
    column < span.endColumn
  );
}

function lineOf(say: Wording, frame: Frame, label: string, x: Var): string {
  const ranges = frame.domains[x];
  const isFixed = ranges.length === 1 && ranges[0][0] === ranges[0][1];
  return `${label} ${isFixed ? '=' : 'in'} ${say.domain(x, ranges)}`;
}

/** One line for each variable that the name stands for, with its domain at this step. */
export function domainsOfName(model: ModelView, frame: Frame, mention: Mention): string[] {
  const say = new Wording(model);
  const variables = variablesOf(model, mention);
  const lines = variables.slice(0, MAX_ELEMENTS).map(([label, x]) => lineOf(say, frame, label, x));
  const more = variables.length - lines.length;
  return more > 0 ? [...lines, `% and ${count(more)} more`] : lines;
}

/** The same for the innermost expression at a place that has a variable, such as `i <= 4`. */
export function domainsOfPlace(
  model: ModelView,
  frame: Frame,
  file: string,
  line: number,
  column: number,
): string[] {
  const say = new Wording(model);
  const around = model.variables.flatMap(({ origin, span }, x) =>
    origin === 'introduced' && span && holds(span, file, line, column)
      ? [{ x, width: span.endColumn - span.column }]
      : [],
  );
  const narrowest = around.reduce((least, { width }) => Math.min(least, width), Infinity);
  const innermost = around.filter(({ width }) => width === narrowest).slice(0, MAX_ELEMENTS);
  return innermost.map(({ x }) => lineOf(say, frame, say.operand(x), x));
}
