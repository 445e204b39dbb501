/**
 * A key's lead is a number that never contradicts its order, and is never NaN.
 * Each function here takes a term and the lead of those after it, which is from
 * 0 to 1. Only rounding that keeps order is used, so it can only add ties.
 */

/** A whole number leaves room for the rest. Any other takes the top of its room. */
export function leadWhole(value: number, rest: number): number {
  const whole = Math.floor(value);
  return whole === value ? value + rest : leadNumber(whole + 1);
}

export function leadNumber(value: number): number {
  return Number.isNaN(value) ? Infinity : value;
}

/** Into the range from 0 to 1, most finely within `scale` of zero. */
export function squeezeLead(lead: number, scale: number): number {
  return lead >= 0
    ? 1 - scale / (lead + 2 * scale)
    : scale / (2 * scale - lead);
}

/**
 * For keys of small integers, which get leads that are whole only where they are
 * exact. This adds a field with `range` values around zero to the `span` of those
 * after it. Any other value lands half a step from its neighbours.
 */
export function packField(
  value: number,
  range: number,
  rest: number,
  span: number,
): number {
  const half = range / 2;
  if ((value | 0) === value && value >= -half && value < half)
    return (value + half) * span + rest;
  return (
    (value < -half ? 0 : value < half ? Math.floor(value) + half + 1 : range) *
      span -
    0.5
  );
}

/** The same for the first field, which may be of any size. */
export function packFirst(value: number, rest: number, span: number): number {
  if ((value | 0) === value) return value * span + rest;
  return leadWhole(value, (rest + 0.5) / span) * span - 0.5;
}

/** Whether keys with this packed lead are all equal. */
export function isExactLead(lead: number): boolean {
  return Math.floor(lead) === lead && Math.abs(lead) < 2 ** 51;
}
