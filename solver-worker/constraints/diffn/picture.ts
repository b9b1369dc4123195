export interface DiffnPicture {
  readonly kind: 'diffn';
}
