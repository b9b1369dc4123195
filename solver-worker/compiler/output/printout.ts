import { CHECKER_SECTION } from '../flatten-job.ts';
import { mendJson } from '../diagnostics/messages.ts';

/** The last section under `--output-mode json`, which is printed as it is laid out. */
const JSON_MODE = /"json": (\{\n[^]*)\}, "sections": \[.*"json"\]\s*$/;
/** The checker's section, as a field, and as a line of the text of all sections. */
const FOR_CHECKER = new RegExp(`"${CHECKER_SECTION}": (".*")\\n`);
const CHECKER_LINE = new RegExp(`"%${CHECKER_SECTION}.*\\n`);

/** What the `output` item made of one solution. */
export interface Printout {
  /** What `trace_stdout` printed meanwhile. */
  readonly traced: string;
  /** By section. `raw` is all that are text, end to end. */
  readonly sections: Readonly<Record<string, unknown>>;
  /** Instead, under `--output-mode json`. */
  readonly json?: string;
  /** As a data file. */
  readonly forChecker?: string;
  readonly report?: string;
}

/** Of a solution that was written as data without the compiler. */
export function plainPrintout(text: string): Printout {
  if (text.startsWith('{')) return { traced: '', sections: {}, json: text };
  return { traced: '', sections: { dzn: text } };
}

/** The output model wraps its text as the fields of a `--json-stream` message. */
export function readPrintout(printed: string): Printout {
  const start = Math.max(0, printed.indexOf('"output": {'));
  const traced = printed.slice(0, start);
  const fields = mendJson(printed.slice(start));
  const json = JSON_MODE.exec(fields);
  if (json) {
    const [, forChecker] = FOR_CHECKER.exec(fields) ?? [];
    return {
      traced,
      sections: {},
      json: json[1],
      forChecker: forChecker && JSON.parse(forChecker),
    };
  }
  const { output }: { output: Record<string, string> } = JSON.parse(`{${fields}}`);
  const { [CHECKER_SECTION]: forChecker, ...sections } = output;
  if (forChecker !== undefined) sections.raw = sections.raw.replace(CHECKER_LINE, '');
  return { traced, sections, forChecker };
}

/** As MiniZinc prints it. In data, a checker's report is one more value. */
export function textOf(
  { traced, sections, json, report }: Printout,
  isData: boolean = false,
): string {
  const { dzn = '', raw = '' } = sections;
  const value = JSON.stringify(report);
  if (json !== undefined) {
    const field = `${json.includes('"') ? ',' : ''}\n  "_checker" : ${value}\n}\n`;
    return traced + (report === undefined ? json : json.replace(/\s*\}\s*$/, () => field));
  }
  const text = `${dzn}${raw}`;
  if (report === undefined) return traced + text;
  if (isData) return `${traced}${text}_checker = ${value};\n`;
  const lines = report === '' ? [] : report.replace(/\n$/, '').split('\n');
  return traced + ['Solution checker report:', ...lines].map((l) => `% ${l}\n`).join('') + text;
}
