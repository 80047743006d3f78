S02/CaptureCursors: An abandoned design; no CaptureCursor type exists in roast or the Raku docs.
S02/Switching parsers: An abandoned design for swapping grammars through the COMPILING package, which roast and the Raku docs never took up.
S02/Quotes from Macros: An abandoned design for declaring quoting forms as macros, which roast and the Raku docs never took up.
S02/Blob literals: An abandoned design for radix literals with braces, which roast and the Raku docs never took up.
