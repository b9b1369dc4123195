import { complementOf } from '../../algorithms/layered-complement.ts';
import { accepts } from '../../algorithms/layered-graph.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { FailWhenEntailed } from '../../reification/check-runner.ts';
import { GroundCheck } from '../../reification/ground-check.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Global, GlobalDefinition, Scheme } from '../definition.ts';
import { readAlphabet, readDfa, readMdd, readNfa } from './arguments.ts';
import { AUDIT_PLANS } from './audit-plans.ts';
import { countingUp, type Diagram, precedence } from './diagrams.ts';
import type { Language } from './language.ts';
import { NoPath } from './no-path.ts';
import { regularPicture } from './picture.ts';
import { SpellsPath } from './propagator.ts';

/**
 * The word spells an accepting path. Its negation is the same constraint on the complement. Where
 * that is too large to build, the negation and entailment wait until the word is fixed.
 */
function inLanguage(
  engine: Engine,
  word: readonly Var[],
  diagram: Diagram,
  formula: string,
): Global {
  const { graph, meaning } = diagram;
  const accepted: Language = { word, graph, isAccepted: true, isOrder: meaning === 'seen' };
  let complement: Language | null | undefined;
  function rejected(): Language | null {
    if (complement !== undefined) return complement;
    const other = complementOf(graph);
    return (complement = other && { ...accepted, graph: other, isAccepted: false });
  }
  function entailment(): Check {
    const language = rejected();
    return language === null ? new GroundCheck(engine, global, true) : new NoPath(engine, language);
  }
  const global: Global = {
    scope: word,
    holds: (valueOf) => accepts(graph, (position) => valueOf(word[position])),
    post: () => [new SpellsPath(engine, accepted)],
    negate() {
      const language = rejected();
      const propagator =
        language === null
          ? new FailWhenEntailed(engine, word, entailment())
          : new SpellsPath(engine, language);
      return { formula, propagators: [propagator] };
    },
    entailment,
    disentailment: () => new NoPath(engine, accepted),
    picture: (domainOf) => regularPicture(word, diagram, (x) => engine.declared(x), domainOf),
  };
  return global;
}

const SCHEME: Scheme = {
  negation: 'that the variables spell a word of the complement',
  strong: ['no rejected word is left in the domains', 'no accepted word is left in the domains'],
};

/** Its complement may be too large to build. */
const NONDETERMINISTIC: Scheme = {
  ...SCHEME,
  strong: [
    `${SCHEME.strong[0]}, or in a large case when the word is fixed and accepted`,
    SCHEME.strong[1],
  ],
};

function automaton(
  predicate: string,
  name: 'regular' | 'regular_nfa',
  symbols: 'count' | 'set',
): GlobalDefinition {
  const read = name === 'regular' ? readDfa : readNfa;
  return {
    predicate,
    name,
    parameters: {
      x: 'var int[]',
      Q: 'int',
      S: symbols === 'set' ? 'set of int' : 'int',
      d: name === 'regular' ? 'int[]' : 'set of int[]',
      q0: 'int',
      F: 'set of int',
      ...(name === 'regular_nfa' && { members: 'int[]' }),
    },
    arity: 6,
    help: {
      meaning:
        'The automaton accepts the word `x`. It has `Q` states, symbols `S` and transitions `d`, starts in `q0`, and accepts in `F`.',
      written: {
        x: 'var int[]',
        Q: 'int',
        S: symbols === 'set' ? 'set of int' : 'int',
        d: name === 'regular' ? 'int[,]' : 'set of int[,]',
        q0: 'int',
        F: 'set of int',
      },
      scheme: name === 'regular' ? SCHEME : NONDETERMINISTIC,
    },
    audit: predicate.startsWith('fzn_') && symbols === 'count' ? AUDIT_PLANS[name] : undefined,
    create(engine, call) {
      const word = call.variables(0);
      const diagram = read(call, readAlphabet(call, symbols === 'set'), word.length);
      return inLanguage(engine, word, diagram, 'regular($0, the complement)');
    },
  };
}

function diagram(name: 'mdd' | 'mdd_nondet'): GlobalDefinition {
  return {
    predicate: `fzn_${name}_arcs`,
    name,
    parameters: {
      x: 'var int[]',
      N: 'int',
      level: 'int[]',
      E: 'int',
      from: 'int[]',
      label: 'set of int[]',
      to: 'int[]',
      members: 'int[]',
    },
    arity: 7,
    help: {
      meaning:
        'The word `x` labels a path from node 1 to the terminal, node 0. The diagram has `N` nodes and `E` edges.',
      scheme: name === 'mdd' ? SCHEME : NONDETERMINISTIC,
    },
    audit: AUDIT_PLANS[name],
    create(engine, call) {
      const word = call.variables(0);
      return inLanguage(engine, word, readMdd(call, word.length), 'mdd($0, the complement)');
    },
  };
}

export const regularDefinitions: readonly GlobalDefinition[] = [
  automaton('fzn_regular_dfa', 'regular', 'count'),
  automaton('fzn_regular_dfa_set', 'regular', 'set'),
  // FlatZinc files may call it by this name too.
  automaton('reify_regular', 'regular', 'count'),
  automaton('fzn_regular_nfa_arcs', 'regular_nfa', 'count'),
  automaton('fzn_regular_nfa_arcs_set', 'regular_nfa', 'set'),
  diagram('mdd'),
  diagram('mdd_nondet'),
  {
    predicate: 'fzn_value_precede_int',
    name: 'value_precede',
    parameters: { s: 'int', t: 'int', x: 'var int[]' },
    help: { meaning: '`t` occurs in `x` only after `s` has.', scheme: SCHEME },
    audit: { draws: { s: () => 1, t: () => 2, x: [1, 3] } },
    create(engine, call) {
      const word = call.variables(2);
      const order = precedence([call.int(0), call.int(1)], word.length);
      return inLanguage(engine, word, order, 'exists(i)($2[i] = $1 /\\ not ($0 in $2[..<i]))');
    },
  },
  {
    predicate: 'fzn_value_precede_chain_int',
    name: 'value_precede_chain',
    parameters: { chain: 'int[]', x: 'var int[]' },
    help: {
      meaning: 'Each value of `chain` occurs in `x` only after the one before it has.',
      scheme: SCHEME,
    },
    audit: { draws: { chain: () => [1, 2, 3], x: [1, 4] } },
    create(engine, call) {
      const word = call.variables(1);
      const formula = 'exists(k)(not value_precede($0[k], $0[k + 1], $1))';
      return inLanguage(engine, word, precedence(call.ints(0), word.length), formula);
    },
  },
  {
    predicate: 'fzn_seq_precede_chain_int',
    name: 'seq_precede_chain',
    parameters: { x: 'var int[]' },
    help: {
      meaning: 'Each value above 1 first occurs after the value below it has.',
      scheme: SCHEME,
    },
    audit: { draws: { x: [0, 3] } },
    create(engine, call) {
      const word = call.variables(0);
      const greatest = word.reduce((most, x) => Math.max(most, engine.declaredMax(x)), 0);
      const formula = 'exists(i)($0[i] > 1 + max([0] ++ $0[..<i]))';
      return inLanguage(engine, word, countingUp(greatest, word.length), formula);
    },
  },
];
