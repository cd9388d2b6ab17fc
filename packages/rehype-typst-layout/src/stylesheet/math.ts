/** Fonts with a MATH table, Typst's own first. macOS has STIX Two Math, Windows Cambria Math, Android Noto Sans Math. */
const mathFonts =
  "'New Computer Modern Math','NewComputerModernMath','Latin Modern Math','STIX Two Math','Cambria Math','Noto Sans Math',math"

// Chromium aligns a cell's content only by the prefixed values, and ends a glyph's advance at the right edge of its box
// only in right-to-left direction: that is what centres a combining accent, whose ink lies before that end.
export const mathRules = `
.typst-math{--typst-math-fonts:var(--typst-math-font,${mathFonts});font-family:var(--typst-math-fonts);direction:ltr}
.typst-math mfrac{padding-inline:.1em}
.typst-math mtext{white-space:nowrap}
.typst-math mtext>*{white-space:normal}
.typst-math-breaks{display:inline}
.typst-math-breaks>mrow{display:inline math;max-width:100%}
.typst-math-scrolls{max-width:100%;overflow:auto hidden;padding-block:.15em}
.typst-equation{display:grid;grid-template-columns:1fr minmax(0,auto) 1fr;align-items:center;margin-block:var(--typst-spacing,1.2em);direction:ltr}
.typst-equation.typst-left{grid-template-columns:auto minmax(0,auto) 1fr;justify-content:start}
.typst-equation.typst-right{grid-template-columns:1fr minmax(0,auto) auto;justify-content:end}
.typst-equation>math{grid-area:1/2;overflow:auto hidden;padding:.25em .15em;margin:-.25em -.15em}
.typst-equation-number{grid-area:1/3;justify-self:end;padding-left:.5em;white-space:nowrap}
.typst-equation-number.typst-left{grid-column:1;justify-self:start;padding:0 .5em 0 0}
.typst-lines{--typst-row-gap:.65em;--typst-column-gap:0em}
.typst-matrix{--typst-row-gap:.2em;--typst-column-gap:.5em}
:is(.typst-lines,.typst-matrix)>mtr>mtd{padding:calc(var(--typst-row-gap)/2) calc(var(--typst-column-gap)/2)}
:is(.typst-lines,.typst-matrix)>:first-child>mtd{padding-top:0}
:is(.typst-lines,.typst-matrix)>:last-child>mtd{padding-bottom:0}
.typst-matrix>mtr>mtd:first-child{padding-left:0}
.typst-matrix>mtr>mtd:last-child{padding-right:0}
mtd.typst-left{text-align:left;text-align:-webkit-left}
mtd.typst-right{text-align:right;text-align:-webkit-right}
.typst-accent{width:.5em;margin-inline:-.25em;direction:rtl}
.typst-prime{font-size:1.4em;font-feature-settings:'ssty' 0;position:relative;top:.36em;margin-top:-.36em}
.typst-dotless{font-feature-settings:'dtls' 0;margin-top:-.2em;clip-path:inset(.2em -1em -1em)}
.typst-overbar{border-top:.05em solid;padding-top:.12em;margin-top:.04em}
.typst-underbar{border-bottom:.05em solid;padding-bottom:.12em;margin-bottom:.04em}
.typst-cancel{position:relative}
.typst-cancel>:not(:first-child){position:absolute;print-color-adjust:exact}
`
