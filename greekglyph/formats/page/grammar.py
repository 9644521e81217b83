"""What each version of PAGE from 2013 to 2019 allows."""

import re
from functools import cache

from greekglyph.document.structure import REGION_KINDS
from greekglyph.formats.elements.languages import language_name
from greekglyph.formats.markup.grammar import Grammar, Kind, one_of
from greekglyph.formats.markup.numbers import as_points, format_points, parse_numbers

VERSIONS = ("2013", "2016", "2017", "2018", "2019")
PAGE_TYPES = "front-cover back-cover title table-of-contents index content blank other"
_POINTS = re.compile(r"(?:[0-9]+,[0-9]+ )+[0-9]+,[0-9]+")
# The scripts that all versions have, by their names before 2016 and since.
_SCRIPTS = {
    "Arabic": "Arab - Arabic",
    "Bengali": "Beng - Bengali",
    "Chinese-simplified": "Hans - Han (Simplified variant)",
    "Chinese-traditional": "Hant - Han (Traditional variant)",
    "Cyrillic": "Cyrl - Cyrillic",
    "Devangari": "Deva - Devanagari (Nagari)",
    "Ethiopic": "Ethi - Ethiopic",
    "Greek": "Grek - Greek",
    "Gujarati": "Gujr - Gujarati",
    "Gurmukhi": "Guru - Gurmukhi",
    "Hebrew": "Hebr - Hebrew",
    "Latin": "Latn - Latin",
    "Thai": "Thai - Thai",
    "other": "other",
}
_LATER_SCRIPTS = (
    *("Armn - Armenian", "Copt - Coptic", "Geor - Georgian (Mkhedruli)", "Glag - Glagolitic"),
    *("Latf - Latin (Fraktur variant)", "Linb - Linear B", "Syrc - Syriac"),
)
_CHOICES = {
    "colour": "black blue brown cyan green grey indigo magenta orange pink red turquoise violet "
    "white yellow other",
    "direction": "left-to-right right-to-left top-to-bottom bottom-to-top",
    "pageType": PAGE_TYPES,
    "depth": "bilevel greyscale colour other",
    "graphic": "logo letterhead decoration frame handwritten-annotation stamp signature barcode "
    "paper-grow punch-hole other",
    "chart": "bar line pie scatter surface other",
    "production": "printed typewritten handwritten-cursive handwritten-printscript "
    "medieval-manuscript other",
    "align": "left centre right justify",
    "group": "paragraph list list-item figure article div other",
    "data": "xsd:decimal xsd:float xsd:integer xsd:boolean xsd:date xsd:time xsd:dateTime "
    "xsd:string other",
    "userData": "xsd:string xsd:integer xsd:boolean xsd:float",
    "item": "author imageProperties processingStep other",
    "unit": "PPI PPCM other",
    "underline": "singleLine doubleLine other",
    "relation": "link join",
    "character": "base combining",
}


def namespace(version: str) -> str:
    return f"http://schema.primaresearch.org/PAGE/gts/pagecontent/{version}-07-15"


def location(version: str) -> str:
    return f"{namespace(version)} {namespace(version)}/pagecontent.xsd"


def regions(version: str) -> list[str]:
    later = ("Map", "Custom") if version < "2018" else ()
    return [f"{kind}Region" for kind in REGION_KINDS if kind not in later]


def text_types(version: str) -> list[str]:
    types = (
        "paragraph heading caption header footer page-number drop-capital credit floating "
        "signature-mark catch-word marginalia footnote footnote-continued endnote TOC-entry other"
    )
    return (types + " list-label" * (version >= "2017")).split()


def _points(value: str) -> str | None:
    if _POINTS.fullmatch(value):
        return value
    points = as_points(parse_numbers(value))
    return format_points(points * 2 if len(points) == 1 else points) or None


def _kinds(version: str) -> dict[str, Kind]:
    scripts = {name: pair[version > "2013"] for pair in _SCRIPTS.items() for name in pair}
    scripts |= {name: name for name in _LATER_SCRIPTS if version > "2013"}
    return {name: one_of(values.split()) for name, values in _CHOICES.items()} | {
        "points": _points,
        "textType": one_of(text_types(version)),
        "language": lambda value: value if value == "other" else language_name(value) or None,
        "script": scripts.get,
    }


@cache
def grammar(version: str) -> Grammar:
    def since(year: int, text: str, before: str = "") -> str:
        return text if int(version) >= year else before

    any_region = "|".join(regions(version)) + "*"
    images, equivs = since(2018, "AlternativeImage*"), since(2016, "TextEquiv*", "TextEquiv?")
    extras = f"{since(2017, 'UserDefined?')} {since(2018, 'Labels*')}"
    named, conf = "id!:id custom comments", since(2018, "conf:conf")
    scripts = "primaryScript:script secondaryScript:script"
    languages = f"primaryLanguage:language secondaryLanguage:language {scripts}"
    flow = "readingDirection:direction"
    written = f"{named} production:production {since(2016, f'{scripts} {flow}')}"
    region = f"{images} Coords {extras} {since(2017, 'Roles?')} {any_region}"
    plain = f"{named} {since(2017, 'continuation:bool')}"
    turned = f"{plain} orientation:float"
    figure = f"{turned} bgColour:colour"
    group = "id!:id caption " + since(2017, "regionRef:ref type:group continuation:bool")
    group += since(2017, " custom comments")
    ordered = f"{extras} RegionRefIndexed|OrderedGroupIndexed|UnorderedGroupIndexed+ ; {group}"
    unordered = f"{extras} RegionRef|OrderedGroup|UnorderedGroup+ ; {group}"
    grapheme = "id!:id index!:count ligature:bool charType:character custom comments"
    rules = {
        "PcGts": "Metadata Page ; pcGtsId:id",
        "Metadata": f"Creator Created LastChange Comments? {since(2017, 'UserDefined?')} "
        f"{since(2018, 'MetadataItem*')} ; {since(2016, 'externalRef')}",
        "Creator Comments Unicode PlainText": "#text",
        "Created LastChange": "#moment",
        "MetadataItem": "Labels* ; type:item name value!= date:moment",
        "Labels": "Label* ; externalModel externalId prefix comments",
        "Label": "; value! type comments",
        "UserDefined": "UserAttribute+",
        "UserAttribute": "; name description type:userData value",
        "Page": "AlternativeImage* Border? PrintSpace? ReadingOrder? Layers? Relations? "
        f"{since(2019, 'TextStyle?')} {extras} {any_region} ; imageFilename!= imageWidth!:int=0 "
        "imageHeight!:int=0 custom type:pageType "
        + since(2016, f"{languages} {flow} textLineOrder:direction ")
        + since(2018, "imageXResolution:float imageYResolution:float imageResolutionUnit:unit ")
        + f"{conf} {since(2019, 'orientation:float')}",
        "AlternativeImage": f"; filename! comments {conf}",
        "Border PrintSpace": "Coords",
        "Coords Baseline": f"; points!:points {conf}",
        "ReadingOrder": f"OrderedGroup|UnorderedGroup ; {conf}",
        "OrderedGroup": ordered,
        "OrderedGroupIndexed": f"{ordered} index!:int",
        "UnorderedGroup": unordered,
        "UnorderedGroupIndexed": f"{unordered} index!:int",
        "RegionRef SourceRegionRef TargetRegionRef": "; regionRef!:ref",
        "RegionRefIndexed": "; index!:int regionRef!:ref",
        "Layers": "Layer+",
        "Layer": "RegionRef+ ; id!:id zIndex!:int caption",
        "Relations": "Relation+",
        "Relation": since(
            2018,
            "Labels* SourceRegionRef TargetRegionRef ; id!:id type:relation custom comments",
            "RegionRef+ ; type!:relation custom comments",
        ),
        "TextRegion": f"{region} TextLine* {equivs} TextStyle? ; {turned} type:textType "
        f"leading:int {flow} readingOrientation:float indented:bool align:align {languages} "
        f"production:production {since(2016, 'textLineOrder:direction')}",
        "ImageRegion": f"{region} ; {figure} colourDepth:depth embText:bool",
        "LineDrawingRegion": f"{region} ; {figure} penColour:colour embText:bool",
        "GraphicRegion": f"{region} ; {turned} type:graphic numColours:int embText:bool",
        "ChartRegion": f"{region} ; {figure} type:chart numColours:int embText:bool",
        "TableRegion": f"{region} ; {figure} rows:int columns:int lineColour:colour "
        "lineSeparators:bool embText:bool",
        "SeparatorRegion": f"{region} ; {turned} colour:colour",
        "MathsRegion ChemRegion MusicRegion AdvertRegion": f"{region} ; {figure}",
        "MapRegion": f"{region} ; {turned}",
        "NoiseRegion UnknownRegion": f"{region} ; {plain}",
        "CustomRegion": f"{region} ; {plain} type",
        "Roles": "TableCellRole?",
        "TableCellRole": "; rowIndex!:int columnIndex!:int rowSpan:int colSpan:int "
        + since(2018, "header:bool"),
        "TextLine": f"{images} Coords Baseline? Word* {equivs} TextStyle? {extras} ; {written} "
        f"primaryLanguage:language {since(2018, 'index:int')}",
        "Word": f"{images} Coords Glyph* {equivs} TextStyle? {extras} ; {written} "
        "language:language",
        "Glyph": f"{images} Coords {since(2017, 'Graphemes?')} {equivs} TextStyle? {extras} ; "
        f"{named} ligature:bool symbol:bool production:production {since(2016, 'script:script')}",
        "Graphemes": "Grapheme|NonPrintingChar+",
        "Grapheme": f"TextEquiv* Coords ; {grapheme}",
        "NonPrintingChar": f"TextEquiv* ; {grapheme}",
        "TextEquiv": "PlainText? Unicode ; conf:conf "
        + since(2016, "index:count dataType:data dataTypeDetails comments"),
        "TextStyle": "; fontFamily serif:bool monospace:bool fontSize:float kerning:int "
        "textColour:colour bgColour:colour reverseVideo:bool bold:bool italic:bool "
        "underlined:bool subscript:bool superscript:bool strikethrough:bool smallCaps:bool "
        f"letterSpaced:bool {since(2016, 'xHeight:int')} "
        f"{since(2017, 'textColourRgb:int bgColourRgb:int')} "
        + since(2019, "underlineStyle:underline"),
    }
    return Grammar.of(namespace(version), location(version), rules, _kinds(version))
