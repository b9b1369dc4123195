import { WATCH_HINT } from './hints.ts';

/** The terms of the page, each with its title and a definition of a sentence or two. */
export const GLOSSARY = {
  domain: [
    'Domain',
    'The values that a variable may still take. With one left the variable is fixed; with none, the branch has failed.',
  ],
  propagation: [
    'Propagation',
    'Each constraint removes the values that it can rule out. A removal wakes the other constraints on that variable, and so on.',
  ],
  fixpoint: [
    'Fixpoint',
    'The state in which no constraint can remove anything more. Only a search decision, or a move of yours, leads on from it.',
  ],
  reification: [
    'Reification',
    'B ↔ c ties a Boolean B to a constraint c: B is true exactly when c holds. The model can then negate, count or combine c like any other Boolean.',
  ],
  entailed: [
    'Entailed',
    'The constraint holds whichever of the remaining values its variables take. B can then be set to true.',
  ],
  disentailed: [
    'Disentailed',
    'The constraint is false whichever of the remaining values its variables take. B can then be set to false.',
  ],
  witness: [
    'Witness',
    'What a check gives with the answer “not yet”: something still possible that stands in the way of a verdict.',
  ],
  watch: ['Watched literal', WATCH_HINT],
  post: [
    'Posting',
    'Adding a constraint to those that propagate. Backtracking takes it away again.',
  ],
  negation: [
    'Negation',
    'A constraint that holds exactly when c does not. It is posted in the place of c when B is false.',
  ],
  'half-reification': [
    'Half reification',
    'B → c: a true B posts c, and a false B says nothing. It needs no negation, and is enough wherever the model gains nothing from c being false.',
  ],
  engine: [
    'Engine',
    'Faithful shows the model’s own constraints at work. Fast takes every shortcut, as Solve does: the same solutions, by other steps.',
  ],
  strategy: [
    'Strategy',
    'How hard the checks try. Minimal waits until every variable is fixed; paper uses the conditions of Fages and Soliman; strong improves on them; decomposition breaks the constraint into small ones, as other solvers do.',
  ],
  decomposition: [
    'Decomposition',
    'The compiler rewrites the constraint as smaller ones. Nothing checks it as a whole, so B may be decided late, or only by search.',
  ],
  backtracking: [
    'Backtracking',
    'After a failure or a solution, search undoes its latest open decision, with all that followed, and tries the opposite.',
  ],
  'search-tree': [
    'Search tree',
    'Each node is a decision, with the propagation that follows it. Each leaf is a failure or a solution.',
  ],
  'first-fail': ['First fail', 'Branch on the variable with the fewest values left.'],
  'branch-and-bound': [
    'Branch and bound',
    'After each solution, search demands a better one. When there is none, the last is optimal.',
  ],
  restart: ['Restart', 'Search undoes its open decisions, and begins again from the root.'],
  'domain-consistent': [
    'Domain consistent',
    'Every value that is left belongs to some solution of the constraint.',
  ],
  'bounds-consistent': [
    'Bounds consistent',
    'Each least and greatest value belongs to some solution of the constraint, if the holes in the domains are ignored.',
  ],
  learning: [
    'Learning',
    'Search works out what caused a failure, keeps that as a nogood, and jumps back over the decisions that played no part.',
  ],
  nogood: [
    'Nogood',
    'A few atoms, such as x ≥ 3, that cannot all hold. Once all but one are true, that one is made false.',
  ],
  'implication-point': [
    'Implication point',
    'An atom through which every path from the latest decision to the failure passes. Analysis stops at the one nearest the failure.',
  ],
  propagator: [
    'Propagator',
    'The algorithm that removes values on behalf of one constraint. It runs again whenever a domain that it depends on changes.',
  ],
  complete: [
    'Complete',
    'Said of a check that never misses a verdict: whenever the remaining values settle the constraint, it says so.',
  ],
  'minimal-conflict': [
    'Minimal conflict',
    'Constraints that cannot hold together, although they can once any one of them is left out.',
  ],
  matching: [
    'Matching',
    'A choice of values, one for each of some variables and no two the same. If one covers every variable, they can all differ.',
  ],
  'hall-set': [
    'Hall set',
    'Some variables with exactly as many values between them as there are variables. They use those values up, so no other variable can have one.',
  ],
  'compulsory-part': [
    'Compulsory part',
    'The stretch that a task or a box covers wherever it is placed: from its latest start to its earliest end.',
  ],
} as const satisfies Record<string, readonly [title: string, definition: string]>;

export type TermId = keyof typeof GLOSSARY;
