S12/Overview: It only says which Apocalypse the synopsis summarizes.
S12/multi Variables: Multi variables were abandoned; the Raku docs do not describe them and roast tests none of these rules.
S12/Autovivifying objects: Lazy objects built from a WHENCE closure were abandoned, and roast has no test of them.
