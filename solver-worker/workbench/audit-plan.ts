import { CodeFailure } from './code-failure.ts';
import {
  type Aspect,
  type AuditCase,
  PARTS,
  type Signature,
  SMALL_BATCHES,
  type Strength,
  type Tried,
} from './protocol.ts';

/**
 * `weak` breaks no promise, and `below-claim` does. A function is not judged if it is `left-out`
 * and nothing is claimed for it, or if it is claimed to be `sound` and no more.
 */
export type Outcome = 'passed' | 'wrong' | 'below-claim' | 'weak' | 'left-out' | 'no-claim';

export interface AspectResult {
  readonly aspect: Aspect;
  readonly outcome: Outcome;
  /** What it was last held to. */
  readonly strength: Strength;
  /** Null unless it passed. */
  readonly tried: Tried | null;
  readonly found: AuditCase | null;
}

/** The tools of a sandbox, for one constraint. */
export interface Examiner {
  audit(aspect: Aspect, batch: number, strength: Strength): Promise<AuditCase | null>;
  takeTried(): Promise<Tried>;
  /** From 0 to 1. */
  onProgress?(share: number): void;
}

const ASPECTS: readonly Aspect[] = ['soundness', ...PARTS];
const LARGER_BATCHES = { soundness: 4, strength: 1 };
const NO_CALLS =
  'No call that the audit made is as requires() asks. Narrow examples, or write examples.generate.';

export function isFailing({ outcome }: AspectResult): boolean {
  return outcome === 'wrong' || outcome === 'below-claim';
}

/**
 * Soundness comes first: there is no telling the strength of something wrong.
 * @param signature Null for a built-in constraint.
 */
export async function* auditAspects(
  examiner: Examiner,
  signature: Signature | null,
): AsyncGenerator<AspectResult> {
  for (const aspect of ASPECTS) {
    const result = await auditAspect(examiner, signature, aspect);
    yield result;
    if (result.outcome === 'wrong') return;
  }
}

async function auditAspect(
  examiner: Examiner,
  signature: Signature | null,
  aspect: Aspect,
): Promise<AspectResult> {
  const claim = aspect === 'soundness' ? undefined : signature?.claims?.[aspect];
  const larger = LARGER_BATCHES[aspect === 'soundness' ? aspect : 'strength'];
  const batches = SMALL_BATCHES + (signature === null ? 0 : larger);

  const holdTo = async (strength: Strength): Promise<AspectResult> => {
    let found: AuditCase | null = null;
    for (let batch = 0; batch < batches && found === null; batch++) {
      found = await examiner.audit(aspect, batch, strength);
      examiner.onProgress?.((ASPECTS.indexOf(aspect) + (batch + 1) / batches) / ASPECTS.length);
    }
    const tried = await examiner.takeTried();
    if (found === null && tried.cases === 0) throw new CodeFailure(NO_CALLS);
    if (found === null) return { aspect, outcome: 'passed', strength, tried, found };
    const isWeakness = found.fault === 'missed-verdict' || found.fault === 'missed-pruning';
    const outcome = !isWeakness ? 'wrong' : claim === undefined ? 'weak' : 'below-claim';
    return { aspect, outcome, strength, tried: null, found };
  };

  if (aspect === 'soundness') return holdTo('sound');
  const isLeftOut = signature !== null && !signature.parts.includes(aspect);
  if (claim === 'sound' || (claim === undefined && isLeftOut)) {
    const outcome = isLeftOut ? 'left-out' : 'no-claim';
    return { aspect, outcome, strength: 'sound', tried: null, found: null };
  }
  if (claim !== undefined) return holdTo(claim);
  if (aspect === 'entailed' || aspect === 'disentailed') return holdTo('complete');
  const result = await holdTo('domain');
  return result.outcome === 'weak' && signature !== null ? holdTo('bounds') : result;
}
