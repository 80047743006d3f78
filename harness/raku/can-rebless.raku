# Control: a rebless that the language allows. Where even this fails, a refusal proves nothing.
sub roastery-can-rebless() {
    my class RoasteryBase { }
    my role RoasteryRole { method roastery-control() { 'reblessed' } }
    roastery-catch('control', {
        my $object = RoasteryBase.new;
        Metamodel::Primitives.rebless($object, (RoasteryBase) but RoasteryRole);
        roastery-tell('control.rebless', $object.roastery-control);
    })
}
