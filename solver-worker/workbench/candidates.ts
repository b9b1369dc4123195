import fc from 'fast-check';
import {
  type ArgumentSketch,
  columns,
  listOf,
  term,
  terms,
  type TermSketch,
} from '../audit/generators.ts';
import type { Instance } from '../audit/instance.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import { GLOBALS } from '../constraints/registry.ts';
import { isList } from '../flatzinc/expressions.ts';
import type { AUDITABLE, AuditTarget } from './protocol.ts';
import type { UserCode, UserConstraint } from './user-code.ts';
import { definitionsOf } from './user-definition.ts';

/** A constraint that can be audited: the calls to try, and how a model writes one. */
export interface Candidate {
  readonly definition: GlobalDefinition;
  readonly calls: fc.Arbitrary<readonly ArgumentSketch[]>;
  readonly minLength: number;
  readonly include: string;
}

type BuiltIn = Pick<Candidate, 'calls'> & { readonly predicate: string };

const DISTINCT = { min: 1, max: 5, repeats: false, minLength: 1 };
const place = term({ ...DISTINCT, min: 0, max: 4 });
const extent = term({ ...DISTINCT, max: 2, size: 2 });

const BUILT_IN: Record<(typeof AUDITABLE)[number], BuiltIn> = {
  all_different: {
    predicate: 'fzn_all_different_int',
    calls: fc.tuple(terms({ ...DISTINCT, max: 4 })),
  },
  cumulative: {
    predicate: 'fzn_cumulative',
    calls: fc
      .tuple(columns([place, extent, extent], { minLength: 1, maxLength: 3 }), extent)
      .map(([tasks, limit]) => [...tasks, limit]),
  },
  permutation: {
    predicate: 'fzn_permutation',
    calls: columns([term({ ...DISTINCT, max: 3 }), term({ ...DISTINCT, max: 3 })], {
      minLength: 1,
      maxLength: 3,
    }),
  },
  diffn: {
    predicate: 'fzn_diffn',
    calls: columns([place, term({ ...DISTINCT, max: 2 }), extent, extent], {
      minLength: 2,
      maxLength: 3,
    }),
  },
  global_cardinality: {
    predicate: 'fzn_global_cardinality',
    calls: fc
      .tuple(
        terms({ ...DISTINCT, max: 3, maxLength: 3 }),
        listOf(term({ ...DISTINCT, min: 0, max: 3 }), { minLength: 1, maxLength: 2 }),
      )
      .map(([x, counts]) => [x, counts.map((_, i) => i + 1), counts]),
  },
  increasing: { predicate: 'fzn_increasing_int', calls: fc.tuple(terms(DISTINCT)) },
  atleast_nvalue: {
    predicate: 'fzn_atleast_nvalue',
    calls: fc.tuple(term({ ...DISTINCT, max: 4 }), terms({ ...DISTINCT, max: 4 })),
  },
};

export function candidateFor({ by, name }: AuditTarget, code: UserCode): Candidate {
  if (by === 'user') {
    const index = code.constraints.findIndex((constraint) => constraint.name === name);
    if (index < 0) throw new Error(`The code does not define ${name}.`);
    const constraint = code.constraints[index];
    return {
      definition: definitionsOf(code)[index],
      calls: callsOf(constraint),
      minLength: constraint.examples?.minLength ?? 0,
      include: 'workbench.mzn',
    };
  }
  const { predicate, ...builtIn } = BUILT_IN[name as keyof typeof BUILT_IN];
  const definition = GLOBALS.find((global) => global.predicate === predicate) as GlobalDefinition;
  return { ...builtIn, definition, minLength: 1, include: `${name}.mzn` };
}

export function isAllowed({ minLength }: Candidate, { args }: Instance): boolean {
  return args.every((argument) => !isList(argument) || argument.length >= minLength);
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
