/**
 * Whether the caches that skip work are on. Each of them must give the answer that the long way gives, so the tests run a
 * second time with this file replaced by one that says `false`.
 */
export const SHORT_CUTS: boolean = true;
