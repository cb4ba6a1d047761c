-- Equip. The event set is saved with the player, so logging out does not lift it.
SRC:EVENTS("+mine-ill-luck")
SRC:SYSMESSAGE("@MThe ring draws tight, and somewhere a mirror breaks.@n")
