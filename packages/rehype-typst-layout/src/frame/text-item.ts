/** A run of shaped text. It is placed at the start of its baseline. */
export interface TextItem {
  readonly kind: 'text'
  readonly text: string
  readonly width: number
}
