import type { FlatModel, FlatOutput, Scalar } from './model.ts';

/** A solution as a FlatZinc solver prints it. `valueOf` takes an index into `model.variables`. */
export function writeSolution(model: FlatModel, valueOf: (variable: number) => number): string {
  const show = (scalar: Scalar): string => {
    if (typeof scalar !== 'object') return String(scalar);
    const value = valueOf(scalar.variable);
    return String(model.variables[scalar.variable].type === 'bool' ? value === 1 : value);
  };
  let text = '';
  for (const output of model.outputs) text += `${output.id} = ${writeValue(output, show)};\n`;
  return text;
}

function writeValue({ dimensions, elements }: FlatOutput, show: (s: Scalar) => string): string {
  if (dimensions === null) return show(elements[0]);
  const indexSets = dimensions.map(([min, max]) => `${min}..${max}`).join(', ');
  return `array${dimensions.length}d(${indexSets}, [${elements.map(show).join(', ')}])`;
}
