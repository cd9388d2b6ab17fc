// The plainest remark script, as the peer of the command's cold start.
import {readFileSync} from 'node:fs'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const processor = unified().use(remarkParse).use(remarkRehype).use(rehypeStringify)
process.stdout.write(String(await processor.process(readFileSync(process.argv[2]))))
