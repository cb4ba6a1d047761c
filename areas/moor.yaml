# Gull Moor, the wilderness for levels 1 to 10. Its progs and their scenarios
# are in progs/moor. The coords carry on from the town's; the numbers on the map
# are the levels of what lives there.
#
#  z \ x   -3         -2         -1         0          1         2         3
#  16                                  tollhouse 10
#                                           |
#  15                                      bar
#                                           |
#  14                         salvage 9--lookout 9---camp 9
#                                           |
#  13                                     road
#                                           |
#  12    cist 8~~~~barrow 8---stones 7---gibbet 7----tor 7----quarry 7
#                                           |
#  11                                     hill
#                                           |
#  10                          fold 5---milestone---eaves 6----wood 6---clamp 6
#                                |          |                    |
#   9    cart 4--duckboards 4-thicket 5---ford 5              wallow 6
#                     |                     |
#   8     hut 4-----pool 3                drove      stable
#           |         |                     |          |
#   7   stacks 4--cuttings 3---track 3--crossroads----yard----taproom----alley
#           |         |                     |          |
#   6    lawn 3    warren 1----bank 1----causeway---green 2----pond 2

zone: moor
name: Gull Moor
reset: 120

goals:
  moor:
    name: The False Light
    desc: |
      Carts are going missing on the moor. The reeve at the Last Resort would like
      someone to work up to finding out why. For levels 1 to 10.
    ordered: true
    done: The carts get through, and the town goes back to complaining about the price.
    reward: { exp: 600, gold: 150, qp: 15, objects: [moor-badge] }
    tasks:
      - id: common
        name: Clear the common
        kills:
          - { mob: moor-rabbit, count: 3 }
          - { mob: moor-goose, count: 3 }
        hints:
          - Rabbits are west of the causeway, and geese east. The pedlar buys what they leave.
        reward: { exp: 200, gold: 20, qp: 2 }
      - id: bog
        name: Make the peat cuttings fit to work
        kills:
          - { mob: moor-leech, count: 4 }
          - { mob: moor-hag, count: 4 }
        hints:
          - They are west of the crossroads. Levels 3 and 4.
        reward: { exp: 300, gold: 40, qp: 2 }
      - id: parcel
        name: Deliver the carrier's parcel
        hidden: true
        optional: true
        hints:
          - It is addressed to the innkeeper of the Last Resort.
          - If you have lost it, search the sunken cart again.
        reward: { exp: 200, qp: 5, objects: [moor-cordial, moor-cordial] }
      - id: drove
        name: Open the drove road
        kills:
          - { mob: moor-ram, count: 5 }
          - { mob: moor-boar, count: 5 }
        hints:
          - Rams are west of the second milestone, and boars east. Levels 5 and 6.
        reward: { exp: 400, gold: 60, qp: 2 }
      - id: heights
        name: Quieten the high moor
        kills:
          - { mob: moor-hound, count: 4 }
          - { mob: moor-wight, count: 3 }
        hints:
          - East and west of the gibbet. Levels 7 and 8. The top of the tor is safe.
        reward: { exp: 500, gold: 80, qp: 2 }
      - id: wreckers
        name: Find out who has the carts
        kills: [{ mob: moor-wrecker, count: 3 }]
        hints:
          - Follow the good road north of the gibbet. Level 9.
        reward: { exp: 400, qp: 2 }
      - id: report
        name: Report to the reeve
        hints:
          - What he asks next will not wait, so train and buy your cordials first.
      - id: mother
        name: Stop Mother Glim before the mail coach comes
        time: 600
        kills: [{ mob: moor-mother }]
        hints:
          - She is in the tollhouse, as far north as the road goes. Level 10.
      - id: return
        name: Tell the reeve that it is done

rooms:
  # Near the town: levels 1 and 2

  moor-causeway:
    name: The Causeway
    desc: |
      The road goes on north as a line of faggots laid on the bog, edged with
      whitewashed stones that show even at night. There is a sandy bank to the
      west and a green to the east. The milestone is south.
    sector: field
    flags: [lit, nomob]
    coords: [0, 6]
    exits:
      north: moor-crossroads
      east: moor-green
      south: harbor-milestone
      west: moor-bank
    details:
      - keywords: faggots road bog
        desc: |
          A new layer is put down each spring. It is thought to be forty feet
          deep in road.
      - keywords: stones whitewashed
        desc: |
          One of them gets up and turns out to be a goose.
      - keywords: bank green
        desc: |
          Rabbits have the one and geese the other, by an old treaty.
    triggers:
      - { type: enter, prog: moor-warning }

  moor-bank:
    name: The Sandy Bank
    desc: |
      This is the only dry ground for a mile, and the rabbits have taken most of
      it away from underneath. A snare has been set by someone hopeful. The
      diggings get worse to the west, and the causeway is east.
    sector: field
    coords: [-1, 6]
    exits:
      east: moor-causeway
      west: moor-warren
    details:
      - keywords: ground sand diggings
        desc: |
          It sounds hollow, and then it sounds annoyed.
      - keywords: snare
        desc: |
          It has been sprung, and a carrot top left in it as a receipt.
    mobs:
      - { mob: moor-rabbit, count: 3, inventory: [moor-rabbitskin] }

  moor-warren:
    name: The Warren
    desc: |
      There is more hole here than hill. The remains of a kitchen garden lie
      inside a rabbit-proof fence, where the rabbits go to get out of the wind.
      The bank is east, and the peat cuttings are north.
    sector: field
    coords: [-2, 6]
    exits:
      north: moor-cuttings
      east: moor-bank
    details:
      - keywords: holes hill
        desc: |
          Something looks out of each of them, chewing.
      - keywords: garden kitchen
        desc: |
          Rows of labels, each with a picture of what there would have been.
      - keywords: fence
        desc: |
          The maker's plate says GUARANTEED. It has been nibbled.
    mobs:
      - { mob: moor-rabbit, count: 3, inventory: [moor-rabbitskin] }

  moor-green:
    name: Goose Green
    desc: |
      The common is open to every householder of Gull Harbor, and none has set
      foot on it for years. A cricket bat lies where it was dropped. The pond is
      east, the inn yard north and the causeway west.
    sector: field
    coords: [1, 6]
    exits:
      north: moor-yard
      east: moor-pond
      west: moor-causeway
    details:
      - keywords: common grass
        desc: |
          Short, green and extremely slippery.
      - keywords: bat cricket
        desc: |
          The match is recorded as abandoned, with the geese on forty for no
          loss.
    mobs:
      - { mob: moor-goose, count: 2, inventory: [moor-quills] }

  moor-pond:
    name: The Goose Pond
    desc: |
      A ducking stool leans out over a foot of water and two of feathers. The
      rushes round the edge have been trodden into nests. The only way out is
      west, and it is being watched.
    sector: field
    coords: [2, 6]
    exits:
      west: moor-green
    details:
      - keywords: stool ducking
        desc: |
          It was given up when the accused began asking for the stake instead.
      - keywords: water feathers pond
        desc: |
          You could stuff a mattress, if you did not mind the smell.
      - keywords: rushes nests
        desc: |
          One holds three eggs and a cricket ball, all being sat on with equal
          hope.
    mobs:
      - { mob: moor-goose, count: 3, inventory: [moor-quills] }
    objects: [moor-cap]

  moor-crossroads:
    name: The Crossroads
    desc: |
      Four tracks meet at a fingerpost with a lamp on top. The inn is east and
      the peat track west. The drove road climbs north to the high moor, and the
      causeway leads south to town.
    sector: field
    flags: [lit, safe, nomob]
    coords: [0, 7]
    exits:
      north: moor-drove
      east: moor-yard
      south: moor-causeway
      west: moor-track
    details:
      - keywords: fingerpost post sign
        desc: |
          SOUTH, rabbits and geese, levels 1 and 2. WEST, the bog, 3 and 4.
          NORTH, sheep and pigs, 5 and 6. PAST THE SECOND MILESTONE, 7 to 10,
          and they start it.
      - keywords: lamp
        desc: |
          It is the last honest light on the moor.
      - keywords: tracks
        desc: |
          The ruts going north are deeper than the ones coming back, and there
          are more of them.

  # The inn

  moor-yard:
    name: The Yard of the Last Resort
    desc: |
      The inn crouches with its back to the weather and its thatch roped down.
      Spare lanterns are left by the mounting block for anyone going out. The
      taproom is east, a pedlar has the stable to the north, the green is south
      and the crossroads west.
    sector: city
    flags: [lit, safe, nomob]
    coords: [1, 7]
    exits:
      north: moor-stable
      east: moor-taproom
      south: moor-green
      west: moor-crossroads
    details:
      - keywords: inn thatch ropes
        desc: |
          The ropes end in boulders. In a gale the boulders knock on the
          upstairs windows.
      - keywords: block mounting
        desc: |
          It has three steps, for the horse to stand beside while you fall off
          them.
    objects:
      - { object: harbor-lantern, count: 2 }

  moor-stable:
    name: The Stable
    desc: |
      No horse has come back to claim a stall, so the pedlar has laid out her
      stock in them. Blades stand in the hay rack and armour hangs on the
      harness pegs. The yard is south.
    flags: [safe, nomob]
    coords: [1, 8]
    exits:
      south: moor-yard
    details:
      - keywords: stalls stall stock
        desc: |
          Everything has had one careful owner, up to a point. Type @Wlist@n.
      - keywords: rack hay blades
        desc: |
          They are arranged by how far north you mean to go.
      - keywords: pegs harness armour
        desc: |
          The holes have been mended, and the stains called a pattern.
    mobs:
      - mob: moor-pedlar
        inventory:
          - moor-dirk
          - moor-billhook
          - moor-sabre
          - moor-buckler
          - moor-leggings
          - moor-coat
          - moor-helmet
          - moor-torch

  moor-taproom:
    name: The Last Resort
    desc: |
      A peat fire gives off a good deal of smoke and a rumour of heat. The
      parish does its business from the corner settle, under a list of rewards.
      A ladder goes up to the sickbay, the skittle alley is east, and the yard
      west.
    flags: [safe, nomob]
    coords: [2, 7]
    exits:
      east: moor-alley
      west: moor-yard
      up: moor-sickbay
    details:
      - keywords: fire peat smoke
        desc: |
          It has not been out in two hundred years, or properly in.
      - keywords: settle corner
        desc: |
          The reeve has worn a place in it that fits nobody else.
      - keywords: list rewards
        desc: |
          THE PARISH HONOURS ITS QUEST POINTS. Type @Wredeem@n to see how far.
      - keywords: ladder
        desc: |
          It has a rope beside it, for guests who arrive lying down.
    mobs:
      - moor-reeve
      - mob: moor-innkeeper
        inventory: [moor-pasty, moor-cordial, moor-embrocation]

  moor-sickbay:
    name: The Sickbay
    desc: |
      The chimney comes up through the middle of the loft, and heather
      mattresses are laid round it like spokes. Bunches of herbs hang from the
      rafters. It is a fine place to @Wsleep@n. The ladder leads down.
    flags: [safe, nomob]
    coords: [2, 7]
    exits:
      down: moor-taproom
    details:
      - keywords: chimney
        desc: |
          This is where the heat goes.
      - keywords: mattresses heather
        desc: |
          Springy, fragrant, and only slightly inhabited.
      - keywords: herbs bunches rafters
        desc: |
          They are labelled BITES, BUTTS, GORINGS and GOOSE.
    healRate: 300
    manaRate: 300
    mobs: [moor-healer]

  moor-alley:
    name: The Skittle Alley
    desc: |
      The skittles have been given faces and wooden swords, and the alley is now
      a school of arms. A slate by the door gives the terms. The taproom is
      west.
    flags: [safe, nomob]
    coords: [3, 7]
    exits:
      west: moor-taproom
    details:
      - keywords: skittles faces swords
        desc: |
          All nine look like the same officer.
      - keywords: slate terms
        desc: |
          @Wtrain@n AND @Wpractice@n HERE. NO CHARGE. THE SERGEANT LIKES TO
          SHOUT.
    mobs: [moor-sergeant]

  # The bog: levels 3 and 4

  moor-track:
    name: The Peat Track
    desc: |
      The track quakes at each step, and goes on for a while after you stop.
      Cotton grass nods along a ditch. The cuttings are west and the crossroads
      east.
    sector: field
    coords: [-1, 7]
    exits:
      east: moor-crossroads
      west: moor-cuttings
    details:
      - keywords: track
        desc: |
          Jump, and someone in the inn spills their beer.
      - keywords: grass cotton
        desc: |
          It grows wherever you should not stand.
      - keywords: ditch
        desc: |
          The water is the colour of strong tea, and something in it has noticed
          your ankles.
    mobs:
      - { mob: moor-leech, inventory: [moor-pearl] }

  moor-cuttings:
    name: The Peat Cuttings
    desc: |
      The moor has been sliced here like a cake, in trenches with black wet
      sides. A spade stands in the last one. There are stacks to the west and a
      pool to the north. The warren is south and the track east.
    sector: field
    coords: [-2, 7]
    exits:
      north: moor-pool
      east: moor-track
      south: moor-warren
      west: moor-stacks
    details:
      - keywords: trenches sides peat
        desc: |
          Each foot down is a thousand years, and they all look much the same.
      - keywords: spade
        desc: |
          A pair of boots stands behind it, level with the ground.
    mobs:
      - { mob: moor-leech, count: 3, inventory: [moor-pearl] }

  moor-stacks:
    name: The Drying Stacks
    desc: |
      Turves are piled in rows to dry, in the rain. One of the stacks has a
      shawl on. A hut stands to the north, a suspiciously good lawn lies south,
      and the cuttings are east.
    sector: field
    coords: [-3, 7]
    exits:
      north: moor-hut
      east: moor-cuttings
      south: moor-lawn
    details:
      - keywords: turves stacks rows
        desc: |
          They go to town by the cartload, and half the weight runs back down
          the road.
      - keywords: shawl
        desc: |
          It was put there by someone who thought she was being kind to an old
          woman, and was right.
    mobs:
      - { mob: moor-hag, count: 2 }

  moor-lawn:
    name: The Lawn
    desc: |
      It is flat, bright green and perfectly kept, and you are on the only
      tussock. A hat rests in the very middle. Firmer ground is north.
    sector: shallows
    coords: [-3, 6]
    exits:
      north: moor-stacks
    details:
      - keywords: lawn moss green
        desc: |
          A thrown stone goes through it without troubling to splash.
      - keywords: tussock
        desc: |
          It is sinking too, but with more dignity.
      - keywords: hat
        desc: |
          It is a good hat, and you are not the first to have thought so. That
          is how it got there.
    mobs:
      - { mob: moor-leech, count: 2, inventory: [moor-pearl] }

  moor-hut:
    name: The Cutter's Hut
    desc: |
      The hut is built of peat, roofed with peat and heated with peat, so that
      by the end of a hard winter it is a good deal smaller. A calendar hangs by
      the bunk. Doorways lead south and east.
    coords: [-3, 8]
    exits:
      east: moor-pool
      south: moor-stacks
    details:
      - keywords: peat walls roof
        desc: |
          There is a bite out of the north wall for each cold night.
      - keywords: calendar
        desc: |
          Every day has been marked WET, through to the end of the year.
      - keywords: bunk
        desc: |
          Peat.
    mobs:
      - { mob: moor-hag }
    objects: [moor-gloves]

  moor-pool:
    name: The Black Pool
    desc: |
      The pool is said to be bottomless, by people who have lost a six-foot
      pole. Bubbles come up in the middle. Duckboards lead north, the hut is
      west and the cuttings south.
    sector: shallows
    coords: [-2, 8]
    exits:
      north: moor-duckboards
      south: moor-cuttings
      west: moor-hut
    details:
      - keywords: pool water
        desc: |
          It gives back a very clear reflection, a moment late.
      - keywords: bubbles
        desc: |
          Each one bursts with a smell of last century.
    mobs:
      - { mob: moor-leech, count: 2, inventory: [moor-pearl] }

  moor-duckboards:
    name: The Duckboards
    desc: |
      Planks wander over the mire, nailed to nothing much. Wheel marks come down
      from the high moor and go confidently past them to the west. The pool is
      south, and there is a thicket to the east.
    sector: field
    coords: [-2, 9]
    exits:
      east: moor-thicket
      south: moor-pool
      west: moor-cart
    details:
      - keywords: planks duckboards mire
        desc: |
          Tread on one end, and the other comes up to see who it is.
      - keywords: marks wheel
        desc: |
          They do not swerve at all. The driver was following something.
    mobs:
      - { mob: moor-hag, count: 2 }

  moor-cart:
    name: The Sunken Cart
    desc: |
      The back half of a carrier's cart sticks out of the bog, with its
      tailboard hanging open. Its load is under a tarpaulin that nobody has
      cared to @Wsearch@n. The duckboards are east.
    sector: field
    coords: [-3, 9]
    exits:
      east: moor-duckboards
    details:
      - keywords: cart tailboard
        desc: |
          It is lettered SAFE AND SURE. The horse got out, and now works in
          town.
      - keywords: tarpaulin load
        desc: |
          There is a corner of something square under it. You could @Wsearch@n.
      - keywords: bog
        desc: |
          It takes about an inch of cart a week, and is in no hurry.
    mobs:
      - { mob: moor-hag }
    triggers:
      - { type: command, phrase: search, prog: moor-search }

  # The pastures and the wood: levels 5 and 6

  moor-drove:
    name: The Drove Road
    desc: |
      A broad green road climbs between stone walls, built so that sheep could
      be driven to market. The sheep have since come to other views. The ford is
      north and the crossroads south.
    sector: field
    coords: [0, 8]
    exits:
      north: moor-ford
      south: moor-crossroads
    details:
      - keywords: road
        desc: |
          It is well manured and little travelled.
      - keywords: walls stone
        desc: |
          They have ram-shaped gaps in them.

  moor-ford:
    name: The Ford
    desc: |
      A brown stream hurries over the road, past six stepping stones set for
      someone with longer legs. A post shows the depth. The road runs north and
      south, and a sheep path goes west into a thicket.
    sector: shallows
    coords: [0, 9]
    exits:
      north: moor-milestone
      south: moor-drove
      west: moor-thicket
    details:
      - keywords: stream water
        desc: |
          It is on its way to be the town's drinking water.
      - keywords: stones stepping
        desc: |
          The fourth one tips. Everybody is told, and everybody counts from the
          other side.
      - keywords: post depth
        desc: |
          The top mark says IF YOU CANNOT READ THIS, DO NOT CROSS.
    mobs:
      - { mob: moor-ram, inventory: [moor-fleece] }

  moor-thicket:
    name: The Gorse Thicket
    desc: |
      So much wool has caught on the gorse that the bushes are warmer than the
      sheep. Tunnels go through it at the height of your knees. The fold is
      north, the ford east and the bog west.
    sector: field
    coords: [-1, 9]
    exits:
      north: moor-fold
      east: moor-ford
      west: moor-duckboards
    details:
      - keywords: gorse bushes wool
        desc: |
          The town's knitters pick it ready carded, with the prickles left in
          for fishermen.
      - keywords: tunnels
        desc: |
          They are quite straight. A ram does not go round.
    mobs:
      - { mob: moor-ram, count: 2, inventory: [moor-fleece] }

  moor-fold:
    name: The Sheepfold
    desc: |
      A ring of wall was put up to keep the flock in, and is now held by them
      against all comers. The gate lies some way off. The milestone is east and
      the thicket south.
    sector: field
    coords: [-1, 10]
    exits:
      east: moor-milestone
      south: moor-thicket
    details:
      - keywords: wall ring
        desc: |
          A crook has been stuck on top of it, like a captured flag.
      - keywords: gate
        desc: |
          It is still bolted.
    mobs:
      - { mob: moor-ram, count: 3, inventory: [moor-fleece] }

  moor-milestone:
    name: The Second Milestone
    desc: |
      The road stops climbing for a moment, to let you read the milestone and
      think. People have left a small cairn of things that they would not be
      needing. The long hill is north, a wood east, the fold west and the ford
      south.
    sector: field
    flags: [lit, nomob]
    coords: [0, 10]
    exits:
      north: moor-hill
      east: moor-eaves
      south: moor-ford
      west: moor-fold
    details:
      - keywords: milestone stone
        desc: |
          GULL HARBOR 1. On the other face: WHAT LIVES PAST HERE ATTACKS ON
          SIGHT. LEVEL 7, AT LEAST.
      - keywords: cairn things
        desc: |
          Pipes, spectacles, and the return half of a coach ticket.
    triggers:
      - { type: exit, phrase: north, prog: moor-second-thoughts }

  moor-eaves:
    name: The Edge of the Wood
    desc: |
      The oaks begin here, at about waist height, and get braver toward the
      east. The turf has been turned over as if by a drunken ploughman. The
      milestone is west.
    sector: forest
    coords: [1, 10]
    exits:
      east: moor-wood
      west: moor-milestone
    details:
      - keywords: oaks trees
        desc: |
          They are five hundred years old, and have spent all of it ducking.
      - keywords: turf
        desc: |
          Something was looking for acorns, and did not mind who knew.
    mobs:
      - { mob: moor-boar, inventory: [moor-tusk] }

  moor-wood:
    name: The Crooked Wood
    desc: |
      No branch goes more than a foot in one direction. Moss covers the trees,
      the boulders and anything else that has paused. There is smoke to the east
      and a smell to the south, and the way out is west.
    sector: forest
    coords: [2, 10]
    exits:
      east: moor-clamp
      south: moor-wallow
      west: moor-eaves
    details:
      - keywords: branches trees
        desc: |
          Shipwrights come here for the curved bits, and corkscrew makers for
          the rest.
      - keywords: moss boulders
        desc: |
          One of the boulders is wearing a knapsack.
      - keywords: smoke
        desc: |
          It is thin, blue, and the only straight thing in sight.
    mobs:
      - { mob: moor-boar, count: 2, inventory: [moor-tusk] }

  moor-wallow:
    name: The Wallow
    desc: |
      A spring comes up among the roots and is at once made to regret it. The
      mud has been rolled smooth, and a rubbing tree polished to a shine. The
      wood is north.
    sector: forest
    coords: [2, 9]
    exits:
      north: moor-wood
    details:
      - keywords: spring roots mud
        desc: |
          People pay for this at spas, without the pig.
      - keywords: tree rubbing
        desc: |
          The bristles in it come up to your chest.
    mobs:
      - { mob: moor-boar, count: 2, inventory: [moor-tusk] }

  moor-clamp:
    name: The Charcoal Burner's Clearing
    desc: |
      A turf mound smoulders in the middle of the clearing. The burner's
      one-legged stool, meant to keep him awake, lies on its side below a tree
      with fresh scrapes up it. The wood is west.
    sector: forest
    coords: [3, 10]
    exits:
      west: moor-wood
    details:
      - keywords: mound turf
        desc: |
          It must be watched day and night, and he can see it quite well from up
          there.
      - keywords: stool
        desc: |
          It has a tusk hole through the seat.
      - keywords: tree scrapes burner
        desc: |
          A voice near the top asks if it has gone yet.
    mobs:
      - { mob: moor-boar, inventory: [moor-tusk] }
    objects: [moor-belt]

  # The high moor: levels 7 and 8

  moor-hill:
    name: The Long Hill
    desc: |
      The road goes up through the heather to a summit, from which you can see
      the next one. Paw prints cross it, each about the size of a pie. The
      gibbet is north and the milestone south.
    sector: hills
    flags: [nomob]
    coords: [0, 11]
    exits:
      north: moor-gibbet
      south: moor-milestone
    details:
      - keywords: heather road summit
        desc: |
          It is purple for two weeks a year. You have missed them.
      - keywords: prints paw
        desc: |
          They go round behind where you are standing.

  moor-gibbet:
    name: Gibbet Corner
    desc: |
      The gibbet has been empty so long that someone has hung a basket of
      geraniums on it. Standing stones lie west and a tor east. The true road
      ends here, but a very inviting one carries on north. The long hill is
      south.
    sector: hills
    coords: [0, 12]
    exits:
      north: moor-road
      east: moor-tor
      south: moor-hill
      west: moor-stones
    details:
      - keywords: gibbet basket geraniums
        desc: |
          They are doing well. It is good soil.
      - keywords: road
        desc: |
          The one to the north has been swept.
    mobs:
      - { mob: moor-hound, inventory: [moor-collar] }

  moor-stones:
    name: The Nine Aldermen
    desc: |
      Nine stout stones stand in a ring, said to be a council that met on a holy
      day and was petrified. It was some weeks before anyone noticed. A barrow
      lies west and the gibbet east.
    sector: hills
    coords: [-1, 12]
    exits:
      east: moor-gibbet
      west: moor-barrow
    details:
      - keywords: stones ring aldermen council
        desc: |
          Eight lean one way and one the other. The motion is still before them.
      - keywords: barrow
        desc: |
          A long green hump, like someone under a blanket, which it is.
    mobs:
      - { mob: moor-hound, inventory: [moor-collar] }

  moor-barrow:
    name: The Barrow Mouth
    desc: |
      Three slabs make a doorway in the side of the mound. An antiquary has
      pegged out the ground with string and left in the middle of a knot. Steps
      go down into the dark, and the stones are east.
    sector: hills
    coords: [-2, 12]
    exits:
      east: moor-stones
      down: moor-chamber
    details:
      - keywords: slabs doorway mound
        desc: |
          The spirals carved on them are thought to mean NO CALLERS.
      - keywords: string pegs knot ground
        desc: |
          His notebook is here too. The last entry is "Remarkably well preserv".
      - keywords: steps
        desc: |
          They are worn in the middle, from below.
    mobs:
      - { mob: moor-wight }

  moor-chamber:
    name: Inside the Barrow
    desc: |
      The chamber is dry, snug and better built than anything in town. Pots
      stand round a stone shelf, packed for a journey that has been much
      delayed. A passage goes on west, and the steps lead up.
    flags: [dark]
    coords: [-2, 12]
    exits:
      west: moor-cist
      up: moor-barrow
    details:
      - keywords: pots
        desc: |
          Barley, beads, and sandwiches.
      - keywords: shelf stone
        desc: |
          The bed has been slept in.
    mobs:
      - { mob: moor-wight }

  moor-cist:
    name: The Back of the Barrow
    desc: |
      This is where the family put the things that they were keeping for best.
      Antlers are stacked to the roof beside a chariot that cannot have come in
      by the door. The chamber is east.
    flags: [dark]
    coords: [-3, 12]
    exits:
      east: moor-chamber
    details:
      - keywords: antlers roof things
        desc: |
          They were bound to come in useful.
      - keywords: chariot
        desc: |
          They built the barrow round it, and then someone asked the question.
    mobs:
      - { mob: moor-wight, equipment: [moor-torc] }

  moor-tor:
    name: Under Hob Tor
    desc: |
      Slabs of granite are piled up like plates after a wedding, with bones
      pushed into the gaps. You could climb up. There is a quarry to the east,
      and the gibbet is west.
    sector: hills
    coords: [1, 12]
    exits:
      east: moor-quarry
      west: moor-gibbet
      up: moor-top
    details:
      - keywords: slabs granite tor
        desc: |
          The top one rocks, and has been about to fall since the ice left.
      - keywords: bones gaps
        desc: |
          Mutton, mostly.
    mobs:
      - { mob: moor-hound, inventory: [moor-collar] }

  moor-top:
    name: The Top of Hob Tor
    desc: |
      Nothing on four legs can get up here, and there is a hollow out of the
      wind where a person might @Wrest@n. The view takes in the whole moor. The
      way off is down.
    sector: mountain
    flags: [safe, nomob, lit]
    coords: [1, 12]
    exits:
      down: moor-tor
    details:
      - keywords: hollow wind
        desc: |
          Someone has scratched STILL THERE? and, lower down, STILL THERE.
      - keywords: view moor
        desc: |
          South, the inn and the sea. North, a tollhouse with a great lamp in
          its roof, on a road that goes nowhere but into the bog.
    healRate: 200
    manaRate: 200

  moor-quarry:
    name: The Old Quarry
    desc: |
      Gull Harbor's quay came out of this hole, and you can see where each piece
      goes. One block was left half cut, and there is a den under it. The tor is
      west.
    sector: hills
    coords: [2, 12]
    exits:
      west: moor-tor
    details:
      - keywords: hole quarry block
        desc: |
          It has WRONG SIZE chalked on it, and under that, NOW YOU TELL ME.
      - keywords: den
        desc: |
          It is lined with the seats of trousers.
    mobs:
      - { mob: moor-hound, inventory: [moor-collar] }

  # The wreckers' road: levels 9 and 10

  moor-road:
    name: The False Road
    desc: |
      This is the best road on the moor: level, gravelled and one inch thick. A
      new signpost points along it to the north. The gibbet is south.
    sector: field
    flags: [nomob]
    coords: [0, 13]
    exits:
      north: moor-lookout
      south: moor-gibbet
    details:
      - keywords: road gravel
        desc: |
          It is laid on sacking. It will bear a person, but not a person with
          goods.
      - keywords: signpost sign post
        desc: |
          SHORT CUT. HEAVY AND VALUABLE LOADS WELCOME.

  moor-lookout:
    name: The Lookout
    desc: |
      A crow's nest has been set up on a pole, for the wreckers were seafaring
      people until the lighthouse spoiled it. Their salvage is west and their
      camp east. The road runs north and south.
    sector: field
    coords: [0, 14]
    exits:
      north: moor-bar
      east: moor-camp
      south: moor-road
      west: moor-salvage
    details:
      - keywords: nest crow pole
        desc: |
          A card inside gives the cries: CART HO, and THAR SHE SINKS.
      - keywords: road
        desc: |
          It is getting thinner.
    mobs:
      - { mob: moor-wrecker }

  moor-salvage:
    name: The Salvage Yard
    desc: |
      Carts lie about on their beam ends, stripped to the axles. Their cargoes
      have been sorted into heaps. The lookout is east.
    sector: field
    coords: [-1, 14]
    exits:
      east: moor-lookout
    details:
      - keywords: carts axles
        desc: |
          Each has been given a ship's name, for the look of the thing.
      - keywords: heaps cargoes
        desc: |
          Turnips, all real. It has been a bitter year.
    mobs:
      - { mob: moor-wrecker, equipment: [moor-waders] }

  moor-camp:
    name: The Wreckers' Camp
    desc: |
      Upturned boats serve as huts, a mile from any water that would float them.
      A rota is nailed to the nearest keel. The lookout is west.
    sector: field
    coords: [1, 14]
    exits:
      west: moor-lookout
    details:
      - keywords: boats huts keel
        desc: |
          They leak just as much this way up.
      - keywords: rota
        desc: |
          MONDAY, LURING. TUESDAY, LURING. WEDNESDAY, HALF DAY.
    mobs:
      - { mob: moor-wrecker, equipment: [moor-hanger] }

  moor-bar:
    name: The Toll Bar
    desc: |
      A striped pole lies across the road, with a table of charges beside it.
      Whoever is on watch has gone to tea. The tollhouse is north, and a heavy
      tread can be heard inside. The lookout is south.
    sector: field
    flags: [nomob]
    coords: [0, 15]
    exits:
      north: moor-tollhouse
      south: moor-lookout
    details:
      - keywords: pole bar striped
        desc: |
          It is the last solid thing before the bog, and has a good many
          fingernail marks.
      - keywords: table charges
        desc: |
          CARTS, EVERYTHING. COACHES, EVERYTHING. PEDESTRIANS, SEE MOTHER.

  moor-tollhouse:
    name: The Tollhouse
    desc: |
      The parlour is furnished entirely from other people's removals, and has
      five clocks. A sampler hangs over the hearth. A stair goes up to the lamp,
      and the door is south.
    coords: [0, 16]
    exits:
      south: moor-bar
      up: moor-lamp
    details:
      - keywords: clocks furniture parlour
        desc: |
          All five stopped when they went under, at different times of night.
      - keywords: sampler hearth
        desc: |
          LEAD, KINDLY LIGHT, in cross stitch.
      - keywords: stair
        desc: |
          It has a strip of red carpet, from a bishop.
    mobs:
      - { mob: moor-mother, equipment: [moor-pole] }

  moor-lamp:
    name: The False Light
    desc: |
      A ship's lantern the size of a barrel stands in a hole in the roof. Its
      shutter is cut to the shape of a cosy window, with a cat. The stair leads
      down.
    coords: [0, 16]
    exits:
      down: moor-tollhouse
    details:
      - keywords: lantern lamp roof
        desc: |
          From the road it looks exactly like supper.
      - keywords: shutter window cat
        desc: |
          The tail moves, on a string. Somebody here had a gift.
    objects:
      - { object: moor-cashbox, contents: [moor-tolls] }

mobs:
  # The inn

  moor-reeve:
    name: the reeve
    keywords: reeve parish
    long: The reeve sits in the corner, keeping the peace from a distance.
    desc: |
      He is answerable for everything on the moor, and has found that it is best
      seen from here. He gives out work to whoever comes in, and you can
      @Wredeem@n quest points with him.
    level: 20
    sex: male
    triggers:
      - { type: grall, prog: moor-reeve }
      - { type: speech, prog: moor-reeve }
      - { type: command, phrase: redeem, prog: moor-redeem }

  moor-innkeeper:
    name: the innkeeper
    keywords: innkeeper keeper
    long: The innkeeper is looking out of the window for the carrier.
    desc: |
      He takes payment in advance, and has been expecting a parcel since the
      spring.
    level: 15
    sex: male
    shop: { buys: [food, potion], markup: 100 }
    triggers:
      - { type: give, prog: moor-parcel }

  moor-pedlar:
    name: the pedlar
    long: The pedlar sits on a bucket, ready to buy or sell.
    desc: |
      She sells to people going north, and later, quite often, has the same
      things to sell again.
    level: 15
    sex: female
    shop:
      buys: [weapon, armor, clothing, jewelry, treasure, light]
      markup: 100

  moor-healer:
    name: Granny Sallow
    keywords: granny sallow healer
    long: Granny Sallow is tearing a sheet into bandages, with relish.
    desc: |
      She was trained on sheep, and may turn you over by the legs. Type @Wheal@n
      for her prices.
    level: 20
    sex: female
    flags: [healer]
    shop:
      spells: { cure light: 5, cure serious: 12, cure poison: 10, refresh: 3, armor: 10 }

  moor-sergeant:
    name: Sergeant Bream
    keywords: sergeant bream trainer teacher
    long: Sergeant Bream is drilling the skittles.
    desc: |
      Twenty years in the marines have left her with one eye and one volume. She
      teaches magic by the same method as bayonet.
    level: 25
    sex: female
    flags: [trainer, teacher]

  # Monsters, by level. Health and damage follow from the level unless given.

  moor-rabbit:
    name: a buck rabbit
    keywords: rabbit buck
    long: A buck rabbit is here, and does not see why he should move.
    desc: |
      He has a torn ear and four hundred children.
    level: 1
    sex: male
    race: rabbit
    size: tiny
    attack: kick

  moor-goose:
    name: a common goose
    keywords: goose common
    long: A goose lowers its neck and takes aim.
    desc: |
      It has never been provoked in its life, and has never needed to be.
    level: 2
    race: bird
    size: small
    attack: peck

  moor-leech:
    name: a horse leech
    keywords: leech horse
    long: A horse leech rears up, about as long as your arm.
    desc: |
      It is named for what it ate.
    level: 3
    race: worm
    size: small
    attack: bite
    vulnerable: [fire]

  moor-hag:
    name: a peat hag
    keywords: hag peat
    long: A peat hag squats here, dripping.
    desc: |
      She is brown, fibrous and three thousand years old, and keeps the small
      change of everyone who has sunk.
    level: 4
    sex: female
    race: bogle
    align: -200
    gold: 10
    attack: claw
    vulnerable: [fire]

  moor-ram:
    name: a moorland ram
    keywords: ram moorland sheep
    long: A moorland ram backs away, but only to get a run at you.
    desc: |
      His horns go round twice. There is nothing between them that could be
      hurt.
    level: 5
    sex: male
    race: sheep
    attack: charge

  moor-boar:
    name: a wild boar
    keywords: boar wild pig
    long: A wild boar is digging up something that was not doing any harm.
    desc: |
      It is shaped like a wedge, and used like one.
    level: 6
    race: pig
    attack: tusk
    focus: pierce

  moor-hound:
    name: a black hound
    keywords: hound black dog
    long: A black hound stands here, as high as a gate.
    desc: |
      To see it is said to be an omen of death. It does not like to leave these
      things to chance.
    level: 7
    damage: 1d8+2
    race: dog
    size: large
    align: -300
    attack: bite
    flags: [aggressive]

  moor-wight:
    name: a barrow wight
    keywords: wight barrow
    long: A barrow wight has got up to see what the noise is.
    desc: |
      He was promised eternal rest, and has had antiquaries.
    level: 8
    damage: 1d9+3
    sex: male
    race: undead
    align: -500
    gold: 25
    attack: chill
    flags: [aggressive, undead]
    vulnerable: [holy]

  moor-wrecker:
    name: a wrecker
    long: A wrecker rolls toward you, still walking as if on a deck.
    desc: |
      He has an anchor tattooed on one arm and, more recently, a wheelbarrow on
      the other.
    level: 9
    damage: 1d10+3
    sex: male
    align: -500
    gold: 35
    attack: punch
    flags: [aggressive]

  moor-mother:
    name: Mother Glim
    keywords: mother glim
    long: Mother Glim is trimming a wick, and has not asked you to sit down.
    desc: |
      She has put forty ships on the rocks and ninety carts in the bog, and
      brought up six boys on it. She will not start anything in her own parlour,
      but she will finish it.
    level: 10
    sex: female
    align: -800
    gold: 120
    hp: "170"
    damage: 1d10+3
    triggers:
      - { type: fight, phrase: "25", prog: moor-mother-fight }
      - { type: hpcnt, phrase: "40", prog: moor-mother-hurt }
      - { type: death, prog: moor-mother-death }

  moor-boy:
    name: Mother's youngest
    keywords: youngest boy son
    long: Mother's youngest is here, all six feet of him.
    desc: |
      He is thirty-four, and not allowed to touch the lamp.
    level: 4
    sex: male
    attack: slap

objects:
  # For sale

  moor-dirk:
    name: a drover's dirk
    keywords: dirk drover
    desc: |
      It has been used for hooves, cheese and disagreements.
    type: weapon
    weapon: dagger
    level: 2
    damage: 2d4+1
    value: 30

  moor-billhook:
    name: a billhook
    desc: |
      It lays hedges, and anything else.
    type: weapon
    weapon: axe
    level: 4
    damage: 2d5+2
    weight: 4
    value: 80

  moor-sabre:
    name: a yeomanry sabre
    desc: |
      It was carried in eleven parades, and is as good as new.
    type: weapon
    weapon: sword
    level: 7
    damage: 2d6+4
    weight: 4
    value: 180

  moor-buckler:
    name: a pot-lid buckler
    keywords: buckler lid shield
    desc: |
      The pedlar will sell you the pot separately.
    type: armor
    wear: [shield]
    level: 2
    weight: 3
    value: 20

  moor-leggings:
    name: a pair of leech leggings
    keywords: leggings pair
    desc: |
      Tarred canvas, tied very tightly at both ends.
    type: armor
    wear: [legs]
    level: 3
    weight: 2
    value: 30

  moor-coat:
    name: a buff coat
    desc: |
      It is half an inch of ox, and will stand up to anything, or by itself.
    type: armor
    level: 5
    weight: 8
    value: 90
    stats: { armor: 4, hp: 10 }

  moor-helmet:
    name: a kettle helmet
    desc: |
      The spout has been taken off.
    type: armor
    wear: [head]
    level: 6
    weight: 4
    value: 70
    stats: { armor: 2 }

  moor-torch:
    name: a pitch torch
    desc: |
      It burns for one night, and smells for three.
    type: light
    hours: 12
    value: 2

  moor-pasty:
    name: a mutton pasty
    desc: |
      The crust is for holding it by, and afterwards for mending walls.
    type: food
    hours: 8
    weight: 0.5
    value: 3

  moor-cordial:
    name: a flask of sloe cordial
    keywords: cordial flask sloe potion
    desc: |
      @WQuaff@n it, and your wounds close up along with your throat.
    type: potion
    spells: [cure serious]
    spellLevel: 10
    weight: 0.5
    value: 20

  moor-embrocation:
    name: a bottle of horse embrocation
    keywords: embrocation bottle potion
    desc: |
      NOT TO BE TAKEN, says the label. @WQuaff@n it, and you will want to trot.
    type: potion
    spells: [refresh]
    spellLevel: 10
    weight: 0.5
    value: 6

  # Loot that the pedlar buys

  moor-rabbitskin:
    name: a rabbit skin
    desc: |
      In town it becomes ermine.
    type: treasure
    weight: 0.5
    value: 6

  moor-quills:
    name: a handful of goose quills
    keywords: quills handful
    desc: |
      They write a spiteful hand.
    type: treasure
    weight: 0.5
    value: 10

  moor-pearl:
    name: a bog pearl
    desc: |
      It is what a leech makes of a trouser button.
    type: treasure
    weight: 0.5
    value: 16

  moor-fleece:
    name: a matted fleece
    desc: |
      There is a shepherd's whistle somewhere inside it.
    type: treasure
    weight: 0.5
    value: 28

  moor-tusk:
    name: a boar's tusk
    keywords: tusk
    desc: |
      Sailors carve these and say that it was a whale.
    type: treasure
    weight: 0.5
    value: 36

  moor-collar:
    name: a spiked collar
    desc: |
      The tag says FLOSS.
    type: treasure
    weight: 0.5
    value: 44

  # Things to find and win

  moor-cap:
    name: an umpire's cap
    keywords: cap umpire
    long: An umpire's cap floats among the feathers.
    desc: |
      It is padded, though as it proved not enough.
    type: armor
    wear: [head]
    level: 1
    value: 4

  moor-gloves:
    name: a pair of cutter's gloves
    keywords: gloves pair cutter
    long: A pair of cutter's gloves has been left on the bunk.
    desc: |
      The peat has tanned them, and would have done the cutter next.
    type: armor
    wear: [hands]
    level: 3
    value: 8

  moor-belt:
    name: a broad leather belt
    long: A broad leather belt hangs from a low branch.
    desc: |
      He went up faster without it.
    type: armor
    wear: [waist]
    level: 5
    value: 12

  moor-torc:
    name: a bronze torc
    desc: |
      It was put on him as a boy, and has only now come off.
    type: jewelry
    wear: [neck]
    level: 7
    value: 80
    stats: { hp: 10, mana: 10 }

  moor-waders:
    name: a pair of waders
    keywords: waders pair
    desc: |
      They come up to the chest, as does the work.
    type: armor
    wear: [feet]
    level: 8
    weight: 4
    value: 60

  moor-hanger:
    name: a wrecker's hanger
    keywords: hanger sword
    desc: |
      A short curved sword, good for cutting traces and conversations.
    type: weapon
    weapon: sword
    level: 8
    damage: 2d7+4
    weight: 3
    value: 120

  moor-pole:
    name: a lamplighter's pole
    keywords: pole lamplighter
    desc: |
      It has a hook at one end and a small, steady flame.
    type: weapon
    weapon: polearm
    flags: [flaming]
    level: 9
    damage: 2d7+5
    attack: swipe
    weight: 4
    value: 240

  moor-cashbox:
    name: a cashbox
    keywords: cashbox box
    long: A cashbox is bolted to the floor.
    desc: |
      It is marked WIDOWS AND ORPHANS, and she is certainly one.
    type: container
    flags: [notake]
    state: closed
    capacity: 20

  moor-tolls:
    name: the week's tolls
    keywords: tolls coins gold
    desc: |
      They are still damp.
    type: money
    value: 30

  moor-parcel:
    name: a damp parcel
    desc: |
      It is addressed to THE INNKEEPER, THE LAST RESORT, and marked KEEP DRY.
    weight: 2

  moor-badge:
    name: a deputy reeve's badge
    keywords: badge deputy
    desc: |
      It entitles you to be blamed.
    type: jewelry
    wear: [neck]
    level: 8
    weight: 0.1
    value: 100
    stats: { hitroll: 2, damroll: 1 }

  moor-charm:
    name: a lucky rabbit's foot
    keywords: foot charm rabbit lucky
    desc: |
      It comes on a string for the wrist. The rabbit had four, and look at him.
    type: jewelry
    wear: [wrist]
    weight: 0.1
    value: 40
    stats: { luck: 2, hp: 15 }

helps:
  - keywords: moor wilderness
    text: |
      The moor is north of the Land Gate. From the quay, go north four times,
      @Wopen gate@n, and go north three more to the crossroads. The inn is east.

        The inn         work from the reeve, a shop, a trainer, a healer and beds
        Levels 1-2      either side of the causeway
        Levels 3-4      the bog, west of the crossroads
        Levels 5-6      either side of the second milestone, to the north
        Levels 7-10     beyond it, where things attack on sight

      It is dark from 8 pm to 6 am, so @Whold@n a light; there are spare lanterns in
      the inn yard. @Wconsider@n before you @Wkill@n, and @Wsleep@n between fights. If you
      die you wake on the quay, and your things wait in your corpse.
