export type TablePicture = never;
