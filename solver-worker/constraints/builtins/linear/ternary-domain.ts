import { explainFailureMinimally } from '../../../algorithms/deletion-filter.ts';
import { ValueMarks } from '../../../algorithms/value-marks.ts';
import type { Engine } from '../../../engine/engine.ts';
import { ON_CHANGE, Propagator, SUPERLINEAR_TIME } from '../../../engine/propagator.ts';
import { rangesContain, rangesOf, rangesSize, valuesOf } from '../../../engine/ranges.ts';
import type { Explanation, Past, Premises } from '../../../engine/reason.ts';
import { lacksAll } from '../premises.ts';
import type { LinearForm } from './form.ts';
import { equationRefuter } from './reasons.ts';

/** Beyond so many pairs of values a run is left to the bounds. */
const MOST_PAIRS = 65_536;
/** Beyond so many, a reason names two whole domains. */
const MOST_PAIRS_EXPLAINED = 4096;

/**
 * Domain consistency for a narrow equation of three terms, by trying every pair of values of its
 * two smallest domains. The compiler asks for it on the index of a matrix lookup.
 */
export class TernaryDomain extends Propagator {
  private readonly supported: ValueMarks[];

  constructor(
    engine: Engine,
    private readonly form: LinearForm,
  ) {
    super(engine, form.variables, SUPERLINEAR_TIME, true);
    this.supported = form.variables.map(() => new ValueMarks());
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope, supported } = this;
    let largest = 0;
    for (let i = 0; i < 3; i++) {
      if (!supported[i].reset(engine, scope[i])) return true;
      if (engine.size(scope[i]) > engine.size(scope[largest])) largest = i;
    }
    const first = (largest + 1) % 3;
    const second = (largest + 2) % 3;
    if (engine.size(scope[first]) * engine.size(scope[second]) > MOST_PAIRS) return true;
    this.markSupports(first, second, largest);
    for (let i = 0; i < 3; i++) {
      if (!supported[i].removeUnmarked(engine, scope[i], this, i)) return false;
    }
    return true;
  }

  private markSupports(i: number, j: number, k: number): void {
    const { engine, scope, supported } = this;
    const { coefficients, bound } = this.form;
    const x = scope[i];
    const y = scope[j];
    for (let u = engine.min(x); u <= engine.max(x); u = engine.next(x, u)) {
      for (let v = engine.min(y); v <= engine.max(y); v = engine.next(y, v)) {
        const w = (bound - coefficients[i] * u - coefficients[j] * v) / coefficients[k];
        if (w !== (w | 0) || !engine.contains(scope[k], w | 0)) continue;
        supported[i].mark(u);
        supported[j].mark(v);
        supported[k].mark(w | 0);
      }
    }
  }

  explain(why: Premises, k: number): Explanation {
    explainFailureMinimally(why, equationRefuter(this.form), (draft) => this.argue(draft, k));
    return why.given();
  }

  /** Of each pair that would support the removed value, the half that was lost first. */
  recall(past: Past, k: number): void {
    const { scope } = this;
    const { coefficients, bound } = this.form;
    const widthOf = (term: number): number => past.rootMax(scope[term]) - past.rootMin(scope[term]);
    const i = widthOf((k + 1) % 3) <= widthOf((k + 2) % 3) ? (k + 1) % 3 : (k + 2) % 3;
    const j = 3 - i - k;
    const [x, y] = [scope[i], scope[j]];
    if (widthOf(i) > MOST_PAIRS_EXPLAINED) {
      past.domain(x);
      return past.domain(y);
    }
    for (let u = past.rootMin(x); u <= past.rootMax(x); u++) {
      const v = (bound - coefficients[i] * u - coefficients[k] * past.value) / coefficients[j];
      if (v !== (v | 0)) continue;
      if (past.whenLost(x, u) <= past.whenLost(y, v | 0)) past.lacks(x, u);
      else past.lacks(y, v | 0);
    }
  }

  /** Each declared pair that would support a removed value of term `k` has lost one of its two. */
  private argue(why: Premises, k: number): void {
    const { engine, scope } = this;
    const { coefficients, bound } = this.form;
    const sizeOf = (term: number): number => rangesSize(engine.declared(scope[term]));
    const [i, j] = [0, 1, 2].filter((term) => term !== k).sort((a, b) => sizeOf(a) - sizeOf(b));
    const [x, y] = [scope[i], scope[j]];
    if (sizeOf(i) * rangesSize(why.removed) > MOST_PAIRS_EXPLAINED) {
      why.domain(x);
      return why.domain(y);
    }
    const pairs: [u: number, v: number][] = [];
    for (const u of valuesOf(engine.declared(x))) {
      for (const w of valuesOf(why.removed)) {
        const v = (bound - coefficients[i] * u - coefficients[k] * w) / coefficients[j];
        if (Number.isInteger(v) && rangesContain(engine.declared(y), v)) pairs.push([u, v + 0]);
      }
    }
    const lostByY = new Set(pairs.filter(([u]) => engine.contains(x, u)).map(([, v]) => v));
    lacksAll(why, x, rangesOf(pairs.filter(([, v]) => !lostByY.has(v)).map(([u]) => u)));
    lacksAll(why, y, rangesOf(lostByY));
  }
}
