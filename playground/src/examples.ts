import cv from '../../examples/cv.typ'
import flyer from '../../examples/flyer.typ'
import paper from '../../examples/paper.typ'
import tour from '../../examples/tour.typ'
import post from '../examples/post.md'
import welcome from '../examples/welcome.typ'
import type {Job} from './protocol.js'

export const examples: readonly (Job & {readonly name: string})[] = [
  {name: 'Welcome', text: welcome, syntax: 'typst', view: 'web'},
  {name: 'Typst in Markdown', text: post, syntax: 'markdown', view: 'web'},
  {name: 'The tour', text: tour, syntax: 'typst', view: 'web'},
  {name: 'A paper', text: paper, syntax: 'typst', view: 'pages'},
  {name: 'A CV', text: cv, syntax: 'typst', view: 'web'},
  {name: 'A flyer', text: flyer, syntax: 'typst', view: 'pages'}
]
