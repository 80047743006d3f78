S22/TERMINOLOGY: The section is a glossary.
