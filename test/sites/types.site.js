import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {root} from '../../scripts/build/packages.js'
import {useSite} from './support.js'

const test = suite('Types')
useSite(test, 'vite')

test("the adapters' types fit those of Astro and Vite", ({site}) => {
  site.write(
    'check.ts',
    `/// <reference types="remark-typst/client" />
    import type {AstroIntegration} from 'astro'
    import astro from 'remark-typst/astro'
    import vite from 'remark-typst/vite'
    import type {Plugin} from 'vite'
    import html, {headings} from './report.typ'
    export const both: [AstroIntegration, Plugin] = [astro(), vite()]
    export const texts: string[] = [html, headings[0].id]`
  )
  const options = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'preserve', 'check.ts']
  const {status, stdout} = spawnSync(join(root, 'node_modules/.bin/tsc'), options, {cwd: site.folder, encoding: 'utf8'})
  assert.is(status, 0, stdout)
})

test.run()
