# Every world has these. An area replaces one by defining the same name.
zone: peoples

races:
  human:
    desc: At home anywhere, and luckier than they deserve.
    stats: { luck: 2 }
  elf:
    desc: Quick and clever, but slight. Sees the warmth of the living in the dark.
    stats: { int: 2, dex: 2, con: -2 }
    affects: [infrared]
    resist: [charm]
  dwarf:
    desc: Hardy and stubborn. Shrugs off poison, and sinks like a stone.
    stats: { con: 3, wis: 1, dex: -2 }
    affects: [infrared]
    resist: [poison, disease]
    vulnerable: [water]
  halfling:
    desc: Small, nimble and hard to catch out.
    stats: { dex: 3, luck: 1, str: -2 }
  giant:
    desc: Very strong, and in no hurry to think it over. Minds neither heat nor cold.
    stats: { str: 4, con: 1, int: -2, dex: -1 }
    resist: [fire, cold]
    vulnerable: [mental]

classes:
  warrior:
    desc: Hits hardest and lasts longest. The simplest way to begin.
    prime: str
    hp: 14
    mana: 2
  thief:
    desc: Strikes first, from hiding, and is gone before the answer.
    prime: dex
    hp: 11
    mana: 4
    moves: 9
  cleric:
    desc: Heals, shields and endures, and is welcome in any group.
    prime: wis
    hp: 10
    mana: 11
  mage:
    desc: Frail, with a spell for nearly everything.
    prime: int
    hp: 8
    mana: 14
