import type { Frame, ModelView, Span, Var } from '../../../solver-worker/api.ts';
import { Listing } from '../../common/aliases.ts';
import { count, listOf } from '../../narration/wording.ts';

const MAX_ELEMENTS = 12;

/** A name under the pointer. `subscript` is the `[…]` after it, or empty. */
export interface Mention {
  readonly name: string;
  readonly subscript: string;
}

/** The entries of the listing that it stands for. */
function entriesOf({ model }: Listing, { name, subscript }: Mention): number[] {
  const entries = new Map<string, number>();
  // Aliases come last, and so win over a local variable of the same name.
  model.variables.forEach(({ label }, entry) => entries.set(label, entry));
  const exact = entries.get(name) ?? entries.get(name + subscript.replace(/\s/g, ''));
  if (exact !== undefined) return [exact];

  const array = model.arrays.find((candidate) => candidate.name === name);
  const elements = array?.elements.flatMap((_, position) => {
    let rest = position;
    const indices = array.dimensions.toReversed().map((names) => {
      const index = names[rest % names.length];
      rest = Math.floor(rest / names.length);
      return index;
    });
    return entries.get(`${name}[${indices.reverse().join(',')}]`) ?? [];
  });
  if (elements?.length) return elements;

  // A set, an option or a record is several variables: `3 in s`, `occurs(o)`, `r[2].a`.
  const isPart = (label: string): boolean =>
    label
      .split(/^.* in |^(?:occurs|deopt)\(/)
      .at(-1)
      ?.split(/[.[)]/)[0] === name;
  return model.variables.flatMap(({ label, origin }, entry) =>
    origin === 'declared' && isPart(label) ? [entry] : [],
  );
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

function lineOf(say: Listing, frame: Frame, label: string, entry: number): string {
  const x = say.source(entry);
  const ranges =
    x === null ? say.model.variables[entry].domain : (frame.answer ?? frame).domains[x];
  const isFixed = ranges.length === 1 && ranges[0][0] === ranges[0][1];
  return `${label} ${isFixed ? '=' : 'in'} ${say.domain(entry, ranges)}${noteOn(say, entry, x)}`;
}

function noteOn(say: Listing, entry: number, x: Var | null): string {
  if (x === null) return '  % fixed by the compiler';
  const merged = say.model.aliases.filter(({ sameAs }) => sameAs === x).map(({ label }) => label);
  const others = [say.name(x), ...merged].filter((name) => name !== say.name(entry));
  return others.length === 0 ? '' : `  % one variable with ${listOf(others)}`;
}

/** One line for each variable that the name stands for, with its domain at this step. */
export function domainsOfName(model: ModelView, frame: Frame, mention: Mention): string[] {
  const say = new Listing(model);
  const entries = entriesOf(say, mention);
  const lines = entries.slice(0, MAX_ELEMENTS).map((x) => lineOf(say, frame, say.name(x), x));
  const more = entries.length - lines.length;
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
  const say = new Listing(model);
  const around = model.variables.flatMap(({ origin, span }, x) =>
    origin === 'introduced' && span && holds(span, file, line, column)
      ? [{ x, width: span.endColumn - span.column }]
      : [],
  );
  const narrowest = around.reduce((least, { width }) => Math.min(least, width), Infinity);
  const innermost = around.filter(({ width }) => width === narrowest).slice(0, MAX_ELEMENTS);
  return innermost.map(({ x }) => lineOf(say, frame, say.operand(x), x));
}
