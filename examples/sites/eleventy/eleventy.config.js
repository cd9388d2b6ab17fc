import typst from 'remark-typst/eleventy'

export default function configure(eleventyConfig) {
  eleventyConfig.addPlugin(typst)
  eleventyConfig.addPassthroughCopy('src/site.css')
  eleventyConfig.addGlobalData('layout', 'page.njk')
  return {dir: {input: 'src'}}
}
