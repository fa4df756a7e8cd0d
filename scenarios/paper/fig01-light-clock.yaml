title: Alice's light clock
observers:
  Alice: {velocity: 0, thickness: thick, boxed: true, extend: true}
rods:
  mirrors: {carrier: Alice, length: 1, anchor: middle, show: false}
events:
  M: {on: mirrors.left, light_from: O, ray: false}
  N: {on: mirrors.right, light_from: O, ray: false}
  T: {on: Alice, light_from: N, ray: false}
draw:
  - light_clock: Alice
  - {label: $t = 0$, at: O, boxed: true, pointer: true}
  - {label: $t = 2d$, at: T, boxed: true, pointer: true}
  - {label: $x = -d$, along: mirrors.left}
  - {label: $x = d$, along: mirrors.right}
view:
  t: [-1/2, 7/2]
  x: [-2, 2]
