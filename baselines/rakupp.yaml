# Known failures, by case id. --update-baseline rewrites the entries, and keeps reasons, links and comments.
format: 1
engine:
  name: rakupp
  version: "3.6.0"
cases:
  S02-bits/interpolation/the-perl-form-with-braces-around-a-name-is-refused:
    status: fail
  S02-bits/lexical/a-declaration-changes-how-the-rest-of-the-text-is-parsed-not-what-came-before:
    status: fail
  S02-bits/lexical/a-deprecated-sub-still-works-and-the-report-names-its-replacement:
    status: fail
  S02-bits/lexical/a-keyword-followed-directly-by-a-parenthesis-is-a-sub-call:
    status: fail
  S02-bits/lexical/a-regex-may-not-contain-an-unspace:
    status: fail
  S02-bits/lexical/an-embedded-comment-needs-its-bracket-right-after-the-backtick:
    status: fail
  S02-bits/lexical/an-unspace-swallows-comments-and-line-ends:
    status: fail
  S02-bits/lexical/any-unicode-bracket-pair-can-delimit-a-quote-and-it-nests:
    status: fail
  S02-bits/lists/a-hash-variable-can-be-bound-only-to-something-associative:
    status: fail
  S02-bits/lists/an-anonymous-enum-numbers-its-keys-on-from-the-last-given-value:
    status: fail
  S02-bits/lists/eager-computes-a-whole-list-at-once:
    status: fail
  S02-bits/lists/two-dots-make-one-range-object-rather-than-a-list:
    status: fail
  S02-bits/literals/a-compile-time-variable-replaces-the-double-underscore-name-of-the-package:
    status: fail
  S02-bits/literals/a-radix-with-parentheses-converts-a-string-which-may-override-the-radix:
    status: fail
  S02-bits/literals/an-undeclared-bare-word-is-a-call-never-a-string:
    status: fail
  S02-bits/literals/double-angles-split-after-interpolating-except-inside-quotes:
    status: fail
  S02-bits/names/a-dynamic-variable-that-no-caller-declares-is-found-in-global:
    status: fail
  S02-bits/names/a-package-is-subscripted-by-the-name-with-its-sigil:
    status: fail
  S02-bits/names/a-trailing-double-colon-gives-the-symbol-table-of-a-package:
    status: fail
  S02-bits/names/an-unqualified-variable-is-never-looked-up-in-the-package:
    status: fail
  S02-bits/names/assignment-does-not-create-a-dynamic-variable:
    status: fail
  S02-bits/names/colon-pairs-extend-a-name-whichever-brackets-spell-them:
    status: fail
  S02-bits/names/dynamic-lookup-tries-the-callers-then-global-then-process:
    status: fail
  S02-bits/names/our-reaches-a-package-variable-that-a-lexical-one-hides:
    status: fail
  S02-bits/names/the-compiler-knows-the-enclosing-package-and-routine:
    status: fail
  S02-bits/names/the-error-variable-is-dynamic-so-caller-sees-it-without-a-declaration:
    status: fail
  S02-bits/quoting/a-sub-hides-the-quoting-keyword-of-the-same-name:
    status: fail
  S02-bits/quoting/the-v-adverb-turns-numeric-words-into-allomorphs:
    status: fail
  S02-bits/types/a-class-becomes-a-value-type-by-defining-which:
    status: fail
  S02-bits/types/a-parameter-may-have-a-native-type-which-refuses-a-value-that-does-not-fit:
    status: fail
  S02-bits/types/a-trait-on-a-variable-runs-at-compile-time-and-sees-the-variable:
    status: fail
  S02-bits/types/a-type-capture-names-the-type-of-the-argument:
    status: fail
  S02-bits/types/an-instance-shares-the-metaobject-of-its-type:
    status: fail
  S02-bits/types/an-ordinary-class-has-the-p6opaque-representation:
    status: fail
  S02-bits/types/built-in-types-do-the-roles-that-describe-them:
    status: fail
  S02-bits/types/each-of-nests-the-element-type-one-level-deeper:
    status: fail
  S02-bits/types/mu-is-above-any-and-junction-is-outside-any:
    status: fail
  S02-bits/types/only-a-non-native-variable-can-hold-a-type-object:
    status: fail
  S02-bits/types/values-are-identified-by-a-valueobjat-and-mutable-objects-by-an-objat:
    status: fail
  S02-bits/variables/a-list-in-a-subscript-slices-and-an-item-is-one-index:
    status: fail
  S02-bits/variables/an-array-variable-can-be-bound-only-to-something-positional:
    status: fail
  S02-bits/variables/our-declares-a-lexical-name-for-a-variable-that-outlives-the-block:
    status: fail
  S02-bits/whatever/a-double-star-primes-a-closure-that-maps-over-all-its-arguments:
    status: fail
  S02-bits/whatever/a-lone-star-is-a-whatever-which-accepts-anything:
    status: fail
  S03-operators/meta/a-sequential-junction-has-the-truth-of-its-plain-form:
    status: fail
  S03-operators/meta/a-sub-in-brackets-is-an-infix:
    status: fail
  S03-operators/meta/a-zip-extends-a-list-that-ends-in-a-star-with-its-last-value:
    status: fail
  S03-operators/meta/an-infix-that-is-not-boolean-cannot-be-negated:
    status: fail
  S03-operators/precedence/an-adverb-after-an-operand-is-a-named-argument-of-the-operator:
    status: fail
  S03-operators/precedence/andthen-passes-a-defined-value-on-as-the-topic:
    status: fail
  S03-operators/precedence/different-junctive-operators-of-one-level-do-not-mix-without-parentheses:
    status: fail
  S03-operators/precedence/the-all-operator-binds-tighter-than-the-any-operator:
    status: fail
  S03-operators/precedence/the-container-identity-operator-tells-an-alias-from-a-copy:
    status: fail
  S03-operators/ranges/a-star-leaves-a-range-open-at-that-end:
    status: fail
  S03-operators/syntax/a-space-may-not-come-before-a-subscript:
    status: fail
  S03-operators/syntax/the-perl-binding-operator-for-matches-is-refused-with-a-pointer-to-the-smartmatch:
    status: fail
  S04-control/blocks/a-do-block-takes-no-loop-modifier:
    status: fail
  S04-control/blocks/a-name-cannot-be-declared-after-its-outer-namesake-was-used-in-the-scope:
    status: fail
  S04-control/exceptions/a-warning-goes-to-control-rather-than-catch:
    status: fail
  S04-control/exceptions/an-exception-that-no-handler-matches-travels-on-after-catch-has-run:
    status: fail
  S04-control/exceptions/an-unhandled-failure-throws-when-it-is-sunk:
    status: fail
  S04-control/exceptions/resume-continues-after-the-statement-that-threw:
    status: fail
  S04-control/exceptions/self-throws-a-failure-only-while-it-is-unhandled:
    status: fail
  S04-control/loops/a-label-is-an-object-that-knows-its-name:
    status: fail
  S04-control/loops/for-takes-a-value-for-each-parameter-and-a-default-fills-a-short-last-round:
    status: fail
  S04-control/loops/gather-runs-only-as-far-as-its-values-are-needed:
    status: fail
  S04-control/loops/goto-continues-at-a-labelled-statement:
    status: fail
  S04-control/loops/the-redo-method-of-a-label-repeats-an-iteration-with-the-same-value:
    status: fail
  S04-control/phasers/a-false-pre-block-refuses-the-call-before-the-body-runs:
    status: fail
  S04-control/phasers/begin-runs-first-then-check-in-reverse-order-then-init:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise:
    status: fail
  S04-control/phasers/let-keeps-its-new-value-only-when-the-block-succeeds:
    status: fail
  S05-regex/captures/aliased-parentheses-take-a-name-instead-of-a-number:
    status: fail
  S05-regex/captures/an-aliased-subrule-keeps-its-own-name-too-unless-called-with-a-dot:
    status: fail
  S05-regex/captures/chunks-fills-the-gaps-between-captures-with-tilde-pairs:
    status: fail
  S05-regex/captures/nested-parentheses-capture-into-their-parent:
    status: fail
  S05-regex/captures/numbering-restarts-in-each-alternative:
    status: fail
  S05-regex/grammars/augmenting-the-regex-slang-adds-a-backslash-sequence:
    status: fail
  S05-regex/matching/a-named-regex-takes-arguments:
    status: fail
  S05-regex/matching/a-number-is-matched-as-its-string-and-stays-the-original:
    status: fail
  S05-regex/matching/overlapping-matches-may-begin-inside-an-earlier-match-global-ones-may-not:
    status: fail
  S05-regex/substitution/replace-with-gives-the-original-with-the-matched-part-replaced:
    status: fail
  S05-regex/syntax/both-sides-of-a-conjunction-must-match-the-same-text:
    status: fail
  S05-regex/syntax/unquoted-punctuation-without-a-meaning-is-refused:
    status: fail
  S06-routines/arguments/a-pair-with-a-quoted-key-in-parentheses-or-in-a-variable-is-positional:
    status: fail
  S06-routines/arguments/a-positional-parameter-cannot-be-passed-by-name:
    status: fail
  S06-routines/arguments/a-required-parameter-cannot-have-a-default:
    status: fail
  S06-routines/arguments/an-array-without-a-bar-is-one-argument:
    status: fail
  S06-routines/arguments/too-few-or-too-many-positional-arguments-are-refused:
    status: fail
  S06-routines/declarations/a-bare-block-takes-at-most-one-argument:
    status: fail
  S06-routines/declarations/a-forward-declaration-without-a-block-is-refused:
    status: fail
  S06-routines/declarations/a-named-sub-declaration-is-an-expression-that-gives-the-sub:
    status: fail
  S06-routines/declarations/a-return-type-between-anon-and-sub-is-enforced:
    status: fail
  S06-routines/declarations/a-sub-is-not-visible-outside-the-block-that-declares-it:
    status: fail
  S06-routines/declarations/a-sub-stubbed-with-three-dots-returns-a-failure:
    status: fail
  S06-routines/declarations/a-sub-with-no-signature-and-no-mention-of-takes-no-arguments:
    status: fail
  S06-routines/declarations/a-sub-without-a-signature-gets-its-named-arguments-in:
    status: fail
  S06-routines/declarations/an-anon-sub-knows-its-name-but-does-not-install-it:
    status: fail
  S06-routines/introspection/a-subset-is-reported-as-its-base-type-and-a-constraint:
    status: fail
  S06-routines/introspection/candidates-lists-the-multis-each-of-which-can-be-called:
    status: fail
  S06-routines/introspection/cando-is-empty-for-arguments-that-no-candidate-takes:
    status: fail
  S06-routines/introspection/cando-lists-the-candidates-that-fit-narrowest-first:
    status: fail
  S06-routines/introspection/coerce-type-is-the-target-of-a-coercion:
    status: fail
  S06-routines/introspection/every-parameter-has-a-sigil-even-an-anonymous-or-sigilless-one:
    status: fail
  S06-routines/introspection/multi-invocant-is-false-after-a-double-semicolon:
    status: fail
  S06-routines/introspection/optional-is-true-for-a-marked-positional-and-an-unmarked-named-parameter:
    status: fail
  S06-routines/introspection/placeholders-show-up-in-the-signature-as-ordinary-parameters:
    status: fail
  S06-routines/introspection/sub-signature-is-the-signature-that-unpacks-a-parameter:
    status: fail
  S06-routines/introspection/type-captures-lists-the-type-names-that-a-parameter-declares:
    status: fail
  S06-routines/introspection/usage-name-is-a-parameter-s-name-without-sigil-and-twigil:
    status: fail
  S06-routines/lvalues/a-call-to-an-is-rw-sub-can-be-assigned-to:
    status: fail
  S06-routines/lvalues/a-call-to-an-ordinary-sub-cannot-be-assigned-to:
    status: fail
  S06-routines/lvalues/a-my-declaration-on-the-left-of-a-binding-acts-as-a-signature:
    status: fail
  S06-routines/lvalues/a-pair-cannot-be-assigned-to-though-its-value-can:
    status: fail
  S06-routines/lvalues/a-plain-return-is-read-only-even-in-an-is-rw-sub:
    status: fail
  S06-routines/lvalues/a-plain-value-from-an-is-raw-sub-cannot-be-assigned-to:
    status: fail
  S06-routines/lvalues/a-returned-proxy-runs-store-on-assignment-and-fetch-on-reading:
    status: fail
  S06-routines/lvalues/an-is-raw-sub-hands-back-the-container-that-it-was-given:
    status: fail
  S06-routines/lvalues/binding-to-a-signature-matches-pairs-up-by-name:
    status: fail
  S06-routines/lvalues/return-rw-passes-the-container-out:
    status: fail
  S06-routines/main/a-word-that-looks-like-a-number-selects-a-numeric-main-candidate:
    status: fail
  S06-routines/main/the-semicolon-form-is-refused-for-a-multi-main:
    status: fail
  S06-routines/modifiers/a-proto-body-runs-around-the-candidate-that-it-dispatches-to:
    status: fail
  S06-routines/modifiers/a-proto-refuses-arguments-that-a-candidate-would-have-taken:
    status: fail
  S06-routines/modifiers/candidates-that-differ-only-after-the-double-semicolon-are-ambiguous:
    status: fail
  S06-routines/modifiers/parameters-after-a-double-semicolon-do-not-make-a-candidate-narrower:
    status: fail
  S06-routines/operators/a-non-associative-operator-cannot-be-chained:
    status: fail
  S06-routines/operators/assignment-cannot-be-overloaded:
    status: fail
  S06-routines/returning/a-caller-s-dynamic-lexical-can-be-read-and-changed-through-my:
    status: fail
  S06-routines/returning/a-pointy-block-with-no-routine-around-it-cannot-return:
    status: fail
  S06-routines/returning/a-returned-object-learns-through-its-sink-method-that-it-is-not-wanted:
    status: fail
  S06-routines/returning/return-from-a-routine-that-has-already-finished-is-refused:
    status: fail
  S06-routines/returning/return-gives-nil-for-no-value-and-a-list-for-several:
    status: fail
  S06-routines/returning/return-in-a-block-leaves-the-routine-around-its-text-not-the-one-that-calls-it:
    status: fail
  S06-routines/scopes/a-sub-named-like-a-type-is-called-only-with-the-ampersand:
    status: fail
  S06-routines/scopes/a-sub-stored-in-global-is-the-fallback-for-the-star-twigil:
    status: fail
  S06-routines/scopes/a-sub-without-our-is-not-reachable-through-its-package:
    status: fail
  S06-routines/scopes/caller-reads-a-dynamic-lexical-of-the-calling-scope:
    status: fail
  S06-routines/scopes/caller-refuses-a-lexical-that-is-not-dynamic:
    status: fail
  S06-routines/scopes/my-and-outer-tell-a-variable-from-the-one-that-it-hides:
    status: fail
  S06-routines/scopes/temp-cannot-replace-a-value-that-has-no-container:
    status: fail
  S06-routines/signatures/a-captured-type-constrains-a-variable-in-the-body-anew-for-each-call:
    status: fail
  S06-routines/signatures/a-constant-after-the-arrow-is-returned-whatever-the-body-gives:
    status: fail
  S06-routines/signatures/a-d-parameter-refuses-a-type-object:
    status: fail
  S06-routines/signatures/a-later-parameter-may-be-of-a-subtype-of-the-captured-type:
    status: fail
  S06-routines/signatures/a-later-parameter-of-another-type-than-the-captured-one-is-refused:
    status: fail
  S06-routines/signatures/a-routine-cannot-have-both-a-signature-and-placeholders:
    status: fail
  S06-routines/signatures/a-signature-after-an-parameter-constrains-the-code-passed:
    status: fail
  S06-routines/signatures/a-sub-cannot-declare-an-invocant:
    status: fail
  S06-routines/signatures/a-typed-parameter-takes-a-subtype-and-refuses-other-types:
    status: fail
  S06-routines/signatures/a-where-clause-may-refer-to-an-earlier-parameter:
    status: fail
  S06-routines/signatures/an-attributive-parameter-needs-its-attribute-to-be-declared:
    status: fail
  S06-routines/signatures/an-invocant-can-be-a-type-capture-with-no-variable:
    status: fail
  S06-routines/signatures/an-parameter-caches-a-seq-which-is-not-positional-itself:
    status: fail
  S06-routines/signatures/an-parameter-refuses-a-value-that-is-not-positional:
    status: fail
  S06-routines/signatures/an-parameter-refuses-what-is-not-callable:
    status: fail
  S06-routines/signatures/an-parameter-takes-a-list-a-range-or-any-other-positional:
    status: fail
  S06-routines/slurpies/a-double-star-slurpy-takes-no-named-arguments:
    status: fail
  S06-routines/slurpies/a-slurpy-block-parameter-refuses-an-argument-that-is-not-code:
    status: fail
  S06-routines/slurpies/a-slurpy-block-parameter-takes-a-block-from-the-argument-list:
    status: fail
  S06-routines/slurpies/a-slurpy-block-parameter-that-comes-first-leaves-the-rest-to-the-slurpy-array:
    status: fail
  S06-routines/slurpies/a-slurpy-scalar-takes-no-second-argument:
    status: fail
  S06-routines/slurpies/a-slurpy-scalar-takes-the-first-of-the-variadic-arguments:
    status: fail
  S06-routines/slurpies/an-empty-signature-accepts-a-slipped-empty-list-but-refuses-the-list-itself:
    status: fail
  S06-routines/slurpies/slurpy-scalars-fill-in-order-and-may-leave-the-slurpy-array-empty:
    status: fail
  S06-routines/traits/a-trait-runs-once-at-compile-time:
    status: fail
  S06-routines/traits/a-trait-that-nobody-defined-is-refused:
    status: fail
  S06-routines/traits/is-hidden-from-backtrace-leaves-a-routine-out-of-the-printed-backtrace:
    status: fail
  S06-routines/unpacking/a-block-that-takes-no-signature-cannot-have-a-placeholder:
    status: fail
  S06-routines/unpacking/an-array-of-the-wrong-length-does-not-unpack:
    status: fail
  S06-routines/unpacking/braces-that-make-a-block-cannot-fill-a-hash:
    status: fail
  S06-routines/unpacking/takes-the-arguments-that-the-placeholders-leave:
    status: fail
  S06-routines/wrapping/a-primed-routine-no-longer-takes-the-positional-argument-that-was-fixed:
    status: fail
  S07-lists/sequences/a-list-cannot-grow:
    status: fail
  S07-lists/sequences/a-list-keeps-the-containers-that-it-is-made-of:
    status: fail
  S07-lists/sequences/a-lone-iterable-in-an-array-composer-is-iterated-unless-a-comma-follows:
    status: fail
  S07-lists/sequences/a-native-array-has-the-type-array-which-is-not-an-array:
    status: fail
  S07-lists/sequences/a-sequence-gives-out-its-iterator-only-once:
    status: fail
  S07-lists/sequences/an-iteration-buffer-can-be-the-target-of-an-iterator:
    status: fail
  S07-lists/sequences/from-loop-makes-a-sequence-of-a-body-and-a-condition:
    status: fail
  S07-lists/sequences/hyper-gives-a-parallel-sequence-that-keeps-the-order-of-its-results:
    status: fail
  S08-capture/captures/a-container-can-be-written-to-through-a-capture:
    status: fail
  S08-capture/captures/a-pair-keeps-its-place-in-a-list-but-leaves-the-positions-of-a-capture:
    status: fail
  S08-capture/captures/a-pair-with-a-quoted-key-is-positional-in-a-capture:
    status: fail
  S08-capture/captures/an-object-with-its-own-capture-method-decides-how-it-unpacks:
    status: fail
  S09-data/lazy/reading-an-element-of-a-lazy-array-does-not-compute-all-the-others:
    status: fail
  S09-data/subscripts/a-literal-negative-index-is-refused-as-a-perl-habit:
    status: fail
  S09-data/typed-and-shaped/a-fixed-size-array-refuses-an-index-past-its-end:
    status: fail
  S09-data/typed-and-shaped/a-flat-list-cannot-fill-two-dimensions:
    status: fail
  S09-data/typed-and-shaped/a-typed-array-refuses-an-element-of-another-type:
    status: fail
  S09-data/typed-and-shaped/an-object-hash-keeps-apart-keys-that-are-equal-as-strings:
    status: fail
  S09-data/typed-and-shaped/an-object-hash-refuses-a-key-of-another-type:
    status: fail
  S09-data/typed-and-shaped/each-cell-of-a-native-array-keeps-to-the-size-of-its-type:
    status: fail
  S09-data/typed-and-shaped/native-attributes-begin-at-zero-and-keep-to-their-size:
    status: fail
  S10-packages/packages/a-package-declared-with-my-hides-an-outer-one-until-its-block-ends:
    status: fail
  S10-packages/packages/an-inner-package-is-found-by-its-short-name-from-inside-the-outer-one:
    status: fail
  S11-modules/modules/a-mandatory-export-comes-with-any-tag:
    status: fail
  S11-modules/modules/a-module-knows-itself-as-the-current-module:
    status: fail
  S11-modules/modules/a-tagged-export-is-imported-only-by-its-tag:
    status: fail
  S11-modules/modules/an-export-sub-computes-the-exports-from-the-arguments-of-use:
    status: fail
  S11-modules/modules/an-import-lasts-to-the-end-of-its-block:
    status: fail
  S11-modules/modules/asking-for-6-c-keeps-the-rule-that-an-empty-is-the-match-s-payload:
    status: fail
  S11-modules/modules/one-name-cannot-be-exported-twice-from-a-unit:
    status: fail
  S11-modules/modules/require-loads-a-file-at-run-time-and-imports-the-names-listed:
    status: fail
  S11-modules/modules/the-all-tag-imports-every-export:
    status: fail
  S11-modules/modules/variables-must-be-declared-unless-strictness-is-turned-off:
    status: fail
  S12-objects/attributes-defaults/a-class-attribute-can-be-declared-with-our-and-with-any-sigil:
    status: fail
  S12-objects/attributes-defaults/a-class-attribute-is-shared-by-the-type-its-instances-and-its-subclasses:
    status: fail
  S12-objects/attributes-defaults/a-class-variable-without-the-dot-gets-no-accessor:
    status: fail
  S12-objects/attributes-defaults/a-default-can-call-methods-on-self-with-the-parent-s-attributes-already-set:
    status: fail
  S12-objects/attributes-defaults/a-default-can-use-an-attribute-declared-before-it:
    status: fail
  S12-objects/attributes-defaults/a-default-is-evaluated-anew-for-each-object-that-lacks-the-argument:
    status: fail
  S12-objects/attributes-defaults/an-attribute-of-a-definite-type-needs-a-default:
    status: fail
  S12-objects/attributes-defaults/new-does-not-set-a-class-attribute:
    status: fail
  S12-objects/attributes-defaults/nil-resets-an-attribute-to-its-is-default-value-and-not-to-its-initializer:
    status: fail
  S12-objects/attributes/a-child-cannot-name-the-storage-of-a-parent-s-attribute:
    status: fail
  S12-objects/attributes/a-parent-and-a-child-have-separate-storage-for-one-attribute-name:
    status: fail
  S12-objects/attributes/an-attribute-declared-without-a-twigil-is-private-and-has-both-names:
    status: fail
  S12-objects/attributes/inside-the-class-the-dot-form-is-still-the-read-only-accessor:
    status: fail
  S12-objects/classes-inheritance/a-class-cannot-be-composed-like-a-role:
    status: fail
  S12-objects/classes-inheritance/a-class-cannot-inherit-from-itself:
    status: fail
  S12-objects/classes-inheritance/a-class-that-is-not-trusted-may-not-call-a-private-method:
    status: fail
  S12-objects/classes-inheritance/a-composed-role-is-done-but-is-not-a-parent:
    status: fail
  S12-objects/classes-inheritance/a-trusted-class-may-call-a-private-method-by-its-qualified-name:
    status: fail
  S12-objects/classes-inheritance/also-is-refuses-an-unknown-parent:
    status: fail
  S12-objects/classes-inheritance/deferral-skips-a-parent-that-the-class-hides:
    status: fail
  S12-objects/classes-inheritance/in-a-diamond-the-second-parent-comes-before-the-shared-ancestor:
    status: fail
  S12-objects/classes-inheritance/parents-in-an-order-that-contradicts-their-own-hierarchy-are-refused:
    status: fail
  S12-objects/classes-inheritance/the-methods-of-a-hidden-class-refuse-surplus-named-arguments:
    status: fail
  S12-objects/classes-inheritance/trust-does-not-pass-to-the-subclasses-of-the-trusted-class:
    status: fail
  S12-objects/classes/a-built-in-class-is-not-final:
    status: fail
  S12-objects/classes/a-class-cannot-declare-itself-closed:
    status: fail
  S12-objects/classes/a-class-declaration-that-is-reached-twice-gives-one-type:
    status: fail
  S12-objects/classes/a-class-is-composed-at-compile-time-even-in-code-that-never-runs:
    status: fail
  S12-objects/classes/a-my-class-shadows-an-outer-class-only-within-its-block:
    status: fail
  S12-objects/classes/a-my-constant-in-a-class-is-hidden-from-outside:
    status: fail
  S12-objects/classes/a-parent-must-be-composed-before-its-child-so-a-stub-will-not-do:
    status: fail
  S12-objects/classes/an-anon-class-knows-its-name-but-does-not-install-it:
    status: fail
  S12-objects/classes/is-readonly-on-an-attribute-overrides-is-rw-on-its-class:
    status: fail
  S12-objects/classes/is-rw-on-a-class-makes-its-accessors-writable:
    status: fail
  S12-objects/classes/is-with-a-name-that-is-neither-a-trait-nor-a-class-is-refused:
    status: fail
  S12-objects/classes/the-name-of-a-my-class-is-unknown-outside-its-block:
    status: fail
  S12-objects/classes/the-name-of-an-anon-class-cannot-be-used-as-a-type:
    status: fail
  S12-objects/cloning/a-custom-clone-can-copy-an-array-attribute-by-passing-it-on:
    status: fail
  S12-objects/cloning/a-private-attribute-is-copied-and-cannot-be-replaced-by-an-argument:
    status: fail
  S12-objects/cloning/a-type-object-can-be-cloned-but-not-with-attribute-values:
    status: fail
  S12-objects/construction-build-tweak/a-diamond-is-built-in-reverse-method-resolution-order-the-shared-parent-once:
    status: fail
  S12-objects/construction-build-tweak/a-fail-in-build-makes-new-return-the-failure:
    status: fail
  S12-objects/construction-build-tweak/an-attribute-parameter-of-build-defeats-the-default-even-with-no-argument:
    status: fail
  S12-objects/construction-build-tweak/build-runs-before-the-defaults-and-cannot-see-them:
    status: fail
  S12-objects/construction-build-tweak/build-takes-the-place-of-setting-public-attributes-from-arguments:
    status: fail
  S12-objects/construction-build-tweak/each-class-finishes-build-defaults-and-tweak-before-its-child-begins:
    status: fail
  S12-objects/construction-build-tweak/every-build-of-a-hierarchy-gets-all-the-arguments-the-parent-s-first:
    status: fail
  S12-objects/construction-build-tweak/in-6-e-a-role-s-build-and-tweak-each-run-just-before-those-of-the-class:
    status: fail
  S12-objects/construction-build-tweak/the-build-of-a-child-leaves-a-parent-s-attributes-to-be-set-as-usual:
    status: fail
  S12-objects/construction-custom/a-custom-new-can-call-the-default-one-by-its-qualified-name:
    status: fail
  S12-objects/construction-custom/a-custom-new-can-hand-over-to-the-default-one-with-nextwith:
    status: fail
  S12-objects/construction-custom/a-new-that-is-not-multi-hides-the-default-constructor:
    status: fail
  S12-objects/construction-custom/positionals-that-no-multi-constructor-takes-reach-the-default-one-and-are-refused:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-type-of-its-attribute:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-where-clause-of-its-attribute:
    status: fail
  S12-objects/construction-new/an-array-attribute-gets-a-copy-of-the-elements-that-it-is-given:
    status: fail
  S12-objects/construction-submethods/a-call-from-a-child-passes-over-a-submethod-to-a-method-further-up:
    status: fail
  S12-objects/construction-traits/build-can-satisfy-is-required-without-any-argument:
    status: fail
  S12-objects/construction-traits/is-built-bind-binds-a-scalar-argument-in-place-of-copying-it:
    status: fail
  S12-objects/construction-traits/is-built-bind-binds-an-array-argument-in-place-of-copying-its-elements:
    status: fail
  S12-objects/construction-traits/is-built-false-keeps-new-from-setting-a-public-attribute:
    status: fail
  S12-objects/construction-traits/is-required-lets-a-definite-type-go-without-a-default-and-the-type-is-still-checked:
    status: fail
  S12-objects/delegation/a-method-can-delegate-to-the-object-that-it-returns:
    status: fail
  S12-objects/delegation/a-pair-delegates-under-another-name:
    status: fail
  S12-objects/delegation/a-regex-delegates-the-names-that-it-matches:
    status: fail
  S12-objects/delegation/a-role-delegates-its-methods-without-being-done:
    status: fail
  S12-objects/dispatch-constraints/a-literal-demands-its-type-as-well-as-its-value:
    status: fail
  S12-objects/dispatch-constraints/a-literal-does-not-outrank-a-where-clause-declared-before-it:
    status: fail
  S12-objects/dispatch-constraints/a-subset-ranks-by-its-base-type-so-a-subset-of-any-loses-to-int:
    status: fail
  S12-objects/dispatch-constraints/a-subsignature-selects-by-the-shape-of-an-array:
    status: fail
  S12-objects/dispatch-constraints/a-type-capture-constrains-a-later-parameter:
    status: fail
  S12-objects/dispatch-constraints/a-where-clause-on-a-slurpy-sees-all-the-arguments-it-gathered:
    status: fail
  S12-objects/dispatch-constraints/an-enum-value-as-a-parameter-matches-that-value-alone:
    status: fail
  S12-objects/dispatch-constraints/an-exception-in-a-where-clause-ends-the-call-instead-of-trying-the-next-candidate:
    status: fail
  S12-objects/dispatch-constraints/of-two-subsets-the-one-with-the-narrower-base-type-wins-though-declared-last:
    status: fail
  S12-objects/dispatch-declarations/a-call-that-the-proto-cannot-take-is-refused-although-a-candidate-could:
    status: fail
  S12-objects/dispatch-declarations/a-candidate-of-an-inner-scope-joins-the-outer-ones-but-only-within-that-scope:
    status: fail
  S12-objects/dispatch-declarations/a-multi-method-can-dispatch-on-the-class-of-its-invocant:
    status: fail
  S12-objects/dispatch-declarations/a-proto-in-an-inner-scope-hides-the-outer-candidates:
    status: fail
  S12-objects/dispatch-declarations/a-proto-may-answer-without-dispatching:
    status: fail
  S12-objects/dispatch-declarations/a-proto-may-not-follow-its-candidates:
    status: fail
  S12-objects/dispatch-declarations/a-proto-method-also-wraps-the-candidates-that-a-subclass-adds:
    status: fail
  S12-objects/dispatch-declarations/a-proto-method-in-a-subclass-cuts-off-the-candidates-of-its-parent:
    status: fail
  S12-objects/dispatch-declarations/a-signature-has-one-invocant-so-several-before-a-colon-do-not-compile:
    status: fail
  S12-objects/dispatch-declarations/a-sub-call-does-not-fall-back-to-a-method:
    status: fail
  S12-objects/dispatch-declarations/an-unmarked-sub-is-an-only-sub-even-under-a-proto:
    status: fail
  S12-objects/dispatch-declarations/candidates-get-the-original-arguments-not-the-defaults-of-the-proto:
    status: fail
  S12-objects/dispatch-declarations/is-export-makes-a-method-callable-as-a-sub-with-the-invocant-first:
    status: fail
  S12-objects/dispatch-declarations/the-built-in-close-works-on-a-handle-as-a-sub-and-as-a-method:
    status: fail
  S12-objects/dispatch-declarations/the-signature-of-a-multi-is-that-of-its-proto:
    status: fail
  S12-objects/dispatch-named/a-leading-double-semicolon-leaves-nothing-to-rank-but-the-arity:
    status: fail
  S12-objects/dispatch-named/a-method-that-requires-more-named-arguments-is-shadowed-when-declared-last:
    status: fail
  S12-objects/dispatch-named/a-named-argument-does-not-steer-a-method-call-away-from-a-narrower-candidate:
    status: fail
  S12-objects/dispatch-named/an-optional-named-parameter-outranks-a-candidate-without-one-even-when-it-is-not-passed:
    status: fail
  S12-objects/dispatch-named/role-parameters-after-a-double-semicolon-do-not-rank-the-variants-of-the-role:
    status: fail
  S12-objects/dispatch-nominal/a-junction-candidate-takes-a-junction-whole:
    status: fail
  S12-objects/dispatch-nominal/a-native-candidate-takes-native-variables-and-leaves-boxed-values-to-the-boxed-candidate:
    status: fail
  S12-objects/dispatch-nominal/a-role-outranks-the-role-that-it-does:
    status: fail
  S12-objects/dispatch-nominal/a-sigil-is-a-type-constraint-that-outranks-a-plain-scalar-parameter:
    status: fail
  S12-objects/dispatch-nominal/an-allomorph-is-ambiguous-between-its-two-halves:
    status: fail
  S12-objects/dispatch-nominal/an-untyped-parameter-is-any-so-it-outranks-mu-and-refuses-mu-itself:
    status: fail
  S12-objects/dispatch-nominal/crossed-signatures-are-ambiguous-for-a-call-that-fits-both:
    status: fail
  S12-objects/dispatch-nominal/multi-methods-rank-declared-classes-by-inheritance-as-subs-do:
    status: fail
  S12-objects/dispatch-nominal/the-order-of-an-argument-s-parents-does-not-rank-candidates-for-those-parents:
    status: fail
  S12-objects/dispatch-nominal/two-narrower-parameters-do-not-outvote-one-wider-parameter:
    status: fail
  S12-objects/dispatch-nominal/unrelated-roles-tie-for-an-object-that-does-both:
    status: fail
  S12-objects/dispatch-parameters/a-candidate-with-an-rw-parameter-takes-variables-and-leaves-values-to-the-plain-one:
    status: fail
  S12-objects/dispatch-parameters/a-coercion-parameter-ranks-as-its-source-type-for-an-argument-that-needs-coercing:
    status: fail
  S12-objects/dispatch-parameters/a-coercion-parameter-ranks-as-its-target-type-for-an-argument-that-already-has-it:
    status: fail
  S12-objects/dispatch-parameters/a-definedness-constraint-does-not-outrank-its-bare-type:
    status: fail
  S12-objects/dispatch-parameters/a-narrower-type-beats-an-rw-parameter-of-a-wider-type:
    status: fail
  S12-objects/dispatch-parameters/an-exact-arity-beats-an-optional-parameter-declared-before-it:
    status: fail
  S12-objects/dispatch-parameters/coercions-to-one-target-are-told-apart-by-their-source-types:
    status: fail
  S12-objects/dispatch-parameters/in-methods-an-rw-candidate-declared-first-still-refuses-a-value:
    status: fail
  S12-objects/dispatch-parameters/is-copy-does-not-rank-a-candidate:
    status: fail
  S12-objects/dispatch-parameters/optional-parameters-of-unrelated-types-are-ambiguous-when-the-argument-is-left-out:
    status: fail
  S12-objects/dispatch-parameters/return-types-do-not-rank-candidates:
    status: fail
  S12-objects/dispatch-ties/a-candidate-of-an-inner-scope-beats-the-same-signature-in-an-outer-scope:
    status: fail
  S12-objects/dispatch-ties/a-tie-among-wider-candidates-does-not-matter-when-a-narrower-one-fits:
    status: fail
  S12-objects/dispatch-ties/a-wider-candidate-of-a-derived-class-is-ambiguous-with-a-narrower-one-of-its-parent:
    status: fail
  S12-objects/dispatch-ties/callwith-goes-on-down-the-candidates-while-samewith-dispatches-afresh:
    status: fail
  S12-objects/dispatch-ties/is-default-does-not-beat-a-constraint-that-holds:
    status: fail
  S12-objects/dispatch-ties/is-default-does-not-beat-a-narrower-type:
    status: fail
  S12-objects/dispatch-ties/is-default-settles-a-tie-when-it-is-declared-last:
    status: fail
  S12-objects/dispatch-ties/is-default-settles-crossed-signatures-without-taking-the-other-candidate-s-calls:
    status: fail
  S12-objects/dispatch-ties/multi-submethods-are-not-inherited:
    status: fail
  S12-objects/dispatch-ties/two-tied-defaults-are-still-ambiguous:
    status: fail
  S12-objects/enums-roles/a-bool-as-a-matcher-answers-with-itself-whatever-it-is-given:
    status: fail
  S12-objects/enums-roles/a-trait-between-the-name-and-the-keys-is-applied-to-the-enumeration:
    status: fail
  S12-objects/enums-roles/a-trait-on-an-enumeration-can-take-an-argument:
    status: fail
  S12-objects/enums-roles/an-enumeration-cannot-do-a-class:
    status: fail
  S12-objects/enums-roles/an-enumeration-exported-under-a-tag-is-imported-with-that-tag:
    status: fail
  S12-objects/enums-roles/an-unknown-trait-on-an-enumeration-is-refused:
    status: fail
  S12-objects/enums-roles/exporting-an-enumeration-exports-its-name-and-its-keys:
    status: fail
  S12-objects/enums-roles/mixing-in-an-enumeration-with-a-value-adds-a-test-for-each-key:
    status: fail
  S12-objects/enums-roles/only-the-enumeration-that-names-a-role-does-it:
    status: fail
  S12-objects/enums-roles/the-accessor-of-a-mixed-in-key-cannot-be-assigned-to:
    status: fail
  S12-objects/enums-roles/the-keys-of-an-enumeration-have-the-methods-of-its-role:
    status: fail
  S12-objects/enums-roles/the-keys-of-an-enumeration-that-is-not-exported-are-not-imported:
    status: fail
  S12-objects/enums-roles/the-keys-of-bool-are-false-and-true-for-zero-and-one:
    status: fail
  S12-objects/enums/a-key-is-a-term-that-takes-no-arguments:
    status: fail
  S12-objects/enums/a-key-that-two-enumerations-share-must-be-qualified:
    status: fail
  S12-objects/enums/an-enumeration-has-no-constructor:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number:
    status: fail
  S12-objects/enums/an-enumeration-without-a-name-is-a-map-of-its-keys:
    status: fail
  S12-objects/enums/an-enumeration-without-a-name-still-declares-its-keys:
    status: fail
  S12-objects/enums/calling-the-enumeration-finds-the-key-for-a-value:
    status: fail
  S12-objects/enums/kv-and-pair-give-the-key-with-its-value:
    status: fail
  S12-objects/enums/numeric-coercions-of-an-enum-work-on-its-value:
    status: fail
  S12-objects/enums/pick-refuses-a-count-that-is-not-a-number:
    status: fail
  S12-objects/enums/string-values-count-on-by-string-increment-and-are-what-the-keys-stringify-to:
    status: fail
  S12-objects/enums/succ-and-pred-follow-the-order-of-declaration-and-stop-at-the-ends:
    status: fail
  S12-objects/enums/the-map-of-an-anonymous-enumeration-cannot-be-changed:
    status: fail
  S12-objects/enums/the-metaobject-counts-the-keys-and-lists-them-in-order:
    status: fail
  S12-objects/enums/the-metaobject-maps-keys-to-values-and-values-to-keys:
    status: fail
  S12-objects/enums/values-must-have-the-declared-base-type:
    status: fail
  S12-objects/enums/values-of-mixed-types-are-refused:
    status: fail
  S12-objects/meta-attributes/required-gives-1-or-the-reason-where-there-is-one:
    status: fail
  S12-objects/meta-attributes/the-gist-of-an-attribute-is-its-type-and-its-name:
    status: fail
  S12-objects/meta-classes/a-caret-call-is-a-call-on-the-metaobject-with-the-object-as-first-argument:
    status: fail
  S12-objects/meta-classes/a-class-trusts-itself-and-the-types-given-to-add-trustee:
    status: fail
  S12-objects/meta-classes/a-class-with-the-uninstantiable-representation-has-methods-but-no-instances:
    status: fail
  S12-objects/meta-classes/a-fallback-answers-only-the-names-that-its-condition-accepts:
    status: fail
  S12-objects/meta-classes/a-role-given-to-add-role-waits-until-the-class-is-composed:
    status: fail
  S12-objects/meta-classes/add-parent-makes-a-class-inherit:
    status: fail
  S12-objects/meta-classes/add-private-method-adds-a-method-that-only-the-private-lookup-finds:
    status: fail
  S12-objects/meta-classes/each-declarator-has-its-own-metaclass:
    status: fail
  S12-objects/meta-classes/how-takes-no-arguments:
    status: fail
  S12-objects/meta-classes/is-repr-chooses-the-representation-of-a-class:
    status: fail
  S12-objects/meta-classes/the-representation-cannot-be-chosen-after-the-class-was-stubbed:
    status: fail
  S12-objects/meta-custom/a-caret-method-is-not-an-ordinary-method:
    status: fail
  S12-objects/meta-custom/a-caret-method-overrides-a-standard-metamethod-for-its-own-class-only:
    status: fail
  S12-objects/meta-custom/a-method-declared-with-a-caret-is-a-metamethod-that-receives-the-object:
    status: fail
  S12-objects/meta-custom/a-module-can-declare-a-new-package-keyword-through-exporthow:
    status: fail
  S12-objects/meta-custom/a-parameterized-type-remembers-its-base-and-its-arguments:
    status: fail
  S12-objects/meta-custom/configure-type-checking-decides-which-types-a-type-passes-for:
    status: fail
  S12-objects/meta-custom/create-type-makes-a-type-whose-metamethods-are-those-of-any-object:
    status: fail
  S12-objects/meta-introspection/a-definite-type-made-at-run-time-accepts-only-instances:
    status: fail
  S12-objects/meta-introspection/a-type-with-a-smiley-knows-its-base-type-and-which-smiley-it-has:
    status: fail
  S12-objects/meta-introspection/can-lists-every-method-of-a-name-the-nearest-first:
    status: fail
  S12-objects/meta-introspection/hides-lists-the-parents-that-a-class-hides:
    status: fail
  S12-objects/meta-introspection/methods-is-a-metamethod-only-and-has-no-short-form:
    status: fail
  S12-objects/meta-introspection/mro-unhidden-leaves-out-a-class-that-is-hidden:
    status: fail
  S12-objects/meta-introspection/parents-stops-before-any-unless-asked-for-all-and-local-gives-the-direct-ones:
    status: fail
  S12-objects/meta-introspection/public-and-private-methods-are-kept-in-separate-tables:
    status: fail
  S12-objects/meta-introspection/what-gives-the-type-object-and-a-method-of-that-name-does-not-replace-it:
    status: fail
  S12-objects/meta-mu/a-type-object-accepts-its-instances-and-subclasses-but-not-its-parent:
    status: fail
  S12-objects/methods-calls/a-call-with-a-plus-needs-at-least-one-method:
    status: fail
  S12-objects/methods-calls/a-call-with-a-star-runs-every-method-of-the-name-most-derived-first-or-none:
    status: fail
  S12-objects/methods-calls/a-method-of-the-container-is-not-found-through-the-variable:
    status: fail
  S12-objects/methods-calls/a-prefix-operator-can-be-called-like-a-method:
    status: fail
  S12-objects/methods-calls/a-qualified-call-must-name-an-ancestor-of-the-invocant:
    status: fail
  S12-objects/methods-calls/callsame-follows-the-order-of-the-invocant-s-class-even-to-a-sibling:
    status: fail
  S12-objects/methods-calls/the-result-of-a-mutating-call-must-fit-the-type-of-the-variable:
    status: fail
  S12-objects/methods-calls/where-there-is-no-scalar-var-gives-the-object-itself:
    status: fail
  S12-objects/methods/a-constraint-on-the-invocant-is-checked:
    status: fail
  S12-objects/methods/a-method-for-the-type-object-refuses-an-instance:
    status: fail
  S12-objects/methods/a-method-knows-its-name-and-the-class-that-declared-it:
    status: fail
  S12-objects/methods/a-method-that-is-not-rw-returns-a-value-that-cannot-be-assigned-to:
    status: fail
  S12-objects/methods/a-method-without-a-signature-takes-no-positional-arguments:
    status: fail
  S12-objects/methods/a-private-call-from-outside-the-class-must-name-the-class:
    status: fail
  S12-objects/methods/a-private-call-is-not-virtual:
    status: fail
  S12-objects/methods/an-ordinary-method-works-on-the-type-object-until-it-touches-an-attribute:
    status: fail
  S12-objects/methods/an-rw-method-can-be-assigned-to-and-its-arguments-choose-the-place:
    status: fail
  S12-objects/methods/self-does-not-exist-outside-a-method:
    status: fail
  S12-objects/methods/temp-restores-the-place-that-an-rw-method-returned:
    status: fail
  S12-objects/mixin-types/is-mixin-is-0-for-an-ordinary-class:
    status: fail
  S12-objects/mixin-types/is-mixin-tells-a-type-made-by-but-or-does-from-its-base:
    status: fail
  S12-objects/mixin-types/set-is-mixin-marks-one-class-and-not-its-subclasses:
    status: fail
  S12-objects/mixin-types/the-mixin-metamethod-changes-an-instance-in-place:
    status: fail
  S12-objects/mixin-types/the-mixin-metamethod-on-a-type-returns-a-new-type-and-leaves-the-old-one-alone:
    status: fail
  S12-objects/mixin-types/the-only-public-attribute-of-a-role-is-the-mixin-attribute:
    status: fail
  S12-objects/rebless-effects/a-mixin-cannot-be-taken-off-even-when-what-remains-is-a-mixin-type:
    status: fail
  S12-objects/rebless-effects/a-multi-call-that-has-already-seen-the-object-follows-its-new-type:
    status: fail
  S12-objects/rebless-effects/a-reblessed-object-can-be-reblessed-again-to-a-further-mixin:
    status: fail
  S12-objects/rebless-effects/a-reblessed-object-cannot-go-back-to-its-first-class:
    status: fail
  S12-objects/rebless-effects/a-reblessed-object-cannot-trade-its-mixin-for-a-sibling:
    status: fail
  S12-objects/rebless-effects/a-type-made-by-create-type-is-a-legal-target-only-with-the-mixin-flag:
    status: fail
  S12-objects/rebless-effects/an-array-keeps-its-elements:
    status: fail
  S12-objects/rebless-effects/attributes-that-the-target-adds-can-be-written-beside-the-old-ones:
    status: fail
  S12-objects/rebless-effects/attributes-that-the-target-adds-get-no-defaults-and-its-tweak-does-not-run:
    status: fail
  S12-objects/rebless-effects/callsame-in-the-new-type-reaches-the-method-of-the-old-one:
    status: fail
  S12-objects/rebless-effects/methods-of-the-old-class-call-the-overrides-of-the-new-type:
    status: fail
  S12-objects/rebless-effects/other-instances-earlier-clones-and-the-class-are-left-as-they-were:
    status: fail
  S12-objects/rebless-effects/public-and-private-attributes-of-every-sigil-keep-their-values:
    status: fail
  S12-objects/rebless-effects/the-object-keeps-its-identity-so-every-reference-sees-the-new-type:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-even-when-the-attributes-look-alike:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-when-neither-class-has-attributes:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-the-parent-is-refused-as-it-lacks-the-storage-of-the-child:
    status: fail
  S12-objects/rebless-targets/a-mixin-type-that-was-renamed-is-still-a-legal-target:
    status: fail
  S12-objects/rebless-targets/a-plain-subclass-of-a-mixin-type-is-not-itself-a-legal-target:
    status: fail
  S12-objects/rebless-targets/a-role-is-refused-as-a-target:
    status: fail
  S12-objects/rebless-targets/a-subclass-made-by-new-type-with-is-mixin-is-a-legal-target:
    status: fail
  S12-objects/rebless-targets/a-type-made-with-but-and-an-anonymous-role-is-a-legal-target:
    status: fail
  S12-objects/rebless-targets/a-type-made-with-but-is-a-legal-target:
    status: fail
  S12-objects/rebless-targets/a-type-object-cannot-be-reblessed:
    status: fail
  S12-objects/rebless-targets/an-object-s-own-type-is-accepted-though-it-is-no-mixin-type:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-reached-by-mixing-an-empty-role-into-it:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-refused-as-it-is-not-a-mixin-type:
    status: fail
  S12-objects/rebless-targets/composing-a-role-at-compile-time-does-not-make-a-subclass-a-mixin-type:
    status: fail
  S12-objects/rebless-targets/marking-a-finished-class-with-set-is-mixin-does-not-make-it-a-legal-target:
    status: fail
  S12-objects/rebless-targets/the-same-subclass-made-without-is-mixin-is-refused:
    status: fail
  S12-objects/roundtrip-limits/a-custom-positional-new-cannot-read-back-the-named-arguments-that-raku-writes:
    status: fail
  S12-objects/roundtrip-limits/a-failure-s-message-is-written-but-lost-in-reading-back:
    status: fail
  S12-objects/roundtrip-limits/a-handled-failure-reads-back-as-a-handled-failure:
    status: fail
  S12-objects/roundtrip-limits/a-public-attribute-that-is-not-built-goes-back-to-its-default:
    status: fail
  S12-objects/roundtrip-limits/eqv-and-gist-do-not-see-the-private-state-that-a-copy-has-lost:
    status: fail
  S12-objects/roundtrip/a-private-attribute-that-is-built-is-written-and-read-back:
    status: fail
  S12-objects/roundtrip/a-typed-array-attribute-keeps-its-element-type:
    status: fail
  S12-objects/roundtrip/the-default-gist-is-the-text-of-raku:
    status: fail
  S12-objects/subsets/a-parameter-takes-only-one-type-before-its-name:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object:
    status: fail
  S12-objects/subsets/every-change-to-a-subset-variable-is-checked:
    status: fail
  S12-objects/subsets/there-are-no-other-smileys:
    status: fail
  S13-overloading/casting/calling-a-type-that-has-no-way-to-coerce-the-argument-is-refused:
    status: fail
  S13-overloading/operators/an-exported-overload-takes-effect-where-it-is-imported:
    status: fail
  S13-overloading/operators/an-operator-declared-without-multi-hides-the-built-in-candidates:
    status: fail
  S13-overloading/operators/an-overload-gives-no-fallback-for-its-operands-in-the-other-order:
    status: fail
  S13-overloading/operators/an-overload-holds-only-in-the-scope-that-declares-it:
    status: fail
  S13-overloading/operators/crossed-candidates-of-an-operator-are-ambiguous:
    status: fail
  S13-overloading/operators/reversal-and-reduction-use-the-overloaded-candidate:
    status: fail
  S14-roles/composition/composed-roles-give-their-methods-to-the-class-without-becoming-its-parents:
    status: fail
  S14-roles/composition/roles-lists-the-roles-of-roles-too-unless-told-not-to-be-transitive:
    status: fail
  S14-roles/mixins/a-list-of-roles-is-composed-as-one-mixin-so-its-methods-can-conflict:
    status: fail
  S14-roles/mixins/a-mixed-in-role-gets-its-defaults-and-its-tweak-and-the-class-is-not-built-again:
    status: fail
  S14-roles/mixins/a-requirement-of-a-mixed-in-role-is-checked-against-the-object:
    status: fail
  S14-roles/mixins/an-argument-in-parentheses-sets-the-role-s-only-public-attribute:
    status: fail
  S14-roles/mixins/an-initializer-is-refused-when-the-role-has-two-public-attributes:
    status: fail
  S14-roles/mixins/does-refuses-a-type-object:
    status: fail
  S14-roles/mixins/mixin-operators-are-not-associative:
    status: fail
  S14-roles/parametric-types/a-class-inside-a-role-must-be-lexical:
    status: fail
  S14-roles/parametric-types/a-hash-matches-by-its-declared-type-and-not-by-the-values-that-it-holds:
    status: fail
  S14-roles/parametric-types/a-narrower-argument-makes-a-narrower-role-and-not-the-reverse:
    status: fail
  S14-roles/parametric-types/a-parameterized-role-matches-its-bare-name-and-the-same-arguments-but-not-others:
    status: fail
  S14-roles/parametric-types/a-role-s-name-is-a-group-that-holds-each-declaration:
    status: fail
  S14-roles/parametric-types/a-role-with-arguments-is-a-curried-role-and-no-longer-the-group:
    status: fail
  S14-roles/parametric-types/a-type-before-an-array-variable-is-the-type-of-its-elements:
    status: fail
  S14-roles/parametric-types/a-typed-array-parameter-takes-an-array-of-a-narrower-type-but-not-of-a-wider-one:
    status: fail
  S14-roles/parametric-types/an-empty-typed-array-matches-by-its-declared-type-alone:
    status: fail
  S14-roles/parametric-types/an-our-variable-cannot-be-declared-in-a-role:
    status: fail
  S14-roles/parametric-types/an-untyped-array-does-not-bind-to-a-typed-parameter-whatever-it-holds:
    status: fail
  S14-roles/parametric-types/narrowness-carries-through-nested-roles:
    status: fail
  S14-roles/parametric-types/of-gives-a-parametric-type-its-single-argument:
    status: fail
  S14-roles/parametric-types/of-is-refused-after-a-type-that-takes-no-parameter:
    status: fail
  S14-roles/parametric/a-role-can-take-named-parameters-and-use-them-as-attribute-defaults:
    status: fail
  S14-roles/parametric/a-role-parameter-after-a-double-semicolon-must-still-bind:
    status: fail
  S14-roles/parametric/a-role-parameter-can-have-a-default:
    status: fail
  S14-roles/parametric/a-type-parameter-constrains-the-role-s-attributes:
    status: fail
  S14-roles/parametric/arguments-that-fit-no-role-of-the-name-are-refused:
    status: fail
  S14-roles/parametric/one-class-can-compose-a-role-twice-with-different-types:
    status: fail
  S14-roles/parametric/roles-of-one-name-are-chosen-by-multiple-dispatch-on-their-arguments:
    status: fail
  S14-roles/roles/a-parameter-typed-with-class-refuses-another-class-that-does-the-role:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role:
    status: fail
  S14-roles/roles/a-role-cannot-name-an-attribute-that-only-the-class-declares:
    status: fail
  S14-roles/roles/a-role-passes-its-parent-on-to-the-composing-class:
    status: fail
  S14-roles/roles/a-role-with-an-unmet-requirement-cannot-be-punned:
    status: fail
  S14-roles/roles/a-stubbed-multi-requires-a-candidate-with-its-signature:
    status: fail
  S14-roles/roles/an-invocant-typed-as-a-definite-role-refuses-a-type-object:
    status: fail
  S14-roles/roles/any-method-call-on-a-role-puns-it-always-into-the-same-class:
    status: fail
  S14-roles/roles/in-a-role-class-is-the-composing-class-and-role-the-role:
    status: fail
  S14-roles/traits/a-trait-with-no-handler-for-that-kind-of-declaration-is-refused:
    status: fail
  S14-roles/traits/the-handler-is-chosen-by-the-kind-of-thing-being-declared:
    status: fail
  S15-unicode/properties/a-letter-does-not-match-its-marked-form-unless-marks-are-ignored:
    status: fail
  S15-unicode/strings/each-normal-form-is-a-type-of-its-own-and-a-uni:
    status: fail
  S16-io/environment/a-handle-made-with-new-is-closed-until-it-is-opened:
    status: fail
  S16-io/environment/a-path-keeps-the-semantics-that-were-current-when-it-was-made:
    status: fail
  S16-io/environment/path-semantics-can-be-chosen-in-the-constructor-but-not-in-the-io-method:
    status: fail
  S16-io/environment/select-picks-the-path-semantics-of-an-operating-system-by-its-name:
    status: fail
  S17-concurrency/primitives/a-lock-can-be-unlocked-only-as-often-as-it-was-locked:
    status: fail
  S17-concurrency/primitives/a-new-thread-calls-its-code-only-once-it-is-run-and-finish-waits-for-it:
    status: fail
  S17-concurrency/primitives/a-new-thread-requires-code-and-has-defaults-for-its-name-and-lifetime:
    status: fail
  S17-concurrency/primitives/a-semaphore-cannot-be-read-back-from-raku-which-leaves-out-its-permits:
    status: fail
  S17-concurrency/primitives/a-semaphore-requires-an-integer-number-of-permits-which-may-be-zero:
    status: fail
  S17-concurrency/processes/a-binary-proc-gives-bytes-and-err-keeps-its-errors-apart:
    status: fail
  S17-concurrency/processes/a-proc-async-may-be-given-its-program-and-arguments-as-path-and-args:
    status: fail
  S17-concurrency/processes/a-proc-async-requires-a-program-and-keeps-it-with-its-arguments-unstarted:
    status: fail
  S17-concurrency/processes/a-proc-that-has-spawned-nothing-reads-back-from-raku:
    status: fail
  S17-concurrency/processes/a-program-that-fails-gives-a-false-proc-with-its-exit-code-which-throws-when-sunk:
    status: fail
  S17-concurrency/processes/merge-sends-a-proc-s-errors-to-its-output-and-enc-says-how-that-is-decoded:
    status: fail
  S17-concurrency/processes/proc-new-takes-typed-options-and-no-command-and-gives-what-it-spawns-its-pipes:
    status: fail
  S17-concurrency/processes/w-enc-and-arg0-give-a-proc-async-an-input-pipe-an-encoding-and-a-program-name:
    status: fail
  S17-concurrency/supplies/a-preserving-supplier-holds-what-it-emits-until-the-first-tap:
    status: fail
  S17-concurrency/supplies/a-supplier-reads-back-from-raku-as-a-new-one-without-the-taps:
    status: fail
  S17-concurrency/supplies/done-calls-the-done-handler-of-a-tap-and-ends-its-values:
    status: fail
  S17-concurrency/supplies/merge-passes-values-on-as-they-come-and-zip-waits-for-one-from-each-supply:
    status: fail
  S17-concurrency/supplies/quit-hands-the-quit-handler-of-a-tap-an-exception-made-from-its-message:
    status: fail
  S17-concurrency/supplies/the-constructor-of-supplier-takes-no-positional-arguments:
    status: fail
  S17-concurrency/supplies/the-supply-of-a-handle-emits-its-contents-in-chunks-of-the-given-size:
    status: fail
  S19-commandline/options/the-c-option-compiles-a-program-without-running-it:
    status: fail
  S22-package-format/distributions/a-folder-s-meta6-json-maps-module-names-to-files:
    status: fail
  S22-package-format/distributions/content-gives-a-handle-on-a-file-of-the-distribution:
    status: fail
  S26-documentation/blocks/a-doc-phaser-does-not-run-outside-documentation-mode:
    status: fail
  S26-documentation/blocks/a-rule-separates-a-table-s-headers-from-its-rows:
    status: fail
  S26-documentation/blocks/a-table-takes-its-caption-from-an-option:
    status: fail
  S26-documentation/blocks/the-first-line-of-a-definition-is-its-term:
    status: fail
  S26-documentation/blocks/the-text-after-finish-is-data-not-code:
    status: fail
  S26-documentation/declarators/a-declarator-block-is-in-the-document-and-points-back-to-its-subject:
    status: fail
  S26-documentation/declarators/a-leading-comment-documents-the-declaration-after-it:
    status: fail
  S26-documentation/declarators/an-attribute-has-a-comment-of-its-own:
    status: fail
  S26-documentation/declarators/leading-and-trailing-comments-are-kept-apart:
    status: fail
  S26-documentation/formatting-codes/a-bar-separates-a-link-s-text-from-its-target:
    status: fail
  S26-documentation/formatting-codes/a-c-code-keeps-other-codes-as-text:
    status: fail
  S26-documentation/formatting-codes/a-v-code-leaves-plain-text-in-the-paragraph:
    status: fail
  S26-documentation/formatting-codes/an-e-code-stands-for-the-character-with-that-number:
    status: fail
  S26-documentation/formatting-codes/an-x-code-lists-its-index-entries-after-a-bar:
    status: fail
  S26-documentation/formatting-codes/formatting-codes-nest:
    status: fail
  S28-special-names/variables/a-perl-punctuation-variable-is-refused-as-obsolete:
    status: fail
  S28-special-names/variables/a-question-mark-twigil-gives-what-the-compiler-knows-at-that-place:
    status: fail
  S29-functions/builtins/a-new-multi-candidate-joins-those-of-a-built-in-function:
    status: fail
  S29-functions/builtins/an-operator-can-be-called-as-a-function-by-its-full-name:
    status: fail
  S29-functions/builtins/there-is-no-fork-function:
    status: fail
  S31-pragmas/pragmas/no-fatal-lets-a-try-block-store-a-failure:
    status: fail
  S31-pragmas/pragmas/use-fatal-throws-a-failure-that-would-otherwise-be-stored:
    status: fail
  S31-pragmas/pragmas/use-isms-allows-a-construct-that-is-refused-as-a-perl-habit:
    status: fail
  S32-library/basics/assignment-keeps-a-value-in-a-scalar-and-binding-does-without-one:
    status: fail
  S32-library/callable-code/a-signature-accepts-another-that-is-at-most-as-permissive:
    status: fail
  S32-library/callable-code/an-variable-takes-an-object-only-if-it-does-callable:
    status: fail
  S32-library/callable-code/file-and-line-tell-where-code-was-declared:
    status: fail
  S32-library/callable-code/is-implementation-detail-is-true-only-for-code-with-that-trait:
    status: fail
  S32-library/callable-code/returns-is-the-type-after-the-arrow-and-mu-without-one:
    status: fail
  S32-library/callable-code/smartmatching-against-code-calls-it-with-the-topic:
    status: fail
  S32-library/callable-code/the-string-form-of-a-sub-is-its-name:
    status: fail
  S32-library/callable-routine/a-method-outside-a-class-still-checks-the-type-of-its-invocant:
    status: fail
  S32-library/callable-routine/a-sub-is-a-routine-and-a-block-but-not-a-method:
    status: fail
  S32-library/callable-routine/a-submethod-is-a-routine-but-not-a-method:
    status: fail
  S32-library/callable-routine/is-wrapped-tells-whether-a-routine-has-a-wrapper:
    status: fail
  S32-library/callable-routine/multi-is-true-for-a-candidate-but-not-for-its-proto:
    status: fail
  S32-library/callable-routine/restore-succeeds-only-once:
    status: fail
  S32-library/callable-routine/the-gist-of-a-submethod-is-its-name:
    status: fail
  S32-library/callable-routine/the-macro-type-is-a-routine-but-not-a-sub:
    status: fail
  S32-library/callable-routine/unwrap-refuses-anything-but-a-handle-from-wrap:
    status: fail
  S32-library/compile-errors/a-match-adverb-on-a-plain-regex-is-reported-with-the-construct:
    status: fail
  S32-library/compile-errors/a-name-shared-by-two-named-parameters-is-reported:
    status: fail
  S32-library/compile-errors/a-phaser-that-may-occur-only-once-is-named-when-repeated:
    status: fail
  S32-library/compile-errors/a-required-parameter-after-an-optional-one-is-reported-with-both-kinds:
    status: fail
  S32-library/compile-errors/an-accessor-call-outside-a-method-is-named:
    status: fail
  S32-library/containers/a-map-refuses-assignment-to-its-entries:
    status: fail
  S32-library/exceptions/a-buffer-used-as-a-string-names-the-method-that-was-called:
    status: fail
  S32-library/exceptions/a-call-qualified-with-an-unrelated-class-is-reported-with-that-class:
    status: fail
  S32-library/exceptions/a-complex-that-is-not-real-is-reported-with-the-type-it-could-not-become:
    status: fail
  S32-library/exceptions/a-failed-copy-names-both-files:
    status: fail
  S32-library/exceptions/a-failed-post-names-its-phaser:
    status: fail
  S32-library/exceptions/a-failed-rmdir-names-the-directory:
    status: fail
  S32-library/exceptions/a-failed-type-check-holds-the-value-and-the-expected-type:
    status: fail
  S32-library/exceptions/a-range-as-the-endpoint-of-a-range-is-reported-with-that-range:
    status: fail
  S32-library/exceptions/a-strict-hyperoperator-reports-the-two-lengths-that-differ:
    status: fail
  S32-library/exceptions/a-string-that-is-no-number-is-reported-with-the-place-where-parsing-stopped:
    status: fail
  S32-library/exceptions/an-argument-out-of-range-is-reported-with-its-value:
    status: fail
  S32-library/exceptions/an-argument-to-trans-that-is-not-a-pair-is-reported:
    status: fail
  S32-library/io-constructors/a-path-can-be-made-from-named-parts-of-which-only-the-base-name-is-required:
    status: fail
  S32-library/io-constructors/a-path-made-from-parts-reads-back-from-raku-with-its-spec:
    status: fail
  S32-library/io-constructors/a-path-reads-back-from-raku-with-its-cwd-and-its-awkward-characters:
    status: fail
  S32-library/io-constructors/a-socket-reads-lines-by-the-encoding-and-nl-in-that-it-was-made-with:
    status: fail
  S32-library/io-constructors/a-socket-takes-a-known-protocol-family-and-refuses-any-other:
    status: fail
  S32-library/io-constructors/a-special-path-is-made-from-the-name-of-its-stream-and-reads-back-from-raku:
    status: fail
  S32-library/io-constructors/a-special-path-requires-its-stream-which-may-be-given-as-the-named-argument-what:
    status: fail
  S32-library/io-constructors/named-parts-without-a-base-name-make-no-path:
    status: fail
  S32-library/io-constructors/the-cwd-argument-anchors-a-relative-path-without-showing-in-its-string:
    status: fail
  S32-library/io-constructors/the-empty-string-makes-no-path:
    status: fail
  S32-library/io-constructors/the-spec-argument-decides-how-the-named-parts-are-joined:
    status: fail
  S32-library/io-functions/chmod-sets-the-permissions-and-returns-the-files-that-it-changed:
    status: fail
  S32-library/io-functions/dir-lists-the-entries-whose-names-match-its-test-each-under-the-given-directory:
    status: fail
  S32-library/io-functions/mkdir-accepts-a-directory-that-exists-but-fails-where-a-file-has-the-name:
    status: fail
  S32-library/io-functions/mkdir-creates-missing-parents-and-returns-the-path:
    status: fail
  S32-library/io-functions/opening-a-missing-file-for-reading-returns-a-failure-instead-of-throwing:
    status: fail
  S32-library/io-functions/opening-with-rw-keeps-the-contents-and-writes-over-their-beginning:
    status: fail
  S32-library/io-functions/slurp-decodes-utf-8-unless-it-is-given-another-encoding-or-bin:
    status: fail
  S32-library/io-functions/spurt-replaces-a-file-adds-to-it-with-append-and-refuses-it-with-createonly:
    status: fail
  S32-library/io-functions/the-rmdir-function-removes-only-empty-directories-and-returns-those:
    status: fail
  S32-library/io-handles/a-handle-switched-to-binary-mode-refuses-to-read-text:
    status: fail
  S32-library/io-handles/closing-a-handle-ends-its-being-open-and-closing-it-again-is-no-error:
    status: fail
  S32-library/io-handles/file-tests-are-reached-through-the-path-of-a-handle-and-not-on-the-handle:
    status: fail
  S32-library/io-handles/getc-and-readchars-count-graphemes:
    status: fail
  S32-library/io-handles/nl-in-decides-where-lines-end-and-chomp-whether-they-keep-the-ending:
    status: fail
  S32-library/io-handles/say-and-put-end-with-nl-out-and-print-does-not:
    status: fail
  S32-library/io-handles/seek-counts-bytes-from-the-beginning-the-current-position-or-the-end:
    status: fail
  S32-library/io-paths/a-path-does-the-io-role-and-a-handle-does-not:
    status: fail
  S32-library/io-paths/absolute-and-relative-convert-against-a-base-and-return-strings:
    status: fail
  S32-library/io-paths/curupdir-matches-every-name-but-those-of-the-current-and-parent-directories:
    status: fail
  S32-library/io-paths/lines-and-words-of-a-path-read-the-file-and-not-its-name:
    status: fail
  S32-library/io-paths/on-a-missing-path-the-existence-test-is-false-and-the-other-tests-fail:
    status: fail
  S32-library/io-paths/the-rename-method-fails-with-createonly-when-the-new-name-is-taken:
    status: fail
  S32-library/io-paths/the-rmdir-method-fails-on-a-directory-that-is-not-empty:
    status: fail
  S32-library/io-paths/the-unlink-method-succeeds-on-a-missing-file-and-fails-on-a-directory:
    status: fail
  S32-library/lists/a-pair-is-associative-like-a-hash-and-answers-to-its-one-key:
    status: fail
  S32-library/lists/map-refuses-a-short-last-batch-unless-the-missing-parameter-is-optional:
    status: fail
  S32-library/lists/reduce-with-three-parameters-takes-the-result-so-far-and-two-new-elements:
    status: fail
  S32-library/new-allomorphs/complexstr-new-does-not-coerce-a-real-number-to-a-complex:
    status: fail
  S32-library/new-allomorphs/complexstr-new-joins-a-complex-and-an-unrelated-string:
    status: fail
  S32-library/new-allomorphs/intstr-new-needs-the-string-as-well-as-the-number:
    status: fail
  S32-library/new-allomorphs/numstr-new-does-not-coerce-an-int-to-a-num:
    status: fail
  S32-library/new-allomorphs/numstr-new-joins-a-num-and-an-unrelated-string:
    status: fail
  S32-library/new-allomorphs/ratstr-new-does-not-coerce-a-num-to-a-rat:
    status: fail
  S32-library/new-allomorphs/ratstr-new-joins-a-rat-and-an-unrelated-string:
    status: fail
  S32-library/new-collections/a-bare-colon-pair-is-a-named-argument-to-map-new-and-an-entry-only-in-parentheses:
    status: fail
  S32-library/new-collections/an-unread-seq-survives-a-round-trip:
    status: fail
  S32-library/new-collections/blob-new-refuses-an-element-that-is-not-a-number:
    status: fail
  S32-library/new-collections/map-new-refuses-a-key-without-a-value:
    status: fail
  S32-library/new-collections/seq-new-draws-its-values-from-an-iterator:
    status: fail
  S32-library/new-collections/seq-new-refuses-a-list-in-place-of-an-iterator:
    status: fail
  S32-library/new-collections/seq-new-without-an-iterator-is-empty:
    status: fail
  S32-library/new-collections/uni-new-refuses-a-codepoint-that-is-not-a-number:
    status: fail
  S32-library/new-date/a-date-survives-a-round-trip:
    status: fail
  S32-library/new-date/a-datetime-gives-the-day-on-its-own-clock-not-the-day-in-utc:
    status: fail
  S32-library/new-date/a-string-in-another-layout-is-refused-and-the-exception-holds-the-string-and-the-target:
    status: fail
  S32-library/new-date/a-whatever-day-counts-back-from-the-end-of-the-month:
    status: fail
  S32-library/new-date/an-instant-gives-the-day-it-falls-on-in-utc:
    status: fail
  S32-library/new-date/the-named-form-needs-a-year:
    status: fail
  S32-library/new-datetime/a-datetime-survives-a-round-trip-with-its-time-zone-and-its-fraction-of-a-second:
    status: fail
  S32-library/new-datetime/an-instant-is-shown-on-the-clock-of-the-given-time-zone:
    status: fail
  S32-library/new-datetime/an-offset-in-the-timestamp-clashes-with-a-timezone-argument:
    status: fail
  S32-library/new-datetime/the-year-is-required:
    status: fail
  S32-library/new-numbers/a-rational-over-a-subset-is-reduced-to-its-lowest-terms-too:
    status: fail
  S32-library/new-numbers/both-parts-of-a-complex-must-be-real:
    status: fail
  S32-library/new-numbers/the-parameters-of-rational-constrain-what-its-new-accepts:
    status: fail
  S32-library/new-numbers/the-parts-of-a-rat-must-be-integers:
    status: fail
  S32-library/new-special/backtrace-new-takes-a-list-in-place-of-its-caller-and-an-offset-but-nothing-more:
    status: fail
  S32-library/new-special/backtrace-new-takes-the-frames-of-its-caller-or-of-an-exception-less-an-offset:
    status: fail
  S32-library/new-special/proxy-new-requires-both-fetch-and-store:
    status: fail
  S32-library/new-special/version-new-takes-one-defined-string:
    status: fail
  S32-library/rules/a-regex-as-a-boolean-matches-against-the-topic:
    status: fail
  S32-library/rules/parse-can-begin-at-another-rule-and-give-it-arguments:
    status: fail
  S32-library/sets-and-bags/a-key-leaves-a-baghash-when-its-count-reaches-zero:
    status: fail
