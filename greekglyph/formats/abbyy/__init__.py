"""ABBYY FineReader XML, which is read by turning each of its pages into PAGE."""
