/**
 * Runs the `minizinc` command inside a worker. Only this folder knows the inside of the `minizinc`
 * package, which is not public: that is why its version is pinned.
 */

import type { Binaries, Linked, linkMiniZinc } from './link.ts';

/** One run of the command. `files` have absolute paths under /minizinc, its working folder. */
export interface Job {
  readonly args: readonly string[];
  readonly files: Readonly<Record<string, string>>;
  readonly stdin?: string;
  /** Files to read back afterwards. Those that do not exist are left out. */
  readonly outputs?: readonly string[];
}

export interface JobResult {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly outputs: Readonly<Record<string, string>>;
  /** Why the program died, if it did. The worker must then be replaced. */
  readonly crash: string | null;
  /** In bytes. WebAssembly memory never shrinks. */
  readonly memory: number;
}

export interface Host {
  run(job: Job): JobResult;
  readonly fallback: Linked['fallback'];
}

/** Evaluates the package's worker script with these in place of the globals of the same name. */
export type ScriptLoader = (scope: {
  addEventListener(type: string, listener: (event: object) => Promise<void>): void;
  postMessage(message: unknown): void;
}) => void | Promise<void>;

interface Emscripten {
  callMain(args: string[]): number;
  FS: {
    filesystems: { MEMFS: unknown };
    streams: (object | null)[];
    mount(type: unknown, options: null, path: string): void;
    unmount(path: string): void;
    chdir(path: string): void;
    mkdirTree(path: string): void;
    open(path: string, flags: string): object;
    close(stream: object): void;
    analyzePath(path: string): { exists: boolean };
    createPath(parent: string, path: string, ...rights: boolean[]): string;
    readFile(path: string): Uint8Array;
    writeFile(path: string, bytes: Uint8Array): void;
  };
}

/** Node starts its worker from this function's text, so it must use nothing outside itself. */
export async function hostMiniZinc(
  loadScript: ScriptLoader,
  link: typeof linkMiniZinc,
  binaries: Binaries,
): Promise<Host> {
  const found: { start?: (event: object) => Promise<void>; module?: Emscripten } = {};
  let memory: WebAssembly.Memory | undefined;
  let fallback: Linked['fallback'] = null;
  let startingBytes: Linked['startingBytes'];
  await loadScript({
    addEventListener: (_type, listener) => (found.start = listener),
    postMessage: () => undefined,
  });

  /** The script makes and finds the folder of each of its 900 files anew, by way of exceptions. */
  const rememberFolders = ({ FS }: Emscripten): (() => void) => {
    const { createPath, analyzePath } = FS;
    const folders = new Map<string, { exists: boolean }>();
    FS.createPath = (parent, path, ...rights) =>
      folders.has(parent + path) ? parent + path : createPath(parent, path, ...rights);
    FS.analyzePath = (path) => {
      const folder = folders.get(path) ?? analyzePath(path);
      if (folder.exists) folders.set(path, folder);
      return folder;
    };
    return () => void Object.assign(FS, { createPath, analyzePath });
  };
  let forgetFolders: (() => void) | undefined;

  const hooks = {
    getPreloadedPackage: (): ArrayBuffer => binaries.data,
    instantiateWasm(imports: WebAssembly.Imports, done: (i: WebAssembly.Instance) => void): void {
      const linked = link(binaries, imports);
      ({ fallback, startingBytes } = linked);
      memory = Object.values(linked.instance.exports).find((e) => e instanceof WebAssembly.Memory);
      if (found.module) forgetFolders = rememberFolders(found.module);
      done(linked.instance);
    },
  };
  // The script keeps its Emscripten module to itself, and offers no standard input. We catch the
  // module as its first property is set, which happens before `start` returns.
  const firstProperty = 'expectedDataFileDownloads';
  Object.defineProperty(Object.prototype, firstProperty, {
    configurable: true,
    set(this: Emscripten, value: number) {
      Reflect.deleteProperty(Object.prototype, firstProperty);
      found.module = Object.assign(this, hooks, { [firstProperty]: value });
    },
  });
  await found.start?.({ data: {} });
  forgetFolders?.();
  if (!found.module?.FS || !memory) throw new Error('The MiniZinc compiler did not start.');
  const [module, heap, { FS }] = [found.module, memory, found.module];

  const grow = heap.grow.bind(heap);
  heap.grow = (pages) => {
    const wanted = heap.buffer.byteLength + pages * 2 ** 16;
    if (wanted > (binaries.memoryLimit ?? Infinity)) throw new RangeError('Out of memory');
    return grow(pages);
  };

  // Putting this back between runs frees what the last one leaked and reopens its standard input.
  const freshHeap = new Uint8Array(heap.buffer).slice(0, startingBytes);
  const freshSize = heap.buffer.byteLength;
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  const read = (path: string): string => decoder.decode(FS.readFile(path));

  let isFresh = true;
  const run = (job: Job): JobResult => {
    if (!isFresh) new Uint8Array(heap.buffer).fill(0, freshHeap.length, freshSize).set(freshHeap);
    isFresh = false;
    FS.mount(FS.filesystems.MEMFS, null, '/minizinc');
    FS.chdir('/minizinc');
    const names = Object.keys(job.files);
    for (const folder of new Set(names.map((name) => name.slice(0, name.lastIndexOf('/')))))
      FS.mkdirTree(folder);
    for (const name of names) FS.writeFile(name, encoder.encode(job.files[name]));
    // Files take the descriptors 0, 1 and 2, since the script's own streams go byte by byte.
    for (const stream of FS.streams) if (stream) FS.close(stream);
    FS.writeFile('/tmp/stdin', encoder.encode(job.stdin ?? ''));
    FS.open('/tmp/stdin', 'r');
    FS.open('/tmp/stdout', 'w');
    FS.open('/tmp/stderr', 'w');

    let exitCode = -1;
    let crash: string | null = null;
    try {
      exitCode = module.callMain([...job.args]);
    } catch (error) {
      crash = error instanceof Error ? error.message : 'an uncaught exception';
    }
    const written = (job.outputs ?? []).filter((name) => FS.analyzePath(name).exists);
    const result: JobResult = {
      exitCode,
      stdout: read('/tmp/stdout'),
      stderr: read('/tmp/stderr'),
      outputs: Object.fromEntries(written.map((name) => [name, read(name)])),
      crash,
      memory: heap.buffer.byteLength,
    };
    FS.chdir('/');
    FS.unmount('/minizinc');
    return result;
  };
  return { run, fallback };
}
