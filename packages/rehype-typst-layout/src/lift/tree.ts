// HTML as Typst content, so that a tree with no Typst in it can be laid out too.
import type {Element, Nodes, Root} from 'hast'
import {
  auto,
  type Content,
  dividerElement,
  type Engine,
  emphElement,
  emptyContent,
  enumElement,
  enumItemElement,
  figureCaptionElement,
  figureElement,
  footnoteElement,
  headingElement,
  highlightElement,
  Label,
  linebreakElement,
  linkElement,
  listElement,
  listItemElement,
  parbreak,
  quoteElement,
  rawElement,
  sequence,
  space,
  strikeElement,
  strongElement,
  subElement,
  superElement,
  termsElement,
  termsItemElement,
  text,
  underlineElement
} from 'mdast-typst-eval/internal'
import {liftImage} from './image.js'
import {childElements, descendants, textOf} from './query.js'
import {liftTable} from './table.js'

const names = (list: string): Set<string> => new Set(list.split(' '))
const unseen = names('head link meta noscript script style template title annotation')
const embedded = names('audio canvas embed iframe object svg video')
const blocks = names('address article aside body details div fieldset footer form header main nav p section summary')
const wrappers = new Map(
  (
    [
      ['em i cite dfn var', emphElement],
      ['strong b', strongElement],
      ['del s', strikeElement],
      ['u ins', underlineElement],
      ['mark', highlightElement],
      ['sub', subElement],
      ['sup', superElement],
      ['q', quoteElement]
    ] as const
  ).flatMap(([tags, element]) =>
    tags.split(' ').map((tag) => [tag, (body: Content) => element.create({body})] as const)
  )
)

export function liftTree(root: Root | Element, engine: Engine): Content {
  return new Lifter(root, engine).lift(root)
}

class Lifter {
  private readonly targets = new Map<string, Element>()
  private readonly shownNotes = new Set<Element>()

  constructor(
    root: Root | Element,
    private readonly engine: Engine
  ) {
    for (const element of descendants(root)) {
      const {id} = element.properties
      if (typeof id === 'string' && !this.targets.has(id)) this.targets.set(id, element)
    }
  }

  lift(node: Nodes): Content {
    this.engine.budget.spend(10)
    if (node.type === 'text') return liftText(node.value)
    if (node.type === 'root') return this.children(node)
    if (node.type === 'comment' || node.type === 'doctype') return emptyContent
    if (node.type !== 'element') return this.leaveOut('HTML that has not been parsed', 'add `rehype-raw` before this')
    const content = this.engine.nested(undefined, () => this.element(node))
    const {id} = node.properties
    return typeof id === 'string' && this.isLinkTarget(id) ? content.labelled(new Label(id)) : content
  }

  private isLinkTarget(id: string): boolean {
    return /^h[1-6]$/.test(this.targets.get(id)?.tagName ?? '')
  }

  private children({children}: Root | Element): Content {
    return sequence(children.map((child) => this.lift(child)))
  }

  private leaveOut(what: string, ...hints: string[]): Content {
    this.engine.warn(`a page cannot hold ${what}, so it is left out`, {ruleId: 'unsupported', hints})
    return emptyContent
  }

  private element(node: Element): Content {
    const {tagName, properties} = node
    if (unseen.has(tagName) || properties.hidden || 'dataFootnotes' in properties) return emptyContent
    if (embedded.has(tagName)) return this.leaveOut(`the HTML element \`${tagName}\``)
    const note = tagName === 'sup' ? childElements(node).find((it) => 'dataFootnoteRef' in it.properties) : undefined
    if (note) return this.footnote(note)
    const wrap = wrappers.get(tagName)
    if (wrap) return wrap(this.children(node))
    if (blocks.has(tagName)) return sequence([parbreak, this.children(node), parbreak])
    if (/^h[1-6]$/.test(tagName)) {
      return headingElement.create({depth: Number(tagName[1]), keepsLevel: true, body: this.children(node)})
    }
    switch (tagName) {
      case 'a':
        return this.link(node)
      case 'br':
        return linebreakElement.create({})
      case 'hr':
        return dividerElement.create({})
      case 'code':
      case 'kbd':
      case 'samp':
        return rawElement.create({text: textOf(node)})
      case 'pre':
        return liftCode(node)
      case 'blockquote':
        return quoteElement.create({block: true, body: this.children(node)})
      case 'ul':
      case 'ol':
        return this.list(node)
      case 'dl':
        return this.terms(node)
      case 'figure':
        return this.figure(node)
      case 'table':
        return liftTable(node, (cell) => this.children(cell))
      case 'img':
        return liftImage(node, this.engine)
      case 'input':
        return properties.type === 'checkbox' ? text(properties.checked ? '☑' : '☐') : this.leaveOut('a form field')
      default:
        return this.children(node)
    }
  }

  private link(node: Element): Content {
    const {href} = node.properties
    if ('dataFootnoteBackref' in node.properties) return emptyContent
    const body = this.children(node)
    if (typeof href !== 'string' || href === '') return body
    if (!href.startsWith('#')) return linkElement.create({dest: href, body})
    return this.isLinkTarget(href.slice(1)) ? linkElement.create({dest: new Label(href.slice(1)), body}) : body
  }

  /** A note in the style of GitHub's Markdown moves from the end of the document to the foot of its page. */
  private footnote(mark: Element): Content {
    const id = String(mark.properties.href).slice(1)
    const note = this.targets.get(id)
    if (!note) return superElement.create({body: this.children(mark)})
    const label = new Label(id)
    if (this.shownNotes.has(note)) return footnoteElement.create({body: label})
    this.shownNotes.add(note)
    // The first paragraph goes on after the number.
    const [first, ...rest] = note.children.filter((child) => child.type !== 'text' || child.value.trim() !== '')
    const start = first?.type === 'element' && first.tagName === 'p' ? first.children : first ? [first] : []
    return footnoteElement.create({body: sequence([...start, ...rest].map((it) => this.lift(it)))}).labelled(label)
  }

  private list(node: Element): Content {
    const items = childElements(node, 'li')
    const tight = !items.some((item) => childElements(item, 'p').length > 0)
    if (node.tagName === 'ul') {
      return listElement.create({tight, children: items.map((it) => listItemElement.create({body: this.children(it)}))})
    }
    const whole = (value: unknown): number | typeof auto =>
      value !== undefined && Number.isSafeInteger(Number(value)) && Number(value) >= 0 ? Number(value) : auto
    const children = items.map((it) =>
      enumItemElement.create({number: whole(it.properties.value), body: this.children(it)})
    )
    return enumElement.create({
      tight,
      children,
      start: whole(node.properties.start),
      reversed: !!node.properties.reversed
    })
  }

  private terms(node: Element): Content {
    const items: {term: Content; parts: Content[]}[] = []
    for (const child of childElements(node).flatMap((it) => (it.tagName === 'div' ? childElements(it) : it))) {
      if (child.tagName === 'dt') items.push({term: this.children(child), parts: []})
      else if (items.length === 0) items.push({term: emptyContent, parts: [this.children(child)]})
      else items[items.length - 1].parts.push(this.children(child))
    }
    const children = items.map(({term, parts}) =>
      termsItemElement.create({
        term,
        description: sequence(parts.flatMap((part, index) => (index ? [parbreak, part] : part)))
      })
    )
    return termsElement.create({children})
  }

  private figure(node: Element): Content {
    const [caption] = childElements(node, 'figcaption')
    return figureElement.create({
      body: sequence(node.children.flatMap((child) => (child === caption ? [] : this.lift(child)))),
      caption: caption ? figureCaptionElement.create({body: this.children(caption)}) : null,
      numbering: null
    })
  }
}

/** White space collapses as in a browser. */
function liftText(value: string): Content {
  const collapsed = value.replace(/[ \t\r\n\f]+/g, ' ')
  const inner = collapsed.replace(/^ | $/g, '')
  if (inner === '') return collapsed === '' ? emptyContent : space
  return sequence([
    ...(collapsed.startsWith(' ') ? [space] : []),
    text(inner),
    ...(collapsed.endsWith(' ') ? [space] : [])
  ])
}

function liftCode(pre: Element): Content {
  const {className} = (childElements(pre, 'code')[0] ?? pre).properties
  const language = [className]
    .flat()
    .map(String)
    .find((name) => name.startsWith('language-'))
  return rawElement.create({
    text: textOf(pre).replace(/\n$/, ''),
    block: true,
    lang: language?.replace('language-', '') ?? null
  })
}
