const PRINTING = ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table'];
const LONGEST_LINE = 1000;

/** The `console` of the user's code. It holds nothing of the real one, and its other methods are idle. */
export function consoleFor(print: (text: string) => void): object {
  const log = (...values: unknown[]): void =>
    print(values.map(show).join(' ').slice(0, LONGEST_LINE));
  return Object.fromEntries(
    Object.keys(console).map((name) => [name, PRINTING.includes(name) ? log : () => {}]),
  );
}

function show(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return JSON.stringify(value, (_, part: unknown) => {
      if (typeof part === 'bigint') return `${part}n`;
      const isCollection = typeof part === 'object' && part !== null && Symbol.iterator in part;
      return isCollection && 'size' in part ? [...(part as Iterable<unknown>)] : part;
    }).replaceAll('"', '');
  } catch {
    return '[an object that holds itself]';
  }
}
