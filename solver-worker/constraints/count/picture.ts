export type CountPicture = never;
