export const textRules = ''
