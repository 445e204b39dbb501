/** Negative when the first value comes first, zero when the two are equal. */
export type Sign = -1 | 0 | 1;

export type Compare<T> = (a: T, b: T) => Sign;

export type Equals<T> = (a: T, b: T) => boolean;

/** Takes a value into a running hash. */
export type Mix<T> = (hash: number, value: T) => number;
