import type { Engine } from '../../../engine/engine.ts';
import type { Propagator } from '../../../engine/propagator.ts';
import type { Range } from '../../../engine/ranges.ts';
import { type Control, HOLD } from '../control.ts';
import { Member } from '../member.ts';
import { Equal } from './equal.ts';
import { isNarrow, type LinearForm, normalize } from './form.ts';
import { Linear } from './linear.ts';
import { Precedes } from './precedes.ts';
import { TernaryDomain } from './ternary-domain.ts';
import { WideLinear } from './wide-linear.ts';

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
    engine.post(new Member(engine, variables[0], solveUnary(form), control));
    return;
  }

  const narrow = createNarrow(engine, form, control);
  const isPlainEquality = narrow instanceof Equal && form.bound === 0;
  if (!isPlainEquality && !isNarrow(engine, form)) {
    engine.post(new WideLinear(engine, form, control, narrow));
    return;
  }
  engine.post(narrow);
  const isShortEquation = narrow instanceof Linear && comparison === '=' && variables.length <= 3;
  if (wantsDomain && isShortEquation && control.demand() === HOLD && engine.isConstant(control.b)) {
    engine.post(new TernaryDomain(engine, padded(engine, form)));
  }
}

/** After normalising, the coefficient is 1 or -1. */
function solveUnary({ coefficients: [sign], comparison, bound }: LinearForm): Range[] {
  const value = sign > 0 ? bound : 0 - bound;
  if (comparison === '=') return [[value, value]];
  return [sign > 0 ? [-Infinity, value] : [value, Infinity]];
}

function createNarrow(engine: Engine, form: LinearForm, control: Control): Propagator {
  const { coefficients, variables, comparison, bound } = form;
  if (variables.length !== 2 || coefficients[0] !== -coefficients[1]) {
    return new Linear(engine, form, control);
  }
  const x = variables[coefficients[0] > 0 ? 0 : 1];
  const y = variables[coefficients[0] > 0 ? 1 : 0];
  return comparison === '='
    ? new Equal(engine, x, 0 - bound, y, control)
    : new Precedes(engine, x, 0 - bound, y, control);
}

function padded(engine: Engine, form: LinearForm): LinearForm {
  const zero = engine.constant(0);
  return {
    ...form,
    coefficients: [...form.coefficients, 1, 1, 1].slice(0, 3),
    variables: [...form.variables, zero, zero, zero].slice(0, 3),
  };
}
