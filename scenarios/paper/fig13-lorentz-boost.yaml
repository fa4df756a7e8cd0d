title: One event in two frames
observers:
  Alice: 0
  Bob: {velocity: 3/5, diamonds: 4}
events:
  E: {t: 2, x: 6, frame: Bob}
  T: {on: Alice, simultaneous: E, frame: Alice}
  T': {on: Bob, simultaneous: E, frame: Bob}
draw:
  - triangle: [O, {on: Bob, tau: 4}]
  - causal_diamond: [O, E]
  - diamonds: [T, E]
    label: $(t_E^{(A)}, x_E^{(A)}) = ({{ Alice.t(E) }}, {{ Alice.x(E) }})$
    boxed: true
    color: black
  - diamonds: [T', E]
    label: $(t_E^{(B)}, x_E^{(B)}) = ({{ Bob.t(E) }}, {{ Bob.x(E) }})$
    boxed: true
