export type LexPicture = never;
