/** The part of `rehype-sanitize`'s options that our schema fills in. */
export interface SanitizeSchema {
  tagNames: string[]
  attributes: Record<string, string[]>
  protocols: Record<string, string[]>
  ancestors: Record<string, string[]>
  required: Record<string, Record<string, string | boolean>>
  strip: string[]
  clobber: string[]
}

const words = (list: string): string[] => list.trim().split(/\s+/)

const htmlTags = words(`
  a abbr address article aside b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em
  figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img input ins kbd li mark nav ol p picture pre q rp rt ruby s
  samp section small source span strong sub summary sup table tbody td tfoot th thead time tr u ul var wbr`)

const mathTags = words(`
  math annotation menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace
  msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics`)
const mathAttributes = words(`
  accent accentunder alttext columnalign columnspan depth display displaystyle encoding fence form height largeop
  linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize movablelimits notation rowspan
  rspace scriptlevel separator stretchy symmetric voffset width`)

const svgTags = words(`
  svg circle clipPath defs ellipse g line linearGradient mask path pattern polygon polyline radialGradient rect stop
  text tspan`)
const svgAttributes = words(`
  clipPath clipRule cx cy d dx dy fill fillOpacity fillRule fontFamily fontSize fontStyle fontWeight fr fx fy
  gradientTransform gradientUnits height mask offset opacity overflow patternContentUnits patternTransform patternUnits
  points preserveAspectRatio r rx ry spreadMethod stopColor stopOpacity stroke strokeDashArray strokeDashOffset
  strokeLineCap strokeLineJoin strokeMiterLimit strokeOpacity strokeWidth transform vectorEffect viewBox width x x1 x2
  xmlns y y1 y2`)

const cellAttributes = words('align colSpan headers rowSpan scope')

/**
 * A schema for `rehype-sanitize` that keeps flowing output whole: its classes, styles, ids, MathML and SVG. It does
 * not rename ids, since that would break the links to them; use `idPrefix` for that.
 */
export const sanitizeSchema: SanitizeSchema = {
  tagNames: [...htmlTags, ...mathTags, ...svgTags],
  attributes: {
    '*': words('ariaDescribedBy ariaHidden ariaLabel ariaLevel className data* dir id lang role style tabIndex title'),
    ...Object.fromEntries(mathTags.map((tag) => [tag, mathAttributes])),
    ...Object.fromEntries(svgTags.map((tag) => [tag, svgAttributes])),
    a: ['href'],
    blockquote: ['cite'],
    col: ['span'],
    details: ['open'],
    img: words('alt decoding height loading src width'),
    input: ['checked'],
    li: ['value'],
    ol: words('reversed start type'),
    q: ['cite'],
    td: cellAttributes,
    th: cellAttributes,
    time: ['dateTime']
  },
  protocols: {
    cite: words('http https'),
    href: words('ftp http https irc ircs mailto sms tel xmpp'),
    src: words('data http https')
  },
  ancestors: {},
  required: {input: {disabled: true, type: 'checkbox'}},
  strip: words('script style'),
  clobber: []
}
