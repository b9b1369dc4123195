import type { Fault, Finding } from '../audit/findings.ts';
import { type Argument, type Instance, variablesOf } from '../audit/instance.ts';
import { type Branching, narrow } from '../audit/scenario.ts';
import type { Replay } from '../audit/simplify.ts';
import type { Trial } from '../audit/trial.ts';
import type { FaultyTrial } from '../audit/trials.ts';
import { ModelError } from '../diagnostic.ts';
import type { Atom } from '../engine/atoms.ts';
import { rangesOf, valuesOf } from '../engine/ranges.ts';
import { isList, isSet } from '../flatzinc/model.ts';
import { codeLineIn, codeLineOf } from '../trace/code-line.ts';
import type { Role } from '../trace/events.ts';
import type { Candidate } from './candidates.ts';
import { CodeFault } from './code-fault.ts';
import { shapesOf } from './parameters.ts';
import { type AuditCase, type Part, PARTS } from './protocol.ts';

export const PART_OF_ROLE: Readonly<Partial<Record<Role, Part>>> = {
  posting: 'propagate',
  negation: 'negate',
  entailment: 'entailed',
  disentailment: 'disentailed',
};

/** What further trials have shown about a finding. */
export interface Diagnosis {
  readonly replay: Replay | null;
  /** Another call, on constants, without which there is no fault. */
  readonly neighbour: Instance | null;
  /** There is none if the user's propagators ignore their watches. */
  readonly isOverslept: boolean;
}

/** Writes a finding as a model, the moves to make in it, and what goes wrong. */
export function toAuditCase(
  candidate: Candidate,
  { trial, finding }: FaultyTrial,
  { replay, neighbour, isOverslept }: Diagnosis,
): AuditCase {
  const { instance } = trial;
  const { fault, domains, event } = finding;
  const nameOf = (x: number): string => variableName(instance, x);
  const call = writeCall(candidate, instance);
  const otherCall = neighbour && writeCall(candidate, neighbour);
  const branching = replay?.branching ?? null;
  const booleans = new Set([
    instance.domains.length,
    ...candidate.types.flatMap((type, i) =>
      type.includes('bool') ? variablesOf(instance.args[i]) : [],
    ),
  ]);
  const named = ({ variable, relation, value }: Atom): AuditCase['moves'][number] =>
    booleans.has(variable)
      ? {
          variable: nameOf(variable),
          relation: '=',
          value: narrow([0, 1], { variable, relation, value })[0],
        }
      : { variable: nameOf(variable), relation, value };
  const variables = instance.domains.map((_, x) => ({ name: nameOf(x), values: [...domains[x]] }));
  const b = domains[instance.domains.length];
  const kept = fault.kind === 'missed-pruning' ? fault.kept : null;
  const error = 'error' in fault ? errorOf(fault.error) : null;
  const posted = b[0] === 1 ? 'propagate' : 'negate';
  const part = isOverslept ? posted : partOf(finding);
  return {
    fault: isOverslept ? 'missed-wake-up' : kindOf(fault),
    part,
    call,
    model: writeModel(candidate.include, trial, [call, otherCall], branching, booleans),
    moves: (replay?.moves ?? finding.path.flat()).map(named),
    variables,
    before: variables.map(({ name, values }, x) => {
      const removed = event?.type === 'prune' && event.variable === x ? event.removed : [];
      return { name, values: [...values, ...valuesOf(removed)].sort((a, b) => a - b) };
    }),
    line: error?.line ?? lineOf(finding) ?? (part && candidate.startOf?.(part)) ?? null,
    reason:
      fault.kind === 'wrong-reason'
        ? fault.reason.atoms.filter(({ variable }) => variable < variables.length).map(named)
        : null,
    b: b.length === 1 ? b[0] === 1 : null,
    assignment: assignmentOf(fault),
    kept: kept && { variable: nameOf(kept.variable), value: kept.value },
    error,
    needsBacktracking: finding.afterBacktracking && (replay === null || branching !== null),
    neighbour: otherCall,
    needsDetour: replay === null && finding.afterBacktracking,
  };
}

export function kindOf(fault: Fault): AuditCase['fault'] {
  switch (fault.kind) {
    case 'exception':
      return fault.error instanceof CodeFault ? fault.error.kind : fault.kind;
    case 'lost-solution':
    case 'invented-solution':
    case 'wrong-verdict':
    case 'wrong-reason':
    case 'slept':
    case 'impossible-watch':
    case 'missed-verdict':
    case 'missed-pruning':
      return fault.kind;
    default:
      return 'unsteady';
  }
}

function partOf({ fault }: Finding): Part | null {
  if ('error' in fault) {
    const { error } = fault;
    return PARTS.find((part) => error instanceof CodeFault && error.within === part) ?? null;
  }
  const role = 'role' in fault ? fault.role : 'check' in fault ? fault.check : 'plain';
  return PART_OF_ROLE[role] ?? null;
}

function lineOf({ event, witness }: Finding): number | null {
  return event !== null ? codeLineOf(event) : witness && codeLineIn(witness);
}

function assignmentOf(fault: Fault): number[] | null {
  if (fault.kind === 'lost-solution') return [...fault.solution];
  if (fault.kind === 'invented-solution') return [...fault.assignment];
  const isRefuted = fault.kind === 'wrong-verdict' || fault.kind === 'wrong-reason';
  return isRefuted && fault.against !== null ? [...fault.against] : null;
}

function errorOf(error: unknown): AuditCase['error'] {
  if (!(error instanceof ModelError)) return { message: String(error), line: null };
  return { message: error.message, line: error.span?.line ?? null };
}

function variableName({ domains }: Instance, x: number): string {
  return x === domains.length ? 'B' : `x${x + 1}`;
}

function writeCall({ definition, types }: Candidate, instance: Instance): string {
  const { name, arity, audit } = definition;
  const args = writeArguments(instance, types);
  return `${name}(${(audit?.write?.(args) ?? args.slice(0, arity)).join(', ')})`;
}

function writeArguments(instance: Instance, types: Candidate['types']): string[] {
  const shapes = shapesOf(types, (position) => instance.args[position] as number);
  return instance.args.map((argument, position) => {
    const text = write(instance, argument, types.at(position)?.includes('bool') ?? false);
    const shape = shapes.get(position);
    return shape ? `array2d(1..${shape.rows}, 1..${shape.columns}, ${text})` : text;
  });
}

function write(instance: Instance, argument: Argument, isBoolean: boolean): string {
  if (isList(argument))
    return `[${argument.map((term) => write(instance, term, isBoolean)).join(', ')}]`;
  if (isSet(argument)) return `{${valuesOf(argument.ranges).join(', ')}}`;
  if (typeof argument !== 'number') return variableName(instance, argument.variable);
  return String(isBoolean ? argument === 1 : argument);
}

function writeModel(
  include: string,
  { instance, b }: Trial,
  [call, otherCall]: readonly [string, string | null],
  branching: Branching | null,
  booleans: ReadonlySet<number>,
): string {
  const declarations = [...instance.domains, b].map((values, x) => {
    const known = values.length === 1 ? ` = ${values[0] === 1}` : '';
    if (booleans.has(x)) return `var bool: ${variableName(instance, x)}${known};`;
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
    '',
    `constraint B <-> ${call};`,
    ...(otherCall === null ? [] : [`var bool: other = ${otherCall};`]),
    '',
    `solve ${search ?? ''}satisfy;`,
    '',
  ].join('\n');
}
