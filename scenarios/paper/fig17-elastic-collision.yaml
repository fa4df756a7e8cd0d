title: An elastic collision
particles:
  p1: {mass: 12, velocity: -5/13, label: '$\vec P_{1,i}$'}
  p2: {mass: 8, velocity: 15/17, label: '$\vec P_{2,i}$'}
  q1: {mass: 12, label: '$\vec P_{1,f}$'}
  q2: {mass: 8, label: '$\vec P_{2,f}$'}
collision:
  in: [p1, p2]
  out: [q1, q2]
  total: {label: '$\vec P_\text{COM}$'}
events:
  O: {t: 0, x: 0}
draw:
  - triangle: p1
answers:
  total_u: energy(total) + momentum(total)
  total_v: energy(total) - momentum(total)
  com_velocity: velocity(com)
  velocity_1: velocity(q1)
  velocity_2: velocity(q2)
