// The types of a `.typ` file that is imported through `remark-typst/vite`.
declare module '*.typ' {
  export const html: string
  export const frontmatter: Record<string, unknown>
  export const headings: {depth: number; text: string; id: string}[]
  export const metadata: Record<string, unknown>
  export default html
}
