S15/Binary Property Lookup: The unibool routines were abandoned and are in neither roast nor the Raku docs.
S15/Grapheme Explosion: The regex syntax for matching inside a grapheme was abandoned.
S15/Pragmas: The encoding and unicode pragmas were abandoned and are in neither roast nor the Raku docs.
S15/Final Considerations: The section lists open design questions.
