title: Composition of velocities
observers:
  Alice: 0
  Bob: 3/5
  Carol: {velocity: 5/13, frame: Bob, diamonds: false}
events:
  P: {on: Alice, tau: 5}
  Q: {on: Bob, simultaneous: P, frame: Alice}
  X: {on: Bob, tau: 13}
  Y: {on: Carol, simultaneous: X, frame: Bob}
  T: {on: Alice, simultaneous: Y, frame: Alice}
draw:
  - triangle: [O, Q]
  - {triangle: [O, Y], frame: Bob}
  - {diamonds: [T, Y], color: black}
answers:
  carol_for_alice: Alice.velocity(Carol)
