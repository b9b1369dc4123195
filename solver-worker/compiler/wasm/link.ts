export interface Binaries {
  readonly wasm: WebAssembly.Module;
  /** The standard library, packed. */
  readonly data: ArrayBuffer;
  /** From `assembleTrampolines`. Without them the package runs as it was published. */
  readonly trampolines: WebAssembly.Module | null;
  /** In bytes. An allocation beyond it fails. */
  readonly memoryLimit?: number;
}

type Import = (...values: number[]) => unknown;

export interface Linked {
  readonly instance: WebAssembly.Instance;
  /** Why the compiler runs as it was published, or null if it has the trampolines. */
  readonly fallback: string | null;
  /** Once it has started, its memory is still zero from here on. Known of the pinned build alone. */
  readonly startingBytes?: number;
}

/**
 * Instantiates the compiler, with quicker stand-ins for its busiest imports if it is the build that
 * they were written for, and otherwise as published. Like `hostMiniZinc`, this must use nothing
 * outside itself.
 */
export function linkMiniZinc(
  { wasm, trampolines }: Binaries,
  imports: WebAssembly.Imports,
): Linked {
  // The short names are those of the pinned build. After an upgrade, read them and the trampolines'
  // off the new minizinc-worker.js, measure `STARTING_BYTES`, and only then take over its fingerprint.
  const PINNED_FINGERPRINT = '5754p9';
  const THROWERS = ['m', 'i', 'W', 'eb'];
  const READ_LINK = 'xa';
  const FUNCTION_TABLE = 'nb';
  const RUNTIME = { saveStack: 'xb', restoreStack: 'vb', setThrew: 'tb' };
  const NOT_A_LINK = -28;
  const STARTING_BYTES = 9.5 * 2 ** 20;

  /** It covers the script's text of what we replace, and each export's index and arity. */
  const fingerprintOf = ({ exports }: WebAssembly.Instance, replaced: string[]): string => {
    const text = JSON.stringify([
      WebAssembly.Module.imports(wasm).map(({ module, name, kind }) => [module, name, kind]),
      replaced.map((key) => [key, String(imports.a[key])]),
      Object.entries(exports).map(([key, value]) => {
        if (value instanceof WebAssembly.Table) return [key, value.length];
        return typeof value === 'function' ? [key, value.name, value.length] : [key];
      }),
    ]);
    let hash = 0;
    for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) >>> 0;
    return hash.toString(36);
  };

  /** Throws before any of the compiler's code has run, if anything does not fit. */
  const linkTrampolines = (module: WebAssembly.Module): WebAssembly.Instance => {
    const functions = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
    const runtime = new WebAssembly.Table({ element: 'anyfunc', initial: 0 });
    const thrown = new WebAssembly.Tag({ parameters: [] });
    const host: Record<string, unknown> = { functions, runtime, thrown };
    const quick = new WebAssembly.Instance(module, { host: host as WebAssembly.ModuleImports });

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
    const standIns = {
      ...quick.exports,
      ...Object.fromEntries(THROWERS.map((key) => [key, tagged(imports.a[key] as Import)])),
      // There are no links, and the script would say so by an exception for each part of each path.
      [READ_LINK]: () => NOT_A_LINK,
    };

    // WebAssembly itself refuses a trampoline whose signature is not that of the import.
    const instance = new WebAssembly.Instance(wasm, { a: { ...imports.a, ...standIns } });
    const fingerprint = fingerprintOf(instance, Object.keys(standIns));
    if (fingerprint !== PINNED_FINGERPRINT) {
      throw new Error(`This is not the pinned build: its fingerprint is ${fingerprint}.`);
    }
    const table = instance.exports[FUNCTION_TABLE] as WebAssembly.Table;
    functions.grow(table.length);
    for (let i = 0; i < table.length; i++) functions.set(i, table.get(i));
    for (const key of Object.values(RUNTIME)) runtime.grow(1, instance.exports[key]);
    return instance;
  };

  let fallback = 'There are no trampolines.';
  try {
    if (trampolines !== null)
      return {
        instance: linkTrampolines(trampolines),
        fallback: null,
        startingBytes: STARTING_BYTES,
      };
  } catch (error) {
    fallback = String(error);
  }
  return { instance: new WebAssembly.Instance(wasm, imports), fallback };
}
