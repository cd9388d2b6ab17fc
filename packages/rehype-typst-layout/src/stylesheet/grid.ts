const sides = ['top', 'right', 'bottom', 'left']
const cells = '.typst-table>*>*>*,.typst-grid>*'

// What most cells share is a custom property of their grid. Each grid resets these, so that a nested one starts afresh.
// Gutters are measured from the capitals and the baseline, as in Typst, unless something taller would stick out.
export const gridRules = `
:where(.typst-table,.typst-grid){${sides.map((side) => `--typst-line-${side}:var(--typst-line)`).join(';')}}
:where(.typst-table){--typst-inset:5pt;--typst-line:1pt solid;--typst-vertical:top;border-collapse:collapse;line-height:1.2;text-align:inherit}
:where(.typst-grid){--typst-inset:0;--typst-line:none;--typst-vertical:normal;justify-content:start}
.typst-grid{display:grid}
:where(${cells}){box-sizing:border-box;padding:var(--typst-inset);${sides.map((side) => `border-${side}:var(--typst-line-${side})`).join(';')}}
:where(.typst-table>*>*>*){font-weight:inherit;text-align:inherit;vertical-align:var(--typst-vertical)}
:where(.typst-grid>*){align-content:var(--typst-vertical)}
:where(.typst-grid:not(.typst-scroll)>*){min-width:0;overflow-wrap:break-word}
:where(.typst-grid[style*="row-gap"]:not(:has(pre,math,.typst-box,span[style*="font-size"]:not(.typst-sized)))>*){text-box:trim-both cap alphabetic;margin-block:.1em}
:is(${cells})>:first-child:not(.typst-back){margin-top:0!important}
:is(${cells})>:last-child{margin-bottom:0!important}
:where(.typst-scroll){max-width:100%;overflow-x:auto}
:where(.typst-scroll,.typst-grid){margin-block:calc(var(--typst-spacing,.8em) + .3em)}
@media screen and (width<34rem){.typst-stacks{grid-template:none/minmax(0,1fr)!important;grid-auto-rows:auto!important;row-gap:1em!important}.typst-stacks>*{grid-area:auto!important}.typst-stacks>:empty{display:none}}
`
