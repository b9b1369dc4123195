/**
 * Redraws a part of the page as plain SVG shapes and text. Libraries for this wrap the HTML in a
 * `foreignObject`, which slide and drawing programs show as a blank.
 */

const MARGIN = 12;
const TRANSPARENT = 'rgba(0, 0, 0, 0)';
const FONT_STYLES = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'font-variant-ligatures',
];
const SHAPE_STYLES = [
  'display',
  'visibility',
  'opacity',
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
  'vector-effect',
];
const TEXT_STYLES = [
  ...SHAPE_STYLES,
  ...FONT_STYLES,
  'text-anchor',
  'dominant-baseline',
  'text-decoration-line',
];

type Attributes = Readonly<Record<string, string | number>>;

export function svgElement(tag: string, attributes: Attributes): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

function place({ x, y, width, height }: DOMRect, inset: number = 0): Attributes {
  return {
    x: x + inset,
    y: y + inset,
    width: Math.max(0, width - 2 * inset),
    height: Math.max(0, height - 2 * inset),
  };
}

function copyStyles(from: CSSStyleDeclaration, to: SVGElement, names: readonly string[]): void {
  for (const name of names) {
    // A computed reference names the page, and the copy must point into itself.
    to.style.setProperty(name, from.getPropertyValue(name).replace(/url\("[^#]*#/, 'url("#'));
  }
}

function paintBox(box: DOMRect, style: CSSStyleDeclaration, into: SVGElement): void {
  const widthOf = (side: string): number =>
    parseFloat(style.getPropertyValue(`border-${side}-width`));
  const sides = {
    top: [box.left, box.top, box.right, box.top],
    bottom: [box.left, box.bottom, box.right, box.bottom],
    left: [box.left, box.top, box.left, box.bottom],
    right: [box.right, box.top, box.right, box.bottom],
  };
  const framed = Object.keys(sides).every((side) => widthOf(side) > 0);
  const frame = framed ? widthOf('top') : 0;
  if (framed || style.backgroundColor !== TRANSPARENT) {
    into.append(
      svgElement('rect', {
        ...place(box, frame / 2),
        rx: Math.min(parseFloat(style.borderTopLeftRadius), box.height / 2),
        fill: style.backgroundColor === TRANSPARENT ? 'none' : style.backgroundColor,
        stroke: style.borderTopColor === TRANSPARENT ? 'none' : style.borderTopColor,
        'stroke-width': frame,
        'stroke-dasharray': style.borderTopStyle === 'dashed' ? '4 3' : 'none',
      }),
    );
  }
  if (framed) return;
  for (const [side, [x1, y1, x2, y2]] of Object.entries(sides)) {
    const stroke = style.getPropertyValue(`border-${side}-color`);
    if (widthOf(side) > 0)
      into.append(svgElement('line', { x1, y1, x2, y2, stroke, 'stroke-width': widthOf(side) }));
  }
}

/** The text as the browser broke it into lines. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
  const lines: { text: string; box: DOMRect }[] = [];
  const range = document.createRange();
  for (const { 0: character, index } of node.data.matchAll(/./gsu)) {
    range.setStart(node, index);
    range.setEnd(node, index + character.length);
    const box = range.getBoundingClientRect();
    const line = lines.at(-1);
    if (line !== undefined && Math.abs(box.top - line.box.top) < box.height / 2)
      line.text += character;
    else if (character.trim() !== '') lines.push({ text: character, box });
  }
  return lines;
}

function paintText(node: Text, style: CSSStyleDeclaration, into: SVGElement): void {
  for (const { text, box } of linesOf(node)) {
    // Both of the page's fonts have their baseline about four fifths of the way down.
    const line = svgElement('text', { x: box.x, y: box.y + box.height * 0.79, fill: style.color });
    copyStyles(style, line, FONT_STYLES);
    const zoom = node.parentElement?.currentCSSZoom ?? 1;
    if (zoom !== 1) line.style.fontSize = `${parseFloat(style.fontSize) * zoom}px`;
    if (style.textDecorationLine === 'line-through')
      line.setAttribute('text-decoration', 'line-through');
    line.textContent = text;
    into.append(line);
  }
}

function copyDrawing(drawing: SVGSVGElement, box: DOMRect): SVGElement {
  const copy = drawing.cloneNode(true) as SVGSVGElement;
  const originals = drawing.querySelectorAll('*');
  copy.querySelectorAll<SVGElement>('*').forEach((part, i) => {
    copyStyles(
      getComputedStyle(originals[i]),
      part,
      part instanceof SVGTextContentElement ? TEXT_STYLES : SHAPE_STYLES,
    );
  });
  copy.removeAttribute('style');
  copyStyles(getComputedStyle(drawing), copy, ['overflow']);
  for (const [name, value] of Object.entries(place(box))) copy.setAttribute(name, String(value));
  return copy;
}

function paint(element: Element, into: SVGElement, clips: SVGElement): void {
  const style = getComputedStyle(element);
  const hidden = style.display === 'none' || style.visibility === 'hidden';
  if (hidden || element.matches('[data-export="omit"], .visually-hidden, input, select, textarea'))
    return;

  const box = element.getBoundingClientRect();
  const group = into.appendChild(
    svgElement('g', style.opacity === '1' ? {} : { opacity: style.opacity }),
  );
  if (element instanceof SVGSVGElement) return group.append(copyDrawing(element, box));
  if (element instanceof HTMLCanvasElement)
    return group.append(svgElement('image', { ...place(box), href: element.toDataURL() }));

  paintBox(box, style, group);
  if (style.overflow !== 'visible') {
    const id = `clip-${clips.childElementCount}`;
    clips.appendChild(svgElement('clipPath', { id })).append(svgElement('rect', place(box)));
    group.setAttribute('clip-path', `url(#${id})`);
  }
  for (const child of element.childNodes) {
    if (child instanceof Element) paint(child, group, clips);
    else if (child instanceof Text) paintText(child, style, group);
  }
}

export function paintAsSvg(view: Element): SVGElement {
  const area = place(view.getBoundingClientRect(), -MARGIN);
  const { x, y, width, height } = area;
  const svg = svgElement('svg', { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  const clips = svg.appendChild(svgElement('defs', {}));
  svg.append(
    svgElement('rect', { ...area, fill: getComputedStyle(view).getPropertyValue('--surface') }),
  );
  paint(view, svg, clips);
  return svg;
}
