title: The clock effect
observers:
  Alice: 0
  Bob:
    legs:
      - {velocity: 3/5, until: {t: 5}}
      - {velocity: -3/5, until: {meets: Alice}}
events:
  Q: {on: Bob, leg: 1}
  P: {on: Alice, simultaneous: Q}
  Z: {on: Bob, leg: 2}
draw:
  - triangle: [O, Q]
  - causal_diamond: [O, Q]
  - label: $\beta_\text{Bob,out}^\text{(Alice)} = {{ Alice.velocity(Bob.leg1) }}$
    along: Bob.leg1
  - label: $\beta_\text{Bob,in}^\text{(Alice)} = {{ Alice.velocity(Bob.leg2) }}$
    along: Bob.leg2
answers:
  alice_age: Alice.tau(Z)
  bob_age: Bob.tau(Z)
