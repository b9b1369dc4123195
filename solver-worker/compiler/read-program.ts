import { ModelError, type Span } from '../diagnostic.ts';
import { type FlatConstraint, type FlatModel, isReference } from '../flatzinc/model.ts';
import { parseFlatZinc } from '../flatzinc/parse.ts';
import type { Program } from './compiler.ts';
import { PathReader } from './source/paths.ts';
import { SourceMap } from './source/source-map.ts';

/** The flat model, with its spans in the user's files wherever the compiler kept paths. */
export function readProgram(program: Program): FlatModel {
  const { flatZinc, flatZincFile, files } = program;
  const paths = new PathReader(new SourceMap(files));
  try {
    return declareInferredBounds(parseFlatZinc(flatZinc, flatZincFile, (p) => paths.locate(p)));
  } catch (error) {
    if (!(error instanceof ModelError) || !error.span) throw error;
    throw new ModelError(error.message, sourceOfLine(program, error.span.line) ?? error.span);
  }
}

/** The place in the user's files that a line of the FlatZinc came from, if paths were kept. */
export function sourceOfLine({ flatZinc, files }: Program, line: number): Span | undefined {
  const paths = new PathReader(new SourceMap(files));
  const lines = flatZinc.split('\n');
  const item = lines[line - 1] ?? '';
  // An array has no path of its own, and is placed where it is first used.
  const [, name] = /^array [^:]*: (\w+)/.exec(item) ?? [];
  const use = new RegExp(`^constraint [^:]*\\b${name}\\b`);
  const user = name ? lines.find((other) => use.test(other)) : undefined;
  return paths.locateItem(item) ?? paths.locateItem(user ?? '');
}

/**
 * When it keeps domain changes, the compiler leaves `var int: z = x * y` unbounded and adds the
 * bounds that it inferred as constraints. Nobody wrote those, so they should not show as steps.
 */
function declareInferredBounds(model: FlatModel): FlatModel {
  const variables = [...model.variables];
  const absorb = ({ name, args, annotations, path }: FlatConstraint): boolean => {
    if (name !== 'int_le' || !annotations.some((a) => a.name === 'domain_change_constraint')) {
      return false;
    }
    const x = args.find(isReference)?.variable;
    if (x === undefined) return false;
    const declared = model.variables[x];
    if (declared.domain !== null || !declared.path || !path?.startsWith(declared.path))
      return false;
    const [[min, max]] = variables[x].domain ?? [[-Infinity, Infinity]];
    const low = typeof args[0] === 'number' ? Math.max(min, args[0]) : min;
    const high = typeof args[1] === 'number' ? Math.min(max, args[1]) : max;
    if (low <= high) variables[x] = { ...declared, domain: [[low, high]] };
    return low <= high;
  };
  return { ...model, variables, constraints: model.constraints.filter((c) => !absorb(c)) };
}
