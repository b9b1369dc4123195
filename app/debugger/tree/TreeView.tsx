import { least } from 'd3-array';
import { pointer, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Wording } from '../../narration/wording.ts';
import { goTo } from '../../run/actions.ts';
import { IconButton } from '../../ui/Button.tsx';
import { ExportMenu } from '../../ui/export/ExportMenu.tsx';
import { rem, useRoom } from '../../ui/scale.ts';
import { type Camera, Projection, WHOLE_TREE } from './camera.ts';
import { drawTree, LAYERS } from './draw-tree.ts';
import { sceneOf } from './scene.ts';
import type { Tree, TreeLayout } from './tree-layout.ts';

/** In the stage's units: how near a node the pointer must be. */
const REACH = 24;

interface TreeViewProps {
  readonly layout: TreeLayout;
  readonly current: number;
  readonly say: Wording;
  readonly onHover: (node: number | null) => void;
}

export function TreeView({ layout, current, say, onHover }: TreeViewProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  const sized = useRef<HTMLDivElement>(null);
  const size = useRoom(sized);
  const [camera, setCamera] = useState(WHOLE_TREE);
  const view = useMemo(() => new Projection(layout, size, camera), [layout, size, camera]);
  const scene = useMemo(() => sceneOf(layout, view, current), [layout, view, current]);

  const latest = useRef({ layout, size });
  useLayoutEffect(() => {
    latest.current = { layout, size };
    if (svg.current !== null) drawTree(select(svg.current), { layout, view, scene, current }, say);
  }, [layout, size, view, scene, current, say]);

  const [moveCamera] = useState(() => (move: (from: Projection) => Camera): void => {
    setCamera((from) => move(new Projection(latest.current.layout, latest.current.size, from)));
  });
  useEffect(
    () =>
      moveCamera((from) => from.showing(Math.min(current, latest.current.layout.tree.count - 1))),
    [current, moveCamera],
  );
  useEffect(() => {
    if (svg.current === null) return;
    let last = zoomIdentity;
    const gestures = zoom<SVGSVGElement, unknown>()
      .clickDistance(4)
      .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
        const before = last;
        last = transform;
        moveCamera((from) => from.afterGesture(before, transform));
      });
    const selection = select(svg.current).call(gestures);
    return () => void selection.on('.zoom', null);
  }, [moveCamera]);

  const nodeUnder = (event: MouseEvent): number | null => {
    const [x, y] = pointer(event.nativeEvent, svg.current);
    const nearest = least(scene.spots, (spot) => Math.hypot(spot.x - x, spot.y - y));
    return nearest && Math.hypot(nearest.x - x, nearest.y - y) <= REACH ? nearest.node : null;
  };
  const visit = (node: number | null): void => {
    if (node !== null) goTo(layout.tree.step(node));
  };
  const walk = (event: KeyboardEvent): void => {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    event.stopPropagation();
    visit(neighbour(layout.tree, current, event.key));
  };
  const zoomBy = (factor: number): void =>
    setCamera({
      ...view.centredOn(current),
      zoom: Math.min(Math.max(camera.zoom * factor, 1), view.maxZoom),
    });

  return (
    <div className="tree-view" ref={sized}>
      <svg
        ref={svg}
        viewBox={`0 0 ${size.width} ${size.height}`}
        style={{ width: rem(size.width), height: rem(size.height) }}
        role="application"
        aria-label="Search tree. The arrow keys go to a node's parent, child and sibling."
        tabIndex={0}
        onClick={(event) => visit(nodeUnder(event))}
        onMouseMove={(event) => onHover(nodeUnder(event))}
        onMouseLeave={() => onHover(null)}
        onKeyDown={walk}
      >
        {LAYERS.map((name) => (
          <g key={name} className={`tree-${name}`} />
        ))}
      </svg>
      <div className="tree-tools" data-export="omit">
        <IconButton icon={ZoomIn} size="small" label="Zoom in" onClick={() => zoomBy(3)} />
        <IconButton icon={ZoomOut} size="small" label="Zoom out" onClick={() => zoomBy(1 / 3)} />
        <IconButton
          icon={Maximize}
          size="small"
          label="Fit the whole tree"
          onClick={() => setCamera(WHOLE_TREE)}
        />
        <ExportMenu name="search-tree" target={svg} />
      </div>
    </div>
  );
}

function neighbour(tree: Tree, node: number, key: string): number | null {
  if (key === 'ArrowDown') return tree.isLeaf(node) ? null : node + 1;
  if (node === 0) return null;
  const parent = tree.parent(node);
  if (key === 'ArrowUp') return parent;
  if (key === 'ArrowLeft') return parent + 1;
  return tree.contains(parent, tree.ends[node]) ? tree.ends[node] : null;
}
