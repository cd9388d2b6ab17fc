// Our own implementation of the wrap-indent package, for when that is not installed.

const manifest = `[package]
name = "wrap-indent"
version = "0.1.0"
entrypoint = "lib.typ"
`

const library = `// Marks a term item whose description goes through a function.
#let wrap-in(wrapper) = metadata((wrap-indent: wrapper))

// For \`show terms.item: allow-wrapping\`. Items without the mark stay term items.
#let allow-wrapping(item) = {
  let term = item.term
  let parts = if term.has("children") { term.children.filter(part => part != [ ]) } else { (term,) }
  let mark = if parts.len() == 1 and parts.first().func() == metadata { parts.first().value }
  if type(mark) == dictionary and "wrap-indent" in mark { (mark.wrap-indent)(item.description) } else { item }
}
`

const encoder = new TextEncoder()

/** By the key of their path. */
export const wrapIndentFiles: ReadonlyMap<string, Uint8Array> = new Map([
  ['@preview/wrap-indent:0.1.0/typst.toml', encoder.encode(manifest)],
  ['@preview/wrap-indent:0.1.0/lib.typ', encoder.encode(library)]
])
