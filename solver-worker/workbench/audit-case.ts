import type { Fault } from '../audit/findings.ts';
import type { Argument, Instance } from '../audit/instance.ts';
import { type Branching, narrow } from '../audit/scenario.ts';
import type { Replay } from '../audit/simplify.ts';
import type { Trial } from '../audit/trial.ts';
import type { FaultyTrial } from '../audit/trials.ts';
import { ModelError } from '../diagnostic.ts';
import { rangesOf, valuesOf } from '../engine/ranges.ts';
import { isList, isSet } from '../flatzinc/model.ts';
import type { Role } from '../trace/events.ts';
import type { Candidate } from './candidates.ts';
import type { AuditCase, Part } from './protocol.ts';

export const PART_OF_ROLE: Readonly<Partial<Record<Role, Part>>> = {
  posting: 'propagate',
  negation: 'negate',
  entailment: 'entailed',
  disentailment: 'disentailed',
};

/** Writes a finding as a model, the moves to make in it, and what goes wrong. */
export function toAuditCase(
  candidate: Candidate,
  { trial, finding }: FaultyTrial,
  replay: Replay | null,
): AuditCase {
  const { instance } = trial;
  const { fault, domains } = finding;
  const nameOf = (x: number): string => variableName(instance, x);
  const args = instance.args.map((argument) => write(instance, argument));
  const { name, arity, audit } = candidate.definition;
  const call = `${name}(${(audit?.write?.(args) ?? args.slice(0, arity)).join(', ')})`;
  const moves = replay?.moves ?? finding.path.flat();
  const branching = replay?.branching ?? null;
  const b = domains[instance.domains.length];
  const role = 'role' in fault ? fault.role : 'check' in fault ? fault.check : 'plain';
  const kept = fault.kind === 'missed-pruning' ? fault.kept : null;
  return {
    fault: kindOf(fault),
    part: PART_OF_ROLE[role] ?? null,
    call,
    model: writeModel(candidate.include, trial, call, branching),
    moves: moves.map(({ variable, ...move }) =>
      variable === instance.domains.length
        ? { variable: 'B', relation: '=', value: narrow([0, 1], { variable, ...move })[0] }
        : { variable: nameOf(variable), ...move },
    ),
    variables: instance.domains.map((_, x) => ({ name: nameOf(x), values: [...domains[x]] })),
    b: b.length === 1 ? b[0] === 1 : null,
    assignment: assignmentOf(fault),
    kept: kept && { variable: nameOf(kept.variable), value: kept.value },
    error: fault.kind === 'exception' ? errorOf(fault.error) : null,
    needsDetour: replay === null && finding.afterBacktracking,
  };
}

function kindOf({ kind }: Fault): AuditCase['fault'] {
  switch (kind) {
    case 'lost-solution':
    case 'invented-solution':
    case 'wrong-verdict':
    case 'slept':
    case 'impossible-watch':
    case 'exception':
    case 'missed-verdict':
    case 'missed-pruning':
      return kind;
    default:
      return 'unsteady';
  }
}

function assignmentOf(fault: Fault): number[] | null {
  if (fault.kind === 'lost-solution') return [...fault.solution];
  if (fault.kind === 'invented-solution') return [...fault.assignment];
  return fault.kind === 'wrong-verdict' ? [...fault.against] : null;
}

function errorOf(error: unknown): AuditCase['error'] {
  if (!(error instanceof ModelError)) return { message: String(error), line: null };
  return { message: error.message, line: error.span?.line ?? null };
}

function variableName({ domains }: Instance, x: number): string {
  return x === domains.length ? 'B' : `x${x + 1}`;
}

function write(instance: Instance, argument: Argument): string {
  if (isList(argument)) return `[${argument.map((term) => write(instance, term)).join(', ')}]`;
  if (isSet(argument)) return `{${valuesOf(argument.ranges).join(', ')}}`;
  return typeof argument === 'number'
    ? String(argument)
    : variableName(instance, argument.variable);
}

function writeModel(
  include: string,
  { instance, b }: Trial,
  call: string,
  branching: Branching | null,
): string {
  const knownB = b.length === 1 ? ` = ${b[0] === 1}` : '';
  const declarations = instance.domains.map((values, x) => {
    const isInterval = values.length > 2 && rangesOf(values).length === 1;
    const domain = isInterval ? `${values[0]}..${values.at(-1)}` : `{${values.join(', ')}}`;
    return `var ${domain}: ${variableName(instance, x)};`;
  });
  const order = branching?.order.map((x) => variableName(instance, x)).join(', ');
  const search =
    branching && `:: int_search([${order}], input_order, indomain_${branching.first}) `;
  return [
    '% The smallest case that the audit found.',
    `include "${include}";`,
    '',
    ...declarations,
    `var bool: B${knownB};`,
    '',
    `constraint B <-> ${call};`,
    '',
    `solve ${search ?? ''}satisfy;`,
    '',
  ].join('\n');
}
