from greekglyph.training.text_alignment import share_out

TEXT = (
    "Δαρείου καὶ Παρυσάτιδος γίγνονται παῖδες δύο, πρεσβύτερος μὲν Ἀρταξέρξης, νεώτερος δὲ Κῦρος. "
    "ἐπεὶ δὲ ἠσθένει Δαρεῖος καὶ ὑπώπτευε τελευτὴν τοῦ βίου, ἐβούλετο τὼ παῖδε ἀμφοτέρω παρεῖναι."
)
PRINTED = [
    "Δαρείου καὶ Παρυσάτιδος γίγνονται παῖδες δύο, πρε-",
    "σβύτερος μὲν Ἀρταξέρξης, νεώτερος δὲ",
    "Κῦρος.",
    "ἐπεὶ δὲ ἠσθένει Δαρεῖος καὶ ὑπώπτευε τελευ-",
    "τὴν τοῦ βίου, ἐβούλετο τὼ παῖδε ἀμφοτέρω παρεῖναι.",
]
READ = [
    "Λαρειου χαὶ Παρυσάτιδος γίγνονταιπαῖδες δύο. πρε-",
    "οβύτερος μὲν Αρταξέρξης νεώτερος δὲ",
    "Κύρος,",
    "επεὶ δὲ ἡσθένει Δαρεῖος καὶ ὑπώπτευε τελευ",
    "τὴν τοῦ βίου, ἐβούλετο τὼ παῖδε ἀμφοτέρω παρεῖναι",
]


def shares(rows, text=TEXT):
    return share_out(text, [[row] for row in rows])


def test_misread_rows_get_their_text_with_the_printers_hyphens():
    assert shares(READ) == (PRINTED, [])


def test_rows_that_the_text_leaves_out_get_none():
    head, note = "12 ΞΕΝΟΦΩΝΤΟΣ ΑΝΑΒΑΣΙΣ", "3 καὶ τοὺς ἄλλους στρατιώτας om. C, καὶ δὲ"
    assert shares([head, *READ, note, "καὶ", ""])[0] == [None, *PRINTED, None, None, None]


def test_rows_may_come_in_any_order():
    assert shares(READ[3:] + READ[:3])[0] == PRINTED[3:] + PRINTED[:3]


def test_text_that_no_row_has_is_left_over():
    found, [rest] = shares(READ[:3] + READ[4:])
    assert found[:3] == PRINTED[:3]
    assert rest.startswith("ἐπεὶ δὲ ἠσθένει")


def test_a_refrain_is_given_as_often_as_it_was_typed():
    refrain = "ἄρχετε βουκολικᾶς, Μοῖσαι φίλαι"
    assert shares([refrain] * 3, f"{refrain} {refrain}")[0] == [refrain, refrain, None]


def test_nothing_is_shared_out_of_nothing():
    assert shares(READ[:1], "") == ([None], [])
    assert shares([]) == ([], [TEXT])
