# The Academy, which teaches the game through one goal. Its progs and their
# scenarios are in progs/academy. It is reached from harbor-academy.
#
#                 yard
#                   |
#   sickroom----corridor----schoolroom     study above, tuck shop below
#                   |
#   registry------hall------cloakroom

zone: academy
name: The Academy
reset: 60

goals:
  academy:
    name: A Sound Education
    desc: The Academy teaches all that a newcomer needs, in about ten minutes.
    automatic: true
    ordered: true
    done: |
      You have left school. The moor is beyond the Land Gate, north of the square,
      and the reeve at the Last Resort has work. Type `help moor`.
    reward: { exp: 300, gold: 20, qp: 5, objects: [academy-tie] }
    tasks:
      - id: walk
        name: Walk to the Academy
        hints:
          - From the quay, type `@Wnorth@n` twice, `@Weast@n` twice, then `@Wnorth@n` twice.
      - id: look
        name: Look about you
        hints:
          - In the entrance hall, `@Wlook globe@n`. `@Wlook@n` alone shows the room again.
      - id: enrol
        name: Choose a race and a class
        desc: The registry is west of the hall.
        hints:
          - '`@Wtalk registrar@n`. Or list them with `@Wrace@n` and `@Wclass@n`, then, say, `@Wrace elf@n` and `@Wclass mage@n`.'
        done: '`@Wscore@n` shows what you have become.'
      - id: kit
        name: Draw your kit
        desc: The cloakroom is east of the hall.
        hints:
          - '`@Wopen locker@n`, `@Wget ticket from locker@n`, `@Wgive ticket to matron@n`.'
        done: '`@Winventory@n` lists what you carry.'
        reward: { objects: [academy-sword, academy-jerkin, academy-lamp] }
      - id: dress
        name: Put it on
        hints:
          - '`@Wwield sword@n`, `@Wwear jerkin@n`, `@Whold lamp@n`.'
        done: '`@Wequipment@n` lists what you wear. Keep the lamp: the moor is dark at night.'
        reward: { exp: 50 }
      - id: fight
        name: Win a fight
        desc: The yard is north of the hall, at the end of the corridor.
        kills: [{ mob: academy-pirate }]
        hints:
          - '`@Wconsider pirate@n`, then `@Wkill pirate@n`. The blows go on by themselves.'
        done: '`@Wget all from corpse@n` takes what it had.'
        reward: { gold: 5 }
      - id: rest
        name: Get your breath back
        desc: The sickroom is west of the corridor.
        hints:
          - '`@Wrest@n` or `@Wsleep@n` there. Your prompt shows your health, mana and moves.'
        done: '`@Wstand@n` when you have had enough.'
      - id: train
        name: Train a stat
        desc: The schoolroom is east of the corridor.
        hints:
          - '`@Wtrain@n` lists the choices. Nobody has regretted `@Wtrain hp@n`.'
      - id: practice
        name: Practise a skill or a spell
        hints:
          - '`@Wpractice@n` lists yours. Then `@Wpractice kick@n`, or whichever you have.'
        done: In a fight, type the name of a skill, or `@Wcast@n` and the name of a spell.
        reward: { exp: 50 }
      - id: shop
        name: Buy a bun
        desc: The tuck shop is down from the corridor.
        hints:
          - '`@Wlist@n`, then `@Wbuy bun@n`. Whether you `@Weat bun@n` is your own affair.'
      - id: talk
        name: Take leave of the Head
        desc: Her study is up from the corridor.
        hints:
          - '`@Wsay goodbye@n`. For players, there are also `@Wwho@n` and `@Wtell@n`.'

rooms:
  academy-hall:
    name: The Entrance Hall
    desc: |
      The floor has been polished by boys in disgrace, and is very bright. An
      honours board faces the door. The registry is west and the cloakroom east,
      and a corridor runs north toward a noise of straw being hit. The porch is
      south.
    flags: [safe]
    coords: [2, 4]
    exits:
      north: academy-corridor
      east: academy-cloakroom
      south: harbor-academy
      west: academy-registry
    details:
      - keywords: floor
        desc: |
          You can see your face in it, and in one place the face of whoever
          fell.
      - keywords: board honours
        desc: |
          It lists former pupils in two columns, CAPTAINS and OVERDUE.
    mobs: [academy-usher]
    objects: [academy-globe]

  academy-registry:
    name: The Registry
    desc: |
      Pigeonholes go up to the ceiling, one for each pupil there has ever been.
      The register lies open on a desk, and a height chart is painted on the
      doorpost. The hall is east.
    flags: [safe]
    coords: [1, 4]
    exits:
      east: academy-hall
    details:
      - keywords: pigeonholes holes ceiling
        desc: |
          One of the top ones has a pigeon in it. It is down as a day boy.
      - keywords: register desk
        desc: |
          There is a column for @Wrace@n, a column for @Wclass@n, and a wide one
          for next of kin. Both choices can be changed until you reach level 2.
      - keywords: chart height doorpost
        desc: |
          It runs from HALFLING to a dent.
    mobs: [academy-registrar]

  academy-cloakroom:
    name: The Cloakroom
    desc: |
      Two hundred wet coats have hung here, and the room has not got over it. A
      hatch in the far wall issues kit, under a notice. The hall is west.
    flags: [safe]
    coords: [3, 4]
    exits:
      west: academy-hall
    details:
      - keywords: coats
        desc: |
          Each has a name tape, belonging to an older brother.
      - keywords: hatch wall
        desc: |
          Behind it are shelves of everything, in the wrong size.
      - keywords: notice
        desc: |
          NO TICKET, NO KIT. @Wopen locker@n, @Wget ticket from locker@n, @Wgive
          ticket to matron@n.
    mobs: [academy-matron]
    objects:
      - object: academy-locker
        contents: [{ object: academy-ticket, count: 5 }]

  academy-corridor:
    name: The Long Corridor
    desc: |
      Brown paint goes up to the height of a pupil, and portraits take over from
      there. The yard is north, the schoolroom east, the sickroom west and the
      hall south. Stairs lead up to the Head's study and down to the tuck shop,
      and only one flight is worn.
    flags: [safe]
    coords: [2, 5]
    exits:
      north: academy-yard
      east: academy-schoolroom
      south: academy-hall
      west: academy-sickroom
      up: academy-study
      down: academy-tuckshop
    details:
      - keywords: paint brown
        desc: |
          It was chosen not to show anything, and it does not.
      - keywords: portraits
        desc: |
          Nine head teachers, each looking at something that you have just done.
      - keywords: stairs flight
        desc: |
          The banister has had knobs put on it, at some cost to the last boy
          down.

  academy-yard:
    name: The Drill Yard
    desc: |
      High walls keep the wind out and the pupils in. The sand is raked every
      morning, and the rules of combat are painted up where the losers can read
      them lying down. The corridor is south.
    sector: city
    coords: [2, 6]
    exits:
      south: academy-corridor
    details:
      - keywords: walls
        desc: |
          They are topped with broken glass and eleven balls.
      - keywords: sand
        desc: |
          It is mostly straw by now, with some teeth.
      - keywords: rules combat
        desc: |
          FIRST @Wconsider pirate@n. THEN @Wkill pirate@n. IF IN DOUBT,
          @Wflee@n. TO FLEE WITHOUT HAVING TO THINK OF IT, SET YOUR @Wwimpy@n.
    mobs:
      - { mob: academy-pirate, count: 3 }

  academy-sickroom:
    name: The Sickroom
    desc: |
      Four iron beds stand in a row, made so tightly that patients are posted
      into them. A cabinet holds the medicine. It is the quietest room in the
      building, and people get better here quickly, in order to leave. The
      corridor is east.
    flags: [safe]
    coords: [1, 5]
    exits:
      east: academy-corridor
    details:
      - keywords: beds iron
        desc: |
          To @Wrest@n mends you faster than standing, and to @Wsleep@n faster
          still.
      - keywords: cabinet medicine
        desc: |
          There is one bottle. It is for everything.
    healRate: 300
    manaRate: 300
    mobs: [academy-nurse]

  academy-schoolroom:
    name: The Schoolroom
    desc: |
      The desks have been pushed back to make room for a pair of dumbbells,
      since the Academy can afford one master and he teaches everything. The
      blackboard has not been properly cleaned in years. The corridor is west.
    flags: [safe]
    coords: [3, 5]
    exits:
      west: academy-corridor
    details:
      - keywords: desks
        desc: |
          So many initials have been cut in them that it is like writing on a
          grater.
      - keywords: dumbbells pair
        desc: |
          Two cannonballs and a poker.
      - keywords: blackboard
        desc: |
          @Wtrain@n raises a stat. @Wpractice@n makes a skill or spell fail
          less. Every level brings more of both. Showing through from underneath
          is most of a long division.
    mobs: [academy-master]

  academy-tuckshop:
    name: The Tuck Shop
    desc: |
      This was the coal hole, and the liquorice is still regarded with
      suspicion. Jars line a counter that has been worn to a curve by small
      elbows. The stairs lead up.
    flags: [safe]
    coords: [2, 5]
    exits:
      up: academy-corridor
    details:
      - keywords: jars liquorice
        desc: |
          They are for display. The sweets in them have become one sweet.
      - keywords: counter
        desc: |
          Carved in it, for the shy: @Wlist@n, @Wbuy bun@n, @Wvalue@n and
          @Wsell@n.
    mobs:
      - mob: academy-cook
        inventory: [academy-bun, academy-tonic]

  academy-study:
    name: The Head's Study
    desc: |
      There is a small square of carpet for standing on, and a large desk for
      being looked at across. The window gives a view of the moor, where the
      Academy's pupils go next. The stairs lead down.
    flags: [safe]
    coords: [2, 5]
    exits:
      down: academy-corridor
    details:
      - keywords: carpet square
        desc: |
          It has two bald patches, close together, with the toes turned in.
      - keywords: desk
        desc: |
          On it are an inkwell and a confiscated harpoon.
      - keywords: window moor view
        desc: |
          Beyond the Land Gate you can make out the roof of an inn. Much farther
          off, a light shows where no house should be.
    mobs: [academy-head]

mobs:
  academy-usher:
    name: the usher
    long: The usher waits here with a handbell, holding it by the clapper.
    desc: |
      He has shown forty years of new pupils where to go, and has never been
      asked where he would like to.
    level: 12
    sex: male
    triggers:
      - { type: command, prog: academy-watch }
      - { type: delay, prog: academy-glance }
      - { type: grall, prog: academy-welcome }

  academy-registrar:
    name: the registrar
    long: The registrar has dipped her pen, and is waiting to hear what you are.
    desc: |
      She has entered elves, giants and, one foggy morning, a hatstand. It did
      quite well.
    level: 12
    sex: female
    triggers:
      - { type: talk, prog: harbor-enrol }
      - { type: command, prog: academy-watch }
      - { type: delay, prog: academy-glance }

  academy-matron:
    name: the matron
    long: The matron stands at the hatch, guessing your size.
    desc: |
      She has a mouthful of pins, and has never been known to lose one or to
      stop talking.
    level: 15
    sex: female
    triggers:
      - { type: command, prog: academy-watch }
      - { type: delay, prog: academy-glance }
      - { type: give, prog: academy-kit }

  academy-pirate:
    name: a straw pirate
    keywords: straw pirate dummy
    long: A straw pirate swings from a post, armed with a sock full of sand.
    desc: |
      It is on a pivot, so that it hits back exactly as hard as it is hit. The
      senior boys keep their dinner money in it.
    level: 1
    race: straw
    gold: 2
    hp: "14"
    damage: 1d2
    attack: swing
    flags: [noalign]

  academy-nurse:
    name: the nurse
    long: The nurse is shaking a thermometer until it agrees with her.
    desc: |
      She believes in rest, and will stand over you until you have had some.
    level: 12
    sex: female
    triggers:
      - { type: command, prog: academy-watch }
      - { type: delay, prog: academy-glance }

  academy-master:
    name: Mr Quill
    keywords: quill master teacher trainer
    long: Mr Quill, the master, is marking with one hand and lifting with the other.
    desc: |
      He has chalk on his gown and a broken nose, and got both from long
      division.
    level: 20
    sex: male
    flags: [trainer, teacher]
    triggers:
      - { type: command, prog: academy-watch }
      - { type: delay, prog: academy-glance }

  academy-cook:
    name: the cook
    long: The cook is here, selling what was not eaten at dinner.
    desc: |
      She gives credit to nobody, having met their parents.
    level: 12
    sex: female
    shop: { buys: [food, potion], markup: 100 }
    triggers:
      - { type: command, prog: academy-watch }
      - { type: delay, prog: academy-glance }

  academy-head:
    name: Dr Fathom
    keywords: fathom head doctor
    long: Dr Fathom, the Head, is looking at you over her spectacles.
    desc: |
      The spectacles are plain glass. She keeps them for looking over.
    level: 25
    sex: female
    triggers:
      - { type: speech, prog: academy-leaving }

objects:
  academy-globe:
    name: a globe
    long: A globe stands here, asking to be looked at.
    desc: |
      Gull Harbor has been worn off it by people pointing. Most things that a
      room mentions can be looked at like this, and some of them repay it.
    type: furniture
    flags: [notake]
    triggers:
      - { type: look, lua: 'ch.CTAG.academy_look = true' }

  academy-locker:
    name: a dented locker
    long: A dented locker stands among the coats.
    desc: |
      The dents were made from the inside.
    type: container
    flags: [notake]
    state: closed
    capacity: 20

  academy-ticket:
    name: a kit ticket
    long: A kit ticket lies here.
    desc: |
      ADMIT ONE JERKIN. The matron takes these.
    weight: 0

  academy-sword:
    name: a school sword
    long: A school sword lies here, with its point filed off.
    desc: |
      It has been blunted for safety, and now does its damage by weight.
    type: weapon
    weapon: sword
    damage: 1d6+1
    weight: 3
    value: 4

  academy-jerkin:
    name: a school jerkin
    long: A school jerkin lies here, with room for growth.
    desc: |
      Quilted canvas, darned in all the places where you would least like to be
      hit.
    type: armor
    weight: 3
    value: 4

  academy-lamp:
    name: a school lamp
    long: A school lamp is burning here.
    desc: |
      It was made for reading under blankets, and never goes out.
    type: light
    value: 2

  academy-bun:
    name: a currant bun
    long: A currant bun lies here, undamaged by the fall.
    desc: |
      The currant is on the other side.
    type: food
    hours: 4
    weight: 0.2
    value: 2

  academy-tonic:
    name: a bottle of tonic
    keywords: tonic bottle potion
    long: A bottle of tonic stands here.
    desc: |
      @WQuaff@n it when you are hurt. The taste takes your mind off the wound.
    type: potion
    spells: [cure light]
    spellLevel: 5
    weight: 0.5
    value: 10

  academy-tie:
    name: the old school tie
    keywords: tie school old
    long: An old school tie lies here.
    desc: |
      Brown, with a darker brown stripe. It opens no doors, but will hold one
      shut.
    type: clothing
    wear: [neck]
    weight: 0.1
    value: 5
    stats: { hp: 5 }
