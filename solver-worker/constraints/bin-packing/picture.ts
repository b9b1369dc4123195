export type BinPackingPicture = never;
