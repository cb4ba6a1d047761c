-- init, grall: six places and the umpire's own. Anyone joining runs dock-call.
waitingroom("Port and Starboard", 7, "dock-call", 1, 0, 4)
