import { expect, test } from 'vitest';
import { Projection, WHOLE_TREE } from '../../../app/debugger/tree/camera.ts';
import { sceneOf } from '../../../app/debugger/tree/scene.ts';
import { Tree, TreeLayout } from '../../../app/debugger/tree/tree-layout.ts';
import { NODE, NODE_FLAGS } from '../../../solver-worker/debugging/tree-nodes.ts';

const SIZE = { width: 600, height: 500 };

function treeOf(parents, flagsOf) {
  const nodes = new Int32Array(parents.length * NODE.size);
  parents.forEach((parent, node) => nodes.set([node, parent, flagsOf(node)], node * NODE.size));
  return new Tree(nodes);
}

test('a failed subtree folds, unless the cursor is in it or it is still being searched', () => {
  const outcomes = [0, 0, NODE_FLAGS.failed, NODE_FLAGS.failed, 0, NODE_FLAGS.failed];
  const tree = treeOf([-1, 0, 1, 1, 0, 4], (node) => outcomes[node]);
  const foldedWith = (folding) => [
    ...new TreeLayout(tree, { foldsFailures: true, current: 0, isComplete: false, ...folding })
      .folded,
  ];
  expect(foldedWith({})).toEqual([0, 1, 0, 0, 0, 0]);
  expect(foldedWith({ isComplete: true })).toEqual([0, 1, 0, 0, 1, 0]);
  expect(foldedWith({ current: 3 })).toEqual([0, 0, 0, 0, 0, 0]);
});

test.each([
  ['bushy', (parents, grow) => grow(-1, 16)],
  [
    'deep',
    (parents) => {
      parents.push(-1);
      for (let spine = 0; spine < 130_000; spine += 2) parents.push(spine, spine);
    },
  ],
])('a %s tree of 130,000 nodes draws few shapes, and zooming reaches any node', (_, build) => {
  const parents = [];
  const grow = (parent, height) => {
    const node = parents.push(parent) - 1;
    for (let child = 0; child < 2 && height > 0; child++) grow(node, height - 1);
  };
  build(parents, grow);
  const tree = treeOf(parents, () => NODE_FLAGS.solution);
  const layout = new TreeLayout(tree, { foldsFailures: true, current: 0, isComplete: true });
  const whole = new Projection(layout, SIZE, WHOLE_TREE);
  expect(sceneOf(layout, whole, 0).spots.length).toBeLessThan(1000);

  const target = 77_777;
  const close = new Projection(layout, SIZE, { ...whole.centredOn(target), zoom: whole.maxZoom });
  const { spots } = sceneOf(layout, close, target);
  expect(spots.length).toBeLessThan(100);
  expect(spots.map(({ node }) => node)).toContain(target);
});

test('a tree is as deep as the deepest of its restarts', () => {
  const parents = [-1, 0, 0, 2, 3, 0];
  const nodes = new Int32Array(parents.length * NODE.size);
  parents.forEach((parent, node) => (nodes[node * NODE.size + NODE.parent] = parent));
  const folding = { foldsFailures: false, current: 0, isComplete: true };
  expect(new TreeLayout(new Tree(nodes), folding).bottoms[0]).toBe(3);
});
