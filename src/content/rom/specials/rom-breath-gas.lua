-- Fills the room with gas.
cast("gas breath")
