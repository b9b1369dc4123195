import type { Span } from '../../diagnostic.ts';
import { valuesOf } from '../../engine/ranges.ts';
import { isList, isReference } from '../../flatzinc/expressions.ts';
import type { Expression, FlatConstraint, FlatModel, Scalar } from '../../flatzinc/model.ts';
import type { Program } from '../compiler.ts';
import { findDeclarations } from '../source/declarations.ts';
import { spanAt } from '../source/source-map.ts';
import type { Declaration, VariableName } from './model-names.ts';

/** A declaration, with what it takes to name its elements. */
interface Report extends Declaration {
  /** The name in the model, which for a field is that of its record. */
  readonly root: string;
  readonly span?: Span;
  readonly valueNames?: readonly string[];
  label(indices: readonly string[]): string;
}

export const isIntroduced = (id: string): boolean => id.startsWith('X_INTRODUCED_');

/** The user's declarations, and the names that they give to flat variables. */
export class Declared {
  readonly declarations: Declaration[];
  readonly names = new Map<number, VariableName>();
  private readonly arrays = new Map<string, string>();

  constructor(program: Program, model: FlatModel) {
    const reports = model.declarations?.length
      ? probed(program, model.declarations)
      : printed(model);
    this.declarations = reports.map(({ name, dimensions, elements }) => ({
      name,
      dimensions,
      elements,
    }));
    // Of several names for one variable, the declaration that created it comes first.
    for (const report of reports) this.nameElements(report, model, `|id|${report.root};`);
    for (const report of reports) this.nameElements(report, model, '');
    for (const report of reports) this.nameArray(report.name, report.elements);
    for (const report of reports) this.nameLines(report);
  }

  arrayName(elements: readonly Expression[]): string | undefined {
    return this.arrays.get(keyOf(elements));
  }

  private nameElements(report: Report, { variables }: FlatModel, pathPart: string): void {
    const { name, dimensions, valueNames } = report;
    report.elements.forEach((scalar, position) => {
      if (!isReference(scalar) || this.names.has(scalar.variable)) return;
      const { path = '', span } = variables[scalar.variable];
      if (!path.includes(pathPart)) return;
      const indices = indicesAt(dimensions, position);
      this.names.set(scalar.variable, {
        label: report.label(indices),
        origin: 'declared',
        element: dimensions.length > 0 ? { array: name, indices } : undefined,
        valueNames,
        span: report.span ?? span,
      });
    });
  }

  private nameLines({ name, dimensions, elements }: Report): void {
    if (dimensions.length !== 2) return;
    const [rows, columns] = dimensions;
    const width = columns.length;
    rows.forEach((row, i) => {
      this.nameArray(`${name}[${row},..]`, elements.slice(i * width, (i + 1) * width));
    });
    columns.forEach((column, j) => {
      this.nameArray(
        `${name}[..,${column}]`,
        rows.map((_, i) => elements[i * width + j]),
      );
    });
  }

  private nameArray(name: string, elements: readonly Scalar[]): void {
    const key = keyOf(elements);
    const isTelling = elements.length > 1 && elements.some(isReference);
    if (isTelling && !this.arrays.has(key)) this.arrays.set(key, name);
  }
}

/** Reads the calls that `probeModel` caused. */
function probed({ files }: Program, probes: readonly FlatConstraint[]): Report[] {
  const written = findDeclarations(files);
  const names = (list: Expression): string[] => (list === '' ? [] : String(list).split('\t'));
  const ordered = probes.filter(({ args }) => args.length === 6);
  ordered.sort((a, b) => Number(a.args[0]) - Number(b.args[0]));
  return ordered.map(({ args: [place, text, role, axes, values, elements] }): Report => {
    const source = written.at(Number(place));
    const name = String(text);
    const wrap = (inner: string): string =>
      role === 'occurs' || role === 'deopt' ? `${role}(${inner})` : inner;
    return {
      name: wrap(name),
      root: source?.name ?? name,
      span: source && spanAt(source.file, source.start, source.end),
      dimensions: isList(axes) ? axes.map(names) : [],
      elements: isList(elements) ? elements.filter(isScalar) : [],
      valueNames: values === '' ? undefined : names(values),
      label: (indices) =>
        role === 'member' ? `${indices[0]} in ${name}` : wrap(indexed(name, indices)),
    };
  });
}

/** Without probes, as in a .fzn file, the declarations are what a solution prints. */
function printed({ outputs }: FlatModel): Report[] {
  return outputs
    .filter(({ id }) => !isIntroduced(id))
    .map(({ id, dimensions, elements }) => ({
      name: id,
      root: id,
      dimensions: (dimensions ?? []).map(([min, max]) =>
        valuesOf([[min, Math.min(max, min + elements.length)]]).map(String),
      ),
      elements,
      label: (indices) => indexed(id, indices),
    }));
}

function indexed(name: string, indices: readonly string[]): string {
  return indices.length > 0 ? `${name}[${indices.join(',')}]` : name;
}

function indicesAt(dimensions: Declaration['dimensions'], position: number): string[] {
  const indices: string[] = [];
  for (const axis of [...dimensions].reverse()) {
    indices.unshift(axis[position % axis.length]);
    position = Math.floor(position / axis.length);
  }
  return indices;
}

function isScalar(expression: Expression): expression is Scalar {
  return (
    isReference(expression) || typeof expression === 'number' || typeof expression === 'boolean'
  );
}

function keyOf(elements: readonly Expression[]): string {
  return elements
    .map((element) => (isReference(element) ? `x${element.variable}` : element))
    .join();
}
