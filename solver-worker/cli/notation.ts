/** The two ways in which MiniZinc prints what a solver finds: as text, and as `--json-stream`. */
import type { Printout } from '../compiler/output/printout.ts';
import type { Outcome } from '../engine/observer.ts';
import { writeStatistics } from './terminal.ts';

export type Statistics = Readonly<Record<string, number | string>>;

/** Each gives whole lines. A time is in milliseconds, and is left out if undefined. */
export interface Notation {
  traced(text: string): string;
  /** @param text The printout as text. */
  solution(printout: Printout, text: string, time?: number): string;
  status(status: Outcome | 'unknown', time?: number): string;
  statistics(statistics: Statistics): string;
}

const STATUSES = {
  'all-solutions': { line: '==========', name: 'ALL_SOLUTIONS' },
  optimal: { line: '==========', name: 'OPTIMAL_SOLUTION' },
  unsatisfiable: { line: '=====UNSATISFIABLE=====', name: 'UNSATISFIABLE' },
  unknown: { line: '=====UNKNOWN=====', name: 'UNKNOWN' },
};

const elapsed = (time?: number): string =>
  time === undefined ? '' : `% time elapsed: ${(time / 1000).toFixed(2)} s\n`;

export const TEXT: Notation = {
  traced: (text) => text,
  solution: (_, text, time) =>
    `${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${elapsed(time)}----------\n`,
  status: (status, time) => `${STATUSES[status].line}\n${elapsed(time)}`,
  statistics: writeStatistics,
};

const line = (message: object): string => `${JSON.stringify(message)}\n`;
const sectioned = (output: object): object => ({ output, sections: Object.keys(output) });

/** The compiler writes an infinite float as a word, which JSON does not have. That stays text. */
function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

export const JSON_STREAM: Notation = {
  traced: (message) => (message === '' ? '' : line({ type: 'trace', section: 'default', message })),
  solution({ traced, sections, json, report }, _, time) {
    const output = json === undefined ? sections : { json: parsed(json) };
    const checked = sectioned({ default: report, raw: report });
    const messages = [{ type: 'solution', ...checked }];
    return (
      JSON_STREAM.traced(traced) +
      (report === undefined ? '' : line({ type: 'checker', messages, ...checked })) +
      line({ type: 'solution', ...sectioned(output), time })
    );
  },
  status: (status, time) => line({ type: 'status', status: STATUSES[status].name, time }),
  statistics(written) {
    const numbers = Object.entries(written).map(([name, value]) => [name, Number(value)]);
    return line({ type: 'statistics', statistics: Object.fromEntries(numbers) });
  },
};
