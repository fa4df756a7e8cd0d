title: Radar measurements
observers:
  Alice: {velocity: 0, diamonds: 20}
  Bob: {velocity: 3/5, diamonds: 16}
  Carol: {velocity: 5/13, frame: Bob, diamonds: 12}
events:
  W: {on: Carol, tau: 6}
  r: {on: Alice, light_to: W}
  R: {on: Alice, light_from: W}
  s: {on: Bob, light_to: W, ray: false}
  S: {on: Bob, light_from: W, ray: false}
draw:
  - triangle: [O, s]
  - causal_diamond: [O, W]
  - diamonds: [{on: Alice, tau: 20}, {on: Carol, t: 20}]
    color: black
answers:
  alice_sends: Alice.tau(r)
  alice_receives: Alice.tau(R)
  bob_sends: Bob.tau(s)
  bob_receives: Bob.tau(S)
  area: interval(O, W)
