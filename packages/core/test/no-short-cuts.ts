// Takes the place of src/base/short-cuts.ts in the second run of the tests.
export const SHORT_CUTS = false;
