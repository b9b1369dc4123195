import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';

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

  explain(why: Premises): Explanation {
    return (this.secondProves ? this.second : this.first).explain(why, 0);
  }
}

/** The number of values is exact when the first check finds enough, and the second no more. */
export class ExactCheck implements Check {
  private objector: Check | null = null;

  constructor(
    private readonly first: Check,
    private readonly second: Check,
  ) {}

  run(watches: Literals): boolean {
    const { first, second } = this;
    if (!first.run(watches)) this.objector = first;
    else this.objector = second.run(watches) ? null : second;
    return this.objector === null;
  }

  explain(why: Premises): Explanation {
    if (this.objector !== null) return this.objector.explain(why, 0);
    const proof = this.first.explain(why, 0) as Explanation<'values-apart' | 'ground-true'>;
    this.second.explain(why, 0);
    if (proof.kind === 'ground-true')
      return { kind: 'values-exact', cited: proof.scope, enough: proof.taken };
    return { kind: 'values-exact', cited: proof.apart, enough: [proof.apart.length] };
  }
}
