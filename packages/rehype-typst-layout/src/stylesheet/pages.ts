export const pagesRules = ''
