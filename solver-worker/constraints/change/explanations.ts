import type { Var } from '../../engine/domains.ts';
import type { Listings } from '../../engine/reason.ts';

/** The number of changes lies in `fewest..most`. */
interface Span {
  fewest: number;
  most: number;
}

export interface ChangeKinds {
  /** The `count` is named when it is known to be right. */
  'changes-possible': Span & { list: readonly Var[]; count: Var | null };
  'changes-missed': Span & { list: readonly Var[]; count: Var };
  /** The span is that of the values that go. */
  'changes-with-value': Span & { pruned: Var; count: Var };
  'changes-example': { list: readonly Var[]; taken: readonly number[]; changes: number };
}

declare module '../listings.ts' {
  interface Families {
    change: ChangeKinds;
  }
}

export const listings: Listings<keyof ChangeKinds> = {
  'changes-possible': ({ list, count, fewest, most }) => [
    count === null ? list : [count, ...list],
    [fewest, most],
  ],
  'changes-missed': ({ list, count, fewest, most }) => [
    [count, ...list],
    [fewest, most],
  ],
  'changes-with-value': ({ pruned, count, fewest, most }) => [
    [pruned, count],
    [fewest, most],
  ],
  'changes-example': ({ list, changes, taken }) => [list, [changes, ...taken]],
};
