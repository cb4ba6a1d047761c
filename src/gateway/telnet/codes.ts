/** Telnet's command bytes (RFC 854). */
export const EOR = 239;
export const SE = 240;
export const NOP = 241;
export const EC = 247;
export const EL = 248;
export const GA = 249;
export const SB = 250;
export const WILL = 251;
export const WONT = 252;
export const DO = 253;
export const DONT = 254;
export const IAC = 255;
