import {instanceOf, int64} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import {Duration, durationType, NANOSECONDS_PER_SECOND, secondsPerUnit} from '../../values/duration.js'
import {Float} from '../../values/number.js'

export const duration = instanceOf('duration', Duration)

const self = required(duration)
const amount = named(int64, 0)

/** The sum of some seconds, minutes, hours, days and weeks. */
const construct = defineFunction(
  'duration',
  {seconds: amount, minutes: amount, hours: amount, days: amount, weeks: amount},
  (given) => {
    const [days, minutes] = [
      BigInt(given.weeks) * 7n + BigInt(given.days),
      BigInt(given.hours) * 60n + BigInt(given.minutes)
    ]
    return new Duration(((days * 24n * 60n + minutes) * 60n + BigInt(given.seconds)) * NANOSECONDS_PER_SECOND)
  }
)

/** A span of time. */
export const durationDefinition = defineType(durationType, {
  construct,
  members: [
    /** The whole duration in seconds. */
    defineFunction('seconds', {self}, ({self}) => new Float(self.seconds)),

    /** The whole duration in minutes. */
    defineFunction('minutes', {self}, ({self}) => new Float(self.seconds / secondsPerUnit.minutes)),

    /** The whole duration in hours. */
    defineFunction('hours', {self}, ({self}) => new Float(self.seconds / secondsPerUnit.hours)),

    /** The whole duration in days. */
    defineFunction('days', {self}, ({self}) => new Float(self.seconds / secondsPerUnit.days)),

    /** The whole duration in weeks. */
    defineFunction('weeks', {self}, ({self}) => new Float(self.seconds / secondsPerUnit.weeks))
  ]
})
