import type { Binaries } from './host.ts';

type Import = (...values: number[]) => unknown;

/**
 * Instantiates the compiler, with quicker stand-ins for its busiest imports. The short names are
 * those of the pinned build. Like `hostMiniZinc`, this must use nothing outside itself.
 */
export function linkMiniZinc(
  { wasm, trampolines }: Binaries,
  imports: WebAssembly.Imports,
): WebAssembly.Instance {
  if (trampolines === null) return new WebAssembly.Instance(wasm, imports);
  const THROWERS = ['m', 'i', 'W', 'eb'];
  const READ_LINK = 'xa';
  const FUNCTION_TABLE = 'nb';
  const RUNTIME = { saveStack: 'xb', restoreStack: 'vb', setThrew: 'tb' };
  const NOT_A_LINK = -28;

  const functions = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  const runtime = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
  const thrown = new WebAssembly.Tag({ parameters: [] });
  const host: Record<string, unknown> = { functions, runtime, thrown };
  const quick = new WebAssembly.Instance(trampolines, { host: host as WebAssembly.ModuleImports });
  // There are no links, and the script would say so by an exception for each part of each path.
  const linked = { ...imports.a, ...quick.exports, [READ_LINK]: () => NOT_A_LINK };

  // Our trampolines know a C++ exception by its tag, and the script's own by its class.
  const tagged = (raise: Import): Import => {
    return (...values) => {
      try {
        return raise(...values);
      } catch (error) {
        if (error instanceof Error) throw error;
        const exception = new WebAssembly.Exception(thrown, []);
        throw Object.setPrototypeOf(exception, Object.getPrototypeOf(error));
      }
    };
  };
  const throwers = Object.fromEntries(
    THROWERS.map((key) => [key, tagged(imports.a[key] as Import)]),
  );

  const instance = new WebAssembly.Instance(wasm, { a: { ...linked, ...throwers } });
  const table = instance.exports[FUNCTION_TABLE] as WebAssembly.Table;
  functions.grow(table.length);
  for (let i = 0; i < table.length; i++) functions.set(i, table.get(i));
  for (const key of Object.values(RUNTIME)) runtime.grow(1, instance.exports[key]);
  return instance;
}
