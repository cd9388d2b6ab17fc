/** Why a piece of source is an error. */
export interface Problem {
  ruleId: string
  message: string
  hints: string[]
}

export function problem(ruleId: string, message: string, ...hints: string[]): Problem {
  return {ruleId, message, hints}
}

export function missing(what: string, ...hints: string[]): Problem {
  return problem('missing-syntax', `${what} is missing here`, ...hints)
}

export function unexpected(source: string, ...hints: string[]): Problem {
  const shown = source.length > 20 || /[\r\n`]/.test(source) ? 'this' : `\`${source}\``
  return problem('unexpected-syntax', `${shown} does not belong here`, ...hints)
}

export function unclosed(opening: string, closing: string, ...hints: string[]): Problem {
  return problem('unclosed-delimiter', `this \`${opening}\` has no closing \`${closing}\``, ...hints)
}

export function escapeHint(character: string): string {
  return `to show the character itself, write \`\\${character}\``
}

export function tooDeep(limit: number): Problem {
  return problem(
    'nesting-limit',
    `this is nested more than ${limit} levels deep (\`limits.nesting\`)`,
    'move inner parts into variables, or raise the nesting limit'
  )
}
