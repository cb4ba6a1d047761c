# Gull Harbor, the starter town. Its progs and their scenarios are in
# progs/harbor. On the map x grows east and z grows north; a room above or
# below another shares its coords. Every room but the cellar is safe from fights.
# The academy leads on to areas/academy.yaml, and the milestone to areas/moor.yaml.
#
#  z \ x  -4       -3         -2        -1        0       1       2       3
#  5                                          milestone
#                                                 |
#  4                                            gate
#                                                 |
#  3             chapel     smithy  chandlery   high    bank   academy
#                  |          |         |         |       |       |
#  2  headland-churchyard---pump-------tar-----square--ledger--school---mine
#                             |                   |                       |
#  1                      ropewalk   taproom---capstan customs--store   steps
#                             |                   |       |               |
#  0            shingle----slipway-fishmarket---quay----wharf---ferry---crane
#                             |                   |       |               |
# -1                        flats               pier  dock.yaml         mole
#                             |                   |                       |
# -2                        wreck             pier-end             lighthouse

zone: harbor
name: Gull Harbor
reset: 300
tags: { weather: fog }
triggers:
  - { type: random, prog: harbor-weather }

rooms:
  # The waterfront

  harbor-quay:
    name: The Quay
    desc: |
      Granite blocks, iron bollards and a smell of low tide: this is where Gull
      Harbor receives its visitors, and it has not dressed up. A pier walks out
      to the south on thin legs. The fish market is west and the customs wharf
      east, and Capstan Street climbs north into town.
    sector: city
    flags: [lit, safe]
    coords: [0, 0]
    exits:
      north: harbor-capstan
      east: harbor-wharf
      south: harbor-pier
      west: harbor-fishmarket
    details:
      - keywords: bollards iron
        desc: |
          They are old cannon, planted muzzle up. It is the only use the town ever
          got out of them.
      - keywords: blocks granite
        desc: |
          Each is the size of a cow and was about as willing to be put there.
      - keywords: pier legs
        desc: |
          It is straight for the first twenty yards.
    mobs: [harbor-harbormaster]
    objects: [harbor-sign]

  harbor-pier:
    name: The Long Pier
    desc: |
      The planks are spaced to let the sea through, along with coins, keys and
      the heels of good shoes. Rowing boats knock against the piles on either
      side. The quay is back to the north, and to the south there is a little
      more pier.
    sector: city
    flags: [safe]
    coords: [0, -1]
    exits:
      north: harbor-quay
      south: harbor-pier-end
    details:
      - keywords: planks gaps
        desc: |
          Every fifth plank is new. The council expects to reach the others in turn.
      - keywords: boats rowing
        desc: |
          The Patience, the Prudence and the Told You So. All three need bailing.
      - keywords: piles sea water
        desc: |
          Green water sucks at the piles, which are by now mostly mussel.
    mobs: [harbor-gull]
    tags:
      sounds:
        - A rowing boat nudges the pier, and tries again.
        - A swell goes under the planks, slapping each pile in turn.
    triggers:
      - { type: random, phrase: "4", prog: harbor-ambience }

  harbor-pier-end:
    name: The End of the Pier
    desc: |
      The pier stops here without a rail, trusting you to do the same. A bench
      faces the harbor mouth, where a red buoy leans with the current. The town
      lies north, and from this distance looks almost planned.
    sector: city
    flags: [safe]
    coords: [0, -2]
    exits:
      north: harbor-pier
    details:
      - keywords: bench plaque
        desc: |
          A plaque on it reads: IN MEMORY OF ELIAS CROKE, WHO DISLIKED THIS VIEW.
      - keywords: buoy red mouth
        desc: |
          It marks a sandbank, which has since moved.
      - keywords: town
        desc: |
          Slate roofs go up the hill in steps, with the chapel tower off to the left.
    mobs: [harbor-angler]

  harbor-fishmarket:
    name: The Fish Market
    desc: |
      Under a tin roof, the morning's catch lies on slate slabs and stares. The
      prices are chalked on a board and go down as the day warms up. A gutter
      carries off what nobody would buy at any hour. The quay is east, and a
      slipway west.
    sector: city
    flags: [safe]
    coords: [-1, 0]
    exits:
      east: harbor-quay
      west: harbor-slipway
    details:
      - keywords: catch slabs slate fish
        desc: |
          Herring, mackerel, dabs, and one thing with a beard that nobody has priced.
      - keywords: board prices
        desc: |
          Under the figures someone has chalked: FRESH TODAY. The chalk is not.
      - keywords: gutter
        desc: |
          You look once, and that turns out to be enough.
      - keywords: roof
        desc: |
          Many small feet can be heard walking about on it.
    mobs: [harbor-fishwife]
    objects: [harbor-bucket]

  harbor-slipway:
    name: The Slipway
    desc: |
      A cobbled ramp, green at the bottom, slides south into the mud. Half a
      boat stands on the stocks beside it, and has for nine years. The fish
      market is east, the ropewalk runs north, and to the west the paving gives
      way to shingle.
    sector: city
    flags: [safe]
    coords: [-2, 0]
    exits:
      north: harbor-ropewalk
      east: harbor-fishmarket
      south: harbor-flats
      west: harbor-shingle
    details:
      - keywords: boat half stocks
        desc: |
          It is the front half, and very fine. The customer paid half in advance.
      - keywords: ramp cobbles weed
        desc: |
          Two long skid marks run down through the weed and end in a wider one.
    objects: [harbor-boots]

  harbor-shingle:
    name: The Shingle
    desc: |
      Grey pebbles slope to the water and announce every step you take. The
      tide has left a line of wrack, and the fishermen a stack of crab pots.
      Cliffs close off the far end of the beach, so the way back is east.
    sector: field
    flags: [lit, safe]
    coords: [-3, 0]
    exits:
      east: harbor-slipway
    details:
      - keywords: pebbles shingle
        desc: |
          Each one is beautiful until it dries.
      - keywords: wrack line tide
        desc: |
          Weed, corks, cuttlebone, and eleven left gloves.
      - keywords: pots stack
        desc: |
          One has been cut open neatly from the inside.
      - keywords: cliffs
        desc: |
          Sixty feet of crumbling shale, with one tall stone standing on top.
    objects: [harbor-crab, harbor-bottle]

  harbor-flats:
    name: The Mud Flats
    desc: |
      Everything the town has ever dropped ends up in this mud, and a patient
      person could @Wdig@n some of it out again. Small holes show where the local
      children have tried. A line of stakes marks the firm ground, from the
      slipway in the north to a wreck in the south.
    sector: field
    flags: [lit, nomob, safe]
    coords: [-2, -1]
    exits:
      north: harbor-slipway
      south: harbor-wreck
    details:
      - keywords: mud
        desc: |
          Grey on top, black underneath, and keen to keep your shoes.
      - keywords: holes
        desc: |
          The children who make them are called mudlarks. They sell what they find
          back to whoever lost it.
      - keywords: stakes line
        desc: |
          They were placed by trial and error. A cap hangs on one, for the error.
    triggers:
      - { type: command, phrase: dig, prog: harbor-dig }

  harbor-wreck:
    name: The Wreck of the Good Intent
    desc: |
      The Good Intent sank within sight of her own mooring, slowly enough for
      the crew to go home for help and stay to supper. Her deck tilts under a
      stump of mast, and her wheel is still hard over. An open hatchway leads
      down into the dark. The stakes lead back north.
    sector: field
    flags: [lit, nomob, safe]
    coords: [-2, -2]
    exits:
      north: harbor-flats
      down: { to: harbor-hold, desc: "It is black down there. Hold a light." }
    details:
      - keywords: mast stump deck
        desc: |
          The rest of the mast is holding up the ceiling of the Wet Dog.
      - keywords: wheel
        desc: |
          It is turned firmly toward the thing she hit.
      - keywords: hatchway hatch
        desc: |
          A ladder goes down, and you can see two rungs of it. You will want to be
          holding a light; the chandler in Tar Lane lends them.

  harbor-hold:
    name: In the Hold
    desc: |
      The light slides over wet ribs and a foot of standing water. The cargo
      was salt, so there is no sign of it. Someone has scratched a tally on a
      beam beside the ladder, which leads up.
    flags: [dark, nomob, safe]
    coords: [-2, -2]
    exits:
      up: harbor-wreck
    details:
      - keywords: tally beam
        desc: |
          LADLEFULS BAILED, it says, and gives up at four hundred and six.
      - keywords: ribs water
        desc: |
          Between two of the ribs is a hole, plugged too late with a sock.
      - keywords: ladder
        desc: |
          It has most of its rungs.
    objects: [harbor-ladle, harbor-small-key]
    triggers:
      - { type: enter, prog: harbor-dark }

  harbor-wharf:
    name: Customs Wharf
    desc: |
      Crates and barrels wait here in rows to be disbelieved. A pair of scales
      big enough for a horse stands outside the Customs House, whose green door
      is to the north. The waterfront runs west to the quay and east to the
      ferry stage, and there is cheering from the dry dock to the south.
    sector: city
    flags: [safe]
    coords: [1, 0]
    exits:
      north: { to: harbor-customs, door: door green, desc: "A brass plate on it says OPEN, THEN ENTER." }
      east: harbor-ferry
      south: dock-gallery
      west: harbor-quay
    details:
      - keywords: crates barrels rows
        desc: |
          All are stencilled TURNIPS. Several of them slosh.
      - keywords: scales
        desc: |
          With both pans empty, they show a small amount owing.
    mobs: [harbor-porter]

  harbor-customs:
    name: The Customs House
    desc: |
      A counter divides the room into those who fill in forms and those who
      lose them. The tariff covers one wall, in print that gets smaller toward
      the floor. An arch to the east leads to the bonded store, and the door
      south lets you out with nothing to pay, this time.
    flags: [safe]
    coords: [1, 1]
    exits:
      east: harbor-store
      south: { to: harbor-wharf, door: door green }
    details:
      - keywords: counter forms
        desc: |
          The top form is for requesting a form.
      - keywords: tariff wall print
        desc: |
          Brandy, 6 gold. Lace, 4 gold. Turnips, free. At the very bottom, in pencil:
          Officer looking the other way, 10 gold.
      - keywords: arch
        desc: |
          It is exactly one officer wide.
    mobs: [harbor-officer]

  harbor-store:
    name: The Bonded Store
    desc: |
      Shelves rise to the rafters, loaded with all that the Customs has seized
      and has not yet eaten. Every item wears a label. A stuffed crocodile has
      been here so long that it is used as a step. The only way out is west.
    flags: [nomob, safe]
    coords: [2, 1]
    exits:
      west: harbor-customs
    details:
      - keywords: shelves rafters
        desc: |
          Lace, tobacco, playing cards with five aces, and a hollow wooden leg.
      - keywords: labels
        desc: |
          Each gives a date, a ship, and the owner's explanation in full.
      - keywords: crocodile stuffed step
        desc: |
          Its label says: DECLARED AS A SPANIEL.
    objects:
      - { object: harbor-crate, contents: [harbor-iron-key, harbor-scarf] }

  harbor-ferry:
    name: The Ferry Stage
    desc: |
      A floating stage rises and falls on its chains, so that even waiting for
      the ferry can make you seasick. There is a shelter with three walls, none
      on the side the weather comes from, and a timetable inside it. You can
      @Wembark@n when she is in. The wharf is west and the old crane east.
    sector: city
    flags: [safe]
    coords: [2, 0]
    exits:
      east: harbor-crane
      west: harbor-wharf
    details:
      - keywords: shelter walls
        desc: |
          It does a good job of keeping the wind from getting out.
      - keywords: stage chains
        desc: |
          The links are as thick as your wrist, except for one, which is string.
    mobs: [harbor-ferryman]
    objects: [ferry-timetable]
    triggers:
      - { type: command, phrase: embark, prog: ferry-embark }
      - { type: command, phrase: board ferry, prog: ferry-embark }

  harbor-crane:
    name: Under the Old Crane
    desc: |
      A timber crane stoops over the corner of the harbor with its hook hanging
      at about the height of your forehead. It is worked by a treadwheel, when
      anyone can be found who owes a fine. Steps climb north, the mole runs out
      to the south, and the ferry stage is west.
    sector: city
    flags: [safe]
    coords: [3, 0]
    exits:
      north: harbor-steps
      south: harbor-mole
      west: harbor-ferry
    details:
      - keywords: crane timber
        desc: |
          It can lift two tons, and once lifted three, briefly.
      - keywords: hook
        desc: |
          One side has been polished bright by strangers.
      - keywords: treadwheel wheel
        desc: |
          A former occupant has carved NEARLY THERE on the inside, all the way round.
    objects: [harbor-boathook]

  harbor-mole:
    name: The Mole
    desc: |
      A wall of boulders with a path on top keeps the sea on one side and the
      harbor on the other, most days. A lifebelt hangs on a post at the wettest
      point. The lighthouse stands at the south end, and dry land at the north.
    sector: city
    flags: [safe]
    coords: [3, -1]
    exits:
      north: harbor-crane
      south: harbor-lighthouse
    details:
      - keywords: boulders wall path
        desc: |
          Each winter the sea takes a few, and each summer the town fetches them back.
      - keywords: lifebelt post
        desc: |
          It has been nailed on, to stop people throwing it in the water.
      - keywords: sea harbor water
        desc: |
          Grey and rough to the east, brown and smug to the west.
    tags:
      sounds:
        - A wave bursts on the boulders and comes down as rain.
        - A cormorant goes by at knee height, late for something.
    triggers:
      - { type: random, phrase: "4", prog: harbor-ambience }

  harbor-lighthouse:
    name: The Foot of the Lighthouse
    desc: |
      The keeper lives in this round white room with furniture made for a
      square one. Cans of lamp oil fill the gaps behind it. An iron stair winds
      up to the lamp, and the doorway north gives on to the mole.
    flags: [safe]
    coords: [3, -2]
    exits:
      north: harbor-mole
      up: harbor-lamp-room
    details:
      - keywords: furniture
        desc: |
          A bed, a dresser and a table, each touching the wall at two corners.
      - keywords: cans oil
        desc: |
          Forty say OIL. One says SOUP, and is kept well apart, since the incident.
      - keywords: stair iron
        desc: |
          The lowest tread has worn more on the left. So has the keeper.
    mobs: [harbor-keeper]
    objects: [harbor-barometer]

  harbor-lamp-room:
    name: The Lamp Room
    desc: |
      A lens taller than you are turns on its brass bed, ticking. The windows
      hold the whole coast, when the weather lets them. At the head of the stair
      down is a turnstile, installed when the council expected crowds.
    flags: [safe]
    coords: [3, -2]
    exits:
      down: harbor-lighthouse
    details:
      - keywords: lens lamp brass bed
        desc: |
          The flame in the middle is no bigger than your thumb. The rest is
          presentation.
      - keywords: windows coast
        desc: |
          Cliffs to the west, mine chimneys to the east, moor to the north, and to
          the south a great deal of the same thing.
      - keywords: turnstile dial
        desc: |
          Its dial has room for seven figures.
    triggers:
      - { type: enter, prog: harbor-turnstile }

  # The lower town

  harbor-capstan:
    name: Capstan Street
    desc: |
      The street is so steep that carts are wound up it by a capstan at the top,
      and come down by themselves. The houses lean on each other like people
      leaving the Wet Dog, whose sign hangs over a doorway to the west. The
      square is north and the quay south.
    sector: city
    flags: [safe]
    coords: [0, 1]
    exits:
      north: harbor-square
      south: harbor-quay
      west: harbor-taproom
    details:
      - keywords: capstan carts
        desc: |
          Its cable has been spliced in six places. There are six newish walls at the
          bottom of the street.
      - keywords: houses
        desc: |
          A marble dropped in the top house has been known to leave by the bottom one.
      - keywords: sign wet
        desc: |
          It was painted as a sea lion. The inn changed its name to match the result.
    mobs: [harbor-dog]

  harbor-taproom:
    name: The Wet Dog
    desc: |
      The taproom is low, brown and warm, like the beer. A length of ship's mast
      holds up the ceiling, and a cauldron of chowder mutters over a driftwood
      fire. Stairs go up to the loft, a trapdoor behind the bar leads down, and
      the street is east.
    flags: [safe]
    coords: [-1, 1]
    exits:
      east: harbor-capstan
      up: harbor-loft
      down: { to: harbor-cellar, door: trapdoor, desc: "The cellar is unlit." }
    details:
      - keywords: cauldron chowder
        desc: |
          It has been topped up daily for thirty years. At present it is being served
          with a clog.
      - keywords: mast ceiling
        desc: |
          The words GOOD INTENT have been not quite planed off it.
      - keywords: fire driftwood
        desc: |
          It burns blue with salt. One of the logs has a rowlock.
      - keywords: bar beer
        desc: |
          Behind it hangs a slate of debts, some of them inherited.
    mobs: [harbor-landlady]
    objects:
      - { object: harbor-table, contents: [harbor-mittens] }
    tags:
      sounds:
        - The fire spits a blue spark on to the hearth.
        - Something rises to the top of the chowder, and thinks better of it.
    triggers:
      - { type: random, phrase: "4", prog: harbor-ambience }

  harbor-loft:
    name: The Lodgers' Loft
    desc: |
      Six hammocks hang under the slates, for sailors who cannot sleep in
      anything that keeps still. The house rules are pinned to a rafter, just
      where you hit your head. The stairs lead down.
    flags: [safe]
    coords: [-1, 1]
    healRate: 150
    exits:
      down: harbor-taproom
    details:
      - keywords: hammocks
        desc: |
          A cord runs from them to the taproom, so that for a penny you can be rocked.
      - keywords: rules rafter
        desc: |
          NO BOOTS IN THE HAMMOCKS. NO PARROTS AFTER TEN. THE MATE OF THE GOOD INTENT
          MAY HAVE HIS CHEST WHEN HE REMEMBERS WHERE HE DROPPED THE KEY.
      - keywords: slates
        desc: |
          You can see the weather through them, which saves going out.
    objects:
      - { object: harbor-chest, contents: [harbor-oilskin, harbor-wages] }

  harbor-cellar:
    name: The Cellar of the Wet Dog
    desc: |
      Casks line the walls, sweating gently. The dust lies thick everywhere but
      along a track from the ladder to an iron door in the south wall, which the
      landlady has never noticed. The trapdoor is above you.
    flags: [dark, nomob]
    coords: [-1, 1]
    exits:
      south:
        to: harbor-tunnel
        door: door iron
        state: locked
        key: harbor-iron-key
        desc: A Customs notice on it says that the key has been seized.
      up: { to: harbor-taproom, door: trapdoor }
    details:
      - keywords: casks
        desc: |
          They are marked BEST, ORDINARY and VISITORS.
      - keywords: dust track
        desc: |
          The footprints are deeper coming than going.
      - keywords: ladder
        desc: |
          Beside it is a pump, with a pipe running to the cask marked VISITORS.
    mobs: [harbor-rat]
    triggers:
      - { type: enter, prog: harbor-dark }

  harbor-tunnel:
    name: The Turnip Tunnel
    desc: |
      This brick passage runs under the fish market, and drips. It ends at a
      grating just above the tide, where a small boat might unload quietly.
      Empty racks show how trade has fallen off. The iron door to the north has
      a latch on this side.
    flags: [dark, nomob, safe]
    coords: [-1, 0]
    exits:
      north: { to: harbor-cellar, door: door iron, state: locked, key: harbor-iron-key }
    details:
      - keywords: grating tide
        desc: |
          Its rust has been painted on, with some skill.
      - keywords: racks
        desc: |
          They are built for turnips of the long, thin kind that has a cork.
      - keywords: latch
        desc: |
          Whoever fitted it had been locked in once. Just walk north.
      - keywords: bricks passage drips
        desc: |
          Remember what is overhead, and keep your mouth shut.
    objects:
      - { object: harbor-keg, contents: [harbor-takings, harbor-cutlass] }
    triggers:
      - { type: exit, phrase: north, prog: harbor-latch }

  harbor-ropewalk:
    name: The Ropewalk
    desc: |
      The shed is four yards wide and goes on for two hundred. Strands of hemp
      stretch its whole length over wooden trestles, and the air is furry with
      them. The town uses it as a dry short cut between the pump, north, and the
      slipway, south.
    sector: city
    flags: [safe]
    coords: [-2, 1]
    exits:
      north: harbor-pump
      south: harbor-slipway
    details:
      - keywords: strands hemp rope
        desc: |
          Ropemakers work walking backward, and are easy to pick out at dances.
      - keywords: trestles shed
        desc: |
          They are numbered, so that the foreman knows how loud to shout.
    mobs: [harbor-ropemaker]

  harbor-steps:
    name: The Hundred Steps
    desc: |
      There are eighty-seven of them, but nobody who has carried anything up has
      felt cheated. Washing hangs across the gap between the houses, and there
      is a niche halfway for getting your breath in. The mine road is north, at
      the top; the crane is south.
    sector: city
    flags: [safe]
    coords: [3, 1]
    exits:
      north: harbor-mine-road
      south: harbor-crane
    details:
      - keywords: steps
        desc: |
          No two are the same height. It was thought to discourage invaders.
      - keywords: washing houses
        desc: |
          It was hung out to dry in spring, and hopes are still high.
      - keywords: niche
        desc: |
          It was cut for a saint, who was moved to make room.
    objects: [harbor-pennies]

  # The upper town

  harbor-square:
    name: Herring Square
    desc: |
      Four streets meet around a statue of the town's founder, who points
      inland with the look of a man giving advice. The clock on the market hall
      keeps its own counsel. High Street is north, Ledger Row east and Tar Lane
      west, and Capstan Street drops south to the water.
    sector: city
    flags: [lit, safe]
    coords: [0, 2]
    exits:
      north: harbor-high-street
      east: harbor-ledger-row
      south: harbor-capstan
      west: harbor-tar-lane
    details:
      - keywords: statue founder
        desc: |
          CAPTAIN JONAS PELL, WHO RAN AGROUND HERE AND MADE THE BEST OF IT. The bronze
          has been given a white wig by the gulls.
      - keywords: clock
        desc: |
          It has three faces, and they have not agreed in years. Type `@Wtime@n` instead.
      - keywords: hall market
        desc: |
          A roof on eight pillars, where the council meets standing up to save time.
    mobs: [harbor-beadle, harbor-crier]

  harbor-tar-lane:
    name: Tar Lane
    desc: |
      Generations of sailors have walked tar up this lane, and the cobbles let
      go of each foot with a small kiss. To the north is the chandlery, its bow
      window too full to see through. The square is east and the pump west.
    sector: city
    flags: [safe]
    coords: [-1, 2]
    exits:
      north: harbor-chandlery
      east: harbor-square
      west: harbor-pump
    details:
      - keywords: cobbles tar
        desc: |
          A child's shoe has been here since the hot summer. The child got away.
      - keywords: window bow chandlery
        desc: |
          A card among the shackles says: LANTERNS LENT FREE. WE ARE TIRED OF
          SEARCH PARTIES.

  harbor-chandlery:
    name: Tolley's Chandlery
    desc: |
      Blocks, kettles and coils of line hang from the ceiling, so that regular
      customers can be told by their stoop. Three hundred small drawers cover
      the back wall. A notice by the till explains about the lanterns. Tar Lane
      is south.
    flags: [safe]
    coords: [-1, 3]
    exits:
      south: harbor-tar-lane
    details:
      - keywords: notice till
        desc: |
          TAKE ONE. Below, for those who need it: @Wget lantern@n, then @Whold lantern@n.
          EVERYTHING ELSE IS TO BE PAID FOR: @Wlist@n, @Wbuy@n, @Wvalue@n, @Wsell@n.
      - keywords: drawers wall
        desc: |
          The labels run from NAILS, COPPER to NAILS, OTHER, and then to OTHER.
      - keywords: blocks kettles coils line ceiling
        desc: |
          The stock is arranged by how much it hurts.
    mobs:
      - mob: harbor-chandler
        inventory: [harbor-knife, harbor-souwester, harbor-kitbag, harbor-biscuit, harbor-flask]
    objects:
      - { object: harbor-lantern, count: 4 }

  harbor-pump:
    name: Pump Corner
    desc: |
      The parish pump stands over a stone trough, supplying the town with water
      and news. Hammering comes from the smithy to the north, and a lychgate
      opens west on the churchyard. Tar Lane is east, and the long shed of the
      ropewalk begins to the south.
    sector: city
    flags: [safe]
    coords: [-2, 2]
    exits:
      north: harbor-smithy
      east: harbor-tar-lane
      south: harbor-ropewalk
      west: harbor-churchyard
    details:
      - keywords: pump water
        desc: |
          It stands just downhill of the churchyard. The water is said to have body.
      - keywords: trough stone
        desc: |
          The rim is worn into hollows, one to each of the principal gossips.
      - keywords: lychgate gate
        desc: |
          It has a roof, so that the dead need not get wet on their way in.
    mobs: [harbor-cat]

  harbor-smithy:
    name: The Smithy
    desc: |
      The forge makes this the one dry place in Gull Harbor, and other people's
      socks hang all round the hood. An anchor lies across the anvil, having a
      fluke put back on. The ore bin is nearly empty. The pump is south.
    flags: [safe]
    coords: [-2, 3]
    exits:
      south: harbor-pump
    details:
      - keywords: forge hood socks
        desc: |
          The front row of socks is done. The back row is overdone.
      - keywords: anchor fluke anvil
        desc: |
          It has been here three times this year. Its owner keeps anchoring on it.
      - keywords: bin ore
        desc: |
          Some red dust, and a note from the mine that begins "Unfortunately".
    mobs: [harbor-smith]
    objects: [mine-forge]

  harbor-churchyard:
    name: The Churchyard
    desc: |
      The headstones all lean away from the wind, as their owners did. A single
      yew has been blown into the shape of a broom. The chapel door is north, a
      sheep track wanders west to the headland, and the lychgate is east.
    sector: city
    flags: [safe]
    coords: [-3, 2]
    exits:
      north: { to: harbor-chapel, door: door oak, state: open }
      east: harbor-pump
      west: harbor-headland
    details:
      - keywords: headstones stones graves
        desc: |
          LOST AT SEA. LOST AT SEA. LOST AT SEA. FOUND.
      - keywords: yew tree
        desc: |
          It is four hundred years old and comes up to your shoulder.
      - keywords: track sheep lychgate
        desc: |
          The sheep use the lychgate like anyone else.

  harbor-headland:
    name: The Headland
    desc: |
      The turf runs out to the cliff edge, cropped as close as a card table. One
      standing stone has the place to itself. It was here before the town and
      gives the impression of waiting for it to leave. In its lee the wind drops
      altogether. The track goes back east.
    sector: field
    flags: [lit, safe]
    coords: [-4, 2]
    exits:
      east: harbor-churchyard
    details:
      - keywords: turf
        desc: |
          The sheep have eaten all of it but a neat ring around the stone.
      - keywords: cliff edge
        desc: |
          Far below is the shingle, and on it the last fence.
    tags:
      sounds:
        - The wind leans on you, then goes round.
        - Somewhere below the edge, a sheep coughs.
    objects: [harbor-stone]
    triggers:
      - { type: random, phrase: "4", prog: harbor-ambience }

  harbor-chapel:
    name: The Seamen's Chapel
    desc: |
      Shipwrights built the roof, and it would float. Model boats hang over the
      pews, each given in thanks by someone who got home. A ladder goes up to
      the ringing chamber, and behind the font a stair leads down. The door is
      south.
    flags: [safe]
    coords: [-3, 3]
    exits:
      south: { to: harbor-churchyard, door: door oak, state: open }
      up: harbor-belfry
      down: harbor-crypt-stair
    details:
      - keywords: boats models
        desc: |
          Ketches, luggers, a brig, and one carefully made hen coop.
      - keywords: roof
        desc: |
          It is caulked every spring, and has a name and a tonnage.
      - keywords: pews
        desc: |
          The back ones are much more worn.
      - keywords: font
        desc: |
          A giant clam shell. Babies are held well clear of the hinge.

  harbor-crypt-stair:
    name: The Foot of the Crypt Stair
    desc: |
      Twelve steps end at a landing lit by one candle. The arch that led on to
      the crypt has been bricked up, by someone more concerned with speed than
      with straight lines. A draught comes from a gap that you could just
      @Wsqueeze@n through; see `@Whelp crypt@n` first. The steps lead up.
    flags: [nomob, safe]
    coords: [-3, 3]
    exits:
      up: harbor-chapel
    details:
      - keywords: arch bricks crypt gap
        desc: |
          The wall is three bricks thick. The trowel is still in it.
      - keywords: candle draught
        desc: |
          The flame leans toward the bricks, then away, about as often as you breathe.
      - keywords: steps landing
        desc: |
          The bricklayer's footprints go up them three at a time.
    triggers:
      - { type: command, phrase: squeeze, prog: crypt-enter }

  harbor-belfry:
    name: The Ringing Chamber
    desc: |
      Three bell ropes hang through the ceiling, black, red and white, asking
      for someone to @Wpull@n them. Rods and weights run from the bells to a hatch
      overhead, which has no handle. A board on the wall takes the credit. The
      ladder leads down.
    flags: [nomob, safe]
    coords: [-3, 3]
    exits:
      up: { to: harbor-tower, door: hatch, state: locked, flags: [pickproof] }
      down: harbor-chapel
    details:
      - keywords: ropes black red white bells
        desc: |
          Each ends in a woollen grip. Try @Wpull black@n, and see who complains.
      - keywords: board wall
        desc: |
          THIS LOCK WAS DEVISED BY A. SPRAT, SEXTON, AND YIELDS TO THREE BELLS IN THE
          RIGHT ORDER. Underneath, in chalk: His widow fishes off the pier.
      - keywords: rods weights
        desc: |
          Eleven years' work, and it does the job of a bolt.
    triggers:
      - { type: command, phrase: pull, prog: harbor-bells }

  harbor-tower:
    name: The Top of the Tower
    desc: |
      So this is what the sexton was hiding: a deckchair. It stands on the leads
      behind the parapet, out of the wind and out of sight of the vicar, under a
      weathervane in the shape of a herring. The hatch down has a latch on this
      side.
    sector: city
    flags: [nomob, safe]
    coords: [-3, 3]
    exits:
      down: { to: harbor-belfry, door: hatch, state: locked, flags: [pickproof] }
    details:
      - keywords: deckchair chair
        desc: |
          The canvas still holds the shape of a contented man.
      - keywords: weathervane vane herring
        desc: |
          It is painted red, and points the wrong way.
      - keywords: parapet leads
        desc: |
          From here you can see into every back yard in town. There are pencil notes.
      - keywords: latch
        desc: |
          A plain one. He was not a fool. Just go down.
    objects: [harbor-spyglass, harbor-ring]
    triggers:
      - { type: exit, phrase: down, prog: harbor-latch }

  harbor-ledger-row:
    name: Ledger Row
    desc: |
      The people here make their living from the sea without going near it.
      Brass plates shine beside every door, and the boot scrapers are larger
      than strictly needed. The bank stands to the north behind two columns.
      The square is west, and School Lane east.
    sector: city
    flags: [safe]
    coords: [1, 2]
    exits:
      north: harbor-bank
      east: harbor-school-lane
      west: harbor-square
    details:
      - keywords: plates brass doors
        desc: |
          GRICE, SHIPS INSURED. Next door: GRICE, WRECKS BOUGHT.
      - keywords: scrapers
        desc: |
          They are never used. Anyone who needs one is not let in.
      - keywords: columns bank
        desc: |
          Solid marble, to the height that a depositor can knock.

  harbor-bank:
    name: The Mariners' Provident Bank
    desc: |
      It is so quiet that you can hear the interest accruing. A brass grille
      runs along the counter, and behind it is a safe with a ship painted on the
      door. The pen is on a chain that would hold the ship. Ledger Row is south.
    flags: [safe]
    coords: [1, 3]
    exits:
      south: harbor-ledger-row
    details:
      - keywords: grille counter brass
        desc: |
          The gap at the bottom slopes inward.
      - keywords: safe ship
        desc: |
          The ship is shown coming in.
      - keywords: pen chain
        desc: |
          Somebody has stolen the nib.
    mobs: [harbor-teller, harbor-banker]

  harbor-school-lane:
    name: School Lane
    desc: |
      A hopscotch grid is chalked on the flags, with the squares marked in
      fathoms. Railings on the north side guard the porch of the Academy, or
      guard the lane from it. Ledger Row is west, and to the east the paving
      turns to cinders.
    sector: city
    flags: [safe]
    coords: [2, 2]
    exits:
      north: harbor-academy
      east: harbor-mine-road
      west: harbor-ledger-row
    details:
      - keywords: hopscotch grid flags squares
        desc: |
          The last square says AGROUND.
      - keywords: railings
        desc: |
          Two have been bent apart to the width of a small head, and then sawn.

  harbor-academy:
    name: The Academy Porch
    desc: |
      A row of low coat pegs leads to a tall black door with a motto over it.
      The Academy teaches navigation, swordplay and long division, and a card on
      the door says that term has begun. It stands open to the north, and the
      lane is south.
    flags: [safe]
    coords: [2, 3]
    exits:
      north: academy-hall
      south: harbor-school-lane
    details:
      - keywords: door card black
        desc: |
          NEW PUPILS TAKEN AT ANY AGE AND HOUR. Type @Wtasklog@n for your next lesson.
      - keywords: motto
        desc: |
          It is in an ancient language, and means "Not That Rope".
      - keywords: pegs row
        desc: |
          One is bent down, as if a coat had been hung up with the boy still in it.
    objects:
      - { object: harbor-satchel, contents: [harbor-slate] }

  harbor-mine-road:
    name: The Mine Road
    desc: |
      A cinder road sets out east toward some chimneys on the hill, and gets
      forty yards before meeting a landslide. An ore wagon waits on this side of
      it with grass in its wheels. A goat track goes around by the north. School
      Lane is west, and the Hundred Steps go down to the south.
    sector: city
    flags: [safe]
    coords: [3, 2]
    exits:
      north: mine-yard
      south: harbor-steps
      west: harbor-school-lane
    details:
      - keywords: landslide road cinders
        desc: |
          Half a hillside, with a shovel stuck in it to show that the matter is in
          hand. There is no way over.
      - keywords: wagon ore wheels grass
        desc: |
          A wren has nested in the brake, so that is that until autumn.
      - keywords: chimneys hill
        desc: |
          They belong to the Second Chance mine. Nobody mentions the first.

  harbor-high-street:
    name: High Street
    desc: |
      It is named for its altitude. The shops have given up one by one and
      become front parlours, where the same aspidistra seems to watch you from
      every window. A pair of stocks stands on the pavement. The Land Gate is
      north and the square south.
    sector: city
    flags: [safe]
    coords: [0, 3]
    exits:
      north: harbor-gate
      south: harbor-square
    details:
      - keywords: aspidistra windows parlours shops
        desc: |
          They are all cuttings of one plant, and they keep in touch.
      - keywords: stocks
        desc: |
          They have five leg holes. It was that kind of port.
    objects: [harbor-hat]

  harbor-gate:
    name: The Land Gate
    desc: |
      The town ran out of money after building the gate, so there is no wall on
      either side of it. People use it anyway, having paid for it. The town arms
      are carved over the arch. The moor lies north, through the gate, and High
      Street south.
    sector: city
    flags: [safe]
    coords: [0, 4]
    exits:
      north: { to: harbor-milestone, door: gate }
      south: harbor-high-street
    details:
      - keywords: arms arch
        desc: |
          A gull, rampant, and a man, dismayed, with an empty hand.
      - keywords: wall
        desc: |
          Its intended course is marked with string, and with chest-high nettles.
    mobs: [harbor-watchman]

  harbor-milestone:
    name: The First Milestone
    desc: |
      Outside the gate the paving lasts as far as a milestone, then hands over to
      a causeway that goes north across the moor. Heather and standing water go
      on from there to the sky. The gate is south, and looks better from this
      side.
    sector: field
    flags: [lit, nomob, safe]
    coords: [0, 5]
    exits:
      north: moor-causeway
      south: { to: harbor-gate, door: gate }
    details:
      - keywords: milestone stone
        desc: |
          One face says GULL HARBOR 0. The other says ARE YOU SURE.
      - keywords: moor heather water causeway paving
        desc: |
          The bright green parts look like lawn, and have had several carts.

mobs:
  harbor-harbormaster:
    name: the harbormaster
    keywords: harbormaster master woman
    long: The harbormaster stands on the edge of the quay, counting things.
    desc: |
      A square woman in a coat with most of its buttons. She enters all that
      arrives in a small black book, and has never been seen to cross anything
      out. @WTalk@n to her, and she will put down your race and class.
    level: 20
    sex: female
    triggers:
      - { type: greet, prog: harbor-greeter }
      - { type: talk, prog: harbor-enrol }
      # "ello" is in both "hello" and "Hello".
      - { type: speech, phrase: ello, lua: 'say("Good tide to you. Read the sign; I painted it myself.")' }

  harbor-angler:
    name: Widow Sprat
    keywords: widow sprat angler
    long: Widow Sprat is fishing off the end, without bait.
    desc: |
      She gave up bait years ago, because of the interruptions. She looks as if
      she could be got to talk, if you were to @Wsay bells@n.
    level: 8
    sex: female
    triggers:
      - { type: greet, lua: 'sayto(ch, "If it is about the bells, say bells. It generally is.")' }
      # The first trigger that matches is the one that runs. A phrase is a
      # case-sensitive piece of what was said.
      - { type: speech, phrase: bell, prog: harbor-widow-ask }
      - { type: speech, phrase: Bell, prog: harbor-widow-ask }
      - { type: speech, prog: harbor-widow-answer }

  harbor-fishwife:
    name: a fishwife
    keywords: fishwife wife
    long: A fishwife is gutting herring without looking at them.
    desc: |
      She does forty a minute and is looking at you, roughly along the line where
      the knife would go.
    level: 10
    sex: female

  harbor-officer:
    name: the customs officer
    keywords: officer customs guard
    long: A customs officer fills the arch, one palm turned idly upward.
    desc: |
      He has served twenty years without once asking for a bribe. People just
      seem to @Wgive 10 gold to officer@n, and he is too polite to mention it.
    level: 15
    sex: male
    triggers:
      - { type: exit, phrase: east, prog: harbor-guard }
      # Of several bribe triggers, the highest that was met fires.
      - { type: bribe, phrase: "10", prog: harbor-bribe }
      - { type: bribe, prog: harbor-bribe-small }

  harbor-ferryman:
    name: a ferryman
    long: A ferryman is painting an oar, to have something to show for the day.
    desc: |
      Boats make him ill, so his sister sails the ferry. He still comes in every
      morning, so that people have someone to ask.
    level: 10
    sex: male
    triggers:
      - { type: talk, prog: harbor-rope-deliver }

  harbor-keeper:
    name: the lighthouse keeper
    keywords: keeper lighthouse
    long: The lighthouse keeper is polishing something that was already clean.
    desc: |
      A thin man who turns his head slowly from left to right as he talks, once
      every ten seconds.
    level: 10
    sex: male
    triggers:
      - { type: greet, prog: harbor-keeper }

  harbor-landlady:
    name: the landlady
    keywords: landlady ottery
    long: Mrs Ottery, the landlady, is drying a mug as though it had wronged her.
    desc: |
      She has buried one husband and lent things to another, and it is the second
      that she talks about. If you find her ladle, @Wgive ladle to landlady@n.
    level: 15
    sex: female
    triggers:
      - { type: greet, prog: harbor-ladle-ask }
      - { type: give, prog: harbor-ladle-give }

  harbor-beadle:
    name: the beadle
    long: The beadle patrols the statue, alert for litter.
    desc: |
      He has a cocked hat, a staff of office and no powers whatever. Drop
      something, and you will make his day.
    level: 12
    sex: male
    triggers:
      - { type: act, phrase: drops, prog: harbor-beadle }

  harbor-chandler:
    name: Tolley the chandler
    keywords: tolley chandler
    long: Tolley the chandler is up a ladder, but will come down for money.
    desc: |
      He is taking stock, and every sale means starting again. His father began
      the count. Type @Wlist@n to set him back.
    level: 10
    sex: male
    shop:
      buys: [weapon, armor, clothing, jewelry, treasure, container]

  harbor-smith:
    name: the smith
    long: The smith is hitting an anchor, thoughtfully.
    desc: |
      A small woman with one very large arm. She is deaf, by choice.
    level: 18
    sex: female

  harbor-teller:
    name: the teller
    keywords: teller
    long: A teller sits behind the grille, adding up a long column.
    desc: |
      He has pale cuffs, and the calm of a man on the right side of the bars.
    level: 10
    sex: male
    triggers:
      - { type: greet, prog: harbor-teller-greet }
      - { type: delay, prog: harbor-teller-delay }

  harbor-banker:
    name: the banker
    long: The banker sits at a desk of her own, ready to @Wtalk@n.
    desc: |
      She has insured ships for thirty years, and takes the long way round
      puddles. What you leave with her stays safe, whatever happens to you.
    level: 20
    sex: female
    triggers:
      - { type: talk, prog: harbor-banker }

  harbor-crier:
    name: the town crier
    keywords: crier town
    long: The town crier is resting his voice on the steps of the statue.
    desc: |
      He gives out the news every quarter of an hour, whether or not there has
      been any. Between times he lives on honey and lemon.
    level: 10
    sex: male
    triggers:
      - { type: clock, phrase: '*/15 * * * *', prog: harbor-crier }
      - { type: levelup, lua: 'TEMPTAG.news = ch.name .. " has reached level " .. ARGN1 .. ", and is bearing it well!"' }

  harbor-ropemaker:
    name: the ropemaker
    keywords: ropemaker maker
    long: The ropemaker walks slowly backward, and would like to @Wtalk@n.
    desc: |
      She has covered eleven miles a day since she was twelve, and has seen all
      of it going away from her.
    level: 12
    sex: female
    triggers:
      - { type: talk, prog: harbor-rope }
      # A mark lasts until logout, so it is set again at each login.
      - { type: login, prog: harbor-rope-marks }

  harbor-watchman:
    name: the watchman
    long: The watchman leans on the gate, keeping it up.
    desc: |
      Nothing has got past him in thirty years, or had to. He will not mind if
      you @Wopen gate@n yourself.
    level: 15
    sex: male

  harbor-porter:
    name: a porter
    long: A porter goes by under a crate, looking for somewhere to put it.
    desc: |
      The address has come off. He has had the crate since Tuesday, and they are
      getting used to each other.
    level: 6
    sex: male
    flags: [wander, outdoors]

  harbor-dog:
    name: a wet dog
    keywords: dog
    long: A wet dog is here, wanting to be friends.
    desc: |
      Nobody has seen him go in the water, and nobody has seen him dry.
    level: 2
    sex: male
    race: dog
    size: small
    flags: [wander, outdoors]
    triggers:
      - { type: entry, prog: harbor-dog }

  harbor-cat:
    name: a tar-footed cat
    keywords: cat
    long: A tar-footed cat is passing through on business.
    desc: |
      She has four homes, four names, and a full day.
    sex: female
    race: cat
    size: tiny
    flags: [wander, outdoors]

  harbor-gull:
    name: a one-legged gull
    keywords: gull
    long: A one-legged gull is working the crowd.
    desc: |
      It is a pitiful sight. When it thinks you have gone, it changes legs.
    race: bird
    size: tiny
    flags: [wander, outdoors]

  harbor-rat:
    name: a stout rat
    keywords: rat stout
    long: A stout rat lies under a dripping tap with its mouth open.
    desc: |
      It has chosen the cask marked BEST.
    race: rat
    size: tiny

objects:
  # Fixtures

  harbor-sign:
    name: a painted sign
    long: A painted sign for newcomers stands here. Type `@Wread sign@n`.
    desc: |
      WELCOME TO GULL HARBOR. MIND THE EDGE.

        @Wnorth@n, @Wn@n         walk; @Wexits@n says where each way leads
        @Wlook bollards@n    look at whatever a description mentions
        @Wget@n, @Wwear@n, @Wi@n     pick things up, put them on, see what you have
        @Wsay hello@n        talk; some of the locals listen
        @Wrecall@n           come back here from anywhere

      NEWCOMERS REPORT TO THE ACADEMY: north, north, east, east, north, north.
      The landlady of the Wet Dog, north and then west, could use some help.
      For more, type `@Whelp newbie@n`, `@Whelp map@n` or `@Whelp rumours@n`.
    type: furniture
    flags: [notake]

  harbor-barometer:
    name: a barometer
    long: A barometer hangs on the wall, at a tangent.
    desc: |
      A mahogany case, dented at the place where people tap it.
    type: furniture
    flags: [notake]
    triggers:
      - { type: look, prog: harbor-barometer }

  # Containers

  harbor-table:
    name: a scarred table
    long: A scarred table stands by the fire.
    desc: |
      Several sea battles have been explained on it with a knife.
    type: container
    flags: [notake, surface]
    capacity: 100

  harbor-chest:
    name: a sea chest
    long: A sea chest has been pushed under the eaves.
    desc: |
      MATE, GOOD INTENT is burnt into the lid, above a small brass lock.
    type: container
    flags: [notake]
    state: locked
    key: harbor-small-key
    capacity: 100

  harbor-crate:
    name: an evidence crate
    long: A crate marked EVIDENCE sits on the crocodile.
    desc: |
      The lid is sealed with red tape, which has been steamed off and put back
      many times.
    type: container
    flags: [notake]
    state: closed
    capacity: 100

  harbor-keg:
    name: a turnip keg
    long: One keg has been left behind.
    desc: |
      It is stencilled TURNIPS, FINE OLD.
    type: container
    flags: [notake]
    state: closed
    capacity: 50

  harbor-bucket:
    name: a tin bucket
    long: A tin bucket stands under a slab.
    desc: |
      It has been rinsed, but it remembers.
    type: container
    weight: 2
    value: 2
    capacity: 15

  harbor-satchel:
    name: a school satchel
    long: A school satchel has been left on a peg.
    desc: |
      Stout leather, scuffed from service as a goalpost.
    type: container
    wear: [about]
    value: 4
    capacity: 30

  # Keys, a light and gold

  harbor-iron-key:
    name: an iron key
    long: An iron key lies here with a label on it.
    desc: |
      The label says: CELLAR OF THE WET DOG. LANDLADY HAS NEVER SEEN IT BEFORE AND
      WANTS IT BACK.
    type: key

  harbor-small-key:
    name: a small brass key
    long: A small brass key glints here.
    desc: |
      It is the size for a sea chest. The cork float tied to it was not quite big
      enough.
    type: key
    weight: 0.1

  harbor-lantern:
    name: a storm lantern
    long: A storm lantern stands here, trimmed and lit.
    desc: |
      It is stamped STOLEN FROM TOLLEY'S, to save time. @WHold@n it to light your way.
    type: light
    weight: 2

  harbor-pennies:
    name: a few coins
    keywords: coins gold few
    long: A few coins have rolled into a corner.
    type: money
    value: 3

  harbor-wages:
    name: a sock full of coins
    keywords: sock coins gold
    desc: |
      The mate's wages. The other sock went down with the ship.
    type: money
    value: 12

  harbor-takings:
    name: a bag of coins
    keywords: bag coins gold
    desc: |
      Turnips have had a good year.
    type: money
    value: 20

  # Things to wear and wield

  harbor-hat:
    name: a pilot's hat
    keywords: hat pilot pilots
    long: A pilot's hat has blown here from somewhere.
    desc: |
      Stiff blue felt, a size too small for everybody. By custom, whoever wears it
      signs the band.
    type: clothing
    wear: [head]
    value: 5
    tags: { wearer: Pilot Hobb }
    triggers:
      - { type: wear, prog: harbor-hat-wear }
      - { type: remove, prog: harbor-hat-remove }

  harbor-boots:
    name: a pair of sea boots
    keywords: boots sea pair
    long: A pair of sea boots stands here, pointing at the mud.
    desc: |
      They are empty. You check twice.
    type: clothing
    wear: [feet]
    weight: 4
    value: 6
    stats: { armor: 1 }

  harbor-oilskin:
    name: a yellow oilskin
    keywords: oilskin yellow coat
    long: A yellow oilskin stands here by itself.
    desc: |
      No water has ever got through it, in either direction.
    type: armor
    weight: 4
    value: 15
    stats: { armor: 3 }

  harbor-mittens:
    name: a pair of mittens
    keywords: mittens pair
    long: A pair of mittens lies here, joined by a string.
    desc: |
      They were knitted large and boiled until they fitted.
    type: clothing
    wear: [hands]
    weight: 0.5
    value: 2

  harbor-scarf:
    name: a silk scarf
    long: A silk scarf lies in a soft heap.
    desc: |
      Its label says: DECLARED AS A BANDAGE.
    type: clothing
    wear: [neck]
    weight: 0.1
    value: 12

  harbor-ring:
    name: the sexton's ring
    keywords: ring sexton silver
    long: A silver ring lies here, where it slipped off during a nap.
    desc: |
      Engraved inside it: A. SPRAT. IF FOUND, I AM BUSY IN THE TOWER.
    type: jewelry
    wear: [finger]
    weight: 0.1
    value: 25
    stats: { luck: 1 }

  harbor-boathook:
    name: a boathook
    long: A boathook has been left where it will trip someone.
    desc: |
      Six feet of ash with a brass beak, for pulling things nearer or keeping them
      off.
    type: weapon
    weapon: polearm
    damage: 1d5
    attack: jab
    weight: 5
    value: 5

  harbor-cutlass:
    name: a notched cutlass
    long: A notched cutlass lies here.
    desc: |
      The notches look fearsome, and match the hoops of a keg.
    type: weapon
    weapon: sword
    damage: 1d7
    attack: slash
    weight: 4
    value: 20

  # The chandler's stock

  harbor-knife:
    name: a rigging knife
    long: A rigging knife lies here.
    desc: |
      It has a blade for rope and a spike for knots, and folds up on your
      fingers.
    type: weapon
    weapon: dagger
    damage: 2d4
    value: 12

  harbor-souwester:
    name: a sou'wester
    keywords: souwester hat
    long: A sou'wester lies here, brim up, filling.
    desc: |
      It leads the rain off your head and down the back of whoever is behind
      you.
    type: armor
    wear: [head]
    value: 8

  harbor-kitbag:
    name: a canvas kitbag
    keywords: kitbag bag canvas
    long: A canvas kitbag slumps here.
    desc: |
      Whatever you want is at the bottom.
    type: container
    value: 6
    capacity: 60

  harbor-biscuit:
    name: a ship's biscuit
    keywords: biscuit
    long: A ship's biscuit lies here, having chipped the floor.
    desc: |
      It has been round the world twice, and nobody was ever quite hungry
      enough.
    type: food
    hours: 6
    weight: 0.2
    value: 1

  harbor-flask:
    name: a tin flask
    long: A tin flask lies here.
    desc: |
      It holds water, and gives it a flavour of flask.
    type: drink
    liquid: water
    uses: 8
    maxUses: 8
    value: 4

  # Odds and ends

  harbor-ladle:
    name: a copper ladle
    long: A copper ladle lies where somebody finally threw it.
    desc: |
      The handle is stamped WET DOG. NOT TO BE TAKEN TO SEA.
    weight: 2

  harbor-crab:
    name: a shore crab
    long: A shore crab stands its ground, both claws up.
    desc: |
      It is three inches across and has never lost a fight.
    weight: 0.5
    triggers:
      - { type: get, prog: harbor-crab-get }
      - { type: put, prog: harbor-crab-put }
      - { type: drop, prog: harbor-crab-drop }

  harbor-bottle:
    name: a green bottle
    long: A green bottle has washed up, with a message in it.
    desc: |
      The message can be read through the glass.
    details:
      - keywords: message
        desc: |
          TO WHOEVER FINDS THIS: THERE IS A PENNY DEPOSIT ON THE BOTTLE.
    value: 1

  harbor-slate:
    name: a pupil's slate
    keywords: slate pupil
    long: A pupil's slate lies here.
    desc: |
      If a ship takes in 9 gallons a minute and the mate has one ladle, how long
      is the walk home? Show your working.

  harbor-stone:
    name: the standing stone
    keywords: stone standing lee
    long: The grass at the foot of the standing stone is worn where people @Wsit@n.
    desc: |
      Nine feet of blue rock, of a kind not found within a hundred miles. It is
      slightly warm, and no gull has ever been seen to land on it. People with
      tired minds come and @Wsit@n against it.
    flags: [notake]
    triggers:
      - { type: random, prog: harbor-stone }

  harbor-rope:
    name: a coil of new rope
    keywords: coil rope new
    long: A coil of new rope lies here, smelling of tar.
    desc: |
      Ten fathoms of best hemp, with a label: FERRY STAGE. INSTEAD OF THE STRING.

  harbor-spyglass:
    name: a brass spyglass
    long: A brass spyglass lies within easy reach.
    desc: |
      It has rusted at the right focus for the vicarage door.
    type: treasure
    wear: [hold]
    value: 30

goals:
  rope:
    name: Money for New Rope
    desc: The ferry stage is held to the shore partly by string.
    hidden: true
    ordered: true
    reward: { exp: 100, gold: 15, qp: 1 }
    tasks:
      - id: deliver
        name: Take the rope to the ferryman
        hints:
          - The ferry stage is two east of the quay. `@Wtalk ferryman@n` there.
      - { id: report, name: Tell the ropemaker }

helps:
  - keywords: newbie start beginner
    text: |
      Type a command and press Enter. Most can be shortened: @Wn@n, @Wl@n, @Wi@n.

        Walking   @Wnorth@n, @Wup@n and so on; @Wexits@n; @Wrecall@n returns you to the quay
        Looking   @Wlook@n, @Wlook statue@n, @Wlook in chest@n, @Wread sign@n
        Things    @Wget boots@n, @Wwear boots@n, @Wget all from chest@n, @Winventory@n
        Doors     an exit in (brackets) is shut: @Wopen north@n, or @Wunlock@n it first
        Darkness  @Whold@n a lantern; the chandler in Tar Lane lends them
        People    @Wsay hello@n, @Wgive ladle to landlady@n, @Wwho@n, @Wtell Ann hello@n
        Talking   @Wtalk harbormaster@n chooses your race and class; @Wcancel@n ends a talk
        Goals     @Wgoals@n lists them, and @Wtasklog@n says what to do next
        Leaving   @Wquit@n; the game saves you as you play

      The Academy teaches the rest: from the quay, @Wn@n, @Wn@n, @We@n, @We@n, @Wn@n, @Wn@n.
      `@Whelp@n` lists every command. `@Whelp rumours@n` gives you things to do.

  - keywords: map town harbor
    text: |
      North is up. The quay, where @Wrecall@n takes you, is starred.

                                              Moor
                                               |
                                           Land Gate
                                               |
                  Chapel   Smithy  Chandler High St  Bank   Academy
                    |        |        |        |       |       |
      Headland--Churchyard--Pump---Tar Lane--Square--Ledger--School--Mine Rd
                             |                 |                        |
                          Ropewalk Wet Dog--Capstan Customs--Store    Steps
                             |                 |       |                |
                 Shingle--Slipway--Market---*Quay*---Wharf---Ferry----Crane
                             |                 |        |               |
                            Mud               Pier   Dry Dock          Mole
                             |                 |                        |
                           Wreck            Pier End               Lighthouse

  - keywords: rumours rumors quests
    text: |
      They are saying at the pump that:

        The landlady of the Wet Dog would pay to see her ladle again.
        Carts are going missing on the moor; see `@Whelp moor@n`.
        Something under the chapel is still at work; see `@Whelp crypt@n`.
        The ferry is running to Little Sulk; see `@Whelp ferry@n`.
        Starboard cheats, down at the dry dock; see `@Whelp arena@n`.
        There is money in the mud, south of the slipway.
        The ropemaker has an errand, and cannot stop to run it.
        The stone on the headland is good for a tired mind.
        The customs officer is a reasonable man.
        The cellar of the Wet Dog is bigger than it needs to be.
        Nobody has been up the chapel tower since the sexton died, and his
        widow knows why.
