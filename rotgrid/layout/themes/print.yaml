# For photocopiers, which lose colour and smear tints.
monochrome: true
grid: '#000000'
tint: 0
hatching: [wide, dense, dots, cross, stripes]
dashes: [solid, long-dash, dash-dot, dotted]
