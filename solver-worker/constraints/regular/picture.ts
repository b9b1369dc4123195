export type RegularPicture = never;
