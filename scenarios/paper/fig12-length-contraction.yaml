title: Length contraction
observers:
  Alice: 0
  Bob: {velocity: 3/5, diamonds: 6}
  far end: {velocity: 3/5, from: X, diamonds: 6, color: blue, label: false}
rods:
  ladder: {carrier: Bob, length: 5, show: false}
events:
  P: {on: Alice, tau: 5}
  Q: {on: Bob, simultaneous: P, frame: Alice}
  X: {on: ladder.right, simultaneous: O, frame: Alice}
  Y: {on: ladder.right, simultaneous: O, frame: Bob}
  X': {x: Alice.length(ladder), frame: Bob}
  Y': {x: Bob.length(ladder), frame: Alice}
draw:
  - triangle: [O, Q]
  - causal_diamond: [O, X]
  - diamonds: [O, Y]
    label: $L_\text{ladder}^\text{(Bob)} = {{ Bob.length(ladder) }}$
    boxed: true
  - diamonds: [O, X]
    label: $L_\text{ladder}^\text{(Alice)} = {{ Alice.length(ladder) }}$
    boxed: true
    color: black
  - label: $\beta_\text{Bob}^\text{(Alice)} = {{ Alice.velocity(Bob) }}$
    along: Bob
