# The world's settings. Only `start` is required.
name: Gull Harbor
start: harbor-quay
pvp: false                  # true lets players attack each other outside safe rooms
greeting: |
  @CGULL HARBOR@n
  A small town with a large tide.

  Give your name, or make one up to begin.

# recall: harbor-square     # where `recall` leads; `start` unless given
# host: 127.0.0.1           # 0.0.0.0 admits other machines
# port: 4000                # 0 picks a free one
# passwordCost: 17          # log2 of scrypt's N, 10 to 20
# limits:
#   connections: 10000      # in all
#   commandsPerSecond: 20   # for one connection; the rest wait their turn
