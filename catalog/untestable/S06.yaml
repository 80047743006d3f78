S06/Relationship of MAIN routine with lexical setting: A setting that wraps the program in its own MAIN is an abandoned design, with no way for a program to supply one.
