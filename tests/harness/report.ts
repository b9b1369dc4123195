import type { Finding } from '../../solver-worker/audit/findings.ts';
import type { Box, Term } from '../../solver-worker/audit/instance.ts';
import type { Trial } from '../../solver-worker/audit/trial.ts';
import { isList, isSet } from '../../solver-worker/flatzinc/model.ts';

/** A finding for a terminal. Variables are x0, x1, ... in order of first use. */
export function report(name: string, { instance, strategy, mode, b }: Trial, finding: Finding) {
  const { fault, path, domains, afterBacktracking, watches } = finding;
  const nameOf = (x: number) => (x === instance.domains.length ? 'B' : `x${x}`);
  const show = (box: Box) => box.map((values, x) => `${nameOf(x)}={${values}}`).join(' ');
  const term = (one: Term) => (typeof one === 'number' ? one : nameOf(one.variable));
  const args = instance.args.map((argument) => {
    if (isList(argument)) return `[${argument.map(term).join(', ')}]`;
    return isSet(argument) ? JSON.stringify(argument.ranges) : term(argument);
  });
  const steps = path.map((group) =>
    group.map(({ variable, relation, value }) => `${nameOf(variable)} ${relation} ${value}`),
  );
  const error = fault.kind === 'exception' ? fault.error : null;
  return [
    `${fault.kind} in ${name}(${args.join(', ')})`,
    `  under     ${strategy}, ${mode}, watches ${watches ? 'on' : 'off'}`,
    `  declared  ${show([...instance.domains, b])}`,
    `  path      ${steps.map((group) => group.join(' and ')).join('; ') || '(the root)'}` +
      (afterBacktracking ? ' (after backtracking)' : ''),
    `  domains   ${show(domains)}`,
    `  fault     ${error instanceof Error ? error.stack : JSON.stringify(fault)}`,
  ].join('\n');
}
