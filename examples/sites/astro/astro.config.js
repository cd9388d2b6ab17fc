import {defineConfig} from 'astro/config'
import typst from 'remark-typst/astro'

export default defineConfig({integrations: [typst()], devToolbar: {enabled: false}})
