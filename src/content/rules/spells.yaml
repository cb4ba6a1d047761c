# Every world has these. An area replaces one by defining the same name.
# The numbers are ROM's slots. In an `effect` trigger, `ch` is the caster, `I` the target and `ARGN2` the level.
zone: spells

spells:
  # Knowledge. ROM gives 53 to shocking grasp as well; the first to have a number is the one that it finds.
  identify:
    desc: Tells you all about an object.
    number: 53
    classes: { mage: 4, cleric: 7, thief: 14 }
    target: object
    mana: 10
    triggers:
      - { type: effect, lua: "send(ch, identify(obj))" }
  detect poison:
    desc: Tells you whether food or drink is safe.
    number: 21
    classes: { cleric: 3, mage: 10, thief: 10 }
    target: object
    mana: 3
    triggers:
      - type: effect
        lua: send(ch, obj.foodpoisoned and "There is poison in it." or "You sense no poison.")
  know alignment:
    desc: Tells you how good or wicked someone is.
    number: 58
    classes: { cleric: 6, mage: 11 }
    target: anyone
    mana: 4
    triggers:
      - type: effect
        lua: |
          local heart = I.align >= 350 and "good" or I.align <= -350 and "wicked" or "neither good nor wicked"
          send(ch, I.capname .. " is " .. heart .. ".")
  detect magic:
    desc: Marks the objects that hold magic.
    number: 20
    classes: { mage: 2, cleric: 5 }
    mana: 4
    affect: { seconds: 600, secondsPerLevel: 30, affects: [detect-magic], ends: Magic no longer catches your eye. }
    toTarget: Enchanted things begin to shimmer.
  detect invis:
    desc: Lets you see the invisible.
    number: 19
    classes: { mage: 4, cleric: 8 }
    mana: 5
    affect: { seconds: 600, secondsPerLevel: 30, affects: [detect-invis], ends: The unseen is unseen again. }
    toTarget: The air seems clearer.
  detect hidden:
    desc: Lets you see those who are hiding.
    number: 44
    classes: { mage: 12, cleric: 10, thief: 12 }
    mana: 5
    affect: { seconds: 600, secondsPerLevel: 30, affects: [detect-hidden], ends: The shadows keep their secrets again. }
    toTarget: Every shadow stands out sharply.
  detect evil:
    desc: Shows a red aura around what is wicked.
    number: 18
    classes: { cleric: 3, mage: 11 }
    mana: 4
    affect: { seconds: 600, secondsPerLevel: 30, affects: [detect-evil], ends: You can no longer tell who is wicked. }
    toTarget: You would know wickedness if you saw it.
  detect good:
    desc: Shows a golden aura around what is good.
    number: 513
    classes: { cleric: 4, mage: 11 }
    mana: 4
    affect: { seconds: 600, secondsPerLevel: 30, affects: [detect-good], ends: You can no longer tell who is good. }
    toTarget: You would know goodness if you saw it.
  infravision:
    desc: Lets you see living things in the dark.
    number: 77
    classes: { mage: 6, cleric: 13 }
    target: friend
    mana: 5
    affect: { seconds: 600, secondsPerLevel: 30, affects: [infrared], ends: Warmth no longer shows in the dark. }
    toTarget: You can see the warmth of living things.
  farsight:
    desc: Shows who is in the rooms around you, through doors and darkness.
    number: 521
    classes: { mage: 13, cleric: 16 }
    mana: 15
    triggers:
      - type: effect
        lua: |
          local seen = false
          for _, way in ipairs({ "north", "east", "south", "west", "up", "down" }) do
            local there = I.room[way] and I.room[way].target
            for _, other in ipairs(there and getchars(there) or {}) do
              send(I, "You sense " .. other.name .. " one step " .. way .. ".")
              seen = true
            end
          end
          if not seen then send(I, "You sense nobody near.") end

  # Attacks
  magic missile:
    desc: A dart of force that never misses.
    number: 32
    classes: { mage: 1 }
    target: enemy
    mana: 3
    damage: 1d6+2
    perLevel: 1
    maxLevel: 12
    focus: energy
  chill touch:
    desc: Freezes, and saps the strength for a while.
    number: 8
    classes: { mage: 3 }
    target: enemy
    mana: 6
    damage: 2d5+3
    perLevel: 1
    maxLevel: 16
    focus: cold
    save: true
    affect: { seconds: 30, stats: { str: -3, damroll: -1 }, ends: Warmth creeps back into your limbs. }
    toRoom: Frost creeps over $N.
  burning hands:
    desc: A fan of flame at arm's length.
    number: 5
    classes: { mage: 5 }
    target: enemy
    mana: 8
    damage: 3d5+5
    perLevel: 1.2
    maxLevel: 18
    focus: fire
    attack: flame
    save: true
  shocking grasp:
    desc: A jolt through whatever you touch.
    number: 53
    classes: { mage: 8 }
    target: enemy
    mana: 10
    damage: 3d8+5
    perLevel: 1.4
    maxLevel: 22
    focus: electric
    save: true
  lightning bolt:
    desc: A bolt from your fingertips.
    number: 30
    classes: { mage: 11, cleric: 23 }
    target: enemy
    mana: 13
    damage: 4d8+5
    perLevel: 1.6
    maxLevel: 28
    focus: electric
    save: true
  colour spray:
    desc: Searing light that leaves its victim dazzled.
    number: 10
    classes: { mage: 15 }
    target: enemy
    mana: 16
    damage: 5d8+5
    perLevel: 1.6
    maxLevel: 35
    focus: light
    save: true
    affect: { seconds: 10, stats: { hitroll: -5 }, ends: The spots clear from your eyes. }
  fireball:
    desc: A ball of flame that bursts on one foe.
    number: 26
    classes: { mage: 20 }
    target: enemy
    mana: 20
    damage: 6d10
    perLevel: 2.2
    maxLevel: 50
    focus: fire
    save: true
  acid blast:
    desc: The strongest attack that a mage can learn.
    number: 70
    classes: { mage: 27 }
    target: enemy
    mana: 26
    damage: 6d10
    perLevel: 3.5
    focus: acid
    save: true
  chain lightning:
    desc: Lightning that leaps to every foe in the room.
    number: 500
    classes: { mage: 24 }
    target: enemies
    mana: 30
    damage: 4d10
    perLevel: 2
    focus: electric
    save: true
  energy drain:
    desc: Takes a foe's life and mana, and gives some of it to you.
    number: 25
    classes: { mage: 18, cleric: 22 }
    target: enemy
    mana: 25
    damage: 3d8
    perLevel: 1.5
    focus: negative
    save: true
    triggers:
      - type: effect
        lua: |
          if I ~= ch and not savingthrow(I, ARGN2, "negative") then
            restore(I, 0, -(I.mana // 4), -(I.moves // 4))
            restore(ch, ARGN2)
            send(ch, "Stolen life runs into you.")
          end
  cause light:
    desc: Opens a small wound.
    number: 62
    classes: { cleric: 1 }
    target: enemy
    mana: 3
    damage: 1d6+2
    perLevel: 0.8
    maxLevel: 12
    focus: negative
    attack: curse
  cause serious:
    desc: Opens a deep wound.
    number: 64
    classes: { cleric: 6 }
    target: enemy
    mana: 8
    damage: 2d8+2
    perLevel: 1
    maxLevel: 20
    focus: negative
    attack: curse
  cause critical:
    desc: Opens a terrible wound.
    number: 63
    classes: { cleric: 12 }
    target: enemy
    mana: 13
    damage: 3d8+4
    perLevel: 1.2
    maxLevel: 30
    focus: negative
    attack: curse
  harm:
    desc: Undoes a body as surely as heal mends one.
    number: 27
    classes: { cleric: 24 }
    target: enemy
    mana: 28
    damage: 4d10+20
    perLevel: 2
    focus: negative
    attack: curse
    save: true
  flamestrike:
    desc: Calls down a pillar of fire.
    number: 65
    classes: { cleric: 18 }
    target: enemy
    mana: 20
    damage: 5d10
    perLevel: 1.8
    focus: fire
    save: true
  earthquake:
    desc: Shakes the ground under every foe who is standing on it.
    number: 23
    classes: { cleric: 10 }
    target: enemies
    mana: 15
    damage: 2d8
    perLevel: 1
    focus: earth
    triggers:
      - { type: effect, lua: 'return affected(I, "flying")' }
  call lightning:
    desc: Brings lightning down on every foe. It needs an open sky.
    number: 6
    classes: { cleric: 16, mage: 22 }
    target: enemies
    mana: 18
    damage: 4d8
    perLevel: 1.6
    focus: electric
    attack: lightning
    save: true
    triggers:
      - type: effect
        lua: |
          if not outdoors(I.room) then
            echoat(ch, "Thunder mutters overhead, but cannot reach $n.")
            return true
          end
  dispel evil:
    desc: Burns the wicked, and nobody else.
    number: 22
    classes: { cleric: 14 }
    target: enemy
    mana: 14
    damage: 4d8
    perLevel: 2
    focus: holy
    attack: holy fire
    save: true
    triggers:
      - type: effect
        lua: if I.align > -350 then echoat(ch, "It finds no wickedness in $n.") return true end
  dispel good:
    desc: Burns the good, and nobody else.
    number: 512
    classes: { cleric: 14 }
    target: enemy
    mana: 14
    damage: 4d8
    perLevel: 2
    focus: negative
    attack: black fire
    save: true
    triggers:
      - type: effect
        lua: if I.align < 350 then echoat(ch, "It finds no goodness in $n.") return true end
  demonfire:
    desc: Sets hungry spirits on a foe, who is left cursed.
    number: 505
    classes: { cleric: 33 }
    target: enemy
    mana: 32
    damage: 6d10
    perLevel: 2.8
    focus: negative
    save: true
    affect: { seconds: 60, affects: [cursed], ends: The last of the spirits leaves you. }
  ray of truth:
    desc: A holy light that burns and blinds.
    number: 518
    classes: { cleric: 35 }
    target: enemy
    mana: 34
    damage: 6d10
    perLevel: 2.8
    focus: holy
    save: true
    affect: { seconds: 10, affects: [blind], ends: Your sight comes back. }
  holy word:
    desc: A word that no foe in the room can bear to hear.
    number: 506
    classes: { cleric: 38 }
    target: enemies
    mana: 70
    cooldown: 20
    damage: 8d10
    perLevel: 3
    focus: holy
    save: true
  heat metal:
    desc: Makes a foe's gear too hot to fight well in.
    number: 516
    classes: { cleric: 17 }
    target: enemy
    mana: 18
    damage: 3d8
    perLevel: 1.2
    focus: fire
    attack: heat
    save: true
    affect: { seconds: 30, stats: { hitroll: -4, armor: -20 }, ends: Your gear has cooled. }

  # What monsters and objects alone can do
  acid breath:
    desc: A dragon's spray of acid, which eats at armor.
    number: 200
    target: enemy
    damage: 3d8
    perLevel: 2.5
    focus: acid
    save: true
    affect: { seconds: 30, stats: { armor: -20 }, ends: The acid stops hissing. }
  fire breath:
    desc: A dragon's flame, which fills the room.
    number: 201
    target: enemies
    damage: 3d8
    perLevel: 2.2
    focus: fire
    save: true
  frost breath:
    desc: A dragon's blizzard, which fills the room.
    number: 202
    target: enemies
    damage: 3d8
    perLevel: 2.2
    focus: cold
    save: true
  gas breath:
    desc: A dragon's fumes, which poison the whole room.
    number: 203
    target: enemies
    damage: 2d8
    perLevel: 2
    focus: poison
    save: true
    affect: { seconds: 60, affects: [poisoned], damage: 1d6, ends: You can breathe freely again. }
  lightning breath:
    desc: A dragon's thunderbolt.
    number: 204
    target: enemy
    damage: 3d10
    perLevel: 2.8
    focus: electric
    save: true
  general purpose:
    desc: An ordinary round from an extraordinary gun.
    number: 401
    target: enemy
    damage: 1d76+24
    focus: pierce
    attack: bullet
    save: true
  high explosive:
    desc: A round that bursts where it lands.
    number: 402
    target: enemy
    damage: 1d91+29
    focus: pierce
    attack: shell
    save: true

  # Hindrances
  faerie fire:
    desc: Outlines a foe in pink light, which makes them easier to hit.
    number: 72
    classes: { cleric: 4, mage: 6 }
    target: enemy
    mana: 4
    affect:
      {
        seconds: 60,
        secondsPerLevel: 6,
        affects: [faerie-fire],
        stats: { armor: -30 },
        ends: The pink light on you goes out.,
      }
    toTarget: Pink light clings to you.
    toRoom: Pink light clings to $N.
  faerie fog:
    desc: Reveals those in the room who are hidden or invisible.
    number: 73
    classes: { mage: 14, cleric: 19 }
    target: none
    mana: 10
    triggers:
      - type: effect
        lua: |
          echo("A glittering fog rolls through the room.")
          for _, other in ipairs(getchars(room)) do
            if other.ingame and other ~= I then
              local wasHidden, wasInvisible = removeaffect(other, "hidden"), removeaffect(other, "invisible")
              -- Those who are unseen by nature stay so, but are outlined.
              if wasHidden or wasInvisible or affected(other, "hidden") or affected(other, "invisible") then
                addaffect(other, "faerie fire", 60)
                echo("The fog settles on " .. other.name .. ".", other)
              end
            end
          end
  blindness:
    desc: Takes a foe's sight, so that they miss more and dodge nothing.
    number: 4
    classes: { cleric: 7, mage: 10 }
    target: enemy
    mana: 8
    save: true
    affect: { seconds: 30, secondsPerLevel: 3, affects: [blind], ends: Your sight comes back. }
    toTarget: Everything goes black.
    toRoom: $N gropes about, blinded.
  poison:
    desc: Hurts a little at a time, and slows recovery.
    number: 33
    classes: { cleric: 9, mage: 14 }
    target: enemy
    mana: 8
    focus: poison
    save: true
    affect:
      {
        seconds: 60,
        secondsPerLevel: 4,
        affects: [poisoned],
        stats: { str: -2 },
        damage: 1d4,
        ends: The poison has run its course.,
      }
    toTarget: Poison burns in your veins.
    toRoom: $N turns a sickly green.
  plague:
    desc: A wasting sickness, worse than any poison.
    number: 503
    classes: { cleric: 17, mage: 23 }
    target: enemy
    mana: 16
    focus: disease
    save: true
    affect:
      {
        seconds: 90,
        secondsPerLevel: 6,
        affects: [diseased],
        stats: { str: -5 },
        damage: 2d6,
        ends: Your fever breaks.,
      }
    toTarget: A fever takes hold of you.
    toRoom: $N breaks out in boils.
  weaken:
    desc: Takes the force out of a foe's blows.
    number: 68
    classes: { mage: 9, cleric: 13 }
    target: enemy
    mana: 10
    save: true
    affect:
      {
        seconds: 60,
        secondsPerLevel: 6,
        affects: [weakened],
        stats: { str: -3, damroll: -3 },
        ends: Your strength comes back.,
      }
    toTarget: Your arms feel like string.
    toRoom: $N sags.
  curse:
    desc: Spoils a foe's aim and luck, and keeps them from recalling.
    number: 17
    classes: { cleric: 15, mage: 18 }
    target: enemy
    mana: 14
    focus: negative
    save: true
    affect:
      {
        seconds: 120,
        secondsPerLevel: 10,
        affects: [cursed],
        stats: { hitroll: -3, saves: -3 },
        ends: The curse lifts.,
      }
    toTarget: A curse settles on you.
    toRoom: A shadow settles on $N.
  slow:
    desc: Leaves a foe one blow a round, even a hasty one.
    number: 515
    classes: { mage: 19, cleric: 28 }
    target: enemy
    mana: 20
    save: true
    affect: { seconds: 45, secondsPerLevel: 3, affects: [slow], stats: { dex: -3 }, ends: You move freely again. }
    toTarget: The air turns thick as honey.
    toRoom: $N slows to a crawl.
  sleep:
    desc: Puts someone to sleep until they are attacked, if they are not far above your level.
    number: 38
    classes: { mage: 7 }
    target: enemy
    mana: 12
    focus: mental
    save: true
    affect: { seconds: 30, secondsPerLevel: 3, affects: [asleep], ends: The drowsiness lifts. You could wake now. }
    toTarget: You cannot keep your eyes open.
    toRoom: $N slumps down, asleep.
    triggers:
      - type: effect
        lua: if I.level > ARGN2 + 2 then echoat(ch, "$n does not even yawn.", LP_CAPS) return true end
  charm person:
    desc: Makes a mob of your level or less follow and obey you. You can hold two.
    number: 7
    classes: { mage: 16 }
    target: enemy
    peaceful: true
    mana: 25
    focus: mental
    save: true
    affect: { seconds: 120, secondsPerLevel: 15, affects: [charmed], ends: Your mind is your own again. }
    toRoom: $N gazes at $n with devotion.
    triggers:
      - type: effect
        lua: if I.level > ARGN2 then echoat(ch, "$n is too strong-willed for you.", LP_CAPS) return true end
  calm:
    desc: Ends a fight, for those foes who give in to it.
    number: 509
    classes: { cleric: 16 }
    target: enemies
    mana: 25
    focus: mental
    save: true
    affect: { seconds: 30, secondsPerLevel: 1, affects: [calm], ends: You could be angry again. }
    toTarget: Your anger drains away.
    toRoom: $N loses interest in fighting.
  change sex:
    desc: Turns a he into a she, or a she into a he, for a while.
    number: 82
    target: anyone
    save: true
    affect: { seconds: 120, secondsPerLevel: 20, changesSex: true, ends: You are your old self again. }
    toTarget: Your body rearranges itself.
    toRoom: $N is not quite who $E was.
  dispel magic:
    desc: Strips spells from a foe, who may resist for each.
    number: 59
    classes: { mage: 15, cleric: 22 }
    target: enemy
    mana: 15
    triggers:
      - type: effect
        lua: |
          local stripped = 0
          for _, name in ipairs(getaffects(I, true)) do
            if (I == ch or not savingthrow(I, ARGN2)) and removeaffect(I, name) then stripped = stripped + 1 end
          end
          echoat(ch, stripped > 0 and "The magic on $n unravels." or "Nothing on $n gives way.")

  # Healing
  cure light:
    desc: Closes small wounds.
    number: 16
    classes: { cleric: 1 }
    target: friend
    mana: 4
    price: 10
    heal: 1d8+3
    perLevel: 1
    maxLevel: 12
    toTarget: Your cuts close.
    toRoom: $N's cuts close.
  cure serious:
    desc: Closes deep wounds.
    number: 61
    classes: { cleric: 6 }
    target: friend
    mana: 9
    price: 30
    heal: 2d8+8
    perLevel: 1.2
    maxLevel: 22
    toTarget: Your wounds knit.
    toRoom: $N's wounds knit.
  cure critical:
    desc: Closes terrible wounds.
    number: 15
    classes: { cleric: 12 }
    target: friend
    mana: 15
    price: 80
    heal: 3d8+15
    perLevel: 1.5
    maxLevel: 35
    toTarget: Torn flesh draws together, and the pain ebbs.
    toRoom: $N stands straighter as $S wounds mend.
  heal:
    desc: Mends a body from the brink of death.
    number: 28
    classes: { cleric: 20 }
    target: friend
    mana: 35
    price: 250
    heal: "100"
    perLevel: 2
    toTarget: Health pours through you.
    toRoom: $N glows with health.
  mass healing:
    desc: Heals and refreshes your whole group.
    number: 508
    classes: { cleric: 32 }
    target: group
    mana: 80
    heal: "80"
    refresh: "20"
    perLevel: 2
    toTarget: Health pours through you.
  refresh:
    desc: Gives back moves.
    number: 81
    classes: { cleric: 4, mage: 7 }
    target: friend
    mana: 6
    price: 10
    refresh: 2d6+15
    perLevel: 2
    toTarget: Your legs feel new.
    toRoom: $N looks rested.
  restore mana:
    desc: Gives back mana. Healers sell it.
    target: friend
    price: 40
    toTarget: Your mind fills like a cistern.
    triggers:
      - { type: effect, lua: "restore(I, 0, 20 + ARGN2)" }
  cure blindness:
    desc: Gives back sight.
    number: 14
    classes: { cleric: 5 }
    target: friend
    mana: 5
    price: 40
    cures: [blind]
    toRoom: $N blinks, and can see.
  cure poison:
    desc: Draws out poison.
    number: 43
    classes: { cleric: 7 }
    target: friend
    mana: 6
    price: 40
    cures: [poisoned]
    toRoom: The colour returns to $N's face.
  cure disease:
    desc: Ends a sickness.
    number: 501
    classes: { cleric: 11 }
    target: friend
    mana: 12
    price: 60
    cures: [diseased]
    toRoom: $N's fever breaks.
  remove curse:
    desc: Lifts a curse from someone, and from what they cannot drop or take off.
    number: 35
    classes: { cleric: 15 }
    target: friend
    mana: 12
    price: 150
    triggers:
      - type: effect
        lua: |
          local lifted = removeaffect(I, "cursed")
          for _, things in ipairs({ I.equipment, I.inventory }) do
            for _, thing in ipairs(things) do
              if (objflag(thing, "nodrop") or objflag(thing, "noremove")) and not objflag(thing, "nouncurse") then
                objflag(thing, "nodrop", false)
                objflag(thing, "noremove", false)
                send(I, "You are free of " .. thing.name .. ".")
                lifted = true
              end
            end
          end
          if not lifted then send(I, "There is no curse on you that this can lift.") end
  cancellation:
    desc: Ends every spell on you or on one of your group.
    number: 507
    classes: { mage: 17, cleric: 25 }
    target: friend
    mana: 20
    triggers:
      - type: effect
        lua: |
          local willing = I == ch or not isplayer(ch) or I.owner == ch or (ch.party and I.party == ch.party)
          if not willing then echoat(ch, "$n is not in your group.", LP_CAPS) return true end
          for _, name in ipairs(getaffects(I, true)) do removeaffect(I, name) end
          echoat(ch, "No spell is left on $n.")

  # Wards and gifts
  armor:
    desc: Makes someone harder to hit.
    number: 1
    classes: { cleric: 2, mage: 5 }
    target: friend
    mana: 5
    price: 20
    affect: { seconds: 600, secondsPerLevel: 30, stats: { armor: 20 }, ends: Your unseen armor falls away. }
    toTarget: Unseen armor closes around you.
    toRoom: The air hardens around $N.
  shield:
    desc: Hangs a disc of force between someone and their foes.
    number: 67
    classes: { mage: 2, cleric: 19 }
    target: friend
    mana: 6
    affect: { seconds: 480, secondsPerLevel: 30, stats: { armor: 20 }, ends: Your disc of force winks out. }
    toTarget: A disc of force takes up its place before you.
    toRoom: A disc of force appears before $N.
  stone skin:
    desc: Makes your skin as hard as rock.
    number: 66
    classes: { mage: 22, cleric: 34 }
    mana: 20
    affect: { seconds: 480, secondsPerLevel: 20, stats: { armor: 40 }, ends: Your skin is only skin again. }
    toTarget: Your skin goes grey and hard.
    toRoom: $N's skin goes grey and hard.
  bless:
    desc: Improves someone's aim and their saving throws.
    number: 3
    classes: { cleric: 3 }
    target: friend
    mana: 5
    price: 20
    affect: { seconds: 480, secondsPerLevel: 30, stats: { hitroll: 3, saves: 3 }, ends: Your blessing fades. }
    toTarget: You feel watched over.
    toRoom: $N is blessed.
  giant strength:
    desc: Puts more force behind someone's blows.
    number: 39
    classes: { mage: 9 }
    target: friend
    mana: 12
    affect: { seconds: 480, secondsPerLevel: 20, stats: { str: 6 }, ends: You shrink to your own strength. }
    toTarget: You could lift an ox.
    toRoom: $N's shoulders swell.
  haste:
    desc: Gives someone one more blow each round, or undoes slow.
    number: 502
    classes: { mage: 21 }
    target: friend
    mana: 30
    cures: [slow]
    affect:
      { seconds: 120, secondsPerLevel: 6, affects: [haste], stats: { dex: 3 }, ends: The world catches up with you. }
    toTarget: Everything else seems to dawdle.
    toRoom: $N's movements blur.
  frenzy:
    desc: A holy rage, which trades guard for harder blows.
    number: 504
    classes: { cleric: 23 }
    target: friend
    mana: 25
    affect:
      {
        seconds: 120,
        secondsPerLevel: 6,
        affects: [berserk],
        stats: { hitroll: 4, damroll: 5, armor: -20 },
        ends: Your zeal cools.,
      }
    toTarget: Zeal blazes up in you.
    toRoom: $N's eyes blaze.
  sanctuary:
    desc: Halves all damage.
    number: 36
    classes: { cleric: 21, mage: 36 }
    target: friend
    mana: 60
    affect: { seconds: 90, secondsPerLevel: 6, affects: [sanctuary], ends: The white light around you dies away. }
    toTarget: White light wraps you.
    toRoom: White light wraps $N.
  protection evil:
    desc: Turns away a quarter of the damage that the wicked do.
    number: 34
    classes: { cleric: 8, mage: 12 }
    mana: 8
    cures: [protect-good]
    affect: { seconds: 600, secondsPerLevel: 20, affects: [protect-evil], ends: Your ward against evil fails. }
    toTarget: You are warded against evil.
  protection good:
    desc: Turns away a quarter of the damage that the good do.
    number: 514
    classes: { cleric: 8, mage: 12 }
    mana: 8
    cures: [protect-evil]
    affect: { seconds: 600, secondsPerLevel: 20, affects: [protect-good], ends: Your ward against good fails. }
    toTarget: You are warded against good.
  fireproof:
    desc: Turns away a third of the damage that fire does.
    number: 523
    classes: { mage: 13, cleric: 12 }
    target: friend
    mana: 10
    affect: { seconds: 480, secondsPerLevel: 20, resist: [fire], ends: Fire can bite you again. }
    toTarget: A pleasant coolness coats you.
  invisibility:
    desc: Hides someone from sight until they fight.
    number: 29
    classes: { mage: 6 }
    target: friend
    peaceful: true
    mana: 8
    affect: { seconds: 300, secondsPerLevel: 30, affects: [invisible], ends: You can be seen again. }
    toTarget: You can see straight through your hands.
    toRoom: Someone thins into the air.
  mass invis:
    desc: Hides your whole group from sight until they fight.
    number: 69
    classes: { mage: 22, cleric: 26 }
    target: group
    peaceful: true
    mana: 25
    affect: { seconds: 300, secondsPerLevel: 20, affects: [invisible], ends: You can be seen again. }
    toTarget: You can see straight through your hands.

  # Travel
  fly:
    desc: Carries someone over water and through the air, without tiring.
    number: 56
    classes: { mage: 10, cleric: 18 }
    target: friend
    mana: 10
    affect: { seconds: 480, secondsPerLevel: 30, affects: [flying], ends: You sink gently to the ground. }
    toTarget: You drift up off the ground.
    toRoom: $N drifts up off the ground.
  pass door:
    desc: Lets you walk through most closed doors.
    number: 74
    classes: { mage: 23, cleric: 30 }
    mana: 20
    affect: { seconds: 120, secondsPerLevel: 10, affects: [pass-door], ends: You are solid again. }
    toTarget: You thin to a mist.
    toRoom: $N thins to a mist.
  word of recall:
    desc: Takes you back to safety, even out of a fight.
    number: 42
    classes: { cleric: 13, mage: 16 }
    mana: 15
    triggers:
      - { type: effect, lua: 'if not teleport(I) then send(I, "You stay where you are.") end' }
  teleport:
    desc: Flings you to some other place in the world, which may be far from safe.
    number: 2
    classes: { mage: 13, cleric: 22 }
    mana: 25
    triggers:
      - type: effect
        lua: |
          local there = randroom()
          if not (there and teleport(I, there)) then send(I, "You stay where you are.") end
  summon:
    desc: Brings you one of your group, or a peaceable mob near your level, by name.
    number: 40
    classes: { cleric: 14, mage: 24 }
    target: none
    peaceful: true
    mana: 35
    triggers:
      - type: effect
        lua: |
          local other = ARGS ~= "" and ARGS ~= "all" and getmob(ARGS)
          local comes = other and not other.fighting and other.room ~= ch.room
          if comes and isplayer(other) then
            comes = ch.party and other.party == ch.party and not config(other, "nosummon")
          elseif comes then
            comes = other.owner == ch or not (other.owner or other.level > ARGN2 + 2 or mobflag(other, "aggressive")
              or savingthrow(other, ARGN2, "summon"))
          end
          if not (comes and teleport(other, ch.room)) then send(ch, "Nobody answers your call.") end
  gate:
    desc: Takes you to one of your group, or to a mob near your level, by name.
    number: 83
    classes: { cleric: 19, mage: 26 }
    target: none
    peaceful: true
    mana: 50
    triggers:
      - type: effect
        lua: |
          local other = ARGS ~= "" and ARGS ~= "all" and getmob(ARGS)
          local opens = other and (ch.party and other.party == ch.party
            or not isplayer(other) and other.level <= ARGN2 + 2 and not savingthrow(other, ARGN2, "summon"))
          if not (opens and teleport(ch, other.room)) then send(ch, "The gate will not open.") end

  # Making things
  create food:
    desc: Makes a meal.
    number: 12
    classes: { cleric: 2, mage: 8 }
    mana: 5
    triggers:
      - type: effect
        lua: |
          conjure(I, "food", "a honey cake", 1800)
          send(I, "A honey cake drops into your hand.")
  create water:
    desc: Tops up a vessel.
    number: 13
    classes: { cleric: 3, mage: 8 }
    target: object
    mana: 4
    triggers:
      - type: effect
        lua: |
          local filled = obj.typestr == "drink" and (obj.foodname == "water" or obj.uses == 0) and refill(obj, ARGN2 * 2, "water") > 0
          send(ch, filled and "Water wells up in it." or "No water comes.")
  create spring:
    desc: Makes a spring to drink from.
    number: 80
    classes: { cleric: 9, mage: 12 }
    mana: 12
    triggers:
      - type: effect
        lua: |
          conjure(I, "fountain", "a bubbling spring", 300 + 20 * ARGN2)
          echo("A spring bubbles up out of the ground.")
  create rose:
    desc: Makes a rose, which is good for nothing but giving.
    number: 511
    classes: { mage: 9, cleric: 11 }
    mana: 10
    triggers:
      - type: effect
        lua: |
          conjure(I, "trash", "a red rose", 3600)
          send(I, "A red rose unfolds in your hand.")
  continual light:
    desc: Makes a light that lasts two hours.
    number: 57
    classes: { mage: 3, cleric: 5 }
    mana: 6
    triggers:
      - type: effect
        lua: |
          conjure(I, "light", "a globe of light", 7200)
          send(I, "A globe of light swells in your hand. You could hold it.")
  floating disc:
    desc: Makes a disc that carries things for you. When it fades, you get them back.
    number: 522
    classes: { mage: 7, cleric: 10 }
    mana: 20
    triggers:
      - type: effect
        lua: |
          conjure(I, "container", "a floating disc", 1800 + 60 * ARGN2)
          send(I, "A dark disc spins into being. You could wear it.")
  enchant weapon:
    desc: Makes a plain weapon hit more often and harder, for good.
    number: 24
    classes: { mage: 17 }
    target: object
    peaceful: true
    mana: 80
    toTarget: A blue gleam runs along $p.
    triggers:
      - type: effect
        lua: |
          if obj.typestr ~= "weapon" or objflag(obj, "magic") then
            send(ch, "Only a weapon with no magic in it will take the spell.")
            return true
          end
          local bonus = math.min(5, 1 + ARGN2 // 15)
          addstats(obj, "hitroll", bonus)
          addstats(obj, "damroll", bonus)
          objflag(obj, "magic", true)
  enchant armor:
    desc: Makes plain armor protect better, for good.
    number: 510
    classes: { mage: 16 }
    target: object
    peaceful: true
    mana: 80
    toTarget: A silver gleam runs over $p.
    triggers:
      - type: effect
        lua: |
          if obj.typestr ~= "armor" or objflag(obj, "magic") then
            send(ch, "Only armor with no magic in it will take the spell.")
            return true
          end
          addstats(obj, "armor", math.min(10, 2 + ARGN2 // 8))
          objflag(obj, "magic", true)
  recharge:
    desc: Gives a wand or a staff of your level or less some charges back, once.
    number: 517
    classes: { mage: 12, cleric: 25 }
    target: object
    peaceful: true
    mana: 50
    triggers:
      - type: effect
        lua: |
          local takes = (obj.typestr == "wand" or obj.typestr == "staff") and obj.level <= ARGN2 and not TAG.recharged
          if takes and refill(obj, 1 + ARGN2 // 6) > 0 then
            TAG.recharged = true
            obj.value = 0 -- or mana could be turned into gold
            send(ch, "It hums with new power.")
          else
            send(ch, "It will take no charge from you.")
          end
