/**
 * The compiler makes each call that may throw through a JavaScript function with a try block: three
 * million times for the smallest model. This assembles the busiest of those functions in
 * WebAssembly, which saves about a third of a compilation. `linkMiniZinc` links them in.
 */

type Bytes = readonly number[];

interface Signature {
  /** Of the function called. They and its result are all 32-bit integers. */
  readonly parameters: number;
  readonly returns: boolean;
}

/** By their names among the imports of the pinned compiler. */
const TRAMPOLINES: Readonly<Record<string, Signature>> = {
  c: { parameters: 1, returns: true },
  b: { parameters: 2, returns: true },
  e: { parameters: 3, returns: true },
  l: { parameters: 4, returns: true },
  p: { parameters: 5, returns: true },
  y: { parameters: 6, returns: true },
  g: { parameters: 1, returns: false },
  d: { parameters: 2, returns: false },
  f: { parameters: 3, returns: false },
  o: { parameters: 4, returns: false },
  r: { parameters: 5, returns: false },
  n: { parameters: 6, returns: false },
};
const MOST_PARAMETERS = 7;

// From the WebAssembly binary format, with the first design of exception handling.
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 };
const KIND = { function: 0, table: 1, tag: 4 };
const TYPE = { i32: 0x7f, funcref: 0x70, function: 0x60, none: 0x40 };
const OP = { try: 0x06, catch: 0x07, end: 0x0b, call: 0x11, get: 0x20, set: 0x21, constant: 0x41 };

/** The imported tables: the compiler's functions, and these three of its runtime. */
const TABLE = { functions: 0, runtime: 1 };
const RUNTIME = { saveStack: 0, restoreStack: 1, setThrew: 2 };

/** Null where WebAssembly cannot catch exceptions. */
export function assembleTrampolines(): WebAssembly.Module | null {
  const signatures = Object.values(TRAMPOLINES);
  const types = Array.from({ length: 2 * (MOST_PARAMETERS + 1) }, (_, index) => [
    TYPE.function,
    ...integers(index >> 1),
    ...integers(index & 1),
  ]);
  const anyTable = [KIND.table, TYPE.funcref, 0, 0];
  const bytes = new Uint8Array([
    ...HEADER,
    ...section(SECTION.types, types),
    ...section(SECTION.imports, [
      [...name('host'), ...name('functions'), ...anyTable],
      [...name('host'), ...name('runtime'), ...anyTable],
      [...name('host'), ...name('thrown'), KIND.tag, 0, typeOf(0, false)],
    ]),
    ...section(
      SECTION.functions,
      signatures.map(({ parameters, returns }) => [typeOf(1 + parameters, returns)]),
    ),
    ...section(
      SECTION.exports,
      Object.keys(TRAMPOLINES).map((key, index) => [...name(key), KIND.function, index]),
    ),
    ...section(SECTION.code, signatures.map(body).map(sized)),
  ]);
  return WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : null;
}

/**
 * (callee, ...arguments) => {
 *   const stack = saveStack();
 *   try { return functions[callee](...arguments); }
 *   catch (thrown) { restoreStack(stack); setThrew(1, 0); return 0; }
 * }
 */
function body({ parameters, returns }: Signature): Bytes {
  const stack = 1 + parameters;
  const runtime = (index: number, type: number): Bytes => [
    ...[OP.constant, index],
    ...[OP.call, type, TABLE.runtime],
  ];
  return [
    list([[1, TYPE.i32]]),
    [...runtime(RUNTIME.saveStack, typeOf(0, true)), OP.set, stack],
    [OP.try, returns ? TYPE.i32 : TYPE.none],
    Array.from({ length: parameters }, (_, i) => [OP.get, 1 + i]).flat(),
    [OP.get, 0, OP.call, typeOf(parameters, returns), TABLE.functions],
    [OP.catch, 0],
    [OP.get, stack, ...runtime(RUNTIME.restoreStack, typeOf(1, false))],
    [OP.constant, 1, OP.constant, 0, ...runtime(RUNTIME.setThrew, typeOf(2, false))],
    returns ? [OP.constant, 0] : [],
    [OP.end, OP.end],
  ].flat();
}

function typeOf(parameters: number, returns: boolean): number {
  return 2 * parameters + Number(returns);
}

function integers(count: number): Bytes {
  return sized(new Array<number>(count).fill(TYPE.i32));
}

function name(text: string): Bytes {
  return sized([...new TextEncoder().encode(text)]);
}

function section(id: number, entries: readonly Bytes[]): Bytes {
  return [id, ...sized(list(entries))];
}

function list(entries: readonly Bytes[]): Bytes {
  return [...unsigned(entries.length), ...entries.flat()];
}

function sized(bytes: Bytes): Bytes {
  return [...unsigned(bytes.length), ...bytes];
}

function unsigned(value: number): Bytes {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >> 7)];
}
