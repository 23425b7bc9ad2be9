/** A parameter or variable of the same name hides a constant, which can then be written as a call: `E()`. */
export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['PI', Math.PI],
  ['Pi', Math.PI],
  ['pi', Math.PI],
  ['E', Math.E],
]);
