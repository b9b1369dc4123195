import { type AspectResult, isFailing } from '../workbench/audit-plan.ts';
import type { CodeError } from '../workbench/protocol.ts';
import { explain, headlineOf, OUTCOME_NAMES, situationOf } from '../workbench/wording.ts';

/** Fields may be added within a version, but none changes its meaning. */
const FORMAT_VERSION = 1;

export interface FileAudit {
  readonly file: string;
  readonly constraints: { readonly name: string; readonly results: AspectResult[] }[];
  /** What kept the audit from its end. */
  error: CodeError | null;
}

export function hasPassed({ constraints, error }: Omit<FileAudit, 'file'>): boolean {
  return error === null && !constraints.some(({ results }) => results.some(isFailing));
}

export function writeAudit(audit: FileAudit): string {
  const { file, constraints, error } = audit;
  const at = (line: number | null): string => (line === null ? file : `${file}:${line}`);
  const linesOf = (result: AspectResult): string[] => {
    const { aspect, outcome, found } = result;
    const row = `    ${aspect.padEnd(13)}${OUTCOME_NAMES[outcome].padEnd(10)}${headlineOf(result)}`;
    if (found === null) return [row];
    const moves = found.moves.map((move) => `${move.variable} ${move.relation} ${move.value}`);
    const hasHistory = found.moves.some(({ variable }) => variable !== 'B');
    const details = [
      situationOf(found) + (hasHistory ? ` (reached by ${moves.join(', then ')})` : ''),
      `${at(found.line)}: ${explain(found, true)}`,
    ];
    return [row, ...details.map((detail) => `      ${detail}`)];
  };
  const lines = [
    `${file}: ${hasPassed(audit) ? 'passed' : 'FAILED'}`,
    ...constraints.flatMap(({ name, results }) => [`  ${name}`, ...results.flatMap(linesOf)]),
    ...(error === null ? [] : [`  ${at(error.line)}: error: ${error.message}`]),
  ];
  // A submission's own text must not start a line of the report, nor steer the terminal.
  return `${lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n')}\n\n`;
}

export function writeAuditsAsJson(audits: readonly FileAudit[]): string {
  const files = audits.map((audit) => ({
    file: audit.file,
    passed: hasPassed(audit),
    error: audit.error,
    constraints: audit.constraints.map(({ name, results }) => ({
      name,
      results: results.map(({ found, ...result }) => ({
        ...result,
        finding: found && {
          fault: found.fault,
          function: found.part,
          line: found.line,
          message: explain(found, true),
          call: found.call,
          domains: found.before,
          b: found.b,
          model: found.model,
          moves: found.moves,
        },
      })),
    })),
  }));
  return `${JSON.stringify({ format: 'reify-audit', version: FORMAT_VERSION, files }, null, 2)}\n`;
}
