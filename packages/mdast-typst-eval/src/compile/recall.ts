// Functions are pure, so a call gives what it gave in an earlier pass if its inputs are the same and the questions that
// it asked get the same answers. Packages that do heavy work inside `context` then do it once, not in every pass.
import type {Diagnostic} from '../engine/error.js'
import type {Budget} from '../engine/limits.js'
import type {Location} from '../values/location.js'
import type {Value} from '../values/value.js'
import type {Pass, Reading} from './pass.js'

/** Cheaper calls cost less to repeat than to remember. */
const WORTHWHILE_STEPS = 2000
const CALLS_PER_LOCATION = 4

interface Remembered {
  readonly inputs: readonly unknown[]
  readonly result: Value
  readonly readings: readonly Reading[]
  readonly warnings: readonly Diagnostic[]
}

export class Recall {
  private readonly calls = new Map<Location, Remembered[]>()

  constructor(private readonly budget: Budget) {}

  call(location: Location, inputs: readonly unknown[], run: () => Value, pass: Pass): Value {
    const {readings, warnings, errors} = pass
    const earlier = this.calls.get(location)
    const known = earlier?.find(
      (it) => pass.comparer.identical(it.inputs, inputs) && it.readings.every((reading) => pass.confirms(reading))
    )
    if (known) {
      this.budget.spend(8 * known.readings.length)
      for (const reading of known.readings) readings.push(reading)
      for (const warning of known.warnings) warnings.push(warning)
      return known.result
    }
    const [readingCount, warningCount, errorCount, spent] = [
      readings.length,
      warnings.length,
      errors.length,
      this.budget.spent
    ]
    const result = run()
    if (this.budget.spent - spent >= WORTHWHILE_STEPS && errors.length === errorCount) {
      const remembered: Remembered = {
        inputs,
        result,
        readings: readings.slice(readingCount),
        warnings: warnings.slice(warningCount)
      }
      this.calls.set(location, [remembered, ...(earlier ?? []).slice(0, CALLS_PER_LOCATION - 1)])
    }
    return result
  }
}
