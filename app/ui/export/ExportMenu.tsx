import { ImageDown } from 'lucide-react';
import { memo, type ReactNode, type RefObject } from 'react';
import { IconButton } from '../Button.tsx';
import { Menu, MenuItem } from '../Menu.tsx';
import { showNotice } from '../notices.tsx';
import type { ImageFormat } from './save-image.ts';

/** Saves what the element shows now. Whatever is marked `data-export="omit"` is left out. */
export async function exportView(
  view: Element | null,
  name: string,
  format: ImageFormat,
): Promise<void> {
  if (view === null) return;
  try {
    const { saveImage } = await import('./save-image.ts');
    await saveImage(view, name, format);
  } catch (error) {
    showNotice({
      topic: 'export',
      tone: 'error',
      text: `The image could not be made. ${String(error)}`,
    });
  }
}

interface ExportMenuProps {
  /** The file's name, without extension: `search-tree`. */
  readonly name: string;
  readonly target: RefObject<Element | null>;
}

export const ExportMenu = memo(function ExportMenu({ name, target }: ExportMenuProps): ReactNode {
  const label = `Export the ${name.replaceAll('-', ' ')}`;
  return (
    <Menu
      align="end"
      trigger={<IconButton icon={ImageDown} size="small" label={label} data-export="omit" />}
    >
      <MenuItem onSelect={() => void exportView(target.current, name, 'svg')}>Save as SVG</MenuItem>
      <MenuItem onSelect={() => void exportView(target.current, name, 'png')}>Save as PNG</MenuItem>
    </Menu>
  );
});
