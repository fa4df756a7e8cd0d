title: Calibration by radar
observers:
  Alice: {velocity: 0, extend: true}
  Bob: {velocity: 3/5, diamonds: [B_2, B_3], extend: true}
events:
  H: {on: Alice, tau: 10}
  J: {on: Bob, simultaneous: H, frame: Alice}
  e_2: {on: Alice, tau: 2}
  B_2: {on: Bob, light_from: e_2}
  r_2: {on: Alice, light_from: B_2}
  e_3: {on: Alice, tau: 3}
  B_3: {on: Bob, light_from: e_3}
  r_3: {on: Alice, light_from: B_3}
draw:
  - triangle: [O, J]
  - label: $\beta_\text{Bob}^\text{(Alice)} = {{ Alice.velocity(Bob) }}$
    along: Bob
