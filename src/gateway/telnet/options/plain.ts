/** The options that are only on or off. */
import { Option, type OptionDeclaration } from '../option.js';

/** Prompts end in EOR (RFC 885). */
export const END_OF_RECORD: OptionDeclaration = { name: 'EOR', code: 25, handler: Option, ours: 'proposed' };

/** No GA (RFC 858). It is never proposed, since a terminal takes that as the cue to give up its line editing. */
export const SUPPRESS_GO_AHEAD: OptionDeclaration = {
  name: 'SGA',
  code: 3,
  handler: Option,
  ours: 'allowed',
  theirs: 'allowed',
};

/** Output is compressed; see `Outlet`. */
export const MCCP2: OptionDeclaration = { name: 'MCCP2', code: 86, handler: Option, ours: 'proposed' };
