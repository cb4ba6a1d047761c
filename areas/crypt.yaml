# The chapel crypt, for levels 4 to 8. Each party has its own copy, run by
# progs/crypt/crypt-run.lua. The way in is `squeeze` at harbor-crypt-stair.
#
#  z \ x     0        1        2        3
#  3                                 office
#                                       #      the second wall: Wilf opens it
#  2      sluices##niche---gallery---wall
#            #                                 the sluice door: the levers open it
#  1      waiting                              the wicket: three waves open it
#            |
#  0       porch

zone: crypt
name: The Chapel Crypt

instances:
  crypt-run:
    name: the crypt
    rooms: [crypt-porch, crypt-waiting, crypt-sluices, crypt-niche, crypt-gallery, crypt-wall, crypt-office]
    exit: harbor-crypt-stair
    prog: crypt-run
    time: 1800
    idle: 600
    minLevel: 4
    maxPlayers: 5
    cooldown: 600

rooms:
  crypt-porch:
    name: Behind the Bricks
    desc: |
      From this side the wall looks even worse. Someone has left a bench and a
      great many candles, and it is a good place to @Wrest@n. The gap is south, and
      a painted hand points north, over the words ALL PERSONS TO BE DECLARED.
    flags: [lit, safe, nomob]
    coords: [0, 0]
    healRate: 300
    manaRate: 300
    exits:
      north: crypt-waiting
      south: harbor-crypt-stair
    details:
      - keywords: hand words
        desc: |
          It has been painted with a cuff, and the cuff with a customs button.

  crypt-waiting:
    name: The Waiting Room
    desc: |
      The town's dead lie on shelves from floor to roof, each holding a numbered
      ticket. None of them has been called. A counter with an iron wicket in it
      bars the way north, and on the counter is a bell that you could @Wuse@n. The
      porch is south.
    flags: [lit]
    coords: [0, 1]
    exits:
      north: { to: crypt-sluices, door: wicket iron, state: locked, flags: [pickproof, nopass] }
      south: crypt-porch
    details:
      - keywords: shelves dead tickets ticket
        desc: |
          The nearest has number 2, and has had it for a hundred and ten years.
    objects: [crypt-bell]

  crypt-sluices:
    name: The Sluice Room
    desc: |
      The sea gets in here twice a day, and its sighing is the draught that you
      felt on the stair. Water is holding the east door shut. Three levers stand
      in a row, under a @Wverse@n cut in the wall. The wicket is south.
    flags: [lit]
    coords: [0, 2]
    exits:
      east: { to: crypt-niche, door: door sluice, state: locked, flags: [pickproof, nopass] }
      south: { to: crypt-waiting, door: wicket iron, state: locked, flags: [pickproof, nopass] }
    details:
      - keywords: verse wall
        desc: |
          The crab will not go first, for he is shy;
          The gull will not go last, and don't ask why;
          The herring, who has reasons of her own,
          Goes only when she's sure the gull has flown,
          And not till one more's been, to test the stone.
    objects: [crypt-crab-lever, crypt-herring-lever, crypt-gull-lever]

  crypt-niche:
    name: A Furnished Niche
    desc: |
      An empty tomb has been made quite homely, with a sack for a blanket and a
      row of limpet shells for ornament. The days are scratched on the lid, in
      very level courses. A gallery runs east, and the sluices are west.
    flags: [lit]
    coords: [1, 2]
    healRate: 300
    manaRate: 300
    exits:
      east: crypt-gallery
      west: { to: crypt-sluices, door: door sluice, state: locked, flags: [pickproof, nopass] }
    mobs: [crypt-wilf]

  crypt-gallery:
    name: The Gallery of Seizures
    desc: |
      Here is everything that people have tried to take with them: rings, pipes,
      a harmonium, a stuffed pike. Each has a label, and the labels stir as you
      pass. The gallery runs east and west.
    flags: [lit]
    coords: [2, 2]
    exits:
      east: crypt-wall
      west: crypt-niche
    details:
      - keywords: labels harmonium pike rings pipes
        desc: |
          The one on the harmonium says CLAIMED TO BE A HAT.

  crypt-wall:
    name: The Second Wall
    desc: |
      The north arch was bricked up too, and this time properly: it would take
      the man who built it to find a weak spot. From beyond comes a slow thump,
      as of someone stamping papers. The gallery is west.
    flags: [lit]
    coords: [3, 2]
    healRate: 200
    exits:
      north: { to: crypt-office, door: wall bricks, state: locked, flags: [pickproof, nopass] }
      west: crypt-gallery

  crypt-office:
    name: The Last Customs Post
    desc: |
      A high desk stands on a tomb, ankle deep in seawater and forms. Behind it a
      ladder goes up to a hatch marked NOTHING TO DECLARE, which has never been
      used. What is left of the wall is south.
    flags: [lit]
    coords: [3, 3]
    exits:
      south: { to: crypt-wall, door: wall bricks, state: locked, flags: [pickproof, nopass] }
      up: { to: harbor-churchyard, door: hatch, state: locked, flags: [pickproof, nopass] }
    details:
      - keywords: desk forms
        desc: |
          Question 1 asks the purpose of your visit, and question 2 its length.

mobs:
  crypt-bones:
    name: an impatient skeleton
    keywords: skeleton impatient
    long: An impatient skeleton is tapping most of a foot.
    desc: |
      It was here before you, and would like that understood.
    level: 3
    hp: "18"
    damage: 1d3
    flags: [aggressive, undead]

  crypt-sailor:
    name: a drowned sailor
    keywords: sailor drowned
    long: A drowned sailor is dripping on his ticket.
    desc: |
      He only came in to ask the way.
    level: 4
    sex: male
    hp: "24"
    damage: 1d4
    gold: 6
    flags: [aggressive, undead]

  crypt-eel:
    name: a sluice eel
    long: A sluice eel is thrashing about, looking for someone to blame.
    desc: |
      It was asleep in that pipe.
    level: 2
    hp: "14"
    damage: 1d3
    attack: bite
    flags: [aggressive]

  crypt-clerk:
    name: a late clerk
    keywords: clerk late
    long: A late clerk is here, with a pen where his ear was.
    desc: |
      Death has made very little difference to his day.
    level: 3
    sex: male
    hp: "16"
    damage: 1d3
    gold: 4
    flags: [aggressive, undead]

  crypt-wilf:
    name: Wilf
    keywords: wilf mate bricklayer
    long: Wilf, the bricklayer's mate, is here with a sledgehammer. You could @Wtalk@n to him.
    desc: |
      He was asked to go round and see how the wall looked from the other side.
    level: 4
    sex: male
    hp: "100"
    damage: 1d2
    flags: [friendly]
    triggers:
      - { type: talk, prog: crypt-wilf-talk }
      - { type: entry, lua: 'instance_call("wilfArrives")' }

  crypt-tidewaiter:
    name: the Tidewaiter
    keywords: tidewaiter officer
    long: The Tidewaiter sits at his desk, with barnacles on his epaulettes.
    desc: |
      In life he boarded every ship that came in on the tide, and nothing got
      past him. Nobody has liked to tell him that he has retired.
    level: 7
    sex: male
    hp: "75"
    mana: "400"
    damage: 1d3
    armor: { pierce: 20, bash: 20, slash: 20, magic: 20 }
    gold: 80
    flags: [undead]
    ai: crypt-tidewaiter

objects:
  crypt-bell:
    name: a counter bell
    long: A brass bell on the counter says RING FOR ATTENTION.
    desc: |
      It does not say whose. @WUse bell@n when you are ready for a fight.
    flags: [notake]
    useTime: 1

  crypt-crab-lever:
    name: the crab lever
    keywords: crab lever
    long: A lever with a crab on its handle stands on the left.
    desc: |
      It is stiff. @WUse crab@n, and keep at it for a few seconds.
    flags: [notake]
    useTime: 3

  crypt-herring-lever:
    name: the herring lever
    keywords: herring lever
    long: A lever with a herring on its handle stands in the middle.
    desc: |
      It is stiff. @WUse herring@n, and keep at it for a few seconds.
    flags: [notake]
    useTime: 3

  crypt-gull-lever:
    name: the gull lever
    keywords: gull lever
    long: A lever with a gull on its handle stands on the right.
    desc: |
      It is stiff. @WUse gull@n, and keep at it for a few seconds.
    flags: [notake]
    useTime: 3

  crypt-seal:
    name: the Tidewaiter's seal
    keywords: seal ring tidewaiter
    desc: |
      A heavy ring. Whatever you hit with it is marked PASSED.
    type: jewelry
    wear: [finger]
    level: 4
    weight: 0.1
    value: 60
    stats: { hitroll: 1, damroll: 1, hp: 5 }

packages:
  crypt-queue: { mobs: [{ mob: crypt-bones, weight: 2 }, crypt-sailor] }

spawns:
  crypt-shelves: { room: crypt-waiting, package: crypt-queue }
  crypt-pipe: { room: crypt-sluices, mob: crypt-eel }
  crypt-bed: { room: crypt-niche, mob: crypt-wilf }
  crypt-labels: { room: crypt-gallery, mob: crypt-clerk }
  crypt-desk: { room: crypt-office, mob: crypt-tidewaiter }
  crypt-files: { room: crypt-office, mob: crypt-clerk }

# With no `classes`, these are the Tidewaiter's alone.
spells:
  levy:
    desc: The Tidewaiter takes a little of your health as duty. Three levies pay for high water.
    target: enemy
    mana: 5
    cooldown: 5
    willCharges: 1
    damage: 1d3
    focus: negative
  high water:
    desc: The Tidewaiter calls the sea in on everyone. It takes him a while, and a blow breaks it off.
    target: enemies
    mana: 20
    time: 3
    willCharges: -3
    damage: 2d4+2
    focus: water
  red tape:
    desc: It turns a few blows.
    group: crypt-tape
    tier: 1
    affect: { seconds: 60, stats: { armor: 10 } }
    toRoom: Red tape winds itself round $n.
  triplicate:
    desc: It takes the place of red tape, and turns more.
    group: crypt-tape
    tier: 2
    affect: { seconds: 60, stats: { armor: 25 } }
    toRoom: The tape round $n doubles, and then trebles.

# He is promoted to match a strong party.
skills:
  senior grade:
    desc: The Tidewaiter's rank when he faces 7 levels or more in all.
    passive: true
    group: crypt-grade
    tier: 1
    affect: { seconds: 3600, stats: { hp: 80, damroll: 2 } }
  principal grade:
    desc: The Tidewaiter's rank when he faces 14 levels or more in all.
    passive: true
    group: crypt-grade
    tier: 2
    affect: { seconds: 3600, stats: { hp: 175, damroll: 3 } }

helps:
  - keywords: crypt
    text: |
      The crypt is under the chapel, for one to five people of level 4 to 8. Form
      your @Wgroup@n first, go down from the chapel, and each @Wsqueeze@n through the gap.
      You have it to yourselves for half an hour; @Winstance@n shows the time left.

        The bell        @Wuse@n it, and beat three waves
        The levers      @Wread verse@n, then @Wuse@n each; a blow or a step breaks off a pull
        Wilf            @Wtalk@n to him, follow him, and keep the clerks off him
        The Tidewaiter  when he begins high water, hit him before he finishes

      Sleep between fights: the porch and the niche heal quickly. If you die you
      wake in the porch, and your things wait in your corpse.
