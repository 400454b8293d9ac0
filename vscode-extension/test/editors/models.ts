export const SERVER = `// A server must answer both clients.
colours req1, req2, ans1, ans2

arena Server {
  initial idle
  adam idle -> one [req1], two [req2], both [req1, req2]
  eve  one  -> idle [ans1]
  eve  two  -> idle [ans2]
  eve  both -> idle [ans1], idle [ans2]
}

objective Fair = (inf(req1) => inf(ans1)) and (inf(req2) => inf(ans2))

game Service = Server with Fair

expect Service: eve wins everywhere
expect Fair: memory eve = 2
`;

export const NIM = `// Take one to three tokens. Whoever cannot move loses.
const N = 100
colours won

arena Nim {
  initial mine(N)
  eve mine(n in 0..N) ->
    theirs(n - k) for k in 1..3 if k <= n,
    defeat if n == 0
  adam theirs(n in 0..N) ->
    mine(n - k) for k in 1..3 if k <= n,
    victory if n == 0
  sink victory [won]
  sink defeat
}

game Take = Nim with reach(won)
`;

export const RADIO = `// Send a message over a lossy radio link, against a jammer.
colours delivered

arena Radio {
  initial ready
  eve ready ->
    loud: {2/3: done, 1/3: heard},
    quiet: {1/2: done, 1/2: lost}
  adam heard -> jam: noise, wait: ready
  random noise -> {1/4: ready, 3/4: lost}
  sink done [delivered]
  sink lost
}

game Send = Radio with reach(delivered)

expect Send: value ready = 8/11
`;

export const RACE = `// Adam can spoil the run while both clocks are between 1 and 2.
colours won

timed arena Race {
  clocks x, y
  initial run
  location run ->
    eve goal when x - y <= 1 and y == 3,
    adam trap when x >= 1 and x <= 2 and y >= 1 and y <= 2
  location trap
  sink goal [won]
}

game Finish = Race with reach(won)

table Contest {
  players ann, bo
  play (hawk, hawk) -> 0, 0
  play (hawk, dove) -> 4, 1
  play (dove, hawk) -> 1, 4
  play (dove, dove) -> 3, 3
}

game HawkDove = Contest find nash
`;
