# Every world has these. An area replaces one by defining the same name.
zone: skills

skills:
  dodge:
    number: 1
    desc: Lets you step out of the way of some blows.
    passive: true
    classes: { thief: 1, warrior: 4, cleric: 12, mage: 12 }
  parry:
    number: 2
    desc: Lets you turn some blows aside with a weapon.
    passive: true
    classes: { warrior: 1, thief: 8, cleric: 14 }
  second attack:
    number: 3
    desc: Often gives you a second blow in a round.
    passive: true
    classes: { warrior: 5, thief: 6, cleric: 18, mage: 24 }
  third attack:
    number: 4
    desc: Sometimes gives you a third blow in a round.
    passive: true
    classes: { warrior: 14, thief: 24 }
  kick:
    number: 5
    desc: One more blow, whatever is in your hands.
    classes: { warrior: 1, thief: 4, cleric: 8 }
    target: enemy
    moves: 3
    lag: 4
    damage: 1d6
    perLevel: 1
  bash:
    number: 6
    desc: Knocks your opponent off balance, so that they hit less often for a while.
    classes: { warrior: 3 }
    target: enemy
    moves: 6
    lag: 4
    cooldown: 12
    damage: 1d4
    perLevel: 0.5
    affect: { seconds: 8, stats: { hitroll: -10 }, ends: You find your feet again. }
    toTarget: You are sent reeling.
    toRoom: $N is sent reeling.
  backstab:
    number: 7
    desc: Opens a fight with a heavy blow.
    classes: { thief: 1 }
    target: enemy
    peaceful: true
    moves: 5
    lag: 4
    damage: 2d5
    perLevel: 2.5
    focus: pierce
  berserk:
    number: 8
    desc: Trades your guard for harder blows.
    classes: { warrior: 8 }
    moves: 15
    cooldown: 120
    affect:
      seconds: 45
      affects: [berserk]
      stats: { hitroll: 3, damroll: 4, armor: -25 }
      ends: Your rage cools.
    toTarget: Rage takes hold of you.
    toRoom: $N flies into a rage.
  sneak:
    number: 9
    desc: Lets you come and go unannounced.
    classes: { thief: 2 }
    peaceful: true
    moves: 5
    affect: { seconds: 180, secondsPerLevel: 10, affects: [sneaking], ends: You stop minding your step. }
    toTarget: You soften your step.
  hide:
    number: 10
    desc: Keeps you out of sight until you move or fight.
    classes: { thief: 3 }
    peaceful: true
    moves: 5
    affect: { seconds: 600, affects: [hidden], ends: You step out of hiding. }
    toTarget: You find a shadow and keep still in it.
  bandage:
    number: 11
    desc: Binds wounds between fights.
    classes: { all: 2 }
    target: friend
    peaceful: true
    time: 4
    cooldown: 60
    moves: 5
    heal: 2d4
    perLevel: 2
    toTarget: Your wounds are bound.
    toRoom: $N's wounds are bound.
  mining:
    number: 12
    desc: Digs out whatever the rock here holds. Type `mine`.
    classes: { all: 1 }
    verb: mine
    gathers: true
    peaceful: true
    start: 30
    time: 4
    lag: 0
    moves: 1
  fishing:
    number: 13
    desc: Catches whatever the water here holds. Type `fish`.
    classes: { all: 1 }
    verb: fish
    gathers: true
    peaceful: true
    start: 30
    time: 4
    lag: 0
    moves: 1
  gathering:
    number: 14
    desc: Picks whatever grows here. Type `gather`.
    classes: { all: 1 }
    verb: gather
    gathers: true
    peaceful: true
    start: 30
    time: 4
    lag: 0
    moves: 1
