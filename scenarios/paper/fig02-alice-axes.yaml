title: Alice's rectangular coordinates
observers:
  Alice: {velocity: 0, label: false, extend: true}
events:
  T: {on: Alice, tau: 1}
  M: {from: O, v: 1}
  N: {from: O, u: 1}
  X: {x: 1}
  Q: {t: 5, x: 3}
draw:
  - axes: Alice
