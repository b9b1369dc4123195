import type { Literals } from '../../engine/literals.ts';
import { premisesBehind } from '../../engine/premises.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../trace/events.ts';

/** Yes when either says yes. Both witnesses are watched, and the first is shown. */
export class EitherCheck implements Check {
  private secondProves = false;

  constructor(
    private readonly first: Check,
    private readonly second: Check,
  ) {}

  run(watches: Literals): boolean {
    this.secondProves = false;
    return this.first.run(watches) || (this.secondProves = this.second.run(watches));
  }

  explain(): Evidence {
    return (this.secondProves ? this.second : this.first).explain();
  }
}

/** Yes when both say yes, with the first one's proof under the name `proofKind`. */
export class BothChecks implements Check {
  private objector: Check | null = null;

  constructor(
    private readonly first: Check,
    private readonly second: Check,
    private readonly proofKind: string,
  ) {}

  run(watches: Literals): boolean {
    const { first, second } = this;
    if (!first.run(watches)) this.objector = first;
    else this.objector = second.run(watches) ? null : second;
    return this.objector === null;
  }

  explain(): Evidence {
    if (this.objector !== null) return this.objector.explain();
    const proofs = [this.first.explain(), this.second.explain()];
    return { ...proofs[0], kind: this.proofKind, premises: proofs.flatMap(premisesBehind) };
  }
}
