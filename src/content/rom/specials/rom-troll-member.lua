-- Feuds with the ogres.
CALL("rom-gang-up", "ogres")
