export interface TokenLook {
  /** As `#rrggbb` or `#rrggbbaa`. */
  readonly color: string | undefined
  /** In the default theme: what the colour stands for, such as `keyword`. */
  readonly role: string | undefined
  readonly bold: boolean
  readonly italic: boolean
  readonly underline: boolean
}

/** A piece of a line of code. */
export interface Token {
  readonly text: string
  /** Nothing for plain text. */
  readonly look: TokenLook | undefined
}
