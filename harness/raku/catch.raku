# Runs code in sink context and tells what it threw. Only the exception's name is essential.
sub roastery-catch($key, $code) {
    my $thrown = [];
    {
        $code();
        CATCH { default { $thrown.push($_) } }
    }
    roastery-tell($key ~ '.ended', $thrown.elems ?? 'threw' !! 'lived');
    if $thrown.elems {
        my $error = $thrown[0];
        roastery-tell($key ~ '.exception', $error.^name);
        try { for $error.^mro -> $type { roastery-tell($key ~ '.is-a', $type.^name) } }
        try { for $error.^roles -> $type { roastery-tell($key ~ '.is-a', $type.^name) } }
        try { roastery-tell($key ~ '.message', $error.message) }
    }
    Nil
}
