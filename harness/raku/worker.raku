# A warm Rakudo worker. The harness puts the probe helpers before this text.
#
# A request is a 64-byte header (the case's mark, a reply mark, the probe's length) and the probe.
# The reply is whatever the probe prints, then the reply mark and `+` (fit for another case) or `-` (retire me).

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
    for CORE::.keys.grep(/^ <[&A..Z]>/) -> $name {
        my Mu $symbol := nqp::decont(CORE::{$name});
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

    # No loop handlers and no routine around the probe: a stray `last` or `return` must find none, as in a fresh process.
    nqp::while(1, :nohandler, -> {
        my $header = $read(64);
        $roastery-mark = $header.substr(0, 26);
        {
            $roastery-compile($read($header.substr(52).Int))();
            roastery-tell('done', '');
            CATCH { default { } }
        }
        GLOBAL.WHO.DELETE-KEY($_) for GLOBAL.WHO.keys.eager;
        $roastery-out.print($header.substr(26, 26) ~ (fingerprint() == $pristine ?? '+' !! '-'));
        $roastery-out.flush;
        Nil
    }());
}
