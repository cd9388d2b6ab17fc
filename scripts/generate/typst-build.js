// Asks Typst's npm build for facts. Install `@myriaddreamin/typst-ts-web-compiler@0.8.0-rc3` (Typst 0.15) anywhere.
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import {pathToFileURL} from 'node:url'

/** `folder` holds `node_modules`. */
export async function openCompiler(folder) {
  if (!folder) throw new Error('Give the folder in which @myriaddreamin/typst-ts-web-compiler is installed.')
  const base = resolve(folder, 'node_modules/@myriaddreamin/typst-ts-web-compiler/pkg/typst_ts_web_compiler')
  const engine = await import(pathToFileURL(`${base}.mjs`))
  engine.initSync({module: readFileSync(`${base}_bg.wasm`)})
  return new engine.TypstCompilerBuilder().build()
}

/** Gives a function from a source to the values of its `metadata` labelled `<fact>`. */
export async function openTypst(folder) {
  const compiler = await openCompiler(folder)
  return (source) => {
    compiler.reset_shadow()
    compiler.add_source('/main.typ', source)
    const world = compiler.snapshot('/', '/main.typ', [])
    try {
      const error = world.compile(0, 3).diagnostics?.find((it) => it.severity === 'error')
      if (error) throw new Error(error.message)
      return JSON.parse(world.query(0, '<fact>', 'value'))
    } finally {
      world.free()
    }
  }
}
