# A Rakudo that runs no case itself, and forks itself for each program. The fork starts the compiler's command
# line again, so it runs whatever this file has been replaced with as its main program. The harness puts the probe
# helpers before this text, and warm-up.raku in its place.
#
# It writes the line `0` to descriptor 3 when it is ready. A request is a 26-byte mark there, and the fork answers with its
# process id. Once it has ended, the mark follows its output on both streams: on standard output with the status from
# waitpid and a line break.
use nqp;

my class Call is repr('NativeCall') { }
# Without NativeCall, so that a fork has loaded no module.
my sub libc(str $name, *@types) {
    my $call := nqp::create(Call);
    my $described := nqp::list();
    nqp::push($described, nqp::hash('type', nqp::unbox_s($_), 'free_str', 1)) for @types;
    nqp::buildnativecall($call, '', $name, '', $described, nqp::hash('type', 'int'));
    -> *@values {
        my $arguments := nqp::list();
        nqp::push($arguments, nqp::decont($_)) for @values;
        nqp::nativecall(Int, $call, $arguments)
    }
}
my &read-into = libc('read', <int vmarray long>);
my &write-to  = libc('write', <int vmarray long>);
my &close-fd  = libc('close', 'int');
my &setpgid   = libc('setpgid', <int int>);
my &waitpid   = libc('waitpid', <int vmarray int>);
my &killpg    = libc('killpg', <int int>);
my sub send($descriptor, $text) { write-to($descriptor, $_, .elems) given $text.encode }

# Gives a program a helper, and the helpers its mark. They come as two words in one string, which compiles faster than two.
my $helpers := MY::;
PROCESS::<&roastery-take> := -> $request { $roastery-mark = $request.words[1]; $helpers{'&' ~ $request.words[0]} };
&*roastery-take('roastery-tell none');

my $compiler := nqp::getcomp('Raku');
# The compiler fills its caches once, and every fork starts with them.
$compiler.compile(Q:to/WARM-UP/, :compunit_ok);
ROASTERY-WARM-UP
WARM-UP

my sub forked(--> Bool) {
    my $mark = buf8.allocate(26);
    nqp::exit(0) unless read-into(3, $mark, 26) == 26;
    my $pid = nqp::fork();
    return True unless $pid;
    my $status = buf32.allocate(1);
    nqp::exit(1) unless waitpid($pid, $status, 0) == $pid;
    # Before the marks, so that nothing the fork started can write after them.
    killpg($pid, 9);
    send(2, $mark.decode);
    send(1, $mark.decode ~ $status[0] ~ "\n");
    False
}
# The helpers, a backtrace and the clock fill their caches too, with nobody listening.
$roastery-out = open('/dev/null', :w);
roastery-catch('', { roastery-tell('', (1, 'a').Str); roastery-tell('', now.raku); [].pop.sink });
try { -> { 1.no-such-method }() };
roastery-tell('', $!.gist);
$roastery-out.close;
$roastery-out = $*OUT;

nqp::force_gc();
send(3, "0\n");
Nil until forked();

setpgid(0, 0);
send(3, nqp::getpid() ~ "\n");
close-fd(3);
nqp::srand(nqp::bitxor_i(nqp::time(), nqp::getpid()));
PROCESS::<$PID> := nqp::p6box_i(nqp::getpid());
PROCESS::<$INIT-INSTANT> := now;
PROCESS::<$RAKUDO_MODULE_DEBUG>:delete;
nqp::bindhllsym('Raku', 'GLOBAL', nqp::null());
$compiler.command_eval($compiler.user-progname, |$compiler.cli-options, :encoding<utf8>, :transcode('ascii iso-8859-1'));
Nil
