title: Symmetry of time dilation
observers:
  Alice: 0
  Bob: 3/5
events:
  P: {on: Alice, tau: 5}
  Q: {on: Bob, simultaneous: P, frame: Alice}
  H: {on: Alice, tau: 10}
  J: {on: Bob, simultaneous: H, frame: Alice}
  P': {on: Bob, tau: 5}
  Q': {on: Alice, simultaneous: P', frame: Bob}
  H': {on: Bob, tau: 10}
  J': {on: Alice, simultaneous: H', frame: Bob}
draw:
  - diamonds: [P, Q]
  - diamonds: [H, J]
  - diamonds: [P', Q']
  - diamonds: [H', J']
    label: $\beta_\text{Alice}^\text{(Bob)} = {{ Bob.velocity(Alice) }}$
    turn: true
  - label: $\beta_\text{Bob}^\text{(Alice)} = {{ Alice.velocity(Bob) }}$
    along: [O, H']
