"""An edition that has the very words of the print differs from it nowhere, whatever its markup."""

import pytest

from greekglyph import FileError
from greekglyph.formats.tei.reader import edition_text
from greekglyph.text.edition import Edition

PRINTED = "πολλάκις ἐθαύμασα τίσι ποτὲ λόγοις Ἀθηναίους ἔπεισαν οἱ γραψάμενοι Σωκράτην"
BETA_CODE = "polla/kis e)qau/masa ti/si pote\\ lo/gois *)aqhnai/ous e)/peisan oi( graya/menoi"


@pytest.fixture
def tei(tmp_path):
    def write(body, prolog="", header="", encoding="utf-8"):
        path = tmp_path / "edition.xml"
        text = f"<teiHeader>{header}</teiHeader><text><body><l>{body}</l></body></text>"
        path.write_bytes(f"{prolog}<TEI.2>{text}</TEI.2>".encode(encoding))
        return path

    return write


def found(path, printed=PRINTED):
    return " ".join(Edition([edition_text(path)]).find(printed.split(), None)[0])


@pytest.mark.parametrize(
    "word",
    [
        *(f"ἔπει{hyphen}</l>\n  <l n='2'>σαν" for hyphen in ("-", "‐", "¬", "&#173;", "- ", "")),
        "ἔπει-</l></lg><note>a</note><stage>β</stage><lg><l rend='indent'>-σαν",
        "ἔπει<pc>-</pc></l><l>σαν",
        "ἔπει</l><l part='F'>σαν",
        "<w part='I'>ἔπει</w>\n</l>\n<l><w part='F'>σαν</w>",
        "<seg part='I'>ἔπει</seg></l><l><seg part='F'>σαν</seg>",
        "<del>ἔπει-</del></l><l><del>σαν</del>",
        *(f"ἔπει\n   <{name} break='no'/> σαν" for name in ("lb", "cb", "pb", "milestone")),
        "ἔπει- <pb break='no'/>\n<fw>ΞΕΝΟΦΩΝΤΟΣ</fw> <lb/>\n σαν",
        "ἔπει <lb type='worddiv'/>σαν",
        "ἔπει-\n  <lb/>σαν",
        "ἔπει<milestone unit='section'/>σαν",
        "ἔπ<choice>\n <sic>η</sic>\n <corr>ει</corr>\n</choice>σαν",
        "ἔπ<choice> <unclear>ει</unclear> <unclear>η</unclear> </choice>σαν",
        "<choice><abbr>ἔπ.</abbr><expan>ἔπ<ex>εισαν</ex></expan></choice>",
        "<expan>\n <abbr>ἔπεισ<am>σ</am></abbr>\n <ex>αν</ex>\n</expan>",
        "ἔπ<subst>\n <del>η</del>\n <add>ει</add>\n</subst>σαν",
        "<del>ἐδίδαξάν τε καὶ</del><add>ἔπεισαν</add>",
        "ἔπει<surplus>σ</surplus>σαν",
        "ἔπ<surplus>ει</surplus>σαν",
        "<surplus>ἐ</surplus>ἔπεισαν",
        "ἔπεισαν <del>τε</del>",
        "ἔπ<app>\n <rdg>η</rdg>\n <lem>ει</lem>\n</app>σαν",
        "ἔπ<app> <rdg wit='#A'/> <rdg>ει</rdg> <rdg>η</rdg> <note>ἢ</note> </app>σαν",
        "<app><rdgGrp><rdg>ἔπεισαν</rdg><rdg>ἔπεισεν</rdg></rdgGrp></app>",
        "ἔπεισαν <app from='#a' to='#b'><rdg>ἔπεισεν</rdg></app>",
        "ἔ<damage>π</damage><persName>ε</persName><unheard-of>ι</unheard-of><caesura/>σαν",
        "ἔπ<!-- α -->ει<?β γ?>σ&#173;<anchor/>αν",
        "</l><sp><speaker>Κρίτων</speaker><l>ἔπεισαν</l></sp><l>",
        "<said><label>ΚΡ.</label>ἔπεισαν</said>",
    ],
)
def test_a_word_stays_whole(word, tei):
    body = PRINTED.replace("ἔπεισαν", word)
    assert found(tei(f"</l><lg><l>{body}</l></lg><l>")) == PRINTED


@pytest.mark.parametrize(
    "between", ["</l><l>", "</l><l part='F'>", "<lb/>", "<pb/>", "<gap/>", "<milestone/>"]
)
def test_words_stay_apart(between, tei):
    path = tei(PRINTED.replace(" ", between))
    assert found(path) == PRINTED
    # Even where the image seems to show them as one.
    assert found(path, PRINTED.replace("ς ἐθ", "ςἐθ")) == PRINTED


def test_tagged_words_need_no_spaces(tei):
    assert found(tei("".join(f"<w>{word}</w>" for word in PRINTED.split()))) == PRINTED


def test_a_space_in_the_edition_is_a_difference_from_a_print_that_has_none(tei):
    spaced = PRINTED.replace("ἔπεισαν", "ἔπει σαν")
    assert found(tei(spaced)) == spaced


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "utf-8-sig", "utf-32"])
def test_any_unicode_encoding_is_read(encoding, tei):
    prolog = f'<?xml version="1.0" encoding="{encoding[:6].strip("-")}"?>\n'
    assert found(tei(PRINTED, prolog, encoding=encoding)) == PRINTED


def test_the_files_own_entities_and_the_standard_ones_are_expanded(tei):
    prolog = """<!DOCTYPE TEI.2 PUBLIC "-//TEI P4//DTD Main//EN" "tei2.dtd" [
        <!-- It's old: <!ENTITY who "Πλάτωνα"> ] -->
        <!ENTITY % drama SYSTEM "drama.dtd"> %drama;
        <!ENTITY end "&tau;&eegr;ν"> <!ENTITY who '<name>Σωκρ&aacgr;&end;</name>'>
    ]>"""
    body = PRINTED.replace("Σωκράτην", "&mdash; &who;").replace("Ἀθ", "Ἀ&thgr;")
    assert found(tei(body, prolog, header="&responsibility; &fund.NEH;")) == PRINTED


def test_beta_code_is_read_despite_a_greek_letter_and_parentheses(tei):
    body = BETA_CODE.replace("lo/gois", "&lpar;lo/gois&rpar;").replace("pei", "pei-</l><l>")
    printed = PRINTED.removesuffix(" Σωκράτην")
    assert found(tei(f"<head>Α</head>{body}"), printed) == printed


@pytest.mark.parametrize(
    "prolog",
    [
        '<!DOCTYPE TEI.2 SYSTEM "{}/other.dtd">',
        '<!DOCTYPE TEI.2 [<!ENTITY more SYSTEM "{}/more.txt">]>',
        '<!DOCTYPE TEI.2 [<!ENTITY % other SYSTEM "{}/other.dtd"> %other;]>',
    ],
)
def test_no_other_file_is_read(prolog, tei, tmp_path):
    (tmp_path / "other.dtd").write_text('<!ENTITY more "text">')
    (tmp_path / "more.txt").write_text("text")
    with pytest.raises(FileError, match=r"edition\.xml: does not define the entity &more;"):
        edition_text(tei("&more;", prolog.format(tmp_path.as_uri())))


@pytest.mark.parametrize("first", ["λόγος", "&e8;"])
def test_expansion_is_bounded(first, tei):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(8))
    with pytest.raises(FileError, match="entities that expand"):
        edition_text(tei("&e8;", f'<!DOCTYPE TEI.2 [<!ENTITY e0 "{first}">{entities}]>'))


def test_a_fault_is_named_by_its_line_in_the_file(tei):
    with pytest.raises(FileError, match=r"not well-formed.*line 4"):
        edition_text(tei("<hi>", '<!DOCTYPE TEI.2 [\n<!ENTITY a "b">\n]>\n'))


def test_typed_text_may_begin_with_a_bracket_and_split_its_words(tmp_path):
    text = "<καὶ> " + PRINTED.replace("ἔπεισαν", "ἔπει¬\r\n\r\nσαν")
    (tmp_path / "edition.txt").write_bytes(text.encode("utf-16"))
    assert found(tmp_path / "edition.txt") == PRINTED
