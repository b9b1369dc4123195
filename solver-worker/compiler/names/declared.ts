import { type Expression, type FlatModel, isReference, type Scalar } from '../../flatzinc/model.ts';
import type { Program } from '../compiler.ts';
import type { Declaration, VariableName } from './model-names.ts';
import { readEnums } from './probes.ts';
import { indicesAt, reportsOf, type Report } from './reports.ts';

const ACCESS = /(?<![.\w])(\w+)\[([^[\]()]*)\]/g;

/** The user's declarations, and the names that they give to flat variables. */
export class Declared {
  readonly declarations: Declaration[];
  readonly names = new Map<number, Omit<VariableName, 'key'>>();
  private readonly arrays = new Map<string, string>();
  private readonly axes = new Map<string, Report['axes']>();
  private readonly enums: ReadonlyMap<string, readonly string[]>;

  constructor(program: Program, model: FlatModel) {
    this.enums = readEnums(model);
    const reports = reportsOf(program, model);
    this.declarations = reports;
    // Of several names for one variable, the declaration that created it comes first.
    for (const report of reports) this.nameElements(report, model, `|id|${report.root};`);
    for (const report of reports) {
      this.nameElements(report, model, '');
      this.nameArray(report.name, report.elements);
      this.axes.set(report.name, report.axes);
    }
    for (const report of reports) this.nameLines(report);
  }

  /** The name of the array, row or column that has exactly these elements. */
  arrayName(elements: readonly Expression[]): string | undefined {
    return this.arrays.get(keyOf(elements));
  }

  startsAtOne(array: string): boolean {
    const axes = this.axes.get(array);
    return axes?.length === 1 && axes[0].first === 1;
  }

  memberName(enumName: string, value: number): string | undefined {
    return this.enums.get(enumName)?.[value - 1];
  }

  /** Rewrites `slot[2,..]` as `slot[Tue,..]`, since paths give loop variables as numbers. */
  withEnumIndices(text: string): string {
    return text.replace(ACCESS, (access, name: string, list: string) => {
      const axes = this.axes.get(name);
      const indices = list.split(',');
      if (axes?.length !== indices.length) return access;
      const show = (index: string, { first, names }: (typeof axes)[number]): string =>
        index.replace(/^( ?)(\d+)$/, (_, space, n) => space + (names[Number(n) - first] ?? n));
      return `${name}[${indices.map((index, i) => show(index, axes[i])).join()}]`;
    });
  }

  private nameElements(report: Report, { variables }: FlatModel, pathPart: string): void {
    const { name, dimensions, labels, valueNames } = report;
    report.elements.forEach((scalar, position) => {
      if (!isReference(scalar) || this.names.has(scalar.variable)) return;
      const { path = '', span } = variables[scalar.variable];
      if (!path.includes(pathPart)) return;
      const indices = indicesAt(dimensions, position);
      this.names.set(scalar.variable, {
        label: labels[position],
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

function keyOf(elements: readonly Expression[]): string {
  return elements
    .map((element) => (isReference(element) ? `x${element.variable}` : element))
    .join();
}
