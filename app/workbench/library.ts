import type { Signature, SourceFile } from '../../solver-worker/api.ts';

const TYPES = {
  var: 'var int',
  'var[]': 'array [int] of var int',
  int: 'int',
  'int[]': 'array [int] of int',
} as const;

/** Declared without a body, a constraint and its reified forms reach the engine as they are. */
export function libraryOf(signatures: readonly Signature[]): SourceFile {
  const declarations = signatures.flatMap(({ name, parameters }) => {
    const list = parameters.map(({ type }, i) => `${TYPES[type]}: a${i + 1}`).join(', ');
    return [
      `predicate '${name}'(${list});`,
      `predicate ${name}_reif(${list}, var bool: b);`,
      `predicate ${name}_imp(${list}, var bool: b);`,
    ];
  });
  return { name: 'workbench.mzn', text: declarations.join('\n') };
}

export function callOf({ name, parameters }: Signature): string {
  return `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
}
