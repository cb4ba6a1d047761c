/** What area files can define for players' life together: socials, channels, boards and clans. */
import type { Role } from './vocabulary.js';

/** The messages of a social, in the order in which ROM writes them. */
export const SOCIAL_MESSAGES = [
  'alone',
  'aloneRoom',
  'other',
  'otherRoom',
  'otherTarget',
  'missing',
  'self',
  'selfRoom',
] as const;

export type SocialDef = Partial<Record<(typeof SOCIAL_MESSAGES)[number], string>>;

export interface ChannelDef {
  desc: string;
  reach: 'world' | 'zone' | 'clan';
  /** Whether players hear it until they say otherwise. */
  on: boolean;
  role: Role;
  toSpeaker?: string;
  toOthers?: string;
}

export interface BoardDef {
  desc: string;
  /** Each note is for those that it names. */
  private: boolean;
  readers: Role;
  writers: Role;
  days: number;
}

export interface ClanDef {
  name?: string;
  desc: string;
  /** Anyone can join without an invitation. */
  open: boolean;
  leaders: string[];
  /** The clans that may defend it. */
  allies: string[];
  /** The key of its zone. */
  hall?: string;
}
