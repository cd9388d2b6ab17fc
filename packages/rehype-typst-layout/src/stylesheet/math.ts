export const mathRules = ''
