"""The processor: one page of a workspace, corrected on its derived images."""

from io import BytesIO

from ocrd import OcrdPageResult, Processor
from ocrd_models.ocrd_page import OcrdPage, parseEtree, to_xml

from greekglyph import Model, correct_page
from greekglyph_ocrd.composite import CompositeImage
from greekglyph_ocrd.consistency import make_text_consistent
from greekglyph_ocrd.outlines import Outlines


class Correct(Processor):
    """Repair OCR of polytonic Greek."""

    @property
    def executable(self) -> str:
        return "ocrd-greekglyph-correct"

    def setup(self) -> None:
        name = self.parameter["model"]
        self.model = Model.load(self.resolve_resource(name)) if name else Model.built_in()

    def process_page_pcgts(self, *pages: OcrdPage, page_id: str | None = None) -> OcrdPageResult:
        """Read each line's image again, and change the words where the OCR is likely to be wrong.

        The input needs lines with text. The images are the derived ones of the page, its regions
        and its lines. A changed word keeps its earlier reading as a second TextEquiv.
        """
        composite = CompositeImage(self.workspace, pages[0].get_Page(), page_id)
        outlines = Outlines(composite)
        outlines.to_composite(pages[0].get_Page())
        corrected = correct_page(
            to_xml(pages[0]).encode(),
            composite.image,
            model=self.model,
            caution=self.parameter["caution"],
            skip_regions=self.parameter["skip_regions"],
            keep_lines=self.parameter["keep_lines"],
        )
        if corrected.warning:
            self.logger.warning("%s: %s", page_id, corrected.warning)
        self.logger.info("%d changes on page %s", len(corrected.changes), page_id)
        result = OcrdPage(*parseEtree(BytesIO(corrected.markup), silence=True))
        outlines.to_page(result.get_Page())
        make_text_consistent(result)
        return OcrdPageResult(result)
