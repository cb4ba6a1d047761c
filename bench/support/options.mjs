/** What run.mjs passes to a measure's process: `name`, `quick`, `rooms`, `rom`, `scratch` and `profile`. */
export const options = JSON.parse(process.argv[2]);

/** A size or a duration, and what it shrinks to under `--quick`. */
export const sized = (full, quick) => (options.quick ? quick : full);
