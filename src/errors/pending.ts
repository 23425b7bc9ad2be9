/**
 * Thrown by synchronous code that needs something not yet at hand, such as the kernel or a user's answer.
 * The command is rolled back, and run again once `wait` has finished.
 */
export class Pending extends Error {
  constructor(readonly wait: () => Promise<void>) {
    super('A command is waiting.');
  }
}
