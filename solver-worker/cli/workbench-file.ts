import type { GlobalDefinition } from '../constraints/definition.ts';
import { ModelError } from '../diagnostic.ts';
import type { SourceFile } from '../run.ts';
import { toCodeError } from '../workbench/code-failure.ts';
import { libraryOf } from '../workbench/library.ts';
import { signatureOf } from '../workbench/user-code.ts';
import { definitionsOf } from '../workbench/user-definition.ts';
import { runContained } from './contained-code.ts';
import { read } from './paths.ts';

/** What `--workbench` adds to a run. */
export interface Workbench {
  readonly library: readonly SourceFile[];
  readonly extraGlobals: readonly GlobalDefinition[];
}

export function loadWorkbench(file: string): Workbench {
  const text = read(file);
  const print = (line: string): void => void process.stderr.write(`${line}\n`);
  try {
    const code = runContained(text, { file, print });
    const library = [libraryOf(code.constraints.map(signatureOf))];
    return { library, extraGlobals: definitionsOf(code) };
  } catch (failure) {
    const { message, line: at } = toCodeError(failure);
    const line = at ?? 1;
    throw new ModelError(message, { file, line, column: 1, endLine: line, endColumn: 1 });
  }
}
