// The benchmark's documents. Each seed gives other words, numbers and code, so that no cache helps either side.

const vocabulary =
  `the of and to in is that for it as with was on be by at this have from or one had not but what all were when
we there can an your which their said if do will each about how up out them then she many some so these would other into has
more two like time could make than first been its who now people made over did down only way find use may water long little
very after words called just where most know through back much before good new write our used man too any day same right look
think also around another came come work three word must because does part even place well such here take why things help put
years different away again off went old number great tell men say small every found still between name should home big give
typesetting paragraph hyphenation measurement document structure reference consequently representation characteristic`.split(
    /\s+/
  )

class Writer {
  constructor(seed) {
    this.state = (seed * 2654435761 + 1) >>> 0
  }

  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0
    return Math.floor((this.state / 2 ** 32) * limit)
  }

  word() {
    return vocabulary[this.below(vocabulary.length)]
  }

  words(count) {
    return Array.from({length: count}, () => this.word()).join(' ')
  }

  /** `strong` is the language's marker of strong text. */
  sentence(strong = '*') {
    const marked = [`${strong}${this.words(2)}${strong}`, `_${this.word()}_`, `\`${this.word()}()\``][this.below(8)]
    const text = [this.words(3 + this.below(8)), marked, this.words(3 + this.below(8))].filter(Boolean).join(' ')
    return `${text[0].toUpperCase()}${text.slice(1)}.`
  }

  paragraph(strong) {
    return Array.from({length: 4 + this.below(4)}, () => this.sentence(strong)).join('\n')
  }

  list(marker) {
    const items = Array.from({length: 3 + this.below(3)}, () => `${marker} ${this.words(4 + this.below(8))}`)
    return `${items.join('\n')}\n${' '.repeat(marker.length + 1)}- ${this.words(5)}`
  }

  code(language) {
    const [name, other] = [`${this.word()}_${this.below(1000)}`, `${this.word()}_${this.below(1000)}`]
    const lines = [
      `def ${name}(${other}, limit=${this.below(100)}):`,
      `    # ${this.words(5)}`,
      `    total = sum(x * ${this.below(10)} for x in ${other})`,
      `    return "${this.words(2)}" if total > limit else None`
    ]
    return `\`\`\`${language}\n${lines.join('\n')}\n\`\`\``
  }
}

function repeatUntil(size, make) {
  const parts = []
  for (let length = 0; length < size; length += parts.at(-1).length + 2) parts.push(make(parts.length))
  return `${parts.join('\n\n')}\n`
}

function section(writer, {heading, strong, ordered, language}, index) {
  return [
    `${heading.repeat(index % 5 === 0 ? 1 : 2)} ${writer.words(4)}`,
    writer.paragraph(strong),
    writer.paragraph(strong),
    writer.list(index % 2 ? '-' : ordered),
    writer.paragraph(strong),
    ...(index % 2 ? [writer.code(language)] : [])
  ].join('\n\n')
}

/** Headings, prose, lists and raw blocks. With a `language`, the raw blocks are highlighted. */
function book(seed, size = 500_000, language = '') {
  const writer = new Writer(seed)
  return repeatUntil(size, (index) => section(writer, {heading: '=', strong: '*', ordered: '+', language}, index))
}

function post(seed, language = '') {
  return `#let aside(body) = emph[(#body)]\n#aside[See #link("https://example.com/${seed}")[the notes].]\n\n${book(seed, 5300, language)}`
}

function markdownBook(seed) {
  const writer = new Writer(seed)
  return repeatUntil(500_000, (index) =>
    section(writer, {heading: '#', strong: '**', ordered: '1.', language: 'python'}, index)
  )
}

/** Table rows from loops, with sorting, regular expressions, counters, references and a text show rule. */
function report(seed, rows = 2000) {
  return `#set heading(numbering: "1.")
#show regex("\\\\b[A-Z]{2}-\\\\d{3}\\\\b"): it => strong(it)
#let names = "${new Writer(seed).words(40)}".split(" ")
#let records = range(${rows}).map(index => {
  let hash = calc.rem((index + ${seed}) * 7919, 10007)
  (id: upper(names.at(calc.rem(hash, 40)).slice(0, 2)) + "-" + str(100 + calc.rem(hash, 900)), name: names.at(calc.rem(index, 40)), amount: hash)
})
#let checked = counter("checked")
#for (index, group) in records.sorted(key: record => record.amount).chunks(100).enumerate() [
  = Group #(index + 1)
  #checked.step()
  Check #context checked.display() covers #group.filter(record => record.name.contains(regex("^[a-m]"))).len() early names; see #ref(label("t" + str(index))).
  #figure(
    table(
      columns: 4,
      table.header[Code][Name][Amount][Share],
      ..group.map(record => (record.id, record.name.replace(regex("[aeiou]"), vowel => upper(vowel.text)), str(record.amount), [#calc.round(record.amount / 100.07, digits: 1)%])).flatten(),
    ),
    caption: [A total of #group.map(record => record.amount).sum().],
  ) #label("t" + str(index))
]
`
}

const BYTES_PER_PAGE = 4300

function pages(seed, count = 100) {
  const writer = new Writer(seed)
  const part = (index) => (index % 12 === 0 ? `= ${writer.words(3)}` : writer.paragraph())
  return `#set page(numbering: "1")\n#set par(justify: true)\n#set heading(numbering: "1.")\n${repeatUntil(count * BYTES_PER_PAGE, part)}`
}

function paragraph(seed, size) {
  const writer = new Writer(seed)
  return `#set par(justify: true)\n${repeatUntil(size, () => writer.sentence()).replaceAll('\n\n', '\n')}`
}

function reads(seed, count) {
  const writer = new Writer(seed)
  const line = (_, index) =>
    `#c.step()#s.update(n => n + ${index})${writer.word()} #context c.display() #context s.get()`
  return `#let c = counter("c")\n#let s = state("s", ${seed})\n${Array.from({length: count}, line).join('\n\n')}\n`
}

/** A module of functions and tables, as a site's template is. */
function template() {
  const writer = new Writer(0)
  const definition = (
    index
  ) => `#let table-${index} = range(20).map(n => (key: "${writer.word()}" + str(n), value: n * ${index}))
#let style-${index}(body, tone: ${writer.below(200)}) = {
  let inset = if tone > 100 { 4pt } else { 8pt }
  block(inset: inset, fill: luma(tone))[*${writer.words(3)}* #body]
}`
  return `${repeatUntil(50_000, definition)}#let site(body) = {\n  set par(justify: true)\n  body\n}\n`
}

export const documents = {book, markdownBook, pages, paragraph, post, reads, report, template}
