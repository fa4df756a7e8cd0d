title: Deriving the Lorentz boost
observers:
  Alice: {velocity: 0, diamonds: false, thickness: 3.5}
  Bob: {velocity: 3/5, diamonds: false, thickness: 3.5}
events:
  P: {on: Alice, tau: 5}
  Q: {on: Bob, simultaneous: P, frame: Alice}
  E: {t: 2, x: 6, frame: Bob}
  T: {on: Alice, simultaneous: E, frame: Alice}
  T': {on: Bob, simultaneous: E, frame: Bob}
  M: {on: Alice, simultaneous: T', frame: Alice}
  N: {t: Alice.t(E), x: Alice.x(T')}
draw:
  - {line: [P, Q], color: magenta, thickness: 4.5}
  - {line: [T, E], thickness: 4.5}
  - {line: [T', E], color: blue, thickness: 4.5}
  - {region: [O, M, T'], color: green, thickness: 1.3}
  - {region: [T', N, E], color: red, thickness: 1.3}
  - {label: '$t_E^{(B)}$', along: [O, T'], boxed: true, color: green}
  - {label: '$\gamma t_E^{(B)}$', along: [O, M], boxed: true, color: green}
  - {label: '$\beta(\gamma t_E^{(B)})$', along: [M, T'], boxed: true, color: green, pointer: true}
  - {label: '$x_E^{(B)}$', along: [T', E], boxed: true, color: red}
  - {label: '$\gamma x_E^{(B)}$', along: [N, E], boxed: true, color: red}
  - {label: '$\beta(\gamma x_E^{(B)})$', along: [T', N], boxed: true, color: red, pointer: true}
