import { create } from 'zustand';
import {
  type Aspect,
  type AuditCase,
  auditSchema,
  type AuditTarget,
  BATCH_SIZE,
  type CodeError,
  descriptionSchema,
  PARTS,
  type Signature,
} from '../../../solver-worker/api.ts';
import { CodeFailure, toCodeError } from '../sandbox/script.ts';
import { withTools } from '../sandbox/tools.ts';
import { isWeakness } from './wording.ts';

const SOUNDNESS_BATCHES = 10;
const STRENGTH_BATCHES = 10;

export interface AspectResult {
  readonly aspect: Aspect;
  /** How many cases were tried. */
  readonly cases: number;
  readonly found: AuditCase | null;
}

export interface Audit {
  readonly target: AuditTarget;
  /** The user's code as it was audited; empty for a built-in constraint. */
  readonly code: string;
  readonly signatures: readonly Signature[];
  readonly results: readonly AspectResult[];
  /** From 0 to 1; null once it has ended. */
  readonly progress: number | null;
  readonly failure: CodeError | null;
}

/** The latest audit. It outlives the opening of its cases, so that they can be opened in turn. */
export const useAudit = create<{ readonly audit: Audit | null }>(() => ({ audit: null }));

let running = new AbortController();

export function stopAudit(): void {
  running.abort();
  useAudit.setState(({ audit }) => ({ audit: audit && { ...audit, progress: null } }));
}

export function closeAudit(): void {
  running.abort();
  useAudit.setState({ audit: null });
}

/** Soundness comes first: there is no telling the strength of something wrong. */
export async function startAudit(target: AuditTarget, code: string): Promise<void> {
  running.abort();
  const { signal } = (running = new AbortController());
  let audit: Audit = { target, code, signatures: [], results: [], progress: 0, failure: null };
  const update = (change: Partial<Audit>): void => {
    audit = { ...audit, ...change };
    if (!signal.aborted) useAudit.setState({ audit });
  };
  update({});

  const aspects: readonly Aspect[] = ['soundness', ...PARTS];
  try {
    await withTools(code, signal, async (ask) => {
      const { signatures, error } = await ask(descriptionSchema, (tools) => tools.describe());
      if (error !== null) throw new CodeFailure(error.message, error.line);
      update({ signatures });
      for (const [index, aspect] of aspects.entries()) {
        const batches = aspect === 'soundness' ? SOUNDNESS_BATCHES : STRENGTH_BATCHES;
        let found: AuditCase | null = null;
        let batch = 0;
        for (; batch < batches && found === null; batch++) {
          found = await ask(auditSchema, (tools) => tools.audit(target, aspect, batch));
          update({ progress: (index + (batch + 1) / batches) / aspects.length });
        }
        update({ results: [...audit.results, { aspect, cases: batch * BATCH_SIZE, found }] });
        if (found !== null && !isWeakness(found)) return;
      }
    });
    update({ progress: null });
  } catch (failure) {
    update({ progress: null, failure: toCodeError(failure) });
  }
}
