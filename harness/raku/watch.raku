# The engine's own checks that a case left the core setting as it was. Part of a warm worker, with nqp on.

# MoarVM has a write barrier for precompilation: an object from an earlier compilation unit that is written to is moved
# into the serialization context on top of its stack. So a fresh context collects whatever a case changed.
# Specialized code skips it when it binds an attribute. The core setting has no variable that a case can assign to, and
# a case that names a method which alters a metaobject never gets here.
my int $watches;
# No Raku variable can hold a context. This list has the one in use, then those of the core setting.
my $contexts := nqp::list(nqp::null, nqp::getobjsc(&say), nqp::getobjsc(&await), nqp::getobjsc(Mu.HOW), nqp::getobjsc(Metamodel::ClassHOW));
my sub watch(--> Nil) {
    nqp::pushcompsc(nqp::bindpos($contexts, 0, nqp::createsc('roastery-' ~ ++$watches)))
}
my sub is-core(int $index) {
    so (1..4).first: -> $at { try { nqp::scgetobjidx(nqp::atpos($contexts, $at), nqp::scgetobj(nqp::atpos($contexts, 0), $index)); True } }
}
# Routines and metaobjects fill caches as they are used. So a routine counts once it has a mixin, as wrapping gives it,
# and a metaobject only if the case calls methods that alter one. A role's group holds only caches and variants, and adding
# one gets a case isolated. A literal counts too: the probes of a unit share it.
my sub wrote-to-core($alters) {
    nqp::popcompsc();
    my int $at = nqp::scobjcount(nqp::atpos($contexts, 0));
    while $at-- {
        my str $type = nqp::how(nqp::scgetobj(nqp::atpos($contexts, 0), $at)).name(nqp::scgetobj(nqp::atpos($contexts, 0), $at));
        my $base = $type.split('+').head;
        return True if $base ne $type && <Str Int Num Rat Complex List Pair Range Version>.first(* eq $base);
        next if <Block Sub Method Submethod Regex>.first(* eq $type) || !$alters && ($base.ends-with('HOW') || $type.starts-with('NQP'));
        next if $base.ends-with('RoleGroupHOW') || $base.ends-with('CurriedRoleHOW');
        return True if is-core($at);
    }
    False
}

# The compiler has a context of its own, so the barrier misses what happens while compiling. This sums up what mixins,
# wrappers, new methods and new symbols would change in the core setting, and counts the threads started so far.
my $symbols := nqp::list();
my $types   := nqp::list();
# A later Rakudo replaces a table when it adds to it, so these lists hold the tables' owners.
my $stashes := nqp::list();
my $hows    := nqp::list();
my $core    := CORE::;
my sub add-stashes(Mu \package --> Nil) {
    my Mu $stash := nqp::who(package);
    return unless nqp::istype($stash, Stash);
    nqp::push($stashes, $stash);
    my $prefix = nqp::how(package).name(package) ~ '::';
    for $stash.keys -> $name {
        my Mu $inner := nqp::decont($stash.AT-KEY($name));
        next if nqp::isnull($inner) || nqp::isconcrete($inner) || !nqp::istype($inner, Mu);
        add-stashes($inner) if nqp::how($inner).name($inner).starts-with($prefix);
    }
}
for $core.keys -> $name {
    next unless $name.starts-with('&') || 64 < $name.ord < 91;
    # Rakudo fills PROCESS as dynamic variables are first looked up. A case that names it is isolated.
    next if $name eq 'PROCESS';
    my Mu $symbol := nqp::decont($core.AT-KEY($name));
    next if nqp::isnull($symbol) || !nqp::istype($symbol, Mu);
    nqp::push($symbols, $symbol);
    nqp::push($types, nqp::what($symbol));
    next if nqp::isconcrete($symbol);
    add-stashes($symbol);
    my Mu $how := nqp::how($symbol);
    nqp::push($hows, $how) if nqp::istype($how, Metamodel::ClassHOW);
}
my sub fingerprint(--> int) {
    my int $sum = nqp::atpos_i(Thread.usage, 0);
    my int $at = nqp::elems($stashes);
    nqp::while($at, $sum = nqp::add_i($sum, nqp::elems(nqp::getattr(nqp::atpos($stashes, $at = nqp::sub_i($at, 1)), Map, '$!storage'))));
    $at = nqp::elems($hows);
    nqp::while($at, $sum = nqp::add_i($sum, nqp::elems(nqp::getattr(nqp::atpos($hows, $at = nqp::sub_i($at, 1)), Metamodel::ClassHOW, '%!methods'))));
    $at = nqp::elems($symbols);
    nqp::while($at, nqp::stmts(
        ($at = nqp::sub_i($at, 1)),
        nqp::if(nqp::eqaddr(nqp::what(nqp::atpos($symbols, $at)), nqp::atpos($types, $at)), $sum = nqp::add_i($sum, 65536))
    ));
    $sum
}
my int $pristine = fingerprint();
