export const layoutRules = ''
