export type InversePicture = never;
