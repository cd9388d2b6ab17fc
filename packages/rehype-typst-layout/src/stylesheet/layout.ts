const picture = '[style*="--typst-screen"]'
const SCALE = 'var(--typst-scale,1)'

/** CSS cannot portably divide one length by another, so a picture learns the screen's width, in points, in steps. */
const screenRules = [1200, 1080, 960, 860, 760, 680, 600, 540, 480, 440, 410, 390, 375, 360, 340, 320]
  .map((width, index, all) => {
    // What is left of the narrowest screen in this step, after a page's margins and the theme's zoom.
    const points = Math.round((((all[index + 1] ?? 280) - 32) * 0.75) / (width > 480 ? 1.2 : 1.1))
    return `@media (width<${width}px){:where(${picture}){--typst-screen:calc(${points}/${width > 480 ? SCALE : `min(1,${SCALE})`})}}`
  })
  .join('\n')

// A row is no block container, so the trimming of the block around it must be handed to its items.
const firstRow = '.typst-edged>*,.typst-edged>:first-child>*,.typst-above>*,.typst-below+*>*'
const lastRow = '.typst-edged>*,.typst-edged>:last-child>*,.typst-below>*'

const containers = '.typst-block,.typst-box,.typst-edged,.typst-stack>*'
const wrappers = 'a,strong,em,[style^="display:contents"]'
const layers = '.typst-place,.typst-here,.typst-backdrop,.typst-colbreak'

// Trimming goes by the block's own font, and would let anything taller stick out. What scrolls would be cut off.
const trimmed = '.typst-edged,.typst-stack>*,.typst-line>*,.typst-above,.typst-below,.typst-below+*,:has(+.typst-above)'
const tall = 'pre,.typst-box,span[style*="font-size"]:not(.typst-sized,.typst-as-block)'

// Typst measures from the top of the capitals to the baseline. `text-box` does the same, where a browser has it.
// Gaps that an author set replace the margins beside them, even those in a `style` attribute: hence `!important`.
export const layoutRules = `
:where(.typst-block){display:block;margin-block:var(--typst-spacing,.8em)}
:where(.typst-block,.typst-box,.typst-edged){box-sizing:border-box;--typst-outset:0px}
:where(.typst-block.typst-edged,.typst-block:has(>.typst-edged:only-child,>.typst-image),.typst-image,.typst-drawing,.typst-stack){margin-block:calc(var(--typst-spacing,.8em) + .3em - var(--typst-outset))}
:where(.typst-block[style*=fit-content]){max-width:-moz-available;max-width:-webkit-fill-available;max-width:stretch}
:where(.typst-box){display:inline-block;max-width:100%;text-indent:0;baseline-source:first}
:where(.typst-box[style*="width:"]){max-width:none}
:where(.typst-edged,.typst-stack>*){text-box:trim-both cap alphabetic}
:where(.typst-edged:not(.typst-box,pre,figure,ul,ol,dl)){display:flow-root}
:is(${containers})>:nth-child(1 of :not(${layers})):not(.typst-back,.typst-overhang,.typst-stack>*){margin-top:0!important}
:is(${containers})>:nth-last-child(1 of :not(${layers})):not(.typst-overhang){margin-bottom:0!important}
:is(${containers})>:nth-child(1 of :not(${layers})):where(${wrappers})>.typst-block:first-child{margin-top:0!important}
:is(${containers})>:nth-last-child(1 of :not(${layers})):where(${wrappers})>.typst-block:last-child{margin-bottom:0!important}

:has(+.typst-above):not(.typst-below),:has(+.typst-v):not(.typst-below),:has(+.typst-weak):not(.typst-weak){margin-bottom:0!important}
.typst-below+:not(.typst-above,.typst-back),.typst-below+:is(.typst-v,.typst-back)+:not(.typst-above,.typst-back),.typst-weak+:not(.typst-weak,.typst-back){margin-top:0!important}
:where(.typst-above,.typst-below+*):where(:not(.typst-edged)){text-box:trim-start cap alphabetic}
:where(.typst-below,:has(+.typst-above)):where(:not(.typst-edged)){text-box:trim-end cap alphabetic}
:where(.typst-above,.typst-below+*):where(.typst-below,:has(+.typst-above)){text-box:trim-both cap alphabetic}
mtext>.typst-block{margin-block:0!important}
.typst-weak:last-child{margin-top:0!important}

:where(.typst-h)::after{content:"\\200b"}
:where(.typst-line){display:flex;flex-wrap:wrap;align-items:baseline;text-indent:0}
:where(.typst-line>*){min-width:0}
:where(.typst-line>.typst-fr){flex:1 1 0;margin-inline:.2em}
:where(.typst-line>.typst-fr:empty){margin-inline:.1em}
:where(.typst-line>:last-child:not(.typst-fr)){margin-inline-start:auto}
:where(.typst-line:first-child:is(${firstRow}),.typst-line:last-child:is(${lastRow})){row-gap:.4em}
:where(.typst-line:first-child:is(${firstRow})>*){text-box:trim-start cap alphabetic}
:where(.typst-line:last-child:is(${lastRow})>*){text-box:trim-end cap alphabetic}
:where(.typst-line:only-child:is(${firstRow}):is(${lastRow})>*){text-box:trim-both cap alphabetic}
:where(${trimmed}):where(pre,:has(${tall})){text-box:normal}
:where(.typst-sized,.typst-lone){display:block}
:where(td,th)>:where(.typst-sized[style*="--typst-mono"]){display:inline}
:where(.typst-lone){text-box:trim-both cap alphabetic}
:where(.typst-tail){display:flow-root}
:where(.typst-tail>:last-child){float:inline-end;margin-inline-start:.25em}
:where(.typst-repeat){display:flex;overflow-x:clip;contain:inline-size;white-space:pre}
:where(.typst-repeat>*){flex:none}
:where(.typst-repeat[data-repeat])::after{content:attr(data-repeat)}

.typst-stack{display:flex}
:where(.typst-stack[style*=wrap]){row-gap:.65em}
:where(.typst-stack>*){min-width:0}
.typst-columns{display:grid;row-gap:var(--typst-spacing,.8em)}
.typst-columns>*{margin-block:0}
:where(:has(>.typst-place)){position:relative}
.typst-place,.typst-here{display:flex;align-items:start;pointer-events:none}
:where(.typst-place){position:absolute}
:where(.typst-here){position:relative;height:0;contain:layout inline-size}
:where(.typst-place>*,.typst-here>*){position:relative;flex:none;width:max-content;pointer-events:auto}
:where(.typst-backdrop){position:relative;z-index:-1;overflow-x:clip}
.typst-reflow{display:flex;align-items:center;justify-content:center;max-width:100%;contain:layout}
:where(.typst-reflow>*){flex:none;width:max-content}
${screenRules}
:where(${picture} ${picture}){--typst-screen:9999}

:where(.typst-round){border-radius:50%}
.typst-round:not(:empty){display:grid;grid-template:1fr 4.83fr 1fr/1fr 4.83fr 1fr}
:where(.typst-round>*){grid-area:2/2;min-width:0;min-height:0}
:where(.typst-edged[style*="--typst-stroke:"]){position:relative}
:where(.typst-edged[style*="--typst-stroke:"])::before{content:"";position:absolute;inset:var(--typst-stroke-inset);border:inherit;border-radius:inherit;background:var(--typst-stroke) border-box;mask:linear-gradient(#000 0 0) padding-box exclude,linear-gradient(#000 0 0);pointer-events:none}
:where(.typst-image){height:auto}
:where(.typst-drawing){overflow:visible}
:where(h1,h2,h3,h4,h5,h6,.typst-heading)+:where(.typst-drawing),:where(h1,h2,h3,h4,h5,h6,.typst-heading)+:where(.typst-back)+:where(.typst-drawing){margin-top:0}
`
