import { MODEL_FILE, type ReifyDocument } from './document.ts';

const MAX_TITLE_LENGTH = 70;

/** Something to know a model by: its file's name if it has one of its own, or its telling line. */
export function titleOf({ files: [main] }: ReifyDocument): string {
  if (main.name !== MODEL_FILE) return main.name;
  const start = main.text.slice(0, 5000);
  const line =
    /^%+[ \t]*(\w.*)/.exec(start) ??
    /^[ \t]*constraint\s+(.+)/m.exec(start) ??
    /(\S.*)/.exec(start);
  const title = line?.[1] ?? 'Empty model';
  return title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH)}…` : title;
}
