# Known failures, by case id. --update-baseline rewrites the entries, and keeps reasons, links and comments.
format: 1
engine:
  name: rakudo
  version: "2024.09"
cases:
  S03-operators/meta/a-sequential-junction-has-the-truth-of-its-plain-form:
    status: fail
    reason: "Rakudo's S metaoperator loses the meaning of the junction, which roast's S03-operators/also.t requires and marks as todo."
  S04-control/loops/goto-continues-at-a-labelled-statement:
    status: fail
    reason: "S04 and roast's S04-statements/goto.t (outside spectest.data) specify goto, and the docs' perl-func page says that it is not yet implemented."
  S05-regex/grammars/augmenting-the-regex-slang-adds-a-backslash-sequence:
    status: fail
    reason: "The Raku docs (Language/slangs, Language/variables) and roast S05-syntactic-categories/new-symbols.t promise augment slang, and roast skips it on Rakudo as not yet implemented."
  S06-routines/modifiers/a-proto-refuses-arguments-that-a-candidate-would-have-taken:
    status: fail
    reason: "S06 (Routine modifiers) and the docs (Language/functions, proto) say that a proto validates the arguments, but Rakudo skips the type check of a {*} proto when the type is known only at run time."
  S06-routines/modifiers/a-type-mismatch-after-the-double-semicolon-rules-a-candidate-out:
    status: fail
    reason: "S06 (Longname parameters) lets such a parameter veto by type and the docs (Language/signatures) exempt it only from narrowness, but Rakudo ignores its type in dispatch and reports an ambiguity."
  S06-routines/returning/leave-ends-the-innermost-block-with-a-value-and-the-routine-goes-on:
    status: fail
    reason: "S06 and roast S04-statements/leave.t promise leave, and roast marks it as not yet implemented on Rakudo."
  S12-objects/attributes/a-native-str-attribute-starts-as-the-empty-string:
    status: fail
    reason: "The Raku docs (Language/nativetypes) say that natives always have a default, empty for str, but Rakudo leaves the attribute a null string that dies on use."
  S12-objects/construction-traits/is-built-bind-binds-an-array-argument-in-place-of-copying-its-elements:
    status: fail
    reason: "The Raku docs (Type/Attribute, is built) say that :bind binds the value, but Rakudo still copies the elements into an @ attribute."
  S12-objects/dispatch-ties/a-candidate-of-an-inner-scope-beats-the-same-signature-in-an-outer-scope:
    status: fail
    reason: "S12 makes the inner scope the first tiebreaker and roast S06-multi/lexical-multis.t tests it under a Rakudo todo; Rakudo calls it ambiguous."
  S12-objects/mixin-types/set-is-mixin-marks-one-class-and-not-its-subclasses:
    status: fail
    reason: "The Raku docs (Type/Metamodel/Mixins) give set_is_mixin the type as its argument, as .^ passes it, but this Rakudo dropped the parameter and refuses the call."
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-when-neither-class-has-attributes:
    status: fail
    reason: "The Raku docs (Type/Metamodel/Primitives, rebless) say that the target must type-check against the current type, but Rakudo accepts any mixin type for an object without attributes."
  S12-objects/rebless-targets/marking-a-finished-class-with-set-is-mixin-does-not-make-it-a-legal-target:
    status: fail
    reason: "Its setup calls .^set_is_mixin as the Raku docs (Type/Metamodel/Mixins) give it, which this Rakudo refuses."
  S17-concurrency/processes/a-proc-async-may-be-given-its-program-and-arguments-as-path-and-args:
    status: fail
    reason: "The Proc::Async docs list a new candidate with named path and args, which Rakudo lacks and roast does not test, so the docs may be the side at fault."
  S29-functions/builtins/the-sort-function-takes-its-values-as-separate-arguments-after-an-ordering:
    status: fail
    reason: "The List docs give sort a routine followed by a slurpy list, but Rakudo reports that call as ambiguous."
  S32-library/io-constructors/a-special-path-requires-its-stream-which-may-be-given-as-the-named-argument-what:
    status: fail
    reason: "The IO::Special docs give new a required named argument what, but Rakudo takes only the positional form that roast uses, so the docs may be the side at fault."
  S32-library/new-collections/seq-new-without-an-iterator-is-empty:
    status: fail
    reason: "The docs (Type/Seq, method new) promise an empty Seq, but Rakudo makes an already consumed one, which is how its .raku writes a consumed Seq."
  S32-library/new-numbers/a-rational-over-a-subset-is-reduced-to-its-lowest-terms-too:
    status: fail
    reason: "The docs (Type/Rational) allow Rational[UInt] and promise that new reduces, but Rakudo tries to instantiate the subset when it has to reduce."
