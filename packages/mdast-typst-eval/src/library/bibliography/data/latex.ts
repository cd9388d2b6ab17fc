// The LaTeX in the fields of a `.bib` file.
import {type Chunk, others, type Person, plainOf, type RichText} from './work.js'

function table(pairs: string): Map<string, string> {
  return new Map(
    pairs.split(' ').map((pair) => [pair.slice(0, pair.indexOf(':', 1)), pair.slice(pair.indexOf(':', 1) + 1)])
  )
}

const accents = table(
  '`:\u0300 \':\u0301 ^:\u0302 ~:\u0303 =:\u0304 u:\u0306 .:\u0307 ":\u0308 r:\u030a H:\u030b v:\u030c d:\u0323 c:\u0327 k:\u0328 b:\u0331'
)

const symbols = table(
  'aa:å AA:Å ae:æ AE:Æ oe:œ OE:Œ o:ø O:Ø l:ł L:Ł ss:ß SS:ẞ i:ı j:ȷ dh:ð DH:Ð dj:đ DJ:Đ ng:ŋ NG:Ŋ th:þ TH:Þ S:§ P:¶ ' +
    'dag:† ddag:‡ copyright:© pounds:£ ldots:… dots:… LaTeX:LaTeX TeX:TeX BibTeX:BibTeX slash:/ -: /: !: ,:\u202f ' +
    'textendash:– textemdash:— textellipsis:… textquoteleft:‘ textquoteright:’ textquotedblleft:“ textquotedblright:” ' +
    'textquotesingle:\' textquotedbl:" guillemotleft:« guillemotright:» textbackslash:\\ textunderscore:_ textbar:| ' +
    'textless:< textgreater:> textasciitilde:~ textasciicircum:^ textbraceleft:{ textbraceright:} textdollar:$ ' +
    'textregistered:® texttrademark:™ textcopyright:© textdegree:° texteuro:€ textsection:§ textbullet:• texttimes:× ' +
    'textmu:µ textpm:± textexclamdown:¡ textquestiondown:¿ textperiodcentered:· relax: protect:'
)

const ligatures = table("--:– ---:— ``:“ '':” ~:\u00a0")

/** Commands that set how their argument looks, or the rest of their group. */
const looks = new Map<string, Omit<Chunk, 'text'>>([
  ...['emph', 'textit', 'textsl', 'mkbibemph', 'em', 'it', 'itshape'].map((name) => [name, {italic: true}] as const),
  ...['textbf', 'mkbibbold', 'bf', 'bfseries'].map((name) => [name, {bold: true}] as const),
  ...'textrm textsc texttt textsf textup textnormal text mbox textsuperscript textsubscript NoCaseChange ensuremath sc rm tt'
    .split(' ')
    .map((name) => [name, {}] as const)
])

const token =
  /\\([`'^~=."]|[urHvdckb](?![A-Za-z]))\s*(?:\{\s*\\?([^{}\\]?)\s*\}|\\([ij])\b ?|([^\s{}\\]))|\\url\s*\{([^{}]*)\}|\\(?:([A-Za-z]+)(\{\}| )?|(.))|\$((?:\\.|[^$\\])+)\$|---?|``|''|[^\\{}$`'~-]+|./gs

/** A field's text. What stands in braces keeps its case, and a command that we do not know stays as it is. */
export function decodeLatex(source: string): RichText {
  const chunks: Chunk[] = []
  const groups: (Omit<Chunk, 'text'> & {closing?: string})[] = [{}]
  let waiting: (typeof groups)[number] | undefined
  const add = (text: string, own?: Chunk['kind']): void => {
    const {kind, italic, bold} = {...groups[groups.length - 1], ...(own && {kind: own})}
    const last = chunks.at(-1)
    const joins = last && !own && last.kind === kind && last.italic === italic && last.bold === bold
    if (text) chunks.push({text: joins ? `${chunks.pop()?.text}${text}` : text, kind, italic, bold})
  }
  const text = source.replace(/\s+/g, ' ').trim()
  for (const match of text.matchAll(token)) {
    const [whole, accent, braced, dotless, bare, url, word, after, sign, math] = match
    const top = groups[groups.length - 1]
    const next = text[match.index + whole.length]
    const letter = braced ?? dotless ?? bare
    const look = looks.get(word)
    if (accent) add(letter ? `${letter}${accents.get(accent)}`.normalize() : accent)
    else if (url) add(url.replace(/\\(?=\W|_)/g, ''), 'url')
    else if (math) add(math, 'math')
    else if (sign) add(sign === '\\' ? ' ' : (symbols.get(sign) ?? sign))
    else if (look && next === '{') waiting = look
    else if (look) groups[groups.length - 1] = {...top, ...look}
    else if (word && !symbols.has(word) && next === '{' && !after) {
      add(`${whole}{`)
      waiting = {closing: '}'}
    } else if (word) add(symbols.get(word) ?? whole)
    else if (whole === '{') {
      // As in BibTeX, braces around an accent or a command protect nothing.
      groups.push({...top, closing: '', ...(waiting ?? (next === '\\' ? {} : {kind: 'verbatim'}))})
      waiting = undefined
    } else if (whole !== '}') add(ligatures.get(whole) ?? whole)
    else if (groups.length > 1) add(groups.pop()?.closing ?? '')
  }
  return chunks
}

/** Split at a separator, but not inside braces. The pattern must be global, and also match braces and escapes. */
function splitOutsideBraces(source: string, pattern: RegExp): string[] {
  const parts: string[] = []
  let [depth, start] = [0, 0]
  for (const {0: found, index} of source.matchAll(pattern)) {
    depth += found === '{' ? 1 : found === '}' ? -1 : 0
    if (depth > 0 || /^[\\}]/.test(found)) continue
    parts.push(source.slice(start, index))
    start = index + found.length
  }
  return [...parts, source.slice(start)].map((part) => part.trim())
}

/** The items of a list such as `A and B`. */
export function splitList(source: string): string[] {
  return splitOutsideBraces(source.replace(/\s+/g, ' '), /\\.|[{}]| and(?= )/gi).filter(Boolean)
}

function decoded(words: readonly string[]): string | undefined {
  return plainOf(decodeLatex(words.join(' '))) || undefined
}

function wordsOf(source: string): string[] {
  return splitOutsideBraces(source, /\\[urHvdckb] |\\.|[{} ~]/g).filter(Boolean)
}

function isParticle(word: string): boolean {
  const [first] = decodeLatex(word)
  return first !== undefined && !first.kind && /^\P{L}{0,8}\p{Ll}/u.test(first.text)
}

/** A name as `Given von Family`, `von Family, Given`, `von Family, Jr, Given`, or `family=…, given=…`. */
export function parseName(source: string): Person {
  if (source === 'others') return others
  const parts = splitOutsideBraces(source, /\\.|[{},]/g)
  if (/^(?:family|given|prefix)\s*=/.test(source)) {
    const part = (name: string): string | undefined =>
      decoded(parts.filter((it) => it.split('=')[0].trim() === name).map((it) => it.slice(it.indexOf('=') + 1)))
    return {family: part('family') ?? '', given: part('given'), prefix: part('prefix'), suffix: part('suffix')}
  }
  const words = wordsOf(parts[0])
  const particles = words.slice(0, -1).map(isParticle)
  const first = particles.indexOf(true)
  const givenEnd = parts.length > 1 ? 0 : first < 0 ? words.length - 1 : first
  const familyStart = first < 0 ? givenEnd : particles.lastIndexOf(true) + 1
  return {
    family: decoded(words.slice(familyStart)) ?? '',
    given: decoded(parts.length > 1 ? wordsOf(parts[parts.length - 1]) : words.slice(0, givenEnd)),
    prefix: decoded(words.slice(givenEnd, familyStart)),
    suffix: decoded(parts.slice(1, -1))
  }
}
