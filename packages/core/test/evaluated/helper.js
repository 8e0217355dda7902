export const helpers = [(provide) => provide(() => ({}))];
