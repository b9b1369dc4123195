import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { rangesContain } from '../../engine/ranges.ts';
import { NoClashCheck } from '../../reification/clashes.ts';
import { SomeClash } from '../../reification/some-clash.ts';
import { ValueSet } from '../count/value-set.ts';
import type { Global, GlobalDefinition } from '../definition.ts';
import { AllEqual, NoCommonValue } from './all-equal.ts';
import { ForbiddenRepeats, UnequalNeighbours } from './clashes.ts';
import { AllDifferentExcept, NoMatchingExcept } from './except.ts';
import { Member, type Membership, NoCandidate } from './member.ts';
import { EveryValueHeld, NonMember } from './non-member.ts';

function allDifferentExcept(engine: Engine, x: readonly Var[], exempt: ValueSet): Global {
  const repeats = new ForbiddenRepeats(engine, x, exempt);
  return {
    scope: x,
    holds(valueOf) {
      const values = x.map(valueOf).filter((value) => !rangesContain(exempt.ranges, value));
      return new Set(values).size === values.length;
    },
    post: () => [new AllDifferentExcept(engine, x, exempt)],
    negate: () => ({
      formula: 'exists(i < j)($0[i] = $0[j] /\\ not ($0[i] in $1))',
      propagators: [new SomeClash(engine, repeats)],
    }),
    entailment: () => new NoClashCheck(repeats, { kind: 'only-exempt-shared', scope: x }),
    disentailment: () => new NoMatchingExcept(engine, x, exempt),
    picture: () => ({ kind: 'equalities', variables: x, wanted: null, exempt: exempt.ranges }),
  };
}

function allEqual(engine: Engine, x: readonly Var[]): Global {
  const neighbours = new UnequalNeighbours(engine, x);
  return {
    scope: x,
    holds: (valueOf) => new Set(x.map(valueOf)).size <= 1,
    post: () => [new AllEqual(engine, x)],
    negate: () => ({
      formula: 'exists(i)($0[i] != $0[i + 1])',
      propagators: [new SomeClash(engine, neighbours)],
    }),
    entailment: () => new NoClashCheck(neighbours, { kind: 'all-the-same', scope: x }),
    disentailment: () => new NoCommonValue(engine, x),
    picture: () => ({ kind: 'equalities', variables: x, wanted: null, exempt: [] }),
  };
}

function member(engine: Engine, membership: Membership): Global {
  const { list, wanted } = membership;
  return {
    scope: [...list, wanted],
    holds: (valueOf) => list.map(valueOf).includes(valueOf(wanted)),
    post: () => [new Member(engine, membership)],
    negate: () => ({
      formula: 'forall(v in $0)(v != $1)',
      propagators: [new NonMember(engine, membership)],
    }),
    entailment: () => new EveryValueHeld(engine, membership),
    disentailment: () => new NoCandidate(engine, membership),
    picture: () => ({ kind: 'equalities', variables: list, wanted, exempt: [] }),
  };
}

export const equalitiesDefinitions: readonly GlobalDefinition[] = [
  {
    predicate: 'fzn_alldifferent_except',
    name: 'all_different_except',
    parameters: { x: 'var int[]', except: 'set of int' },
    help: {
      meaning: 'No two of `x` take the same value, unless it is in `except`.',
      alsoServes: ['all_different_except_0'],
      scheme: {
        negation: 'that some two of the variables share a value that may not repeat',
        strong: [
          'no two domains share a value that may not repeat',
          'the variables that can take no exception have no matching',
        ],
      },
    },
    audit: { draws: { x: [0, 3], except: [0, 1] } },
    create: (engine, call) =>
      allDifferentExcept(engine, call.variables(0), new ValueSet(call.set(1))),
  },
  {
    predicate: 'fzn_all_equal_int',
    name: 'all_equal',
    parameters: { x: 'var int[]' },
    help: {
      meaning: 'All of `x` take one value.',
      scheme: {
        negation: 'that some two neighbours differ',
        strong: ['all are fixed to one value', 'no value is in every domain'],
      },
    },
    audit: { draws: { x: [1, 3] } },
    create: (engine, call) => allEqual(engine, call.variables(0)),
  },
  ...(['int', 'bool'] as const).map((type): GlobalDefinition => ({
    predicate: type === 'int' ? 'fzn_member_int' : 'reify_member_bool',
    name: 'member',
    parameters: { x: `var ${type}[]`, y: `var ${type}` },
    help: {
      meaning: 'One of `x` equals `y`.',
      scheme: {
        negation: 'that each of `x` differs from `y`',
        strong: ['each choice of `y` has one of `x` fixed to it', 'none of `x` can equal `y`'],
      },
    },
    audit: type === 'int' ? { draws: { x: [1, 4], y: [1, 4] } } : undefined,
    create: (engine, call) => member(engine, { list: call.variables(0), wanted: call.variable(1) }),
  })),
];
