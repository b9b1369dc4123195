import fc from 'fast-check';
import { type ArgumentSketch, listOf, term, type TermSketch } from '../audit/generators.ts';
import type { Argument } from '../audit/instance.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { GLOBALS } from '../constraints/registry.ts';
import { isList } from '../flatzinc/model.ts';
import { fitsPlan, plannedCalls } from './planned-calls.ts';
import type { AuditTarget } from './protocol.ts';
import type { UserCode, UserConstraint } from './user-code.ts';
import { definitionsOf } from './user-definition.ts';

/** A constraint that can be audited: the calls to try, and how a model writes one. */
export interface Candidate {
  readonly definition: GlobalDefinition;
  readonly calls: fc.Arbitrary<readonly ArgumentSketch[]>;
  readonly include: string;
  /** Whether it can still be called so, once a case has been made smaller. */
  allows(args: readonly Argument[]): boolean;
}

export function candidateFor({ by, name }: AuditTarget, code: UserCode): Candidate {
  if (by === 'user') {
    const index = code.constraints.findIndex((constraint) => constraint.name === name);
    if (index < 0) throw new Error(`The code does not define ${name}.`);
    const constraint = code.constraints[index];
    const minLength = constraint.examples?.minLength ?? 0;
    return {
      definition: definitionsOf(code)[index],
      calls: callsOf(constraint),
      include: 'workbench.mzn',
      allows: (args) => args.every((arg) => !isList(arg) || arg.length >= minLength),
    };
  }
  const definition = GLOBALS.find((global) => global.name === name && global.audit);
  if (!definition?.audit) throw new Error(`The audit has no cases for ${name}.`);
  const { audit, parameters = {} } = definition;
  return {
    definition,
    calls: plannedCalls(audit, parameters),
    include: audit.include ?? `${name}.mzn`,
    allows: (args) => fitsPlan(audit, parameters, args),
  };
}

function callsOf({ parameters, examples = {} }: UserConstraint): Candidate['calls'] {
  const { minLength = 0, sameLength = false } = examples;
  const min = examples.min ?? Math.min(-1, (examples.max ?? Infinity) - 4);
  const max = examples.max ?? Math.max(3, min + 4);
  const maxLength = Math.max(4, minLength);
  const one = (type: Reify.ParameterType): fc.Arbitrary<TermSketch> =>
    type.startsWith('var') ? term({ min, max }) : fc.integer({ min, max });
  const types = Object.values(parameters);
  const calls = fc.tuple(
    ...types.map((type): fc.Arbitrary<ArgumentSketch> =>
      type.endsWith('[]') ? listOf(one(type), { minLength, maxLength }) : one(type),
    ),
  );
  if (!sameLength) return calls;
  return calls.map((args) => {
    const length = Math.min(...args.map((arg) => (Array.isArray(arg) ? arg.length : Infinity)));
    return args.map((arg) => (Array.isArray(arg) ? arg.slice(0, length) : arg));
  });
}
