export const gridRules = ''
