# For a projector. The hues are from Okabe and Ito's palette for colour-blind viewers.
grid: '#707070'
causal: '#b97d00'
observers: ['#d55e00', '#0072b2', '#009e73', '#000000', '#cc79a7', '#56b4e9', '#e69f00']
colors:
  magenta: '#cc79a7'
  blue: '#0072b2'
  green: '#009e73'
  red: '#d55e00'
  orange: '#e69f00'
  cyan: '#56b4e9'
tint: 0.2
font_size: 18 pt
line: 0.6 mm
tick: 16 mm
smallest: 130 mm
widest: 290 mm
tallest: 170 mm
