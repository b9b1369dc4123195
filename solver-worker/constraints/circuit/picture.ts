export interface CircuitPicture {
  readonly kind: 'circuit';
}
