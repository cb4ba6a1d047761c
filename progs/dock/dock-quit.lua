-- A player has typed `team leave`, or has lost the link.
if ch.room.zonekey == "dock" then movechar(ch, "dock-gallery") end
