import { useEffect } from 'react';
import { type Command, COMMANDS } from '../common/commands.ts';

/** Where every key already means something. */
const TYPING =
  'input:not([type="range"], [type="checkbox"]), textarea, select, [contenteditable], .monaco-editor, [role="dialog"], [role="menu"]';
const PRESSED_BY_SPACE = 'button, a, summary, [type="checkbox"]';

function commandFor(press: KeyboardEvent): Command | undefined {
  const target = press.target instanceof Element ? press.target : document.body;
  // A tooltip claims Escape too, and must not keep it from stopping a run.
  const claimed = press.defaultPrevented && press.key !== 'Escape';
  if (claimed || press.altKey || target.closest(TYPING)) return undefined;
  if (press.ctrlKey || press.metaKey) return press.key === 'z' ? COMMANDS.undo : undefined;
  if (press.key === ' ' && target.closest(PRESSED_BY_SPACE)) return undefined;
  // Caps Lock is not Shift.
  const key = press.key.length === 1 && !press.shiftKey ? press.key.toLowerCase() : press.key;
  return Object.values<Command>(COMMANDS).find(({ keys }) => keys.includes(key));
}

function onKeyDown(press: KeyboardEvent): void {
  const command = commandFor(press);
  if (command === undefined) return;
  press.preventDefault();
  command.run();
}

/** The one key that works in the editors too. It is caught on its way down, before they see it. */
function solveOnControlEnter(press: KeyboardEvent): void {
  if (press.key !== 'Enter' || !(press.ctrlKey || press.metaKey)) return;
  if (press.shiftKey || press.altKey) return;
  if (press.target instanceof Element && press.target.closest('[role="dialog"]')) return;
  press.preventDefault();
  press.stopPropagation();
  if (!press.repeat) COMMANDS.solve.run();
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    addEventListener('keydown', solveOnControlEnter, true);
    return () => {
      removeEventListener('keydown', onKeyDown);
      removeEventListener('keydown', solveOnControlEnter, true);
    };
  }, []);
}
