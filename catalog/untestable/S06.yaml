S06/Macros: Macros are experimental, and no language version promises them.
S06/Quasiquoting: Quasiquotes exist only for the experimental macros, which no language version promises.
S06/Splicing: Unquoting exists only inside the quasiquotes of the experimental macros, which no language version promises.
S06/Relationship of MAIN routine with lexical setting: A setting that wraps the program in its own MAIN is an abandoned design, with no way for a program to supply one.
