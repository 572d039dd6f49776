/** Some points out of one lot. Points that no lot covered have none. */
export interface Slice {
  lot_id: string | null
  points: number
}

export function pointsIn(slices: readonly { points: number }[]): number {
  return slices.reduce((total, slice) => total + slice.points, 0)
}

/** Takes points from the front of a list, cutting the last one reached. Takes all if too few. */
export function takePoints<T extends { points: number }>(
  slices: readonly T[],
  points: number
): { taken: T[]; left: T[] } {
  const taken: T[] = []
  const left: T[] = []
  let wanted = points
  for (const slice of slices) {
    const part = Math.min(wanted, slice.points)
    wanted -= part
    if (part > 0) {
      taken.push({ ...slice, points: part })
    }
    if (part < slice.points) {
      left.push({ ...slice, points: slice.points - part })
    }
  }
  return { taken, left }
}
