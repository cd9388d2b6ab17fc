#import "../typst/parts.typ": aside
#set document(title: [About these notes])
#metadata((layout: "../layouts/Page.astro")) <frontmatter>

This page is `src/pages/about.typ`. The notes are a content collection of `.typ` and `.md` files, and all of them import
the same functions.

#aside[Change `src/typst/parts.typ` while the server runs, and every page follows.]
