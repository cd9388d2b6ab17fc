// The classes of Unicode Technical Report 25, with Typst's exceptions. They decide spacing and limits.

export type MathClass =
  | 'normal'
  | 'punctuation'
  | 'opening'
  | 'closing'
  | 'fence'
  | 'large'
  | 'relation'
  | 'unary'
  | 'binary'
  /** Binary after an operand and unary elsewhere, as the minus sign is. */
  | 'vary'

const openers = '([{⌈⌊⌜⌞⎰❲⟅⟦⟨⟪⟬⟮⦃⦅⦇⦉⦋⦍⦏⦑⦓⦕⦗⧘⧚⧼'
/** In the order of `openers`. */
const closers = ')]}⌉⌋⌝⌟⎱❳⟆⟧⟩⟫⟭⟯⦄⦆⦈⦊⦌⦐⦎⦒⦔⦖⦘⧙⧛⧽'

const patterns: readonly (readonly [MathClass, RegExp])[] = [
  ['vary', /[+±−∓]/],
  ['punctuation', /[,;?¡¿،‐‒-—]/],
  ['fence', /[|‖⦀⦂⦙⦚]/],
  [
    'relation',
    /[:<->†‡⁏⁐←-↳↶↷↺-⇿∈-∍∝∣-∦∴-∷∹-∽≁-⊋⊏-⊒⊢⊣⊦-⊸⋈⋍⋐⋑⋔-⋭⋲-⋿⌢⌣⌿⍼⟂-⟄⟈-⟋⟍⟒-⟔⟚-⟟⟰-⟿⤀-⥿⧎-⧕⧟⧡⧣-⧦⧴⩙⩦-⩰⩳-⫠⫢-⫰⫲⫳⫷-⫺⬀-⬑⬰-⭌⮕]/
  ],
  ['binary', /[\\·×÷•⁀⁄⁎⅋∔-∙∧-∪∸∾≀⊌-⊎⊓-⊡⊹-⊽⋄-⋇⋉-⋌⋎⋏⋒⋓⌅⌆⌽▲-▹▼-◅◊○◦◫◬◸-◿★☆⟇⟎⟏⟑⟠-⟥⦶-⦹⧀⧁⧄-⧈⧖⧗⧢⧫⧵-⧷⧺⧻⧾⧿⨢-⩘⩚-⩥⩱⩲⫴-⫶⫻⫽⫾]/],
  ['large', /[\u0606\u0607⅀∏-∑√-∜∫-∳⋀-⋃⟌⟕-⟙⧸⧹⨀-⨡⫼⫿\u{1eef0}\u{1eef1}]/u],
  // Accents and pieces of tall glyphs are no operands either, so they space as unary operators do.
  ['unary', /[`¨¬¯ˆˇ˘-˚˜∀∁∃∄∆∇⌠⌡⎛-⎯⎲⎳⎷⏐\u2000-\u2007\u2009\u200a\u00a0\u205f]|[\u0300-\u033f\u20d0-\u20ef]/]
]

/** The class of the first character of a text. */
export function characterClass(text: string): MathClass {
  const code = text.codePointAt(0) ?? 0
  const isLetter = (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a
  if (isLetter || code === 0) return 'normal'
  const character = String.fromCodePoint(code)
  if (openers.includes(character)) return 'opening'
  if (closers.includes(character)) return 'closing'
  return patterns.find(([, pattern]) => pattern.test(character))?.[0] ?? 'normal'
}

export function isDelimiterClass(mathClass: MathClass): boolean {
  return mathClass === 'opening' || mathClass === 'closing' || mathClass === 'fence'
}

/** The delimiter that faces this one. A fence faces itself. */
export function matchingDelimiter(delimiter: string): string {
  return closers[openers.indexOf(delimiter)] ?? openers[closers.indexOf(delimiter)] ?? delimiter
}

/** Integrals are the large operators that keep their scripts at the side. */
export function isIntegral(text: string): boolean {
  return /^[∫-∳⨋-⨜]/.test(text)
}
