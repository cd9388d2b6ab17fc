import {defineCollection, z} from 'astro:content'
import {glob} from 'astro/loaders'

const notes = defineCollection({
  loader: glob({pattern: '*.{typ,md}', base: './src/notes'}),
  schema: z.object({title: z.string(), description: z.string(), date: z.coerce.date()})
})

export const collections = {notes}
