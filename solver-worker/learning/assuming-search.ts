import { ModelError } from '../diagnostic.ts';
import { type Atom, negate } from '../engine/atoms.ts';
import type { Engine } from '../engine/engine.ts';
import type { Phase } from '../engine/search/brancher.ts';
import type { Choice } from '../engine/search/search.ts';
import { codeOf, holds, isRefuted, RELATIONS } from './atom-codes.ts';
import type { Learner } from './learner.ts';
import { LearningSearch } from './learning-search.ts';

/**
 * Answers one question after another, each whether some atoms can all hold, and keeps its nogoods
 * between them (Eén and Sörensson, 2003). After `assume`, `advance` ends on `solution`, which the
 * engine then holds, or on `done` with a `core`.
 */
export class AssumingSearch extends LearningSearch {
  /** Those of the assumptions that cannot hold together. Empty if the model fails without any. */
  core: readonly Atom[] = [];

  private assumptions: readonly Atom[] = [];
  /** By level, how many of the assumptions hold there. */
  private readonly settled = [0];

  constructor(engine: Engine, branching: readonly Phase[]) {
    const outputs = branching.flatMap(({ variables }) => variables);
    const plan = { branching, outputs, objective: null, isFree: true };
    super(engine, plan, { backsOff: false, isFree: true });
  }

  /** It may interrupt the question before. None of the atoms may have a `through`. */
  assume(assumptions: readonly Atom[]): void {
    this.assumptions = assumptions;
    this.core = [];
    this.solutions = this.settled[0] = 0;
    if (this.outcome !== null) return;
    if (this.openChoices > 0) {
      this.undoChoices(0);
      this.state = 'stable';
      this.depth = 0;
    } else if (this.state === 'solved' || this.state === 'done') this.state = 'stable';
  }

  protected override descend(): boolean {
    const { engine, assumptions, settled, openChoices } = this;
    const learner = this.begin() as Learner;
    let next = settled[openChoices];
    while (next < assumptions.length && meets(holds, engine, assumptions[next])) next++;
    settled[openChoices] = settled[openChoices + 1] = next;
    if (next === assumptions.length || !meets(isRefuted, engine, assumptions[next]))
      return super.descend();
    const levels = learner.analysis.levelsBehind(negate(assumptions[next]));
    this.core = [...levels.map((level) => assumptions[settled[level - 1]]), assumptions[next]];
    this.state = 'done';
    return true;
  }

  protected override choose(choice: Choice): boolean {
    const next = this.assumptions.at(this.settled[this.openChoices]);
    if (next === undefined) return super.choose(choice);
    choice.variable = next.variable;
    choice.relation = next.relation;
    choice.value = next.value;
    return true;
  }

  protected override backOff(): void {
    throw new ModelError('Propagation crawls here, and is too long to be explained.');
  }
}

function meets(test: typeof holds, engine: Engine, { variable, relation, value }: Atom): boolean {
  return test(engine, codeOf(variable, RELATIONS.indexOf(relation)), value);
}
