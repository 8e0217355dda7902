export default () => ({ now: () => 7 });
