# One record: the mark, key|type|text, the mark. The type shows when "text" is really a Junction or nothing.
my $roastery-out = $*OUT;
sub roastery-tell($key, Mu $text) {
    $roastery-out.print($roastery-mark ~ $key ~ '|' ~ $text.^name ~ '|' ~ $text ~ $roastery-mark);
    Nil
}
