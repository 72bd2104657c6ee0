/** A request that has no meaning or cannot be met. The message is written for the reader. */
export class MathError extends Error {}

/** A run went past one of the limits. It ends the run: a script's `try` cannot catch it. */
export class LimitError extends Error {}

/** The run's time is up. Unlike a limit on size, no other method can do better. */
export class TimeLimitError extends LimitError {}
