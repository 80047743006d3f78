# A warm Rakudo worker. The harness puts the probe helpers before this text.
#
# A request is a 64-byte header (a mark, a reply mark, a letter, a length) and that many bytes of text:
#   C   compiles a list of probes, and tells how many there are and which names they put into GLOBAL
#   R   runs one of them; the text is its index, and then for a bare probe the record's key and the method to call
# The reply is whatever was printed, then the reply mark and `+` (fit for more) or `-` (retire me).

# Stands before any pragma or name of the worker's, because a probe sees the scope that compiles it.
my $roastery-compile = -> $roastery-source { $roastery-source.EVAL };

{
    use nqp;

    my $requests = $*IN;
    $requests.encoding(Nil);
    PROCESS::<$IN> = open('/dev/null');

    # A backstop for harness/probe/sharing.ts: sums up what mixins, wrappers, new methods and new
    # symbols would change in the core setting, and counts the threads started so far.
    my $symbols := nqp::list();
    my $types   := nqp::list();
    my $tables  := nqp::list();
    my $core    := CORE::;
    for $core.keys -> $name {
        next unless $name.starts-with('&') || 64 < $name.ord < 91;
        my Mu $symbol := nqp::decont($core.AT-KEY($name));
        next if nqp::isnull($symbol) || !nqp::istype($symbol, Mu);
        nqp::push($symbols, $symbol);
        nqp::push($types, nqp::what($symbol));
        next if nqp::isconcrete($symbol);
        my Mu $stash := nqp::who($symbol);
        nqp::push($tables, nqp::getattr($stash, Map, '$!storage')) if nqp::istype($stash, Stash);
        my Mu $how := nqp::how($symbol);
        nqp::push($tables, nqp::getattr($how, Metamodel::ClassHOW, '%!methods')) if nqp::istype($how, Metamodel::ClassHOW);
    }
    my sub fingerprint(--> int) {
        my int $sum = nqp::atpos_i(Thread.usage, 0);
        my int $at = nqp::elems($tables);
        nqp::while($at--, $sum = $sum + nqp::elems(nqp::atpos($tables, $at)));
        $at = nqp::elems($symbols);
        nqp::while($at--, $sum = $sum + nqp::eqaddr(nqp::what(nqp::atpos($symbols, $at)), nqp::atpos($types, $at)) * 65536);
        $sum
    }
    my int $pristine = fingerprint();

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

    # No loop handlers and no routine around a probe: a stray `last` or `return` must find none, as in a fresh process.
    nqp::while(1, :nohandler, -> {
        my $header = $read(64);
        my $text = $read($header.substr(53).Int);
        $roastery-mark = $header.substr(0, 26);
        {
            if $header.substr(52, 1) eq 'C' {
                %compiled = ();
                $forget();
                @probes = $roastery-compile($text).list;
                $reset = @probes.pop;
                %compiled{$_} = True for GLOBAL.WHO.keys;
                roastery-tell('global', $_) for %compiled.keys;
                roastery-tell('probes', @probes.elems);
            }
            else {
                my @words = $text.words;
                $reset();
                my Mu $value := @probes[@words[0].Int]();
                if @words > 1 {
                    my $method = @words[2];
                    roastery-tell(@words[1], $method eq 'Str' ?? $value.Str !! $method eq 'raku' ?? $value.raku !! $value.^name);
                }
            }
            roastery-tell('done', '');
            CATCH { default { } }
        }
        $forget();
        $roastery-out.print($header.substr(26, 26) ~ (fingerprint() == $pristine ?? '+' !! '-'));
        $roastery-out.flush;
        Nil
    }());
}
