import type { SourceFile } from '../../run.ts';
import { describeCrash } from '../diagnostics/messages.ts';
import { OUTPUT_FILE } from '../flatten-job.ts';
import type { RunJob } from '../flatten.ts';
import { explainFailure } from './faults.ts';
import { mendNestedArrays } from './nested-arrays.ts';
import { type Printout, readPrintout } from './printout.ts';

const SEPARATOR = '----------\n';

/** Copies that `flattenJob` causes, and that would clash with the standard library's originals. */
const LIBRARY_COPIES =
  /^function string : (?:show_indexed|show2d_indexed|json_object|json_array)\(.*\n/gm;

/** The compiler writes the type of `output [];` in a way that it cannot read. */
const EMPTY_TYPE = /(?<=^output let \{array \[int\] of )bot\b/;

/** An output model may call these on plain values, for which the standard library has no body. */
const MISSING_TESTS = `
  test int_eq(int: x, int: y) = x = y;
  test int_ne(int: x, int: y) = x != y;
  test bool_eq(bool: x, bool: y) = x = y;
  test bool_xor(bool: x, bool: y) = x != y;
  test set_in(int: x, set of int: s) = x in s;`;

/** The output model declares its annotations, though the standard library may have them too. */
const REDECLARED = /identifier `(\w+)' already defined/;

/** Has the compiler evaluate the output model on each solution, all in one run. */
export async function evaluateOutput(
  outputModel: string,
  files: readonly SourceFile[],
  solutions: readonly string[],
  run: RunJob,
): Promise<Printout[]> {
  const readable = outputModel.replace(LIBRARY_COPIES, '').replace(EMPTY_TYPE, 'string');
  const result = await run({
    args: ['--ozn-file', OUTPUT_FILE, '--non-unique'],
    files: { [OUTPUT_FILE]: mendNestedArrays(readable, files) + MISSING_TESTS },
    stdin: solutions.map((solution) => solution + SEPARATOR).join(''),
  });
  const printed = result.stdout.split(`\n${SEPARATOR}`).slice(0, -1);
  if (printed.length === solutions.length) return printed.map(readPrintout);
  const [, reason = describeCrash(result).message] = /Error: (.*)/.exec(result.stderr) ?? [];
  const [, name] = REDECLARED.exec(reason) ?? [];
  const shorter = name ? outputModel.replace(`\nann: ${name};`, '') : outputModel;
  if (shorter !== outputModel) return evaluateOutput(shorter, files, solutions, run);
  throw explainFailure(reason, outputModel, files);
}
