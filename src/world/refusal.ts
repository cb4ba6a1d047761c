/** The world will not do what was asked, and nothing has changed. In a prog it becomes a Lua error. */
export class Refusal extends Error {}
