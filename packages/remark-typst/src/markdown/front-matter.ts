import type {Root} from 'mdast'
import {frontMatterFields, frontMatterOf} from 'mdast-typst'
import {fail, Lazy} from 'mdast-typst-eval/internal-files'
import type {VFile} from 'vfile'

type Inputs = Readonly<Record<string, unknown>>

const yaml = new Lazy('the parser of YAML', async () => (await import('yaml')).parse)
const toml = new Lazy('the parser of TOML', async () => (await import('smol-toml')).parse)

/** `inputs` with `frontmatter`, which is parsed only if the document looks at `sys`. */
export function withFrontMatter(inputs: Inputs | undefined, tree: Root, file: VFile): Inputs {
  if (inputs && 'frontmatter' in inputs) return inputs
  return {
    ...inputs,
    get frontmatter() {
      return parsed(tree) ?? takenOut(file) ?? {}
    }
  }
}

function parsed(tree: Root): unknown {
  const matter = frontMatterOf(tree)
  if (!matter) return undefined
  const parse: (text: string) => unknown = matter.type === 'toml' ? toml.get() : yaml.get()
  try {
    return parse(matter.value)
  } catch (error) {
    const reason = error instanceof Error ? error.message.split('\n')[0] : String(error)
    return fail(`the front matter cannot be read: ${reason}`, {ruleId: 'invalid-data'})
  }
}

/** Where `vfile-matter` and Astro put the front matter that they take out of a file. */
function takenOut({data}: VFile): unknown {
  const {astro} = data
  return data.matter ?? (typeof astro === 'object' && astro && 'frontmatter' in astro ? astro.frontmatter : undefined)
}

/** Give a file without Typst the title, description and language of its front matter. */
export function describeByFrontMatter(tree: Root, file: VFile): void {
  const fields = frontMatterFields(tree)
  if (Object.keys(fields).length > 0) file.data.typst = {...fields, ...file.data.typst}
}
