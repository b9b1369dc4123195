import type { Compilation, CompileDiagnostic } from '../compiler.ts';
import type { CompilerLocation, SourceMap } from '../source/source-map.ts';
import type { JobResult } from '../wasm/host.ts';

/** A line of the compiler's `--json-stream`. */
interface Message {
  readonly type: string;
  readonly what?: string;
  readonly message?: string;
  readonly cycle?: readonly string[];
  readonly location?: CompilerLocation;
  readonly stack?: readonly { readonly location?: CompilerLocation }[];
}

/** Our library replaces some standard files on purpose. */
const OVERRIDE = /overrides a global constraint file/;
const TRACE =
  /^\{"type": "trace", "section": "[^"]*", "message": ("(?:[^"\\\n]|\\["\\nt])*"|[^"].*)\}$/gmu;
export const NEVER_FLATTENED = /"what": "(?:syntax|type) error"/;
const MAX_DIAGNOSTICS = 100;

/** The compiler's errors and warnings, each at the innermost place in the user's own files. */
export function readMessages({ stdout }: JobResult, sources: SourceMap): CompileDiagnostic[] {
  const diagnostics = new Map<string, CompileDiagnostic>();
  const messages = readStream<Message>(stdout).map(complete);
  for (const { type, what, message, location, stack = [] } of messages) {
    if (type !== 'error' && type !== 'warning') continue;
    const places = [location, ...stack.map((frame) => frame.location).reverse()];
    const span = places.map((place) => place && sources.spanOf(place)).find(Boolean);
    // The user can do nothing about a warning that arises wholly in a library.
    if (type === 'warning' && ((!span && location) || OVERRIDE.test(message ?? ''))) continue;
    const diagnostic = { severity: type, message: reword(message ?? '', what), span } as const;
    diagnostics.set(JSON.stringify(diagnostic), diagnostic);
    if (diagnostics.size === MAX_DIAGNOSTICS) break;
  }
  return [...diagnostics.values()];
}

export function readPrinted({ stdout, stderr, crash }: JobResult): Compilation['printed'] {
  const messages = Array.from(stdout.matchAll(TRACE), ([, json]) =>
    json.startsWith('"') ? JSON.parse(mendJson(json)) : `${json}\n`,
  );
  return { stdout: messages.join(''), stderr: crash === null ? stderr : '' };
}

/** The compiler escapes no control character but line feeds and tabs, which JSON does not allow. */
export function mendJson(json: string): string {
  return json.replace(/[^\P{Cc}\n]/gu, (control) => JSON.stringify(control).slice(1, -1));
}

/** The lines that are JSON. */
export function readStream<Line>(stdout: string): Line[] {
  return stdout.split('\n').flatMap((line) => {
    try {
      return line.startsWith('{') ? [JSON.parse(mendJson(line))] : [];
    } catch {
      return [];
    }
  });
}

function complete(message: Message): Message {
  const { what, cycle, location } = message;
  if (cycle)
    return {
      ...message,
      message: `These files include each other: ${[...new Set(cycle)].join(', ')}`,
    };
  if (what !== 'JSON parsing error' || !location) return message;
  // Its reader of JSON counts lines from 0.
  const line = location.firstLine + 1;
  const moved = { ...location, firstLine: line, lastLine: line };
  return { ...message, message: `This is not valid JSON: ${message.message}`, location: moved };
}

function reword(message: string, what: string | undefined): string {
  const text = message.trim().replace(/\/minizinc\/(files|library)\//g, '');
  const whole = what === 'assertion failed' || text === '' ? `${what}: ${text}` : text;
  return whole.charAt(0).toUpperCase() + whole.slice(1);
}

export const OUT_OF_MEMORY = limit(
  'The compiler ran out of memory. Is an array or a comprehension far too large?',
);

/** For a run that failed without a message of its own. */
export function describeCrash({ crash, stdout, stderr }: JobResult): CompileDiagnostic {
  const said = `${crash ?? ''} ${stderr}`.trim();
  if (/bad_alloc|out of memory|allocation failed/i.test(said + stdout)) return OUT_OF_MEMORY;
  if (/stack|recursion|out of bounds/i.test(said)) {
    return limit(
      'The compiler ran out of stack. Does a function or predicate call itself forever?',
    );
  }
  return { severity: 'error', message: `The compiler stopped: ${said || 'it gave no reason'}.` };
}

export function limit(message: string): CompileDiagnostic {
  return { severity: 'error', message, cause: { kind: 'limit' } };
}
