import { Layer } from './layer.ts';
import { mergeShapes, type Shape, type Tag } from './shapes.ts';

/** The same for every datum, or worked out from each. */
type Given<Datum, Value> = Value | ((datum: Datum, index: number) => Value);

type Geometry<Datum> = Readonly<Record<string, Given<Datum, string | number>>>;

export interface Look<Datum> {
  readonly class?: Given<Datum, string>;
  /** Further classes, each with its condition. */
  readonly classIf?: Readonly<Record<string, (datum: Datum) => boolean>>;
  readonly tone?: Given<Datum, string | null>;
  readonly text?: Given<Datum, string | number>;
  /** Becomes `data-target`, by which a click tells the shapes apart. */
  readonly target?: Given<Datum, number>;
}

/** When nothing glides, a layer of more shapes than this is merged into a few paths. */
const MAX_APART = 24;

function valueOf<Datum, Value extends string | number | null>(
  given: Given<Datum, Value>,
  datum: Datum,
  index: number,
): Value {
  return typeof given === 'function' ? given(datum, index) : given;
}

/** Draws an SVG in named layers, and touches only what differs from the drawing before. */
export class Pen {
  private layers = new Map<string, Layer>();
  private oldLayers = new Map<string, Layer>();
  private topLayer: Layer | null = null;
  private duration = 0;

  constructor(private readonly svg: SVGSVGElement) {}

  /** Layers stack in the order in which `drawAll` draws them, and those it leaves out go. */
  redraw(drawAll: (pen: Pen) => void, duration: number): void {
    this.oldLayers = this.layers;
    this.layers = new Map();
    this.topLayer = null;
    this.duration = duration;
    drawAll(this);
    for (const [name, layer] of this.oldLayers) if (!this.layers.has(name)) layer.group.remove();
  }

  /** Fills the layer of that name with a shape for each datum. A shape glides if its key stays. */
  draw<Datum>(
    name: string,
    tag: Tag,
    data: readonly Datum[],
    key: (datum: Datum) => string | number,
    geometry: Geometry<Datum>,
    { class: classes = '', classIf, tone = null, text, target }: Look<Datum> = {},
  ): void {
    const merges =
      this.duration === 0 && data.length > MAX_APART && tag !== 'text' && target === undefined;
    const shapes = data.map((datum, i): Shape => {
      const place: Record<string, string | number> = {};
      for (const attribute in geometry) place[attribute] = valueOf(geometry[attribute], datum, i);
      let className = valueOf(classes, datum, i);
      for (const further in classIf) if (classIf[further](datum)) className += ` ${further}`;
      const look = {
        class: className,
        'data-tone': valueOf(tone, datum, i),
        'data-target': target === undefined ? null : valueOf(target, datum, i),
      };
      const content = text === undefined ? null : String(valueOf(text, datum, i));
      return { key: merges ? '' : String(key(datum)), tag, place, look, text: content };
    });
    const duration = this.oldLayers.has(name) ? this.duration : 0;
    this.layer(name).show(merges ? mergeShapes(shapes) : shapes, duration);
  }

  private layer(name: string): Layer {
    let layer = this.oldLayers.get(name);
    if (layer === undefined) {
      layer = new Layer(name);
      if (this.topLayer === null) this.svg.prepend(layer.group);
      else this.topLayer.group.after(layer.group);
    }
    this.layers.set(name, layer);
    return (this.topLayer = layer);
  }
}
