import { InputError } from '@shared/errors';
import { element, toSvg } from '@shared/figures/svg';
import type { Figure } from '@shared/figures/svg';
import type { FigureTheme } from '@shared/figures/theme';

const MARGIN = 16;
const FONT_NOTICE = '/* Inter, by the Inter Project Authors, under the SIL Open Font License 1.1 */';
/** Three pixels for each on screen is about 300 to the inch in print. */
const PRINT_SCALE = 3;
/** A canvas much beyond this comes out blank. */
const LONGEST_SIDE = 12_000;

/** Labels are placed by the widths of the app's font, which a file cannot otherwise reach. */
async function withFont(figure: Figure, theme: FigureTheme): Promise<string> {
  const { default: font } = await import('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline');
  const face = `@font-face { font-family: 'Inter Variable'; font-weight: 100 900; src: url(${font}); }`;
  return toSvg({ ...figure, nodes: [element('style', {}, `${FONT_NOTICE} ${face}`), ...figure.nodes] }, theme, MARGIN);
}

export async function svgFile(figure: Figure, theme: FigureTheme): Promise<Blob> {
  return new Blob([await withFont(figure, theme)], { type: 'image/svg+xml' });
}

export async function pngFile(figure: Figure, theme: FigureTheme): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await withFont(figure, theme))}`;
  await image.decode();
  const scale = Math.min(PRINT_SCALE, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(image.width * scale);
  canvas.height = Math.round(image.height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!file) throw new InputError('This figure is too large for a PNG. Save it as SVG instead.');
  return file;
}

/** A title as a file name that every system accepts. */
export function fileStem(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['figure'];
  return [...words.join('-')].slice(0, 60).join('');
}
