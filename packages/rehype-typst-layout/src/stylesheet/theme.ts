// An author chose colours for white paper, so a page that has any stays light. Highlighting has colours for both.
const authorsColors = `:is([style*="#"],[style*="rgb("],[style*="okl"]):not([style*="--typst-code-"],.typst-math-cancel>*),[fill^="#"],[stroke^="#"],.typst-page`

// For a page that holds nothing but the document. The sizes of text and headings are Typst's, so that those an
// author gives in points keep their proportions; `zoom` then enlarges all of it for a screen. Short lines
// are not justified, and what can be scrolled fades at its edge, since phones show no scroll bar.
export const themeRules = `
:root{color-scheme:light dark;--typst-text:light-dark(#1d1f23,#e3e5e8);--typst-background:light-dark(#fff,#17191c);--typst-link:light-dark(#1a5fb4,#8ab8f7);--typst-muted:light-dark(#5c626b,#a3a9b2);--typst-rule:light-dark(#d0d4da,#41464d);--typst-surface:light-dark(#f4f5f7,#22252a)}
:root:has(${authorsColors}){color-scheme:light}
html{background:var(--typst-background);color:var(--typst-text);-webkit-text-size-adjust:100%;text-size-adjust:100%}
body{--typst-overhang:calc(min(-3vw,1rem - 41vw + var(--typst-width,38rem)*var(--typst-scale,1)/2)/var(--typst-scale,1));zoom:calc(1.2*var(--typst-scale,1));max-width:var(--typst-width,38rem);margin:0 auto;padding:clamp(1rem,4vw,3rem) calc(clamp(.8rem,3vw,1.5rem)/var(--typst-scale,1));font:.9167rem/1.5 "Libertinus Serif",Charter,"Bitstream Charter","Sitka Text",Cambria,Georgia,serif;overflow-wrap:break-word}
@media screen and (max-width:30rem){body{zoom:calc(1.1*min(1,var(--typst-scale,1)))}[style*="text-align:justify"]{text-align:start!important}}
body:has(.typst-page){zoom:1;max-width:none;padding:0}
:where(p,div,span):where([style*="font-size"]:not([style*="line-height"] *,table *)){line-height:min(1.5em,1.1em + .45rem)}
:where(h1,h2,h3,h4,h5,h6){margin-block:1.5em .5em;font-size:1em;line-height:1.25}
:where(h1,h2,h3,h4,h5,h6,[role=heading]){text-justify:none}
:where(h1){margin-top:1em;font-size:1.7em}
:where(h2){margin-top:1.4em;font-size:1.4em}
:where(h3){font-size:1.2em}
:where(body>:first-child,main>:first-child){margin-top:0}
:where(p,ul,ol,dl,pre){margin-block:var(--typst-spacing,.8em)}
:where(ul,ol):where(:not(.typst-markers)){padding-inline-start:1.6em}
:where(li>ul,li>ol){margin-block:0}
:where(figure){margin-block:1.5em}
:where(blockquote){margin:1.2em 0;padding-inline:1em;border-inline-start:3px solid var(--typst-rule)}
:where(blockquote>:first-child){margin-top:0}
:where(blockquote>:last-child){margin-bottom:0}
:where(hr){margin-block:2em;border:0;border-top:1px solid var(--typst-rule)}
:where(a){color:var(--typst-link);text-decoration-thickness:.06em;text-underline-offset:.15em}
:where([style^="color:"] a,[style*=";color:"] a){color:inherit}
:where(sup>a,[style*="underline"] a,a:has([style*="underline"])){text-decoration:none}
:where(sub,sup){font-size:.75em;line-height:0}
:where(em em){font-style:normal}
:where(img,video){max-width:100%}
:where(img){background:light-dark(transparent,#fff)}
:where(pre){overflow-x:auto}
:where(main,body,li,figure)>:where(pre:not(.typst-edged,:has(>.typst-edged))){box-sizing:border-box;padding:.6em .8em;border:1px solid var(--typst-rule);border-radius:4px}
:where(code:not(.typst-raw,.typst-raw-block,.typst-raw-block>*)){font-family:var(--typst-mono,ui-monospace,"DejaVu Sans Mono",Menlo,Consolas,monospace);font-size:.8em}
:where(table:not([class])){display:block;margin-block:1em;overflow-x:auto;border-collapse:collapse}
:where(table:not([class])>*>tr>*){padding:.3em .7em;border:1px solid var(--typst-rule)}
@keyframes typst-more{0%,90%{mask:linear-gradient(90deg,#000 calc(100% - 2em),#0002)}}
@supports (animation-timeline:scroll()){:where(.typst-scroll,.typst-raw-block):dir(ltr){animation:typst-more linear;animation-timeline:scroll(self inline)}}
:where([id]){scroll-margin-top:1rem}
:where(.typst-notes li:target){background:var(--typst-surface)}
@media print{body{zoom:1;max-width:none;padding:0;font-size:11pt}:where(h1,h2,h3,h4,h5,h6){break-after:avoid}:where(figure){break-inside:avoid}}
`
