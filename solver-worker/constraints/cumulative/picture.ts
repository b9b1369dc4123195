export interface CumulativePicture {
  readonly kind: 'cumulative';
}
