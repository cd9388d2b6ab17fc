// Each rule selects on a class of ours, and `:where` keeps its specificity at zero, so that a site's own rules win.
export const modelRules = `
:where(.typst-as-block){display:block}
:where(.typst-as-p,.typst-as-ul,.typst-as-ol,.typst-as-dl,.typst-as-blockquote,.typst-as-figure){margin-block:var(--typst-spacing,1em)}
:where(span.typst-as-block:first-child){margin-top:0}
:where(span.typst-as-block:last-child){margin-bottom:0}
:where(.typst-as-ul,.typst-as-ol){padding-inline-start:1.5em}
:where(.typst-as-li){display:list-item}
:where(.typst-as-ol){list-style:decimal}
:where(.typst-as-ol>[data-marker])::marker{content:attr(data-marker) " "}
:where(.typst-as-h1,.typst-as-h2,.typst-as-h3,.typst-as-h4,.typst-as-h5,.typst-as-h6,.typst-heading){font-weight:bold}
:where(.typst-as-h1){font-size:1.7em}
:where(.typst-as-h2){font-size:1.4em}
:where(.typst-as-h3){font-size:1.2em}
:where(.typst-as-pre){white-space:pre;overflow-x:auto}
:where(.typst-as-blockquote){padding-inline:1em}
:where(.typst-as-hr){border-top:1px solid var(--typst-rule,#8886)}
:where(.typst-heading){margin-block:1.4em .5em}
:where(.typst-pagebreak){height:1.5em}
@media print{:where(.typst-pagebreak){height:0;break-before:page}}
:where(.typst-indented *){text-indent:0}

:where(.typst-markers){display:grid;grid-template-columns:auto minmax(0,1fr);column-gap:var(--typst-marker-gap);padding-inline-start:0;list-style:none}
:where(.typst-markers>*){display:grid;grid-column:1/-1;grid-template-columns:subgrid;align-items:baseline}
:where(.typst-markers){--typst-marker-gap:.5em;--typst-marker-align:end;--typst-marker-place:baseline}
:where(.typst-markers>*,.typst-terms>*>*){--typst-marker-color:initial;--typst-marker-font-family:initial;--typst-marker-font-size:initial;--typst-marker-font-style:initial;--typst-marker-font-weight:initial;--typst-marker-translate:initial}
:where(.typst-markers>[data-marker]:not([data-marker=""]),.typst-terms>*>[data-marker])::before{content:attr(data-marker);color:var(--typst-marker-color);font-family:var(--typst-marker-font-family);font-size:var(--typst-marker-font-size);font-style:var(--typst-marker-font-style);font-weight:var(--typst-marker-font-weight);translate:var(--typst-marker-translate);white-space:pre}
:where(.typst-markers>*)::before,:where(.typst-markers>*>.typst-marker){justify-self:var(--typst-marker-align);align-self:var(--typst-marker-place)}
:where(.typst-markers>*>:last-child){grid-column:2}
.typst-markers>*>:last-child>:where(:first-child){margin-top:0}
.typst-markers>*>:last-child>:where(:last-child){margin-bottom:0}
:where(.typst-markers:not(.typst-tight)>*+*,.typst-terms:not(.typst-tight)>*+*){margin-top:var(--typst-spacing,1em)}
.typst-tight>li>:where(p:first-child,p:last-child,ul,ol,dl),.typst-tight.typst-markers>li>div>:where(p:first-child,ul,ol,dl){margin-bottom:0}
.typst-tight>li>:where(p:first-child,ul,ol,dl),.typst-tight.typst-markers>li>div>:where(ul,ol,dl){margin-top:0}
.typst-attached:where(:not(.typst-above)){margin-top:0!important}
p:has(+.typst-attached){margin-bottom:0!important}
.typst-spaced>*+*{margin-top:var(--typst-item-spacing)}
.typst-spaced>li>:where(:first-child){margin-top:0}
.typst-spaced>li>:where(:last-child){margin-bottom:0}

:where(.typst-terms){--typst-marker-gap:.6em;--typst-hanging-indent:2em}
:where(.typst-terms>*){padding-inline-start:var(--typst-hanging-indent)}
.typst-terms>*>:where(:first-child){display:inline;margin-inline:calc(-1*var(--typst-hanging-indent)) 0;font-weight:bold}
.typst-terms>*>:where(:last-child){display:inline;margin:0}
.typst-terms>*>:where(:last-child:not([data-marker],:has(>.typst-marker))){margin-inline-start:var(--typst-marker-gap)}
:where(.typst-terms>*>[data-marker])::before,:where(.typst-terms>*>*>.typst-marker){margin-inline-end:var(--typst-marker-gap)}
:where(.typst-terms>*>*>p:first-child,.typst-terms>*>*>.typst-marker+p){display:inline}

:where(.typst-figure){margin-inline:0;text-align:center;--typst-figure-gap:.65em}
.typst-figure>:where(*){margin-block:0}
.typst-figure>:where(*+*){margin-top:var(--typst-figure-gap)}
:where(.typst-figure>*){margin-inline:auto}
:where(.typst-figure>pre){width:fit-content;max-width:100%}
:where(.typst-attribution){padding-inline:1em;text-align:end}
:where(blockquote:has(+.typst-attribution)){margin-bottom:0}
blockquote+.typst-attribution{margin-top:.25em}

.typst-outline :where(ol){margin-block:0;padding-inline-start:0;list-style:none}
.typst-outline :where(ol ol){padding-inline-start:var(--typst-outline-indent,1.2em)}
.typst-outline :where(li>*){margin-block:0}
:where(.typst-outline a){color:inherit;text-decoration:none}
:where(.typst-outline a:hover){text-decoration:underline}
:where(.typst-outline .typst-number){margin-inline-end:.25em}

:where(.typst-notes){margin-top:2.5em}
:where(.typst-note){font-size:.85em}
.typst-note>:where(:first-child){margin-top:0}
.typst-note>:where(:last-child){margin-bottom:0}
:where(.typst-notes)::before{content:"";display:block;width:30%;border-top:1px solid var(--typst-rule,#8886)}
.typst-notes>:where(ol){padding-inline-start:0;list-style:none}
:where(.typst-notes>ol>li+li){margin-top:.35em}
:where(.typst-notes .typst-number){margin-inline-end:.25em}
`
