import {tsImport} from 'tsx/esm/api'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {libraryNames} from '../../scripts/generate/markdown-names.js'

test('the parser knows the names of the library; if not, run scripts/generate/markdown-names.js', async () => {
  const {functionNames, valueNames, mathNames} = await tsImport(
    '../../packages/remark-typst/src/markdown/names.generated.ts',
    import.meta.url
  )
  assert.equal({functionNames, valueNames, mathNames}, await libraryNames())
})

test.run()
