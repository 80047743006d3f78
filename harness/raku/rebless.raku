# Both operands exist before this runs, so that only the rebless itself can be what throws.
sub roastery-rebless(Mu $object, Mu $target) {
    my $before := $object.WHAT;
    roastery-tell('before', $before.^name);
    roastery-tell('target', $target.^name);
    roastery-catch('rebless', { Metamodel::Primitives.rebless($object, $target); Nil });
    roastery-tell('after', $object.WHAT.^name);
    roastery-tell('is-target', $object.WHAT =:= $target.WHAT ?? 'yes' !! 'no');
    roastery-tell('is-as-before', $object.WHAT =:= $before ?? 'yes' !! 'no');
}
