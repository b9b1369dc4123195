import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
  type Scalar,
} from '../../flatzinc/model.ts';

/** What the compiler reported about one array of variables, or a single one. */
export interface Probe {
  /** An index into what `findDeclarations` gives. */
  readonly place: number;
  /** Such as `box[2].x`. */
  readonly name: string;
  /** The name without its indices, `box.x`, and those indices. */
  readonly family: string;
  readonly outerIndices: readonly string[];
  /** `value`, or else part of an option (`occurs`, `deopt`) or of a set (`member`). */
  readonly role: string;
  readonly axes: readonly Axis[];
  readonly valueNames: readonly string[] | undefined;
  readonly elements: readonly Scalar[];
}

export interface Axis {
  readonly first: number;
  readonly names: readonly string[];
}

const isEnumProbe = ({ name }: FlatConstraint): boolean => name.endsWith('_enum');

/** The names of the values of each enum, from value 1. */
export function readEnums({ declarations = [] }: FlatModel): Map<string, string[]> {
  const calls = declarations.filter(isEnumProbe);
  return new Map(calls.map(({ args: [name, values] }) => [String(name), tidy(values).split('\t')]));
}

export function readProbes({ declarations = [] }: FlatModel): Probe[] {
  return declarations.filter((call) => !isEnumProbe(call)).map(readProbe);
}

function readProbe({ args: [place, names, axes, values, elements] }: FlatConstraint): Probe {
  const strings = (list: Expression): string[] => (isList(list) ? list.map(tidy) : []);
  const [name = '', family = '', role = '', ...outerIndices] = strings(names);
  return {
    place: Number(place),
    name,
    family,
    role,
    outerIndices,
    axes: strings(axes).map((axis) => {
      const [first, ...shown] = axis.split('\t');
      return { first: Number(first), names: shown };
    }),
    valueNames: values ? tidy(values).split('\t') : undefined,
    elements: isList(elements) ? elements.filter(isScalar) : [],
  };
}

/** The compiler shows a value of an anonymous enum as `to_enum(Men,2)`. */
function tidy(shown: Expression): string {
  return String(shown).replace(/to_enum\((\w+),(\d+)\)/g, '$1($2)');
}

function isScalar(expression: Expression): expression is Scalar {
  return isReference(expression) || ['number', 'boolean'].includes(typeof expression);
}
