/** Fonts with a MATH table, Typst's own first. macOS has STIX Two Math, Windows Cambria Math, Android Noto Sans Math. */
const mathFonts =
  "'New Computer Modern Math','NewComputerModernMath','Latin Modern Math','STIX Two Math','Cambria Math','Noto Sans Math',math"

/**
 * What Chromium needs and other browsers do by themselves: breaking an equation with its line, centring a combining
 * accent (whose ink lies before the end of its advance), the script form of primes, dotless letters, room under a root's bar
 * and none after a low root (which gets the width of the largest sign), and long arrows.
 */
const chromiumRules = `
@supports (not (-moz-appearance:none)) and (not (-webkit-backdrop-filter:blur(1px))){
.typst-math-breaks{display:inline}
.typst-math-breaks>mrow{display:inline math}
mover>.typst-math-accent{margin-bottom:.07em}
.typst-math-accent{width:.5em;margin-inline:-.25em;direction:rtl;translate:var(--typst-shift,0);scale:var(--typst-scale,1) 1}
.typst-math-prime{zoom:1.4;position:relative;top:.36em;margin-top:-.36em}
.typst-math-dotless{margin-top:-.15em;clip-path:inset(.17em -1em -1em)}
.typst-math :is(msqrt,mroot)>:first-child{margin-top:.08em}
.typst-math-low{margin-right:-.2em}
.typst-math-arrow{display:grid;align-items:baseline;overflow-x:clip;margin-block:.06em}
.typst-math-arrow>mo{display:block;line-height:.4;grid-area:1/1;justify-self:center;clip-path:inset(-1em calc(50% - .03em));scale:var(--typst-scale) 1}
.typst-math-arrow::before,.typst-math-arrow::after{content:attr(data-glyph)/'';grid-area:1/1;line-height:.4;scale:1.001 1}
.typst-math-arrow::before{justify-self:start;clip-path:inset(-1em 50% -1em -1em)}
.typst-math-arrow::after{justify-self:end;clip-path:inset(-1em -1em -1em 50%)}
}`

// Chromium aligns a cell's content only by the prefixed values.
export const mathRules = `
.typst-math{--typst-math-fonts:var(--typst-math-font,${mathFonts});font-family:var(--typst-math-fonts);direction:ltr}
.typst-math mfrac{padding-inline:.1em}
.typst-math mtext{white-space:nowrap;line-height:1.1}
.typst-math mtext>*{white-space:normal}
.typst-math-scrolls{max-width:100%;overflow:auto hidden;padding-block:.15em}
.typst-equation{display:grid;grid-template-columns:1fr minmax(0,auto) 1fr;align-items:center;margin-block:calc(var(--typst-spacing,.85em) + .35em);direction:ltr}
.typst-equation.typst-math-left{grid-template-columns:auto minmax(0,auto) 1fr;justify-content:start}
.typst-equation.typst-math-right{grid-template-columns:1fr minmax(0,auto) auto;justify-content:end}
.typst-equation>math{grid-area:1/2;overflow:auto hidden;padding:.25em .15em;margin:-.25em -.15em}
.typst-equation-number{grid-area:1/3;justify-self:end;padding-left:.5em;white-space:nowrap}
.typst-equation-number.typst-math-left{grid-column:1;justify-self:start;padding:0 .5em 0 0}
.typst-math-lines{--typst-row-gap:.65em;--typst-column-gap:0em}
.typst-math-matrix{--typst-row-gap:.2em;--typst-column-gap:.5em}
:is(.typst-math-lines,.typst-math-matrix)>mtr>mtd{padding:calc(var(--typst-row-gap)/2) calc(var(--typst-column-gap)/2)}
:is(.typst-math-lines,.typst-math-matrix)>:first-child>mtd{padding-top:0}
:is(.typst-math-lines,.typst-math-matrix)>:last-child>mtd{padding-bottom:0}
.typst-math-matrix>mtr>mtd:first-child{padding-left:0}
.typst-math-matrix>mtr>mtd:last-child{padding-right:0}
mtd.typst-math-left{text-align:left;text-align:-webkit-left}
mtd.typst-math-right{text-align:right;text-align:-webkit-right}
.typst-math-overbar{border-top:.05em solid;padding-top:.12em;margin-top:.04em}
.typst-math-underbar{border-bottom:.05em solid;padding-bottom:.12em;margin-bottom:.04em}
.typst-math-cancel{position:relative}
.typst-math-cancel>:not(:first-child){position:absolute;print-color-adjust:exact}${chromiumRules}
`
