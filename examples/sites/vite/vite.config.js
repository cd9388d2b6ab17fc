import typst from 'remark-typst/vite'

export default {plugins: [typst()]}
