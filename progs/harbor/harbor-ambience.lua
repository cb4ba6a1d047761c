-- random: shows the next of the room's `sounds`, a table in its `tags`. The
-- trigger rolls every 4 seconds, so a TEMPTAG keeps two minutes between lines.
if room.playercount == 0 or os.time() < (TEMPTAG.quiet_until or 0) then return end

local sounds = TAG.sounds
TEMPTAG.quiet_until = os.time() + 120
TEMPTAG.sound = (TEMPTAG.sound or 0) % #sounds + 1
echo(sounds[TEMPTAG.sound])
