# The ferry and Little Sulk. The deck is a shared instance, which
# progs/ferry/ferry-boat.lua sails by the clock. The way in is `embark` at harbor-ferry.
#
#  z \ x    0        1
#  1      summit
#           |
#  0     landing---seals

zone: ferry
name: Little Sulk
reset: 300

instances:
  ferry-boat: { name: the ferry, shared: true, boot: true, rooms: [ferry-deck], prog: ferry-boat }

rooms:
  ferry-deck:
    name: Aboard the Patience
    desc: |
      The ferry is twenty feet long and very nearly as wide, and goes about as
      well in any direction. There are two benches, a brown sail, and a saucepan
      on a string for the use of passengers who notice water. You can @Wdisembark@n
      while she is tied up.
    sector: city
    flags: [lit, safe, nomob]
    details:
      - keywords: saucepan string
        desc: |
          It is worn quite thin.
    mobs: [ferry-skipper]
    triggers:
      - { type: command, phrase: disembark, prog: ferry-disembark }

  ferry-landing:
    name: The Landing on Little Sulk
    desc: |
      The island sits a mile offshore with its back to the town. It has one
      jetty, where you can @Wembark@n when the ferry is in, and one @Wtimetable@n. A path
      climbs north through the thrift, and something is snoring to the east.
    sector: field
    flags: [lit, safe]
    coords: [0, 0]
    exits:
      north: ferry-summit
      east: ferry-seals
    objects: [ferry-timetable]
    triggers:
      - { type: command, phrase: embark, prog: ferry-embark }
      - { type: command, phrase: board ferry, prog: ferry-embark }

  ferry-seals:
    name: The Seals' Beach
    desc: |
      What you took for boulders are seals, and what you took for a seal is a
      boulder. They have the best of the sand and do not mean to move up. The
      jetty is west.
    sector: field
    flags: [lit, safe]
    coords: [1, 0]
    exits:
      west: ferry-landing
    mobs: [ferry-seal]
    objects: [ferry-glass]

  ferry-summit:
    name: The Warm Spring
    desc: |
      At the top of the island a spring comes up as warm as tea, into a hollow
      just the shape of a person with nothing to do. From here Gull Harbor looks
      as though it had been planned. You could @Wbathe@n, or take the path south.
    sector: hills
    flags: [lit, safe]
    coords: [0, 1]
    healRate: 300
    manaRate: 300
    exits:
      south: ferry-landing
    details:
      - keywords: spring hollow water
        desc: |
          A hermit lived here for thirty years to mortify the flesh, and failed.
    triggers:
      - { type: command, phrase: bathe, prog: ferry-bathe }

mobs:
  ferry-skipper:
    name: the skipper
    long: The skipper is steering with her knee and knitting.
    desc: |
      She is the ferryman's sister. He looks after the waiting, and she does the rest.
    level: 10
    sex: female

  ferry-seal:
    name: a grey seal
    long: A grey seal has opened one eye, and is resting after the effort.
    desc: |
      It has the face of a magistrate after lunch.
    level: 6

objects:
  ferry-timetable:
    name: the timetable
    long: A timetable is nailed up here.
    flags: [notake]
    triggers:
      - { type: look, prog: ferry-timetable }

  ferry-glass:
    name: a piece of sea glass
    keywords: glass sea piece
    long: A piece of blue sea glass shines in the sand.
    desc: |
      It took the sea forty years to get the label off.
    type: jewelry
    wear: [neck]
    weight: 0.1
    value: 15
    stats: { luck: 1 }

skills:
  warm glow:
    desc: It comes of bathing in the spring on Little Sulk.
    passive: true
    affect:
      seconds: 1200
      stats: { hp: 10, hitroll: 1 }
      resists: { cold: 25, water: 25 }
      ends: The warmth of the spring leaves you.

helps:
  - keywords: ferry sulk island
    text: |
      The ferry is free, and leaves the stage two east of the quay every three
      minutes. @WLook timetable@n to see when, and @Wembark@n while she is in. She ties
      up for a minute at each end, and takes half a minute to cross.

      Little Sulk has seals, and a warm spring that is worth a visit before the crypt.
