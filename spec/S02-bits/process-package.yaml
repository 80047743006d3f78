title: The package PROCESS
section: S02/The PROCESS package
cases:
  - name: a key of PROCESS may be computed
    source: 'Language/packages#Pseudo-packages'
    eval: my $n = "OUT"; my $h := PROCESS::{"\$$n"}; $h === $*OUT, PROCESS::{'$' ~ "PID"} == $*PID
    is: True True
  - name: a store in PROCESS goes past a dynamic variable of the same name
    source: S02/The PROCESS package
    eval: sub f { my $*hue = 1; PROCESS::<$hue> = 2; $*hue, $PROCESS::hue }; sub g { PROCESS::<$hue>, $*hue }; f(), g()
    is: 1 2 2 2
