export const MAX_BYTES: number = 1024 * 1024;
export const MAX_DEPTH = 32;
/** Counted with YAML aliases expanded. */
export const MAX_VALUES = 100_000;

export const TOO_DEEP: string = `is nested more than ${MAX_DEPTH} levels deep`;
export const TOO_MANY: string = `has more than ${MAX_VALUES} values`;
