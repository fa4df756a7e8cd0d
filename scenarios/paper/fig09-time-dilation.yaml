title: Time dilation
observers:
  Alice: 0
  Bob: 3/5
events:
  P: {on: Alice, tau: 5}
  Q: {on: Bob, simultaneous: P, frame: Alice}
draw:
  - triangle: [O, Q]
  - causal_diamond: [O, Q]
  - label: $\beta_\text{Bob}^\text{(Alice)} = {{ Alice.velocity(Bob) }}$
    along: Bob
answers:
  alice_ticks: Alice.tau(P)
  bob_ticks: Bob.tau(Q)
