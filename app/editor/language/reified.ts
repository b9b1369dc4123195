import type { Checks, Scheme, Settings } from '../../../solver-worker/api.ts';

const MINIMAL: Checks = [
  'every variable is fixed and it holds',
  'every variable is fixed and it fails',
];

/** In Markdown, what becomes of `B <-> c` under these settings. */
export function describeReification(
  scheme: Scheme | undefined,
  { strategy, watches }: Settings,
): string {
  if (scheme === undefined) {
    return 'Reify has no checks of its own for it. Under `<->` or `not` it becomes MiniZinc’s decomposition, and each small piece is reified.';
  }
  if (strategy === 'decomposition') {
    return 'Under the strategy `decomposition` it becomes MiniZinc’s small constraints, each reified on its own, as in other solvers.';
  }
  const byStrategy = {
    minimal: MINIMAL,
    paper: scheme.paper ?? scheme.strong,
    strong: scheme.strong,
  };
  const [entailed, disentailed] = byStrategy[strategy];
  return [
    `Reified whole, under \`${strategy}\`${watches ? ', with watches' : ''}:`,
    '',
    `- **Entailed** when ${entailed}.`,
    `- **Disentailed** when ${disentailed}.`,
    `- **Negated** by posting ${scheme.negation}.`,
  ].join('\n');
}
