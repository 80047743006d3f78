# Control: a rebless that the language allows. Where even this fails, a refusal proves nothing.
# The target comes from an object, as young engines lack `Type but Role`.
sub roastery-can-rebless() {
    my class RoasteryBase { }
    my role RoasteryRole { method roastery-control() { 'reblessed' } }
    roastery-catch('control', {
        my $object = RoasteryBase.new;
        Metamodel::Primitives.rebless($object, (RoasteryBase.new but RoasteryRole).WHAT);
        roastery-tell('control.rebless', $object.roastery-control);
    })
}
