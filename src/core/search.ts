/**
 * Binary search for the largest whole number from 0 to `most` that fits, or 0 if none does. If a
 * number fits, every smaller one must fit too.
 */
export function largestFitting(most: bigint, fits: (count: bigint) => boolean): bigint {
  let [low, high] = [0n, most]
  while (low < high) {
    const middle = (low + high + 1n) / 2n
    ;[low, high] = fits(middle) ? [middle, high] : [low, middle - 1n]
  }
  return low
}
