import type { ZoomTransform } from 'd3-zoom';
import type { Size } from '../../ui/measure.ts';
import type { TreeLayout } from './tree-layout.ts';

/** In the stage's units. Each axis stops growing there, so a wide tree can be zoomed without losing its rows. */
const WIDEST_COLUMN = 84;
const TALLEST_ROW = 52;
const MARGIN = 28;

/** How far the view is zoomed, and what share of the tree's width and depth lies before its centre. */
export interface Camera {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export const WHOLE_TREE: Camera = { zoom: 1, x: 0.5, y: 0.5 };

/** From columns and depths to places. */
export class Projection {
  readonly column: number;
  readonly row: number;
  /** The zoom at which both axes have stopped growing. */
  readonly maxZoom: number;
  private readonly spanX: number;
  private readonly spanY: number;
  private readonly left: number;
  private readonly top: number;

  constructor(
    private readonly layout: TreeLayout,
    readonly size: Size,
    private readonly camera: Camera,
  ) {
    const [columns, rows] = [layout.widths[0], Math.max(layout.bottoms[0], 1)];
    const fittingColumn = Math.max(size.width - 2 * MARGIN, 1) / columns;
    const fittingRow = Math.max(size.height - 2 * MARGIN, 1) / rows;
    this.column = Math.min(fittingColumn * camera.zoom, WIDEST_COLUMN);
    this.row = Math.min(fittingRow * camera.zoom, TALLEST_ROW);
    this.maxZoom = Math.max(1, WIDEST_COLUMN / fittingColumn, TALLEST_ROW / fittingRow);
    this.spanX = this.column * columns;
    this.spanY = this.row * rows;
    const spareX = size.width - 2 * MARGIN - this.spanX;
    const spareY = size.height - 2 * MARGIN - this.spanY;
    // A tree that fits is centred at the top; one that does not is never dragged out of sight.
    this.left =
      MARGIN +
      (spareX >= 0 ? spareX / 2 : clamp(size.width / 2 - MARGIN - camera.x * this.spanX, spareX));
    this.top =
      MARGIN + (spareY >= 0 ? 0 : clamp(size.height / 2 - MARGIN - camera.y * this.spanY, spareY));
  }

  x(column: number): number {
    return this.left + column * this.column;
  }

  y(depth: number): number {
    return this.top + depth * this.row;
  }

  /** The camera after a gesture that d3-zoom reports as a change of its transform. */
  afterGesture(before: ZoomTransform, after: ZoomTransform): Camera {
    const { layout, size, camera } = this;
    const ratio = after.k / before.k;
    const zoom = Math.min(Math.max(camera.zoom * ratio, 1), this.maxZoom);
    const next = new Projection(layout, size, { ...camera, zoom });
    const centre: [number, number] = [size.width / 2, size.height / 2];
    const [movedX, movedY] = after.apply(before.invert(centre));
    // An axis that grows less than the gesture asks must shift less, to stay put under the pointer.
    const shift = (moved: number, growth: number): number =>
      Math.abs(ratio - 1) < 1e-6 ? moved : (moved * (growth - 1)) / (ratio - 1);
    return {
      zoom,
      x:
        (centre[0] - this.left) / this.spanX -
        shift(movedX - centre[0], next.spanX / this.spanX) / next.spanX,
      y:
        (centre[1] - this.top) / this.spanY -
        shift(movedY - centre[1], next.spanY / this.spanY) / next.spanY,
    };
  }

  /** The same camera, moved if need be to have that node in sight. */
  showing(node: number): Camera {
    const { layout, size, camera } = this;
    const [column, depth] = [layout.centres[node], layout.tree.depths[node]];
    const isInside = (at: number, extent: number): boolean => at > 0 && at < extent;
    if (isInside(this.x(column), size.width) && isInside(this.y(depth), size.height)) return camera;
    return this.centredOn(node);
  }

  centredOn(node: number): Camera {
    const { centres, tree } = this.layout;
    const x = (centres[node] * this.column) / this.spanX;
    return { ...this.camera, x, y: (tree.depths[node] * this.row) / this.spanY };
  }
}

function clamp(offset: number, least: number): number {
  return Math.min(Math.max(offset, least), 0);
}
