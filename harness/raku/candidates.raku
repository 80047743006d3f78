# Resolves documented routines to the candidates of this Rakudo. docs/coverage.md gives the rules.
# Reads a JSON list of { id, type, name, sub, method, example } from the file named, and prints a JSON object by id.
use nqp;

my constant JSON = Rakudo::Internals::JSON;

sub is-role(Mu $type) { $type.HOW.^name.contains('Role') }
sub is-nqp(Mu $type) { $type.HOW.^name.starts-with('NQP') }
sub is-routine(Mu $code) { nqp::hllbool(nqp::istype($code, Routine)) }
sub place($code) { $code.file.subst(/^ 'SETTING::src/' 'core.c/'?/, '') ~ ':' ~ $code.line }
sub candidates-of($code) { $code.is_dispatcher ?? $code.candidates.Slip !! $code }

sub core(Str $name) is raw {
    return SETTING::{$name} // Nil if $name.starts-with('&');
    my Mu $found := CORE::;
    for $name.split('::') -> $part {
        my $stash := $found.DEFINITE && $found ~~ Map ?? $found !! $found.WHO;
        return Nil unless $stash.EXISTS-KEY($part);
        $found := nqp::decont($stash.AT-KEY($part));
    }
    $found
}

# The methods that a class declares or composes, or that a role and its roles declare. Protos are among them.
# Lists of types are bound, since assigning Nil would give Any.
my %declared;
sub declared(Mu $type) {
    %declared{$type.^name} //= do {
        my @owners := is-role($type) ?? (|$type.^candidates, |roles-of($type).map({ |(.HOW.^name.contains('Curried') ?? .^curried_role !! $_).&variants })) !! ($type,);
        my @found;
        for @owners -> Mu $owner {
            for 'method_table', 'submethod_table' -> $table {
                try for nqp::hllize($owner.HOW."$table"($owner)).kv -> $name, Mu $code { @found.push($name => $code) }
            }
            try for nqp::hllize($owner.^multi_methods_to_incorporate).list { @found.push(.name => nqp::decont(.code)) }
        }
        @found.classify(*.key, :as(*.value))
    }
}
# A role's body may add roles as it is composed, which only its pun shows.
sub roles-of(Mu $role) { |$role.^candidates.map({ |.^roles }), |((try $role.^pun.^roles) // ()) }
sub variants(Mu $role) { $role.HOW.^name.contains('Group') ?? $role.^candidates !! ($role,) }

# Every candidate that a call on the type can reach, and those of the nearest class that has any of its own.
sub methods(Mu $type, $name) {
    my @lines := is-role($type) ?? ($type,) !! ((try $type.^mro.List) // ($type,));
    my @all = @lines.map(-> Mu $class { (declared($class){$name} // ()).grep(&is-routine).List });
    my @own = @all.kv.map: -> $at, @codes {
        my %above = @all[$at ^.. *].map({ |.map(&candidates-of) }).map({ .&place => True });
        @codes.map(&candidates-of).grep({ !%above{.&place} }).List
    };
    (@own.first(*.elems) // ()), @all.map({ |.map({ |($_, candidates-of($_)) }) }).List
}

sub types-of($code) { $code.signature.params.grep({ .positional || .invocant }).map({ .type.HOW.^name.contains('Coercion') ?? .type.^constraint_type !! .type }) }
sub fits(Mu $narrow, Mu $wide) { so try nqp::istype(nqp::decont($narrow), nqp::decont($wide)) }

# A sub's candidates that name the page's type, or else those that can take it, or else all.
sub of-page(@subs, Mu $type) {
    @subs.grep({ types-of($_).grep(-> Mu $each { fits($each, $type) }).elems }).List
        || @subs.grep({ types-of($_).grep(-> Mu $each { fits($type, $each) }).elems }).List
        || @subs
}

my @requests = JSON.from-json(@*ARGS[0].IO.slurp).list;

# The names of all the routines that start on a line. An accessor starts on its class's line, as BUILDALL does.
my %starting;
sub note-start($code) { %starting{.&place}{.name} = True for $code.candidates }
for @requests.map(*<type>).grep(*.defined).unique -> $name {
    my Mu $type := core($name);
    try note-start($_) for declared($type).values.map(*.Slip).grep(&is-routine);
}
note-start($_) for CORE::.keys.grep(*.starts-with('&')).map(&core).grep(&is-routine);

sub has-accessor(Mu $type, $name) { so try variants($type).first(-> Mu $each { $each.^attributes.first({ .has_accessor && .name.substr(2) eq $name }) }, :k).defined }

sub why-left-out($code, Mu $type, $page) {
    return 'an implementation detail' if $code.is-implementation-detail || ($code.multi && try $code.dispatcher.is-implementation-detail);
    return 'a stub' if $code.yada;
    my $is-internal = types-of($code).grep({ .^name.starts-with('Rakudo::') }).elems;
    my $is-shared = %starting{$code.&place}.elems > 1;
    return 'a generated accessor' if ($is-internal || $is-shared) && has-accessor($type, $code.name);
    return 'takes an internal type' if $is-internal;
    if $page && $code ~~ Method && !is-role($type) {
        my Mu $invocant := $code.signature.params[0].type;
        return 'for another invocant' unless fits($type, $invocant) || fits($invocant, $type);
    }
    $is-shared ?? 'shares its line with another routine' !! Nil
}

# Such a candidate is entered to be tried, and may then refuse the arguments.
sub is-guarded($code) { $code.multi && so $code.signature.params.first({ .constraint_list.elems || .sub_signature }) }

sub describe($code, @reachable) {
    my $signature = $code.signature.gist.subst(/ ','? ' '? '*%_' /, '');
    my @rivals = @reachable.grep({ .multi && ($_ ~~ Method) == ($code ~~ Method) }).map(&place).grep(* ne $code.&place).unique;
    %(at => $code.&place, signature => ($code ~~ Method | Submethod ?? 'method ' !! 'sub ') ~ $signature, |(rivals => @rivals if is-guarded($code)))
}

# Whether the compiler turns the syntax into a call of the sub. For `&&` and `=` it does not.
sub is-called($example, $name) {
    my $tree = try quietly nqp::getcomp('Raku').compile("my \$a; my \$b; $example", :target<ast>, :compunit_ok).dump;
    $tree && ($tree.contains("(call &$name)") || $tree.contains("(chain &$name)"))
}

sub resolve(% (:$type, :$name, :$sub, :$method, :$example, *%)) {
    my Mu $class := $type ?? core($type) !! Nil;
    return %(why => "$type is not in this Rakudo's core setting") if $type && $type ne 'Nil' && $class =:= Nil;
    return %(why => 'it is written in NQP, below the core setting')
        if is-nqp($class) || $type && $method && !$class.DEFINITE && (declared($class){$name} // ()).grep(-> Mu $code { !is-routine($code) }).elems;
    my ($own, $reachable) = $type && !$class.DEFINITE ?? methods($class, $name) !! ((), ());
    my $routine := core("&$name");
    my @subs = is-routine($routine) ?? candidates-of($routine) !! ();
    return %(why => 'it is syntax, which the compiler does not turn into a call') if @subs && $example && !is-called($example, $name);

    my @chosen = |($own.list if $method), |(($type ?? of-page(@subs, $class) !! @subs) if $sub);
    @chosen = $own.list if !@chosen && $type;
    if !@chosen {
        return %(why => 'nothing in it can be counted: a generated accessor') if $type && has-accessor($class, $name);
        return %(why => 'it is written in NQP, below the core setting') if $type && ($name.starts-with('^') || !is-role($class) && try $class.^can($name));
        return %(why => $type ?? "this Rakudo's $type declares no such routine" !! 'it is syntax, or a routine that the core setting does not declare');
    }
    my @reachable = |$reachable, |@subs, |($routine if @subs);
    my (@counted, @left-out);
    for @chosen.unique(:as({ .&place ~ .signature.gist.subst(/^ .*? ': '/, '') })).classify(&place).sort(*.key)».value -> @codes {
        my $why = @codes > 1 ?? 'shares its line with another candidate' !! why-left-out(@codes[0], $class, $type);
        if $why { @left-out.append(@codes.map({ %(signature => describe($_, ())<signature>, :$why) })) }
        else { @counted.push(describe(@codes[0], @reachable)) }
    }
    return %(why => 'nothing in it can be counted: ' ~ @left-out.map(*<why>).unique.join(', ')) unless @counted;
    my %counted = @counted.map({ .<at> => True });
    %(candidates => @counted, leftOut => @left-out, others => @reachable.map(&place).unique.grep({ !%counted{$_} }).sort.List)
}

print JSON.to-json(%(@requests.map({ .<id> => (try resolve($_)) // %(why => "introspection failed: {$!.message.lines[0]}") })), :!pretty);
