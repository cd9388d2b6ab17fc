export const textRules = `
:where(.typst-raw,.typst-raw-block){font-family:var(--typst-mono,ui-monospace,"DejaVu Sans Mono",Menlo,Consolas,monospace);font-size:.8em;hyphens:manual}
:where(.typst-raw){white-space:pre-wrap}
:where(.typst-raw-block){display:block;overflow-x:auto;text-align:start;text-indent:0}
:where(pre:has(>.typst-raw-block),.typst-raw-block>code){font-family:inherit;font-size:inherit}
:where(:root){--typst-code-comment:light-dark(#74747c,#9d9da6);--typst-code-escape:light-dark(#1d6c76,#62c3cf);--typst-code-raw:light-dark(#6b6b6f,#a8a8ad);--typst-code-string:light-dark(#198810,#6fcf66);--typst-code-keyword:light-dark(#d73948,#ff7b87);--typst-code-constant:light-dark(#b60157,#ff8ac1);--typst-code-name:light-dark(#4b69c6,#93acf5);--typst-code-macro:light-dark(#16718d,#5fc0de);--typst-code-annotation:light-dark(#301414,#e0c4c4);--typst-code-marker:light-dark(#8b41b1,#cf9cf0)}
:where(.typst-highlight){color:inherit;background:light-dark(#fffd11a1,#fffd1150)}

.typst-bibliography>:where(ul){padding-inline-start:0;list-style:none}
:where(.typst-bibliography>ul>li){display:flow-root;padding-inline-start:var(--typst-entry-indent,0);overflow-wrap:anywhere}
:where(.typst-bibliography>ul>li+li){margin-top:var(--typst-spacing,.6em)}
:where(.typst-bibliography>ul>li:target){background:var(--typst-surface)}
:where(.typst-hanging>li){--typst-entry-indent:1.5em;text-indent:-1.5em}
:where(.typst-hanging>li>:not(p:first-child)){text-indent:0}
.typst-bibliography>ul>li>:where(p){margin-block:0}
:where(.typst-entry-label){float:inline-start;margin-inline:calc(-1*var(--typst-entry-indent)) .3em}
`
