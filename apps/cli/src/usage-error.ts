/** A problem that the person at the terminal can mend. It is shown without a stack trace. */
export class UsageError extends Error {}
