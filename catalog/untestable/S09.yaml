S09/Overview: The section only introduces the synopsis.
S09/User-defined array indexing: Arrays with a second set of indices in braces were abandoned and are in neither roast nor the Raku docs.
S09/Mixing subscripts: The section converts to and from user-defined array indices, which were abandoned.
S09/PDL support: The PDL container type never became part of the language.
S09/PDL signatures: The section sketches a macro for PDL, which never became part of the language.
S09/Each: The section calls itself conjectural, and the Each type never became part of the language.
S09/Parallelized parameters and autothreading: The autoindex pragma was abandoned and is in neither roast nor the Raku docs.
S09/Autosorted hashes: The section speculates on replacing the iterator of a hash to sort it, a design that was abandoned.
