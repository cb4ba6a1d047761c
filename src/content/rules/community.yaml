# Every world has these. An area replaces one by defining the same name.
zone: community

channels:
  gossip:
    desc: Talk about anything.
    toSpeaker: "@MYou gossip '$t'"
    toOthers: "@M$n gossips '$t'"
  question:
    desc: Ask about the game.
    toSpeaker: "@YYou ask everyone '$t'"
    toOthers: "@Y$n asks everyone '$t'"
  answer:
    desc: Answer a question.
    toSpeaker: "@YYou answer '$t'"
    toOthers: "@Y$n answers '$t'"
  newbie:
    desc: Help for new players.
    toOthers: "@G[Newbie]@n $n: $t"
  auction:
    desc: Buy and sell.
    toSpeaker: "@yYou auction '$t'"
    toOthers: "@y$n auctions '$t'"
  shout:
    desc: Be heard across the zone.
    reach: zone
    toSpeaker: You shout '$t'
    toOthers: $n shouts '$t'
  clantalk:
    desc: Talk with your clan.
    reach: clan
    toOthers: "@C[Clan]@n $n: $t"
  staff:
    desc: For builders and admins.
    role: builder
    toOthers: "@R[Staff]@n $n: $t"

boards:
  general: { desc: Anything at all. }
  ideas: { desc: What would make the game better., days: 90 }
  personal: { desc: Letters to particular players., private: true, days: 60 }
  announce: { desc: News from the staff., writers: builder, days: 180 }

socials:
  applaud:
    alone: You applaud.
    aloneRoom: $n applauds.
    other: You applaud $N.
    otherRoom: $n applauds $N.
    otherTarget: $n applauds you.
  beckon:
    other: You beckon $N closer.
    otherRoom: $n beckons $N closer.
    otherTarget: $n beckons you closer.
  blush:
    alone: Your face grows warm.
    aloneRoom: $n turns pink.
    other: You blush at $N.
    otherRoom: $n looks at $N and turns pink.
    otherTarget: $n looks at you and turns pink.
  bow:
    alone: You bow.
    aloneRoom: $n bows.
    other: You bow to $N.
    otherRoom: $n bows to $N.
    otherTarget: $n bows to you.
  cackle:
    alone: You cackle.
    aloneRoom: $n cackles.
    other: You cackle at $N.
    otherRoom: $n cackles at $N.
    otherTarget: $n cackles at you.
  cheer:
    alone: You give a cheer.
    aloneRoom: $n gives a cheer.
    other: You cheer $N on.
    otherRoom: $n cheers $N on.
    otherTarget: $n cheers you on.
    self: You cheer yourself on, since someone has to.
    selfRoom: $n cheers $mself on.
  chuckle:
    alone: You chuckle.
    aloneRoom: $n chuckles.
    other: You chuckle at $N.
    otherRoom: $n chuckles at $N.
    otherTarget: $n chuckles at you.
    self: You chuckle to yourself.
    selfRoom: $n chuckles to $mself.
  comfort:
    other: You offer $N a kind word.
    otherRoom: $n offers $N a kind word.
    otherTarget: $n offers you a kind word.
    self: You tell yourself that it could be worse.
    selfRoom: $n murmurs that it could be worse.
  cough:
    alone: You cough.
    aloneRoom: $n coughs.
    other: You cough pointedly at $N.
    otherRoom: $n coughs pointedly at $N.
    otherTarget: $n coughs pointedly at you.
  cry:
    alone: Your eyes fill with tears.
    aloneRoom: $n begins to cry.
    other: You weep into $N's sleeve.
    otherRoom: $n weeps into $N's sleeve.
    otherTarget: $n weeps into your sleeve.
  curtsey:
    alone: You curtsey.
    aloneRoom: $n curtseys.
    other: You curtsey to $N.
    otherRoom: $n curtseys to $N.
    otherTarget: $n curtseys to you.
  dance:
    alone: You dance a few steps.
    aloneRoom: $n dances a few steps.
    other: You whirl $N around.
    otherRoom: $n whirls $N around.
    otherTarget: $n whirls you around.
  frown:
    alone: You frown.
    aloneRoom: $n frowns.
    other: You frown at $N.
    otherRoom: $n frowns at $N.
    otherTarget: $n frowns at you.
  gasp:
    alone: You gasp.
    aloneRoom: $n gasps.
    other: You gasp at $N.
    otherRoom: $n gasps at $N.
    otherTarget: $n gasps at you.
  giggle:
    alone: You giggle.
    aloneRoom: $n giggles.
    other: You giggle at $N.
    otherRoom: $n giggles at $N.
    otherTarget: $n giggles at you.
  glare:
    alone: You glare about you.
    aloneRoom: $n glares about $m.
    other: You glare at $N.
    otherRoom: $n glares at $N.
    otherTarget: $n glares at you.
  grin:
    alone: You grin.
    aloneRoom: $n grins.
    other: You grin at $N.
    otherRoom: $n grins at $N.
    otherTarget: $n grins at you.
  groan:
    alone: You groan.
    aloneRoom: $n groans.
    other: You groan at $N.
    otherRoom: $n groans at $N.
    otherTarget: $n groans at you.
  growl:
    alone: You growl.
    aloneRoom: $n growls.
    other: You growl at $N.
    otherRoom: $n growls at $N.
    otherTarget: $n growls at you.
  grumble:
    alone: You grumble.
    aloneRoom: $n grumbles.
    other: You grumble at $N.
    otherRoom: $n grumbles at $N.
    otherTarget: $n grumbles at you.
  hug:
    other: You give $N a hug.
    otherRoom: $n gives $N a hug.
    otherTarget: $n gives you a hug.
    self: You wrap your arms around yourself.
    selfRoom: $n wraps $s arms around $mself.
  kiss:
    alone: You blow a kiss.
    aloneRoom: $n blows a kiss.
    other: You kiss $N on the cheek.
    otherRoom: $n kisses $N on the cheek.
    otherTarget: $n kisses you on the cheek.
  kneel:
    alone: You go down on one knee.
    aloneRoom: $n goes down on one knee.
    other: You kneel before $N.
    otherRoom: $n kneels before $N.
    otherTarget: $n kneels before you.
  laugh:
    alone: You laugh.
    aloneRoom: $n laughs.
    other: You laugh at $N.
    otherRoom: $n laughs at $N.
    otherTarget: $n laughs at you.
    self: You see the funny side of yourself.
    selfRoom: $n has a laugh at $s own expense.
  mutter:
    alone: You mutter under your breath.
    aloneRoom: $n mutters under $s breath.
    other: You mutter something about $N.
    otherRoom: $n mutters something about $N.
    otherTarget: $n mutters something about you.
  nod:
    alone: You nod.
    aloneRoom: $n nods.
    other: You nod to $N.
    otherRoom: $n nods to $N.
    otherTarget: $n nods to you.
    self: You nod to yourself.
    selfRoom: $n nods to $mself.
  nudge:
    other: You give $N a nudge.
    otherRoom: $n gives $N a nudge.
    otherTarget: $n gives you a nudge.
  pat:
    other: You pat $N on the shoulder.
    otherRoom: $n pats $N on the shoulder.
    otherTarget: $n pats you on the shoulder.
    self: You pat your pockets.
    selfRoom: $n pats $s pockets.
  peer:
    alone: You peer around.
    aloneRoom: $n peers around.
    other: You peer at $N.
    otherRoom: $n peers at $N.
    otherTarget: $n peers at you.
  point:
    alone: You point into the distance.
    aloneRoom: $n points into the distance.
    other: You point at $N.
    otherRoom: $n points at $N.
    otherTarget: $n points at you.
    self: You point at yourself.
    selfRoom: $n points at $mself.
  poke:
    other: You prod $N with a finger.
    otherRoom: $n prods $N with a finger.
    otherTarget: $n prods you with a finger.
  ponder:
    alone: You think it over.
    aloneRoom: $n is lost in thought.
    other: You wonder about $N.
    otherRoom: $n gives $N a thoughtful look.
    otherTarget: $n gives you a thoughtful look.
  salute:
    alone: You salute.
    aloneRoom: $n salutes.
    other: You salute $N.
    otherRoom: $n salutes $N.
    otherTarget: $n salutes you.
  shake:
    alone: You shake your head.
    aloneRoom: $n shakes $s head.
    other: You shake hands with $N.
    otherRoom: $n shakes hands with $N.
    otherTarget: $n shakes hands with you.
    self: You shake yourself like a wet dog.
    selfRoom: $n shakes $mself like a wet dog.
  shiver:
    alone: You shiver.
    aloneRoom: $n shivers.
  shrug:
    alone: You shrug.
    aloneRoom: $n shrugs.
    other: You shrug at $N.
    otherRoom: $n shrugs at $N.
    otherTarget: $n shrugs at you.
  sigh:
    alone: You sigh.
    aloneRoom: $n sighs.
    other: You sigh at $N.
    otherRoom: $n sighs at $N.
    otherTarget: $n sighs at you.
  slap:
    other: You give $N a slap.
    otherRoom: $n gives $N a slap.
    otherTarget: $n gives you a slap.
    self: You clap a hand to your forehead.
    selfRoom: $n claps a hand to $s forehead.
  smile:
    alone: You smile.
    aloneRoom: $n smiles.
    other: You smile at $N.
    otherRoom: $n smiles at $N.
    otherTarget: $n smiles at you.
    self: You smile to yourself.
    selfRoom: $n smiles to $mself.
  smirk:
    alone: You smirk.
    aloneRoom: $n smirks.
    other: You smirk at $N.
    otherRoom: $n smirks at $N.
    otherTarget: $n smirks at you.
  thank:
    alone: You give thanks all round.
    aloneRoom: $n gives thanks all round.
    other: You thank $N.
    otherRoom: $n thanks $N.
    otherTarget: $n thanks you.
  wave:
    alone: You wave.
    aloneRoom: $n waves.
    other: You wave to $N.
    otherRoom: $n waves to $N.
    otherTarget: $n waves to you.
  whistle:
    alone: You whistle a tune.
    aloneRoom: $n whistles a tune.
    other: You whistle to $N.
    otherRoom: $n whistles to $N.
    otherTarget: $n whistles to you.
  wink:
    alone: You wink.
    aloneRoom: $n winks.
    other: You wink at $N.
    otherRoom: $n winks at $N.
    otherTarget: $n winks at you.
  yawn:
    alone: You yawn.
    aloneRoom: $n yawns.
    other: You yawn at $N.
    otherRoom: $n yawns at $N.
    otherTarget: $n yawns at you.
