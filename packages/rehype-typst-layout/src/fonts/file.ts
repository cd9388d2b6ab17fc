/** A file that is read when it is needed. Where reading is asynchronous, `read` throws a `Pending` the first time. */
export interface FontFile {
  /** The whole file, or a part of it. A part that reaches past the end is cut short. */
  read(start?: number, length?: number): Uint8Array
}

export function fileInMemory(bytes: () => Uint8Array): FontFile {
  return {read: (start = 0, length = Number.POSITIVE_INFINITY) => bytes().subarray(start, start + length)}
}
