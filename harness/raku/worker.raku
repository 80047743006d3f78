# A warm Rakudo worker. The harness puts the probe helpers before this text, and watch.raku in its place.
#
# A request is a 64-byte header (a mark, a reply mark, a letter, a length) and that many bytes of text:
#   C   compiles a list of blocks, and tells how many there are and which names they put into GLOBAL
#   R   runs one: the text is its block's index, its index in that block or -, 1 if it may alter objects or else 0,
#       1 if it has a setup or else 0, and then for a bare probe the record's key and the method to call.
#       A second line has the dynamic variables that it names.
# The reply is whatever was printed, then the reply mark and `+` (fit for more) or `-` (retire me).

# Stands before any pragma or name of the worker's, because a probe sees the scope that compiles it.
# A unit takes its $_, $/ and $! from that scope.
my $roastery-compile = -> $roastery-source { $_ = Any; $/ = $! = Nil; $roastery-source.EVAL };

# Makes a bare probe's record: its key and its method are here while it runs.
my @roastery-sole;
sub roastery-sole(Mu \value) {
    if @roastery-sole {
        my $method = @roastery-sole[1];
        roastery-tell(@roastery-sole[0], $method eq 'Str' ?? value.Str !! $method eq 'raku' ?? value.raku !! value.^name);
    }
    Nil
}

{
    use nqp;

    my $requests = $*IN;
    $requests.encoding(Nil);
    PROCESS::<$IN> = open('/dev/null');

    ROASTERY-WATCH

    my $read = -> $length {
        my $bytes = $requests.read($length);
        exit 0 if $bytes.elems < $length;
        $bytes.decode
    };

    my @probes;
    my $reset;
    my %compiled;
    my $forget = -> {
        if GLOBAL.WHO.elems != %compiled.elems {
            GLOBAL.WHO.DELETE-KEY($_) unless %compiled.EXISTS-KEY($_) for GLOBAL.WHO.keys.eager
        }
    };

    # Rakudo keeps one Failure for each dynamic variable that it did not find. Once handled, it no longer throws.
    my $unhandle = -> $name {
        my Mu $missing := DYNAMIC($name);
        $missing.handled = False if nqp::istype($missing, Failure);
        Nil
    };

    # No loop handlers and no routine around a probe: a stray `last` or `return` must find none, as in a fresh process.
    nqp::while(1, :nohandler, -> {
        my $header = $read(64);
        my $text = $read($header.substr(53).Int);
        $roastery-mark = $header.substr(0, 26);
        my (@words, @dynamics);
        {
            if $header.substr(52, 1) eq 'C' {
                %compiled = ();
                $forget();
                EXPORT.WHO.DELETE-KEY($_) for EXPORT.WHO.keys.eager;
                @probes = $roastery-compile($text).list;
                $reset = @probes.pop;
                %compiled{$_} = True for GLOBAL.WHO.keys;
                roastery-tell('global', $_) for %compiled.keys;
                roastery-tell('probes', @probes.elems);
            }
            else {
                my ($request, $names) = $text.split("\n");
                @words = $request.words;
                @dynamics = $names.words;
                @roastery-sole = @words.skip(4);
                $reset() if $reset;
                watch();
                my $block := @probes[@words[0].Int];
                my Mu $value := @words[1] eq '-' ?? $block() !! $block(@words[1].Int);
                roastery-sole($value) if @words[3] eq '0';
            }
            roastery-tell('done', '');
            CATCH { default { } }
        }
        my $wrote = @words && wrote-to-core(@words[2] eq '1');
        $forget();
        $unhandle($_) for @dynamics;
        $roastery-out.print($header.substr(26, 26) ~ (!$wrote && fingerprint() == $pristine ?? '+' !! '-'));
        $roastery-out.flush;
        Nil
    }());
}
