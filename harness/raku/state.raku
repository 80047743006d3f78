# Tells every attribute, private ones too, of each object of a declared class that a value holds at any depth.
# $declared is the classes' names between spaces. $above lists the objects on the way down, so that a cycle ends.
sub roastery-is-declared(Mu $type, $declared) {
    $type.^name.split(['::', '+{', ',', '[', '}']).grep({ $declared.contains(' ' ~ $_ ~ ' ') }).elems
}
sub roastery-state($key, $path, Mu $value, $declared, $above) {
    return roastery-tell($key, $path ~ ' = ' ~ $value.^name) unless $value.DEFINITE;
    return roastery-tell($key, $path ~ ' = an object above') if $above.contains(' ' ~ $value.WHERE ~ ' ');
    my $visit = -> $step, Mu $part { roastery-state($key, $path ~ $step, $part, $declared, $above ~ ' ' ~ $value.WHERE ~ ' ') };
    my $type := $value.WHAT;
    my $shown = '';
    if roastery-is-declared($value, $declared) {
        for $value.^attributes { $visit('.' ~ .name, .get_value($value)) if roastery-is-declared(.package, $declared) }
    }
    if $type ~~ Pair {
        $visit('.key', $value.key);
        $visit('.value', $value.value);
    }
    elsif $type ~~ Map || $type ~~ Hash || $type ~~ QuantHash {
        $visit('.pairs', $value.pairs.sort({ .key.raku }).List);
    }
    elsif $type ~~ Capture {
        $visit('.pairs', ($value.list, $value.hash));
    }
    elsif ($type ~~ List || $type ~~ Array || $type ~~ Seq) && !$value.is-lazy {
        for $value.cache.values.kv -> $index, Mu $item { $visit('[' ~ $index ~ ']', $item) }
    }
    else {
        $shown = ' = ' ~ $value.raku;
    }
    roastery-tell($key, $path ~ ': ' ~ $value.^name ~ $shown)
}
