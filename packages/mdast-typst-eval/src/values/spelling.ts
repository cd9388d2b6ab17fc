// An accented letter is one code point or several, and two files may differ in which they use.

const beyondAscii = /\P{ASCII}/u
/** Normalizing a long run of marks takes the square of its length. */
const LONGEST_NAME = 256

function mayVary(name: string): boolean {
  return name.length <= LONGEST_NAME && beyondAscii.test(name)
}

/** A name with its accents composed. */
export function composed(name: string): string {
  return mayVary(name) ? name.normalize('NFC') : name
}

/** A key as the dictionary spells it, if it has the key at all. */
export function storedKey(dictionary: ReadonlyMap<string, unknown>, key: string): string | undefined {
  if (dictionary.has(key)) return key
  return mayVary(key) ? [key.normalize('NFC'), key.normalize('NFD')].find((it) => dictionary.has(it)) : undefined
}
