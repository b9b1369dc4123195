import {
  ChevronDown,
  CircleHelp,
  Ellipsis,
  ImageDown,
  Moon,
  Presentation,
  Sun,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS, keyName } from '../common/commands.ts';
import { STAGE_ID } from '../stage/Stage.tsx';
import { chooseTheme, useTheme } from '../styles/theme.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { exportView } from '../ui/export/ExportMenu.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';

/** Presentation, theme, help and export. Where there is room, help has a button of its own. */
export function ViewMenu({ isRoomy }: { readonly isRoomy: boolean }): ReactNode {
  const isDark = useTheme(({ theme }) => theme === 'dark');
  const { present, help } = COMMANDS;
  const helpKey = keyName(help.keys[0]);
  return (
    <>
      <Menu
        align="end"
        trigger={
          isRoomy ? (
            <Button variant="quiet">
              View <ChevronDown aria-hidden />
            </Button>
          ) : (
            <IconButton icon={Ellipsis} label="View" />
          )
        }
      >
        <MenuItem icon={Presentation} shortcut={keyName(present.keys[0])} onSelect={present.run}>
          {present.label}
        </MenuItem>
        <MenuItem
          icon={isDark ? Sun : Moon}
          onSelect={() => chooseTheme(isDark ? 'light' : 'dark')}
        >
          {isDark ? 'Light theme' : 'Dark theme'}
        </MenuItem>
        {!isRoomy && (
          <MenuItem icon={CircleHelp} shortcut={helpKey} onSelect={help.run}>
            {help.label}
          </MenuItem>
        )}
        <MenuSeparator />
        {(['svg', 'png'] as const).map((format) => (
          <MenuItem
            key={format}
            icon={ImageDown}
            onSelect={() => void exportView(document.getElementById(STAGE_ID), 'stage', format)}
          >
            Save the stage as {format.toUpperCase()}
          </MenuItem>
        ))}
      </Menu>
      {isRoomy && (
        <IconButton icon={CircleHelp} label={help.label} shortcut={helpKey} onClick={help.run} />
      )}
    </>
  );
}
