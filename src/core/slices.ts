/** Some points taken from one lot. `lot_id` is null for points that no lot covered. */
export interface Slice {
  lot_id: string | null
  points: number
}

export function pointsIn(slices: readonly { points: number }[]): number {
  return slices.reduce((total, slice) => total + slice.points, 0)
}

/** Takes up to `points` from the front of a list, splitting the last slice that it reaches. */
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
