# Makes one candidate of a core method give a wrong answer, of its own type where that can be done.
# With :faithful the wrapper gives the right one, which shows whether wrapping alone disturbs a case.
sub roastery-mutate(Str $type, Str $name, Str $at, :$faithful) {
    my int $busy;
    sub wrong(Mu \right) is raw {
        return 42 unless right.DEFINITE;
        my \kind = right.WHAT;
        return Nil unless kind ~~ Any;
        return 42 if kind ~~ Failure;
        return !right if kind ~~ Bool;
        return right == Less ?? More !! Less if kind ~~ Order;
        return right + 1 if kind ~~ Numeric | Date;
        return right ~ 'x' if kind ~~ Str;
        return (|right, 42).Seq if kind ~~ Seq;
        return [|right, 42] if kind ~~ Array;
        return (|right, 42) if kind ~~ List;
        kind
    }
    # A role's method is copied into each class that does the role.
    my @types := (::($type), |CORE::.keys.grep({ 64 < .ord < 91 }).map({ CORE::{$_} }), buf8, blob8, IO::Path, IO::Handle).List;
    my @found;
    for @types -> Mu \each {
        next if each.DEFINITE;
        try for (each.HOW.^name.contains('Role') ?? each.^pun !! each).^find_method($name, :no_fallback).candidates -> $code {
            @found.push($code) if ($code.file ~ ':' ~ $code.line).ends-with("/$at") && !@found.first(* === $code);
        }
    }
    die "no candidate at $at" unless @found;
    .wrap(sub (|) is raw {
        my Mu \right = callsame;
        return-rw right if $faithful || $busy;
        $busy = 1;
        LEAVE $busy = 0;
        wrong(right)
    }) for @found;
}
