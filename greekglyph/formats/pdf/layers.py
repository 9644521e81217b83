"""Optional content: the layers of a PDF that a reader can switch on and off."""

from collections.abc import Iterable

from pikepdf import Array, Dictionary, Name, Object, Pdf


def copy_layers(sources: Iterable[Pdf], target: Pdf) -> None:
    """For pages copied from the `sources`. Without their settings, every layer would be shown."""
    groups, off, automatic = list[Object](), list[Object](), list[Object]()
    for source in (each for each in sources if "/OCProperties" in each.Root):
        own = target.copy_foreign(source.make_indirect(source.Root.OCProperties))
        listed, settings = list(own.get("/OCGs", ())), own.get("/D", Dictionary())
        groups += listed
        off.extend(settings.get("/OFF", ()))
        automatic.extend(settings.get("/AS", ()))
        if settings.get("/BaseState") == Name.OFF:
            on = {group.objgen for group in settings.get("/ON", ())}
            off += [group for group in listed if group.objgen not in on]
    if groups:
        settings = Dictionary(Order=Array(groups), OFF=Array(off), AS=Array(automatic))
        target.Root.OCProperties = Dictionary(OCGs=Array(groups), D=settings)


def show_every_layer(pdf: Pdf) -> None:
    if "/OCProperties" in pdf.Root:
        pdf.Root.OCProperties.D = Dictionary()
        for group in pdf.Root.OCProperties.OCGs:
            if isinstance(group, Dictionary) and "/Usage" in group:
                del group["/Usage"]
