"""The TeX commands that are allowed in maths. Nothing outside these tables gets through."""


def _table(names: str, characters: str) -> dict[str, str]:
    return dict(zip(names.split(), characters, strict=True))


SYMBOLS = (
    _table(
        "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu "
        "xi pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega",
        "αβγδϵεζηθϑικλμνξπϖρϱσςτυϕφχψω",
    )
    | _table("Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega", "ΓΔΘΛΞΠΣΥΦΨΩ")
    | _table(
        "le leq ge geq ne neq approx sim simeq cong equiv propto ll gg lesssim gtrsim lt gt "
        "leqslant geqslant in notin subset perp parallel mid prec succ doteq",
        "≤≤≥≥≠≠≈∼≃≅≡∝≪≫≲≳<>⩽⩾∈∉⊂⟂∥∣≺≻≐",
    )
    | _table(
        "pm mp times cdot div ast star circ bullet oplus ominus otimes odot cup cap wedge vee "
        "dagger",
        "±∓×⋅÷∗⋆∘∙⊕⊖⊗⊙∪∩∧∨†",
    )
    | _table(
        "to rightarrow gets leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow mapsto "
        "longrightarrow longleftarrow Longrightarrow implies iff uparrow downarrow nearrow nwarrow "
        "searrow swarrow",
        "→→←←↔⇒⇐⇔↦⟶⟵⟹⟹⟺↑↓↗↖↘↙",
    )
    | _table(
        "infty partial nabla hbar ell prime degree angle triangle Box square diamond Diamond "
        "lozenge forall exists therefore emptyset ldots dots cdots sum prod int oint checkmark",
        "∞∂∇ℏℓ′°∠△□□⋄◊◊∀∃∴∅……⋯∑∏∫∮✓",
    )
    | _table(
        "langle rangle lfloor rfloor lceil rceil vert lvert rvert Vert lVert rVert | lbrace rbrace "
        "{ } % $ # & _ colon",
        "⟨⟩⌊⌋⌈⌉|||‖‖‖‖{}{}%$#&_:",
    )
)
FUNCTIONS = (  # noqa: SIM905
    "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth sech arsinh arcosh artanh "
    "arcsinh arccosh arctanh exp ln log lim min max det"
).split()
ACCENTS = _table(
    "vec overrightarrow hat widehat tilde widetilde bar dot ddot",
    "\u20d7\u20d7\u0302\u0302\u0303\u0303\u0304\u0307\u0308",
)
# command: its width in em
SPACES = {",": 0.167, ":": 0.222, ">": 0.222, ";": 0.278, "!": -0.167, " ": 0.333, "~": 0.333}
SPACES |= {"thinspace": 0.167, "enspace": 0.5, "quad": 1.0, "qquad": 2.0}
# command: the Typst that goes round its argument
WRAPPERS = {
    "mathrm": "upright(%s)",
    "mathbf": "bold(upright(%s))",
    "mathit": "italic(%s)",
    "mathsf": "sans(upright(%s))",
    "mathtt": "mono(%s)",
    "mathcal": "cal(%s)",
    "mathscr": "cal(%s)",
    "mathbb": "bb(%s)",
    "boldsymbol": "bold(%s)",
    "bm": "bold(%s)",
    "overline": "overline(%s)",
    "underline": "underline(%s)",
}
# These hold to the end of their group.
SWITCHES = {
    "rm": "upright(%s)",
    "bf": "bold(upright(%s))",
    "it": "italic(%s)",
    "cal": "cal(%s)",
    "displaystyle": "display(%s)",
    "textstyle": "inline(%s)",
    "scriptstyle": "script(%s)",
}
WORDS = {
    "text": "%s",
    "textrm": "%s",
    "textnormal": "%s",
    "mbox": "%s",
    "textbf": "bold(%s)",
    "textit": "italic(%s)",
    "emph": "italic(%s)",
    "textsf": "sans(%s)",
    "operatorname": "op(%s)",
}
FRACTIONS = {"frac": "frac(%s,%s)", "dfrac": "display(frac(%s,%s))", "tfrac": "inline(frac(%s,%s))"}
# command: a delimiter's height in percent
SIZED = {
    size + side: height
    for size, height in (("big", 120), ("Big", 180), ("bigg", 240), ("Bigg", 300))
    for side in ("", "l", "r")
}
MATRICES = {"pmatrix": '"("', "bmatrix": '"["', "matrix": "#none"}
