S05/Hash aliasing: Hash aliases were abandoned, so the Raku docs omit them and roast leaves their file off its list of tests.
S05/Pragmas: The pragmas that set default regex modifiers were abandoned and are in neither roast nor the Raku docs.
S05/External aliasing: Aliasing a capture to an outer variable was abandoned and is in neither roast nor the Raku docs.
