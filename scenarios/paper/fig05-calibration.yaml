title: Calibrating Bob's clock
observers:
  Alice: {velocity: 0, thickness: thick, extend: true, diamonds: false}
  Bob: {velocity: 3/5, thickness: thick, extend: true, diamonds: false}
events:
  T: {on: Alice, tau: 1}
  M: {from: O, v: 1, frame: Alice}
  N: {from: O, u: 1, frame: Alice}
  F: {on: Bob, tau: 1}
  Y: {from: O, v: 1, frame: Bob}
  Z: {from: O, u: 1, frame: Bob}
  S: {on: Alice, light_to: F, ray: false}
  E: {on: Bob, light_to: T, ray: false}
  W: {meet: [YF, NT]}
  V: {on: Bob, tau: 5/4}
signals:
  YF: {from: Y, direction: right, show: false}
  NT: {from: N, direction: left, show: false}
draw:
  - {diamonds: [O, T], hatch: false}
  - {diamonds: [O, F], hatch: false, dash: dashed}
  - {light_cone: O, kind: future}
  - {hyperbola: O, through: T, label: $uv = (t_T)^2$, pointer: true}
  - {dimension: [O, N], label: $u_T$}
  - {dimension: [O, Z], label: $u_F$}
  - {dimension: [O, M], label: $v_T$}
  - {dimension: [O, Y], label: $v_F$}
view: {grid: false}
