import html, {frontmatter, headings} from './report.typ'

document.title = frontmatter.title
document.querySelector('main').innerHTML = html
for (const {id, text} of headings) {
  document
    .querySelector('header')
    .append(Object.assign(document.createElement('a'), {href: `#${id}`, textContent: text}))
}
