import type fc from 'fast-check';
import type { ArgumentSketch } from '../audit/generators.ts';
import type { Instance } from '../audit/instance.ts';
import type { Shortening } from '../audit/simplify.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { GLOBALS } from '../constraints/registry.ts';
import { fitsPlan, plannedCalls } from './planned-calls.ts';
import { type AuditTarget, LIBRARY_FILE, type Part } from './protocol.ts';
import { type CallSize, isWellFormed, smallerMatrices, userCalls } from './user-calls.ts';
import type { UserCode } from './user-code.ts';
import { definitionOf } from './user-definition.ts';

/** A constraint that can be audited: the calls to try, and how a model writes one. */
export interface Candidate {
  readonly definition: GlobalDefinition;
  readonly calls: fc.Arbitrary<readonly ArgumentSketch[]>;
  readonly include: string;
  /** Of a user's parameters. A built-in's are all written as integers. */
  readonly types: readonly Reify.ParameterType[];
  /** Whether it can still be called so, once the `original` case has been made smaller. */
  allows(instance: Instance, original: Instance): boolean;
  readonly shorter?: Shortening;
  readonly hasPrecondition?: boolean;
  readonly hasSetup?: boolean;
  /** The line at which one of a user's functions begins. */
  startOf?(part: Part): number;
}

export function candidateFor({ by, name }: AuditTarget, code: UserCode, size: CallSize): Candidate {
  if (by === 'user') {
    const constraint = code.constraints.find((constraint) => constraint.name === name);
    if (constraint === undefined) throw new Error(`The code does not define ${name}.`);
    const types = Object.values(constraint.parameters);
    return {
      definition: definitionOf(code, constraint),
      calls: userCalls(code, constraint, size),
      include: LIBRARY_FILE,
      types,
      allows: ({ args }, original) => isWellFormed(constraint, args, original.args),
      shorter: (args) => smallerMatrices(types, args),
      hasPrecondition: constraint.requires !== undefined,
      hasSetup: constraint.setup !== undefined,
      startOf: (part) => code.startOf(constraint, part),
    };
  }
  const definition = GLOBALS.find((global) => global.name === name && global.audit);
  if (!definition?.audit) throw new Error(`The audit has no cases for ${name}.`);
  const { audit, parameters = {} } = definition;
  return {
    definition,
    calls: plannedCalls(audit, parameters),
    include: audit.include ?? `${name}.mzn`,
    types: [],
    allows: ({ args }) => fitsPlan(audit, parameters, args),
  };
}
