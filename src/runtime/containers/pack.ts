/**
 * Adds a field to a key that is packed into one number, so that equal numbers
 * mean equal keys. Gives NaN unless `value` is one of the `range` integers
 * around zero.
 */
export function packField(
  packed: number,
  value: number,
  range: number,
): number {
  const half = range / 2;
  const fits = (value | 0) === value && value >= -half && value < half;
  return fits ? packed * range + (value + half) : NaN;
}
