import {
  Alignment,
  type Auto,
  alignElement,
  auto,
  blockElement,
  type ContentOf,
  checkPlacement,
  colbreakElement,
  Fraction,
  fail,
  fontSize,
  type Length,
  pagebreakElement,
  parElement,
  placeElement,
  placeFlushElement,
  type Realization,
  type Realized,
  type Relative,
  resolveLength,
  type Site,
  type Size,
  type StyleChain,
  tagElement,
  textElement,
  trunk,
  vElement
} from 'mdast-typst-eval/internal'
import {sharesOf} from '../frame/alignment.js'
import type {Frame} from '../frame/frame.js'
import type {Role} from '../frame/items.js'
import {multiLayoutElement, singleLayoutElement} from '../frame/layouter.js'
import {applyModifiers} from '../frame/modifiers.js'
import {type Region, type Regions, region} from '../frame/regions.js'
import {takeRole} from '../frame/role.js'
import {layoutInline, type Situation} from '../inline/index.js'
import {layoutBreakableBlock, layoutWholeBlock} from './block.js'
import {type Child, type Gap, type Spring, weakness} from './children.js'
import type {FlowLayouter} from './layouter.js'
import {markLines} from './line-numbers.js'
import {remember} from './results.js'
import {Roles, withRole} from './roles.js'

const centered = new Alignment('center')

/** Break paragraphs into lines, and read the settings of everything else. */
export function collect({children, inline}: Realization, room: Region, layouter: FlowLayouter): Child[] {
  const collector = new Collector(children, room, layouter)
  if (inline) collector.addInline()
  else for (const child of children) collector.add(child)
  return collector.output
}

class Collector {
  readonly output: Child[] = []
  private readonly roles: Roles
  private situation: Situation = 'first'

  constructor(
    private readonly children: readonly Realized[],
    private readonly room: Region,
    private readonly layouter: FlowLayouter
  ) {
    this.roles = new Roles(children)
  }

  /** Inline content that makes no paragraph. The tags around it stay in the flow. */
  addInline(): void {
    const {children, room} = this
    let [start, end] = [0, children.length]
    while (start < end && children[start].content.is(tagElement)) start++
    while (start < end && children[end - 1].content.is(tagElement)) end--
    for (const child of children.slice(0, start)) this.add(child)
    const inner = children.slice(start, end)
    const styles = trunk(inner)
    if (styles) {
      const lines = layoutInline(inner, styles, this.layouter, room, room.expandX)
      this.addLines(markLines(lines, styles), styles, styles.get(parElement.fields.leading), this.roles.current)
    }
    for (const child of children.slice(end)) this.add(child)
  }

  add({content, styles, site}: Realized): void {
    const {output, layouter} = this
    if (content.is(tagElement)) {
      this.roles.pass(content.fields)
      output.push({kind: 'tag', tag: content.fields})
    } else if (content.is(parElement)) {
      const lines = layouter.paragraph({content, styles, site, layouter}, this.room, this.situation)
      const spacing = gap(resolveLength(content.get('spacing', styles), styles), weakness.paragraph)
      output.push(spacing)
      this.addLines(lines, styles, content.get('leading', styles), this.roles.paragraph())
      output.push(spacing)
      this.situation = 'consecutive'
    } else if (content.is(blockElement)) this.addBlock(content, styles, site)
    else if (content.is(vElement)) {
      const level = content.get('weak', styles) ? weakness.explicit : weakness.strong
      output.push(spacingOf(content.fields.amount, styles, level, level))
    } else if (content.is(placeElement)) this.addPlacement(content, styles, site)
    else if (content.is(placeFlushElement)) output.push({kind: 'flush'})
    else if (content.is(colbreakElement)) {
      output.push({kind: 'break', weak: content.get('weak', styles)})
      this.situation = 'first'
    } else if (content.is(singleLayoutElement) || content.is(multiLayoutElement)) {
      // A show rule has taken it out of its block.
      this.addBlock(blockElement.create({body: content}, content.span), styles, site)
    } else if (content.is(pagebreakElement)) {
      fail('a page cannot break inside a container', {span: content.span, hints: ['`colbreak()` works here']})
    } else {
      const details = {span: content.span, ruleId: 'unsupported'}
      layouter.engine.warn(`\`${content.element.name}\` has no place on a page, and is left out`, details)
    }
  }

  private addLines(lines: readonly Frame[], styles: StyleChain, leadingLength: Length, role: Role | undefined): void {
    const align = sharesOf(styles)
    const leading = gap(resolveLength(leadingLength, styles), weakness.leading)
    const {orphan, widow} = styles.get(textElement.fields.costs)
    const count = lines.length
    const joinsFirst = count >= 2 && (orphan?.value ?? 1) > 0 && !lines[1].isEmpty
    const joinsLast = count >= 2 && (widow?.value ?? 1) > 0 && !lines[count - 2].isEmpty
    for (const [index, line] of lines.entries()) {
      let companions = 0
      if (index === 0 && joinsFirst) companions = count === 3 && joinsLast ? 2 : 1
      else if (joinsLast && index >= 2 && index === count - 2) companions = 1
      let need = line.height
      for (let next = 1; next <= companions; next++) need += leading.points + lines[index + next].height
      if (index > 0) this.output.push(leading)
      this.output.push({kind: 'line', frame: withRole(line, role), align, need})
    }
  }

  private addBlock(content: ContentOf<typeof blockElement>, styles: StyleChain, site: Site): void {
    const [role, inner] = takeRole(styles, this.roles.current)
    const job = {content, styles: inner, site, layouter: this.layouter}
    const finish = (frame: Frame): Frame => {
      applyModifiers(frame, styles)
      return withRole(frame, role)
    }
    const around = (amount: Relative | Fraction | Auto): Child =>
      amount === auto
        ? gap(resolveLength(styles.get(parElement.fields.spacing), styles), weakness.paragraph)
        : spacingOf(amount, styles, weakness.block, weakness.blockFraction)
    // Only a block that has the region to itself may fill its height. One that stands for a list or quote never does.
    const isAlone = this.children.length === 1 && inner === styles
    const height = content.get('height', styles)
    const fraction = height instanceof Fraction ? height.value : undefined
    const [align, sticky] = [sharesOf(styles), content.get('sticky', styles)]

    this.output.push(around(content.get('above', styles)))
    if (fraction !== undefined || !content.get('breakable', styles)) {
      const layout = remember(
        (room: Region) => `${room.width} ${room.height} ${room.expandX} ${room.expandY}`,
        (room) => finish(layoutWholeBlock(job, {...room, expandY: room.expandY && isAlone}))
      )
      this.output.push({kind: 'whole', align, sticky, fraction, layout})
    } else {
      const layout = remember(
        (regions: Regions) => regions.key,
        (given) => {
          const regions = given.copy()
          regions.expandY &&= isAlone
          return layoutBreakableBlock(job, regions).map(finish)
        }
      )
      this.output.push({kind: 'breakable', align, sticky, layout})
    }
    this.output.push(around(content.get('below', styles)))
    this.situation = 'other'
  }

  private addPlacement(place: ContentOf<typeof placeElement>, styles: StyleChain, site: Site): void {
    checkPlacement(place, styles)
    const given = place.get('alignment', styles)
    const alignment = given === auto ? centered : given
    const shares = sharesOf(styles, alignment)
    const float = place.get('float', styles)
    const location = place.location ?? site.location
    const inner = styles.chain([alignElement.set('alignment', alignment)])
    const role = this.roles.current
    const layout = ({width, height}: Size): Frame => {
      const frame = this.layouter.frame(place.fields.body, inner, site, region(width, height))
      applyModifiers(frame, styles)
      if (float) frame.parent = location
      return withRole(frame, role)
    }
    this.output.push({
      kind: 'placement',
      location,
      float,
      spansColumns: place.get('scope', styles) === 'parent',
      alignX: shares.x,
      alignY: alignment.y && shares.y,
      clearance: resolveLength(place.get('clearance', styles), styles),
      dx: place.get('dx', styles),
      dy: place.get('dy', styles),
      fontSize: fontSize(styles),
      layout: remember(({width, height}: Size) => `${width} ${height}`, layout)
    })
  }
}

function gap(points: number, level: number, ratio = 0): Gap {
  return {kind: 'gap', points, ratio, weakness: level}
}

function spacingOf(amount: Relative | Fraction, styles: StyleChain, asGap: number, asSpring: number): Gap | Spring {
  if (amount instanceof Fraction) return {kind: 'spring', fraction: amount.value, weakness: asSpring}
  return gap(resolveLength(amount.length, styles), asGap, amount.ratio)
}
