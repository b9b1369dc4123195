import type { Engine } from '../../../engine/engine.ts';
import { MAX_INT } from '../../../engine/limits.ts';
import type { Propagator } from '../../../engine/propagator.ts';
import type { Control } from '../control.ts';
import { AtMostValue, EqualsValue } from '../value-comparisons.ts';
import { Equal } from './equal.ts';
import { asSmallInteger, isNarrow, type LinearForm, magnitudeOf, normalize } from './form.ts';
import { LongLinear } from './long-linear.ts';
import { Plus } from './plus.ts';
import { Precedes } from './precedes.ts';
import { ShortLinear } from './short-linear.ts';
import { TernaryDomain } from './ternary-domain.ts';
import { WideLinear } from './wide-linear.ts';

/** From this many terms on, keeping a sum up to date beats adding it up. */
const LONG = 20;

/** Posts the cheapest propagator for a linear form. Every integer comparison comes through here. */
export function postLinear(
  engine: Engine,
  written: LinearForm,
  control: Control,
  wantsDomain: boolean = false,
): void {
  const form = normalize(engine, written);
  const { variables, comparison } = form;
  if (variables.length === 1) {
    engine.post(createUnary(engine, form, control));
    return;
  }

  const narrow = createNarrow(engine, form, control);
  const isPlainEquality = narrow instanceof Equal && form.bound === 0;
  if (!isPlainEquality && !isNarrow(engine, form)) {
    engine.post(new WideLinear(engine, form, control, narrow));
    return;
  }
  engine.post(narrow);
  const isShortEquation = !(narrow instanceof Equal) && comparison === '=' && variables.length <= 3;
  if (wantsDomain && isShortEquation && control.isPosted()) {
    engine.post(new TernaryDomain(engine, padded(engine, form)));
  }
}

/** After normalising, the coefficient is 1 or -1. */
function createUnary(engine: Engine, form: LinearForm, control: Control): Propagator {
  const { coefficients, variables, comparison, bound } = form;
  const value = asSmallInteger(coefficients[0] * bound);
  if (comparison === '=') return new EqualsValue(engine, variables[0], value, control);
  if (coefficients[0] > 0) return new AtMostValue(engine, variables[0], value, control);
  return new AtMostValue(engine, variables[0], value - 1, control.negated());
}

function createNarrow(engine: Engine, form: LinearForm, control: Control): Propagator {
  const { coefficients, variables, comparison, bound } = form;
  if (variables.length >= LONG && magnitudeOf(engine, form) <= MAX_INT) {
    return new LongLinear(engine, form, control);
  }
  if (variables.length === 3 && comparison === '=' && control.isPosted()) {
    const total = coefficients[0] + coefficients[1] + coefficients[2];
    if (Math.abs(total) === 1 && coefficients.every((coefficient) => Math.abs(coefficient) === 1)) {
      return new Plus(engine, total === 1 ? form : withSignsChanged(form), control);
    }
  }
  if (variables.length !== 2 || coefficients[0] !== -coefficients[1]) {
    return new ShortLinear(engine, form, control);
  }
  const x = variables[coefficients[0] > 0 ? 0 : 1];
  const y = variables[coefficients[0] > 0 ? 1 : 0];
  return comparison === '='
    ? new Equal(engine, x, 0 - bound, y, control)
    : new Precedes(engine, x, 0 - bound, y, control);
}

function withSignsChanged(equation: LinearForm): LinearForm {
  const coefficients = equation.coefficients.map((coefficient) => -coefficient);
  return { ...equation, coefficients, bound: 0 - equation.bound };
}

function padded(engine: Engine, form: LinearForm): LinearForm {
  const zero = engine.constant(0);
  return {
    ...form,
    coefficients: [...form.coefficients, 1, 1, 1].slice(0, 3),
    variables: [...form.variables, zero, zero, zero].slice(0, 3),
  };
}
