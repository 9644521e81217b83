"""What is run for each of the papers' tables, and the figures that the papers give."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Run:
    """`folds` of the five are run, unless all are asked for. `paper` is an accuracy in percent."""

    glyphs: str
    extractor: str
    classifier: str
    paper: float | None = None
    folds: int = 1
    smote: bool = False
    brief: str = ""
    """Parameters of the classifier that shorten its training, unless the whole is asked for."""


_ZONES = {
    2: (96.53, 96.94, 95.84, 93.00),
    3: (96.60, 96.80, 95.97, 94.01),
    5: (95.87, 96.09, 95.26, 93.26),
}
_PROJECTIONS = {3: 49.78, 5: 75.29, 10: 81.20, 15: 81.62, 30: 81.75}
_SUBDIVISIONS = (13.90, 76.98, 91.81, 86.46, 66.06)
PERCEPTRON = Run("grpoly", "pixels", "mlp", 97.64)

TABLES = {
    "zones": [
        Run(
            "grpoly",
            f"adaptive-zones:size={size},shift={shift}" if shift else f"zones:size={size}",
            "knn",
            paper,
            folds=5 if (size, shift) == (2, 1) else 1,
        )
        for size, papers in _ZONES.items()
        for shift, paper in enumerate(papers)
    ],
    "projections": [
        Run("grpoly", f"projections:bands={bands}", "knn", paper)
        for bands, paper in _PROJECTIONS.items()
    ],
    "subdivisions": [
        Run("grpoly", f"subdivisions:level={level},side=30", "knn", paper)
        for level, paper in enumerate(_SUBDIVISIONS)
    ],
    "templates": [
        Run("grpoly", "pixels", f"template:measure={measure}", paper)
        for measure, paper in (("jaccard", 98.02), ("yule", 95.96))
    ],
    "perceptron": [PERCEPTRON],
    "best": [Run("grpoly", "", "glyph-cnn")],
    "svm": [
        Run("printed", "subdivisions:level=1", "svm", 91.46, folds=5),
        Run("printed", "subdivisions:level=2", "svm", 97.59, folds=5),
        Run("printed", "subdivisions:level=3", "svm", 95.55, folds=5),
        Run("printed", "subdivisions", "svm", folds=5),
        Run("printed", "subdivisions", "hierarchical-svm", 97.71, folds=5),
    ],
    "hierarchy": [
        Run("minuscule", "subdivisions:level=2", "svm", 97.59, folds=5),
        Run("minuscule", "subdivisions", "svm", folds=5),
        Run("minuscule", "subdivisions", "hierarchical-svm", 97.71, folds=5),
    ],
    "papyri-best": [Run("papyri", "", "glyph-cnn:jitter=2.5,epochs=40", 83)],
    "papyri": [
        Run("papyri", "", "shallow", 62.2),
        Run("papyri", "", "lenet5", 72.6, brief="epochs=30"),
        Run("papyri", "", "better-lenet5", 88.0, brief="epochs=10"),
        Run("papyri", "", "lenet5-v2", 80.5, brief="epochs=6"),
        Run("papyri", "", "manuscript-cnn", 73, brief="epochs=20"),
    ],
    "minuscule": [
        Run("minuscule", "", "manuscript-cnn", folds=2),
        Run("minuscule", "", "manuscript-cnn", 73, folds=2, smote=True),
    ],
}

MERGED = [
    (Run("cased", "", "shallow", 62.2, brief="epochs=30"), 69.9),
    (Run("cased", "", "lenet5", 72.6, brief="epochs=30"), 81.5),
    (Run("cased", "", "better-lenet5", 88.0, brief="epochs=10"), 94.8),
    (Run("cased", "", "lenet5-v2", 80.5, brief="epochs=6"), 89.2),
]
"""With the handwriting report's accuracy once it counts eleven capitals as their small letters."""

READERS = (
    ("", ""),
    ("adaptive-zones:size=2,shift=1", "knn"),
    ("pixels", "template:measure=jaccard"),
    ("subdivisions:level=2", "svm"),
    ("zones", "mlp"),
)
"""The pairs that correct vlachou; the first is the line network."""
