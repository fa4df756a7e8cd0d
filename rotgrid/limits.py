"""Bounds far above real use, so that no file can exhaust time or memory."""

FILE_BYTES = 500_000
NESTING = 30
VALUES = 20_000  # in one file, with aliases expanded
NAMES = 1_000
ERRORS = 30  # reported for one file
EXPRESSION_CHARACTERS = 500
TEXT_CHARACTERS = 5_000
LABEL_CHARACTERS = 500
POWER_OF_TEN = 100  # numbers lie between 10^-100 and 10^100
DOPPLER_POWER_OF_TEN = 30
OBSERVERS = 100
LEGS = 100
FLASHES = 1_000
LABELS = 500
DIAMONDS = 10_000
GRID_LINES = 4_000
SUBDIVISIONS = 60
ANSWER_LINES = 30
STEPS = 100
FRAMES = 8  # side by side
VARIANTS = 1_000
PROBLEMS = 2_000  # in all the versions of one worksheet
PAGE_MM = 2_000
PIXELS = 50_000_000
ANIMATION_PIXELS = 200_000_000  # in all the pictures of one GIF
