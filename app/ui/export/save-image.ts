import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import mono from '@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url';
import { download } from '../download.ts';
import { paintAsSvg, svgElement } from './paint-as-svg.ts';

export type ImageFormat = 'svg' | 'png';

/** Enough to stay sharp on a projected slide. */
const PNG_SCALE = 3;
const MAX_PNG_SIDE = 8192;

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** An image may load nothing from outside itself, so it carries its fonts. */
async function fontFace(family: string, url: string): Promise<string> {
  const source = await dataUrl(await (await fetch(url)).blob());
  return `@font-face{font-family:"${family}";font-weight:100 900;src:url(${source})}`;
}

async function rasterize(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrl(svg);
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(image.width * scale, image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

export async function saveImage(view: Element, name: string, format: ImageFormat): Promise<void> {
  const picture = paintAsSvg(view);
  const fonts = svgElement('style', {});
  fonts.textContent = (
    await Promise.all([fontFace('Inter', inter), fontFace('JetBrains Mono', mono)])
  ).join('');
  picture.append(fonts);
  const svg = new Blob([new XMLSerializer().serializeToString(picture)], { type: 'image/svg+xml' });
  download(`${name}.${format}`, format === 'svg' ? svg : await rasterize(svg));
}
