title: Bob's rectangular coordinates
observers:
  Alice: {velocity: 0, show: false}
  Bob: {velocity: 3/5, label: false, extend: true}
events:
  F: {on: Bob, tau: 1}
  G: {x: 1, frame: Bob}
  Y: {from: O, v: 1, frame: Bob}
  Z: {from: O, u: 1, frame: Bob}
  Q: {on: Bob, t: 5}
draw:
  - {axes: Alice, opacity: 0.4, label: false}
  - axes: Bob
