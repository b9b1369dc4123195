import { constants, createContext, runInContext } from 'node:vm';
import { CodeFailure } from '../workbench/code-failure.ts';
import { lineCountOf, toScript } from '../workbench/script.ts';
import { type CodeOptions, UserCode } from '../workbench/user-code.ts';

/**
 * Runs workbench code in a context of its own, which has the language's globals and none of Node's.
 * Throws a `CodeFailure` if the code cannot define its constraints.
 */
export function runContained(text: string, options: CodeOptions & { file: string }): UserCode {
  hideFunctionConstructors();
  const context = createContext(constants.DONT_CONTEXTIFY, {
    codeGeneration: { strings: false, wasm: false },
  });
  Object.assign(context, { performance: { now: () => performance.now() } });
  const url = `workbench:${options.file}`;
  const source = `(() => { ${toScript(text)} return userScript; })()`;
  let script;
  try {
    script = runInContext(source, context, url);
  } catch (error) {
    const line = parseInt((error as Error).stack?.slice(url.length + 1) ?? '');
    throw new CodeFailure(String(error), line <= lineCountOf(text) ? line : null);
  }
  const code = new UserCode({ ...script, url }, options);
  if (code.error !== null) throw new CodeFailure(code.error.message, code.error.line);
  return code;
}

/** The code is handed objects of ours, and `x.constructor.constructor` would compile code among them. */
function hideFunctionConstructors(): void {
  for (const kind of [() => {}, async () => {}, function* () {}, async function* () {}]) {
    // Where this fails, the process is frozen and compiles no text anyway.
    Reflect.defineProperty(Object.getPrototypeOf(kind), 'constructor', { value: refuse });
  }
}

function refuse(): never {
  throw new EvalError('Workbench code cannot make code from text.');
}
