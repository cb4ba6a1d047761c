# The dry dock, where Port plays Starboard. The gallery is south of harbor-wharf;
# each match is a copy of the other three rooms, run by progs/dock/dock-match.lua.
#
#   port---keel---starboard

zone: dock
name: The Dry Dock

instances:
  dock-match:
    name: the match
    rooms: [dock-port, dock-keel, dock-starboard]
    exit: dock-gallery
    prog: dock-match
    time: 300
    idle: 10

rooms:
  dock-gallery:
    name: The Dry Dock Gallery
    desc: |
      No ship has needed the dry dock for years, so the town settles its
      differences in it. Benches look down on a stone basin with a red end and a
      green one. To play, @Wqueue join@n; `@Whelp arena@n` has the rules. The wharf is
      north.
    sector: city
    flags: [lit, safe, nomob]
    exits:
      north: harbor-wharf
    details:
      - keywords: benches basin
        desc: |
          The front bench is kept for the surgeon, who brings sandwiches.
    mobs: [dock-umpire]

  dock-port:
    name: The Port End
    desc: |
      The wall is painted red, which saves cleaning. There is a bucket and a
      sponge. The middle of the dock is east.
    flags: [lit, arena, norecall]
    exits:
      east: dock-keel

  dock-keel:
    name: Among the Keel Blocks
    desc: |
      Oak blocks as high as your waist run down the middle of the dock, for
      dodging round and falling over. Port is west and Starboard east.
    flags: [lit, arena, norecall]
    exits:
      east: dock-starboard
      west: dock-port

  dock-starboard:
    name: The Starboard End
    desc: |
      The wall is green, and did not need painting. There is a bucket; Port has
      the sponge. The middle of the dock is west.
    flags: [lit, arena, norecall]
    exits:
      west: dock-keel

mobs:
  dock-umpire:
    name: the umpire
    long: The umpire is polishing her whistle.
    desc: |
      She raised eleven children, and finds this restful.
    level: 12
    sex: female
    triggers:
      - { type: init, prog: dock-queue }
      - { type: grall, prog: dock-queue }
      - { type: delay, prog: dock-start }

  dock-stevedore:
    name: a stevedore
    long: A stevedore is making up the numbers for Starboard.
    desc: |
      He is paid by the hour, win or lose.
    level: 5
    sex: male
    hp: "36"
    damage: 1d5+1
    flags: [noalign]
    ai: dock-stevedore

spawns:
  dock-bench: { room: dock-starboard, mob: dock-stevedore }

helps:
  - keywords: arena dock
    text: |
      The dry dock is south of the Customs Wharf. @WQueue join@n there, from level 4.
      Twenty seconds later the umpire splits up to six players into Port and
      Starboard. If the number is odd, a stevedore plays for Starboard.

      @WKill@n the other side. Each fall is a point, and three points win, or the
      most after five minutes. The fallen keep their things and get up at their own
      end. @Wteam@n shows the score, and @Wteam leave@n takes you out.
