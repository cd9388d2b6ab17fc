// Text is shaped one script at a time.

/** The ISO 15924 codes of the scripts in living use, and of the older ones that fonts commonly have. */
const codes =
  'Latn Grek Cyrl Hani Hira Kana Hang Bopo Arab Hebr Deva Thai Armn Geor Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh ' +
  'Laoo Tibt Mymr Khmr Ethi Syrc Thaa Nkoo Mong Cher Cans Ogam Runr Tglg Yiii Copt Glag Tfng Goth Ital Dsrt Bali Java ' +
  'Sund Bugi Batk Cham Lepc Limb Lisu Mtei Olck Saur Sylo Tale Talu Lana Tavt Vaii Bamu Adlm Osge Rohg Cakm Mand Samr ' +
  'Phnx Xsux Egyp Linb Avst Brah Gran Newa Brai'

const scripts = codes.split(' ')
const tests: RegExp[] = []
const generic = /[\p{sc=Common}\p{sc=Inherited}\p{Unassigned}\p{Private_Use}\p{Surrogate}]/u
const known = new Map<number, string | undefined>()

/** Stands for every script that is not in our list. HarfBuzz works out which it is. */
export const OTHER_SCRIPT = ''

/** Nothing for digits, punctuation, marks and all else that goes with any script. */
export function scriptOf(codePoint: number): string | undefined {
  if (codePoint < 0x80) return (codePoint | 32) >= 97 && (codePoint | 32) <= 122 ? 'Latn' : undefined
  if (!known.has(codePoint)) known.set(codePoint, findScript(String.fromCodePoint(codePoint)))
  return known.get(codePoint)
}

function findScript(character: string): string | undefined {
  if (generic.test(character)) return undefined
  for (const [index, code] of scripts.entries()) {
    tests[index] ??= new RegExp(`\\p{sc=${code}}`, 'u')
    if (tests[index].test(character)) return code
  }
  return OTHER_SCRIPT
}
