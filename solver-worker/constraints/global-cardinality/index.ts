import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Call } from '../call.ts';
import { GroundCheck } from '../../reification/ground-check.ts';
import type { Negation } from '../../reification/reifiable.ts';
import type { AuditPlan, Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { LexDifferent } from '../lex-different/propagator.ts';
import { NoFlow } from './disentailment.ts';
import { QuotasMet } from './entailment.ts';
import { BrokenQuota } from './negation.ts';
import { cardinalityPicture } from './picture.ts';
import { countOccurrences, GlobalCardinality } from './propagator.ts';
import { type Cardinality, scopeOf } from './quotas.ts';

const SCHEME: Scheme = {
  negation: 'that some count is wrong',
  strong: ['every count is certain and right', 'no flow meets the bounds of the counts'],
  paper: ['every variable is fixed and it holds', 'no flow meets the bounds of the counts'],
};

function holds(form: Cardinality, valueOf: (x: Var) => number): boolean {
  const { variables, cover, counts, lows = [], ups = [], closed } = form;
  const occurrences = new Map(cover.map((value) => [value, 0]));
  for (const x of variables) {
    const seen = occurrences.get(valueOf(x));
    if (seen !== undefined) occurrences.set(valueOf(x), seen + 1);
    else if (closed) return false;
  }
  return cover.every((value, entry) => {
    const seen = occurrences.get(value) ?? 0;
    return counts ? seen === valueOf(counts[entry]) : lows[entry] <= seen && seen <= ups[entry];
  });
}

/** The paper negates the open form with counts alone: the others always get `BrokenQuota`. */
function negate(engine: Engine, form: Cardinality, strength: Strength): Negation {
  const { variables, cover, counts, closed } = form;
  if (strength === 'strong' || counts === undefined || closed) {
    const broken = counts ? 'count($0, $1[j]) != $2[j]' : 'not (count($0, $1[j]) in $2[j]..$3[j])';
    const formula = `exists(j)(${broken})${closed ? ' \\/ exists(i)(not ($0[i] in $1))' : ''}`;
    return { formula, propagators: [new BrokenQuota(engine, form)] };
  }
  const formula = 'global_cardinality($0, $1, found) /\\ lex_different($2, found)';
  const [found, counting] = countOccurrences(engine, variables, cover, 'found');
  return { formula, propagators: [counting, new LexDifferent(engine, counts, found)] };
}

/** Each entry of the cover occurs among the variables as often as its count, or its bounds, say. */
function globalCardinality(engine: Engine, form: Cardinality, strength: Strength): Global {
  const global: Global = {
    scope: scopeOf(form),
    holds: (valueOf) => holds(form, valueOf),
    post: () => [new GlobalCardinality(engine, form)],
    negate: () => negate(engine, form, strength),
    entailment: () =>
      strength === 'paper' ? new GroundCheck(engine, global, true) : new QuotasMet(engine, form),
    disentailment: () => new NoFlow(engine, form),
    picture: (domainOf) => cardinalityPicture(form, domainOf),
  };
  return global;
}

const AUDIT: AuditPlan = {
  length: [1, 2],
  draws: {
    x: { values: [1, 3], length: [1, 3] },
    cover: (length) => [1, 2].slice(0, length),
    counts: [0, 3],
  },
};

function define(quotas: '' | '_low_up', closure: '' | '_closed'): GlobalDefinition {
  const read = (call: Call): Cardinality => {
    const cover = call.ints(1);
    const given =
      quotas === '' ? { counts: call.variables(2) } : { lows: call.ints(2), ups: call.ints(3) };
    Object.values(given).forEach((list, i) => {
      if (list.length !== cover.length) throw call.mismatch(2 + i, 'as long as the cover');
    });
    return { variables: call.variables(0), cover, ...given, closed: closure !== '' };
  };
  return {
    predicate: `fzn_global_cardinality${quotas}${closure}`,
    name: `global_cardinality${closure}`,
    parameters: {
      x: 'var int[]',
      cover: 'int[]',
      ...(quotas === '' ? { counts: 'var int[]' } : { low: 'int[]', up: 'int[]' }),
    },
    help: {
      meaning:
        closure === ''
          ? 'Each value of `cover` occurs in `x` as often as its count says. Other values are free.'
          : 'As `global_cardinality`, and `x` takes no value outside `cover`.',
      scheme: SCHEME,
      alsoServes: [`global_cardinality_low_up${closure}`],
    },
    audit: quotas === '' ? AUDIT : undefined,
    create: (engine, call, strength) => globalCardinality(engine, read(call), strength),
  };
}

export const globalCardinalityDefinitions: readonly GlobalDefinition[] = [
  define('', ''),
  define('', '_closed'),
  define('_low_up', ''),
  define('_low_up', '_closed'),
];
