import type { Range } from '../../engine/ranges.ts';

/**
 * Most models print just their integers and Booleans, in MiniZinc's default way. Doing that here
 * is many times quicker than asking the compiler, and spares the page its download.
 */

export type SolutionFormat = (solution: string) => string;

/** A variable of the output model. */
interface Variable {
  readonly name: string;
  readonly indexSets: readonly Range[];
  /** A literal, or the name of the variable that holds its value: its own, if a solution does. */
  readonly source: string;
}

const DEFAULT_OUTPUT = /^output \["\\"output\\": \{","\\"(dzn|json)\\": ",(?:showJSON\()?concat\(/;
const PRINTED_NAME = { dzn: /"([^" ]+) = (?:\\n)?"/g, json: /\\"([^" ]+)\\" : "/g };
const LIBRARY_FUNCTION = /^function \w+ : [a-z]\w*\(/;
const SET = /^set of int: (\w+) = (-?\d+\.\.-?\d+);$/;
const PARAMETER = /^int: (\w+) = (-?\d+);$/;
const DECLARATION = /^(?:array \[([^\]]*)\] of )?(?:int|bool): (\w+)(?: = (.*))?;$/;
const SOURCE = /^(?:array[12]d\([-\d.,]*,)?(-?\w+|\[[-\d,truefals]*\])\)?$/;
const LITERAL = /^(?:[-\d[]|true$|false$)/;
const ASSIGNMENT = /^(\w+) = (?:[^[\n]*\[)?([^\];]*)/gm;

/** Null unless the output model is that plain. Different solutions then never print alike. */
export function plainFormat(outputModel: string): SolutionFormat | null {
  const [item, ...declarations] = outputModel.trim().split('\n');
  const [, mode] = DEFAULT_OUTPUT.exec(item) ?? [];
  const variables = readVariables(declarations.filter((line) => !LIBRARY_FUNCTION.test(line)));
  if ((mode !== 'dzn' && mode !== 'json') || !variables) return null;

  const printed: Variable[] = [];
  for (const [, name] of item.matchAll(PRINTED_NAME[mode])) {
    const variable = variables.get(name);
    const source = variable && resolve(variable, variables);
    if (!variable || !source || !hasPlainShape(variable)) return null;
    printed.push({ ...variable, source });
  }
  if (printed.length === 0) return null;

  return (solution) => {
    const values = new Map<string, string>();
    for (const [, name, list] of solution.matchAll(ASSIGNMENT)) values.set(name, list);
    const write = mode === 'dzn' ? writeDzn : writeJson;
    const parts = printed.map((variable) =>
      write(variable, values.get(variable.source) ?? variable.source),
    );
    return mode === 'dzn' ? parts.join('') : `{\n${parts.join(',\n')}\n}\n`;
  };
}

function readVariables(lines: readonly string[]): Map<string, Variable> | null {
  const known = new Map<string, string>();
  for (const line of lines) {
    const [, name, value] = SET.exec(line) ?? PARAMETER.exec(line) ?? [];
    known.set(name, value);
  }
  const variables = new Map<string, Variable>();
  for (const line of lines.filter((line) => !SET.test(line))) {
    const [, indices, name, value] = DECLARATION.exec(line) ?? [];
    const source = value === undefined ? name : SOURCE.exec(value)?.[1];
    if (!source) return null;
    const indexSets = (indices?.split(',') ?? []).map((set): Range => {
      const [min, max] = (known.get(set) ?? set).split('..').map((end) => evaluate(end, known));
      return [min, max];
    });
    variables.set(name, { name, indexSets, source });
  }
  return variables;
}

/** A sum of products, such as `2*n-1`. Anything else is NaN. */
function evaluate(expression: string, known: ReadonlyMap<string, string>): number {
  if (!/^-?\w+(?:[-+*]\w+)*$/.test(expression)) return NaN;
  let sum = 0;
  for (const [, sign, term] of expression.matchAll(/([-+]?)([\w*]+)/g)) {
    const factors = term.split('*').map((factor) => Number(known.get(factor) ?? factor));
    sum += factors.reduce((product, factor) => product * factor, sign === '-' ? -1 : 1);
  }
  return sum;
}

/** Follows aliases to a name in the solution, or to a literal written as a solution's values are. */
function resolve(
  { name, source }: Variable,
  variables: ReadonlyMap<string, Variable>,
): string | null {
  if (LITERAL.test(source)) return source.replace(/[[\]]/g, '').replaceAll(',', ', ');
  const other = variables.get(source);
  return source === name ? name : other ? resolve(other, variables) : null;
}

function hasPlainShape({ indexSets }: Variable): boolean {
  const isMatrix = indexSets.length === 2 && indexSets.every(([min]) => min === 1);
  return (indexSets.length < 2 || isMatrix) && indexSets.every(([min, max]) => min <= max);
}

function writeDzn({ name, indexSets }: Variable, list: string): string {
  if (indexSets.length === 0) return `${name} = ${list};\n`;
  if (indexSets.length === 1) {
    const [[first]] = indexSets;
    const indexed = (): string =>
      list
        .split(', ')
        .map((value, i) => `${first + i}: ${value}`)
        .join(', ');
    return `${name} = [${first === 1 ? list : indexed()}];\n`;
  }
  const rows = rowsOf(list, indexSets);
  const widths = rows[0].map((_, j) =>
    rows.reduce((most, row) => Math.max(most, row[j].length), 0),
  );
  const lines = rows.map((row) => row.map((value, j) => value.padStart(widths[j])).join(', '));
  return `${name} = \n[| ${lines.join('\n | ')}\n |];\n`;
}

function writeJson({ name, indexSets }: Variable, list: string): string {
  const nested = (): string =>
    rowsOf(list, indexSets)
      .map((row) => `[${row.join(', ')}]`)
      .join(', ');
  const value = indexSets.length === 0 ? list : `[${indexSets.length === 1 ? list : nested()}]`;
  return `  "${name}" : ${value}`;
}

function rowsOf(list: string, [[, height], [, width]]: readonly Range[]): string[][] {
  const values = list.split(', ');
  return Array.from({ length: height }, (_, i) => values.slice(i * width, (i + 1) * width));
}
