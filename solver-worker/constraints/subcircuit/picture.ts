export type SubcircuitPicture = never;
