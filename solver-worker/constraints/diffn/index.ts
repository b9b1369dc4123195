import { ModelError } from '../../diagnostic.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Call } from '../call.ts';
import { TimeTable } from '../cumulative/time-table.ts';
import type { AuditPlan, Global, GlobalDefinition, Scheme, Strength } from '../definition.ts';
import { parallelArrays } from '../call.ts';
import type { Boxes } from './boxes.ts';
import { pairwiseApart } from './pairwise.ts';
import { diffnPicture } from './picture.ts';
import { Projection } from './projection.ts';
import { NoOverlap } from './propagator.ts';

const SCHEME: Scheme = {
  negation: 'that some two boxes overlap',
  strong: [
    'no two boxes can overlap',
    'two boxes must overlap, a box has no place left, or the area is too small',
  ],
  paper: ['the bounds keep every two boxes apart', 'the bounds make two boxes overlap'],
};

/** No two boxes overlap. */
function diffn(engine: Engine, boxes: Boxes, strength: Strength, overlap: string): Global {
  const projections = (): Projection[] =>
    boxes.origins[0]?.map((_, axis) => new Projection(engine, boxes, axis)) ?? [];
  const apart = pairwiseApart(engine, boxes, strength, overlap, projections);
  return {
    ...apart,
    post: () => [
      new NoOverlap(engine, boxes),
      ...projections().map((projection) => new TimeTable(engine, apart.scope, projection)),
    ],
    picture: (domainOf) => diffnPicture(boxes, domainOf),
  };
}

/** Its arguments are x, y, the widths and the heights. */
function rectangles(name: string, strict: boolean): GlobalDefinition {
  return {
    predicate: `fzn_${name}`,
    name,
    parameters: { x: 'var int[]', y: 'var int[]', dx: 'var int[]', dy: 'var int[]' },
    help: {
      meaning: strict
        ? 'No two rectangles overlap.'
        : 'No two rectangles overlap. A flat one may lie anywhere.',
      scheme: SCHEME,
    },
    audit: { length: [2, 3], draws: { x: [0, 4], y: [1, 2], dx: [strict ? 1 : 0, 2], dy: [1, 2] } },
    create(engine, call, strength) {
      const [x, y, widths, heights] = parallelArrays(call, name, 4);
      const origins = x.map((_, i) => [x[i], y[i]]);
      const sizes = x.map((_, i) => [widths[i], heights[i]]);
      const boxes: Boxes = { origins, sizes, axes: 2, strict, noun: 'box' };
      return diffn(engine, boxes, strength, 'overlap($0, $1, $2, $3)');
    },
  };
}

function readRows(call: Call, name: string): { origins: Var[][]; sizes: Var[][]; axes: number } {
  const flat = parallelArrays(call, name, 2);
  const axes = call.int(2);
  if (axes < 1 || flat[0].length % axes !== 0) {
    throw new ModelError(
      `${name} cannot make boxes of ${axes} axes from ${flat[0].length} origins.`,
    );
  }
  const [origins, sizes] = flat.map((all) =>
    Array.from({ length: all.length / axes }, (_, box) => all.slice(box * axes, (box + 1) * axes)),
  );
  return { origins, sizes, axes };
}

const AUDITED_AXES = 3;

function smallBoxes(strict: boolean): AuditPlan {
  const length = (boxes: number): number => AUDITED_AXES * boxes;
  const asMatrix = (list: string): string =>
    `array2d(1..${list.split(',').length / AUDITED_AXES}, 1..${AUDITED_AXES}, ${list})`;
  return {
    length: [2, 3],
    draws: {
      origins: { values: [0, 2], length },
      sizes: { values: [strict ? 1 : 0, 2], length },
      axes: () => AUDITED_AXES,
    },
    write: (args) => args.slice(0, 2).map(asMatrix),
  };
}

/** Its arguments are the origins and the sizes, box after box, and the number of axes. */
function orthotopes(name: string, strict: boolean): GlobalDefinition {
  return {
    predicate: `fzn_${name}_rows`,
    name,
    parameters: { origins: 'var int[]', sizes: 'var int[]', axes: 'int' },
    arity: 2,
    help: {
      meaning: strict
        ? 'No two boxes overlap. Each row is a box, and each column a dimension.'
        : 'As `diffn_k`, and a flat box may lie anywhere.',
      scheme: SCHEME,
      written: { origin: 'var int[,]', size: 'var int[,]' },
    },
    audit: smallBoxes(strict),
    create: (engine, call, strength) =>
      diffn(engine, { ...readRows(call, name), strict, noun: 'box' }, strength, 'overlap($0, $1)'),
  };
}

export const diffnDefinitions: readonly GlobalDefinition[] = [
  rectangles('diffn', true),
  rectangles('diffn_nonstrict', false),
  orthotopes('diffn_k', true),
  orthotopes('diffn_nonstrict_k', false),
];
