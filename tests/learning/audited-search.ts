/** A learning search whose every nogood and solution is checked against a list of all solutions. */
import fc from 'fast-check';
import { allows, type Atom } from '../../solver-worker/engine/atoms.ts';
import type { Engine } from '../../solver-worker/engine/engine.ts';
import { Search, type SearchPlan } from '../../solver-worker/engine/search/search.ts';
import { LearningSearch } from '../../solver-worker/learning/learning-search.ts';

export interface Problem {
  engine: Engine;
  plan: SearchPlan;
}

/** The bounds of every variable of the engine. Only an auxiliary may be unfixed. */
export interface Solution {
  min: number[];
  max: number[];
}

/** Small problems would never forget or back off if left to themselves. */
export interface Stress {
  isFree: boolean;
  /** How many nogoods are kept. */
  room: number | null;
  /** At which conflict learning stops paying. */
  backOffAt: number | null;
  /** At which change of a domain the branch becomes too long to record. */
  overflowAt: number | null;
  /** The work of one call of `advance`. */
  slice: number;
}

export const CALM: Stress = {
  isFree: false,
  room: null,
  backOffAt: null,
  overflowAt: null,
  slice: 1000,
};

const rarely = (arbitrary) => fc.oneof(fc.constant(null), fc.constant(null), arbitrary);

export const stresses: fc.Arbitrary<Stress> = fc.record({
  isFree: fc.boolean(),
  room: fc.option(fc.integer({ min: 2, max: 12 }), { freq: 2 }),
  backOffAt: rarely(fc.constantFrom(1, 1, 2, 3, 5, 10, 20, 40)),
  overflowAt: rarely(rarely(fc.integer({ min: 1, max: 300 }))),
  slice: fc.constantFrom(1, 7, 1000),
});

/** What the searches really did, so that a test can tell that it met each case. */
export class Tally {
  searches = 0;
  solutions = 0;
  nogoods = 0;
  backjumps = 0;
  restarts = 0;
  forgotten = 0;
  backOffs = 0;
}

/** Far more than any of these problems needs. */
const MOST_WORK = 20_000_000;

/** By plain search, with one completion of each solution's outputs. */
export function listSolutions({ engine, plan }: Problem): Solution[] {
  const { branching, objective } = plan;
  const outputs = objective === null ? plan.outputs : [...plan.outputs, objective.variable];
  const search = new Search(engine, { branching, outputs, objective: null });
  const solutions = [];
  while (search.advance() === 'solution') solutions.push(solutionIn(engine));
  return solutions;
}

export function solutionIn(engine: Engine): Solution {
  const variables = Array.from({ length: engine.variableCount }, (_, x) => x);
  return { min: variables.map((x) => engine.min(x)), max: variables.map((x) => engine.max(x)) };
}

export function meets({ min, max }: Solution, atom: Atom): boolean {
  const { variable: x, relation, value } = atom;
  if (relation === '!=') return value < min[x] || value > max[x];
  return allows(atom, min[x]) && allows(atom, max[x]);
}

export const spell = (atoms: readonly Atom[]) =>
  atoms.map(({ variable, relation, value }) => `v${variable} ${relation} ${value}`).join(', ');

/**
 * Searches to the end, and throws at the first departure from `truth`. A solution is wanted until
 * its outputs have been listed or, when optimising, until one as good has been found.
 */
export function searchAudited(problem: Problem, truth: Solution[], stress: Stress, tally: Tally) {
  const { engine, plan } = problem;
  const { objective, outputs } = plan;
  const keyOf = ({ min }) =>
    String([...outputs, ...(objective ? [objective.variable] : [])].map((x) => min[x]));
  const costOf = ({ min }) => (objective.goal === 'minimize' ? 1 : -1) * min[objective.variable];
  const wanted = new Map<string, Solution[]>();
  for (const solution of truth) {
    const key = keyOf(solution);
    if (wanted.get(key)?.push(solution) === undefined) wanted.set(key, [solution]);
  }

  const search = new LearningSearch(engine, plan, { backsOff: true, isFree: stress.isFree });
  const strain = strainer(search, stress);
  search.observe({
    learnt({ number, atoms }) {
      for (const alike of wanted.values()) {
        const lost = alike.find((solution) => atoms.every((atom) => meets(solution, atom)));
        if (lost) throw new Error(`Nogood ${number}, ${spell(atoms)}, excludes ${lost.min}.`);
      }
      strain(number);
    },
    watchMoved() {},
    forgot: (nogoods) => (tally.forgotten += nogoods.length),
    backedOff: () => tally.backOffs++,
  });

  const found: string[] = [];
  for (let work = 0; search.outcome === null; work += stress.slice) {
    if (work > MOST_WORK) throw new Error(`The search never ends, after ${search.learnt} nogoods.`);
    if (search.advance(stress.slice) !== 'solution') continue;
    const solution = solutionIn(engine);
    if (!wanted.delete(keyOf(solution))) throw new Error(`${solution.min} is not wanted.`);
    found.push(keyOf(solution));
    if (objective === null) continue;
    for (const [key, [other]] of wanted) if (costOf(other) >= costOf(solution)) wanted.delete(key);
  }
  for (const [{ min }] of wanted.values()) throw new Error(`${min} was lost.`);
  const ending = objective === null ? 'all-solutions' : 'optimal';
  if (search.outcome !== (truth.length === 0 ? 'unsatisfiable' : ending))
    throw new Error(`It ends as ${search.outcome}.`);

  tally.searches++;
  tally.solutions += found.length;
  tally.nogoods += search.learnt;
  tally.backjumps += search.backjumps;
  tally.restarts += search.restarts;
  return { found, nodes: search.nodes };
}

/** Sets the search's private limits. Call the result at each conflict. */
function strainer(search, { room, backOffAt, overflowAt }: Stress) {
  return (conflict: number) => {
    if (room !== null) search.nogoods.room = room;
    if (conflict === backOffAt) search.payoff.note = () => false;
    if (conflict > 1 || overflowAt === null) return;
    const { learner } = search;
    const changed = learner.changed.bind(learner);
    let changes = 0;
    learner.changed = (x) => (changed(x), ++changes === overflowAt && learner.overflowed());
  };
}
