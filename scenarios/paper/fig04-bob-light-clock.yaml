title: Bob's light clock
observers:
  Alice: {velocity: 0, thickness: thick, extend: true}
  Bob: {velocity: 3/5, thickness: thick, extend: true}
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
  - {light_clock: Alice, count: 1}
  - {light_clock: Bob, count: 1, dash: dashed}
  - {light_cone: O, kind: future}
view: {grid: false}
