# Control: an engine that hides private attributes, or what a container holds, would make any two objects look the same.
sub roastery-can-see-private() {
    my class RoasteryControl { has $!hidden = 42 }
    roastery-state('control.private', '', [{ key => RoasteryControl.new },], ' RoasteryControl ', '')
}
