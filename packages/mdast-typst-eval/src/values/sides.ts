/** A value for each side. In a setting, an absent side is inherited. */
export interface Sides<T> {
  readonly left: T
  readonly top: T
  readonly right: T
  readonly bottom: T
}

/** A value for each corner. */
export interface Corners<T> {
  readonly topLeft: T
  readonly topRight: T
  readonly bottomRight: T
  readonly bottomLeft: T
}

export function allSides<T>(value: T): Sides<T> {
  return {left: value, top: value, right: value, bottom: value}
}

export function allCorners<T>(value: T): Corners<T> {
  return {topLeft: value, topRight: value, bottomRight: value, bottomLeft: value}
}

export function mapSides<A, B>(sides: Sides<A>, map: (value: A, side: keyof Sides<A>) => B): Sides<B> {
  const {left, top, right, bottom} = sides
  return {left: map(left, 'left'), top: map(top, 'top'), right: map(right, 'right'), bottom: map(bottom, 'bottom')}
}

export function mapCorners<A, B>(corners: Corners<A>, map: (value: A, corner: keyof Corners<A>) => B): Corners<B> {
  return {
    topLeft: map(corners.topLeft, 'topLeft'),
    topRight: map(corners.topRight, 'topRight'),
    bottomRight: map(corners.bottomRight, 'bottomRight'),
    bottomLeft: map(corners.bottomLeft, 'bottomLeft')
  }
}

function foldPart<T>(inner: T | undefined, outer: T | undefined, fold?: (inner: T, outer: T) => T): T | undefined {
  if (inner === undefined) return outer
  return fold && outer !== undefined ? fold(inner, outer) : inner
}

/** Side by side, the inner value if there is one; `fold` combines two that are both there. */
export function foldSides<T>(
  inner: Sides<T | undefined>,
  outer: Sides<T | undefined>,
  fold?: (inner: T, outer: T) => T
): Sides<T | undefined> {
  return mapSides(inner, (value, side) => foldPart(value, outer[side], fold))
}

export function foldCorners<T>(inner: Corners<T | undefined>, outer: Corners<T | undefined>): Corners<T | undefined> {
  return mapCorners(inner, (value, corner) => foldPart(value, outer[corner]))
}
