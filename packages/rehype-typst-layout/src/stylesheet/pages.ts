// Pages bring the rules that they need. These only set them apart on a screen.
export const pagesRules = `
@media screen {
  .typst-page { margin: 16px auto; box-shadow: 0 0 0 1px #0002, 0 2px 8px #0003; }
}
`
