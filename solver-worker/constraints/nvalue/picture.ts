export interface NvaluePicture {
  readonly kind: 'nvalue';
}
