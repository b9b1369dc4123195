import type {
  Evidence,
  ExplanationKind,
  GlobalState,
  Literal,
  StepEvent,
  Var,
} from '../../../solver-worker/api.ts';
import { reasonOf } from '../../narration/subject.ts';

export type MarkedEvidence<Kind extends ExplanationKind = ExplanationKind> = Evidence<Kind> & {
  /** A `reason` is that of the pruning or failure at this very step. */
  readonly use: 'proof' | 'witness' | 'reason';
  readonly tone: 'true' | 'false' | 'watched' | 'accent';
};

/** What a picture should bring out at one step: proofs, witnesses, reasons and watches. */
export class Marks {
  /** The most telling first. */
  readonly evidence: MarkedEvidence[] = [];
  readonly watches: readonly Literal[];
  /** The watches that have fired and not yet moved. */
  readonly fired: readonly Literal[];

  private readonly byVariable = new Map<Var, Literal[]>();

  /** @param event This step's, if it is the constraint's own. */
  constructor(state: GlobalState, event: StepEvent | undefined) {
    const { entailment, disentailment, postedWatches } = state;
    this.watches = [...entailment.watches, ...disentailment.watches, ...postedWatches];
    this.fired = [entailment.fired, disentailment.fired].filter((literal) => literal !== null);
    for (const literal of this.watches)
      this.byVariable.set(literal.variable, [...this.watchesOn(literal.variable), literal]);

    if (entailment.status === 'yes') this.add(entailment.evidence, 'proof', 'true');
    if (disentailment.status === 'yes') this.add(disentailment.evidence, 'proof', 'false');
    this.add(reasonOf(event), 'reason', event?.type === 'fail' ? 'false' : 'accent');
    for (const { status, evidence } of [entailment, disentailment]) {
      if (status === 'not-yet' || status === 'woken') this.add(evidence, 'witness', 'watched');
    }
  }

  /** The most telling evidence of one of these kinds. */
  find<Kind extends ExplanationKind>(...kinds: readonly Kind[]): MarkedEvidence<Kind> | undefined {
    const found = this.evidence.find(({ kind }) => kinds.some((wanted) => wanted === kind));
    return found as MarkedEvidence<Kind> | undefined;
  }

  /** As `find`, of the kinds that a table has an entry for. */
  findIn<Kind extends ExplanationKind>(
    table: Readonly<Record<Kind, unknown>>,
  ): MarkedEvidence<Kind> | undefined {
    return this.find(...(Object.keys(table) as Kind[]));
  }

  watchesOn(x: Var): readonly Literal[] {
    return this.byVariable.get(x) ?? [];
  }

  isFired({ variable, kind, value }: Literal): boolean {
    return this.fired.some(
      (other) => other.variable === variable && other.kind === kind && other.value === value,
    );
  }

  /** Whether x has a watch at all or, given a value, a watch on `x = value`. */
  isWatched(x: Var, value?: number): boolean {
    return this.watchesOn(x).some((literal) => matches(literal, x, value));
  }

  hasFired(x: Var, value?: number): boolean {
    return this.fired.some((literal) => matches(literal, x, value));
  }

  private add(
    evidence: Evidence | null,
    use: MarkedEvidence['use'],
    tone: MarkedEvidence['tone'],
  ): void {
    if (evidence !== null) this.evidence.push({ ...evidence, use, tone });
  }
}

function matches(literal: Literal, x: Var, value: number | undefined): boolean {
  if (literal.variable !== x) return false;
  return value === undefined || (literal.kind === '=' && literal.value === value);
}
