"""What each version of ALTO from 2.0 to 4.4 allows."""

import re
from functools import cache
from statistics import fmean

from greekglyph.formats.alto.reader import MAX_VARIANT
from greekglyph.formats.elements.languages import language_code
from greekglyph.formats.markup.grammar import Grammar, Kind, moment, one_of
from greekglyph.formats.markup.numbers import parse_numbers

VERSIONS = ("2.0", "2.1", "3.0", "3.1", "4.0", "4.1", "4.2", "4.3", "4.4")
_CHOICES = {
    "unit": "pixel mm10 inch1200",
    "align": "Left Right Center Block",
    "position": "Left Right Foldout Single Cover",
    "half": "HypPart1 HypPart2 Abbreviation",
    "direction": "ltr rtl ttb btt",
    "fontType": "serif sans-serif",
    "fontWidth": "proportional fixed",
    "category": "contentGeneration contentModification preOperation postOperation other",
}
_QUALITIES = "OK,Missing,Missing in original,Damaged,Retained,Target,As in original"


def namespace(version: str) -> str:
    return f"http://www.loc.gov/standards/alto/ns-v{version[0]}#"


def location(version: str) -> str:
    name = f"v{version[0]}/alto-{version.replace('.', '-')}.xsd"
    return f"{namespace(version)} http://www.loc.gov/standards/alto/{name}"


def _height(baseline: str) -> str | None:
    numbers = parse_numbers(baseline)
    return str(round(fmean(numbers[1::2] or numbers))) if numbers else None


def _date(value: str) -> str | None:
    when = moment(value)
    return when and (when[:10] if len(value.strip()) <= 10 else when)


def _kinds(version: str) -> dict[str, Kind]:
    effects = "bold italics subscript superscript smallcaps underline"
    known = (effects + " strikethrough" * (version >= "4.2")).split()
    return {name: one_of(values.split()) for name, values in _CHOICES.items()} | {
        "quality": one_of(_QUALITIES.split(",")),
        "language": lambda value: language_code(value) or None,
        "languages": lambda value: " ".join(map(language_code, value.split())).strip() or None,
        "effects": lambda value: " ".join(each for each in value.split() if each in known) or None,
        "hex": lambda value: value if re.fullmatch("(?:[0-9A-Fa-f]{2})+", value) else None,
        "uri": lambda value: (
            value if re.fullmatch(r"\w+://[\w.-]+/[\w./~=?&-]*#?\w*", value) else None
        ),
        "letter": lambda value: value if len(value) == 1 else None,
        "variant": lambda value: value if len(value) <= MAX_VARIANT else None,
        "height": _height,
        "date": _date,
    }


@cache
def grammar(version: str) -> Grammar:
    def since(first: str, text: str, before: str = "") -> str:
        return text if version >= first else before

    number = since("2.1", "float", "int")
    sides = ("HPOS", "VPOS", "WIDTH", "HEIGHT")
    box = " ".join(f"{side}:float" for side in sides)
    needed_box = since("3.1", box, " ".join(f"{side}!:{number}=0" for side in sides))
    gap = since("2.1", box, box.removesuffix("HEIGHT:float"))
    tagged, made = since("2.1", "TAGREFS:refs"), since("4.1", "PROCESSINGREFS:refs")
    references = f"STYLEREFS:refs {tagged} {made}"
    block = f"ID!:id {references} {needed_box} ROTATION:float IDNEXT:ref {since('2.1', 'CS:bool')}"
    blocks = "TextBlock|Illustration|GraphicalElement|ComposedBlock*"
    shape, language = since("3.1", "Shape?"), since("2.1", "LANG:language")
    direction = since("4.3", "BASEDIRECTION:direction")
    step = (
        f"{since('4.1', 'processingCategory?')} processingDateTime? processingAgency? "
        "processingStepDescription* processingStepSettings? processingSoftware?"
    )
    rules = {
        "alto": f"Description? Styles? {since('2.1', 'Tags?')} {since('4.3', 'ReadingOrder?')} "
        "Layout ; SCHEMAVERSION",
        "Description": "MeasurementUnit sourceImageInformation? OCRProcessing* "
        + since("4.0", "Processing*"),
        "MeasurementUnit": "#unit",
        "sourceImageInformation": "fileName? fileIdentifier* "
        + since("3.0", "documentIdentifier*"),
        "fileIdentifier": "#text ; fileIdentifierLocation",
        "documentIdentifier": "#text ; documentIdentifierLocation",
        "OCRProcessing": "preProcessingStep* ocrProcessingStep postProcessingStep* ; ID!:id",
        "preProcessingStep ocrProcessingStep postProcessingStep": step,
        "Processing": f"{step} ; ID!:id",
        "processingCategory": "#category",
        "processingDateTime": "#date",
        "processingSoftware": "softwareCreator? softwareName? softwareVersion? "
        "applicationDescription?",
        "fileName processingAgency processingStepDescription processingStepSettings "
        "softwareCreator softwareName softwareVersion applicationDescription": "#text",
        "Styles": "TextStyle* ParagraphStyle*",
        "TextStyle": "; ID:id FONTFAMILY FONTTYPE:fontType FONTWIDTH:fontWidth FONTCOLOR:hex "
        f"FONTSTYLE:effects {since('4.2', 'FONTSIZE:float', 'FONTSIZE!:float=0')}",
        "ParagraphStyle": "; ID!:id ALIGN:align LEFT:float RIGHT:float LINESPACE:float "
        "FIRSTLINE:float",
        "Tags": "LayoutTag|StructureTag|RoleTag|NamedEntityTag|OtherTag*",
        "LayoutTag StructureTag RoleTag NamedEntityTag OtherTag": "; ID!:id TYPE LABEL!= "
        "DESCRIPTION URI:uri",
        "ReadingOrder": "OrderedGroup|UnorderedGroup+",
        "OrderedGroup UnorderedGroup": "ElementRef|OrderedGroup|UnorderedGroup+ ; ID!:id "
        "TAGREFS:refs REF:refs",
        "ElementRef": "; ID!:id REF!:refs TAGREFS:refs",
        "Layout": "Page+ ; STYLEREFS:refs",
        "Page": "TopMargin? LeftMargin? RightMargin? BottomMargin? PrintSpace? ; ID!:id PAGECLASS "
        f"STYLEREFS:refs {made} HEIGHT:{number} WIDTH:{number} PHYSICAL_IMG_NR!:{number}=1 "
        "PRINTED_IMG_NR QUALITY:quality QUALITY_DETAIL POSITION:position PROCESSING:ref "
        "ACCURACY:float PC:conf "
        + since("4.4", "ROTATION:float LANG:language OTHERLANGS:languages"),
        "TopMargin LeftMargin RightMargin BottomMargin PrintSpace": f"{shape} {blocks} ; ID:id "
        f"STYLEREFS:refs {made} {needed_box}",
        "ComposedBlock": f"Shape? {blocks} ; {block} TYPE FILEID",
        "Illustration": f"Shape? ; {block} TYPE FILEID",
        "GraphicalElement": f"Shape? ; {block}",
        "TextBlock": f"Shape? TextLine* ; {block} language:language {language} {direction}",
        "TextLine": f"{shape} String|SP+ HYP? ; ID:id {references} {needed_box} {language} CS:bool "
        f"{since('4.2', 'BASELINE', 'BASELINE:height')} {direction}",
        "String": f"{shape} ALTERNATIVE* {since('4.0', 'Glyph*')} ; ID:id {references} {box} "
        "CONTENT!= STYLE:effects SUBS_TYPE:half SUBS_CONTENT WC:conf CC "
        f"{language} {since('2.1', 'CS:bool')}",
        "SP": f"; ID:id {gap}",
        "HYP": f"; {gap} CONTENT!=-",
        "ALTERNATIVE": "#text ; PURPOSE",
        "Glyph": f"Shape? Variant* ; ID:id CONTENT!:letter GC:conf {box}",
        "Variant": "; CONTENT!:variant VC:conf",
        "Shape": "Polygon|Ellipse|Circle",
        "Polygon": "; POINTS!",
        "Ellipse": "; HPOS!:float VPOS!:float HLENGTH!:float VLENGTH!:float "
        + since("3.1", "ROTATION:float"),
        "Circle": "; HPOS!:float VPOS!:float RADIUS!:float",
    }
    return Grammar.of(namespace(version), location(version), rules, _kinds(version))
