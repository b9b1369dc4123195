import { CircleHelp, Ellipsis, ImageDown, Moon, Presentation, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { COMMANDS, keyName } from '../common/commands.ts';
import { STAGE_ID } from '../stage/Stage.tsx';
import { chooseTheme, useTheme } from '../styles/theme.ts';
import { IconButton } from '../ui/Button.tsx';
import { exportView } from '../ui/export/ExportMenu.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';

/** Theme, presentation, help and export: buttons where there is room, and else one menu. */
export function ViewMenu({ withButtons }: { readonly withButtons: boolean }): ReactNode {
  const isDark = useTheme(({ theme }) => theme === 'dark');
  const actions = [
    {
      icon: Presentation,
      label: COMMANDS.present.label,
      shortcut: keyName(COMMANDS.present.keys[0]),
      run: COMMANDS.present.run,
    },
    {
      icon: isDark ? Sun : Moon,
      label: isDark ? 'Light theme' : 'Dark theme',
      run: () => chooseTheme(isDark ? 'light' : 'dark'),
    },
    {
      icon: CircleHelp,
      label: COMMANDS.help.label,
      shortcut: keyName(COMMANDS.help.keys[0]),
      run: COMMANDS.help.run,
    },
  ];
  const exports = (['svg', 'png'] as const).map((format) => (
    <MenuItem
      key={format}
      icon={ImageDown}
      onSelect={() => void exportView(document.getElementById(STAGE_ID), 'stage', format)}
    >
      Save the stage as {format.toUpperCase()}
    </MenuItem>
  ));
  if (withButtons) {
    return (
      <>
        <Menu align="end" trigger={<IconButton icon={ImageDown} label="Export the stage" />}>
          {exports}
        </Menu>
        {actions.map(({ run, ...looks }, i) => (
          <IconButton key={i} {...looks} onClick={run} />
        ))}
      </>
    );
  }
  return (
    <Menu align="end" trigger={<IconButton icon={Ellipsis} label="More" />}>
      {actions.map(({ run, label, ...looks }) => (
        <MenuItem key={label} {...looks} onSelect={run}>
          {label}
        </MenuItem>
      ))}
      <MenuSeparator />
      {exports}
    </Menu>
  );
}
