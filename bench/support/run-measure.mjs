// The process of one measure. A file in measures/ exports `measure()`, which gives rows for the table.
import { options } from './options.mjs';
import { atMost } from './rows.mjs';
import { loggedErrors } from './servers.mjs';

// Exiting is what ends the servers that are left.
for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, () => process.exit(1));

const { measure } = await import(`../measures/${options.name}.mjs`);
const rows = await measure();
for (const line of loggedErrors.slice(0, 5)) console.error(line);
if (loggedErrors.length) rows.push(atMost('errors in the log', loggedErrors.length, '', 0));
process.send(rows, () => process.exit(0));
