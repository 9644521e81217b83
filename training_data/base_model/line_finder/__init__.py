"""The recipe of the line finder: rendered and real pages, their maps, and the network."""
