import type { Span } from '../diagnostic.ts';
import {
  claimOf,
  type ConflictSet,
  type DeclaredDomain,
  type Findings,
  type Fix,
  labelOf,
  type Member,
  type Query,
  type Wants,
} from '../explain/report.ts';
import { shownPath } from './terminal.ts';

interface Entry {
  readonly file: string;
  readonly line: number;
  readonly label: string;
}

/** The command makes no moves, so every member has a span. */
function entryOf(member: Member | DeclaredDomain): Entry {
  const { file, line } = member.span as Span;
  const label =
    'key' in member
      ? labelOf(member)
      : member.text + (member.values === null ? '' : `, which is ${member.values}`);
  return { file: shownPath(file), line, label };
}

function list(members: readonly (Member | DeclaredDomain)[]): string {
  const lines = members
    .map(entryOf)
    .map(({ file, line, label }) => `  ${file}:${line}: ${label}\n`);
  return lines.join('');
}

function indent(text: string, spaces: string): string {
  return `${text.trimEnd().replace(/^(?=.)/gm, spaces)}\n`;
}

function kindOf({ whyNot, betterThan }: Query): string {
  if (betterThan !== undefined) return ` better than ${betterThan}`;
  return whyNot === undefined ? '' : ` with ${whyNot.trim()}`;
}

export function writeConflict(conflict: ConflictSet, index: number, query: Query): string {
  const { members, isMinimal, basis } = conflict;
  const lead = index === 0 ? `There is no solution${kindOf(query)}.\n\n` : '\nAnother conflict. ';
  const doubt = isMinimal ? '' : ' (perhaps not minimal)';
  const text = `${lead}${claimOf(conflict, query)}${doubt}${members.length > 0 ? ':' : '.'}\n${list(members)}`;
  if (basis === null) return text;
  if (basis.domains.length === 0) return `${text}No declared domain plays a part.\n`;
  const verb = basis.areMinimal ? 'needs' : 'may need';
  return `${text}The conflict ${verb} these declared domains:\n${list(basis.domains)}`;
}

export function writeFix({ members }: Fix, index: number, solution: string): string {
  const heading = `\nFix ${index + 1}. Without\n${list(members)}there is this solution:\n`;
  return heading + indent(solution, '  ');
}

export function writeEnding(
  findings: Findings,
  solution: string,
  query: Query,
  wants: Wants,
): string {
  const { status, activity, fixes, conflicts, hasAllFixes, hasAllConflicts } = findings;
  if (status === 'satisfiable')
    return `There is a solution${kindOf(query)}:\n${indent(solution, '  ')}`;
  if (status === 'unknown') return 'Stopped before it was known whether there is a solution.\n';
  if (activity !== 'idle') return '\nStopped before all that was asked for was found.\n';
  const remarks = [
    hasAllConflicts && conflicts.length < wants.conflicts && 'There is no other conflict.',
    hasAllFixes && fixes.length === 0 && 'Removing constraints does not help.',
    hasAllFixes && fixes.length > 0 && fixes.length <= wants.fixes && 'There is no other fix.',
    !hasAllFixes &&
      fixes.length < wants.fixes &&
      `More fixes are slow to find: --fixes ${wants.fixes} insists.`,
  ].filter(Boolean);
  return remarks.length === 0 ? '' : `\n${remarks.join(' ')}\n`;
}

/** @param solutions The satisfiable model's, or one for each fix. */
export function writeJson(findings: Findings, solutions: readonly string[]): string {
  const { status, conflicts, fixes } = findings;
  const [first, ...others] = conflicts.map(({ members, isMinimal, basis }) => ({
    conflict: members.map(entryOf),
    minimal: isMinimal,
    domains: basis?.domains.map(entryOf) ?? null,
  }));
  const explanation = {
    status,
    ...(first ?? { conflict: [], minimal: false, domains: null }),
    fixes: fixes.map(({ members }) => members.map(entryOf)),
    solutions: solutions.map(parseSolution),
    otherConflicts: others,
  };
  return `${JSON.stringify(explanation, null, 2)}\n`;
}

/** One that the compiler could not print stays text. */
function parseSolution(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
