export const textRules = `
:where(.typst-raw,.typst-raw-block){font-family:var(--typst-mono,ui-monospace,"DejaVu Sans Mono",Menlo,Consolas,monospace);font-size:.8em;hyphens:manual}
:where(.typst-raw){white-space:pre-wrap}
:where(.typst-raw-block){display:block;overflow-x:auto;text-align:start;text-indent:0}
:where(pre:has(>.typst-raw-block)){font-family:inherit;font-size:inherit}
:where(:root){--typst-code-comment:light-dark(#74747c,#9d9da6);--typst-code-escape:light-dark(#1d6c76,#62c3cf);--typst-code-raw:light-dark(#6b6b6f,#a8a8ad);--typst-code-string:light-dark(#198810,#6fcf66);--typst-code-keyword:light-dark(#d73948,#ff7b87);--typst-code-constant:light-dark(#b60157,#ff8ac1);--typst-code-name:light-dark(#4b69c6,#93acf5);--typst-code-macro:light-dark(#16718d,#5fc0de);--typst-code-annotation:light-dark(#301414,#e0c4c4);--typst-code-marker:light-dark(#8b41b1,#cf9cf0)}
:where(.typst-highlight){color:inherit;background:light-dark(#fffd11a1,#fffd1150)}
`
