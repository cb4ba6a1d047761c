# The Second Chance mine, which shows Sphere's triggers at work. Its progs and
# their scenarios are in progs/mine. The forge stands in the town's smithy.
#
#   office--yard--adit--gallery--face
#            |             |
#        Mine Road      old workings
zone: mine
name: The Second Chance Mine

defnames:
  ore_per_ingot: 2
  ingots_per_blade: 2

skills:
  smithing:
    desc: Beats two ingots into a blade, at a forge. Type `smith`.
    number: 20
    classes: { all: 1 }
    verb: smith
    peaceful: true
    time: 6
    lag: 0
    moves: 2
    start: 25
    cap: 80
    difficulty: 20
    scripted: true
    triggers:
      - { type: Start, prog: mine-smith-start }
      - { type: Effect, prog: mine-smith-done }
      - { type: Fail, prog: mine-smith-fail }

spells:
  sound rock:
    desc: Tells you what lies in wait in the rooms next to this one.
    number: 200
    classes: { all: 1 }
    target: none
    mana: 4
    time: 2
    difficulty: 0
    scripted: true
    triggers:
      - { type: Select, lua: 'if room.zonekey ~= "mine" then SRC:SYSMESSAGE("It only works near worked rock.") return 1 end' }
      - { type: Effect, prog: mine-sound-rock }

events:
  mine-ill-luck:
    triggers:
      - { type: GetHit, lua: 'ARGN1 = ARGN1 + 2' }
      - { type: SkillStart, phrase: mining, lua: 'ACTDIFF = ACTDIFF + 10' }

resources:
  - { object: mine-ore, skill: mining, tool: mine-pick, amount: 1d3+3, regrow: 180, difficulty: 10, weight: 3, rooms: [mine-gallery, mine-face] }
  - object: mine-garnet
    skill: mining
    tool: mine-pick
    amount: 2
    regrow: 180
    minimum: 40
    difficulty: 35
    rooms: [mine-face]
    triggers:
      - { type: ResourceFound, lua: 'SRC:SYSMESSAGE("@RSomething red winks in the rock.@n")' }
  - { object: mine-mushroom, skill: gathering, amount: 3, difficulty: 10, rooms: [mine-adit] }

rooms:
  mine-yard:
    name: The Pithead
    desc: |
      Two chimneys stand over a yard full of things that were going to be mended.
      A rack of picks leans by the mouth of the adit, to the east. The office is
      west, and a goat track goes south around the landslide.
    sector: city
    flags: [safe]
    exits: { south: harbor-mine-road, west: mine-office, east: mine-adit }
    details:
      - keywords: rack picks notice
        desc: |
          A notice on the rack says: TAKE A PICK. @Wmine@n FURTHER IN. ORE GOES TO THE
          SMITHY IN TOWN. SEE @Whelp mine@n. THE COMPANY SAW NOTHING.
    objects: [{ object: mine-pick, count: 3 }]

  mine-office:
    name: The Company Office
    desc: |
      The safe stands open, to save anyone the trouble. A visitors' book lies on
      the desk, where a pen has been chained up for its own protection. The yard
      is east.
    flags: [safe]
    exits: { east: mine-yard }
    objects: [mine-book]

  mine-adit:
    name: The Adit
    desc: |
      Daylight follows you in for a few yards and then thinks better of it. Lamps
      hang from the props, and pale caps crowd the damp timber, for anyone who
      cares to @Wgather@n them. The rails run east, and the yard is west.
    flags: [lit]
    exits: { west: mine-yard, east: mine-gallery }

  mine-gallery:
    name: The Long Gallery
    desc: |
      Rust runs down the walls in stripes, which is the ore showing off. The rails
      go on east to the face and back west. To the south, a board has been nailed
      across an opening, and then pulled off again.
    flags: [lit]
    exits: { west: mine-adit, east: mine-face, south: mine-workings }

  mine-face:
    name: The Face
    desc: |
      This is as far as anyone has got. The rock is harder here, and a practised
      eye might pick out something better than iron. The way back is west.
    flags: [lit]
    exits: { west: mine-gallery }

  mine-workings:
    name: The Old Workings
    desc: |
      So this was the first chance. The roof sags on props as soft as cheese, and
      somebody has left in a hurry, and in only one boot. The gallery is north.
    flags: [lit]
    exits: { north: mine-gallery }
    objects: [mine-prop, mine-ring]

objects:
  mine-pick: { name: a company pick, keywords: company pick, type: weapon, weapon: axe, damage: 1d5, weight: 5 }
  mine-ore: { name: a lump of iron ore, keywords: lump iron ore, long: A lump of iron ore lies here., flags: [stackable], weight: 2, value: 2 }
  mine-garnet: { name: a rough garnet, type: gem, flags: [stackable], weight: 0.1, value: 30 }
  mine-mushroom: { name: a pit mushroom, type: food, flags: [stackable], weight: 0.1, hours: 2 }
  mine-ingot: { name: an iron ingot, flags: [stackable], weight: 3, value: 6 }
  mine-blade:
    name: a home-made blade
    keywords: home-made blade sword
    type: weapon
    weapon: sword
    damage: 2d4
    weight: 4
    value: 24
  mine-forge:
    name: the forge
    long: The forge glows, ready for anyone to @Wput ore in forge@n and then @Wsmith@n.
    flags: [notake, light]
    triggers:
      - { type: DropOn_Self, prog: mine-smelt }
  mine-prop:
    name: a rotten prop
    long: A rotten prop stands just inside the opening, barely.
    desc: With some care it could be wedged. You could @Wuse@n it.
    flags: [notake]
    useTime: 3
    triggers:
      - { type: Step, prog: mine-roof-fall }
      - { type: usefinish, lua: 'TEMPTAG.wedged = now() send(ch, "You wedge the prop. It may hold for a while.")' }
  mine-ring:
    name: the foreman's ring
    keywords: foreman foreman's ring
    long: A heavy ring lies where it could hardly have been missed.
    desc: It is engraved MINE. Salt water is said to loosen such things.
    type: jewelry
    wear: [finger]
    stats: { str: 2 }
    triggers:
      - { type: Equip, prog: mine-ring-on }
      - { type: UnEquip, prog: mine-ring-off }
  mine-book:
    name: the visitors' book
    keywords: visitors visitors' book
    long: The visitors' book lies open. You can @Wuse@n it to read, or @Wsign@n it with a remark.
    flags: [notake]
    triggers:
      - { type: DClick, prog: mine-book-read }
      - { type: look, prog: mine-book-read }
      - { type: command, phrase: sign, prog: mine-book-sign }

helps:
  - keywords: mine smithy forge
    text: |
      The Second Chance mine is north of the Mine Road, in the east of the town.

        @Wmine@n                 with a pick, in the gallery or at the face
        @Wput all.ore in forge@n at the smithy, for an ingot from every two lumps
        @Wsmith@n                there, for a blade from two ingots
        @Wcast sound rock@n      before you go anywhere that was boarded up

      Both skills improve with use; @Wskills@n shows how far. A spent seam is worth
      trying again after a few minutes.
