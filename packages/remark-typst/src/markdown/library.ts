import {functionNames, mathNames, valueNames} from './names.generated.js'

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '))

export const libraryFunctions = setOf(functionNames)
export const libraryValues = setOf(valueNames)
export const libraryMath = setOf(mathNames)

export function inLibrary(name: string): boolean {
  return libraryFunctions.has(name) || libraryValues.has(name)
}
