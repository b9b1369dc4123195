import { legacyOf } from '../../engine/legacy.ts';
import type { Literals } from '../../engine/literals.ts';
import { premisesBehind } from '../../engine/legacy.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';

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

  explain(why: object): Evidence {
    return legacyOf(this.secondProves ? this.second : this.first, why);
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

  explain(why: object): Evidence {
    if (this.objector !== null) return legacyOf(this.objector, why);
    const proofs = [legacyOf(this.first, why), legacyOf(this.second, why)];
    return {
      ...{ variables: [], values: [] },
      ...(proofs[0] as object),
      kind: this.proofKind,
      premises: proofs.flatMap(premisesBehind),
    };
  }
}
