# Known failures, by case id. --update-baseline rewrites the entries, and keeps reasons, links and comments.
format: 1
engine:
  name: rakupp
  version: "3.6.0"
cases:
  S02-bits/arguments-without-parentheses/a-built-in-list-function-takes-a-word-list-without-parentheses+minmax-b-a-c-5c50aa:
    status: fail
  S02-bits/arguments-without-parentheses/a-call-with-no-arguments-ends-at-whatever-cannot-start-a-term+f-0-95dce7:
    status: fail
  S02-bits/arguments-without-parentheses/a-colon-pair-that-touches-the-name-of-a-sub-is-part-of-the-name:
    status: fail
  S02-bits/arguments-without-parentheses/a-declaration-starts-an-argument-list+anon-sub-g-3c3d80:
    status: fail
  S02-bits/arguments-without-parentheses/a-postfix-may-not-follow-a-space:
    status: fail
  S02-bits/arguments-without-parentheses/a-quote-may-not-touch-the-name-of-a-sub:
    status: fail
  S02-bits/arguments-without-parentheses/a-term-that-starts-with-punctuation-starts-an-argument-list+1-2-keys-0-88af01:
    status: fail
  S02-bits/arguments-without-parentheses/an-unspace-joins-any-postfix-to-a-bare-or-qualified-name+t-1-4971e1:
    status: fail
  S02-bits/bare-names/a-constant-hides-a-built-in-value:
    status: fail
  S02-bits/bare-names/a-declared-term-hides-the-quote-word-of-its-name+my-s-8-s-2-2-b1af9e:
    status: fail
  S02-bits/bare-names/a-package-cannot-be-the-type-of-a-variable:
    status: fail
  S02-bits/bare-names/a-type-before-a-declared-list-may-not-differ-from-one-inside-it:
    status: fail
  S02-bits/bare-names/subs-may-differ-only-in-the-pair-that-extends-their-name:
    status: fail
  S02-bits/bare-names/the-name-of-an-operator-uses-the-brackets-that-its-symbol-allows:
    status: fail
  S02-bits/bare-names/the-order-of-the-pairs-in-an-extended-name-matters:
    status: fail
  S02-bits/bare-names/the-value-in-an-extended-name-may-be-computed-at-compile-time+v-n-2-2-cba98c:
    status: fail
  S02-bits/bare-names/the-value-in-an-extended-name-may-be-computed-at-compile-time+v-n-c-9553ca:
    status: fail
  S02-bits/calls-and-their-ends/a-block-that-starts-a-statement-can-be-the-invocant-of-a-method:
    status: fail
  S02-bits/calls-and-their-ends/a-type-exists-before-the-statement-that-declares-it-has-run+my-r-f-enum-e-a-b-subset-s-of-e-w-541a8e:
    status: fail
  S02-bits/calls-and-their-ends/an-unspace-may-have-no-width-before-the-parentheses-of-a-call:
    status: fail
  S02-bits/coercion-types/a-coercion-into-a-subset-must-meet-its-condition:
    status: fail
  S02-bits/coercion-types/a-coercion-type-calls-the-coerce-of-a-user-s-class-wherever-it-stands@attribute:
    status: fail
  S02-bits/coercion-types/a-coercion-type-calls-the-coerce-of-a-user-s-class-wherever-it-stands@element:
    status: fail
  S02-bits/coercion-types/a-coercion-type-calls-the-coerce-of-a-user-s-class-wherever-it-stands@return:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@attribute:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@element:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@hash-key:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@hash-value:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@loop:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@named:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@pushed:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@return:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@role-attribute:
    status: fail
  S02-bits/coercion-types/a-coercion-type-converts-a-value-of-its-source-type-wherever-it-stands@role-parameter:
    status: fail
  S02-bits/coercion-types/a-coercion-type-is-named-with-its-source-which-is-any-when-it-is-left-out:
    status: fail
  S02-bits/coercion-types/a-coercion-type-passes-a-value-of-its-target-type-unchanged@attribute:
    status: fail
  S02-bits/coercion-types/a-coercion-type-passes-a-value-of-its-target-type-unchanged@element:
    status: fail
  S02-bits/coercion-types/a-coercion-type-passes-a-value-of-its-target-type-unchanged@return:
    status: fail
  S02-bits/coercion-types/a-coercion-type-refuses-what-is-of-neither-its-source-nor-its-target-type:
    status: fail
  S02-bits/coercion-types/a-coercion-type-refuses-what-is-of-neither-its-source-nor-its-target-type@attribute:
    status: fail
  S02-bits/coercion-types/a-coercion-type-refuses-what-is-of-neither-its-source-nor-its-target-type@element:
    status: fail
  S02-bits/coercion-types/a-coercion-type-refuses-what-is-of-neither-its-source-nor-its-target-type@parameter:
    status: fail
  S02-bits/coercion-types/a-coercion-type-refuses-what-is-of-neither-its-source-nor-its-target-type@return:
    status: fail
  S02-bits/coercion-types/a-coercion-type-turns-a-value-into-the-key-of-an-enum:
    status: fail
  S02-bits/coercion-types/a-coercion-type-turns-a-value-into-the-key-of-an-enum@attribute:
    status: fail
  S02-bits/coercion-types/a-coercion-type-turns-a-value-into-the-key-of-an-enum@element:
    status: fail
  S02-bits/coercion-types/a-coercion-type-turns-a-value-into-the-key-of-an-enum@parameter:
    status: fail
  S02-bits/coercion-types/a-coercion-type-turns-a-value-into-the-key-of-an-enum@return:
    status: fail
  S02-bits/coercion-types/a-coercion-type-with-empty-parentheses-takes-any-source:
    status: fail
  S02-bits/coercion-types/a-coercion-type-with-empty-parentheses-takes-any-source@attribute:
    status: fail
  S02-bits/coercion-types/a-coercion-type-with-empty-parentheses-takes-any-source@element:
    status: fail
  S02-bits/coercion-types/a-coercion-type-with-empty-parentheses-takes-any-source@return:
    status: fail
  S02-bits/coercion-types/a-coercion-type-works-inside-a-sub-signature:
    status: fail
  S02-bits/coercion-types/a-coercive-attribute-converts-its-default:
    status: fail
  S02-bits/coercion-types/a-coercive-variable-converts-every-value-that-it-is-assigned:
    status: fail
  S02-bits/coercion-types/a-definite-target-refuses-a-coercion-that-gives-a-type-object:
    status: fail
  S02-bits/coercion-types/a-parameter-coerces-to-type+2020-01-02-date-str-508f5f:
    status: fail
  S02-bits/coercion-types/a-subset-of-a-coercion-type-converts-the-value-and-then-tests-it:
    status: fail
  S02-bits/coercion-types/an-invocant-can-be-coerced:
    status: fail
  S02-bits/coercion-types/list-assignment-coerces-each-element-of-an-array-or-hash:
    status: fail
  S02-bits/coercion-types/nested-coercion-types-are-applied-from-the-inside-out:
    status: fail
  S02-bits/coercion-types/nil-and-a-failure-pass-a-coercive-return-type-unconverted:
    status: fail
  S02-bits/coercion-types/the-source-of-a-coercion-type-can-demand-an-instance:
    status: fail
  S02-bits/core-at-compile-time/core-can-be-searched-while-compiling:
    status: fail
  S02-bits/declarations-and-scope/a-declaration-on-the-skipped-side-of-an-operator-still-declares:
    status: fail
  S02-bits/declarations-and-scope/a-declared-list-gives-its-variables-as-its-value:
    status: fail
  S02-bits/declarations-and-scope/a-declared-list-takes-its-values-in-order+x-y-1-2-3-2b4a6f:
    status: fail
  S02-bits/declarations-and-scope/a-declared-list-takes-its-values-in-order+x-y-nil-2-4ddd4c:
    status: fail
  S02-bits/declarations-and-scope/a-new-variable-starts-empty-according-to-its-sigil-and-type+int-v-264af5:
    status: fail
  S02-bits/declarations-and-scope/a-new-variable-starts-empty-according-to-its-sigil-and-type+v-e8c592:
    status: fail
  S02-bits/declarations-and-scope/a-sigilless-name-for-a-container-writes-to-it-under-its-type:
    status: fail
  S02-bits/declarations-and-scope/a-sigilless-name-for-a-value-cannot-be-assigned-to:
    status: fail
  S02-bits/declarations-and-scope/a-sigilless-name-needs-an-initializer:
    status: fail
  S02-bits/declarations-and-scope/a-variable-cannot-be-used-before-its-declaration:
    status: fail
  S02-bits/declarations-and-scope/a-variable-is-unknown-after-its-block:
    status: fail
  S02-bits/declarations-and-scope/a-variable-is-unknown-after-its-block@for:
    status: fail
  S02-bits/declarations-and-scope/a-variable-is-unknown-after-its-block@if:
    status: fail
  S02-bits/declarations-and-scope/a-variable-is-unknown-after-its-block@sub:
    status: fail
  S02-bits/declarations-and-scope/an-our-variable-is-one-variable-for-all-calls:
    status: fail
  S02-bits/declarations-and-scope/an-undeclared-variable-is-refused-wherever-it-stands+if-false-a-bc76b3:
    status: fail
  S02-bits/declarations-and-scope/an-undeclared-variable-is-refused-wherever-it-stands+my-v-v-0-20fba2:
    status: fail
  S02-bits/declarations-and-scope/an-undeclared-variable-is-refused-wherever-it-stands+sub-never-unknown-0-6ebb7f:
    status: fail
  S02-bits/declarations-and-scope/an-undeclared-variable-is-refused-wherever-it-stands+text-unknown-169366:
    status: fail
  S02-bits/declarations-and-scope/each-variable-in-a-declared-list-may-have-its-own-type:
    status: fail
  S02-bits/declarations-and-scope/our-declares-a-list-of-package-variables:
    status: fail
  S02-bits/declarations-as-values/a-constant-with-a-sigil-coerces-an-object-once+class-c-my-n-method-cache-n-7-con-227c00:
    status: fail
  S02-bits/declarations-as-values/a-constant-with-a-sigil-coerces-an-object-once+class-c-my-n-method-map-map-new-k-8454a8:
    status: fail
  S02-bits/declarations-as-values/a-typed-binding-is-checked-when-it-is-the-last-statement-of-a-block+my-b-v-my-int-n-v-b-x-830472:
    status: fail
  S02-bits/declarations-as-values/a-typed-binding-is-checked-when-it-is-the-last-statement-of-a-block+sub-f-p-my-int-h-p-f-a-1-e969c7:
    status: fail
  S02-bits/declarations-as-values/a-typed-sigilless-name-is-read-and-written-like-an-untyped-one:
    status: fail
  S02-bits/declarations-as-values/a-variable-that-is-declared-in-an-argument-list-has-its-declared-type+sub-f-a-a-0-300-a-name-f-my-uint8-c64202:
    status: fail
  S02-bits/declarations-as-values/a-variable-that-is-declared-in-an-argument-list-has-its-declared-type+sub-f-v-v-var-of-name-f-my-str-a-fe12b8:
    status: fail
  S02-bits/declarations-as-values/a-variable-that-is-declared-inside-an-expression-checks-what-is-stored-later+my-r-do-my-int-a-1-r-push-x-d4dea8:
    status: fail
  S02-bits/declarations-as-values/a-variable-that-is-declared-inside-an-expression-checks-what-is-stored-later+my-r-my-int-h-a-1-r-b-x-8db2ca:
    status: fail
  S02-bits/declarations-as-values/a-variable-that-is-declared-inside-an-expression-checks-what-is-stored-later+sub-f-x-is-rw-x-x-f-my-int-n-b7adee:
    status: fail
  S02-bits/declarations-as-values/the-value-of-a-declaration-is-what-the-variable-holds-and-not-what-was-offered+my-uint8-b-257-my-int-n-4-raku-my-44d965:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-code-name-needs-a-callable:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-for-an-enumeration-reaches-its-values:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-may-be-initialized-by-a-method-of-its-type:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-may-name-an-operator:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-with-a-list-sigil-cannot-have-an-element-type:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-with-a-sigil-keeps-a-value-that-already-does-the-sigil-s-role+constant-c-1-3-c-name-a3142d:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-with-a-sigil-keeps-a-value-that-already-does-the-sigil-s-role+constant-c-bag-1-c-name-d2d038:
    status: fail
  S02-bits/declarations-in-expressions/a-constant-with-a-sigil-keeps-a-value-that-already-does-the-sigil-s-role+constant-c-k-1-c-name-f26b5a:
    status: fail
  S02-bits/declarations-in-expressions/a-sigilless-name-may-have-a-type:
    status: fail
  S02-bits/declarations-in-expressions/an-exception-in-a-constant-s-initializer-is-an-error-of-compiling:
    status: fail
  S02-bits/declarations-in-expressions/constants-cannot-be-declared-as-a-list:
    status: fail
  S02-bits/declarations-in-expressions/the-values-of-a-constant-map-cannot-be-assigned-to:
    status: fail
  S02-bits/dynamic-and-special/a-dynamic-variable-keeps-its-type-for-a-callee:
    status: fail
  S02-bits/dynamic-and-special/a-dynamic-variable-that-nobody-declares-is-a-failure:
    status: fail
  S02-bits/dynamic-and-special/a-lazy-map-sees-the-dynamic-variables-of-whoever-pulls-from-it:
    status: fail
  S02-bits/dynamic-and-special/a-routine-starts-with-no-error:
    status: fail
  S02-bits/dynamic-and-special/a-routine-starts-with-no-match:
    status: fail
  S02-bits/dynamic-and-special/a-try-in-an-inner-block-sets-the-routine-s-error-variable:
    status: fail
  S02-bits/dynamic-and-special/a-try-in-an-inner-block-sets-the-routine-s-error-variable@for:
    status: fail
  S02-bits/dynamic-and-special/a-try-in-an-inner-block-sets-the-routine-s-error-variable@if:
    status: fail
  S02-bits/dynamic-and-special/an-outer-let-undoes-what-an-inner-one-kept:
    status: fail
  S02-bits/dynamic-and-special/let-is-undone-by-any-unsuccessful-end+fail-x-57a6b4:
    status: fail
  S02-bits/dynamic-and-special/let-is-undone-by-any-unsuccessful-end+int-f231f5:
    status: fail
  S02-bits/dynamic-and-special/let-restores-a-single-element-and-leaves-changes-to-the-others:
    status: fail
  S02-bits/dynamic-and-special/temp-gives-the-variable-itself-to-an-operator+temp-v-15d8dd:
    status: fail
  S02-bits/dynamic-and-special/temp-gives-the-variable-itself-to-an-operator+temp-v-2f4b04:
    status: fail
  S02-bits/heredocs/a-heredoc-interprets-what-its-quote-word-says+q-c-to-c64cf5:
    status: fail
  S02-bits/heredocs/a-heredoc-interprets-what-its-quote-word-says+q-to-c5f203:
    status: fail
  S02-bits/heredocs/a-heredoc-may-be-split-into-words:
    status: fail
  S02-bits/heredocs/a-heredoc-without-its-terminator-is-refused:
    status: fail
  S02-bits/interpolation-boundaries/a-dynamic-variable-or-a-placeholder-takes-subscripts-and-calls-in-a-string:
    status: fail
  S02-bits/interpolation-boundaries/a-hyper-method-call-interpolates:
    status: fail
  S02-bits/interpolation-boundaries/a-hyphen-or-an-apostrophe-extends-an-interpolated-name-only-before-a-letter-or-an-underscore+s-x-n-1-n-a-n-b-n-2-n-given-x-47b4c4:
    status: fail
  S02-bits/interpolation-boundaries/a-quoted-bracket-does-not-end-a-subscript-or-a-call-in-a-string:
    status: fail
  S02-bits/interpolation-boundaries/an-angle-subscript-takes-any-characters-that-an-angle-quote-does+h-a-b-h-a-b-h-abf525:
    status: fail
  S02-bits/interpolation-boundaries/an-angle-subscript-takes-any-characters-that-an-angle-quote-does+h-a-h-a-h-a-b-3fb49d:
    status: fail
  S02-bits/interpolation-boundaries/the-parts-of-a-rational-in-angles-may-have-a-radix:
    status: fail
  S02-bits/interpolation-edges/a-block-in-a-string-may-hold-any-code+a-b-7814f9:
    status: fail
  S02-bits/interpolation-edges/a-qualified-variable-interpolates:
    status: fail
  S02-bits/interpolation-edges/a-tag-right-after-a-variable-is-taken-as-a-subscript:
    status: fail
  S02-bits/interpolation-edges/any-array-subscript-interpolates+r-2-r-1-r-0-07dc06:
    status: fail
  S02-bits/interpolation-edges/any-array-subscript-interpolates+r-cf8fb2:
    status: fail
  S02-bits/interpolation-edges/any-hash-subscript-interpolates+h-k-90ddd6:
    status: fail
  S02-bits/interpolation-edges/any-method-call-that-ends-in-brackets-interpolates+a-join-a-elems-a9a5de:
    status: fail
  S02-bits/interpolation-edges/any-method-call-that-ends-in-brackets-interpolates+s-subst-a-4693e6:
    status: fail
  S02-bits/interpolation-edges/any-method-call-that-ends-in-brackets-interpolates+s-uc-8e94d2:
    status: fail
  S02-bits/interpolation-edges/attributes-and-accessors-interpolate+a-a-0-a-b70131:
    status: fail
  S02-bits/interpolation-edges/attributes-and-accessors-interpolate+f-5-f3b794:
    status: fail
  S02-bits/interpolation-edges/attributes-and-accessors-interpolate+m-5-fe9ceb:
    status: fail
  S02-bits/interpolation-edges/captures-and-the-match-interpolate:
    status: fail
  S02-bits/interpolation-edges/operators-in-a-string-are-text-except-in-a-contextualizer:
    status: fail
  S02-bits/interpolation-edges/parentheses-after-a-variable-call-it:
    status: fail
  S02-bits/interpolation-edges/the-parts-of-a-string-are-evaluated-from-left-to-right:
    status: fail
  S02-bits/interpolation/the-perl-form-with-braces-around-a-name-is-refused:
    status: fail
  S02-bits/lexical-type-names/a-lexical-type-cannot-constrain-a-parameter-after-its-block+class-t-f14f85:
    status: fail
  S02-bits/lexical-type-names/a-lexical-type-cannot-constrain-a-parameter-after-its-block+role-t-14b0c2:
    status: fail
  S02-bits/lexical-type-names/a-lexical-type-cannot-constrain-a-parameter-after-its-block+subset-t-of-int-70893e:
    status: fail
  S02-bits/lexical-type-names/a-routine-keeps-the-lexical-name-where-it-was-written-though-its-caller-has-another+class-k-method-m-2-class-k-method-0211d4:
    status: fail
  S02-bits/lexical-type-names/a-routine-keeps-the-lexical-name-where-it-was-written-though-its-caller-has-another+subset-k-where-2-subset-k-where-1-815527:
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
  S02-bits/lookups-and-quotes/a-stash-may-be-subscripted-with-a-dot:
    status: fail
  S02-bits/lookups-and-quotes/an-anonymous-slurpy-in-a-declared-list-takes-the-rest:
    status: fail
  S02-bits/lookups-and-quotes/caller-can-be-followed-by-another-pseudo-package:
    status: fail
  S02-bits/name-lookup/a-call-frame-gives-its-lexicals-after-its-routine-has-returned:
    status: fail
  S02-bits/name-lookup/a-candidate-that-is-picked-out-of-a-multi-does-not-dispatch-to-the-others:
    status: fail
  S02-bits/name-lookup/a-computed-name-finds-the-innermost-variable:
    status: fail
  S02-bits/name-lookup/a-mathematical-constant-is-a-num-under-either-of-its-names+a8f303:
    status: fail
  S02-bits/name-lookup/a-pseudo-package-cannot-be-declared-as-a-class+my-4476ca:
    status: fail
  S02-bits/name-lookup/a-pseudo-package-cannot-be-declared-as-a-class+our-697d09:
    status: fail
  S02-bits/name-lookup/a-term-may-be-declared-with-any-symbol:
    status: fail
  S02-bits/name-lookup/an-operator-s-name-may-be-computed:
    status: fail
  S02-bits/name-lookup/caller-can-write-a-dynamic-lexical:
    status: fail
  S02-bits/name-lookup/core-reaches-a-built-in-that-is-hidden:
    status: fail
  S02-bits/name-lookup/each-outer-goes-one-scope-out:
    status: fail
  S02-bits/name-lookup/my-lists-the-names-that-a-scope-declares:
    status: fail
  S02-bits/name-lookup/outer-reaches-the-topic-of-the-enclosing-loop:
    status: fail
  S02-bits/name-lookup/outers-finds-the-nearest-outer-variable-at-any-distance:
    status: fail
  S02-bits/name-lookup/rand-takes-no-argument:
    status: fail
  S02-bits/name-lookup/the-annotations-of-a-call-frame-give-its-line-and-file:
    status: fail
  S02-bits/name-lookup/use-dynamic-scope-makes-every-variable-visible-to-caller:
    status: fail
  S02-bits/names/a-dynamic-variable-comes-from-the-nearest-caller-that-declares-it:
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
  S02-bits/native-type-places/a-native-integer-refuses-a-type-object@attribute:
    status: fail
  S02-bits/native-type-places/a-native-integer-refuses-a-type-object@element:
    status: fail
  S02-bits/native-type-places/a-native-integer-refuses-a-type-object@parameter:
    status: fail
  S02-bits/native-type-places/a-native-integer-refuses-an-integer-of-more-than-64-bits:
    status: fail
  S02-bits/native-type-places/a-native-integer-refuses-an-integer-of-more-than-64-bits@attribute:
    status: fail
  S02-bits/native-type-places/a-native-integer-refuses-an-integer-of-more-than-64-bits@element:
    status: fail
  S02-bits/native-type-places/a-native-integer-takes-an-enum-key-a-bool-or-an-allomorph-as-a-plain-number:
    status: fail
  S02-bits/native-type-places/a-native-integer-takes-an-enum-key-a-bool-or-an-allomorph-as-a-plain-number@attribute:
    status: fail
  S02-bits/native-type-places/a-native-integer-takes-an-enum-key-a-bool-or-an-allomorph-as-a-plain-number@element:
    status: fail
  S02-bits/native-type-places/a-native-integer-takes-an-enum-key-a-bool-or-an-allomorph-as-a-plain-number@parameter:
    status: fail
  S02-bits/native-type-places/a-num32-rounds-what-it-stores-to-single-precision@attribute:
    status: fail
  S02-bits/native-type-places/a-num32-rounds-what-it-stores-to-single-precision@element:
    status: fail
  S02-bits/native-type-places/a-small-native-integer-keeps-only-its-low-bits@attribute:
    status: fail
  S02-bits/native-type-places/a-small-native-integer-keeps-only-its-low-bits@element:
    status: fail
  S02-bits/native-type-places/a-small-native-integer-keeps-only-its-low-bits@loop:
    status: fail
  S02-bits/native-type-places/a-small-native-integer-keeps-only-its-low-bits@named:
    status: fail
  S02-bits/nested-rendering/a-built-in-object-inside-a-collection-is-written-by-its-own-raku:
    status: fail
  S02-bits/nested-rendering/a-subclass-of-a-collection-has-the-gist-and-the-text-of-its-contents+class-a-is-array-my-a-a-new-1-2-a-fa482b:
    status: fail
  S02-bits/nested-rendering/an-instant-is-shown-with-its-type:
    status: fail
  S02-bits/nested-rendering/an-object-without-a-gist-of-its-own-shows-its-attributes-inside-a-collection:
    status: fail
  S02-bits/nested-rendering/the-gist-of-a-structure-that-contains-itself-comes-to-an-end+class-n-has-v-has-kids-my-n-n-new-726179:
    status: fail
  S02-bits/nested-rendering/the-gist-of-a-structure-that-contains-itself-comes-to-an-end+my-a-oak-a-1-a-a-gist-comb-oak-el-5f33fd:
    status: fail
  S02-bits/nested-rendering/the-gist-of-a-structure-that-contains-itself-comes-to-an-end+my-h-k-oak-h-me-h-h-gist-comb-oak-3695be:
    status: fail
  S02-bits/nested-rendering/the-gist-that-a-subclass-of-a-built-in-type-declares-is-used-inside-a-collection+array-13a2d0:
    status: fail
  S02-bits/nested-rendering/the-gist-that-a-subclass-of-a-built-in-type-declares-is-used-inside-a-collection+exception-2d28b9:
    status: fail
  S02-bits/nested-rendering/the-gist-that-a-subclass-of-a-built-in-type-declares-is-used-inside-a-collection+int-f231f5:
    status: fail
  S02-bits/nested-rendering/the-raku-of-a-seq-a-capture-a-set-or-a-junction-writes-an-object-in-it-as-a-constructor-call+o-seq-raku-slip-o-2-raku-d5ad3a:
    status: fail
  S02-bits/nested-rendering/the-raku-of-a-seq-a-capture-a-set-or-a-junction-writes-an-object-in-it-as-a-constructor-call+set-o-raku-any-o-2-raku-array-p-n-190067:
    status: fail
  S02-bits/nil-and-constants/a-constant-has-its-value-whatever-a-statement-modifier-decides+for-863bf3:
    status: fail
  S02-bits/nil-and-constants/a-constant-has-its-value-whatever-a-statement-modifier-decides+if-false-4bffda:
    status: fail
  S02-bits/nil-and-constants/a-name-that-the-scope-lacks-does-not-exist-in-my-though-an-outer-scope-has-it:
    status: fail
  S02-bits/nil-and-constants/nil-converts-with-a-warning-however-it-is-held+my-v-nil-v-09f6da:
    status: fail
  S02-bits/nil-and-constants/nil-converts-with-a-warning-however-it-is-held+my-v-nil-v-179a76:
    status: fail
  S02-bits/nil-and-constants/nil-converts-with-a-warning-however-it-is-held+sub-v-v-12755c:
    status: fail
  S02-bits/number-and-pair-literals/a-colon-before-a-named-capture-names-the-pair-after-it:
    status: fail
  S02-bits/number-and-pair-literals/a-colon-pair-may-have-a-hyphenated-name-and-a-long-number:
    status: fail
  S02-bits/number-and-pair-literals/a-digit-that-its-radix-lacks-is-refused+0b2-0b1:
    status: fail
  S02-bits/number-and-pair-literals/a-digit-that-its-radix-lacks-is-refused+0xg-0xf-d4b851:
    status: fail
  S02-bits/number-and-pair-literals/a-digit-that-its-radix-lacks-is-refused+8-9-8-7-2e6e17:
    status: fail
  S02-bits/number-and-pair-literals/a-fat-arrow-does-not-quote-a-qualified-name:
    status: fail
  S02-bits/number-and-pair-literals/a-num-literal-is-rounded-to-the-nearest-double+5e-324-b11efd:
    status: fail
  S02-bits/number-and-pair-literals/a-num-literal-is-rounded-to-the-nearest-double+9007199254740993e0:
    status: fail
  S02-bits/number-and-pair-literals/a-radix-literal-may-be-scaled-by-an-exponent-or-by-a-point-in-any-list-of-digits+10-1-2-5-b88af5:
    status: fail
  S02-bits/number-and-pair-literals/a-word-that-looks-like-a-number-is-the-allomorph-of-that-number+1-0-e66bf6:
    status: fail
  S02-bits/number-and-pair-literals/a-word-that-looks-like-a-number-is-the-allomorph-of-that-number+1-2-77f27e:
    status: fail
  S02-bits/number-and-pair-literals/a-word-that-looks-like-a-number-is-the-allomorph-of-that-number+1-2i-c42264:
    status: fail
  S02-bits/number-and-pair-literals/a-word-that-looks-like-a-number-is-the-allomorph-of-that-number+7-ecdf73:
    status: fail
  S02-bits/number-and-pair-literals/a-word-that-looks-like-a-number-is-the-allomorph-of-that-number+inf-1a128f:
    status: fail
  S02-bits/number-and-pair-literals/a-word-that-looks-like-a-number-is-the-allomorph-of-that-number+qw-7-4fad5a:
    status: fail
  S02-bits/number-and-pair-literals/an-imaginary-literal-is-a-complex+inf-i-e3ea5d:
    status: fail
  S02-bits/number-and-pair-literals/an-underscore-in-a-number-needs-a-digit-after-it+1-5-1-0-5-557c37:
    status: fail
  S02-bits/number-and-pair-literals/an-underscore-in-a-number-needs-a-digit-after-it+10-1-0-e74d0e:
    status: fail
  S02-bits/number-and-pair-literals/each-word-of-a-list-becomes-an-allomorph-by-itself:
    status: fail
  S02-bits/number-and-pair-literals/the-brackets-of-a-colon-pair-decide-what-its-value-is+a-b-76a00f:
    status: fail
  S02-bits/number-and-pair-literals/the-brackets-of-a-colon-pair-decide-what-its-value-is+a-b-c-a14344:
    status: fail
  S02-bits/number-and-pair-literals/the-brackets-of-a-colon-pair-decide-what-its-value-is+fdfd0b:
    status: fail
  S02-bits/number-and-pair-literals/the-digits-of-a-fraction-or-an-exponent-may-be-of-any-script+493c54:
    status: fail
  S02-bits/number-and-pair-literals/the-digits-of-a-fraction-or-an-exponent-may-be-of-any-script+e-4c3bbb:
    status: fail
  S02-bits/number-and-pair-literals/two-underscores-in-a-row-are-refused-in-a-number:
    status: fail
  S02-bits/priming-details/a-multi-can-tell-a-star-from-a-primed-expression:
    status: fail
  S02-bits/priming-details/a-prefix-on-a-star-primes+44c753:
    status: fail
  S02-bits/priming-details/a-prefix-on-a-star-primes+6c2899:
    status: fail
  S02-bits/priming-details/a-prefix-on-a-star-primes+d52f13:
    status: fail
  S02-bits/priming-details/a-primed-expression-takes-exactly-as-many-arguments-as-it-has-stars:
    status: fail
  S02-bits/priming-details/a-star-inside-a-block-makes-a-closure-too-many:
    status: fail
  S02-bits/priming-details/a-star-primes-on-either-side-of-an-infix+k-e85f24:
    status: fail
  S02-bits/priming-details/some-operators-take-a-star-as-a-value+1-xx-bfc976:
    status: fail
  S02-bits/priming-details/the-other-operand-is-evaluated-at-each-call:
    status: fail
  S02-bits/priming-in-context/a-chain-of-method-calls-goes-on-priming-through-a-block-called-as-a-method:
    status: fail
  S02-bits/priming-in-context/a-list-metaoperator-primes+1-2-z-10-20-b59ae1:
    status: fail
  S02-bits/priming-in-context/a-list-metaoperator-primes+x-a-b-1-32b312:
    status: fail
  S02-bits/priming-in-context/a-primed-expression-gets-the-container-of-its-argument:
    status: fail
  S02-bits/priming-in-context/a-star-in-a-variable-does-not-prime:
    status: fail
  S02-bits/priming-in-context/both-sides-of-an-arrow-with-no-bare-key-prime:
    status: fail
  S02-bits/priming-in-context/the-arguments-of-a-primed-method-call-are-evaluated-at-each-call:
    status: fail
  S02-bits/process-package/a-key-of-process-may-be-computed:
    status: fail
  S02-bits/process-package/a-store-in-process-goes-past-a-dynamic-variable-of-the-same-name:
    status: fail
  S02-bits/process-symbols/a-closure-that-assigns-to-a-dynamic-variable-reaches-its-caller-s-and-not-its-maker-s:
    status: fail
  S02-bits/process-symbols/a-dynamic-collection-that-nobody-declares-cannot-be-assigned-to+nope-1-2-ca8c93:
    status: fail
  S02-bits/process-symbols/a-dynamic-collection-that-nobody-declares-cannot-be-assigned-to+nope-a-1-aaf49d:
    status: fail
  S02-bits/pseudo-packages/a-binding-through-our-makes-an-alias:
    status: fail
  S02-bits/pseudo-packages/a-block-declares-in-the-package-where-it-is-written-whoever-calls-it:
    status: fail
  S02-bits/pseudo-packages/a-package-declaration-is-a-term-that-gives-the-package:
    status: fail
  S02-bits/pseudo-packages/an-assignment-through-our-makes-the-packages-that-it-names:
    status: fail
  S02-bits/pseudo-packages/an-our-sub-cannot-be-declared-in-two-blocks-of-one-package:
    status: fail
  S02-bits/pseudo-packages/core-reaches-a-type-that-is-hidden:
    status: fail
  S02-bits/pseudo-packages/each-caller-goes-one-call-out:
    status: fail
  S02-bits/pseudo-packages/our-does-not-see-the-variables-of-the-package-around-it:
    status: fail
  S02-bits/pseudo-packages/outer-finds-a-dynamic-variable-by-its-scope-and-not-by-the-callers:
    status: fail
  S02-bits/pseudo-packages/outer-reaches-a-hidden-name-of-any-sigil:
    status: fail
  S02-bits/pseudo-packages/setting-reaches-a-built-in-that-is-hidden:
    status: fail
  S02-bits/pseudo-packages/the-caller-of-an-inline-block-is-the-scope-around-it:
    status: fail
  S02-bits/pseudo-packages/the-table-of-a-package-stringifies-to-its-long-name+module-b-e80890:
    status: fail
  S02-bits/pseudo-packages/the-table-of-a-package-stringifies-to-its-long-name+role-b-c44408:
    status: fail
  S02-bits/pseudo-packages/the-table-of-a-package-stringifies-to-its-long-name+subset-b-of-int-1524db:
    status: fail
  S02-bits/pseudo-packages/the-values-of-my-are-those-of-the-scope-s-variables:
    status: fail
  S02-bits/pseudo-packages/unit-is-the-outermost-scope-of-the-code-given-to-eval+unit-v-1923f9:
    status: fail
  S02-bits/pseudo-packages/unit-is-the-outermost-scope-of-the-code-given-to-eval+unit-v-ddf5ad:
    status: fail
  S02-bits/pseudo-packages/written-and-computed-parts-of-a-name-may-alternate:
    status: fail
  S02-bits/quote-forms/a-backslash-before-a-digit-is-refused:
    status: fail
  S02-bits/quote-forms/a-character-may-be-named-by-an-alias-or-a-sequence-in-any-case+latin-small-letter-a-49e2c4:
    status: fail
  S02-bits/quote-forms/a-character-may-be-named-by-an-alias-or-a-sequence-in-any-case+woman-gesturing-ok-287a00:
    status: fail
  S02-bits/quote-forms/a-colon-pair-in-french-quotes-is-a-pair:
    status: fail
  S02-bits/quote-forms/a-control-escape-takes-a-letter-or-an-at-sign:
    status: fail
  S02-bits/quote-forms/a-hash-sign-or-a-colon-cannot-delimit-a-quote+q-a-2b1508:
    status: fail
  S02-bits/quote-forms/a-hash-sign-or-a-colon-cannot-delimit-a-quote+q-a-f142bd:
    status: fail
  S02-bits/quote-forms/a-numeric-escape-takes-as-many-digits-as-it-can-or-those-in-its-brackets+c65x-1dc837:
    status: fail
  S02-bits/quote-forms/a-q-escape-stops-interpolation-inside-double-quotes:
    status: fail
  S02-bits/quote-forms/a-quote-that-is-never-closed-is-refused+e55dda:
    status: fail
  S02-bits/quote-forms/a-quote-that-is-never-closed-is-refused+q-1afe62:
    status: fail
  S02-bits/quote-forms/almost-any-punctuation-delimits-a-quote+q-a-b-25153e:
    status: fail
  S02-bits/quote-forms/almost-any-punctuation-delimits-a-quote+q-a-b-ea22e8:
    status: fail
  S02-bits/quote-forms/an-empty-variable-gives-no-word-and-empty-quotes-give-one:
    status: fail
  S02-bits/quote-forms/an-escaped-quote-may-take-adverbs:
    status: fail
  S02-bits/quote-forms/an-interpolated-value-is-a-word-apart-from-the-text-that-touches-it:
    status: fail
  S02-bits/quote-forms/an-unknown-adverb-on-a-quote-is-refused:
    status: fail
  S02-bits/quote-forms/an-unknown-character-name-is-refused:
    status: fail
  S02-bits/quote-forms/doubled-ascii-angles-are-the-same-as-french-quotes:
    status: fail
  S02-bits/quote-forms/each-word-quote-splits-protects-and-interpolates-in-its-own-way+qqw:
    status: fail
  S02-bits/quote-forms/each-word-quote-splits-protects-and-interpolates-in-its-own-way+qqww:
    status: fail
  S02-bits/quote-forms/french-quotes-as-a-subscript-interpolate-and-slice:
    status: fail
  S02-bits/quote-forms/punctuation-in-angle-brackets-is-just-text+fdfd0b:
    status: fail
  S02-bits/quote-forms/q-may-end-with-a-backslash:
    status: fail
  S02-bits/quote-forms/quotes-in-an-interpolated-value-protect-nothing:
    status: fail
  S02-bits/quotes-in-context/a-backslash-protects-a-delimiter-that-is-not-ascii+a-b-2eaa19:
    status: fail
  S02-bits/quotes-in-context/a-backslash-protects-a-delimiter-that-is-not-ascii+q-a-b-647550:
    status: fail
  S02-bits/quotes-in-context/a-block-in-french-quotes-is-split-into-words:
    status: fail
  S02-bits/quotes-in-context/a-colon-pair-with-a-number-takes-no-other-value:
    status: fail
  S02-bits/quotes-in-context/a-dollar-sign-that-starts-no-variable-in-a-string-is-reported-as-needing-a-backslash+at-the-end:
    status: fail
  S02-bits/quotes-in-context/a-dollar-sign-that-starts-no-variable-in-a-string-is-reported-as-needing-a-backslash+before-a-space:
    status: fail
  S02-bits/quotes-in-context/a-dot-after-digits-cannot-be-followed-by-punctuation:
    status: fail
  S02-bits/quotes-in-context/a-line-end-may-stand-between-a-quote-word-and-its-delimiter:
    status: fail
  S02-bits/quotes-in-context/a-scalar-with-a-hash-sigil-before-it-interpolates:
    status: fail
  S02-bits/quotes-in-context/a-semicolon-parts-a-list-into-sublists+1-2-3-47761d:
    status: fail
  S02-bits/quotes-in-context/a-sigil-before-a-variable-or-a-contextualizer-coerces-it+3-4-01992a:
    status: fail
  S02-bits/quotes-in-context/a-sigil-before-a-variable-or-a-contextualizer-coerces-it+a-1-aeec36:
    status: fail
  S02-bits/quotes-in-context/a-sigil-before-a-variable-or-a-contextualizer-coerces-it+l-871632:
    status: fail
  S02-bits/quotes-in-context/a-word-that-is-spelled-like-an-operator-is-a-word-in-angle-brackets+3-0ea7b7:
    status: fail
  S02-bits/quotes-in-context/a-word-that-is-spelled-like-an-operator-is-a-word-in-angle-brackets+3-9899fc:
    status: fail
  S02-bits/quotes-in-context/a-word-that-is-spelled-like-an-operator-is-a-word-in-angle-brackets+x-c524a8:
    status: fail
  S02-bits/quotes-in-context/french-quotes-interpolate-in-the-value-of-a-colon-pair:
    status: fail
  S02-bits/quotes-in-context/the-delimiter-of-a-heredoc-s-terminator-may-stand-on-the-next-line:
    status: fail
  S02-bits/quotes-in-context/the-parentheses-of-a-colon-pair-may-hold-a-statement:
    status: fail
  S02-bits/quoting/a-sub-hides-the-quoting-keyword-of-the-same-name:
    status: fail
  S02-bits/quoting/an-adverb-turns-one-kind-of-interpolation-on-or-off:
    status: fail
  S02-bits/quoting/the-v-adverb-turns-numeric-words-into-allomorphs:
    status: fail
  S02-bits/scalar-and-variable/cas-swaps-only-when-the-scalar-holds-the-very-object-expected-and-gives-what-it-saw:
    status: fail
  S02-bits/scalar-and-variable/default-gives-what-nil-would-put-into-a-container+my-a-is-default-5-1-a-0-7d05de:
    status: fail
  S02-bits/scalar-and-variable/name-gives-the-name-that-a-container-was-declared-with-through-any-alias:
    status: fail
  S02-bits/scalar-and-variable/of-gives-the-type-that-a-container-was-declared-with-not-that-of-its-value+class-c-has-str-s-is-rw-my-o-c-ne-0d2a97:
    status: fail
  S02-bits/scalar-and-variable/of-gives-the-type-that-a-container-was-declared-with-not-that-of-its-value+my-int-d-x-1-x-8cef19:
    status: fail
  S02-bits/scalar-and-variable/of-gives-the-type-that-a-container-was-declared-with-not-that-of-its-value+my-real-a-1-a-0-dd70c3:
    status: fail
  S02-bits/scalar-and-variable/of-sets-the-type-of-the-elements-of-an-array-or-a-hash+my-a-of-int-a-0-5419d2:
    status: fail
  S02-bits/scalar-and-variable/of-sets-the-type-of-the-elements-of-an-array-or-a-hash+my-h-of-int-h-k-9dc401:
    status: fail
  S02-bits/scalar-and-variable/the-name-of-a-variable-has-its-sigil-and-twigil:
    status: fail
  S02-bits/state-and-constant/a-bare-at-sign-is-a-state-array:
    status: fail
  S02-bits/state-and-constant/a-bare-dollar-in-an-interpolated-block-is-new-each-time:
    status: fail
  S02-bits/state-and-constant/a-bare-percent-sign-is-a-state-hash:
    status: fail
  S02-bits/state-and-constant/a-constant-cannot-be-assigned-to+c-0-b58367:
    status: fail
  S02-bits/state-and-constant/a-constant-cannot-be-declared-twice:
    status: fail
  S02-bits/state-and-constant/a-constant-cannot-be-rebound:
    status: fail
  S02-bits/state-and-constant/a-constant-in-a-routine-is-computed-once:
    status: fail
  S02-bits/state-and-constant/a-constant-is-computed-at-compile-time:
    status: fail
  S02-bits/state-and-constant/a-constant-may-have-any-sigil-or-none+1-2-n-n-397ccb:
    status: fail
  S02-bits/state-and-constant/a-constant-may-have-any-sigil-or-none+1-2-n-n-5c789e:
    status: fail
  S02-bits/state-and-constant/a-constant-may-have-any-sigil-or-none+1-2-n-n-aa7057:
    status: fail
  S02-bits/state-and-constant/a-constant-may-have-any-sigil-or-none+5-n-n-555788:
    status: fail
  S02-bits/state-and-constant/a-constant-may-have-any-sigil-or-none+a-1-b-2-n-n-name-n-b-a5aad2:
    status: fail
  S02-bits/state-and-constant/a-declared-term-before-a-fat-arrow-is-quoted-unless-it-is-in-parentheses+constant-c-7-c-1-key-c-1-key-0-d19718:
    status: fail
  S02-bits/state-and-constant/a-declared-term-before-a-fat-arrow-is-quoted-unless-it-is-in-parentheses+enum-e-c-7-c-1-key-c-1-key-0-9ad70c:
    status: fail
  S02-bits/state-and-constant/a-declared-term-before-a-fat-arrow-is-quoted-unless-it-is-in-parentheses+sub-f-c-c-1-key-c-1-key-0-f-7-c33919:
    status: fail
  S02-bits/state-and-constant/a-list-of-state-variables-is-initialized-once:
    status: fail
  S02-bits/state-and-constant/a-typed-constant-checks-its-value-at-compile-time:
    status: fail
  S02-bits/state-and-constant/a-typed-state-variable-keeps-its-value-and-its-constraint:
    status: fail
  S02-bits/state-and-constant/an-assignment-to-a-parenthesized-state-declaration-runs-every-time:
    status: fail
  S02-bits/state-and-constant/the-state-of-an-inner-block-starts-anew-in-each-round-of-the-loop-around-it:
    status: fail
  S02-bits/state-and-constant/the-state-of-an-inner-block-starts-anew-in-each-round-of-the-loop-around-it@if:
    status: fail
  S02-bits/state-and-constant/two-anon-classes-may-have-one-name:
    status: fail
  S02-bits/types/a-class-becomes-a-value-type-by-defining-which:
    status: fail
  S02-bits/types/a-parameter-may-have-a-native-type-which-refuses-a-value-that-does-not-fit:
    status: fail
  S02-bits/types/a-sub-parameter-defaults-to-any-and-a-block-parameter-to-mu:
    status: fail
  S02-bits/types/a-trait-on-a-variable-runs-at-compile-time-and-sees-the-variable:
    status: fail
  S02-bits/types/a-type-capture-names-the-type-of-the-argument:
    status: fail
  S02-bits/types/a-type-capture-names-the-type-of-the-argument@method:
    status: fail
  S02-bits/types/a-type-capture-names-the-type-of-the-argument@multi:
    status: fail
  S02-bits/types/a-type-capture-names-the-type-of-the-argument@pointy:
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
  S02-bits/words-and-layout/a-bracket-or-a-quote-in-a-comment-opens-and-closes-nothing+3-d4c6f1:
    status: fail
  S02-bits/words-and-layout/a-statement-keyword-before-a-fat-arrow-is-a-key-even-at-the-start-of-a-statement+begin-3b5448:
    status: fail
  S02-bits/words-and-layout/a-statement-keyword-before-a-fat-arrow-is-a-key-even-at-the-start-of-a-statement+if:
    status: fail
  S02-bits/words-and-layout/a-statement-keyword-before-a-fat-arrow-is-a-key-even-at-the-start-of-a-statement+sub:
    status: fail
  S02-bits/words-and-layout/a-statement-keyword-before-a-fat-arrow-is-a-key-even-at-the-start-of-a-statement+use:
    status: fail
  S03-operators/assignment-forms/a-slice-among-the-targets-takes-as-many-values-as-it-has-places:
    status: fail
  S03-operators/assignment-forms/a-variable-bound-to-a-value-cannot-be-assigned-to:
    status: fail
  S03-operators/assignment-forms/a-zipped-or-crossed-assignment-operator-needs-no-brackets+my-a-1-2-a-x-10-a-913314:
    status: fail
  S03-operators/assignment-forms/a-zipped-or-crossed-assignment-operator-needs-no-brackets+my-a-1-2-a-z-10-20-a-e14892:
    status: fail
  S03-operators/assignment-forms/an-assignment-operator-checks-the-type-of-its-result:
    status: fail
  S03-operators/assignment-forms/an-assignment-operator-needs-a-writable-target:
    status: fail
  S03-operators/assignment-forms/an-assignment-operator-starts-an-undefined-variable-at-the-identity-of-its-base+6-any-a863e5:
    status: fail
  S03-operators/assignment-forms/an-assignment-operator-starts-an-undefined-variable-at-the-identity-of-its-base+min-6-int-812db5:
    status: fail
  S03-operators/assignment-forms/an-assignment-operator-whose-base-has-no-identity-refuses-an-undefined-variable+8068ee:
    status: fail
  S03-operators/assignment-forms/an-assignment-operator-whose-base-has-no-identity-refuses-an-undefined-variable+b5cb40:
    status: fail
  S03-operators/assignment-forms/binding-checks-the-value-against-what-the-variable-may-hold+a-afb3c4:
    status: fail
  S03-operators/assignment-forms/binding-checks-the-value-against-what-the-variable-may-hold+f-320bb2:
    status: fail
  S03-operators/assignment-forms/binding-checks-the-value-against-what-the-variable-may-hold+h-6ed28b:
    status: fail
  S03-operators/assignment-forms/binding-checks-the-value-against-what-the-variable-may-hold+int-n-4e47c9:
    status: fail
  S03-operators/assignment-forms/comma-assignment-adds-pairs-to-a-hash:
    status: fail
  S03-operators/assignment-forms/let-undoes-the-changes-to-a-whole-array:
    status: fail
  S03-operators/assignment-forms/list-assignment-resets-the-targets-that-get-no-value:
    status: fail
  S03-operators/assignment-forms/only-a-variable-or-an-element-can-be-bound:
    status: fail
  S03-operators/assignment-forms/parentheses-round-a-scalar-target-make-it-a-list-assignment:
    status: fail
  S03-operators/assignment-forms/read-only-binding-makes-an-alias-that-cannot-be-assigned-to:
    status: fail
  S03-operators/assignment-forms/the-pair-constructor-can-be-called-as-a-routine:
    status: fail
  S03-operators/assignment-forms/the-question-mark-stub-warns-and-goes-on:
    status: fail
  S03-operators/assignment-targets/a-hash-assignment-in-a-chain-passes-on-its-pairs-and-not-its-input:
    status: fail
  S03-operators/assignment-targets/a-list-assignment-gives-its-targets+my-a-b-my-r-a-b-1-2-3-r-d08842:
    status: fail
  S03-operators/assignment-targets/a-mutating-call-in-a-declaration-works-on-a-parameterized-or-definite-built-in-type+my-array-int-a-new-1-2-a-fc7175:
    status: fail
  S03-operators/assignment-targets/a-mutating-call-in-a-declaration-works-on-a-parameterized-or-definite-built-in-type+my-int-d-n-new-4-n-8464e2:
    status: fail
  S03-operators/assignment-targets/a-unicode-operator-has-an-assignment-form+my-f-1-my-g-2-f-g-f-5-fae51a:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-evaluates-its-target-once+my-i-0-my-a-a-b-a-i-uc-a-i-f36923:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-on-a-whole-array-uses-the-array-as-an-operand-and-stores-a-list+my-a-1-2-a-x-a-0d1aef:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-on-a-whole-array-uses-the-array-as-an-operand-and-stores-a-list+my-a-7-8-9-a-1-a-2f9e89:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-writes-through-a-sigilless-alias+my-a-1-2-for-a-x-x-2-a-4ffef6:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-writes-through-a-sigilless-alias+my-n-1-my-x-n-x-2-x-0-n-81061f:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-writes-to-a-variable-that-is-named-with-its-package+my-n-1-my-n-7-outer-n-2-n-0f279a:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-writes-to-the-container-that-a-call-returns+class-c-has-n-1-method-p-is-rw-n-b6041d:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-writes-to-the-container-that-a-call-returns+my-a-1-sub-f-x-is-raw-x-f-a-0-4-a-28942c:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-writes-to-the-container-that-a-call-returns+my-n-1-my-f-sub-is-rw-n-f-4-n-406079:
    status: fail
  S03-operators/assignment-targets/an-assignment-operator-writes-to-the-container-that-a-call-returns+my-n-1-sub-f-is-rw-n-f-4-n-3eca3f:
    status: fail
  S03-operators/assignment-targets/the-pair-constructor-in-brackets-has-an-assignment-form:
    status: fail
  S03-operators/cross-and-zip/a-bracketed-metaoperator-is-a-routine+r-1-9-0234d7:
    status: fail
  S03-operators/cross-and-zip/a-bracketed-sub-works-under-metaoperators+1-2-z-glue-3-4-edb35a:
    status: fail
  S03-operators/cross-and-zip/a-bracketed-sub-works-under-metaoperators+1-r-glue-2-bf2008:
    status: fail
  S03-operators/cross-and-zip/a-bracketed-sub-works-under-metaoperators+my-s-1-s-glue-2-s-a0c59c:
    status: fail
  S03-operators/cross-and-zip/a-cross-gives-a-seq-of-flat-tuples-however-many-lists-there-are:
    status: fail
  S03-operators/cross-and-zip/a-cross-is-lazy-in-an-endless-first-list:
    status: fail
  S03-operators/cross-and-zip/a-cross-of-a-hash-takes-its-pairs:
    status: fail
  S03-operators/cross-and-zip/a-cross-operator-folds-each-tuple-by-its-base-s-associativity+1-5-x-3-x-4-a8fecc:
    status: fail
  S03-operators/cross-and-zip/a-cross-operator-folds-each-tuple-by-its-base-s-associativity+2-x-3-x-1-2-1a23ab:
    status: fail
  S03-operators/cross-and-zip/a-cross-operator-takes-any-kind-of-infix+1-2-x-3-183e9c:
    status: fail
  S03-operators/cross-and-zip/a-cross-operator-takes-any-kind-of-infix+1-x-2-3-70d8d6:
    status: fail
  S03-operators/cross-and-zip/a-cross-takes-a-single-value-an-itemized-list-or-a-sublist-as-one-element+1-2-3-x-4-gist-02c2c5:
    status: fail
  S03-operators/cross-and-zip/a-cross-takes-a-single-value-an-itemized-list-or-a-sublist-as-one-element+my-p-1-2-p-x-3-4-gist-23ae42:
    status: fail
  S03-operators/cross-and-zip/a-crossed-assignment-operator-updates-each-element-once-for-each-value:
    status: fail
  S03-operators/cross-and-zip/a-logical-operator-can-be-negated:
    status: fail
  S03-operators/cross-and-zip/a-postfix-has-a-routine-too:
    status: fail
  S03-operators/cross-and-zip/a-reversed-assignment-stores-into-its-right-side+my-n-8-3-r-n-n-1acb29:
    status: fail
  S03-operators/cross-and-zip/a-reversed-xx-evaluates-its-right-side-for-each-repetition:
    status: fail
  S03-operators/cross-and-zip/a-zip-gives-a-seq-of-flat-tuples-as-long-as-its-shortest-list+1-2-3-z-4-5-z-6-7-8-8a59e7:
    status: fail
  S03-operators/cross-and-zip/a-zip-hands-on-the-containers-of-its-arrays:
    status: fail
  S03-operators/cross-and-zip/a-zip-is-lazy-only-if-all-of-its-lists-are:
    status: fail
  S03-operators/cross-and-zip/a-zip-leaves-sublists-and-itemized-lists-whole:
    status: fail
  S03-operators/cross-and-zip/a-zip-operator-folds-each-tuple-by-its-base-s-associativity+1-1-z-2-5-z-3-3-eec3de:
    status: fail
  S03-operators/cross-and-zip/a-zip-operator-folds-each-tuple-by-its-base-s-associativity+2-2-z-3-1-z-2-5-57d3ec:
    status: fail
  S03-operators/cross-and-zip/a-zipped-assignment-stores-element-by-element+my-a-1-2-3-a-z-7-8-a-b5db58:
    status: fail
  S03-operators/cross-and-zip/a-zipped-assignment-stores-element-by-element+my-a-1-2-a-z-7-8-a-61a9a8:
    status: fail
  S03-operators/cross-and-zip/a-zipped-short-circuit-operator-evaluates-only-the-right-elements-that-it-needs:
    status: fail
  S03-operators/cross-and-zip/an-operator-s-routine-can-be-named-in-every-quoting-style:
    status: fail
  S03-operators/cross-and-zip/different-list-infixes-do-not-mix-without-parentheses+z-x-bd188a:
    status: fail
  S03-operators/cross-and-zip/different-list-infixes-do-not-mix-without-parentheses+z-z-2b52e6:
    status: fail
  S03-operators/cross-and-zip/metaoperators-stack-in-any-order+1-2-rz-3-4-9dd3b7:
    status: fail
  S03-operators/cross-and-zip/metaoperators-stack-in-any-order+1-2-xr-3-4-2fa8b7:
    status: fail
  S03-operators/cross-and-zip/negated-comparisons-chain:
    status: fail
  S03-operators/cross-and-zip/r-reverses-associativity:
    status: fail
  S03-operators/cross-and-zip/r-works-on-any-kind-of-infix+1-r-a-763452:
    status: fail
  S03-operators/cross-and-zip/r-works-on-any-kind-of-infix+5-r-1-8c6a9f:
    status: fail
  S03-operators/cross-and-zip/r-works-on-any-kind-of-infix+int-r-3-02f2df:
    status: fail
  S03-operators/cross-and-zip/the-cross-routine-applies-a-function-given-by-name:
    status: fail
  S03-operators/cross-and-zip/the-zip-routine-applies-a-function-given-by-name:
    status: fail
  S03-operators/cross-and-zip/two-rs-cancel:
    status: fail
  S03-operators/equivalence-and-identity/a-tie-between-extremes-goes-to-the-left-operand+max:
    status: fail
  S03-operators/equivalence-and-identity/a-tie-between-extremes-goes-to-the-left-operand+min:
    status: fail
  S03-operators/equivalence-and-identity/approximate-equality-allows-a-relative-difference-of-one-part-in-a-quadrillion+0-1e-14-1e-16-fda282:
    status: fail
  S03-operators/equivalence-and-identity/approximate-equality-allows-a-relative-difference-of-one-part-in-a-quadrillion+inf-0-inf-b7801a:
    status: fail
  S03-operators/equivalence-and-identity/approximate-equality-allows-a-relative-difference-of-one-part-in-a-quadrillion+inf-inf-inf-2cf125:
    status: fail
  S03-operators/equivalence-and-identity/but-mixes-one-role-or-several-into-an-object-or-a-type+peg-but-ay-be-331d1c:
    status: fail
  S03-operators/equivalence-and-identity/but-mixes-one-role-or-several-into-an-object-or-a-type+peg-but-be-e06f82:
    status: fail
  S03-operators/equivalence-and-identity/container-identity-follows-binding-and-not-assignment+my-a-1-1-my-x-a-0-x-a-0-x-a-1-5c6d2f:
    status: fail
  S03-operators/equivalence-and-identity/container-identity-follows-binding-and-not-assignment+my-a-1-my-b-a-my-c-a-b-a-c-a-3dde12:
    status: fail
  S03-operators/equivalence-and-identity/container-identity-follows-binding-and-not-assignment+my-h-a-1-b-1-h-c-h-a-h-c-h-a-h-c-97136b:
    status: fail
  S03-operators/equivalence-and-identity/container-identity-follows-binding-and-not-assignment+my-x-1-my-y-x-x-y-x-y-f0494f:
    status: fail
  S03-operators/equivalence-and-identity/does-gives-back-the-very-object-that-it-mixes-into+ay-7-06b1bc:
    status: fail
  S03-operators/equivalence-and-identity/does-refuses-a-type-object-when-it-is-given-several-roles:
    status: fail
  S03-operators/equivalence-and-identity/eqv-refuses-two-lazy-lists-of-one-type:
    status: fail
  S03-operators/equivalence-and-identity/eqv-tells-a-lazy-list-from-one-that-is-not-without-iterating:
    status: fail
  S03-operators/equivalence-and-identity/infix-min-passes-over-an-undefined-operand:
    status: fail
  S03-operators/equivalence-and-identity/minmax-gives-the-range-that-spans-all-of-its-operands+10-9-7ebe21:
    status: fail
  S03-operators/equivalence-and-identity/the-tolerance-of-approximate-equality-is-dynamic:
    status: fail
  S03-operators/equivalence-and-identity/values-of-a-value-type-are-identical-when-type-and-contents-agree+1-2i-1-0-2i-3ff09d:
    status: fail
  S03-operators/equivalence-and-identity/values-of-a-value-type-are-identical-when-type-and-contents-agree+1-5-1-50-1bdc64:
    status: fail
  S03-operators/equivalence-and-identity/values-of-different-types-are-never-equivalent+1-array-int-new-1-c1e3e5:
    status: fail
  S03-operators/equivalence-and-identity/values-of-different-types-are-never-equivalent+a-1-map-new-a-1-0d2698:
    status: fail
  S03-operators/equivalence-and-identity/values-of-different-types-are-never-equivalent+set-1-sethash-new-1-09c214:
    status: fail
  S03-operators/hyper-operators/a-coercion-method-descends-to-the-leaves:
    status: fail
  S03-operators/hyper-operators/a-hyper-maybe-call-gives-nil-where-there-is-no-such-method:
    status: fail
  S03-operators/hyper-operators/a-hyper-method-call-keeps-the-shape-and-the-kind-of-its-operand+1-2-3-76042b:
    status: fail
  S03-operators/hyper-operators/a-hyper-method-call-keeps-the-shape-and-the-kind-of-its-operand+1-2-3-d7c362:
    status: fail
  S03-operators/hyper-operators/a-hyper-method-call-keeps-the-shape-and-the-kind-of-its-operand+a-1-b-2-26f467:
    status: fail
  S03-operators/hyper-operators/a-hyper-operator-on-an-object-hash-keeps-the-types-of-the-keys:
    status: fail
  S03-operators/hyper-operators/a-hypered-assignment-operator-changes-each-element-in-place+my-h-a-1-b-2-h-b-10-h-b0a751:
    status: fail
  S03-operators/hyper-operators/a-hypered-assignment-operator-changes-each-element-in-place+my-h-a-1-h-a-5-h-5330cc:
    status: fail
  S03-operators/hyper-operators/a-hypered-decrement-of-a-baghash-drops-what-reaches-zero:
    status: fail
  S03-operators/hyper-operators/a-sub-descends-to-the-leaves-unless-it-is-nodal+055539:
    status: fail
  S03-operators/hyper-operators/a-trailing-star-repeats-the-last-element-where-the-list-would-cycle:
    status: fail
  S03-operators/hyper-operators/an-endless-list-cannot-set-the-length-and-the-error-says-which-side-it-is-on+1-1-4439a7:
    status: fail
  S03-operators/hyper-operators/an-endless-list-cannot-set-the-length-and-the-error-says-which-side-it-is-on+1-1-61824e:
    status: fail
  S03-operators/hyper-operators/an-endless-list-cannot-set-the-length-and-the-error-says-which-side-it-is-on+1-1-7a98c8:
    status: fail
  S03-operators/hyper-operators/an-endless-list-cannot-set-the-length-and-the-error-says-which-side-it-is-on+1-2-1-33ded9:
    status: fail
  S03-operators/hyper-operators/hypered-assignment-follows-the-nesting-of-both-sides:
    status: fail
  S03-operators/hyper-operators/other-postfixes-can-be-hypered+2-3-19019b:
    status: fail
  S03-operators/hyper-operators/subscripts-and-calls-can-be-hypered+k-2-k-4-k-94bfba:
    status: fail
  S03-operators/hyper-result-storage/the-arrays-in-the-result-of-a-hyper-operator-are-new-and-writable+0-a-2fe453:
    status: fail
  S03-operators/infix-additive/a-numeric-type-object-is-refused-as-an-operand-of-arithmetic+int-cdc80e:
    status: fail
  S03-operators/infix-additive/a-numeric-type-object-is-refused-as-an-operand-of-arithmetic+rat-f68a84:
    status: fail
  S03-operators/infix-additive/an-undefined-value-counts-as-zero-with-a-warning:
    status: fail
  S03-operators/infix-additive/arithmetic-with-a-real-number-moves-both-ends-of-a-range-and-keeps-its-exclusions+0-5-1-5-1d92e4:
    status: fail
  S03-operators/infix-additive/arithmetic-with-a-real-number-moves-both-ends-of-a-range-and-keeps-its-exclusions+1-4-2-fbfd3d:
    status: fail
  S03-operators/infix-additive/two-instants-cannot-be-added:
    status: fail
  S03-operators/infix-bitwise/a-left-shift-by-a-negative-count-shifts-right:
    status: fail
  S03-operators/infix-bitwise/a-right-shift-by-a-negative-count-shifts-left:
    status: fail
  S03-operators/infix-bitwise/a-string-shift-by-eight-bits-adds-or-drops-one-character+a-eb2896:
    status: fail
  S03-operators/infix-bitwise/a-string-shift-by-eight-bits-adds-or-drops-one-character+aa-071747:
    status: fail
  S03-operators/infix-bitwise/string-complement-flips-every-bit-of-a-buffer+int8:
    status: fail
  S03-operators/infix-multiplicative/an-exact-base-and-an-integer-exponent-give-an-exact-power+1-10-20-1-b671ee:
    status: fail
  S03-operators/infix-multiplicative/the-remainder-of-a-duration-is-a-duration:
    status: fail
  S03-operators/infix-multiplicative/using-the-result-of-a-division-by-zero-throws+1e0-0e0-f8d102:
    status: fail
  S03-operators/junction-threading/a-junction-as-a-constraint-is-matched-and-not-threaded:
    status: fail
  S03-operators/junction-threading/a-junction-cannot-go-into-a-variable-typed-any:
    status: fail
  S03-operators/junction-threading/a-junction-is-iterated-as-one-value:
    status: fail
  S03-operators/junction-threading/a-junctive-assignment-operator-builds-a-junction:
    status: fail
  S03-operators/junction-threading/a-routine-is-called-once-for-each-value-of-a-junction-argument+f-x-1-2-sub-f-int-x-calls-x-2-4eae33:
    status: fail
  S03-operators/junction-threading/a-subscript-threads-over-a-junction-index+my-a-10-20-a-0-1-a04fc1:
    status: fail
  S03-operators/junction-threading/a-subscript-threads-over-a-junction-index+my-h-a-1-b-2-h-a-b-591cc4:
    status: fail
  S03-operators/junction-threading/an-operator-on-a-junction-gives-a-junction-of-the-same-kind+1-2-036295:
    status: fail
  S03-operators/junction-threading/junction-new-takes-the-kind-by-position-or-by-name+junction-new-1-2-type-none-2c6c47:
    status: fail
  S03-operators/junctions-in-use/exists-threads-over-a-junction-of-keys:
    status: fail
  S03-operators/junctions-in-use/parentheses-keep-a-junction-of-the-same-kind-nested:
    status: fail
  S03-operators/logical-operators/a-conditional-gives-a-container-that-can-be-assigned-to+my-a-b-1-1-1-a-b-4-a-b-f8c8aa:
    status: fail
  S03-operators/logical-operators/a-flip-flop-keeps-its-state-between-calls-but-not-between-closures:
    status: fail
  S03-operators/logical-operators/a-malformed-conditional-is-refused-when-compiling+1-2-3-407121:
    status: fail
  S03-operators/logical-operators/a-malformed-conditional-is-refused-when-compiling+1-2-3-e0f7dd:
    status: fail
  S03-operators/logical-operators/a-mutating-call-after-andthen-changes-the-variable-on-the-left:
    status: fail
  S03-operators/logical-operators/andthen-calls-a-block-with-the-value:
    status: fail
  S03-operators/logical-operators/andthen-gives-its-last-operand-or-empty-after-an-undefined-one+1-andthen-int-andthen-die-reached-84bca0:
    status: fail
  S03-operators/logical-operators/andthen-gives-its-last-operand-or-empty-after-an-undefined-one+1-any-andthen-2-0-andthen-3-f00d0d:
    status: fail
  S03-operators/logical-operators/ff-tests-its-end-on-the-value-that-began-it-and-fff-waits-for-the-next+ff-43e821:
    status: fail
  S03-operators/logical-operators/ff-tests-its-end-on-the-value-that-began-it-and-fff-waits-for-the-next+fff-e7e259:
    status: fail
  S03-operators/logical-operators/notandthen-goes-on-only-past-undefined-operands+int-notandthen-name-f189d0:
    status: fail
  S03-operators/logical-operators/notandthen-goes-on-only-past-undefined-operands+int-notandthen-str-notandthen-5-9be969:
    status: fail
  S03-operators/logical-operators/the-loose-operators-are-looser-than-assignment-the-comma-and-return+sub-f-return-0-or-5-f-132495:
    status: fail
  S03-operators/meta/a-sequential-junction-has-the-truth-of-its-plain-form:
    status: fail
  S03-operators/meta/a-sub-in-brackets-is-an-infix:
    status: fail
  S03-operators/meta/a-zip-extends-a-list-that-ends-in-a-star-with-its-last-value:
    status: fail
  S03-operators/meta/an-infix-in-brackets-after-an-ampersand-is-a-routine:
    status: fail
  S03-operators/meta/an-infix-that-is-not-boolean-cannot-be-negated:
    status: fail
  S03-operators/metaoperator-bases/a-bracketed-code-variable-is-an-infix:
    status: fail
  S03-operators/metaoperator-bases/a-bracketed-sub-has-the-precedence-of-addition:
    status: fail
  S03-operators/metaoperator-bases/a-crossed-orelse-sets-the-topic-for-its-right-side:
    status: fail
  S03-operators/metaoperator-bases/a-crossed-short-circuit-evaluates-its-right-side-only-when-needed:
    status: fail
  S03-operators/metaoperator-bases/a-hyper-call-of-a-sub-can-change-the-elements:
    status: fail
  S03-operators/metaoperator-bases/a-hyper-call-of-a-sub-passes-further-arguments-after-the-element:
    status: fail
  S03-operators/metaoperator-bases/a-hyper-operator-keeps-the-element-type-of-an-array:
    status: fail
  S03-operators/metaoperator-bases/a-reversed-range-keeps-each-caret-at-the-end-that-it-is-written-for-in-the-base:
    status: fail
  S03-operators/metaoperator-bases/a-reversed-sequence-runs-from-its-right-side:
    status: fail
  S03-operators/metaoperator-bases/a-reversed-short-circuit-tests-its-right-side-first:
    status: fail
  S03-operators/metaoperator-bases/a-set-comparison-can-be-reduced:
    status: fail
  S03-operators/metaoperator-bases/a-triangular-reduction-takes-a-bracketed-sub:
    status: fail
  S03-operators/metaoperator-bases/a-triangular-reduction-takes-a-metaoperator:
    status: fail
  S03-operators/metaoperator-bases/a-zip-pulls-from-a-lazy-list-only-as-many-values-as-it-needs:
    status: fail
  S03-operators/metaoperator-bases/a-zipped-but-mixes-each-value-into-its-partner:
    status: fail
  S03-operators/metaoperator-bases/a-zipped-smartmatch-matches-each-value-against-its-own-pattern:
    status: fail
  S03-operators/metaoperator-bases/an-operator-s-routine-can-be-called-as-a-method:
    status: fail
  S03-operators/metaoperator-bases/ascii-arrows-enclose-an-operator-that-is-made-of-angles+1-2-2-59bac3:
    status: fail
  S03-operators/metaoperator-bases/ascii-arrows-enclose-an-operator-that-is-made-of-angles+1-5-3-e6f338:
    status: fail
  S03-operators/metaoperator-bases/the-routine-of-a-prefix-operator-maps-a-list:
    status: fail
  S03-operators/metaoperator-bases/the-routine-of-a-range-or-a-sequence-operator-builds-it:
    status: fail
  S03-operators/metaoperator-bases/the-sequence-operator-can-be-reduced:
    status: fail
  S03-operators/numeric-comparisons/the-spaceship-gives-an-order-for-moments-and-versions+2019-12-31-2020-01-01-2019-12-31-3a5154:
    status: fail
  S03-operators/numeric-comparisons/the-spaceship-gives-an-order-for-moments-and-versions+2020-01-01t02-00-00-02-00-2020-01-0b6f43:
    status: fail
  S03-operators/operand-syntax/after-an-enum-value-a-slash-or-an-angle-bracket-is-an-infix:
    status: fail
  S03-operators/operand-syntax/but-is-looser-than-arithmetic-and-tighter-than-a-comparison-or-a-comma:
    status: fail
  S03-operators/operand-syntax/min-and-max-are-looser-than-arithmetic-and-comparison:
    status: fail
  S03-operators/operand-syntax/the-order-and-identity-operators-chain+1-1-1-2-2-true-b99c1a:
    status: fail
  S03-operators/operand-syntax/the-order-and-identity-operators-chain+1-eqv-1-eqv-1-1-eqv-1-eqv-true-41eaa2:
    status: fail
  S03-operators/operand-syntax/the-order-and-identity-operators-chain+3-after-2-after-1-1-before-5-befo-fe9ced:
    status: fail
  S03-operators/operands-held/a-set-operator-leaves-a-mutable-operand-alone:
    status: fail
  S03-operators/operands-held/an-assignment-operator-checks-the-type-of-an-element:
    status: fail
  S03-operators/operands-held/an-exclusive-or-assignment-stores-the-only-true-operand:
    status: fail
  S03-operators/operands-kept-in-order/a-list-among-the-seeds-of-a-sequence-stays-one-value:
    status: fail
  S03-operators/operands-kept-in-order/a-negated-comparison-chains-with-a-plain-one-on-either-side:
    status: fail
  S03-operators/operands-kept-in-order/a-prefix-operator-is-called-as-a-method-of-a-literal-under-any-quoting:
    status: fail
  S03-operators/operands-off-the-fast-path/a-triangular-reduction-applies-a-list-infix-to-each-prefix-of-its-lists+x-76620a:
    status: fail
  S03-operators/operands-off-the-fast-path/a-triangular-reduction-applies-a-list-infix-to-each-prefix-of-its-lists+z-07a7a0:
    status: fail
  S03-operators/operands-off-the-fast-path/reduce-returns-the-container-that-its-code-returns:
    status: fail
  S03-operators/operator-errors/a-comparison-has-no-assignment-form:
    status: fail
  S03-operators/operator-errors/a-conditional-cannot-be-the-base-of-a-metaoperator+my-a-a-z-y-n-380b20:
    status: fail
  S03-operators/operator-errors/a-conditional-cannot-be-the-base-of-a-metaoperator+my-n-n-r-y-n-9a894c:
    status: fail
  S03-operators/operator-errors/an-operator-cannot-have-an-empty-name:
    status: fail
  S03-operators/operator-errors/range-operators-do-not-associate-with-each-other+different:
    status: fail
  S03-operators/operator-errors/range-operators-do-not-associate-with-each-other+same:
    status: fail
  S03-operators/operator-errors/the-dotty-infix-cannot-be-the-base-of-a-metaoperator:
    status: fail
  S03-operators/operator-identities/a-boolean-infix-with-one-operand-gives-its-truth+30e955:
    status: fail
  S03-operators/operator-identities/a-boolean-infix-with-one-operand-gives-its-truth+61acd8:
    status: fail
  S03-operators/operator-identities/a-boolean-infix-with-one-operand-gives-its-truth+8c17ec:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+1359ff:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+367e5c:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+39d435:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+4f95f8:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+51751c:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+568f93:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+a83844:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+after:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+b520ac:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+before:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+eq:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+eqv:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+ge:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+gt:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+le:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+lt:
    status: fail
  S03-operators/operator-identities/a-comparison-of-fewer-than-two-operands-is-true+ne:
    status: fail
  S03-operators/operator-identities/a-numeric-infix-with-one-operand-gives-it-back+8068ee:
    status: fail
  S03-operators/operator-identities/a-string-infix-with-one-operand-stringifies-it+89328d:
    status: fail
  S03-operators/operator-identities/a-string-infix-with-one-operand-stringifies-it+8995c6:
    status: fail
  S03-operators/operator-identities/a-string-infix-with-one-operand-stringifies-it+daa4a4:
    status: fail
  S03-operators/operator-identities/a-string-infix-with-one-operand-stringifies-it+eab34d:
    status: fail
  S03-operators/operator-identities/a-string-infix-with-one-operand-stringifies-it+x:
    status: fail
  S03-operators/operator-identities/an-infix-that-has-no-identity-fails-with-no-operands+25195f:
    status: fail
  S03-operators/operator-identities/an-infix-that-has-no-identity-fails-with-no-operands+7cef4a:
    status: fail
  S03-operators/operator-identities/an-infix-that-has-no-identity-fails-with-no-operands+8068ee:
    status: fail
  S03-operators/operator-identities/an-infix-that-has-no-identity-fails-with-no-operands+b5cb40:
    status: fail
  S03-operators/operator-identities/an-infix-that-has-no-identity-fails-with-no-operands+eab34d:
    status: fail
  S03-operators/operator-identities/an-infix-that-has-no-identity-fails-with-no-operands+x:
    status: fail
  S03-operators/operator-identities/an-infix-that-has-no-identity-fails-with-no-operands+xx:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+1078c1:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+1b645b:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+2675e3:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+30e955:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+3e0ccf:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+44c753:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+61acd8:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+6c2899:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+6d25a8:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+89328d:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+8995c6:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+8c17ec:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+9637da:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+daa4a4:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+lcm:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+max:
    status: fail
  S03-operators/operator-identities/an-infix-with-no-operands-gives-its-identity+min:
    status: fail
  S03-operators/operator-identities/one-value-alone-is-approximately-equal:
    status: fail
  S03-operators/operator-identities/one-value-alone-is-divisible:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-junctive-operator-gives-an-empty-junction+5063b1:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-junctive-operator-gives-an-empty-junction+cd5862:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-junctive-operator-gives-an-empty-junction+d52f13:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-short-circuit-operator-gives-its-identity+225538:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-short-circuit-operator-gives-its-identity+65b8ff:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-short-circuit-operator-gives-its-identity+and:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-short-circuit-operator-gives-its-identity+d63083:
    status: fail
  S03-operators/operator-identities/reducing-nothing-with-a-short-circuit-operator-gives-its-identity+or:
    status: fail
  S03-operators/operator-parsing/a-chain-may-end-in-a-smartmatch:
    status: fail
  S03-operators/operator-parsing/a-fed-list-comes-after-the-arguments-of-a-call-that-also-has-a-named-one:
    status: fail
  S03-operators/operator-parsing/a-feed-appends-to-the-array-at-its-end:
    status: fail
  S03-operators/operator-parsing/a-less-than-sign-that-touches-a-term-starts-a-subscript:
    status: fail
  S03-operators/operator-parsing/a-perl-operator-that-raku-has-replaced-is-refused+a-b-8e698c:
    status: fail
  S03-operators/operator-parsing/a-perl-operator-that-raku-has-replaced-is-refused+a-b-f00095:
    status: fail
  S03-operators/operator-parsing/a-perl-operator-that-raku-has-replaced-is-refused+a-succ-ffed0c:
    status: fail
  S03-operators/operator-parsing/a-prefix-increment-that-is-called-as-a-method-changes-its-invocant-and-gives-the-new-value:
    status: fail
  S03-operators/operator-parsing/an-adverb-goes-to-a-prefix-operator:
    status: fail
  S03-operators/operator-parsing/an-adverb-goes-to-the-loosest-operator-before-it:
    status: fail
  S03-operators/operator-parsing/each-level-binds-tighter-than-the-next+1-min-2-5-36902d:
    status: fail
  S03-operators/operator-parsing/each-level-binds-tighter-than-the-next+a-1-2-e7d56b:
    status: fail
  S03-operators/operator-parsing/the-comma-makes-a-list-and-opens-only-slips+1-2-slip-3-4-23cf2a:
    status: fail
  S03-operators/operator-parsing/the-comma-makes-a-list-and-opens-only-slips+1-slip-2-3-c8fac8:
    status: fail
  S03-operators/operator-parsing/the-comma-makes-a-list-and-opens-only-slips+slip-1-2-3-4c33d3:
    status: fail
  S03-operators/operator-parsing/the-comma-makes-a-list-and-opens-only-slips+slip-1-slip-2-3-6c21da:
    status: fail
  S03-operators/operators-in-context/a-metaoperator-threads-over-a-junction-among-its-elements+1-2-3-e302ae:
    status: fail
  S03-operators/operators-in-context/a-reduction-of-composition-applies-the-functions-from-the-right:
    status: fail
  S03-operators/operators-in-context/a-reduction-takes-a-hash-as-its-pairs:
    status: fail
  S03-operators/operators-in-context/a-set-operator-in-an-assignment-starts-from-the-empty-set:
    status: fail
  S03-operators/operators-in-context/a-short-circuit-assignment-that-does-not-store-leaves-no-key-behind:
    status: fail
  S03-operators/operators-in-context/a-short-circuit-assignment-to-an-array-tests-the-whole-array:
    status: fail
  S03-operators/operators-in-context/a-star-makes-a-closure-of-an-increment-or-an-assignment-operator+my-a-1-2-a-map-10-eager-a-9f21c1:
    status: fail
  S03-operators/operators-in-context/a-star-makes-a-closure-of-an-increment-or-an-assignment-operator+my-bump-my-n-1-bump-n-n-c5119e:
    status: fail
  S03-operators/ordering-operators/cmp-orders-two-values-of-one-type-in-that-type-s-way+sub-beta-sub-alpha-b9200f:
    status: fail
  S03-operators/ordering-operators/cmp-orders-values-of-different-types+inf-59d588:
    status: fail
  S03-operators/ordering-operators/cmp-orders-values-of-different-types+inf-zzz-641188:
    status: fail
  S03-operators/ordering-operators/ne-collapses-a-junction-so-that-it-means-equal-to-none:
    status: fail
  S03-operators/other-spellings/a-junction-is-threaded-by-a-call-that-is-a-statement-of-its-own:
    status: fail
  S03-operators/other-spellings/a-junction-is-threaded-by-a-routine-that-is-reached-as-a-value+my-f-infix-eq-f-a-b-a-gist-infix-3a11b5:
    status: fail
  S03-operators/other-spellings/andthen-orelse-and-notandthen-can-be-called-by-name:
    status: fail
  S03-operators/precedence/an-adverb-after-an-operand-is-a-named-argument-of-the-operator:
    status: fail
  S03-operators/precedence/andthen-passes-a-defined-value-on-as-the-topic:
    status: fail
  S03-operators/precedence/different-junctive-operators-of-one-level-do-not-mix-without-parentheses:
    status: fail
  S03-operators/precedence/temp-restores-a-variable-when-the-block-is-left@method:
    status: fail
  S03-operators/precedence/the-all-operator-binds-tighter-than-the-any-operator:
    status: fail
  S03-operators/precedence/the-container-identity-operator-tells-an-alias-from-a-copy:
    status: fail
  S03-operators/precedence/the-symbolic-prefixes-coerce-to-number-string-and-truth:
    status: fail
  S03-operators/precedence/xx-with-a-star-repeats-lazily-without-end:
    status: fail
  S03-operators/prefix-and-postfix/a-negated-duration-is-a-duration:
    status: fail
  S03-operators/prefix-and-postfix/a-prefixed-bar-makes-a-slip-which-opens-one-level-into-a-list:
    status: fail
  S03-operators/prefix-and-postfix/a-prefixed-caret-counts-up-from-zero-to-the-numified-operand+2-5-6ae9ee:
    status: fail
  S03-operators/prefix-and-postfix/a-value-that-is-not-in-a-writable-container-cannot-be-incremented+my-n-4-n-e0e5ab:
    status: fail
  S03-operators/prefix-and-postfix/a-value-that-is-not-in-a-writable-container-cannot-be-incremented+sub-f-n-n-f-my-4-d42f6e:
    status: fail
  S03-operators/prefix-and-postfix/an-increment-checks-the-constraint-of-an-array-on-its-element:
    status: fail
  S03-operators/prefix-and-postfix/an-increment-through-a-call-starts-an-undefined-value-at-zero+held-8ced70:
    status: fail
  S03-operators/prefix-and-postfix/increments-do-not-associate-with-each-other:
    status: fail
  S03-operators/prefix-and-postfix/negation-keeps-the-type-of-a-number+9223372036854775808-int-706347:
    status: fail
  S03-operators/prefix-and-postfix/postfix-decrement-returns-the-old-value-or-zero-for-an-undefined-one+any-any-9eb564:
    status: fail
  S03-operators/prefix-and-postfix/postfix-decrement-returns-the-old-value-or-zero-for-an-undefined-one+num-num-874087:
    status: fail
  S03-operators/prefix-and-postfix/postfix-increment-returns-the-old-value-or-zero-for-an-undefined-one+any-any-9eb564:
    status: fail
  S03-operators/prefix-and-postfix/postfix-increment-returns-the-old-value-or-zero-for-an-undefined-one+num-num-874087:
    status: fail
  S03-operators/prefix-and-postfix/prefix-asks-the-bool-method-even-of-a-type-object:
    status: fail
  S03-operators/prefix-and-postfix/prefix-decrement-stores-and-returns-the-predecessor-in-the-type-of-the-variable+num-num-874087:
    status: fail
  S03-operators/prefix-and-postfix/prefix-increment-stores-and-returns-the-successor-in-the-type-of-the-variable+num-num-874087:
    status: fail
  S03-operators/range-construction/a-list-as-the-lower-end-counts-as-its-length:
    status: fail
  S03-operators/range-construction/a-match-as-the-lower-end-counts-as-its-number:
    status: fail
  S03-operators/range-construction/a-range-of-dates-accepts-the-days-between-its-ends:
    status: fail
  S03-operators/range-construction/range-new-refuses-a-range-a-sequence-or-a-complex-number-at-either-end+1-2-5-eb2183:
    status: fail
  S03-operators/range-construction/range-new-refuses-a-range-a-sequence-or-a-complex-number-at-either-end+1-2-seq-5-9285d8:
    status: fail
  S03-operators/range-construction/range-new-refuses-a-range-a-sequence-or-a-complex-number-at-either-end+1-4-5-51dfa4:
    status: fail
  S03-operators/range-construction/range-new-refuses-a-range-a-sequence-or-a-complex-number-at-either-end+1-4-5-seq-6e2714:
    status: fail
  S03-operators/range-construction/range-new-refuses-a-range-a-sequence-or-a-complex-number-at-either-end+1-5i-d7cf58:
    status: fail
  S03-operators/range-construction/range-new-refuses-a-range-a-sequence-or-a-complex-number-at-either-end+1i-5-0dd415:
    status: fail
  S03-operators/range-construction/the-ends-may-be-any-objects-that-have-an-order-and-a-successor+055539:
    status: fail
  S03-operators/range-construction/the-ends-may-be-any-objects-that-have-an-order-and-a-successor+excludes-min-05c66f:
    status: fail
  S03-operators/range-construction/the-ends-may-be-any-objects-that-have-an-order-and-a-successor+excludes-min-excludes-max-1f66f3:
    status: fail
  S03-operators/range-elements/a-range-cannot-be-changed+push-4-a7df8e:
    status: fail
  S03-operators/range-elements/a-range-cannot-be-changed+shift:
    status: fail
  S03-operators/range-elements/a-range-is-indexed-without-being-walked+5-7-at-pos-2-8175bf:
    status: fail
  S03-operators/range-elements/a-range-of-integers-may-cross-the-size-of-a-machine-word+2-63-1-2-63-list-7dfddd:
    status: fail
  S03-operators/range-elements/a-range-of-integers-may-cross-the-size-of-a-machine-word+2-64-2-64-1-list-2166e0:
    status: fail
  S03-operators/range-elements/an-endless-range-cannot-be-counted:
    status: fail
  S03-operators/range-elements/elems-counts-the-values-that-a-range-would-give+2-64-2-64-elems-9322ce:
    status: fail
  S03-operators/range-elements/new-takes-the-exclusions-as-named-arguments+range-new-0-5-2-fc2a77:
    status: fail
  S03-operators/range-elements/new-takes-the-exclusions-as-named-arguments+range-new-1-4-75f8bc:
    status: fail
  S03-operators/range-elements/new-takes-the-exclusions-as-named-arguments+range-new-1-4-excludes-min-2166e9:
    status: fail
  S03-operators/range-elements/new-takes-the-exclusions-as-named-arguments+range-new-1-932827:
    status: fail
  S03-operators/range-elements/new-takes-the-exclusions-as-named-arguments+range-new-3a39f1:
    status: fail
  S03-operators/range-elements/new-takes-the-exclusions-as-named-arguments+range-new-4-4784b6:
    status: fail
  S03-operators/range-elements/new-takes-the-exclusions-as-named-arguments+range-new-a-c-excludes-max-e04818:
    status: fail
  S03-operators/range-elements/pick-draws-different-elements-of-a-range+2-70-2-70-pick-22bca3:
    status: fail
  S03-operators/range-elements/reverse-gives-the-same-elements-from-the-other-end+2-64-2-64-1-reverse-526801:
    status: fail
  S03-operators/range-elements/the-elements-of-a-range-have-the-type-of-its-start+1-0-2-list-b294c9:
    status: fail
  S03-operators/range-elements/the-elements-of-a-range-have-the-type-of-its-start+1-2-5-list-f95c6f:
    status: fail
  S03-operators/range-elements/the-elements-of-a-range-have-the-type-of-its-start+1e0-2-list-36f012:
    status: fail
  S03-operators/range-intervals/a-complex-number-is-in-a-range-only-when-it-is-real:
    status: fail
  S03-operators/range-intervals/adding-a-number-to-an-endless-range-moves-its-finite-end+0-5-4-686fc7:
    status: fail
  S03-operators/range-intervals/adding-a-number-to-an-endless-range-moves-its-finite-end+1-10-797f09:
    status: fail
  S03-operators/range-intervals/an-excluded-endpoint-does-not-match-though-what-is-near-it-does+2-64-2-64-1-0-2-64-5cb036:
    status: fail
  S03-operators/range-intervals/int-bounds-can-write-into-its-arguments-and-says-whether-it-could+my-lo-hi-2-7-int-bounds-lo-hi-lo-6bfc2e:
    status: fail
  S03-operators/range-intervals/int-bounds-can-write-into-its-arguments-and-says-whether-it-could+my-lo-hi-a-c-int-bounds-lo-hi-ecebff:
    status: fail
  S03-operators/range-intervals/int-bounds-fails-for-a-range-of-strings:
    status: fail
  S03-operators/range-intervals/is-int-is-true-only-when-both-ends-are-integers:
    status: fail
  S03-operators/range-intervals/minmax-fails-for-an-excluded-end-that-is-not-an-integer:
    status: fail
  S03-operators/range-intervals/minmax-gives-the-least-and-the-greatest-value-that-a-range-includes+0-5-2-7-minmax-6489c4:
    status: fail
  S03-operators/range-intervals/raku-of-a-range-reads-back-as-an-equivalent-range+0-5-f02020:
    status: fail
  S03-operators/range-intervals/subtracting-a-number-from-a-range-keeps-a-role-that-is-mixed-into-it:
    status: fail
  S03-operators/range-intervals/the-capture-of-a-range-names-its-ends-and-its-properties:
    status: fail
  S03-operators/ranges/a-star-leaves-a-range-open-at-that-end:
    status: fail
  S03-operators/rarer-spellings/a-code-variable-after-a-dot-and-an-ampersand-is-called-with-the-invocant:
    status: fail
  S03-operators/rarer-spellings/a-mutating-method-call-on-a-star-changes-the-argument:
    status: fail
  S03-operators/rarer-spellings/a-reduction-with-no-arguments-needs-no-parentheses:
    status: fail
  S03-operators/rarer-spellings/the-baggy-subset-operators-of-6-c-compare-weights:
    status: fail
  S03-operators/reductions/a-declared-chaining-operator-is-reduced-pair-by-pair:
    status: fail
  S03-operators/reductions/a-declared-list-associative-operator-is-reduced-in-one-call:
    status: fail
  S03-operators/reductions/a-declared-operator-gives-its-identity-by-a-candidate-with-no-parameters:
    status: fail
  S03-operators/reductions/a-metaoperator-can-be-reduced+1-2-3-4-5-6-0db4b2:
    status: fail
  S03-operators/reductions/a-reduced-list-infix-gets-all-of-its-operands-at-once+1-2-3-4-2ec331:
    status: fail
  S03-operators/reductions/a-reduced-list-infix-gets-all-of-its-operands-at-once+x-1-2-3-4-4cadbd:
    status: fail
  S03-operators/reductions/a-reduced-list-infix-gets-all-of-its-operands-at-once+z-1-2-3-4-5-6-cd5cf4:
    status: fail
  S03-operators/reductions/a-reduction-iterates-a-single-argument-and-does-not-flatten-several:
    status: fail
  S03-operators/reductions/a-reduction-of-one-value-applies-the-operator-s-coercion:
    status: fail
  S03-operators/reductions/a-sub-is-reduced-with-double-brackets-and-single-ones-make-an-array:
    status: fail
  S03-operators/reductions/a-triangular-reduction-of-an-endless-list-is-lazy:
    status: fail
  S03-operators/reductions/an-operator-that-does-not-associate-cannot-be-reduced+5bd4aa:
    status: fail
  S03-operators/reductions/an-operator-that-does-not-associate-cannot-be-reduced+fdfd0b:
    status: fail
  S03-operators/replication-and-concatenation/a-count-that-is-nan-or-minus-infinity-is-refused+inf-x-565d5f:
    status: fail
  S03-operators/replication-and-concatenation/a-count-that-is-nan-or-minus-infinity-is-refused+inf-xx-50e179:
    status: fail
  S03-operators/replication-and-concatenation/a-count-that-is-nan-or-minus-infinity-is-refused+nan-x-77d29d:
    status: fail
  S03-operators/replication-and-concatenation/a-count-that-is-nan-or-minus-infinity-is-refused+nan-xx-58c337:
    status: fail
  S03-operators/replication-and-concatenation/an-undefined-operand-concatenates-as-nothing-with-a-warning+any-da90f7:
    status: fail
  S03-operators/replication-and-concatenation/an-undefined-operand-concatenates-as-nothing-with-a-warning+nil-eb77f5:
    status: fail
  S03-operators/replication-and-concatenation/an-undefined-operand-concatenates-as-nothing-with-a-warning+str-d69171:
    status: fail
  S03-operators/replication-and-concatenation/composition-spreads-a-result-over-a-function-of-several-parameters:
    status: fail
  S03-operators/replication-and-concatenation/concatenation-as-a-routine-joins-a-whole-array+a-str-0be570:
    status: fail
  S03-operators/replication-and-concatenation/concatenation-as-a-routine-joins-a-whole-array+a-str-739666:
    status: fail
  S03-operators/replication-and-concatenation/xx-called-as-a-routine-repeats-a-value+6d25a8:
    status: fail
  S03-operators/replication-and-concatenation/xx-flattens-a-slip-into-its-result:
    status: fail
  S03-operators/sequence-operator/a-deduced-sequence-that-leads-away-from-its-limit-is-empty:
    status: fail
  S03-operators/sequence-operator/a-generator-that-returns-a-slip-adds-several-values:
    status: fail
  S03-operators/sequence-operator/a-geometric-sequence-may-alternate-in-sign:
    status: fail
  S03-operators/sequence-operator/a-limit-among-the-seeds-ends-the-sequence-there:
    status: fail
  S03-operators/sequence-operator/a-limit-with-two-parameters-gets-the-last-two-values:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S03-operators/sequence-operator/a-sequence-takes-the-whole-comma-list-wherever-it-stands+my-a-a-3-2-4-a-715f62:
    status: fail
  S03-operators/sequence-operator/a-sequence-towards-minus-infinity-descends:
    status: fail
  S03-operators/sequence-operator/a-single-seed-steps-by-one-towards-the-limit+3-0-5-baf233:
    status: fail
  S03-operators/sequence-operator/any-object-with-succ-and-pred-makes-a-sequence:
    status: fail
  S03-operators/sequence-operator/chained-sequences-share-each-joint+0-2-4-10-22-344fed:
    status: fail
  S03-operators/sequence-operator/only-the-last-three-seeds-are-used-for-deduction:
    status: fail
  S03-operators/sequence-operator/strings-of-equal-length-step-position-by-position+a1-b3-bbc36e:
    status: fail
  S03-operators/sequence-operator/strings-of-equal-length-step-position-by-position+b1-a2-c6213e:
    status: fail
  S03-operators/sequence-operator/the-limit-is-smartmatched-against-each-value+1-2-5-8-6c859a:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S03-operators/sequence-operator/the-limit-is-smartmatched-against-each-value+4-5-end-1-str-fbc390:
    status: fail
  S03-operators/sequence-operator/the-limit-is-smartmatched-against-each-value+8-1-0-8eb747:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S03-operators/sequences-and-ranges-in-use/a-generator-keeps-the-variables-of-a-routine-that-has-returned:
    status: fail
  S03-operators/sequences-and-ranges-in-use/a-geometric-sequence-of-negative-seeds-runs-down-to-its-limit:
    status: fail
  S03-operators/sequences-and-ranges-in-use/a-loop-over-a-range-may-end-at-the-largest-machine-integer:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S03-operators/sequences-and-ranges-in-use/a-sequence-of-large-integers-stays-exact:
    status: fail
  S03-operators/sequences-and-ranges-in-use/an-endless-range-of-fractions-or-strings-is-lazy-in-an-array+my-a-0-5-a-is-lazy-a-2-62088c:
    status: fail
  S03-operators/sequences-and-ranges-in-use/an-endless-range-of-fractions-or-strings-is-lazy-in-an-array+my-a-y-a-is-lazy-a-2-718ea8:
    status: fail
  S03-operators/sequences-and-ranges-in-use/an-exception-in-a-generator-comes-when-that-value-is-read:
    status: fail
  S03-operators/set-comparisons/a-set-operator-keeps-elements-that-print-alike-apart:
    status: fail
  S03-operators/set-comparisons/intersection-binds-tighter-than-union:
    status: fail
  S03-operators/set-comparisons/membership-is-tested-in-every-kind-of-collection+1-10-20-10-19-10-20-8c6e9a:
    status: fail
  S03-operators/set-comparisons/membership-is-tested-in-every-kind-of-collection+1-2-3-1-2-b12d81:
    status: fail
  S03-operators/set-comparisons/membership-is-tested-in-every-kind-of-collection+1-5-3-3-5-4b2815:
    status: fail
  S03-operators/set-comparisons/membership-is-tested-in-every-kind-of-collection+4-4-4-d20fd6:
    status: fail
  S03-operators/set-comparisons/membership-is-tested-in-every-kind-of-collection+baghash-new-4-4-4-0-8a6d45:
    status: fail
  S03-operators/set-comparisons/set-comparisons-chain:
    status: fail
  S03-operators/set-comparisons/the-reversed-and-negated-membership-operators-follow-from-the-plain-one+1-2-2-1-2-2-cont-55c14c:
    status: fail
  S03-operators/set-comparisons/the-reversed-and-negated-membership-operators-follow-from-the-plain-one+2-1-2-2e0-1-2-b65adb:
    status: fail
  S03-operators/set-operators/a-containment-test-takes-the-element-on-the-right+cont-b6906b:
    status: fail
  S03-operators/set-operators/a-union-keeps-a-negative-weight-that-only-one-operand-has:
    status: fail
  S03-operators/set-operators/an-element-test-takes-the-element-on-the-left+elem-a72cd4:
    status: fail
  S03-operators/set-operators/set-equality-ignores-order-and-repeats+2b5507:
    status: fail
  S03-operators/set-operators/the-ascii-subset-operators-differ-on-equal-sets+70b819:
    status: fail
  S03-operators/set-operators/the-ascii-subset-operators-differ-on-equal-sets+73ce85:
    status: fail
  S03-operators/set-operators/the-ascii-subset-operators-differ-on-equal-sets+7f1c70:
    status: fail
  S03-operators/set-operators/the-ascii-subset-operators-differ-on-equal-sets+fcca5c:
    status: fail
  S03-operators/set-operators/the-result-is-mutable-when-the-left-operand-is+baghash-new-1-bag-2-4e2b26:
    status: fail
  S03-operators/set-operators/the-result-is-mutable-when-the-left-operand-is+sethash-new-1-set-2-7e45ce:
    status: fail
  S03-operators/set-operators/the-set-operators-take-any-number-of-operands+c0112b:
    status: fail
  S03-operators/smartmatch-shortcuts/a-finite-lazy-list-and-an-eager-list-of-the-same-values-do-not-match:
    status: fail
  S03-operators/smartmatch-shortcuts/a-regex-that-the-block-of-grep-returns-is-matched-against-the-element:
    status: fail
  S03-operators/smartmatching/a-junction-on-the-left-is-threaded-unless-the-right-is-a-type-that-it-has:
    status: fail
  S03-operators/smartmatching/a-number-on-the-right-numifies-the-left+2-2-7-8-b5cabf:
    status: fail
  S03-operators/smartmatching/a-regex-is-tried-against-the-elements-of-a-list-and-the-keys-of-a-hash+ax-bx-291e1c:
    status: fail
  S03-operators/smartmatching/a-type-on-the-right-tests-the-type-of-the-left+1-2-seq-positional-1-2-deff77:
    status: fail
  S03-operators/smartmatching/a-type-on-the-right-tests-the-type-of-the-left+1-positional-int-array-int-new-6f8485:
    status: fail
  S03-operators/smartmatching/the-smartmatch-routine-matches-as-the-operator-does+infix-abc-b-str-infix-abc-x-so-668c22:
    status: fail
  S03-operators/smartmatching/two-hashes-match-when-their-contents-are-equivalent:
    status: fail
  S03-operators/subscript-operators/a-guillemet-subscript-that-interpolates-several-words-can-be-assigned-to:
    status: fail
  S03-operators/subscript-operators/a-positional-subscript-of-any-kind-can-be-assigned-to+1-2-0e86a6:
    status: fail
  S03-operators/subscript-operators/a-slice-can-be-bound-to-a-list-of-values:
    status: fail
  S03-operators/subscript-operators/a-star-slice-cannot-be-bound+a-ede76d:
    status: fail
  S03-operators/subscript-operators/a-star-slice-cannot-be-bound+h-831063:
    status: fail
  S03-operators/subscript-operators/a-star-subscript-of-a-hash-cannot-be-assigned-to-as-it-has-no-order:
    status: fail
  S03-operators/subscript-operators/a-type-object-is-refused-as-an-index:
    status: fail
  S03-operators/subscript-operators/an-adverb-on-one-key-gives-a-single-answer+exists-p-624794:
    status: fail
  S03-operators/subscript-operators/exists-and-delete-answer-for-each-key-of-a-hash-slice+delete-a-z-a8b229:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-bound+7-int-4-5-6-de70f2:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-bound+7-uint-4-5-6-3425d3:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-bound+7e0-num-4e0-5e0-6e0-6ae932:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-bound+d-str-a-b-c-06bec2:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-deleted+int-4-5-6-4a0325:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-deleted+num-4e0-5e0-6e0-0eb22b:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-deleted+str-a-b-c-5cb140:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-element-of-a-native-array-cannot-be-deleted+uint-4-5-6-db0b21:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-itemized-list-indexes-a-native-array-by-its-length+int-4-5-6-4a0325:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-itemized-list-indexes-a-native-array-by-its-length+num-4e0-5e0-6e0-0eb22b:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-itemized-list-indexes-a-native-array-by-its-length+str-a-b-c-5cb140:
    status: fail
  S03-operators/subscripts-of-native-arrays/an-itemized-list-indexes-a-native-array-by-its-length+uint-4-5-6-db0b21:
    status: fail
  S03-operators/subscripts-of-shaped-native-arrays/an-itemized-list-indexes-a-shaped-native-array-by-its-length+int-4-5-6-4a0325:
    status: fail
  S03-operators/subscripts-of-shaped-native-arrays/an-itemized-list-indexes-a-shaped-native-array-by-its-length+num-4e0-5e0-6e0-0eb22b:
    status: fail
  S03-operators/subscripts-of-shaped-native-arrays/an-itemized-list-indexes-a-shaped-native-array-by-its-length+str-a-b-c-5cb140:
    status: fail
  S03-operators/subscripts-of-shaped-native-arrays/an-itemized-list-indexes-a-shaped-native-array-by-its-length+uint-4-5-6-db0b21:
    status: fail
  S03-operators/syntax/a-space-may-not-come-before-a-subscript:
    status: fail
  S03-operators/syntax/the-perl-binding-operator-for-matches-is-refused-with-a-pointer-to-the-smartmatch:
    status: fail
  S03-operators/topic-operators/a-flip-flop-in-an-inner-loop-starts-off-in-each-turn-of-the-outer-one:
    status: fail
  S03-operators/topic-operators/a-flip-flop-smartmatches-against-a-type-a-range-or-code+1-9-grep-so-3-3-5-ff-n-4-d8e280:
    status: fail
  S03-operators/topic-operators/a-flip-flop-smartmatches-against-a-type-a-range-or-code+1-a-2-3-5-4-grep-so-str-ff-rat-966266:
    status: fail
  S03-operators/topic-operators/a-junction-of-method-pairs-tests-several-methods:
    status: fail
  S03-operators/topic-operators/a-pattern-that-is-held-in-an-element-matches-as-it-does-when-written:
    status: fail
  S03-operators/topic-operators/andthen-goes-on-after-a-match-only-when-it-succeeded:
    status: fail
  S03-operators/topic-operators/defined-or-asks-the-defined-method-once:
    status: fail
  S03-operators/unusual-operands-of-plain-operators/a-built-in-type-with-a-smartmatch-of-its-own-matches-by-type-when-it-is-a-type-object+datetime-str-date-str-version-str-8c9159:
    status: fail
  S03-operators/unusual-operands-of-plain-operators/a-constant-can-be-the-bound-of-a-range-that-a-loop-counts-over:
    status: fail
  S03-operators/unusual-operands-of-plain-operators/concatenation-threads-over-a-junction-in-its-reducing-and-assigning-forms:
    status: fail
  S03-operators/vacant-ranges/a-range-that-starts-at-infinity-has-no-element:
    status: fail
  S04-control/asynchronous-statements/start-takes-a-block-or-a-bare-statement-and-gives-a-promise-of-its-value:
    status: fail
  S04-control/block-phasers/a-failed-pre-runs-no-other-phaser:
    status: fail
  S04-control/block-phasers/a-final-enter-is-the-value-of-its-block:
    status: fail
  S04-control/block-phasers/a-round-that-is-cut-short-runs-undo+last:
    status: fail
  S04-control/block-phasers/a-round-that-is-cut-short-runs-undo+next:
    status: fail
  S04-control/block-phasers/a-will-trait-runs-as-a-phaser-with-its-variable-as-the-topic+keep:
    status: fail
  S04-control/block-phasers/a-will-trait-runs-as-a-phaser-with-its-variable-as-the-topic+undo:
    status: fail
  S04-control/block-phasers/an-exception-in-one-leave-does-not-stop-the-others:
    status: fail
  S04-control/block-phasers/an-outer-catch-runs-before-an-inner-leave:
    status: fail
  S04-control/block-phasers/each-round-of-a-loop-succeeds-or-fails-by-itself:
    status: fail
  S04-control/block-phasers/enter-gives-the-value-that-it-computed-on-entry:
    status: fail
  S04-control/block-phasers/enter-sees-parameters-but-not-yet-the-values-of-variables:
    status: fail
  S04-control/block-phasers/keep-and-undo-share-one-queue-with-leave:
    status: fail
  S04-control/block-phasers/keep-has-the-result-as-its-topic:
    status: fail
  S04-control/block-phasers/leave-runs-when-the-arguments-of-its-routine-do-not-bind:
    status: fail
  S04-control/block-phasers/post-blocks-run-in-reverse:
    status: fail
  S04-control/block-phasers/post-sees-a-value-given-by-return:
    status: fail
  S04-control/block-phasers/post-tests-the-result-which-is-its-topic:
    status: fail
  S04-control/block-phasers/pre-blocks-run-in-order:
    status: fail
  S04-control/block-phasers/pre-comes-before-enter-and-post-after-leave:
    status: fail
  S04-control/block-phasers/pre-guards-any-kind-of-block:
    status: fail
  S04-control/block-phasers/pre-guards-any-kind-of-block@for:
    status: fail
  S04-control/block-phasers/pre-guards-any-kind-of-block@if:
    status: fail
  S04-control/block-phasers/pre-guards-any-kind-of-block@sub:
    status: fail
  S04-control/block-phasers/undo-runs-in-place-of-keep-when-a-routine-does-not-succeed+fail-x-57a6b4:
    status: fail
  S04-control/block-phasers/undo-runs-in-place-of-keep-when-a-routine-does-not-succeed+nil-eb77f5:
    status: fail
  S04-control/block-phasers/undo-runs-in-place-of-keep-when-a-routine-does-not-succeed+return:
    status: fail
  S04-control/block-results/a-conditional-modifier-filters-the-values-of-a-while-modifier:
    status: fail
  S04-control/block-results/a-container-in-sink-context-does-not-sink-what-it-holds:
    status: fail
  S04-control/block-results/a-failure-that-ends-a-sunk-block-is-thrown+given-1-when-1-f-2fe8e6:
    status: fail
  S04-control/block-results/a-final-program-phaser-is-the-value-of-a-branch+begin-3b5448:
    status: fail
  S04-control/block-results/a-final-program-phaser-is-the-value-of-a-branch+init-0a6689:
    status: fail
  S04-control/block-results/a-when-calls-a-routine-or-a-pointy-block-with-the-topic+big-b89dd9:
    status: fail
  S04-control/block-results/a-when-calls-a-routine-or-a-pointy-block-with-the-topic+n-n-5-cf9a5a:
    status: fail
  S04-control/block-results/a-when-collapses-a-junction-topic:
    status: fail
  S04-control/block-results/a-when-hands-a-container-on+default:
    status: fail
  S04-control/block-results/a-when-hands-a-container-on+when-int-feeb62:
    status: fail
  S04-control/block-results/a-when-in-an-inner-block-leaves-only-that-block+if-true-when-int-print-w-print-ne-e4f00c:
    status: fail
  S04-control/block-results/a-when-in-an-inner-block-leaves-only-that-block+when-int-print-w-print-never-980cc2:
    status: fail
  S04-control/block-results/a-zipped-assignment-that-ends-a-sunk-loop-is-carried-out:
    status: fail
  S04-control/blocks-of-list-routines/loop-control-works-in-the-block-of-grep-and-of-the-sub-map+map-next-if-2-last-if-5-1-9-c91189:
    status: fail
  S04-control/blocks-of-list-routines/next-in-the-block-of-first-passes-over-the-element:
    status: fail
  S04-control/blocks-of-list-routines/the-topic-of-a-matcher-is-the-element-itself:
    status: fail
  S04-control/blocks/a-do-block-takes-no-loop-modifier:
    status: fail
  S04-control/blocks/a-name-cannot-be-declared-after-its-outer-namesake-was-used-in-the-scope:
    status: fail
  S04-control/callbacks-and-scopes/a-variable-that-is-declared-in-one-branch-of-an-expression-belongs-to-the-whole-block+sub-f-c-c-my-v-1-2-v-push-3-v-joi-7a5a76:
    status: fail
  S04-control/callbacks-and-scopes/with-and-given-see-the-element-of-any-subscripted-term+ab-k-do-with-k-uc-do-with-0-uc-do-31812e:
    status: fail
  S04-control/callbacks-and-scopes/with-and-given-see-the-element-of-any-subscripted-term+my-constant-h-k-1-my-constant-l-4-6cdabd:
    status: fail
  S04-control/caller-and-callee-names/a-method-on-a-collection-leaves-alone-a-scalar-of-its-name-that-holds-another+my-h-a-1-my-h-b-2-h-c-3-h-b-delet-4d6d35:
    status: fail
  S04-control/captured-variables/a-closure-can-replace-the-whole-of-an-array-or-a-hash:
    status: fail
  S04-control/captured-variables/a-dynamic-variable-is-found-from-code-that-is-called-implicitly+class-c-has-x-v-c-new-x-f2cedf:
    status: fail
  S04-control/captured-variables/a-dynamic-variable-is-found-from-code-that-is-called-implicitly+sub-f-x-v-x-f-1db12a:
    status: fail
  S04-control/captured-variables/a-pair-or-a-capture-made-in-a-closure-holds-the-outer-variable-s-container+k-v-value-d0ca2e:
    status: fail
  S04-control/captured-variables/a-pair-or-a-capture-made-in-a-closure-holds-the-outer-variable-s-container+v-0-0-e73c91:
    status: fail
  S04-control/captured-variables/a-pair-or-a-capture-made-in-a-closure-holds-the-outer-variable-s-container+v-0-f9adba:
    status: fail
  S04-control/captured-variables/a-write-in-a-list-method-s-block-reaches-the-outer-variable+1-n-1-3-b82566:
    status: fail
  S04-control/captured-variables/a-write-in-a-method-that-an-operator-calls-reaches-the-outer-variable+defined-true-c-new-andthen-1-ff06a1:
    status: fail
  S04-control/captured-variables/temp-refuses-a-dynamic-variable-that-nobody-declares:
    status: fail
  S04-control/clones-and-their-state/an-end-sees-the-last-value-of-a-variable-of-any-scope-that-has-ended:
    status: fail
  S04-control/closures-in-modifiers/a-block-in-the-statement-before-a-for-modifier-sees-each-topic:
    status: fail
  S04-control/code-inside-thunks/a-placeholder-in-a-pattern-or-an-assigned-replacement-belongs-to-the-block-around-the-substitution+s-b-p-uc-r-35f69e:
    status: fail
  S04-control/code-inside-thunks/a-placeholder-in-a-pattern-or-an-assigned-replacement-belongs-to-the-block-around-the-substitution+s-p-r-852fd8:
    status: fail
  S04-control/code-inside-thunks/andthen-calls-a-primed-expression-with-the-value:
    status: fail
  S04-control/code-inside-thunks/once-gives-a-value-and-not-a-container:
    status: fail
  S04-control/code-inside-thunks/the-return-method-leaves-the-routine-that-is-written-around-it+sub-g-c-str-c-2-g-g-return-80db38:
    status: fail
  S04-control/conditional-branches/a-pointy-branch-may-unpack-its-condition:
    status: fail
  S04-control/conditional-branches/a-pointy-with-leaves-the-topic-alone:
    status: fail
  S04-control/conditional-branches/a-semicolon-before-else-ends-the-if:
    status: fail
  S04-control/conditional-branches/if-and-with-branches-mix-in-one-chain+with-int-with-elsif-7-elsif-922611:
    status: fail
  S04-control/conditional-branches/other-spellings-of-elsif-are-refused+elif:
    status: fail
  S04-control/conditional-branches/the-block-of-an-if-needs-its-braces:
    status: fail
  S04-control/conditional-branches/the-else-of-a-with-gets-the-undefined-value-as-its-topic+empty-49935a:
    status: fail
  S04-control/conditional-branches/the-parameter-of-a-branch-is-read-only:
    status: fail
  S04-control/conditional-branches/the-parameter-of-a-branch-is-unknown-in-the-other-branches:
    status: fail
  S04-control/conditional-branches/without-marks-a-failure-as-handled:
    status: fail
  S04-control/declared-topics/a-construct-that-sets-the-topic-hides-a-topic-parameter-only-while-it-runs+for-1-map-0-print-last-if-2-e0014a:
    status: fail
  S04-control/distant-exits/return-is-a-routine-that-a-lexical-one-can-replace:
    status: fail
  S04-control/distant-exits/use-fatal-throws-a-failure-that-a-map-block-gives:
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
  S04-control/final-statements/a-final-call-of-an-imported-sub-is-the-value-of-a-branch-or-a-round:
    status: fail
  S04-control/for-loops/a-loop-over-holes-sees-the-default-of-the-array:
    status: fail
  S04-control/for-loops/a-loop-parameter-checks-its-type-in-each-round:
    status: fail
  S04-control/for-loops/a-loop-parameter-unpacks-each-element+1-2-3-4-x-y-f47d12:
    status: fail
  S04-control/for-loops/a-named-loop-parameter-is-read-only:
    status: fail
  S04-control/for-loops/a-short-last-round-is-an-error-for-required-parameters:
    status: fail
  S04-control/for-loops/a-value-with-no-container-cannot-be-changed-through-the-topic+1-2-ae0f44:
    status: fail
  S04-control/for-loops/a-value-with-no-container-cannot-be-changed-through-the-topic+1-2-cac3e8:
    status: fail
  S04-control/for-loops/a-write-to-the-array-is-visible-through-the-topic:
    status: fail
  S04-control/for-loops/an-optional-parameter-is-undefined-in-a-short-last-round:
    status: fail
  S04-control/for-loops/an-rw-loop-parameter-refuses-a-bare-value:
    status: fail
  S04-control/for-loops/for-counts-through-a-range-with-its-ends-as-written+2-5-530d71:
    status: fail
  S04-control/for-loops/for-counts-through-a-range-with-its-ends-as-written+9223372036854775807-9223372036854-6ac5b5:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S04-control/for-loops/for-iterates-over-a-single-argument-and-never-flattens-several+a-02ddb4:
    status: fail
  S04-control/for-loops/for-iterates-over-a-single-argument-and-never-flattens-several+a-a-4d3d51:
    status: fail
  S04-control/for-loops/for-iterates-over-a-single-argument-and-never-flattens-several+s-4f7514:
    status: fail
  S04-control/for-loops/for-pulls-one-value-of-a-lazy-list-for-each-round:
    status: fail
  S04-control/for-loops/the-topic-is-an-alias-of-each-element+a-0-2-ad603d:
    status: fail
  S04-control/for-loops/the-topic-is-an-alias-of-each-element+a-1-f4bfbc:
    status: fail
  S04-control/for-loops/the-topic-is-an-alias-of-each-element+a-head-2-eca286:
    status: fail
  S04-control/for-loops/the-topic-is-an-alias-of-each-element+a-reverse-ba6db1:
    status: fail
  S04-control/for-loops/the-topic-is-an-alias-of-each-element+a-values-534ad5:
    status: fail
  S04-control/gather-take/a-gather-does-not-leave-its-block-while-it-is-suspended:
    status: fail
  S04-control/gather-take/a-gather-does-nothing-until-a-value-is-wanted:
    status: fail
  S04-control/gather-take/a-gather-keeps-its-own-dynamic-variables-while-it-is-suspended:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@closure:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@do:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@for:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@given:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@if:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@method:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@repeat:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@sub:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-block@when:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop@lazy:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop@loop:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop@map:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop@modifier:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop@repeat:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop@until:
    status: fail
  S04-control/gather-take/a-gather-resumes-inside-any-kind-of-loop@while:
    status: fail
  S04-control/gather-take/a-gather-sees-the-changes-made-to-a-variable-before-it-resumes:
    status: fail
  S04-control/gather-take/an-exception-in-a-gather-reaches-whoever-wants-the-value:
    status: fail
  S04-control/gather-take/gather-gives-a-seq-whatever-it-takes+take-1-2-take-3-f3b592:
    status: fail
  S04-control/gather-take/gather-gives-a-seq-whatever-it-takes+take-slip-1-2-take-empty-2beb1c:
    status: fail
  S04-control/gather-take/two-gathers-from-one-routine-advance-independently:
    status: fail
  S04-control/handlers/a-catch-runs-in-the-dynamic-scope-of-the-throw:
    status: fail
  S04-control/handlers/a-control-that-handles-last-keeps-the-loop-going:
    status: fail
  S04-control/handlers/a-resumed-exception-runs-no-leave-early:
    status: fail
  S04-control/handlers/an-exception-that-does-x-control-goes-to-control:
    status: fail
  S04-control/handlers/resume-goes-back-into-the-routine-that-threw:
    status: fail
  S04-control/handlers/resume-works-for-each-of-several-throws-in-a-loop:
    status: fail
  S04-control/handlers/try-does-not-make-the-routines-that-it-calls-fatal:
    status: fail
  S04-control/handlers/try-leaves-alone-a-failure-that-is-tested-on-the-spot:
    status: fail
  S04-control/hidden-variables/a-writable-block-parameter-writes-to-its-source-and-not-to-its-outer-namesake:
    status: fail
  S04-control/hidden-variables/an-edit-in-place-changes-the-inner-collection-and-not-the-one-that-it-hides+v-v-2-11a004:
    status: fail
  S04-control/hidden-variables/an-edit-in-place-changes-the-inner-scalar-and-not-the-one-that-it-hides+k-v-value-x-v-0-y-3cf4ac:
    status: fail
  S04-control/implicit-calls/an-exception-in-a-class-s-gist-leaves-whatever-showed-the-object+1-c-new-gist-0949b1:
    status: fail
  S04-control/implicit-calls/an-exception-in-a-class-s-str-leaves-whatever-asked-for-the-text+my-h-h-o-1-de5085:
    status: fail
  S04-control/implicit-calls/an-exception-in-a-deferred-map-leaves-the-routine-that-shows-the-list+print-s-342581:
    status: fail
  S04-control/implicit-calls/an-exception-in-a-deferred-map-leaves-the-routine-that-shows-the-list+s-17605f:
    status: fail
  S04-control/implicit-calls/an-exception-in-a-deferred-map-leaves-the-routine-that-shows-the-list+s-raku-9b3ec7:
    status: fail
  S04-control/implicit-calls/an-exception-in-a-deferred-map-leaves-the-routine-that-shows-the-list+say-s-353fa4:
    status: fail
  S04-control/implicit-calls/the-warning-for-an-undefined-operand-reaches-a-control-block+1-u-2-join-92ba7a:
    status: fail
  S04-control/implicit-calls/the-warning-for-an-undefined-operand-reaches-a-control-block+a-b-x-int-2fea35:
    status: fail
  S04-control/implicit-calls/the-warning-for-an-undefined-operand-reaches-a-control-block+u-1-86c807:
    status: fail
  S04-control/jumps/a-handler-beside-the-when-of-a-catch-catches-what-that-when-throws:
    status: fail
  S04-control/jumps/a-label-cannot-be-declared-twice-in-one-scope:
    status: fail
  S04-control/jumps/a-resumed-warning-carries-on-inside-a-callback:
    status: fail
  S04-control/jumps/a-resumed-warning-of-a-built-in-method-lets-the-call-give-its-result+none-str-0c32b3:
    status: fail
  S04-control/jumps/a-resumed-warning-of-a-built-in-method-lets-the-call-give-its-result+none-str-ca2981:
    status: fail
  S04-control/jumps/a-resumed-warning-of-a-built-in-method-lets-the-call-give-its-result+none-str-dec620:
    status: fail
  S04-control/jumps/a-try-is-fatal-inside-its-inner-blocks-and-not-after-it:
    status: fail
  S04-control/jumps/a-warning-passes-a-try-and-goes-on-inside-it:
    status: fail
  S04-control/jumps/an-exception-in-a-method-that-an-operator-calls-is-not-swallowed+accepts-given-1-when-c-new-ee5238:
    status: fail
  S04-control/jumps/an-exception-in-a-method-that-an-operator-calls-is-not-swallowed+defined-c-new-1-43425b:
    status: fail
  S04-control/jumps/an-exception-in-a-method-that-an-operator-calls-is-not-swallowed+defined-with-c-new-a74741:
    status: fail
  S04-control/jumps/an-exception-keeps-its-type-on-its-way-out-of-a-built-in-s-callback+1-jam-5-3143d5:
    status: fail
  S04-control/jumps/an-exception-keeps-its-type-on-its-way-out-of-a-built-in-s-callback+a-a-jam-d6467b:
    status: fail
  S04-control/jumps/quietly-ends-when-an-exception-leaves-it:
    status: fail
  S04-control/jumps/redo-binds-a-copied-parameter-anew:
    status: fail
  S04-control/jumps/the-innermost-control-takes-a-warning-and-may-pass-it-on:
    status: fail
  S04-control/jumps/try-takes-a-binding-as-its-statement:
    status: fail
  S04-control/late-shadowing/no-form-of-declaration-may-follow-a-use-of-the-outer-variable-of-that-name+my-m-n-1-n-97ed1e:
    status: fail
  S04-control/late-shadowing/no-form-of-declaration-may-follow-a-use-of-the-outer-variable-of-that-name+my-m-n-n-d37801:
    status: fail
  S04-control/late-shadowing/no-form-of-declaration-may-follow-a-use-of-the-outer-variable-of-that-name+state-n-n-389917:
    status: fail
  S04-control/leaving-scopes/a-begin-in-an-inner-block-runs-before-the-statements-above-it:
    status: fail
  S04-control/leaving-scopes/a-block-of-nothing-but-phasers-does-not-succeed:
    status: fail
  S04-control/leaving-scopes/a-failed-post-stops-the-later-ones:
    status: fail
  S04-control/leaving-scopes/a-program-phaser-inside-a-string-runs-before-the-program+begin-3b5448:
    status: fail
  S04-control/leaving-scopes/a-program-phaser-inside-a-string-runs-before-the-program+init-0a6689:
    status: fail
  S04-control/leaving-scopes/an-enter-in-an-expression-is-computed-anew-for-each-round:
    status: fail
  S04-control/leaving-scopes/an-enter-inside-a-leave-is-computed-when-the-outer-block-is-entered:
    status: fail
  S04-control/leaving-scopes/begin-can-fill-an-array-and-a-hash:
    status: fail
  S04-control/leaving-scopes/last-in-a-loop-phaser-ends-the-loop+next-a2e88f:
    status: fail
  S04-control/leaving-scopes/last-runs-when-a-labelled-last-ends-its-loop:
    status: fail
  S04-control/leaving-scopes/leave-sees-the-exception-that-is-unwinding-its-try:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-an-explicit-return:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block@closure:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block@else:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block@given:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block@if:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block@method:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block@sub:
    status: fail
  S04-control/leaving-scopes/let-judges-the-value-of-any-kind-of-block@when:
    status: fail
  S04-control/leaving-scopes/let-restores-a-hash:
    status: fail
  S04-control/leaving-scopes/post-checks-the-value-of-each-round-of-a-loop:
    status: fail
  S04-control/leaving-scopes/temp-leaves-an-array-its-type:
    status: fail
  S04-control/leaving-scopes/temp-under-a-modifier-lasts-to-the-end-of-the-enclosing-block:
    status: fail
  S04-control/leaving-scopes/undo-judges-each-round-of-a-while-loop:
    status: fail
  S04-control/loop-control/a-label-can-be-passed-to-a-routine-that-goes-on-with-its-loop:
    status: fail
  S04-control/loop-control/a-label-cannot-be-used-once-its-loop-has-ended:
    status: fail
  S04-control/loop-control/a-label-knows-its-file:
    status: fail
  S04-control/loop-control/a-label-knows-the-line-where-it-stands:
    status: fail
  S04-control/loop-control/a-label-passes-through-an-inner-loop-of-any-kind@map:
    status: fail
  S04-control/loop-control/a-label-that-does-not-exist-is-refused:
    status: fail
  S04-control/loop-control/in-6-e-last-gives-a-final-value:
    status: fail
  S04-control/loop-control/in-6-e-next-gives-a-value-for-its-round:
    status: fail
  S04-control/loop-control/last-in-a-three-part-loop-skips-the-step:
    status: fail
  S04-control/loop-control/next-abandons-the-expression-that-it-is-part-of:
    status: fail
  S04-control/loop-control/redo-gives-the-body-fresh-variables:
    status: fail
  S04-control/loop-control/redo-repeats-a-round-without-stepping-or-testing@map:
    status: fail
  S04-control/loop-control/return-rw-hands-out-a-container-from-inside-a-loop:
    status: fail
  S04-control/loop-control/the-last-method-of-a-label-ends-its-loop-from-an-inner-one:
    status: fail
  S04-control/loop-control/the-string-of-a-label-has-its-name-and-line:
    status: fail
  S04-control/loop-phasers/a-program-phaser-computes-its-value-once-for-all-calls+begin-3b5448:
    status: fail
  S04-control/loop-phasers/a-program-phaser-computes-its-value-once-for-all-calls+check-65f4c8:
    status: fail
  S04-control/loop-phasers/a-program-phaser-computes-its-value-once-for-all-calls+init-0a6689:
    status: fail
  S04-control/loop-phasers/a-program-phaser-runs-once-though-its-block-never-does+begin-3b5448:
    status: fail
  S04-control/loop-phasers/a-program-phaser-runs-once-though-its-block-never-does+check-65f4c8:
    status: fail
  S04-control/loop-phasers/a-program-phaser-runs-once-though-its-block-never-does+init-0a6689:
    status: fail
  S04-control/loop-phasers/a-run-time-initializer-overwrites-what-begin-stored:
    status: fail
  S04-control/loop-phasers/begin-cannot-call-a-sub-that-is-declared-after-it:
    status: fail
  S04-control/loop-phasers/begin-keeps-a-list-as-a-list:
    status: fail
  S04-control/loop-phasers/begin-sees-earlier-constants-subs-and-classes:
    status: fail
  S04-control/loop-phasers/begin-without-braces-declares-in-the-enclosing-scope:
    status: fail
  S04-control/loop-phasers/doc-holds-back-a-begin-or-a-check-phaser-too-outside-documentation-mode:
    status: fail
  S04-control/loop-phasers/end-blocks-run-in-reverse-once-the-program-has-finished:
    status: fail
  S04-control/loop-phasers/exit-runs-end-but-not-leave:
    status: fail
  S04-control/loop-phasers/init-runs-before-the-statements-above-it:
    status: fail
  S04-control/loop-phasers/init-runs-once-for-all-clones-of-a-closure:
    status: fail
  S04-control/loop-phasers/last-runs-once-after-the-last-round-of-any-loop@loop:
    status: fail
  S04-control/loop-phasers/last-runs-once-after-the-last-round-of-any-loop@repeat:
    status: fail
  S04-control/loop-phasers/last-runs-once-after-the-last-round-of-any-loop@until:
    status: fail
  S04-control/loop-phasers/last-runs-once-after-the-last-round-of-any-loop@while:
    status: fail
  S04-control/loop-phasers/last-runs-when-last-ends-the-loop:
    status: fail
  S04-control/loop-phasers/last-runs-when-last-ends-the-loop@loop:
    status: fail
  S04-control/loop-phasers/last-runs-when-last-ends-the-loop@while:
    status: fail
  S04-control/loop-phasers/next-comes-before-leave:
    status: fail
  S04-control/loop-phasers/next-runs-after-next-but-not-after-last@map:
    status: fail
  S04-control/loop-phasers/several-last-blocks-run-in-reverse:
    status: fail
  S04-control/loop-phasers/the-phasers-of-evaluated-code-run-in-order-at-each-eval:
    status: fail
  S04-control/loop-values/a-closure-keeps-the-element-that-its-round-aliased:
    status: fail
  S04-control/loop-values/a-lazy-for-runs-only-the-rounds-that-are-needed:
    status: fail
  S04-control/loop-values/a-list-from-a-round-stays-one-value-and-a-slip-does-not:
    status: fail
  S04-control/loop-values/a-loop-collects-the-container-that-its-round-ends-with:
    status: fail
  S04-control/loop-values/a-loop-that-ends-a-routine-is-sunk-unless-it-is-in-parentheses:
    status: fail
  S04-control/loop-values/a-loop-whose-test-is-false-at-first-still-runs-its-initializer:
    status: fail
  S04-control/loop-values/a-round-whose-final-if-is-false-adds-no-value:
    status: fail
  S04-control/loop-values/a-round-whose-final-if-is-false-adds-no-value@loop:
    status: fail
  S04-control/loop-values/a-round-whose-final-if-is-false-adds-no-value@while:
    status: fail
  S04-control/loop-values/an-endless-loop-in-parentheses-gives-its-values-on-demand:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S04-control/loop-values/binding-in-one-round-leaves-what-earlier-rounds-bound:
    status: fail
  S04-control/loop-values/repeat-needs-a-test:
    status: fail
  S04-control/loop-values/the-parameter-of-a-repeat-is-undefined-in-the-first-round:
    status: fail
  S04-control/loop-values/the-test-of-a-repeat-cannot-see-the-variables-of-its-block:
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
  S04-control/mapper-phasers-by-reader/a-map-runs-first-once-and-next-for-each-round-whether-it-is-pulled-stored-or-sunk:
    status: fail
  S04-control/mapper-phasers-by-reader/a-map-that-is-ended-by-last-runs-its-last-once-whether-it-is-pulled-stored-or-sunk+pulled:
    status: fail
  S04-control/mapper-phasers-by-reader/a-map-that-is-ended-by-last-runs-its-last-once-whether-it-is-pulled-stored-or-sunk+stored-or-sunk:
    status: fail
  S04-control/mapper-phasers-by-reader/a-map-that-is-ended-by-last-runs-its-last-once-whether-it-is-pulled-stored-or-sunk+two-at-a-time:
    status: fail
  S04-control/modified-statements/a-type-that-a-signature-or-a-class-supplies-does-not-swallow-the-block-of-a-when+sub-f-t-when-t-y-n-f-1-2-f-1-a-7a0532:
    status: fail
  S04-control/namesakes/a-variable-of-a-callback-hides-an-outer-one-without-changing-it+my-v-1-a6d6c8:
    status: fail
  S04-control/parsing-traps/a-line-end-alone-does-not-end-a-statement:
    status: fail
  S04-control/parsing-traps/a-statement-after-a-block-on-the-same-line-needs-a-semicolon:
    status: fail
  S04-control/parsing-traps/a-sub-without-parentheses-swallows-the-block-of-an-if:
    status: fail
  S04-control/parsing-traps/after-the-name-of-a-sub-a-symbol-starts-its-argument+6d25a8:
    status: fail
  S04-control/parsing-traps/after-the-name-of-a-sub-a-symbol-starts-its-argument+a-5c6d86:
    status: fail
  S04-control/parsing-traps/an-embedded-comment-may-use-any-brackets-single-or-repeated+a-a8861f:
    status: fail
  S04-control/parsing-traps/an-embedded-comment-may-use-any-brackets-single-or-repeated+bc7a4b:
    status: fail
  S04-control/parsing-traps/an-embedded-comment-that-never-closes-is-refused:
    status: fail
  S04-control/parsing-traps/an-unspace-after-a-brace-continues-the-statement:
    status: fail
  S04-control/parsing-traps/any-unicode-space-separates-tokens:
    status: fail
  S04-control/parsing-traps/braces-make-a-block-when-they-hold-anything-else-or-use-a-parameter+a-1-b-2-17a7e5:
    status: fail
  S04-control/parsing-traps/braces-make-a-block-when-they-hold-anything-else-or-use-a-parameter+k-1-ce7aee:
    status: fail
  S04-control/phasers-in-bodies/a-catch-handles-an-exception-in-any-kind-of-method+c-go-method-go-self-m-method-m-cbc971:
    status: fail
  S04-control/phasers-in-bodies/a-control-in-a-method-resumes-a-warning-and-leaves-the-method-s-value:
    status: fail
  S04-control/phasers-in-bodies/a-gather-that-is-read-slowly-runs-each-loop-phaser-at-its-usual-place:
    status: fail
  S04-control/phasers-in-bodies/a-loop-s-leave-and-last-run-wherever-the-last-is-written+my-v-nil-last-676f39:
    status: fail
  S04-control/phasers-in-bodies/a-loop-s-leave-and-last-run-wherever-the-last-is-written+stop-900c18:
    status: fail
  S04-control/phasers-in-bodies/a-next-runs-after-a-round-that-a-when-has-ended:
    status: fail
  S04-control/phasers-in-bodies/a-pre-guards-a-whole-compilation-unit:
    status: fail
  S04-control/phasers-in-bodies/a-program-phaser-runs-before-the-mainline-from-inside-where+class-c-has-x-begin-n-5-d7d347:
    status: fail
  S04-control/phasers-in-bodies/a-program-phaser-runs-before-the-mainline-from-inside-where+class-c-method-m-init-n-5-7b8031:
    status: fail
  S04-control/phasers-in-bodies/a-program-phaser-runs-before-the-mainline-from-inside-where+given-1-when-2-check-n-5-0940c3:
    status: fail
  S04-control/phasers-in-bodies/a-program-phaser-runs-before-the-mainline-from-inside-where+sub-f-x-init-n-5-b741af:
    status: fail
  S04-control/phasers-in-bodies/a-will-trait-can-name-a-loop-phaser:
    status: fail
  S04-control/phasers-in-bodies/a-will-trait-can-name-a-phaser-of-compile-time:
    status: fail
  S04-control/phasers-in-bodies/enter-and-leave-surround-the-body-of-any-kind-of-method+c-go-method-go-self-m-method-m-cbc971:
    status: fail
  S04-control/phasers-in-bodies/the-leave-of-a-package-body-runs-when-that-body-ends+class:
    status: fail
  S04-control/phasers-in-bodies/the-leave-of-a-package-body-runs-when-that-body-ends+module:
    status: fail
  S04-control/phasers-in-bodies/the-pre-and-post-of-a-method-can-test-its-attributes:
    status: fail
  S04-control/phasers/a-false-pre-block-refuses-the-call-before-the-body-runs:
    status: fail
  S04-control/phasers/begin-runs-first-then-check-in-reverse-order-then-init:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise@closure:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise@else:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise@given:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise@if:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise@method:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise@sub:
    status: fail
  S04-control/phasers/keep-runs-for-a-defined-result-even-a-false-one-and-undo-otherwise@when:
    status: fail
  S04-control/phasers/let-keeps-its-new-value-only-when-the-block-succeeds:
    status: fail
  S04-control/resumed-warnings/a-control-that-does-not-resume-a-warning-leaves-its-block:
    status: fail
  S04-control/resumed-warnings/a-failed-assignment-to-an-attribute-names-the-attribute+a-new-n-s-4e97b1:
    status: fail
  S04-control/resumed-warnings/a-failed-assignment-to-an-attribute-names-the-attribute+a-new-n-s-e97ccb:
    status: fail
  S04-control/resumed-warnings/a-resumed-warning-goes-on-inside-code-that-is-called-implicitly+class-a-has-x-submethod-tweak-war-d7247a:
    status: fail
  S04-control/resumed-warnings/a-resumed-warning-goes-on-inside-code-that-is-called-implicitly+class-a-method-str-warn-w-5-a-new-529552:
    status: fail
  S04-control/resumed-warnings/a-resumed-warning-goes-on-inside-code-that-is-called-implicitly+gather-warn-w-take-5-join-b4b304:
    status: fail
  S04-control/resumed-warnings/a-resumed-warning-goes-on-inside-code-that-is-called-implicitly+sub-f-x-do-warn-w-5-x-f-17f985:
    status: fail
  S04-control/resumed-warnings/an-assignment-operator-starts-an-undefined-variable-without-a-warning:
    status: fail
  S04-control/resumed-warnings/each-undefined-operand-of-a-string-operator-warns-once+a-nil-b-u-78c860:
    status: fail
  S04-control/resumed-warnings/each-undefined-operand-of-a-string-operator-warns-once+u-eq-0b937f:
    status: fail
  S04-control/resumed-warnings/each-undefined-operand-of-a-string-operator-warns-once+u-lt-a-743980:
    status: fail
  S04-control/resumed-warnings/each-undefined-operand-of-a-string-operator-warns-once+u-u-6fc329:
    status: fail
  S04-control/resumed-warnings/try-catches-control-flow-that-has-no-construct-to-go-to+done:
    status: fail
  S04-control/resumed-warnings/try-catches-control-flow-that-has-no-construct-to-go-to+emit-1-7b25c3:
    status: fail
  S04-control/resumed-warnings/try-catches-control-flow-that-has-no-construct-to-go-to+take-1-83dbba:
    status: fail
  S04-control/statement-heads/a-keyword-needs-white-space-before-its-parentheses+if:
    status: fail
  S04-control/statement-heads/a-keyword-needs-white-space-before-its-parentheses+while:
    status: fail
  S04-control/statement-heads/a-slurpy-parameter-of-a-branch-takes-the-condition-by-its-own-rule+a-376520:
    status: fail
  S04-control/statement-heads/a-slurpy-parameter-of-a-branch-takes-the-condition-by-its-own-rule+a-ca453b:
    status: fail
  S04-control/statement-heads/a-slurpy-parameter-of-a-branch-takes-the-condition-by-its-own-rule+a-ebcbe6:
    status: fail
  S04-control/statement-modifiers/a-block-before-a-modifier-gets-the-value-as-its-argument+given-7-e7e4ff:
    status: fail
  S04-control/statement-modifiers/a-block-before-a-modifier-gets-the-value-as-its-argument+if-7-6d3b40:
    status: fail
  S04-control/statement-modifiers/a-block-before-a-modifier-gets-the-value-as-its-argument+with-7-92aed8:
    status: fail
  S04-control/statement-modifiers/a-modifier-may-stand-inside-any-brackets-that-hold-a-statement+1-if-0-75c4a5:
    status: fail
  S04-control/statement-modifiers/a-modifier-may-stand-inside-any-brackets-that-hold-a-statement+2-for-1-2-61b47a:
    status: fail
  S04-control/statement-modifiers/a-modifier-may-stand-inside-any-brackets-that-hold-a-statement+a-b-c-for-0-2-141fff:
    status: fail
  S04-control/statement-modifiers/a-pointy-block-before-a-for-modifier-takes-its-arity:
    status: fail
  S04-control/statement-modifiers/a-statement-takes-only-one-conditional-modifier:
    status: fail
  S04-control/statement-modifiers/a-topicalizing-modifier-can-change-an-element-through-the-topic+for:
    status: fail
  S04-control/statement-prefixes/a-statement-whose-value-is-unused-calls-its-sink-method+1-and-make-4ce75b:
    status: fail
  S04-control/statement-prefixes/a-statement-whose-value-is-unused-calls-its-sink-method+for-1-make-5088a2:
    status: fail
  S04-control/statement-prefixes/a-statement-whose-value-is-unused-calls-its-sink-method+if-1-make-01a26b:
    status: fail
  S04-control/statement-prefixes/a-statement-whose-value-is-unused-calls-its-sink-method+make-289856:
    status: fail
  S04-control/statement-prefixes/a-statement-whose-value-is-unused-calls-its-sink-method+make-if-1-e85028:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil@closure:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil@else:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil@given:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil@if:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil@method:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil@sub:
    status: fail
  S04-control/statement-prefixes/an-empty-block-gives-nil@when:
    status: fail
  S04-control/statement-prefixes/quietly-covers-the-routines-that-it-calls:
    status: fail
  S04-control/statement-prefixes/the-final-map-of-a-routine-runs-only-if-the-call-is-sunk:
    status: fail
  S04-control/switches/a-given-among-other-values-contributes-exactly-one:
    status: fail
  S04-control/switches/an-undeclared-name-after-when-is-refused:
    status: fail
  S04-control/switches/given-aliases-a-variable-that-its-head-declares:
    status: fail
  S04-control/switches/given-aliases-a-writable-topic+o-n-835ac6:
    status: fail
  S04-control/switches/proceed-outside-a-when-is-an-error:
    status: crash
  S04-control/switches/the-parameter-of-a-given-obeys-its-trait+is-copy-78b48d:
    status: fail
  S04-control/switches/the-parameter-of-a-given-obeys-its-trait+v-is-rw-v-bce559:
    status: fail
  S04-control/switches/the-parameter-of-a-given-obeys-its-trait+v-v-8acf65:
    status: fail
  S04-control/switches/when-smartmatches-the-topic-against-its-expression+1-2-int-str-1-a-25c225:
    status: fail
  S04-control/switches/when-smartmatches-the-topic-against-its-expression+8-is-prime-7-d84a5a:
    status: fail
  S04-control/switches/when-uses-the-accepts-of-a-user-s-object:
    status: fail
  S04-control/topic-aliases/a-copied-array-parameter-of-a-loop-leaves-the-element-alone:
    status: fail
  S04-control/topic-aliases/a-loop-changes-the-elements-of-an-array-that-is-reached-through-another-collection+h-k-0ecf0e:
    status: fail
  S04-control/topic-aliases/a-loop-changes-the-elements-of-an-array-that-is-reached-through-another-collection+h-k-4badba:
    status: fail
  S04-control/topic-aliases/a-loop-changes-the-elements-of-an-array-that-is-reached-through-another-collection+h-k-list-0d483b:
    status: fail
  S04-control/topic-aliases/a-loop-over-an-array-attribute-changes-its-elements+a-b2da34:
    status: fail
  S04-control/topic-aliases/a-loop-over-an-array-attribute-changes-its-elements+self-a-3e464a:
    status: fail
  S04-control/topic-aliases/a-loop-over-two-flattened-arrays-changes-both+flat-a-b-cffa3a:
    status: fail
  S04-control/topic-aliases/a-loop-that-reads-a-proxy-leaves-it-in-its-list:
    status: fail
  S04-control/topic-aliases/a-write-through-the-topic-fills-a-hole-of-the-array:
    status: fail
  S04-control/topic-aliases/only-the-writable-one-of-two-loop-parameters-writes-back:
    status: fail
  S04-control/topic-aliases/the-parameter-of-a-with-or-without-may-be-writable:
    status: fail
  S04-control/topic-aliases/the-subscript-in-the-head-of-a-with-is-evaluated-once:
    status: fail
  S04-control/topic-aliases/the-topic-of-a-given-checks-the-type-of-its-variable:
    status: fail
  S04-control/topic-aliases/the-topic-of-orwith-and-of-else-is-the-container-last-tested:
    status: fail
  S04-control/useless-values/only-a-statement-without-effect-is-called-useless+n-n-1-n-or-a-push-1-a-0-delete-43f6c0:
    status: fail
  S04-control/useless-values/only-a-statement-without-effect-is-called-useless+sub-f-n-1-my-v-do-if-1-2-a-with-3-aaaa70:
    status: fail
  S04-control/useless-values/the-compiler-warns-of-what-in-sink-context+678-for-1-c4bd09:
    status: fail
  S04-control/useless-values/the-compiler-warns-of-what-in-sink-context+n-ec8854:
    status: fail
  S04-control/useless-values/the-compiler-warns-of-what-in-sink-context+tea-47082e:
    status: fail
  S04-control/useless-values/the-last-statement-of-an-eval-is-not-called-useless:
    status: fail
  S05-regex/adverbs/a-counting-adverb-asks-for-that-many-matches+a1b2c3-m-2x-d-93f67c:
    status: fail
  S05-regex/adverbs/a-counting-adverb-asks-for-that-many-matches+a1b2c3-m-x-2-5-d-ed893b:
    status: fail
  S05-regex/adverbs/a-named-regex-is-a-routine-of-the-type-regex:
    status: fail
  S05-regex/adverbs/a-new-match-replaces-all-the-captures-of-the-one-before:
    status: fail
  S05-regex/adverbs/a-regex-accepts-a-hash-by-its-keys+d-accepts-a-1-b22-3-cd4aaf:
    status: fail
  S05-regex/adverbs/a-regex-accepts-a-hash-by-its-keys+d-accepts-a-1-raku-08b405:
    status: fail
  S05-regex/adverbs/a-regex-accepts-a-list-by-its-first-matching-element+a-b-accepts-a-b-raku-c0eea4:
    status: fail
  S05-regex/adverbs/a-regex-accepts-a-list-by-its-first-matching-element+d-accepts-a-b12-c3-orig-31d1a0:
    status: fail
  S05-regex/adverbs/a-regex-matches-any-other-object-by-its-str+d-accepts-my-class-c-method-str-c-2b2944:
    status: fail
  S05-regex/adverbs/a-rule-allows-whitespace-on-both-sides-of-what-a-tilde-encloses:
    status: fail
  S05-regex/adverbs/a-space-before-a-bar-is-significant-in-a-rule:
    status: fail
  S05-regex/adverbs/an-inner-named-regex-hides-an-outer-one:
    status: fail
  S05-regex/adverbs/calling-a-subrule-that-does-not-exist-is-an-error:
    status: fail
  S05-regex/adverbs/continue-and-pos-take-a-computed-position+my-n-2-a1b2-m-c-n-d-9543c6:
    status: fail
  S05-regex/adverbs/continue-and-pos-take-a-computed-position+my-n-2-a1b2-m-pos-n-9990ef:
    status: fail
  S05-regex/adverbs/continue-and-pos-without-a-value-go-on-from-the-last-match+a1b2-m-d-m-c-d-a2549f:
    status: fail
  S05-regex/adverbs/continue-and-pos-without-a-value-go-on-from-the-last-match+a1b2-m-d-m-p-24f725:
    status: fail
  S05-regex/adverbs/each-of-several-matches-is-whole-with-the-full-string-and-nested-captures+a1-b2-m-g-w-digit-1-0-digit-39b4b7:
    status: fail
  S05-regex/adverbs/exhaustive-gives-every-way-to-match-at-every-place+aaa-match-aa-exhaustive-map-from-c57ef5:
    status: fail
  S05-regex/adverbs/ignoremark-compares-base-characters-on-both-sides+x-m-ignoremark-a-f-bd720b:
    status: fail
  S05-regex/adverbs/ignoremark-compares-base-characters-on-both-sides+x-m-m-e-52fa68:
    status: fail
  S05-regex/adverbs/sigspace-can-be-turned-off-for-a-part-of-a-rule:
    status: fail
  S05-regex/adverbs/spaces-around-a-separator-decide-where-whitespace-is-allowed+1-2-3-m-s-d-c05a76:
    status: fail
  S05-regex/adverbs/spaces-around-a-separator-decide-where-whitespace-is-allowed+1-2-3-m-s-d-f5dbc7:
    status: fail
  S05-regex/adverbs/the-regex-type-object-accepts-regexes-and-not-strings:
    status: fail
  S05-regex/adverbs/under-sigspace-a-space-after-an-atom-is-ws-and-a-leading-one-is-nothing+a-b-rule-a-b-e6b419:
    status: fail
  S05-regex/alternation/a-call-of-ws-ends-the-token+go-to-go-go-ws-to-96fe80:
    status: fail
  S05-regex/alternation/a-missing-closer-calls-the-grammar-s-failgoal-with-the-goal:
    status: fail
  S05-regex/alternation/a-named-regex-can-call-itself:
    status: fail
  S05-regex/alternation/a-single-bar-binds-tighter-than-a-double-bar+abc-a-ab-abc-9d46fc:
    status: fail
  S05-regex/alternation/a-single-bar-binds-tighter-than-a-double-bar+abc-x-a-abc-dbc129:
    status: fail
  S05-regex/alternation/a-variable-ends-the-token-but-a-constant-is-part-of-it+my-v-abc-abc-ab-v-6a6f23:
    status: fail
  S05-regex/alternation/an-empty-group-or-last-alternative-is-refused+a-0ec521:
    status: fail
  S05-regex/alternation/an-empty-group-or-last-alternative-is-refused+a-941e63:
    status: fail
  S05-regex/assertions/a-class-property-or-subrule-after-or-looks-at-what-follows+my-u-cm-kg-1cm-2kg-3m-d-u-8d5887:
    status: fail
  S05-regex/assertions/a-comment-in-a-pattern-may-hold-any-punctuation+ab-a-b-09b638:
    status: fail
  S05-regex/assertions/a-comment-in-a-pattern-may-hold-any-punctuation+ab-a-x-b-1049a5:
    status: fail
  S05-regex/assertions/a-final-newline-opens-no-further-line+a-nb-n-match-g-map-from-91053d:
    status: fail
  S05-regex/assertions/a-final-newline-opens-no-further-line+a-nb-n-match-g-map-from-b8b2a2:
    status: fail
  S05-regex/assertions/a-final-newline-opens-no-further-line+a-r-nb-match-g-map-from-3379c4:
    status: fail
  S05-regex/assertions/a-line-comment-in-a-token-may-hold-braces-and-quotes:
    status: fail
  S05-regex/assertions/a-lookaround-leaves-no-captures-behind+ab-before-a-alpha-0-hash-elems-6d8197:
    status: fail
  S05-regex/assertions/capture-markers-in-a-subrule-trim-its-capture-and-not-its-caller-s+a-a-0-6ad1fd:
    status: fail
  S05-regex/assertions/capture-markers-in-a-subrule-trim-its-capture-and-not-its-caller-s+my-token-q-w-ab-q-q-fcc9c9:
    status: fail
  S05-regex/assertions/double-quotes-in-a-pattern-interpolate-and-the-result-is-literal+a6-a-2-3-b0b104:
    status: fail
  S05-regex/assertions/metacharacters-in-quotes-are-literal+a-b-a-b-4df8b2:
    status: fail
  S05-regex/assertions/metacharacters-in-quotes-are-literal+a-b-a-b-f2a165:
    status: fail
  S05-regex/capture-shapes/a-capture-that-does-not-exist-is-nil:
    status: fail
  S05-regex/capture-shapes/a-match-can-be-sliced+a1-alpha-digit-digit-alpha-612f4e:
    status: fail
  S05-regex/capture-shapes/a-match-can-be-sliced+abc-2-0-1-b444bf:
    status: fail
  S05-regex/capture-shapes/a-match-flattens-into-a-call-as-its-numbered-and-named-captures:
    status: fail
  S05-regex/capture-shapes/a-match-numifies-as-its-text-does+3-4-d-d-0-1-0-1-0-1-bb1d1b:
    status: fail
  S05-regex/capture-shapes/a-match-tells-which-captures-exist:
    status: fail
  S05-regex/capture-shapes/a-name-used-twice-in-the-branch-that-matched-collects-both-matches+1-digit-digit-digit-list-digit-el-6d9acd:
    status: fail
  S05-regex/capture-shapes/a-name-used-twice-in-the-branch-that-matched-collects-both-matches+1a-x-digit-x-alpha-x-join-3a5b28:
    status: fail
  S05-regex/capture-shapes/a-named-capture-inside-parentheses-belongs-to-them+a1-a-digit-0-digit-digit-defined-5a706b:
    status: fail
  S05-regex/capture-shapes/a-named-capture-inside-parentheses-belongs-to-them+a1-o-a-i-d-o-i-i-defined-442bf5:
    status: fail
  S05-regex/capture-shapes/a-subrule-may-have-several-aliases-at-once:
    status: fail
  S05-regex/capture-shapes/after-an-alternation-numbering-goes-on-from-the-branch-with-most-captures+az-a-b-c-z-2-8b4d4c:
    status: fail
  S05-regex/capture-shapes/after-an-alternation-numbering-goes-on-from-the-branch-with-most-captures+az-b-c-a-z-2-1-defined-a73292:
    status: fail
  S05-regex/capture-shapes/an-alias-can-name-any-atom+a12-x-0-9-x-1bf43f:
    status: fail
  S05-regex/capture-shapes/an-alias-can-name-any-atom+ab-x-lu-x-247d9c:
    status: fail
  S05-regex/capture-shapes/an-alias-can-name-any-atom+my-re-d-a12-x-re-x-2c0f63:
    status: fail
  S05-regex/capture-shapes/an-alias-on-repeated-parentheses-a-repeated-subrule-or-a-repeated-class-holds-a-list+123-x-0-9-x-join-f412da:
    status: fail
  S05-regex/capture-shapes/an-alias-on-repeated-parentheses-a-repeated-subrule-or-a-repeated-class-holds-a-list+123-x-d-x-join-3fd0b2:
    status: fail
  S05-regex/capture-shapes/an-alias-on-repeated-parentheses-a-repeated-subrule-or-a-repeated-class-holds-a-list+123-x-digit-x-join-059ab0:
    status: fail
  S05-regex/capture-shapes/an-aliased-subrule-brings-its-own-captures-along+my-p-d-alpha-1a-x-p-x-0-x-alpha-865835:
    status: fail
  S05-regex/capture-shapes/an-aliased-subrule-brings-its-own-captures-along+my-token-p-d-alpha-1a-x-p-x-0-x-a-d40592:
    status: fail
  S05-regex/capture-shapes/an-ampersand-calls-a-lexical-regex-without-capturing+my-token-t-d-a1-a-n-t-hash-keys-1da317:
    status: fail
  S05-regex/capture-shapes/an-ampersand-calls-a-lexical-regex-without-capturing+my-token-t-d-a1-a-t-str-hash-elem-686a45:
    status: fail
  S05-regex/capture-shapes/every-nested-capture-knows-its-place-in-the-whole-string+ab-a-b-0-0-orig-0-0-prematch-f609dc:
    status: fail
  S05-regex/capture-shapes/inside-parentheses-the-capture-variables-are-those-of-that-group:
    status: fail
  S05-regex/capture-shapes/repeated-parentheses-keep-their-inner-captures-per-repetition+a12b3-d-digit-0-map-digit-elems-d50643:
    status: fail
  S05-regex/capture-shapes/repeated-parentheses-keep-their-inner-captures-per-repetition+a1b2-d-d-0-1-0-0-0-1-ee5896:
    status: fail
  S05-regex/capture-shapes/the-captures-of-a-subrule-do-not-shift-the-numbers-of-its-caller+my-t-a-alpha-abc-t-c-0-hash-elems-6613da:
    status: fail
  S05-regex/capture-shapes/the-captures-of-a-subrule-do-not-shift-the-numbers-of-its-caller+my-t-a-b-abc-t-c-0-list-elems-4bf3e5:
    status: fail
  S05-regex/capture-shapes/the-gist-of-a-match-shows-its-captures-as-an-indented-tree-in-the-order-of-the-text+a1b-a-digit-alpha-gist-0d85f7:
    status: fail
  S05-regex/capture-shapes/two-aliases-of-one-subrule-are-single-while-its-own-name-lists-both:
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
  S05-regex/character-classes/a-general-category-is-matched-by-its-short-or-its-long-name+ab1-comb-currency-symbol-d065fc:
    status: fail
  S05-regex/character-classes/a-property-is-negated-by-an-exclamation-mark-or-a-minus+ab1-comb-l-36b49b:
    status: fail
  S05-regex/character-classes/a-property-takes-its-value-in-angles-or-parentheses+a-b-script-cyrillic-486455:
    status: fail
  S05-regex/character-classes/a-property-takes-its-value-in-angles-or-parentheses+b-block-basic-latin-91c25c:
    status: fail
  S05-regex/character-classes/a-range-written-with-a-hyphen-is-refused:
    status: fail
  S05-regex/character-classes/a-reversed-range-is-refused:
    status: fail
  S05-regex/character-classes/backslash-classes-can-be-members-of-a-class+a-n-s-s-chars-099bc4:
    status: fail
  S05-regex/character-classes/backslash-classes-can-be-members-of-a-class+a-t-nb-comb-h-join-ords-792e37:
    status: fail
  S05-regex/character-classes/backslash-classes-can-be-members-of-a-class+a1-b-comb-d-join-6ba0e7:
    status: fail
  S05-regex/character-classes/backslash-classes-can-be-members-of-a-class+v-t-n-comb-v-join-ords-7fc0f4:
    status: fail
  S05-regex/character-classes/ignorecase-reaches-the-members-and-ranges-of-a-class+xb-i-b-a9b147:
    status: fail
  S05-regex/character-classes/perl-s-boundary-and-end-escapes-are-refused+b-a-52106b:
    status: fail
  S05-regex/character-classes/properties-combine-with-each-other-and-with-listed-classes+a-comb-script-cyrillic-lu-b7052d:
    status: fail
  S05-regex/character-classes/properties-combine-with-each-other-and-with-listed-classes+ab1-comb-l-lu-5cc262:
    status: fail
  S05-regex/character-classes/properties-combine-with-each-other-and-with-listed-classes+ab1-comb-lu-nd-f01bb3:
    status: fail
  S05-regex/character-classes/properties-combine-with-each-other-and-with-listed-classes+abc-comb-lu-c-c56306:
    status: fail
  S05-regex/character-classes/same-matches-between-two-equal-characters:
    status: fail
  S05-regex/character-classes/the-newline-class-matches-any-logical-newline-as-one-character+a-r-nb-comb-n-aad6de:
    status: fail
  S05-regex/character-classes/the-newline-class-matches-any-logical-newline-as-one-character+a-r-nb-rc-nd-split-n-6600ac:
    status: fail
  S05-regex/character-classes/the-newline-class-matches-any-logical-newline-as-one-character+a-r-nb-split-n-0e8106:
    status: fail
  S05-regex/character-classes/the-newline-class-matches-any-logical-newline-as-one-character+a-r-nb-split-s-elems-7fce65:
    status: fail
  S05-regex/character-classes/whitespace-is-either-horizontal-or-vertical+a-t-x-a0-n-x-2003-comb-h-join-ord-dc7fca:
    status: fail
  S05-regex/character-classes/whitespace-is-either-horizontal-or-vertical+a-t-x-b-n-x-2028-comb-v-join-ords-cef9bb:
    status: fail
  S05-regex/classes-in-context/a-character-can-be-matched-by-a-pattern-for-its-name:
    status: fail
  S05-regex/classes-in-context/a-class-may-be-spread-over-several-lines:
    status: fail
  S05-regex/classes-in-context/a-class-takes-the-escapes-of-control-characters:
    status: fail
  S05-regex/classes-in-context/a-property-can-be-tested-against-a-range:
    status: fail
  S05-regex/classes-in-context/an-end-of-a-range-may-be-escaped-punctuation+a-b-387d91:
    status: fail
  S05-regex/embedded-code/a-backreference-in-an-interpolated-regex-refers-to-its-own-capture:
    status: fail
  S05-regex/embedded-code/a-block-in-a-pattern-can-call-a-lexical-sub-of-its-scope-after-that-has-ended:
    status: fail
  S05-regex/embedded-code/a-block-in-a-pattern-writes-to-the-variables-of-the-scope-that-made-it+my-h-sub-f-s-s-match-w-h-0-g-elem-d01286:
    status: fail
  S05-regex/embedded-code/a-block-in-a-pattern-writes-to-the-variables-of-the-scope-that-made-it+sub-mk-my-n-0-a-n-n-my-r-get-mk-a-9ed597:
    status: fail
  S05-regex/embedded-code/a-block-is-not-run-again-after-the-match-has-succeeded+my-n-0-ab-subst-a-n-x-n-ef670b:
    status: fail
  S05-regex/embedded-code/a-block-sees-the-named-captures-so-far-nested-ones-too:
    status: fail
  S05-regex/embedded-code/a-declaration-in-a-pattern-may-use-the-parameters-and-earlier-declarations:
    status: fail
  S05-regex/embedded-code/a-declaration-in-a-token-hides-an-outer-variable-and-leaves-it-alone:
    status: fail
  S05-regex/embedded-code/a-pattern-can-declare-a-token-of-its-own:
    status: fail
  S05-regex/embedded-code/a-state-variable-of-a-token-lasts-from-one-match-to-the-next:
    status: fail
  S05-regex/embedded-code/a-variable-declared-in-a-pattern-can-be-an-array-that-it-interpolates:
    status: fail
  S05-regex/embedded-code/a-variable-declared-in-a-pattern-can-be-passed-to-a-subrule:
    status: fail
  S05-regex/embedded-code/a-variable-declared-in-a-pattern-is-seen-inside-its-groups-and-lookaheads:
    status: fail
  S05-regex/embedded-code/a-variable-declared-inside-a-block-of-a-pattern-stays-there:
    status: fail
  S05-regex/embedded-code/a-variable-with-a-package-name-can-be-interpolated:
    status: fail
  S05-regex/embedded-code/an-interpolated-variable-can-be-captured-and-aliased+my-v-a-a-a-v-k-v-0-k-55a788:
    status: fail
  S05-regex/embedded-code/an-interpolated-variable-sees-what-an-earlier-block-did:
    status: fail
  S05-regex/embedded-code/each-match-of-a-global-search-has-its-own-made-value+1-2-match-d-make-10-g-map-made-73a0a5:
    status: fail
  S05-regex/embedded-code/each-match-of-a-global-search-has-its-own-made-value+1-2-subst-d-make-10-made-g-7b4c5a:
    status: fail
  S05-regex/embedded-code/let-in-a-pattern-is-kept-when-the-match-succeeds:
    status: fail
  S05-regex/embedded-code/let-in-a-pattern-is-undone-when-the-match-fails:
    status: fail
  S05-regex/embedded-code/make-inside-parentheses-is-kept-on-that-capture:
    status: fail
  S05-regex/features-meeting/a-positive-lookahead-counts-towards-the-longest-token:
    status: fail
  S05-regex/features-meeting/a-rule-allows-whitespace-after-a-word-list-an-array-or-a-subrule-with-arguments+a-x-rule-a-b-x-7b7052:
    status: fail
  S05-regex/features-meeting/a-rule-allows-whitespace-after-a-word-list-an-array-or-a-subrule-with-arguments+my-token-t-c-c-a-x-rule-t-a-x-ab3727:
    status: fail
  S05-regex/features-meeting/a-rule-allows-whitespace-after-a-word-list-an-array-or-a-subrule-with-arguments+my-w-a-b-a-x-rule-w-x-ffbb0a:
    status: fail
  S05-regex/features-meeting/a-rule-s-optional-atom-leaves-the-whitespace-around-it-optional:
    status: fail
  S05-regex/features-meeting/a-separated-list-of-one-item-still-captures-lists:
    status: fail
  S05-regex/features-meeting/a-space-after-an-aliased-atom-is-not-part-of-the-capture-in-a-rule+ab-c-rule-k-w-c-k-chars-5e406d:
    status: fail
  S05-regex/features-meeting/a-space-after-an-aliased-atom-is-not-part-of-the-capture-in-a-rule+ab-c-rule-k-w-c-k-chars-63659b:
    status: fail
  S05-regex/features-meeting/a-word-boundary-in-a-subrule-sees-what-its-caller-consumed:
    status: fail
  S05-regex/features-meeting/an-adverb-of-the-match-may-take-its-count-from-a-variable+my-n-2-a1b2c3-m-x-n-d-join-b9d224:
    status: fail
  S05-regex/features-meeting/an-aliased-atom-counts-towards-the-longest-token+my-token-w-w-abc-ab-x-w-x-elems-1c58ad:
    status: fail
  S05-regex/features-meeting/an-ordinal-picks-among-overlapping-matches:
    status: fail
  S05-regex/features-meeting/backtracking-into-a-subrule-replaces-its-captures:
    status: fail
  S05-regex/features-meeting/overlapping-and-exhaustive-matches-have-their-own-named-captures+abc-match-l-alpha-ov-map-alpha-l-eab7cf:
    status: fail
  S05-regex/features-meeting/overlapping-and-exhaustive-matches-have-their-own-named-captures+abc-match-l-r-ex-map-l-r-sort-487871:
    status: fail
  S05-regex/features-meeting/sigspace-does-not-reach-into-an-interpolated-regex:
    status: fail
  S05-regex/features-meeting/the-ratchet-of-a-token-reaches-into-its-lookahead:
    status: fail
  S05-regex/features-meeting/tildes-can-be-nested-through-a-recursive-token:
    status: fail
  S05-regex/general-category-values/the-general-category-takes-the-short-name-of-a-category-as-its-value:
    status: fail
  S05-regex/grammar-rules/a-derived-grammar-can-call-the-rule-that-it-overrides:
    status: fail
  S05-regex/grammar-rules/a-dynamic-variable-declared-in-a-token-is-seen-by-those-that-it-calls:
    status: fail
  S05-regex/grammar-rules/a-method-called-as-a-subrule-knows-the-position:
    status: fail
  S05-regex/grammar-rules/a-method-can-be-called-as-a-subrule-and-hand-over-to-a-token:
    status: fail
  S05-regex/grammar-rules/a-proto-takes-its-longest-candidate-whatever-their-order:
    status: fail
  S05-regex/grammar-rules/a-rule-of-another-grammar-is-called-by-its-full-name-with-its-captures+1a-p-n-pair-p-0-p-alpha-062f6b:
    status: fail
  S05-regex/grammar-rules/a-subrule-s-arguments-are-type-checked:
    status: fail
  S05-regex/grammar-rules/a-subrule-takes-arguments-as-a-method-does+g-subparse-aaa-rule-colon-91c302:
    status: fail
  S05-regex/grammar-rules/a-subrule-takes-arguments-as-a-method-does+g-subparse-aaa-rule-computed-43ecd5:
    status: fail
  S05-regex/grammar-rules/a-subrule-takes-arguments-as-a-method-does+g-subparse-aaa-rule-named-b0eaf8:
    status: fail
  S05-regex/grammar-rules/a-subrule-takes-arguments-as-a-method-does+g-subparse-aaa-rule-spread-aba1c9:
    status: fail
  S05-regex/grammar-rules/a-token-in-a-parametric-role-sees-the-parameter:
    status: fail
  S05-regex/grammar-rules/a-token-sees-the-lexical-variables-and-regexes-around-it+grammar-g-my-constant-c-k-token-t-3b3885:
    status: fail
  S05-regex/grammar-rules/a-token-sees-the-lexical-variables-and-regexes-around-it+grammar-g-my-token-d-d-token-top-4a972b:
    status: fail
  S05-regex/grammar-rules/a-token-sees-the-lexical-variables-and-regexes-around-it+my-k-if-else-grammar-g-token-top-d49f49:
    status: fail
  S05-regex/grammar-rules/an-argument-may-be-a-regex-a-list-or-a-string-of-punctuation+my-token-w-a-a-xabx-w-a-b-288771:
    status: fail
  S05-regex/grammar-rules/an-argument-may-be-a-regex-a-list-or-a-string-of-punctuation+my-token-w-a-a-xabx-w-a-b-ac2e8b:
    status: fail
  S05-regex/grammar-rules/an-argument-may-be-a-regex-a-list-or-a-string-of-punctuation+my-token-w-r-r-12-w-d-72889b:
    status: fail
  S05-regex/grammar-rules/an-argument-may-be-a-regex-a-list-or-a-string-of-punctuation+my-token-w-s-s-a-b-w-3b88a4:
    status: fail
  S05-regex/grammar-rules/an-earlier-capture-can-be-an-argument:
    status: fail
  S05-regex/grammar-rules/each-level-of-a-recursive-token-has-its-own-dynamic-variable:
    status: fail
  S05-regex/grammar-rules/multi-tokens-dispatch-on-their-arguments:
    status: fail
  S05-regex/grammar-rules/one-subrule-called-at-one-place-with-other-arguments-matches-anew:
    status: fail
  S05-regex/grammar-rules/self-in-a-token-s-block-is-the-grammar-s-cursor:
    status: fail
  S05-regex/grammar-rules/several-roles-can-add-candidates-to-one-proto:
    status: fail
  S05-regex/grammar-rules/the-matches-of-a-grammar-are-its-instances:
    status: fail
  S05-regex/grammar-rules/two-tokens-of-one-name-are-refused:
    status: fail
  S05-regex/grammars-at-work/a-candidate-may-call-its-own-proto:
    status: fail
  S05-regex/grammars-at-work/a-dynamic-variable-declared-in-a-token-ends-with-it:
    status: fail
  S05-regex/grammars-at-work/a-grammar-may-have-several-parents:
    status: fail
  S05-regex/grammars-at-work/a-grammar-parses-again-after-an-exception-ended-a-parse:
    status: fail
  S05-regex/grammars-at-work/a-grammar-s-own-ws-has-an-action:
    status: fail
  S05-regex/grammars-at-work/a-grammar-s-ws-can-depend-on-a-dynamic-variable:
    status: fail
  S05-regex/grammars-at-work/a-made-list-is-one-element-among-the-values-of-a-repeated-rule:
    status: fail
  S05-regex/grammars-at-work/a-multi-token-can-be-chosen-by-a-literal-or-a-where-clause+grammar-g-token-top-t-2-multi-tok-2edc81:
    status: fail
  S05-regex/grammars-at-work/a-multi-token-can-be-chosen-by-a-literal-or-a-where-clause+grammar-g-token-top-t-9-t-1-multi-fe8c76:
    status: fail
  S05-regex/grammars-at-work/a-role-mixed-into-a-grammar-overrides-its-tokens:
    status: fail
  S05-regex/grammars-at-work/a-rule-called-by-its-full-name-finds-its-own-subrules-there:
    status: fail
  S05-regex/grammars-at-work/a-subrule-can-change-an-array-that-it-is-passed:
    status: fail
  S05-regex/grammars-at-work/a-subrule-with-arguments-can-be-aliased-repeated-or-looked-ahead-to+a-a-t-a-t-t-join-4fb288:
    status: fail
  S05-regex/grammars-at-work/a-subrule-with-arguments-can-be-aliased-repeated-or-looked-ahead-to+aa-x-t-a-x-elems-00749c:
    status: fail
  S05-regex/grammars-at-work/a-subrule-with-arguments-can-be-aliased-repeated-or-looked-ahead-to+ab-t-a-2690cf:
    status: fail
  S05-regex/grammars-at-work/a-token-is-matched-anew-at-one-place-when-a-dynamic-variable-differs:
    status: fail
  S05-regex/grammars-at-work/a-token-s-name-may-hold-an-apostrophe-or-letters-of-any-script:
    status: fail
  S05-regex/grammars-at-work/a-token-s-parameter-may-have-a-default-that-uses-an-earlier-one:
    status: fail
  S05-regex/grammars-at-work/an-action-runs-for-a-rule-of-another-grammar-that-is-called-by-its-full-name:
    status: fail
  S05-regex/grammars-at-work/an-action-sees-where-its-match-lies-in-the-whole-text:
    status: fail
  S05-regex/grammars-at-work/an-argument-of-a-subrule-keeps-its-type+a-t-1-2-t-made-ddd736:
    status: fail
  S05-regex/grammars-at-work/an-argument-of-a-subrule-keeps-its-type+a-t-int-t-made-665596:
    status: fail
  S05-regex/grammars-at-work/an-argument-of-a-subrule-keeps-its-type+a-t-k-1-t-made-6d72dc:
    status: fail
  S05-regex/grammars-at-work/an-argument-of-a-subrule-keeps-its-type+my-r-1-3-a-t-r-t-made-8a013e:
    status: fail
  S05-regex/grammars-at-work/an-exception-of-the-user-s-type-passes-through-a-parse-unchanged:
    status: fail
  S05-regex/grammars-at-work/the-action-of-a-subrule-in-a-lookahead-runs:
    status: fail
  S05-regex/grammars-at-work/what-is-made-is-found-inside-numbered-captures:
    status: fail
  S05-regex/grammars/an-action-runs-once-its-rule-has-matched-so-inner-ones-run-first:
    status: fail
  S05-regex/grammars/augmenting-the-regex-slang-adds-a-backslash-sequence:
    status: fail
  S05-regex/interpolation/a-block-in-a-pattern-is-ordinary-code-whatever-punctuation-it-holds+my-s-a-a-s-s-2b751d:
    status: fail
  S05-regex/interpolation/a-block-inside-parentheses-sees-the-match-of-that-group:
    status: fail
  S05-regex/interpolation/a-block-runs-again-on-each-path-that-reaches-it-even-if-the-match-fails+my-s-a1b2-d-d-s-push-0-elems-s-4f9bc1:
    status: fail
  S05-regex/interpolation/a-regex-is-a-closure-over-the-scope-in-which-it-was-written+my-r-do-my-v-a-v-my-v-b-ba-r-9f23fc:
    status: fail
  S05-regex/interpolation/a-regex-is-a-closure-over-the-scope-in-which-it-was-written+sub-mk-n-d-n-my-r-mk-2-my-n-3-123-bc8948:
    status: fail
  S05-regex/interpolation/a-regex-is-a-closure-over-the-scope-in-which-it-was-written+sub-mk-n-n-my-r-mk-2-my-n-3-12333-fb1524:
    status: fail
  S05-regex/interpolation/a-regex-is-a-closure-over-the-scope-in-which-it-was-written+sub-mk-v-v-my-a-b-mk-a-mk-b-ab-ma-af2cf0:
    status: fail
  S05-regex/interpolation/a-regex-is-a-closure-over-the-scope-in-which-it-was-written+sub-mk-v-v-my-r-mk-a-my-v-b-bab-r-c2850a:
    status: fail
  S05-regex/interpolation/a-regex-is-a-closure-over-the-scope-in-which-it-was-written+sub-mk-w-r-w-r-my-r-mk-a-b-d-my-w-3ab7c5:
    status: fail
  S05-regex/interpolation/a-variable-declared-in-a-pattern-is-seen-by-its-atoms-and-its-blocks+abab-my-v-ab-v-v-9ecd5d:
    status: fail
  S05-regex/interpolation/a-variable-declared-in-a-pattern-is-seen-by-its-atoms-and-its-blocks+abb-token-constant-c-b-a-c-899c75:
    status: fail
  S05-regex/interpolation/a-variable-declared-in-a-pattern-is-seen-by-its-atoms-and-its-blocks+xyx-my-c-0-y-c-1-248d56:
    status: fail
  S05-regex/interpolation/a-variable-declared-with-my-in-a-pattern-is-new-for-each-call:
    status: fail
  S05-regex/interpolation/a-variable-is-one-atom-to-a-quantifier+my-v-ab-ababab-v-2-548f0e:
    status: fail
  S05-regex/interpolation/a-variable-is-one-atom-to-a-quantifier+my-v-ab-ababb-v-f4f3f7:
    status: fail
  S05-regex/interpolation/after-a-double-bar-an-array-is-tried-in-order:
    status: fail
  S05-regex/interpolation/an-array-may-hold-strings-and-regexes-together:
    status: fail
  S05-regex/interpolation/an-empty-array-never-matches:
    status: fail
  S05-regex/interpolation/an-exception-in-a-block-leaves-the-match:
    status: fail
  S05-regex/interpolation/an-expression-in-matches-as-a-list-of-alternatives+my-h-ab-1-abc-2-abcd-h-keys-ed5f51:
    status: fail
  S05-regex/interpolation/an-expression-in-matches-as-a-list-of-alternatives+xcd-ab-cd-fbd233:
    status: fail
  S05-regex/interpolation/any-kind-of-variable-can-be-interpolated+my-v-b-ab-v-b7a300:
    status: fail
  S05-regex/interpolation/temp-in-a-pattern-restores-the-variable-afterwards:
    status: fail
  S05-regex/interpolation/text-in-angles-or-from-a-block-in-angles-is-read-as-a-pattern+2aaa-d-a-0-a9bf53:
    status: fail
  S05-regex/interpolation/text-in-angles-or-from-a-block-in-angles-is-read-as-a-pattern+ab12-d-dce450:
    status: fail
  S05-regex/interpolation/text-in-angles-or-from-a-block-in-angles-is-read-as-a-pattern+ab12-rx-b-d-be610e:
    status: fail
  S05-regex/matches-as-data/aliases-can-be-nested-in-square-brackets-and-stay-at-one-level:
    status: fail
  S05-regex/matches-as-data/caps-gives-both-names-of-an-aliased-subrule:
    status: fail
  S05-regex/matches-as-data/the-captures-of-a-match-cannot-be-assigned:
    status: fail
  S05-regex/matching/a-named-regex-takes-arguments:
    status: fail
  S05-regex/matching/a-number-is-matched-as-its-string-and-stays-the-original:
    status: fail
  S05-regex/matching/overlapping-matches-may-begin-inside-an-earlier-match-global-ones-may-not:
    status: fail
  S05-regex/nested-punctuation/a-line-comment-inside-a-group-may-hold-closers-and-bars:
    status: fail
  S05-regex/nested-punctuation/a-sigil-in-a-class-interpolates-nothing+my-x-q-q-x-x-4bd1ea:
    status: fail
  S05-regex/parsing/a-failed-subparse-gives-a-false-match-and-never-searches-ahead:
    status: fail
  S05-regex/parsing/a-match-knows-the-actions-that-it-was-parsed-with:
    status: fail
  S05-regex/parsing/a-subrule-s-action-runs-however-the-subrule-is-called+g-parse-1-rule-dot-actions-a-log-b1e293:
    status: fail
  S05-regex/parsing/a-subrule-s-action-runs-however-the-subrule-is-called+g-parse-2-rule-alias-actions-a-lo-8cc6e3:
    status: fail
  S05-regex/parsing/actions-are-found-by-ordinary-method-dispatch:
    status: fail
  S05-regex/parsing/an-action-has-run-even-if-its-match-is-later-given-up+g-parse-1y-actions-a-calls-15e313:
    status: fail
  S05-regex/parsing/an-action-has-run-even-if-its-match-is-later-given-up+g-parse-1z-actions-a-calls-1b3d16:
    status: fail
  S05-regex/parsing/an-action-may-run-another-parse:
    status: fail
  S05-regex/parsing/an-action-sees-only-the-captures-of-its-own-rule:
    status: fail
  S05-regex/parsing/parse-matches-a-number-as-its-text:
    status: fail
  S05-regex/parsing/parse-works-on-an-instance-of-the-grammar:
    status: fail
  S05-regex/parsing/parsefile-reads-in-the-encoding-given-and-passes-the-other-options-on:
    status: fail
  S05-regex/parsing/parsing-from-a-rule-that-does-not-exist-is-an-error:
    status: fail
  S05-regex/parsing/subparse-can-start-at-a-position:
    status: fail
  S05-regex/parsing/subparse-takes-a-rule-its-arguments-and-actions:
    status: fail
  S05-regex/parsing/the-arguments-for-the-first-rule-may-be-a-capture:
    status: fail
  S05-regex/parsing/what-an-action-makes-is-seen-by-the-rest-of-the-calling-rule:
    status: fail
  S05-regex/quantifiers/a-backtracking-control-with-no-atom-before-it-is-refused:
    status: fail
  S05-regex/quantifiers/a-block-after-gives-the-count-when-the-match-runs+3abcde-d-w-0-f2891f:
    status: fail
  S05-regex/quantifiers/a-code-block-cannot-be-repeated:
    status: fail
  S05-regex/quantifiers/a-colon-after-a-group-forbids-trying-its-other-alternatives+so-xyz-xy-x-yz-so-xyz-xy-x-yz-5e17e7:
    status: fail
  S05-regex/quantifiers/a-colon-after-a-group-forbids-trying-its-other-alternatives+so-xyz-xy-x-yz-so-xyz-xy-x-yz-a29cc0:
    status: fail
  S05-regex/quantifiers/a-computed-count-that-is-no-usable-number-or-range-is-refused+aa-a-5-2-31cb55:
    status: fail
  S05-regex/quantifiers/a-computed-count-that-is-no-usable-number-or-range-is-refused+aa-a-inf-f95fe5:
    status: fail
  S05-regex/quantifiers/a-computed-count-that-is-no-usable-number-or-range-is-refused+aa-a-nan-c9b406:
    status: fail
  S05-regex/quantifiers/a-count-in-perl-s-braces-is-refused:
    status: fail
  S05-regex/quantifiers/a-counted-group-may-match-nothing-in-some-repetitions+aab-a-3-b-635467:
    status: fail
  S05-regex/quantifiers/a-counted-group-may-match-nothing-in-some-repetitions+b-a-2-b-856d43:
    status: fail
  S05-regex/quantifiers/a-literal-range-after-may-leave-out-either-end-or-have-no-upper-one+12-345-d-2-9-2865c2:
    status: fail
  S05-regex/quantifiers/a-literal-range-after-may-leave-out-either-end-or-have-no-upper-one+123456-d-1-4-edfba9:
    status: fail
  S05-regex/quantifiers/a-literal-range-after-may-leave-out-either-end-or-have-no-upper-one+123456-d-5-037f47:
    status: fail
  S05-regex/quantifiers/a-regex-backtracks-into-a-subrule-only-if-that-is-a-regex-too+my-regex-d-1-12-120-d-0-d-3363de:
    status: fail
  S05-regex/quantifiers/a-regex-backtracks-into-a-subrule-only-if-that-is-a-regex-too+my-regex-d-d-120-d-0-d-0444ef:
    status: fail
  S05-regex/quantifiers/a-separator-is-counted-between-repetitions-not-as-one+1-2-3-4-d-3-4dbb0e:
    status: fail
  S05-regex/quantifiers/an-exclamation-mark-turns-backtracking-back-on-under-ratchet+120-r-d-0-5d510e:
    status: fail
  S05-regex/quantifiers/an-exclamation-mark-turns-backtracking-back-on-under-ratchet+120-token-r-d-0-6c4a0f:
    status: fail
  S05-regex/quantifiers/an-exclamation-mark-turns-backtracking-back-on-under-ratchet+xy-r-xy-x-y-27ade7:
    status: fail
  S05-regex/quantifiers/items-and-separators-are-captured-into-lists-of-their-own+1-2-3-d-0-join-1-join-ef4141:
    status: fail
  S05-regex/quantifiers/items-and-separators-are-captured-into-lists-of-their-own+1-2-3-d-3-0-join-1-join-7b3ce2:
    status: fail
  S05-regex/quantifiers/items-and-separators-are-captured-into-lists-of-their-own+1a2b-digit-alpha-digit-join-alpha-37a0b2:
    status: fail
  S05-regex/quantifiers/ratchet-does-not-stop-the-search-from-moving-along-the-string:
    status: fail
  S05-regex/quantifiers/ratchet-ends-with-the-group-in-which-it-was-turned-on:
    status: fail
  S05-regex/quantifiers/under-ratchet-nothing-gives-back-what-it-has-matched+so-0-r-d-0-so-10-r-d-0-7a0537:
    status: fail
  S05-regex/quantifiers/under-ratchet-nothing-gives-back-what-it-has-matched+so-110-m-ratchet-d-1-3-0-so-1110-9a6184:
    status: fail
  S05-regex/quantifiers/under-ratchet-nothing-gives-back-what-it-has-matched+so-120-r-d-0-so-12x-r-d-x-594846:
    status: fail
  S05-regex/quantifiers/under-ratchet-nothing-gives-back-what-it-has-matched+so-120-r-d-0-so-12x-r-d-x-d8c283:
    status: fail
  S05-regex/quantifiers/under-ratchet-nothing-gives-back-what-it-has-matched+so-xy-r-xy-x-y-so-xyy-r-xy-x-y-014ea8:
    status: fail
  S05-regex/quantifiers/zero-repetitions-match-the-empty-string+aab-a-3-b-fbfbe6:
    status: fail
  S05-regex/refusals/a-flag-after-the-closing-delimiter-is-refused+a-m-a-i-6b8b1e:
    status: fail
  S05-regex/refusals/a-flag-after-the-closing-delimiter-is-refused+a-s-a-b-g-607d56:
    status: fail
  S05-regex/refusals/a-scalar-that-holds-a-hash-cannot-be-interpolated:
    status: fail
  S05-regex/refusals/a-space-inside-the-literal-range-of-a-quantifier-is-refused:
    status: fail
  S05-regex/refusals/a-token-with-an-empty-body-is-refused:
    status: fail
  S05-regex/refusals/an-alias-cannot-have-a-package-name:
    status: fail
  S05-regex/refusals/an-anchor-cannot-be-repeated+a-7fd27f:
    status: fail
  S05-regex/refusals/an-anchor-cannot-be-repeated+a-b723c8:
    status: fail
  S05-regex/refusals/an-undeclared-variable-in-a-pattern-is-found-at-compile-time+sub-f-a-nowhere-26d891:
    status: fail
  S05-regex/refusals/an-undeclared-variable-in-a-pattern-is-found-at-compile-time+sub-f-a-nowhere-7a28ae:
    status: fail
  S05-regex/refusals/an-unknown-modifier-in-a-pattern-is-refused-by-name:
    status: fail
  S05-regex/refusals/nothing-after-a-conjunction-or-a-double-bar-or-between-two-bars-is-refused+a-b-ec7c11:
    status: fail
  S05-regex/refusals/nothing-after-a-conjunction-or-a-double-bar-or-between-two-bars-is-refused+d-x-b9c991:
    status: fail
  S05-regex/refusals/nothing-after-a-conjunction-or-a-double-bar-or-between-two-bars-is-refused+token-x-y-c89a19:
    status: fail
  S05-regex/refusals/perl-s-quoting-escape-is-refused:
    status: fail
  S05-regex/refusals/perl-s-y-is-refused:
    status: fail
  S05-regex/refusals/the-error-for-unquoted-punctuation-tells-the-character:
    status: fail
  S05-regex/regex-as-a-term/a-named-regex-calls-the-regex-that-was-in-scope-where-it-was-written:
    status: fail
  S05-regex/regex-as-a-term/a-named-regex-declared-in-a-sub-sees-the-parameters-of-each-call:
    status: fail
  S05-regex/regex-as-a-term/a-regex-as-the-key-of-a-pair-stays-a-regex:
    status: fail
  S05-regex/regex-as-a-term/a-regex-is-exported-from-a-module-like-a-sub:
    status: fail
  S05-regex/regex-as-a-term/a-regex-literal-may-be-an-attribute-s-default:
    status: fail
  S05-regex/regex-as-a-term/a-slash-opens-a-regex-wherever-a-term-is-expected+sub-f-r-a1-r-f-d-345a46:
    status: fail
  S05-regex/regex-as-a-term/a-slash-opens-a-regex-wherever-a-term-is-expected+sub-f-r-d-a1-r-f-9715ba:
    status: fail
  S05-regex/regex-as-a-term/a-slash-opens-a-regex-wherever-a-term-is-expected+sub-f-return-d-a1-f-0e69d4:
    status: fail
  S05-regex/regex-as-a-term/an-anonymous-token-with-a-signature-is-called-through-a-code-variable:
    status: fail
  S05-regex/replacement-text/a-list-of-replacements-may-hold-empty-strings-and-blocks:
    status: fail
  S05-regex/replacement-text/a-replacement-interpolates-subscripts-and-calls+my-h-a-1-s-a-h-0-given-ab-5bf3e5:
    status: fail
  S05-regex/replacement-text/a-replacement-interpolates-subscripts-and-calls+my-h-k-v-s-a-h-k-given-ab-ca5a4d:
    status: fail
  S05-regex/replacement-text/a-replacement-interpolates-subscripts-and-calls+my-v-2-s-a-v-1-given-ab-82116a:
    status: fail
  S05-regex/replacement-text/a-replacement-interpolates-subscripts-and-calls+s-a-b-0-0-given-abc-f4abed:
    status: fail
  S05-regex/replacement-text/a-replacement-interpolates-subscripts-and-calls+sub-f-x-x-uc-s-a-f-0-given-ab-b36521:
    status: fail
  S05-regex/replacement-text/a-replacement-sees-positions-in-the-unchanged-string:
    status: fail
  S05-regex/replacement-text/a-replacement-sees-the-variables-of-its-routine+class-c-has-r-1-method-m-s-g-a-r-0c9996:
    status: fail
  S05-regex/replacement-text/a-replacement-sees-the-variables-of-its-routine+my-r-1-sub-f-s-a-r-given-ab-f-10eebf:
    status: fail
  S05-regex/replacement-text/a-replacement-takes-the-escapes-of-a-double-quoted-string+s-a-c-digit-one-x-32-given-ab-d9474a:
    status: fail
  S05-regex/replacement-text/a-short-list-of-replacements-repeats-its-last-element:
    status: fail
  S05-regex/replacement-text/a-sigil-that-starts-no-interpolation-is-literal-in-a-replacement:
    status: fail
  S05-regex/replacement-text/a-substitution-evaluates-the-subscript-of-its-target-once:
    status: fail
  S05-regex/replacement-text/an-assigned-replacement-is-a-whole-expression-of-item-precedence+ab-s-a-b52316:
    status: fail
  S05-regex/replacement-text/anchors-and-lookbehinds-in-a-regex-key-of-trans-see-the-whole-string+ab-cb-trans-after-c-b-x-619081:
    status: fail
  S05-regex/replacement-text/anchors-and-lookbehinds-in-a-regex-key-of-trans-see-the-whole-string+aba-trans-a-x-4537d9:
    status: fail
  S05-regex/replacement-text/the-captures-of-a-substitution-stay-set-after-it+a1-s-d-x-0-orig-871dfd:
    status: fail
  S05-regex/replacement-text/tr-takes-an-escaped-delimiter-or-backslash:
    status: fail
  S05-regex/replacement-text/trans-maps-whole-graphemes+aq-x-301-trans-q-x-301-a-12-d53c15:
    status: fail
  S05-regex/replacement-text/trans-maps-whole-graphemes+q-x-301-q-trans-q-x-ords-f75c92:
    status: fail
  S05-regex/replacement-text/trans-takes-its-pairs-from-a-hash-or-an-array+my-h-a-x-c-y-abc-trans-h-pairs-61cf2e:
    status: fail
  S05-regex/replacement-text/trans-takes-its-pairs-from-a-hash-or-an-array+my-p-a-1-b-2-abc-trans-p-5fb4b3:
    status: fail
  S05-regex/replacing/a-false-g-replaces-only-the-first-match+aa-subst-a-g-0-f4ae24:
    status: fail
  S05-regex/replacing/a-false-g-replaces-only-the-first-match+aa-subst-a-g-b021da:
    status: fail
  S05-regex/replacing/a-substitution-on-a-number-leaves-a-string-only-if-it-finds-something:
    status: fail
  S05-regex/replacing/subst-picks-matches-by-their-ordinal+aaaa-subst-a-nth-1-4b0e78:
    status: fail
  S05-regex/replacing/subst-picks-matches-by-their-ordinal+aaaa-subst-a-nth-980252:
    status: fail
  S05-regex/replacing/the-replacement-is-a-double-quoted-string-evaluated-for-each-match+ab-s-a-x41-7a9a9f:
    status: fail
  S05-regex/replacing/the-replacement-is-a-double-quoted-string-evaluated-for-each-match+ab-s-g-uc-772075:
    status: fail
  S05-regex/stored-patterns/a-regex-adverb-on-rx-stays-with-the-value+rx-i-m-e-t-5c70c1:
    status: fail
  S05-regex/stored-patterns/a-regex-adverb-on-rx-stays-with-the-value+rx-ignoremark-e-t-709f85:
    status: fail
  S05-regex/stored-patterns/a-regex-adverb-on-rx-stays-with-the-value+rx-r-w-b-c-ab-c-a61318:
    status: fail
  S05-regex/stored-patterns/a-regex-that-is-tested-for-truth-sets-the-match-variable:
    status: fail
  S05-regex/stored-patterns/ignoremark-reaches-each-alternative-of-an-alternation:
    status: fail
  S05-regex/substitution/replace-with-gives-the-original-with-the-matched-part-replaced:
    status: fail
  S05-regex/surroundings/a-block-in-a-regex-runs-for-each-match-that-comb-or-split-finds+my-s-eager-a1b2-comb-d-s-push-s-f3740c:
    status: fail
  S05-regex/surroundings/a-block-in-a-regex-runs-for-each-match-that-comb-or-split-finds+my-s-eager-a1b2-split-d-s-push-s-3345fe:
    status: fail
  S05-regex/surroundings/a-hash-cannot-be-interpolated-in-a-regex:
    status: fail
  S05-regex/surroundings/a-substitution-takes-other-delimiters+s-g-a-b-2c8ed6:
    status: fail
  S05-regex/surroundings/a-token-is-a-method-of-its-grammar:
    status: fail
  S05-regex/surroundings/code-in-an-interpolated-string-is-refused-without-the-pragma:
    status: fail
  S05-regex/surroundings/whitespace-inside-the-angles-of-sym-is-not-part-of-the-name:
    status: fail
  S05-regex/syntax/both-sides-of-a-conjunction-must-match-the-same-text:
    status: fail
  S05-regex/syntax/character-classes-can-be-subtracted:
    status: fail
  S05-regex/syntax/unquoted-punctuation-without-a-meaning-is-refused:
    status: fail
  S05-regex/transliteration/a-regex-can-be-a-key-of-trans-and-a-block-a-value+a12-b-trans-d-54f257:
    status: fail
  S05-regex/transliteration/a-regex-can-be-a-key-of-trans-and-a-block-a-value+a12b3-trans-d-071766:
    status: fail
  S05-regex/transliteration/a-regex-can-be-a-key-of-trans-and-a-block-a-value+a2b3-trans-d-2-449c56:
    status: fail
  S05-regex/transliteration/a-regex-can-be-a-key-of-trans-and-a-block-a-value+my-n-0-a-a-trans-a-n-cd2611:
    status: fail
  S05-regex/transliteration/delete-removes-the-characters-that-have-no-counterpart+abcd-trans-a-c-xy-d-c3c3fb:
    status: fail
  S05-regex/transliteration/delete-removes-the-characters-that-have-no-counterpart+abcd-trans-abc-x-delete-e36709:
    status: fail
  S05-regex/transliteration/the-operator-tr-takes-the-adverbs-of-trans+a1b-tr-c-a-z-84e374:
    status: fail
  S05-regex/transliteration/the-operator-tr-takes-the-adverbs-of-trans+aabb-tr-s-a-x-28cecb:
    status: fail
  S05-regex/transliteration/the-operator-tr-takes-the-adverbs-of-trans+abcd-tr-d-a-c-x-efb8b8:
    status: fail
  S05-regex/transliteration/tr-reads-escapes-but-not-variables+a-nb-tr-n-d9d410:
    status: fail
  S05-regex/transliteration/tr-reads-escapes-but-not-variables+ab-tr-x41-z-074cd2:
    status: fail
  S06-routines/aliased-arguments/a-flattened-list-before-an-rw-argument-does-not-shift-it:
    status: fail
  S06-routines/aliased-arguments/a-named-argument-before-an-rw-argument-does-not-shift-it:
    status: fail
  S06-routines/aliased-arguments/a-named-argument-before-an-rw-argument-does-not-shift-it@method:
    status: fail
  S06-routines/aliased-arguments/a-named-argument-before-an-rw-argument-does-not-shift-it@multi:
    status: fail
  S06-routines/aliased-arguments/a-named-argument-before-an-rw-argument-does-not-shift-it@pointy:
    status: fail
  S06-routines/aliased-arguments/a-pair-or-a-capture-made-from-a-raw-parameter-keeps-the-caller-s-container:
    status: fail
  S06-routines/aliased-arguments/a-raw-named-parameter-writes-to-the-caller-s-variable:
    status: fail
  S06-routines/aliased-arguments/a-sigilless-parameter-can-replace-the-contents-of-an-array-or-a-hash:
    status: fail
  S06-routines/aliased-arguments/a-what-is-read-only+x-n-b2c233:
    status: fail
  S06-routines/aliased-arguments/a-write-through-a-sigilless-parameter-must-fit-the-caller-s-type:
    status: fail
  S06-routines/aliased-arguments/an-array-or-hash-parameter-writes-to-what+n-0-n-1-my-n-0131de:
    status: fail
  S06-routines/aliased-arguments/an-rw-argument-may-be-what+my-n-8e6e01:
    status: fail
  S06-routines/aliased-arguments/an-rw-argument-may-be-what+slot-052c65:
    status: fail
  S06-routines/aliased-arguments/an-rw-parameter-keeps-its-element-when-the-index-changes-during-the-call:
    status: fail
  S06-routines/aliased-arguments/an-rw-parameter-that-is-stored-by-binding-stays-an-alias:
    status: fail
  S06-routines/aliased-arguments/the-subscript-of-an-rw-argument-is-evaluated-once:
    status: fail
  S06-routines/aliased-arguments/var-of-a-sigilless-parameter-tells-an-item-from-a-bare-value:
    status: fail
  S06-routines/argument-lists/a-native-array-binds-to-a-parameter-of-type-array:
    status: fail
  S06-routines/argument-lists/a-slurpy-can-be-unpacked:
    status: fail
  S06-routines/argument-lists/a-subscript-right-after-a-sub-s-name-applies-to-its-result:
    status: fail
  S06-routines/arguments/a-pair-with-a-quoted-key-in-parentheses-or-in-a-variable-is-positional:
    status: fail
  S06-routines/arguments/a-positional-parameter-cannot-be-passed-by-name:
    status: fail
  S06-routines/arguments/a-required-parameter-cannot-have-a-default:
    status: fail
  S06-routines/arguments/a-sigilless-parameter-is-bound-to-the-caller-s-container:
    status: fail
  S06-routines/arguments/a-sub-signature-after-a-bar-parameter-must-fit-the-captured-arguments:
    status: fail
  S06-routines/arguments/an-array-without-a-bar-is-one-argument:
    status: fail
  S06-routines/arguments/too-few-or-too-many-positional-arguments-are-refused:
    status: fail
  S06-routines/binding-crossings/a-named-parameter-holds-a-list-as-one-item:
    status: fail
  S06-routines/binding-crossings/a-named-parameter-holds-a-list-as-one-item@method:
    status: fail
  S06-routines/binding-crossings/a-named-parameter-holds-a-list-as-one-item@multi:
    status: fail
  S06-routines/binding-crossings/a-named-parameter-holds-a-list-as-one-item@pointy:
    status: fail
  S06-routines/binding-crossings/the-where-clause-of-a-required-named-parameter-refuses-an-argument:
    status: fail
  S06-routines/binding/a-parameter-does-not-cache-a-seq:
    status: fail
  S06-routines/binding/a-parameter-takes-any-associative-as-it-is+k-1-f8ade6:
    status: fail
  S06-routines/binding/a-sigil-refuses-an-argument-that-lacks-its-role+1-uc-x-829179:
    status: fail
  S06-routines/binding/a-sigil-refuses-an-argument-that-lacks-its-role+any-x-df2230:
    status: fail
  S06-routines/binding/a-sigil-refuses-an-argument-that-lacks-its-role+k-1-1-x-c2b3c1:
    status: fail
  S06-routines/binding/a-sigil-refuses-an-argument-that-lacks-its-role+k-1-j-2-k-1-x-c6edd4:
    status: fail
  S06-routines/binding/a-typed-copy-parameter-keeps-its-type-for-later-assignments:
    status: fail
  S06-routines/binding/an-attributive-parameter-copies-and-leaves-the-caller-s-variable-alone:
    status: fail
  S06-routines/binding/an-attributive-parameter-must-fit-the-type-of-its-attribute:
    status: fail
  S06-routines/binding/an-parameter-leaves-a-list-immutable:
    status: fail
  S06-routines/block-signatures/a-bare-block-s-argument-is-the-caller-s-container:
    status: fail
  S06-routines/block-signatures/a-block-or-a-sub-can-be-called-where-it-is-written+sub-named-n-n-1-1-20b893:
    status: fail
  S06-routines/block-signatures/a-loop-refuses-a-list-that-does-not-fit-its-sub-signature:
    status: fail
  S06-routines/block-signatures/a-loop-s-parameter-can-have-what+n-where-2-484fcf:
    status: fail
  S06-routines/block-signatures/a-loop-s-parameter-can-have-what+one-n-5e1532:
    status: fail
  S06-routines/block-signatures/a-part-that-with-unpacks-can-be-coerced-and-copied:
    status: fail
  S06-routines/block-signatures/a-pointy-block-may-have-only-a-return-constraint:
    status: fail
  S06-routines/block-signatures/a-pointy-block-s-parameter-may-be-only-a-type:
    status: fail
  S06-routines/block-signatures/a-sigilless-loop-parameter-writes-to-the-element+for-a-kv-k-v-v-9-c7344f:
    status: fail
  S06-routines/block-signatures/a-sigilless-loop-parameter-writes-to-the-element+for-a-v-v-9-f1ae89:
    status: fail
  S06-routines/block-signatures/an-rw-parameter-of-map-s-block-writes-back-how+int-x-is-rw-x-39bff3:
    status: fail
  S06-routines/block-signatures/an-rw-parameter-of-map-s-block-writes-back-how+x-is-rw-next-if-x-1-x-34a3d4:
    status: fail
  S06-routines/block-signatures/an-rw-parameter-of-map-s-block-writes-back-how+x-is-rw-y-is-rw-x-y-0-457820:
    status: fail
  S06-routines/block-signatures/the-parameter-of-head-is-coerced+for-4-b52a18:
    status: fail
  S06-routines/block-signatures/the-parameter-of-head-is-coerced+given-4-f2b8f0:
    status: fail
  S06-routines/block-signatures/the-parameter-of-head-is-coerced+if-4-e06260:
    status: fail
  S06-routines/block-signatures/the-parameter-of-head-is-coerced+while-q-shift-20d1be:
    status: fail
  S06-routines/block-signatures/the-parameter-of-head-is-coerced+with-4-3ad6b8:
    status: fail
  S06-routines/call-endings/a-method-call-on-the-line-after-a-closing-brace-is-a-call-on-the-topic+k-1-e8840c:
    status: fail
  S06-routines/call-endings/zip-applies-its-operator-by-that-operator-s-associativity:
    status: fail
  S06-routines/callbacks/a-list-method-checks-the-type-of-its-block-s-parameter+classify:
    status: fail
  S06-routines/callbacks/a-list-method-checks-the-type-of-its-block-s-parameter+first:
    status: fail
  S06-routines/callbacks/a-list-method-checks-the-type-of-its-block-s-parameter+grep:
    status: fail
  S06-routines/callbacks/a-list-method-checks-the-type-of-its-block-s-parameter+map:
    status: fail
  S06-routines/callbacks/a-list-method-checks-the-type-of-its-block-s-parameter+sort:
    status: fail
  S06-routines/closures/a-clone-of-a-routine-starts-with-its-own-state:
    status: fail
  S06-routines/closures/a-closure-keeps-the-inner-sub-of-the-call-that-made-it:
    status: fail
  S06-routines/code-names/a-candidate-for-the-built-in-name-leaves-the-others-working+push-push-a-3-e9f6d2:
    status: fail
  S06-routines/code-names/a-candidate-for-the-built-in-name-leaves-the-others-working+reverse-reverse-a-164ee9:
    status: fail
  S06-routines/code-names/a-code-parameter-with-a-return-type-takes-only-code-that-declares-it:
    status: fail
  S06-routines/code-names/a-named-anon-sub-can-stand-inside-parentheses:
    status: fail
  S06-routines/code-names/a-signature-constrains-what+c-int-c-b5115d:
    status: fail
  S06-routines/code-names/a-signature-constrains-what+int-d650c6:
    status: fail
  S06-routines/command-line/an-option-for-a-str-takes-the-next-word-and-one-for-a-bool-does-not:
    status: fail
  S06-routines/command-line/the-usage-message-lists-each-candidate-that-is-not-hidden:
    status: fail
  S06-routines/command-line/the-words-of-a-command-line-become-allomorphs-where-they-look-like-numbers:
    status: fail
  S06-routines/constraints/a-call-whose-literal-arguments-cannot-bind-does-not-compile+1-2-cac3e8:
    status: fail
  S06-routines/constraints/a-call-whose-literal-arguments-cannot-bind-does-not-compile+a-a416a6:
    status: fail
  S06-routines/constraints/a-captured-type-can-be-instantiated:
    status: fail
  S06-routines/constraints/a-captured-type-can-be-the-return-type:
    status: fail
  S06-routines/constraints/a-captured-type-can-be-the-target-of-a-later-coercion:
    status: fail
  S06-routines/constraints/a-coercion-parameter-holds-a-value-of-the-target-type:
    status: fail
  S06-routines/constraints/a-coercion-parameter-holds-a-value-of-the-target-type@destructuring:
    status: fail
  S06-routines/constraints/a-coercion-parameter-holds-a-value-of-the-target-type@method:
    status: fail
  S06-routines/constraints/a-coercion-parameter-holds-a-value-of-the-target-type@multi:
    status: fail
  S06-routines/constraints/a-coercion-parameter-holds-a-value-of-the-target-type@pointy:
    status: fail
  S06-routines/constraints/a-coercion-parameter-holds-a-value-of-the-target-type@submethod:
    status: fail
  S06-routines/constraints/a-d-invocant-refuses-the-type-object:
    status: fail
  S06-routines/constraints/a-d-invocant-refuses-the-type-object@mixin:
    status: fail
  S06-routines/constraints/a-d-invocant-refuses-the-type-object@parent:
    status: fail
  S06-routines/constraints/a-d-invocant-refuses-the-type-object@role:
    status: fail
  S06-routines/constraints/a-failed-type-check-tells-what-it-got-and-what-it-expected:
    status: fail
  S06-routines/constraints/a-native-parameter-unboxes-its-argument+7-int-acc7b1:
    status: fail
  S06-routines/constraints/a-native-parameter-unboxes-its-argument+7-str-f7fd9a:
    status: fail
  S06-routines/constraints/a-native-parameter-unboxes-its-argument+true-int-7b9ca4:
    status: fail
  S06-routines/constraints/a-number-is-not-converted-to-the-parameter-s-numeric-type+0-5-1e0-num-c608f3:
    status: fail
  S06-routines/constraints/a-number-is-not-converted-to-the-parameter-s-numeric-type+1-0-1-int-0efeef:
    status: fail
  S06-routines/constraints/a-number-is-not-converted-to-the-parameter-s-numeric-type+1-1-0-rat-d31807:
    status: fail
  S06-routines/constraints/a-number-is-not-converted-to-the-parameter-s-numeric-type+1-1-str-1e9df1:
    status: fail
  S06-routines/constraints/a-number-is-not-converted-to-the-parameter-s-numeric-type+1-1e0-num-8a55a5:
    status: fail
  S06-routines/constraints/a-parameter-refuses-an-argument-outside-its-what+1-array-int-new-1-int-x-81fd70:
    status: fail
  S06-routines/constraints/a-parameter-refuses-an-argument-outside-its-what+1-array-int-new-1-int-x-81fd70@method:
    status: fail
  S06-routines/constraints/a-parameter-refuses-an-argument-outside-its-what+1-array-int-new-1-int-x-81fd70@pointy:
    status: fail
  S06-routines/constraints/a-parameter-refuses-an-argument-outside-its-what+off-on-on-7c04c1:
    status: fail
  S06-routines/constraints/a-parameter-refuses-an-argument-outside-its-what+off-on-on-7c04c1@method:
    status: fail
  S06-routines/constraints/a-parameter-refuses-an-argument-outside-its-what+off-on-on-7c04c1@pointy:
    status: fail
  S06-routines/constraints/a-signature-constraint-on-code-includes-its-return-type:
    status: fail
  S06-routines/constraints/a-slurpy-array-cannot-have-a-type:
    status: fail
  S06-routines/constraints/a-type-capture-may-have-a-constraint-of-its-own:
    status: fail
  S06-routines/constraints/a-where-clause-on-a-slurpy-tests-the-whole-array:
    status: fail
  S06-routines/constraints/a-where-clause-runs-even-when-its-optional-argument-is-left-out:
    status: fail
  S06-routines/constraints/an-anonymous-parameter-may-have-a-where-clause:
    status: fail
  S06-routines/constraints/each-closure-keeps-the-type-that-its-own-call-captured:
    status: fail
  S06-routines/constraints/each-level-of-a-recursion-captures-its-own-type:
    status: fail
  S06-routines/constraints/nil-is-not-turned-into-the-type-object-of-a-typed-parameter:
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
  S06-routines/declared-names/a-method-s-parameter-may-be-typed-with-or-coerced-to-an-enumeration-in-a-package:
    status: fail
  S06-routines/declared-names/a-type-that-has-gone-out-of-scope-does-not-answer-for-a-later-one-of-its-name+package-oak-999fe4:
    status: fail
  S06-routines/declared-names/a-type-that-has-gone-out-of-scope-does-not-answer-for-a-later-one-of-its-name+subset-oak-of-int-ef287c:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-2a0488:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-2a0488@method:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-2a0488@multi:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-2a0488@pointy:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-af480c:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-af480c@method:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-af480c@multi:
    status: fail
  S06-routines/declared-names/the-default-of-a-coercing-parameter-is-coerced-like-an-argument+int-str-n-4-af480c@pointy:
    status: fail
  S06-routines/defaults/a-default-is-checked-against-the-parameter-s-what-when-it-is-used+int-x-bad-b698da:
    status: fail
  S06-routines/defaults/a-default-is-checked-against-the-parameter-s-what-when-it-is-used+uint-x-bad-c09c02:
    status: fail
  S06-routines/defaults/a-default-is-checked-against-the-parameter-s-what-when-it-is-used+x-where-0-bad-a50ebf:
    status: fail
  S06-routines/defaults/a-default-may-return-from-the-routine:
    status: fail
  S06-routines/defaults/a-literal-default-of-the-wrong-type-does-not-compile:
    status: fail
  S06-routines/defaults/an-omitted-code-parameter-is-an-undefined-callable:
    status: fail
  S06-routines/defaults/an-omitted-parameter-with-a-d-type-is-refused-for-want-of-a-default:
    status: fail
  S06-routines/defaults/an-omitted-untyped-parameter-is-mu-in-a-block-and-any-in-a-routine:
    status: fail
  S06-routines/destructuring/a-key-that-a-hash-lacks-takes-its-default@multi:
    status: fail
  S06-routines/destructuring/a-match-unpacks-into-its-captures:
    status: fail
  S06-routines/destructuring/a-number-cannot-be-unpacked:
    status: fail
  S06-routines/destructuring/a-pair-in-an-unpacked-list-becomes-a-named-argument:
    status: fail
  S06-routines/destructuring/a-pair-unpacks-into-key-and-value@multi:
    status: fail
  S06-routines/destructuring/a-sub-signature-checks-the-types-of-the-parts@multi:
    status: fail
  S06-routines/destructuring/an-object-unpacks-its-inherited-and-composed-attributes-but-not-its-private-ones:
    status: fail
  S06-routines/destructuring/an-rw-parameter-in-a-sub-signature-writes-to-the-element:
    status: fail
  S06-routines/destructuring/binding-to-a-declared-list-demands-the-right-number-of-values:
    status: fail
  S06-routines/destructuring/binding-to-a-declared-list-uses-the-whole-signature:
    status: fail
  S06-routines/destructuring/brackets-unpack-any-kind-of-list+buf-new-1-2-02c5a9:
    status: fail
  S06-routines/destructuring/the-block-of-construct-can-unpack-its-argument+do-given-1-2-a-b-b-a-8a0cc4:
    status: fail
  S06-routines/destructuring/the-block-of-construct-can-unpack-its-argument+do-with-1-2-key-value-value-key-800a6c:
    status: fail
  S06-routines/generic-signatures/a-captured-type-can-parameterize-a-collection:
    status: fail
  S06-routines/generic-signatures/a-captured-type-constrains-a-named-parameter:
    status: fail
  S06-routines/generic-signatures/a-captured-type-constrains-the-elements-of-an-array-parameter:
    status: fail
  S06-routines/generic-signatures/a-captured-type-constrains-the-parameter-of-an-inner-block:
    status: fail
  S06-routines/generic-signatures/a-captured-type-hides-a-class-of-its-name-only-in-its-routine:
    status: fail
  S06-routines/generic-signatures/a-coercion-takes-a-subclass-of-its-source-type:
    status: fail
  S06-routines/generic-signatures/a-declared-signature-checks-the-types-of-what-it-binds:
    status: fail
  S06-routines/generic-signatures/a-declared-signature-gives-no-container-to-a-variable-that-it-binds-to-a-value:
    status: fail
  S06-routines/generic-signatures/a-declared-signature-may-be-written-with-its-colon:
    status: fail
  S06-routines/generic-signatures/a-declared-signature-may-have-optional-variables:
    status: fail
  S06-routines/generic-signatures/a-loop-captures-a-type-anew-in-each-round:
    status: fail
  S06-routines/generic-signatures/a-signature-literal-binds-a-list-to-variables-that-exist:
    status: fail
  S06-routines/generic-signatures/a-sub-signature-can-capture-a-type:
    status: fail
  S06-routines/generic-signatures/a-type-capture-needs-no-variable:
    status: fail
  S06-routines/hidden-routines/a-sub-declared-in-a-routine-or-a-branch-is-unknown-outside-it+if-1-my-sub-h-1-828932:
    status: fail
  S06-routines/hidden-routines/a-sub-declared-in-a-routine-or-a-branch-is-unknown-outside-it+sub-f-sub-h-1-h-f-bc1d79:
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
  S06-routines/introspection/named-and-positional-tell-how-a-parameter-is-passed:
    status: fail
  S06-routines/introspection/optional-is-true-for-a-marked-positional-and-an-unmarked-named-parameter:
    status: fail
  S06-routines/introspection/placeholders-show-up-in-the-signature-as-ordinary-parameters:
    status: fail
  S06-routines/introspection/sub-signature-is-the-signature-that-unpacks-a-parameter:
    status: fail
  S06-routines/introspection/twigil-is-the-twigil-of-a-parameter-and-empty-without-one:
    status: fail
  S06-routines/introspection/type-captures-lists-the-type-names-that-a-parameter-declares:
    status: fail
  S06-routines/leaving-routines/a-return-from-a-callback-is-checked-against-the-type-of-its-own-routine:
    status: fail
  S06-routines/leaving-routines/a-return-in-a-leave-replaces-the-value-being-returned:
    status: fail
  S06-routines/leaving-routines/a-return-passes-through-the-methods-that-call-its-block:
    status: fail
  S06-routines/leaving-routines/a-return-through-another-routine-runs-its-leave:
    status: fail
  S06-routines/leaving-routines/a-return-type-is-checked-in-what+class-a-has-int-method-m-x-x-my-f-48fb24:
    status: fail
  S06-routines/leaving-routines/a-return-type-is-checked-in-what+class-a-method-p-x-int-x-method-m-6fd123:
    status: fail
  S06-routines/leaving-routines/a-return-type-is-checked-in-what+my-f-sub-x-returns-int-x-6cc7f7:
    status: fail
  S06-routines/leaving-routines/a-return-type-is-checked-in-what+our-int-sub-f-x-x-240b4d:
    status: fail
  S06-routines/leaving-routines/a-return-type-may-be-a-type-that-is-declared-inside-a-package:
    status: fail
  S06-routines/leaving-routines/a-type-object-of-the-return-type-passes-and-one-of-its-parent-does-not:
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
  S06-routines/macros/a-macro-need-not-evaluate-its-argument:
    status: fail
  S06-routines/macros/a-macro-s-body-runs-once-for-each-call-that-is-written-however-often-that-is-reached:
    status: fail
  S06-routines/macros/a-quasi-looks-names-up-where-the-macro-was-defined:
    status: fail
  S06-routines/macros/a-quasi-runs-where-the-call-stood-each-time-that-it-is-reached:
    status: fail
  S06-routines/macros/a-spliced-argument-is-one-term-whatever-operators-stand-around-it:
    status: fail
  S06-routines/macros/a-spliced-argument-keeps-the-variables-of-the-call:
    status: fail
  S06-routines/macros/a-variable-that-a-quasi-declares-does-not-clash-with-the-caller-s:
    status: fail
  S06-routines/macros/an-argument-is-evaluated-each-time-that-it-is-spliced-in:
    status: fail
  S06-routines/macros/the-body-of-a-macro-runs-while-its-call-is-compiled:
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
  S06-routines/modifiers/candidates-that-differ-only-after-the-double-semicolon-are-ambiguous@method-reversed:
    status: fail
  S06-routines/modifiers/parameters-after-a-double-semicolon-do-not-make-a-candidate-narrower:
    status: fail
  S06-routines/named/a-named-array-parameter-refuses-a-single-value:
    status: fail
  S06-routines/named/a-named-array-parameter-refuses-a-single-value@method:
    status: fail
  S06-routines/named/a-named-array-parameter-refuses-a-single-value@multi:
    status: fail
  S06-routines/named/a-named-array-parameter-refuses-a-single-value@pointy:
    status: fail
  S06-routines/named/a-named-rw-parameter-writes-to-the-variable-in-the-pair:
    status: fail
  S06-routines/named/named-arguments-may-be-chained-without-commas+f-1-x-2-y-3-3cbfeb:
    status: fail
  S06-routines/named/two-named-parameters-cannot-have-one-name+a-a-982212:
    status: fail
  S06-routines/named/two-named-parameters-cannot-have-one-name+a-x-a-y-db01bf:
    status: fail
  S06-routines/operator-syntax/a-list-associative-operator-gets-all-its-operands-in-one-call:
    status: fail
  S06-routines/operator-syntax/a-new-infix-works-with-the-metaoperators:
    status: fail
  S06-routines/operator-syntax/a-postfix-that-is-looser-than-a-prefix-applies-after-it:
    status: fail
  S06-routines/operator-syntax/a-prefix-that-is-looser-than-an-infix-takes-the-whole-operation:
    status: fail
  S06-routines/operator-syntax/an-operator-can-be-declared-as-a-variable-that-holds-code:
    status: fail
  S06-routines/operator-syntax/an-operator-can-use-itself-in-its-own-body:
    status: fail
  S06-routines/operator-syntax/an-operator-s-name-must-have-as-many-parts-as-its-category+circumfix-ab-1726d5:
    status: fail
  S06-routines/operator-syntax/an-operator-s-name-must-have-as-many-parts-as-its-category+infix-a-b-671d10:
    status: fail
  S06-routines/operator-syntax/the-name-of-an-operator-may-be-quoted-in-any-way:
    status: fail
  S06-routines/operators/a-non-associative-operator-cannot-be-chained:
    status: fail
  S06-routines/operators/assignment-cannot-be-overloaded:
    status: fail
  S06-routines/pair-arguments/a-list-method-refuses-a-block-that-needs-more-values-than-it-passes:
    status: fail
  S06-routines/pair-arguments/a-method-refuses-a-wrong-number-of-arguments-after-calls-that-were-right+1-2-cac3e8:
    status: fail
  S06-routines/pair-arguments/a-method-refuses-a-wrong-number-of-arguments-after-calls-that-were-right+x-dff5f3:
    status: fail
  S06-routines/pair-arguments/a-pair-can-be-primed-as-a-positional-argument:
    status: fail
  S06-routines/pair-arguments/a-positional-pair-counts-as-an-argument-too-many:
    status: fail
  S06-routines/pair-arguments/a-positional-pair-stays-positional-through-what+sub-f-p-p-key-f-wrap-c-callwith-c-7e23c4:
    status: fail
  S06-routines/pair-arguments/an-array-parameter-does-not-take-the-arguments-after-its-own:
    status: fail
  S06-routines/parameter-crossings/a-failure-passes-through-an-untyped-parameter-without-being-thrown:
    status: fail
  S06-routines/parameter-crossings/a-parameter-can-be-renamed-and-unpacked-at-once:
    status: fail
  S06-routines/parameter-crossings/a-parameter-s-type-may-be-a-constant-with-a-smiley:
    status: fail
  S06-routines/parameter-crossings/a-primed-routine-passes-a-later-argument-to-an-rw-parameter:
    status: fail
  S06-routines/parameter-crossings/an-rw-multi-method-picks-its-candidate-again-for-each-assignment:
    status: fail
  S06-routines/parameter-crossings/the-default-of-a-loop-s-parameter-sees-the-earlier-parameter-of-its-round:
    status: fail
  S06-routines/parameter-crossings/the-parameter-of-head-is-read-only+given:
    status: fail
  S06-routines/parameter-crossings/the-parameter-of-head-is-read-only+with:
    status: fail
  S06-routines/parameter-spellings/a-default-whose-name-is-the-parameter-s-own-does-not-see-an-outer-sub:
    status: fail
  S06-routines/parameter-spellings/a-double-arrow-leaves-a-parameter-marked-readonly-alone:
    status: fail
  S06-routines/parameter-spellings/a-literal-parameter-may-be-written-how+0-5-1-2-4a2e5d:
    status: fail
  S06-routines/parameter-spellings/a-literal-parameter-may-be-written-how+0-5-7d34bf:
    status: fail
  S06-routines/parameter-spellings/a-literal-parameter-may-be-written-how+1e-2-1e-2-2fafd3:
    status: fail
  S06-routines/parameter-spellings/a-literal-parameter-may-be-written-how+inf-68d44c:
    status: fail
  S06-routines/parameter-spellings/a-literal-parameter-may-be-written-how+pi-cb9a56:
    status: fail
  S06-routines/parameter-spellings/a-named-parameter-can-be-dynamic:
    status: fail
  S06-routines/parameter-spellings/a-sigilless-parameter-may-be-named-like-a-keyword-or-a-built-in+return:
    status: fail
  S06-routines/parameter-spellings/a-smiley-may-stand-before-a-type-s-arguments:
    status: fail
  S06-routines/parameter-spellings/a-type-can-be-written-with-of:
    status: fail
  S06-routines/parameter-spellings/a-where-clause-keeps-the-variables-of-the-call-that-declared-its-sub:
    status: fail
  S06-routines/parameter-spellings/a-where-clause-may-call-a-method-with-a-colon:
    status: fail
  S06-routines/parameter-spellings/an-anonymous-named-parameter-has-the-empty-name:
    status: fail
  S06-routines/parameter-spellings/an-array-parameter-demands-its-shape+2-3-3:
    status: fail
  S06-routines/parameter-spellings/an-array-parameter-demands-its-shape+3-4-n-36c5be:
    status: fail
  S06-routines/parameter-spellings/an-array-parameter-demands-its-shape+3-5-2-5-2-e11775:
    status: fail
  S06-routines/placeholder-owners/a-loop-block-that-uses-placeholders-leaves-the-outer-topic-visible:
    status: fail
  S06-routines/placeholder-owners/the-block-of-what-gets-the-tested-value-in-a-placeholder+if-0-elsif-7-print-v-7926d3:
    status: fail
  S06-routines/placeholder-owners/the-block-of-what-gets-the-tested-value-in-a-placeholder+if-2-4-print-v-d85e22:
    status: fail
  S06-routines/placeholder-owners/the-block-of-what-gets-the-tested-value-in-a-placeholder+unless-0-print-v-1e9827:
    status: fail
  S06-routines/placeholder-owners/the-block-of-what-gets-the-tested-value-in-a-placeholder+while-q-pop-print-v-2e86d9:
    status: fail
  S06-routines/placeholder-owners/the-placeholder-of-an-inner-branch-is-no-parameter-of-the-routine:
    status: fail
  S06-routines/placeholder-scopes/a-named-placeholder-may-be-an-array-a-hash-or-code:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+1-given-a-1-7662ff:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+5-unless-a-0-70fb29:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+if-a-5-3065e7:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+my-r-for-a-r-r-336367:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+my-r-r-a-until-r-r-f0ce92:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+my-r-r-a-with-1-r-84188b:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+my-r-r-a-xx-2-r-d8c074:
    status: fail
  S06-routines/placeholder-scopes/a-placeholder-in-where-belongs-to-the-block-around-the-statement+try-a-6d2428:
    status: fail
  S06-routines/placeholder-scopes/placeholders-are-ordered-by-name-without-their-sigils:
    status: fail
  S06-routines/placeholder-scopes/the-placeholder-of-an-inner-block-is-unknown-outside-it:
    status: fail
  S06-routines/placeholders/a-block-that-uses-leaves-the-outer-topic-visible:
    status: fail
  S06-routines/placeholders/a-block-with-placeholders-refuses-surplus-arguments:
    status: fail
  S06-routines/placeholders/a-named-placeholder-is-required:
    status: fail
  S06-routines/placeholders/a-placeholder-cannot-have-the-name-of-a-variable-of-its-block:
    status: fail
  S06-routines/placeholders/a-placeholder-counts-wherever-it-stands-in-its-block+a-substr-1-1-71d8d1:
    status: fail
  S06-routines/placeholders/a-placeholder-counts-wherever-it-stands-in-its-block+a-value-f8e487:
    status: fail
  S06-routines/placeholders/a-placeholder-counts-wherever-it-stands-in-its-block+my-h-h-a-1-h-keys-0-c10f10:
    status: fail
  S06-routines/placeholders/a-placeholder-counts-wherever-it-stands-in-its-block+my-r-0-r-5-if-0-a-9-r-f362ae:
    status: fail
  S06-routines/placeholders/a-placeholder-counts-wherever-it-stands-in-its-block+my-r-r-a-for-1-r-70f113:
    status: fail
  S06-routines/placeholders/a-placeholder-counts-wherever-it-stands-in-its-block+s-x-a-given-x-1e8d2a:
    status: fail
  S06-routines/placeholders/a-placeholder-in-an-inner-block-belongs-to-the-inner-block:
    status: fail
  S06-routines/placeholders/a-placeholder-is-read-only:
    status: fail
  S06-routines/placeholders/a-placeholder-that-is-used-twice-is-one-parameter:
    status: fail
  S06-routines/placeholders/a-pointy-block-cannot-have-placeholders-even-with-no-parameters:
    status: fail
  S06-routines/placeholders/a-sub-with-a-signature-cannot-use:
    status: fail
  S06-routines/placeholders/a-variable-cannot-be-used-before-its-placeholder:
    status: fail
  S06-routines/placeholders/the-hash-takes-the-named-arguments-that-placeholders-leave:
    status: fail
  S06-routines/placeholders/the-placeholders-of-a-loop-block-set-how-many-values-each-round-takes:
    status: fail
  S06-routines/priming/a-composition-has-the-arity-and-count-of-its-right-function:
    status: fail
  S06-routines/priming/a-primed-routine-still-checks-the-types-of-the-other-arguments:
    status: fail
  S06-routines/priming/a-star-cannot-be-taken-apart-as-a-capture:
    status: fail
  S06-routines/priming/priming-lowers-arity-and-count:
    status: fail
  S06-routines/priming/the-composition-of-no-functions-is-the-identity:
    status: fail
  S06-routines/priming/the-whatever-type-object-accepts-only-a-star:
    status: fail
  S06-routines/proxies-in-use/a-proxy-is-fetched-when-a-statement-tests-it:
    status: fail
  S06-routines/proxies-in-use/a-proxy-is-fetched-when-it-is-an-element-of-a-list:
    status: fail
  S06-routines/proxies-in-use/a-proxy-is-fetched-when-it-is-an-operand+p-2-1-2-p-1-p-2-so-p-2-1-2-p-1-p-cb15d4:
    status: fail
  S06-routines/proxies-in-use/a-proxy-is-fetched-when-it-is-an-operand+p-2-p-2-2-p-1-p-3-p-a-x-p-2-1-p-2-f14e84:
    status: fail
  S06-routines/proxies-in-use/a-proxy-is-fetched-when-it-is-the-argument-of-a-built-in-routine:
    status: fail
  S06-routines/proxies-in-use/a-proxy-that-at-pos-returns-is-read-and-written-through-the-subscript:
    status: fail
  S06-routines/proxies-in-use/a-subscript-assignment-reaches-the-collection-that-a-proxy-fetches:
    status: fail
  S06-routines/proxy-containers/a-routine-gives-back-a-proxy-only-if-it-is-rw:
    status: fail
  S06-routines/proxy-containers/an-exception-in-store-reaches-the-assignment:
    status: fail
  S06-routines/proxy-containers/the-value-of-an-assignment-to-a-proxy-is-fetched-anew:
    status: fail
  S06-routines/proxy-containers/var-reaches-the-proxy-itself-and-the-methods-of-its-subclass:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+given-p-8-20a7c0:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+my-a-a-0-p-a-0-9-7a7628:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+my-alias-p-alias-7-b9a132:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+my-h-h-k-p-h-k-3-74f5fe:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+my-other-p-4-5-a24d11:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+p-s-1-b-0e7797:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+p-succ-f81d8f:
    status: fail
  S06-routines/proxy-containers/what-goes-through-the-store-of-a-proxy+sub-set-x-is-rw-x-6-nil-set-p-8bb940:
    status: fail
  S06-routines/reach-of-a-signature/an-omitted-typed-array-or-hash-can-be-passed-on-to-a-parameter-of-its-type+int-a-str-h-4759ef:
    status: fail
  S06-routines/reach-of-a-signature/an-omitted-typed-array-or-hash-can-be-passed-on-to-a-parameter-of-its-type+int-a-str-h-d89630:
    status: fail
  S06-routines/reach-of-a-signature/wrapping-the-clone-of-a-routine-leaves-the-original-as-it-was:
    status: fail
  S06-routines/return-values/a-return-type-before-the-declarator-or-after-a-trailing-comma-is-enforced+my-int-sub-f-x-dd8bbf:
    status: fail
  S06-routines/return-values/a-return-type-may-be-what+1-array-int-new-1-array-int-e79241:
    status: fail
  S06-routines/return-values/a-routine-whose-body-ends-in-ending-returns-its-value+4dfdbe:
    status: fail
  S06-routines/return-values/a-routine-with-a-constant-after-the-arrow-cannot-return-a-value:
    status: fail
  S06-routines/return-values/an-element-that-an-rw-sub-returns-is-created-only-by-assigning-to-it+h-key-0-a332c2:
    status: fail
  S06-routines/return-values/an-element-that-an-rw-sub-returns-is-created-only-by-assigning-to-it+h-key-f81956:
    status: fail
  S06-routines/return-values/an-rw-sub-can-return-a-native-variable:
    status: fail
  S06-routines/return-values/an-rw-sub-can-return-its-own-state-variable:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-that-what-gives+first-a-b-8e7646:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-that-what-gives+if-first-a-else-b-35e313:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-that-what-gives+second-f734e7:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-wherever-it-lives:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-wherever-it-lives@accessor:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-wherever-it-lives@dynamic:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-wherever-it-lives@element:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-wherever-it-lives@hash-value:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-wherever-it-lives@last-element:
    status: fail
  S06-routines/return-values/an-rw-sub-returns-the-container-wherever-it-lives@nested:
    status: fail
  S06-routines/return-values/any-kind-of-constant-after-the-arrow-is-what-the-routine-returns+empty-49935a:
    status: fail
  S06-routines/return-values/any-kind-of-constant-after-the-arrow-is-what-the-routine-returns+less-5b7416:
    status: fail
  S06-routines/return-values/assigning-to-the-call-of-an-rw-sub-must-fit-the-container-s-type:
    status: fail
  S06-routines/return-values/return-in-a-block-leaves-the-very-call-that-made-the-block:
    status: fail
  S06-routines/return-values/the-call-of-an-rw-sub-takes-any-kind-of-assignment+my-alias-slot-alias-z-58f816:
    status: fail
  S06-routines/return-values/the-call-of-an-rw-sub-takes-any-kind-of-assignment+slot-c-df23ae:
    status: fail
  S06-routines/return-values/the-call-of-an-rw-sub-takes-any-kind-of-assignment+slot-my-l-r-254eea:
    status: fail
  S06-routines/return-values/the-call-of-an-rw-sub-takes-any-kind-of-assignment+slot-s-a-x-6b77b2:
    status: fail
  S06-routines/return-values/the-call-of-an-rw-sub-takes-any-kind-of-assignment+slot-uc-cb4331:
    status: fail
  S06-routines/returned-containers/a-block-returns-its-container-without-any-trait:
    status: fail
  S06-routines/returned-containers/a-plain-parameter-holds-the-value-that-a-proxy-had-at-the-call:
    status: fail
  S06-routines/returned-containers/a-plain-sub-does-not-pass-on-the-container-of-an-rw-sub:
    status: fail
  S06-routines/returned-containers/a-recursive-rw-sub-makes-an-array-for-an-index-and-a-hash-for-a-key:
    status: fail
  S06-routines/returned-containers/a-return-type-is-checked-on-the-value-in-a-returned-container:
    status: fail
  S06-routines/returned-containers/a-value-that-an-rw-sub-computes-cannot-be-assigned-to:
    status: fail
  S06-routines/returned-containers/an-attribute-can-be-bound-to-a-proxy:
    status: fail
  S06-routines/returned-containers/an-rw-sub-can-return-several-containers:
    status: fail
  S06-routines/returned-containers/an-rw-sub-can-walk-a-path-that-exists-only-once-it-is-assigned-to:
    status: fail
  S06-routines/returned-containers/an-rw-sub-is-assignable-when-it-is-called-how+0-slot-1cc2b6:
    status: fail
  S06-routines/returned-containers/an-rw-sub-is-assignable-when-it-is-called-how+f-slot-f-0-b7e54d:
    status: fail
  S06-routines/returned-containers/an-rw-sub-is-assignable-when-it-is-called-how+slot-0-3617fe:
    status: fail
  S06-routines/returned-containers/an-rw-sub-returns-a-place-that-it-reaches-through-its-parameter+c-k-c-9941ba:
    status: fail
  S06-routines/returned-containers/an-rw-sub-returns-a-place-that-it-reaches-through-its-parameter+my-key-k-c-key-c-eaceda:
    status: fail
  S06-routines/returned-containers/an-rw-sub-returns-a-place-that-it-reaches-through-its-parameter+return-rw-c-k-c-f331d1:
    status: fail
  S06-routines/returned-containers/an-rw-sub-returns-its-rw-parameter:
    status: fail
  S06-routines/returned-containers/an-rw-sub-that-returns-an-array-takes-a-list-assignment:
    status: fail
  S06-routines/returned-containers/each-closure-that-is-rw-returns-its-own-variable:
    status: fail
  S06-routines/returned-containers/the-body-of-an-rw-sub-runs-once-for-an-assignment-operator:
    status: fail
  S06-routines/returned-containers/the-chosen-candidate-of-an-rw-multi-sub-gives-its-container:
    status: fail
  S06-routines/returning/a-caller-s-dynamic-lexical-can-be-read-and-changed-through-my:
    status: fail
  S06-routines/returning/a-pointy-block-with-no-routine-around-it-cannot-return:
    status: fail
  S06-routines/returning/a-returned-object-learns-through-its-sink-method-that-it-is-not-wanted:
    status: fail
  S06-routines/returning/leave-in-a-loop-s-block-ends-only-that-round:
    status: fail
  S06-routines/returning/return-from-a-routine-that-has-already-finished-is-refused:
    status: fail
  S06-routines/returning/return-gives-nil-for-no-value-and-a-list-for-several:
    status: fail
  S06-routines/returning/return-in-a-block-leaves-the-routine-around-its-text-not-the-one-that-calls-it:
    status: fail
  S06-routines/returning/routine-in-a-multi-is-that-candidate-which-refuses-what-its-siblings-take:
    status: fail
  S06-routines/returning/the-leave-method-of-the-running-routine-returns-from-it:
    status: fail
  S06-routines/routine-keywords/nextwith-passes-new-arguments-to-the-next-candidate-and-does-not-come-back:
    status: fail
  S06-routines/scopes/a-dynamic-sub-cannot-be-called-once-its-scope-has-ended:
    status: fail
  S06-routines/scopes/a-sub-named-like-a-type-is-called-only-with-the-ampersand:
    status: fail
  S06-routines/scopes/a-sub-stored-in-global-is-the-fallback-for-the-star-twigil:
    status: fail
  S06-routines/scopes/a-sub-without-our-is-not-reachable-through-its-package:
    status: fail
  S06-routines/scopes/an-our-sub-is-called-through-global-from-a-scope-that-hides-its-short-name:
    status: fail
  S06-routines/scopes/caller-reads-a-dynamic-lexical-of-the-calling-scope:
    status: fail
  S06-routines/scopes/caller-refuses-a-lexical-that-is-not-dynamic:
    status: fail
  S06-routines/scopes/my-and-outer-tell-a-variable-from-the-one-that-it-hides:
    status: fail
  S06-routines/scopes/temp-cannot-replace-a-value-that-has-no-container:
    status: fail
  S06-routines/signature-mistakes/a-block-with-no-parameters-refuses-an-argument:
    status: fail
  S06-routines/signature-mistakes/a-call-cannot-leave-out-an-argument-between-commas:
    status: fail
  S06-routines/signature-mistakes/a-code-parameter-cannot-be-given-two-return-types:
    status: fail
  S06-routines/signature-mistakes/a-failed-binding-leaves-the-caller-s-variables-alone:
    status: fail
  S06-routines/signature-mistakes/a-hash-parameter-inside-a-sub-signature-refuses-a-single-value:
    status: fail
  S06-routines/signature-mistakes/a-package-is-not-a-type-for-a-parameter:
    status: fail
  S06-routines/signature-mistakes/a-parameter-cannot-have-a-trait-that-nobody-defined:
    status: fail
  S06-routines/signature-mistakes/a-pointy-block-cannot-declare-an-invocant:
    status: fail
  S06-routines/signature-mistakes/a-pointy-block-refuses-a-named-argument-that-it-does-not-declare:
    status: fail
  S06-routines/signature-mistakes/a-slurpy-hash-does-not-take-a-positional-pair:
    status: fail
  S06-routines/signature-mistakes/a-sub-cannot-have-an-attributive-parameter:
    status: fail
  S06-routines/signature-mistakes/a-sub-that-uses-only-takes-no-named-argument:
    status: fail
  S06-routines/signature-mistakes/a-where-clause-cannot-see-a-later-parameter:
    status: fail
  S06-routines/signature-mistakes/a-wrong-definedness-tells-the-type-expected-and-the-type-given:
    status: fail
  S06-routines/signature-mistakes/an-alias-cannot-repeat-the-name-inside-it:
    status: fail
  S06-routines/signature-mistakes/an-itemized-value-is-no-container-for-an-rw-parameter:
    status: fail
  S06-routines/signature-mistakes/an-undeclared-type-is-refused-in-where+class-a-method-m-unheard-x-81fd74:
    status: fail
  S06-routines/signature-mistakes/an-undeclared-type-is-refused-in-where+my-b-unheard-x-8ec1fb:
    status: fail
  S06-routines/signature-mistakes/an-undeclared-type-is-refused-in-where+sub-f-unheard-8cc6bb:
    status: fail
  S06-routines/signature-mistakes/the-type-after-the-arrow-must-be-declared:
    status: fail
  S06-routines/signature-mistakes/two-parameters-cannot-declare-one-name+a-a-4d3d51:
    status: fail
  S06-routines/signature-mistakes/two-parameters-cannot-declare-one-name+a-a-6774dd:
    status: fail
  S06-routines/signature-mistakes/two-parameters-cannot-declare-one-name+a-a-97ec58:
    status: fail
  S06-routines/signature-mistakes/two-parameters-cannot-declare-one-name+a-b-a-e9159a:
    status: fail
  S06-routines/signature-mistakes/two-parameters-cannot-declare-one-name+t-t-f97049:
    status: fail
  S06-routines/signature-objects/a-capture-matches-a-signature-only-if-its-what+0-1-a-where-0-d19a08:
    status: fail
  S06-routines/signature-objects/a-capture-matches-a-signature-only-if-its-what+1-1-2-a-b-b292c6:
    status: fail
  S06-routines/signature-objects/a-capture-matches-a-signature-only-if-its-what+1-1-2-a-where-elems-2-1bd8cf:
    status: fail
  S06-routines/signature-objects/a-capture-matches-a-signature-only-if-its-what+2-1-1-2-a-b-where-a-b7d617:
    status: fail
  S06-routines/signature-objects/a-capture-matches-a-signature-only-if-its-what+int-1-int-d-7f817f:
    status: fail
  S06-routines/signature-objects/a-capture-matches-a-signature-only-if-its-what+k-a-1k-int-k-d02f6e:
    status: fail
  S06-routines/signature-objects/a-capture-matches-a-signature-only-if-its-what+stop-1-go-1-go-27593a:
    status: fail
  S06-routines/signature-objects/a-literal-parameter-prints-as-the-literal:
    status: fail
  S06-routines/signature-objects/a-parameter-s-name-has-its-sigil-and-twigil-and-is-empty-when-it-is-anonymous:
    status: fail
  S06-routines/signature-objects/a-parameter-s-raku-is-its-declaration:
    status: fail
  S06-routines/signature-objects/a-parameter-s-type-is-its-declared-type-or-the-role-of-its-sigil:
    status: fail
  S06-routines/signature-objects/a-parameter-with-only-a-type-prints-with-an-anonymous-scalar:
    status: fail
  S06-routines/signature-objects/a-parameter-without-a-sub-signature-gives-the-signature-type-object:
    status: fail
  S06-routines/signature-objects/a-signature-accepts-another-that-is-narrower-by-what-and-not-the-reverse+array-a-positional-a-16ccb2:
    status: fail
  S06-routines/signature-objects/a-signature-accepts-another-that-is-narrower-by-what-and-not-the-reverse+k-k-56d2c3:
    status: fail
  S06-routines/signature-objects/a-signature-s-count-is-the-greatest-number-of-positional-arguments:
    status: fail
  S06-routines/signature-objects/a-signature-s-raku-is-the-literal-that-makes-it+a-1-b-x-d7ffc9:
    status: fail
  S06-routines/signature-objects/a-signature-s-raku-is-the-literal-that-makes-it+a-b-4f900f:
    status: fail
  S06-routines/signature-objects/a-signature-s-raku-is-the-literal-that-makes-it+a-b-c-d4eeaf:
    status: fail
  S06-routines/signature-objects/a-signature-s-raku-is-the-literal-that-makes-it+a-c-082200:
    status: fail
  S06-routines/signature-objects/a-signature-s-raku-is-the-literal-that-makes-it+int-a-str-4860db:
    status: fail
  S06-routines/signature-objects/a-signature-with-a-where-clause-accepts-no-other-signature:
    status: fail
  S06-routines/signature-objects/a-when-clause-can-choose-by-signature:
    status: fail
  S06-routines/signature-objects/parameter-new-reads-the-kind-of-a-parameter-from-its-name:
    status: fail
  S06-routines/signature-objects/parameter-new-takes-a-type-a-default-and-traits:
    status: fail
  S06-routines/signature-objects/signature-new-builds-a-signature-from-parameters-and-a-return-type:
    status: fail
  S06-routines/signature-objects/the-arity-and-count-of-a-block-without-parameters-follow-from-how-it-is-written:
    status: fail
  S06-routines/signature-objects/the-arity-of-a-method-includes-its-invocant:
    status: fail
  S06-routines/signature-objects/the-constraints-of-a-parameter-are-its-literal-or-its-where-clause:
    status: fail
  S06-routines/signature-objects/what-is-matched-against-a-signature-as-its-capture+k-1-j-2-k-1-int-k-f49ca1:
    status: fail
  S06-routines/signature-places/a-constant-that-names-a-type-can-be-the-target-of-a-coercion:
    status: fail
  S06-routines/signature-places/a-named-parameter-can-capture-a-type:
    status: fail
  S06-routines/signature-places/a-return-type-cannot-have-an-unknown-smiley:
    status: fail
  S06-routines/signature-places/a-where-clause-inside-a-sub-signature-sees-the-earlier-parts:
    status: fail
  S06-routines/signature-places/an-optional-parameter-of-a-loop-that-has-no-type-is-mu-in-a-short-round:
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
  S06-routines/signatures/a-value-of-another-type-than-the-one-after-the-arrow-cannot-be-returned@method:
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
  S06-routines/slurpies/a-feed-may-end-in-an-array-but-not-in-a-literal:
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
  S06-routines/statement-signatures/a-conditional-can-have-an-attribute-as-its-parameter:
    status: fail
  S06-routines/statement-signatures/a-copy-parameter-of-a-conditional-or-a-while-leaves-the-tested-variable-alone:
    status: fail
  S06-routines/statement-signatures/a-loop-can-mix-plain-and-unpacking-parameters+for-1-2-3-4-kv-i-a-b-i-b-a-7413b4:
    status: fail
  S06-routines/statement-signatures/a-loop-can-mix-plain-and-unpacking-parameters+for-1-k-2-3-4-5-n-k-z-9-a-b-c-n-k-20ebb7:
    status: fail
  S06-routines/statement-signatures/a-placeholder-is-a-parameter-when-it-is-only-an-operand-of-a-special-form+my-b-1-a-a-b-c-2-d-succ-e-0-b-sqr-8ac5f0:
    status: fail
  S06-routines/statement-signatures/a-placeholder-is-a-parameter-when-it-is-only-the-target-of-a-change+my-h-k-1-my-a-my-p-k-my-my-b-a-k-43e402:
    status: fail
  S06-routines/statement-signatures/the-parameter-of-a-conditional-may-have-any-sigil:
    status: fail
  S06-routines/statement-signatures/the-parameter-of-a-given-or-an-if-checks-its-where-clause+given:
    status: fail
  S06-routines/statement-signatures/the-parameter-of-a-given-or-an-if-checks-its-where-clause+if:
    status: fail
  S06-routines/statement-signatures/the-parameter-of-a-statement-s-block-checks-its-type+my-v-a-given-v-736023:
    status: fail
  S06-routines/statement-signatures/the-parameter-of-a-statement-s-block-checks-its-type+my-v-a-if-v-bddf8e:
    status: fail
  S06-routines/statement-signatures/the-parameter-of-a-statement-s-block-checks-its-type+my-v-a-while-v-shift-d3bf42:
    status: fail
  S06-routines/statement-signatures/the-parameter-of-a-statement-s-block-checks-its-type+my-v-a-with-v-1161bb:
    status: fail
  S06-routines/traits/a-trait-runs-once-at-compile-time:
    status: fail
  S06-routines/traits/a-trait-that-nobody-defined-is-refused:
    status: fail
  S06-routines/traits/an-is-rw-parameter-writes-to-the-caller-s-variable@destructuring:
    status: fail
  S06-routines/traits/is-hidden-from-backtrace-leaves-a-routine-out-of-the-printed-backtrace:
    status: fail
  S06-routines/unpacking/a-block-that-takes-no-signature-cannot-have-a-placeholder:
    status: fail
  S06-routines/unpacking/an-array-of-the-wrong-length-does-not-unpack:
    status: fail
  S06-routines/unpacking/an-array-with-surplus-elements-does-not-unpack:
    status: fail
  S06-routines/unpacking/braces-that-make-a-block-cannot-fill-a-hash:
    status: fail
  S06-routines/unpacking/takes-the-arguments-that-the-placeholders-leave:
    status: fail
  S06-routines/variadic/a-block-s-untyped-parameter-takes-a-junction-whole:
    status: fail
  S06-routines/variadic/a-capture-parameter-passes-containers-on:
    status: fail
  S06-routines/variadic/a-capture-parameter-passes-containers-on@accessor:
    status: fail
  S06-routines/variadic/a-capture-parameter-passes-containers-on@element:
    status: fail
  S06-routines/variadic/a-flattening-slurpy-opens-every-list-that-is-not-an-item+1-2-3-d7c362:
    status: fail
  S06-routines/variadic/a-flattening-slurpy-opens-every-list-that-is-not-an-item+k-1-9cd3bb:
    status: fail
  S06-routines/variadic/a-method-s-capture-parameter-leaves-out-the-invocant:
    status: fail
  S06-routines/variadic/a-plus-slurpy-opens-a-lone-list-by-one-level-only+1-2-3-4-5-59cacd:
    status: fail
  S06-routines/variadic/a-plus-slurpy-opens-a-lone-list-by-one-level-only+1-2-3-834b68:
    status: fail
  S06-routines/variadic/a-plus-slurpy-opens-a-lone-list-by-one-level-only+a-1-b-2-3df863:
    status: fail
  S06-routines/variadic/a-raw-slurpy-writes-to-the-caller-s-containers+a-a-d400e3:
    status: fail
  S06-routines/variadic/a-raw-slurpy-writes-to-the-caller-s-containers+a-a-is-raw-37e030:
    status: fail
  S06-routines/variadic/a-raw-slurpy-writes-to-the-caller-s-containers+a-a-is-raw-f3119c:
    status: fail
  S06-routines/variadic/a-sigilless-plus-slurpy-gives-a-list-but-passes-a-seq-through:
    status: fail
  S06-routines/variadic/a-slurpy-takes-an-endless-list-lazily+1-1-a-59c0df:
    status: fail
  S06-routines/variadic/a-slurpy-takes-an-endless-list-lazily+1-2-a-33bb3d:
    status: fail
  S06-routines/variadic/a-slurpy-takes-an-endless-list-lazily+1-2-map-0-a-875e9a:
    status: fail
  S06-routines/variadic/a-slurpy-takes-an-endless-list-lazily+my-l-1-a-ba96c7:
    status: fail
  S06-routines/wrapped-methods/a-multi-can-be-a-wrapper:
    status: fail
  S06-routines/wrapped-methods/a-parameter-s-trait-can-mix-a-role-into-it+a-is-query-b-c2860c:
    status: fail
  S06-routines/wrapped-methods/a-parameter-s-trait-can-mix-a-role-into-it+sub-a-is-query-1-b-7a8498:
    status: fail
  S06-routines/wrapped-methods/a-trait-handler-typed-as-method-is-chosen-for-methods-only:
    status: fail
  S06-routines/wrapped-methods/a-wrapper-takes-its-place-in-a-chain-of-inherited-methods:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S06-routines/wrapped-methods/an-rw-wrapper-keeps-an-accessor-assignable:
    status: fail
  S06-routines/wrapped-methods/what-a-candidate-s-wrapper-passes-on-reaches-the-later-candidates:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S06-routines/wrappers/a-handle-cannot-be-unwrapped-twice:
    status: fail
  S06-routines/wrappers/a-second-callsame-does-not-run-the-wrapped-routine-again:
    status: fail
  S06-routines/wrappers/a-trait-can-wrap-one-candidate-and-leave-the-others:
    status: fail
  S06-routines/wrappers/nextcallee-lets-a-wrapper-run-the-routine-several-times:
    status: fail
  S06-routines/wrapping/a-primed-routine-no-longer-takes-the-positional-argument-that-was-fixed:
    status: fail
  S06-routines/writing-back/a-flattened-array-passes-its-elements-as-containers:
    status: fail
  S06-routines/writing-back/a-read-only-parameter-cannot-be-handed-on-to-an-rw-one:
    status: fail
  S06-routines/writing-back/a-read-only-parameter-cannot-be-rebound:
    status: fail
  S06-routines/writing-back/a-write-through-an-rw-parameter-must-fit-the-type-of-the-caller-s-variable:
    status: fail
  S06-routines/writing-back/an-rw-invocant-lets-a-method-replace-the-value-in-the-caller-s-variable:
    status: fail
  S06-routines/writing-back/an-rw-parameter-and-the-caller-s-container-see-each-other-s-writes-at-once:
    status: fail
  S06-routines/writing-back/an-rw-parameter-and-the-caller-s-container-see-each-other-s-writes-at-once@accessor:
    status: fail
  S06-routines/writing-back/an-rw-parameter-and-the-caller-s-container-see-each-other-s-writes-at-once@element:
    status: fail
  S06-routines/writing-back/an-rw-parameter-refuses-an-expression-that-is-no-container+1-2-0-86b616:
    status: fail
  S06-routines/writing-back/an-rw-parameter-refuses-an-expression-that-is-no-container+int-f231f5:
    status: fail
  S06-routines/writing-back/an-rw-parameter-refuses-an-expression-that-is-no-container+value-402292:
    status: fail
  S06-routines/writing-back/every-way-of-changing-a-variable-works-through-an-rw-parameter+z-for-x-ed6cc6:
    status: fail
  S06-routines/writing-back/no-way-of-changing-a-variable-works-on-a-read-only-parameter+z-for-x-ed6cc6:
    status: fail
  S06-routines/writing-back/two-rw-parameters-given-one-variable-are-aliases:
    status: fail
  S07-lists/deferred-values/a-cached-seq-computes-nothing-when-it-is-sunk:
    status: fail
  S07-lists/deferred-values/a-gather-keeps-the-self-of-the-method-that-made-it:
    status: fail
  S07-lists/deferred-values/a-gather-resumes-in-a-loop-over-each-kind-of-list+a-c-v-90212d:
    status: fail
  S07-lists/deferred-values/a-gather-resumes-in-a-loop-over-each-kind-of-list+a-kv-v-d0bdb3:
    status: fail
  S07-lists/deferred-values/a-gather-resumes-in-a-loop-over-each-kind-of-list+a-v-6fdb5f:
    status: fail
  S07-lists/deferred-values/a-loop-pulls-from-a-user-s-iterator-once-in-each-round:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S07-lists/deferred-values/a-loop-that-ends-early-leaves-the-rest-of-a-gather-undone:
    status: fail
  S07-lists/deferred-values/a-loop-with-two-parameters-pulls-two-values-for-each-round:
    status: fail
  S07-lists/deferred-values/a-map-over-an-endless-source-spreads-its-slips:
    status: fail
  S07-lists/deferred-values/a-map-sees-its-outer-variable-as-it-is-when-a-value-is-pulled:
    status: fail
  S07-lists/deferred-values/a-seq-in-an-element-is-used-up-like-any-other:
    status: fail
  S07-lists/deferred-values/a-seq-pulls-from-a-user-s-iterator-only-on-demand:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S07-lists/deferred-values/a-slip-in-a-scalar-still-dissolves-in-a-list:
    status: fail
  S07-lists/deferred-values/a-slip-of-an-array-does-not-grow-with-it:
    status: fail
  S07-lists/deferred-values/an-endless-gather-may-feed-another:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S07-lists/deferred-values/asking-for-the-type-of-a-seq-computes-nothing-and-uses-nothing-up:
    status: fail
  S07-lists/deferred-values/chained-maps-and-greps-take-each-value-through-all-their-steps-in-turn:
    status: fail
  S07-lists/deferred-values/coercing-an-endless-seq-changes-its-type-and-keeps-it-lazy+array-13a2d0:
    status: fail
  S07-lists/deferred-values/coercing-an-endless-seq-changes-its-type-and-keeps-it-lazy+cache:
    status: fail
  S07-lists/deferred-values/take-rw-hands-out-the-container-that-a-defined-or-picks:
    status: fail
  S07-lists/deferred-values/what-a-gather-writes-is-seen-by-its-consumer-at-each-step:
    status: fail
  S07-lists/element-binding/a-binding-to-an-element-ends-when-the-element-is-removed-or-the-collection-refilled+my-a-1-2-my-x-a-1-x-7-my-was-a-1-59f398:
    status: fail
  S07-lists/element-binding/a-binding-to-an-element-ends-when-the-element-is-removed-or-the-collection-refilled+my-a-1-2-my-x-a-1-x-7-my-was-a-1-bfb81c:
    status: fail
  S07-lists/element-binding/a-container-stays-bound-when-its-element-moves+shift:
    status: fail
  S07-lists/element-binding/a-container-stays-bound-when-its-element-moves+unshift-0-1a253d:
    status: fail
  S07-lists/element-binding/a-copy-of-a-collection-does-not-keep-the-bindings-of-its-elements+my-x-1-my-a-a-0-x-my-b-a-x-9-a-0-998283:
    status: fail
  S07-lists/element-binding/a-copy-of-a-collection-does-not-keep-the-bindings-of-its-elements+my-x-1-my-h-h-k-x-my-g-h-x-9-h-k-23ac90:
    status: fail
  S07-lists/element-binding/a-variable-bound-to-an-element-writes-into-the-collection+a-0-dd5ce7:
    status: fail
  S07-lists/element-binding/a-variable-bound-to-an-element-writes-into-the-collection+a-1-1-d82f7f:
    status: fail
  S07-lists/element-binding/an-array-in-a-scalar-an-element-or-a-hash-is-the-same-array+my-a-1-my-b-b-push-a-a-push-2-b-0-2a1a93:
    status: fail
  S07-lists/element-binding/an-array-variable-takes-on-the-type-of-what-is-bound-to-it+4-5-8135fa:
    status: fail
  S07-lists/element-binding/an-array-variable-takes-on-the-type-of-what-is-bound-to-it+4-6-128c65:
    status: fail
  S07-lists/element-binding/an-array-variable-takes-on-the-type-of-what-is-bound-to-it+buf-new-4-5-fe6a3f:
    status: fail
  S07-lists/element-binding/an-element-bound-to-a-bare-value-cannot-be-assigned-to:
    status: fail
  S07-lists/element-binding/an-element-bound-to-a-list-is-not-an-item:
    status: fail
  S07-lists/element-binding/an-element-bound-to-a-variable-shares-its-container-both-ways+a-0-1-4362d0:
    status: fail
  S07-lists/element-binding/an-element-bound-to-a-variable-shares-its-container-both-ways+a-2-6569c0:
    status: fail
  S07-lists/element-binding/an-element-bound-to-a-variable-shares-its-container-both-ways+h-in-0-j-e44769:
    status: fail
  S07-lists/element-binding/an-element-bound-to-a-variable-shares-its-container-both-ways+h-k-41e7f6:
    status: fail
  S07-lists/element-binding/kv-and-pairs-pass-on-the-containers-of-an-array+my-a-4-5-for-a-kv-i-v-is-rw-v-i-a-c30bf9:
    status: fail
  S07-lists/element-binding/kv-and-pairs-pass-on-the-containers-of-an-array+my-a-4-5-value-for-a-pairs-a-18b0e7:
    status: fail
  S07-lists/element-binding/map-can-change-the-elements-of-an-array-through-its-parameter+my-a-1-2-a-map-x-is-rw-x-a-bd1a7d:
    status: fail
  S07-lists/element-binding/two-elements-can-be-bound-to-each-other+my-a-1-2-a-0-a-1-a-1-9-a-ce8141:
    status: fail
  S07-lists/element-binding/two-elements-can-be-bound-to-each-other+my-a-1-my-h-h-k-a-0-h-k-9-a-93ad60:
    status: fail
  S07-lists/element-binding/two-elements-can-be-bound-to-each-other+my-s-0-1-my-t-k-j-2-s-1-0-t-k-j-t-967530:
    status: fail
  S07-lists/itemization/a-bare-value-in-a-list-cannot-be-assigned-to+my-l-4-5-l-1-9-81c6bf:
    status: fail
  S07-lists/itemization/a-list-is-its-own-list-as-a-range-is-not:
    status: fail
  S07-lists/itemization/a-list-shows-later-changes-to-the-variables-that-it-was-made-of+my-n-1-my-l-list-new-n-2-n-9-l-0c5be5:
    status: fail
  S07-lists/itemization/a-list-shows-later-changes-to-the-variables-that-it-was-made-of+my-n-1-my-l-n-2-n-9-l-081cc7:
    status: fail
  S07-lists/itemization/a-loop-runs-once-over-a-list-that-is-held-in-a-scalar@attribute:
    status: fail
  S07-lists/itemization/a-loop-runs-over-the-elements-of-a-list-that-no-scalar-holds@bound:
    status: fail
  S07-lists/itemization/an-array-composer-keeps-a-lone-item-whole+my-x-4-5-x-elems-d3f0ba:
    status: fail
  S07-lists/itemization/an-array-composer-keeps-a-lone-item-whole+my-x-4-9-x-elems-e8d0fe:
    status: fail
  S07-lists/itemization/an-element-cannot-be-deleted-from-a-list:
    status: fail
  S07-lists/itemization/an-item-is-opened-again-by-a-contextualizer-or-a-zen-slice+x-b30a7f:
    status: fail
  S07-lists/itemization/an-item-is-opened-again-by-a-contextualizer-or-a-zen-slice+x-ccbf7f:
    status: fail
  S07-lists/itemization/flat-gives-a-single-value-as-a-seq-of-one+7-flat-92ae28:
    status: fail
  S07-lists/itemization/flat-gives-a-single-value-as-a-seq-of-one+a-1-2-flat-707161:
    status: fail
  S07-lists/itemization/flat-opens-an-array-but-not-the-elements-in-it+1-2-3-4-flat-elems-1811f9:
    status: fail
  S07-lists/itemization/flat-opens-an-array-but-not-the-elements-in-it+my-a-1-2-3-a-flat-4-flat-elems-35a8fd:
    status: fail
  S07-lists/itemization/list-routines-treat-a-lone-item-as-one-value+map-elems-4-5-6-1894ab:
    status: fail
  S07-lists/itemization/raku-writes-a-comma-after-the-lone-iterable-element-of-an-array+4-5-167234:
    status: fail
  S07-lists/itemization/the-elements-of-a-list-cannot-be-added-or-removed+append-6-5bc2c2:
    status: fail
  S07-lists/itemization/the-elements-of-a-list-cannot-be-added-or-removed+pop:
    status: fail
  S07-lists/itemization/the-elements-of-a-list-cannot-be-added-or-removed+prepend-3-17ac7c:
    status: fail
  S07-lists/itemization/the-elements-of-a-list-cannot-be-added-or-removed+shift:
    status: fail
  S07-lists/itemization/the-elements-of-a-list-cannot-be-added-or-removed+unshift-3-39be2f:
    status: fail
  S07-lists/iterators/a-buffer-can-be-coerced-to-each-kind-of-list+seq-1faa47:
    status: fail
  S07-lists/iterators/a-buffer-counts-a-list-or-a-junction-as-one-value:
    status: fail
  S07-lists/iterators/a-parallel-sequence-can-fill-a-typed-array:
    status: fail
  S07-lists/iterators/an-iterable-object-is-flattened-only-once-it-is-out-of-its-scalar:
    status: fail
  S07-lists/iterators/an-iterator-knows-whether-its-order-is-fixed:
    status: fail
  S07-lists/iterators/an-iterator-knows-whether-its-values-only-rise:
    status: fail
  S07-lists/iterators/an-iterator-that-says-it-is-lazy-makes-a-lazy-array:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S07-lists/iterators/bool-only-is-derived-from-count-only:
    status: fail
  S07-lists/iterators/elems-asks-a-predictive-iterator-and-pulls-nothing:
    status: fail
  S07-lists/iterators/hyper-keeps-the-order-through-a-chain-of-map-and-grep:
    status: fail
  S07-lists/iterators/push-until-lazy-pushes-everything-or-from-a-lazy-source-nothing+4-c1ae93:
    status: fail
  S07-lists/iterators/the-raku-of-a-buffer-is-that-of-a-list-with-a-suffix:
    status: fail
  S07-lists/junctions-as-cargo/a-list-routine-moves-a-junction-among-the-elements-as-one-value+combined:
    status: fail
  S07-lists/junctions-as-cargo/a-list-routine-moves-a-junction-among-the-elements-as-one-value+picked:
    status: fail
  S07-lists/junctions-as-cargo/classify-files-values-under-the-junction-that-its-test-gives:
    status: fail
  S07-lists/kinds-of-iterable/a-list-sub-gives-a-seq:
    status: fail
  S07-lists/kinds-of-iterable/a-loop-over-an-iterable-object-is-controlled-like-any-other:
    status: fail
  S07-lists/kinds-of-iterable/a-native-or-shaped-array-is-filled-from-any-kind-of-iterable+0-1-2-map-1-c6c641:
    status: fail
  S07-lists/kinds-of-iterable/a-native-or-shaped-array-is-filled-from-any-kind-of-iterable+gather-take-for-1-2-3-0462e2:
    status: fail
  S07-lists/kinds-of-iterable/a-native-or-shaped-array-is-filled-from-any-kind-of-iterable+slip-1-2-3-2aa246:
    status: fail
  S07-lists/kinds-of-iterable/a-routine-with-a-flattening-parameter-opens-any-kind-of-iterable+0-3-c63436:
    status: fail
  S07-lists/kinds-of-iterable/an-array-attribute-is-filled-from-any-kind-of-iterable+0-3-c63436:
    status: fail
  S07-lists/kinds-of-iterable/an-array-attribute-is-filled-from-any-kind-of-iterable+gather-take-for-1-2-3-0462e2:
    status: fail
  S07-lists/kinds-of-iterable/an-array-attribute-is-filled-from-any-kind-of-iterable+slip-1-2-3-2aa246:
    status: fail
  S07-lists/kinds-of-iterable/an-array-takes-the-elements-of-any-kind-of-iterable-at-its-front-or-in-its-middle+0-3-c63436:
    status: fail
  S07-lists/kinds-of-iterable/any-kind-of-iterable-reports-the-places-of-its-elements+0-3-c63436:
    status: fail
  S07-lists/kinds-of-iterable/the-relatives-of-map-take-any-kind-of-iterable+0-3-c63436:
    status: fail
  S07-lists/kinds-of-iterable/the-values-that-a-slip-gives-to-a-hyper-call-are-spread:
    status: fail
  S07-lists/leftovers-of-a-seq/a-sequence-of-two-values-has-one-left-after-a-read-and-none-after-two+comb:
    status: fail
  S07-lists/leftovers-of-a-seq/a-sequence-of-two-values-has-one-left-after-a-read-and-none-after-two+grouped:
    status: fail
  S07-lists/nil/a-failure-smartmatches-nil-and-an-undefined-value-does-not:
    status: fail
  S07-lists/nil/a-hash-cannot-be-assigned-a-lone-nil:
    status: fail
  S07-lists/nil/a-list-keeps-nil-and-an-array-turns-it-into-any+1-nil-4166d2:
    status: fail
  S07-lists/nil/a-list-keeps-nil-and-an-array-turns-it-into-any+1-nil-array-512c83:
    status: fail
  S07-lists/nil/a-native-element-refuses-nil:
    status: fail
  S07-lists/nil/an-element-that-was-assigned-nil-still-exists+my-a-1-2-a-1-nil-a-elems-a-1-exis-a40ab4:
    status: fail
  S07-lists/nil/nil-as-a-code-point-is-the-null-character:
    status: fail
  S07-lists/nil/nil-becomes-the-default-by-whichever-way-it-enters-an-array+a-nil-6dcc13:
    status: fail
  S07-lists/nil/nothing-can-be-added-to-nil+append:
    status: fail
  S07-lists/nil/nothing-can-be-added-to-nil+prepend:
    status: fail
  S07-lists/nil/nothing-can-be-added-to-nil+push:
    status: fail
  S07-lists/nil/nothing-can-be-added-to-nil+unshift:
    status: fail
  S07-lists/seq-reuse/a-seq-cannot-be-bound-to-an-array-variable:
    status: fail
  S07-lists/seq-reuse/a-seq-computes-nothing-until-a-value-is-asked-for+1-2-grep-n-313ed7:
    status: fail
  S07-lists/seq-reuse/a-seq-computes-nothing-until-a-value-is-asked-for+1-2-map-n-fe08be:
    status: fail
  S07-lists/seq-reuse/a-seq-that-was-iterated-cannot-be-read-again+for-s-e4ea7d:
    status: fail
  S07-lists/seq-reuse/a-seq-that-was-iterated-cannot-be-read-again+s-0-c72e48:
    status: fail
  S07-lists/seq-reuse/a-seq-that-was-iterated-cannot-be-read-again+s-is-lazy-8279d2:
    status: fail
  S07-lists/seq-reuse/a-seq-that-was-iterated-cannot-be-read-again+s-list-a47178:
    status: fail
  S07-lists/seq-reuse/a-seq-that-was-iterated-cannot-be-read-again+s-map-1-eager-3f0659:
    status: fail
  S07-lists/seq-reuse/a-seq-that-was-iterated-cannot-be-read-again+s-str-33eef3:
    status: fail
  S07-lists/seq-reuse/an-alias-of-a-seq-is-consumed-along-with-it:
    status: fail
  S07-lists/seq-reuse/cache-gives-the-same-list-every-time:
    status: fail
  S07-lists/seq-reuse/eager-consumes-a-seq:
    status: fail
  S07-lists/seq-reuse/from-loop-tests-its-condition-first-unless-it-is-told-to-repeat+my-n-0-seq-from-loop-n-2-n-5-list-474620:
    status: fail
  S07-lists/seq-reuse/from-loop-tests-its-condition-first-unless-it-is-told-to-repeat+seq-from-loop-7-false-list-b6b664:
    status: fail
  S07-lists/seq-reuse/from-loop-tests-its-condition-first-unless-it-is-told-to-repeat+seq-from-loop-7-false-repeat-list-3b94e1:
    status: fail
  S07-lists/seq-reuse/from-loop-with-only-a-body-goes-on-for-ever:
    status: fail
  S07-lists/seq-reuse/slice-takes-rising-indices-from-a-seq+10-seq-slice-0-2-909220:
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
  S07-lists/slips/a-slip-returned-from-a-loop-body-or-a-routine-adds-its-elements-one-by-one+for-1-2-0-list-e944f4:
    status: fail
  S07-lists/slips/empty-takes-no-place-in-a-list+my-a-1-a-push-empty-a-718352:
    status: fail
  S07-lists/slips/slip-coerces-any-value-to-something-that-dissolves+0-a-1-slip-e49612:
    status: fail
  S07-lists/slips/slip-opens-a-lone-item-but-not-one-of-several-arguments+0-slip-1-2-3-f04b44:
    status: fail
  S07-lists/slips/take-spreads-a-slip-but-not-a-flattened-argument-list+gather-take-1-2-take-3-elems-1b9513:
    status: fail
  S07-lists/slips/take-spreads-a-slip-but-not-a-flattened-argument-list+gather-take-slip-1-2-take-3-elems-3aa2b6:
    status: fail
  S08-capture/capture-objects/a-backslash-before-a-single-term-captures-it:
    status: fail
  S08-capture/capture-objects/a-capture-is-neither-positional-nor-associative:
    status: fail
  S08-capture/capture-objects/a-capture-literal-flattens-the-captures-arrays-and-hashes-that-have-a-bar:
    status: fail
  S08-capture/capture-objects/a-value-in-a-capture-cannot-be-assigned-to:
    status: fail
  S08-capture/capture-objects/captures-are-eqv-when-both-parts-are-in-any-order-of-names:
    status: fail
  S08-capture/capture-objects/exists-looks-only-in-the-part-of-a-capture-that-its-subscript-names:
    status: fail
  S08-capture/capture-objects/hash-gives-the-named-arguments-only:
    status: fail
  S08-capture/capture-uses/a-capture-can-be-sliced-and-indexed-from-its-end:
    status: fail
  S08-capture/capture-uses/a-capture-matches-a-method-s-signature-only-with-the-invocant-first:
    status: fail
  S08-capture/capture-uses/an-element-of-a-capture-can-be-incremented-through-its-container:
    status: fail
  S08-capture/capture-uses/captures-of-equal-values-are-identical-unless-one-holds-a-container:
    status: fail
  S08-capture/capture-uses/the-last-of-two-equal-names-stays-in-a-capture:
    status: fail
  S08-capture/capture-uses/what-gives-its-parts-to-a-capture-by-name+k-1-f8ade6:
    status: fail
  S08-capture/captures/a-container-can-be-written-to-through-a-capture:
    status: fail
  S08-capture/captures/a-pair-keeps-its-place-in-a-list-but-leaves-the-positions-of-a-capture:
    status: fail
  S08-capture/captures/a-pair-with-a-quoted-key-is-positional-in-a-capture:
    status: fail
  S08-capture/captures/an-object-with-its-own-capture-method-decides-how-it-unpacks:
    status: fail
  S09-data/aliases-across-scopes/a-bound-immutable-collection-stays-immutable+constant-l-1-2-sub-f-a-a-0-3-f-l-a67bbf:
    status: fail
  S09-data/aliases-across-scopes/a-bound-immutable-collection-stays-immutable+constant-m-a-1-my-h-m-my-c-h-b-2-dcfbb9:
    status: fail
  S09-data/aliases-across-scopes/a-dynamic-variable-can-be-an-alias:
    status: fail
  S09-data/aliases-across-scopes/a-hash-that-is-bound-to-another-is-that-hash-to-every-kind-of-change+my-g-a-1-b-2-my-h-g-h-a-delete-h-851937:
    status: fail
  S09-data/aliases-across-scopes/a-list-assignment-writes-through-aliases-and-makes-none:
    status: fail
  S09-data/aliases-across-scopes/a-package-variable-can-be-bound-to-a-lexical-scalar+class-k-our-v-method-link-p-is-rw-9e647e:
    status: fail
  S09-data/aliases-across-scopes/a-read-only-argument-is-writable-where-a-method-a-constructor-or-a-parameter-has-copied-it+sub-f-p-my-a-h-a-push-p-h-push-p-47d7b3:
    status: fail
  S09-data/aliases-across-scopes/an-alias-deep-in-a-structure-of-arrays-and-hashes-works-both-ways+my-s-0-k-j-1-2-my-x-s-1-k-j-1-x-s-5430fc:
    status: fail
  S09-data/aliases-across-scopes/each-level-of-a-recursion-has-its-own-sigilless-alias+sub-f-t-t-positional-f-for-t-list-0c2163:
    status: fail
  S09-data/autovivification/a-binding-to-a-missing-element-creates-it-only-when-it-is-assigned-to+my-a-my-x-a-1-0-my-before-a-x-7-b-927976:
    status: fail
  S09-data/autovivification/a-binding-to-a-missing-element-creates-it-only-when-it-is-assigned-to+my-h-my-x-h-a-b-my-before-h-x-7-b-94f3e1:
    status: fail
  S09-data/autovivification/a-defined-value-is-not-turned-into-an-array:
    status: fail
  S09-data/autovivification/a-typed-element-comes-to-life-as-its-own-type:
    status: fail
  S09-data/bound-names/a-binding-into-a-typed-array-checks-the-type-of-the-value:
    status: fail
  S09-data/bound-names/a-binding-into-a-typed-hash-checks-the-type-of-the-value:
    status: fail
  S09-data/bound-names/a-bound-declaration-is-an-expression-that-gives-what-was-bound+my-a-4-5-6-a-name-5724ca:
    status: fail
  S09-data/bound-names/a-bound-declaration-is-an-expression-that-gives-what-was-bound+sub-fill-p-p-1-2-fill-my-h-h-keys-8e8374:
    status: fail
  S09-data/bound-names/a-computed-negative-index-cannot-be-bound:
    status: fail
  S09-data/bound-names/a-contextualized-scalar-binds-the-collection-that-it-holds+my-z-my-x-z-my-a-x-a-push-5-z-319fd6:
    status: fail
  S09-data/bound-names/a-key-of-a-map-cannot-be-bound:
    status: fail
  S09-data/bound-names/a-list-of-bare-values-cannot-be-refilled-through-an-array-variable:
    status: fail
  S09-data/bound-names/a-loop-over-a-collection-writes-through-to-a-variable-that-is-bound-into-it+my-x-1-my-a-0-a-1-x-5-for-a-x-508cb0:
    status: fail
  S09-data/bound-names/a-loop-over-a-collection-writes-through-to-a-variable-that-is-bound-into-it+my-x-1-my-h-h-k-x-value-5-for-h-x-2cb5bf:
    status: fail
  S09-data/bound-names/a-name-bound-to-an-element-keeps-that-element-when-the-index-changes+my-a-1-2-my-i-0-my-x-a-i-i-1-x-9-9ec58c:
    status: fail
  S09-data/bound-names/a-name-bound-to-an-element-of-a-typed-collection-takes-on-its-type+my-int-a-1-my-x-a-0-x-x-6a8ccd:
    status: fail
  S09-data/bound-names/a-name-bound-to-an-element-of-a-typed-collection-takes-on-its-type+my-int-h-my-x-h-k-x-x-a9c45e:
    status: fail
  S09-data/bound-names/a-scalar-bound-to-a-whole-collection-is-that-collection-and-no-item+my-a-1-my-r-a-r-push-2-a-elems-r-5492ae:
    status: fail
  S09-data/bound-names/a-scalar-bound-to-a-whole-collection-is-that-collection-and-no-item+my-h-a-1-my-r-h-r-b-2-h-elems-r-e-95d080:
    status: fail
  S09-data/bound-names/a-typed-variable-can-be-bound-to-an-element-whose-value-fits:
    status: fail
  S09-data/bound-names/a-variable-bound-to-a-read-only-parameter-cannot-be-assigned-to:
    status: fail
  S09-data/bound-names/a-variable-in-a-list-can-be-assigned-to-through-the-list+my-x-y-3-5-list-new-x-y-0-x-y-0e7ef0:
    status: fail
  S09-data/bound-names/a-variable-in-a-list-can-be-assigned-to-through-the-list+my-x-y-my-l-x-y-l-4-5-6-x-y-ca422c:
    status: fail
  S09-data/bound-names/a-variable-in-a-list-can-be-assigned-to-through-the-list+my-x-y-x-y-1-0-5-4-x-y-9385db:
    status: fail
  S09-data/bound-names/a-write-through-an-alias-is-checked-against-the-type-of-the-container+my-a-a-0-n-a-0-v-1c1437:
    status: fail
  S09-data/bound-names/a-write-through-an-alias-is-checked-against-the-type-of-the-container+my-h-h-k-n-h-k-v-1b594c:
    status: fail
  S09-data/bound-names/a-write-through-an-alias-is-checked-against-the-type-of-the-container+my-x-n-x-v-09f019:
    status: fail
  S09-data/bound-names/a-write-through-an-alias-is-checked-against-the-type-of-the-container+my-x-n-x-v-ad0a74:
    status: fail
  S09-data/bound-names/a-write-through-an-alias-is-checked-against-the-type-of-the-container+n-0-0-v-40adcd:
    status: fail
  S09-data/bound-names/an-element-can-be-bound-in-a-collection-that-a-call-returns+class-c-has-a-my-o-c-new-my-v-1-o-2043d2:
    status: fail
  S09-data/bound-names/an-element-can-be-bound-in-a-collection-that-a-call-returns+my-h-sub-f-h-my-v-1-f-k-v-v-h-k-v-3bad7c:
    status: fail
  S09-data/bound-names/an-element-can-be-bound-to-a-variable-that-is-declared-on-the-spot+my-a-a-1-my-x-x-9-a-1-3875c6:
    status: fail
  S09-data/bound-names/an-element-can-be-bound-to-a-variable-that-is-declared-on-the-spot+my-h-h-k-my-x-8-x-h-k-c87cd6:
    status: fail
  S09-data/bound-names/an-element-of-a-composed-array-is-a-new-container:
    status: fail
  S09-data/bound-names/closures-that-bind-an-element-in-a-loop-each-keep-their-own:
    status: fail
  S09-data/bound-names/every-name-in-a-chain-of-bindings-shares-one-container+my-a-b-c-c-b-a-b-3-a-b-c-80b950:
    status: fail
  S09-data/bound-names/nil-assigned-through-an-alias-restores-the-default-of-the-container+my-a-is-default-7-1-my-x-a-0-x-ni-f09716:
    status: fail
  S09-data/bound-names/nil-assigned-through-an-alias-restores-the-default-of-the-container+my-h-is-default-7-k-1-nil-for-h-v-e96bfd:
    status: fail
  S09-data/bound-names/nil-assigned-through-an-alias-restores-the-default-of-the-container+my-v-is-default-7-1-my-x-v-x-nil-435ec1:
    status: fail
  S09-data/bound-names/nil-assigned-through-an-alias-restores-the-default-of-the-container+my-v-is-default-7-1-with-v-nil-v-5cfdb6:
    status: fail
  S09-data/bound-names/nil-assigned-through-an-alias-restores-the-default-of-the-container+sub-clear-x-is-rw-x-nil-my-v-is-d-faa90b:
    status: fail
  S09-data/bound-names/rebinding-an-element-frees-it-from-its-former-partner+my-x-y-1-2-my-a-a-0-x-a-0-y-a-0-9-e88f66:
    status: fail
  S09-data/bound-names/rebinding-an-element-frees-it-from-its-former-partner+my-x-y-1-2-my-h-h-k-x-h-k-y-h-k-9-0993eb:
    status: fail
  S09-data/bound-names/rebinding-the-middle-of-a-chain-leaves-its-ends-together:
    status: fail
  S09-data/bound-names/the-binding-of-an-element-holds-inside-a-routine-that-gets-the-collection+my-x-1-my-a-a-0-x-sub-f-p-p-0-9-f-288c65:
    status: fail
  S09-data/bound-names/the-binding-of-an-element-holds-inside-a-routine-that-gets-the-collection+my-x-1-my-h-h-k-x-sub-f-p-p-k-9-f-094461:
    status: fail
  S09-data/bound-names/the-binding-of-an-element-is-an-expression-that-gives-what-was-bound+my-a-c-v-c-a-0-v-v-5-c-a-0-414025:
    status: fail
  S09-data/bound-names/the-binding-of-an-element-is-an-expression-that-gives-what-was-bound+my-a-h-v-h-k-a-0-v-v-5-h-k-a-0-136088:
    status: fail
  S09-data/bound-names/var-shows-which-elements-have-a-scalar+4-0-var-name-4-0-var-name-4959eb:
    status: fail
  S09-data/bound-names/var-shows-which-elements-have-a-scalar+k-4-k-var-name-map-new-k-4-k-var-99e248:
    status: fail
  S09-data/bound-names/var-shows-which-elements-have-a-scalar+my-a-4-a-1-5-a-0-var-name-a-1-var-e53ae8:
    status: fail
  S09-data/changes-in-place/a-changing-method-works-on-the-array-that-a-call-or-an-expression-gives+my-s-a-s-splice-0-2-8-9-splice-s-222737:
    status: fail
  S09-data/changes-in-place/a-whole-assignment-through-another-name-keeps-the-types-of-the-collection+my-int8-n-my-str-s-for-n-s-a-a-a-e21555:
    status: fail
  S09-data/changes-in-place/a-write-through-an-alias-wraps-as-the-native-variable-does:
    status: fail
  S09-data/changes-in-place/an-assignment-through-a-pair-changes-no-other-pair-that-is-equal-to-it:
    status: fail
  S09-data/changes-in-place/cas-checks-the-type-of-the-container+my-int-a-1-cas-a-0-a-0-x-84df27:
    status: fail
  S09-data/changes-in-place/cas-checks-the-type-of-the-container+my-int-h-k-1-cas-h-k-x-df45d3:
    status: fail
  S09-data/custom-subscripts/a-subscript-counts-from-the-end-by-calling-elems+squares-new-1-b4ac4f:
    status: fail
  S09-data/custom-subscripts/a-subscript-counts-from-the-end-by-calling-elems+squares-new-3-2-d9ce6d:
    status: fail
  S09-data/custom-subscripts/an-array-variable-can-be-declared-as-a-list:
    status: fail
  S09-data/custom-subscripts/store-is-told-whether-it-is-the-initializing-assignment+v-b00a9b:
    status: fail
  S09-data/custom-subscripts/store-is-told-whether-it-is-the-initializing-assignment+v-b4f33c:
    status: fail
  S09-data/declared-collections/a-bare-word-before-an-arrow-is-a-string-key-even-in-an-object-hash:
    status: fail
  S09-data/declared-collections/a-cell-of-a-shaped-array-that-is-bound-to-a-value-cannot-be-assigned-to:
    status: fail
  S09-data/declared-collections/a-clone-of-a-typed-hash-has-its-types-and-a-copy-has-none:
    status: fail
  S09-data/declared-collections/a-default-must-fit-the-type-of-the-elements+my-int-a-is-default-x-bbbb0d:
    status: fail
  S09-data/declared-collections/a-default-must-fit-the-type-of-the-elements+my-int-h-is-default-x-ec9c3e:
    status: fail
  S09-data/declared-collections/a-dimension-must-be-at-least-one+my-n-0-my-a-n-649ab5:
    status: fail
  S09-data/declared-collections/a-dimension-must-be-at-least-one+my-n-1-my-a-2-n-7cb004:
    status: fail
  S09-data/declared-collections/a-hash-matches-a-parameterized-type-by-its-declared-value-and-key-types:
    status: fail
  S09-data/declared-collections/a-hash-of-int-refuses-the-array-that-a-second-push-to-a-key-would-make:
    status: fail
  S09-data/declared-collections/a-lazy-array-is-true-when-its-source-has-a-value:
    status: fail
  S09-data/declared-collections/a-lazy-array-keeps-its-tail-through-changes-at-its-front+a-0-1-7-8-4-597db7:
    status: fail
  S09-data/declared-collections/a-lazy-array-keeps-its-tail-through-changes-at-its-front+a-1-0-4-23de54:
    status: fail
  S09-data/declared-collections/a-lazy-array-keeps-its-tail-through-changes-at-its-front+a-1-0-4-999-lazy-869154:
    status: fail
  S09-data/declared-collections/a-lazy-array-keeps-its-tail-through-changes-at-its-front+a-1-4-2c6eac:
    status: fail
  S09-data/declared-collections/a-lazy-list-cannot-be-spliced-into-a-native-array:
    status: fail
  S09-data/declared-collections/a-lazy-typed-array-checks-a-value-when-it-is-computed:
    status: fail
  S09-data/declared-collections/a-native-array-can-be-made-by-new+array-int-new-4-5-0f0d1a:
    status: fail
  S09-data/declared-collections/a-native-array-can-be-made-by-new+array-str-new-a-b-6ade4e:
    status: fail
  S09-data/declared-collections/a-native-array-keeps-its-type-through-a-change-of-its-elements+a-sort-51e108:
    status: fail
  S09-data/declared-collections/a-native-array-keeps-its-type-through-a-change-of-its-elements+for-a-28c24a:
    status: fail
  S09-data/declared-collections/a-native-array-keeps-its-type-through-a-change-of-its-elements+my-b-a-b-7-8-772b4c:
    status: fail
  S09-data/declared-collections/a-native-array-keeps-its-type-through-a-change-of-its-elements+sub-f-x-x-elems-f-a-a-2-7-8-c254bc:
    status: fail
  S09-data/declared-collections/a-native-string-array-refuses-a-number:
    status: fail
  S09-data/declared-collections/a-shaped-array-keeps-its-shape-through-a-change-of-its-elements+a-4-5-76ee0c:
    status: fail
  S09-data/declared-collections/a-shaped-array-keeps-its-shape-through-a-change-of-its-elements+value-3-for-a-pairs-0d6e37:
    status: fail
  S09-data/declared-collections/a-shaped-array-refuses-more-indices-than-it-has-dimensions:
    status: fail
  S09-data/declared-collections/a-shaped-attribute-keeps-its-shape-when-the-constructor-fills-it:
    status: fail
  S09-data/declared-collections/a-shaped-attribute-starts-with-its-full-shape-in-each-object:
    status: fail
  S09-data/declared-collections/a-store-that-fails-its-type-check-adds-no-element:
    status: fail
  S09-data/declared-collections/a-typed-array-checks-each-value-of-a-range+array-str-new-1-2-fc8341:
    status: fail
  S09-data/declared-collections/a-typed-array-checks-each-value-of-a-range+my-int-a-a-c-3b2267:
    status: fail
  S09-data/declared-collections/a-typed-array-keeps-its-type-through-a-change-of-its-elements+a-0-delete-40f96f:
    status: fail
  S09-data/declared-collections/a-typed-array-keeps-its-type-through-a-change-of-its-elements+a-empty-326292:
    status: fail
  S09-data/declared-collections/a-typed-array-keeps-its-type-through-a-change-of-its-elements+a-sort-51e108:
    status: fail
  S09-data/declared-collections/a-typed-array-takes-a-nested-list-as-one-wrong-element:
    status: fail
  S09-data/declared-collections/a-typed-collection-is-checked-when-a-closure-writes-to-it+my-int-a-sub-f-a-0-x-f-d398f0:
    status: fail
  S09-data/declared-collections/a-typed-collection-is-checked-when-a-closure-writes-to-it+my-int-h-my-f-h-k-x-f-afd402:
    status: fail
  S09-data/declared-collections/a-typed-hash-is-read-back-from-its-raku-with-its-type-even-when-empty:
    status: fail
  S09-data/declared-collections/a-typed-state-array-checks-its-elements:
    status: fail
  S09-data/declared-collections/a-word-in-an-angle-subscript-is-not-the-int-key-that-it-looks-like:
    status: fail
  S09-data/declared-collections/an-enum-value-a-set-or-a-date-is-one-key-with-its-equals+date-new-2020-1-2-date-new-2020-0-23d07e:
    status: fail
  S09-data/declared-collections/an-object-hash-checks-the-key-of-a-slice-a-push-a-binding-and-a-whole-assignment+h-1-a-1-2-c9807b:
    status: fail
  S09-data/declared-collections/an-object-hash-checks-the-key-of-a-slice-a-push-a-binding-and-a-whole-assignment+h-a-1-43d820:
    status: fail
  S09-data/declared-collections/an-object-hash-checks-the-key-of-a-slice-a-push-a-binding-and-a-whole-assignment+h-a-1-90b25e:
    status: fail
  S09-data/declared-collections/an-object-hash-checks-the-key-of-a-slice-a-push-a-binding-and-a-whole-assignment+h-push-a-1-9d8b09:
    status: fail
  S09-data/declared-collections/an-object-hash-inside-another-collection-keeps-its-keys:
    status: fail
  S09-data/declared-collections/an-object-hash-is-read-back-from-its-raku-with-its-types-and-keys+class-k-has-n-my-h-k-k-new-n-4-1-a9d879:
    status: fail
  S09-data/declared-collections/an-object-hash-is-shown-by-its-keys-and-not-by-their-identities:
    status: fail
  S09-data/declared-collections/an-object-hash-keeps-the-key-s-value-and-not-its-variable:
    status: fail
  S09-data/declared-collections/every-way-into-an-object-hash-keeps-the-key-as-an-object+h-0-5-1-746c5d:
    status: fail
  S09-data/declared-collections/every-way-into-an-object-hash-keeps-the-key-as-an-object+h-0-5-1-dfe2c6:
    status: fail
  S09-data/declared-collections/every-way-into-an-object-hash-keeps-the-key-as-an-object+h-0-5-k-1-1f0368:
    status: fail
  S09-data/declared-collections/every-way-into-an-object-hash-keeps-the-key-as-an-object+h-0-5-push-1-85938b:
    status: fail
  S09-data/declared-collections/every-way-into-an-object-hash-keeps-the-key-as-an-object+h-push-0-5-1-2e4828:
    status: fail
  S09-data/declared-collections/list-methods-see-the-keys-of-an-object-hash-as-objects+map-key-name-list-030f08:
    status: fail
  S09-data/declared-collections/new-on-an-object-hash-makes-an-empty-one-of-the-same-type:
    status: fail
  S09-data/declared-collections/nil-among-the-values-of-a-whole-assignment-becomes-the-default+my-h-is-default-7-a-nil-b-1-h-a-b-7b66c7:
    status: fail
  S09-data/declared-collections/only-a-hash-keyed-by-mu-takes-mu-as-a-key:
    status: fail
  S09-data/declared-collections/reading-past-a-fixed-size-is-refused:
    status: fail
  S09-data/declared-collections/the-default-of-a-hash-goes-with-it-into-a-parameter-or-a-list+sub-f-c-c-k-c-k-f-h-39c49a:
    status: fail
  S09-data/declared-collections/the-error-for-a-wrong-element-has-the-value-and-the-type+my-int-a-try-a-0-x-got-expected-47c051:
    status: fail
  S09-data/declared-collections/the-error-for-a-wrong-element-has-the-value-and-the-type+my-str-h-try-h-k-5-got-expected-276494:
    status: fail
  S09-data/declared-collections/the-error-for-resizing-a-shaped-array-names-the-operation+pop-a-fcdce5:
    status: fail
  S09-data/declared-collections/the-error-for-resizing-a-shaped-array-names-the-operation+push-a-1-cb8f30:
    status: fail
  S09-data/declared-collections/the-rows-of-an-array-of-typed-arrays-check-their-own-elements+my-array-int-m-array-int-new-1-m-5be675:
    status: fail
  S09-data/declared-collections/the-rows-of-an-array-of-typed-arrays-check-their-own-elements+my-array-of-int-m-m-push-1-19cd0b:
    status: fail
  S09-data/declared-collections/the-type-of-a-collection-does-not-pass-to-another-of-the-same-name+my-int-a-my-a-a-push-x-a-of-name-c64347:
    status: fail
  S09-data/declared-collections/what-splice-takes-from-a-native-array-is-a-native-array:
    status: fail
  S09-data/deep-aliases/a-bound-element-reads-as-its-value-in-an-operation-on-the-whole-array+a-raku-a-eqv-4-1-2-4-a-a-1-a9d3b7:
    status: fail
  S09-data/deep-aliases/a-bound-element-reads-as-its-value-in-an-operation-on-the-whole-array+a-sum-a-max-a-sort-a-grep-int-ele-c4fce7:
    status: fail
  S09-data/deep-aliases/a-bound-entry-reads-as-its-value-in-an-operation-on-the-whole-hash:
    status: fail
  S09-data/deep-aliases/a-wrapper-s-own-rw-parameter-stays-an-alias-of-the-argument-and-of-the-wrapped-parameter:
    status: fail
  S09-data/elements-as-targets/a-last-dimension-on-a-flat-list-takes-each-value-as-a-list-of-itself:
    status: fail
  S09-data/elements-as-targets/a-list-assignment-to-typed-targets-checks-each-by-its-own-type:
    status: fail
  S09-data/elements-as-targets/a-list-of-elements-shows-later-assignments-to-them:
    status: fail
  S09-data/elements-as-targets/a-loop-alias-stays-with-its-element-when-another-is-put-in-front-of-it:
    status: fail
  S09-data/elements-as-targets/a-missing-element-that-is-made-the-topic-is-not-created-by-being-read:
    status: fail
  S09-data/elements-as-targets/a-mutating-method-call-on-a-slice-assigns-to-the-slice+my-a-4-3-2-1-a-1-2-sort-a-1bcdd7:
    status: fail
  S09-data/elements-as-targets/a-mutating-method-call-on-a-slice-assigns-to-the-slice+my-h-a-1-b-2-h-a-b-reverse-h-a-b-2442d2:
    status: fail
  S09-data/elements-as-targets/a-slice-of-a-map-that-returns-its-rw-parameter-writes-to-the-array:
    status: fail
  S09-data/elements-as-targets/a-write-to-the-topic-shows-in-its-element-before-the-block-ends+my-a-1-for-a-2-a-0-10-a-0-9e7f2d:
    status: fail
  S09-data/elements-as-targets/a-write-to-the-topic-shows-in-its-element-before-the-block-ends+my-h-k-1-given-h-k-2-h-k-10-h-k-6084b6:
    status: fail
  S09-data/elements-as-targets/a-zip-assignment-fills-a-shaped-array-from-a-flat-list:
    status: fail
  S09-data/elements-as-targets/a-zip-assignment-fills-a-slice-of-a-hash:
    status: fail
  S09-data/elements-as-targets/an-array-variable-can-be-declared-as-a-buffer:
    status: fail
  S09-data/elements-as-targets/without-can-fill-a-missing-element-through-its-topic+7-without-h-a-b-b639bb:
    status: fail
  S09-data/elements-as-targets/without-can-fill-a-missing-element-through-its-topic+without-h-a-b-7-52cb39:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-assigned-to-a-native-array-as-its-zero+int-7:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-assigned-to-a-native-array-as-its-zero+num-7e0:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+appended:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+cloned:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+crossed:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+operators:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+popped:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+reduced:
    status: fail
  S09-data/gaps-carried-over/a-hole-is-handed-on-as-the-default-by-a-routine-that-copies-combines-or-removes-elements+regrouped:
    status: fail
  S09-data/gaps-carried-over/deepmap-of-a-typed-array-gives-an-untyped-list-when-the-results-do-not-fit:
    status: fail
  S09-data/indexing/a-callable-subscript-is-given-the-number-of-elements+2-407699:
    status: fail
  S09-data/indexing/a-callable-subscript-is-given-the-number-of-elements+cdbd5a:
    status: fail
  S09-data/indexing/a-callable-subscript-is-given-the-number-of-elements+n-n-div-4-20de86:
    status: fail
  S09-data/indexing/a-computed-negative-index-is-out-of-range-and-does-not-wrap+a-i-9-233771:
    status: fail
  S09-data/indexing/a-declared-default-is-read-wherever-there-is-no-element+a-1-95405e:
    status: fail
  S09-data/indexing/a-declared-default-is-read-wherever-there-is-no-element+a-join-14d36e:
    status: fail
  S09-data/indexing/a-default-is-where-a-modifying-operator-starts+my-a-is-default-7-a-1-a-1-834f6c:
    status: fail
  S09-data/indexing/a-default-is-where-a-modifying-operator-starts+my-h-is-default-7-h-k-2-h-k-04852b:
    status: fail
  S09-data/indexing/a-default-is-where-a-modifying-operator-starts+my-h-is-default-a-h-k-b-h-k-be9632:
    status: fail
  S09-data/indexing/a-value-that-is-not-associative-refuses-a-key:
    status: fail
  S09-data/indexing/an-element-counted-from-the-end-can-be-assigned-to+my-x-1-2-3-x-2-1-7-8-x-2d7d55:
    status: fail
  S09-data/indexing/default-tells-what-a-missing-element-of-an-array-reads-as+my-int-default-b604b3:
    status: fail
  S09-data/indexing/list-shows-a-hole-as-nil:
    status: fail
  S09-data/indexing/only-index-zero-exists-in-a-single-value:
    status: fail
  S09-data/indexing/the-methods-behind-a-positional-subscript-can-be-called-on-an-array+2-9-bind-pos-c1ee55:
    status: fail
  S09-data/indexing/the-methods-behind-a-positional-subscript-can-be-called-on-an-array+2-delete-pos-d1b82e:
    status: fail
  S09-data/lasting-containers/a-declared-list-may-hold-parameterized-and-definite-types:
    status: fail
  S09-data/lasting-containers/a-list-that-holds-a-hash-sees-every-later-change-to-it+h-push-a-5-h-b-6-3a5409:
    status: fail
  S09-data/lasting-containers/a-loop-over-the-skip-or-the-tail-of-an-array-writes-to-the-array:
    status: fail
  S09-data/lasting-containers/a-push-through-a-junction-key-reaches-the-element-of-each-of-its-values:
    status: fail
  S09-data/lasting-containers/a-regex-stays-a-regex-as-the-key-of-an-object-hash:
    status: fail
  S09-data/lasting-containers/an-array-attribute-that-is-bound-to-a-list-stays-that-list:
    status: fail
  S09-data/lasting-containers/an-assignment-inside-the-right-side-of-a-binding-is-still-an-assignment+my-src-1-2-my-r-do-my-int-a-src-a-5566d7:
    status: fail
  S09-data/lasting-containers/an-assignment-inside-the-right-side-of-a-binding-is-still-an-assignment+my-src-1-2-sub-f-my-a-src-a-0-9-m-0ea0ac:
    status: fail
  S09-data/lasting-containers/an-element-that-an-rw-sub-returns-keeps-the-type-of-its-collection+my-int-a-1-sub-f-is-rw-a-0-f-x-1d627a:
    status: fail
  S09-data/lasting-containers/an-element-that-an-rw-sub-returns-keeps-the-type-of-its-collection+my-int-h-sub-f-is-rw-h-k-f-x-931edf:
    status: fail
  S09-data/lasting-containers/an-iteration-of-an-array-reads-each-element-when-it-gets-there+my-a-1-2-a-map-a-push-9-if-1-join-7d0c47:
    status: crash
  S09-data/lasting-containers/an-iteration-of-an-array-reads-each-element-when-it-gets-there+my-a-1-2-my-s-for-a-m-n-a-append-330aba:
    status: fail
  S09-data/lasting-containers/binding-a-collection-to-a-typed-scalar-parameter-leaves-it-untyped:
    status: fail
  S09-data/lasting-containers/let-gives-the-variable-itself-to-an-operator:
    status: fail
  S09-data/lasting-containers/undefine-resets-an-element-or-an-attribute:
    status: fail
  S09-data/laziness/a-clone-of-a-lazy-array-shares-what-is-still-to-be-computed:
    status: fail
  S09-data/laziness/a-lazy-array-computes-each-element-once:
    status: fail
  S09-data/laziness/a-lazy-list-cannot-be-appended:
    status: fail
  S09-data/laziness/a-lazy-seq-cannot-be-counted-even-when-it-is-finite:
    status: fail
  S09-data/laziness/an-array-assigned-an-endless-source-is-lazy-and-can-be-indexed+0-6-cc3961:
    status: fail
  S09-data/laziness/an-array-composer-around-an-endless-source-stays-lazy+0-661b82:
    status: fail
  S09-data/laziness/an-array-composer-around-an-endless-source-stays-lazy+1-3-920da8:
    status: fail
  S09-data/laziness/an-array-composer-around-an-endless-source-stays-lazy+5-6687d5:
    status: fail
  S09-data/laziness/an-array-composer-around-an-endless-source-stays-lazy+inf-cce1b4:
    status: fail
  S09-data/laziness/assigning-an-endless-list-to-scalars-or-a-slice-takes-only-what-is-needed+my-a-a-0-1-7-xx-a-2958d3:
    status: fail
  S09-data/laziness/deleting-from-a-lazy-array-leaves-a-hole-and-keeps-the-rest:
    status: fail
  S09-data/laziness/last-ends-a-map-or-a-loop-over-an-endless-source+1-map-last-if-3-eager-21acc4:
    status: fail
  S09-data/laziness/last-ends-a-map-or-a-loop-over-an-endless-source+my-sum-for-1-3-last-if-5-sum-sum-b797be:
    status: fail
  S09-data/laziness/list-methods-work-on-an-endless-source-one-value-at-a-time+rotor-2-73fb18:
    status: fail
  S09-data/laziness/the-gist-of-a-lazy-array-is-dots-in-square-brackets:
    status: fail
  S09-data/laziness/the-gist-of-a-lazy-list-shows-none-of-its-values+1-2-lazy-list-gist-2bbbdd:
    status: fail
  S09-data/laziness/the-gist-of-a-lazy-list-shows-none-of-its-values+1-list-gist-669e0c:
    status: fail
  S09-data/laziness/what-needs-the-end-of-a-lazy-array-is-refused+pick:
    status: fail
  S09-data/laziness/what-needs-the-end-of-a-lazy-array-is-refused+push-1-bbe1c1:
    status: fail
  S09-data/laziness/what-needs-the-end-of-a-lazy-array-is-refused+rotate:
    status: fail
  S09-data/lazy/a-lazy-list-cannot-be-counted:
    status: fail
  S09-data/lazy/reading-an-element-of-a-lazy-array-does-not-compute-all-the-others:
    status: fail
  S09-data/long-and-endless/a-gather-resumes-inside-a-loop-of-the-routine-that-it-called+class-c-has-n-0-method-f-loop-tak-5764e0:
    status: fail
  S09-data/long-and-endless/a-list-operator-reads-any-endless-list-only-as-far-as-it-must+0-map-1-2e3d87:
    status: fail
  S09-data/long-and-endless/a-list-operator-reads-any-endless-list-only-as-far-as-it-must+1-1-ef758e:
    status: fail
  S09-data/long-and-endless/a-list-operator-reads-any-endless-list-only-as-far-as-it-must+my-a-1-9d0c25:
    status: fail
  S09-data/long-and-endless/a-list-that-is-made-from-a-lazy-one-is-lazy:
    status: fail
  S09-data/long-and-endless/a-loop-can-take-an-endless-list-in-groups-or-with-its-indices+0-map-1-2e3d87:
    status: fail
  S09-data/long-and-endless/a-loop-can-take-an-endless-list-in-groups-or-with-its-indices+1-1-ef758e:
    status: fail
  S09-data/long-and-endless/a-map-over-an-endless-list-takes-any-kind-of-block:
    status: fail
  S09-data/long-and-endless/a-parallel-sequence-refuses-a-batch-or-a-degree-below-one+hyper-batch-0-b30bd7:
    status: fail
  S09-data/long-and-endless/a-parallel-sequence-refuses-a-batch-or-a-degree-below-one+hyper-degree-1-136e75:
    status: fail
  S09-data/long-and-endless/a-parallel-sequence-refuses-a-batch-or-a-degree-below-one+race-degree-0-014782:
    status: fail
  S09-data/long-and-endless/an-endless-seq-cannot-be-sorted-or-classified+1-map-1-classify-2-aa01bc:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-cut-up-as-it-is-read+0-map-1-2e3d87:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-cut-up-as-it-is-read+1-1-ef758e:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-cut-up-as-it-is-read+my-a-1-9d0c25:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-numbered+1-1-ef758e:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-numbered+lazy-gather-my-n-0-loop-take-n-0-97c4a7:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S09-data/long-and-endless/any-endless-list-can-be-numbered+my-a-1-9d0c25:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-sifted-as-it-is-read+0-map-1-2e3d87:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-sifted-as-it-is-read+1-2-eab848:
    status: fail
  S09-data/long-and-endless/any-endless-list-can-be-sifted-as-it-is-read+gather-my-n-0-loop-take-n-0-9cfd7e:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S09-data/native-and-shaped/a-cell-of-a-shaped-array-exists-only-while-it-holds-a-value+my-a-2-4-5-a-1-delete-a-1-exists-32dda3:
    status: fail
  S09-data/native-and-shaped/a-loop-can-change-the-cells-of-a-shaped-array:
    status: fail
  S09-data/native-and-shaped/a-native-array-cannot-be-lazy:
    status: fail
  S09-data/native-and-shaped/a-native-array-grows-and-shrinks-like-an-array+append-7-8-179200:
    status: fail
  S09-data/native-and-shaped/a-native-array-is-an-array-of-its-native-type+int:
    status: fail
  S09-data/native-and-shaped/a-native-array-is-an-array-of-its-native-type+num32:
    status: fail
  S09-data/native-and-shaped/a-native-array-is-an-array-of-its-native-type+str:
    status: fail
  S09-data/native-and-shaped/a-native-array-is-an-array-of-its-native-type+uint8:
    status: fail
  S09-data/native-and-shaped/a-native-integer-array-refuses-a-value-too-large-for-a-machine-word:
    status: fail
  S09-data/native-and-shaped/a-shaped-array-can-have-an-element-type:
    status: fail
  S09-data/native-and-shaped/a-value-wraps-to-the-size-of-the-cell-by-whichever-way-it-is-stored+a-0-1-0-130-d0dc82:
    status: fail
  S09-data/native-and-shaped/a-value-wraps-to-the-size-of-the-cell-by-whichever-way-it-is-stored+a-0-200-fd338b:
    status: fail
  S09-data/native-and-shaped/a-value-wraps-to-the-size-of-the-cell-by-whichever-way-it-is-stored+a-0-db3669:
    status: fail
  S09-data/native-and-shaped/the-cells-of-a-native-array-can-be-changed-through-an-alias+my-int-a-1-2-my-x-a-1-x-9-a-a07d5b:
    status: fail
  S09-data/native-and-shaped/the-sum-of-a-native-array-wraps-under-the-wrap-adverb:
    status: fail
  S09-data/native-rows/a-native-array-of-strings-or-floats-is-read-back-from-its-raku:
    status: fail
  S09-data/nested-writes/a-change-through-the-pair-of-a-subscript-reaches-the-collection+my-a-1-a-0-p-value-9-a-0-6859a9:
    status: fail
  S09-data/nested-writes/a-change-through-the-pair-of-a-subscript-reaches-the-collection+my-h-k-1-h-k-kv-1-9-h-k-bc89d1:
    status: fail
  S09-data/nested-writes/a-change-to-a-hash-in-a-scalar-parameter-reaches-the-caller-s-hash+x-j-1-22eb2d:
    status: fail
  S09-data/nested-writes/a-change-to-an-element-of-an-array-in-a-scalar-reaches-the-original-array+x-7-8-9-aedc9c:
    status: fail
  S09-data/nested-writes/a-defined-value-on-the-path-is-not-replaced-by-a-collection+5:
    status: fail
  S09-data/nested-writes/a-defined-value-on-the-path-is-not-replaced-by-a-collection+5-99c140:
    status: fail
  S09-data/nested-writes/a-field-of-an-object-in-a-collection-is-assigned-without-replacing-the-collection+array-p-new-p-new-f14994:
    status: fail
  S09-data/nested-writes/a-list-that-holds-an-array-sees-every-later-change-to-it+a-reverse-8829b8:
    status: fail
  S09-data/nested-writes/a-loop-over-a-slice-writes-to-the-elements-of-the-slice+my-a-1-2-3-0-for-a-1-a-17b20c:
    status: fail
  S09-data/nested-writes/a-loop-over-a-slice-writes-to-the-elements-of-the-slice+my-a-1-2-3-0-for-a-a-d64d29:
    status: fail
  S09-data/nested-writes/a-loop-over-a-slice-writes-to-the-elements-of-the-slice+my-h-a-1-b-2-c-3-0-for-h-a-c-h-a-fe6e5d:
    status: fail
  S09-data/nested-writes/a-loop-over-a-slice-writes-to-the-elements-of-the-slice+my-m-1-2-3-4-0-for-m-0-m-755b7c:
    status: fail
  S09-data/nested-writes/a-loop-over-missing-elements-creates-only-those-that-it-assigns-to:
    status: fail
  S09-data/nested-writes/a-set-or-a-bag-in-a-collection-keeps-its-own-rules-when-it-is-written-to+class-c-has-b-baghash-new-a-my-o-9566af:
    status: fail
  S09-data/nested-writes/a-set-or-a-bag-in-a-collection-keeps-its-own-rules-when-it-is-written-to+my-a-baghash-new-a-0-a-0-a-a-0-7-d5d617:
    status: fail
  S09-data/nested-writes/a-type-that-is-no-collection-forbids-autovivification+my-int-a-a-0-0-1-c71a9a:
    status: fail
  S09-data/nested-writes/a-type-that-is-no-collection-forbids-autovivification+my-int-h-h-a-b-1-f207ab:
    status: fail
  S09-data/nested-writes/a-typed-collection-keeps-its-checks-when-it-is-nested-in-an-untyped-one+my-a-hash-int-new-a-0-k-x-4b127d:
    status: fail
  S09-data/nested-writes/a-typed-collection-keeps-its-checks-when-it-is-nested-in-an-untyped-one+my-h-k-array-int-new-h-k-0-x-7d9c41:
    status: fail
  S09-data/nested-writes/an-array-inside-an-immutable-collection-can-still-be-changed+my-l-1-2-l-0-0-9-l-0-push-8-l-gis-11a211:
    status: fail
  S09-data/nested-writes/an-assignment-through-an-alias-of-a-missing-element-makes-what-its-subscript-asks-for+x-0-9-a16d96:
    status: fail
  S09-data/nested-writes/an-assignment-through-an-alias-of-a-missing-element-makes-what-its-subscript-asks-for+x-j-1-x-k-2-h-g-l-3-e44509:
    status: fail
  S09-data/nested-writes/an-assignment-through-an-alias-of-a-missing-element-makes-what-its-subscript-asks-for+x-k-0-21d86f:
    status: fail
  S09-data/nested-writes/an-assignment-through-an-alias-of-a-missing-element-makes-what-its-subscript-asks-for+x-push-9-4c6ab0:
    status: fail
  S09-data/nested-writes/an-immutable-collection-stays-immutable-when-it-is-nested-in-a-mutable-one+my-h-k-1-2-h-k-push-3-d62f55:
    status: fail
  S09-data/nested-writes/grep-passes-on-the-containers-of-the-elements-that-it-keeps+a-grep-1-4fd55f:
    status: fail
  S09-data/nested-writes/grep-passes-on-the-containers-of-the-elements-that-it-keeps+for-a-grep-1-062be8:
    status: fail
  S09-data/nested-writes/the-binding-methods-share-the-container-that-they-are-given+my-a-my-v-1-a-bind-pos-0-v-v-a-0-d60434:
    status: fail
  S09-data/nested-writes/the-binding-methods-share-the-container-that-they-are-given+my-h-my-v-1-h-bind-key-k-v-v-h-k-0f6810:
    status: fail
  S09-data/nested-writes/the-methods-that-look-up-an-element-return-its-container+my-a-2-2-a-at-pos-1-0-9-a-1-0-d90d19:
    status: fail
  S09-data/nested-writes/the-result-of-a-slice-assignment-can-be-assigned-to-again:
    status: fail
  S09-data/nested-writes/the-subscript-of-a-changing-method-call-is-evaluated-once+my-h-my-i-0-push-h-i-9-i-h-gist-21677d:
    status: fail
  S09-data/shared-collections/a-shared-array-keeps-its-default-when-it-is-refilled:
    status: fail
  S09-data/shared-collections/a-shared-array-stays-lazy:
    status: fail
  S09-data/shared-collections/a-shared-native-array-takes-slices-and-operators-as-before+a-1-a-reverse-9acc2b:
    status: fail
  S09-data/shared-collections/a-shared-native-array-takes-slices-and-operators-as-before+a-2-7-8-a-1-f79ee5:
    status: fail
  S09-data/shared-collections/a-shared-native-array-takes-slices-and-operators-as-before+a-4-5-a-push-6-a-splice-0-1-61ca7b:
    status: fail
  S09-data/shared-collections/a-shared-object-hash-keeps-its-keys-as-objects+for-h-0-p-p-3-4-9999b9:
    status: fail
  S09-data/shared-collections/a-shared-object-hash-keeps-its-keys-as-objects+h-3-4-12e7c5:
    status: fail
  S09-data/shared-collections/a-shared-object-hash-keeps-its-keys-as-objects+h-3-4-5-6-17008f:
    status: fail
  S09-data/shared-collections/a-shared-object-hash-keeps-its-keys-as-objects+h-3-h-1-delete-90f811:
    status: fail
  S09-data/shared-collections/a-shared-scalar-that-holds-something-immutable-still-refuses-an-element+k-hash-new-k-1-map-new-k-1-a8534b:
    status: fail
  S09-data/shared-collections/a-shared-typed-array-still-refuses-a-wrong-element+a-0-1-2-x-2897cc:
    status: fail
  S09-data/shared-collections/a-shared-typed-array-still-refuses-a-wrong-element+a-2-a-x-a5d8ac:
    status: fail
  S09-data/shared-collections/a-shared-typed-array-still-refuses-a-wrong-element+a-unshift-x-dd81dd:
    status: fail
  S09-data/shared-collections/an-array-declared-in-parentheses-is-the-array-that-its-right-side-names:
    status: fail
  S09-data/shared-containers/delete-combines-with-another-adverb-on-a-user-s-associative:
    status: fail
  S09-data/shared-containers/map-can-write-to-the-elements-of-a-shaped-or-native-array+my-a-2-1-4-5-5f9746:
    status: fail
  S09-data/shared-containers/the-default-of-a-collection-outlasts-a-change-of-all-its-contents+my-a-is-default-7-2-1-a-sort-a-5-b15379:
    status: fail
  S09-data/shared-containers/the-list-types-are-positional-apart-from-seq:
    status: fail
  S09-data/slices/a-callable-subscript-may-return-the-indices-of-a-slice+a-b-c-d-0-1-d04494:
    status: fail
  S09-data/slices/a-callable-subscript-may-return-the-indices-of-a-slice+a-b-c-d-div-2-7a7678:
    status: fail
  S09-data/slices/a-hyper-operator-changes-the-elements-of-a-slice+my-a-1-2-3-a-0-2-a-0b6536:
    status: fail
  S09-data/slices/a-hyper-operator-changes-the-elements-of-a-slice+my-h-a-1-b-2-h-a-b-5-h-a-b-39c641:
    status: fail
  S09-data/slices/a-lazy-subscript-stops-at-the-end+4-5-6-0-991eb4:
    status: fail
  S09-data/slices/a-list-in-a-subscript-is-one-index-its-length-only-when-it-is-itemized+my-i-0-1-a-b-c-i-6affea:
    status: fail
  S09-data/slices/a-list-in-a-subscript-is-one-index-its-length-only-when-it-is-itemized+my-i-1-2-a-b-c-i-d3c46c:
    status: fail
  S09-data/slices/a-multi-dimensional-subscript-can-be-assigned-to+7-8-0-95581b:
    status: fail
  S09-data/slices/a-multi-dimensional-subscript-can-be-assigned-to+7-8-1-ff9a22:
    status: fail
  S09-data/slices/a-slice-assignment-drops-extra-values-and-resets-the-elements-that-get-none+my-a-1-2-a-7-8-9-a-aa1f5a:
    status: fail
  S09-data/slices/a-slice-assignment-reads-all-its-values-before-it-writes-any+my-a-1-2-3-a-0-1-reverse-a-c0e01d:
    status: fail
  S09-data/slices/a-slice-has-the-nesting-of-its-subscript+a-b-c-d-0-1-2-3-529c07:
    status: fail
  S09-data/slices/a-slice-has-the-nesting-of-its-subscript+a-b-c-d-0-1-2-b8cc60:
    status: fail
  S09-data/slices/an-array-bound-to-a-slice-writes-through-and-keeps-its-length:
    status: fail
  S09-data/slices/each-star-in-a-subscript-opens-one-more-level+4a7328:
    status: fail
  S09-data/sublists-and-open-slices/a-hypered-assignment-to-a-slice-brings-an-undefined-variable-to-life+my-h-a-h-x-y-3-a-0-1-4-h-gist-a-g-8d8e7b:
    status: fail
  S09-data/sublists-and-open-slices/a-hypered-assignment-to-a-slice-brings-an-undefined-variable-to-life+my-n-n-0-x-y-3-n-1-0-1-4-n-map-gi-aca689:
    status: fail
  S09-data/sublists-and-open-slices/a-lazy-sublist-of-a-slice-stops-at-the-end-and-the-indices-after-it-still-count+a-b-c-lazy-1-5-0-gist-f1f6ea:
    status: fail
  S09-data/sublists-and-open-slices/a-lazy-sublist-of-a-slice-stops-at-the-end-and-the-indices-after-it-still-count+my-a-3-a-lazy-1-5-0-7-a-7c6f9c:
    status: fail
  S09-data/sublists-and-open-slices/an-assignment-to-a-nested-slice-gives-the-values-in-the-shape-of-the-slice:
    status: fail
  S09-data/sublists-and-open-slices/binding-to-a-nested-slice-hands-out-the-values-one-by-one:
    status: fail
  S09-data/sublists-and-open-slices/temp-gives-a-collection-back-its-default-and-its-missing-elements+my-a-is-default-7-a-1-2-temp-a-a-726fdb:
    status: fail
  S09-data/subscript-adverbs/a-negated-adverb-keeps-missing-keys-with-the-default-as-their-value+kv-f8194a:
    status: fail
  S09-data/subscript-adverbs/a-negated-adverb-keeps-missing-keys-with-the-default-as-their-value+p-765aee:
    status: fail
  S09-data/subscript-adverbs/a-negated-adverb-keeps-missing-keys-with-the-default-as-their-value+v-858170:
    status: fail
  S09-data/subscript-adverbs/adverbs-work-on-lists-and-ranges-as-on-arrays+4-5-1-2-p-775519:
    status: fail
  S09-data/subscript-adverbs/an-element-with-an-undefined-or-false-value-exists+my-a-any-0-a-0-1-2-exists-0877c0:
    status: fail
  S09-data/subscript-adverbs/deleting-from-an-undefined-hash-gives-nil:
    status: fail
  S09-data/subscript-adverbs/deleting-the-last-element-shortens-an-array-past-any-holes-before-it+my-a-4-any-6-a-2-delete-a-a80478:
    status: fail
  S09-data/subscript-adverbs/deleting-what-is-not-there-returns-the-default+my-h-is-default-7-a-1-h-a-z-delet-c3b33a:
    status: fail
  S09-data/subscript-adverbs/testing-a-nested-key-creates-nothing+my-a-4-5-a-0-1-exists-a-2-1-exist-edb948:
    status: fail
  S09-data/subscript-adverbs/the-v-adverb-gives-a-value-without-its-container:
    status: fail
  S09-data/subscript-corners/a-deleted-element-exists-again-once-it-is-assigned-to-even-an-undefined-value:
    status: fail
  S09-data/subscript-corners/a-false-argument-makes-a-shaping-adverb-keep-a-missing-element+my-a-my-no-false-a-2-kv-no-gist-a-1c5c4f:
    status: fail
  S09-data/subscript-corners/a-hole-in-a-typed-array-reads-as-the-type-wherever-it-is-seen+a-gist-5e3649:
    status: fail
  S09-data/subscript-corners/a-hole-in-a-typed-array-reads-as-the-type-wherever-it-is-seen+a-map-name-26c4d3:
    status: fail
  S09-data/subscript-corners/a-hole-in-a-typed-array-reads-as-the-type-wherever-it-is-seen+a-reverse-gist-d469f3:
    status: fail
  S09-data/subscript-corners/a-lazy-slice-assignment-stops-at-the-end-of-the-array:
    status: fail
  S09-data/subscript-corners/a-negative-index-cannot-be-deleted:
    status: fail
  S09-data/subscript-corners/a-numeric-range-slices-a-hash-by-the-strings-of-its-numbers:
    status: fail
  S09-data/subscript-corners/a-set-or-a-bag-takes-the-adverbs-of-a-hash+set-4-4-5-p-08dd60:
    status: fail
  S09-data/subscript-corners/a-slice-in-every-dimension-is-assigned-row-by-row+my-h-h-a-b-x-1-2-h-gist-fa909b:
    status: fail
  S09-data/subscript-corners/a-subscript-on-a-range-or-a-seq-slices-like-one-on-a-list+10-50-0-2-855676:
    status: fail
  S09-data/subscript-corners/a-subscript-on-a-range-or-a-seq-slices-like-one-on-a-list+3-1-inf-45ee09:
    status: fail
  S09-data/subscript-corners/a-subscript-with-an-adverb-needs-parentheses-after-a-prefix-negation:
    status: fail
  S09-data/subscript-corners/a-value-that-is-not-positional-has-nothing-past-index-zero-even-in-a-slice+a-1-1-cb99f9:
    status: fail
  S09-data/subscript-corners/a-value-that-is-not-positional-has-nothing-past-index-zero-even-in-a-slice+a-1-b-2-1-96d251:
    status: fail
  S09-data/subscript-corners/a-value-that-is-not-positional-has-nothing-past-index-zero-even-in-a-slice+oak-2-3-str-efba51:
    status: fail
  S09-data/subscript-corners/an-adverb-keeps-the-nesting-of-a-slice-and-drops-what-is-missing+exists:
    status: fail
  S09-data/subscript-corners/an-adverb-keeps-the-nesting-of-a-slice-and-drops-what-is-missing+k:
    status: fail
  S09-data/subscript-corners/an-adverb-keeps-the-nesting-of-a-slice-and-drops-what-is-missing+p:
    status: fail
  S09-data/subscript-corners/an-array-refuses-a-key:
    status: fail
  S09-data/subscript-corners/an-index-that-is-not-finite-is-refused+inf-d19a70:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S09-data/subscript-corners/an-index-that-is-not-finite-is-refused+nan-e039c1:
    status: fail
  S09-data/subscript-corners/an-itemized-list-is-one-index-under-an-adverb-too+a-i-delete-a-c68b84:
    status: fail
  S09-data/subscript-corners/an-itemized-list-is-one-index-under-an-adverb-too+a-i-exists-9fd6c6:
    status: fail
  S09-data/subscript-corners/deleting-a-nested-slice-returns-the-values-in-its-shape:
    status: fail
  S09-data/subscript-corners/deleting-an-element-twice-in-one-slice-gives-its-value-once:
    status: fail
  S09-data/subscript-corners/from-6-e-a-list-of-keys-gives-the-path-for-an-assignment:
    status: fail
  S09-data/subscript-corners/the-error-for-conflicting-adverbs-names-them-and-the-variable+a-0-1-k-v-21dc81:
    status: fail
  S09-data/subscript-corners/the-error-for-conflicting-adverbs-names-them-and-the-variable+h-a-kv-p-b39f94:
    status: fail
  S09-data/subscript-corners/the-error-for-conflicting-adverbs-says-what-kind-of-subscript-had-them+0-1-eaef35:
    status: fail
  S09-data/subscript-corners/the-error-for-conflicting-adverbs-says-what-kind-of-subscript-had-them+055539:
    status: fail
  S09-data/subscript-corners/the-error-for-conflicting-adverbs-says-what-kind-of-subscript-had-them+1:
    status: fail
  S09-data/subscript-corners/the-error-for-conflicting-adverbs-says-what-kind-of-subscript-had-them+6d25a8:
    status: fail
  S09-data/subscript-corners/the-subscript-operators-can-be-called-as-routines+my-h-postcircumfix-h-k-7-h-kv-4a7acd:
    status: fail
  S09-data/subscript-corners/the-subscript-operators-can-be-called-as-routines+postcircumfix-4-5-1-0-kv-5def56:
    status: fail
  S09-data/subscripts-held/a-copy-of-an-array-has-no-holes:
    status: fail
  S09-data/subscripts-held/a-hole-reads-as-the-declared-default-in-every-list-method+my-a-is-default-7-1-2-3-a-0-delet-dc8d23:
    status: fail
  S09-data/subscripts-held/a-hole-reads-as-the-declared-default-in-every-list-method+my-a-is-default-7-a-2-1-a-join-a-29bf96:
    status: fail
  S09-data/subscripts-held/a-hole-reads-as-the-declared-default-in-every-list-method+my-a-is-default-7-a-2-1-a-sum-a-s-36dbff:
    status: fail
  S09-data/subscripts-held/a-hypered-assignment-reaches-an-array-wherever-it-is-held:
    status: fail
  S09-data/subscripts-held/a-positional-subscript-sees-a-set-or-a-hash-as-one-value:
    status: fail
  S09-data/subscripts-held/every-way-of-storing-fills-a-hole:
    status: fail
  S09-data/subscripts-held/the-position-methods-go-down-into-nested-arrays+bind-pos-1-0-my-v-5-v-482733:
    status: fail
  S09-data/subscripts-held/the-position-methods-go-down-into-nested-arrays+delete-pos-1-1-6900a0:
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
  S09-data/typed-collections/a-typed-array-survives-being-written-and-read-back:
    status: fail
  S09-data/typed-collections/a-typed-array-variable-can-be-bound-only-to-an-array-of-that-type+my-int-a-a-1-2-8ee2a4:
    status: fail
  S09-data/typed-collections/a-typed-array-variable-can-be-bound-only-to-an-array-of-that-type+my-int-h-h-a-1-606303:
    status: fail
  S09-data/typed-collections/adverbs-on-an-object-hash-work-with-the-key-objects+h-1-3-k-79c4c1:
    status: fail
  S09-data/typed-collections/adverbs-on-an-object-hash-work-with-the-key-objects+h-2-p-6da7e8:
    status: fail
  S09-data/typed-collections/an-array-matches-a-typed-role-by-its-declaration-and-not-by-its-contents+1-array-int-9a5b16:
    status: fail
  S09-data/typed-collections/an-array-matches-a-typed-role-by-its-declaration-and-not-by-its-contents+typed-eqv-1-ca6bcd:
    status: fail
  S09-data/typed-collections/an-array-matches-a-typed-role-by-its-declaration-and-not-by-its-contents+typed-positional-str-3dd88e:
    status: fail
  S09-data/typed-collections/an-attribute-can-be-an-object-hash:
    status: fail
  S09-data/typed-collections/an-attribute-can-be-an-object-hash@mixin:
    status: fail
  S09-data/typed-collections/an-attribute-can-be-an-object-hash@parent:
    status: fail
  S09-data/typed-collections/an-attribute-can-be-an-object-hash@role:
    status: fail
  S09-data/typed-collections/an-object-hash-finds-a-value-type-by-its-value+1-0-1-09b40d:
    status: fail
  S09-data/typed-collections/an-object-hash-finds-a-value-type-by-its-value+1-1-58c2e5:
    status: fail
  S09-data/typed-collections/an-object-hash-finds-a-value-type-by-its-value+str-int-7762a3:
    status: fail
  S09-data/typed-collections/an-object-hash-finds-any-other-object-by-its-identity+my-h-any-my-k-1-h-k-7-k-push-2-h-fcddf1:
    status: fail
  S09-data/typed-collections/an-object-hash-gives-back-its-keys-as-the-objects-they-were+antipairs:
    status: fail
  S09-data/typed-collections/an-object-hash-gives-back-its-keys-as-the-objects-they-were+clone-keys-228743:
    status: fail
  S09-data/typed-collections/an-object-hash-gives-back-its-keys-as-the-objects-they-were+invert:
    status: fail
  S09-data/typed-collections/an-object-hash-gives-back-its-keys-as-the-objects-they-were+keys:
    status: fail
  S09-data/typed-collections/an-object-hash-gives-back-its-keys-as-the-objects-they-were+kv:
    status: fail
  S09-data/typed-collections/an-object-hash-gives-back-its-keys-as-the-objects-they-were+pairs:
    status: fail
  S09-data/typed-collections/every-spelling-of-a-typed-array-gives-the-same-type+array-int-4-5-d6e0f7:
    status: fail
  S09-data/typed-collections/every-spelling-of-a-typed-array-gives-the-same-type+array-int-new-4-5-73aee4:
    status: fail
  S09-data/typed-collections/every-spelling-of-a-typed-array-gives-the-same-type+my-b-is-array-int-4-5-578036:
    status: fail
  S09-data/typed-collections/every-spelling-of-a-typed-array-gives-the-same-type+my-b-of-int-4-5-450805:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-0-1-2-s-42387f:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-0-2-d1202b:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-2-s-acf082:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-append-2-s-5f8dd0:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-prepend-s-2f05a6:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-push-s-66c18f:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-splice-0-1-s-bb502c:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-array-checks-the-type+a-unshift-2-s-1a8a0c:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-hash-checks-the-type-of-the-value+h-a-b-2-s-c8b0fe:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-hash-checks-the-type-of-the-value+h-b-s-4ac90c:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-hash-checks-the-type-of-the-value+h-b-s-dd02cd:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-hash-checks-the-type-of-the-value+h-push-b-s-264c55:
    status: fail
  S09-data/typed-collections/every-way-into-a-typed-hash-checks-the-type-of-the-value+s-for-h-values-f35c1c:
    status: fail
  S09-data/typed-collections/the-element-type-holds-through-every-alias-of-an-array+a-clone-push-x-eefea2:
    status: fail
  S09-data/typed-collections/the-element-type-holds-through-every-alias-of-an-array+my-b-a-b-x-ada3a0:
    status: fail
  S09-data/typed-collections/the-element-type-holds-through-every-alias-of-an-array+my-x-a-x-push-x-83ddd9:
    status: fail
  S09-data/typed-collections/the-element-type-holds-through-every-alias-of-an-array+sub-fill-p-p-1-x-fill-a-52a8db:
    status: fail
  S09-data/typed-collections/the-element-type-holds-through-every-alias-of-an-array+x-for-a-2149a8:
    status: fail
  S10-packages/enclosing-scopes/a-built-in-enum-can-type-a-parameter-and-give-its-default:
    status: fail
  S10-packages/enclosing-scopes/an-imported-sub-takes-arguments-without-parentheses-whatever-they-start-with:
    status: fail
  S10-packages/package-symbols/a-kind-is-a-package-whose-variables-are-shared-by-their-short-and-long-names+p-bump-class-method-abaa0e:
    status: fail
  S10-packages/package-symbols/a-kind-is-a-package-whose-variables-are-shared-by-their-short-and-long-names+p-bump-class-our-sub-f382bb:
    status: fail
  S10-packages/package-symbols/a-kind-is-a-package-whose-variables-are-shared-by-their-short-and-long-names+p-bump-module-our-sub-6bd61f:
    status: fail
  S10-packages/package-symbols/a-kind-is-a-package-whose-variables-are-shared-by-their-short-and-long-names+p-bump-package-our-sub-804d55:
    status: fail
  S10-packages/package-symbols/a-lexical-sub-cannot-be-called-through-its-package:
    status: fail
  S10-packages/package-symbols/a-long-name-inside-a-package-is-nested-in-it:
    status: fail
  S10-packages/package-symbols/a-name-that-starts-with-global-is-declared-outside-the-package-around-it:
    status: fail
  S10-packages/package-symbols/a-package-cannot-declare-one-name-twice+class-t-class-t-2e35d6:
    status: fail
  S10-packages/package-symbols/a-package-cannot-declare-one-name-twice+our-sub-f-our-sub-f-d3c26e:
    status: fail
  S10-packages/package-symbols/a-package-cannot-declare-one-name-twice+subset-t-of-int-class-t-3b7950:
    status: fail
  S10-packages/package-symbols/a-package-has-no-autoload-for-the-subs-that-it-lacks:
    status: fail
  S10-packages/package-symbols/a-package-is-not-a-class-and-makes-no-objects:
    status: fail
  S10-packages/package-symbols/a-package-s-table-gives-the-container-itself:
    status: fail
  S10-packages/package-symbols/a-package-s-table-tells-which-symbols-exist:
    status: fail
  S10-packages/package-symbols/a-package-without-a-block-cannot-stand-inside-another:
    status: fail
  S10-packages/package-symbols/a-stubbed-kind-must-be-defined-before-the-end-of-the-program+module:
    status: fail
  S10-packages/package-symbols/a-stubbed-kind-must-be-defined-before-the-end-of-the-program+package:
    status: fail
  S10-packages/package-symbols/a-symbol-bound-into-a-package-s-table-is-found-by-its-long-name:
    status: fail
  S10-packages/package-symbols/a-type-in-a-package-is-named-by-its-short-name-there-wherever-a-type-stands+my-class-heir-is-t-heir-parents-0-660c26:
    status: fail
  S10-packages/package-symbols/a-type-in-a-package-is-named-by-its-short-name-there-wherever-a-type-stands+my-t-x-new-x-a34b20:
    status: fail
  S10-packages/package-symbols/a-type-in-a-package-is-named-by-its-short-name-there-wherever-a-type-stands+sub-f-t-x-t-x-f-t-new-b21fe9:
    status: fail
  S10-packages/package-symbols/an-our-what-is-reached-from-outside-by-its-long-name+our-a-1-2-p-a-push-3-p-a-1-p-a-0-a7f88f:
    status: fail
  S10-packages/package-symbols/package-is-the-package-where-the-code-was-written-whoever-calls-it:
    status: fail
  S10-packages/package-symbols/temp-restores-a-variable-of-another-package:
    status: fail
  S10-packages/package-symbols/the-short-name-of-a-nested-type-is-unknown-outside-its-package:
    status: fail
  S10-packages/package-symbols/who-gives-the-table-of-a-package-that-is-held-in-a-variable:
    status: fail
  S10-packages/packages/a-package-declared-with-my-hides-an-outer-one-until-its-block-ends:
    status: fail
  S10-packages/packages/an-inner-package-is-found-by-its-short-name-from-inside-the-outer-one:
    status: fail
  S11-modules/export-packages/a-grammar-in-a-module-parses-under-its-full-name:
    status: fail
  S11-modules/export-packages/a-language-version-must-be-the-first-statement-of-its-unit:
    status: fail
  S11-modules/export-packages/a-module-or-a-grammar-takes-a-version-an-authority-and-an-api+grammar:
    status: fail
  S11-modules/export-packages/a-module-or-a-grammar-takes-a-version-an-authority-and-an-api+module:
    status: fail
  S11-modules/export-packages/a-package-holds-names-as-a-module-does-with-another-metaobject:
    status: fail
  S11-modules/export-packages/a-package-with-no-block-needs-the-unit-declarator:
    status: fail
  S11-modules/export-packages/a-unit-declarator-is-refused-inside-a-block-or-after-another-one+if-1-unit-module-tools-3e6502:
    status: fail
  S11-modules/export-packages/a-unit-declarator-is-refused-inside-a-block-or-after-another-one+unit-module-tools-unit-module-she-dfb2eb:
    status: fail
  S11-modules/export-packages/an-export-of-an-inner-module-is-an-export-of-the-outer-one-too:
    status: fail
  S11-modules/export-packages/an-exported-sub-is-not-thereby-in-its-package:
    status: fail
  S11-modules/export-packages/an-exported-sub-keeps-the-variables-and-helpers-of-its-module:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+class-saw-is-export-99d17f:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+constant-size-is-export-3-92e60c:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+constant-sizes-is-export-a-1-37cd05:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+enum-grit-is-export-fine-rough-c2b7bb:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+grammar-plan-is-export-2a6d9c:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+my-role-sharp-is-export-f3600b:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+my-token-blade-is-export-b-092289:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+our-size-is-export-3-093e0c:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+our-sizes-is-export-938ca7:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+sub-infix-cut-a-b-is-export-f2e19c:
    status: fail
  S11-modules/export-packages/any-kind-of-declaration-can-be-exported-under-its-name-with-its-sigil+subset-small-of-int-is-export-whe-cd1c10:
    status: fail
  S11-modules/export-packages/every-tag-holds-the-very-same-routine:
    status: fail
  S11-modules/export-packages/exporting-a-proto-or-one-candidate-exports-every-candidate+multi-cut-int-is-export-int-b37400:
    status: fail
  S11-modules/export-packages/exporting-a-proto-or-one-candidate-exports-every-candidate+proto-cut-is-export-multi-cut-int-17d8e0:
    status: fail
  S11-modules/export-packages/is-export-files-a-symbol-under-all-and-under-each-of-its-tags+is-export-all-509ee1:
    status: fail
  S11-modules/export-packages/is-export-files-a-symbol-under-all-and-under-each-of-its-tags+is-export-c0c905:
    status: fail
  S11-modules/export-packages/is-export-files-a-symbol-under-all-and-under-each-of-its-tags+is-export-default-057cbb:
    status: fail
  S11-modules/export-packages/is-export-files-a-symbol-under-all-and-under-each-of-its-tags+is-export-mandatory-e424c0:
    status: fail
  S11-modules/export-packages/is-export-files-a-symbol-under-all-and-under-each-of-its-tags+is-export-sharp-default-58eed3:
    status: fail
  S11-modules/export-packages/is-export-files-a-symbol-under-all-and-under-each-of-its-tags+is-export-sharp-f6901a:
    status: fail
  S11-modules/export-packages/is-export-files-a-symbol-under-all-and-under-each-of-its-tags+is-export-sharp-steel-6b1867:
    status: fail
  S11-modules/importing/a-module-that-cannot-be-found-stops-the-compilation:
    status: fail
  S11-modules/importing/a-tag-that-the-module-lacks-is-refused:
    status: fail
  S11-modules/importing/an-import-cannot-replace-a-routine-of-the-same-scope:
    status: fail
  S11-modules/importing/an-imported-variable-is-the-module-s-own-container:
    status: fail
  S11-modules/importing/export-can-give-symbols-of-any-sigil:
    status: fail
  S11-modules/importing/imported-candidates-join-those-of-other-modules-and-local-ones:
    status: fail
  S11-modules/importing/imported-types-constants-and-operators-can-be-parsed-at-once:
    status: fail
  S11-modules/importing/use-passes-over-a-distribution-whose-version-does-not-match:
    status: fail
  S11-modules/importing/what-is-bound-in-an-export-package-is-imported:
    status: fail
  S11-modules/main-and-imports/a-class-composes-several-imported-roles-by-their-short-names:
    status: fail
  S11-modules/main-and-imports/a-main-that-a-module-does-not-export-is-not-called:
    status: fail
  S11-modules/main-and-imports/the-tags-of-an-import-may-be-parted-by-commas:
    status: fail
  S11-modules/modules/a-mandatory-export-comes-with-any-tag:
    status: fail
  S11-modules/modules/a-module-knows-itself-as-the-current-module:
    status: fail
  S11-modules/modules/a-string-given-to-eval-is-a-unit-that-a-unit-declarator-can-name:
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
  S11-modules/using-files/a-version-literal-after-the-module-s-name-is-an-argument-for-export:
    status: fail
  S11-modules/using-files/an-imported-operator-of-any-category-is-parsed:
    status: fail
  S11-modules/using-files/require-refuses-a-symbol-that-the-module-does-not-export:
    status: fail
  S12-objects/attribute-writes/a-method-sees-what-a-method-that-it-calls-did-to-an-attribute-without-a-twigil:
    status: fail
  S12-objects/attribute-writes/a-write-in-a-parent-s-build-survives-an-object-that-the-child-s-build-makes:
    status: fail
  S12-objects/attributes-containers/a-bound-variable-that-walks-rw-accessors-can-write-the-last-link:
    status: fail
  S12-objects/attributes-containers/a-child-s-instance-attribute-hides-a-class-attribute-even-for-the-type-object:
    status: fail
  S12-objects/attributes-containers/a-definite-element-type-needs-no-initializer-and-refuses-a-type-object:
    status: fail
  S12-objects/attributes-containers/a-failed-type-check-of-an-element-names-the-array-attribute:
    status: fail
  S12-objects/attributes-containers/a-hash-attribute-keeps-its-key-type-when-new-fills-it:
    status: fail
  S12-objects/attributes-containers/a-list-routine-changes-the-private-array-that-it-is-given:
    status: fail
  S12-objects/attributes-containers/a-list-routine-changes-the-private-array-that-it-is-given@mixin:
    status: fail
  S12-objects/attributes-containers/a-list-routine-changes-the-private-array-that-it-is-given@parent:
    status: fail
  S12-objects/attributes-containers/a-list-routine-changes-the-private-array-that-it-is-given@role:
    status: fail
  S12-objects/attributes-containers/a-loop-over-the-values-of-an-accessor-writes-the-attribute-s-entries:
    status: fail
  S12-objects/attributes-containers/a-native-attribute-can-be-declared-without-a-twigil:
    status: fail
  S12-objects/attributes-containers/a-pair-made-from-an-attribute-holds-its-container:
    status: fail
  S12-objects/attributes-containers/a-parameterized-type-on-a-scalar-attribute-refuses-an-untyped-array:
    status: fail
  S12-objects/attributes-containers/a-push-through-an-rw-accessor-vivifies-an-undefined-scalar-attribute:
    status: fail
  S12-objects/attributes-containers/a-shaped-array-attribute-refuses-an-index-beyond-its-shape:
    status: fail
  S12-objects/attributes-containers/a-subscript-through-an-rw-accessor-vivifies-an-undefined-scalar-attribute:
    status: fail
  S12-objects/attributes-containers/a-subscript-with-an-adverb-works-on-a-private-attribute+a-1-delete-a-elems-a-0-p-8123b6:
    status: fail
  S12-objects/attributes-containers/a-subscript-with-an-adverb-works-on-a-private-attribute+h-a-delete-h-a-exists-h-b-exists-22080f:
    status: fail
  S12-objects/attributes-containers/a-type-on-a-code-attribute-is-the-return-type-that-the-code-must-declare:
    status: fail
  S12-objects/attributes-containers/a-typed-class-attribute-checks-what-is-assigned-through-its-accessor:
    status: fail
  S12-objects/attributes-containers/a-whatevercode-that-names-an-attribute-reads-it-when-it-is-called:
    status: fail
  S12-objects/attributes-containers/an-attribute-bound-to-a-value-can-no-longer-be-assigned-to:
    status: fail
  S12-objects/attributes-containers/an-attribute-bound-to-an-element-of-another-attribute-writes-to-that-element:
    status: fail
  S12-objects/attributes-containers/an-attribute-can-be-bound-to-another-attribute-of-its-object:
    status: fail
  S12-objects/attributes-containers/an-attribute-s-where-clause-can-be-a-range-a-junction-or-a-regex+17-71-7-f8eee9:
    status: fail
  S12-objects/attributes-containers/an-attribute-s-where-clause-can-be-a-range-a-junction-or-a-regex+3-5-2-5-954102:
    status: fail
  S12-objects/attributes-containers/an-attribute-s-where-clause-can-be-a-range-a-junction-or-a-regex+4-3-1-3-fbf013:
    status: fail
  S12-objects/attributes-containers/an-attribute-s-where-clause-cannot-use-another-attribute:
    status: fail
  S12-objects/attributes-containers/does-on-a-hash-or-array-attribute-mixes-into-its-container-and-not-into-the-class:
    status: fail
  S12-objects/attributes-containers/let-puts-an-attribute-back-when-its-method-fails:
    status: fail
  S12-objects/attributes-containers/passing-an-attribute-by-name-to-another-class-leaves-that-class-s-attribute-of-the-name-alone:
    status: fail
  S12-objects/attributes-containers/temp-on-an-entry-of-a-hash-attribute-lasts-for-the-call:
    status: fail
  S12-objects/attributes-containers/the-type-of-an-array-attribute-s-elements-can-be-a-subset:
    status: fail
  S12-objects/attributes-containers/two-objects-can-share-one-container-through-their-attributes:
    status: fail
  S12-objects/attributes-declarations/a-child-s-class-attribute-hides-the-parent-s-and-leaves-it-alone:
    status: fail
  S12-objects/attributes-declarations/a-class-attribute-of-any-sigil-can-be-written-through-its-accessor:
    status: fail
  S12-objects/attributes-declarations/a-scalar-attribute-holds-a-list-as-one-item-which-its-read-only-accessor-unwraps:
    status: fail
  S12-objects/attributes-declarations/a-scalar-attribute-holds-a-list-as-one-item-which-its-read-only-accessor-unwraps@mixin:
    status: fail
  S12-objects/attributes-declarations/a-scalar-attribute-holds-a-list-as-one-item-which-its-read-only-accessor-unwraps@parent:
    status: fail
  S12-objects/attributes-declarations/a-scalar-attribute-holds-a-list-as-one-item-which-its-read-only-accessor-unwraps@role:
    status: fail
  S12-objects/attributes-declarations/a-trait-after-a-list-of-attributes-applies-to-each:
    status: fail
  S12-objects/attributes-declarations/an-accessor-needs-an-instance:
    status: fail
  S12-objects/attributes-declarations/an-accessor-overrides-a-method-of-the-parent:
    status: fail
  S12-objects/attributes-declarations/an-accessor-overrides-the-built-in-method-of-its-name+why-735132:
    status: fail
  S12-objects/attributes-declarations/an-accessor-takes-no-positional-argument:
    status: fail
  S12-objects/attributes-declarations/an-attribute-cannot-be-used-where-there-is-no-self+my-copy-n-6a265b:
    status: fail
  S12-objects/attributes-declarations/an-attribute-cannot-be-used-where-there-is-no-self+sub-peek-n-1e7557:
    status: fail
  S12-objects/attributes-declarations/an-attribute-cannot-be-used-where-there-is-no-self+sub-peek-n-3e0ab9:
    status: fail
  S12-objects/attributes-declarations/an-attribute-declared-in-an-inner-block-belongs-to-the-class:
    status: fail
  S12-objects/attributes-declarations/an-inner-class-cannot-name-the-attributes-of-the-class-around-it:
    status: fail
  S12-objects/attributes-declarations/an-undeclared-attribute-is-refused-whatever-its-sigil-or-use+gone-02d794:
    status: fail
  S12-objects/attributes-declarations/an-undeclared-attribute-is-refused-whatever-its-sigil-or-use+gone-2d64ef:
    status: fail
  S12-objects/attributes-declarations/an-undeclared-attribute-is-refused-whatever-its-sigil-or-use+gone-k-1-f72d8a:
    status: fail
  S12-objects/attributes-declarations/an-undeclared-attribute-is-refused-whatever-its-sigil-or-use+gone-push-1-c5c101:
    status: fail
  S12-objects/attributes-declarations/an-undeclared-attribute-is-refused-whatever-its-sigil-or-use+n-c20e47:
    status: fail
  S12-objects/attributes-declarations/is-rw-on-a-class-covers-neither-inherited-attributes-nor-those-of-a-child+down:
    status: fail
  S12-objects/attributes-declarations/is-rw-on-a-class-covers-neither-inherited-attributes-nor-those-of-a-child+up:
    status: fail
  S12-objects/attributes-declarations/objects-do-not-share-the-containers-of-their-attributes@mixin:
    status: fail
  S12-objects/attributes-declarations/one-attribute-cannot-be-declared-twice:
    status: fail
  S12-objects/attributes-declarations/private-attributes-that-differ-only-in-sigil-are-separate:
    status: fail
  S12-objects/attributes-declarations/the-sigil-of-a-dotted-call-puts-its-result-in-item-list-or-hash-context:
    status: fail
  S12-objects/attributes-declarations/two-attributes-cannot-share-an-accessor-name:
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
  S12-objects/attributes-defaults/a-default-can-use-an-attribute-declared-before-it@parent:
    status: fail
  S12-objects/attributes-defaults/a-default-can-use-an-attribute-declared-before-it@role:
    status: fail
  S12-objects/attributes-defaults/a-default-is-evaluated-anew-for-each-object-that-lacks-the-argument:
    status: fail
  S12-objects/attributes-defaults/a-default-is-evaluated-anew-for-each-object-that-lacks-the-argument@parent:
    status: fail
  S12-objects/attributes-defaults/a-default-is-evaluated-anew-for-each-object-that-lacks-the-argument@role:
    status: fail
  S12-objects/attributes-defaults/an-attribute-of-a-definite-type-needs-a-default:
    status: fail
  S12-objects/attributes-defaults/new-does-not-set-a-class-attribute:
    status: fail
  S12-objects/attributes-defaults/nil-resets-an-attribute-to-its-is-default-value-and-not-to-its-initializer:
    status: fail
  S12-objects/attributes-initializers/a-block-as-a-default-is-kept-as-code-and-closes-over-the-new-object@mixin:
    status: fail
  S12-objects/attributes-initializers/a-computed-default-is-checked-against-the-attribute-s-type:
    status: fail
  S12-objects/attributes-initializers/a-default-sees-the-dynamic-variables-of-whoever-makes-the-object:
    status: fail
  S12-objects/attributes-initializers/a-default-that-dies-makes-the-attribute-compulsory:
    status: fail
  S12-objects/attributes-initializers/a-literal-default-that-can-never-fit-is-refused-while-compiling:
    status: fail
  S12-objects/attributes-initializers/a-mutating-call-as-a-default-is-made-on-the-attribute-s-type@mixin:
    status: fail
  S12-objects/attributes-initializers/a-required-attribute-is-checked-before-the-defaults-that-follow-it:
    status: fail
  S12-objects/attributes-initializers/an-array-default-copies-the-array-that-it-names:
    status: fail
  S12-objects/attributes-initializers/is-default-on-an-array-or-hash-attribute-is-the-value-of-missing-elements:
    status: fail
  S12-objects/attributes-initializers/is-default-on-an-array-or-hash-attribute-is-the-value-of-missing-elements@parent:
    status: fail
  S12-objects/attributes-initializers/is-default-on-an-array-or-hash-attribute-is-the-value-of-missing-elements@role:
    status: fail
  S12-objects/attributes-initializers/nil-as-an-argument-gives-the-is-default-value-and-not-the-initializer:
    status: fail
  S12-objects/attributes-initializers/the-sigil-of-an-attribute-not-its-default-decides-its-container+4-5-v-18569d:
    status: fail
  S12-objects/attributes-initializers/the-sigil-of-an-attribute-not-its-default-decides-its-container+k-v-v-538a53:
    status: fail
  S12-objects/attributes-types/a-built-in-role-or-enum-can-be-the-type-of-an-attribute+1-1-2-positional-db33bf:
    status: fail
  S12-objects/attributes-types/a-built-in-role-or-enum-can-be-the-type-of-an-attribute+1-less-order-454977:
    status: fail
  S12-objects/attributes-types/a-built-in-role-or-enum-can-be-the-type-of-an-attribute+uc-uc-callable-b5e768:
    status: fail
  S12-objects/attributes-types/a-class-can-be-the-type-of-its-own-attributes:
    status: fail
  S12-objects/attributes-types/a-coercion-type-on-an-attribute-converts-what-is-stored:
    status: fail
  S12-objects/attributes-types/a-hash-attribute-with-a-key-type-refuses-other-keys:
    status: fail
  S12-objects/attributes-types/a-lexical-class-inside-a-class-can-be-the-type-of-its-attribute:
    status: fail
  S12-objects/attributes-types/a-native-attribute-refuses-a-value-of-another-kind+2-b-str-8782c3:
    status: fail
  S12-objects/attributes-types/a-native-attribute-refuses-a-value-of-another-kind+int-3-int-32123a:
    status: fail
  S12-objects/attributes-types/a-native-attribute-refuses-a-value-of-another-kind+x-2-int-d75da2:
    status: fail
  S12-objects/attributes-types/a-sized-native-attribute-wraps-around+127-int8:
    status: fail
  S12-objects/attributes-types/a-sized-native-attribute-wraps-around+255-uint8:
    status: fail
  S12-objects/attributes-types/a-sized-native-attribute-wraps-around+32767-int16:
    status: fail
  S12-objects/attributes-types/a-subset-as-an-attribute-s-type-is-checked-on-every-write:
    status: fail
  S12-objects/attributes-types/a-typed-array-attribute-keeps-its-type-however-it-is-filled:
    status: fail
  S12-objects/attributes-types/a-typed-array-attribute-keeps-its-type-however-it-is-filled@bless:
    status: fail
  S12-objects/attributes-types/a-typed-array-attribute-keeps-its-type-however-it-is-filled@clone:
    status: fail
  S12-objects/attributes-types/a-typed-array-attribute-keeps-its-type-however-it-is-filled@declaration:
    status: fail
  S12-objects/attributes-types/a-typed-array-attribute-keeps-its-type-however-it-is-filled@subclass:
    status: fail
  S12-objects/attributes-types/a-typed-array-or-hash-attribute-checks-every-way-of-adding-an-element+cell-new-a-1-x-12953c:
    status: fail
  S12-objects/attributes-types/a-typed-array-or-hash-attribute-checks-every-way-of-adding-an-element+cell-new-h-k-x-5f25b2:
    status: fail
  S12-objects/attributes-types/a-typed-array-or-hash-attribute-checks-every-way-of-adding-an-element+o-a-0-x-2ec1be:
    status: fail
  S12-objects/attributes-types/a-typed-array-or-hash-attribute-checks-every-way-of-adding-an-element+o-a-1-x-b67199:
    status: fail
  S12-objects/attributes-types/a-typed-array-or-hash-attribute-checks-every-way-of-adding-an-element+o-a-push-x-cd6d27:
    status: fail
  S12-objects/attributes-types/a-typed-array-or-hash-attribute-checks-every-way-of-adding-an-element+o-h-k-x-ef8378:
    status: fail
  S12-objects/attributes-types/a-user-s-class-can-be-the-container-of-an-attribute+a-is-stack-o-a-push-1-2-o-a-top-c-4f02e8:
    status: fail
  S12-objects/attributes-types/an-array-attribute-of-a-native-type-is-a-native-array:
    status: fail
  S12-objects/attributes-types/an-attribute-with-a-definite-type-refuses-nil-and-type-objects+int-f231f5:
    status: fail
  S12-objects/attributes-types/an-attribute-with-a-definite-type-refuses-nil-and-type-objects+nil-eb77f5:
    status: fail
  S12-objects/attributes-types/binding-to-an-attribute-checks-its-type:
    status: fail
  S12-objects/attributes-types/is-with-a-type-chooses-the-container-of-a-hash-or-array-attribute+1-seen-is-buf-seen-push-2-09d848:
    status: fail
  S12-objects/attributes-types/is-with-a-type-chooses-the-container-of-a-hash-or-array-attribute+a-seen-is-sethash-seen-a-19e820:
    status: fail
  S12-objects/attributes-types/new-fills-an-attribute-s-chosen-container-from-the-argument+v-is-baghash-a-b-a-5c8a94:
    status: fail
  S12-objects/attributes-types/new-fills-an-attribute-s-chosen-container-from-the-argument+v-is-buf-1-2-3-3f2837:
    status: fail
  S12-objects/attributes-types/new-fills-an-attribute-s-chosen-container-from-the-argument+v-is-list-1-2-3-77a209:
    status: fail
  S12-objects/attributes-types/new-fills-an-attribute-s-chosen-container-from-the-argument+v-is-set-a-b-a-21f20f:
    status: fail
  S12-objects/attributes-types/nil-puts-a-typed-attribute-back-to-its-type-object:
    status: fail
  S12-objects/attributes-types/nil-puts-a-typed-attribute-back-to-its-type-object@mixin:
    status: fail
  S12-objects/attributes-types/nil-puts-a-typed-attribute-back-to-its-type-object@parent:
    status: fail
  S12-objects/attributes-types/nil-puts-a-typed-attribute-back-to-its-type-object@role:
    status: fail
  S12-objects/attributes-types/of-gives-an-attribute-its-type-as-a-prefix-does:
    status: fail
  S12-objects/attributes-types/the-class-variable-as-an-attribute-s-type-means-the-declaring-class:
    status: fail
  S12-objects/attributes-types/the-where-clause-of-an-attribute-is-checked-on-later-writes:
    status: fail
  S12-objects/attributes-writes/a-block-inside-a-method-can-have-an-attribute-as-its-parameter:
    status: fail
  S12-objects/attributes-writes/a-lazy-list-made-by-a-method-reads-the-attribute-when-it-is-reified:
    status: fail
  S12-objects/attributes-writes/a-qualified-accessor-reaches-the-parent-s-attribute-of-a-shared-name:
    status: fail
  S12-objects/attributes-writes/a-slurpy-parameter-that-names-an-attribute-fills-it:
    status: fail
  S12-objects/attributes-writes/a-variable-bound-to-an-attribute-writes-to-it:
    status: fail
  S12-objects/attributes-writes/an-attribute-autovivifies-like-a-variable+v-v-k-1-b9d5d9:
    status: fail
  S12-objects/attributes-writes/an-attribute-autovivifies-like-a-variable+v-v-push-1-fece88:
    status: fail
  S12-objects/attributes-writes/an-attribute-bound-to-a-variable-follows-it-in-both-directions:
    status: fail
  S12-objects/attributes-writes/an-attribute-bound-to-a-variable-follows-it-in-both-directions@mixin:
    status: fail
  S12-objects/attributes-writes/an-attribute-bound-to-a-variable-follows-it-in-both-directions@parent:
    status: fail
  S12-objects/attributes-writes/an-attribute-bound-to-a-variable-follows-it-in-both-directions@role:
    status: fail
  S12-objects/attributes-writes/an-attribute-without-a-twigil-is-written-through-either-name-whatever-its-sigil:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@anonymous:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@grammar:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@lexical:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@mixin:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@nested-role:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@parametric-role:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@parent:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@punned-role:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-gives-the-container-itself-which-can-be-bound@role:
    status: fail
  S12-objects/attributes-writes/an-rw-accessor-takes-any-operator-that-changes-a-variable+2-for-o-n-302f54:
    status: fail
  S12-objects/attributes-writes/assigning-through-an-accessor-evaluates-the-invocant-once+succ-e2d5d4:
    status: fail
  S12-objects/attributes-writes/assigning-to-an-rw-array-or-hash-accessor-is-a-list-assignment:
    status: fail
  S12-objects/attributes-writes/temp-restores-an-attribute-when-the-method-is-left:
    status: fail
  S12-objects/attributes-writes/the-elements-of-an-array-attribute-can-be-changed-through-its-accessor+for-o-a-d203a0:
    status: fail
  S12-objects/attributes-writes/the-entries-of-a-hash-attribute-can-be-changed-through-its-accessor+o-h-push-k-2-2f9665:
    status: fail
  S12-objects/attributes/a-child-cannot-name-the-storage-of-a-parent-s-attribute:
    status: fail
  S12-objects/attributes/a-parent-and-a-child-have-separate-storage-for-one-attribute-name:
    status: fail
  S12-objects/attributes/an-attribute-declared-without-a-twigil-is-private-and-has-both-names:
    status: fail
  S12-objects/attributes/inside-the-class-the-dot-form-is-still-the-read-only-accessor:
    status: fail
  S12-objects/augment/a-candidate-added-to-a-built-in-multi-stands-beside-the-old-ones:
    status: fail
  S12-objects/augment/a-method-added-to-str-works-in-every-form-of-call:
    status: fail
  S12-objects/augment/augment-can-compose-a-role-into-a-class:
    status: fail
  S12-objects/augment/augment-cannot-replace-a-method:
    status: fail
  S12-objects/augment/the-name-after-augment-cannot-carry-an-adverb:
    status: fail
  S12-objects/built-in-ancestry/a-built-in-role-is-done-by-a-built-in-value-and-is-not-its-class:
    status: fail
  S12-objects/built-in-ancestry/a-declarator-that-a-module-adds-can-be-scoped-with-my:
    status: fail
  S12-objects/built-in-ancestry/a-metaobject-in-a-variable-takes-the-type-as-its-first-argument+class-b-class-c-is-b-has-n-my-how-10a523:
    status: fail
  S12-objects/built-in-ancestry/a-metaobject-in-a-variable-takes-the-type-as-its-first-argument+my-t-metamodel-classhow-new-type-d399b9:
    status: fail
  S12-objects/built-in-ancestry/a-method-that-eval-declares-in-a-class-body-joins-the-class:
    status: fail
  S12-objects/built-in-ancestry/a-mixed-in-role-can-call-its-own-private-method:
    status: fail
  S12-objects/built-in-ancestry/a-numeric-type-object-is-its-own-coercion:
    status: fail
  S12-objects/built-in-ancestry/a-star-call-on-a-built-in-value-runs-the-method-of-each-class-that-has-one:
    status: fail
  S12-objects/built-in-ancestry/a-subclass-of-a-built-in-type-has-all-of-that-type-s-ancestors:
    status: fail
  S12-objects/built-in-ancestry/isa-follows-the-classes-of-a-built-in-value+isa-list-isa-map-true-isa-int-a-i-0acb21:
    status: fail
  S12-objects/built-in-ancestry/roles-of-one-name-in-different-scopes-make-different-mixins:
    status: fail
  S12-objects/built-in-ancestry/the-metamethod-macros-how-and-var-can-be-passed-as-functions:
    status: fail
  S12-objects/classes-declarations/a-class-can-be-named-like-a-keyword-or-in-lower-case+class:
    status: fail
  S12-objects/classes-declarations/a-class-cannot-be-declared-twice-even-in-another-block:
    status: fail
  S12-objects/classes-declarations/a-method-declaration-is-an-expression-that-gives-the-method:
    status: fail
  S12-objects/classes-declarations/a-method-declared-inside-another-method-belongs-to-the-class:
    status: fail
  S12-objects/classes-declarations/a-method-of-one-class-refuses-an-invocant-of-an-unrelated-class-with-the-same-attribute:
    status: fail
  S12-objects/classes-declarations/a-method-s-name-can-come-from-a-constant-of-its-role:
    status: fail
  S12-objects/classes-declarations/a-parent-must-be-declared-above-its-child:
    status: fail
  S12-objects/classes-declarations/a-private-call-in-a-package-can-name-its-class-by-the-short-name:
    status: fail
  S12-objects/classes-declarations/a-stubbed-class-can-be-constructed-by-code-that-stands-before-its-definition:
    status: fail
  S12-objects/classes-declarations/a-sub-of-the-class-body-can-call-a-private-method-on-an-object:
    status: fail
  S12-objects/classes-declarations/a-type-capture-cannot-be-a-parent-even-in-a-routine-that-is-never-called:
    status: fail
  S12-objects/classes-declarations/a-type-check-tells-nested-classes-of-one-short-name-apart:
    status: fail
  S12-objects/classes-declarations/an-anonymous-method-in-a-class-cannot-name-an-undeclared-attribute:
    status: fail
  S12-objects/classes-declarations/has-can-declare-a-method-explicitly:
    status: fail
  S12-objects/classes-declarations/the-name-of-a-class-cannot-be-assigned-an-instance:
    status: fail
  S12-objects/classes-declarations/the-traits-of-a-class-can-be-spread-over-several-lines-in-any-order:
    status: fail
  S12-objects/classes-hierarchies/a-class-name-cannot-carry-a-smiley-or-an-unknown-adverb+colour-red-345f92:
    status: fail
  S12-objects/classes-hierarchies/a-class-name-cannot-carry-a-smiley-or-an-unknown-adverb+d-93938f:
    status: fail
  S12-objects/classes-hierarchies/a-class-that-inherits-from-mu-is-not-an-any:
    status: fail
  S12-objects/classes-hierarchies/a-class-that-is-hidden-is-still-a-parent-for-ordinary-calls-and-type-checks:
    status: fail
  S12-objects/classes-hierarchies/a-lexical-class-can-hide-a-built-in-type-and-the-built-in-values-keep-theirs:
    status: fail
  S12-objects/classes-hierarchies/a-parent-can-be-named-through-a-constant:
    status: fail
  S12-objects/classes-hierarchies/a-variable-of-a-child-s-type-refuses-the-parent:
    status: fail
  S12-objects/classes-hierarchies/also-is-rw-makes-the-accessors-of-a-class-writable:
    status: fail
  S12-objects/classes-hierarchies/an-object-is-of-its-own-class-and-of-each-ancestor-and-not-of-a-child-or-sibling:
    status: fail
  S12-objects/classes-hierarchies/an-override-hides-the-parent-s-method-whatever-its-signature:
    status: fail
  S12-objects/classes-hierarchies/lexical-classes-of-one-name-in-different-blocks-are-different-types:
    status: fail
  S12-objects/classes-hierarchies/something-that-is-not-a-class-cannot-be-a-parent+module-base-266c05:
    status: fail
  S12-objects/classes-hierarchies/something-that-is-not-a-class-cannot-be-a-parent+package-base-6b0327:
    status: fail
  S12-objects/classes-hierarchies/something-that-is-not-a-class-cannot-be-a-parent+subset-base-of-int-d5905b:
    status: fail
  S12-objects/classes-hierarchies/the-method-resolution-order-keeps-each-class-before-its-parents-and-parents-in-order+is-bc-is-ab-88dcea:
    status: fail
  S12-objects/classes-hierarchies/the-same-parent-cannot-be-named-twice:
    status: fail
  S12-objects/classes-hierarchies/two-parents-keep-attributes-of-one-name-apart:
    status: fail
  S12-objects/classes-hierarchies/two-parents-that-order-their-own-parents-differently-cannot-be-combined:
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
  S12-objects/cloning-details/a-clone-s-attributes-keep-their-types-and-their-defaults-for-nil:
    status: fail
  S12-objects/cloning-details/a-custom-clone-can-finish-the-copy-through-a-private-method:
    status: fail
  S12-objects/cloning-details/a-custom-clone-can-pass-on-the-caller-s-replacements-and-is-inherited:
    status: fail
  S12-objects/cloning-details/an-array-or-hash-given-to-clone-becomes-the-clone-s-own-container@mixin:
    status: fail
  S12-objects/cloning-details/clone-checks-a-replacement-against-the-attribute-s-type:
    status: fail
  S12-objects/cloning-details/clone-evaluates-no-default-again-and-calls-neither-new-nor-build:
    status: fail
  S12-objects/cloning/a-clone-shares-its-array-and-hash-attributes-with-the-original@mixin:
    status: fail
  S12-objects/cloning/a-custom-clone-can-copy-an-array-attribute-by-passing-it-on:
    status: fail
  S12-objects/cloning/a-private-attribute-is-copied-and-cannot-be-replaced-by-an-argument:
    status: fail
  S12-objects/cloning/a-private-attribute-is-copied-and-cannot-be-replaced-by-an-argument@mixin:
    status: fail
  S12-objects/cloning/a-private-attribute-is-copied-and-cannot-be-replaced-by-an-argument@parent:
    status: fail
  S12-objects/cloning/a-private-attribute-is-copied-and-cannot-be-replaced-by-an-argument@role:
    status: fail
  S12-objects/cloning/a-type-object-can-be-cloned-but-not-with-attribute-values:
    status: fail
  S12-objects/construction-arguments/a-custom-new-can-take-the-object-from-callsame-and-finish-it:
    status: fail
  S12-objects/construction-arguments/a-custom-new-can-take-the-object-from-callsame-and-finish-it@parent:
    status: fail
  S12-objects/construction-arguments/a-custom-new-can-take-the-object-from-callsame-and-finish-it@role:
    status: fail
  S12-objects/construction-arguments/a-hash-attribute-gets-a-copy-of-the-hash-that-it-is-given:
    status: fail
  S12-objects/construction-arguments/a-hash-attribute-refuses-an-odd-number-of-elements:
    status: fail
  S12-objects/construction-arguments/a-lazy-list-given-to-an-array-attribute-stays-lazy:
    status: fail
  S12-objects/construction-arguments/a-pair-that-is-quoted-parenthesized-or-in-a-variable-is-positional-and-so-refused+n-1-0985a9:
    status: fail
  S12-objects/construction-arguments/a-pair-that-is-quoted-parenthesized-or-in-a-variable-is-positional-and-so-refused+n-1-736c4e:
    status: fail
  S12-objects/construction-arguments/a-pair-that-is-quoted-parenthesized-or-in-a-variable-is-positional-and-so-refused+pair-f90ce5:
    status: fail
  S12-objects/construction-arguments/an-argument-for-a-built-private-attribute-must-meet-its-type:
    status: fail
  S12-objects/construction-arguments/an-array-attribute-is-assigned-its-argument-as-an-array-variable-would-be+1-2-a04628:
    status: fail
  S12-objects/construction-arguments/an-array-attribute-is-assigned-its-argument-as-an-array-variable-would-be+empty-49935a:
    status: fail
  S12-objects/construction-arguments/an-array-attribute-is-assigned-its-argument-as-an-array-variable-would-be+k-1-e8840c:
    status: fail
  S12-objects/construction-arguments/an-array-that-arrives-through-a-flattened-hash-is-one-element:
    status: fail
  S12-objects/construction-arguments/an-attribute-bound-by-is-built-holds-no-container-of-its-own:
    status: fail
  S12-objects/construction-arguments/the-default-new-calls-an-overriding-bless:
    status: fail
  S12-objects/construction-build-tweak/a-diamond-is-built-in-reverse-method-resolution-order-the-shared-parent-once:
    status: fail
  S12-objects/construction-build-tweak/a-fail-in-build-makes-new-return-the-failure:
    status: fail
  S12-objects/construction-build-tweak/an-attribute-parameter-of-build-defeats-the-default-even-with-no-argument:
    status: fail
  S12-objects/construction-build-tweak/build-runs-before-the-defaults-and-cannot-see-them:
    status: fail
  S12-objects/construction-build-tweak/build-runs-before-the-defaults-and-cannot-see-them@mixin:
    status: fail
  S12-objects/construction-build-tweak/build-runs-before-the-defaults-and-cannot-see-them@parent:
    status: fail
  S12-objects/construction-build-tweak/build-runs-before-the-defaults-and-cannot-see-them@role:
    status: fail
  S12-objects/construction-build-tweak/build-takes-the-place-of-setting-public-attributes-from-arguments:
    status: fail
  S12-objects/construction-build-tweak/build-takes-the-place-of-setting-public-attributes-from-arguments@parent:
    status: fail
  S12-objects/construction-build-tweak/build-takes-the-place-of-setting-public-attributes-from-arguments@role:
    status: fail
  S12-objects/construction-build-tweak/each-class-finishes-build-defaults-and-tweak-before-its-child-begins:
    status: fail
  S12-objects/construction-build-tweak/each-class-finishes-build-defaults-and-tweak-before-its-child-begins@bless:
    status: fail
  S12-objects/construction-build-tweak/each-class-finishes-build-defaults-and-tweak-before-its-child-begins@clone:
    status: fail
  S12-objects/construction-build-tweak/each-class-finishes-build-defaults-and-tweak-before-its-child-begins@subclass:
    status: fail
  S12-objects/construction-build-tweak/every-build-of-a-hierarchy-gets-all-the-arguments-the-parent-s-first:
    status: fail
  S12-objects/construction-build-tweak/in-6-e-a-role-s-build-and-tweak-each-run-just-before-those-of-the-class:
    status: fail
  S12-objects/construction-build-tweak/the-build-of-a-child-leaves-a-parent-s-attributes-to-be-set-as-usual:
    status: fail
  S12-objects/construction-crossings/a-parent-s-array-attribute-is-apart-from-a-child-s-scalar-of-the-same-name:
    status: fail
  S12-objects/construction-crossings/a-scalar-attribute-holds-a-list-argument-as-one-item:
    status: fail
  S12-objects/construction-crossings/an-argument-that-does-not-set-a-required-attribute-does-not-satisfy-it+ignored-by-build:
    status: fail
  S12-objects/construction-crossings/an-argument-that-does-not-set-a-required-attribute-does-not-satisfy-it+not-built:
    status: fail
  S12-objects/construction-crossings/an-argument-that-does-not-set-a-required-attribute-does-not-satisfy-it+private:
    status: fail
  S12-objects/construction-crossings/an-array-attribute-as-a-parameter-of-hook-refuses-a-single-value+build-ba06ff:
    status: fail
  S12-objects/construction-crossings/an-array-attribute-as-a-parameter-of-hook-refuses-a-single-value+tweak-1ceb9e:
    status: fail
  S12-objects/construction-crossings/an-array-or-hash-attribute-of-a-second-parent-starts-as-an-empty-container+b5cb40:
    status: fail
  S12-objects/construction-crossings/an-array-or-hash-attribute-of-a-second-parent-starts-as-an-empty-container+f36601:
    status: fail
  S12-objects/construction-custom/a-custom-new-can-call-the-default-one-by-its-qualified-name:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/construction-custom/a-custom-new-can-hand-over-to-the-default-one-with-nextwith:
    status: fail
  S12-objects/construction-custom/a-custom-new-turns-positional-arguments-into-named-ones-for-bless@mixin:
    status: fail
  S12-objects/construction-custom/a-new-that-is-not-multi-hides-the-default-constructor:
    status: fail
  S12-objects/construction-custom/positionals-that-no-multi-constructor-takes-reach-the-default-one-and-are-refused:
    status: fail
  S12-objects/construction-hooks/a-child-s-hook-sees-the-parent-s-attributes-finished+build-ba06ff:
    status: fail
  S12-objects/construction-hooks/a-child-s-hook-sees-the-parent-s-attributes-finished+tweak-1ceb9e:
    status: fail
  S12-objects/construction-hooks/a-default-can-use-what-build-has-set:
    status: fail
  S12-objects/construction-hooks/a-default-can-use-what-build-has-set@parent:
    status: fail
  S12-objects/construction-hooks/a-default-can-use-what-build-has-set@role:
    status: fail
  S12-objects/construction-hooks/a-hook-s-parameter-types-are-checked+build-ba06ff:
    status: fail
  S12-objects/construction-hooks/a-hook-s-parameter-types-are-checked+tweak-1ceb9e:
    status: fail
  S12-objects/construction-hooks/a-hook-that-dies-stops-the-hooks-of-the-child:
    status: fail
  S12-objects/construction-hooks/a-multi-build-is-chosen-by-the-named-arguments:
    status: fail
  S12-objects/construction-hooks/a-parent-s-role-is-built-with-the-parent-before-the-child:
    status: fail
  S12-objects/construction-hooks/a-parent-s-tweak-runs-before-the-child-s-attributes-are-set:
    status: fail
  S12-objects/construction-hooks/an-absent-array-or-hash-attribute-parameter-leaves-an-empty-container-that-can-grow@mixin:
    status: fail
  S12-objects/construction-hooks/an-array-attribute-parameter-copies-the-elements-into-the-attribute-s-own-array:
    status: fail
  S12-objects/construction-hooks/an-attribute-parameter-of-tweak-overwrites-the-default-even-with-no-argument:
    status: fail
  S12-objects/construction-hooks/build-cannot-take-the-dot-form-of-an-attribute-as-a-parameter:
    status: fail
  S12-objects/construction-hooks/the-default-of-an-array-is-not-applied-once-build-has-put-something-in-it:
    status: fail
  S12-objects/construction-hooks/the-signature-of-a-hook-converts-the-argument+build-ba06ff:
    status: fail
  S12-objects/construction-hooks/the-signature-of-a-hook-converts-the-argument+tweak-1ceb9e:
    status: fail
  S12-objects/construction-hooks/tweak-can-change-array-and-hash-attributes-that-the-arguments-filled:
    status: fail
  S12-objects/construction-hooks/tweak-can-change-array-and-hash-attributes-that-the-arguments-filled@parent:
    status: fail
  S12-objects/construction-hooks/tweak-can-change-array-and-hash-attributes-that-the-arguments-filled@role:
    status: fail
  S12-objects/construction-hooks/tweak-leaves-the-other-attributes-to-be-set-from-the-arguments@mixin:
    status: fail
  S12-objects/construction-hooks/what-a-method-called-from-tweak-writes-is-kept@mixin:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-type-of-its-attribute:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-type-of-its-attribute@bless:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-type-of-its-attribute@clone:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-type-of-its-attribute@declaration:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-type-of-its-attribute@flattened:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-type-of-its-attribute@subclass:
    status: fail
  S12-objects/construction-new/an-argument-must-meet-the-where-clause-of-its-attribute:
    status: fail
  S12-objects/construction-new/an-array-attribute-gets-a-copy-of-the-elements-that-it-is-given:
    status: fail
  S12-objects/construction-new/an-array-attribute-gets-a-copy-of-the-elements-that-it-is-given@parent:
    status: fail
  S12-objects/construction-new/an-array-attribute-gets-a-copy-of-the-elements-that-it-is-given@role:
    status: fail
  S12-objects/construction-patterns/a-default-can-be-a-statement-with-do-or-gather:
    status: fail
  S12-objects/construction-patterns/a-default-can-recurse-into-the-constructor-of-its-class:
    status: fail
  S12-objects/construction-patterns/a-default-made-with-a-mutating-new-can-take-earlier-attributes-as-arguments:
    status: fail
  S12-objects/construction-patterns/a-handled-iterator-makes-an-iterable-class-loop-over-its-attribute:
    status: fail
  S12-objects/construction-patterns/a-hash-attribute-is-filled-from-a-single-pair-a-map-or-a-flat-list:
    status: fail
  S12-objects/construction-patterns/a-hook-can-take-the-rest-of-the-arguments-into-a-hash-attribute:
    status: fail
  S12-objects/construction-patterns/a-mutating-new-on-an-element-of-a-typed-collection-constructs-the-element-type:
    status: fail
  S12-objects/construction-patterns/a-where-clause-on-an-attribute-parameter-refuses-the-construction:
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
  S12-objects/construction-traits/is-built-false-keeps-new-from-setting-a-public-attribute@bless:
    status: fail
  S12-objects/construction-traits/is-built-false-keeps-new-from-setting-a-public-attribute@clone:
    status: fail
  S12-objects/construction-traits/is-built-false-keeps-new-from-setting-a-public-attribute@subclass:
    status: fail
  S12-objects/construction-traits/is-required-lets-a-definite-type-go-without-a-default-and-the-type-is-still-checked:
    status: fail
  S12-objects/delegation-targets/a-child-can-override-a-handled-method-and-defer-to-it:
    status: fail
  S12-objects/delegation-targets/a-class-after-handles-delegates-the-methods-of-that-class:
    status: fail
  S12-objects/delegation-targets/a-delegated-call-runs-the-delegate-s-proto-and-picks-among-its-multis:
    status: fail
  S12-objects/delegation-targets/a-delegated-read-only-accessor-stays-read-only:
    status: fail
  S12-objects/delegation-targets/a-delegated-rw-accessor-can-be-assigned-to:
    status: fail
  S12-objects/delegation-targets/a-delegated-rw-accessor-can-be-assigned-to@mixin:
    status: fail
  S12-objects/delegation-targets/a-delegated-rw-accessor-can-be-assigned-to@parent:
    status: fail
  S12-objects/delegation-targets/a-delegated-rw-accessor-can-be-assigned-to@role:
    status: fail
  S12-objects/delegation-targets/a-double-star-also-reaches-the-fallback-of-the-delegate:
    status: fail
  S12-objects/delegation-targets/a-handled-method-serves-the-operator-that-calls-it+accepts-2-o-5-o-3-4-grep-o-1-3-3ac7b2:
    status: fail
  S12-objects/delegation-targets/a-handled-method-serves-the-operator-that-calls-it+bool-o-0-005ce3:
    status: fail
  S12-objects/delegation-targets/a-handled-method-serves-the-operator-that-calls-it+call-me-o-1-class-method-call-me-a07e82:
    status: fail
  S12-objects/delegation-targets/a-handled-method-serves-the-operator-that-calls-it+gist-o-gist-0-63c53c:
    status: fail
  S12-objects/delegation-targets/a-handled-method-serves-the-operator-that-calls-it+str-o-0-b69c2e:
    status: fail
  S12-objects/delegation-targets/a-handled-method-serves-the-operator-that-calls-it+succ-o-4-c82ef1:
    status: fail
  S12-objects/delegation-targets/a-handled-name-is-a-method-that-the-class-can-be-asked-about:
    status: fail
  S12-objects/delegation-targets/a-handled-name-overrides-a-method-of-the-parent:
    status: fail
  S12-objects/delegation-targets/a-method-with-handles-is-called-anew-for-each-delegated-call:
    status: fail
  S12-objects/delegation-targets/a-star-does-not-delegate-a-name-that-the-attribute-lacks:
    status: fail
  S12-objects/delegation-targets/a-star-is-inherited:
    status: fail
  S12-objects/delegation-targets/a-star-is-tried-before-the-class-s-own-fallback:
    status: fail
  S12-objects/delegation-targets/a-star-leaves-the-methods-of-any-with-the-delegator:
    status: fail
  S12-objects/delegation-targets/an-array-attribute-can-handle-the-methods-of-a-list@mixin:
    status: fail
  S12-objects/delegation-targets/handled-associative-methods-store-in-the-attribute-and-leave-the-object-in-place+at-key-assign-key-exists-key-dele-aef254:
    status: fail
  S12-objects/delegation-targets/handled-associative-methods-store-in-the-attribute-and-leave-the-object-in-place+at-key-exists-key-delete-key-914301:
    status: fail
  S12-objects/delegation-targets/handled-positional-methods-make-the-object-subscriptable:
    status: fail
  S12-objects/delegation-targets/handled-positional-methods-make-the-object-subscriptable@mixin:
    status: fail
  S12-objects/delegation-targets/handled-positional-methods-make-the-object-subscriptable@parent:
    status: fail
  S12-objects/delegation-targets/handled-positional-methods-make-the-object-subscriptable@role:
    status: fail
  S12-objects/delegation-targets/names-and-renamings-can-be-mixed-in-one-list+chars-loud-uc-1311e3:
    status: fail
  S12-objects/delegation-targets/names-and-renamings-can-be-mixed-in-one-list+loud-uc-chars-4994d5:
    status: fail
  S12-objects/delegation-targets/of-two-stars-the-first-attribute-that-has-the-method-wins:
    status: fail
  S12-objects/delegation/a-method-can-delegate-to-the-object-that-it-returns:
    status: fail
  S12-objects/delegation/a-pair-delegates-under-another-name:
    status: fail
  S12-objects/delegation/a-regex-delegates-the-names-that-it-matches:
    status: fail
  S12-objects/delegation/a-role-delegates-its-methods-without-being-done:
    status: fail
  S12-objects/dispatch-arguments/a-named-parameter-outranks-is-default:
    status: fail
  S12-objects/dispatch-arguments/a-native-rw-candidate-takes-a-native-variable-and-leaves-a-literal:
    status: fail
  S12-objects/dispatch-arguments/a-read-only-parameter-that-is-passed-on-does-not-reach-an-rw-candidate:
    status: fail
  S12-objects/dispatch-arguments/a-required-named-parameter-is-satisfied-by-any-of-its-aliases@parents:
    status: fail
  S12-objects/dispatch-arguments/a-required-named-parameter-is-satisfied-by-any-of-its-aliases@roles:
    status: fail
  S12-objects/dispatch-arguments/a-sub-call-whose-literal-arguments-fit-no-candidate-does-not-compile:
    status: fail
  S12-objects/dispatch-arguments/an-rw-candidate-takes-any-writable-container:
    status: fail
  S12-objects/dispatch-arguments/an-rw-candidate-takes-any-writable-container@method-reversed:
    status: fail
  S12-objects/dispatch-arguments/the-sigil-of-a-named-parameter-must-fit-its-argument:
    status: fail
  S12-objects/dispatch-arguments/the-sigil-of-a-named-parameter-must-fit-its-argument@method:
    status: fail
  S12-objects/dispatch-arguments/the-sigil-of-a-named-parameter-must-fit-its-argument@role:
    status: fail
  S12-objects/dispatch-builtin-types/a-failure-is-an-instance-for-dispatch-although-it-is-not-defined:
    status: fail
  S12-objects/dispatch-builtin-types/a-failure-is-an-instance-for-dispatch-although-it-is-not-defined@method-reversed:
    status: fail
  S12-objects/dispatch-builtin-types/a-positional-pair-counts-as-one-argument-and-a-named-one-as-none:
    status: fail
  S12-objects/dispatch-builtin-types/a-positional-pair-counts-as-one-argument-and-a-named-one-as-none@method-reversed:
    status: fail
  S12-objects/dispatch-builtin-types/array-outranks-list-which-outranks-positional:
    status: fail
  S12-objects/dispatch-builtin-types/array-outranks-list-which-outranks-positional@method-reversed:
    status: fail
  S12-objects/dispatch-builtin-types/each-kind-of-code-goes-to-its-nearest-class:
    status: fail
  S12-objects/dispatch-builtin-types/each-kind-of-code-goes-to-its-nearest-class@method-reversed:
    status: fail
  S12-objects/dispatch-builtin-types/hash-outranks-map-which-outranks-associative:
    status: fail
  S12-objects/dispatch-builtin-types/hash-outranks-map-which-outranks-associative@method-reversed:
    status: fail
  S12-objects/dispatch-builtin-types/nil-does-not-reach-a-candidate-for-int-or-str:
    status: fail
  S12-objects/dispatch-builtin-types/nil-does-not-reach-a-candidate-for-int-or-str@method-reversed:
    status: fail
  S12-objects/dispatch-builtin-types/the-numeric-roles-rank-real-above-numeric-and-a-class-above-both:
    status: fail
  S12-objects/dispatch-chains/a-candidate-can-call-its-own-dispatcher:
    status: fail
  S12-objects/dispatch-chains/a-candidate-may-be-our-scoped-under-an-our-proto:
    status: fail
  S12-objects/dispatch-chains/a-candidate-of-an-inner-scope-defers-to-one-of-the-outer-scope:
    status: fail
  S12-objects/dispatch-chains/a-candidate-sees-what-the-proto-wrote-to-an-rw-parameter+capture:
    status: fail
  S12-objects/dispatch-chains/a-candidate-sees-what-the-proto-wrote-to-an-rw-parameter+method:
    status: fail
  S12-objects/dispatch-chains/a-candidate-sees-what-the-proto-wrote-to-an-rw-parameter+sub:
    status: fail
  S12-objects/dispatch-chains/a-proto-can-dispatch-once-for-each-round-of-a-loop:
    status: fail
  S12-objects/dispatch-chains/a-proto-can-unpack-a-capture-of-its-arguments:
    status: fail
  S12-objects/dispatch-chains/a-proto-passes-named-arguments-on-to-its-candidates:
    status: fail
  S12-objects/dispatch-chains/a-proto-submethod-dispatches-to-multi-submethods:
    status: fail
  S12-objects/dispatch-chains/a-user-s-candidate-defers-to-those-of-a-built-in-sub:
    status: fail
  S12-objects/dispatch-chains/callsame-gives-back-a-list-or-a-failure-as-it-is:
    status: fail
  S12-objects/dispatch-chains/nextwith-and-samewith-take-their-arguments-without-parentheses:
    status: fail
  S12-objects/dispatch-chains/samewith-enters-the-proto-again:
    status: fail
  S12-objects/dispatch-chains/samewith-works-in-an-anonymous-sub:
    status: fail
  S12-objects/dispatch-constraints/a-literal-demands-its-type-as-well-as-its-value:
    status: fail
  S12-objects/dispatch-constraints/a-literal-demands-its-type-as-well-as-its-value@method-reversed:
    status: fail
  S12-objects/dispatch-constraints/a-literal-does-not-outrank-a-where-clause-declared-before-it:
    status: fail
  S12-objects/dispatch-constraints/a-literal-does-not-outrank-a-where-clause-declared-before-it@method:
    status: fail
  S12-objects/dispatch-constraints/a-literal-does-not-outrank-a-where-clause-declared-before-it@role:
    status: fail
  S12-objects/dispatch-constraints/a-subset-ranks-by-its-base-type-so-a-subset-of-any-loses-to-int:
    status: fail
  S12-objects/dispatch-constraints/a-subset-ranks-by-its-base-type-so-a-subset-of-any-loses-to-int@method:
    status: fail
  S12-objects/dispatch-constraints/a-subset-ranks-by-its-base-type-so-a-subset-of-any-loses-to-int@method-reversed:
    status: fail
  S12-objects/dispatch-constraints/a-subset-ranks-by-its-base-type-so-a-subset-of-any-loses-to-int@parents:
    status: fail
  S12-objects/dispatch-constraints/a-subset-ranks-by-its-base-type-so-a-subset-of-any-loses-to-int@roles:
    status: fail
  S12-objects/dispatch-constraints/a-subset-ranks-by-its-base-type-so-a-subset-of-any-loses-to-int@sub-reversed:
    status: fail
  S12-objects/dispatch-constraints/a-subsignature-selects-by-the-shape-of-an-array:
    status: fail
  S12-objects/dispatch-constraints/a-type-capture-constrains-a-later-parameter:
    status: fail
  S12-objects/dispatch-constraints/a-type-capture-constrains-a-later-parameter@method-reversed:
    status: fail
  S12-objects/dispatch-constraints/a-where-clause-on-a-slurpy-sees-all-the-arguments-it-gathered:
    status: fail
  S12-objects/dispatch-constraints/a-where-clause-outranks-the-bare-type-when-it-is-declared-last@roles:
    status: fail
  S12-objects/dispatch-constraints/an-enum-value-as-a-parameter-matches-that-value-alone:
    status: fail
  S12-objects/dispatch-constraints/an-enum-value-as-a-parameter-matches-that-value-alone@method-reversed:
    status: fail
  S12-objects/dispatch-constraints/an-exception-in-a-where-clause-ends-the-call-instead-of-trying-the-next-candidate:
    status: fail
  S12-objects/dispatch-constraints/of-two-subsets-the-one-with-the-narrower-base-type-wins-though-declared-last:
    status: fail
  S12-objects/dispatch-crossings/a-class-reaches-a-candidate-for-cool+1-2-a6720e:
    status: fail
  S12-objects/dispatch-crossings/a-class-reaches-a-candidate-for-cool+1-2-b647e5:
    status: fail
  S12-objects/dispatch-crossings/a-class-reaches-a-candidate-for-cool+1-2-seq-709f83:
    status: fail
  S12-objects/dispatch-crossings/a-role-s-candidate-for-a-role-outranks-the-class-s-own-untyped-candidate:
    status: fail
  S12-objects/dispatch-crossings/a-value-passes-over-an-rw-candidate-to-one-with-a-what+coercion:
    status: fail
  S12-objects/dispatch-crossings/a-value-passes-over-an-rw-candidate-to-one-with-a-what+definite:
    status: fail
  S12-objects/dispatch-crossings/a-written-any-is-no-narrower-than-an-untyped-parameter:
    status: fail
  S12-objects/dispatch-crossings/a-written-any-is-no-narrower-than-an-untyped-parameter@sub-reversed:
    status: fail
  S12-objects/dispatch-crossings/callsame-gives-nil-when-the-only-other-candidate-is-a-role-s-and-does-not-fit:
    status: fail
  S12-objects/dispatch-crossings/the-subset-of-an-optional-parameter-must-hold-when-the-argument-is-left-out:
    status: fail
  S12-objects/dispatch-crossings/two-candidates-without-parameters-are-ambiguous:
    status: fail
  S12-objects/dispatch-declarations/a-call-that-the-proto-cannot-take-is-refused-although-a-candidate-could:
    status: fail
  S12-objects/dispatch-declarations/a-candidate-of-an-inner-scope-joins-the-outer-ones-but-only-within-that-scope:
    status: fail
  S12-objects/dispatch-declarations/a-multi-method-can-dispatch-on-the-class-of-its-invocant:
    status: fail
  S12-objects/dispatch-declarations/a-multi-must-have-a-name:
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
  S12-objects/dispatch-declared-types/a-constant-that-names-a-type-dispatches-as-that-type:
    status: fail
  S12-objects/dispatch-declared-types/a-constant-that-names-a-type-dispatches-as-that-type@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/a-mixin-type-outranks-both-its-class-and-its-role:
    status: fail
  S12-objects/dispatch-declared-types/a-mixin-type-outranks-both-its-class-and-its-role@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/a-mu-candidate-takes-a-junction-whole@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/a-narrower-element-type-makes-an-array-parameter-narrower:
    status: fail
  S12-objects/dispatch-declared-types/a-narrower-element-type-makes-an-array-parameter-narrower@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/a-parametric-role-selects-by-its-type-argument:
    status: fail
  S12-objects/dispatch-declared-types/a-parametric-role-selects-by-its-type-argument@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/a-type-before-an-parameter-selects-by-the-declared-return-type:
    status: fail
  S12-objects/dispatch-declared-types/a-type-before-an-parameter-selects-by-the-declared-return-type@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/an-enumeration-of-strings-dispatches-as-a-str-and-not-as-an-int:
    status: fail
  S12-objects/dispatch-declared-types/an-enumeration-of-strings-dispatches-as-a-str-and-not-as-an-int@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/an-integer-too-big-for-a-native-int-goes-to-the-boxed-candidate:
    status: fail
  S12-objects/dispatch-declared-types/an-integer-too-big-for-a-native-int-goes-to-the-boxed-candidate@method-reversed:
    status: fail
  S12-objects/dispatch-declared-types/the-size-of-a-native-type-does-not-rank-its-candidate:
    status: fail
  S12-objects/dispatch-declared-types/the-size-of-a-native-type-does-not-rank-its-candidate@sub-reversed:
    status: fail
  S12-objects/dispatch-declared-types/two-enumerations-with-equal-values-do-not-reach-each-other-s-candidates:
    status: fail
  S12-objects/dispatch-declared-types/two-enumerations-with-equal-values-do-not-reach-each-other-s-candidates@method-reversed:
    status: fail
  S12-objects/dispatch-deferral/a-container-passes-through-callsame-to-an-rw-parameter+method:
    status: fail
  S12-objects/dispatch-deferral/a-container-passes-through-callsame-to-an-rw-parameter+multi:
    status: fail
  S12-objects/dispatch-deferral/callsame-goes-from-a-sub-signature-to-the-plain-parameter:
    status: fail
  S12-objects/dispatch-deferral/callsame-passes-named-arguments-on-to-the-next-candidate-of-a-multi-sub:
    status: fail
  S12-objects/dispatch-deferral/callsame-skips-the-candidates-whose-arity-definedness-or-constraint-does-not-fit:
    status: fail
  S12-objects/dispatch-deferral/callsame-skips-the-candidates-whose-arity-definedness-or-constraint-does-not-fit@method:
    status: fail
  S12-objects/dispatch-deferral/callsame-skips-the-candidates-whose-arity-definedness-or-constraint-does-not-fit@method-reversed:
    status: fail
  S12-objects/dispatch-deferral/callsame-skips-the-candidates-whose-arity-definedness-or-constraint-does-not-fit@roles:
    status: fail
  S12-objects/dispatch-deferral/callsame-skips-the-candidates-whose-arity-definedness-or-constraint-does-not-fit@sub-reversed:
    status: fail
  S12-objects/dispatch-deferral/callwith-passes-new-arguments-to-the-next-candidate-of-a-multi-sub:
    status: fail
  S12-objects/dispatch-deferral/nextcallee-in-a-method-gives-a-method-that-needs-the-invocant:
    status: fail
  S12-objects/dispatch-deferral/nextsame-runs-the-leave-phaser-of-the-routine-that-it-leaves:
    status: fail
  S12-objects/dispatch-deferral/what-nextcallee-gives-can-be-called-after-the-routine-has-returned:
    status: fail
  S12-objects/dispatch-deferral/with-no-next-candidate-tool-gives-nil-and-comes-back+callsame-0b8295:
    status: fail
  S12-objects/dispatch-deferral/with-no-next-candidate-tool-gives-nil-and-comes-back+callwith-2-841924:
    status: fail
  S12-objects/dispatch-deferral/with-no-next-candidate-tool-makes-the-routine-return-nil+nextsame-af42b0:
    status: fail
  S12-objects/dispatch-deferral/with-no-next-candidate-tool-makes-the-routine-return-nil+nextwith-2-cb6218:
    status: fail
  S12-objects/dispatch-methods/a-candidate-added-to-a-built-in-method-leaves-the-built-in-candidates-working+any:
    status: fail
  S12-objects/dispatch-methods/a-candidate-added-to-a-built-in-method-leaves-the-built-in-candidates-working+str:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-methods/a-multi-method-and-a-plain-method-of-one-name-cannot-share-a-class:
    status: fail
  S12-objects/dispatch-methods/a-multi-method-can-take-its-own-class-as-a-parameter-type:
    status: fail
  S12-objects/dispatch-methods/a-multi-method-can-take-its-own-class-as-a-parameter-type@mixin:
    status: fail
  S12-objects/dispatch-methods/a-multi-method-can-take-its-own-class-as-a-parameter-type@parent:
    status: fail
  S12-objects/dispatch-methods/a-multi-method-can-take-its-own-class-as-a-parameter-type@role:
    status: fail
  S12-objects/dispatch-methods/a-where-clause-on-the-invocant-selects-by-the-state-of-the-object:
    status: fail
  S12-objects/dispatch-methods/a-where-clause-on-the-invocant-selects-by-the-state-of-the-object@mixin:
    status: fail
  S12-objects/dispatch-methods/a-where-clause-on-the-invocant-selects-by-the-state-of-the-object@parent:
    status: fail
  S12-objects/dispatch-methods/a-where-clause-on-the-invocant-selects-by-the-state-of-the-object@role:
    status: fail
  S12-objects/dispatch-methods/multi-methods-can-tell-an-instance-from-its-type-object@mixin:
    status: fail
  S12-objects/dispatch-named/a-leading-double-semicolon-leaves-nothing-to-rank-but-the-arity:
    status: fail
  S12-objects/dispatch-named/a-leading-double-semicolon-leaves-nothing-to-rank-but-the-arity@method-reversed:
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
  S12-objects/dispatch-nominal/a-junction-candidate-takes-a-junction-whole@method-reversed:
    status: fail
  S12-objects/dispatch-nominal/a-native-candidate-takes-native-variables-and-leaves-boxed-values-to-the-boxed-candidate:
    status: fail
  S12-objects/dispatch-nominal/a-native-candidate-takes-native-variables-and-leaves-boxed-values-to-the-boxed-candidate@method-reversed:
    status: fail
  S12-objects/dispatch-nominal/a-role-outranks-the-role-that-it-does:
    status: fail
  S12-objects/dispatch-nominal/a-sigil-is-a-type-constraint-that-outranks-a-plain-scalar-parameter:
    status: fail
  S12-objects/dispatch-nominal/a-sigil-is-a-type-constraint-that-outranks-a-plain-scalar-parameter@method:
    status: fail
  S12-objects/dispatch-nominal/a-sigil-is-a-type-constraint-that-outranks-a-plain-scalar-parameter@roles:
    status: fail
  S12-objects/dispatch-nominal/an-allomorph-is-ambiguous-between-its-two-halves:
    status: fail
  S12-objects/dispatch-nominal/an-allomorph-is-ambiguous-between-its-two-halves@method-reversed:
    status: fail
  S12-objects/dispatch-nominal/an-untyped-parameter-is-any-so-it-outranks-mu-and-refuses-mu-itself:
    status: fail
  S12-objects/dispatch-nominal/an-untyped-parameter-is-any-so-it-outranks-mu-and-refuses-mu-itself@method-reversed:
    status: fail
  S12-objects/dispatch-nominal/crossed-signatures-are-ambiguous-for-a-call-that-fits-both:
    status: fail
  S12-objects/dispatch-nominal/crossed-signatures-are-ambiguous-for-a-call-that-fits-both@method:
    status: fail
  S12-objects/dispatch-nominal/crossed-signatures-are-ambiguous-for-a-call-that-fits-both@method-reversed:
    status: fail
  S12-objects/dispatch-nominal/crossed-signatures-are-ambiguous-for-a-call-that-fits-both@parents:
    status: fail
  S12-objects/dispatch-nominal/crossed-signatures-are-ambiguous-for-a-call-that-fits-both@roles:
    status: fail
  S12-objects/dispatch-nominal/crossed-signatures-are-ambiguous-for-a-call-that-fits-both@sub-reversed:
    status: fail
  S12-objects/dispatch-nominal/multi-methods-rank-declared-classes-by-inheritance-as-subs-do:
    status: fail
  S12-objects/dispatch-nominal/multi-methods-rank-declared-classes-by-inheritance-as-subs-do@method:
    status: fail
  S12-objects/dispatch-nominal/multi-methods-rank-declared-classes-by-inheritance-as-subs-do@parents:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-nominal/multi-methods-rank-declared-classes-by-inheritance-as-subs-do@roles:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-nominal/one-narrower-parameter-is-enough-when-the-others-tie@parents:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-nominal/one-narrower-parameter-is-enough-when-the-others-tie@roles:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-nominal/the-order-of-an-argument-s-parents-does-not-rank-candidates-for-those-parents:
    status: fail
  S12-objects/dispatch-nominal/the-order-of-an-argument-s-parents-does-not-rank-candidates-for-those-parents@method-reversed:
    status: fail
  S12-objects/dispatch-nominal/two-narrower-parameters-do-not-outvote-one-wider-parameter:
    status: fail
  S12-objects/dispatch-nominal/two-narrower-parameters-do-not-outvote-one-wider-parameter@method-reversed:
    status: fail
  S12-objects/dispatch-nominal/unrelated-roles-tie-for-an-object-that-does-both:
    status: fail
  S12-objects/dispatch-nominal/unrelated-roles-tie-for-an-object-that-does-both@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/a-candidate-with-an-rw-parameter-takes-variables-and-leaves-values-to-the-plain-one:
    status: fail
  S12-objects/dispatch-parameters/a-candidate-with-an-rw-parameter-takes-variables-and-leaves-values-to-the-plain-one@method:
    status: fail
  S12-objects/dispatch-parameters/a-candidate-with-an-rw-parameter-takes-variables-and-leaves-values-to-the-plain-one@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/a-candidate-with-an-rw-parameter-takes-variables-and-leaves-values-to-the-plain-one@parents:
    status: fail
  S12-objects/dispatch-parameters/a-candidate-with-an-rw-parameter-takes-variables-and-leaves-values-to-the-plain-one@roles:
    status: fail
  S12-objects/dispatch-parameters/a-candidate-with-an-rw-parameter-takes-variables-and-leaves-values-to-the-plain-one@sub-reversed:
    status: fail
  S12-objects/dispatch-parameters/a-coercion-parameter-ranks-as-its-source-type-for-an-argument-that-needs-coercing:
    status: fail
  S12-objects/dispatch-parameters/a-coercion-parameter-ranks-as-its-source-type-for-an-argument-that-needs-coercing@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/a-coercion-parameter-ranks-as-its-target-type-for-an-argument-that-already-has-it:
    status: fail
  S12-objects/dispatch-parameters/a-coercion-parameter-ranks-as-its-target-type-for-an-argument-that-already-has-it@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/a-definedness-constraint-does-not-outrank-its-bare-type:
    status: fail
  S12-objects/dispatch-parameters/a-definedness-constraint-does-not-outrank-its-bare-type@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/a-narrower-type-beats-an-rw-parameter-of-a-wider-type:
    status: fail
  S12-objects/dispatch-parameters/a-narrower-type-beats-an-rw-parameter-of-a-wider-type@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/an-exact-arity-beats-an-optional-parameter-declared-before-it:
    status: fail
  S12-objects/dispatch-parameters/an-exact-arity-beats-an-optional-parameter-declared-before-it@method:
    status: fail
  S12-objects/dispatch-parameters/coercions-to-one-target-are-told-apart-by-their-source-types:
    status: fail
  S12-objects/dispatch-parameters/coercions-to-one-target-are-told-apart-by-their-source-types@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/definedness-separates-the-instances-of-a-type-from-its-type-object@parents:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-parameters/definedness-separates-the-instances-of-a-type-from-its-type-object@roles:
    status: fail
  S12-objects/dispatch-parameters/in-methods-an-rw-candidate-declared-first-still-refuses-a-value:
    status: fail
  S12-objects/dispatch-parameters/is-copy-does-not-rank-a-candidate:
    status: fail
  S12-objects/dispatch-parameters/is-copy-does-not-rank-a-candidate@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/optional-parameters-of-unrelated-types-are-ambiguous-when-the-argument-is-left-out:
    status: fail
  S12-objects/dispatch-parameters/optional-parameters-of-unrelated-types-are-ambiguous-when-the-argument-is-left-out@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/return-types-do-not-rank-candidates:
    status: fail
  S12-objects/dispatch-parameters/return-types-do-not-rank-candidates@method-reversed:
    status: fail
  S12-objects/dispatch-parameters/the-number-of-arguments-selects-a-candidate@parents:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-parameters/the-number-of-arguments-selects-a-candidate@roles:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-proto-bodies/a-method-that-is-reached-indirectly-can-defer-to-its-parent-s+b-new-numeric-be45ee:
    status: fail
  S12-objects/dispatch-proto-bodies/a-proto-can-dispatch-from-inside-where+try-no-2d30b5:
    status: fail
  S12-objects/dispatch-proto-bodies/a-proto-method-that-returns-early-calls-no-candidate:
    status: fail
  S12-objects/dispatch-proto-bodies/a-proto-with-a-body-checks-its-own-return-type:
    status: fail
  S12-objects/dispatch-proto-bodies/a-proto-with-a-body-passes-flattened-arguments-on:
    status: fail
  S12-objects/dispatch-proto-bodies/the-body-of-a-proto-method-writes-to-an-outer-variable-on-each-call:
    status: fail
  S12-objects/dispatch-protos/a-coercion-in-the-proto-is-not-passed-on-to-the-candidates:
    status: fail
  S12-objects/dispatch-protos/a-dynamic-variable-of-the-proto-is-visible-in-its-candidates:
    status: fail
  S12-objects/dispatch-protos/a-multi-declaration-as-an-expression-gives-that-one-candidate:
    status: fail
  S12-objects/dispatch-protos/a-proto-can-catch-what-its-candidates-throw:
    status: fail
  S12-objects/dispatch-protos/a-proto-can-keep-the-results-of-its-candidates-in-a-state-variable:
    status: fail
  S12-objects/dispatch-protos/a-proto-limits-the-number-of-arguments-whatever-its-candidates-take:
    status: fail
  S12-objects/dispatch-protos/a-proto-method-has-the-invocant-and-its-attributes:
    status: fail
  S12-objects/dispatch-protos/a-proto-method-has-the-invocant-and-its-attributes@mixin:
    status: fail
  S12-objects/dispatch-protos/a-proto-method-has-the-invocant-and-its-attributes@parent:
    status: fail
  S12-objects/dispatch-protos/a-proto-method-has-the-invocant-and-its-attributes@role:
    status: fail
  S12-objects/dispatch-protos/a-proto-with-a-body-checks-the-what-of-its-arguments+int-x-8f7026:
    status: fail
  S12-objects/dispatch-protos/a-proto-with-a-body-checks-the-what-of-its-arguments+x-where-0-8e8942:
    status: fail
  S12-objects/dispatch-protos/a-recursive-call-from-a-candidate-passes-through-the-proto-again:
    status: fail
  S12-objects/dispatch-protos/a-sub-declared-outside-does-not-see-the-candidates-of-its-caller-s-scope:
    status: fail
  S12-objects/dispatch-protos/an-inner-candidate-runs-under-the-proto-of-the-outer-scope:
    status: fail
  S12-objects/dispatch-protos/callsame-goes-to-the-next-candidate-without-passing-through-the-proto-again:
    status: fail
  S12-objects/dispatch-protos/return-in-a-candidate-goes-back-to-the-proto:
    status: fail
  S12-objects/dispatch-protos/the-leave-phaser-of-a-proto-runs-after-the-candidate-and-keeps-its-value:
    status: fail
  S12-objects/dispatch-protos/two-protos-of-one-name-cannot-share-a-scope:
    status: fail
  S12-objects/dispatch-selection/a-renamed-part-of-a-pair-may-hold-a-list:
    status: fail
  S12-objects/dispatch-selection/a-where-clause-may-call-the-multi-that-it-belongs-to:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/dispatch-selection/a-where-clause-sees-an-earlier-sigilless-parameter:
    status: fail
  S12-objects/dispatch-selection/a-where-clause-sees-the-default-that-an-earlier-parameter-took:
    status: fail
  S12-objects/dispatch-selection/a-where-clause-that-matches-a-regex-leaves-the-caller-s-match-alone:
    status: fail
  S12-objects/dispatch-selection/an-exact-arity-settles-the-tie-between-optional-parameters:
    status: fail
  S12-objects/dispatch-selection/an-exception-reaches-the-candidate-for-its-nearest-class:
    status: fail
  S12-objects/dispatch-selection/two-lexical-classes-of-one-name-reach-different-candidates:
    status: fail
  S12-objects/dispatch-structures/a-shape-after-an-array-parameter-selects-by-the-declared-shape:
    status: fail
  S12-objects/dispatch-structures/a-shape-after-an-array-parameter-selects-by-the-declared-shape@method-reversed:
    status: fail
  S12-objects/dispatch-structures/a-signature-after-an-parameter-selects-by-the-signature-of-the-code:
    status: fail
  S12-objects/dispatch-structures/a-signature-after-an-parameter-selects-by-the-signature-of-the-code@method-reversed:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-a-list-nested-in-a-list:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-a-list-nested-in-a-list@method:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-a-list-nested-in-a-list@role:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-attributes-of-an-object:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-attributes-of-an-object@method-reversed:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-key-and-value-of-a-pair:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-key-and-value-of-a-pair@method-reversed:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-keys-of-a-hash:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-keys-of-a-hash@method:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-keys-of-a-hash@role:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-types-and-values-inside-a-list:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-types-and-values-inside-a-list@method:
    status: fail
  S12-objects/dispatch-structures/a-sub-signature-selects-by-the-types-and-values-inside-a-list@role:
    status: fail
  S12-objects/dispatch-ties/a-candidate-of-an-inner-scope-beats-the-same-signature-in-an-outer-scope:
    status: fail
  S12-objects/dispatch-ties/a-tie-among-wider-candidates-does-not-matter-when-a-narrower-one-fits:
    status: fail
  S12-objects/dispatch-ties/a-tie-among-wider-candidates-does-not-matter-when-a-narrower-one-fits@method-reversed:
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
  S12-objects/dispatch-ties/is-default-settles-crossed-signatures-without-taking-the-other-candidate-s-calls@method:
    status: fail
  S12-objects/dispatch-ties/multi-submethods-are-not-inherited:
    status: fail
  S12-objects/dispatch-ties/two-tied-defaults-are-still-ambiguous:
    status: fail
  S12-objects/dispatch-ties/two-tied-defaults-are-still-ambiguous@method-reversed:
    status: fail
  S12-objects/dispatch-values/a-constant-as-a-parameter-matches-its-value:
    status: fail
  S12-objects/dispatch-values/a-constant-as-a-parameter-matches-its-value@method-reversed:
    status: fail
  S12-objects/dispatch-values/a-literal-keeps-its-sign-its-size-and-its-radix:
    status: fail
  S12-objects/dispatch-values/a-literal-keeps-its-sign-its-size-and-its-radix@method-reversed:
    status: fail
  S12-objects/dispatch-values/a-rat-a-num-and-a-complex-literal-each-match-only-their-own-type:
    status: fail
  S12-objects/dispatch-values/a-rat-a-num-and-a-complex-literal-each-match-only-their-own-type@method-reversed:
    status: fail
  S12-objects/dispatch-values/a-where-clause-in-a-multi-method-can-read-the-attributes-of-the-invocant:
    status: fail
  S12-objects/dispatch-values/a-where-clause-in-a-multi-method-can-read-the-attributes-of-the-invocant@mixin:
    status: fail
  S12-objects/dispatch-values/a-where-clause-in-a-multi-method-can-read-the-attributes-of-the-invocant@parent:
    status: fail
  S12-objects/dispatch-values/a-where-clause-in-a-multi-method-can-read-the-attributes-of-the-invocant@role:
    status: fail
  S12-objects/dispatch-values/a-where-clause-may-be-a-block-a-placeholder-block-a-star-expression-or-a-topic-call:
    status: fail
  S12-objects/dispatch-values/a-where-clause-may-be-a-block-a-placeholder-block-a-star-expression-or-a-topic-call@method:
    status: fail
  S12-objects/dispatch-values/a-where-clause-may-be-a-block-a-placeholder-block-a-star-expression-or-a-topic-call@role:
    status: fail
  S12-objects/dispatch-values/a-where-clause-of-a-candidate-sees-the-parameters-before-it@parents:
    status: fail
  S12-objects/dispatch-values/a-where-clause-of-a-candidate-sees-the-parameters-before-it@roles:
    status: fail
  S12-objects/dispatch-values/a-where-clause-on-a-capture-parameter-sees-all-the-arguments:
    status: fail
  S12-objects/dispatch-values/a-where-clause-on-a-capture-parameter-sees-all-the-arguments@method:
    status: fail
  S12-objects/dispatch-values/a-where-clause-on-a-capture-parameter-sees-all-the-arguments@role:
    status: fail
  S12-objects/dispatch-values/an-enum-value-as-a-parameter-does-not-match-an-equal-number-or-another-enum@method-reversed:
    status: fail
  S12-objects/dispatch-values/inf-and-nan-can-be-literal-parameters:
    status: fail
  S12-objects/dispatch-values/inf-and-nan-can-be-literal-parameters@method-reversed:
    status: fail
  S12-objects/dispatch-values/the-where-clause-of-a-named-parameter-sees-the-named-parameters-before-it:
    status: fail
  S12-objects/dispatch-values/the-where-clause-of-a-named-parameter-sees-the-named-parameters-before-it@method:
    status: fail
  S12-objects/dispatch-values/the-where-clause-of-a-named-parameter-sees-the-named-parameters-before-it@role:
    status: fail
  S12-objects/dispatch-values/the-where-clause-of-an-omitted-optional-parameter-tests-its-default:
    status: fail
  S12-objects/dispatch-values/the-where-clause-of-an-omitted-optional-parameter-tests-its-default@method:
    status: fail
  S12-objects/dispatch-values/the-where-clause-of-an-omitted-optional-parameter-tests-its-default@role:
    status: fail
  S12-objects/dispatch-values/uint-outranks-int-for-the-numbers-that-are-not-negative:
    status: fail
  S12-objects/dispatch-values/uint-outranks-int-for-the-numbers-that-are-not-negative@method-reversed:
    status: fail
  S12-objects/enum-keys-with-compound-values/an-enum-of-arrays-lists-its-own-entries-and-not-the-elements-of-an-array:
    status: fail
  S12-objects/enums-builtin/add-enum-value-adds-a-key-that-can-be-counted-and-found-by-its-value:
    status: fail
  S12-objects/enums-builtin/add-parent-gives-a-base-type-to-an-enum-that-has-none:
    status: fail
  S12-objects/enums-builtin/compose-values-calls-the-export-callback-once:
    status: fail
  S12-objects/enums-builtin/composing-an-enum-gives-it-the-methods-of-its-roles:
    status: fail
  S12-objects/enums-builtin/enum-from-value-gives-the-key-for-a-value:
    status: fail
  S12-objects/enums-builtin/enum-value-list-gives-the-keys-in-their-order-of-declaration:
    status: fail
  S12-objects/enums-builtin/enums-gives-both-keys-of-bool-on-the-type-and-on-a-key:
    status: fail
  S12-objects/enums-builtin/export-callback-gives-the-callback-that-was-set:
    status: fail
  S12-objects/enums-builtin/is-composed-is-0-for-an-enum-that-is-not-yet-composed-and-1-for-a-declared-one:
    status: fail
  S12-objects/enums-builtin/the-metaobject-of-an-enum-makes-a-type-with-a-name-and-a-base:
    status: fail
  S12-objects/enums-builtin/the-type-bool-as-a-matcher-tests-the-type-of-the-topic-not-its-truth:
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
  S12-objects/enums-types/a-class-can-do-enumeration-to-get-key-value-kv-and-pair:
    status: fail
  S12-objects/enums-types/a-class-that-does-an-enum-has-an-attribute-for-it-and-a-test-for-each-key:
    status: fail
  S12-objects/enums-types/a-key-cannot-be-assigned-to:
    status: fail
  S12-objects/enums-types/a-key-matches-its-enum-enumeration-and-its-base-type-and-the-enum-matches-no-key:
    status: fail
  S12-objects/enums-types/a-mixed-in-key-makes-the-value-match-that-key-and-no-other:
    status: fail
  S12-objects/enums-types/a-role-of-an-enum-can-decide-what-its-keys-match:
    status: fail
  S12-objects/enums-types/a-set-keeps-a-key-apart-from-its-value-and-its-name:
    status: fail
  S12-objects/enums-types/an-enum-answers-method-as-a-map-of-its-names-and-values-does+antipairs:
    status: fail
  S12-objects/enums-types/an-enum-answers-method-as-a-map-of-its-names-and-values-does+keys:
    status: fail
  S12-objects/enums-types/an-enum-answers-method-as-a-map-of-its-names-and-values-does+pairs:
    status: fail
  S12-objects/enums-types/an-enum-answers-method-as-a-map-of-its-names-and-values-does+values:
    status: fail
  S12-objects/enums-types/an-enum-is-a-package-that-holds-its-keys-even-those-that-are-no-identifiers:
    status: fail
  S12-objects/enums-types/calling-the-enum-finds-the-key-for-a-negative-fractional-or-string-value+0-1-9e34cc:
    status: fail
  S12-objects/enums-types/calling-the-enum-finds-the-key-for-a-negative-fractional-or-string-value+0-5-1-4-64dcba:
    status: fail
  S12-objects/enums-types/calling-the-enum-finds-the-key-for-a-negative-fractional-or-string-value+x-y-7c29fe:
    status: fail
  S12-objects/enums-types/method-on-a-key-can-give-only-that-key+pick:
    status: fail
  S12-objects/enums-types/method-on-a-key-can-give-only-that-key+roll:
    status: fail
  S12-objects/enums-types/the-keys-of-a-lexical-enum-are-unknown-after-its-block:
    status: fail
  S12-objects/enums-uses/a-fractional-value-counts-on-by-one:
    status: fail
  S12-objects/enums-uses/a-key-as-an-argument-selects-among-the-roles-of-one-name:
    status: fail
  S12-objects/enums-uses/a-key-can-be-named-like-a-built-in-routine-or-a-quoting-word:
    status: fail
  S12-objects/enums-uses/a-key-can-be-named-like-a-built-in-type:
    status: fail
  S12-objects/enums-uses/a-key-that-an-enum-lacks-is-refused-when-it-is-used:
    status: fail
  S12-objects/enums-uses/a-key-that-is-returned-from-the-scope-of-its-lexical-enum-keeps-its-methods:
    status: fail
  S12-objects/enums-uses/a-key-whose-value-is-an-allomorph-stringifies-to-its-name:
    status: fail
  S12-objects/enums-uses/a-key-with-a-role-mixed-in-by-but-keeps-its-name-value-and-enum:
    status: fail
  S12-objects/enums-uses/a-qualified-key-as-a-parameter-picks-the-candidate-for-that-key-alone:
    status: fail
  S12-objects/enums-uses/a-smiley-tells-an-enum-s-keys-from-the-enum-itself:
    status: fail
  S12-objects/enums-uses/an-enum-can-be-the-key-type-of-a-hash-whose-keys-stay-enum-keys:
    status: fail
  S12-objects/enums-uses/an-enum-can-do-a-role-with-arguments:
    status: fail
  S12-objects/enums-uses/an-enum-held-in-a-variable-can-be-called-to-find-a-key:
    status: fail
  S12-objects/enums-uses/counting-goes-on-from-a-value-beyond-64-bits:
    status: fail
  S12-objects/enums-uses/does-on-a-key-changes-that-key-for-every-later-use-and-no-other-key:
    status: fail
  S12-objects/enums-uses/keys-of-one-name-in-the-enums-of-two-classes-do-not-collide:
    status: fail
  S12-objects/enums-uses/sort-min-and-max-order-keys-by-value-and-give-keys:
    status: fail
  S12-objects/enums-uses/the-built-in-enums-other-than-bool-have-the-methods-of-any-enum:
    status: fail
  S12-objects/enums-uses/the-key-of-an-anonymous-enum-has-a-type-with-an-empty-name:
    status: fail
  S12-objects/enums-uses/the-string-methods-of-a-key-with-a-string-value-work-on-the-value:
    status: fail
  S12-objects/enums-uses/two-anonymous-enums-are-different-types:
    status: fail
  S12-objects/enums-values/a-key-with-a-string-value-gists-as-its-name-and-stringifies-as-its-value:
    status: fail
  S12-objects/enums-values/a-variable-of-one-enum-refuses-the-key-of-another-with-the-same-value:
    status: fail
  S12-objects/enums-values/and-step-a-variable-through-the-keys-in-their-order:
    status: fail
  S12-objects/enums-values/int-of-a-key-is-a-plain-integer-cut-from-its-value+12-ffb708:
    status: fail
  S12-objects/enums-values/int-of-a-key-is-a-plain-integer-cut-from-its-value+2-5-83a5ad:
    status: fail
  S12-objects/enums-values/pred-follows-the-order-of-declaration-and-stops-at-the-first-key:
    status: fail
  S12-objects/enums-values/real-of-a-key-is-its-value-as-a-real-number+0-75-e424a4:
    status: fail
  S12-objects/enums-values/real-of-a-key-is-its-value-as-a-real-number+1-5-9b52ea:
    status: fail
  S12-objects/enums/a-key-is-a-term-that-takes-no-arguments:
    status: fail
  S12-objects/enums/a-key-that-two-enumerations-share-must-be-qualified:
    status: fail
  S12-objects/enums/an-enumeration-has-no-constructor:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@attribute:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@element:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@hash-key:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@hash-value:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@loop:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@named:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@parameter:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@pushed:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@return:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@role-attribute:
    status: fail
  S12-objects/enums/an-enumeration-types-a-variable-and-refuses-a-bare-number@role-parameter:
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
  S12-objects/enums/the-metaobject-maps-keys-to-values-and-values-to-keys:
    status: fail
  S12-objects/enums/values-must-have-the-declared-base-type:
    status: fail
  S12-objects/enums/values-of-mixed-types-are-refused:
    status: fail
  S12-objects/meta-attributes/is-built-reports-the-built-trait:
    status: fail
  S12-objects/meta-attributes/required-gives-1-or-the-reason-where-there-is-one:
    status: fail
  S12-objects/meta-attributes/the-gist-of-an-attribute-is-its-type-and-its-name:
    status: fail
  S12-objects/meta-attributes/type-gives-the-constraint-of-an-attribute-which-includes-its-sigil:
    status: fail
  S12-objects/meta-building/a-caret-method-takes-arguments-and-is-called-on-a-type-or-an-object-alike:
    status: fail
  S12-objects/meta-building/a-package-can-be-made-through-its-metaclass:
    status: fail
  S12-objects/meta-building/a-package-delegates-its-methods-to-any:
    status: fail
  S12-objects/meta-building/a-parameterize-metamethod-lets-a-class-take-arguments-in-brackets:
    status: fail
  S12-objects/meta-building/a-role-pretends-to-be-cool-any-and-mu:
    status: fail
  S12-objects/meta-building/a-subclass-of-the-metaclass-can-change-how-methods-are-added:
    status: fail
  S12-objects/meta-building/a-type-from-create-type-has-no-instances-until-compose-type-has-finished-it:
    status: fail
  S12-objects/meta-building/add-method-takes-any-code-which-gets-the-invocant-first+o-k-o-n-k-fc4da4:
    status: fail
  S12-objects/meta-building/add-method-takes-any-code-which-gets-the-invocant-first+sub-o-k-o-n-k-b7425f:
    status: fail
  S12-objects/meta-building/add-multi-method-adds-a-candidate-to-those-of-the-class:
    status: fail
  S12-objects/meta-building/add-parent-can-add-a-hidden-parent:
    status: fail
  S12-objects/meta-building/add-parent-refuses-a-parent-that-is-not-composed:
    status: fail
  S12-objects/meta-building/add-stash-gives-a-new-type-a-stash-named-after-it:
    status: fail
  S12-objects/meta-building/an-attribute-made-with-is-built-is-set-by-new-though-it-has-no-accessor:
    status: fail
  S12-objects/meta-building/compose-checks-the-requirements-of-the-roles:
    status: fail
  S12-objects/meta-building/compute-mro-works-out-the-order-for-the-parents-added-so-far:
    status: fail
  S12-objects/meta-building/configure-type-checking-with-call-accepts-asks-the-metaobject-about-other-types:
    status: fail
  S12-objects/meta-building/destroyers-lists-the-destroy-submethods-of-a-class-and-its-parents:
    status: fail
  S12-objects/meta-building/find-method-on-a-package-finds-the-methods-of-any:
    status: fail
  S12-objects/meta-building/is-type-checks-an-object-or-a-type-against-a-class-or-a-role:
    status: fail
  S12-objects/meta-building/new-on-the-metaclass-of-packages-makes-a-metaobject:
    status: fail
  S12-objects/meta-building/new-type-takes-a-version-an-author-and-a-representation:
    status: fail
  S12-objects/meta-building/parameterize-type-makes-a-type-once-for-each-list-of-arguments:
    status: fail
  S12-objects/meta-building/rw-tells-whether-a-class-has-the-rw-trait:
    status: fail
  S12-objects/meta-building/set-hidden-marks-a-class-as-hidden:
    status: fail
  S12-objects/meta-building/set-name-renames-a-class-for-its-objects-and-their-text:
    status: fail
  S12-objects/meta-building/set-package-chooses-the-stash-of-a-type:
    status: fail
  S12-objects/meta-building/set-rw-makes-the-attributes-of-a-class-writable:
    status: fail
  S12-objects/meta-building/set-why-gives-a-type-its-documentation:
    status: fail
  S12-objects/meta-building/setup-finalization-collects-the-destroy-submethods-that-a-class-has-by-then:
    status: fail
  S12-objects/meta-building/the-archetypes-of-a-package-say-that-it-cannot-be-inherited-from-unlike-a-class:
    status: fail
  S12-objects/meta-building/the-first-fallback-whose-condition-holds-supplies-the-method:
    status: fail
  S12-objects/meta-building/the-metaobject-holds-the-documentation-of-its-type:
    status: fail
  S12-objects/meta-building/the-type-check-of-a-role-passes-for-what-it-pretends-to-be:
    status: fail
  S12-objects/meta-building/two-calls-of-new-type-with-one-name-give-two-types:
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
  S12-objects/meta-classes/add-trustee-lets-another-class-call-the-private-methods:
    status: fail
  S12-objects/meta-classes/each-declarator-has-its-own-metaclass:
    status: fail
  S12-objects/meta-classes/find-private-method-finds-a-private-method-and-no-public-one:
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
  S12-objects/meta-custom/the-routine-given-to-set-parameterizer-makes-the-type-from-the-base-and-the-arguments:
    status: fail
  S12-objects/meta-custom/type-parameter-at-gives-one-argument-of-a-parameterized-type:
    status: fail
  S12-objects/meta-custom/type-parameters-gives-the-arguments-of-a-parameterized-type:
    status: fail
  S12-objects/meta-hooks/a-longer-routine-has-more-bytecode:
    status: fail
  S12-objects/meta-hooks/a-metaclass-finds-methods-on-the-type-that-it-delegates-to:
    status: fail
  S12-objects/meta-hooks/a-method-cache-serves-the-calls-on-a-type-whose-metaobject-has-no-methods:
    status: fail
  S12-objects/meta-hooks/by-its-method-foreigncode-takes-any-arguments+arity:
    status: fail
  S12-objects/meta-hooks/by-its-method-foreigncode-takes-any-arguments+count:
    status: fail
  S12-objects/meta-hooks/by-its-method-foreigncode-takes-any-arguments+signature:
    status: fail
  S12-objects/meta-hooks/composalizer-gives-the-routine-that-was-set:
    status: fail
  S12-objects/meta-hooks/configure-destroy-gives-back-the-type-that-it-configured:
    status: fail
  S12-objects/meta-hooks/foreigncode-without-a-name-gives-anon-as-its-method+gist:
    status: fail
  S12-objects/meta-hooks/foreigncode-without-a-name-gives-anon-as-its-method+name:
    status: fail
  S12-objects/meta-hooks/foreigncode-without-a-name-gives-anon-as-its-method+str:
    status: fail
  S12-objects/meta-hooks/pretend-to-be-sets-the-types-that-a-metaclass-pretends-to-be:
    status: fail
  S12-objects/meta-hooks/the-composalizer-makes-the-role-that-stands-for-an-enumeration-in-a-mixin:
    status: fail
  S12-objects/meta-introspection/a-definite-type-made-at-run-time-accepts-only-instances:
    status: fail
  S12-objects/meta-introspection/a-type-with-a-smiley-knows-its-base-type-and-which-smiley-it-has:
    status: fail
  S12-objects/meta-introspection/base-type-takes-the-smiley-off-a-type:
    status: fail
  S12-objects/meta-introspection/can-lists-every-method-of-a-name-the-nearest-first:
    status: fail
  S12-objects/meta-introspection/definite-tells-the-two-smileys-apart:
    status: fail
  S12-objects/meta-introspection/hidden-is-true-of-a-class-with-that-trait-and-not-of-its-child:
    status: fail
  S12-objects/meta-introspection/hides-lists-the-parents-that-a-class-hides:
    status: fail
  S12-objects/meta-introspection/methods-is-a-metamethod-only-and-has-no-short-form:
    status: fail
  S12-objects/meta-introspection/mro-unhidden-leaves-out-a-class-that-is-hidden:
    status: fail
  S12-objects/meta-introspection/nominalize-gives-the-class-under-a-smiley-and-under-a-subset-too:
    status: fail
  S12-objects/meta-introspection/parents-stops-before-any-unless-asked-for-all-and-local-gives-the-direct-ones:
    status: fail
  S12-objects/meta-introspection/private-method-names-lists-the-names-of-the-private-methods:
    status: fail
  S12-objects/meta-introspection/public-and-private-methods-are-kept-in-separate-tables:
    status: fail
  S12-objects/meta-introspection/what-gives-the-type-object-and-a-method-of-that-name-does-not-replace-it:
    status: fail
  S12-objects/meta-mu/a-type-object-accepts-its-instances-and-subclasses-but-not-its-parent:
    status: fail
  S12-objects/meta-mu/a-type-object-has-its-name-in-parentheses-as-gist-and-is-empty-as-a-string:
    status: fail
  S12-objects/meta-queries/a-definite-type-accepts-by-base-type-and-definiteness:
    status: fail
  S12-objects/meta-queries/a-definite-type-finds-the-methods-of-its-base-type:
    status: fail
  S12-objects/meta-queries/a-definite-type-passes-for-its-base-type:
    status: fail
  S12-objects/meta-queries/a-deprecated-attribute-says-what-to-use-in-its-place:
    status: fail
  S12-objects/meta-queries/api-gives-the-api-of-a-declaration-or-an-empty-string:
    status: fail
  S12-objects/meta-queries/build-gives-the-constant-default-of-an-attribute:
    status: fail
  S12-objects/meta-queries/can-works-on-any-object-and-knows-accessors-and-built-in-methods+key-uc-k-1-3047cb:
    status: fail
  S12-objects/meta-queries/definite-is-true-of-any-instance-even-a-failure-and-false-of-a-type-object:
    status: fail
  S12-objects/meta-queries/find-method-honours-a-fallback-unless-told-not-to-and-lookup-never-does:
    status: fail
  S12-objects/meta-queries/is-bound-reports-the-bind-option-of-the-built-trait:
    status: fail
  S12-objects/meta-queries/methods-with-all-goes-on-into-any-and-mu:
    status: fail
  S12-objects/meta-queries/parents-gives-cool-for-int-when-local-and-nothing-for-mu:
    status: fail
  S12-objects/meta-queries/parents-with-tree-nests-the-ancestors-of-each-parent:
    status: fail
  S12-objects/meta-queries/private-methods-lists-the-private-methods-of-the-class-alone:
    status: fail
  S12-objects/meta-queries/roles-lists-inherited-and-indirect-roles-unless-told-otherwise+local-transitive-748134:
    status: fail
  S12-objects/meta-queries/roles-lists-inherited-and-indirect-roles-unless-told-otherwise+transitive-dd1047:
    status: fail
  S12-objects/meta-queries/rw-follows-the-trait-of-the-class-unless-the-attribute-is-readonly:
    status: fail
  S12-objects/meta-queries/the-accessor-that-lookup-finds-says-whether-it-is-rw:
    status: fail
  S12-objects/meta-queries/the-attributes-of-a-role-belong-to-the-class-that-does-it:
    status: fail
  S12-objects/meta-queries/the-built-in-types-have-their-documented-ancestors+06d303:
    status: fail
  S12-objects/meta-queries/the-built-in-types-have-their-documented-ancestors+1-5-6ee9fe:
    status: fail
  S12-objects/meta-queries/the-built-in-types-have-their-documented-ancestors+array-13a2d0:
    status: fail
  S12-objects/meta-queries/the-built-in-types-have-their-documented-ancestors+sub-13d93c:
    status: fail
  S12-objects/meta-queries/the-method-table-has-nothing-inherited:
    status: fail
  S12-objects/meta-queries/the-method-table-is-by-the-name-of-the-call-and-has-nothing-inherited:
    status: fail
  S12-objects/meta-queries/the-shortname-of-a-definite-type-keeps-the-smiley:
    status: fail
  S12-objects/meta-queries/trusts-lists-the-classes-that-a-declaration-trusts:
    status: fail
  S12-objects/meta-queries/ver-gives-the-version-of-a-declaration-or-mu:
    status: fail
  S12-objects/meta-queries/what-and-how-also-have-a-prefix-form:
    status: fail
  S12-objects/meta-uses/a-class-made-at-run-time-runs-the-defaults-and-the-tweak-of-its-parent:
    status: fail
  S12-objects/meta-uses/a-role-can-be-made-at-run-time-and-mixed-in:
    status: fail
  S12-objects/meta-uses/a-role-with-arguments-can-be-added-to-a-class-made-at-run-time:
    status: fail
  S12-objects/meta-uses/an-added-rw-method-can-be-assigned-to:
    status: fail
  S12-objects/meta-uses/build-gives-code-for-a-default-that-is-computed:
    status: fail
  S12-objects/meta-uses/get-value-and-set-value-tell-a-parent-s-attribute-from-a-child-s-of-the-same-name:
    status: fail
  S12-objects/meta-uses/get-value-gives-the-array-or-hash-of-an-attribute-itself:
    status: fail
  S12-objects/meta-uses/lookup-of-a-multi-gives-its-dispatcher-with-the-candidates:
    status: fail
  S12-objects/meta-uses/mro-lists-roles-after-the-class-that-composes-them-when-asked-to:
    status: fail
  S12-objects/meta-uses/roles-gives-a-parametric-role-with-its-arguments:
    status: fail
  S12-objects/meta-uses/set-value-can-put-a-proxy-in-an-attribute:
    status: fail
  S12-objects/meta-uses/the-ancestors-of-an-enum-start-with-its-base-type:
    status: fail
  S12-objects/meta-uses/the-metaobject-is-an-object-with-a-metaobject-of-its-own:
    status: fail
  S12-objects/meta-uses/the-method-that-lookup-finds-has-the-invocant-and-the-implicit-hash-in-its-signature:
    status: fail
  S12-objects/meta-uses/the-pun-metamethod-gives-the-class-that-new-uses:
    status: fail
  S12-objects/meta-uses/the-roles-of-a-pun-start-with-the-role-itself:
    status: fail
  S12-objects/meta-uses/the-submethod-table-holds-the-submethods-and-not-the-methods:
    status: fail
  S12-objects/meta-uses/the-type-of-a-role-s-generic-attribute-is-the-argument-in-the-composing-class:
    status: fail
  S12-objects/methods-builtin-names/a-method-named-like-a-control-routine-transfers-no-control+next-resume:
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
  S12-objects/methods-deferral/a-call-qualified-with-a-built-in-type-passes-over-a-mixin-s-method+int-abs-abs-3-8ed015:
    status: fail
  S12-objects/methods-deferral/a-call-qualified-with-a-built-in-type-passes-over-a-mixin-s-method+int-abs-abs-3-da3868:
    status: fail
  S12-objects/methods-deferral/a-call-qualified-with-a-built-in-type-passes-over-a-mixin-s-method+list-elems-elems-4-5-2f4359:
    status: fail
  S12-objects/methods-deferral/a-star-call-picks-one-multi-candidate-at-each-class:
    status: fail
  S12-objects/methods-deferral/a-star-call-reaches-the-accessors-of-each-generation:
    status: fail
  S12-objects/methods-deferral/a-star-call-runs-the-submethods-of-the-parents-too:
    status: fail
  S12-objects/methods-deferral/a-star-call-with-one-method-still-gives-a-list:
    status: fail
  S12-objects/methods-deferral/a-star-or-plus-call-gives-each-method-the-arguments-in-method-resolution-order+44c753:
    status: fail
  S12-objects/methods-deferral/a-star-or-plus-call-gives-each-method-the-arguments-in-method-resolution-order+6d25a8:
    status: fail
  S12-objects/methods-deferral/an-override-of-a-method-of-mu-or-any-defers-to-the-built-in-one+defined:
    status: fail
  S12-objects/methods-deferral/an-override-of-a-method-of-mu-or-any-defers-to-the-built-in-one+elems:
    status: fail
  S12-objects/methods-deferral/an-override-of-a-method-of-mu-or-any-defers-to-the-built-in-one+gist:
    status: fail
  S12-objects/methods-deferral/an-override-of-a-method-of-mu-or-any-defers-to-the-built-in-one+raku:
    status: fail
  S12-objects/methods-deferral/an-override-of-an-accessor-can-defer-to-it:
    status: fail
  S12-objects/methods-deferral/an-rw-override-that-defers-to-an-rw-accessor-can-be-assigned-to:
    status: fail
  S12-objects/methods-deferral/deferral-skips-a-parent-that-is-hidden:
    status: fail
  S12-objects/methods-deferral/each-level-of-a-recursion-defers-on-its-own+multi:
    status: fail
  S12-objects/methods-deferral/the-call-modifiers-work-with-a-quoted-name:
    status: fail
  S12-objects/methods-deferral/the-list-from-walk-can-be-invoked-with-arguments-and-in-reverse:
    status: fail
  S12-objects/methods-deferral/walk-lists-the-methods-of-a-name-in-the-order-asked-for+ascendant-164dc5:
    status: fail
  S12-objects/methods-deferral/walk-lists-the-methods-of-a-name-in-the-order-asked-for+canonical-a27f1b:
    status: fail
  S12-objects/methods-deferral/walk-lists-the-methods-of-a-name-in-the-order-asked-for+descendant-0f2a58:
    status: fail
  S12-objects/methods-deferral/walk-lists-the-methods-of-a-name-in-the-order-asked-for+omit-name-eq-l-2e05df:
    status: fail
  S12-objects/methods-deferral/walk-lists-the-methods-of-a-name-in-the-order-asked-for+super-538f2d:
    status: fail
  S12-objects/methods-invocants/a-conversion-declared-as-a-submethod-applies-to-its-own-class-only:
    status: fail
  S12-objects/methods-invocants/a-dotted-call-takes-arguments-in-parentheses-or-after-a-colon:
    status: fail
  S12-objects/methods-invocants/a-dotted-call-takes-arguments-in-parentheses-or-after-a-colon@mixin:
    status: fail
  S12-objects/methods-invocants/a-dotted-call-takes-arguments-in-parentheses-or-after-a-colon@parent:
    status: fail
  S12-objects/methods-invocants/a-dotted-call-takes-arguments-in-parentheses-or-after-a-colon@role:
    status: fail
  S12-objects/methods-invocants/a-method-cannot-be-declared-twice-in-one-class+method-m-method-m-8ea5d1:
    status: fail
  S12-objects/methods-invocants/a-method-cannot-be-declared-twice-in-one-class+method-m-method-m-f14116:
    status: fail
  S12-objects/methods-invocants/a-method-cannot-be-declared-twice-in-one-class+method-m-submethod-m-89904b:
    status: fail
  S12-objects/methods-invocants/a-method-is-not-callable-as-a-sub-inside-its-class:
    status: fail
  S12-objects/methods-invocants/a-method-of-a-type-object-cannot-write-an-attribute:
    status: fail
  S12-objects/methods-invocants/a-nested-class-can-trust-the-class-around-it:
    status: fail
  S12-objects/methods-invocants/a-parameter-s-constraint-can-use-the-attributes:
    status: fail
  S12-objects/methods-invocants/a-private-call-that-names-no-private-method-of-the-class-is-refused-while-compiling+method-hidden-method-other-e46089:
    status: fail
  S12-objects/methods-invocants/a-private-call-that-names-no-private-method-of-the-class-is-refused-while-compiling+method-other-method-hidden-8aca57:
    status: fail
  S12-objects/methods-invocants/a-private-method-can-have-a-computed-name:
    status: fail
  S12-objects/methods-invocants/a-private-rw-method-can-be-assigned-to:
    status: fail
  S12-objects/methods-invocants/a-private-rw-method-can-be-assigned-to@mixin:
    status: fail
  S12-objects/methods-invocants/a-private-rw-method-can-be-assigned-to@parent:
    status: fail
  S12-objects/methods-invocants/a-private-rw-method-can-be-assigned-to@role:
    status: fail
  S12-objects/methods-invocants/a-subclass-may-not-call-its-parent-s-private-method-by-the-qualified-name:
    status: fail
  S12-objects/methods-invocants/a-trusted-class-can-write-through-a-private-rw-method:
    status: fail
  S12-objects/methods-invocants/a-user-s-method-comes-before-a-built-in-method-of-its-name+can:
    status: fail
  S12-objects/methods-invocants/can-finds-a-submethod-only-in-the-class-that-declares-it:
    status: fail
  S12-objects/methods-invocants/self-cannot-be-assigned-to:
    status: fail
  S12-objects/methods-invocants/trust-is-not-mutual:
    status: fail
  S12-objects/methods-lvalues/a-fallback-does-not-see-accessors-or-the-methods-of-any:
    status: fail
  S12-objects/methods-lvalues/a-method-that-is-missing-is-refused-on-any-kind-of-invocant+cell-c6890f:
    status: fail
  S12-objects/methods-lvalues/a-mutating-call-needs-a-container:
    status: fail
  S12-objects/methods-lvalues/a-mutating-call-on-an-array-attribute-replaces-its-elements:
    status: fail
  S12-objects/methods-lvalues/a-proxy-from-an-rw-method-runs-code-with-the-object-s-attributes-on-each-read-and-write:
    status: fail
  S12-objects/methods-lvalues/a-proxy-from-an-rw-method-runs-code-with-the-object-s-attributes-on-each-read-and-write@mixin:
    status: fail
  S12-objects/methods-lvalues/a-proxy-from-an-rw-method-runs-code-with-the-object-s-attributes-on-each-read-and-write@parent:
    status: fail
  S12-objects/methods-lvalues/a-proxy-from-an-rw-method-runs-code-with-the-object-s-attributes-on-each-read-and-write@role:
    status: fail
  S12-objects/methods-lvalues/an-rw-fallback-can-be-assigned-to:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-can-hand-out-a-hash-entry-that-exists-only-once-it-is-assigned:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-can-hand-out-a-hash-entry-that-exists-only-once-it-is-assigned@mixin:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-can-hand-out-a-hash-entry-that-exists-only-once-it-is-assigned@parent:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-can-hand-out-a-hash-entry-that-exists-only-once-it-is-assigned@role:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-hands-out-an-attribute-s-container:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-hands-out-an-attribute-s-container@mixin:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-hands-out-an-attribute-s-container@parent:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-hands-out-an-attribute-s-container@role:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-keeps-the-type-constraint-of-its-attribute:
    status: fail
  S12-objects/methods-lvalues/an-rw-method-of-a-type-object-can-hand-out-a-class-variable:
    status: fail
  S12-objects/methods-lvalues/each-way-of-returning-a-container-makes-a-method-assignable+is-raw-n-99fe87:
    status: fail
  S12-objects/methods-lvalues/each-way-of-returning-a-container-makes-a-method-assignable+is-rw-if-true-n-2b3901:
    status: fail
  S12-objects/methods-lvalues/each-way-of-returning-a-container-makes-a-method-assignable+is-rw-return-rw-n-10b79f:
    status: fail
  S12-objects/methods-lvalues/each-way-of-returning-a-container-makes-a-method-assignable+is-rw-self-inner-048f57:
    status: fail
  S12-objects/methods-lvalues/each-way-of-returning-a-container-makes-a-method-assignable+return-rw-n-97bfcc:
    status: fail
  S12-objects/methods-lvalues/let-restores-an-accessor-when-the-block-fails:
    status: fail
  S12-objects/methods-namesakes/a-class-in-the-x-namespace-is-no-exception-unless-it-inherits-from-one:
    status: fail
  S12-objects/methods-namesakes/a-parent-s-build-sets-its-own-attribute-and-not-the-child-s-of-that-name:
    status: fail
  S12-objects/methods-namesakes/a-role-named-like-a-built-in-one-brings-only-its-own-methods:
    status: fail
  S12-objects/methods-namesakes/an-ordinary-object-lacks-the-methods-of-strings-and-numbers+abs:
    status: fail
  S12-objects/methods-namesakes/an-ordinary-object-lacks-the-methods-of-strings-and-numbers+chars:
    status: fail
  S12-objects/methods-namesakes/an-ordinary-object-lacks-the-methods-of-strings-and-numbers+uc:
    status: fail
  S12-objects/methods-namesakes/attributes-of-one-name-in-a-parent-and-a-child-keep-their-own-types:
    status: fail
  S12-objects/methods-namesakes/private-arrays-of-one-name-in-a-parent-and-a-child-grow-apart:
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
  S12-objects/objects-as-containers/bless-leaves-an-attribute-that-it-is-not-given-as-its-sigil-and-type-make-it:
    status: fail
  S12-objects/objects-as-containers/new-on-a-built-in-value-makes-a-fresh-one-of-its-type+1-new-set-1-new-2-buf-new-1-new-2-67b8e6:
    status: fail
  S12-objects/objects-as-containers/new-on-a-built-in-value-makes-a-fresh-one-of-its-type+ab-new-5-new-1-new-a-new-1-2-new-198c5c:
    status: fail
  S12-objects/objects-as-containers/the-constructor-of-a-capture-takes-no-positional-argument:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+defined-o-70ffb0:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+do-with-any-0-orwith-o-true-else-f3cda6:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+do-with-o-true-else-false-35f1ff:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+my-r-true-r-false-without-o-r-02f7f5:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+my-x-o-x-0-x-maybe-0225b5:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+o-0-maybe-68f186:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+o-0-maybe-6d4e75:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+o-notandthen-1-elems-0-fe2734:
    status: fail
  S12-objects/objects-identity/a-custom-defined-decides-every-test-of-definedness+o-orelse-0-maybe-ec529f:
    status: fail
  S12-objects/objects-identity/an-object-is-a-list-of-one-element-even-if-it-has-an-array-inside:
    status: fail
  S12-objects/objects-identity/collections-tell-equal-objects-apart-by-identity+three-bag-o-b4e767:
    status: fail
  S12-objects/objects-identity/two-objects-with-the-same-attributes-are-equivalent-but-not-identical@mixin:
    status: fail
  S12-objects/objects-identity/where-is-an-integer-that-differs-between-two-live-objects:
    status: fail
  S12-objects/objects-mu/a-type-object-accepts-an-object-of-a-class-that-does-its-role:
    status: fail
  S12-objects/objects-mu/not-gives-the-opposite-of-what-a-class-s-own-bool-says:
    status: fail
  S12-objects/objects-mu/the-method-return-rw-leaves-the-routine-with-a-container:
    status: fail
  S12-objects/objects-mu/the-sub-gist-gives-the-gist-of-one-argument-or-of-the-list-of-several:
    status: fail
  S12-objects/objects-mu/the-sub-item-makes-one-list-of-several-arguments:
    status: fail
  S12-objects/objects-text/the-gist-of-an-object-has-the-full-name-of-its-class-and-that-of-the-class-the-short-one:
    status: fail
  S12-objects/objects-text/the-gist-of-an-object-shows-the-raku-of-what-it-holds-and-not-the-gist:
    status: fail
  S12-objects/parents-built-together/a-class-that-declares-nothing-itself-still-builds-every-one-of-its-parents+class-e-class-f-is-b-class-c-is-e-0e18f2:
    status: fail
  S12-objects/parents-built-together/a-class-that-declares-nothing-itself-still-builds-every-one-of-its-parents+class-m-is-b-is-a-class-c-is-m-45fbd6:
    status: fail
  S12-objects/rebless-afterwards/a-clone-of-a-reblessed-object-has-the-new-type:
    status: fail
  S12-objects/rebless-afterwards/a-clone-of-a-reblessed-object-has-the-new-type@instance:
    status: fail
  S12-objects/rebless-afterwards/a-clone-of-a-reblessed-object-has-the-new-type@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-closure-that-was-made-before-a-rebless-calls-the-new-methods:
    status: fail
  S12-objects/rebless-afterwards/a-closure-that-was-made-before-a-rebless-calls-the-new-methods@instance:
    status: fail
  S12-objects/rebless-afterwards/a-closure-that-was-made-before-a-rebless-calls-the-new-methods@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-container-that-was-bound-before-a-rebless-is-still-the-attribute:
    status: fail
  S12-objects/rebless-afterwards/a-container-that-was-bound-before-a-rebless-is-still-the-attribute@instance:
    status: fail
  S12-objects/rebless-afterwards/a-container-that-was-bound-before-a-rebless-is-still-the-attribute@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-hash-keeps-its-entries:
    status: fail
  S12-objects/rebless-afterwards/a-hash-keeps-its-entries@instance:
    status: fail
  S12-objects/rebless-afterwards/a-hash-keeps-its-entries@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-method-can-rebless-its-own-invocant-and-go-on-with-the-new-type:
    status: fail
  S12-objects/rebless-afterwards/a-mixin-of-a-grandchild-is-a-legal-target-for-an-object-of-the-grandparent:
    status: fail
  S12-objects/rebless-afterwards/a-mixin-of-a-grandchild-is-a-legal-target-for-an-object-of-the-grandparent@instance:
    status: fail
  S12-objects/rebless-afterwards/a-mixin-of-a-grandchild-is-a-legal-target-for-an-object-of-the-grandparent@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-mixin-type-makes-objects-with-the-attributes-of-its-base-and-of-its-role:
    status: fail
  S12-objects/rebless-afterwards/a-mixin-type-makes-objects-with-the-attributes-of-its-base-and-of-its-role@constant:
    status: fail
  S12-objects/rebless-afterwards/a-mixin-type-makes-objects-with-the-attributes-of-its-base-and-of-its-role@metamethod:
    status: fail
  S12-objects/rebless-afterwards/a-mixin-type-makes-objects-with-the-attributes-of-its-base-and-of-its-role@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-qualified-call-still-reaches-the-method-of-the-old-class:
    status: fail
  S12-objects/rebless-afterwards/a-qualified-call-still-reaches-the-method-of-the-old-class@instance:
    status: fail
  S12-objects/rebless-afterwards/a-qualified-call-still-reaches-the-method-of-the-old-class@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-rebless-runs-no-constructor-of-the-old-class-again:
    status: fail
  S12-objects/rebless-afterwards/a-rebless-runs-no-constructor-of-the-old-class-again@instance:
    status: fail
  S12-objects/rebless-afterwards/a-rebless-runs-no-constructor-of-the-old-class-again@new-type:
    status: fail
  S12-objects/rebless-afterwards/a-reblessed-object-passes-the-type-checks-of-the-old-class-and-of-the-role:
    status: fail
  S12-objects/rebless-afterwards/a-reblessed-object-passes-the-type-checks-of-the-old-class-and-of-the-role@constant:
    status: fail
  S12-objects/rebless-afterwards/a-reblessed-object-passes-the-type-checks-of-the-old-class-and-of-the-role@does:
    status: fail
  S12-objects/rebless-afterwards/a-reblessed-object-passes-the-type-checks-of-the-old-class-and-of-the-role@instance:
    status: fail
  S12-objects/rebless-afterwards/a-reblessed-object-passes-the-type-checks-of-the-old-class-and-of-the-role@metamethod:
    status: fail
  S12-objects/rebless-afterwards/a-reblessed-object-passes-the-type-checks-of-the-old-class-and-of-the-role@new-type:
    status: fail
  S12-objects/rebless-afterwards/after-setup-mixin-cache-the-same-roles-give-the-same-mixin-type:
    status: fail
  S12-objects/rebless-afterwards/flush-cache-does-nothing-so-a-mixin-type-is-still-reused:
    status: fail
  S12-objects/rebless-afterwards/generate-mixin-makes-a-mixin-type-and-leaves-the-object-alone:
    status: fail
  S12-objects/rebless-afterwards/new-on-a-reblessed-object-makes-another-of-the-new-type:
    status: fail
  S12-objects/rebless-afterwards/new-on-a-reblessed-object-makes-another-of-the-new-type@instance:
    status: fail
  S12-objects/rebless-afterwards/new-on-a-reblessed-object-makes-another-of-the-new-type@new-type:
    status: fail
  S12-objects/rebless-afterwards/operators-use-the-conversions-of-the-new-type:
    status: fail
  S12-objects/rebless-afterwards/operators-use-the-conversions-of-the-new-type@instance:
    status: fail
  S12-objects/rebless-afterwards/operators-use-the-conversions-of-the-new-type@new-type:
    status: fail
  S12-objects/rebless-afterwards/private-methods-and-native-or-inherited-attributes-survive-a-rebless:
    status: fail
  S12-objects/rebless-afterwards/private-methods-and-native-or-inherited-attributes-survive-a-rebless@instance:
    status: fail
  S12-objects/rebless-afterwards/private-methods-and-native-or-inherited-attributes-survive-a-rebless@new-type:
    status: fail
  S12-objects/rebless-afterwards/set-mixin-attribute-chooses-what-mixin-attribute-gives:
    status: fail
  S12-objects/rebless-afterwards/the-mixin-metamethod-takes-several-roles-at-once:
    status: fail
  S12-objects/rebless-afterwards/the-multi-methods-of-the-new-type-join-those-of-the-old-class:
    status: fail
  S12-objects/rebless-afterwards/the-multi-methods-of-the-new-type-join-those-of-the-old-class@instance:
    status: fail
  S12-objects/rebless-afterwards/the-multi-methods-of-the-new-type-join-those-of-the-old-class@new-type:
    status: fail
  S12-objects/rebless-effects/a-mixin-cannot-be-taken-off-even-when-what-remains-is-a-mixin-type:
    status: fail
  S12-objects/rebless-effects/a-multi-call-that-has-already-seen-the-object-follows-its-new-type:
    status: fail
  S12-objects/rebless-effects/a-multi-call-that-has-already-seen-the-object-follows-its-new-type@instance:
    status: fail
  S12-objects/rebless-effects/a-multi-call-that-has-already-seen-the-object-follows-its-new-type@new-type:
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
  S12-objects/rebless-effects/an-array-keeps-its-elements@instance:
    status: fail
  S12-objects/rebless-effects/an-array-keeps-its-elements@new-type:
    status: fail
  S12-objects/rebless-effects/attributes-that-the-target-adds-can-be-written-beside-the-old-ones:
    status: fail
  S12-objects/rebless-effects/attributes-that-the-target-adds-can-be-written-beside-the-old-ones@instance:
    status: fail
  S12-objects/rebless-effects/attributes-that-the-target-adds-can-be-written-beside-the-old-ones@new-type:
    status: fail
  S12-objects/rebless-effects/attributes-that-the-target-adds-get-no-defaults-and-its-tweak-does-not-run:
    status: fail
  S12-objects/rebless-effects/callsame-in-the-new-type-reaches-the-method-of-the-old-one:
    status: fail
  S12-objects/rebless-effects/callsame-in-the-new-type-reaches-the-method-of-the-old-one@instance:
    status: fail
  S12-objects/rebless-effects/callsame-in-the-new-type-reaches-the-method-of-the-old-one@new-type:
    status: fail
  S12-objects/rebless-effects/methods-of-the-old-class-call-the-overrides-of-the-new-type:
    status: fail
  S12-objects/rebless-effects/methods-of-the-old-class-call-the-overrides-of-the-new-type@instance:
    status: fail
  S12-objects/rebless-effects/methods-of-the-old-class-call-the-overrides-of-the-new-type@new-type:
    status: fail
  S12-objects/rebless-effects/other-instances-earlier-clones-and-the-class-are-left-as-they-were:
    status: fail
  S12-objects/rebless-effects/other-instances-earlier-clones-and-the-class-are-left-as-they-were@instance:
    status: fail
  S12-objects/rebless-effects/other-instances-earlier-clones-and-the-class-are-left-as-they-were@new-type:
    status: fail
  S12-objects/rebless-effects/public-and-private-attributes-of-every-sigil-keep-their-values:
    status: fail
  S12-objects/rebless-effects/public-and-private-attributes-of-every-sigil-keep-their-values@constant:
    status: fail
  S12-objects/rebless-effects/public-and-private-attributes-of-every-sigil-keep-their-values@does:
    status: fail
  S12-objects/rebless-effects/public-and-private-attributes-of-every-sigil-keep-their-values@instance:
    status: fail
  S12-objects/rebless-effects/public-and-private-attributes-of-every-sigil-keep-their-values@metamethod:
    status: fail
  S12-objects/rebless-effects/public-and-private-attributes-of-every-sigil-keep-their-values@new-type:
    status: fail
  S12-objects/rebless-effects/the-object-keeps-its-identity-so-every-reference-sees-the-new-type:
    status: fail
  S12-objects/rebless-effects/the-object-keeps-its-identity-so-every-reference-sees-the-new-type@constant:
    status: fail
  S12-objects/rebless-effects/the-object-keeps-its-identity-so-every-reference-sees-the-new-type@does:
    status: fail
  S12-objects/rebless-effects/the-object-keeps-its-identity-so-every-reference-sees-the-new-type@instance:
    status: fail
  S12-objects/rebless-effects/the-object-keeps-its-identity-so-every-reference-sees-the-new-type@metamethod:
    status: fail
  S12-objects/rebless-effects/the-object-keeps-its-identity-so-every-reference-sees-the-new-type@new-type:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-even-when-the-attributes-look-alike:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-even-when-the-attributes-look-alike@instance:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-even-when-the-attributes-look-alike@new-type:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-an-unrelated-class-is-refused-when-neither-class-has-attributes:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-the-parent-is-refused-as-it-lacks-the-storage-of-the-child:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-the-parent-is-refused-as-it-lacks-the-storage-of-the-child@instance:
    status: fail
  S12-objects/rebless-targets/a-mixin-of-the-parent-is-refused-as-it-lacks-the-storage-of-the-child@new-type:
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
  S12-objects/rebless-targets/a-type-made-with-but-is-a-legal-target@constant:
    status: fail
  S12-objects/rebless-targets/a-type-made-with-but-is-a-legal-target@does:
    status: fail
  S12-objects/rebless-targets/a-type-made-with-but-is-a-legal-target@instance:
    status: fail
  S12-objects/rebless-targets/a-type-made-with-but-is-a-legal-target@metamethod:
    status: fail
  S12-objects/rebless-targets/a-type-made-with-but-is-a-legal-target@new-type:
    status: fail
  S12-objects/rebless-targets/a-type-object-cannot-be-reblessed:
    status: fail
  S12-objects/rebless-targets/an-object-s-own-type-is-accepted-though-it-is-no-mixin-type:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-reached-by-mixing-an-empty-role-into-it:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-reached-by-mixing-an-empty-role-into-it@constant:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-reached-by-mixing-an-empty-role-into-it@does:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-reached-by-mixing-an-empty-role-into-it@instance:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-reached-by-mixing-an-empty-role-into-it@metamethod:
    status: fail
  S12-objects/rebless-targets/an-ordinary-subclass-is-reached-by-mixing-an-empty-role-into-it@new-type:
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
  S12-objects/roundtrip-resources/a-connected-socket-reads-back-as-a-second-connection-to-the-same-address:
    status: fail
  S12-objects/roundtrip-values/a-custom-raku-is-used-for-an-object-inside-another+class-box-has-v-new-v-peg-new-n-1-cd8cf3:
    status: fail
  S12-objects/roundtrip-values/a-custom-raku-is-used-for-an-object-inside-another+k-peg-new-n-1-163b58:
    status: fail
  S12-objects/roundtrip-values/a-custom-raku-is-used-for-an-object-inside-another+peg-new-n-1-2-f7e2cb:
    status: fail
  S12-objects/roundtrip-values/a-lexical-class-cannot-be-read-back-where-its-name-is-unknown:
    status: fail
  S12-objects/roundtrip-values/a-multi-raku-for-instances-leaves-the-type-object-with-its-name:
    status: fail
  S12-objects/roundtrip-values/a-parent-s-and-a-child-s-attribute-of-one-name-read-back-with-one-value:
    status: fail
  S12-objects/roundtrip-values/a-scalar-attribute-of-any-plain-value-reads-back-the-same+date-new-2020-2-29-96640b:
    status: fail
  S12-objects/roundtrip-values/an-array-attribute-of-one-list-keeps-that-nesting+1-2-b647e5:
    status: fail
  S12-objects/roundtrip-values/attributes-that-were-never-set-read-back-unset:
    status: fail
  S12-objects/roundtrip-values/typed-and-object-keyed-hash-attributes-read-back-the-same:
    status: fail
  S12-objects/roundtrip/a-private-attribute-that-is-built-is-written-and-read-back:
    status: fail
  S12-objects/roundtrip/a-typed-array-attribute-keeps-its-element-type:
    status: fail
  S12-objects/roundtrip/a-typed-array-attribute-keeps-its-element-type@parent:
    status: fail
  S12-objects/roundtrip/a-typed-array-attribute-keeps-its-element-type@role:
    status: fail
  S12-objects/roundtrip/the-default-gist-is-the-text-of-raku:
    status: fail
  S12-objects/subclasses-collections/a-clone-of-a-collection-subclass-has-the-class-and-its-own-elements:
    status: fail
  S12-objects/subclasses-collections/a-grandchild-of-array-is-still-an-array-with-the-methods-of-both:
    status: fail
  S12-objects/subclasses-collections/a-hash-subclass-has-the-methods-and-adverbs-of-a-hash+t-elems-t-table-new-925a14:
    status: fail
  S12-objects/subclasses-collections/a-hash-subclass-is-changed-in-place-and-keeps-its-class+t-a-0feb7a:
    status: fail
  S12-objects/subclasses-collections/a-hash-subclass-is-changed-in-place-and-keeps-its-class+t-b-2-31f491:
    status: fail
  S12-objects/subclasses-collections/a-hash-subclass-is-changed-in-place-and-keeps-its-class+t-b-c-2-3-t-a-delete-a912eb:
    status: fail
  S12-objects/subclasses-collections/a-hash-subclass-is-changed-in-place-and-keeps-its-class+t-b-c-3-t-b-keys-cdb3ef:
    status: fail
  S12-objects/subclasses-collections/a-hash-subclass-is-changed-in-place-and-keeps-its-class+t-push-a-5-d4535f:
    status: fail
  S12-objects/subclasses-collections/a-list-subclass-is-immutable:
    status: fail
  S12-objects/subclasses-collections/a-list-subclass-takes-positional-elements:
    status: fail
  S12-objects/subclasses-collections/a-map-subclass-is-read-like-a-hash-and-refuses-a-write:
    status: fail
  S12-objects/subclasses-collections/a-pair-subclass-has-a-key-and-a-value:
    status: fail
  S12-objects/subclasses-collections/a-subclass-instance-at-the-end-of-a-chain-of-calls-can-be-written-through-a-subscript+array-0-86942b:
    status: fail
  S12-objects/subclasses-collections/a-subclass-instance-at-the-end-of-a-chain-of-calls-can-be-written-through-a-subscript+hash-k-b08216:
    status: fail
  S12-objects/subclasses-collections/a-subclass-of-a-typed-array-checks-its-elements:
    status: fail
  S12-objects/subclasses-collections/a-subscript-on-a-hash-subclass-goes-through-its-at-key-which-can-defer:
    status: fail
  S12-objects/subclasses-collections/a-subscript-on-an-array-subclass-goes-through-its-at-pos:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-can-have-attributes-beside-its-elements:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-has-the-list-methods-working-on-its-elements+combinations-2-elems-6d624f:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-has-the-list-methods-working-on-its-elements+first-3-k-07d335:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-has-the-list-methods-working-on-its-elements+kv-join-bfa4e8:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-has-the-list-methods-working-on-its-elements+map-2-sum-050460:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-has-the-list-methods-working-on-its-elements+minmax-gist-323600:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-has-the-list-methods-working-on-its-elements+sort-join-f778e3:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-has-the-list-methods-working-on-its-elements+tail:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-a-list-to-the-operators+0-s-elems-d22708:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-a-list-to-the-operators+a-b-b-a-s-0c0d58:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-a-list-to-the-operators+s-4-s-5-a58819:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-a-list-to-the-operators+s-4e35c2:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-a-list-to-the-operators+s-831b55:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-a-list-to-the-operators+s-s-stack-new-9f97ae:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-a-list-to-the-operators+s-z-1-1-63a133:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+2-for-s-cf7bcf:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+s-1-359a8e:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+s-1-delete-640c67:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+s-2-5-d06e7b:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+s-assign-pos-0-9-5f9cba:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+s-push-3-54dd2b:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+s-shift-31862a:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-changed-in-place-and-keeps-its-class+s-splice-1-0-7-8-833917:
    status: fail
  S12-objects/subclasses-collections/an-array-subclass-is-not-equivalent-to-a-plain-array:
    status: fail
  S12-objects/subclasses-collections/an-array-variable-can-be-declared-as-a-subclass-and-stays-one-when-assigned-to:
    status: fail
  S12-objects/subclasses-collections/an-assignment-to-an-entry-of-a-hash-subclass-goes-through-its-assign-key:
    status: fail
  S12-objects/subclasses-collections/an-override-in-an-array-subclass-can-defer-to-the-built-in-method+method-elems-callsame-s-elems-e4b2db:
    status: fail
  S12-objects/subclasses-collections/an-override-in-an-array-subclass-can-defer-to-the-built-in-method+method-push-n-callwith-n-2-s-push-2989cd:
    status: fail
  S12-objects/subclasses-collections/assigning-an-array-subclass-to-a-plain-array-copies-the-elements-and-not-the-class:
    status: fail
  S12-objects/subclasses-collections/the-methods-of-a-hash-subclass-can-subscript-self-and-use-attributes:
    status: fail
  S12-objects/subclasses-collections/the-methods-of-an-array-subclass-can-change-self:
    status: fail
  S12-objects/subclasses-collections/the-methods-that-add-to-an-array-subclass-return-the-same-object+append:
    status: fail
  S12-objects/subclasses-collections/the-methods-that-add-to-an-array-subclass-return-the-same-object+prepend:
    status: fail
  S12-objects/subclasses-collections/the-methods-that-add-to-an-array-subclass-return-the-same-object+push:
    status: fail
  S12-objects/subclasses-collections/the-methods-that-add-to-an-array-subclass-return-the-same-object+unshift:
    status: fail
  S12-objects/subclasses-collections/the-sum-of-two-objects-of-a-bag-subclass-is-of-that-subclass:
    status: fail
  S12-objects/subclasses-scalars/a-cool-subclass-gets-the-numeric-methods-from-its-numeric:
    status: fail
  S12-objects/subclasses-scalars/a-cool-subclass-gets-the-string-methods-from-its-str:
    status: fail
  S12-objects/subclasses-scalars/a-multi-prefers-an-int-subclass-to-int:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-can-take-its-value-positionally-through-bless:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-has-attributes-beside-its-value:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-has-attributes-beside-its-value@bless:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-has-attributes-beside-its-value@clone:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-has-attributes-beside-its-value@subclass:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-is-a-string-to-the-methods-and-operators+ada-1-n-fac5c1:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-is-a-string-to-the-methods-and-operators+n-d-6430e4:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-is-a-string-to-the-methods-and-operators+n-eq-ada-n-lt-a-9abe3f:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-is-a-string-to-the-methods-and-operators+n-n-a58758:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-is-a-string-to-the-methods-and-operators+n-name-new-value-7ebc93:
    status: fail
  S12-objects/subclasses-scalars/a-str-subclass-is-a-string-to-the-methods-and-operators+n-uc-n-chars-b77b3c:
    status: fail
  S12-objects/subclasses-scalars/a-subclass-of-a-built-in-exception-inherits-its-attributes-and-message:
    status: fail
  S12-objects/subclasses-scalars/a-subclass-of-date-or-datetime-reads-back-as-that-subclass+2020-2-29-1-2-3-datetime-b31fc6:
    status: fail
  S12-objects/subclasses-scalars/a-subclass-of-date-or-datetime-reads-back-as-that-subclass+2020-2-29-date-689663:
    status: fail
  S12-objects/subclasses-scalars/a-subclass-of-io-path-keeps-the-methods-of-a-path:
    status: fail
  S12-objects/subclasses-scalars/a-subclass-of-num-or-rat-computes-like-its-parent+2-5e0-num-354dd8:
    status: fail
  S12-objects/subclasses-scalars/a-subclass-of-num-or-rat-computes-like-its-parent+5-2-rat-bf13ff:
    status: fail
  S12-objects/subclasses-scalars/an-int-subclass-is-a-number-to-the-methods-and-operators+10-20-n-90c992:
    status: fail
  S12-objects/subclasses-scalars/an-int-subclass-is-a-number-to-the-methods-and-operators+n-1-7-n-1-6-98bc41:
    status: fail
  S12-objects/subclasses-scalars/an-int-subclass-is-a-number-to-the-methods-and-operators+n-1-n-n-n-1acbb0:
    status: fail
  S12-objects/subclasses-scalars/an-int-subclass-is-a-number-to-the-methods-and-operators+n-3fd448:
    status: fail
  S12-objects/subclasses-scalars/an-int-subclass-is-a-number-to-the-methods-and-operators+n-7-n-7-466dcc:
    status: fail
  S12-objects/subclasses-scalars/an-int-subclass-is-a-number-to-the-methods-and-operators+n-count-new-0-56a6b3:
    status: fail
  S12-objects/subclasses-scalars/an-int-subclass-is-a-number-to-the-methods-and-operators+n-is-prime-n-base-2-270368:
    status: fail
  S12-objects/subclasses-scalars/an-override-in-a-str-subclass-comes-before-the-built-in-method-and-can-defer-to-it:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S12-objects/subclasses-scalars/joining-a-str-subclass-to-a-string-gives-a-plain-str:
    status: fail
  S12-objects/subclasses-scalars/stepping-a-subclass-of-date-or-datetime-gives-that-subclass+2020-2-29-0-0-0-datetime-e20dea:
    status: fail
  S12-objects/subclasses-scalars/stepping-a-subclass-of-date-or-datetime-gives-that-subclass+2020-2-29-date-689663:
    status: fail
  S12-objects/subclasses-scalars/the-constructor-of-an-int-subclass-makes-the-subclass-from-any-integer+12-c18b59:
    status: fail
  S12-objects/subclasses-scalars/the-constructor-of-an-int-subclass-makes-the-subclass-from-any-integer+2-70-1580bb:
    status: fail
  S12-objects/subclasses-scalars/the-constructor-of-an-int-subclass-makes-the-subclass-from-any-integer+3-ed147b:
    status: fail
  S12-objects/subsets/a-junction-of-roles-in-a-where-clause-demands-them-all:
    status: fail
  S12-objects/subsets/a-parameter-takes-only-one-type-before-its-name:
    status: fail
  S12-objects/subsets/a-subset-is-not-a-class-and-makes-no-instances:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@attribute:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@element:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@hash-key:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@hash-value:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@loop:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@named:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@parameter:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@pushed:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@return:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@role-attribute:
    status: fail
  S12-objects/subsets/a-variable-of-a-definite-type-refuses-a-type-object@role-parameter:
    status: fail
  S12-objects/subsets/every-change-to-a-subset-variable-is-checked:
    status: fail
  S12-objects/subsets/there-are-no-other-smileys:
    status: fail
  S12-objects/types-definite/a-constant-can-stand-for-a-definite-type:
    status: fail
  S12-objects/types-definite/a-definite-state-variable-needs-an-initializer:
    status: fail
  S12-objects/types-definite/a-failure-is-an-instance-to-a-smiley-though-it-is-not-defined:
    status: fail
  S12-objects/types-definite/an-array-of-a-definite-type-binds-to-a-parameter-of-the-plain-type:
    status: fail
  S12-objects/types-definite/an-undefined-type-admits-the-type-objects-of-subtypes-and-no-instance-wherever-it-stands:
    status: fail
  S12-objects/types-definite/an-undefined-type-admits-the-type-objects-of-subtypes-and-no-instance-wherever-it-stands@attribute:
    status: fail
  S12-objects/types-definite/an-undefined-type-admits-the-type-objects-of-subtypes-and-no-instance-wherever-it-stands@element:
    status: fail
  S12-objects/types-definite/an-undefined-type-admits-the-type-objects-of-subtypes-and-no-instance-wherever-it-stands@parameter:
    status: fail
  S12-objects/types-definite/an-undefined-type-admits-the-type-objects-of-subtypes-and-no-instance-wherever-it-stands@return:
    status: fail
  S12-objects/types-definite/nil-cannot-be-assigned-to-a-definite-container-that-has-no-default+my-int-d-a-1-a-0-b6b03f:
    status: fail
  S12-objects/types-definite/nil-cannot-be-assigned-to-a-definite-container-that-has-no-default+my-int-d-h-k-1-h-k-1ec0d1:
    status: fail
  S12-objects/types-definite/nil-cannot-be-assigned-to-a-definite-container-that-has-no-default+my-int-d-n-1-n-06441a:
    status: fail
  S12-objects/types-refinements/a-condition-calls-the-subs-of-its-own-package:
    status: fail
  S12-objects/types-refinements/a-condition-cannot-assign-to-the-value-that-it-tests:
    status: fail
  S12-objects/types-refinements/a-condition-may-be-a-signature:
    status: fail
  S12-objects/types-refinements/a-literal-in-a-declared-list-demands-its-value:
    status: fail
  S12-objects/types-refinements/a-subset-may-be-declared-under-the-name-of-a-built-in-type:
    status: fail
  S12-objects/types-refinements/a-subset-of-mu-tests-a-junction-without-threading-the-call:
    status: fail
  S12-objects/types-refinements/a-subset-s-trait-may-stand-before-or-after-its-base-type+is-export-of-int-876f19:
    status: fail
  S12-objects/types-refinements/a-subset-s-trait-may-stand-before-or-after-its-base-type+of-int-is-export-d19d1d:
    status: fail
  S12-objects/types-refinements/a-subset-variable-checks-a-substitution:
    status: fail
  S12-objects/types-refinements/a-where-clause-on-a-variable-can-be-combined-with-a-default:
    status: fail
  S12-objects/types-refinements/an-array-of-a-subset-binds-to-a-parameter-of-that-subset:
    status: fail
  S12-objects/types-refinements/isa-follows-a-subset-to-its-base-and-not-to-its-sibling:
    status: fail
  S12-objects/types-refinements/subsets-of-one-name-in-two-packages-stay-apart:
    status: fail
  S12-objects/types-refinements/uint-takes-an-enum-value-a-bool-and-an-allomorph-but-not-nil:
    status: fail
  S12-objects/types-subsets/a-condition-sees-the-variables-where-it-was-written-not-those-where-it-is-used:
    status: fail
  S12-objects/types-subsets/a-failure-in-the-condition-is-what-the-assignment-throws:
    status: fail
  S12-objects/types-subsets/a-refused-change-leaves-a-subset-variable-as-it-was+my-alias-n-alias-3-9b1c04:
    status: fail
  S12-objects/types-subsets/a-refused-change-leaves-a-subset-variable-as-it-was+n-5-ec75d3:
    status: fail
  S12-objects/types-subsets/a-refused-change-leaves-a-subset-variable-as-it-was+n-5c3e15:
    status: fail
  S12-objects/types-subsets/a-refused-change-leaves-a-subset-variable-as-it-was+n-my-other-3-4-68ec1a:
    status: fail
  S12-objects/types-subsets/a-refused-change-leaves-a-subset-variable-as-it-was+n-pred-f3e538:
    status: fail
  S12-objects/types-subsets/a-refused-change-leaves-a-subset-variable-as-it-was+sub-set-x-is-rw-x-3-set-n-fe70c9:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@attribute:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@element:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@hash-key:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@hash-value:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@loop:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@pushed:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@return:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@role-attribute:
    status: fail
  S12-objects/types-subsets/a-subset-admits-only-the-values-that-meet-its-condition-wherever-it-stands@role-parameter:
    status: fail
  S12-objects/types-subsets/a-subset-can-constrain-an-invocant:
    status: fail
  S12-objects/types-subsets/a-subset-can-have-no-name:
    status: fail
  S12-objects/types-subsets/a-subset-is-checked-when-a-value-is-bound-to-a-variable:
    status: fail
  S12-objects/types-subsets/a-subset-refuses-a-value-of-another-base-type-that-would-meet-its-condition:
    status: fail
  S12-objects/types-subsets/a-subset-refuses-a-value-of-another-base-type-that-would-meet-its-condition@attribute:
    status: fail
  S12-objects/types-subsets/a-subset-refuses-a-value-of-another-base-type-that-would-meet-its-condition@element:
    status: fail
  S12-objects/types-subsets/a-subset-refuses-a-value-of-another-base-type-that-would-meet-its-condition@return:
    status: fail
  S12-objects/types-subsets/a-subset-s-condition-is-smartmatched-so-it-can-be-what+4-1-n-4-2-4764d5:
    status: fail
  S12-objects/types-subsets/a-subset-s-condition-is-smartmatched-so-it-can-be-what+8-is-prime-7-d84a5a:
    status: fail
  S12-objects/types-subsets/a-subset-takes-a-smiley:
    status: fail
  S12-objects/types-subsets/a-subset-without-a-base-type-is-a-subset-of-any:
    status: fail
  S12-objects/types-subsets/a-subset-without-a-condition-matches-all-of-its-base-type-and-nothing-else+my-int-subset-fit-eae699:
    status: fail
  S12-objects/types-subsets/a-subset-without-a-condition-matches-all-of-its-base-type-and-nothing-else+subset-fit-of-int-8e7c74:
    status: fail
  S12-objects/types-subsets/a-where-clause-makes-an-unnamed-subset-for-what+my-n-where-0-1-n-b7e36a:
    status: fail
  S12-objects/types-subsets/a-where-clause-makes-an-unnamed-subset-for-what+my-n-where-0-other-1-0-n-6f97d6:
    status: fail
  S12-objects/types-subsets/the-base-of-a-subset-can-be-what+subset-fit-of-array-int-where-ele-857d5a:
    status: fail
  S12-objects/types-subsets/the-base-of-a-subset-can-be-what+subset-fit-of-int-d-int-1-fc1733:
    status: fail
  S12-objects/types-subsets/the-base-of-a-subset-can-be-what+subset-fit-of-positional-where-el-376796:
    status: fail
  S12-objects/types-subsets/uint-admits-zero-and-big-integers-and-no-negative-one:
    status: fail
  S12-objects/types-subsets/uint-admits-zero-and-big-integers-and-no-negative-one@attribute:
    status: fail
  S12-objects/types-subsets/uint-admits-zero-and-big-integers-and-no-negative-one@element:
    status: fail
  S12-objects/types-subsets/uint-admits-zero-and-big-integers-and-no-negative-one@return:
    status: fail
  S13-overloading/casting/calling-a-type-that-has-no-way-to-coerce-the-argument-is-refused:
    status: fail
  S13-overloading/coercion-protocol/a-coercion-that-gives-another-type-is-refused+class-t-class-other-method-t-1-089a1b:
    status: fail
  S13-overloading/coercion-protocol/a-coercion-that-gives-another-type-is-refused+class-t-method-coerce-1-class-oth-c517fc:
    status: fail
  S13-overloading/coercion-protocol/a-type-in-a-package-is-called-by-its-short-or-long-name-to-coerce:
    status: fail
  S13-overloading/coercion-protocol/calling-type-on-a-user-s-object-uses-the-object-s-method-of-that-name+list-4-5-b23967:
    status: fail
  S13-overloading/coercion-protocol/coercion-tries-the-value-s-method-then-coerce-then-new:
    status: fail
  S13-overloading/coercion-protocol/the-candidates-of-coerce-are-chosen-by-the-value-s-type:
    status: fail
  S13-overloading/collections/a-plain-assignment-calls-kind-and-an-increment-does-not+2-at-pos-assign-pos-771a0f:
    status: fail
  S13-overloading/collections/a-plain-assignment-calls-kind-and-an-increment-does-not+k-at-key-assign-key-51ccb0:
    status: fail
  S13-overloading/collections/a-value-is-changed-through-the-container-that-an-rw-at-key-returns+my-alias-o-a-alias-4-5704e5:
    status: fail
  S13-overloading/collections/a-value-is-changed-through-the-container-that-an-rw-at-key-returns+o-a-1-o-a-2-16aef9:
    status: fail
  S13-overloading/collections/a-value-is-changed-through-the-container-that-an-rw-at-key-returns+o-a-1-o-a-2-da02b0:
    status: fail
  S13-overloading/collections/a-value-is-changed-through-the-container-that-an-rw-at-key-returns+o-a-b-1-2-110fad:
    status: fail
  S13-overloading/collections/a-value-is-changed-through-the-container-that-an-rw-at-key-returns+o-a-push-1-64caaa:
    status: fail
  S13-overloading/collections/a-value-is-changed-through-the-container-that-an-rw-at-key-returns+o-a-x-1-314c00:
    status: fail
  S13-overloading/collections/an-element-cannot-be-assigned-when-method-returns-no-container+0-at-pos-a1b12e:
    status: fail
  S13-overloading/collections/an-element-cannot-be-assigned-when-method-returns-no-container+k-at-key-d0c279:
    status: fail
  S13-overloading/collections/an-element-or-a-slice-is-changed-through-the-containers-that-an-rw-at-pos-returns:
    status: fail
  S13-overloading/collections/an-element-or-a-slice-is-changed-through-the-containers-that-an-rw-at-pos-returns@mixin:
    status: fail
  S13-overloading/collections/an-element-or-a-slice-is-changed-through-the-containers-that-an-rw-at-pos-returns@parent:
    status: fail
  S13-overloading/collections/an-element-or-a-slice-is-changed-through-the-containers-that-an-rw-at-pos-returns@role:
    status: fail
  S13-overloading/collections/at-pos-and-elems-serve-what+o-0-1-2-raku-edd482:
    status: fail
  S13-overloading/collections/at-pos-and-elems-serve-what+o-1-1-047044:
    status: fail
  S13-overloading/collections/at-pos-and-elems-serve-what+o-1-kv-o-2-p-value-5f6a21:
    status: fail
  S13-overloading/collections/at-pos-gets-all-the-indices-of-a-subscript-with-several-dimensions:
    status: fail
  S13-overloading/collections/binding-to-an-element-hands-the-container-to-kind+0-bind-pos-613a0b:
    status: fail
  S13-overloading/collections/binding-to-an-element-hands-the-container-to-kind+k-bind-key-efc73b:
    status: fail
  S13-overloading/collections/each-run-of-a-declaration-makes-a-new-object-of-the-variable-s-class:
    status: fail
  S13-overloading/collections/exists-key-answers-exists-and-decides-what-p-keeps:
    status: fail
  S13-overloading/collections/exists-key-answers-exists-and-decides-what-p-keeps@mixin:
    status: fail
  S13-overloading/collections/exists-key-answers-exists-and-decides-what-p-keeps@parent:
    status: fail
  S13-overloading/collections/exists-key-answers-exists-and-decides-what-p-keeps@role:
    status: fail
  S13-overloading/collections/exists-pos-answers-exists-without-a-read-of-the-element:
    status: fail
  S13-overloading/collections/keyof-gives-the-key-type-of-an-associative-and-str-any-by-default:
    status: fail
  S13-overloading/collections/of-gives-the-element-type-of-a-positional-and-mu-by-default:
    status: fail
  S13-overloading/collections/of-gives-the-value-type-of-an-associative-and-mu-by-default:
    status: fail
  S13-overloading/collections/store-gets-the-assigned-values-as-one-list-with-its-pairs-and-sublists-whole+associative-7711cb:
    status: fail
  S13-overloading/collections/store-gets-the-assigned-values-as-one-list-with-its-pairs-and-sublists-whole+positional-d63910:
    status: fail
  S13-overloading/collections/store-is-reached-through-a-closure-a-parameter-and-an-alias:
    status: fail
  S13-overloading/collections/the-iterator-of-an-iterable-class-serves-what+0-c-new-flat-52175c:
    status: fail
  S13-overloading/collections/the-iterator-of-an-iterable-class-serves-what+c-new-elems-c-new-c-new-elems-52c53b:
    status: fail
  S13-overloading/collections/the-iterator-of-an-iterable-class-serves-what+c-new-z-10-20-0807a2:
    status: fail
  S13-overloading/collections/the-iterator-of-an-iterable-class-serves-what+my-a-b-c-new-b-79a164:
    status: fail
  S13-overloading/collections/the-iterator-of-an-iterable-class-serves-what+sub-f-a-a-elems-f-c-new-4-94e201:
    status: fail
  S13-overloading/collections/the-sigil-sigil-binds-an-object-only-if-it-does-role+at-key-associative-cb598e:
    status: fail
  S13-overloading/collections/the-sigil-sigil-binds-an-object-only-if-it-does-role+at-pos-positional-b3d7a4:
    status: fail
  S13-overloading/collections/the-sub-elems-asks-a-positional-for-its-own-count:
    status: fail
  S13-overloading/declared-containers/a-declared-container-keeps-its-class-when-a-closure-or-a-method-writes-an-element+class-c-method-m-p-p-0-1-1-2-p-1-895b84:
    status: fail
  S13-overloading/declared-containers/a-declared-container-keeps-its-class-when-a-closure-or-a-method-writes-an-element+sub-run-c-c-run-t-0-1-t-1-t-1-2-51e324:
    status: fail
  S13-overloading/declared-containers/a-declared-container-keeps-its-class-when-a-closure-or-a-method-writes-an-element+t-0-1-1-t-0-shift-t-1-push-3-35a357:
    status: fail
  S13-overloading/declared-containers/a-hash-variable-can-be-declared-with-a-class-that-has-a-qualified-name:
    status: fail
  S13-overloading/declared-containers/a-method-of-a-subclass-comes-before-the-one-that-a-built-in-parent-has+class-a-is-array-method-sort-s-me-8e6c5d:
    status: fail
  S13-overloading/declared-containers/a-star-slice-of-a-user-s-associative-goes-through-its-keys:
    status: fail
  S13-overloading/declared-containers/a-subclass-of-array-or-list-takes-every-kind-of-slice+array-13a2d0:
    status: fail
  S13-overloading/declared-containers/a-subclass-of-array-or-list-takes-every-kind-of-slice+list-ff626b:
    status: fail
  S13-overloading/declared-containers/a-subscript-assigns-through-whatever-container-the-body-of-at-pos-or-at-key-gives+method-at-i-is-rw-a-i-method-at-p-464419:
    status: fail
  S13-overloading/declared-containers/a-subscript-assigns-through-whatever-container-the-body-of-at-pos-or-at-key-gives+multi-method-at-pos-int-i-is-raw-2e47e7:
    status: fail
  S13-overloading/declared-containers/a-subscripted-object-that-is-held-in-a-collection-or-an-attribute-takes-the-write+class-p-has-s-handles-at-pos-assi-36d1ae:
    status: fail
  S13-overloading/declared-containers/the-constructor-of-an-array-subclass-can-hand-its-elements-to-the-built-in-one:
    status: fail
  S13-overloading/declared-containers/the-subscript-methods-of-a-collection-subclass-can-be-called-by-name+class-s-is-array-my-s-s-new-1-2-3-c7c1fd:
    status: fail
  S13-overloading/declared-containers/the-subscript-methods-of-a-collection-subclass-can-be-called-by-name+class-s-is-hash-my-s-s-new-s-assi-9cf702:
    status: fail
  S13-overloading/declared-operators/a-block-that-begins-a-statement-can-be-the-left-operand-of-a-declared-infix:
    status: fail
  S13-overloading/declared-operators/a-declared-operator-closes-over-the-variables-of-each-call:
    status: fail
  S13-overloading/declared-operators/a-declared-operator-may-return-a-container:
    status: fail
  S13-overloading/declared-operators/a-declared-postfix-follows-a-subscript-or-a-call-and-may-be-repeated:
    status: fail
  S13-overloading/declared-operators/a-hypered-declared-operator-keeps-its-precedence:
    status: fail
  S13-overloading/declared-operators/a-parameter-that-is-named-as-an-operator-replaces-that-operator-in-its-routine+sub-f-infix-7-2-f-7-2-ea3107:
    status: fail
  S13-overloading/declared-operators/a-precedence-trait-may-name-its-operator-as-a-string:
    status: fail
  S13-overloading/declared-operators/a-word-can-be-a-postfix-on-a-number:
    status: fail
  S13-overloading/declared-operators/an-operator-that-is-looser-than-a-comparison-takes-whole-comparisons-as-operands:
    status: fail
  S13-overloading/indirect-conversions/a-metaoperator-over-a-numeric-operator-uses-the-numeric-of-an-object:
    status: fail
  S13-overloading/indirect-conversions/a-metaoperator-over-a-string-operator-uses-the-str-of-an-object+infix-o-1-1-o-eq-o-ab-o-eq-ab-4eead7:
    status: fail
  S13-overloading/indirect-conversions/a-metaoperator-over-a-string-operator-uses-the-str-of-an-object+my-s-s-o-my-t-o-t-s-t-o-r-1-788e84:
    status: fail
  S13-overloading/indirect-conversions/a-metaoperator-over-a-string-operator-uses-the-str-of-an-object+o-1-2-o-z-3-4-x-o-o-6a2654:
    status: fail
  S13-overloading/indirect-conversions/a-method-named-which-or-why-replaces-the-built-in-one-in-every-form-of-call+which-517046:
    status: fail
  S13-overloading/indirect-conversions/a-method-named-which-or-why-replaces-the-built-in-one-in-every-form-of-call+why-735132:
    status: fail
  S13-overloading/indirect-conversions/a-quoted-name-calls-the-method-that-a-metamethod-macro-would-pass-over:
    status: fail
  S13-overloading/indirect-conversions/a-write-in-a-conversion-that-a-built-in-routine-calls-reaches-the-outer-variable+my-g-r-my-class-c-method-gist-g-1-cbaf15:
    status: fail
  S13-overloading/indirect-conversions/a-write-in-a-conversion-that-a-built-in-routine-calls-reaches-the-outer-variable+my-s-0-my-class-c-has-v-method-st-dfc167:
    status: fail
  S13-overloading/indirect-conversions/an-accessor-named-like-a-conversion-is-that-conversion:
    status: fail
  S13-overloading/indirect-conversions/an-operator-finds-the-str-of-an-object-however-the-object-came-by-it+class-c-has-s-handles-str-ab-my-o-4c0acc:
    status: fail
  S13-overloading/indirect-conversions/an-operator-finds-the-str-of-an-object-however-the-object-came-by-it+class-c-has-str-ab-my-o-c-new-6ff05e:
    status: fail
  S13-overloading/indirect-conversions/an-operator-finds-the-str-of-an-object-however-the-object-came-by-it+grammar-g-method-str-ab-my-o-g-ne-830099:
    status: fail
  S13-overloading/indirect-conversions/an-operator-finds-the-str-of-an-object-however-the-object-came-by-it+my-o-7-but-role-method-str-ab-712bbc:
    status: fail
  S13-overloading/indirect-conversions/an-operator-finds-the-str-of-an-object-however-the-object-came-by-it+role-r-multi-method-str-class-d-a-038149:
    status: fail
  S13-overloading/indirect-conversions/an-operator-finds-the-str-of-an-object-however-the-object-came-by-it+role-r-multi-method-str-class-d-a-0a5ef3:
    status: fail
  S13-overloading/indirect-conversions/every-kind-of-access-to-a-plain-hash-takes-an-object-by-its-str:
    status: fail
  S13-overloading/indirect-conversions/every-way-to-format-with-s-uses-the-str-of-an-object+o-o-fmt-s-k-o-fmt-s-s-k-o-fmt-s-s-ba7129:
    status: fail
  S13-overloading/indirect-conversions/every-way-to-format-with-s-uses-the-str-of-an-object+sprintf-2-s-1-d-1-o-sprintf-s-3-o-f6d0f2:
    status: fail
  S13-overloading/indirect-conversions/objects-are-ordered-by-their-str-when-nothing-else-orders-them:
    status: fail
  S13-overloading/operators-through-builtins/a-candidate-for-a-built-in-kind-leaves-the-others-in-place+postcircumfix-n-x-i-o-0-4-5-1-5b886e:
    status: fail
  S13-overloading/operators-through-builtins/a-candidate-for-a-built-in-kind-leaves-the-others-in-place+postcircumfix-n-x-k-o-1-o-a-a-2-a-61fbbf:
    status: fail
  S13-overloading/operators-through-builtins/a-candidate-for-a-built-in-kind-leaves-the-others-in-place+postfix-n-x-o-my-i-1-626f80:
    status: fail
  S13-overloading/operators-through-builtins/a-candidate-for-a-built-in-kind-leaves-the-others-in-place+prefix-n-x-o-1-a3a487:
    status: fail
  S13-overloading/operators-through-builtins/an-overload-for-a-role-applies-to-a-built-in-value-that-has-it-mixed-in:
    status: fail
  S13-overloading/operators-through-builtins/an-overloaded-cmp-orders-a-sort-that-is-given-it:
    status: fail
  S13-overloading/operators-through-builtins/an-overloaded-comparison-still-chains:
    status: fail
  S13-overloading/operators-through-builtins/an-overloaded-infix-is-used-by-its-name-and-by-a-whatevercode:
    status: fail
  S13-overloading/operators-through-builtins/an-overloaded-infix-is-used-by-the-metaoperators-on-lists:
    status: fail
  S13-overloading/operators-through-builtins/the-negated-form-of-an-overloaded-comparison-is-its-opposite:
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
  S13-overloading/protocols/a-subscript-uses-the-int-of-an-object:
    status: fail
  S13-overloading/protocols/an-accepts-for-instances-leaves-the-type-object-its-type-check@mixin:
    status: fail
  S13-overloading/protocols/an-object-s-accepts-is-the-test-in-what+1-3-even-e4baa4:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S13-overloading/protocols/an-object-s-accepts-is-the-test-in-what+multi-f-where-even-y-multi-f-n-f-4c28a7:
    status: fail
  S13-overloading/protocols/an-object-s-accepts-is-the-test-in-what+so-4-even-3-so-5-even-3-f2d0db:
    status: fail
  S13-overloading/protocols/an-object-s-bool-decides-what+1-2-grep-o-elems-ce9a7b:
    status: fail
  S13-overloading/protocols/an-object-s-bool-decides-what+o-5-o-804342:
    status: fail
  S13-overloading/protocols/an-object-s-numeric-is-its-number-in-what+my-n-1-n-o-64eaf1:
    status: fail
  S13-overloading/protocols/an-object-s-numeric-is-its-number-in-what+o-1-sum-2cf018:
    status: fail
  S13-overloading/protocols/an-object-s-numeric-is-its-number-in-what+o-6-o-7-ee2aad:
    status: fail
  S13-overloading/protocols/an-object-s-numeric-is-its-number-in-what+o-o-8fc9e7:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+k-o-str-words-d98831:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+my-h-h-o-1-h-keys-2a4e5d:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+o-ab-o-b-c7baa7:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+o-eq-ab-o-lt-aa-o-leg-b-80380a:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+o-o-join-o-o-468a5d:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+o-x-2-4cb46f:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+sprintf-3s-o-972cfa:
    status: fail
  S13-overloading/protocols/an-object-s-str-is-its-text-in-what+xy-subst-x-o-3b5fa6:
    status: fail
  S13-overloading/protocols/an-object-s-which-is-its-identity-in-what+a-other-same-unique-elems-a-same-bae28a:
    status: fail
  S13-overloading/protocols/an-object-s-which-is-its-identity-in-what+a-same-a-other-6f27aa:
    status: fail
  S13-overloading/protocols/an-object-s-which-is-its-identity-in-what+a-same-other-classify-elems-5d56da:
    status: fail
  S13-overloading/protocols/an-object-s-which-is-its-identity-in-what+bag-a-same-other-a-938e46:
    status: fail
  S13-overloading/protocols/an-object-s-which-is-its-identity-in-what+my-h-any-h-a-1-h-same-h-a-h-other-a6c681:
    status: fail
  S13-overloading/protocols/concatenation-and-interpolation-prefer-stringy-to-str:
    status: fail
  S13-overloading/protocols/objects-with-one-str-are-still-different-members-of-a-set:
    status: fail
  S13-overloading/protocols/the-default-bool-of-an-object-follows-its-defined:
    status: fail
  S13-overloading/protocols/the-gist-of-a-collection-uses-the-gist-of-its-elements+any-o-e637cd:
    status: fail
  S13-overloading/protocols/the-gist-of-a-collection-uses-the-gist-of-its-elements+k-o-c5f31e:
    status: fail
  S13-overloading/protocols/the-gist-of-a-collection-uses-the-gist-of-its-elements+o-o-30c876:
    status: fail
  S13-overloading/protocols/the-gist-of-a-collection-uses-the-gist-of-its-elements+o-o-5c3a3f:
    status: fail
  S13-overloading/protocols/the-gist-of-a-collection-uses-the-gist-of-its-elements+set-o-3d1d02:
    status: fail
  S14-roles/composition/a-class-cannot-declare-an-attribute-that-its-role-has:
    status: fail
  S14-roles/composition/an-inherited-method-does-not-resolve-a-conflict:
    status: fail
  S14-roles/composition/composed-roles-give-their-methods-to-the-class-without-becoming-its-parents:
    status: fail
  S14-roles/composition/multi-candidates-with-one-signature-conflict-unless-the-class-has-its-own:
    status: fail
  S14-roles/composition/private-methods-of-one-name-conflict-too:
    status: fail
  S14-roles/composition/roles-lists-the-roles-of-roles-too-unless-told-not-to-be-transitive:
    status: fail
  S14-roles/composition/two-roles-with-one-method-name-do-not-compose:
    status: fail
  S14-roles/mixins-builtin/a-list-of-values-mixes-in-one-method-for-each:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-array-in-a-scalar-variable-is-one-item:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-array-is-subscripted-changed-and-iterated-as-an-array+0-a-elems-a-43a6f6:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-array-is-subscripted-changed-and-iterated-as-an-array+a-7-8-a-join-a-tag-a31f57:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-array-is-subscripted-changed-and-iterated-as-an-array+a-push-4-a-0-9-a-join-a-tag-82ece1:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-array-is-subscripted-changed-and-iterated-as-an-array+for-a-a-join-18fd36:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-array-is-subscripted-changed-and-iterated-as-an-array+my-first-rest-a-rest-join-85ebc7:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-bool-decides-use+zero-five-grep-05caa1:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-defined-decides-use+do-with-x-with-else-else-4c652f:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-defined-decides-use+x-andthen-then-elems-1c60a2:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-defined-decides-use+x-orelse-other-ffae3e:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-defined-decides-use+x-other-ca456a:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-hash-is-subscripted-changed-and-iterated-as-a-hash+h-a-b-e60dc3:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-hash-is-subscripted-changed-and-iterated-as-a-hash+h-a-delete-h-keys-094e1c:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-hash-is-subscripted-changed-and-iterated-as-a-hash+h-a-exists-h-z-exists-5e5b23:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-hash-is-subscripted-changed-and-iterated-as-a-hash+h-c-3-h-a-h-values-sum-h-tag-69abc7:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-hash-is-subscripted-changed-and-iterated-as-a-hash+h-x-y-5-h-x-y-a2fc56:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-hash-is-subscripted-changed-and-iterated-as-a-hash+my-copy-h-copy-name-copy-b-402cd8:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-hash-is-subscripted-changed-and-iterated-as-a-hash+sub-f-a-b-a-b-f-h-163e96:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-number-is-an-ordinary-number-to-an-operator-or-routine+1-x-list-x-list-e15b96:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-number-is-an-ordinary-number-to-an-operator-or-routine+a-b-c-d-x-a-b-c-d-head-x-433577:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-number-is-an-ordinary-number-to-an-operator-or-routine+a-x-x-b-xx-x-696656:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-number-is-an-ordinary-number-to-an-operator-or-routine+sprintf-02d-x-x-fmt-b-02c791:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-number-is-an-ordinary-number-to-an-operator-or-routine+x-x-2-x-div-2-x-1-367589:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-string-is-the-text-of-a-number-wherever-text-is-wanted+x-eq-five-x-5-f268c9:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-string-is-the-text-of-a-number-wherever-text-is-wanted+x-uc-f55df8:
    status: fail
  S14-roles/mixins-builtin/a-mixed-in-typed-array-still-checks-its-elements:
    status: fail
  S14-roles/mixins-builtin/a-mixin-is-equal-to-its-base-value-but-not-equivalent:
    status: fail
  S14-roles/mixins-builtin/a-mixin-keeps-the-behaviour-of-the-built-in-value-and-adds-the-role-s+abc-x-rx-b-61c2e9:
    status: fail
  S14-roles/mixins-builtin/a-mixin-keeps-the-behaviour-of-the-built-in-value-and-adds-the-role-s+x-1-1-2-map-x-n-n-1-f7ba3d:
    status: fail
  S14-roles/mixins-builtin/a-mixin-keeps-the-behaviour-of-the-built-in-value-and-adds-the-role-s+x-sum-2-x-1-3-dcd571:
    status: fail
  S14-roles/mixins-builtin/a-mixin-stays-on-a-value-that-is-how+x-clone-f167f1:
    status: fail
  S14-roles/mixins-builtin/a-subscript-calls-the-at-key-that-is-mixed-into-a-hash:
    status: fail
  S14-roles/mixins-builtin/a-subscript-calls-the-at-pos-that-is-mixed-into-a-list:
    status: fail
  S14-roles/mixins-builtin/an-exception-keeps-its-mixin-when-it-is-thrown:
    status: fail
  S14-roles/mixins-builtin/assignment-to-an-array-copies-the-elements-and-leaves-the-mixin-behind:
    status: fail
  S14-roles/mixins-builtin/does-on-a-declaration-mixes-into-the-array-or-hash-itself:
    status: fail
  S14-roles/mixins-builtin/two-mixed-in-values-of-one-type-conflict:
    status: fail
  S14-roles/mixins-objects/a-class-can-inherit-from-a-mixin-type:
    status: fail
  S14-roles/mixins-objects/a-later-mixin-keeps-the-attributes-of-an-earlier-one:
    status: fail
  S14-roles/mixins-objects/a-mixin-brings-the-roles-that-its-role-composes:
    status: fail
  S14-roles/mixins-objects/a-mixin-s-attribute-hides-the-class-s-accessor-and-leaves-its-storage-alone:
    status: fail
  S14-roles/mixins-objects/a-role-in-a-package-takes-an-initializer-by-its-short-or-long-name:
    status: fail
  S14-roles/mixins-objects/a-sub-with-a-role-mixed-in-by-does-is-still-called-by-its-name:
    status: fail
  S14-roles/mixins-objects/an-initializer-can-follow-the-arguments-of-a-parametric-role:
    status: fail
  S14-roles/mixins-objects/an-initializer-is-checked-against-the-attribute-s-type:
    status: fail
  S14-roles/mixins-objects/calls-the-method-of-each-mixin-latest-first-and-then-that-of-the-class:
    status: fail
  S14-roles/mixins-objects/does-takes-a-list-of-roles-whose-attributes-all-get-their-defaults:
    status: fail
  S14-roles/mixins-objects/does-takes-a-value-as-well-as-a-role:
    status: fail
  S14-roles/mixins-objects/new-on-a-mixed-object-makes-another-of-the-mixed-type:
    status: fail
  S14-roles/mixins-through-copies/a-clone-of-a-built-in-s-subclass-keeps-the-attributes-that-the-subclass-adds+1-2-hash-36dac6:
    status: fail
  S14-roles/mixins-through-copies/a-clone-of-a-built-in-s-subclass-keeps-the-attributes-that-the-subclass-adds+1-array-9e960a:
    status: fail
  S14-roles/mixins-through-copies/a-second-but-keeps-the-attribute-of-the-first-on-a-built-in-value+1-k-2-338b2a:
    status: fail
  S14-roles/mixins-through-copies/a-second-but-keeps-the-attribute-of-the-first-on-a-built-in-value+date-new-2001-2-3-datetime-new-0-c1dc51:
    status: fail
  S14-roles/mixins-through-copies/a-second-but-keeps-the-attribute-of-the-first-on-a-built-in-value+k-2-1-2-0-5-a-1-2-sub-set-1-999de9:
    status: fail
  S14-roles/mixins-through-copies/a-second-but-keeps-the-attribute-of-the-first-on-a-built-in-value+sethash-new-baghash-new-mixhash-n-0c035a:
    status: fail
  S14-roles/mixins-uses/a-default-of-a-mixed-in-attribute-can-use-the-value-that-it-is-mixed-into:
    status: fail
  S14-roles/mixins-uses/a-mixed-in-array-is-unpacked-by-a-sub-signature:
    status: fail
  S14-roles/mixins-uses/a-mixed-in-array-or-hash-binds-to-a-parameter-of-its-sigil-and-keeps-the-role:
    status: fail
  S14-roles/mixins-uses/a-mixed-in-array-takes-part-in-the-list-operators:
    status: fail
  S14-roles/mixins-uses/a-mixed-in-bool-makes-a-type-object-true-and-leaves-it-undefined:
    status: fail
  S14-roles/mixins-uses/a-mixed-in-gist-is-used-inside-the-gist-of-a-list:
    status: fail
  S14-roles/mixins-uses/a-mixed-in-iterator-decides-what-a-loop-over-an-array-sees:
    status: fail
  S14-roles/mixins-uses/does-on-a-read-only-parameter-changes-the-caller-s-object:
    status: fail
  S14-roles/mixins-uses/the-exists-and-delete-adverbs-call-the-methods-that-are-mixed-in:
    status: fail
  S14-roles/mixins-uses/the-mixin-metamethod-takes-effect-for-every-kind-of-check:
    status: fail
  S14-roles/mixins/a-list-of-roles-is-composed-as-one-mixin-so-its-methods-can-conflict:
    status: fail
  S14-roles/mixins/a-mixed-in-role-gets-its-defaults-and-its-tweak-and-the-class-is-not-built-again:
    status: fail
  S14-roles/mixins/a-requirement-of-a-mixed-in-role-is-checked-against-the-object:
    status: fail
  S14-roles/mixins/a-value-on-the-right-overrides-the-method-named-after-its-type:
    status: fail
  S14-roles/mixins/an-argument-in-parentheses-sets-the-role-s-only-public-attribute:
    status: fail
  S14-roles/mixins/an-initializer-is-refused-when-the-role-has-two-public-attributes:
    status: fail
  S14-roles/mixins/does-refuses-a-type-object:
    status: fail
  S14-roles/mixins/mixin-operators-are-not-associative:
    status: fail
  S14-roles/parametric-arguments/a-multi-is-chosen-by-the-arguments-of-a-role-that-was-mixed-in:
    status: fail
  S14-roles/parametric-arguments/a-parent-and-a-child-keep-their-own-arguments-for-one-role:
    status: fail
  S14-roles/parametric-arguments/a-qualified-call-finds-the-role-with-the-arguments-that-the-class-gave-it:
    status: fail
  S14-roles/parametric-arguments/a-role-can-compose-another-role-of-its-own-name:
    status: fail
  S14-roles/parametric-arguments/a-role-can-compose-the-role-that-it-is-given:
    status: fail
  S14-roles/parametric-arguments/a-role-can-inherit-from-the-class-that-it-is-given:
    status: fail
  S14-roles/parametric-arguments/a-role-can-pass-a-value-parameter-on-to-a-role-that-it-composes:
    status: fail
  S14-roles/parametric-arguments/a-role-can-pass-its-type-parameter-to-positional:
    status: fail
  S14-roles/parametric-arguments/a-role-can-type-an-attribute-with-itself-and-its-own-parameter:
    status: fail
  S14-roles/parametric-arguments/a-role-cannot-be-composed-with-what+r-d7fa99:
    status: fail
  S14-roles/parametric-arguments/a-role-cannot-be-composed-with-what+r-int-int-6b2f29:
    status: fail
  S14-roles/parametric-arguments/a-role-cannot-be-composed-with-what+r-str-9128a7:
    status: fail
  S14-roles/parametric-arguments/a-role-s-name-shows-its-type-arguments+r-array-int-21ba67:
    status: fail
  S14-roles/parametric-arguments/a-role-s-name-shows-its-type-arguments+r-int-da8b52:
    status: fail
  S14-roles/parametric-arguments/a-role-s-name-shows-its-type-arguments+r-int-str-7603e3:
    status: fail
  S14-roles/parametric-arguments/a-role-s-name-shows-its-type-arguments+r-r-int-15603f:
    status: fail
  S14-roles/parametric-arguments/a-role-s-parameter-is-visible-in-where+has-m-n-1af922:
    status: fail
  S14-roles/parametric-arguments/a-role-s-parameter-is-visible-in-where+my-copy-n-method-m-copy-74d3be:
    status: fail
  S14-roles/parametric-arguments/a-role-s-parameter-is-visible-in-where+sub-f-n-method-m-f-405c75:
    status: fail
  S14-roles/parametric-arguments/a-role-s-type-argument-can-come-from-a-variable-or-a-type-capture:
    status: fail
  S14-roles/parametric-arguments/a-role-whose-parameters-all-have-defaults-needs-no-brackets-to-be-punned-or-mixed-in:
    status: fail
  S14-roles/parametric-arguments/a-role-with-arguments-is-a-type-of-its-own-wherever-the-type-stands:
    status: fail
  S14-roles/parametric-arguments/a-role-with-arguments-is-a-type-of-its-own-wherever-the-type-stands@attribute:
    status: fail
  S14-roles/parametric-arguments/a-role-with-arguments-is-a-type-of-its-own-wherever-the-type-stands@element:
    status: fail
  S14-roles/parametric-arguments/a-role-with-arguments-is-a-type-of-its-own-wherever-the-type-stands@parameter:
    status: fail
  S14-roles/parametric-arguments/a-role-with-arguments-is-a-type-of-its-own-wherever-the-type-stands@return:
    status: fail
  S14-roles/parametric-arguments/a-role-with-arguments-matches-what-it-passes-them-on-to:
    status: fail
  S14-roles/parametric-arguments/a-smiley-can-follow-a-type-parameter:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-can-be-the-target-of-a-coercion:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-constrains-what+has-t-a-method-m-x-a-0-x-20ee9d:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-constrains-what+has-t-h-method-m-x-h-k-x-f6cab0:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-constrains-what+method-m-t-x-x-abadab:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-constrains-what+method-m-x-my-t-y-x-y-49ec9d:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-constrains-what+method-m-x-t-x-2b9d4a:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-constrains-what+method-m-x-t-y-y-x-a67506:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-is-a-term-for-the-type+t-12-1-db9acc:
    status: fail
  S14-roles/parametric-arguments/a-type-parameter-is-a-term-for-the-type+t-new-5-1-57cf2b:
    status: fail
  S14-roles/parametric-arguments/an-attribute-of-a-parameter-s-type-can-be-built-with:
    status: fail
  S14-roles/parametric-arguments/an-attribute-of-a-parameter-s-type-starts-as-that-type:
    status: fail
  S14-roles/parametric-arguments/does-tells-the-value-arguments-of-a-mixed-in-role-apart:
    status: fail
  S14-roles/parametric-arguments/equal-type-arguments-give-one-role-and-one-pun:
    status: fail
  S14-roles/parametric-arguments/one-role-with-two-sets-of-arguments-conflicts-in-its-plain-methods:
    status: fail
  S14-roles/parametric-arguments/roles-of-one-name-are-told-apart-by-what+a-b-a-b-f2073a:
    status: fail
  S14-roles/parametric-arguments/roles-of-one-name-are-told-apart-by-what+int-cool-1-a-cd980d:
    status: fail
  S14-roles/parametric-arguments/roles-of-one-name-are-told-apart-by-what+int-d-int-u-1-int-f81023:
    status: fail
  S14-roles/parametric-arguments/roles-of-one-name-are-told-apart-by-what+numeric-t-t-rat-str-8a86e4:
    status: fail
  S14-roles/parametric-arguments/roles-of-one-name-are-told-apart-by-what+on-off-on-off-44c811:
    status: fail
  S14-roles/parametric-arguments/roles-of-one-name-are-told-apart-by-what+t-t-1-2-1-a-832bc5:
    status: fail
  S14-roles/parametric-arguments/roles-of-one-name-are-told-apart-by-what+where-0-1-1-0b66f9:
    status: fail
  S14-roles/parametric-arguments/the-bare-name-picks-the-role-without-parameters-whichever-is-declared-first:
    status: fail
  S14-roles/parametric-arguments/the-body-of-a-role-can-refuse-an-argument-by-dying:
    status: fail
  S14-roles/parametric-arguments/two-roles-of-one-class-keep-their-own-parameters-of-the-same-name:
    status: fail
  S14-roles/parametric-arguments/two-type-parameters-are-bound-in-order-and-can-be-passed-on-swapped:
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
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S14-roles/parametric/roles-of-one-name-are-chosen-by-multiple-dispatch-on-their-arguments:
    status: fail
  S14-roles/puns-and-mixins-as-objects/a-default-is-computed-only-for-an-attribute-that-build-has-left-alone:
    status: fail
  S14-roles/puns-and-mixins-as-objects/a-pun-or-a-mixin-type-coerces-the-arguments-for-its-attributes:
    status: fail
  S14-roles/puns-and-mixins-as-objects/the-default-of-a-role-s-attribute-can-be-its-type-parameter-and-nil-restores-it:
    status: fail
  S14-roles/puns-and-mixins-as-objects/the-hook-of-a-mixed-in-role-writes-to-outer-variables:
    status: fail
  S14-roles/puns-and-mixins-as-objects/the-hook-of-a-punned-role-sees-the-role-s-arguments+role-r-t-n-2-has-v-submethod-twea-d40c69:
    status: fail
  S14-roles/role-attributes/a-parent-and-its-child-that-compose-one-role-each-get-the-attribute:
    status: fail
  S14-roles/role-attributes/a-role-s-attribute-can-have-the-role-itself-as-its-type:
    status: fail
  S14-roles/role-attributes/a-role-s-required-attribute-is-required-by-the-constructor@mixin:
    status: fail
  S14-roles/role-attributes/a-subclass-cannot-name-the-private-attribute-that-its-parent-got-from-a-role:
    status: fail
  S14-roles/role-attributes/an-attribute-typed-with-class-takes-the-type-of-the-composing-class:
    status: fail
  S14-roles/role-attributes/is-readonly-on-an-attribute-overrides-is-rw-on-its-role:
    status: fail
  S14-roles/role-attributes/is-rw-on-a-role-leaves-the-attributes-of-the-class-read-only:
    status: fail
  S14-roles/role-attributes/is-rw-on-a-role-makes-its-attributes-writable-wherever-it-is-composed+role-r-has-n-also-is-rw-role-r2-d-fec3ad:
    status: fail
  S14-roles/role-attributes/is-rw-on-a-role-makes-its-attributes-writable-wherever-it-is-composed+role-r-is-rw-has-n-class-c-does-r-132fce:
    status: fail
  S14-roles/role-attributes/is-rw-on-a-role-makes-its-attributes-writable-wherever-it-is-composed+role-r-is-rw-has-n-r-6fbb0e:
    status: fail
  S14-roles/role-attributes/nil-restores-the-default-of-a-role-s-attribute@mixin:
    status: fail
  S14-roles/role-attributes/nil-restores-the-default-of-a-role-s-attribute@nested-role:
    status: fail
  S14-roles/role-attributes/nil-restores-the-default-of-a-role-s-attribute@parametric-role:
    status: fail
  S14-roles/role-attributes/nil-restores-the-default-of-a-role-s-attribute@punned-role:
    status: fail
  S14-roles/role-attributes/nil-restores-the-default-of-a-role-s-attribute@role:
    status: fail
  S14-roles/role-attributes/the-accessor-from-a-role-beats-an-inherited-method:
    status: fail
  S14-roles/role-attributes/the-accessor-of-a-class-beats-a-method-from-its-role:
    status: fail
  S14-roles/role-attributes/two-roles-cannot-bring-attributes-of-one-name+has-n-ae949c:
    status: fail
  S14-roles/role-attributes/two-roles-cannot-bring-attributes-of-one-name+has-n-c9fa00:
    status: fail
  S14-roles/role-attributes/two-roles-cannot-bring-attributes-of-one-name+has-n-ef1627:
    status: fail
  S14-roles/role-methods/a-call-cannot-be-qualified-with-a-role-that-the-object-does-not-do:
    status: fail
  S14-roles/role-methods/a-proto-in-a-role-wraps-the-candidates-that-the-class-adds:
    status: fail
  S14-roles/role-methods/a-proto-in-the-class-wraps-the-candidates-from-its-roles:
    status: fail
  S14-roles/role-methods/a-role-composed-at-two-levels-runs-once-for-each-in-a-chain-of-callsame:
    status: fail
  S14-roles/role-methods/a-role-s-gist-for-instances-leaves-the-type-object-its-usual-gist+c-2ad97e:
    status: fail
  S14-roles/role-methods/a-role-s-gist-for-instances-leaves-the-type-object-its-usual-gist+r-d7fa99:
    status: fail
  S14-roles/role-methods/callsame-goes-from-a-role-s-candidate-to-a-wider-one-of-the-class:
    status: fail
  S14-roles/role-methods/candidates-of-two-roles-that-differ-only-in-what-do-not-conflict+1-2-1-2:
    status: fail
  S14-roles/role-methods/candidates-of-two-roles-that-differ-only-in-what-do-not-conflict+a-b-a-b-f2073a:
    status: fail
  S14-roles/role-methods/candidates-of-two-roles-that-differ-only-in-what-do-not-conflict+int-d-x-int-u-x-1-int-67eedd:
    status: fail
  S14-roles/role-methods/candidates-of-two-roles-that-differ-only-in-what-do-not-conflict+x-x-21555f:
    status: fail
  S14-roles/role-methods/invocants-typed-with-role-and-a-smiley-tell-instances-from-the-type@mixin:
    status: fail
  S14-roles/role-requirements/a-requirement-is-met-by-what+class-c-does-r-has-text-handles-c-733f9f:
    status: fail
  S14-roles/role-requirements/a-requirement-passes-through-a-role-to-the-class-that-composes-it:
    status: fail
  S14-roles/role-requirements/from-6-e-the-tweak-of-every-role-runs-and-then-that-of-the-class:
    status: fail
  S14-roles/role-requirements/the-other-kinds-of-stub-also-make-a-method-a-requirement+3ded8a:
    status: fail
  S14-roles/role-requirements/the-other-kinds-of-stub-also-make-a-method-a-requirement+e4a699:
    status: fail
  S14-roles/role-requirements/two-roles-that-resolve-one-conflict-differently-conflict-in-their-turn:
    status: fail
  S14-roles/role-types/a-class-cannot-compose-what+module-t-17a765:
    status: fail
  S14-roles/role-types/a-class-cannot-compose-what+subset-t-of-int-70893e:
    status: fail
  S14-roles/role-types/a-class-does-not-see-the-lexical-subs-of-its-role:
    status: fail
  S14-roles/role-types/a-class-that-does-a-role-is-not-a-subclass-of-its-pun:
    status: fail
  S14-roles/role-types/a-return-type-of-class-is-the-composing-class:
    status: fail
  S14-roles/role-types/a-role-can-be-composed-by-another-before-its-stub-is-filled:
    status: fail
  S14-roles/role-types/a-role-can-carry-a-built-in-parent:
    status: fail
  S14-roles/role-types/a-role-cannot-hold-a-package-scoped-declaration+constant-max-2-9c4d5d:
    status: fail
  S14-roles/role-types/a-role-cannot-hold-a-package-scoped-declaration+enum-level-low-high-a26a30:
    status: fail
  S14-roles/role-types/a-role-cannot-hold-a-package-scoped-declaration+our-sub-f-16e61c:
    status: fail
  S14-roles/role-types/a-role-cannot-hold-a-package-scoped-declaration+role-inner-0c553d:
    status: fail
  S14-roles/role-types/a-role-cannot-hold-a-package-scoped-declaration+subset-even-of-int-fdd726:
    status: fail
  S14-roles/role-types/a-role-declaration-is-an-expression-that-gives-the-role+anon-role-named-method-m-7-295bb5:
    status: fail
  S14-roles/role-types/a-role-keeps-its-version-and-author:
    status: fail
  S14-roles/role-types/a-role-s-body-runs-once-for-each-class-that-composes-it:
    status: fail
  S14-roles/role-types/a-role-s-body-runs-when-the-role-is-first-mixed-in-and-not-again-for-the-same-class:
    status: fail
  S14-roles/role-types/class-in-a-role-makes-objects-of-the-composing-class-and-self-those-of-the-subclass:
    status: fail
  S14-roles/role-types/each-class-that-composes-a-role-gets-its-own-copy-of-the-role-s-lexical-variables:
    status: fail
  S14-roles/role-types/lexical-roles-of-one-name-in-two-blocks-are-different-roles:
    status: fail
  S14-roles/role-types/role-is-the-role-that-declares-the-method-however-deep-it-is-composed:
    status: fail
  S14-roles/role-types/two-roles-that-would-conflict-can-both-be-inherited-from-and-the-first-wins:
    status: fail
  S14-roles/role-uses/a-coercion-type-as-a-role-s-argument-converts-the-method-s-argument:
    status: fail
  S14-roles/role-uses/a-qualified-call-is-refused-when-the-class-has-the-role-with-two-sets-of-arguments:
    status: fail
  S14-roles/role-uses/a-role-as-the-container-of-a-variable-is-punned:
    status: fail
  S14-roles/role-uses/a-role-can-declare-a-class-attribute-with-my:
    status: fail
  S14-roles/role-uses/a-role-cannot-declare-a-class-attribute-with-our:
    status: fail
  S14-roles/role-uses/a-role-cannot-declare-an-attribute-that-a-role-of-its-own-has:
    status: fail
  S14-roles/role-uses/a-role-group-matches-the-parent-of-its-plain-member-only:
    status: fail
  S14-roles/role-uses/a-role-s-attribute-can-be-declared-without-a-twigil@nested-role:
    status: fail
  S14-roles/role-uses/a-role-s-attribute-can-be-declared-without-a-twigil@parametric-role:
    status: fail
  S14-roles/role-uses/a-role-s-attribute-can-be-declared-without-a-twigil@role:
    status: fail
  S14-roles/role-uses/a-role-s-lexical-class-can-type-its-attributes:
    status: fail
  S14-roles/role-uses/a-role-s-method-can-name-the-role-with-other-arguments:
    status: fail
  S14-roles/role-uses/a-role-s-named-parameter-can-have-a-where-clause-and-a-default:
    status: fail
  S14-roles/role-uses/a-role-s-parameter-cannot-have-an-undeclared-type:
    status: fail
  S14-roles/role-uses/a-role-s-version-comes-before-its-parameters:
    status: fail
  S14-roles/role-uses/a-role-that-is-only-stubbed-cannot-be-composed-into-a-class:
    status: fail
  S14-roles/role-uses/a-role-with-a-qualified-name-gists-by-its-last-part:
    status: fail
  S14-roles/role-uses/a-role-with-arguments-can-be-named-by-a-constant:
    status: fail
  S14-roles/role-uses/a-smiley-on-a-role-tells-objects-from-the-classes-that-do-it+1-but-r-int-but-r-0d599a:
    status: fail
  S14-roles/role-uses/a-stub-does-not-settle-a-conflict-between-two-roles-that-supply-the-method:
    status: fail
  S14-roles/role-uses/a-stubbed-class-can-give-itself-as-the-argument-of-its-role:
    status: fail
  S14-roles/role-uses/a-type-argument-with-a-smiley-keeps-its-definiteness:
    status: fail
  S14-roles/role-uses/a-type-parameter-can-parameterize-a-built-in-type-in-a-method:
    status: fail
  S14-roles/role-uses/an-imported-role-takes-arguments:
    status: fail
  S14-roles/role-uses/an-undeclared-type-in-the-signature-of-a-role-s-method-is-refused-without-any-composition:
    status: fail
  S14-roles/role-uses/empty-brackets-mean-a-role-without-parameters-where-it-is-declared-and-where-it-is-composed:
    status: fail
  S14-roles/role-uses/the-package-variable-in-a-role-s-method-is-the-role:
    status: fail
  S14-roles/role-uses/two-mixins-of-one-role-each-keep-their-own-argument:
    status: fail
  S14-roles/roles/a-parameter-typed-with-class-refuses-another-class-that-does-the-role:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@attribute:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@element:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@hash-key:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@hash-value:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@loop:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@pushed:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@return:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@role-attribute:
    status: fail
  S14-roles/roles/a-role-as-a-constraint-accepts-only-what-does-the-role@role-parameter:
    status: fail
  S14-roles/roles/a-role-cannot-name-an-attribute-that-only-the-class-declares:
    status: fail
  S14-roles/roles/a-role-passes-its-parent-on-to-the-composing-class:
    status: fail
  S14-roles/roles/a-role-with-an-unmet-requirement-cannot-be-punned:
    status: fail
  S14-roles/roles/a-stubbed-method-must-be-supplied-by-the-composing-class:
    status: fail
  S14-roles/roles/a-stubbed-multi-requires-a-candidate-with-its-signature:
    status: fail
  S14-roles/roles/an-invocant-typed-as-a-definite-role-refuses-a-type-object:
    status: fail
  S14-roles/roles/any-method-call-on-a-role-puns-it-always-into-the-same-class:
    status: fail
  S14-roles/roles/in-a-role-class-is-the-composing-class-and-role-the-role:
    status: fail
  S14-roles/traits-custom/a-handler-holds-only-in-the-scope-that-declares-it:
    status: fail
  S14-roles/traits-custom/a-role-that-a-trait-mixes-into-a-routine-stays-on-it-and-the-routine-can-still-be-called:
    status: fail
  S14-roles/traits-custom/a-role-that-a-trait-mixes-into-a-variable-s-container-is-reached-by-var:
    status: fail
  S14-roles/traits-custom/a-trait-can-be-put-on-a-kind+grammar:
    status: fail
  S14-roles/traits-custom/a-trait-can-be-put-on-a-kind+module:
    status: fail
  S14-roles/traits-custom/a-trait-can-be-put-on-a-kind+role:
    status: fail
  S14-roles/traits-custom/a-trait-named-like-a-type-gets-the-type-and-its-argument-positionally:
    status: fail
  S14-roles/traits-custom/a-trait-on-a-role-s-attribute-or-method-runs-where-the-role-is-declared:
    status: fail
  S14-roles/traits-custom/a-trait-on-what-receives-an-object-of-its-own-kind+class-c-submethod-f-is-noted-e8d012:
    status: fail
  S14-roles/traits-custom/a-trait-on-what-receives-an-object-of-its-own-kind+grammar-g-token-f-is-noted-a-ecd767:
    status: fail
  S14-roles/traits-uses/a-handler-can-apply-a-built-in-trait-by-calling-trait-mod:
    status: fail
  S14-roles/traits-uses/a-handler-sees-the-name-and-the-signature-of-its-routine:
    status: fail
  S14-roles/traits-uses/a-routine-finds-its-own-trait-s-mixin-from-inside:
    status: fail
  S14-roles/traits-uses/a-submethod-with-a-trait-s-mixin-is-still-not-inherited:
    status: fail
  S14-roles/traits-uses/a-trait-can-go-on-an-anonymous-sub:
    status: fail
  S14-roles/traits-uses/a-trait-can-mix-a-role-into-the-container-of-an-array-attribute:
    status: fail
  S14-roles/traits-uses/a-trait-can-mix-a-role-into-the-metaobject-of-its-class-alone:
    status: fail
  S14-roles/traits-uses/a-trait-on-a-class-leaves-its-parents-to-be-inherited:
    status: fail
  S14-roles/traits-uses/a-trait-on-a-method-can-add-it-to-its-class-under-a-second-name:
    status: fail
  S14-roles/traits-uses/a-trait-on-a-multi-reaches-that-candidate-alone:
    status: fail
  S14-roles/traits-uses/a-trait-on-an-attribute-can-give-it-a-default:
    status: fail
  S14-roles/traits-uses/a-trait-s-mixin-on-a-role-s-method-is-on-the-method-of-the-class:
    status: fail
  S14-roles/traits-uses/a-trait-s-mixin-on-an-attribute-of-a-parent-or-role-is-found-from-the-class:
    status: fail
  S14-roles/traits-uses/a-trait-s-mixin-on-an-attribute-of-a-parent-or-role-is-found-from-the-class@parent:
    status: fail
  S14-roles/traits-uses/a-trait-s-mixin-on-an-attribute-of-a-parent-or-role-is-found-from-the-class@role:
    status: fail
  S14-roles/traits-uses/an-exception-from-a-handler-stops-the-compilation:
    status: fail
  S14-roles/traits-uses/an-exported-handler-works-where-it-is-imported:
    status: fail
  S14-roles/traits-uses/an-unknown-trait-is-reported-with-its-verb-its-name-and-what-was-being-declared+is-odd-9a1c28:
    status: fail
  S14-roles/traits-uses/an-unknown-trait-is-reported-with-its-verb-its-name-and-what-was-being-declared+will-odd-50e401:
    status: fail
  S14-roles/traits/a-trait-with-no-handler-for-that-kind-of-declaration-is-refused:
    status: fail
  S14-roles/traits/the-handler-is-chosen-by-the-kind-of-thing-being-declared:
    status: fail
  S14-roles/types-known-through-a-role/the-raku-of-a-typed-array-in-a-role-names-the-type-argument+attribute:
    status: fail
  S14-roles/types-known-through-a-role/the-raku-of-a-typed-array-in-a-role-names-the-type-argument+variable:
    status: fail
  S15-unicode/character-data/a-level-of-the-collation-can-be-reversed-or-ignored+primary-1-cb5f3d:
    status: fail
  S15-unicode/character-data/a-level-of-the-collation-can-be-reversed-or-ignored+tertiary-0-quaternary-0-c4e9fa:
    status: fail
  S15-unicode/character-data/an-enumerated-property-gives-its-value-from-the-unicode-database+east-asian-width-e86230:
    status: fail
  S15-unicode/character-data/each-level-of-a-collation-reports-what-it-was-set-to+c-set-primary-1-c-primary-e9f159:
    status: fail
  S15-unicode/character-data/each-level-of-a-collation-reports-what-it-was-set-to+c-set-quaternary-1-c-quaternary-e277c2:
    status: fail
  S15-unicode/character-data/each-level-of-a-collation-reports-what-it-was-set-to+c-set-secondary-1-c-secondary-8400e2:
    status: fail
  S15-unicode/character-data/each-level-of-a-collation-reports-what-it-was-set-to+c-set-tertiary-0-c-tertiary-97fc61:
    status: fail
  S15-unicode/character-data/each-level-of-a-new-collation-is-ascending:
    status: fail
  S15-unicode/character-data/parse-names-is-the-old-name-of-uniparse:
    status: fail
  S15-unicode/character-data/the-empty-string-has-no-character-to-ask-about+uniprop-1f1187:
    status: fail
  S15-unicode/character-data/uniparse-fails-on-an-unknown-name+digit-one-no-such-thing-uniparse-97e42c:
    status: fail
  S15-unicode/character-data/uniparse-fails-on-an-unknown-name+no-such-thing-uniparse-afe7cf:
    status: fail
  S15-unicode/character-data/uniparse-takes-several-names-in-any-case-and-with-spaces-around-them+uniparse-greek-small-letter-pi-e9c24f:
    status: fail
  S15-unicode/encodings/a-built-in-encoding-lists-its-other-names:
    status: fail
  S15-unicode/encodings/a-character-that-the-encoding-lacks-is-refused+encode-ascii-a1c9d6:
    status: fail
  S15-unicode/encodings/a-character-that-the-encoding-lacks-is-refused+encode-latin-1-a6f950:
    status: fail
  S15-unicode/encodings/a-character-that-the-encoding-lacks-is-refused+encode-windows-1252-0586bb:
    status: fail
  S15-unicode/encodings/a-decoder-can-translate-line-ends:
    status: fail
  S15-unicode/encodings/a-one-byte-encoding-maps-characters-by-its-own-table+encode-windows-1251-list-016509:
    status: fail
  S15-unicode/encodings/a-one-byte-encoding-maps-characters-by-its-own-table+encode-windows-1252-list-7c57fe:
    status: fail
  S15-unicode/encodings/a-replacement-stands-in-for-a-byte-that-cannot-be-decoded:
    status: fail
  S15-unicode/encodings/an-encoder-turns-characters-into-bytes-with-the-replacement-that-it-was-given+encoding-registry-find-ascii-enco-0a3079:
    status: fail
  S15-unicode/encodings/an-encoding-cannot-be-registered-under-a-name-that-is-taken:
    status: fail
  S15-unicode/encodings/an-encoding-has-no-other-names-unless-it-says-so:
    status: fail
  S15-unicode/encodings/an-unknown-encoding-is-refused-by-its-name+a-encode-no-such-b02857:
    status: fail
  S15-unicode/encodings/decode-reads-by-the-table-of-a-one-byte-encoding+blob-new-128-233-decode-windows-1-bcc469:
    status: fail
  S15-unicode/encodings/decode-reads-by-the-table-of-a-one-byte-encoding+blob-new-198-255-decode-windows-1-d37fcc:
    status: fail
  S15-unicode/encodings/shift-jis-takes-two-bytes-for-a-kana:
    status: fail
  S15-unicode/encodings/strict-decoding-replaces-a-byte-that-the-code-page-leaves-unmapped:
    status: fail
  S15-unicode/encodings/strict-encoding-refuses-a-codepoint-that-the-code-page-leaves-unmapped:
    status: fail
  S15-unicode/encodings/the-registry-finds-an-encoding-by-any-of-its-names-in-any-case+ascii-96b660:
    status: fail
  S15-unicode/encodings/the-registry-finds-an-encoding-by-any-of-its-names-in-any-case+latin1-879ce4:
    status: fail
  S15-unicode/encodings/the-registry-finds-an-encoding-by-any-of-its-names-in-any-case+utf-8-8646e4:
    status: fail
  S15-unicode/encodings/utf-16-with-a-byte-order-gives-bytes-in-that-order+encode-utf16be-list-999be3:
    status: fail
  S15-unicode/encodings/utf-16-with-a-byte-order-gives-bytes-in-that-order+encode-utf16le-list-db9b52:
    status: fail
  S15-unicode/graphemes-in-use/a-backreference-does-not-match-the-base-of-a-longer-grapheme:
    status: fail
  S15-unicode/graphemes-in-use/a-backslash-class-or-property-goes-by-the-base-of-a-grapheme+q-x-301-1-x-301-w-d-0-codes-1-cod-3b59e0:
    status: fail
  S15-unicode/graphemes-in-use/a-grammar-reports-positions-in-graphemes:
    status: fail
  S15-unicode/graphemes-in-use/a-quantifier-repeats-a-whole-grapheme-of-the-pattern:
    status: fail
  S15-unicode/graphemes/a-dot-a-class-and-a-count-in-a-regex-each-take-a-whole-grapheme+q-x-301-q-q-from-6f2f50:
    status: fail
  S15-unicode/graphemes/a-dot-a-class-and-a-count-in-a-regex-each-take-a-whole-grapheme+q-x-301-z-w-str-ords-2edc0e:
    status: fail
  S15-unicode/graphemes/a-dot-a-class-and-a-count-in-a-regex-each-take-a-whole-grapheme+qq-x-301-q-from-409e60:
    status: fail
  S15-unicode/graphemes/chr-gives-a-normalized-string+0x2126-chr-ord-b329fb:
    status: fail
  S15-unicode/graphemes/the-unicode-class-tells-that-strings-are-made-of-graphemes:
    status: fail
  S15-unicode/graphemes/the-unicode-class-tells-the-version-supported:
    status: fail
  S15-unicode/properties-across-scripts/east-asian-width-follows-the-character-and-not-its-block:
    status: fail
  S15-unicode/properties/a-letter-does-not-match-its-marked-form-unless-marks-are-ignored:
    status: fail
  S15-unicode/properties/an-identifier-may-use-letters-of-any-script:
    status: fail
  S15-unicode/strings/each-normal-form-is-a-type-of-its-own-and-a-uni:
    status: fail
  S16-io/environment/a-handle-made-with-new-is-closed-until-it-is-opened:
    status: fail
  S16-io/environment/a-path-keeps-the-semantics-that-were-current-when-it-was-made:
    status: fail
  S16-io/environment/indir-fails-without-calling-its-block-when-the-directory-is-missing:
    status: fail
  S16-io/environment/path-semantics-can-be-chosen-in-the-constructor-but-not-in-the-io-method:
    status: fail
  S16-io/environment/select-picks-the-path-semantics-of-an-operating-system-by-its-name:
    status: fail
  S16-io/standard-handles/a-special-path-is-its-own-io:
    status: fail
  S16-io/standard-handles/prompt-answers-its-message-with-the-next-line-of-input-as-an-allomorph-if-it-is-a-number:
    status: fail
  S16-io/standard-handles/say-without-arguments-or-parentheses-does-not-compile:
    status: fail
  S16-io/standard-handles/with-no-handle-a-reading-function-takes-its-input-from-the-argument-files+get:
    status: fail
  S16-io/standard-handles/with-no-handle-a-reading-function-takes-its-input-from-the-argument-files+getc:
    status: fail
  S16-io/standard-handles/with-no-handle-a-reading-function-takes-its-input-from-the-argument-files+slurp:
    status: fail
  S16-io/working-directory/a-change-gives-its-file-as-a-path:
    status: fail
  S16-io/working-directory/a-file-is-no-directory-to-work-in-and-the-failure-names-it:
    status: fail
  S16-io/working-directory/a-path-keeps-the-directory-in-which-it-was-made:
    status: fail
  S16-io/working-directory/a-watched-file-reports-its-path-when-it-is-written+sign-io-absolute-scheduler-schedu-ba5af2:
    status: fail
  S16-io/working-directory/a-watched-file-reports-its-path-when-it-is-written+sign-io-watch-543fd2:
    status: fail
  S16-io/working-directory/the-chdir-method-gives-the-joined-path-and-changes-no-directory:
    status: fail
  S16-io/working-directory/the-directory-of-a-nested-indir-is-relative-to-the-outer-one:
    status: fail
  S16-io/working-directory/the-dynamic-chdir-moves-the-working-directory-too:
    status: fail
  S16-io/working-directory/the-gist-of-a-change-has-its-path-and-its-event:
    status: fail
  S16-io/working-directory/the-home-directory-is-the-path-that-the-environment-names:
    status: fail
  S17-concurrency/after-a-thread/a-native-array-still-truncates-after-a-thread-has-run:
    status: fail
  S17-concurrency/asynchronous-processes/a-file-can-be-bound-to-each-stream-of-a-program:
    status: fail
  S17-concurrency/asynchronous-processes/a-proc-async-does-not-read-back-from-raku-which-names-no-positional-program:
    status: fail
  S17-concurrency/asynchronous-processes/a-program-cannot-be-started-twice-and-the-refusal-names-it:
    status: fail
  S17-concurrency/asynchronous-processes/a-program-that-cannot-be-started-breaks-the-promises-of-start-and-ready:
    status: fail
  S17-concurrency/asynchronous-processes/a-stream-is-either-bound-or-tapped:
    status: fail
  S17-concurrency/asynchronous-processes/a-stream-is-either-text-or-bytes:
    status: fail
  S17-concurrency/asynchronous-processes/a-stream-must-be-asked-for-before-the-start:
    status: fail
  S17-concurrency/asynchronous-processes/kill-takes-a-signal-its-number-or-its-name:
    status: fail
  S17-concurrency/asynchronous-processes/nothing-can-be-written-to-a-program-before-its-start:
    status: fail
  S17-concurrency/asynchronous-processes/nothing-can-be-written-to-a-program-that-was-made-without-w:
    status: fail
  S17-concurrency/asynchronous-processes/path-and-args-are-the-two-parts-of-the-command:
    status: fail
  S17-concurrency/asynchronous-processes/pid-is-a-promise-of-the-number-that-the-program-has:
    status: fail
  S17-concurrency/asynchronous-processes/standard-output-and-error-are-separate-supplies-of-text:
    status: fail
  S17-concurrency/asynchronous-processes/start-takes-the-environment-and-directory-of-the-program:
    status: fail
  S17-concurrency/asynchronous-processes/text-written-to-a-program-is-followed-by-a-newline-for-put-and-say+print:
    status: fail
  S17-concurrency/asynchronous-processes/text-written-to-a-program-is-followed-by-a-newline-for-put-and-say+put:
    status: fail
  S17-concurrency/asynchronous-processes/text-written-to-a-program-is-followed-by-a-newline-for-put-and-say+say:
    status: fail
  S17-concurrency/asynchronous-processes/the-merged-supply-has-both-streams-as-text-or-as-bytes+bin-decode-67be2a:
    status: fail
  S17-concurrency/asynchronous-processes/the-merged-supply-has-both-streams-as-text-or-as-bytes+enc-utf8-translate-nl-02211a:
    status: fail
  S17-concurrency/asynchronous-processes/the-output-of-one-program-can-be-bound-to-the-input-of-another:
    status: fail
  S17-concurrency/asynchronous-processes/translate-nl-decides-whether-a-carriage-return-and-newline-arrive-as-a-newline:
    status: fail
  S17-concurrency/asynchronous-processes/with-bin-a-stream-is-a-supply-of-bytes+stderr-2:
    status: fail
  S17-concurrency/asynchronous-processes/with-bin-a-stream-is-a-supply-of-bytes+stdout-1:
    status: fail
  S17-concurrency/asynchronous-sockets/a-connection-and-its-listener-have-descriptors-of-their-own:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/asynchronous-sockets/a-socket-may-listen-at-a-path-and-be-connected-to-there:
    status: fail
  S17-concurrency/asynchronous-sockets/bytes-that-are-written-arrive-on-the-binary-supply-of-the-peer:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/asynchronous-sockets/close-ends-the-supply-of-the-peer-after-the-last-character:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/asynchronous-sockets/connect-reaches-the-port-that-the-system-gave-to-the-listener:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/asynchronous-sockets/datagrams-of-text-and-of-bytes-reach-a-bound-socket:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/asynchronous-sockets/listen-gives-a-supply-whose-tap-knows-the-address-that-it-was-given:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/asynchronous-sockets/print-gives-a-promise-of-the-number-of-bytes-sent:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/asynchronous-sockets/the-local-address-of-one-end-is-the-peer-address-of-the-other:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/atomics/an-atomic-increment-needs-a-native-integer:
    status: fail
  S17-concurrency/atomics/an-attribute-an-element-and-an-rw-parameter-can-be-changed-atomically+sub-up-atomicint-count-is-rw-coun-663af1:
    status: fail
  S17-concurrency/atomics/atomic-subtraction-may-be-written-with-a-minus-sign+3:
    status: fail
  S17-concurrency/atomics/atomic-subtraction-may-be-written-with-a-minus-sign+3-5-9f5626:
    status: fail
  S17-concurrency/atomics/atomic-subtraction-may-be-written-with-a-minus-sign+native-aa6329:
    status: fail
  S17-concurrency/atomics/cas-compares-and-stores-native-or-coerced-integers+10-0-2-0-44b330:
    status: fail
  S17-concurrency/channels/a-channel-unpacks-into-positional-and-named-arguments:
    status: fail
  S17-concurrency/channels/a-for-loop-over-a-channel-as-a-list-sees-what-is-sent-while-it-goes:
    status: fail
  S17-concurrency/channels/awaiting-a-channel-receives-one-value:
    status: fail
  S17-concurrency/channels/failing-a-closed-channel-does-nothing:
    status: fail
  S17-concurrency/channels/only-something-defined-can-be-awaited:
    status: fail
  S17-concurrency/channels/the-error-of-a-closed-channel-names-that-channel+receive:
    status: fail
  S17-concurrency/channels/the-error-of-a-closed-channel-names-that-channel+send-1-87220f:
    status: fail
  S17-concurrency/child-processes/a-pipe-has-no-path:
    status: fail
  S17-concurrency/child-processes/a-pipe-knows-the-proc-that-it-comes-from:
    status: fail
  S17-concurrency/child-processes/a-program-that-ends-itself-by-a-signal-gives-a-false-proc-with-that-signal:
    status: fail
  S17-concurrency/child-processes/pid-is-the-number-that-the-program-has:
    status: fail
  S17-concurrency/child-processes/run-gives-the-program-the-name-that-arg0-holds:
    status: fail
  S17-concurrency/child-processes/run-reads-its-pipes-by-enc-nl-and-chomp:
    status: fail
  S17-concurrency/child-processes/shell-hands-its-command-to-a-shell-with-a-directory-and-an-environment:
    status: fail
  S17-concurrency/child-processes/shell-reads-its-error-pipe-by-enc-nl-and-chomp:
    status: fail
  S17-concurrency/child-processes/spawn-gives-the-program-the-environment-that-env-holds:
    status: fail
  S17-concurrency/child-processes/spawn-gives-the-program-the-name-that-arg0-holds:
    status: fail
  S17-concurrency/child-processes/spawn-starts-a-program-in-a-directory-with-an-environment-and-a-name:
    status: fail
  S17-concurrency/child-processes/the-output-of-one-program-can-be-the-input-of-the-next:
    status: fail
  S17-concurrency/child-processes/the-shell-method-gives-a-command-the-environment-that-env-holds:
    status: fail
  S17-concurrency/child-processes/the-shell-method-starts-a-command-in-a-directory-with-an-environment:
    status: fail
  S17-concurrency/parallel-sequences/a-parallel-sequence-can-change-its-kind-or-become-serial+hyper-hyper:
    status: fail
  S17-concurrency/parallel-sequences/a-parallel-sequence-can-change-its-kind-or-become-serial+hyper-race:
    status: fail
  S17-concurrency/parallel-sequences/a-parallel-sequence-can-change-its-kind-or-become-serial+hyper-serial:
    status: fail
  S17-concurrency/parallel-sequences/a-parallel-sequence-can-change-its-kind-or-become-serial+race-hyper:
    status: fail
  S17-concurrency/parallel-sequences/a-parallel-sequence-can-change-its-kind-or-become-serial+race-race:
    status: fail
  S17-concurrency/parallel-sequences/a-parallel-sequence-can-change-its-kind-or-become-serial+race-serial:
    status: fail
  S17-concurrency/parallel-sequences/a-race-map-gives-every-result-once-in-some-order:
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
  S17-concurrency/processes/a-proc-that-has-spawned-nothing-reads-back-from-raku:
    status: fail
  S17-concurrency/processes/a-proc-throws-when-it-is-sunk-only-if-its-program-failed+run-sh-c-exit-3-sink-c92622:
    status: fail
  S17-concurrency/processes/a-proc-throws-when-it-is-sunk-only-if-its-program-failed+sink-run-sh-c-exit-3-fdf7c2:
    status: fail
  S17-concurrency/processes/a-tap-on-signal-receives-a-signal-that-is-sent-to-the-process:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/processes/arg0-is-the-name-that-the-program-of-a-proc-async-sees-as-its-own:
    status: fail
  S17-concurrency/processes/enc-is-the-encoding-in-which-a-proc-async-reads-its-program-s-output:
    status: fail
  S17-concurrency/processes/merge-sends-a-proc-s-errors-to-its-output-and-enc-says-how-that-is-decoded:
    status: fail
  S17-concurrency/processes/proc-new-takes-typed-options-and-no-command-and-gives-what-it-spawns-its-pipes:
    status: fail
  S17-concurrency/processes/started-is-false-until-a-proc-async-is-started:
    status: fail
  S17-concurrency/processes/w-enc-and-arg0-give-a-proc-async-an-input-pipe-an-encoding-and-a-program-name:
    status: fail
  S17-concurrency/promises/a-promise-is-settled-only-once-and-the-refusal-names-it:
    status: fail
  S17-concurrency/promises/a-promise-made-as-broken-has-an-exception-as-its-cause:
    status: fail
  S17-concurrency/promises/a-promise-made-as-kept-has-its-result-which-is-true-by-default:
    status: fail
  S17-concurrency/promises/a-typed-array-checks-its-elements-in-started-code-too:
    status: fail
  S17-concurrency/promises/andthen-and-orelse-skip-the-outcome-that-is-not-theirs:
    status: fail
  S17-concurrency/promises/await-gives-the-result-of-a-promise-or-of-several-in-order-however-they-nest:
    status: fail
  S17-concurrency/promises/only-a-broken-promise-has-a-cause-and-the-refusal-names-the-promise-and-its-status:
    status: fail
  S17-concurrency/promises/started-code-sees-the-dynamic-variables-of-its-starter-even-once-their-scope-has-ended:
    status: fail
  S17-concurrency/promises/the-promise-of-a-supply-block-is-broken-when-a-source-quits:
    status: fail
  S17-concurrency/promises/the-supply-of-a-promise-emits-its-result-once-and-is-done:
    status: fail
  S17-concurrency/promises/then-is-called-for-a-broken-promise-too-and-may-recover:
    status: fail
  S17-concurrency/react-blocks/a-broken-promise-in-a-supply-block-is-thrown-by-the-react-that-taps-it:
    status: fail
  S17-concurrency/react-blocks/a-whenever-on-a-channel-takes-its-values-in-order-and-ends-at-its-close:
    status: fail
  S17-concurrency/react-blocks/only-one-whenever-of-a-react-is-running-at-a-time:
    status: fail
  S17-concurrency/schedulers/a-class-that-does-scheduler-must-supply-loads:
    status: fail
  S17-concurrency/schedulers/start-on-a-supply-emits-a-supply-of-the-result-for-each-value:
    status: fail
  S17-concurrency/schedulers/throttle-with-a-code-emits-a-promise-of-its-result-for-each-value:
    status: fail
  S17-concurrency/supplies/a-preserving-supplier-holds-what-it-emits-until-the-first-tap:
    status: fail
  S17-concurrency/supplies/a-supplier-reads-back-from-raku-as-a-new-one-without-the-taps:
    status: fail
  S17-concurrency/supplies/done-calls-the-done-handler-of-a-tap-and-ends-its-values:
    status: fail
  S17-concurrency/supplies/grep-and-map-make-supplies-of-the-matching-and-the-mapped-values:
    status: fail
  S17-concurrency/supplies/lines-and-words-join-the-chunks-of-a-supply-before-they-split-them:
    status: fail
  S17-concurrency/supplies/merge-passes-values-on-as-they-come-and-zip-waits-for-one-from-each-supply:
    status: fail
  S17-concurrency/supplies/quit-hands-the-quit-handler-of-a-tap-an-exception-made-from-its-message:
    status: fail
  S17-concurrency/supplies/the-constructor-of-supplier-takes-no-positional-arguments:
    status: fail
  S17-concurrency/supplies/the-supply-of-a-handle-emits-its-contents-in-chunks-of-the-given-size:
    status: fail
  S17-concurrency/supply-blocks/a-quit-of-a-source-that-nothing-handles-quits-the-supply-without-last:
    status: fail
  S17-concurrency/supply-blocks/a-quit-phaser-that-matches-nothing-lets-the-error-through:
    status: fail
  S17-concurrency/supply-blocks/a-supply-block-finishes-before-any-of-its-whenevers-is-called:
    status: fail
  S17-concurrency/supply-blocks/a-value-emitted-to-a-supply-from-its-own-whenever-waits-until-that-block-has-ended:
    status: fail
  S17-concurrency/supply-blocks/a-whenever-coerces-a-list-to-a-supply:
    status: fail
  S17-concurrency/supply-blocks/a-whenever-outside-a-supply-or-react-block-does-not-compile:
    status: fail
  S17-concurrency/supply-blocks/an-endless-supply-block-stops-once-its-consumer-is-done:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S17-concurrency/supply-blocks/an-exception-in-a-last-phaser-is-a-quit-for-the-next-supply-down:
    status: fail
  S17-concurrency/supply-blocks/an-exception-in-a-whenever-quits-the-supply-and-closes-its-other-sources:
    status: fail
  S17-concurrency/supply-blocks/done-in-a-whenever-leaves-its-block-and-closes-every-source:
    status: fail
  S17-concurrency/supply-blocks/done-with-a-value-emits-it-first:
    status: fail
  S17-concurrency/supply-blocks/quit-does-not-see-an-exception-of-its-own-whenever-block:
    status: fail
  S17-concurrency/supply-blocks/the-type-on-the-parameter-of-a-whenever-is-checked:
    status: fail
  S17-concurrency/supply-consumers/a-preserving-supplier-replays-its-values-and-its-end-to-a-whenever+print-await-supply-my-s-whenever-2b10f7:
    status: fail
  S17-concurrency/supply-consumers/a-preserving-supplier-replays-its-values-and-its-end-to-a-whenever+react-whenever-in-print-last-prin-dc97e7:
    status: fail
  S17-concurrency/supply-consumers/a-quit-of-the-source-passes-down-a-chain-of-supply-blocks-to-the-first-quit:
    status: fail
  S17-concurrency/supply-consumers/a-quit-phaser-of-a-react-handles-the-error-of-a-supply-block+supply-emit-1-die-x-map-0-f02722:
    status: fail
  S17-concurrency/supply-consumers/a-react-throws-what-goes-wrong-in-a-whenever-or-its-source+last-die-bad-in-done-ff30e2:
    status: fail
  S17-concurrency/supply-consumers/a-react-throws-what-goes-wrong-in-a-whenever-or-its-source+print-in-quit-bad-96e4cf:
    status: fail
  S17-concurrency/supply-consumers/a-whenever-on-a-combination-of-live-supplies-gets-its-values-and-its-end+a-supply-reduce-7dfa1d:
    status: fail
  S17-concurrency/supply-consumers/a-whenever-on-a-combination-of-live-supplies-gets-its-values-and-its-end+supply-merge-a-supply-b-supply-63f9df:
    status: fail
  S17-concurrency/supply-consumers/a-whenever-on-a-combination-of-live-supplies-gets-its-values-and-its-end+supply-zip-latest-a-supply-b-supp-b6ca68:
    status: fail
  S17-concurrency/supply-consumers/an-asynchronous-lock-that-is-not-held-cannot-be-unlocked:
    status: fail
  S17-concurrency/supply-consumers/an-await-whose-value-is-unused-still-waits-for-a-promise-deep-in-its-lists:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+batch-elems-2-ca5ded:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+do-print-d-1f8f5e:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+head-2-feb2fa:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+map-1-grep-2-5089f0:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+map-str-lines-6d30e4:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+merge-supply-from-list-7-046ce8:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+produce-844ca3:
    status: fail
  S17-concurrency/supply-consumers/an-operation-works-on-values-that-a-supply-block-emits-after-it-was-tapped+unique:
    status: fail
  S17-concurrency/supply-consumers/closing-the-tap-of-an-operation-closes-the-supply-block-above-it:
    status: fail
  S17-concurrency/supply-consumers/done-in-a-last-phaser-ends-the-other-whenevers:
    status: fail
  S17-concurrency/supply-consumers/head-closes-its-source-once-it-has-its-values:
    status: fail
  S17-concurrency/supply-consumers/repeating-a-start-evaluates-it-anew-each-time:
    status: fail
  S17-concurrency/supply-consumers/the-end-of-a-react-closes-the-supplies-that-it-tapped+supply-on-demand-closing-print-c-496193:
    status: fail
  S17-concurrency/supply-consumers/the-end-of-a-react-closes-the-supplies-that-it-tapped+supply-whenever-supplier-new-clos-8acc8c:
    status: fail
  S17-concurrency/supply-consumers/the-promise-of-a-supply-is-broken-with-the-very-exception-of-its-block:
    status: fail
  S17-concurrency/supply-operations/a-supply-cannot-be-made-with-new:
    status: fail
  S17-concurrency/supply-operations/a-supply-unpacks-into-positional-and-named-arguments:
    status: fail
  S17-concurrency/supply-operations/awaiting-a-supply-gives-its-last-value:
    status: fail
  S17-concurrency/supply-operations/batching-by-time-puts-the-values-of-one-period-in-one-batch+0-05-6fc73f:
    status: fail
  S17-concurrency/supply-operations/batching-by-time-puts-the-values-of-one-period-in-one-batch+10-9-ae2e49:
    status: fail
  S17-concurrency/supply-operations/classify-emits-a-pair-of-a-key-and-a-supply-when-it-first-meets-the-key:
    status: fail
  S17-concurrency/supply-operations/collate-orders-by-letter-before-case-and-accent:
    status: fail
  S17-concurrency/supply-operations/decode-keeps-a-carriage-return-and-newline-in-two-chunks-as-one-character:
    status: fail
  S17-concurrency/supply-operations/encode-emits-the-bytes-of-each-chunk:
    status: fail
  S17-concurrency/supply-operations/first-emits-nothing-when-nothing-matches:
    status: fail
  S17-concurrency/supply-operations/from-list-follows-the-single-argument-rule+1-2-3-5-c5bd00:
    status: fail
  S17-concurrency/supply-operations/repeated-compares-by-as-and-with-and-emits-the-original-values+as-lc-69901e:
    status: fail
  S17-concurrency/supply-operations/repeated-compares-by-as-and-with-and-emits-the-original-values+as-substr-0-1-lc-with-eq-3a5ef0:
    status: fail
  S17-concurrency/supply-operations/repeated-compares-by-as-and-with-and-emits-the-original-values+with-x-chars-y-chars-47ad37:
    status: fail
  S17-concurrency/supply-operations/seq-gives-the-values-of-a-supply-as-a-seq:
    status: fail
  S17-concurrency/supply-operations/the-list-of-a-supply-throws-where-the-supply-quit:
    status: fail
  S17-concurrency/supply-operations/unique-drops-a-repeat-only-until-its-first-sight-expires+0-01-b3666b:
    status: fail
  S17-concurrency/supply-operations/wait-gives-the-last-value-or-nil-when-there-was-none+of-1-2-wait-53fd78:
    status: fail
  S17-concurrency/supply-operations/wait-gives-the-last-value-or-nil-when-there-was-none+of-wait-c7579c:
    status: fail
  S17-concurrency/supply-operations/wait-throws-what-the-supply-quit-with:
    status: fail
  S17-concurrency/supply-scopes/a-close-phaser-sees-the-variables-of-its-own-tap:
    status: fail
  S17-concurrency/supply-scopes/a-list-that-dies-quits-the-supply-made-from-it:
    status: fail
  S17-concurrency/supply-scopes/a-quit-phaser-may-emit-and-then-be-done:
    status: fail
  S17-concurrency/supply-scopes/a-supplier-serves-new-taps-after-it-was-done:
    status: fail
  S17-concurrency/supply-scopes/done-in-a-supply-block-closes-the-whenevers-above-it:
    status: fail
  S17-concurrency/supply-scopes/emit-passes-through-a-gather-to-its-supply-block:
    status: fail
  S17-concurrency/supply-scopes/return-in-a-quit-callback-leaves-the-routine-that-emitted:
    status: fail
  S17-concurrency/supply-scopes/the-closing-callback-of-on-demand-is-called-when-its-tap-is-closed:
    status: fail
  S17-concurrency/supply-sources/batch-emits-lists-of-a-size-and-the-rest-at-the-end+block:
    status: fail
  S17-concurrency/supply-sources/batch-emits-lists-of-a-size-and-the-rest-at-the-end+live:
    status: fail
  S17-concurrency/supply-sources/do-calls-its-code-for-each-value-and-passes-the-value-on-unchanged+live:
    status: fail
  S17-concurrency/supply-sources/elems-emits-the-running-count+block:
    status: fail
  S17-concurrency/supply-sources/elems-emits-the-running-count+live:
    status: fail
  S17-concurrency/supply-sources/flat-emits-the-elements-of-each-list+live:
    status: fail
  S17-concurrency/supply-sources/grab-hands-all-the-values-to-its-code-and-emits-each-value-returned+live:
    status: fail
  S17-concurrency/supply-sources/last-in-a-whenever-ends-it-and-fires-its-last-phaser-once+block:
    status: fail
  S17-concurrency/supply-sources/last-in-a-whenever-ends-it-and-fires-its-last-phaser-once+listed:
    status: fail
  S17-concurrency/supply-sources/last-in-a-whenever-ends-it-and-fires-its-last-phaser-once+live:
    status: fail
  S17-concurrency/supply-sources/lines-joins-chunks-and-emits-an-unfinished-line-at-the-end+live:
    status: fail
  S17-concurrency/supply-sources/min-emits-each-value-below-all-before-it-and-no-equal-one+live:
    status: fail
  S17-concurrency/supply-sources/minmax-emits-a-range-each-time-that-either-end-moves+live:
    status: fail
  S17-concurrency/supply-sources/reduce-emits-one-result-when-its-source-is-done+live:
    status: fail
  S17-concurrency/supply-sources/repeated-emits-every-occurrence-but-the-first+block:
    status: fail
  S17-concurrency/supply-sources/repeated-emits-every-occurrence-but-the-first+live:
    status: fail
  S17-concurrency/supply-sources/reverse-emits-the-values-backwards-when-its-source-is-done+live:
    status: fail
  S17-concurrency/supply-sources/rotate-moves-the-first-value-to-the-end+live:
    status: fail
  S17-concurrency/supply-sources/rotor-emits-only-whole-groups+live:
    status: fail
  S17-concurrency/supply-sources/sort-emits-the-values-in-order-when-its-source-is-done+live:
    status: fail
  S17-concurrency/supply-sources/split-finds-a-delimiter-that-straddles-two-chunks+live:
    status: fail
  S17-concurrency/supply-sources/tail-emits-the-last-values-when-its-source-is-done+live:
    status: fail
  S17-concurrency/supply-sources/unique-drops-a-value-that-is-identical-to-any-earlier-one+block:
    status: fail
  S17-concurrency/supply-sources/unique-drops-a-value-that-is-identical-to-any-earlier-one+live:
    status: fail
  S17-concurrency/supply-taps/a-merged-supply-is-done-only-when-all-its-sources-are+a-supply-merge-b-supply-596b96:
    status: fail
  S17-concurrency/supply-taps/a-merged-supply-is-done-only-when-all-its-sources-are+supply-merge-b-supply-a-supply-8923b8:
    status: fail
  S17-concurrency/supply-taps/a-merged-supply-quits-when-any-source-does:
    status: fail
  S17-concurrency/supply-taps/a-preserving-supplier-keeps-its-end-for-the-first-tap-too+done:
    status: fail
  S17-concurrency/supply-taps/a-preserving-supplier-keeps-its-end-for-the-first-tap-too+quit-dry-5c8314:
    status: fail
  S17-concurrency/supply-taps/a-quit-passes-through-an-operation-which-drops-what-it-held+reverse:
    status: fail
  S17-concurrency/supply-taps/a-quit-passes-through-an-operation-which-drops-what-it-held+sort:
    status: fail
  S17-concurrency/supply-taps/an-exception-in-the-code-of-an-operation-becomes-a-quit+grep:
    status: fail
  S17-concurrency/supply-taps/an-exception-in-the-code-of-an-operation-becomes-a-quit+map:
    status: fail
  S17-concurrency/supply-taps/an-operation-does-nothing-until-its-supply-is-tapped:
    status: fail
  S17-concurrency/supply-taps/initial-values-let-zip-latest-emit-from-the-first-value-on:
    status: fail
  S17-concurrency/supply-taps/migrate-follows-only-the-latest-supply:
    status: fail
  S17-concurrency/supply-taps/migrate-refuses-a-value-that-is-no-supply:
    status: fail
  S17-concurrency/supply-taps/on-close-fires-when-a-tap-further-down-the-chain-is-closed:
    status: fail
  S17-concurrency/supply-taps/on-demand-calls-its-code-with-a-supplier-for-each-tap:
    status: fail
  S17-concurrency/supply-taps/only-supplies-can-be-combined+merge:
    status: fail
  S17-concurrency/supply-taps/share-taps-its-source-once-for-all-of-its-own-taps:
    status: fail
  S17-concurrency/supply-taps/the-tap-callback-is-given-the-tap-before-any-value:
    status: fail
  S17-concurrency/supply-taps/zip-latest-emits-on-every-value-once-each-source-has-had-one:
    status: fail
  S17-concurrency/supply-taps/zip-queues-values-until-each-source-has-one:
    status: fail
  S17-concurrency/threaded-scopes/a-closure-called-by-started-code-writes-to-its-own-variable:
    status: fail
  S17-concurrency/threaded-scopes/a-failed-channel-is-thrown-by-the-react-that-reads-it:
    status: fail
  S17-concurrency/threaded-scopes/a-quit-phaser-of-a-react-handles-a-broken-promise:
    status: fail
  S17-concurrency/threaded-scopes/a-supply-block-that-waits-for-a-promise-can-be-awaited:
    status: fail
  S17-concurrency/threaded-scopes/started-code-has-a-fresh-error-variable:
    status: fail
  S17-concurrency/threads-and-locks/a-recursive-protect-is-queued-until-the-outer-one-has-ended:
    status: fail
  S17-concurrency/threads-and-locks/a-thread-cannot-be-read-back-from-raku-which-leaves-out-its-code:
    status: fail
  S17-concurrency/threads-and-locks/a-thread-numifies-to-its-id:
    status: fail
  S17-concurrency/threads-and-locks/an-asynchronous-lock-gives-a-kept-promise-when-free-and-a-planned-one-when-held:
    status: fail
  S17-concurrency/threads-and-locks/code-hidden-from-the-recursion-check-is-called-at-once-under-the-lock:
    status: fail
  S17-concurrency/threads-and-locks/start-runs-the-code-on-a-new-thread-which-it-returns-with-its-name-and-lifetime:
    status: fail
  S17-concurrency/threads-and-locks/unlock-hands-an-asynchronous-lock-to-the-first-in-the-queue-alone:
    status: fail
  S17-concurrency/threads-and-locks/wait-gives-up-the-lock-until-another-thread-signals:
    status: fail
  S17-concurrency/threads-and-locks/waiting-on-a-predicate-that-already-holds-returns-at-once:
    status: fail
  S17-concurrency/threads-and-locks/yield-lets-a-thread-wait-for-another-without-a-lock:
    status: fail
  S17-concurrency/timers/a-promise-at-an-instant-is-kept-when-that-has-come:
    status: fail
  S17-concurrency/timers/a-promise-in-some-seconds-is-kept-with-true-when-they-have-passed:
    status: fail
  S17-concurrency/timers/a-promise-takes-its-scheduler-from-the-dynamic-variable:
    status: fail
  S17-concurrency/timers/delayed-emits-each-value-that-much-later:
    status: fail
  S17-concurrency/timers/interval-counts-from-zero-after-its-delay-until-its-tap-is-closed:
    status: fail
  S17-concurrency/timers/schedule-on-leaves-the-delivery-of-values-to-the-scheduler:
    status: fail
  S17-concurrency/timers/stable-emits-a-value-only-once-no-other-has-followed-it-for-that-long:
    status: fail
  S17-concurrency/timers/started-code-is-called-by-the-scheduler-that-is-given:
    status: fail
  S17-concurrency/timers/throttle-bleeds-a-value-that-fits-neither-its-limit-nor-the-buffer-of-vent-at:
    status: fail
  S19-commandline/interpreter-options/perl-s-w-option-is-refused-and-the-program-does-not-run:
    status: fail
  S19-commandline/interpreter-options/rakulib-lists-folders-to-search-for-modules:
    status: fail
  S19-commandline/interpreter-options/the-m-option-loads-a-module-from-the-path-that-i-adds:
    status: fail
  S19-commandline/main-arguments/a-word-that-names-a-value-of-an-enumeration-becomes-that-value:
    status: fail
  S19-commandline/main-arguments/allow-no-lets-a-no-prefix-negate-an-option:
    status: fail
  S19-commandline/main-arguments/bundling-parts-a-word-of-single-letters-into-flags:
    status: fail
  S19-commandline/main-arguments/coerce-allomorphs-to-converts-the-words-that-look-like-numbers:
    status: fail
  S19-commandline/main-arguments/help-prints-the-usage-with-its-comments-on-standard-output:
    status: fail
  S19-commandline/main-arguments/numeric-suffix-as-value-reads-the-digits-after-a-letter-as-its-value:
    status: fail
  S19-commandline/options/the-c-option-compiles-a-program-without-running-it:
    status: fail
  S21-foreign-code/c-library/a-cstruct-has-the-layout-of-a-c-struct:
    status: fail
  S21-foreign-code/c-library/a-string-is-passed-in-the-encoding-that-its-parameter-names:
    status: fail
  S21-foreign-code/c-library/an-explicitly-managed-string-outlives-the-call:
    status: fail
  S21-foreign-code/c-library/an-unsigned-result-with-its-top-bit-set-is-positive:
    status: fail
  S21-foreign-code/c-library/c-calls-back-a-closure-with-the-arguments-of-its-signature:
    status: fail
  S21-foreign-code/c-library/cglobal-reads-a-variable-of-a-library:
    status: fail
  S21-foreign-code/c-library/nativesizeof-gives-the-size-that-a-type-has-in-c:
    status: fail
  S21-foreign-code/c-pointers/a-carray-that-is-bound-to-an-array-variable-grows-when-it-is-assigned-past-its-end:
    status: fail
  S21-foreign-code/c-pointers/a-native-method-passes-its-invocant-as-the-first-argument:
    status: fail
  S21-foreign-code/c-pointers/a-struct-binds-its-string-and-struct-members-in-tweak:
    status: fail
  S21-foreign-code/c-pointers/add-moves-a-typed-pointer-by-whole-elements:
    status: fail
  S22-package-format/distributions/a-folder-s-meta6-json-maps-module-names-to-files:
    status: fail
  S22-package-format/distributions/content-gives-a-handle-on-a-file-of-the-distribution:
    status: fail
  S22-package-format/meta-fields/a-class-that-does-distribution-must-have-its-needed-method+content-meta:
    status: fail
  S22-package-format/meta-fields/a-class-that-does-distribution-must-have-its-needed-method+meta-content:
    status: fail
  S22-package-format/meta-fields/a-description-may-hold-quotes-and-characters-beyond-the-basic-plane:
    status: fail
  S22-package-format/meta-fields/a-distribution-made-from-a-hash-finds-its-files-below-its-prefix:
    status: fail
  S22-package-format/meta-fields/a-distribution-made-from-a-hash-needs-no-meta6-json:
    status: fail
  S22-package-format/meta-fields/a-folder-with-no-meta6-json-is-no-distribution:
    status: fail
  S22-package-format/meta-fields/a-meta6-json-that-is-no-json-is-refused:
    status: fail
  S22-package-format/meta-fields/a-name-is-kept-with-its-package-separators-and-escapes-decoded:
    status: fail
  S22-package-format/meta-fields/a-version-stays-the-text-that-was-written:
    status: fail
  S22-package-format/meta-fields/content-reads-a-listed-resource-by-its-path-below-the-resources-folder:
    status: fail
  S22-package-format/meta-fields/dependencies-keep-their-phases-and-alternatives:
    status: fail
  S22-package-format/meta-fields/meta-file-names-another-file-for-the-metadata:
    status: fail
  S22-package-format/meta-fields/prefix-is-the-folder-of-a-local-distribution:
    status: fail
  S22-package-format/meta-fields/support-is-a-hash-of-addresses:
    status: fail
  S22-package-format/meta-fields/the-authors-are-a-list-in-their-order-even-if-there-is-one:
    status: fail
  S22-package-format/meta-fields/the-least-language-version-is-kept-when-the-distribution-is-installed:
    status: fail
  S22-package-format/meta-fields/the-production-flag-is-a-bool:
    status: fail
  S22-package-format/repositories/a-compunit-reports-what-it-was-created-with:
    status: fail
  S22-package-format/repositories/a-folder-offers-its-distribution-only-if-name-version-authority-and-api-match:
    status: fail
  S22-package-format/repositories/a-module-reads-the-resources-of-its-own-distribution:
    status: fail
  S22-package-format/repositories/a-repository-of-one-s-own-passes-what-it-does-not-handle-to-the-next:
    status: fail
  S22-package-format/repositories/a-specification-s-short-id-picks-the-kind-of-repository:
    status: fail
  S22-package-format/repositories/an-installation-hands-the-loading-of-a-file-to-the-next-repository:
    status: fail
  S22-package-format/repositories/candidates-picks-among-the-versions-that-are-installed:
    status: fail
  S22-package-format/repositories/files-finds-an-installed-distribution-by-a-script-in-its-bin:
    status: fail
  S22-package-format/repositories/files-finds-the-distribution-of-a-folder-by-a-script-in-its-bin:
    status: fail
  S22-package-format/repositories/need-loads-a-module-from-a-folder-only-once-into-the-list-of-loaded-units:
    status: fail
  S22-package-format/repositories/need-loads-the-installed-copy-of-a-module-into-the-list-of-loaded-units:
    status: fail
  S22-package-format/repositories/one-version-is-installed-twice-only-by-force:
    status: fail
  S22-package-format/repositories/repo-chain-lists-the-repositories-from-the-head-on-with-an-installation-among-them:
    status: fail
  S22-package-format/repositories/resolve-describes-a-module-in-a-folder-without-loading-it:
    status: fail
  S22-package-format/repositories/the-highest-installed-version-that-matches-is-resolved:
    status: fail
  S22-package-format/repositories/uninstall-removes-one-distribution-and-leaves-the-others:
    status: fail
  S22-package-format/repositories/use-lib-puts-a-repository-at-the-head-of-the-chain:
    status: fail
  S24-testing/test-arguments/a-plan-of-skip-all-leaves-a-subtest-that-is-a-sub-and-the-file-goes-on:
    status: fail
  S24-testing/test-assertions/a-subtest-fails-if-a-test-in-it-fails-at-any-depth-or-its-plan-is-not-met:
    status: fail
  S24-testing/test-assertions/exits-ok-compares-the-exit-code-and-lets-the-program-go-on:
    status: fail
  S24-testing/test-assertions/fails-like-needs-an-unhandled-failure-not-an-exception:
    status: fail
  S24-testing/test-assertions/is-approx-has-a-relative-tolerance-by-default-and-an-absolute-one-near-zero:
    status: fail
  S24-testing/test-assertions/is-compares-defined-values-by-eq-and-type-objects-by-identity:
    status: fail
  S24-testing/test-assertions/is-deeply-compares-as-eqv-does-but-takes-a-seq-as-a-list:
    status: fail
  S24-testing/test-assertions/isnt-passes-where-is-would-fail:
    status: fail
  S24-testing/test-assertions/throws-like-needs-the-type-and-every-matcher-to-fit:
    status: fail
  S24-testing/test-control/a-subtest-in-any-spelling-prints-as-an-indented-block-that-counts-as-one-test:
    status: fail
  S24-testing/test-control/bail-out-prints-its-reason-and-exits-with-a-failure:
    status: fail
  S24-testing/test-control/diag-writes-each-line-as-a-comment-on-standard-error:
    status: fail
  S24-testing/test-control/skip-counts-as-many-passed-tests-as-it-is-told-and-one-by-default:
    status: fail
  S24-testing/test-control/skip-rest-skips-what-is-left-of-the-plan-and-returns:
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
  S26-documentation/declarator-targets/a-comment-attaches-to-any-kind-of-member+has-m-kit-attributes-0-1e730f:
    status: fail
  S26-documentation/declarator-targets/a-comment-attaches-to-any-kind-of-member+method-m-kit-find-method-m-f6e66d:
    status: fail
  S26-documentation/declarator-targets/a-comment-attaches-to-any-kind-of-member+method-m-kit-private-method-table-c1a501:
    status: fail
  S26-documentation/declarator-targets/a-comment-attaches-to-any-kind-of-member+multi-method-m-kit-find-method-m-7753bc:
    status: fail
  S26-documentation/declarator-targets/a-comment-attaches-to-any-kind-of-member+submethod-m-kit-find-method-m-26249a:
    status: fail
  S26-documentation/declarator-targets/a-comment-in-brackets-lets-code-follow-on-its-line:
    status: fail
  S26-documentation/declarator-targets/a-comment-in-brackets-may-span-lines+3974b5:
    status: fail
  S26-documentation/declarator-targets/a-comment-in-brackets-may-span-lines+5ae399:
    status: fail
  S26-documentation/declarator-targets/a-comment-in-brackets-may-span-lines+8c20ef:
    status: fail
  S26-documentation/declarator-targets/a-comment-in-brackets-may-span-lines+8d5ead:
    status: fail
  S26-documentation/declarator-targets/a-declaration-with-both-comments-gives-them-on-two-lines:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-a-parameter-of-any-kind+int-x-8f7026:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-a-parameter-of-any-kind+x-1-455eae:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-a-parameter-of-any-kind+x-7c4f1a:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+enum-kit-a-b-kit-02a75b:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+grammar-kit-kit-6a7b74:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+module-kit-kit-04e4b7:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+my-class-kit-is-int-kit-c3b62e:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+my-token-kit-a-kit-ad0c80:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+our-sub-kit-kit-0718fb:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+package-kit-kit-how-8b7658:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+proto-kit-kit-7152b7:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+role-kit-kit-candidates-0-09818c:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+role-kit-t-kit-candidates-0-5a1e68:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+sub-infix-kit-a-b-infix-kit-596fc1:
    status: fail
  S26-documentation/declarator-targets/a-leading-comment-attaches-to-any-kind-of-declaration+subset-kit-of-int-where-0-kit-08a329:
    status: fail
  S26-documentation/declarator-targets/a-marker-inside-a-string-documents-nothing+ed9f8e:
    status: fail
  S26-documentation/declarator-targets/a-marker-inside-a-string-documents-nothing+stop-q-to-stop-437b77:
    status: fail
  S26-documentation/declarator-targets/a-marker-with-no-space-or-bracket-after-it-starts-a-plain-comment:
    status: fail
  S26-documentation/declarator-targets/a-method-keeps-its-comment-in-a-class-that-composes-or-inherits-it+class-is:
    status: fail
  S26-documentation/declarator-targets/a-method-keeps-its-comment-in-a-class-that-composes-or-inherits-it+role-does:
    status: fail
  S26-documentation/declarator-targets/a-trailing-comment-attaches-to-the-declaration-that-it-follows-or-opens+class-kit-the-text-kit-28f035:
    status: fail
  S26-documentation/declarator-targets/a-trailing-comment-attaches-to-the-declaration-that-it-follows-or-opens+enum-kit-a-b-the-text-kit-cedc7e:
    status: fail
  S26-documentation/declarator-targets/a-trailing-comment-attaches-to-the-declaration-that-it-follows-or-opens+module-kit-the-text-kit-f05523:
    status: fail
  S26-documentation/declarator-targets/a-trailing-comment-attaches-to-the-declaration-that-it-follows-or-opens+sub-kit-the-text-kit-b292d1:
    status: fail
  S26-documentation/declarator-targets/a-trailing-comment-attaches-to-the-declaration-that-it-follows-or-opens+sub-kit-the-text-x-kit-1933da:
    status: fail
  S26-documentation/declarator-targets/a-trailing-comment-attaches-to-the-declaration-that-it-follows-or-opens+subset-kit-of-int-the-text-kit-439bd7:
    status: fail
  S26-documentation/declarator-targets/an-anonymous-routine-or-a-block-can-have-a-comment+979cba:
    status: fail
  S26-documentation/declarator-targets/an-anonymous-routine-or-a-block-can-have-a-comment+anon-sub-named-70f2e5:
    status: fail
  S26-documentation/declarator-targets/an-anonymous-routine-or-a-block-can-have-a-comment+sub-4574eb:
    status: fail
  S26-documentation/declarator-targets/declarator-comments-are-in-the-document-in-the-order-of-the-source:
    status: fail
  S26-documentation/declarator-targets/each-candidate-of-a-multi-has-its-own-comment:
    status: fail
  S26-documentation/declarator-targets/the-block-that-why-gives-points-back-to-the-very-routine:
    status: fail
  S26-documentation/declarator-targets/the-comment-that-a-declaration-lacks-is-undefined:
    status: fail
  S26-documentation/declarator-targets/the-contents-of-a-declarator-block-are-its-text:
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
  S26-documentation/pod-inline-codes/a-code-may-be-delimited-by-several-angles-or-by-guillemets+b-a-b-73026f:
    status: fail
  S26-documentation/pod-inline-codes/a-code-may-be-delimited-by-several-angles-or-by-guillemets+b-a-b-b5506b:
    status: fail
  S26-documentation/pod-inline-codes/a-code-may-be-delimited-by-several-angles-or-by-guillemets+b-a-b-e07033:
    status: fail
  S26-documentation/pod-inline-codes/a-code-may-span-the-lines-of-a-paragraph:
    status: fail
  S26-documentation/pod-inline-codes/a-code-may-start-in-the-middle-of-a-word-and-two-may-touch:
    status: fail
  S26-documentation/pod-inline-codes/a-code-parts-the-text-around-it-and-keeps-the-spaces+b-a1c69a:
    status: fail
  S26-documentation/pod-inline-codes/a-code-parts-the-text-around-it-and-keeps-the-spaces+i-18378f:
    status: fail
  S26-documentation/pod-inline-codes/a-code-parts-the-text-around-it-and-keeps-the-spaces+u-895dab:
    status: fail
  S26-documentation/pod-inline-codes/a-d-code-lists-synonyms-after-a-bar:
    status: fail
  S26-documentation/pod-inline-codes/a-link-with-no-bar-has-its-target-as-its-text:
    status: fail
  S26-documentation/pod-inline-codes/a-note-can-hold-other-codes:
    status: fail
  S26-documentation/pod-inline-codes/a-p-code-holds-the-address-of-what-is-placed:
    status: fail
  S26-documentation/pod-inline-codes/a-v-code-inside-another-code-keeps-the-outer-one:
    status: fail
  S26-documentation/pod-inline-codes/a-z-code-is-kept-apart-from-the-text:
    status: fail
  S26-documentation/pod-inline-codes/an-e-code-takes-a-number-in-any-base-a-unicode-name-or-an-html-name+0b10101011:
    status: fail
  S26-documentation/pod-inline-codes/an-e-code-takes-a-number-in-any-base-a-unicode-name-or-an-html-name+0d171:
    status: fail
  S26-documentation/pod-inline-codes/an-e-code-takes-a-number-in-any-base-a-unicode-name-or-an-html-name+0o253:
    status: fail
  S26-documentation/pod-inline-codes/an-e-code-takes-a-number-in-any-base-a-unicode-name-or-an-html-name+171:
    status: fail
  S26-documentation/pod-inline-codes/an-e-code-takes-a-number-in-any-base-a-unicode-name-or-an-html-name+laquo:
    status: fail
  S26-documentation/pod-inline-codes/an-e-code-takes-a-number-in-any-base-a-unicode-name-or-an-html-name+left-pointing-double-angle-quotat-0b5ab2:
    status: fail
  S26-documentation/pod-inline-codes/an-e-code-takes-several-entities-with-semicolons-between:
    status: fail
  S26-documentation/pod-inline-codes/an-index-entry-may-have-no-text:
    status: fail
  S26-documentation/pod-inline-codes/an-s-code-keeps-its-spaces:
    status: fail
  S26-documentation/pod-inline-codes/balanced-angles-inside-a-code-are-text+b-a1c69a:
    status: fail
  S26-documentation/pod-inline-codes/balanced-angles-inside-a-code-are-text+c-2ad97e:
    status: fail
  S26-documentation/pod-inline-codes/codes-are-recognized-in-headings-items-and-named-blocks+head1:
    status: fail
  S26-documentation/pod-inline-codes/codes-are-recognized-in-headings-items-and-named-blocks+item:
    status: fail
  S26-documentation/pod-inline-codes/codes-are-recognized-in-headings-items-and-named-blocks+title-b12aee:
    status: fail
  S26-documentation/pod-inline-codes/k-t-and-r-codes-recognize-the-codes-inside-them+k-f7aa55:
    status: fail
  S26-documentation/pod-inline-codes/k-t-and-r-codes-recognize-the-codes-inside-them+r-d7fa99:
    status: fail
  S26-documentation/pod-inline-codes/k-t-and-r-codes-recognize-the-codes-inside-them+t-3a0582:
    status: fail
  S26-documentation/pod-inline-codes/only-a-capital-letter-right-before-an-angle-starts-a-code+1-2-0-3d1088:
    status: fail
  S26-documentation/pod-inline-codes/only-a-capital-letter-right-before-an-angle-starts-a-code+b-hot-c0eb6a:
    status: fail
  S26-documentation/pod-inline-codes/only-a-capital-letter-right-before-an-angle-starts-a-code+b-hot-ef9cf2:
    status: fail
  S26-documentation/pod-inline-codes/the-text-of-a-link-can-hold-codes-and-a-bar-inside-them-parts-nothing:
    status: fail
  S26-documentation/pod-options/a-config-directive-can-name-a-formatting-code:
    status: fail
  S26-documentation/pod-structure/a-code-block-recognizes-only-the-codes-that-allow-lists+b-a1c69a:
    status: fail
  S26-documentation/pod-structure/a-code-block-recognizes-only-the-codes-that-allow-lists+b-r-7e54d9:
    status: fail
  S26-documentation/pod-structure/a-delimited-block-must-be-closed-under-its-own-name+end-ea4e2c:
    status: fail
  S26-documentation/pod-structure/a-delimited-block-must-be-closed-under-its-own-name+end-note-240541:
    status: fail
  S26-documentation/pod-structure/a-delimited-block-must-be-closed-under-its-own-name+more:
    status: fail
  S26-documentation/pod-structure/a-delimited-definition-can-have-several-paragraphs:
    status: fail
  S26-documentation/pod-structure/a-directive-inside-a-string-is-text+a0bf10:
    status: fail
  S26-documentation/pod-structure/a-directive-inside-a-string-is-text+stop-q-to-stop-437b77:
    status: fail
  S26-documentation/pod-structure/a-document-reads-back-from-what-raku-writes:
    status: fail
  S26-documentation/pod-structure/a-hash-mark-makes-a-block-numbered-and-is-no-part-of-its-text:
    status: fail
  S26-documentation/pod-structure/a-named-block-is-in-a-variable-of-its-name:
    status: fail
  S26-documentation/pod-structure/a-pod-object-can-be-built-by-hand:
    status: fail
  S26-documentation/pod-structure/a-unit-without-pod-has-an-empty-document:
    status: fail
  S26-documentation/pod-structure/an-explicit-code-block-keeps-spaces-and-codes-as-typed+code-c5a7b1:
    status: fail
  S26-documentation/pod-structure/an-item-is-numbered-by-an-option-or-by-a-hash-mark:
    status: fail
  S26-documentation/pod-structure/an-name-block-keeps-its-spaces+input:
    status: fail
  S26-documentation/pod-structure/an-name-block-keeps-its-spaces+output:
    status: fail
  S26-documentation/pod-structure/each-standard-name-gives-a-block-of-its-own-class+code:
    status: fail
  S26-documentation/pod-structure/each-standard-name-gives-a-block-of-its-own-class+defn:
    status: fail
  S26-documentation/pod-structure/each-standard-name-gives-a-block-of-its-own-class+pod:
    status: fail
  S26-documentation/pod-structure/each-standard-name-gives-a-block-of-its-own-class+table:
    status: fail
  S26-documentation/pod-structure/the-hash-mark-of-a-numbered-definition-is-no-part-of-its-term:
    status: fail
  S26-documentation/pod-structure/the-lines-after-a-term-are-its-definition+defn-green-tea-d326b9:
    status: fail
  S26-documentation/pod-structure/the-lines-after-a-term-are-its-definition+for-defn-green-tea-08a405:
    status: fail
  S26-documentation/pod-tables/a-bar-with-no-spaces-around-it-parts-no-columns:
    status: fail
  S26-documentation/pod-tables/a-border-around-a-table-makes-no-rows-or-columns:
    status: fail
  S26-documentation/pod-tables/a-cell-is-a-string-even-if-it-looks-like-a-number:
    status: fail
  S26-documentation/pod-tables/a-short-row-is-padded-with-empty-cells:
    status: fail
  S26-documentation/pod-tables/a-single-rule-of-any-kind-sets-off-the-headers+53aa75:
    status: fail
  S26-documentation/pod-tables/a-single-rule-of-any-kind-sets-off-the-headers+b6f2ac:
    status: fail
  S26-documentation/pod-tables/a-single-rule-of-any-kind-sets-off-the-headers+c81879:
    status: fail
  S26-documentation/pod-tables/a-table-is-refused-if-it-is-empty-doubles-a-rule-or-mixes-its-separators+empty:
    status: fail
  S26-documentation/pod-tables/a-table-is-refused-if-it-is-empty-doubles-a-rule-or-mixes-its-separators+mixed:
    status: fail
  S26-documentation/pod-tables/a-table-is-refused-if-it-is-empty-doubles-a-rule-or-mixes-its-separators+two-rules:
    status: fail
  S26-documentation/pod-tables/a-table-may-be-a-paragraph-block-or-an-abbreviated-one+for-table-558ec0:
    status: fail
  S26-documentation/pod-tables/a-table-may-be-a-paragraph-block-or-an-abbreviated-one+table-fc2a82:
    status: fail
  S26-documentation/pod-tables/a-table-may-have-one-column:
    status: fail
  S26-documentation/pod-tables/a-table-whose-rules-are-all-alike-has-no-headers:
    status: fail
  S26-documentation/pod-tables/a-table-with-no-rule-has-no-headers:
    status: fail
  S26-documentation/pod-tables/an-empty-cell-keeps-its-place:
    status: fail
  S26-documentation/pod-tables/an-escaped-bar-or-plus-parts-no-columns:
    status: fail
  S26-documentation/pod-tables/blank-lines-between-rows-join-the-lines-of-each-row:
    status: fail
  S26-documentation/pod-tables/columns-are-parted-by-a-bar-a-plus-or-two-spaces+055539:
    status: fail
  S26-documentation/pod-tables/columns-are-parted-by-a-bar-a-plus-or-two-spaces+44c753:
    status: fail
  S26-documentation/pod-tables/columns-are-parted-by-a-bar-a-plus-or-two-spaces+5063b1:
    status: fail
  S26-documentation/pod-tables/rules-between-all-rows-join-the-lines-of-each-row:
    status: fail
  S26-documentation/pod-tables/the-lines-of-a-header-are-joined-cell-by-cell:
    status: fail
  S26-documentation/rakuast-block/a-block-is-delimited-unless-it-is-told-otherwise:
    status: fail
  S26-documentation/rakuast-block/a-block-stringifies-to-its-paragraphs:
    status: fail
  S26-documentation/rakuast-block/abbreviated-tells-an-abbreviated-block:
    status: fail
  S26-documentation/rakuast-block/add-config-keeps-the-other-options:
    status: fail
  S26-documentation/rakuast-block/add-paragraph-appends-to-the-contents:
    status: fail
  S26-documentation/rakuast-block/allowed-markup-allows-every-code-in-text-and-none-in-code:
    status: fail
  S26-documentation/rakuast-block/config-holds-syntax-trees:
    status: fail
  S26-documentation/rakuast-block/directive-tells-a-directive:
    status: fail
  S26-documentation/rakuast-block/for-tells-a-paragraph-block:
    status: fail
  S26-documentation/rakuast-block/from-paragraphs-finds-the-markup-in-its-strings:
    status: fail
  S26-documentation/rakuast-block/level-is-a-string-which-is-empty-for-level-zero:
    status: fail
  S26-documentation/rakuast-block/literalize-config-resolves-the-options-of-a-block-made-by-hand:
    status: fail
  S26-documentation/rakuast-block/new-makes-a-block-from-named-arguments:
    status: fail
  S26-documentation/rakuast-block/raku-writes-the-calls-that-make-the-block-again:
    status: fail
  S26-documentation/rakuast-block/resolved-config-holds-the-plain-values-of-a-parsed-block:
    status: fail
  S26-documentation/rakuast-block/set-config-replaces-the-options:
    status: fail
  S26-documentation/rakuast-block/set-level-changes-the-level:
    status: fail
  S26-documentation/rakuast-block/set-margin-indents-the-block-when-it-is-deparsed:
    status: fail
  S26-documentation/rakuast-block/set-paragraphs-replaces-the-contents:
    status: fail
  S26-documentation/rakuast-block/set-type-renames-the-block:
    status: fail
  S26-documentation/rakuast-declarator/add-leading-appends-a-line:
    status: fail
  S26-documentation/rakuast-declarator/add-trailing-appends-a-line:
    status: fail
  S26-documentation/rakuast-declarator/new-makes-a-comment-with-only-the-lines-that-it-is-given:
    status: fail
  S26-documentation/rakuast-declarator/raku-writes-a-call-of-new-with-the-lines:
    status: fail
  S26-documentation/rakuast-declarator/set-leading-with-no-lines-clears-them:
    status: fail
  S26-documentation/rakuast-declarator/set-trailing-with-no-lines-clears-them:
    status: fail
  S26-documentation/rakuast-declarator/set-wherefore-changes-the-documented-node:
    status: fail
  S26-documentation/rakuast-documented-node/add-leading-makes-a-comment-if-there-is-none-and-appends-to-it:
    status: fail
  S26-documentation/rakuast-documented-node/add-trailing-makes-a-comment-if-there-is-none-and-appends-to-it:
    status: fail
  S26-documentation/rakuast-documented-node/cut-why-takes-the-comment-off-and-returns-it:
    status: fail
  S26-documentation/rakuast-documented-node/set-leading-replaces-the-lines-of-the-comment:
    status: fail
  S26-documentation/rakuast-documented-node/set-trailing-replaces-the-lines-of-the-comment:
    status: fail
  S26-documentation/rakuast-documented-node/set-why-attaches-a-comment:
    status: fail
  S26-documentation/rakuast-documented-node/why-is-the-comment-of-a-parsed-declaration:
    status: fail
  S26-documentation/rakuast-markup/add-atom-appends-an-atom:
    status: fail
  S26-documentation/rakuast-markup/add-meta-appends-to-the-meta-information:
    status: fail
  S26-documentation/rakuast-markup/atoms-lists-strings-and-inner-markup:
    status: fail
  S26-documentation/rakuast-markup/markup-stringifies-with-its-letter-and-brackets:
    status: fail
  S26-documentation/rakuast-markup/new-needs-only-a-letter+greek:
    status: fail
  S26-documentation/rakuast-markup/new-needs-only-a-letter+latin:
    status: fail
  S26-documentation/rakuast-markup/raku-writes-the-calls-that-make-the-markup-again:
    status: fail
  S26-documentation/rakuast-markup/set-atoms-replaces-the-atoms:
    status: fail
  S26-documentation/rakuast-markup/set-meta-replaces-the-meta-information:
    status: fail
  S26-documentation/rakuast-markup/the-closer-is-an-angle-by-default:
    status: fail
  S26-documentation/rakuast-markup/the-opener-is-an-angle-by-default:
    status: fail
  S26-documentation/rakuast-paragraph/a-paragraph-stringifies-with-its-markup:
    status: fail
  S26-documentation/rakuast-paragraph/add-atom-appends-an-atom:
    status: fail
  S26-documentation/rakuast-paragraph/new-takes-any-number-of-atoms-strings-and-markup-alike:
    status: fail
  S26-documentation/rakuast-paragraph/raku-writes-the-calls-that-make-the-paragraph-again:
    status: fail
  S28-special-names/lexical-specials/a-compile-time-variable-of-a-class-or-role-is-undeclared-outside-one+class-410cef:
    status: fail
  S28-special-names/lexical-specials/a-compile-time-variable-of-a-class-or-role-is-undeclared-outside-one+kettle-524c20:
    status: fail
  S28-special-names/lexical-specials/a-compile-time-variable-of-a-class-or-role-is-undeclared-outside-one+role-406b59:
    status: fail
  S28-special-names/lexical-specials/a-method-has-a-topic-a-match-and-an-error-variable-of-its-own:
    status: fail
  S28-special-names/lexical-specials/the-current-package-is-the-innermost-one-of-any-kind+class:
    status: fail
  S28-special-names/lexical-specials/the-current-package-is-the-innermost-one-of-any-kind+module:
    status: fail
  S28-special-names/lexical-specials/the-current-package-is-the-innermost-one-of-any-kind+package:
    status: fail
  S28-special-names/specials-in-context/a-capture-with-an-array-sigil-is-a-list:
    status: fail
  S28-special-names/specials-in-context/the-current-routine-is-undeclared-in-the-mainline:
    status: fail
  S28-special-names/specials-in-context/the-current-routine-of-a-method-is-that-method:
    status: fail
  S28-special-names/system-objects/a-method-that-is-not-known-is-a-type-object+desc:
    status: fail
  S28-special-names/system-objects/a-method-that-is-not-known-is-a-type-object+signature:
    status: fail
  S28-special-names/system-objects/an-authority-that-is-not-known-is-unknown:
    status: fail
  S28-special-names/system-objects/archname-joins-the-hardware-and-the-name:
    status: fail
  S28-special-names/system-objects/asking-for-a-garbage-collection-keeps-what-can-be-reached:
    status: fail
  S28-special-names/system-objects/method-is-a-positive-integer+cpu-cores-66f0ec:
    status: fail
  S28-special-names/system-objects/method-is-a-positive-integer+cpu-usage-c01401:
    status: fail
  S28-special-names/system-objects/osname-names-the-operating-system-of-the-running-machine:
    status: fail
  S28-special-names/system-objects/signal-gives-the-number-of-a-signal-from-its-name-its-value-or-its-number:
    status: fail
  S28-special-names/system-objects/signals-lists-the-signals-that-the-kernel-has:
    status: fail
  S28-special-names/system-objects/the-compiler-s-backend-is-one-of-the-machines-that-the-language-knows:
    status: fail
  S28-special-names/system-objects/the-compiler-s-id-is-a-long-hexadecimal-string:
    status: fail
  S28-special-names/system-objects/the-free-memory-is-a-part-of-the-total-memory:
    status: fail
  S28-special-names/system-objects/the-language-knows-the-running-kernel-by-name:
    status: fail
  S28-special-names/system-objects/the-language-knows-windows-among-its-distributions:
    status: fail
  S28-special-names/telemetry/a-report-has-the-columns-that-it-is-asked-for:
    status: fail
  S28-special-names/telemetry/periods-gives-one-period-for-each-gap-between-the-snapshots-that-snap-has-added:
    status: fail
  S28-special-names/telemetry/two-snapshots-that-t-takes-differ-by-a-period:
    status: fail
  S28-special-names/variables/a-perl-punctuation-variable-is-refused-as-obsolete:
    status: fail
  S28-special-names/variables/a-question-mark-twigil-gives-what-the-compiler-knows-at-that-place:
    status: fail
  S29-functions/builtins/a-declarator-is-a-keyword-and-no-function+my:
    status: fail
  S29-functions/builtins/a-declarator-is-a-keyword-and-no-function+sub:
    status: fail
  S29-functions/builtins/a-new-multi-candidate-joins-those-of-a-built-in-function:
    status: fail
  S29-functions/builtins/an-operator-can-be-called-as-a-function-by-its-full-name:
    status: fail
  S29-functions/builtins/perl-s-functions-for-handles-are-gone-as-methods-do-their-work+binmode:
    status: fail
  S29-functions/builtins/perl-s-functions-for-handles-are-gone-as-methods-do-their-work+opendir:
    status: fail
  S29-functions/builtins/there-is-no-fork-function:
    status: fail
  S29-functions/eval-declarations/evaluated-code-is-refused-for-an-undeclared-variable-in-where-that-never-runs+catch-when-1-nowhere-c1c788:
    status: fail
  S29-functions/eval-declarations/evaluated-code-is-refused-for-an-undeclared-variable-in-where-that-never-runs+my-class-c-method-m-nowhere-e76839:
    status: fail
  S29-functions/eval-declarations/evaluated-code-is-refused-for-an-undeclared-variable-in-where-that-never-runs+sub-f-x-nowhere-34e4ca:
    status: fail
  S29-functions/eval-declarations/evaluated-code-knows-the-variable-that-what-declares+5-my-x-5-x-a9d25a:
    status: fail
  S29-functions/eval-declarations/evaluated-code-knows-the-variable-that-what-declares+my-class-c-has-x-5-method-m-x-c-n-c07346:
    status: fail
  S29-functions/eval-declarations/evaluated-code-knows-the-variable-that-what-declares+my-x-y-z-2-3-x-z-y-ffed8d:
    status: fail
  S29-functions/eval-in-context/a-catch-in-eval-handles-what-the-eval-throws:
    status: fail
  S29-functions/eval-in-context/a-multi-declared-in-eval-joins-the-outer-candidates-there-only:
    status: fail
  S29-functions/eval/a-leave-phaser-in-eval-fires-when-the-eval-ends:
    status: fail
  S29-functions/eval/a-lexical-declaration-in-eval-hides-an-outer-one-and-ends-with-the-eval+my-class-n-method-m-2-my-class-n-1635f0:
    status: fail
  S29-functions/eval/a-lexical-declaration-in-eval-hides-an-outer-one-and-ends-with-the-eval+my-constant-n-2-my-constant-n-1-n-219b54:
    status: fail
  S29-functions/eval/a-lexical-declaration-in-eval-hides-an-outer-one-and-ends-with-the-eval+my-n-2-my-n-1-n-0-fa0327:
    status: fail
  S29-functions/eval/a-lexical-declaration-in-eval-hides-an-outer-one-and-ends-with-the-eval+my-n-2-my-n-1-n-e1324b:
    status: fail
  S29-functions/eval/a-lexical-declaration-in-eval-hides-an-outer-one-and-ends-with-the-eval+sub-n-2-sub-n-1-n-5f627c:
    status: fail
  S29-functions/eval/a-method-declared-in-eval-has-its-implicit-named-arguments:
    status: fail
  S29-functions/eval/a-type-declared-in-eval-can-be-called-there-like-any-other+my-role-tag-has-t-1-but-tag-5-t-074bc1:
    status: fail
  S29-functions/eval/an-error-of-compiling-has-the-file-name-that-eval-was-given:
    status: fail
  S29-functions/eval/each-eval-compiles-anew-so-that-its-state-variables-start-afresh:
    status: fail
  S29-functions/eval/eval-in-a-method-sees-the-invocant-and-its-class+class-name-40d9d6:
    status: fail
  S29-functions/eval/eval-of-no-statements-gives-nil:
    status: fail
  S29-functions/eval/evalfile-runs-a-file-in-the-scope-around-it-unless-it-is-told-only-to-check-it:
    status: fail
  S29-functions/eval/exit-hands-its-status-or-zero-to-the-exit-handler:
    status: fail
  S29-functions/eval/loop-control-in-eval-reaches-the-loop-around-it:
    status: fail
  S29-functions/eval/nothing-in-an-eval-runs-if-a-later-part-does-not-compile+nowhere-630db1:
    status: fail
  S29-functions/eval/nothing-in-an-eval-runs-if-a-later-part-does-not-compile+nowhere-658d86:
    status: fail
  S29-functions/eval/one-eval-does-not-see-the-lexical-names-of-an-earlier-one+my-class-pot-pot-new-59c25e:
    status: fail
  S29-functions/eval/one-eval-does-not-see-the-lexical-names-of-an-earlier-one+my-n-1-n-f4a927:
    status: fail
  S29-functions/eval/one-eval-does-not-see-the-lexical-names-of-an-earlier-one+sub-brew-brew-a5fd0e:
    status: fail
  S29-functions/eval/with-a-context-eval-sees-the-names-of-that-scope:
    status: fail
  S29-functions/eval/with-check-eval-compiles-the-code-and-does-not-run-it:
    status: fail
  S29-functions/syntax-trees/a-node-that-is-made-by-hand-has-the-gist-of-its-constructor+literal:
    status: fail
  S29-functions/syntax-trees/a-node-that-is-made-by-hand-has-the-gist-of-its-constructor+prefix:
    status: fail
  S29-functions/syntax-trees/a-node-that-is-made-by-hand-has-the-gist-of-its-constructor+statement:
    status: fail
  S29-functions/syntax-trees/a-syntax-tree-can-be-walked-through-the-accessors-of-its-nodes:
    status: fail
  S29-functions/syntax-trees/ast-gives-a-list-of-statements:
    status: fail
  S29-functions/syntax-trees/deparse-writes-a-syntax-tree-as-source:
    status: fail
  S29-functions/syntax-trees/every-node-of-a-syntax-tree-is-a-rakuast-node:
    status: fail
  S29-functions/syntax-trees/formatter-gives-the-syntax-tree-of-a-format:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+1-2-0bf8a9:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+1-2-3-a493fc:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+4-5-d2e119:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+4-5-d72c57:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+4-succ-9005d8:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+4-succ-b764b5:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+do-1-d83555:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+for-1-n-5c3cd1:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+given-1-when-1-bd4c61:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+my-a-a-0-a09c7d:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+my-array-int-n-31b6e2:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+my-int-d-n-1-6a3057:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+my-n-n-4-58860a:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+n-n-2d494e:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+role-r-00efbb:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+sub-f-n-n-79bfe7:
    status: fail
  S29-functions/syntax-trees/the-gist-of-a-syntax-tree-shows-the-constructor-of-the-node-for-each-construct+top-while-0-5b9644:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-control-statement-evaluates-as-its-source-does+do-1-4-cc2fdd:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-control-statement-evaluates-as-its-source-does+gather-take-4-take-5-join-21e0f6:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-control-statement-evaluates-as-its-source-does+my-n-5-repeat-n-n-1-while-n-2-n-e5b6b4:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-control-statement-evaluates-as-its-source-does+my-s-0-for-1-2-3-n-if-n-3-last-s-29fcf8:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-control-statement-evaluates-as-its-source-does+my-s-0-for-1-3-s-s-s-cead54:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-control-statement-evaluates-as-its-source-does+my-s-0-given-2-when-1-s-7-default-ccf04a:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-control-statement-evaluates-as-its-source-does+try-4-c6789c:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-routine-keeps-its-signature-and-its-result+my-f-m-n-m-n-f-5-4-0cb6ee:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-routine-keeps-its-signature-and-its-result+my-f-sub-n-n-1-f-4-5151d3:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-routine-keeps-its-signature-and-its-result+sub-f-n-4-n-f-3a5e5c:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-routine-keeps-its-signature-and-its-result+sub-f-n-n-elems-f-4-5-d64327:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-a-routine-keeps-its-signature-and-its-result+sub-f-n-return-n-0-f-4-5a4bc4:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+4-5-elems-4e6c91:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+4-5-map-1-join-df812d:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+4-int-41d9ed:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+ab-substr-1-uc-8672ae:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+false-4-660de7:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+my-n-4-n-1-1e58ef:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+my-n-4-n-1-n-f83890:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+my-n-4-n-2f94b2:
    status: fail
  S29-functions/syntax-trees/the-syntax-tree-of-an-expression-evaluates-as-its-source-does+my-n-4-n-6-1-695be3:
    status: fail
  S31-pragmas/lexical-pragmas/eval-of-computed-text-needs-monkey-see-no-eval:
    status: fail
  S31-pragmas/lexical-pragmas/is-cached-is-available-only-under-its-experimental-pragma:
    status: fail
  S31-pragmas/lexical-pragmas/no-strict-does-not-allow-an-undeclared-routine:
    status: fail
  S31-pragmas/lexical-pragmas/no-worries-silences-the-compiler-in-its-block-only:
    status: fail
  S31-pragmas/lexical-pragmas/strictness-returns-after-the-block-or-by-use-strict+no-strict-one-1-two-2-dc492b:
    status: fail
  S31-pragmas/lexical-pragmas/strictness-returns-after-the-block-or-by-use-strict+no-strict-one-1-use-strict-two-2-e552a0:
    status: fail
  S31-pragmas/lexical-pragmas/the-operations-of-nqp-need-use-nqp:
    status: fail
  S31-pragmas/lexical-pragmas/use-dynamic-scope-makes-only-the-variables-of-its-block-dynamic:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-does-not-outlast-its-scope+eval-use-fatal-1-39106b:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-does-not-outlast-its-scope+method:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-does-not-outlast-its-scope+my-strict-use-fatal-1-strict-dd1ab1:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-does-not-outlast-its-scope+sub-strict-use-fatal-1-strict-4a6ebc:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-does-not-outlast-its-scope+try-eval-use-fatal-tea-37d422:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-does-not-outlast-its-scope+use-fatal-my-n-1-817849:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-does-not-reach-into-a-routine-that-is-called:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-holds-in-a-closure-that-is-called-elsewhere:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-spares-a-failure-that-is-tested-at-once+do-if-soft-this-else-other-140af8:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-spares-a-failure-that-is-tested-at-once+soft-other-6f9d67:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-spares-a-failure-that-is-tested-at-once+soft-other-94adbe:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-spares-a-failure-that-is-tested-at-once+soft-this-other-13edc7:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-throws-the-failure-of-any-kind-of-call+1-div-0-ee94e1:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-throws-the-failure-of-any-kind-of-call+pop-ef0b1a:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-throws-the-failure-of-any-kind-of-call+soft-b1eeb1:
    status: fail
  S31-pragmas/lexical-pragmas/use-fatal-throws-the-failure-of-any-kind-of-call+tea-257fb9:
    status: fail
  S31-pragmas/lexical-pragmas/use-newline-sets-the-line-ending-of-its-block:
    status: fail
  S31-pragmas/lexical-pragmas/use-variables-d-makes-a-typed-variable-refuse-a-type-object:
    status: fail
  S31-pragmas/pragmas-in-routines/a-try-does-not-make-fatal-a-method-or-a-closure-that-was-written-outside-it:
    status: fail
  S31-pragmas/pragmas-in-routines/a-try-throws-a-failure-that-is-only-passed-on-or-stored-in-a-collection+h-k-c-m-b47f48:
    status: fail
  S31-pragmas/pragmas-in-routines/a-try-throws-a-failure-that-is-only-passed-on-or-stored-in-a-collection+keep-c-m-ac2652:
    status: fail
  S31-pragmas/pragmas/no-fatal-lets-a-try-block-store-a-failure:
    status: fail
  S31-pragmas/pragmas/use-fatal-throws-a-failure-that-would-otherwise-be-stored:
    status: fail
  S31-pragmas/pragmas/use-isms-allows-a-construct-that-is-refused-as-a-perl-habit:
    status: fail
  S32-library/allomorphs/an-allomorph-is-of-its-numeric-type-str-and-allomorph-at-once+complex-1-2i-8af2fd:
    status: fail
  S32-library/allomorphs/an-allomorph-is-of-its-numeric-type-str-and-allomorph-at-once+int-7-1a2258:
    status: fail
  S32-library/allomorphs/an-allomorph-is-of-its-numeric-type-str-and-allomorph-at-once+num-1e0-4d29e3:
    status: fail
  S32-library/allomorphs/an-allomorph-is-of-its-numeric-type-str-and-allomorph-at-once+rat-0-5-ed0a28:
    status: fail
  S32-library/allomorphs/an-allomorph-matches-a-number-by-its-number:
    status: fail
  S32-library/allomorphs/an-allomorph-matches-a-string-by-its-text:
    status: fail
  S32-library/allomorphs/an-allomorph-matches-any-other-value-only-by-both-halves:
    status: fail
  S32-library/allomorphs/cmp-orders-allomorphs-by-number-and-then-by-text:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+numeric-complexstr-54d266:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+numeric-intstr-92a121:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+numeric-numstr-8b84c2:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+numeric-ratstr-daedda:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+real-complexstr-e4b8d5:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+real-intstr-3b32b0:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+real-numstr-e0f54b:
    status: fail
  S32-library/allomorphs/method-of-the-type-type-warns-and-gives-a-plain-zero+real-ratstr-6b49a1:
    status: fail
  S32-library/allomorphs/method-steps-the-number-of-an-allomorph-not-its-text+pred:
    status: fail
  S32-library/allomorphs/method-steps-the-number-of-an-allomorph-not-its-text+succ:
    status: fail
  S32-library/allomorphs/numeric-of-an-allomorph-is-its-plain-number+007:
    status: fail
  S32-library/allomorphs/numeric-of-an-allomorph-is-its-plain-number+1-2i-e8046c:
    status: fail
  S32-library/allomorphs/numeric-of-an-allomorph-is-its-plain-number+1e1:
    status: fail
  S32-library/allomorphs/real-fails-for-a-complexstr-off-the-real-axis:
    status: fail
  S32-library/allomorphs/real-of-an-allomorph-is-its-plain-real-number+007:
    status: fail
  S32-library/allomorphs/real-of-an-allomorph-is-its-plain-real-number+1e1:
    status: fail
  S32-library/allomorphs/substr-rw-leaves-a-plain-str-in-the-variable-of-an-allomorph:
    status: fail
  S32-library/allomorphs/the-capture-of-a-type-has-the-attributes-of-its-number+3-4-43fb13:
    status: fail
  S32-library/allomorphs/the-identity-of-an-allomorph-is-made-of-both-halves:
    status: fail
  S32-library/allomorphs/two-type-objects-are-identical-only-if-both-halves-are+0-5-ratstr-ffdcaa:
    status: fail
  S32-library/allomorphs/two-type-objects-are-identical-only-if-both-halves-are+1i-complexstr-7213f0:
    status: fail
  S32-library/allomorphs/val-converts-each-string-of-a-list+val-1-a-2-5-map-name-5a549f:
    status: fail
  S32-library/allomorphs/val-converts-each-string-of-a-list+val-1-a-2-5-map-name-6f6b1a:
    status: fail
  S32-library/allomorphs/val-converts-each-string-of-a-list+val-slip-1-a-2-5-map-name-715a09:
    status: fail
  S32-library/any-as-a-list/a-list-of-keys-and-values-can-be-coerced-to-a-mapping+map-cd14c0:
    status: fail
  S32-library/any-as-a-list/a-seq-has-the-list-methods-that-take-an-argument+elems-1-batch-713a04:
    status: fail
  S32-library/any-as-a-list/a-single-value-answers-list-methods-as-a-list-of-one+0-flatmap-e63ce8:
    status: fail
  S32-library/any-as-a-list/an-ordinary-object-accepts-only-itself:
    status: fail
  S32-library/arguments-of-built-ins/a-built-in-method-ignores-a-named-argument-that-it-does-not-know+1-2-join-zz-1-2-head-zz-2-1-sort-43ae89:
    status: fail
  S32-library/arguments-of-built-ins/a-built-in-method-ignores-a-named-argument-that-it-does-not-know+ab-uc-zz-abc-substr-1-zz-ab-index-069d3c:
    status: fail
  S32-library/arguments-of-built-ins/a-method-that-picks-or-reorders-the-elements-of-a-list-gives-a-seq+my-a-1-2-2-a-head-2-a-tail-2-a-sk-24c368:
    status: fail
  S32-library/arguments-of-built-ins/a-named-argument-may-come-first-in-a-call-of-a-built-in-method+4-5-6-rotor-partial-2-elems-4-5-g-b7f926:
    status: fail
  S32-library/arguments-of-built-ins/a-named-argument-may-come-first-in-a-call-of-a-built-in-method+a-b-split-skip-empty-elems-aa-sub-993c28:
    status: fail
  S32-library/arguments-of-built-ins/a-named-argument-may-come-first-in-a-call-of-a-built-in-method+ab-contains-i-b-ab-index-i-b-ab-s-cfbf93:
    status: fail
  S32-library/arguments-of-built-ins/a-named-argument-may-come-first-in-a-call-of-a-built-in-sub+grep-k-4-4-5-first-end-3-4-5-uniq-7eae3f:
    status: fail
  S32-library/arguments-of-built-ins/a-named-argument-may-come-first-in-a-call-of-a-built-in-sub+split-skip-empty-a-b-elems-lines-cb5e45:
    status: fail
  S32-library/arguments-of-built-ins/a-positional-pair-is-data-to-a-built-in-even-under-the-name-of-an-adverb:
    status: fail
  S32-library/arguments-of-built-ins/an-adverb-of-a-built-in-that-is-given-as-false-is-off+my-no-false-ab-contains-b-i-no-aa-4577ee:
    status: fail
  S32-library/arguments-of-built-ins/first-gives-the-container-of-the-element-that-it-finds:
    status: fail
  S32-library/arguments-of-built-ins/substr-eq-refuses-a-type-object-as-its-needle:
    status: fail
  S32-library/arguments-of-built-ins/the-constructor-of-a-parameterized-collection-checks-its-values+array-int-new-1-x-e3d522:
    status: fail
  S32-library/arguments-of-built-ins/the-constructor-of-a-parameterized-collection-checks-its-values+hash-int-new-k-x-4d6503:
    status: fail
  S32-library/array-methods/a-bare-pair-is-a-named-argument-and-is-not-pushed:
    status: fail
  S32-library/array-methods/append-opens-a-lone-iterable-and-nothing-else+1-2-ae0f44:
    status: fail
  S32-library/array-methods/append-opens-a-lone-iterable-and-nothing-else+1-2-cf234e:
    status: fail
  S32-library/array-methods/append-opens-a-lone-iterable-and-nothing-else+k-1-3afc0e:
    status: fail
  S32-library/array-methods/flat-on-the-array-type-gives-the-type:
    status: fail
  S32-library/array-methods/prepend-opens-a-lone-iterable-and-nothing-else+1-2-ae0f44:
    status: fail
  S32-library/array-methods/prepend-opens-a-lone-iterable-and-nothing-else+1-2-cf234e:
    status: fail
  S32-library/array-methods/push-adds-each-argument-as-one-element-unless-it-is-a-slip+slip-1-2-6ffc1f:
    status: fail
  S32-library/array-methods/splice-refuses-a-start-outside-the-array-or-a-negative-length+0-1-fd1230:
    status: fail
  S32-library/array-methods/splice-refuses-a-start-outside-the-array-or-a-negative-length+1-1-dc8760:
    status: fail
  S32-library/array-methods/splice-refuses-a-start-outside-the-array-or-a-negative-length+4-0-3dc245:
    status: fail
  S32-library/array-methods/unshift-puts-its-arguments-in-front-in-their-order+slip-1-2-6ffc1f:
    status: fail
  S32-library/array-methods/what-splice-removes-has-the-type-of-its-array:
    status: fail
  S32-library/backtrace-frames/a-frame-has-the-line-of-the-statement-that-its-routine-was-running:
    status: fail
  S32-library/backtrace-frames/a-sub-has-its-frame-in-the-backtrace-of-every-call:
    status: fail
  S32-library/backtrace-frames/each-kind-of-method-has-a-frame-under-its-name:
    status: fail
  S32-library/backtrace-frames/rethrow-keeps-the-frames-of-the-first-throw:
    status: fail
  S32-library/backtrace-frames/the-exception-of-a-failure-has-the-frames-of-the-fail:
    status: fail
  S32-library/backtrace-frames/the-report-of-deprecated-code-names-a-method-and-is-then-emptied:
    status: fail
  S32-library/backtraces/a-frame-has-the-file-of-its-routine:
    status: fail
  S32-library/backtraces/full-shows-a-hidden-routine-too:
    status: fail
  S32-library/backtraces/gist-of-a-backtrace-counts-its-frames:
    status: fail
  S32-library/backtraces/method-of-a-backtrace-leaves-out-a-hidden-routine+concise:
    status: fail
  S32-library/backtraces/method-of-a-backtrace-leaves-out-a-hidden-routine+summary:
    status: fail
  S32-library/backtraces/next-interesting-index-skips-hidden-frames-and-blocks-when-asked-for-a-name:
    status: fail
  S32-library/backtraces/nice-can-stop-after-one-frame:
    status: fail
  S32-library/backtraces/nice-shows-only-the-interesting-frames:
    status: fail
  S32-library/backtraces/outer-caller-idx-leads-from-a-block-to-the-routine-around-it:
    status: fail
  S32-library/backtraces/test-is-true-only-for-a-frame-of-that-kind+is-hidden-2baa3f:
    status: fail
  S32-library/backtraces/test-is-true-only-for-a-frame-of-that-kind+is-routine-e4c313:
    status: fail
  S32-library/backtraces/test-is-true-only-for-a-frame-of-that-kind+is-setting-0feefd:
    status: fail
  S32-library/backtraces/the-backtrace-of-an-exception-has-its-callers-innermost-first+trace:
    status: fail
  S32-library/backtraces/the-backtrace-of-an-exception-has-its-callers-innermost-first+trace-flat-e94da3:
    status: fail
  S32-library/backtraces/the-backtrace-of-an-exception-has-its-callers-innermost-first+trace-list-fb868f:
    status: fail
  S32-library/bag-methods/a-bag-cannot-classify-into-nested-keys:
    status: fail
  S32-library/bag-methods/a-loop-can-change-the-weights-through-values-kv-or-pairs+for-b-kv-k-v-is-rw-v-84cb8d:
    status: fail
  S32-library/bag-methods/a-mix-becomes-a-bag-by-truncating-its-weights+mix-bag-f2e492:
    status: fail
  S32-library/bag-methods/a-mix-becomes-a-bag-by-truncating-its-weights+mix-baghash-3a4ed3:
    status: fail
  S32-library/bag-methods/a-mix-becomes-a-bag-by-truncating-its-weights+mixhash-bag-81af7a:
    status: fail
  S32-library/bag-methods/a-mix-becomes-a-bag-by-truncating-its-weights+mixhash-baghash-78efe0:
    status: fail
  S32-library/bag-methods/a-mix-refuses-a-weight-that-is-not-a-finite-real-number+inf-d19a70:
    status: fail
  S32-library/bag-methods/a-mix-refuses-a-weight-that-is-not-a-finite-real-number+nan-e039c1:
    status: fail
  S32-library/bag-methods/a-mix-refuses-what-needs-whole-weights+kxxv:
    status: fail
  S32-library/bag-methods/a-weight-of-zero-or-less-removes-an-element+b-a-3-eb39d4:
    status: fail
  S32-library/bag-methods/add-counts-each-value-of-a-list-once-more:
    status: fail
  S32-library/bag-methods/categorize-list-counts-a-value-under-each-of-its-keys+0-a-1-a-b-ffc839:
    status: fail
  S32-library/bag-methods/categorize-list-counts-a-value-under-each-of-its-keys+a-a-b-4b8812:
    status: fail
  S32-library/bag-methods/categorize-list-counts-a-value-under-each-of-its-keys+a-b-a-029793:
    status: fail
  S32-library/bag-methods/classify-list-counts-values-by-code-a-hash-or-an-array+0-even-1-odd-875953:
    status: fail
  S32-library/bag-methods/classify-list-counts-values-by-code-a-hash-or-an-array+2-even-odd-9b8096:
    status: fail
  S32-library/bag-methods/classify-list-counts-values-by-code-a-hash-or-an-array+even-odd-27940a:
    status: fail
  S32-library/bag-methods/coercing-to-a-bag-adds-up-the-values-of-pairs-and-drops-what-is-not-positive+bag-698092:
    status: fail
  S32-library/bag-methods/coercing-to-a-bag-adds-up-the-values-of-pairs-and-drops-what-is-not-positive+baghash-195358:
    status: fail
  S32-library/bag-methods/coercing-to-a-mix-drops-only-the-weights-that-come-to-zero:
    status: fail
  S32-library/bag-methods/grab-lowers-the-weights-by-what-it-takes+2-af2fc1:
    status: fail
  S32-library/bag-methods/kxxv-repeats-each-element-by-its-weight:
    status: fail
  S32-library/bag-methods/new-from-pairs-adds-up-the-weights-of-equal-keys+mixhash-new-from-pairs-a-0-5-a-2-c1da2b:
    status: fail
  S32-library/bag-methods/only-a-weight-of-exactly-zero-removes-an-element-of-a-mixhash+m-a-0-5-e4f174:
    status: fail
  S32-library/bag-methods/the-bag-sub-counts-its-flattened-arguments+bag-4-4-4-c01c5d:
    status: fail
  S32-library/basics/assignment-keeps-a-value-in-a-scalar-and-binding-does-without-one:
    status: fail
  S32-library/blob-reading/a-blob-as-a-number-is-its-length+buf-new-7-8-9-int-71641a:
    status: fail
  S32-library/blob-reading/a-blob-cannot-grow:
    status: fail
  S32-library/blob-reading/a-blob-is-not-text+blob-new-97-chars-d3c72d:
    status: fail
  S32-library/blob-reading/a-blob-is-subscripted-and-sliced-by-element+b-2-exists-b-3-exists-498375:
    status: fail
  S32-library/blob-reading/a-buffer-cannot-be-stringified-interpolated-or-joined-to-a-string+my-b-buf-new-97-a-b-c37e6b:
    status: fail
  S32-library/blob-reading/a-buffer-cannot-be-stringified-interpolated-or-joined-to-a-string+my-b-buf-new-97-b-8d04b5:
    status: fail
  S32-library/blob-reading/a-buffer-cannot-be-stringified-interpolated-or-joined-to-a-string+my-b-buf-new-97-b-a8d900:
    status: fail
  S32-library/blob-reading/a-sized-name-is-a-parameterization-of-buf:
    status: fail
  S32-library/blob-reading/a-subbuf-is-a-copy-of-the-same-type:
    status: fail
  S32-library/blob-reading/allocate-repeats-its-pattern-up-to-the-length+buf-allocate-3-blob-new-4-5-51c26b:
    status: fail
  S32-library/blob-reading/an-element-keeps-only-as-many-bits-as-its-type-has+blob-int8-new-200-list-51b8bd:
    status: fail
  S32-library/blob-reading/blobs-are-equivalent-only-if-of-one-type:
    status: fail
  S32-library/blob-reading/buf-gives-a-mutable-copy-of-a-blob:
    status: fail
  S32-library/blob-reading/every-buf-is-a-blob-but-not-every-blob-a-buf+dispatch:
    status: fail
  S32-library/blob-reading/reverse-gives-a-blob-of-the-same-type+blob-new-1-2-3-reverse-fe77aa:
    status: fail
  S32-library/blob-reading/reverse-gives-a-blob-of-the-same-type+buf16-new-1-300-reverse-26c9a2:
    status: fail
  S32-library/blob-reading/subbuf-refuses-a-start-outside-the-blob-or-a-negative-length+0-1-fd1230:
    status: fail
  S32-library/blob-reading/subbuf-refuses-a-start-outside-the-blob-or-a-negative-length+1-1-dc8760:
    status: fail
  S32-library/blob-reading/subbuf-refuses-a-start-outside-the-blob-or-a-negative-length+3-1-ea28da:
    status: fail
  S32-library/blob-reading/the-gist-of-a-long-blob-stops-after-a-hundred-elements:
    status: fail
  S32-library/buf-as-list/a-loop-over-a-blob-that-is-not-an-item-goes-over-its-elements+my-b-buf-new-3-3-print-for-b-af3ec8:
    status: fail
  S32-library/buf-as-list/an-element-of-a-buffer-is-assigned-in-place-wherever-the-buffer-is-held+class-a-has-buf-b-new-1-9-method-0b6cb3:
    status: fail
  S32-library/buf-as-list/an-element-of-a-buffer-is-assigned-in-place-wherever-the-buffer-is-held+my-a-buf-new-1-9-a-0-1-258-a-0-0-029af3:
    status: fail
  S32-library/buf-as-list/an-element-of-a-buffer-is-assigned-in-place-wherever-the-buffer-is-held+my-h-b-buf-new-1-2-h-b-1-258-h-b-42d115:
    status: fail
  S32-library/buf-as-list/an-element-of-a-buffer-is-assigned-in-place-wherever-the-buffer-is-held+sub-f-state-b-buf-new-0-b-1-258-b-01915e:
    status: fail
  S32-library/buf-as-list/the-list-methods-work-on-the-elements-of-a-blob+b-grep-7-b-first-7-b-head-2-b-tai-aa0357:
    status: fail
  S32-library/buf-as-list/the-list-methods-work-on-the-elements-of-a-blob+b-map-1-b-join-70ad1d:
    status: fail
  S32-library/buf-as-list/the-list-methods-work-on-the-elements-of-a-blob+b-sum-b-max-b-min-156854:
    status: fail
  S32-library/buf-in-programs/a-buffer-binds-to-an-array-parameter-which-writes-to-it:
    status: fail
  S32-library/buf-in-programs/a-buffer-is-built-from-a-native-array-an-encoded-blob-or-several-lists+buf-new-x02-encode-append-x04-enc-c566e4:
    status: fail
  S32-library/buf-in-programs/a-sized-blob-type-accepts-only-blobs-of-that-width:
    status: fail
  S32-library/buf-in-programs/arithmetic-on-an-element-of-a-buffer-wraps-at-its-width+my-b-buf8-new-255-0-b-0-b-1-1-b-l-15eb1a:
    status: fail
  S32-library/buf-in-programs/only-an-encoded-blob-knows-an-encoding:
    status: fail
  S32-library/buf-in-programs/splice-on-a-wide-buffer-counts-elements:
    status: fail
  S32-library/buf-writing/a-buffer-refuses-to-take-in-a-string+buf-new-1-splice-0-1-x-elems-34ba0f:
    status: fail
  S32-library/buf-writing/a-buffer-refuses-to-take-in-a-string+buf-new-append-x-elems-05e897:
    status: fail
  S32-library/buf-writing/a-buffer-refuses-to-take-in-a-string+buf-new-prepend-x-elems-a93ddf:
    status: fail
  S32-library/buf-writing/a-buffer-refuses-to-take-in-a-string+buf-new-push-x-elems-09db2a:
    status: fail
  S32-library/buf-writing/a-buffer-refuses-to-take-in-a-string+buf-new-unshift-x-elems-c2918b:
    status: fail
  S32-library/buf-writing/a-change-to-a-buffer-is-seen-by-all-who-hold-it+my-a-b-0-a-0-push-2-be3ee4:
    status: fail
  S32-library/buf-writing/a-change-to-a-buffer-is-seen-by-all-who-hold-it+my-class-c-has-buf-c-new-buf-b-bu-814bb3:
    status: fail
  S32-library/buf-writing/a-change-to-a-buffer-is-seen-by-all-who-hold-it+my-h-k-b-h-k-1-2-439074:
    status: fail
  S32-library/buf-writing/a-change-to-a-buffer-is-seen-by-all-who-hold-it+my-other-b-other-push-2-bd4cd6:
    status: fail
  S32-library/buf-writing/blob-gives-an-immutable-copy-of-a-buffer:
    status: fail
  S32-library/buf-writing/nothing-can-be-taken-from-an-empty-buffer+buf-new-pop-c7492b:
    status: fail
  S32-library/buf-writing/nothing-can-be-taken-from-an-empty-buffer+buf-new-shift-66c2c5:
    status: fail
  S32-library/buf-writing/splice-puts-its-replacement-where-the-elements-were+0-1-buf-new-7-8-d9c440:
    status: fail
  S32-library/buf-writing/the-elements-of-a-buffer-take-slices-and-assignment-operators+b-1-57afa0:
    status: fail
  S32-library/buf-writing/writes-can-be-chained:
    status: fail
  S32-library/calendar-dates/a-date-made-by-method-keeps-the-formatter+first-date-in-month-d724ea:
    status: fail
  S32-library/calendar-dates/a-date-made-by-method-keeps-the-formatter+last-date-in-month-4e2645:
    status: fail
  S32-library/calendar-dates/a-date-made-by-method-keeps-the-formatter+succ:
    status: fail
  S32-library/calendar-dates/a-date-matches-a-datetime-that-falls-on-it:
    status: fail
  S32-library/calendar-dates/day-of-week-follows-the-gregorian-calendar-before-it-was-adopted:
    status: fail
  S32-library/calendar-dates/days-in-month-on-the-type-takes-a-year-and-a-month:
    status: fail
  S32-library/calendar-dates/days-in-year-on-the-type-takes-a-year:
    status: fail
  S32-library/calendar-dates/layout-of-a-datetime-takes-a-separator-and-leaves-out-the-time+dd-mm-yyyy-60a27e:
    status: fail
  S32-library/calendar-dates/layout-of-a-datetime-takes-a-separator-and-leaves-out-the-time+mm-dd-yyyy-fab18f:
    status: fail
  S32-library/calendar-dates/layout-of-a-datetime-takes-a-separator-and-leaves-out-the-time+yyyy-mm-dd-a06c61:
    status: fail
  S32-library/calendar-dates/method-of-a-date-is-its-day-count+int-f231f5:
    status: fail
  S32-library/calendar-dates/method-of-a-date-is-its-day-count+numeric-a2f4ab:
    status: fail
  S32-library/calendar-dates/method-of-a-date-is-its-day-count+real-b630fc:
    status: fail
  S32-library/calendar-dates/new-from-daycount-takes-a-formatter-on-the-type-or-on-a-date+date-169e66:
    status: fail
  S32-library/calendar-dates/new-from-daycount-takes-a-formatter-on-the-type-or-on-a-date+date-new-2000-1-1-bea493:
    status: fail
  S32-library/calendar-dates/str-gives-a-sign-to-a-year-below-zero-or-above-9999+date-new-44-3-15-str-a9aca1:
    status: fail
  S32-library/calendar-dates/the-type-date-coerces-a-string-an-instant-or-a-datetime+date-instant-from-posix-90000-02f5ee:
    status: fail
  S32-library/calendar-dates/today-is-the-day-that-the-local-clock-shows:
    status: fail
  S32-library/callable-code/a-signature-accepts-another-that-is-at-most-as-permissive:
    status: fail
  S32-library/callable-code/an-variable-takes-an-object-only-if-it-does-callable:
    status: fail
  S32-library/callable-code/antipairs-makes-each-argument-the-key-of-its-index-or-name:
    status: fail
  S32-library/callable-code/file-and-line-tell-where-code-was-declared:
    status: fail
  S32-library/callable-code/file-is-the-file-in-which-code-was-declared:
    status: fail
  S32-library/callable-code/is-implementation-detail-is-true-only-for-code-with-that-trait:
    status: fail
  S32-library/callable-code/returns-is-the-type-after-the-arrow-and-mu-without-one:
    status: fail
  S32-library/callable-code/smartmatching-against-code-calls-it-with-the-topic:
    status: fail
  S32-library/callable-code/the-string-form-of-a-sub-is-its-name:
    status: fail
  S32-library/callable-introspection/a-cached-sub-tells-its-calls-apart-by-every-argument:
    status: fail
  S32-library/callable-introspection/a-failure-in-a-test-assertion-is-reported-at-the-line-that-called-it:
    status: fail
  S32-library/callable-introspection/all-three-stub-operators-make-a-stub:
    status: fail
  S32-library/callable-introspection/cando-tests-where-clauses-and-named-arguments:
    status: fail
  S32-library/callable-introspection/is-pure-marks-a-sub-as-pure:
    status: fail
  S32-library/callable-introspection/smartmatching-against-code-without-parameters-drops-the-topic:
    status: fail
  S32-library/callable-introspection/the-candidates-of-an-inner-scope-include-the-outer-ones:
    status: fail
  S32-library/callable-reflection/a-method-tells-its-return-type:
    status: fail
  S32-library/callable-reflection/a-parameter-is-the-same-object-each-time-that-it-is-asked-for+a-lookup-m-17b2b6:
    status: fail
  S32-library/callable-reflection/a-parameter-is-the-same-object-each-time-that-it-is-asked-for+f-320bb2:
    status: fail
  S32-library/callable-reflection/a-routine-with-a-return-type-does-callable-of-that-type:
    status: fail
  S32-library/callable-reflection/a-signature-accepts-another-only-if-their-return-types-agree:
    status: fail
  S32-library/callable-reflection/a-signature-literal-is-equivalent-to-that-of-a-block-with-the-same-parameters:
    status: fail
  S32-library/callable-reflection/a-signature-prints-what-as-it-was-written+int-a-dae3aa:
    status: fail
  S32-library/callable-reflection/a-signature-prints-what-as-it-was-written+int-cool-a-15e717:
    status: fail
  S32-library/callable-reflection/a-signature-prints-what-as-it-was-written+t-a-t-b-a01b92:
    status: fail
  S32-library/callable-reflection/a-signature-with-a-literal-accepts-only-the-same-literal:
    status: fail
  S32-library/callable-reflection/a-sub-without-a-signature-gets-a-slurpy-only-for-the-or-that-it-mentions:
    status: fail
  S32-library/callable-reflection/an-untyped-parameter-is-any-in-a-routine-and-mu-in-a-block:
    status: fail
  S32-library/callable-reflection/cando-allows-a-typed-named-array-to-be-left-out-but-not-to-be-a-single-value:
    status: fail
  S32-library/callable-reflection/cando-on-a-star-expression-counts-its-stars:
    status: fail
  S32-library/callable-reflection/each-candidate-has-its-own-signature:
    status: fail
  S32-library/callable-reflection/the-traits-of-a-renamed-parameter-are-reported:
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
  S32-library/clock-times/a-timestamp-with-a-broken-part-is-refused+1987-06-23t14-0-x-308-5-09z-48b0b4:
    status: fail
  S32-library/clock-times/a-timestamp-with-a-broken-part-is-refused+1987-06-23t14-05-09-2-1c42f4:
    status: fail
  S32-library/clock-times/a-timestamp-with-a-broken-part-is-refused+1987-06-23t14-05-09z-and-on-739071:
    status: fail
  S32-library/clock-times/date-of-a-datetime-is-the-day-on-its-own-clock:
    status: fail
  S32-library/clock-times/method-of-a-datetime-is-the-instant-of-its-moment+instant-1924f4:
    status: fail
  S32-library/clock-times/method-of-a-datetime-is-the-instant-of-its-moment+numeric-a2f4ab:
    status: fail
  S32-library/clock-times/method-of-a-datetime-is-the-instant-of-its-moment+real-b630fc:
    status: fail
  S32-library/clock-times/now-is-the-present-moment-on-the-clock-of-the-given-time-zone:
    status: fail
  S32-library/clock-times/now-takes-a-formatter:
    status: fail
  S32-library/clock-times/posix-can-ignore-the-time-zone:
    status: fail
  S32-library/clock-times/posix-gives-a-leap-second-the-count-of-the-second-after-it:
    status: fail
  S32-library/clock-times/the-type-datetime-coerces-a-string-or-an-instant:
    status: fail
  S32-library/compile-diagnoses/a-built-in-exception-type-or-role-can-stand-after-when:
    status: fail
  S32-library/compile-diagnoses/a-class-cannot-take-the-name-of-an-enum-key:
    status: fail
  S32-library/compile-diagnoses/a-class-or-a-package-takes-no-type-argument+class:
    status: fail
  S32-library/compile-diagnoses/a-class-or-a-package-takes-no-type-argument+package:
    status: fail
  S32-library/compile-diagnoses/a-class-that-is-used-before-its-declaration-is-listed-as-such:
    status: fail
  S32-library/compile-diagnoses/a-constant-needs-a-name:
    status: fail
  S32-library/compile-diagnoses/a-doubled-prefix-that-spells-an-infix-is-reported-with-its-characters+b184f0:
    status: fail
  S32-library/compile-diagnoses/a-doubled-prefix-that-spells-an-infix-is-reported-with-its-characters+d63083:
    status: fail
  S32-library/compile-diagnoses/a-list-operator-that-swallows-the-second-half-of-a-conditional-is-reported-as-that:
    status: fail
  S32-library/compile-diagnoses/a-list-that-swallows-the-block-of-its-loop-is-two-complaints-in-one-group:
    status: fail
  S32-library/compile-diagnoses/a-marker-of-a-merge-conflict-is-refused:
    status: fail
  S32-library/compile-diagnoses/a-misspelt-routine-is-reported-with-the-one-that-was-meant:
    status: fail
  S32-library/compile-diagnoses/a-scoped-method-or-token-cannot-be-declared-twice+class-oak-my-method-age-my-method-98d335:
    status: fail
  S32-library/compile-diagnoses/a-scoped-method-or-token-cannot-be-declared-twice+class-oak-our-method-age-our-meth-021fa2:
    status: fail
  S32-library/compile-diagnoses/a-scoped-method-or-token-cannot-be-declared-twice+grammar-bark-my-token-t-a-my-toke-85e71a:
    status: fail
  S32-library/compile-diagnoses/a-sub-cannot-be-declared-twice-in-the-body-of-a-package+class:
    status: fail
  S32-library/compile-diagnoses/a-sub-cannot-be-declared-twice-in-the-body-of-a-package+module:
    status: fail
  S32-library/compile-diagnoses/a-variable-of-an-unknown-type-is-an-undeclared-type-in-a-group-of-errors:
    status: fail
  S32-library/compile-diagnoses/a-where-clause-cannot-follow-the-default-of-a-parameter:
    status: fail
  S32-library/compile-diagnoses/an-undeclared-variable-is-offered-its-namesake-with-another-sigil-or-twigil+my-class-oak-has-rings-method-age-98be31:
    status: fail
  S32-library/compile-diagnoses/an-undeclared-variable-is-offered-its-namesake-with-another-sigil-or-twigil+my-rings-rings-0-7b8fcc:
    status: fail
  S32-library/compile-diagnoses/an-unknown-name-is-found-inside-a-declaration+constant-age-rings-6d967e:
    status: fail
  S32-library/compile-diagnoses/an-unknown-name-is-found-inside-a-declaration+enum-tree-oak-elm-64c0ae:
    status: fail
  S32-library/compile-diagnoses/an-unknown-name-is-found-inside-a-declaration+my-array-acorn-a-1fc46d:
    status: fail
  S32-library/compile-diagnoses/an-unknown-name-is-found-inside-a-declaration+sub-sow-is-export-acorn-3a8847:
    status: fail
  S32-library/compile-diagnoses/an-unknown-type-cannot-be-trusted:
    status: fail
  S32-library/compile-diagnoses/new-cannot-stand-before-the-name-of-its-class:
    status: fail
  S32-library/compile-diagnoses/nothing-may-follow-the-return-type-in-a-signature+sub-sow-a-int-b-96457a:
    status: fail
  S32-library/compile-diagnoses/nothing-may-follow-the-return-type-in-a-signature+sub-sow-int-a-766da7:
    status: fail
  S32-library/compile-diagnoses/print-and-put-need-an-argument-or-parentheses+print:
    status: fail
  S32-library/compile-diagnoses/print-and-put-need-an-argument-or-parentheses+put:
    status: fail
  S32-library/compile-diagnoses/the-head-of-a-loop-needs-exactly-three-parts+loop-my-i-0-i-1-i-last-8f9a39:
    status: fail
  S32-library/compile-diagnoses/the-head-of-a-loop-needs-exactly-three-parts+loop-my-i-0-i-1-last-04038b:
    status: fail
  S32-library/compile-diagnoses/the-type-before-a-variable-may-not-differ-from-the-one-after-of:
    status: fail
  S32-library/compile-diagnoses/the-word-sub-alone-lacks-its-block:
    status: fail
  S32-library/compile-diagnoses/use-fatal-turns-a-worry-of-the-compiler-into-an-error+slip:
    status: fail
  S32-library/compile-diagnoses/use-fatal-turns-a-worry-of-the-compiler-into-an-error+string:
    status: fail
  S32-library/compile-errors/a-match-adverb-on-a-plain-regex-is-reported-with-the-construct:
    status: fail
  S32-library/compile-errors/a-misplaced-parameter-is-reported-with-its-name-and-its-kind+parameter:
    status: fail
  S32-library/compile-errors/a-name-shared-by-two-named-parameters-is-reported:
    status: fail
  S32-library/compile-errors/a-phaser-that-may-occur-only-once-is-named-when-repeated:
    status: fail
  S32-library/compile-errors/an-accessor-call-outside-a-method-is-named:
    status: fail
  S32-library/containers/a-map-refuses-assignment-to-its-entries:
    status: fail
  S32-library/containers/antipair-swaps-the-key-and-the-value:
    status: fail
  S32-library/cool-as-text/comb-works-on-the-text-of-any-cool-value+10-25-comb-d-1-7f590c:
    status: fail
  S32-library/cool-as-text/comb-works-on-the-text-of-any-cool-value+12121-comb-1-2-1a3b4c:
    status: fail
  S32-library/cool-as-text/index-coerces-its-invocant-needle-and-position+12312-index-2-2-ac2c5a:
    status: fail
  S32-library/cool-as-text/path-is-the-old-name-of-io:
    status: fail
  S32-library/cool-as-text/rindex-coerces-its-invocant-needle-and-position+12312-rindex-2-3-319b8f:
    status: fail
  S32-library/cool-as-text/substr-rw-turns-the-number-in-a-variable-into-a-string+n-substr-rw-0a6aba:
    status: fail
  S32-library/cool-as-text/substr-rw-turns-the-number-in-a-variable-into-a-string+n-substr-rw-1-2-21ab5d:
    status: fail
  S32-library/cool-as-text/substr-rw-turns-the-number-in-a-variable-into-a-string+n-substr-rw-1-61819a:
    status: fail
  S32-library/cool-as-text/substr-rw-turns-the-number-in-a-variable-into-a-string+substr-rw-n-2-1-7fb59a:
    status: fail
  S32-library/cool-as-text/substr-rw-turns-the-number-in-a-variable-into-a-string+substr-rw-n-2-4ff281:
    status: fail
  S32-library/cool-as-text/substr-rw-turns-the-number-in-a-variable-into-a-string+substr-rw-n-88a85a:
    status: fail
  S32-library/cool-as-text/the-case-routines-work-on-the-text-of-any-cool-value+nan-fc-fc-false-4abb55:
    status: fail
  S32-library/cool-as-text/wordcase-on-any-cool-value-takes-a-filter-and-a-condition:
    status: fail
  S32-library/date-arithmetic/a-datetime-and-an-instant-subtract-to-a-duration:
    status: fail
  S32-library/date-arithmetic/a-duration-survives-a-round-trip:
    status: fail
  S32-library/date-arithmetic/an-instant-cannot-be-made-by-new:
    status: fail
  S32-library/date-arithmetic/an-instant-counts-the-leap-seconds-that-posix-time-leaves-out:
    status: fail
  S32-library/date-arithmetic/an-instant-survives-a-round-trip:
    status: fail
  S32-library/date-arithmetic/cmp-compares-the-moments-not-the-clocks:
    status: fail
  S32-library/date-arithmetic/date-of-an-instant-is-its-day-in-utc:
    status: fail
  S32-library/date-arithmetic/dates-compare-by-day-not-by-their-text:
    status: fail
  S32-library/date-arithmetic/datetime-of-an-instant-is-in-utc:
    status: fail
  S32-library/date-arithmetic/duration-new-refuses-a-string-that-is-no-number:
    status: fail
  S32-library/date-arithmetic/from-posix-can-prefer-the-leap-second-of-a-doubled-timestamp:
    status: fail
  S32-library/date-arithmetic/later-and-earlier-keep-a-fraction-of-seconds+earlier:
    status: fail
  S32-library/date-arithmetic/later-and-earlier-keep-a-fraction-of-seconds+later:
    status: fail
  S32-library/date-arithmetic/later-refuses-a-unit-that-it-does-not-know:
    status: fail
  S32-library/date-arithmetic/later-refuses-two-units-as-named-arguments:
    status: fail
  S32-library/date-arithmetic/later-takes-its-unit-however-the-call-is-written@indirect:
    status: fail
  S32-library/date-arithmetic/method-applies-a-list-of-units-in-its-order+1987-02-26-later-249f61:
    status: fail
  S32-library/date-arithmetic/method-applies-a-list-of-units-in-its-order+1987-03-02-earlier-5f80c4:
    status: fail
  S32-library/date-arithmetic/moving-by-seconds-passes-through-a-leap-second:
    status: fail
  S32-library/date-arithmetic/narrow-makes-a-plain-number-of-a-duration:
    status: fail
  S32-library/date-arithmetic/sort-min-and-max-put-dates-in-the-order-of-time:
    status: fail
  S32-library/date-arithmetic/the-year-before-year-one-is-year-zero:
    status: fail
  S32-library/date-arithmetic/time-is-the-posix-count-of-the-moment-that-now-gives:
    status: fail
  S32-library/date-arithmetic/to-posix-says-when-the-instant-is-in-a-leap-second:
    status: fail
  S32-library/dates-in-collections/a-type-knows-the-language-revision-that-it-was-declared-under:
    status: fail
  S32-library/declaration-errors/a-compile-time-error-has-the-line-of-the-mistake:
    status: fail
  S32-library/declaration-errors/a-compile-time-error-in-eval-names-the-eval-as-its-file:
    status: fail
  S32-library/declaration-errors/a-misspelt-variable-is-reported-with-the-one-that-was-meant-if-one-is-near:
    status: fail
  S32-library/declaration-errors/a-parameter-with-two-types-is-named:
    status: fail
  S32-library/declaration-errors/a-placeholder-in-a-block-that-has-a-signature-is-named+a-seed-6660e3:
    status: fail
  S32-library/declaration-errors/a-private-call-without-trust-is-reported-with-its-part+calling-package-21a833:
    status: fail
  S32-library/declaration-errors/a-private-call-without-trust-is-reported-with-its-part+method:
    status: fail
  S32-library/declaration-errors/a-private-call-without-trust-is-reported-with-its-part+source-package-c90aff:
    status: fail
  S32-library/declaration-errors/a-regex-adverb-that-changes-compiling-needs-a-value-known-by-then:
    status: fail
  S32-library/declaration-errors/a-routine-cannot-have-two-return-types+my-int-sub-sow-str-c77018:
    status: fail
  S32-library/declaration-errors/a-routine-cannot-have-two-return-types+sub-sow-int-returns-str-23ca43:
    status: fail
  S32-library/declaration-errors/a-symbol-that-is-exported-twice-is-named:
    status: fail
  S32-library/declaration-errors/an-attribute-in-a-module-is-reported-with-the-part+name:
    status: fail
  S32-library/declaration-errors/an-attribute-outside-any-package-is-named:
    status: fail
  S32-library/declaration-errors/an-exception-in-a-begin-block-comes-wrapped-as-a-compile-time-error:
    status: fail
  S32-library/declaration-errors/an-undeclared-symbol-says-what-kind-it-is+acorns-e57f32:
    status: fail
  S32-library/declaration-errors/an-undeclared-symbol-says-what-kind-it-is+sub-sow-acorn-337532:
    status: fail
  S32-library/declaration-errors/an-unknown-type-in-a-trait-is-named+my-class-oak-does-bark-ea61e6:
    status: fail
  S32-library/declaration-errors/an-unknown-type-in-a-trait-is-named+my-class-oak-hides-bark-80b9ae:
    status: fail
  S32-library/declaration-errors/an-unknown-type-in-a-trait-is-named+sub-sow-returns-bark-bc7779:
    status: fail
  S32-library/declaration-errors/an-unqualified-private-call-is-reported-with-the-name-of-its-method:
    status: fail
  S32-library/declaration-errors/inheriting-from-a-package-or-a-module-is-reported-with-the-child-and-the-parent+module:
    status: fail
  S32-library/declaration-errors/inheriting-from-a-package-or-a-module-is-reported-with-the-child-and-the-parent+package:
    status: fail
  S32-library/declaration-errors/the-postfix-of-a-redeclaration-is-part-of-its-message:
    status: fail
  S32-library/exception-causes/a-bracket-that-is-never-closed-is-reported-with-its-closer:
    status: fail
  S32-library/exception-causes/a-branch-after-without-is-named-by-its-keyword+else:
    status: fail
  S32-library/exception-causes/a-branch-after-without-is-named-by-its-keyword+orwith-1-9ffde9:
    status: fail
  S32-library/exception-causes/a-call-that-can-never-bind-is-reported-with-the-routine-and-the-arguments-types:
    status: fail
  S32-library/exception-causes/a-call-that-no-candidate-takes-is-reported-with-its-arguments:
    status: fail
  S32-library/exception-causes/a-chain-of-operators-that-do-not-associate-names-both:
    status: fail
  S32-library/exception-causes/a-closed-handle-says-what-was-tried-on-it:
    status: fail
  S32-library/exception-causes/a-conditional-with-a-colon-for-its-bangs-quotes-the-colon:
    status: fail
  S32-library/exception-causes/a-count-of-matches-that-is-no-number-is-reported:
    status: fail
  S32-library/exception-causes/a-definite-variable-with-no-initializer-is-reported-with-its-type:
    status: fail
  S32-library/exception-causes/a-dynamic-variable-that-is-declared-after-its-use-is-named:
    status: fail
  S32-library/exception-causes/a-dynamic-variable-with-a-package-is-named-in-full:
    status: fail
  S32-library/exception-causes/a-format-counts-the-arguments-that-it-uses-and-has:
    status: fail
  S32-library/exception-causes/a-literal-of-the-wrong-numeric-type-is-reported-with-the-variable-s-type+int-inf-0c50b0:
    status: fail
  S32-library/exception-causes/a-literal-of-the-wrong-numeric-type-is-reported-with-the-variable-s-type+num-3-51a7a2:
    status: fail
  S32-library/exception-causes/a-loose-operator-inside-a-conditional-is-named+2-3-695519:
    status: fail
  S32-library/exception-causes/a-loose-operator-inside-a-conditional-is-named+n-1-91e540:
    status: fail
  S32-library/exception-causes/a-misspelt-parameter-type-is-answered-with-the-near-name:
    status: fail
  S32-library/exception-causes/a-misspelt-parent-is-answered-with-the-near-name:
    status: fail
  S32-library/exception-causes/a-name-that-two-enums-share-is-reported-with-the-enum-that-took-it-last:
    status: fail
  S32-library/exception-causes/a-package-scoped-declaration-in-a-role-names-its-declarator:
    status: fail
  S32-library/exception-causes/a-placeholder-after-its-plain-name-is-reported-with-both:
    status: fail
  S32-library/exception-causes/a-radix-conversion-of-a-number-reports-the-number-and-the-base:
    status: fail
  S32-library/exception-causes/a-return-whose-routine-has-ended-says-so:
    status: fail
  S32-library/exception-causes/a-sequence-with-no-pattern-is-reported-with-its-last-three-values:
    status: fail
  S32-library/exception-causes/a-shaped-array-counts-the-indices-that-it-got-and-needs:
    status: fail
  S32-library/exception-causes/a-splice-of-the-wrong-type-into-a-typed-array-reports-that-type:
    status: fail
  S32-library/exception-causes/a-syntax-error-has-the-text-before-it-and-after-it:
    status: fail
  S32-library/exception-causes/a-test-of-divisibility-by-zero-reports-its-left-side:
    status: fail
  S32-library/exception-causes/a-text-that-is-no-date-is-reported-with-the-type-asked-for:
    status: fail
  S32-library/exception-causes/a-trait-after-a-parameter-s-default-is-reported-as-a-trait:
    status: fail
  S32-library/exception-causes/a-trait-that-a-native-cannot-have-is-named:
    status: fail
  S32-library/exception-causes/a-type-object-where-an-instance-is-needed-is-reported-with-the-routine:
    status: fail
  S32-library/exception-causes/a-typed-slurpy-hash-is-reported-as-named:
    status: fail
  S32-library/exception-causes/a-value-that-an-enum-lacks-is-reported-with-the-enum:
    status: fail
  S32-library/exception-causes/a-variable-in-its-own-initializer-is-named:
    status: fail
  S32-library/exception-causes/a-write-to-a-read-only-native-parameter-names-it:
    status: fail
  S32-library/exception-causes/an-adverb-where-none-can-stand-is-quoted:
    status: fail
  S32-library/exception-causes/an-attribute-s-default-of-the-wrong-type-is-reported-with-both:
    status: fail
  S32-library/exception-causes/an-attribute-that-is-interpolated-into-a-regex-is-named:
    status: fail
  S32-library/exception-causes/an-index-before-the-start-is-reported-with-the-range-of-indices:
    status: fail
  S32-library/exception-causes/an-instance-where-a-type-object-is-needed-is-told-from-the-reverse:
    status: fail
  S32-library/exception-causes/an-optional-rw-parameter-is-reported-by-its-trait:
    status: fail
  S32-library/exception-causes/an-unknown-adverb-of-a-subscript-is-reported-with-the-container:
    status: fail
  S32-library/exception-causes/an-unknown-smiley-is-named:
    status: fail
  S32-library/exception-causes/inheritance-from-a-stub-names-both-classes:
    status: fail
  S32-library/exception-causes/the-exceptions-of-several-leave-phasers-are-all-kept:
    status: fail
  S32-library/exception-causes/the-export-of-a-lexical-variable-is-reported-with-the-scope-that-would-do:
    status: fail
  S32-library/exception-causes/two-container-types-on-one-variable-are-both-reported:
    status: fail
  S32-library/exception-objects/a-built-in-exception-type-can-be-thrown-by-a-program-with-its-attributes:
    status: fail
  S32-library/exception-objects/a-cx-warn-made-by-new-goes-to-control-when-it-is-thrown:
    status: fail
  S32-library/exception-objects/an-exception-is-thrown-as-the-very-object-by-way+e-die-9f5f39:
    status: fail
  S32-library/exception-objects/an-exception-turns-into-its-message-as-a-string:
    status: fail
  S32-library/exception-objects/an-x-adhoc-made-by-new-has-its-payload-as-its-message:
    status: fail
  S32-library/exception-objects/an-x-adhoc-numifies-as-its-payload:
    status: fail
  S32-library/exception-objects/control-sees-succeed-as-cx-succeed:
    status: fail
  S32-library/exception-objects/control-sees-word-as-a-control-exception-of-its-own-type+done:
    status: fail
  S32-library/exception-objects/control-sees-word-as-a-control-exception-of-its-own-type+emit-1-7b25c3:
    status: fail
  S32-library/exception-objects/control-sees-word-as-a-control-exception-of-its-own-type+last:
    status: fail
  S32-library/exception-objects/control-sees-word-as-a-control-exception-of-its-own-type+next:
    status: fail
  S32-library/exception-objects/control-sees-word-as-a-control-exception-of-its-own-type+proceed:
    status: crash
  S32-library/exception-objects/control-sees-word-as-a-control-exception-of-its-own-type+redo:
    status: fail
  S32-library/exception-objects/control-sees-word-as-a-control-exception-of-its-own-type+take-1-83dbba:
    status: fail
  S32-library/exception-objects/die-joins-several-arguments-into-one-message:
    status: fail
  S32-library/exception-objects/from-slurpy-joins-its-arguments-into-the-message:
    status: fail
  S32-library/exception-objects/gist-of-a-thrown-exception-has-its-message-and-then-the-routine-that-threw:
    status: fail
  S32-library/exception-objects/gist-of-an-exception-that-was-never-thrown-is-its-message:
    status: fail
  S32-library/exception-objects/the-built-in-control-exceptions-do-x-control-and-errors-do-not:
    status: fail
  S32-library/exception-objects/the-fail-method-returns-a-failure-from-the-routine-that-calls-it:
    status: fail
  S32-library/exception-objects/the-failure-method-wraps-an-exception-without-leaving-the-routine:
    status: fail
  S32-library/exception-objects/the-message-of-cx-return-names-it:
    status: fail
  S32-library/exception-objects/the-message-of-x-nyi-has-the-feature-the-suggestion-and-the-workaround:
    status: fail
  S32-library/exception-objects/warn-given-a-junction-warns-once-for-each-member:
    status: fail
  S32-library/exception-objects/x-nyi-keeps-the-part-that-it-is-given+did-you-mean-674eae:
    status: fail
  S32-library/exception-objects/x-nyi-keeps-the-part-that-it-is-given+feature:
    status: fail
  S32-library/exception-objects/x-nyi-keeps-the-part-that-it-is-given+workaround:
    status: fail
  S32-library/exceptions/a-buffer-used-as-a-string-names-the-method-that-was-called:
    status: fail
  S32-library/exceptions/a-call-qualified-with-an-unrelated-class-is-reported-with-that-class:
    status: fail
  S32-library/exceptions/a-call-with-a-wrong-qualifier-holds-the-bare-name-of-the-method:
    status: fail
  S32-library/exceptions/a-complex-that-is-not-real-is-held-as-the-source:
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
  S32-library/exceptions/a-string-that-is-no-number-is-held-whole:
    status: fail
  S32-library/exceptions/a-string-that-is-no-number-is-reported-with-the-place-where-parsing-stopped:
    status: fail
  S32-library/exceptions/an-argument-out-of-range-is-reported-with-its-value:
    status: fail
  S32-library/exceptions/an-argument-to-trans-that-is-not-a-pair-is-reported:
    status: fail
  S32-library/failures/a-construct-that-tests-a-failure-handles-it+f-else-28c89f:
    status: fail
  S32-library/failures/a-construct-that-tests-a-failure-handles-it+f-else-d08dc4:
    status: fail
  S32-library/failures/a-construct-that-tests-a-failure-handles-it+f-then-else-895c55:
    status: fail
  S32-library/failures/a-construct-that-tests-a-failure-handles-it+with-f-then-else-else-45cd29:
    status: fail
  S32-library/failures/a-handled-failure-and-the-type-cannot-be-captured+failure-capture-a53d46:
    status: fail
  S32-library/failures/a-method-that-a-failure-lacks-gives-its-exception-where-nil-would-absorb-the-call:
    status: fail
  S32-library/failures/a-subscript-or-a-call-on-a-failure-gives-its-exception+f-1-7694f0:
    status: fail
  S32-library/failures/arithmetic-on-a-failure-throws-its-exception+f-049af6:
    status: fail
  S32-library/failures/capture-throws-the-exception-of-an-unhandled-failure:
    status: fail
  S32-library/failures/fail-given-a-handled-failure-arms-it-again:
    status: fail
  S32-library/failures/fail-given-a-type-object-returns-a-failure-of-its-own+failure-681477:
    status: fail
  S32-library/failures/fail-given-a-type-object-returns-a-failure-of-its-own+jam-104338:
    status: fail
  S32-library/failures/fail-joins-several-values-into-the-message:
    status: fail
  S32-library/failures/failure-new-joins-several-values-into-the-message:
    status: fail
  S32-library/failures/failure-new-without-a-value-says-failed:
    status: fail
  S32-library/failures/failure-new-wraps-any-other-value-in-x-adhoc:
    status: fail
  S32-library/failures/list-throws-the-exception-of-a-failure:
    status: fail
  S32-library/failures/new-on-a-failure-object-throws-its-exception:
    status: fail
  S32-library/floating-point/an-imaginary-part-that-is-a-word-is-set-off-by-a-backslash+complex-new-1-inf-gist-9ec2ae:
    status: fail
  S32-library/floating-point/an-imaginary-part-that-is-a-word-is-set-off-by-a-backslash+complex-new-nan-nan-gist-5402ac:
    status: fail
  S32-library/floating-point/an-infinity-or-nan-fails-to-become-an-int+inf-int-c3ef32:
    status: fail
  S32-library/floating-point/an-infinity-or-nan-fails-to-become-an-int+nan-int-b457f8:
    status: fail
  S32-library/floating-point/int-of-a-large-num-is-its-exact-value+1e23-int-22c80d:
    status: fail
  S32-library/floating-point/int-of-a-large-num-is-its-exact-value+2e0-63-int-1f105c:
    status: fail
  S32-library/floating-point/method-of-a-num-past-64-bits-is-an-exact-int+ceiling:
    status: fail
  S32-library/floating-point/method-of-a-num-past-64-bits-is-an-exact-int+floor:
    status: fail
  S32-library/floating-point/method-of-a-num-past-64-bits-is-an-exact-int+round:
    status: fail
  S32-library/floating-point/real-fails-for-a-complex-off-the-real-axis:
    status: fail
  S32-library/floating-point/succ-and-pred-of-a-complex-move-its-real-part:
    status: fail
  S32-library/floating-point/succ-and-pred-of-a-num-step-by-one-and-stay-a-num:
    status: fail
  S32-library/hash-building/a-colon-pair-with-brackets-follows-the-rules-of-an-array-composer:
    status: fail
  S32-library/hash-building/a-hash-that-is-assigned-its-own-entries-reads-them-all-first+my-h-a-1-b-2-h-map-key-3-value-h-a5692c:
    status: fail
  S32-library/hash-building/a-map-keeps-a-list-value-bare-where-a-hash-makes-it-an-item:
    status: fail
  S32-library/hash-building/a-map-looks-a-number-up-by-its-string:
    status: fail
  S32-library/hash-building/a-map-made-from-a-hash-has-no-containers:
    status: fail
  S32-library/hash-building/a-map-variable-cannot-be-filled-a-second-time:
    status: fail
  S32-library/hash-building/a-pair-keeps-the-container-of-an-element+my-a-1-my-p-k-a-0-p-value-9-a-0-f0b919:
    status: fail
  S32-library/hash-building/a-pair-keeps-the-container-of-an-element+my-h-my-p-k-h-j-p-value-9-h-j-cecfdf:
    status: fail
  S32-library/hash-building/a-structure-that-contains-itself-is-read-back-from-its-raku+my-a-7-a-1-a-my-c-a-raku-eval-c-1-15cacf:
    status: fail
  S32-library/hash-building/a-structure-that-contains-itself-is-read-back-from-its-raku+my-h-n-7-h-me-h-my-c-h-raku-eval-4760b6:
    status: fail
  S32-library/hash-building/an-itemized-hash-in-a-list-does-not-supply-its-entries:
    status: fail
  S32-library/hash-building/categorize-list-nests-a-value-under-each-of-its-paths:
    status: fail
  S32-library/hash-building/categorize-list-refuses-a-mix-of-keys-and-paths:
    status: fail
  S32-library/hash-building/the-error-for-an-odd-list-has-the-count-and-the-last-value:
    status: fail
  S32-library/hash-building/the-key-of-a-pair-cannot-be-deleted:
    status: crash
  S32-library/hash-building/the-raku-of-a-hash-shows-an-item-sigil-only-when-a-scalar-holds-it:
    status: fail
  S32-library/hash-building/the-raku-of-a-pair-writes-a-type-or-a-bool-so-that-it-can-be-read-back+bool-true-1-d45753:
    status: fail
  S32-library/hash-building/the-raku-of-a-pair-writes-a-type-or-a-bool-so-that-it-can-be-read-back+int-1-858cd4:
    status: fail
  S32-library/hash-building/the-subs-keys-values-kv-and-pairs-take-a-hash:
    status: fail
  S32-library/hash-building/the-types-hash-and-map-coerce-to-each-other-s-type-object:
    status: fail
  S32-library/hash-building/the-value-of-a-pair-can-be-changed-through-its-list-methods+for-p-kv-k-v-is-rw-v-948f9c:
    status: fail
  S32-library/hash-building/the-value-of-a-pair-can-be-changed-through-its-list-methods+for-p-values-4e5bda:
    status: fail
  S32-library/hash-building/the-value-of-a-pair-is-checked-against-the-type-of-its-container:
    status: fail
  S32-library/hash-methods/a-bare-pair-is-a-named-argument-and-adds-nothing-to-a-hash+append:
    status: fail
  S32-library/hash-methods/a-bare-pair-is-a-named-argument-and-adds-nothing-to-a-hash+push:
    status: fail
  S32-library/hash-methods/a-hash-can-be-filled-from-any-source-of-pairs-or-of-keys-and-values+1-4-01999b:
    status: fail
  S32-library/hash-methods/a-hash-can-be-filled-from-any-source-of-pairs-or-of-keys-and-values+map-new-a-1-b-2-a76570:
    status: fail
  S32-library/hash-methods/a-hash-variable-can-be-declared-as-a-map:
    status: fail
  S32-library/hash-methods/a-junction-as-a-key-stores-the-value-under-each-of-its-members+my-h-a-b-1-h-gist-c793a4:
    status: fail
  S32-library/hash-methods/a-junction-as-a-key-stores-the-value-under-each-of-its-members+my-h-h-a-b-1-h-gist-b14d0b:
    status: fail
  S32-library/hash-methods/a-lazy-list-cannot-be-filed-into-a-hash+categorize-list-012566:
    status: fail
  S32-library/hash-methods/a-lazy-list-cannot-be-filed-into-a-hash+classify-list-12bd48:
    status: fail
  S32-library/hash-methods/a-map-accepts-a-key-a-list-with-a-key-in-it-or-a-regex-that-matches-a-key+7-0:
    status: fail
  S32-library/hash-methods/a-map-accepts-a-key-a-list-with-a-key-in-it-or-a-regex-that-matches-a-key+elm-oak-elm-ash-81fc41:
    status: fail
  S32-library/hash-methods/a-map-accepts-a-key-a-list-with-a-key-in-it-or-a-regex-that-matches-a-key+o-e-6db7f6:
    status: fail
  S32-library/hash-methods/a-map-accepts-a-key-a-list-with-a-key-in-it-or-a-regex-that-matches-a-key+oak-elm-9b151d:
    status: fail
  S32-library/hash-methods/a-pair-from-a-hash-shows-a-later-assignment-to-its-key:
    status: fail
  S32-library/hash-methods/an-odd-number-of-values-cannot-be-coerced-to-a-hash+1-2-3-hash-1cbaa6:
    status: fail
  S32-library/hash-methods/an-odd-number-of-values-cannot-be-coerced-to-a-hash+1-2-3-hash-a86701:
    status: fail
  S32-library/hash-methods/as-changes-the-values-that-a-hash-files+categorize-list-012566:
    status: fail
  S32-library/hash-methods/as-changes-the-values-that-a-hash-files+classify-list-12bd48:
    status: fail
  S32-library/hash-methods/classify-list-refuses-paths-of-different-lengths:
    status: fail
  S32-library/hash-methods/hashes-are-equivalent-when-they-have-the-same-entries-in-any-order+a-1-eqv-map-new-a-1-d10301:
    status: fail
  S32-library/hash-methods/no-entry-can-be-added-to-a-map-or-taken-from-it+m-a-delete-df3bb1:
    status: fail
  S32-library/hash-methods/no-entry-can-be-added-to-a-map-or-taken-from-it+m-b-2-c54e34:
    status: fail
  S32-library/hash-methods/of-two-equal-keys-in-an-assignment-the-later-wins+my-h-a-1-b-1-h-b-2-h-gist-748d84:
    status: fail
  S32-library/hash-methods/the-gist-of-a-large-hash-stops-after-a-hundred-entries:
    status: fail
  S32-library/hash-methods/the-values-of-a-hash-can-be-changed-while-it-is-iterated+for-h-kv-k-v-is-rw-v-10-f83aea:
    status: fail
  S32-library/hash-methods/the-values-of-a-hash-can-be-changed-while-it-is-iterated+value-10-for-h-52e1a0:
    status: fail
  S32-library/heirs-and-type-objects/shifting-or-scaling-a-range-keeps-its-subclass:
    status: fail
  S32-library/integers/a-radix-in-front-of-brackets-joins-digits-of-any-size:
    status: fail
  S32-library/integers/a-uint-variable-cannot-be-decremented-below-zero:
    status: fail
  S32-library/integers/expmod-refuses-a-negative-exponent-where-there-is-no-inverse:
    status: fail
  S32-library/integers/expmod-with-a-negative-exponent-uses-the-modular-inverse:
    status: fail
  S32-library/integers/int-new-refuses-a-type-object:
    status: fail
  S32-library/integers/int-new-takes-the-integer-value-of-its-argument+int-new-2-70-93e676:
    status: fail
  S32-library/integers/int-new-takes-the-integer-value-of-its-argument+int-new-42-d40620:
    status: fail
  S32-library/integers/int-new-takes-the-integer-value-of-its-argument+int-new-7-9-21b213:
    status: fail
  S32-library/integers/int-new-takes-the-integer-value-of-its-argument+my-int-n-3-int-new-n-b82911:
    status: fail
  S32-library/integers/is-prime-takes-any-number-that-is-whole-and-no-fraction+7-5-7-0-66fe3b:
    status: fail
  S32-library/integers/is-prime-takes-any-number-that-is-whole-and-no-fraction+7-5-7-3b6116:
    status: fail
  S32-library/integers/is-prime-takes-any-number-that-is-whole-and-no-fraction+7-5e0-7e0-61fb25:
    status: fail
  S32-library/integers/msb-of-a-negative-number-is-the-place-of-its-sign-bit:
    status: fail
  S32-library/integers/polymod-is-exact-past-64-bits:
    status: fail
  S32-library/integers/succ-and-pred-of-an-int-cross-the-64-bit-limits+9223372036854775807-succ-ccd0a5:
    status: fail
  S32-library/integers/succ-and-pred-of-an-int-cross-the-64-bit-limits+9223372036854775808-pred-9aa2ea:
    status: fail
  S32-library/integers/the-end-sub-counts-bits-past-64+lsb:
    status: fail
  S32-library/integers/the-end-sub-counts-bits-past-64+msb:
    status: fail
  S32-library/integers/the-range-of-a-native-type-is-what-its-bits-can-hold+byte-range-int-bounds-d8179b:
    status: fail
  S32-library/integers/the-range-of-a-native-type-is-what-its-bits-can-hold+int64-range-max-5410c6:
    status: fail
  S32-library/integers/the-range-of-a-native-type-is-what-its-bits-can-hold+int8-range-17d931:
    status: fail
  S32-library/integers/the-range-of-a-native-type-is-what-its-bits-can-hold+uint16-range-f5e16b:
    status: fail
  S32-library/integers/the-uint-method-fails-for-a-negative-number+1-5-uint-b06b69:
    status: fail
  S32-library/integers/the-uint-method-fails-for-a-negative-number+3-uint-0d0441:
    status: fail
  S32-library/integers/the-uint-method-truncates-like-int+5-0i-uint-057243:
    status: fail
  S32-library/integers/uint-cannot-be-instantiated:
    status: fail
  S32-library/integers/uint-takes-the-int-type-object-and-no-whole-number-of-another-type:
    status: fail
  S32-library/io-cat-handles/a-binary-cat-handle-slurps-bytes:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-being-a-reader-gets-a-shared-lock-but-no-exclusive-one:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-cannot-be-both-binary-and-encoded:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-decodes-every-file-by-its-encoding:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-imposes-its-chomp-and-nl-in-on-a-handle-that-is-already-open:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-is-named-after-the-file-that-it-is-reading+io-f08c94:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-is-named-after-the-file-that-it-is-reading+path:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-is-named-after-the-file-that-it-is-reading+str-d69171:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-is-opened-while-it-has-a-file:
    status: fail
  S32-library/io-cat-handles/a-cat-handle-opens-a-handle-that-is-not-open-yet:
    status: fail
  S32-library/io-cat-handles/a-change-of-chomp-applies-to-the-present-file-and-the-later-ones:
    status: fail
  S32-library/io-cat-handles/a-change-of-encoding-applies-to-the-later-files:
    status: fail
  S32-library/io-cat-handles/a-change-of-nl-in-applies-to-the-present-file-and-the-later-ones:
    status: fail
  S32-library/io-cat-handles/a-limit-counts-across-files-and-close-then-closes-the-cat-handle+1-close-lines-278fa0:
    status: fail
  S32-library/io-cat-handles/a-limit-counts-across-files-and-close-then-closes-the-cat-handle+3-close-words-1fc4b3:
    status: fail
  S32-library/io-cat-handles/a-limit-counts-across-files-and-close-then-closes-the-cat-handle+close-lines-d15af8:
    status: fail
  S32-library/io-cat-handles/a-limit-counts-across-files-and-close-then-closes-the-cat-handle+close-words-74de2b:
    status: fail
  S32-library/io-cat-handles/an-exhausted-cat-handle-answers-nil-for-what-belongs-to-a-file+lock:
    status: fail
  S32-library/io-cat-handles/an-exhausted-cat-handle-answers-nil-for-what-belongs-to-a-file+native-descriptor-ea65c8:
    status: fail
  S32-library/io-cat-handles/an-exhausted-cat-handle-answers-nil-for-what-belongs-to-a-file+path:
    status: fail
  S32-library/io-cat-handles/an-exhausted-cat-handle-answers-nil-for-what-belongs-to-a-file+tell:
    status: fail
  S32-library/io-cat-handles/an-exhausted-cat-handle-answers-nil-for-what-belongs-to-a-file+unlock:
    status: fail
  S32-library/io-cat-handles/close-closes-the-handles-that-were-never-reached:
    status: fail
  S32-library/io-cat-handles/comb-finds-a-match-that-spans-two-files:
    status: fail
  S32-library/io-cat-handles/destroy-closes-a-cat-handle:
    status: fail
  S32-library/io-cat-handles/eof-is-true-only-after-the-last-file:
    status: fail
  S32-library/io-cat-handles/get-goes-from-file-to-file-and-then-gives-nil:
    status: fail
  S32-library/io-cat-handles/getc-goes-from-file-to-file-and-then-gives-nil:
    status: fail
  S32-library/io-cat-handles/handles-gives-the-present-handle-and-then-the-others:
    status: fail
  S32-library/io-cat-handles/moving-on-closes-the-handle-that-is-left:
    status: fail
  S32-library/io-cat-handles/next-handle-skips-the-rest-of-a-file-and-gives-nil-after-the-last:
    status: fail
  S32-library/io-cat-handles/on-switch-can-be-assigned-later-and-may-take-no-argument:
    status: fail
  S32-library/io-cat-handles/on-switch-is-given-the-new-handle-and-the-old-with-nil-at-either-end:
    status: fail
  S32-library/io-cat-handles/opening-a-cat-handle-gives-the-same-object-and-does-not-rewind-it:
    status: fail
  S32-library/io-cat-handles/read-fills-its-count-from-the-next-file:
    status: fail
  S32-library/io-cat-handles/readchars-fills-its-count-from-the-next-file:
    status: fail
  S32-library/io-cat-handles/seek-moves-within-the-present-file:
    status: fail
  S32-library/io-cat-handles/slurp-gives-all-that-is-left-and-nil-once-nothing-is:
    status: fail
  S32-library/io-cat-handles/split-does-not-split-at-the-end-of-a-file:
    status: fail
  S32-library/io-cat-handles/tell-counts-from-the-start-of-the-present-file:
    status: fail
  S32-library/io-cat-handles/the-descriptor-of-a-cat-handle-is-that-of-its-present-file:
    status: fail
  S32-library/io-cat-handles/the-end-of-a-file-ends-a-line-and-an-empty-file-adds-none:
    status: fail
  S32-library/io-cat-handles/the-end-of-a-file-ends-a-word:
    status: fail
  S32-library/io-cat-handles/the-supply-of-a-cat-handle-cuts-its-chunks-across-files:
    status: fail
  S32-library/io-cat-handles/unlock-lets-another-process-lock-the-present-file-of-a-cat-handle:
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
  S32-library/io-crossings/a-handle-can-be-closed-after-it-failed-to-decode:
    status: fail
  S32-library/io-crossings/a-handle-in-utf-16-writes-one-byte-order-mark:
    status: fail
  S32-library/io-crossings/a-handle-is-combed-by-a-size-or-a-string-up-to-a-limit+2:
    status: fail
  S32-library/io-crossings/a-handle-is-combed-by-a-size-or-a-string-up-to-a-limit+ab-5bb6b8:
    status: fail
  S32-library/io-crossings/a-handle-is-combed-by-a-size-or-a-string-up-to-a-limit+w-2-0c17ed:
    status: fail
  S32-library/io-crossings/a-handle-is-one-object-wherever-it-is-stored-or-passed:
    status: fail
  S32-library/io-crossings/a-line-ending-that-is-not-chomped-is-read-as-a-plain-newline:
    status: fail
  S32-library/io-crossings/a-path-is-coerced-to-any-numeric-type-by-its-base-name+fatrat-f0a4b3:
    status: fail
  S32-library/io-crossings/a-path-is-coerced-to-any-numeric-type-by-its-base-name+num-509dba:
    status: fail
  S32-library/io-crossings/a-path-is-coerced-to-any-numeric-type-by-its-base-name+rat-bbc632:
    status: fail
  S32-library/io-crossings/a-write-after-a-read-goes-where-the-read-stopped:
    status: fail
  S32-library/io-crossings/characters-are-read-from-utf-16-by-its-byte-order-mark-surrogates-included:
    status: fail
  S32-library/io-crossings/paths-are-equivalent-if-they-have-the-same-text-and-directory:
    status: fail
  S32-library/io-crossings/the-encoding-bin-switches-a-handle-to-bytes:
    status: fail
  S32-library/io-crossings/the-slurp-function-can-close-the-handle-that-it-reads:
    status: fail
  S32-library/io-directories/a-failed-mkdir-names-its-path-and-its-mode+f:
    status: fail
  S32-library/io-directories/a-failed-mkdir-names-its-path-and-its-mode+f-box-83b867:
    status: fail
  S32-library/io-directories/a-failed-transfer-names-both-of-its-ends+from-move:
    status: fail
  S32-library/io-directories/a-failed-transfer-names-both-of-its-ends+from-rename:
    status: fail
  S32-library/io-directories/a-failed-transfer-names-both-of-its-ends+to-copy:
    status: fail
  S32-library/io-directories/a-failed-transfer-names-both-of-its-ends+to-move:
    status: fail
  S32-library/io-directories/a-failed-transfer-names-both-of-its-ends+to-rename:
    status: fail
  S32-library/io-directories/a-hard-link-is-a-plain-file-and-no-symbolic-link+f-io-link-twin-f8f0c7:
    status: fail
  S32-library/io-directories/a-hard-link-needs-a-target-that-exists+name:
    status: fail
  S32-library/io-directories/a-hard-link-needs-a-target-that-exists+target:
    status: fail
  S32-library/io-directories/a-symbolic-link-cannot-take-a-name-that-is-in-use+name:
    status: fail
  S32-library/io-directories/a-symbolic-link-cannot-take-a-name-that-is-in-use+target:
    status: fail
  S32-library/io-directories/a-symbolic-link-holds-the-absolute-path-of-its-target-unless-told-otherwise+f-io-symlink-box-alias-absolute-c8b2d6:
    status: fail
  S32-library/io-directories/a-symbolic-link-holds-the-absolute-path-of-its-target-unless-told-otherwise+f-io-symlink-box-alias-bdfb75:
    status: fail
  S32-library/io-directories/a-symbolic-link-holds-the-absolute-path-of-its-target-unless-told-otherwise+symlink-f-box-alias-absolute-dff279:
    status: fail
  S32-library/io-directories/an-error-of-the-file-system-does-the-x-io-role:
    status: fail
  S32-library/io-directories/dir-with-entries-counts-only-the-entries-that-pass-its-test:
    status: fail
  S32-library/io-directories/dir-with-entries-tells-whether-a-directory-holds-anything:
    status: fail
  S32-library/io-directories/dir-with-no-argument-lists-the-working-directory-by-bare-names:
    status: fail
  S32-library/io-directories/mkdir-gives-the-directory-the-mode-that-it-is-asked-for:
    status: fail
  S32-library/io-directories/move-with-createonly-leaves-both-files-when-the-target-exists+a-io-move-b-createonly-1ff1ad:
    status: fail
  S32-library/io-directories/move-with-createonly-leaves-both-files-when-the-target-exists+move-a-b-createonly-a7dd43:
    status: fail
  S32-library/io-directories/only-a-directory-can-be-listed+absent:
    status: fail
  S32-library/io-directories/only-a-directory-can-be-listed+f:
    status: fail
  S32-library/io-directories/rmdir-fails-on-a-file-and-leaves-it:
    status: fail
  S32-library/io-directories/the-entries-of-a-directory-keep-its-cwd:
    status: fail
  S32-library/io-directories/the-mkdir-function-takes-the-mode-after-the-path:
    status: fail
  S32-library/io-directories/the-unlink-function-counts-a-missing-file-as-removed:
    status: fail
  S32-library/io-file-tests/a-device-has-a-device-type-and-a-plain-file-has-none:
    status: fail
  S32-library/io-file-tests/a-failed-file-test-names-its-path-and-what-it-was-trying:
    status: fail
  S32-library/io-file-tests/a-hard-link-has-the-inode-of-its-target-and-a-copy-has-another:
    status: fail
  S32-library/io-file-tests/a-new-file-belongs-to-the-group-of-the-process:
    status: fail
  S32-library/io-file-tests/a-new-file-belongs-to-the-user-of-the-process:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+accessed:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+changed:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+d:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+l:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+modified:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+r:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+rw:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+rwx:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+w:
    status: fail
  S32-library/io-file-tests/a-question-about-a-missing-file-returns-a-failure+x:
    status: fail
  S32-library/io-file-tests/chmod-takes-a-number-a-string-that-spells-one-or-the-mode-of-another-file+0o604:
    status: fail
  S32-library/io-file-tests/chmod-takes-a-number-a-string-that-spells-one-or-the-mode-of-another-file+0o604-47f981:
    status: fail
  S32-library/io-file-tests/chmod-takes-a-number-a-string-that-spells-one-or-the-mode-of-another-file+g-io-mode-d8fbf4:
    status: fail
  S32-library/io-file-tests/mode-is-an-allomorph-of-the-permissions-and-their-four-octal-digits:
    status: fail
  S32-library/io-file-tests/resolve-gives-an-absolute-path-and-only-tidies-what-does-not-exist:
    status: fail
  S32-library/io-file-tests/the-chmod-method-fails-on-a-missing-file:
    status: fail
  S32-library/io-file-tests/the-chown-function-returns-the-files-that-it-could-change:
    status: fail
  S32-library/io-file-tests/the-chown-method-is-true-only-if-it-could-give-the-file-to-that-user-and-group:
    status: fail
  S32-library/io-file-tests/when-takes-a-file-test-as-its-condition:
    status: fail
  S32-library/io-file-tests/with-completely-only-the-last-name-may-be-missing:
    status: fail
  S32-library/io-functions/an-exclusive-open-creates-a-new-file-but-refuses-one-that-exists-and-leaves-it-whole:
    status: fail
  S32-library/io-functions/chmod-sets-the-permissions-and-returns-the-files-that-it-changed:
    status: fail
  S32-library/io-functions/copy-with-createonly-leaves-a-target-that-exists-whole:
    status: fail
  S32-library/io-functions/dir-lists-the-entries-whose-names-match-its-test-each-under-the-given-directory:
    status: fail
  S32-library/io-functions/mkdir-creates-missing-parents-and-returns-the-path:
    status: fail
  S32-library/io-functions/opening-a-missing-file-for-reading-returns-a-failure-instead-of-throwing:
    status: fail
  S32-library/io-functions/opening-with-rw-keeps-the-contents-and-writes-over-their-beginning:
    status: fail
  S32-library/io-functions/slurp-decodes-utf-8-unless-it-is-given-another-encoding-or-bin:
    status: fail
  S32-library/io-functions/the-exclusive-flag-is-what-makes-a-creating-open-refuse-a-file-that-exists:
    status: fail
  S32-library/io-functions/the-rmdir-function-removes-only-empty-directories-and-returns-those:
    status: fail
  S32-library/io-functions/the-spurt-function-with-createonly-leaves-a-file-that-exists-whole:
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
  S32-library/io-indirect-calls/a-final-call-with-a-named-argument-gives-the-value-of-a-built-in-routine:
    status: fail
  S32-library/io-indirect-calls/a-handle-that-is-no-plain-variable-is-read-and-is-not-taken-as-text:
    status: fail
  S32-library/io-indirect-calls/a-subscript-right-after-lines-applies-to-the-result-of-the-call:
    status: fail
  S32-library/io-opening/a-binary-handle-has-no-encoding:
    status: fail
  S32-library/io-opening/a-binary-handle-refuses-every-text-operation+getc:
    status: fail
  S32-library/io-opening/a-binary-handle-refuses-every-text-operation+lines-eager-3ea340:
    status: fail
  S32-library/io-opening/a-binary-handle-refuses-every-text-operation+print-a-8d030b:
    status: fail
  S32-library/io-opening/a-binary-handle-refuses-every-text-operation+readchars-1-04675d:
    status: fail
  S32-library/io-opening/a-closed-handle-cannot-be-used+get:
    status: fail
  S32-library/io-opening/a-closed-handle-cannot-be-used+print-a-8d030b:
    status: fail
  S32-library/io-opening/a-directory-cannot-be-opened:
    status: fail
  S32-library/io-opening/a-handle-cannot-be-both-binary-and-encoded:
    status: fail
  S32-library/io-opening/a-handle-encodes-each-write-by-the-encoding-that-it-has-then:
    status: fail
  S32-library/io-opening/a-handle-gives-its-file-as-a-path+path:
    status: fail
  S32-library/io-opening/a-handle-in-append-mode-writes-at-the-end-even-after-a-seek:
    status: fail
  S32-library/io-opening/a-handle-open-for-both-reads-back-what-it-wrote:
    status: fail
  S32-library/io-opening/a-handle-open-for-reading-cannot-be-written:
    status: fail
  S32-library/io-opening/a-handle-open-for-writing-cannot-be-read:
    status: fail
  S32-library/io-opening/a-lock-that-does-not-suit-the-mode-of-the-handle-fails+shared-r-d83db5:
    status: fail
  S32-library/io-opening/a-lock-that-does-not-suit-the-mode-of-the-handle-fails+shared-w-ab36b5:
    status: fail
  S32-library/io-opening/a-mode-that-creates-makes-a-missing-file+a-365c63:
    status: fail
  S32-library/io-opening/a-mode-that-creates-makes-a-missing-file+ra-05ba7e:
    status: fail
  S32-library/io-opening/a-mode-that-creates-makes-a-missing-file+rw-e2e3a1:
    status: fail
  S32-library/io-opening/a-mode-that-creates-makes-a-missing-file+rx-1e9b37:
    status: fail
  S32-library/io-opening/a-mode-that-creates-makes-a-missing-file+x-dff5f3:
    status: fail
  S32-library/io-opening/a-mode-that-does-not-create-fails-on-a-missing-file+mode-wo-47803f:
    status: fail
  S32-library/io-opening/a-mode-that-does-not-create-fails-on-a-missing-file+r-649680:
    status: fail
  S32-library/io-opening/a-mode-that-does-not-create-fails-on-a-missing-file+update-a548cf:
    status: fail
  S32-library/io-opening/a-new-encoding-applies-to-what-is-still-unread:
    status: fail
  S32-library/io-opening/a-writer-s-exclusive-lock-keeps-every-process-out-and-a-reader-s-shared-one-only-writers+non-blocking-w-672f40:
    status: fail
  S32-library/io-opening/a-writer-s-exclusive-lock-keeps-every-process-out-and-a-reader-s-shared-one-only-writers+shared-r-ea3f47:
    status: fail
  S32-library/io-opening/an-undefined-encoding-is-as-good-as-none:
    status: fail
  S32-library/io-opening/an-unknown-encoding-is-refused:
    status: fail
  S32-library/io-opening/destroy-closes-the-handle:
    status: fail
  S32-library/io-opening/each-open-file-has-a-descriptor-of-its-own-above-the-standard-three:
    status: fail
  S32-library/io-opening/switching-to-binary-gives-the-unread-bytes:
    status: fail
  S32-library/io-opening/the-attributes-of-a-handle-are-the-defaults-of-its-open:
    status: fail
  S32-library/io-opening/the-gist-of-a-handle-shows-its-path-and-whether-it-is-open:
    status: fail
  S32-library/io-opening/the-mode-decides-what-a-write-does-to-the-old-contents+mode-wo-create-append-d3f4f9:
    status: fail
  S32-library/io-opening/the-mode-decides-what-a-write-does-to-the-old-contents+mode-wo-create-truncate-35c144:
    status: fail
  S32-library/io-opening/the-mode-decides-what-a-write-does-to-the-old-contents+r-w-de06f4:
    status: fail
  S32-library/io-opening/the-mode-decides-what-a-write-does-to-the-old-contents+ra-05ba7e:
    status: fail
  S32-library/io-opening/the-mode-decides-what-a-write-does-to-the-old-contents+update-a548cf:
    status: fail
  S32-library/io-opening/the-name-of-an-encoding-is-matched-in-any-case-and-reported-in-its-usual-form+latin-1-c6a3ae:
    status: fail
  S32-library/io-opening/the-options-of-open-become-the-attributes-of-the-handle:
    status: fail
  S32-library/io-opening/the-refusal-of-a-binary-handle-names-the-operation:
    status: fail
  S32-library/io-opening/unlock-lets-another-process-take-the-lock-while-the-handle-stays-open:
    status: fail
  S32-library/io-path-flavours/a-path-derived-from-a-subclass-of-io-path-is-of-that-subclass+add-d-3e2759:
    status: fail
  S32-library/io-path-flavours/a-path-derived-from-a-subclass-of-io-path-is-of-that-subclass+cleanup:
    status: fail
  S32-library/io-path-flavours/a-path-derived-from-a-subclass-of-io-path-is-of-that-subclass+parent:
    status: fail
  S32-library/io-path-flavours/a-path-derived-from-a-subclass-of-io-path-is-of-that-subclass+sibling-d-9e189d:
    status: fail
  S32-library/io-path-flavours/a-spec-alone-changes-how-a-path-string-is-parsed:
    status: fail
  S32-library/io-path-flavours/a-windows-path-is-joined-with-backslashes:
    status: fail
  S32-library/io-path-flavours/the-increment-operator-steps-a-path:
    status: fail
  S32-library/io-path-flavours/the-io-method-of-a-path-gives-the-same-object-with-its-cwd:
    status: fail
  S32-library/io-path-flavours/the-parts-of-a-path-iterate-as-three-pairs-in-order:
    status: fail
  S32-library/io-path-flavours/the-parts-of-a-path-read-back-from-raku:
    status: fail
  S32-library/io-path-flavours/the-raku-of-a-platform-s-path-names-its-class-and-cwd-but-no-spec+cygwin-444f1d:
    status: fail
  S32-library/io-path-flavours/the-raku-of-a-platform-s-path-names-its-class-and-cwd-but-no-spec+qnx-44c35b:
    status: fail
  S32-library/io-path-flavours/the-raku-of-a-platform-s-path-names-its-class-and-cwd-but-no-spec+unix-505b4c:
    status: fail
  S32-library/io-path-flavours/the-raku-of-a-platform-s-path-names-its-class-and-cwd-but-no-spec+win32-6665d5:
    status: fail
  S32-library/io-path-flavours/the-root-of-a-drive-is-its-own-parent:
    status: fail
  S32-library/io-path-text/a-derived-path-keeps-the-cwd-of-its-origin+1-parent:
    status: fail
  S32-library/io-path-text/a-derived-path-keeps-the-cwd-of-its-origin+c-add-d025e5:
    status: fail
  S32-library/io-path-text/a-derived-path-keeps-the-cwd-of-its-origin+c-child-b09eec:
    status: fail
  S32-library/io-path-text/a-derived-path-keeps-the-cwd-of-its-origin+c-sibling-a04b84:
    status: fail
  S32-library/io-path-text/a-number-is-a-path-too-when-it-is-given-to-new:
    status: fail
  S32-library/io-path-text/a-path-matches-whatever-has-the-same-absolute-form+a-b-359b0b:
    status: fail
  S32-library/io-path-text/a-path-matches-whatever-has-the-same-absolute-form+a-b-io-absolute-io-cdfee9:
    status: fail
  S32-library/io-path-text/a-path-matches-whatever-has-the-same-absolute-form+a-c-b-io-dc90ba:
    status: fail
  S32-library/io-path-text/a-path-matches-whatever-has-the-same-absolute-form+io-path-new-a-b-cwd-elsewhere-efff10:
    status: fail
  S32-library/io-path-text/a-path-numifies-by-its-base-name:
    status: fail
  S32-library/io-path-text/a-range-of-parts-cannot-have-a-nan-end:
    status: fail
  S32-library/io-path-text/int-truncates-the-number-that-a-base-name-spells:
    status: fail
  S32-library/io-path-text/joiner-stands-between-the-name-and-its-new-extension+x-joiner-9d47c1:
    status: fail
  S32-library/io-path-text/relative-climbs-out-of-a-base-that-is-no-ancestor+f5d728:
    status: fail
  S32-library/io-path-text/relative-climbs-out-of-a-base-that-is-no-ancestor+farm-ba-f2c5f7:
    status: fail
  S32-library/io-path-text/relative-climbs-out-of-a-base-that-is-no-ancestor+farm-shed-228c50:
    status: fail
  S32-library/io-path-text/sibling-replaces-the-base-name-even-after-a-trailing-slash+farm-io-sibling-mill-5ea27d:
    status: fail
  S32-library/io-path-text/sibling-replaces-the-base-name-even-after-a-trailing-slash+hay-io-sibling-straw-7193e2:
    status: fail
  S32-library/io-path-text/the-gist-of-a-path-is-its-quoted-text-unescaped-and-the-io-method:
    status: fail
  S32-library/io-path-text/the-level-of-a-parent-cannot-be-negative:
    status: fail
  S32-library/io-path-text/the-parent-of-a-relative-path-climbs-through-the-dot+c54f80:
    status: fail
  S32-library/io-path-text/with-no-base-absolute-joins-the-cwd-and-the-path-canonically:
    status: fail
  S32-library/io-paths/a-path-does-the-io-role-and-a-handle-does-not:
    status: fail
  S32-library/io-paths/absolute-and-relative-convert-against-a-base-and-return-strings:
    status: fail
  S32-library/io-paths/curupdir-matches-every-name-but-those-of-the-current-and-parent-directories:
    status: fail
  S32-library/io-paths/on-a-missing-path-the-existence-test-is-false-and-the-other-tests-fail:
    status: fail
  S32-library/io-paths/the-rename-method-fails-with-createonly-when-the-new-name-is-taken:
    status: fail
  S32-library/io-paths/the-rmdir-method-fails-on-a-directory-that-is-not-empty:
    status: fail
  S32-library/io-paths/the-unlink-method-succeeds-on-a-missing-file-and-fails-on-a-directory:
    status: fail
  S32-library/io-paths/the-unlink-method-succeeds-whether-or-not-the-file-is-there:
    status: fail
  S32-library/io-reading/a-limit-on-lines-leaves-the-rest-to-be-read+h-lines-2-5de9cc:
    status: fail
  S32-library/io-reading/a-limit-on-lines-leaves-the-rest-to-be-read+lines-h-2-5e2b44:
    status: fail
  S32-library/io-reading/a-reading-method-closes-the-handle-only-with-close+1-lines:
    status: fail
  S32-library/io-reading/a-reading-method-closes-the-handle-only-with-close+2-words:
    status: fail
  S32-library/io-reading/a-reading-method-closes-the-handle-only-with-close+lines-f3c0c9:
    status: fail
  S32-library/io-reading/a-reading-method-closes-the-handle-only-with-close+s-split-306b03:
    status: fail
  S32-library/io-reading/a-reading-method-closes-the-handle-only-with-close+w-comb-d8deda:
    status: fail
  S32-library/io-reading/a-reading-method-closes-the-handle-only-with-close+words-b896b0:
    status: fail
  S32-library/io-reading/a-relative-seek-counts-from-what-was-read-and-not-from-what-was-buffered:
    status: fail
  S32-library/io-reading/a-seek-before-the-beginning-is-refused:
    status: fail
  S32-library/io-reading/a-seek-counts-from-the-beginning-unless-told-otherwise:
    status: fail
  S32-library/io-reading/a-write-after-a-seek-past-the-end-leaves-zero-bytes-in-the-gap:
    status: fail
  S32-library/io-reading/chomp-can-be-switched-off-between-two-lines:
    status: fail
  S32-library/io-reading/comb-works-on-what-is-still-unread:
    status: fail
  S32-library/io-reading/lines-are-read-lazily-so-get-carries-on-inside-a-loop-over-them-and-after-it:
    status: fail
  S32-library/io-reading/lines-characters-and-the-rest-are-read-from-one-position:
    status: fail
  S32-library/io-reading/lines-end-by-default-at-a-newline-with-or-without-a-carriage-return:
    status: fail
  S32-library/io-reading/nl-in-may-be-several-endings-each-of-several-characters:
    status: fail
  S32-library/io-reading/read-carries-on-from-where-get-stopped:
    status: fail
  S32-library/io-reading/readchars-counts-graphemes-and-gives-what-is-left-when-that-is-less:
    status: fail
  S32-library/io-reading/seeking-back-makes-eof-false-again:
    status: fail
  S32-library/io-reading/slurp-closes-the-handle-only-with-close:
    status: fail
  S32-library/io-reading/slurp-rest-gives-what-is-unread-as-text-or-as-bytes+bin-1a1b2d:
    status: fail
  S32-library/io-reading/slurp-rest-gives-what-is-unread-as-text-or-as-bytes+enc-ascii-9c7cf1:
    status: fail
  S32-library/io-reading/slurp-with-bin-gives-the-unread-bytes-of-a-text-handle:
    status: fail
  S32-library/io-reading/split-of-a-handle-takes-the-limit-and-adverbs-of-a-string-s:
    status: fail
  S32-library/io-reading/tell-counts-the-bytes-of-the-lines-read-endings-included:
    status: fail
  S32-library/io-reading/tell-counts-written-bytes-that-are-still-in-the-buffer:
    status: fail
  S32-library/io-reading/the-get-function-reads-a-line-of-the-handle-that-it-is-given:
    status: fail
  S32-library/io-reading/the-lines-function-reads-all-the-lines-of-a-handle:
    status: fail
  S32-library/io-reading/the-supply-of-a-binary-handle-emits-bufs-of-the-given-size:
    status: fail
  S32-library/io-reading/the-words-function-reads-the-words-of-a-handle-up-to-a-limit+words-h-2-1613e1:
    status: fail
  S32-library/io-reading/the-words-function-reads-the-words-of-a-handle-up-to-a-limit+words-h-b3b28b:
    status: fail
  S32-library/io-sockets/a-socket-of-the-unix-family-listens-at-a-path:
    status: fail
  S32-library/io-sockets/each-socket-has-a-descriptor-of-its-own:
    status: fail
  S32-library/io-sockets/get-gives-a-line-without-either-kind-of-ending-and-nil-at-the-end:
    status: fail
  S32-library/io-sockets/once-the-peer-has-closed-recv-gives-what-was-sent-and-then-the-empty-string:
    status: fail
  S32-library/io-sockets/the-raku-of-a-listening-socket-reads-back-as-a-failure-as-it-lacks-the-listen-argument:
    status: fail
  S32-library/io-spec-unix/canonpath-reduces-a-path-with-no-names-to-the-root-a-dot-or-nothing+6b1a67:
    status: fail
  S32-library/io-spec-unix/every-set-of-path-rules-is-an-io-spec-built-on-the-unix-one:
    status: fail
  S32-library/io-spec-unix/select-knows-cygwin-and-qnx-by-name+cygwin-5749f4:
    status: fail
  S32-library/io-spec-unix/select-knows-cygwin-and-qnx-by-name+qnx-2b951f:
    status: fail
  S32-library/io-spec-unix/tmpdir-is-the-usable-directory-that-the-environment-names+cygwin-444f1d:
    status: fail
  S32-library/io-spec-unix/tmpdir-is-the-usable-directory-that-the-environment-names+unix-505b4c:
    status: fail
  S32-library/io-spec-unix/tmpdir-is-the-usable-directory-that-the-environment-names+win32-6665d5:
    status: fail
  S32-library/io-whole-files/a-utf-16-byte-order-mark-decides-the-order-of-the-bytes+254-255-0-97-8822df:
    status: fail
  S32-library/io-whole-files/a-utf-16-byte-order-mark-decides-the-order-of-the-bytes+255-254-97-0-72e48b:
    status: fail
  S32-library/io-whole-files/a-utf-8-byte-order-mark-is-not-part-of-the-text:
    status: fail
  S32-library/io-whole-files/any-number-limits-the-lines-of-a-path+0:
    status: fail
  S32-library/io-whole-files/any-number-limits-the-lines-of-a-path+2-4e598e:
    status: fail
  S32-library/io-whole-files/appending-utf-16-writes-no-second-byte-order-mark:
    status: fail
  S32-library/io-whole-files/comb-of-a-path-combs-the-contents-of-the-file+2-2-f5d87a:
    status: fail
  S32-library/io-whole-files/comb-of-a-path-combs-the-contents-of-the-file+d-cd59a4:
    status: fail
  S32-library/io-whole-files/malformed-utf-8-cannot-be-slurped-as-text:
    status: fail
  S32-library/io-whole-files/neither-a-missing-file-nor-a-directory-can-be-slurped+box-78e62c:
    status: fail
  S32-library/io-whole-files/split-of-a-path-splits-the-contents-of-the-file+81de87:
    status: fail
  S32-library/io-whole-files/split-of-a-path-splits-the-contents-of-the-file+skip-empty-df1e9b:
    status: fail
  S32-library/io-whole-files/spurt-encodes-text-by-the-encoding-that-it-is-given+latin-1-9762e5:
    status: fail
  S32-library/io-whole-files/spurt-encodes-text-by-the-encoding-that-it-is-given+utf16be-446e10:
    status: fail
  S32-library/io-whole-files/spurt-encodes-text-by-the-encoding-that-it-is-given+utf16le-f06132:
    status: fail
  S32-library/io-whole-files/spurt-fails-and-makes-no-directory-when-the-directory-is-missing:
    status: fail
  S32-library/io-whole-files/text-that-the-encoding-cannot-hold-is-refused:
    status: fail
  S32-library/io-whole-files/the-lines-of-a-file-can-be-iterated-only-once:
    status: fail
  S32-library/io-whole-files/the-lines-of-a-path-are-read-with-its-chomp-nl-in-and-enc:
    status: fail
  S32-library/io-whole-files/the-slurp-function-reads-the-rest-of-a-handle:
    status: fail
  S32-library/io-whole-files/the-slurp-method-decodes-by-the-encoding-that-it-is-given:
    status: fail
  S32-library/io-whole-files/the-spurt-function-passes-its-data-and-options-on-to-the-path+blob-new-7-append-old-2cd97d:
    status: fail
  S32-library/io-whole-files/the-spurt-function-passes-its-data-and-options-on-to-the-path+blob-new-7-createonly-new-6d4a8c:
    status: fail
  S32-library/io-whole-files/the-spurt-function-passes-its-data-and-options-on-to-the-path+blob-new-7-old-27c5d0:
    status: fail
  S32-library/io-whole-files/the-spurt-function-passes-its-data-and-options-on-to-the-path+enc-latin-1-old-0ea3de:
    status: fail
  S32-library/io-whole-files/the-spurt-function-writes-to-a-handle-and-leaves-it-open:
    status: fail
  S32-library/io-whole-files/the-spurt-method-with-createonly-writes-a-new-file-and-fails-on-an-old-one+a-01da62:
    status: fail
  S32-library/io-whole-files/the-spurt-method-with-createonly-writes-a-new-file-and-fails-on-an-old-one+blob-new-97-490863:
    status: fail
  S32-library/io-whole-files/the-words-of-a-file-are-split-on-any-unicode-white-space:
    status: fail
  S32-library/io-whole-files/the-words-of-a-path-take-a-limit-and-the-options-of-open:
    status: fail
  S32-library/io-whole-files/utf8-c8-carries-any-bytes-through-a-string-unchanged:
    status: fail
  S32-library/io-whole-files/with-bin-slurp-gives-a-buf-of-the-bytes+f-io-slurp-bin-4fabe0:
    status: fail
  S32-library/io-whole-files/with-bin-slurp-gives-a-buf-of-the-bytes+slurp-f-bin-a8ef15:
    status: fail
  S32-library/io-writing/a-buffer-holds-small-writes-until-its-size-is-changed:
    status: fail
  S32-library/io-writing/a-closed-handle-cannot-be-flushed:
    status: fail
  S32-library/io-writing/a-subclass-with-read-and-eof-gets-every-way-of-reading+getc:
    status: fail
  S32-library/io-writing/a-subclass-with-read-and-eof-gets-every-way-of-reading+lines:
    status: fail
  S32-library/io-writing/a-subclass-with-read-and-eof-gets-every-way-of-reading+slurp:
    status: fail
  S32-library/io-writing/an-unbuffered-handle-shows-each-write-at-once+0:
    status: fail
  S32-library/io-writing/an-unbuffered-handle-shows-each-write-at-once+false-7e6e55:
    status: fail
  S32-library/io-writing/eof-tells-whether-the-source-has-more-bytes:
    status: fail
  S32-library/io-writing/every-write-to-a-subclass-reaches-its-write-as-encoded-bytes+print-nl-bbe097:
    status: fail
  S32-library/io-writing/every-write-to-a-subclass-reaches-its-write-as-encoded-bytes+printf-02d-7-0fd665:
    status: fail
  S32-library/io-writing/every-write-to-a-subclass-reaches-its-write-as-encoded-bytes+spurt-a-48001f:
    status: fail
  S32-library/io-writing/every-write-to-a-subclass-reaches-its-write-as-encoded-bytes+write-blob-new-7-e5bfbe:
    status: fail
  S32-library/io-writing/nl-out-does-not-rewrite-the-newlines-inside-a-text:
    status: fail
  S32-library/io-writing/print-nl-writes-the-line-ending-of-the-handle:
    status: fail
  S32-library/io-writing/put-and-say-with-no-argument-write-only-the-line-ending+put:
    status: fail
  S32-library/io-writing/put-and-say-with-no-argument-write-only-the-line-ending+say:
    status: fail
  S32-library/io-writing/put-writes-the-strings-of-its-arguments-and-one-line-ending+1-2-9b0188:
    status: fail
  S32-library/io-writing/put-writes-the-strings-of-its-arguments-and-one-line-ending+a-b-8b5743:
    status: fail
  S32-library/io-writing/read-of-a-file-handle-gives-up-to-that-many-bytes:
    status: fail
  S32-library/io-writing/spurt-on-a-handle-writes-at-its-position-and-closes-it-only-with-close+7-bin-d4497b:
    status: fail
  S32-library/io-writing/spurt-on-a-handle-writes-at-its-position-and-closes-it-only-with-close+blob-new-55-bin-b219ad:
    status: fail
  S32-library/io-writing/write-of-a-file-handle-writes-its-bytes:
    status: fail
  S32-library/io-writing/write-takes-a-blob-and-no-string:
    status: fail
  S32-library/io-writing/writing-a-junction-writes-each-of-its-values+put:
    status: fail
  S32-library/kinds-of-number/a-dynamic-variable-can-make-an-overflowing-rat-a-fatrat:
    status: fail
  S32-library/kinds-of-number/a-range-with-ends-past-64-bits-is-exact:
    status: fail
  S32-library/kinds-of-number/a-rational-past-64-bits-is-formatted-exactly:
    status: fail
  S32-library/kinds-of-number/a-tolerance-of-zero-makes-even-equal-numbers-fail-approximate-equality:
    status: fail
  S32-library/kinds-of-number/a-weight-past-64-bits-is-exact-in-bag-arithmetic+a-n-b-1-bag-total-n-eef693:
    status: fail
  S32-library/kinds-of-number/a-weight-past-64-bits-is-exact-in-bag-arithmetic+a-n-bag-bag-a-a-a-div-n-748bbf:
    status: fail
  S32-library/kinds-of-number/a-weight-past-64-bits-is-exact-in-bag-arithmetic+my-b-a-n-bag-b-a-a-n-b-bag-a-a-n-1fce9e:
    status: fail
  S32-library/kinds-of-number/an-int-past-64-bits-is-coerced-without-loss:
    status: fail
  S32-library/kinds-of-number/any-kind-of-integer-is-a-limit-for-cutting-a-string+02-050eaf:
    status: fail
  S32-library/kinds-of-number/any-kind-of-integer-is-a-limit-for-cutting-a-string+do-enum-e-a-b-c-c-d381f4:
    status: fail
  S32-library/kinds-of-number/any-kind-of-integer-is-an-argument-of-a-numeric-method+02-050eaf:
    status: fail
  S32-library/kinds-of-number/any-kind-of-integer-is-an-argument-of-a-numeric-method+2-but-role-e11e67:
    status: fail
  S32-library/kinds-of-number/any-kind-of-real-number-is-formatted-by-its-value+2-50-c4f4b2:
    status: fail
  S32-library/kinds-of-number/any-kind-of-real-number-is-formatted-by-its-value+duration-new-2-5-d4d2c9:
    status: fail
  S32-library/kinds-of-number/any-kind-of-real-number-is-formatted-by-its-value+fatrat-new-5-2-e3e83b:
    status: fail
  S32-library/kinds-of-number/any-kind-of-real-number-is-ordered-among-the-others-by-its-value+2-5-but-role-46eab0:
    status: fail
  S32-library/list-call-corners/a-list-sub-takes-several-lists-as-one-element-each+reverse-1-2-3-4-gist-ff7d41:
    status: fail
  S32-library/list-call-corners/a-list-that-any-route-stores-in-a-collection-becomes-an-item+a-1-map-2-6f3d0d:
    status: fail
  S32-library/list-call-corners/a-list-that-any-route-stores-in-a-collection-becomes-an-item+a-push-1-2-3fcc90:
    status: fail
  S32-library/list-call-corners/a-sort-takes-an-int-or-a-bool-from-its-comparator+2-3-1-sort-a-b-f5e7fa:
    status: fail
  S32-library/list-call-corners/a-splice-that-fails-its-type-check-leaves-the-array-as-it-was:
    status: fail
  S32-library/list-call-corners/an-element-or-a-hash-value-is-one-item-in-a-list-assignment+h-k-delete-67573b:
    status: fail
  S32-library/list-call-corners/an-itemized-empty-or-single-list-is-read-back-from-its-raku-as-an-item+1b6476:
    status: fail
  S32-library/list-call-corners/array-new-opens-a-lone-list-and-list-new-does-not:
    status: fail
  S32-library/list-call-corners/classify-counts-into-a-bag-that-into-names:
    status: fail
  S32-library/list-call-corners/deepmap-puts-each-sublist-of-its-result-in-a-container:
    status: fail
  S32-library/list-call-corners/grep-refuses-adverbs-that-conflict-or-are-unknown+k-v-ec94a6:
    status: fail
  S32-library/list-call-corners/grep-refuses-adverbs-that-conflict-or-are-unknown+sour-75b6b0:
    status: fail
  S32-library/list-call-corners/last-ends-produce-after-the-results-so-far:
    status: fail
  S32-library/list-call-corners/next-in-deepmap-leaves-an-element-out:
    status: fail
  S32-library/list-call-corners/permutations-are-counted-without-being-made:
    status: fail
  S32-library/list-call-corners/rotor-takes-a-star-as-all-that-is-left:
    status: fail
  S32-library/list-call-corners/roundrobin-takes-an-itemized-list-as-one-value:
    status: fail
  S32-library/list-call-corners/the-error-for-a-bad-splice-has-the-offset-and-the-range-that-it-missed:
    status: fail
  S32-library/list-call-corners/the-error-for-resizing-a-list-names-the-method-and-the-type:
    status: fail
  S32-library/list-call-corners/the-rows-of-an-array-are-still-items-when-a-method-hands-them-on+grep-so-87eea8:
    status: fail
  S32-library/list-call-corners/the-rows-of-an-array-are-still-items-when-a-method-hands-them-on+map-eb0f94:
    status: fail
  S32-library/list-call-corners/the-rows-of-an-array-are-still-items-when-a-method-hands-them-on+reverse:
    status: fail
  S32-library/list-call-corners/the-values-of-a-hash-are-items-to-flat:
    status: fail
  S32-library/list-grouping/a-group-is-an-item-of-the-hash-that-classify-returns:
    status: fail
  S32-library/list-grouping/a-list-gives-a-seq-of-its-indices-values-or-both+antipairs:
    status: fail
  S32-library/list-grouping/a-list-is-turned-into-text-by-its-elements-own-methods+gist:
    status: fail
  S32-library/list-grouping/a-lone-list-of-lists-supplies-the-lists-to-combine+cross:
    status: fail
  S32-library/list-grouping/a-lone-list-of-lists-supplies-the-lists-to-combine+roundrobin:
    status: fail
  S32-library/list-grouping/a-lone-list-of-lists-supplies-the-lists-to-combine+zip:
    status: fail
  S32-library/list-grouping/as-subs-combinations-and-permutations-take-a-list-or-a-number-of-indices+2-permutations:
    status: fail
  S32-library/list-grouping/as-subs-combinations-and-permutations-take-a-list-or-a-number-of-indices+3-2-combinations-cf3472:
    status: fail
  S32-library/list-grouping/as-subs-combinations-and-permutations-take-a-list-or-a-number-of-indices+a-b-1-combinations-522d3b:
    status: fail
  S32-library/list-grouping/batch-takes-its-size-by-position-or-by-name+1-2-3-batch-elems-2-gist-7647db:
    status: fail
  S32-library/list-grouping/classify-and-categorize-need-a-test+categorize:
    status: fail
  S32-library/list-grouping/classify-and-categorize-need-a-test+classify:
    status: fail
  S32-library/list-grouping/classify-keeps-its-keys-as-objects+5-2-3-classify-2-848d15:
    status: fail
  S32-library/list-grouping/classify-keeps-its-keys-as-objects+classify-3-5-2-4-85e81a:
    status: fail
  S32-library/list-grouping/combinations-come-by-size-and-then-by-position+0-2-fb6f05:
    status: fail
  S32-library/list-grouping/fmt-formats-each-element-and-joins-the-results+10-11-12-fmt-x-d99ce5:
    status: fail
  S32-library/list-grouping/invert-refuses-a-list-of-other-things-than-pairs:
    status: fail
  S32-library/list-grouping/pairup-refuses-a-key-without-a-value:
    status: fail
  S32-library/list-grouping/pick-with-a-double-star-starts-again-when-it-has-used-everything:
    status: fail
  S32-library/list-grouping/rotor-refuses-an-overlap-that-reaches-before-the-start:
    status: fail
  S32-library/list-grouping/sinking-a-list-does-nothing-to-its-elements:
    status: fail
  S32-library/list-grouping/the-index-routines-of-a-list-are-also-subs+keys:
    status: fail
  S32-library/list-grouping/the-index-routines-of-a-list-are-also-subs+values:
    status: fail
  S32-library/list-grouping/the-join-method-keeps-sublists-whole-and-the-sub-flattens-them+join-1-2-3-2a6e8e:
    status: fail
  S32-library/list-grouping/zip-and-cross-reduce-each-group-with-the-code-given-as-with+zip:
    status: fail
  S32-library/list-grouping/zip-ends-with-its-shortest-list-when-another-is-endless-or-empty+zip-1-2-45accc:
    status: fail
  S32-library/list-ordering/a-double-star-in-a-list-pattern-matches-any-run-even-an-empty-one+1-2-20d247:
    status: fail
  S32-library/list-ordering/a-double-star-in-a-list-pattern-matches-any-run-even-an-empty-one+1-2-3-2038a5:
    status: fail
  S32-library/list-ordering/a-junction-among-the-elements-makes-a-junction-of-the-result+25-join:
    status: fail
  S32-library/list-ordering/a-lazy-list-matches-only-itself:
    status: fail
  S32-library/list-ordering/code-with-two-parameters-is-the-comparator-for-an-extreme+max:
    status: fail
  S32-library/list-ordering/code-with-two-parameters-is-the-comparator-for-an-extreme+min:
    status: fail
  S32-library/list-ordering/code-with-two-parameters-is-the-comparator-for-an-extreme+minmax:
    status: fail
  S32-library/list-ordering/min-and-max-pass-over-undefined-values+minmax:
    status: fail
  S32-library/list-ordering/reduce-follows-the-associativity-of-an-operator+reduce-1-3-2-73d13e:
    status: fail
  S32-library/list-ordering/rotate-goes-round-as-often-as-it-must+1-2-3-rotate-4-f38caa:
    status: fail
  S32-library/list-ordering/rotate-goes-round-as-often-as-it-must+1-2-3-rotate-56ba00:
    status: fail
  S32-library/list-ordering/rotate-goes-round-as-often-as-it-must+1-2-3-rotate-7-6eca38:
    status: fail
  S32-library/list-ordering/rotate-goes-round-as-often-as-it-must+rotate-1-2-3-3-e2ca95:
    status: fail
  S32-library/list-ordering/rotate-goes-round-as-often-as-it-must+rotate-2-f6916f:
    status: fail
  S32-library/list-ordering/the-extremes-of-nothing-are-the-infinities+minmax:
    status: fail
  S32-library/list-searching/an-adverb-makes-first-give-the-index-the-value-or-both+b-kv-5e11db:
    status: fail
  S32-library/list-searching/as-subs-head-tail-and-skip-take-their-count-first+skip:
    status: fail
  S32-library/list-searching/first-can-search-from-the-end-and-still-counts-from-the-start+gt-a-kv-6e2c78:
    status: fail
  S32-library/list-searching/first-refuses-two-adverbs-that-conflict:
    status: fail
  S32-library/list-searching/flatmap-flattens-what-its-block-returns+1-2-flatmap-0-elems-934788:
    status: fail
  S32-library/list-searching/flatmap-flattens-what-its-block-returns+1-2-flatmap-10-a9d39b:
    status: fail
  S32-library/list-searching/head-and-tail-without-a-count-give-one-element-and-not-a-list+head:
    status: fail
  S32-library/list-searching/head-and-tail-without-a-count-give-one-element-and-not-a-list+tail:
    status: fail
  S32-library/list-searching/head-pulls-no-more-than-it-needs:
    status: fail
  S32-library/list-searching/map-refuses-an-argument-that-is-not-code+1-2-map-3-39aaed:
    status: fail
  S32-library/list-searching/map-refuses-an-argument-that-is-not-code+1-2-map-a-1-c25c2f:
    status: fail
  S32-library/list-searching/map-takes-its-batch-size-from-any-kind-of-code+0cf3b4:
    status: fail
  S32-library/list-searching/toggle-passes-values-while-its-switch-is-on+5-5-off-e59b51:
    status: fail
  S32-library/list-searching/toggle-passes-values-while-its-switch-is-on+5-7-0c5a88:
    status: fail
  S32-library/list-searching/toggle-passes-values-while-its-switch-is-on+5-8bcf2b:
    status: fail
  S32-library/list-searching/toggle-passes-values-while-its-switch-is-on+5-off-febd0e:
    status: fail
  S32-library/list-searching/tree-itemizes-the-levels-that-it-is-asked-to+055539:
    status: fail
  S32-library/list-searching/tree-itemizes-the-levels-that-it-is-asked-to+6d25a8:
    status: fail
  S32-library/list-searching/tree-leaves-what-is-not-iterable-alone:
    status: fail
  S32-library/list-searching/unique-compares-by-identity+1-1-1-0-1-1-1e0-unique-map-name-a38605:
    status: fail
  S32-library/list-searching/unique-compares-by-identity+1-1-unique-elems-22544e:
    status: fail
  S32-library/list-searching/unique-compares-by-identity+unique-int-str-int-elems-2def30:
    status: fail
  S32-library/list-subroutines/a-sub-that-adds-at-the-front-of-an-array-keeps-a-list-argument-whole+5-6-unshift-c5998b:
    status: fail
  S32-library/list-subroutines/of-the-subs-that-add-at-the-end-of-an-array-only-append-opens-a-lone-list+5-slip-6-7-push-c438e6:
    status: fail
  S32-library/list-subroutines/push-and-append-on-a-hash-take-their-pairs-from-any-sequence+append-k-x-seq-4f8f0c:
    status: fail
  S32-library/list-subroutines/push-and-append-on-a-hash-take-their-pairs-from-any-sequence+push-k-x-41155e:
    status: fail
  S32-library/list-subroutines/the-sub-combinations-takes-a-range-of-sizes-which-is-every-size-by-default+2:
    status: fail
  S32-library/list-subroutines/the-sub-combinations-takes-a-range-of-sizes-which-is-every-size-by-default+3-2-3-084b0f:
    status: fail
  S32-library/list-subroutines/the-sub-flat-opens-a-lone-list-a-lone-array-and-ranges+4-5-6-babc4b:
    status: fail
  S32-library/list-subroutines/the-sub-sub-calls-the-method-of-a-user-s-collection+4-push-ba5a0d:
    status: fail
  S32-library/list-subroutines/the-sub-sub-calls-the-method-of-a-user-s-collection+pop-872560:
    status: fail
  S32-library/list-subroutines/the-sub-sub-calls-the-method-of-a-user-s-collection+shift-153038:
    status: fail
  S32-library/list-subroutines/the-sub-sub-refuses-a-bare-pair-which-is-a-named-argument+append:
    status: fail
  S32-library/list-subroutines/the-sub-sub-refuses-a-bare-pair-which-is-a-named-argument+push:
    status: fail
  S32-library/list-subroutines/the-sub-unique-keeps-the-first-of-each-value+5-4-5-5e0-af1e99:
    status: fail
  S32-library/list-subroutines/undefine-empties-a-collection-and-resets-a-scalar:
    status: fail
  S32-library/lists/a-pair-is-associative-like-a-hash-and-answers-to-its-one-key:
    status: fail
  S32-library/lists/map-refuses-a-short-last-batch-unless-the-missing-parameter-is-optional:
    status: fail
  S32-library/lists/reduce-with-three-parameters-takes-the-result-so-far-and-two-new-elements:
    status: fail
  S32-library/match-methods/a-match-survives-being-written-by-raku-and-read-back:
    status: fail
  S32-library/match-methods/chunks-covers-the-match-and-nothing-outside-it:
    status: fail
  S32-library/match-methods/matches-are-equivalent-when-string-place-and-payload-agree+a-match-a-make-1-eqv-a-match-a-ma-eceac6:
    status: fail
  S32-library/match-methods/matches-are-equivalent-when-string-place-and-payload-agree+aa-match-a-eqv-aa-match-a-e55475:
    status: fail
  S32-library/match-methods/matches-are-equivalent-when-string-place-and-payload-agree+ab-match-a-eqv-ac-match-a-348fcb:
    status: fail
  S32-library/match-methods/postmatch-is-the-rest-of-the-whole-string-for-each-of-several-matches:
    status: fail
  S32-library/match-methods/replace-with-on-a-capture-replaces-just-that-capture:
    status: fail
  S32-library/native-numbers/a-native-integer-takes-no-string-fraction-or-num+4-25a0f8:
    status: fail
  S32-library/native-numbers/a-native-integer-takes-no-string-fraction-or-num+4-5-8b4cf6:
    status: fail
  S32-library/native-numbers/a-native-integer-takes-no-string-fraction-or-num+nan-e039c1:
    status: fail
  S32-library/native-numbers/a-native-integer-wraps-when-it-is-stepped-past-its-end+my-int-n-2-63-1-n-c49ae1:
    status: fail
  S32-library/native-numbers/a-native-num-or-str-refuses-a-type-object+num:
    status: fail
  S32-library/native-numbers/a-native-num-or-str-refuses-a-type-object+str:
    status: fail
  S32-library/native-numbers/a-native-type-knows-its-size-and-whether-it-has-a-sign:
    status: fail
  S32-library/needles-counts-and-cycles/every-numeric-coercion-of-a-string-reads-the-digits-of-any-script:
    status: fail
  S32-library/needles-counts-and-cycles/item-puts-a-set-a-bag-or-a-mix-in-a-scalar:
    status: fail
  S32-library/needles-counts-and-cycles/substr-rw-takes-code-for-its-start-whatever-kind-of-length-follows+s-substr-rw-2-9699ec:
    status: fail
  S32-library/needles-counts-and-cycles/substr-rw-takes-code-for-its-start-whatever-kind-of-length-follows+s-substr-rw-4-1-7a60f8:
    status: fail
  S32-library/needles-counts-and-cycles/substr-rw-takes-code-for-its-start-whatever-kind-of-length-follows+substr-rw-s-div-2-2-e422b6:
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
  S32-library/new-date/a-date-outside-the-four-digit-years-survives-a-round-trip+12345:
    status: fail
  S32-library/new-date/a-date-outside-the-four-digit-years-survives-a-round-trip+44-822d3f:
    status: fail
  S32-library/new-date/a-date-survives-a-round-trip:
    status: fail
  S32-library/new-date/a-datetime-gives-the-day-on-its-own-clock-not-the-day-in-utc:
    status: fail
  S32-library/new-date/a-whatever-day-counts-back-from-the-end-of-the-month:
    status: fail
  S32-library/new-date/an-instant-gives-the-day-it-falls-on-in-utc:
    status: fail
  S32-library/new-date/every-way-of-making-a-date-takes-a-formatter+datetime-new-90000-1f7529:
    status: fail
  S32-library/new-date/every-way-of-making-a-date-takes-a-formatter+instant-from-posix-90000-d80043:
    status: fail
  S32-library/new-date/the-named-form-needs-a-year:
    status: fail
  S32-library/new-datetime/a-datetime-at-an-edge-survives-a-round-trip-as-the-same-moment+44-3-15-0-0-1-3-e643ff:
    status: fail
  S32-library/new-datetime/a-datetime-survives-a-round-trip-with-its-time-zone-and-its-fraction-of-a-second:
    status: fail
  S32-library/new-datetime/an-instant-is-shown-on-the-clock-of-the-given-time-zone:
    status: fail
  S32-library/new-datetime/an-offset-in-the-timestamp-clashes-with-a-timezone-argument:
    status: fail
  S32-library/new-datetime/the-year-is-required:
    status: fail
  S32-library/new-numbers/a-complex-with-an-infinite-part-or-a-negative-zero-survives-a-round-trip+0e0-0e0-3f0251:
    status: fail
  S32-library/new-numbers/a-rational-over-a-subset-is-reduced-to-its-lowest-terms-too:
    status: fail
  S32-library/new-numbers/both-parts-of-a-complex-must-be-real:
    status: fail
  S32-library/new-numbers/the-new-of-a-class-that-does-rational-makes-an-object-of-that-class:
    status: fail
  S32-library/new-numbers/the-parameters-of-rational-constrain-what-its-new-accepts:
    status: fail
  S32-library/new-numbers/the-parts-of-a-rat-must-be-integers:
    status: fail
  S32-library/new-special/a-backtrace-reads-back-as-the-trace-of-the-place-that-reads-it:
    status: fail
  S32-library/new-special/an-offset-given-to-backtrace-new-drops-that-many-frames:
    status: fail
  S32-library/new-special/backtrace-new-takes-a-list-in-place-of-its-caller-and-an-offset-but-nothing-more:
    status: fail
  S32-library/new-special/backtrace-new-takes-the-frames-of-an-exception:
    status: fail
  S32-library/new-special/backtrace-new-takes-the-frames-of-its-caller-or-of-an-exception-less-an-offset:
    status: fail
  S32-library/new-special/list-of-a-backtrace-has-one-frame-for-each-call:
    status: fail
  S32-library/new-special/proxy-new-requires-both-fetch-and-store:
    status: fail
  S32-library/new-special/proxy-new-requires-fetch:
    status: fail
  S32-library/new-special/subname-of-a-frame-is-the-name-of-its-routine:
    status: fail
  S32-library/new-special/version-new-takes-no-second-part-as-an-argument:
    status: fail
  S32-library/new-special/version-new-takes-one-defined-string:
    status: fail
  S32-library/next-revision/a-sub-of-6-e-is-unknown-to-6-d:
    status: fail
  S32-library/number-edges/a-huge-power-of-zero-one-or-minus-one-is-computed:
    status: fail
  S32-library/number-edges/a-numeric-sub-keeps-an-int-past-64-bits-exact:
    status: fail
  S32-library/number-edges/a-power-that-is-too-small-for-a-num-is-an-underflow:
    status: fail
  S32-library/number-edges/a-rat-whose-numerator-is-past-64-bits-has-the-methods-of-any-other+succ-nude-e4d5e4:
    status: fail
  S32-library/number-edges/an-object-that-does-rational-is-false-if-its-numerator-is-zero:
    status: fail
  S32-library/number-edges/parse-base-reports-the-place-of-a-digit-that-its-base-lacks+16-1-1g-0fee0e:
    status: fail
  S32-library/number-edges/parse-base-reports-the-place-of-a-digit-that-its-base-lacks+8-128-ea4c5c:
    status: fail
  S32-library/number-edges/polymod-fails-for-a-divisor-of-zero:
    status: fail
  S32-library/number-edges/polymod-fails-for-a-negative-number:
    status: fail
  S32-library/number-edges/rat-reads-the-number-that-any-cool-value-stands-for+3-034c6b:
    status: fail
  S32-library/number-edges/sprintf-takes-the-number-of-a-cool-object-from-its-own-methods:
    status: fail
  S32-library/number-edges/the-greatest-64-bit-integer-is-stepped-without-overflow+n-1-2a53f0:
    status: fail
  S32-library/number-edges/the-least-64-bit-integer-is-negated-divided-and-multiplied-without-overflow+n-3f2340:
    status: fail
  S32-library/number-edges/the-least-64-bit-integer-is-negated-divided-and-multiplied-without-overflow+n-gcd-0-24ae3a:
    status: fail
  S32-library/numbers-past-the-limits/a-native-num-divided-by-zero-fails-softly+8068ee:
    status: fail
  S32-library/numbers-past-the-limits/a-repetition-count-may-be-far-larger-than-what-is-read:
    status: [ fail, crash, timeout ]
    reason: It runs away, so which limit ends it depends on the machine.
  S32-library/numbers-past-the-limits/negating-i-leaves-the-real-part-a-positive-zero:
    status: fail
  S32-library/numbers-past-the-limits/several-values-can-be-drawn-from-a-range-that-lies-past-64-bits:
    status: fail
  S32-library/numbers/base-and-parse-base-convert-to-and-from-another-radix:
    status: fail
  S32-library/numification/a-match-is-the-number-that-its-text-spells+abs:
    status: fail
  S32-library/numification/a-numeric-routine-reports-a-string-that-is-no-number+sqrt-many-self-15b9e5:
    status: fail
  S32-library/numification/a-numeric-sub-can-be-passed-as-code-and-meets-every-type+1-0-5-2e0-3-4-map-abs-list-0ec3cf:
    status: fail
  S32-library/numification/a-numeric-sub-threads-over-a-junction+sqrt-4-16-4-222db1:
    status: fail
  S32-library/numification/a-numeric-type-called-on-a-string-that-is-no-number-reports-it+int-many-self-c16aa0:
    status: fail
  S32-library/numification/a-numeric-type-called-on-a-string-that-is-no-number-reports-it+num-many-self-9fdd41:
    status: fail
  S32-library/numification/a-string-with-an-imaginary-part-is-a-complex+1-inf-i-ab85da:
    status: fail
  S32-library/numification/a-subclass-of-cool-is-coerced-to-type-through-its-numeric+int-f231f5:
    status: fail
  S32-library/numification/a-subclass-of-cool-is-coerced-to-type-through-its-numeric+num-509dba:
    status: fail
  S32-library/numification/a-subclass-of-cool-is-coerced-to-type-through-its-numeric+rat-bbc632:
    status: fail
  S32-library/numification/abs-numifies-a-string-or-a-list+1-2-abs-5cb0b8:
    status: fail
  S32-library/numification/abs-numifies-a-string-or-a-list+a-1-b-2-abs-bff66d:
    status: fail
  S32-library/numification/exp-numifies-its-power-and-its-base+3-exp-5-f9b453:
    status: fail
  S32-library/numification/sqrt-numifies-a-string-or-a-list+1-9-sqrt-2a6262:
    status: fail
  S32-library/numification/sqrt-numifies-a-string-or-a-list+sqrt-3-4i-d3bfa9:
    status: fail
  S32-library/pair-methods/a-pair-does-not-keep-the-container-of-its-key:
    status: fail
  S32-library/pair-methods/a-pair-keeps-the-container-of-its-value+k-v-2fe5f2:
    status: fail
  S32-library/pair-methods/a-pair-keeps-the-container-of-its-value+k-v-5e7a38:
    status: fail
  S32-library/pair-methods/a-pair-keeps-the-container-of-its-value+pair-new-k-v-7d0b04:
    status: fail
  S32-library/pair-methods/a-pair-keeps-the-container-of-its-value+v-990deb:
    status: fail
  S32-library/pair-methods/a-pair-matches-a-hash-by-the-value-under-its-key+4:
    status: fail
  S32-library/pair-methods/a-pair-matches-a-hash-by-the-value-under-its-key+5:
    status: fail
  S32-library/pair-methods/a-pair-matches-a-hash-by-the-value-under-its-key+int-f231f5:
    status: fail
  S32-library/pair-methods/a-pair-matches-a-pair-by-key-and-value+a-4-e10ee0:
    status: fail
  S32-library/pair-methods/a-pair-matches-a-pair-by-key-and-value+a-6-150f1f:
    status: fail
  S32-library/pair-methods/a-pair-matches-a-pair-by-key-and-value+b-4-2666c3:
    status: fail
  S32-library/pair-methods/a-pair-matches-an-object-by-the-truth-of-a-method-and-not-by-its-value+chars-0-0f068c:
    status: fail
  S32-library/pair-methods/a-pair-matches-an-object-by-the-truth-of-a-method-and-not-by-its-value+chars-9-165c06:
    status: fail
  S32-library/pair-methods/a-pair-matches-an-object-by-the-truth-of-a-method-and-not-by-its-value+chars-9-a-3e2e3b:
    status: fail
  S32-library/pair-methods/a-pair-s-value-cannot-be-assigned-to-when-it-has-no-container:
    status: fail
  S32-library/pair-methods/freeze-parts-a-pair-from-the-container-of-its-value:
    status: fail
  S32-library/pair-methods/pairs-of-plain-values-are-identical-when-key-and-value-are:
    status: fail
  S32-library/pair-methods/raku-writes-a-colon-pair-only-for-a-key-that-is-an-identifier+a-true-b-false-3f1714:
    status: fail
  S32-library/pair-methods/the-key-of-a-pair-can-be-any-object+int-v-key-5a83c8:
    status: fail
  S32-library/paths-in-context/a-file-operation-resolves-a-path-against-the-path-s-own-directory+at-a-copy-at-b-at-b-rename-at-c-a-aaf8e9:
    status: fail
  S32-library/paths-in-context/a-file-operation-resolves-a-path-against-the-path-s-own-directory+at-a-s-at-a-lines-at-a-f-at-a-ope-47ea96:
    status: fail
  S32-library/paths-in-context/an-exception-of-the-file-system-can-be-made-by-hand:
    status: fail
  S32-library/rationals/a-class-that-does-rational-gets-the-methods-of-a-number:
    status: fail
  S32-library/rationals/a-fatrat-is-rational-and-not-a-rat:
    status: fail
  S32-library/rationals/a-rat-made-by-new-may-have-a-denominator-past-64-bits:
    status: fail
  S32-library/rationals/base-cannot-write-an-infinity-or-nan+inf-base-2-self-37013b:
    status: fail
  S32-library/rationals/base-cannot-write-an-infinity-or-nan+nan-base-2-self-ffbef6:
    status: fail
  S32-library/rationals/base-fails-for-a-negative-number-of-digits:
    status: fail
  S32-library/rationals/base-fails-for-a-radix-outside-2-to-36+1-5-base-1-fe0704:
    status: fail
  S32-library/rationals/base-fails-for-a-radix-outside-2-to-36+1-5-base-37-1c6b64:
    status: fail
  S32-library/rationals/base-gives-a-rat-six-places-by-default-and-a-num-eight:
    status: fail
  S32-library/rationals/base-pads-the-fraction-to-the-digits-that-are-asked-for+0-5-base-2-4-e6c6db:
    status: fail
  S32-library/rationals/base-pads-the-fraction-to-the-digits-that-are-asked-for+1-5e0-base-10-3-923d8b:
    status: fail
  S32-library/rationals/base-pads-the-fraction-to-the-digits-that-are-asked-for+9-base-8-2-4e8d77:
    status: fail
  S32-library/rationals/base-repeating-defaults-to-base-ten:
    status: fail
  S32-library/rationals/base-rounds-the-last-digit-carrying-into-the-whole-part+15-9999e0-base-16-2-6d4536:
    status: fail
  S32-library/rationals/base-rounds-the-last-digit-carrying-into-the-whole-part+2-3-base-10-3-90856b:
    status: fail
  S32-library/rationals/base-rounds-the-last-digit-carrying-into-the-whole-part+9-996-base-10-2-a3a95c:
    status: fail
  S32-library/rationals/base-with-a-star-gives-every-digit-of-a-rational:
    status: fail
  S32-library/rationals/base-with-no-digits-of-fraction-has-no-point:
    status: fail
  S32-library/rationals/base-writes-the-fraction-of-a-rat-or-a-num+0-5-base-16-400dba:
    status: fail
  S32-library/rationals/base-writes-the-fraction-of-a-rat-or-a-num+10-25e0-base-16-5ba46b:
    status: fail
  S32-library/rationals/base-writes-the-fraction-of-a-rat-or-a-num+2-75-base-2-031f61:
    status: fail
  S32-library/rationals/int-of-a-rational-is-exact-past-the-precision-of-a-num+10-30-5-3-int-5c9c9e:
    status: fail
  S32-library/rationals/method-of-a-fatrat-is-a-fatrat+pred:
    status: fail
  S32-library/rationals/method-of-a-fatrat-is-a-fatrat+succ:
    status: fail
  S32-library/rationals/succ-and-pred-of-a-rat-are-exact:
    status: fail
  S32-library/real-numbers/a-number-accepts-whatever-is-numerically-equal+0-0-accepts-none-0-0-accepts-0-71a95b:
    status: fail
  S32-library/real-numbers/a-number-accepts-whatever-is-numerically-equal+2-2e0-2-0-a-b-3-map-2-0-accepts-456bd3:
    status: fail
  S32-library/real-numbers/a-number-accepts-whatever-is-numerically-equal+nan-accepts-nan-nan-accepts-1-1e0-39e510:
    status: fail
  S32-library/real-numbers/abs-of-the-lowest-64-bit-integer-does-not-overflow:
    status: fail
  S32-library/real-numbers/bridge-defaults-to-the-num-of-the-object:
    status: fail
  S32-library/real-numbers/exp-raises-its-second-argument-to-its-first-exactly-where-it-can+2-exp-10-72f246:
    status: fail
  S32-library/real-numbers/exp-raises-its-second-argument-to-its-first-exactly-where-it-can+exp-3-2-0f26c4:
    status: fail
  S32-library/real-numbers/log-refuses-the-base-one:
    status: fail
  S32-library/real-numbers/method-steps-an-object-that-does-real-by-one+pred:
    status: fail
  S32-library/real-numbers/method-steps-an-object-that-does-real-by-one+succ:
    status: fail
  S32-library/real-numbers/narrow-overlooks-the-rounding-error-of-a-num:
    status: fail
  S32-library/real-numbers/numeric-of-a-number-is-that-number:
    status: fail
  S32-library/real-numbers/numeric-of-a-type-object-warns-and-gives-the-zero-of-that-type+complex-d52997:
    status: fail
  S32-library/real-numbers/numeric-of-a-type-object-warns-and-gives-the-zero-of-that-type+fatrat-f0a4b3:
    status: fail
  S32-library/real-numbers/numeric-of-a-type-object-warns-and-gives-the-zero-of-that-type+num-509dba:
    status: fail
  S32-library/real-numbers/objects-that-do-real-are-compared-and-sorted-by-their-bridge:
    status: fail
  S32-library/real-numbers/real-of-a-type-object-warns-and-gives-the-zero-of-that-type+int-f231f5:
    status: fail
  S32-library/real-numbers/real-of-a-type-object-warns-and-gives-the-zero-of-that-type+rat-bbc632:
    status: fail
  S32-library/real-numbers/the-numeric-functions-reach-a-class-that-does-real-through-its-bridge:
    status: fail
  S32-library/root-methods/a-class-that-does-role-can-get-its-store-from-another-role+c-associative-584da6:
    status: fail
  S32-library/root-methods/a-class-that-does-role-can-get-its-store-from-another-role+c-positional-9212cd:
    status: fail
  S32-library/root-methods/a-class-that-does-sequence-numifies-to-its-length-and-can-still-be-read:
    status: fail
  S32-library/root-methods/a-map-accepts-another-with-the-same-entries:
    status: fail
  S32-library/root-methods/a-map-accepts-any-other-object-that-names-one-of-its-keys:
    status: fail
  S32-library/root-methods/a-sequence-or-a-range-is-indexed-by-an-unsigned-native-integer+at-pos-4-5-a5c226:
    status: fail
  S32-library/root-methods/a-sequence-or-a-range-is-indexed-by-an-unsigned-native-integer+at-pos-4-5-seq-732ef8:
    status: fail
  S32-library/root-methods/a-type-object-threads-over-a-junction-that-it-is-asked-to-accept:
    status: fail
  S32-library/root-methods/the-iterator-role-supplies-method-from-pull-one+i-push-all-t-iterationend-t-f9c7fb:
    status: fail
  S32-library/root-methods/the-iterator-role-supplies-method-from-pull-one+i-push-exactly-t-1-t-bc1cd4:
    status: fail
  S32-library/root-methods/the-iterator-role-supplies-method-from-pull-one+i-sink-all-iterationend-i-n-e3114d:
    status: fail
  S32-library/root-methods/the-iterator-role-supplies-method-from-pull-one+i-skip-at-least-pull-one-1-baa969:
    status: fail
  S32-library/root-methods/the-iterator-role-supplies-method-from-pull-one+i-skip-one-i-skip-one-i-skip-one-15fd59:
    status: fail
  S32-library/root-methods/the-sub-sub-gives-true-as-the-value-of-each-member-of-a-set+values:
    status: fail
  S32-library/root-methods/the-type-bool-lists-its-entries-where-another-type-object-has-none+antipairs:
    status: fail
  S32-library/root-methods/the-type-bool-lists-its-entries-where-another-type-object-has-none+invert:
    status: fail
  S32-library/root-methods/the-type-bool-lists-its-entries-where-another-type-object-has-none+keys:
    status: fail
  S32-library/root-methods/the-type-bool-lists-its-entries-where-another-type-object-has-none+kv:
    status: fail
  S32-library/root-methods/the-type-bool-lists-its-entries-where-another-type-object-has-none+pairs:
    status: fail
  S32-library/root-methods/the-type-bool-lists-its-entries-where-another-type-object-has-none+values:
    status: fail
  S32-library/root-methods/the-type-type-accepts-only-what-is-one+bag-698092:
    status: fail
  S32-library/root-methods/the-type-type-accepts-only-what-is-one+set-d1eb67:
    status: fail
  S32-library/rules/a-regex-as-a-boolean-matches-against-the-topic:
    status: fail
  S32-library/rules/parse-can-begin-at-another-rule-and-give-it-arguments:
    status: fail
  S32-library/runtime-errors/a-call-with-a-wrong-qualifier-holds-its-invocant:
    status: fail
  S32-library/runtime-errors/a-failed-pre-holds-the-source-of-its-condition:
    status: fail
  S32-library/runtime-errors/a-key-without-a-value-cannot-be-stored-in-a-hash+my-h-a-1-b-bb3c83:
    status: fail
  S32-library/runtime-errors/a-key-without-a-value-cannot-be-stored-in-a-hash+my-h-a-1-b-d79760:
    status: fail
  S32-library/runtime-errors/a-missing-method-says-whether-it-was-private:
    status: fail
  S32-library/runtime-errors/a-string-that-is-no-number-is-given-a-reason-which-its-message-has-too:
    status: fail
  S32-library/runtime-errors/a-value-for-a-role-without-exactly-one-public-attribute-is-reported-with-the-role+has-hidden-9fbb63:
    status: fail
  S32-library/runtime-errors/a-value-for-a-role-without-exactly-one-public-attribute-is-reported-with-the-role+method-m-177154:
    status: fail
  S32-library/runtime-errors/an-element-of-something-immutable-cannot-be-bound-to+1-2-1-3-187229:
    status: fail
  S32-library/runtime-errors/an-element-of-something-immutable-cannot-be-bound-to+int-0-1-5ab2b1:
    status: fail
  S32-library/runtime-errors/an-element-of-something-immutable-cannot-be-bound-to+oak-0-3-992438:
    status: fail
  S32-library/runtime-errors/an-index-past-a-lone-value-is-out-of-range-with-its-part+got:
    status: fail
  S32-library/runtime-errors/an-index-past-a-lone-value-is-out-of-range-with-its-part+range:
    status: fail
  S32-library/runtime-errors/an-index-past-a-lone-value-is-out-of-range-with-its-part+what:
    status: fail
  S32-library/runtime-errors/binding-to-a-zen-slice-is-reported-with-the-type-of-the-container+a-627c1d:
    status: fail
  S32-library/runtime-errors/binding-to-a-zen-slice-is-reported-with-the-type-of-the-container+h-74f40f:
    status: fail
  S32-library/runtime-errors/binding-to-an-index-counted-from-the-end-is-refused-as-a-slice-with-the-type-of-the-container:
    status: fail
  S32-library/runtime-errors/eval-names-a-language-that-it-has-no-compiler-for:
    status: fail
  S32-library/runtime-errors/mixing-into-a-type-object-in-place-is-reported-with-the-type:
    status: fail
  S32-library/runtime-errors/pack-names-a-character-that-an-ascii-field-cannot-hold:
    status: fail
  S32-library/runtime-errors/pack-names-a-directive-that-it-does-not-know:
    status: fail
  S32-library/runtime-errors/stray-control-flow-names-the-construct-that-it-lacks+last:
    status: fail
  S32-library/runtime-errors/stray-control-flow-names-the-construct-that-it-lacks+take-1-83dbba:
    status: fail
  S32-library/runtime-errors/the-addendum-of-a-missing-method-is-part-of-its-message:
    status: fail
  S32-library/runtime-errors/the-argument-of-a-stub-is-its-message+d29dce:
    status: fail
  S32-library/runtime-errors/the-argument-of-a-stub-is-its-message+e4a699:
    status: fail
  S32-library/runtime-errors/the-comment-of-x-outofrange-is-part-of-its-message:
    status: fail
  S32-library/runtime-errors/the-place-where-a-number-stops-counts-leading-white-space:
    status: fail
  S32-library/runtime-errors/the-result-of-a-call-cannot-be-bound-to:
    status: fail
  S32-library/runtime-errors/trans-refuses-a-key-that-it-cannot-search-for:
    status: fail
  S32-library/runtime-errors/word-needs-a-container+let:
    status: fail
  S32-library/runtime-errors/word-needs-a-container+temp:
    status: fail
  S32-library/runtime-errors/word-outside-a-loop-is-reported-by-its-name+last:
    status: fail
  S32-library/runtime-errors/word-outside-a-loop-is-reported-by-its-name+next:
    status: fail
  S32-library/runtime-errors/word-outside-a-loop-is-reported-by-its-name+redo:
    status: fail
  S32-library/runtime-errors/word-outside-any-dispatch-is-reported-by-its-name+callsame:
    status: fail
  S32-library/runtime-errors/word-outside-any-dispatch-is-reported-by-its-name+nextsame:
    status: fail
  S32-library/seldom-given-values/a-backslash-and-a-digit-are-no-backreference-with-a-quantifier-or-without+055539:
    status: fail
  S32-library/seldom-given-values/a-backslash-and-a-digit-are-no-backreference-with-a-quantifier-or-without+44c753:
    status: fail
  S32-library/seldom-given-values/a-failure-throws-as-soon-as-map-is-called-on-it:
    status: fail
  S32-library/seldom-given-values/a-julian-date-is-that-of-the-moment-in-utc:
    status: fail
  S32-library/seldom-given-values/an-anonymous-raw-parameter-keeps-its-sigil:
    status: fail
  S32-library/seldom-given-values/an-any-junction-in-a-regex-matches-any-of-its-strings:
    status: fail
  S32-library/seldom-given-values/an-name-block-keeps-its-line-breaks+input:
    status: fail
  S32-library/seldom-given-values/an-name-block-keeps-its-line-breaks+output:
    status: fail
  S32-library/seldom-given-values/squash-applies-to-a-regex-key-of-trans:
    status: fail
  S32-library/seldom-given-values/the-replacement-of-tr-takes-an-escaped-backslash-or-delimiter-as-one-character:
    status: fail
  S32-library/seldom-given-values/the-type-of-a-constant-may-be-qualified-or-parameterized:
    status: fail
  S32-library/set-methods/a-coercion-to-a-role-keeps-a-collection-mutable-or-immutable+baggy-mix-620e67:
    status: fail
  S32-library/set-methods/a-coercion-to-a-role-keeps-a-collection-mutable-or-immutable+baggy-set-7ee648:
    status: fail
  S32-library/set-methods/a-coercion-to-a-role-keeps-a-collection-mutable-or-immutable+mixy-bag-13edb4:
    status: fail
  S32-library/set-methods/a-coercion-to-a-role-keeps-a-collection-mutable-or-immutable+mixy-set-0803f5:
    status: fail
  S32-library/set-methods/a-coercion-to-a-role-keeps-a-collection-mutable-or-immutable+setty-bag-3bb857:
    status: fail
  S32-library/set-methods/a-set-becomes-a-bag-or-a-mix-with-weights-of-one+mix-468132:
    status: fail
  S32-library/set-methods/a-set-becomes-a-bag-or-a-mix-with-weights-of-one+mixhash-bd113f:
    status: fail
  S32-library/set-methods/a-subscript-tells-whether-something-is-in-a-set:
    status: fail
  S32-library/set-methods/a-type-parameter-limits-the-elements+my-c-is-mixhash-int-c-a-1-d6ec3c:
    status: fail
  S32-library/set-methods/an-undefined-variable-of-a-mutable-type-comes-to-life-on-assignment+baghash-195358:
    status: fail
  S32-library/set-methods/an-undefined-variable-of-a-mutable-type-comes-to-life-on-assignment+mixhash-bd113f:
    status: fail
  S32-library/set-methods/an-undefined-variable-of-a-mutable-type-comes-to-life-on-assignment+sethash-503e4b:
    status: fail
  S32-library/set-methods/delete-removes-an-element-and-says-whether-it-was-there:
    status: fail
  S32-library/set-methods/grab-takes-elements-out-of-a-sethash+1-f43950:
    status: fail
  S32-library/set-methods/increment-adds-an-element-and-decrement-removes-it-however-often+my-s-sethash-new-s-a-s-a-s-a-s-a-231d89:
    status: fail
  S32-library/set-methods/increment-adds-an-element-and-decrement-removes-it-however-often+my-s-sethash-new-s-a-s-a-s-a-s-el-31001c:
    status: fail
  S32-library/set-methods/the-elements-of-a-set-are-told-apart-by-identity+set-1-1-1-0-1-1-elems-bd251e:
    status: fail
  S32-library/set-methods/the-elements-of-a-set-are-told-apart-by-identity+set-1-1-elems-2c335b:
    status: fail
  S32-library/sets-in-use/a-hyper-method-call-on-a-bag-or-a-mix-works-on-its-weights:
    status: fail
  S32-library/sets-in-use/a-list-method-sees-the-elements-of-a-collection-as-objects+mixhash-bd113f:
    status: fail
  S32-library/sets-in-use/a-list-method-sees-the-elements-of-a-collection-as-objects+set-d1eb67:
    status: fail
  S32-library/sets-in-use/a-subclass-of-a-set-or-a-bag-is-opened-by-the-set-operators+class-b-is-baghash-my-b-b-new-a-a-afaac0:
    status: fail
  S32-library/sets-in-use/an-element-is-drawn-from-a-collection-as-the-object-that-it-is+baghash-195358:
    status: fail
  S32-library/sets-in-use/an-element-is-drawn-from-a-collection-as-the-object-that-it-is+sethash-503e4b:
    status: fail
  S32-library/sets-in-use/real-weights-stay-exact-under-the-set-operators:
    status: fail
  S32-library/sets-in-use/the-methods-that-change-a-collection-reach-it-through-an-element-or-an-attribute+class-c-has-b-baghash-new-method-bc0493:
    status: fail
  S32-library/sprintf-directives/a-format-describes-its-directives+f-callable-abc-255-684bcb:
    status: fail
  S32-library/sprintf-directives/a-list-among-the-arguments-is-spread-over-the-directives+sprintf-d-d-d-1-2-3-21a82b:
    status: fail
  S32-library/sprintf-directives/an-unknown-directive-is-refused+sprintf-y-1-eb493f:
    status: fail
  S32-library/sprintf-directives/the-method-sprintf-takes-its-invocant-as-the-format-and-spreads-a-list+12-sprintf-bb6edc:
    status: fail
  S32-library/sprintf-directives/the-method-sprintf-takes-its-invocant-as-the-format-and-spreads-a-list+s-s-sprintf-1-2-52ec7e:
    status: fail
  S32-library/sprintf-directives/the-string-directive-uses-str-not-gist+sprintf-s-my-class-c-method-str-s-cb9467:
    status: fail
  S32-library/sprintf-directives/too-few-or-too-many-arguments-are-refused+sprintf-d-1-0ecf04:
    status: fail
  S32-library/sprintf-directives/too-few-or-too-many-arguments-are-refused+sprintf-s-1-2-52aacb:
    status: fail
  S32-library/sprintf-directives/too-few-or-too-many-arguments-are-refused+sprintf-s-s-1-9d6e91:
    status: fail
  S32-library/sprintf-directives/widths-and-precisions-count-graphemes+sprintf-1s-q-x-301-z-ords-c2c4eb:
    status: fail
  S32-library/sprintf-directives/widths-and-precisions-count-graphemes+sprintf-3s-q-x-301-ords-e9f600:
    status: fail
  S32-library/str-case/fc-folds-variants-that-lc-keeps-apart+fc-y-f4f95f:
    status: fail
  S32-library/str-case/wordcase-applies-its-filter-to-the-words-that-match-where+ab-cd-wordcase-filter-flip-335d08:
    status: fail
  S32-library/str-case/wordcase-applies-its-filter-to-the-words-that-match-where+ab-cd-wordcase-filter-uc-where-c-9f866c:
    status: fail
  S32-library/str-case/wordcase-applies-its-filter-to-the-words-that-match-where+war-and-peace-wordcase-where-char-31f27d:
    status: fail
  S32-library/str-case/wordcase-takes-apostrophes-and-hyphens-as-part-of-a-word+one-two-six-wordcase-f07c1d:
    status: fail
  S32-library/str-conversions/a-string-coerces-to-a-date:
    status: fail
  S32-library/str-conversions/int-reads-any-number-and-truncates-it+99999999999999999999-9-61dc4e:
    status: fail
  S32-library/str-conversions/num-reads-any-number-and-keeps-the-sign-of-zero+0b11-152f58:
    status: fail
  S32-library/str-conversions/num-reads-any-number-and-keeps-the-sign-of-zero+1-4-f55a0a:
    status: fail
  S32-library/str-conversions/numeric-reads-radix-prefixes-but-a-leading-zero-is-none+0x1-8-85a1c6:
    status: fail
  S32-library/str-conversions/parse-base-fails-on-a-base-outside-2-to-36+0-parse-base-1-df4b69:
    status: fail
  S32-library/str-conversions/parse-base-fails-on-a-base-outside-2-to-36+0-parse-base-37-a361fd:
    status: fail
  S32-library/str-conversions/val-can-be-told-to-fail-instead:
    status: fail
  S32-library/str-in-programs/a-match-serves-as-a-needle-a-delimiter-or-a-position+abcb-index-0-1-10cd44:
    status: fail
  S32-library/str-in-programs/a-substitution-works-through-substr-rw:
    status: fail
  S32-library/str-in-programs/an-itemized-list-is-one-argument-of-sprintf:
    status: fail
  S32-library/str-in-programs/the-string-methods-take-a-named-regex-as-their-pattern+a12b3-comb-d-join-38f298:
    status: fail
  S32-library/str-in-programs/the-string-methods-take-a-named-regex-as-their-pattern+a12b3-subst-d-g-72208f:
    status: fail
  S32-library/str-in-programs/the-string-methods-take-a-named-regex-as-their-pattern+a12b3c-split-d-join-076f1d:
    status: fail
  S32-library/str-in-programs/the-subs-split-and-comb-take-the-pattern-first-then-the-text-and-a-limit+comb-d-a1b2c3-2-join-fb828e:
    status: fail
  S32-library/str-increment/pred-fails-when-there-is-nothing-to-borrow+00-9df4fe:
    status: fail
  S32-library/str-increment/pred-fails-when-there-is-nothing-to-borrow+a-01da62:
    status: fail
  S32-library/str-increment/pred-fails-when-there-is-nothing-to-borrow+aa0-ea425c:
    status: fail
  S32-library/str-increment/succ-stays-within-the-alphabet-or-digits-of-each-script+succ-315eb0:
    status: fail
  S32-library/str-pieces/a-bound-substr-rw-can-be-read-and-assigned-again-and-again:
    status: fail
  S32-library/str-pieces/an-assignment-operator-works-through-substr-rw:
    status: fail
  S32-library/str-pieces/chomp-removes-any-one-logical-newline+a-x-2028-chomp-9c1605:
    status: fail
  S32-library/str-pieces/chop-removes-a-whole-grapheme+a-r-n-chop-fd0a73:
    status: fail
  S32-library/str-pieces/chop-removes-a-whole-grapheme+aq-x-301-chop-7935e6:
    status: fail
  S32-library/str-pieces/indent-counts-a-tab-as-eight-columns+t-ta-indent-8-e4c820:
    status: fail
  S32-library/str-pieces/indent-counts-a-tab-as-eight-columns+ta-indent-6-7e62a2:
    status: fail
  S32-library/str-pieces/indent-counts-a-tab-as-eight-columns+ta-indent-8-af2967:
    status: fail
  S32-library/str-pieces/indent-with-a-star-removes-the-margin-that-all-lines-share+a-n-b-n-c-indent-0265fa:
    status: fail
  S32-library/str-pieces/indent-with-a-star-removes-the-margin-that-all-lines-share+a-n-n-b-n-indent-e863f5:
    status: fail
  S32-library/str-pieces/substr-fails-for-a-start-outside-the-string+abc-substr-1-1-67397c:
    status: fail
  S32-library/str-pieces/substr-fails-for-a-start-outside-the-string+abc-substr-1-ef2c29:
    status: fail
  S32-library/str-pieces/substr-fails-for-a-start-outside-the-string+abc-substr-4-1-63792b:
    status: fail
  S32-library/str-pieces/substr-fails-for-a-start-outside-the-string+abc-substr-4-1b5597:
    status: fail
  S32-library/str-pieces/substr-fails-for-a-start-outside-the-string+abc-substr-4-2e15ab:
    status: fail
  S32-library/str-pieces/substr-rw-can-insert-delete-and-append+s-substr-rw-1-1-z-559750:
    status: fail
  S32-library/str-pieces/substr-stops-at-the-end-of-the-string+cedar-substr-3-inf-d6d575:
    status: fail
  S32-library/str-pieces/the-trim-methods-know-unicode-whitespace+s-trim-leading-ords-list-e36b8f:
    status: fail
  S32-library/str-pieces/the-trim-methods-know-unicode-whitespace+s-trim-trailing-ords-list-8f2d51:
    status: fail
  S32-library/str-searching/a-negative-or-huge-position-makes-a-search-fail+abc-contains-b-1-1e64d9:
    status: fail
  S32-library/str-searching/a-negative-or-huge-position-makes-a-search-fail+abc-indices-b-1-9a0c65:
    status: fail
  S32-library/str-searching/a-search-never-finds-a-part-of-a-grapheme+a-r-n-ends-with-n-a-n-ends-with-n-22740d:
    status: fail
  S32-library/str-searching/a-search-never-finds-a-part-of-a-grapheme+a-r-nb-contains-n-a-nb-contains-n-29c2ed:
    status: fail
  S32-library/str-searching/a-search-never-finds-a-part-of-a-grapheme+q-x-301-q-split-q-elems-23eb9a:
    status: fail
  S32-library/str-searching/a-search-never-finds-a-part-of-a-grapheme+q-x-301-q-subst-q-z-g-ords-list-0081ce:
    status: fail
  S32-library/str-searching/a-search-never-finds-a-part-of-a-grapheme+q-x-301-starts-with-q-qz-starts-w-825786:
    status: fail
  S32-library/str-searching/a-string-accepts-what-has-the-same-text+1-2-accepts-1-2-1-2-accepts-1-2-a99850:
    status: fail
  S32-library/str-searching/a-string-accepts-what-has-the-same-text+42-accepts-42-42-0-accepts-42-4c7b38:
    status: fail
  S32-library/str-searching/a-string-accepts-what-has-the-same-text+ab-accepts-ab-ab-accepts-abc-8f0c5c:
    status: fail
  S32-library/str-searching/indices-finds-the-empty-needle-at-every-boundary:
    status: fail
  S32-library/str-searching/match-can-give-its-results-as-strings:
    status: fail
  S32-library/str-searching/match-gives-nil-when-it-finds-nothing+abc-match-w-nth-4-0dc61d:
    status: fail
  S32-library/str-searching/match-takes-anything-but-a-regex-as-literal-text+x1y1-5-match-1-5-4c3431:
    status: fail
  S32-library/str-splitting/a-regex-delimiter-that-is-kept-is-a-match-with-its-captures:
    status: fail
  S32-library/str-splitting/a-zero-width-delimiter-splits-without-eating-anything:
    status: fail
  S32-library/str-splitting/comb-can-give-the-match-objects+a1b2-comb-d-d-1-match-map-from-0-c5da56:
    status: fail
  S32-library/str-splitting/comb-can-give-the-match-objects+a1b2-comb-d-d-match-map-from-0-e60e15:
    status: fail
  S32-library/str-splitting/comb-with-a-regex-gives-whole-matches-as-strings-not-captures+a1b2-comb-d-0-3261ff:
    status: fail
  S32-library/str-splitting/comb-with-a-regex-gives-whole-matches-as-strings-not-captures+a1b2c3-comb-d-2-49b96b:
    status: fail
  S32-library/str-splitting/comb-with-a-string-gives-its-finds-which-do-not-overlap+a-b-c-comb-2-2772d9:
    status: fail
  S32-library/str-splitting/lines-ends-a-line-at-any-kind-of-newline+a-r-nb-rc-nd-lines-14e4a2:
    status: fail
  S32-library/str-splitting/split-refuses-two-ways-of-giving-the-delimiters-at-once:
    status: fail
  S32-library/str-splitting/the-empty-delimiter-splits-around-every-grapheme+a-r-n-split-skip-empty-e57903:
    status: fail
  S32-library/str-values/the-pieces-of-a-string-come-in-a-seq-that-can-be-read-only-once+a-b-words-bace8b:
    status: fail
  S32-library/str-values/the-pieces-of-a-string-come-in-a-seq-that-can-be-read-only-once+ab-comb-dcf941:
    status: fail
  S32-library/strings/the-trim-methods-strip-whitespace-from-both-ends-or-from-one:
    status: fail
  S32-library/syntax-errors/a-bare-sigil-is-no-error-but-a-variable-with-the-default-of-that-sigil:
    status: fail
  S32-library/syntax-errors/a-circumfix-needs-its-opener-and-its-closer-apart:
    status: fail
  S32-library/syntax-errors/a-construct-that-lacks-its-block-says-so+for-1-2-642c05:
    status: fail
  S32-library/syntax-errors/a-construct-that-lacks-its-block-says-so+if-1-2394a8:
    status: fail
  S32-library/syntax-errors/a-construct-that-lacks-its-block-says-so+while-0-my-a-0feda7:
    status: fail
  S32-library/syntax-errors/a-further-branch-of-unless-is-reported-with-its-keyword+elsif:
    status: fail
  S32-library/syntax-errors/a-further-branch-of-unless-is-reported-with-its-keyword+orwith:
    status: fail
  S32-library/syntax-errors/a-malformed-construct-is-named+my-age-03aa9a:
    status: fail
  S32-library/syntax-errors/a-malformed-construct-is-named+my-int-age-681d29:
    status: fail
  S32-library/syntax-errors/a-malformed-construct-is-named+sub-sow-returns-490d4f:
    status: fail
  S32-library/syntax-errors/a-numeric-name-is-refused-for-a-variable-and-for-a-parameter+my-1-65c095:
    status: fail
  S32-library/syntax-errors/a-parenthesis-that-is-never-closed-is-refused:
    status: fail
  S32-library/syntax-errors/a-pod-block-needs-its-end:
    status: fail
  S32-library/syntax-errors/a-quantifier-needs-something-before-it+a-546786:
    status: fail
  S32-library/syntax-errors/a-quantifier-needs-something-before-it+a-b-b077a9:
    status: fail
  S32-library/syntax-errors/a-quantifier-needs-something-before-it+a-d2a6ef:
    status: fail
  S32-library/syntax-errors/a-quantifier-needs-something-before-it+bf6f6f:
    status: fail
  S32-library/syntax-errors/a-sigilless-variable-in-a-declared-list-needs-an-initializer:
    status: fail
  S32-library/syntax-errors/a-syntax-error-does-x-syntax-and-x-comp-and-an-undeclared-name-only-x-comp:
    status: fail
  S32-library/syntax-errors/a-variable-cannot-be-declared-by-a-computed-name:
    status: fail
  S32-library/syntax-errors/an-embedded-comment-takes-no-delimiter-but-a-bracket+1-leaf-2-ffea93:
    status: fail
  S32-library/syntax-errors/an-embedded-comment-takes-no-delimiter-but-a-bracket+1-leaf-5af99f:
    status: fail
  S32-library/syntax-errors/an-obsolete-construct-names-the-language-that-dropped-it:
    status: fail
  S32-library/syntax-errors/an-obsolete-operator-is-reported-with-its-replacement:
    status: fail
  S32-library/syntax-errors/errors-in-pod-do-x-pod-and-other-syntax-errors-do-not:
    status: fail
  S32-library/syntax-errors/only-the-first-parameter-can-be-the-invocant:
    status: fail
  S32-library/syntax-errors/parentheses-after-a-routine-variable-point-to-a-signature-instead:
    status: fail
  S32-library/syntax-errors/parentheses-after-an-array-being-declared-are-reserved-for-its-shape:
    status: fail
  S32-library/syntax-errors/perl-s-qr-is-refused-as-obsolete:
    status: fail
  S32-library/syntax-errors/self-is-refused-in-the-mainline-and-in-the-body-of-a-class+my-class-oak-self-08d414:
    status: fail
  S32-library/syntax-errors/self-is-refused-in-the-mainline-and-in-the-body-of-a-class+self:
    status: fail
  S32-library/temporal-crossings/a-date-that-is-moved-keeps-its-formatter+d-1-332b1a:
    status: fail
  S32-library/temporal-crossings/a-date-that-is-moved-keeps-its-formatter+d-1-d0f35f:
    status: fail
  S32-library/temporal-crossings/a-date-that-is-moved-keeps-its-formatter+d-later-2days-81e7d4:
    status: fail
  S32-library/temporal-crossings/a-date-that-is-moved-keeps-its-formatter+d-truncated-to-month-2c4fd2:
    status: fail
  S32-library/temporal-crossings/a-datetime-gives-a-sign-to-a-year-below-zero-or-above-9999:
    status: fail
  S32-library/temporal-crossings/a-datetime-is-made-from-a-posix-time-past-64-bits:
    status: fail
  S32-library/temporal-crossings/a-fraction-of-a-second-is-exact-before-1970-too:
    status: fail
  S32-library/temporal-crossings/a-hyperoperator-moves-each-date-of-a-list:
    status: fail
  S32-library/temporal-crossings/a-part-of-a-date-cannot-be-a-type-object:
    status: fail
  S32-library/temporal-crossings/a-role-of-a-date-subclass-gets-its-attribute-defaults:
    status: fail
  S32-library/temporal-crossings/a-second-before-a-new-year-can-be-a-leap-second:
    status: fail
  S32-library/temporal-crossings/an-assigning-operator-moves-a-datetime-by-a-duration:
    status: fail
  S32-library/temporal-crossings/an-instant-and-a-duration-are-real-and-cool-and-a-date-is-neither:
    status: fail
  S32-library/temporal-crossings/datetimes-are-sorted-by-their-moments-not-by-their-texts:
    status: fail
  S32-library/temporal-crossings/now-is-a-term-so-a-signed-number-after-it-is-added:
    status: fail
  S32-library/temporal-crossings/sleep-gives-nil-and-does-not-wait-for-a-negative-time:
    status: fail
  S32-library/temporal-crossings/sleep-timer-gives-the-duration-that-is-left:
    status: fail
  S32-library/temporal-crossings/the-spaceship-orders-a-leap-second-between-its-neighbours-in-any-zone:
    status: fail
  S32-library/temporal-crossings/the-string-of-a-date-needs-two-digits-for-the-month-and-the-day-and-nothing-after-them+2000-01-02x-6122cb:
    status: fail
  S32-library/temporal-crossings/the-string-of-a-date-needs-two-digits-for-the-month-and-the-day-and-nothing-after-them+2000-1-2-51735a:
    status: fail
  S32-library/temporal-crossings/yyyy-mm-dd-takes-an-empty-separator:
    status: fail
  S32-library/thrown-values/a-built-in-exception-can-be-made-by-a-program-and-gives-back-its-attributes+x-cannot-lazy-new-action-fold-act-5d1139:
    status: fail
  S32-library/thrown-values/a-built-in-exception-can-be-made-by-a-program-and-gives-back-its-attributes+x-hash-store-oddnumber-new-found-89412c:
    status: fail
  S32-library/thrown-values/a-built-in-exception-can-be-made-by-a-program-and-gives-back-its-attributes+x-numeric-dividebyzero-new-using-7b489e:
    status: fail
  S32-library/thrown-values/a-built-in-exception-can-be-made-by-a-program-and-gives-back-its-attributes+x-typecheck-assignment-new-got-4-a5b46e:
    status: fail
  S32-library/thrown-values/a-built-in-method-refuses-arguments-that-none-of-its-candidates-takes+4-5-splice-1e0-1-c3d7a7:
    status: fail
  S32-library/thrown-values/a-built-in-method-refuses-arguments-that-none-of-its-candidates-takes+a-match-nil-d51ee8:
    status: fail
  S32-library/thrown-values/a-built-in-method-refuses-arguments-that-none-of-its-candidates-takes+a-subst-80443d:
    status: fail
  S32-library/thrown-values/a-class-that-is-no-exception-may-have-its-own-method-of-a-name-that-exceptions-use+resume:
    status: fail
  S32-library/thrown-values/a-constructor-of-a-built-in-type-refuses-arguments-that-none-of-its-candidates-takes+int-new-1-2-16b1fd:
    status: fail
  S32-library/thrown-values/a-constructor-of-a-built-in-type-refuses-arguments-that-none-of-its-candidates-takes+junction-new-4-10a8fa:
    status: fail
  S32-library/thrown-values/a-constructor-of-a-built-in-type-refuses-arguments-that-none-of-its-candidates-takes+pair-new-1-2-3-ac8822:
    status: fail
  S32-library/thrown-values/a-division-of-integers-by-zero-is-a-failure-that-holds-the-dividend+b5cb40:
    status: fail
  S32-library/thrown-values/a-division-of-integers-by-zero-is-a-failure-that-holds-the-dividend+div:
    status: fail
  S32-library/thrown-values/a-failure-throws-when-it-is-iterated-or-joined+for-f-a593e9:
    status: fail
  S32-library/thrown-values/a-longer-name-does-not-make-one-exception-a-kind-of-another:
    status: fail
  S32-library/thrown-values/a-method-that-throws-needs-an-exception-object-not-its-type+fail:
    status: fail
  S32-library/thrown-values/a-method-that-throws-needs-an-exception-object-not-its-type+rethrow:
    status: fail
  S32-library/thrown-values/a-method-that-throws-needs-an-exception-object-not-its-type+throw:
    status: fail
  S32-library/thrown-values/a-missing-element-is-checked-against-its-type-when-at-pos-or-at-key-is-assigned-to+my-str-a-a-at-pos-0-1-dc17ec:
    status: fail
  S32-library/thrown-values/a-missing-element-is-checked-against-its-type-when-at-pos-or-at-key-is-assigned-to+my-str-h-h-at-key-k-1-c92691:
    status: fail
  S32-library/thrown-values/a-program-can-declare-its-own-exception-below-a-built-in-namespace:
    status: fail
  S32-library/thrown-values/a-strict-hyperoperator-is-reported-with-its-operator:
    status: fail
  S32-library/thrown-values/a-variable-of-type-nil-takes-no-other-value:
    status: fail
  S32-library/thrown-values/a-warning-passes-through-eval-to-the-handler-outside:
    status: fail
  S32-library/thrown-values/a-warning-without-a-text-has-a-default-one:
    status: fail
  S32-library/thrown-values/an-array-in-a-sub-signature-reports-the-lone-value-that-it-was-given:
    status: fail
  S32-library/thrown-values/an-exception-is-unpacked-by-its-attributes-in-a-signature:
    status: fail
  S32-library/thrown-values/print-with-an-argument-finds-no-candidate-on-the-failure-of-open:
    status: fail
  S32-library/thrown-values/the-fail-method-throws-the-exception-of-a-handled-failure:
    status: fail
  S32-library/thrown-values/the-families-of-errors-are-roles-and-no-parents:
    status: fail
  S32-library/thrown-values/the-return-method-obeys-a-fixed-return-value:
    status: fail
  S32-library/trigonometry/unpolar-makes-a-complex-from-a-magnitude-and-an-angle+1-2-f3a01f:
    status: fail
  S32-library/type-errors/a-clash-of-time-zones-names-the-argument-in-its-message:
    status: fail
  S32-library/type-errors/a-complex-off-the-real-axis-names-each-type-that-it-cannot-become+num-509dba:
    status: fail
  S32-library/type-errors/a-complex-off-the-real-axis-names-each-type-that-it-cannot-become+rat-bbc632:
    status: fail
  S32-library/type-errors/a-complex-off-the-real-axis-names-each-type-that-it-cannot-become+real-b630fc:
    status: fail
  S32-library/type-errors/a-date-cannot-be-truncated-to-a-unit-of-the-clock:
    status: fail
  S32-library/type-errors/a-failed-check-against-a-subset-expects-that-subset:
    status: fail
  S32-library/type-errors/a-failed-system-call-holds-the-error-of-the-operating-system:
    status: fail
  S32-library/type-errors/a-failed-type-check-holds-the-very-value-wherever-the-type-stands@attribute:
    status: fail
  S32-library/type-errors/a-failed-type-check-holds-the-very-value-wherever-the-type-stands@element:
    status: fail
  S32-library/type-errors/a-failed-type-check-holds-the-very-value-wherever-the-type-stands@parameter:
    status: fail
  S32-library/type-errors/a-failed-type-check-names-its-operation+my-int-n-word-assign-b8d720:
    status: fail
  S32-library/type-errors/a-failed-type-check-names-its-operation+my-int-n-word-bind-2b7b12:
    status: fail
  S32-library/type-errors/a-failed-type-check-names-its-operation+sub-int-word-return-5598c5:
    status: fail
  S32-library/type-errors/a-lazy-array-that-cannot-be-popped-is-reported-with-the-action:
    status: fail
  S32-library/type-errors/a-string-in-a-wrong-layout-is-reported-with-the-right-one:
    status: fail
  S32-library/type-errors/a-wrong-timestamp-has-datetime-as-its-target:
    status: fail
  S32-library/type-errors/an-infinity-that-cannot-become-an-int-is-reported-with-its-part+source:
    status: fail
  S32-library/type-errors/an-infinity-that-cannot-become-an-int-is-reported-with-its-part+target:
    status: fail
  S32-library/type-errors/assigning-to-a-value-is-reported-with-the-type-of-that-value+1-5-6ee9fe:
    status: fail
  S32-library/type-errors/assigning-to-a-value-is-reported-with-the-type-of-that-value+oak-30c2bb:
    status: fail
  S32-library/type-errors/binding-a-variable-to-a-wrong-value-is-reported-with-both-types:
    status: fail
  S32-library/type-errors/showing-a-zero-denominator-is-reported-with-details:
    status: fail
  S32-library/type-errors/the-errors-of-dates-share-the-role-x-temporal+date-new-soon-6cbd70:
    status: fail
  S32-library/type-errors/the-errors-of-dates-share-the-role-x-temporal+datetime-new-1987-06-23t00-00-00z-7a122f:
    status: fail
  S32-library/type-errors/the-reason-of-a-failed-conversion-is-part-of-its-message:
    status: fail
  S32-library/type-errors/the-reason-why-a-complex-is-not-real-is-its-imaginary-part:
    status: fail
  S32-library/type-errors/truncated-to-refuses-a-unit-that-it-does-not-know:
    status: fail
  S32-library/undeclared-names/a-variable-of-an-ended-scope-is-undeclared-whatever-declared-it+for-1-v-1da596:
    status: fail
  S32-library/undeclared-names/a-variable-of-an-ended-scope-is-undeclared-whatever-declared-it+sub-f-v-483c20:
    status: fail
  S32-library/undeclared-names/an-unknown-bare-name-is-refused-in-code-that-never-runs+if-0-1-nope-59fd7d:
    status: fail
  S32-library/undeclared-names/an-unknown-bare-name-is-refused-in-code-that-never-runs+my-c-nope-1-ca3928:
    status: fail
  S32-library/undeclared-names/an-unknown-bare-name-is-refused-in-code-that-never-runs+sub-f-nope-new-277e42:
    status: fail
  S32-library/undeclared-names/assignment-does-not-declare-a-variable+class-a-method-m-nope-k-1-8fa6b5:
    status: fail
  S32-library/undeclared-names/assignment-does-not-declare-a-variable+nope-1-8b7e59:
    status: fail
  S32-library/undeclared-names/assignment-does-not-declare-a-variable+sub-f-nope-1-2-9aecaa:
    status: fail
  S32-library/undefined-invocants/a-class-s-own-numeric-serves-its-type-object:
    status: fail
  S32-library/undefined-invocants/a-numeric-type-object-cannot-be-compared-as-a-number+367e5c:
    status: fail
  S32-library/undefined-invocants/a-numeric-type-object-cannot-be-compared-as-a-number+a83844:
    status: fail
  S32-library/undefined-invocants/a-numeric-type-object-cannot-be-compared-as-a-number+fdfd0b:
    status: fail
  S32-library/undefined-invocants/a-type-object-warns-and-is-empty-in-each-use-as-a-string+any-055afc:
    status: fail
  S32-library/undefined-invocants/a-type-object-warns-and-is-empty-in-each-use-as-a-string+int-a722f2:
    status: fail
  S32-library/undefined-invocants/a-type-object-warns-and-is-empty-in-each-use-as-a-string+int-join-aad49a:
    status: fail
  S32-library/undefined-invocants/a-type-object-warns-and-is-empty-in-each-use-as-a-string+my-class-cell-str-38cd94:
    status: fail
  S32-library/undefined-invocants/a-type-object-warns-and-is-empty-in-each-use-as-a-string+rat-545957:
    status: fail
  S32-library/undefined-invocants/a-type-object-warns-and-is-empty-in-each-use-as-a-string+str-stringy-9a0931:
    status: fail
  S32-library/undefined-invocants/instant-of-an-instant-is-itself-and-of-the-type-the-type:
    status: fail
  S32-library/undefined-invocants/nil-refuses-the-methods-that-would-store-into-it+assign-key-k-1-ab47b8:
    status: fail
  S32-library/undefined-invocants/nil-refuses-the-methods-that-would-store-into-it+assign-pos-0-1-2854f9:
    status: fail
  S32-library/undefined-invocants/nil-refuses-the-methods-that-would-store-into-it+bind-key-k-1-76f38b:
    status: fail
  S32-library/undefined-invocants/nil-refuses-the-methods-that-would-store-into-it+store-1-782702:
    status: fail
  S32-library/undefined-invocants/prefix-minus-takes-an-undefined-value-as-zero:
    status: fail
  S32-library/unusual-list-invocants/a-lazy-array-and-its-clone-do-not-share-a-write-even-where-nothing-was-computed-yet+to-the-clone:
    status: fail
  S32-library/unusual-list-invocants/a-lazy-array-and-its-clone-do-not-share-a-write-even-where-nothing-was-computed-yet+to-the-original:
    status: fail
  S32-library/unusual-list-invocants/a-lone-list-of-one-list-is-combined-into-a-list-of-one-list:
    status: fail
  S32-library/unusual-list-invocants/a-seq-does-not-bind-to-a-parameter-of-a-class-that-does-positional:
    status: fail
  S32-library/unusual-list-invocants/are-takes-a-role-among-the-elements-as-a-type+first:
    status: fail
  S32-library/version-order/a-part-of-letters-sorts-before-a-number-or-no-part-at-all+v1-2-beta-cmp-v1-2-1-838f2a:
    status: fail
  S32-library/version-order/sort-and-max-order-versions-by-their-parts+v1-10-v1-2-v1-9-sort-cd7fe9:
    status: fail
  S32-library/version-order/sort-and-max-order-versions-by-their-parts+v1-9-v1-10-v1-2-max-f6ebfa:
    status: fail
  S32-library/weighted-collections/a-bag-is-equivalent-only-to-a-bag-with-the-same-weights:
    status: fail
  S32-library/weighted-collections/a-change-to-an-element-of-a-sethash-gives-a-bool+s-a-1a5130:
    status: fail
  S32-library/weighted-collections/a-change-to-an-element-of-a-sethash-gives-a-bool+s-a-2-1fcfca:
    status: fail
  S32-library/weighted-collections/a-change-to-an-element-of-a-sethash-gives-a-bool+s-a-e4bb90:
    status: fail
  S32-library/weighted-collections/a-change-to-an-element-of-a-sethash-gives-a-bool+s-a-e8988e:
    status: fail
  S32-library/weighted-collections/a-conversion-between-the-types-keeps-the-elements-as-objects+clone-hash-ca3da6:
    status: fail
  S32-library/weighted-collections/a-conversion-between-the-types-keeps-the-elements-as-objects+mixhash-set-d03c01:
    status: fail
  S32-library/weighted-collections/a-conversion-between-the-types-keeps-the-elements-as-objects+sethash-mix-abcb86:
    status: fail
  S32-library/weighted-collections/a-decrement-of-a-missing-element-gives-zero-in-a-bag-and-minus-one-in-a-mix:
    status: fail
  S32-library/weighted-collections/a-loop-over-a-set-or-a-bag-gets-its-pairs-unless-it-is-an-item:
    status: fail
  S32-library/weighted-collections/a-mutable-collection-is-shared-by-every-variable-and-parameter-that-holds-it+my-b-is-baghash-my-l-b-0-b-a-b-b-210837:
    status: fail
  S32-library/weighted-collections/a-mutable-collection-is-shared-by-every-variable-and-parameter-that-holds-it+my-s-is-sethash-my-b-s-sub-f-p-p-f33367:
    status: fail
  S32-library/weighted-collections/a-parameterized-type-is-made-by-its-metamethod-as-by-brackets:
    status: fail
  S32-library/weighted-collections/a-store-through-a-subscript-keeps-the-element-s-value-and-type+baghash-195358:
    status: fail
  S32-library/weighted-collections/a-store-through-a-subscript-keeps-the-element-s-value-and-type+mixhash-bd113f:
    status: fail
  S32-library/weighted-collections/a-store-through-a-subscript-keeps-the-element-s-value-and-type+sethash-503e4b:
    status: fail
  S32-library/weighted-collections/a-subclass-of-set-refuses-assignment-to-an-element:
    status: fail
  S32-library/weighted-collections/a-weight-assigned-to-a-baghash-is-made-an-integer+2-70-af17fd:
    status: fail
  S32-library/weighted-collections/an-assigned-weight-must-be-a-number+my-b-baghash-new-b-a-oak-0e252c:
    status: fail
  S32-library/weighted-collections/an-assigned-weight-must-be-a-number+my-m-is-mixhash-m-a-oak-2ea3e1:
    status: fail
  S32-library/weighted-collections/an-element-of-a-set-or-a-bag-cannot-be-bound+bag-698092:
    status: fail
  S32-library/weighted-collections/an-element-of-a-set-or-a-bag-cannot-be-bound+sethash-503e4b:
    status: fail
  S32-library/weighted-collections/an-object-hash-coerces-with-its-keys-as-objects+baghash-195358:
    status: fail
  S32-library/weighted-collections/an-object-hash-coerces-with-its-keys-as-objects+set-d1eb67:
    status: fail
  S32-library/weighted-collections/numbers-that-print-nearly-alike-are-different-elements:
    status: fail
  S32-library/weighted-collections/objects-are-elements-by-identity-and-come-back-as-themselves:
    status: fail
  S32-library/weighted-collections/the-key-methods-work-on-the-weights-of-a-mutable-collection+baghash-195358:
    status: fail
  S32-library/weighted-collections/the-key-methods-work-on-the-weights-of-a-mutable-collection+sethash-503e4b:
    status: fail
  S32-library/weighted-collections/the-weights-of-an-immutable-collection-cannot-be-changed-by-a-loop+baghash-bag-8a1f37:
    status: fail
  S32-library/weighted-collections/the-weights-of-an-immutable-collection-cannot-be-changed-by-a-loop+mixhash-mix-e92db2:
    status: fail
# What each file held and showed when it was recorded. Written by --update-baseline.
seen:
  S02-bits/arguments-without-parentheses:
    in: roastery
    cases: 0spmnj 0xy7du 14hanu 1i82kk 1xl5dj 339xei 3ipqpo 4kiif5 577kap 5l6y8z 651i7l 68nyxq 6fka5s 8vs7sp 9wvvz5 9y0w1r abmco3 ddx7q1 dqrpnt e7ysgo eaz3mc el593e eqk1uw f8od4j fmiirj g0bowd hfe6y8 hmftpi hpp3tn iayrxx ik19la iobf8i ip9hvm j3meqn j69zay jg4qz6 klsfd9 l42o67 l5flkf ltp9nx m4ixtl m69cjy ma65kk mtmpa5 mtvez8 nrnrqd ojzrq9 p40fb5 pe1uwm pot3fs qaobvg qkcfm8 r1hgj8 sfi0gq tvheru vv8073 w3ahu3 x9miy8 xp3ph2 yx4br3 z8t518 zrzx4h
  S02-bits/bare-names:
    in: roastery
    cases: 1jippq 1phgz2 2x36y4 57qn1e 7zn1tj asbuy1 bfrz14 bw6kw2 bys4rt foz6dd haawgi hvu8n1 kx6t6n ny4t5e ou9gtc oyf7jm pb446y rpw7s8 tldirt u099nf u0uois u520hl uf9r0r vkphsf whs4zk xoq3up yueg31
  S02-bits/calls-and-their-ends:
    in: roastery
    cases: 0ckh0g 0ql6uc 0xvrr3 5bhtm1 5rhyfa 5voy89 74ol44 7p9yus 9hjsom fnmw2i j2ffy6 mhdfmk nvbisl o5289i olpo16 rymkfs scwfis swgnho u415g2 ws4bof xcsff5 yi9ze7 yqtouc
  S02-bits/coercion-types:
    in: roastery
    cases: 0jfvlv 11c57c 16k9zj 2a37la 31chj3 3ayghr 3neukg 42vcb7 4da1v1 55zu02 5ozpq8 62edha 6ojy1o 7hou7x 8rxps5 947ajy a1kujm arrfm4 asuimy beyrja bj1rir bo3o6c bwaacl cn3wqw crufyn czm7lo dmabiz e31ggn ffnqhz he1vcc hjdws6 jfa9yn jfmdpm jxcnzh kdtfx9 kdwdnc kvxmv5 kw3xa1 m6dmw0 moq5mp mot5xr ojtdw0 ok7dni pg8cdp qmynhz qpmgwv r47eyn rc4vfs rj0doe s10shr sjevzk skln72 syyol5 vr879k vvbfq9 w7x2yi wa0527 wf28ah z33ubv z99s59 zczine
  S02-bits/core-at-compile-time:
    in: roastery
    cases: o8wnop
  S02-bits/declarations-and-scope:
    in: roastery
    cases: 05b7cu 0f9ul8 0mkbok 0qmlgm 0ykbvj 14v2os 1kb9q2 1ssldw 2b3wjt 2nuxzi 31bjla 4f6lwc 4ui2nj 4v4bic 5cc8d5 74qiwn 7ke1et 7lxt3p 83gtfr 872m46 8wos8d 94xwv9 amgtl9 ceij7h d3abpt d3einl dwj3bu e5mct1 ff4sq8 hyxark i0ibvj ivq4b1 j8u3b9 jd8sgw jfr8u8 jqf394 k35czp kf9ge4 ksp7wn mdhpph n2eob9 n886cr nz1qik odg8ou orw465 oxfv5w p18hdm p4stxv pkgk7k s9sbjk t55st5 ubv5c7 v4u2d4 vl76j8 w36c7e wmbwlo wuln6g wuv8wt xfm293 yz52c9 yzs046
  S02-bits/declarations-as-values:
    in: roastery
    cases: 0sqoy2 2g0q0w 7cch2x 7shemb 8go45z b27jep djvrj0 lctx55 lg2akc magvwb mw4m2t nunv3h pj470p t38dyd wk0yv1 wn4cml z1q8od z6v9my zuk3fg
  S02-bits/declarations-in-expressions:
    in: roastery
    cases: 277mhw 2n9mbb 4ie9z6 4kn7f8 5vukwj 615o9c 9tqxrk b66s9f b6ckh7 dk4adq el5tac hj2l0b iep50f ir1jx3 jwf0bd k3r2lk m1rswo mf6l1e mge67v n5t3zw p9324n qqzxsi t4pj4o t4umk6 tharyr tr2u9z tvarne vzbrnb yda0w4 z38chu
  S02-bits/dynamic-and-special:
    in: roastery
    cases: 0io2iw 0qstkf 16dhwi 230534 36em14 3j4095 3kpmq2 3qfp1f 48nhpb 52wbkz 6hmv72 7wb3uc 838m6u 8dc2xu 8dgpm7 8qzcah 8s7aox 97xrem a0g376 aebgkt apa7jk bks6gj bp7x6x bzvebi cfmadu cmyozc d88ie2 dxzz6r ezhi1p f2gtiv g1ql41 gcstse htsxzn iicl2q ij2ay7 jgnsu1 jmz58g kvmpi2 lia56t mroo7h n3anjp oggeu5 pe8f6t q1czdz qu2jg3 qwd93b r4t2i8 sm5ch2 sozwah szl8l1 t0edmn t7tfpk u99c84 ukwmci v3i0xb vzfsnc w2kyd8 w3nlwl wf0rr8 wgim8m wka2rr xby51j xk9xo8 z7l7jq zhhl3d zngaz2 zuehqr zyiu02
  S02-bits/heredocs:
    in: roastery
    cases: 26azws 2b15dn 4f1fxl 5dpnv5 5minz0 6y28t5 7movg3 9kvwze cbisyj d9pn20 e79ilj f1qfl2 g6lxnw gzgdh8 i4cuby j22oa7 ja5xcs jpb9gp kiu1i6 lrmkx6 ssigkg sujvzw tdx20i zunhnz
  S02-bits/interpolation:
    in: roastery
    cases: 11tsny 29aa0r 2awi40 5a82ri 608wl5 a5btqk bu2ijk f9zevn fh6xg0 p4ad1g qzv2b0 xm3eej zkt16h zkyx2p
  S02-bits/interpolation-boundaries:
    in: roastery
    cases: 31gflt 3vwd7x 4o0gzs 4skr8p 51mzrd 8bw4qs 93fxj4 a1iw3i aaya93 d3v2vv e0mzjq fthz84 ftual3 iqcczc lhqrq1 o3cr1m pqo12x q3svee trpzos u6qxbo uxup41 v83hq9 vosymc xs1ed8 yzs59r
  S02-bits/interpolation-edges:
    in: roastery
    cases: 1tmr8y 27ky5g 4heuh0 5ayrlc 5eag78 64wtf6 69edkb 6f4k7o 79i53a 7p3bd0 816kgh 8qbhcp 94trdk 9kfota 9wxlfy 9xgdt2 a3otv2 a4txis a89d8x ajd6zz b00kti bgrs7l c2ypoi c4ml0m dpa2qi e7dl5z ehyzek f4e6cu f9qq6j g8gtuj hv022q j1ibt0 jajqxx jd4vun m1nzks ndb9cq nfumts nhhah2 nm26ls oh6jgb ontldc qg3zcd qkehm8 rcr892 retz4c sfau23 sfvlz8 szpcei taf0eo tg0t48 tr4vs3 vz1d8u wi0hy7 wlpcot wm0mlv wposeq x4wkzf xe24e3 zqz5ho zyj8jr
  S02-bits/lexical:
    in: roastery
    cases: 0jukxq 3j3uu8 4n9g7i 57z5zs blpfko cx3y2r dxtnm8 emmemq grpvz1 gxt96r iat6f5 knzqwn lciwxy m0bses m6iqqn nhhazq vzirk1
  S02-bits/lexical-type-names:
    in: roastery
    cases: 4k5crh al2b0k c30co7 flt7rm jmch7l kxmwfc ocxk4w si0agz u7wz9x x6w0k8 zzikwq
  S02-bits/lists:
    in: roastery
    cases: 4jd69w 4lvhoi 5jnujr g2vu0x jbhqrp lszwqn pk5rbd qbdcr1 r8y0fj yq8qmt
  S02-bits/literals:
    in: roastery
    cases: 4573m9 79dhd2 7qj3ov 7ufeex 93ymg1 9vijbd dy139y eomj7f f47otg f4qfv0 f95ck6 iil5nh sps7ks vkb8wj w66trt xaolws xgmqla xxgez1 y5sycc z34oj2
  S02-bits/lookups-and-quotes:
    in: roastery
    cases: nlt4wz opqk77 t8kv1c vtq64x
  S02-bits/name-lookup:
    in: roastery
    cases: 0xomz1 12kwmk 19c9f1 1s0fe1 27t9gv 3okp2q 4lglpg 4vw3a0 5k8u8n 63zgry 6ojvjk 6xk11o 839s2g 98txe0 bqs0y0 cilch8 cykot5 d9rckk ebjsfm fa98rr fhxu90 fqqyn8 ftc1sd g75u1f gu5fil hw181r j1h9h3 ktonw9 ky20pe l93h5t lt4ym7 ndgp4i ndh0qc nmayab ntj6qg o3wlcd p72836 piu0cd qd1ocu qxpcl3 rfg9qi rqwb8c scxkfb snpio7 t11sjj tgw5jc tqmrty u0mkak vltjxl wo8egg wu2s6b z37m7v zma43x zoyci5
  S02-bits/names:
    in: roastery
    cases: 34vp7m 6h10e5 94yw9c ah85dv ca708c dfup5o g6x04z hoc331 lgqdjt oe0hu6 p3nyif ss06oy t4us9f vdzrjq z9pwle
  S02-bits/native-type-places:
    in: roastery
    cases: 2y3d5i 3m3p2d 5t6s1q 68pytw 93lqsu 9bvsa3 alljdj bgte03 c4nglr d2e53o dptxmu dri9l7 gcpen8 gmvdym gnx4vi h48a6k ib28o4 jjxx7z llkpwl m8xrof nz4cii qlpuaf r5oend sdgwzi st8ema ur8brk vdkiol wdd346 wj7b1c ww3pzw xcie1t xeduug yzw8fz
  S02-bits/nested-rendering:
    in: roastery
    cases: 0rd8m9 5o4qp9 72xnis 9enir8 9tqdzj bf2pvi cx01hj gsgve9 h7p81c lu4y4l n531v3 n5mjij n6yfvy r43rsv u9bpqo xnxk6s z8yvey zrjn2k
  S02-bits/nil-and-constants:
    in: roastery
    cases: 074l9h 2357kd 5wxl1i bh3goa d9djcx ggygey iuy21e qe7fkz slm8yf st9iy3 yqvjjj
  S02-bits/number-and-pair-literals:
    in: roastery
    cases: 01kp7z 0d3msw 0n13af 16qehl 2932hd 2947ez 2ghfzi 3z5dga 56yrnb 5kpaww 87xpdq 8h7s88 8zmtuh 9ngwh7 9xhiwh ae7clo auo3km b0zg6j bpoe6j br5vfd bt48la bydl2q ckb879 cn1hy3 cr5t8x cw48sg d27uzh dll01s dt32t6 dvyxo3 ed0k50 eveis4 fradp2 fsjvhk fso2yo gawbx8 gnpqcu h5vq1u h7gf8d hujhls i27qd1 j9xu13 l8ftty loqc9w m00rbq mdcywk mq3ms5 nerrg1 o14vr0 o180wk ocuefh olz52n oo1qxf os8yt9 p2ldw6 p2lpt2 pjcf7s rhz9q7 rr7lj6 s4p2w2 tel09a tg81nd uekt9t uohpfu uzj4ff vhss2w vjads6 vlg00c wvj5i3 wwthim xbe1xr
  S02-bits/priming-details:
    in: roastery
    cases: 0cy39v 1pprpe 1yqmb2 2yfa2x 33czkb 3ddqkn 3vunyg 4amuvk 4ve44m 7jxdk8 bdn3i3 bupi8q cvlqsd cw9qsp d3mnii dgear6 fayme1 fgnpwz hvt9mw jb30zo k2zd4c kif31j kvx3ht lu1tlk nmm16d pbgpud pysbid sq17i6 t4ma4x uzk0km ve2i80 w418o3 wmwyv3 wn191g z1tr4i
  S02-bits/priming-in-context:
    in: roastery
    cases: 02et7u 0bx520 0jesko 2jmeli 2m2ciu 4ijkf6 82gpup 89k25c 8wfagg 91y40r ddsb8n dwacq2 f7c7c0 gawu9z hrglsb l6soa2 nzr0gv ox153r qjd80p s1dp8u trd9lk vjynk1 wjzvvb yuan08 yug1cs
  S02-bits/process-package:
    in: roastery
    cases: bw3zvm swmown
  S02-bits/process-symbols:
    in: roastery
    cases: 868t23 8qlcyu fbiauy gqlwrb l7hg00
  S02-bits/pseudo-packages:
    in: roastery
    cases: 1d0lph 28ula0 3nvdlu 518ry4 9ccvq3 acdir1 dx543w dz5agv emql25 fs51io gbdcpq h8ts78 i219ur iqoy9b ja2g92 jxb8n7 ngk14d o5hvsy o9qtof p2b8tz rls2ug rnto8o vwckqu xxkyxv
  S02-bits/quote-forms:
    in: roastery
    cases: 06odcg 0fhd9v 0um3r0 11p500 21dkuq 2hx6mv 2rz4l5 33ztjg 3j3may 48f8cw 7h9lek 7mt1no 83ov9i 8fpz2r a73bse a75iqy awyrij bubf1z cc7sud ceg02v crpet6 dmf9ej dp1hn2 e28jeh e2a2gs efc6x0 erwvch fjwugg g4sukn gxdnm1 he7sxk htn6pr i04gn4 j5ykqq jdjvp0 jfuc81 jnh42i jtsml1 june4c k7wnj5 knp1ti l70ur7 lmi39y lqb5tq nky0t2 noll6x o6hxws ovvz85 oy26ss pbw1xr qchq1i qgakkn qw9pti qwkkjm qy45pk r1zjqi rpp4yy sb4p8o sn4ph0 t0midv t2fbey to379u tw0l5t u1g3i1 ujrqgl wcse84 wdlmil wn4vl5 x1t51w xt98eh ylgwdi yzvl6k z73aw0
  S02-bits/quotes-in-context:
    in: roastery
    cases: 0o5jwi 1y89hn 25zjww 34t3ag 36izqi 4eks4k 4lg2h6 4zscin 5unfnf 7hg1rc 8nheu0 8skjbx ahku06 boqub7 cdewuo dyylwf fukch3 gr5o4h h68zny h8037u kdj2yp l78cwi l8589q lplixt orrme1 qd0wk5 qz3k12 rg5xuk roa882 tbz8by umdwer vrkheo vsevup w7cp65 y0zq6o z6vkhr zjb0wa zohyzw
  S02-bits/quoting:
    in: roastery
    cases: fvo6jk gg466o h2z1k1 jfa1eq m1xkdk n4orb8 nvle91 o76o9w uavoe0 v0kn7k
  S02-bits/scalar-and-variable:
    in: roastery
    cases: 0qnzdf 0x9x0g 3lhr66 48oe1q 5qhlab 5rfsqj 8orxee 9euc7c bcy9ya c5ipjp ge5lbw gfaek0 hc4w7z j7919i mneg4m obc6n4 owtugo pqhkxc qc2esd t94wmb v3yuxb x5i42r z0v4n0 zkdvpf zoa93k
  S02-bits/state-and-constant:
    in: roastery
    cases: 0juljl 22n0s7 2jy97i 2r28x6 6dgq1r 7i73fq 7z2g6c 80whlp 8i539d 913du0 98q8bv 9jz2cs 9pu3u9 ary815 b76mhx bessrh bmvh0t cbdofd cin9wl d3vf9x db3953 e16biu fl7pjg fr84y0 g98ggn gku6jk govmci i9nmae ijxwzr k8i7gm kbg4yb ksxvdo lh33pu mnz2xf mvh3z0 n4n7a7 op0xfm p6detk pm3w8r putyve q1jiht q7ldyw qbqzu9 r2w32n rmx4yi rsm9kk snuivh t5rnrq tedx23 th1kd7 ts1g5i uiolk9 w16op1 w3nbu3 xbw8hs xfn8ym xfnyni yg3idf z8geyt zdh2cb
  S02-bits/thunks-inside-primed-code:
    in: roastery
    cases: 9y7rk9 cimogm cruddk gjb97f igb81j
  S02-bits/types:
    in: roastery
    cases: 0285hu 0hbv4o 0ilt3f 10qj89 307rgp 3prjhg 48pwrr 493tn4 4elich 61pviu 67yua2 6yxx84 8o62ex 9ykujl ajwqa9 bmpdqz bokn9g d268zb e3idwl epqjak i7h0a1 jh8zm2 jj6ox8 kti3s6 msz19k om49cx osg7fy p2z2t9 png0lc pxoewa t5gs7u tcyw47 wcjpn7 xg1wh0 xkzpgd xn0li5
  S02-bits/variables:
    in: roastery
    cases: 0skh3x 4rduxv 4sn0ny 4yc375 5yw8b5 88w1y3 99bhta 9d1oyk bs0tm1 cj28zh dau603 eyw6h1 k70u8j lu9l3x n1g44c ntzfv4 opbpvd or4l7r pg9det pkqp02 sbo2fc teue5w vqjo0e wueq99
  S02-bits/whatever:
    in: roastery
    cases: 1ipyrb adu9i9 cozoi4 lp2sz8 mc5cgw p1x4d8
  S02-bits/words-and-layout:
    in: roastery
    cases: 028r97 0gs1xg 2kvi1o 35c01p 46o30t 5o6r5x 5ppml4 7u6l3g 8qee9h 8s0hze b719oy bl1prr e584wg fh0qef h43xt0 itklmk jh97em jjaims jmlarq kt44yq mmoh9n mrrzew mucyjl nk1jb7 nmzd2i os1kea p7d2vx pqhq9q ubma9c w01hhz wui25a yez7k1
  S03-operators/assignment-forms:
    in: roastery
    cases: 07hgpt 0r717p 2rqozb 371eo0 3csfta 3ixasf 3o5bpf 3r2t65 5n106z 79c8i6 87xjl4 8lv56o 8mtnvv 8ox99a 9qbhg1 aubkui bhanty bw8ea2 criqku cvrjyh dd79o8 dlffr6 dqmpg2 dxz8ac fgy9ow fp81f0 ft7y0a gkdcvy h4keze ie1ui6 ijixfm iq5lf2 jf98fg jgcgtk jxz7w9 lju68z m1piia miwyd9 ndcdm9 o2a1h7 qgue8n r0gikv r4qtms ruu204 sa35h6 tj9o0a u1cjri ubuy6s ur0jj7 w64iud xroljy y833el y8tqy5 yb38tk z15aud zisv4v zr5yy2 zu76c8 zx9maj zzfnkk
  S03-operators/assignment-targets:
    in: roastery
    cases: 0dql8j 0n8oyk 2warkr 3ga1br 44l10r 4su2a4 6653vy 6e4ia0 704nqg 78k137 7ehd1j 7vgy91 8tneyk 95lt91 9qcclb 9strzj acdu90 c2lghy e556sc gekse3 gvus86 h0dtp1 hok3gl hz6sw2 i1nzsv jdm4dd jx2jug kissjy lqzicu migq7o mz9heg n6zdrl nr0b6f o25kmc qplson rn71n1 rrvaow s5ph1a sb4rvl sq8uxf swlsil t35lvh tgjomg tt6tgv tx6gfl u3jbwv ue5dg7 w4n8kq wgdhnf x07qaq xiqed3 xwyvhv y60kew y7rz37 yc1y64 zbrvj4
  S03-operators/comparison:
    in: roastery
    cases: 0jfvvj 1a7gbq c5kzdi jps7va pmsenx yml5tk zechgd
  S03-operators/cross-and-zip:
    in: roastery
    cases: 0bty1w 0nz20r 26s75g 2rzgvt 3q0cds 3u3eqc 570t6i 57ye9f 5wi7sj 7u5p15 7uoefq 8gdrvb 8jpu3u b0h781 bchssu bitqk2 cqyjwc d9yli9 dbzzw9 dqkps0 dqnsng e5r98z ecjfsq ekx29h elk1em ewg3f9 fiyml6 fpjo7c gnaf4v hkfaxo hp7enm hzhwmr ieiox5 ii194h il4okd imshrl imv9jw ismcld iwf6w1 j2ymow jcsrvv jlzzfy k0n7eo kbxhd8 kgs19h krp26h m3a86b m46sj6 m84o20 mq5dh8 nj3kk5 nj408t nvbtru o7wohq os4h7l ot3i8x oxsu2n q0rg45 qb1rgw rkig5m s2tjwc s3mtov s561jk sbkpce sc4k59 snmkqc swt81e txt0bl u043tq ugotl2 ukhuse ulbgw3 uy2ba8 vh6mmy vqnkbf wfii06 wyglsr wyi9n7 y9r2pe yacyb8 zaulea
  S03-operators/crosses-with-a-vacant-list:
    in: roastery
    cases: 03d529
  S03-operators/equivalence-and-identity:
    in: roastery
    cases: 0aablr 0h3aik 0r7zll 0xeu0i 1kkmpm 1uktjs 25hlyt 29sjfc 2dq1y6 2lmuqi 3045nw 3kvsyp 4b7bft 4iqbbj 4xwqh3 5n8da4 5wma26 6o4jr4 76mj2x 7su2ti 7xi5ry 7ydzre 86jvbs 8hqurn 8slice 8y8wu9 97ig7n 9h0xh0 9l6fmm 9n6p16 9x20qh 9z1285 ag4tdi b32ghc bczyy4 bg27y8 c2qgtx caf19a cageko ccdo34 cgwbvc cgy19n cjqoq9 ck5pxw ctj5dx cumlz6 dkygsl dvz6yo f6mc3g foizbt g07902 gt97wt hqhy2v hvd5rw hw3c0s i4gfku it5som iy4tdr j03z7g j8zv3s jec8tj jyqckk jzvwfj k87yap k88dsb kiq0m4 lageg0 lzsnra n3jeos nc94rl ndrb99 nwb3rf ny031d o2ua6w o8vb7i oau163 omuw2i on6s8m opmri0 oqobno p2jh6v po73cz poexuq poz5a2 ppimn8 pv3mrh pvvvw9 q4eag7 qdh8qf qszrf7 rf23ul rmszmi rz8oc4 sobq6s swbkob ts2sdd ugmpax ujhcm6 uk0urg uukdxk v8a1cl ved6j9 w72qvj wkvs9d wso6hi x7l42z yczilg z5xodm zj8qq3 zmt7k0
  S03-operators/hyper-operators:
    in: roastery
    cases: 009q7j 16jmcu 1hgs2t 1nrzvq 1pz5pl 1sth91 2637ls 35r208 3omk6e 45t45u 4pf05f 4sur7r 53jutj 5z5xtm 62albe 62hay3 6bdziq 6g4q0g 6lxl0a 6q6cxf 7fkybu 7ylaoz 8i89x4 8iq4va a6q48c alquj7 bja38b bkpfve bs1i8p cc9v14 d1ly4j d2dkv9 d53mzk dl9i43 dt861n e1sirf e7ma6r fpkd9s fr0b1c fs75gv fy5vv5 g3m8gt if6xpc jd47jl jf2drz jmlp7p jnuexu joax6t lwvoas m6uc5q mea08t mfehvq mo3ibt mqmns4 noczfd nol0h8 og4gt2 okx52a onseef pxn6wy r9vpqr rlgik7 rm7ubj s47zdp s9nfkh t5jb5s twhz4q udm3n4 vm5gii wtyjtz wxs4im x80ji2 xfkmt8 xjkmyk xq5x9a xqv30n xrl45q y186ac ye29bn zepvol
  S03-operators/hyper-result-storage:
    in: roastery
    cases: 3rcovw 7kg2jx keqhxf mwrhy6 pvk1kv x7fwzl x86lww
  S03-operators/infix-additive:
    in: roastery
    cases: 1hm9p8 1l14wj 1q6obx 2so7d3 39npzk 3sxwzk 4gykmx 4ipewc 5j52hw 5qubhn 62yz6t 6xn5aw 7b8sjd 9ix2fe 9j8t7k 9mwi7z cnl3pd d7o2it dizjqv dthqdn eihgzq eovx29 fazby6 fmgk6g g51xt8 gdj8jt ghywma h5r6br hsyx3b hx7x6n hyv8jd jelpuy jqam8l jz9sml k1x0ob kio2hc lk6nwc mn0mj5 mqkupf muyqvo o1jn4j opzb3i ow3mpv pzdvho q5syfn qgbnmt qsly2o qtssgk rjlom3 sjhu2l smg2ko swzclg t2egky tw1kui up7rek vkwpnr w4hhsl wbaxlw xp6ldn y1ywb4 y7qlas zg5lxz
  S03-operators/infix-bitwise:
    in: roastery
    cases: 08kfmg 0aqpie 1ca5h0 1v2mc2 2mn6sd 43a9e5 49e27f 4a6x4g 4rb1fm 5518ra 5azz0g 5koj1b 64x45l 6g5sx2 6zb7g8 72180k 7snha2 7wbk97 84vuz2 8f8qdn 9yshb3 am8wjz au35yk b82026 b84kr6 beo33q brx6xu covcux cv7g0v cxuw5c d62ok0 dr9bcz f56adq gdw1j7 h29tvi ie3wgg irawvk jaevnt jhnd8c k52ezj kavrp3 km1xa3 lr7uda ls3083 nf40um nijjzv nji0xq noju62 ottsr1 p7l6ua p8lusk pgx7ha pjytpl plvdz1 ptyo0l q2rze4 rll91k s3pq1h tlln28 uqj675 uutp9l v8fn97 vgyurg x2ys2m x6trlw yoagv9 yrhi9w zfp3km
  S03-operators/infix-multiplicative:
    in: roastery
    cases: 05wx8w 0eig6s 1hv7p3 1or28z 2do05n 2fz0vf 2wl2rz 3mr4gg 3pcntf 40r9n8 44vfri 4iujdj 4yaggh 55pjd2 5isvtq 72kda8 79b1d8 8as8s8 8fu5k2 8iu8pl 8lrf7t 9n4mij 9pc3xw a04dsy aybebw b7e1vy d3gwyi f11idi ffssyg fk8sdu fkapbb gmu8yj gse2vp gt6p11 h25n6l hqyhq7 hri4kf i89mqf iorc7o ixmvec ixypb5 jx43f6 k1483b khnbqa lf0o92 lhlzmn lrw4fy meynks mfnmk2 mkfvz1 muzdda n14mwu n22yus nlb3iy o0utlp p9sosp po6925 q6qffn qvc2dm r0xjfo r2kawo r2rdf2 ry5271 rz26zg s02h8s sdh6dp srx8lo sv2f80 toqicp ue01ob ukj4os uu7hao v4mf34 vtfuk5 vwf1ky vzs0vj xaeel8 y06i1l ybxb6v yhxt62 yipiaj yjqvps yksxj4 yovk78 yoyfgz zdk2xu zsdq9d
  S03-operators/junction-threading:
    in: roastery
    cases: 0fzn0w 333eln 584cgd 5gf4ny 5m5tuy 6oyzn5 7fwgxd 8evwx4 b134u0 clum81 csgye4 ctn35r deiqau dzsb8c gphebw j420w0 jeoywf k3hyb8 k6eqpf kq6bzb milm4c n3h4nc nfn29n nt8jlb oruae2 osnl8j oxstlb p61ryy q13avt q9e74b qd1b24 qx5lth qy5t0i s1qapa tfwwbv u7quzu v6gmxv vcpl48 w37zbl xpry40 y5h9v7 z078ii
  S03-operators/junctions:
    in: roastery
    cases: dzwosm pyrybg xp7n7f
  S03-operators/junctions-in-use:
    in: roastery
    cases: 0dqqvg 0k3g8l 51nru6 6hywbv b9i4k1 cx4kpd dkawgb ebr93g f5qnzm mfdnej odc36j p9qono pyuzs3 rjrn0q sj278e tzb1m2
  S03-operators/logical-operators:
    in: roastery
    cases: 00c65c 00wioi 2imbj9 2ksj5i 2zrt14 3kt52w 3l9okz 4hp79e 4mc8t9 58vvxp 5d5v30 5obz09 5xsldn 64uiep 6ka4kc 78k64d 7e9jur 7gzi6p 84qu39 921vn0 9or7j8 9pwi3k acz770 auv5kp ceittm cn0ul6 dhzu5c e20qbi eed41p ena1f8 f9ewyw fnbbjy fslj6c fwawrh g28fbc gc2ih9 gkx1mf h4rczf hzb1a1 ixo55m iy19x9 jrpvk0 k7fzlt kjfmpg l4l57z m9s5s2 mr28d3 msbzf9 n0up01 n7y6pi ovcpx9 q0sja8 q4sy1c qapu4h qkeq94 qt4aks s82pyh sjo8n3 t3cr4m tcoioy tcpq3d u2y3af u6zv99 uudmnb v12phy vmv962 vqp9fg vr6rat vv7wfr w0gljz wgl625 wlonvr wrk36e y0klx9 yedgoj z0tmx7 zu5o77
  S03-operators/meta:
    in: roastery
    cases: 08dexj 0z2zuo 1mzqrn 38e2rg 48ge9n 9r2pkl bpstbg braf09 cibkck ftywki hafs3h jxn1fc lucr1f mof87p mtm4h1 nga98b or7trb rl0rc3
  S03-operators/metaoperator-bases:
    in: roastery
    cases: 0s7exg 11sqw0 134r2t 1f0fkx 1ld076 2ol64z 2rd349 3b2cnd 3htqmn 4f11ve 4gfmrw 5fv27o 5xj1pi 5xz7yi 6d8s9o 72x6wb 745tpb 7lwjob 7z5dka 89p50m 96ow2y bafhkr behbwn c2cye8 c8rwve ca2r1s cwbjvc d5zww2 dooqpg eh9by9 emcxtq ent7yp exgn6j f8pdpw ff870q g4j2go gacak3 gttlpb hnmpjk hzhfsg i8440n iadt6i iz2750 j8su9q k3l4nw ls1buk m5wl9n mtf3wb n7ijnr nl3sds nr5e6d ojazl8 oti6sa paoe09 ppfgus prc516 pyx6if q180ei qf54c8 qpn76f qz7j77 r8dgvu t1kxmy t37vuo tftlsg unnxh3 w15qd0 wh15va xtrlc0 xx8ozy z155by z7e3ov zg0xvq zr4ftg
  S03-operators/non-numbers-against-numbers:
    in: roastery
    cases: kebqzs wq5o9m
  S03-operators/numeric-comparisons:
    in: roastery
    cases: 0jfvzf 0sqckd 103hcp 15eavh 1rzav2 24xdtv 25ic9q 264mvj 2qo9hk 34go47 3bhayl 3t42ry 3uc3pd 3w0i5u 40h092 43eutp 4efjgc 4ktfhm 5om2zc 5pw9gc 6vwfat 6w9w7i 79dhjb 7lne2q 80naux 86dtur 8lz9i6 8ow4wf 9r3vz3 a8cx8v aep3rs ak7x24 armeut av3t9d b9lyex bcs4xv bidtv1 bkaird bmhvth bq7m9c c1r4wj c5tbhp cq5ohz cuj9kc dfi9ot dlbbq7 e4kz3y e8xrgj eacxvh erk0qt fgwdrb fvhk8m g86494 ghbzdb gn333b gtgayl gv40db hlnqhj irvbjk iuy1vb jy4b7t jyxfg8 k0m92k kajj5w kk9faf kxyf27 l721al lb61o6 lhgd2k mhs3za mjm6yl mqq67t n260gd n28nh8 nc8jiw ndcrmj nn1ij0 ok9lnp opcyou p40ixo p4djbp pwmhs3 qdutkd qlqcnq qvhus5 rhuouq rjpifg rsmjvr rszek6 see1m0 stx1w7 sy4g62 szxemg taauqb tiezlm tjkp53 ua1oj1 uf7xpb uly5z2 urg2xm v69dxl vx1o75 wguyar wjeshm wtz0jj xmy6cl xn10kk ybme8w yxeqfa z53ukg z7huyu zw0oce
  S03-operators/one-site-many-types:
    in: roastery
    cases: 21razg bce0q5 rj8vxp xbz3jt
  S03-operators/operand-syntax:
    in: roastery
    cases: 0yatwy 11emyk 17ifcx 27lw5t 2a9xg3 2kmcnv 38u73j 3bquv8 3fwn04 4ntnnu 4nzy0l 4umhrg 56m2c3 5b34cg 5ub4vz 69nfea 8mrzgt 8u8xwv 94pta2 9a0eof 9gkx5f a24e6r alonmu apszbk b5fhvl bqcz72 buy23f c2u6uz cps7sd ct3tej dfpuo2 dv7i9x dwa52i ecejc1 eepszh ef7ofu epn6jf f7fhnc f8ecn2 gwthis hxlohm i6mopq i8zneg iccub0 iieiop j6g49p kgh21a konn2d lhwh6r lxt4i2 lz95ot nagnq0 nwvqvv nxrvu9 o3utsj o5vdm1 o70lu6 os4yns pneuzt puzt3z qmxf9b sfk177 to6aek uk5lkt w56k8j wi8jfz x6y1a9 xh5xwj xi9gbf zztoqa
  S03-operators/operands-held:
    in: roastery
    cases: 1oknoj 32u4z6 5y8hyk ay6q65 grfkof hd6w8q ijis0g k13pyt mrf4qo oewmn0 rswiur tmafzf yeyu26 yvwnke z41tgb
  S03-operators/operands-kept-in-order:
    in: roastery
    cases: 7ovk77 89incm 9vgaok c7n4zn u9eu5x
  S03-operators/operands-off-the-fast-path:
    in: roastery
    cases: 0h5n9b 3kr1lj 4mxg4g 80vgny 9m3uqw u3tzvh w3efh8 yvg08q
  S03-operators/operator-errors:
    in: roastery
    cases: 02bquj 3za9mj dc421b eyf6dp i5mktw la13ld m9cyl9 w5oize x8uy6l z2p8bw
  S03-operators/operator-identities:
    in: roastery
    cases: 0rlmvm 1o18dr 2nk0xl 3ohwmq 3xru73 42cy7n 4ahlbs 4ij9w0 4ui7dz 503bwb 51og6q 5u2ojd 7biymd 80utna 857fcp a43yro cho1mp cn5ybr dfcofq dkubwh dnxmxo dvxrs9 e2yoe9 e5siu5 epp0m3 f45q2t f5nb0k fbmdb0 ffvinf fy14zd gpukzp hgc3kq iok1ug ix86jg j1w5i9 j4cnqy j95ce5 jcimox jodti0 jt2mmn k8hkhm kg9kat klxjti lewi0s lxkbf2 mf5jh6 n3i2fh o6leh4 oz7why pco0kc pywtbs r2jd4l rkvd44 sge7td su0wnm sulzru swrrox t75yis ti7xhj u7khea ucam77 uivsr1 urfrtd utejy9 uv4ke5 vuo1ip vutiu5 x4fwj9 xnyypb y5hqu2 y5jsck ygl4qo ysnuff z8hx7l
  S03-operators/operator-parsing:
    in: roastery
    cases: 023qoj 124xmx 132t61 3anx92 3j8ibq 3k3fcb 40rg10 4gijl5 54lmuo 59wqo6 5miaeh 5poajq 71qfxm 7eq0uu 7saldo 7ti5ic a0rpcu b97065 b9krwq dgmgry e19gnj e9fgsy elfu9d eo5jul ey2tcq g85wu5 gjrm3f gmno61 jexqn6 mqmun3 nh9zea no87ah o4cxj6 oedmeb okx31i oooqos opivic otlxq3 otoqmn pckn35 q01pbq qujzff r6a0u5 toxlwl u2an1d upimv0 utycoc wgbk8b xplq39 xqp5ub z6ui1i
  S03-operators/operators-handed-over:
    in: roastery
    cases: 0jzr1v 8sytkp 9waxhb d6dz77 gl8j7u kz21nu saqj92 v8xrwc
  S03-operators/operators-in-context:
    in: roastery
    cases: 1ouxjt 2f04yx 2ny3x8 2rhjrm 3x8r6c 4r04ei 53q23x 6lboka 70pywq 716oq2 8en9zy 98bfuh a28l29 aa4vws bsk429 cs9n0d d2xmgo e6zmny ffh85b ftmrxn fu2dpi i990cu m9dk4r nuthsb o0rxjs ob0748 od8j02 p8n09m pz99h7 ql2tt7 sank62 szwg5k t5gsge tfgdkg tv2mjl udzkrm vpzc79 vyju2u wmt5jl xevzcz ynx2wp z5egwp z6pq4k zjcjlr zqnnx9 zwzy7h
  S03-operators/ordering-operators:
    in: roastery
    cases: 0s2zcg 18app1 24ny9q 27ll95 2mzlaf 2wpjxw 35xnti 3d7u4s 3yfo99 42vspo 4cdaor 50iu5d 517nlq 55n33t 5pehoy 5u3i8b 5yid90 60b2hm 67a1mc 6jh6qs 6tennm 8g5ykx 91nmig 9rbfls acj7kw aqorl1 bqra0d cmz1vy dtgyl9 etvwjx ewb5ms g8c9xg gaosvm gma2i8 h4qezk hdk3zn hork6u hpizrd hzlubm iohgpn ivbt3p jgo0en jmoqb7 jr4ooz kdsjtg km0sub kvxfkq l0odzf l5qdf3 l829en l9bbih le2tbw mhkkvc o4lha1 opee60 pqe159 qy1uf8 r0aaos s6zack s7h8j3 sltsm5 st6evr th56nf v0os4u v8ya2s vevkvg vgirb9 wubh81 xludbk xmbig7 xqcm8z xtq21v y16qa6 z9q5jg zk8auw
  S03-operators/other-spellings:
    in: roastery
    cases: 0b35si 2z0pnn dx7dja jmxrza rhttfn sfx5cu tjk8u3 u41mu7 uusls0 z21qms
  S03-operators/precedence:
    in: roastery
    cases: 04uyiu 0n3khn 0owfw6 0v6jw2 28tb56 2h9fny 3gw16u 3qpfph 3v3nr8 4k8mzt 5v3jma 6g8o6e 7ysl9o 9e2an9 9w0cha 9y9k1r alihza b6shs5 e6fgyg ebfmsx exx444 fq7p9i gy4seh h3e6ra ifsxjh ilopzs kh6w4h ks182f ks490e n1gom9 nr26gj p52c4h pq2p14 s9qxqs sf6z9p su42t5 u1aotw u47m88 ul1cmh wa9xfe webov1 wu3o7r xtwojl y3ix8n yam4th
  S03-operators/prefix-and-postfix:
    in: roastery
    cases: 038qki 1ipuyw 1tt65b 24vf9r 27f4ja 2lbb68 2lpd68 2mkjnl 3aommy 3wuoum 3z8blc 40p46w 4d739j 4qxei0 50z5xf 6xbqs2 77wm2r 7u96tt 8ip8h6 8nzi22 9q2f77 9srrvd a2gb5b adrd8h amg9u0 ams3xx auc15s b9w62a baz3jf br8ah6 bzy8x9 dwla0j dwoi7z dzgx65 fipaq4 g19ns2 gpw4gk hegjw6 hi7vwx hj374w hoqovh hzm6tb i9ssz7 ittu8y iwe1dp jdoogq jtc813 k1wqt1 k3tchq kgu356 kxfnk3 kzbpeg lmvcnl lozsjw lplfft m7dsao m8sa08 mcd1xr mzmzmb n0oo9p nl9uza nmf7vc nqs8mm oe31bb oh3jp6 oi0jvu p70hbz pk02wr pk7zg8 pqdkn0 q7bfbw q9c7ft qoadpg rqtgzt rtadrj s7j4ab sya2o1 t0ert1 takvlm v2r96p wip1fs wovxqs wqj0ng x79lqv y69zzf ycix5o yifgcq ypgfmf yuosu2 yxnzih z0boku z4seoc zit1ju
  S03-operators/range-construction:
    in: roastery
    cases: 2fm5nn 3pgk2m 4chbq0 6931wi 9p1wrb ecx91b es3r8h g997yh j1cneu ox940v qlvrg7 xk05e7 zl5o8p
  S03-operators/range-elements:
    in: roastery
    cases: 0jo8m5 12ko4v 1nk6mf 1pamwt 26lr3s 2ttrfu 39l2pt 3jptgd 3pjx4j 43a02c 48iy8v 4bear2 5o6pl6 5zd8aj 64obbv 6b9s3n 6bpfro 70m273 75zpic 7zv7hj 81o80l 8kgbp4 8mkcvb 8rd5ac 94rluj 9e1xva aja3ec av5vos bt0qt4 btar8q clls9q cyybpu d5l3ai fbfwql fhkr7c h281tg h48u35 hr0k1u ievqfc je3kt8 k5xy9f kav8d1 lp4jiq mhu91f mt54g2 nb5my3 o7prtf ovrec0 qxhqwr rj6ejo tn0t4s u3cdwm utvatk uyifrf uyzups vg09ez vio37a vq8smm vqomqb w5p3os wdvxx8 x1dar6 yuurf9 zoaj93 zwzp61
  S03-operators/range-intervals:
    in: roastery
    cases: 17956o 1cyj2f 1mbzox 52dmj5 58mod3 6sptnu 7jpf64 89lq21 9vcweu a4g9i2 cgungh dayme0 e22d7s et87h4 fcwjks h1506h hbctmk j60ci6 jqqas1 k41n7v kduidd l5ayva liq2fy mz81pz no39kw obfhrp obtjc7 ox857p qg786b qjats3 qqa8qo qwfm95 rag2co t5d7l0 tmdkha us9dqz utgxqs v3q6zz wznwdw zo85wd zrxofy zwcy6l
  S03-operators/ranges:
    in: roastery
    cases: 0j27t4 43vx9t ckg15s i30hk1 ihbizo nin93r qp4yx5 qztrqk
  S03-operators/rarer-spellings:
    in: roastery
    cases: 0lamzq 6gbrf6 jw5wqu nzsu4l tm8jdd v9kse2
  S03-operators/reductions:
    in: roastery
    cases: 1f0irp 21n9ls 2rq7zp 308tuj 32a3gx 3diwgu 3ee8rq 3wjo47 6bzm5j 6zb9ln 8vxtb4 9bsfml 9qzpxc a6i7wn bj92ex dqsv05 elfsdq evx4xd f6ihmm fvbv8h gnmzks gx0uw1 hkpad2 i4c96n ii64hb jf8a5g k2jz2e kvqufj lw01av m78zoh mrma7v nrzamt phw2dx qdi55b r0589f r8q2s7 ro9s6x t0sohe u1wzko uihetf uprefo ux6cbw wlgm1d wnt56p x1c8nq x61d55 xlnko7 yrz3qj yy06hp zfxd81 zrsg56
  S03-operators/replication-and-concatenation:
    in: roastery
    cases: 0sijau 12tb74 29tire 2sr3wg 4ckq7w 4mbfxn 79e6kd 83ob4w 8mp983 8uhvfs 8vrdfu 9n22rn afzsj4 av9s6o b56hjh bijeid d03l3u d081p6 dh39fv e6kbm4 ffkmbn gmwtug gz1na1 johzk8 jrut1s k0aumb kczexb klhbcf lcakbe lseqvf mlyrql mqm052 n5d7ou n7aixb nya8u2 om1ehm ov8pud q5ykcf qi4fx9 qs32mv r91yt8 rhktrz su7aqg svwcuw tqg8wm ubbssl uy4tdb v14in7 v6of0r vzy672 xzct1d z5iiht zdfliv
  S03-operators/sequence-operator:
    in: roastery
    cases: 0bqxjz 0k4mqx 1mc6u0 2q412w 3iyklf 3jpkrq 3ohtot 4f752r 4pvn4o 51o0mi 5s4xb6 5sc932 62x6e0 65g7jn 6tf846 77lgsi 89d1s4 8abjgp 9zymk1 aups0w bp6n4b btyqwv c6r0kn d50yuy exkybz g4sshc ggja4t hijr2w hrx0ab hxztsw i3pztb j7oz8f jdifcz jfh91b ji77oz joonqk jz146t k4u1yz khlm5v ks1wyn lwga8y lxyu8r mwncu3 nwiei7 nzw3a8 ocwck7 onatag p3ukks q9qp7f qmkjv9 rh68ge ro6te5 s7tkh8 sc80fe sde6p7 sh7pjl tc8gi6 ud646g un6aoo vi239j ye4twv zqkcmf
  S03-operators/sequences-and-ranges-in-use:
    in: roastery
    cases: 118zig 3bonz8 5bdauz 5n9mzo 7mwivy 8z4yro amubbd bcol54 dqwgfu dv86ys et7gnn f7vdmk gtgifz hbaoi6 i3tsin jgeerm kpdxbw kqrfhi l1joai n0nee8 npyyzx o5obvt r94niw s990df t986dj v8nihx vypknu z9oljv
  S03-operators/set-comparisons:
    in: roastery
    cases: 02cs14 0a045t 0vf3ro 0xp9jw 12mqss 19wbpc 19xvba 1cy906 1spnlk 37sqf3 38abtp 3hcaeb 3hqopq 3lr2tp 3tcvls 42kja9 4irtvj 4qwxtd 4shj3l 5c3hwk 5dw5ls 5jg43a 5mr8ci 5t5lec 6gtlre 6m52ng 6md269 6ounk0 6x3dyn 778wky 79p8p8 7r8e5e 7uzthx 8gwbs8 8hd2ra 8rkto9 90xedi 966ich 9bps68 9oeuno 9v8hby a1t3cb afo9sh b4v40y b9mx35 bpphx6 bwzmo8 c1fw0s chzav7 cmhnmt ctl0z3 djoi69 dtirni e12icr eg8c2m ej8aao eufswf eujeru euy59z evjqls ezyapk fks4be fq0b8d gcfa11 gn4y8t gufocj hb1niy hmrff2 hrxqbh i4ewjl i88bat iao3fx juu8mh k4z0jd ki7j02 ktmlnp l4slri ld9p8a lqnj5f n51evi nda4yi ne0yhi nj5476 npib10 nxtk4o o2q2az oh34pu omaovp oqj5wp p26t3f p3gbbr p8dlrg pfk9ru pje03s pl12do popmvk pou4lu ptz5ze q4qxfd q82015 qq61bl qr1y31 qv5zqb qxesv3 rl7czb s6f6kq s8ts1b sjvx8e sv32cf t3nz18 t8yktc tdx3f5 ttpfk6 u1pgos v0ltjx vmn1z0 vnr23g vzhe7o wnp4jl wnrj5u wofqev wq6uka x6v7ym x9wlsq xl2u6b xsec58 xwdfnt xxa39w y2zwz3 y9w60s yd79a7 yiwedy yjop0g yk68b9 ynnvd4 yw8x21 ywvqoj yx4qig yzdzlv z2rpx5 zae6ci
  S03-operators/set-operand-types:
    in: roastery
    cases: 057cp3 0adif3 0dqn25 1v175f 2br6oo 2jp0xf 2z2ajf 30atq2 3r4c9j 415tdh 4smlvm 54ydto 6daol4 6eu5o5 6p99ol 6zno4b 83togv 8ncrzn 95mdcg 9xwe1a a5cfi1 aoffs3 b1dt73 bp8bag c6wigq ccrklx cz23mp day5lm dg96o8 ed01mr er3540 fbuksb fmusxk hmhj2v hqgl0s i3wwaj iay4lv jan8nj jgh63r jgk6ip jsg8rd k5a3q8 kmsh79 kqt6wa lf9419 llmukt llnnc1 lu94op lx983z lxmrsq m0jlka mv0tp0 nb3lxq ntue2r nxyzvw nz6kuj oordg4 ophf6p opo27k oxdzr8 ozlgvb p19sel phds8u pjaovr pltkby prp6p0 qggkrw qkeayn quzbs7 qxoasq r38xho r44j77 r9uoya rkby5h s6zm5a snssum sp8a74 sz7ug2 tmuou5 v71zov vh9334 vrm8we vvqugl vxrty8 w3gpl7 wd0hdb wddbkb wk3x81 wr42wl wrz6jk x04y0k x1oprt x82sha x8r55h x8ravy xbabhx xbj8ix ygyspw yqqiti z7yg1h zsmrd4 zv691k
  S03-operators/set-operators:
    in: roastery
    cases: 0r7dw9 0tispu 130piz 1kw1hz 1l2avg 2hc1ka 3hiiww 4d1ho0 4xf8du 5cgqes 6y4kwf 7decfh 8et0lh 8irsi7 93xepe 9n9evk a0bznn b0egsb bfyjzr cmdfg4 ctck2f cxndnk drfttt eg18mr fukst6 gv4ock hflmjp iqcjbb irotxp iybixa jnh4g2 kqmpat l58p2x lm7vji lrljiy ls5dph lumvb5 m7wg3a m9tan3 ml3iq7 no4m3t nuxw5x ogkgj8 ot1y23 plk7b4 q174uk qhxrgx sx9o7v u2hvz9 uh5d62 uiuja8 umclga uuzsip v7povk w0dsqj wkdes3 xugytm yj5kwi
  S03-operators/smartmatch-shortcuts:
    in: roastery
    cases: 3ec4md 79glss gxxzp8 hwqnkm jgei56 nep2sh nsozs1 y9d5hz
  S03-operators/smartmatching:
    in: roastery
    cases: 0nxsj2 1ednzy 2rlanv 4gmla0 5wqb8n 69mcfi 9t7m6e a1rj1f c6jzfs clmx8l fq2qb1 ishsos jxn6e3 jxq7vs ln1mix ltku0d oi7u8u pwfo5q t23v6o u6a54n ut1neh ved7fx vfmzsc vpa55v x0wxpx ydzi1m ypk7po z9nyee zmnfvz zy8brd
  S03-operators/subscript-operators:
    in: roastery
    cases: 0b9iub 0lzzof 0m6tuf 0xgi4p 1vz2i6 226sid 2bi9a1 2u388v 33atya 43t8l8 4kc1rw 4p4k9n 4ro5oo 57fblo 58fgag 5houdc 5tf7f7 5uc1zh 78w49c 7erbho 7fo9vi 7n7wxq 7pf99q 7wusxi 8dkzz4 8onn6i 8x5k42 9kcxzj 9s67x5 a081ps ba621h blyhzn bmmxor bmyora bzvb8t c6grc3 cm6ukp d5bhuz dvm8ug eaucvh ee2anl efl8uh f5jhat fbxzat ffcwkn fzh86x hae0gm hhaibd i7dr3u iaw3hr ifha2s ih3m3g j0d9oc jbdpqu jydnia l9qmhs lpf6mm ltd65q lyako5 m8jqwo ma7dz7 mdonup ml4t4k mleunn mokb8e mrbg2o mzu560 nj3dpi nmy390 nsia3t pb1tjn pfdvgj qpgu7o rj3qe6 rq7s0t rt9x6e seah9s snsvd0 syejro tdj1fn txah4x ubhy0i ufdyg0 ugss1u ura6jb vjfrn0 vx4tjm wmsgyv wqpj8n xfooco ydtnto z2ne4q z7k70w zfkfph zomw9p zq0wtt zw6q4b
  S03-operators/subscripts-of-native-arrays:
    in: roastery
    cases: 0deb3m 0mfygy 19e2jc 1djkft 1e6s44 1h7ba0 1z7a0o 6a396u 6lyeov 7ihui1 7mb72x 9c1gkd 9l36dp a4kg48 a9icu3 adesny bedenu bgg07j bzdnh3 ctamp5 d54x0x ee4e0v eqi0hz fd8a1e g1x4ci gblr26 h532z6 hanv6r hniqnh hsqu91 hyzkbs ibifx3 icm0pu iq58hl j81lv9 jqrs72 kczptv lio4cp lkfkq0 ln6q1j ltchcj m43wxc nc28my orlr3d r0yjzb rcnpzx rnq5tm s6811p tov3oy tx0b41 uh8gv7 uzbmqx vhvusg vtlo1c xywq2m ymwzp3 ytiueh zgsio0 zjch9u zkv4kw zrmx54
  S03-operators/subscripts-of-shaped-native-arrays:
    in: roastery
    cases: 0t28ri 1a9vk0 1n2tuu 262hf7 35evjs 6q6m5w 76aawn 7906ao 7kurx1 8dkg05 8etqjk 8potjq 8ueafm 918c0p af3z1f ah0n1d ba5rze bsaw7r cayvph e4g246 euiz2l fae3wt ft8h3j g9qle7 gku4iz hmjo76 j00h65 jjarz8 kcgboa kw994x ld9bjq lmu9v3 myx9en ops9eb r6pwtc rbzgke rv9lgc sqbqrp x7ugvz xa572d ylui15 ywivif z5mmae zcaldp
  S03-operators/syntax:
    in: roastery
    cases: 18g7hn 3gr80j 4r2pgr ba9xke e0wyad kc4ko6 t7glql w77iup wmedvg zoktei
  S03-operators/topic-operators:
    in: roastery
    cases: 0h05pn 0s0kwr 1f33i7 4slt03 52b7e8 52o658 5skan3 8oxcnp 9xy8z4 b97io2 ca4tm1 cb2hgf dqyuc4 gqu6g6 grhqr3 gt7egr gvc5os gzcyyc h7o4bp icv6pc ifxmwt iu9utx jq4e5e kkqome mxwwsw rippy5 x7jti3
  S03-operators/unusual-operands-of-plain-operators:
    in: roastery
    cases: 32t2tz 7gz4ta jjldi7 lks6xe lt56of nwpaja
  S03-operators/vacant-ranges:
    in: roastery
    cases: 2n0njb 941qre ppytv7 pzolt7
  S04-control/asynchronous-statements:
    in: roastery
    cases: o4vkky p9rfv2 vh4db1
  S04-control/block-phasers:
    in: roastery
    cases: 235mno 26irsd 2amta4 2t0i37 3flx5f 3pgm21 4v6ud1 4xy92n 4ydgdd 5urpcf 707g95 7b2711 7n3uur 95h6lf 996ypi 9e5j2l 9hqfn5 9n3tug afbijw b8px71 bn5obw bqosuy bumdzw by79fa cegqs5 d2vr3b e913b1 f9cdcq fbwlc4 fdm4ga fpdquy g1ilfm gbstse hho318 hylj0z i8xutz irxkjl ixys1l k37ez5 kgl51j knuwfn kseerc ltjcdt negmr1 nq1cs2 ofu2nx osu65p pne3kz pvra2a q2mu6t q6wziu qe9pj1 rjbkui snopx3 szusu9 t8axto tzuext ue661t v2jo9f v8c1m1 vgtkcu x2zstz x681t8 xdmsjz zgerr1
  S04-control/block-results:
    in: roastery
    cases: 0v11x3 1k4t9d 29wfn5 2hakq9 3ax3z7 3bugig 3vl0q6 43goeq 4f9e26 63uimk 7gr2q4 8myipm 92mork aa2i2m az9sx5 btrxum dha8di dvlmeb ejur86 elu9d6 g29hxt gcuvki gldhlf gm5w1e hhaark i55qmr ird9r3 j36gdq j4o6jk ki4hgc kx59gd lsrr0u mamjn3 nxxjg2 p27hfd qe2cen t7cdxv u9u25q uu1n5q v8gm2x y9g5uo z6j4e8 zosf7j
  S04-control/blocks:
    in: roastery
    cases: 0cua4r 0hz75y 0s11t3 51ypaz 5425g5 6mhl70 885yhw 9yashd mfd84x pckx58 q4vmxi sj9gvx wmk839
  S04-control/blocks-of-list-routines:
    in: roastery
    cases: 0lks59 37hnpk 4ga8gh 4nblde 6cayne arit2h b73j5w ckhznn e0t7ij hp1o6d hwbi0m iqrctr jtkg62 jyfchm k4qsk9 kzz0bx m53y4e md5ttz mhy1ip ptgnpu qdpllk r6cymo r8tbk6 tgi9r2 tpo1vc v4yhle wufomn y3n2yl
  S04-control/callbacks-and-scopes:
    in: roastery
    cases: 19h5zs 1yczo1 4dwjs0 4jk7jb 77abir 7tfaof 7xz8zw 8dwuhp ahxhwh cel1fs emw99f f53hkc iksvrd km212a mimjeu pppaom qbvmx0 qnbdpx rdnb31 sqj3qu u23ocr uujyf0 v1ht8k
  S04-control/caller-and-callee-names:
    in: roastery
    cases: 03q7pz 0bg689 0x02t7 11uvuc 2umhbo 4hstff 4s4hgb 7s6m1x an7lmk avovs5 b744kb bnv6uf bqvvbd bv5s8m c9y4l9 e15w8u f2f84z fjtqp9 g1kyo7 ggwsly hsk5vo l91m0u libjvj mjxlgg mktcs8 nauedq ocoqoe pnbw0k q4cqui qf00yk sh8ns0 xzedi1 zuluhl
  S04-control/captured-variables:
    in: roastery
    cases: 05ikk9 103pya 19t5yl 1io774 2zbkdf 3m9rf2 4aa4q7 4frof6 5gl0ko 5qu12c 6cvsay 6f7ftx 7mrsnf 97pssu a4097o a8cj5i a9g08k bp92mi c1pg5k dpzitm ej5m7p g2ephw g3v896 hdid9i ho56ov ih90a8 kqm9xj mr6wzq o41s60 oaapht obpxzx opea5f oqmqrb p7fy40 q093i9 qour2j rsx4oa s7yzgy snwauh tc1cd9 ug9o4b v4kxw4 vgkrfc vz5dxg y3s18m yko7pk yss2v7 znhrcv
  S04-control/clones-and-their-state:
    in: roastery
    cases: 0woh24 3tszqt 418hk3 4b2rnc 5xycqs 8hh77a 9u8yvv bm8qo1 ldoyc3 qith7k vxr8ok x2k2tk
  S04-control/closures-in-modifiers:
    in: roastery
    cases: abdd03 icmp95 nnbzid pmk3xz upiikz
  S04-control/code-inside-thunks:
    in: roastery
    cases: 76x5tq 94mpua hlf9bb kmnumf ndaj2g pegi51 vldofv vyto4s whlqjs wypf1d yvxcip ziausl
  S04-control/collected-and-sunk-statements:
    in: roastery
    cases: 3a5lw9 8of8u8 aiy8u8 fs0r99 nin0wf rsmru2 x9rc79
  S04-control/conditional-branches:
    in: roastery
    cases: 0ji8pk 0wv3li 1jzf9s 1p19ye 1w1wpx 28tdhw 2c27zm 302nlq 3vvp8x 68aaoz 6fsepi 7v1z5m 86gu81 8a0ai0 8dcceq 8ofbtg 9r72fh 9urs6o abs7z3 ap42px brv4ex d8qawy dr7uop f1blc7 f42cla f8tdpk gvtczm h4m78w if8zn6 j9253j jhbwrb kl9nti kzybiw ljsfvs lm9is2 m4piux ns94c5 p2qkmo pcsyxp pihw8n slq9is tdriwu tx6z4v u4ivpo wooob6 x9vcv2 xuo10s yi7kbi z2rl97 z5azur z8bd8e zodf9y
  S04-control/conditionals:
    in: roastery
    cases: 0nwfjz 6u35zq 8baco4 8r94rb 9dtkmf b50vcy bepzli xj1u4s
  S04-control/declared-topics:
    in: roastery
    cases: 3co465 42qxxm 93sh06 aeyp1v c2ow68 cj2mvi emdcca hj9l00 knj3p1 kvr4bn yy300h
  S04-control/distant-exits:
    in: roastery
    cases: 2c7bo3 3qn8gy f2vcov llgd4x
  S04-control/exceptions:
    in: roastery
    cases: 22go1u 2wk0ao 3zle4i 82pqlg f5evj0 fdfje3 h1i6fd jidpge q1qpga xjw34m
  S04-control/final-statements:
    in: roastery
    cases: 3lox7z 40ckvw 4xlr4g 7g185a dqngqh gwsw8n jog6xr jwwrl6 knki5u ltgwbi lzksxo nz2fwi pf7so0 ti9a3c vtzbj1 w9zul8
  S04-control/for-loops:
    in: roastery
    cases: 04y4ks 07101b 1kc8we 1mt6pt 24qbk2 2ldvtd 4oy6kk 53ik0j 5nayii 5xvw46 604aql 66zmij 6xewi4 7jxpng 8lz5v4 banfnq bf65w4 bxdls1 d1sv0s dgef9n dnq6yy euxa9o febb4a fx85uc gh7f32 h8bxud hp1vu9 i5pzj4 ikliq4 kbylml ket9uk kjm32b kolrum l2owun lpuitw lsg4h3 m57n6i mantrl n6g39t o7ivti p2pxi5 ps580l pv34m9 sdxlyg svl332 ty1hsj uiekzi vn1vl6 w1dfoc wbkihr wqdvwx wzfmnj xnc9f9 y5zkrx yksm0k yl4wdt yoa8su yqtzgc z8pmyf zfbrre zwdvcb
  S04-control/gather-take:
    in: roastery
    cases: 01e7pz 02iik6 0i9dpe 357dc2 3kiaji 4zc0kv 5kia10 5y20zy 62ejgy 78xsmx 9ul96n ae43s5 bnxazb cfyhk7 e6m8an fpltm1 fwgzyx g4dtsc gi687d gzf0kx hl3l50 hri0xj iq07bf jg9r5h kwutzn m3xtah myov2z nrascj nrvsve nwx2u4 nzv3k0 px2i4x q737zc roy3jd s52gcw tgb9ki tjou78 uc6i4h wdovnr wflcta x2awzk xfx1bq y87kwe ybll7z za0ey4
  S04-control/handlers:
    in: roastery
    cases: 0mf3j9 1y6wop 2y9wb7 3vnmho 488in3 4m31v4 4n0977 57v7hc 72tema 79sdp8 7q5yda 82scpa 8fpl8x 8hfbbe 8soocs 9u60jn aiq0r9 apgia4 cfx79r cn57ik d9o40a diuu5t fy12cu gmo2kd guvmov gyol5b h14exu hdwh5m ip99xr iv8432 jdzco1 jf515h kb906c kqwh9k krdt88 lcq4cv lcz2mt lwg2kp m5t85g nbgeyu nh3bm6 nu15sv nvm023 o156ea ob5r8u pevz6k pnel5u qy58yc r0dxdh shbszr tddlab tkgveg up7qmn v252m9 vtijrt w2vtvl w3aoke wfnl0p x8liuf xfgo69 xxe3bo y88h53 yrfe3w zllh73 zt3dg0
  S04-control/hidden-variables:
    in: roastery
    cases: 08ey6a 0mdj47 0w0ma5 129yox 1fqlpl 1pzvz5 4oiz56 50jru9 5ea63q 5p0k4w cplulp earfoo h2dipz jevx7x ju849n kwz05u l2ivs9 nkmdxk ny36h2 rmjf3p rsbk86 sfni6p tz0brf x46ty8 zgngws zxxb47
  S04-control/implicit-calls:
    in: roastery
    cases: 0oxzl3 10q609 1zzl7h 3w5auj 65ayzc abjf4o bewrpa hvukjb l70kq9 mdp7c0 qenh4z tggp2l zy2w36
  S04-control/jumps:
    in: roastery
    cases: 005tt8 04bvtd 30xy5x 69yny1 8l3eq6 8wolrf 94bps5 95xwox 9dkmzy 9ubihi a8ofje bj89yi d87inx dlb041 eq4u3i fdi0j5 glounj gqxykq gzy831 iptriw irwcd7 jpbufv kku6ww ksobfk l244v7 ltkn8w m0bw14 melkos mpm2ph og5e5v pqzlhf ps4m8a qpxde3 qqregz rp03wf s7t2ap sayzv9 tbcnke tt5618 tt8ake udy87q wed5j2 xmatn8 xwi1qm y47vuv y86pia yy07b2
  S04-control/late-shadowing:
    in: roastery
    cases: 6xc2jf 9kkv1y k23nau
  S04-control/leaving-scopes:
    in: roastery
    cases: 05h08f 06yae9 1ge0t2 1joh7q 2tgoxo 32ucdm 3jcoak 3kvh5o 4n6cy3 4sdrcc 5s5805 5v170f 65ncab 6jdhbt 7al70m 87wf2i 8i5pk8 90gxfy b72v8c d4z845 fw4hqf g30o13 h46x9g j6qvu9 jdlt66 jzb228 k62q29 l6bcxy lajpge lgv66x rulm0f sfxf02 thrxns tl15l1 u70jea uekhgq uydwe7 v46xul v6chko vhho11 wcsdbo x51x8i xrfego yaesh6 yfr004 yrn25g zaah7f zatt4j
  S04-control/loop-control:
    in: roastery
    cases: 0dvu22 0n21ti 0tc3n0 18fqr4 1dy3ht 1h3i0h 1uc3nb 227tl3 2hdpkn 2yt1m0 33qn10 39y0h7 3bnhju 4s8xsh 5b614x 5utuqz 66kpyt 731tww 7c8wj2 7itxio 859wpu 8a2k5q 8ej0mw 8jcnj5 9jd4sz 9sqcnk a856bn aqxdlz b1jk0s bcd63e bcs1uq d57hje dpkrm7 dtdeh1 ei8doy eppcc8 fte2vj gmsk7n gr8p3i h1h86y h52ybd hmfskv hpoem9 j2rtsh jjlq8h jwp0pd k6h6bl lqq6pl lwiisi mmgj8h mmzxdh n1xaur pr7kqs pwlkvh q6qx76 qlugd4 qq034j qx7x5h r3h6x0 rhr6f8 rwrhg9 s0muq5 sqcduf sve7pm tdrd5b tz2pi7 u2k6q9 u7u6ap u9za21 vqx7ex vr2isl vurat8 vy03en w5f6cq w81syo wlvokb wvsvov wvzxqz wwvj8k wycthi xca8jm xshbp6 z0v73l
  S04-control/loop-phasers:
    in: roastery
    cases: 01h6rj 0bxv7j 0ltxz4 0tyb0o 1em4ia 2q30jn 50gc1k 5ffouw 5rjhr1 5uk0if 5zcgx9 6d3f9d 7b1kz8 7pnqcc 7qgti2 8hg6m2 8o4qso 99owdh bjahhu blzkh0 bm4gy7 byhvty c5skak cck4s1 ci7qj1 cj8q1y czr6lc dvp8cl e3ek1t eauadi ex8t90 ey7as9 fdwntg fkn2x0 fkuo0v fzwkw2 gmsqhb hoyynv ih8nt7 im2jbd it3ms2 jgvn0w kvnnbx kx31ui l7wsag lfrtu3 mng3i8 nc6sma o4xe4l oq74u8 pgemk2 q7yhuc qpzai6 rpxo4u rrpxj7 s7hnvv saak5x t2046t t2t5ua t8mkpz tf0obd twsvkv tzsxz1 ubnquf ukpl0y uu1q2c v453e9 vct1nk vsvgl5 vuo0jl x2tkai zdue9g ziiezz
  S04-control/loop-values:
    in: roastery
    cases: 017e4a 0j8qdw 0kvxmb 0l6bnl 0zvesj 1dd8xd 30th6j 3oprrn 4981uf 4i8svm 4mvn82 5b2bdv 5j0zge 5j9hht 5kcykh 69zm3d 7fgahc 94shju 9llpd6 bry3lb c7vq7v cu6y3n d1hmsz dmn5hr egxxok gjud70 gkcnfk gkprlw h71lwy hgnpas hi61qb hjcudb ho8t43 hvrkd1 i6gx64 i9sncs iglv0l ix23kc iy3xu8 jva692 k7oiqe l9nwzc lkp6sm m7p1gd ms9o4r nlqo6n noinhi nzr7qb ra6b69 sfui5k u4epxu u9hfsh u9r1eb v3yxrx vbd4uy vpvgqy xfai1w xmdzbf yjhvso
  S04-control/loops:
    in: roastery
    cases: 29xeok 2vpbtq 42txe2 4rrq71 caafmo coba1l cyo7j1 et6cjd il1715 nz9z11 o62n6h so5hur uqbd54 zdgnef
  S04-control/mapper-phasers-by-reader:
    in: roastery
    cases: 66he7m cly9uu g1rscu hrx9o3
  S04-control/modified-statements:
    in: roastery
    cases: 1nad9s 3l8097 4y5tct 5edc2a 855zn7 9cij39 9mppa6 a0ox39 bjcjnl e0kpr9 f0dg6w jpygsd kyghpi lq0p30 m1wvt4 sd8kj0 vbnczk vm5q7b w1njxn x8vw99 y5kl52 zbslt4
  S04-control/namesakes:
    in: roastery
    cases: 0gx4as 0zt59n 1346w3 1o3o4d 1tbqs0 2vp02n 3ksta5 4akaw1 4wzw75 5fcq3k 6km40b 6q2dj5 8shzx6 8z1vnm 8zm1g8 9cpz1v al4l9j amcsnq amstaf bkkhej c9c0oy cjv248 dnmnpr f2anij f93mo6 g750du g7s90r jnl7bv jp30wm kpn180 l5u7qj lht7ix loq6nm mm7c3a mmxmdk nlxc5y ph34i6 royp6d tayu0a tyfxii ws1inz yj7bmh
  S04-control/parsing-traps:
    in: roastery
    cases: 08evs6 14w3w7 181ni9 1oj5r5 2n6qp1 34lrem 4rpp3z 4s2e18 6audgd 6yme7d 7cec6n 7ceefv 82elg1 8i1a99 9srre1 ae65l4 blfjo1 c96num cgqsqu chjvi3 d52rip es3i6p fsbq8o fv2aqf fw7btf gjx4ml icv591 j0066t kmp60k ktaemf mne944 nxbewa oi5wql p1c16d pwiz19 qd56zt qhfe6f qushwt rl3hms rp2ybb sm39ux sv5kdb ujkm79 ulam9n w6ymvd w752gy w8jc6c wha2rb wxocl1 xs0ds0 yd30cw yksf6n zm5ql9 zr13vs
  S04-control/phasers:
    in: roastery
    cases: 1fkp18 3box4j 3huepk 40ptye 56m09y 9swrd6 cltzht gmxo6a ontfj6 oofu9j qexoyu rrs8td tlat8t yvldfv
  S04-control/phasers-in-bodies:
    in: roastery
    cases: 04gsxj 0ne739 0o72gv 293549 3u7cz2 48n5zv 4lwn69 58yks2 5b51j2 5zy065 72q0im 8bcqal 8r58bd bkjto3 ehrnmq fl0j90 fq0omv gqtaus h28ngw htcml1 i5qie9 iayh2f ihxleb j1wmqc kqb2x2 mqlulp n69yrc nogeda o799yj qkfbei rygbh0 sk4x1p syb2v0 tcmtta vxcz95 wejg4c yhi18h yu4lod z3jc3l
  S04-control/resumed-warnings:
    in: roastery
    cases: 11orn5 6ibbjs 6sqpmr 7i2kx2 7mijpy abeust avs1nj j7vfln ktrzfh lbc3mj oiesx2 thlmpn uwnrml uwwax6 vzjwxc yqxzxk
  S04-control/statement-heads:
    in: roastery
    cases: 35y4xz 6cx1yr 7fwfvw 96eth5 9pu4nj bs1c98 ditkch e0shaa ea6vo7 eyctir f78klm g4c0py l4o9fj lf4ntw mw4flk oo63xu pbfhdw qsgebl r7sdzx rsbdqc yl63tj
  S04-control/statement-modifiers:
    in: roastery
    cases: 0bi1bf 0jlg9e 0rk781 15gr9q 1gi9wp 31k8vg 3tp3hn 4kmrqn 61ytxa 7fr064 7y6eht 9dkq73 9i8vcx cbkqry cgd0um cr7oze eqjul9 f7jtn9 fzgql7 gydc0n gyszr8 hgo9xm hhgptx jbzj5e jcvwjc jepyf1 ld8zhr n20pf4 o9m97m os1rae p87u1m pjh8q4 pua9bs qu85of r01w2a rtd68n s09odq s3brr3 udljn9 ui919c xyfp0w yi9prj zctrjm zln8dp
  S04-control/statement-prefixes:
    in: roastery
    cases: 0ti8z8 1e8bhi 2c6p8i 3a0gyn 5s1ht6 5x597w 6wqm3h 8vw8i5 a5c7n1 a9nlhi af1pgl amiptd baw2a7 cconfd cywk6y dlib6g eiz83z f59jez fdxeie fhecgd gwcxvy hclysc hfzwjb hnuyzk hti5z8 kxzw30 mli8lp n1s2qm n5e33i oaokq2 ohbg6h oike30 opge65 optnkg oy49kd pfi2tj ptmlqw qyqa87 rgv54f rhojp9 rwro8u s59oj6 s7ajpw s9tt0u te1nzz tijrdn tysocu vgnfgk y88k7j yueidu zn1mou
  S04-control/switches:
    in: roastery
    cases: 0dr919 1xdm3n 38g6ix 3i0xx0 3krgof 4377ci 4j1z6v 7aosvz 95vxqy 9d0h8r ahsq3z beiplv bl8vyb bou1d2 bsxfj9 byzpja dzanik ec2ima flbmt8 fwax93 gr53wa hlldl2 hwg5x5 izlqdo kat4wi koghpn llp98i m7dhrw mv94nj ndq1ke ocloh6 ph7b6u plrf1e qc6l1v rg8yo9 s3vgph swisgg tjjgqe ts8r8b u1e5bw utnvmu utww3r v0birs vtesbz w7wtkx xdma7i xl6fmr xrvufn y59t3l ycozqy zsnlil
  S04-control/topic-aliases:
    in: roastery
    cases: 04he19 16v7m2 1b62v8 1zzio1 3ehpha 3mkakp 3vop3f 6w5bu9 735vbd 7mfr7g 83wgkh 8ae7xq 9mv6ku abw8dm b5nwut c5u34r cjov8x d2xq3w d3yqyg e913g6 ehryb8 f53ibr fe89p2 g7dvzt gbapck gshp5v h2tu74 i90s6z ivjc8y j1uxk9 jqruzj juboh1 kjcu3n kla4lk lfr2ho m4n09w nh0x8r nngjs9 ol6wed p9u2ho r9sf8v semjjg shqq22 spefmh sypyfv t4ym5q tao6xi tkcosw u5aa9i urj8qw v7baua wjxr1e xdqh08 yc2yyg yi7cwa yqdedp zrgi05 zx3wy0
  S04-control/useless-values:
    in: roastery
    cases: 2aqanv 6d8pwl bzy76o dfv1h1 hyd145 iyttmn sk0nsm vjlh81
  S05-regex/adverbs:
    in: roastery
    cases: 02v71f 0cbe1r 0ijajc 14myyd 1754s8 1a87no 1bdvbf 1lr3ez 1wqabi 2eo3kz 34he98 4gjyqh 5hzs79 5i14r3 5kzj45 5s50rx 6rx8nz 74rcdw 8anrfp 99nio4 9k0p3b abbbvw aop2i2 ax8gqj axm0iw aygeoh b8v1ju bbuudg bi5mwx c68voa cguns7 cpcucd cxr5mx d0nlzj db2lig dehzgq e9p25s errkwf g27hro gq4sua hwg4xx iu1nym j1e173 jtu3kg lez54k ly308i n00vb4 n8etge nhhxzt ntn4i2 o97w5m ohq945 oozbbe ouoayq ouvw3i pujpbo pze4l2 qab0je r3zoqb r53x9d rm4iqh sksrh0 tpr6xj ttdv3e tvmsv8 u4ite6 uru6mj v6bzbs vltk9h vvvou7 w03kdo w1vbjm w2avm7 wirb63 wog4or wp7lpq wugc18 wxgntp xfz3kt xic3qu xqr6ts xu526o y6xghq z619te zhn7pa ztxyza
  S05-regex/alternation:
    in: roastery
    cases: 16iwoc 1ervni 1qrawc 2bgvzs 2hhbyw 327mdq 3k0scm 4wp5se 5ixu7f 5wjurg 68rp3h 8ka944 9gutct 9q0thn 9syd8e akgcas b6hkro bovmdp boyhqs cracej dbdstl ebvowg eiuo90 eixd9w fl0vwr gb13au gcoite gtc7d3 h45aas h6gmdo i58ms1 kwwjmh lgdw5s lxx2jh n6ie1q oaqm34 p7qqgz pivow1 pj858c poc2uh q2mwe8 qp03ki qtyl7o sdcc95 tlw0dl uli7ts vmqghq vzap5u wpw0bp wt7xag yifycp z038l7 z2wqot zw101d
  S05-regex/assertions:
    in: roastery
    cases: 1hyjqf 1y661h 1z2nck 385rv6 3lcbsn 3rzzrg 3s8bwh 4a0lx9 4hi093 4kqkjz 4l8ec6 527twm 53wcqk 58qt3z 5wp9d9 5wxxsm 6q0od4 7pa6up 7q0i5t 8a0gl6 8nntjh 8py9up 9bhvb2 9kt6o9 ber1uq bvi5wm c0q8ue d7qh6c eojz1m fs9fa6 fwwv2q g3oa0g gh9sgh hq2ipm i96lrn iazmze ic2khn ijhq1u imijo0 iodc4q ixp2tk k4wute khfpc4 kpx5zb kxrwic lbbsoy mjhwaj n7dgdh o92paw ozqqp5 p972v8 paxouk rfeb36 s2d10f samie3 sdiuld sdn4b0 t14rlw t30uh7 t79wnu t8d37f teer61 tm0ter tpi25h trtxxc vfe4f0 wkwwaq xser6v xt75mt yfe6sm yfqyaz yru0eo yudag8 zev2kk
  S05-regex/blocks-and-the-outer-match:
    in: roastery
    cases: 194yvs du12z5 iqb7xa zn0mg6
  S05-regex/capture-shapes:
    in: roastery
    cases: 0fvkqr 0lnqvl 0rwxia 11af1i 16ioh1 1ao4ml 1hteqt 1ig1po 1jphpe 1mm8yl 1r9vi2 1rr5eb 1war6x 2gqi9m 2zf760 3y3yo4 4p2fh1 60g6jz 60uguy 6dnr6k 7a21fg 7cu51o 7jxhfu 83d0vo 8ftbls 8k4tqi 8s32is 8zs8i4 958aei 989576 9crfwc 9pjgck a1uy04 b4b4i2 b9p6kl bpwrp6 c2z02i c4wc0w cfn8o7 cidouw ckjwcd cpdnkn cvpcb0 d35urw dguh5y dkgj9d efrhft eyed6t f3avg8 fh5b21 fkksod fujtnq g68c5x gu1f6p h2cupo hn78fg hppk0b iow04s isf570 ivng1w jj110b jnec14 jt1lf9 jvfapj k5slo5 kelo8r kobwvw lb5oqi nb1pf9 nhdodn oo9nc8 qsoqr5 r1m4td rlislx rse7e1 sfdf12 t3otw4 ta5u0x tiyjf3 ulr43n uu4mh2 vic31c xejami xtcwuq yagsbe z0mk29 z7nv1l zfvcby zm70qj
  S05-regex/captures:
    in: roastery
    cases: 0obhhi 19mttz 2d7yrt 5und9z 69x8pn 6oqou2 a5zeh2 b7l3fd brf13m crocc7 eenvxi fwzqwp hrhwmi prmhjk ps0rkl pwiwgs q626ay qntvse r2u4wu s50hvj vkfmj5 yi3iwx ypzug1
  S05-regex/character-classes:
    in: roastery
    cases: 0c1j4a 0c9nep 0n5m7n 0oh2go 0ouhch 0ta7j3 0yx8zw 1p7jv9 1tajus 25fkrw 27lxwo 2g4fl3 2hucii 2i5axm 2tevxg 3tq0dj 45zb0a 4igx10 4s64xp 4xqwrj 5wwnhh 5x1enf 6182wu 70re0h 7fgacj 7jezry 7ldh8y 7qcr5m 7xgu0f 87idqt 8gtiey 8spfpb 990yi6 9tpm7l 9vj83y a4wr16 agkqxs aqrfe7 b3ic6c b46p5c bjuqm4 cvjru4 dtkbad exqjrf fkjtw8 fnje07 funtfm fzm35h h119o7 h3ej8u he5bze hjdpv2 huujqy hw9bzo i440gf i8cha6 iiv1k0 iu5pe8 jzmnup khibh7 l5hd84 lwljkd m4skug m8cnhq mk08ld mlb5c8 mv8j90 mwtgli n3qb93 n8cr9b ntazq8 ocujnb odldtt op9h5x pgrpfl pr1g7l qbjglz r83bw1 r855hv rrk7aa rtynja sa52do spcv0l spy2ef sq1o4j st2ng6 twjjf5 txp6no u7y9k0 vouc0g vp9xdj vy1rbc wjogaj wsw0nh xabanc xezije xjsbqa xmddiw xqton8 y1jc3e y85xeh ym0lr4 ymwyd8 yp4sme znlp9t
  S05-regex/classes-in-context:
    in: roastery
    cases: 3kbzzx 3tuusn 5pe5qx 5zr3jy 715u1f a04vy5 atwvmw bgtqvg db4g3t dptnw7 eq2e16 hz0zpk ne5wvq srznjy sttgma t6t9ep v429rb vmqrkx wwhb8s zgj524
  S05-regex/embedded-code:
    in: roastery
    cases: 013z70 17x8jb 1hdvzk 1o84uf 2xcg17 3jjgfw 3ra3o9 4ongpx 4w9de0 58acuu 5y1x7u 6gh3v2 78nq31 90y0ae 961czx a9ebh7 bcwb86 d82i6b djz6mm egfwdy ek0ay1 f7uhtc ff8nlu fg0s7y fn325v jh0xy6 ktk54j lsyhnz lzjflu m1ms0v m812um o5gwd2 p1nlev plaeip q5v93z rdojcj red4me sou2l2 t1cshy tslo8p ygja83 yksfx7 zatw0b zck0qb
  S05-regex/features-meeting:
    in: roastery
    cases: 099iy7 0g77ik 1azvj7 2phaot 3qpwya 5avla3 5eqj8u 6n4glv 6tlhzi 6vrwr1 6xw8sm 70w8gc 740ghk 74e66z 7jcyx6 82v7ob 84r31l 9lc87w 9sbqi0 9uts63 9z64e3 a1n4mn amua60 bwavcb c5mpuq d67uqv d74k04 dbb4pq dyx7c8 ezevsj f8o8do hclku5 iwdvg6 iwkwbd jdedb6 jfwa4n kao4jv krkpqj kssx4c lj0ghg ll7s6n m615za n33t1a ocwf5e oo7ujm pklstc q2b34i qzewng rqjqa8 s9kz1x ss955c sumodb uiavcy up5cmv v5esr3 vb0ve6 w8sghj wdv62j wpmbk1 yiher0
  S05-regex/general-category-values:
    in: roastery
    cases: 8nxft8
  S05-regex/grammar-rules:
    in: roastery
    cases: 0yv5mw 1yqlva 2m0ojf 3otkwf 3v69po 523gj7 5omdq3 6anx4o 75sm64 9js2t2 9sqiqu 9xsmrn a2r3v6 aa36s7 b7763y cs4mu6 e8u3mx gb18hh h1vsj3 ij3wfk itx0dx jf2334 jm5hw0 kshlkc kxts6s lqcldk n6vaux o2f4rg ojfevs pcsn56 ps9dlc qdzcpd rj5ltq rzhbq4 ssz2t2 t4bjzf te9gdk tj2lmw tnju5m trj1wk uhb65e umy3kl uvg3gb uz6k6m v3s7u5 v7alnp wszzc9 x61290 xwycu4 xx9ifx y3zc31 ylo45i
  S05-regex/grammars:
    in: roastery
    cases: 0wzoke ajqf7c k2ktmf nx83po oiqk3c s3iq0q
  S05-regex/grammars-at-work:
    in: roastery
    cases: 068vsk 1ls5v1 3iw7o0 6feugx 6guoqe 7e8pg4 87lbrn 8i97c2 axzpc5 b7gpgu beip7k c4zlwp cdf0ba cyzfrm dapdzz dp48k4 dzmhba eyzbc8 fqdmoa gbvqru gfdny8 gji3ol h05hos h0az7e h288wm hso9im iy4ji9 jclytt k3tt7w lrw865 n3vmua n5egd2 nhotdk nur6gy o3lv27 p09ymo pcil2k pgn9mq qgefet qj20la rl7b9t s3emfg sevd88 x4cros y4tcri ygo680 zc3np3 zjdva1 zs9dii
  S05-regex/interpolation:
    in: roastery
    cases: 0728hu 16e828 1g4h4f 1yczfx 2aisjf 4o2uid 6leom5 6spw7s 6tmd00 6wfd0v 7wcmor 8jaowg 9gdida a20cez a75fvy agn79f ax9gs9 b2o2p6 cjcik1 cp17gk d38l33 e2pkts ecisl4 ef4x26 esxz74 f948n1 g57um4 gyv3vl h45dbg hi2yge hijal4 hmo6q1 hs2h9o ia8vot iffgf3 ine369 irs3k9 iyqolt j25pmy j5d47m jbbbv7 kiur7b kk317b kqwk5r kwc9qa kwrywp lt5s0h m53mtl mot5q5 mucyio n32vo2 n47cli o1b470 ohn30v oupz9x ovr9lr oy6rj8 p3s7fh q1n55r q2kqck rd7n0m rjfxtm t01a12 van1yg vh59tn w29nh9 wak4ue x4bo5m x9tht6 xq50xn yvkhzw zgod4j zklo04
  S05-regex/matches-as-data:
    in: roastery
    cases: 3zl12c 8egg3j b380qm cdanal cqt032 finm56 kkgfe1 kxuddl l4fjx5 rz8ilp t1ves2 vylonr vz5a91
  S05-regex/matching:
    in: roastery
    cases: 0xj0vm 6lm5pr 74exm7 80mjh1 h1hc46 l8t680 lassna nmugbd sh7r3p shomwj tbpsam usr0ct utkods yikiwg zexbl5
  S05-regex/nested-punctuation:
    in: roastery
    cases: 0bwrwb 2sk92w 39gkiq 3yix01 57k75q 6ozx11 9f4nmr 9pmzc4 alhduc c1p802 dhcy13 eshuua ggnfhx gulk5a gx4rjg h4b8r7 h8husj hcz0cw htilon jhansa klqn55 l5lphc m1inf6 ojn8pl oqtps0 p2nf6o p7p24i ppb48x q61058 s993mm tye3y1 uz4hbq w43ame xs8ogj
  S05-regex/occupied-match-variable:
    in: roastery
    cases: cf0uyx ebjgal ze2gkb
  S05-regex/parsing:
    in: roastery
    cases: 0b024z 1eoldq 41wa4i 4lcvgq 4s1ukw 4zl3gz 66cdcj 69rdzw 7vs54q 9rv1j3 e7iyv7 enzddl g1n9hd g8ig9v glsei2 grgyy5 hh0llk ht0egn i0vm89 iag3x2 ihrvoe jrgzf4 jznxnp l4pv58 n6qtlb nqmfyf nzm5iu qo48q6 rm9ozr scvg8x uf104f xchxn5 y8kgam ymi05p z0cb39
  S05-regex/perl-syntax:
    in: roastery
    cases: 5k0ifl 9cfsvv ct4iw6 iek6ym lgm8eb um9iys wko3te yf52u2 zdbk2f zox3b7
  S05-regex/quantifiers:
    in: roastery
    cases: 08cxi5 0kvi9q 3c6l1z 3dtxl6 45hngo 4kak99 5g1mi7 5ur7vc 61k9rf 61vtnd 63b17p 6tttlv 7k5ts9 8s0t72 8tx7ml 8u4kdf 9navk4 a5yduo a6xgue a7b866 ao4bvm aqubxk awxp4f b9kxh8 blyih9 by9kj1 c0mz47 c42goq c5n6kv c6s6t8 cm1ak4 czzbyj d2dh7b dfy9yb enl5n2 erri7x g21dvm gcpqk9 h0jz4z h0svgx hii36s hjzc8b i56wf7 ifbs41 ilzved j2u68t jlvnvm jzuix8 kauvrc koi66p lcs0yu lmqj02 mf6t0s mu8lkn mzky4z naio3w nukryu nvf4fn nwdqbe opml1v p89cld qa9tbb r3fn7z rgu3p5 sg5s7r smqbnj u32uns ugju19 ugvpjc uh5p86 uuqmwv vxie3i w47u2i w8m0az wdm5r3 wtb04b wup36r xn18x0 xwnzzz y0xwwh zl7r29
  S05-regex/refusals:
    in: roastery
    cases: 3o6i7c 7kn661 89b8ji 9bt65p 9lhuvj d5nufi d88oy5 dq8hth dyy7if h9svyw hirmoj lyfxmm m4muqt o56ao4 o926u3 plzpau qjmi97 rro797 sn7ath sso7hu uxjk1k wuyvxq yqtx1k
  S05-regex/regex-as-a-term:
    in: roastery
    cases: 1xwxth 3trsy9 41piw3 5gyacs 6s9bnf 7a7acg a9dfu9 axba8z azfq0n cv6ntf d7z68p dn3r27 ff2rc0 gly0gx gx477y hib9on j88ouy js3at0 lpkzv3 ownbld ph23qr s5e7qt scxzlf sywpqx v2r5om x7j0qw y3koyv y9l25i zo944f
  S05-regex/replacement-text:
    in: roastery
    cases: 0o2pdx 1e3ssw 1v0nyl 2k1orh 2nmrzj 330nq0 3lsaiw 4e9ygn 5jqk6c 5qvg7h 66r6kr 6ph1m6 8fxhlr 9bh0ue 9r5vwd a6nrm2 ab731m ah4rbd ceuacl d0n06e dxsxt3 e9go29 h69309 i9zy75 johf5a l9erft la6s04 lg9oq8 lmxske lqrvs0 m1ssbh mggb8q n5ag77 obqu1m oe1rji q54ae8 qism9t sc54kr siwq28 t3otam tq73hb v3kfib vac0qs vbqj8j wdh8ej wecmay wrvdm5 wscey4 wthbpn xehg54 xonbha ywq8x3 zcc5vd
  S05-regex/replacing:
    in: roastery
    cases: 0jk5fy 0rc8tz 131ws3 1f8r5d 1xzi78 22i3i3 2la89t 2o4niv 40nnas 4m5lo1 5onns6 5scgr3 5zvu4t 6o6jg8 7jpqvr 82dhcl 83j558 8zpf9s 91i8ev 9hx4yg 9xccjw aakxog alb22v aubizt b6fv8k b7espm b9srsu bwe7yy c9ah90 ctydoa d0xyuv dhoj5i dmxedc drcpzr eh4i6j ekesrb fidhlh fyig6c h8oj1r hdbgy8 hhkm36 hrnabb i0511s ixjor8 iz1zh2 jcqxsq k78baj k8k79o kaglco kj2535 krkgvz kvr3i7 l8qeij ls4pmh mp8zvv mzl9o9 n4dnjf nfctmk niy8oe p6gkb8 pub6xj q71m2u qvccbj r2rs3v r6d5fu s0ydsc s80gv5 sfpty8 t4ozwn upomxf w9zpjt xmez18 xuw2um xwhqpt xz7f3o zsjmzs
  S05-regex/stored-patterns:
    in: roastery
    cases: 6whdho a8lmzi c3jmt3 hhufaz ilkj0o kmx7to mn6s0b n75zfq q00d1l rix11f
  S05-regex/substitution:
    in: roastery
    cases: 1olp70 4aj9wq 9k3iof wjv77o z1a4bv z1bvp3 z8lu2x
  S05-regex/surroundings:
    in: roastery
    cases: 2691v9 302vtv 4dgxhu 4w9m2s 54ed3u 5bnjsa 5vnopp 755xt8 7ko7oh 7lwmwd 7mp3cv 7v4eez 8909ba 8da7fq 8uf0pe 8upjny 98wnti avin8q djlfnb geg2v4 goxsyj j151de j6nlrk jt2umj m290ik mb82vg mr4jqc o5dg4n o8rdwe ok9vo0 podn9i poe2nb q4zqfu qme680 rhuasu rjnymg tqsqde ucj0wq vj98yi vpnyof vq0cm9 yn56ho zp11so
  S05-regex/syntax:
    in: roastery
    cases: 0gssoo 175ytl 3256od 4l0qoq 5cr8zz 5wghj4 6nhf23 7va2uw 9w7bie az1ep5 dcaoo4 k256r9 k84y0z qa41nr rsixl9 sk3wh2 sl6fp4 t5cida ta07dk u3n4vj wnk1pn xe31hs zm93gd
  S05-regex/topics-that-are-no-strings:
    in: roastery
    cases: 6guc8r
  S05-regex/transliteration:
    in: roastery
    cases: 1kpwax 2ta80t 2ummg8 2w4epw 310vjx 3lh4pk 472vv6 4q3otd 5rmp8h 6tm9bo 7dw7up 7fbc7c 7midvv 8nidlz 98akgj 99333o b5qlmc bkwzhd bmtbck cstmir dkpvo5 fv279q gelrdm gm59kk grv7ik h2r823 hli9uk kpisge m0uq24 msc4b1 qvtia1 sbamsd sz6bp8 ujkd5y vvyrvc xqrlub yldbmf
  S06-routines/aliased-arguments:
    in: roastery
    cases: 0ytiwv 2m6q4t 39lcev 65f7al 8ahr2a 8zxwgm at35su bwywva c5s12u cds8im cewa1x e3331a e9whnw fulr2p go0oas gpjobb hbti3f hgxcb4 i9bpjz jrkdps m0bqrx n7uh1o nt2l70 ow9q3c paifdw phi7s2 pkci5c pug6a7 uajaby uh1yxs urhraa vjzpw6 x0u070 xsnyv5 yon2bj ywxg1v
  S06-routines/argument-lists:
    in: roastery
    cases: 01hz84 16y0ul 1jdp1a 1p0289 27u3r1 31bz00 4ltceq 5d287d 72ezrv 7colqc 84x5r1 8sl47w 8twwe4 gem3k5 lca93z m7183r n5adtz q8cxak td9uwd usv7zl x4wcuu zdvd5e
  S06-routines/arguments:
    in: roastery
    cases: 1ngc5l 2axcv6 2xladl 3yzv8r 5k95g2 6sjy0z 88901t djujaz ghc7wf gsslyb hat79s hif2v1 hp64am i2kei9 ip41bk lft64d lkx8ww lsyisg mx8aij n06zst n3m5ik navcs7 oeu6em p813ga p8nnkv pk8bme q9nib0 r7que2 sx33gj tdafto v2sbw8 v5d8p6 wnxv32 xudpnl
  S06-routines/assuming-with-constraints:
    in: roastery
    cases: 1pv3u9 9qd6xd ba6gah blqsim kjf0mr zdhfii
  S06-routines/binding:
    in: roastery
    cases: 09l822 0f3fra 0hphgu 40qcfw 4l44q4 4qpnga 51gix2 650248 6q2b71 7h11s1 7lic22 81adru 9xlirb acc23d bhfhpo bj3qer c3qa19 diw6r9 do790d dwwe0m dylqzs eu4n1a fng81k fquphm fuzxe8 g13vop g96pbs gtixb5 gusvte hx6frh ii61dz iu81w7 j0ycqk j9tv24 jkdbaw jspj1o jtgu15 kwu5bk kxyi2w l34ihp lgg1z4 lksg8v m1p2fz mlwat6 noymh3 odq9sx pc3wsa pt9s8o ptum1h qgqwqn qjows6 qxge5w r0lcm9 r6war9 s05vri s1yyvg s4ugij s91ncr sczaab t0csts tmql2b tv0od7 u8nn68 ub5l2m udq5rv v2acoz vfowqq vmn5w8 x7nxp7 xlw5p8 xt4s4r yhymjl yvvnfp
  S06-routines/binding-crossings:
    in: roastery
    cases: 2m5yvr fdtzx1 fe6g8e hlqtto hy8owy yw3pd6
  S06-routines/block-signatures:
    in: roastery
    cases: 0gfi90 13pjdh 27vmvl 2p9i8o 73nzz7 81vabl ba4noy c4nuqw cok34y dlkter eftjo2 et1ndz fegtnl fp8a1e gq57uo j0as1d kg2rrq meeusw n5av7x pwfn0v q05p20 q4rd1o qn2u5g qq07ug tmpqf0 ve4558 xmct2x yaqv8t zddcpj
  S06-routines/call-endings:
    in: roastery
    cases: 1w57r2 6hx427 dyigq8 qq4vwc
  S06-routines/callbacks:
    in: roastery
    cases: 0feg65 0jzs23 162uus 1dmyzi 1g17v5 3m62ii 5j136b 6gutla 7fg6lh 8q8za3 8zyuvi 9d56uk a06j5g a6k9go a9vb17 acyeck asp4y0 av84n6 avnoo4 b8rbyu bz2bja c2kad6 d8yinh gwy5jr iadchg iswssk jnbguo kk9w36 liz6t8 lxpnpr mbfnyk obj9sk qk1uvo smsh4p sqrsj0 v3kdt2 vnf0qb w8x4jr xhwxg6 xlabdk xrablm y2jcsz ydibko yu3qk4
  S06-routines/callee-scopes:
    in: roastery
    cases: 025kze 037hk9 0vpaui 0zui9w 416zn1 44x9ry 4kqtrg 526hol 5v77a2 a67rvt dlds0a dqvqv0 dsulry e2i2de f7ojnx hj7ri8 j1d2bv jkpcp5 kkc0my mtiuxk nc67w8 ngjmhm nosbwh nwle1m of3bxo rc03o1 t6k7f4 u2of8f v3rui7 vydbdn yeuipp ygbah6 ze0y95 zyosfy
  S06-routines/closure-uses:
    in: roastery
    cases: 1eygpg 2423t3 39cx9d 7v4t1m 9hppj6 aqyr4s bhvzge bzoedv hikz7n igfirp qr7x7v rhon6r vld9t6 zbieul
  S06-routines/closures:
    in: roastery
    cases: 0fauaq 2cowfj 3iajjs 4dtxh1 4l19z4 6mixt7 6xcklk 762key 8piyg7 8pwtue a6ayrz ab2at2 asf5g6 axl1ks bq1j8f bs42g9 ca32nq cr8id1 cw1yl6 ds4egt f9q6fa gg2unt ggzeww hkmc1w icwoyx ijt136 ixahj9 j9kehp kdxn18 kfalb8 ll2g7r lsmm96 n2f273 nszbst o1s0kv p3vd7t pdu1ao porip5 qce07u qsjxqk sttdps te0swf tkpc3w tkzbmo tsvkp1 uo404l uv1tc6 uybo0v vitmuf w4at61 w4bmh4 xarkgp xzjqpt yjvxg3 z2mmqf z3wah1
  S06-routines/code-names:
    in: roastery
    cases: 1l5uzb 2ghlpj 3niv45 6b2hkz 6ysgd3 8ejhvi a0z9a2 abbmj2 aqvys1 hdx5qy n7eaez ntun5r o9xxts ohrb7e pfdl4e slnx4y tt9brd v5awjb xgr1ld xiragi yeuszu
  S06-routines/command-line:
    in: roastery
    cases: 1622er 19e0ps 2h37xz 2h5ynf 4293ww 8nh4vb a1gs8g d8ile1 r4odu8 vgcwyq z9yfjg
  S06-routines/constraints:
    in: roastery
    cases: 08595j 0tjq92 1zn29x 2ekyp6 2t5ec7 453sc1 4enml2 4xzfy0 5g2e9i 6dk50m 77bemt 87rcq0 8ocmpu 8oto5q 9c2hmx a0acv3 akw9bh b4lpjs b5fz5u b9pglc c1vxnt ejwpbi epi3jc flkn4h h7d1ak hz23rk i0v2rv i9y6ze ieffzh kwrreo mlj99g mwact9 mz25g4 n1mgjf n9omn2 naaq8w qtstbh r76ek2 re3zuc rhah5g s7z0ry t5fbgv u2k4c0 ubl509 uev6mp uxsgd9 vresdl wxsrhf xcks71 yvaes4 zzyh9y
  S06-routines/declarations:
    in: roastery
    cases: 2u6tfu 38mjio 3vjvam 48zcxu 68xrbi 7m8vj7 9d3spx 9qjzap arb0x7 bqpntc deh192 dhgghr e9zoxp eiiay9 f1a2sk f7l6qp i9cz7c jeeta5 kjqs9f tvaaly usxt59 vbrmu3 x40pmz
  S06-routines/declared-names:
    in: roastery
    cases: 00nnhq 1qg2ms 2d9m89 4flttp 69mzus 7383im acdw8q azioij bxmkg8 d3efiu depuuk dlhttc e90qw3 g0o7b8 ggxqg6 idv2l7 iku0ze jdraw6 k3laku kfa3le mrqd7y p72ssg pi4gm7 rpjx4w ufjf44 wncj9s wtqlap x0i6pb x17xqz yyoto6
  S06-routines/defaults:
    in: roastery
    cases: 0ceweg 112731 1e1l1r 1ou5uh 31o81t 4bcy9z 4l4nun 4o5l78 55rxap 57wzdk 5xxsvb 6999eu 6ciguq 6d43k5 6oqk67 7c07zt 8ytuuk 9o7clf acplej az60s0 cdgubi cq0g7n dj2ztn ey1i9e fet8t6 gqmstx gv84ib hnpeo1 i9rvhk ig2rdi ipmci8 jqypuf jzvsgg k4c66y kk8x2j lg5jb5 lhj7i5 lyr16g n3vh6i oalu6a oluing p09rji pk0qd5 q4ywjk qiike2 rh3zsg rjvww3 sap0nh sjjuxm ts13ww uhr1lp vyc6ou wg4lba wswtnl xnszl3 ybedw9 yq0ap1 ze3g00 zeifkf zlwham
  S06-routines/destructuring:
    in: roastery
    cases: 1czv7g 1otxz5 25zcg5 3hvs2m 4ns8th 5z5wki 7brgti 7g4jgn 7ns1c3 7ruj53 85owqm 8w0q5p 995du7 bfv6vp cep4sj ck2670 du27bn f64blv h0pgra hnag3f iykphc j0wplv k10hii k6fuzn kh6z8p l3d0fq luqbvc nm1ohv p1vkjh q65qjc rq4fb4 s212lp to8b1z uihts0 v18oux vaajsw vup30c vzep3r wgfr0p wjto88 xhlmp5 xvbys9 yjpwmw z7rze2
  S06-routines/generic-signatures:
    in: roastery
    cases: 0lc741 3brkqq 6vn3ze af2rpb d3bnsp dm4lg6 emssfo gpfqv8 jk1633 k1n2mv k9xf6r kfv8gc nrp18u osqtff sv8pun vz338n yxyako
  S06-routines/hidden-routines:
    in: roastery
    cases: 03h73b 0gcmec 38ta3a 5cnw6g 61yj16 758dyy 9np45b a6m4sm b0n6xu bsgvhr ctq3wz d61gxk dzko1b h7xnp7 oaotwr q6vno8 qirq8t qzxl0o r6mrzz ug5fwa v5esar zpon7y
  S06-routines/introspection:
    in: roastery
    cases: 30o8zl 3pngih 3psp8j 4e9ns2 4m8txs 6iri82 73pxwh 7r7ufv aoksk2 atpvs8 bzlqy5 c5ohgl dunoje eheka3 f0iago gsj4eu h99tr6 ha7rsy j5imrv kqkahr lwoi3t ohuron owp1hk p3q40l pm2n41 pmalwr ri8w4i ruenpe s6ryqm ug9ep1 v8c8nj y3f2u7
  S06-routines/leaving-routines:
    in: roastery
    cases: 0pfq85 2xnzd4 33zdnt 3rmkiv 5nhqos 6aco8h aolkg9 c1229d ee2epr f2d2k3 h66w9b j3bx8e jbboe4 lmrt51 q1d1p4 rgtlgg tk74o5 yi3etf zfrnno
  S06-routines/lvalues:
    in: roastery
    cases: 0r4v57 5p3cbm avmxbx csulma ej4g8q nulvd6 odcx97 qrlbxu re0cnq ta6x8b trw2rm yv70wl
  S06-routines/macros:
    in: roastery
    cases: 2zifj8 368dy0 75g58k 7n7aoc hcb80a o11bdi p7hbho ryqbkr t32r91
  S06-routines/main:
    in: roastery
    cases: 9dgi1x em3jhd tp3oml
  S06-routines/modifiers:
    in: roastery
    cases: 3gx5su 5zkzd2 b632mn j3uila k6drfn p11igm plg8ok tfri2w ukg3i9 v072t8 y9hg6x zls150
  S06-routines/named:
    in: roastery
    cases: 008izn 1sg5e8 240tbf 3hkm6e 3ohh2m 5181p6 51lsza 5wrq1f 6pj9bp 6r95ft 7gv84b 7wzfv6 8yqnbw 9floai 9gfgx0 aod6gb aytr44 dk0f24 dqqqaz el6qto f73sih f8xkx8 fdj31i fiygd2 g6f19v gjqioj h7fog7 hcqepz ikc7yt j76jbk jjttci jyuv5e kmd76j kvf3l2 kvm3i8 mc3yyb mtjtzc nrapu0 o1xa11 of5kw2 okjsre pzxokq qaubh8 qelqe0 qhj93b qltfdx rei4z4 rpnvlg s5t04y shqrpz thbnyo tyhakc tyyii9 u182d4 u5jxwv v2ymsh v3yoii vchv2w vqna1r vtlw1z w0uvmi w4p4cb wc0p31 whewiu wkh3ns wzqo9c xpqr39 y8hv37 yvf50z yz4688 ziwdxs zr5zh7
  S06-routines/operator-syntax:
    in: roastery
    cases: 0it6t7 2o8t0v 3pz9m1 3uo6mi 3x0jtu 4fbe1f 56kd30 8g27hq 94oie2 afjah2 bj605l clh5m1 dt1dtk h9bzoy hejlqo mjn5zn mzwn9t onpkwu qcnfkp t4t19m u6jxel z79ka6
  S06-routines/operators:
    in: roastery
    cases: 1xxvml 2nunog 8pe8h2 g97g23 gqndiz vgmqev
  S06-routines/pair-arguments:
    in: roastery
    cases: 05gwlx 1afxdd 1vu9ro 5l4kqt 86p5hn 9yg0w2 a6ug92 bbe84h ev92dk hojhuq i2kvt7 j69y7k ktcw9b lruirw mswwwe o74ho8 p8pwfb u2tgni
  S06-routines/parameter-crossings:
    in: roastery
    cases: 0x8kz4 3snja6 5lbw6x 6ppgkf 7nw6ok cjs81q cqkssw dntqm1 ewds5h f13qcv f96a3j g9tbb8 h0orcl ic4g3x k4qa6f mx66to n8jip1 soqbf2 u0nkpt v3p8mb zhnql4 zo52w5
  S06-routines/parameter-spellings:
    in: roastery
    cases: 03rgg9 08tqo0 1xgiqj 23ndna 322v8c 5urf8a 5zhxqi 7kofdb 8ew3l5 8n6d47 8t671y ab5r42 ab9bry awrp7g ay0neh bnlxyj bzqlh0 crf1sl dfep14 ela5lq ew14x9 h02u1z k7ob5s ozd7l7 ptfdbg sc6eq5 spmumk svpriy ual5l3 ur89j9 x5btlg xcjte7 xjw4j8 y95el1 y9x9le yq8j9q zfvfzv
  S06-routines/placeholder-owners:
    in: roastery
    cases: 0mv0qf 433g5g 8ibmsj c3m2xf d7nfeo gnrzut h7c38c oc9s0e pjpk7w qsyhpl qudcqd sqx42c zgk5pd
  S06-routines/placeholder-scopes:
    in: roastery
    cases: 49um8x 699kbb 704mua 74ixfv 8piaux 9ppxqt bkcry7 ek01sn eubwwq f992mz gy37j7 gyt5rf h9unf2 hz9d8t ir1xqt m0r9ek n5yv3k sq0fij vrujy9 we7f9k x455fk xz23g6 y65xzo
  S06-routines/placeholders:
    in: roastery
    cases: 1ahjk8 1zk3qk 2br8h3 2xl2uw 39nhia 5t69o8 6ju75b b65dtx b789q5 dm3ecc io59js iwtqfp j66cir o15ol2 p1re7h pfq4bb pxkt1m tf51wg trhz8z udzp6v xnu9jd ymy8kc zewdlr
  S06-routines/priming:
    in: roastery
    cases: 0aaa2e 1tgkuy 4vz48s 857fe4 8jvmxe cuz1bd ews0qm fby1b8 gvqsbl j4ildw ktw2xh kzyuwb m57hrl nmaw0c okihhj ozsemb p5g0of r6oa6h r89wn1 rgekgn rvtf1i ut2nr9 vj419u zj3p80
  S06-routines/priming-past-slurpies:
    in: roastery
    cases: 20b2k1 7zyxdh
  S06-routines/proxies-in-use:
    in: roastery
    cases: 004o9s 0maxq5 30hrf8 70ix1s 7cynp2 c153sd u7t7zi y55d5s
  S06-routines/proxy-containers:
    in: roastery
    cases: 0987sz 1s4ad8 24vaav 2yyjjp 3d4kra 3g08jm 7b2o7w 8k6m5o cyjvfs dj2dnm e1vmv3 e533uj etg1b7 fe8rga gs0q8y ifj0v1 k6lxyz m3qrbq mmujfd n2e1cl npeznx ojudzd rgtty3 rnbp3y s11kzp t9j88s tcylko ug3kts v4ifu0 vsuuo6 xi3337 xpn9es
  S06-routines/reach-of-a-signature:
    in: roastery
    cases: dokshs h46rqx l73mit ol4902 su2huz u5wkeo w1yv1s
  S06-routines/return-values:
    in: roastery
    cases: 00ypoc 019y03 0afk1n 0ukwtl 1edf5j 1skyyz 1wgp1v 24lvzl 2guexb 2i9w09 2om3at 2w8rmi 2wv9eh 367foj 39j1co 3jclzv 3sej05 40zg7p 46ss8r 4gq86g 6d9zi8 8vvh7d 9msbn8 afqnt8 b1dpwf bgdytu bjs1kj ce9sv0 ckqmxy da07z1 du51tb esooz4 g1am0v g2rmpr ggvsis gine4q gpknfl h6q2jf h968vm hq9808 hvjkzs idysxb iidn0h jjp9bm k71b9y lmi70i m22ipf m5k4t5 mmdlpf mzqrtj n07l3o n2ajel q6eqep qipkn0 qnq8kf r6zakv rptd15 sdc3j8 shlr6o tlqhu7 uqednh wp42rz wucujw xvr0vj y00y2g ygy6ud yq2xep zgr9i5
  S06-routines/returned-containers:
    in: roastery
    cases: 0ndm7n 0w05zl 3oi66z aqy16h b7sd6l c6v17s e9qq58 eor4yk g4cgoj gmsbwj hcmzy6 hgomhs i31flq jz0b4g k41hzp k8e8lr knb011 l880b4 meiz4x nmizmr p84xm8 ps7g26 s5tnws woms18 wr90ku xcd7cg ztid40
  S06-routines/returning:
    in: roastery
    cases: 1a30zz 4456z2 4e2qfy 5alhko 5mwnr6 9ct9my aa7r5l ag8tw4 alkozz cxeg6y emkj9m fl2cun h3gpag h8csxc h8ihvf k56lhl n0ntpz nqem1j nwlml9 ol4d3d oqlfq6 qerb2r qxfs1i rewa3m s1pzsa tar21i vffm0r vkk5a6 vz8i61 yxm2i5
  S06-routines/routine-keywords:
    in: roastery
    cases: 1znmd0 e1q8qf tgorix wrjai5
  S06-routines/scopes:
    in: roastery
    cases: 0hyjj1 0oh742 4m84g6 7ps6xl 8wzbu1 8xammr 9i719s 9qdciw cbmay7 evyxoe ittzx0 izcdg3 jhg84v lnw9tn lwn2so qdwuia r16kxa rpsebe rsx3xp wnnt4k z2wni8
  S06-routines/signature-mistakes:
    in: roastery
    cases: 1nxzmj 3g0he5 5p6hog 680de3 76ghef 81yh5q 970gba 9oznip 9phhj2 a9rsbl c24o24 gz1231 hfbm4h idvfx1 ikf1cp klpclw mn0449 nnj3k9 olgakv pgmfma q9weuc t5fm6x tnytg0 uv6bp6 xy3tso y63udw yhd3al
  S06-routines/signature-objects:
    in: roastery
    cases: 09z29x 0ych62 1edfzj 1k4bgb 1p59hq 48ypmy 4ur67p 5l12ep 5n24ug 6c6lod 6t306i 7a338r 88cyvl 8wijc2 9e235j ajc6gl aqozs2 b9wpzs d0q5ch d5pjtv ddznwe dj760c djylwr e95hj9 evwdco fqybmk g7ev33 gk9q6k i0zc6b iualim ivdjli j4mshi jlx4l7 kef4a0 kvd0ug l8ykhy llvdhd nphuj7 o545ai pshl8j qqb1oy qxvuxr rd9kma rgdjmd sdyxsp v1es11 v24cvf wiitl8 wuc83a wvbb7w xoqex9 y22c70 yp8b02 zep04k zn0mqx
  S06-routines/signature-places:
    in: roastery
    cases: 022sea 0peagq 5dk8mx 63kuum 655tjw 9p4qt4 a9bktq b4108b d36if3 dm2xps dqvbb3 kmiabi mbzct1 nko2iv xd74v6
  S06-routines/signatures:
    in: roastery
    cases: 0kwbod 1g0kie 42kn8i 43l8uw 5ai3mi 5v6tfc 6d94d0 74661u a2dw0q a3jmct aa200k d9eb5t ee92n2 h2jcth jy13oc k6jjuq l8f2al lc154b nrb71f ofvjwq ohqncy q9dgbm qg3zyg qxorxo roovzh vo4x1q zavdqp zgfqx0 zutops
  S06-routines/slurpies:
    in: roastery
    cases: 0g3gsj 0th8ay 1mgp8q 3srges 4z0k8i 818tdv 9wl551 a6snbu asmh23 d94mqu dvjppj eeuayt i7egba kvk0bw l1vkg1 me2h3v o5p6qh pozj7m tl5n62 u4r5mk v64d7c z23y36 zbs5is
  S06-routines/statement-signatures:
    in: roastery
    cases: 0sp8qc 3ozolz 400yp3 4nyoh1 5rv41t 8yl65o b2a4yo bo4exf ep56b2 h30909 hcye85 ko16g4 kyd1w8 l8a9mx muukad phudhy z42l7h
  S06-routines/traits:
    in: roastery
    cases: 24605z 38su5p 3r2m9l 3zecsk 45kb1y 4nl1g6 6eovv3 7hwrfu geohfo ia8ida njs5xh rdqcnh wa2wis wq6526
  S06-routines/unpacking:
    in: roastery
    cases: 2rsoyw 55x7mq ehkv7f eql7pi ibgpm8 l6rki1 mnxurb mpkpoc qpx6yf roi05t s5uoe2 ujacqy v2sjqi zxwyco
  S06-routines/variadic:
    in: roastery
    cases: 0mxsya 18urtb 1g6yz8 1n41wg 2qby2w 3e21jy 3r5mvn 3u40bq 3wbhdw 47qmmj 7uld6q 7vf1xr 8wpfw0 8xnq6a a6y72w axslf9 b284sp bcv1sj bp9fck c3uoke cf5xs3 dd8ueo duj7m2 dy3b1a f0uto5 fbw26p fcf0an g6y4f7 h8ohff i9x7a0 ic4h5k iy3kb1 jo2oiy krhcau l6m4i4 lf5pl2 lpr6sw mtqjdc my4efw nmy7hn nv0l8a o73jlr p2vvtq p7lpbo plab6a pm1tj6 prmd7t r0pmta rjj9qf rxckmv slkivw snlfk1 tqy1ri tup1wa uerrkf ufqdhb v1pa90 vrof4q x8hlf1 xlhsya xogyjl yarddh z6y2ce zkjwxd
  S06-routines/wrapped-methods:
    in: roastery
    cases: 07lkcv 136y3x 1ycvbq 5y659b 6mlsya 6r5ejy 8hqsl7 96li5u as6ssv d1kvqa hsexq9 jc1dag lhkv67 n6w3lq nrg9m0 t4xmyu t9wx9k tx0n3r xv1mq7 zb5zw9 zll6jy
  S06-routines/wrappers:
    in: roastery
    cases: 0urj3i 4ti74n 6u1rkn 8k8afr 9shbpk cws3t7 dqh6t7 dziqff euu85y g8d7os os0b32 pr6y46 pxnb3c u984xq u9y8x1 v6edaj wkql4t yukfw1 zj5dbp zskloc
  S06-routines/wrapping:
    in: roastery
    cases: 2zf8uo 3iafq2 9qp2n5 b2ih07 dwdazo f36j8s kiutnz vsiasn w0ianf
  S06-routines/writing-back:
    in: roastery
    cases: 0jr1uu 0nzk89 0zirf8 1fi32g 1o3akf 1t9627 1yn4o9 313bsv 33oqzd 4dmjzi 4y5syy 50621b 63qnjl 6xxtne 7gx1ga 8c1l28 99y0is 9lfvcn ag92vi az22jf bjldzq c2mn3q cfqznk edf37n ee34tv fnjnaw fs3gaq gnsr61 jao4ew jkvjdd kacy6z kdrc3f keyb04 kj2pah laf8cg mf982f n15wmn nm58cx nmyejl nshnk7 ogzgmv op30yp qmguqb qtklq5 qtlyw1 qvfyxf s13nd3 s63x86 slv3gw sxtbno t6lcuz tigshm trrha0 ugdsil ukoeau uqykwu v0w4z8 vo8kal w0xa00 wglj8c wkhayu xvq279 y3zc92 z2tq4b z3f75b z49tvv
  S07-lists/deferred-values:
    in: roastery
    cases: 0gr3eh 0mn765 25j2wb 2kdm9u 2u1q6k 49dck6 5yeyef 66txo4 8f1wr7 9wyirk ag8531 ckedfi cqgypq czbchd d5ok0k eyqlau f490i0 fqfj9a ht4evh kcovxa l5yggz lx1xhs njeg7u nu6tbl o2ttlu o7jbi8 oaajvn pjcx6h tkjbqt upmjsn vlqrbo w7ot9m wcea8x xwqg87 z1hbg2 zuuyat
  S07-lists/element-binding:
    in: roastery
    cases: 04hkii 08y9uu 0the9k 1y2ucw 23ppso 2htip0 461o77 4xd0ig 53nzv5 5ms6lr 65u0ip 67mvqc 6k6h1d 6nz5k8 6ypnjq 6yyyqd 6zmbkl 7nohug 7z28iy 8a3exz 8z2dzp 9u6t7f a8u9wg aqjanb b1pgup bxa4rp c9dznc dboj3u ef99gf fh9kmg gmac32 grtxvw jibkgs k0kq8n kcsmaz l52j6u lmhh6o mh8dky n91b00 njaw1w ntdtjz r1m5a2 r7e9x5 rhcmxq s25szy sz2c3e ti7tsi u6wjq3 v3e774 vm2rr6 xhvi4i xliugj xwfseg y1k023 y5cuks
  S07-lists/itemization:
    in: roastery
    cases: 0lovtg 0mgfpv 14x0bx 1utd7r 2is5u1 2jh818 31huif 3pdtlx 3szxha 3w30w6 41zy6p 4sx1t1 5frup6 5gubns 5q06au 5vjsar 63hbvh 6sadar 6u610i 732v5k 7as2di 7lvn9f 85vvju 8d28ui 8lvyzd 8o0mt5 95myt5 96jzg3 9b9wrc ad6e68 babtar blhsrt buehqg drcijm engdvc epkkej es28uo fb3lqh fddbq8 fqp69e frod9c g2dx77 gcp4z4 hkvk4d hp7hnv htsno0 iayx2x idmhq2 j09mxc k3206c knsl0v kxahvi kzkp0s l6p1e7 m53fiq mbuay5 mcnian mdr3te n0rxtr n9nyel ngtshx oh2cuv q7ykjs qfz17y r4gcph r5fy6v rn28kn rndyub s2zql1 s9owib ubmqwc unuirz usgpsh uv7jx4 vdhq5f vtztuv xhs5pk xksvg7 xngeqc y7i0u7 y8gq6a
  S07-lists/iterators:
    in: roastery
    cases: 0097rk 0hn5wu 0l63ug 0ldh9p 1c1tr0 1h5701 1plthv 23y77w 3raq6i 46p0qh 4q9pak 58ysaw 5olnz1 89uiee 8bwkwj 9gx1ec au1cs3 b2nj58 egixyo eiatpn gl8ano gqpxr9 hhlcpg hobxuw jle7io jpwccy kb2axz lcv6k8 lg96pf lnl69k lpym3b msr0fe ninoke prbyh3 pvdwox rmje6l sfnwxy svhibw t1nwxw tob4g2 tqouwx us6jc5 v1d56w vfqisr woyny3 yc47yq yxoacp z8t1ug
  S07-lists/junctions-as-cargo:
    in: roastery
    cases: 0t1e6p 4ho25m 5ikccp ip5x3b
  S07-lists/kinds-of-iterable:
    in: roastery
    cases: 17x9h1 19d35w 2mq5tr 3k9lxd 40g86c 41nfp5 513xer 57rn39 6jng87 6kntdu 71w41x 7spgtt avd3uh axsof9 b0frhf b6sw6e b7tdjd bu4biu bv0ykz c41ikt capqfi crs7or cu15jp d3umka dh2aov dtupkx dx8nm2 expczx g4j4xf ggccey ghr9w1 gp1apj hea1wo hxj8dj ic3kj0 ip1jkn jlii1v jyiif3 k8f10z kcdmir kf83if kksuzv ld74g1 lkzp9m llqec7 lox5pv m1d2dy m3oosc meqq7r mk7rsn mzadpl n46f98 nal07b nglabd nl8xjt nzgfgv ofqtkh oja76n ozsznz psijl2 q4k744 sm946f t8p8q3 ue57ey uizyom ukrpwc v339we zl645k
  S07-lists/leftovers-of-a-seq:
    in: roastery
    cases: 67r1pl 9ihs4p hc1rm4 rgtqi5 x5eqgz yetwbn zt7cqc
  S07-lists/nil:
    in: roastery
    cases: 09c1x2 0yyfuo 33bcs4 4e234j 57h7l6 895uz1 b2j5xt bjoi2j c4kr8m cx0osi e27mge g578k4 gdi977 hm9mua hw1bv1 i91uiu ibllwh iuwvfa kw5vxp mzic4e r73npg tsqvep vhji61 vnftvh wrhwze wsj3j8 wu1vl2
  S07-lists/nil-as-a-target:
    in: roastery
    cases: 966qzw etjke0
  S07-lists/seq-reuse:
    in: roastery
    cases: 18oicq 1tiw24 22ucst 2648ft 2jm6og 41ho7d 4e5w7q 4j2yaw 4shic3 4wgrpw 52p9kc 6vjuj5 80vzk0 88mqwp 9o1m0g 9zhcud ac72r8 ahngw6 bdrfzq c4f0ds cd4ghc cq5qef e74936 ex3ehn fm3a06 galypd hbaoqq ifxktd il5juz jsll6o ju3yyb jzji4b kknism ktdmhy msziuo mvhndx mw31s9 nmgub2 of5850 ogxinm p6gcai qax0u5 qkj7gf rrvvkf s0atfa tn4bgm tqv0z3 uz32u6 yuz6kk zm692y zppw4u
  S07-lists/sequences:
    in: roastery
    cases: 0q5d8f 42dcwz 5np5lr 5tyuu6 6zd5wj 87r41s 9qgplj flbwg2 jpcyf6 k716z8 mc4514 oqqxo9 oxxlag q1gl98 s2iwg6 wdntqb xaksdv zm2b1g
  S07-lists/slips:
    in: roastery
    cases: 0kjjpx 1cc6i7 1s18r9 1z221j 2z07dz 36rhna 3at5dz 4v7g6o 630ikg 6vut9c 845mci 8jlu7r 9l5pg6 a1wh8u bhs79y bs4trw e5spz6 h7nutq k09tlm obretq qp4l67 sxo62q t1n9ix tqnc67 uydcj7 wk6san ww47g6 xllron y6d3vu yk59qc yri9gn zy0f7k
  S08-capture/capture-objects:
    in: roastery
    cases: 2o4vne 4s78u0 cie7vt eg8v4h f2xb90 fwebhm g692nv krxwr3 kxmbio on5bsc wljhly x9v4cw zj70f3
  S08-capture/capture-uses:
    in: roastery
    cases: 1y0e0w 6ksgbu 8lnqw2 9rjwqk aen73y aurimh fha13h kftrkn rlu9r8 tea9od z11u1k
  S08-capture/captures:
    in: roastery
    cases: 9vv5s6 efnxy8 g0log5 gmy5mc h46ugs j4gv1z l7u4q9 lvjn5f s7ahdi u3kijx
  S09-data/aliases-across-scopes:
    in: roastery
    cases: 2qfet2 4leoko 6iqvcb 9vgnxu adde20 b0vrl6 boo3km c523jp fn4wy2 hfx043 il4609 j29n6k j2cral jpdpfr mudr5d oj7kh3 p7mtto poj675 prwmy2 uhuxd8 ujdv7x v0lgyk wp21w5 y5e70f yxiprm zqodvw zzsyn1
  S09-data/autothreading:
    in: roastery
    cases: yuchwn
  S09-data/autovivification:
    in: roastery
    cases: 08t1gy 0jqalp 1fh47l 1ke4jh 4d94tm 74yhvi 7dpq8e 7ndlif 859z4c 8snwm7 9j5os0 bgyp5h bqk10b derzhs gp96nw hp6mj2 hveh07 k66lfj n4z5a3 noe379 p7vxqb sfpewx sqrc16 vuzfsp xpqsq3 y0yzme zuawqi
  S09-data/bound-names:
    in: roastery
    cases: 0dn8xl 12ouul 1e9zl9 1jhwsv 1n3ikp 1opabm 2gurmi 3qx5gw 49z5j0 5sn2hz 68sk38 6jymih 6vow60 78zzfh a8ejgc b5rj9q bcerfe c3j8me cdjozd cg0200 cv9ovv dcci98 dpmm2d dwkfoi e1ntrg eqrk24 evezj2 f2yi69 fwvocc fyv4ju ghpma7 gsctcb i3iixz iy0i7p j5cw42 ji4z2y k0qzi5 kanzr2 l0ed6y l9q9tf lzufad m8l98m mguwd6 niiwpo no7gr0 nwbeo2 o3kwg7 oha2th pdd8h8 pij5jy prtowk qj2h7c qof91n r9x7ql re7ngg rjk5qr rla3cg sc594y tcl37u tf5kg7 tuiy73 twu4oj tz8c2b uiix6i ulwp30 v54gtb v7rwxq vbo70p ve8glb vj4abb w0jqzg wfzwqz wk2h72 wrk89l x2z8jv xuyirk y4o45k z2hezn
  S09-data/changes-in-place:
    in: roastery
    cases: 1azrsp 4l8ru1 5huden 6ltung 75zvxj 889fap 8hf4ex 943vn0 9mecjv bjoc96 bnxnby bwjc4c d8z388 erxdmo gchzbs hjsuqr klitgy lc8o3x muo0k9 nwi1fi pa1pfb pf9xdz pkax2v q7otfe qy0wwl rclrzr u13gtx
  S09-data/custom-subscripts:
    in: roastery
    cases: 09j5ui 4g1atw slnw23 wp9b12 xmkpuq
  S09-data/declared-collections:
    in: roastery
    cases: 0441e3 0as18o 0rpp70 0t4n7a 0vmrto 163w04 19ckdd 1qfu1y 2g6ybd 2n4mhq 2tj6bz 33dxfo 3itvrr 3x8kga 47k2w4 4i778b 51jxyl 5922xj 5o3qum 64l44v 6c970b 71et5i 7pef5g 7vct37 8cp0z2 8se1fa 8t7dmp 9u6jxf 9w3zll ajcmrd avo5sd bjgzuc br4vvw btyl45 c05z18 c5p593 cj6zcl d4wy98 da0psb demal2 dnoxo6 dqn093 dwaskc ea1jf9 etpg3g exe2qy f34py5 fe0szn fjoawa g3y1bs gjkaae grvgay h0zf3v h2sru7 h88rqc ibzxpx if2ssm ifepph ivgd9a jlbv16 jnvt9y k4db1e kc59b7 kgbscd lfilq7 llfb6f lvxvsm lx1v00 m5rcdj m944k8 m9icww myidso n7mu8f n8qdsr nnuqu5 ns00as nyc6ep o86fmo osynk8 owkta4 oz0o7e pleo9a ptu35u q4gesh q94anh r37kbt r5c3no rc8cpi retv1c rgy864 rnxdtl ru9fdl rxkgyq sjyn7l tokujt tqwcww tw3t8t u6ahpd uj8tj6 umba0p v8m5om vao2as vmfp93 vvb729 x1xdvm xijogi xwiy9y y1adp7 ygv616 yptbht zvdxx7 zxgr3g
  S09-data/deep-aliases:
    in: roastery
    cases: 3ziq5l n3xhn9 pftx0d xx43b1
  S09-data/elements-as-targets:
    in: roastery
    cases: 138xdg 1khv4c 1wkawm 3cmr36 53zww1 6f91qo 6syvd7 7zjvgx 9l0jac axcy7e cafc9x dwx6d7 gatbuv gesqqf gx5g43 hovgdn ixio23 lw6lnd np9cvi qfbgik roptds sy5k1w yzadwp
  S09-data/fractional-dimensions:
    in: roastery
    cases: xpi3ew
  S09-data/gaps-carried-over:
    in: roastery
    cases: 1c63v5 3i5ye0 54hrpq bpt18f cb5jpo k1gnm2 omhiqr stmcro vw1ug0 xg1zwm yfmavy
  S09-data/indexing:
    in: roastery
    cases: 03o0co 0ufh1n 2p8b0x 3iq1jq 3l0a80 3vfy2m 4f2o6c 5bqxp2 603p34 6ehc10 712gcv 786gbj 7x1v5u 8gs0v8 8noqen 8uky3s 8x3st9 9ef44o aqzk0g bjcwdh breg86 budk6o cid97i cmb867 d02ny0 deqmp5 es0cxv f5tm1c gbkr1t giii14 gkkm77 gtz54k haetk1 hfk0mz hflyby hgnqda hszbm7 iql0ip ji2ymx k1l7rf k7yt1q l69tvv labg2f lei8rs lq2ll8 n4yvkw osng4o pd7j76 pd8s4b pkgo50 pr0n9a pxo2m6 r2tfc2 rnp6in sixzvq toa71h utjj7b v7zbui vpzpwq vyaguk w92sta waes1g wcchr3 we7fas wysb8f x1yci7 xow1nq z6tpz0
  S09-data/lasting-containers:
    in: roastery
    cases: 0a83o1 180nyj 37u3ca 49rjcn 531scv aj8glo bhwt0j fppiqj gybi69 h2h9cx k2qt73 ku26ap ns499u pd6lb6 qa3s4x saemcr shftgz u6fiza w67ina waaf9h
  S09-data/laziness:
    in: roastery
    cases: 02rng8 043bo5 0okzu2 12w06c 2oz5ax 396mj1 43j1s8 55kmss 6rszdi 7v5zjg 7zhpcf 93bi7p a4tor4 b1ojk0 bijrj1 crnbnw csoh7n czp48g eebisf fu3lq3 gayaar grg206 isb0f1 jg0hae ky4xfn l1vnbs l7lc4y lykbgx o7uyuc o9lyoh ol0nb3 pfzf8a qnvm9b raver8 rn4ozb sl0ol8 sz2g6v tpx21f vctynu vpllus vuw7i3 vw1vi3 wm1wpr wsz4gj x1losv xswzxi xvwf7t y902g8
  S09-data/lazy:
    in: roastery
    cases: c0c4w2 e8svdp le8md3
  S09-data/lazy-index-lists:
    in: roastery
    cases: tirt3k
  S09-data/long-and-endless:
    in: roastery
    cases: 02fl0i 0gkajc 0h0mc5 11hh30 2o81mn 3pjjgx 6t5wux 7xfjyz 8utcbf 9oea1k b4xvc7 bwzmup ckfiwe co2i1v dtr6yb ewh880 ikmi30 irnyls iseeer jivl4g jw3lnb kkr5t6 kl8usd obcsm3 otw59w pqgoar qc3bbw qolaeq qv0782 r772fg s5lda7 tlo891 u09f8h vj3iee yiretc ykqqzm zr362u zxazzy
  S09-data/native-and-shaped:
    in: roastery
    cases: 02hzy8 02qh1j 0ti1c3 138uxy 18bmr6 277ecg 2eh08x 2eqrvr 3cxhaf 4donfc 4xk0ky 5evd4n 620ua4 6a5wrb 773dh9 80de1b 8h0yw1 8ktdhw 96oam9 96ukt5 9ciys6 b72zu3 bra0dt ceps3l ch2snf cth2qp ff1ykf g6mi5l g7f538 gb10w0 h1k5xy hqbmvm ihih0q iuk1hv jrvkl6 kgvbmw l1v0xt l9daih lepzvi llc6q6 mfjj2b msmu3s nkxqlh nsxobv oxo5j5 paqr03 pv25je q5toyy qc6bxj r60mao rwiw6r t8lxoo tm1ecj umztih uuron8 uyjabo v0rj7n v2me9e vcfyis vcx89v vtn47q wjqpmy y7i76r ykbt8i yq8r9h zixi12
  S09-data/native-rows:
    in: roastery
    cases: dn67p8 od4dvb v5hmv4
  S09-data/nested-writes:
    in: roastery
    cases: 0et04w 0mly8i 0vcjif 11wo9p 1tevpq 2b8ug6 2tktm6 4113r8 4tf625 5bk7v6 5ks5xq 5yw61n 61qd7q 6ic4hs 6ih647 6qodbz 73a2vc 7lz3l5 7t6nkz 84s9ld 86rt86 8x5bh6 9adfje 9c5h02 9n6lyx 9w02va 9wl88i ays5mk by2lgd c4k6r7 c98g6d cd3cug cnpcs6 cxwd8a d2jv3e d61yr0 dnf9bq ep2pgh f5n4ty f898rw fdozfq fkhcr8 foidpf gik9gk h3vupk he0tfh hfqrxp hswz4b hypmvl kcv1wk kgdakr knys7n krtoee lcouko lr3uoy lxh5b2 mclphe mfxa4l n9a21k nn6jmu nyypvk o5yxq0 olf2qk parj6o pbu7qn pf07cl po1el8 qt85ff r2wg7a r3yypt rkk7m9 rwzfpl s1zlwc sa1o03 sozune tqao0f twsdjz upe97s uplyjm v8hty2 w1sek3 wt36pp wwcj2j xgn4xb xiuvmu xu8781 ya2566 yf1nm9 yki849 zeyltt zng8zo zr8h1m zuri79
  S09-data/shared-collections:
    in: roastery
    cases: 01dtle 3cywkm 4v0sxl 6irov0 bq9cvd d01tb1 eksp5p ft0zp9 i767p5 kw75cs m2t50l n3dqfn n5xt28 pz4ngp q1aznr qh5g3h slf1eu vsj2ma
  S09-data/shared-containers:
    in: roastery
    cases: 17h874 2kdk8j 4dk3n5 6j55o4 6wjezo 7c9oqy 80tdxl 9ig140 a7ggiz b0wrq8 bjh8p7 clwklt d16hxl f4urge g84onf gbrfew gte5u6 hfjldl hohfoh jkw0f2 jx3dx2 lw9mxg mjx4ta mpuasg oyn2dv s952ti sgmq3d t4pwiw tuelrt tzo7a8 uitbin ukaq64 vsg1o5 wgz4mq x23d4w xevmg6 y1k8r5 zt8zu5
  S09-data/slices:
    in: roastery
    cases: 002hc1 1l0uy0 1owt3z 1x34sx 1xntwy 2hah4y 2v3jz3 31m9cq 3g0lib 4ze8uw 52b1dy 5xluc1 6a3k80 6u5zvb 76ftfz 8iltw7 8wqx6u 9p9hyj a9onsj bboaov c9oclc czyrcg d3h2it d4qp06 d9dvrn djd1kg doxtyn fbf19a g1omfy g2utde gm6vqz i5ajaf inhj62 iq4nud jc5lfv jxir3s k69pqf klun5m kq3z0j l8a0c5 labpf2 lebak2 lztk0g meshf2 mkmylj namth6 nk3uqu oa7iuw om0q9q oo2m7h oruqr1 pni5f7 pqqgfc qemy3x qhn5q7 qlatda r9rh7h rm2y3c s5pv6u s872m7 tqbqpn ukfkkh urphgm uw9qk8 vduqn7 vfj0ws vmlc4g w189gg wm46om x6vvb8 xuml6u ycdeem yktc1y z9u7xm
  S09-data/slices-of-missing-levels:
    in: roastery
    cases: 4jxq7b hrm0bn
  S09-data/sublists-and-open-slices:
    in: roastery
    cases: 0vm3f2 1yek19 7e8b9m dv4ckx hczh8s hxl9ij jm5e56 mn585v r3royd sbfkfr tv7uny whsf5g
  S09-data/subscript-adverbs:
    in: roastery
    cases: 07pq9s 0wrqdn 1mpnv1 287dsd 29vg0p 38vno9 3cr54k 3izfoo 3jh6cr 3nq6mz 4snfng 50fmib 5mwwz0 5reps9 6dt8wr 6fdei9 6ky7g0 7iq75n 8x3umc 8zcwdq 9t7upm aiq77v b1xvqw bi94nu bslzea c7slvw d4sxe8 fvhnz9 g3o5vo gadchs gapp83 ginokl gvoq5m h1an04 h6qhx2 hcvi9s hhyudv j3032h l9dq6t lu4vz7 lxxw97 m2pxvk ma2315 nhp560 oeg7g3 p0p5t8 pzw21u r54tt8 spdic6 toqdif u06y58 u7qlsg utfe29 vh49si vy0trk w9ptzx yahdgh
  S09-data/subscript-corners:
    in: roastery
    cases: 00kukw 05ijgt 0qutfa 11h4c3 17bydh 18301q 1navvo 228jjn 25bbvr 28cr86 2kh0s6 3eptyj 3re4na 4c6zri 4h3u5b 50nqb1 55t08s 57iooo 5q7mf3 701a3f 7bw7k2 7c7x18 7jxz82 7yn437 8g28qw 8sjxlu 9qqswq a3r3uh akeyig axv57f b28kbt b4pr23 c4f87c c8cqby d5pllm d7skjp d9nphl dfvrs1 girfm1 h307o5 h56w5i haz3q1 hm3iuj hpdzgk htri9g hy6l76 i8qle6 isx06n iuju29 iwmnrm kbt33r kbxt2p lylrkt m44qzp m8c7iz m9cmy1 mexk3t milwcu nbyvc2 ng1rso nnamu5 o2b55b oh5dak ola85i p99bhc po4hsl pzmww3 q0p7jm q7an60 qocle4 r2tw5u r601kr rrb1x1 ry0qab slhfqs sywcon sz6xxl tlyv4j u7gu06 vckufi vp5zwy vpp01g w2khlk w6obu9 wkba6a wpj0eq wpzmje wrvsys y23ui7 z7aw0v zcddum zd0a7w zs1l1h zut93f
  S09-data/subscripts:
    in: roastery
    cases: 515f8i 609lkc 8an4r3 imer9c k66zb8 lkt10r ouwdhg qd8smp tux0y2 vgswct zcb1b7
  S09-data/subscripts-held:
    in: roastery
    cases: 13hf5d 1m1ada 2h8ajo 2xpcpq 39w7ue 3ko9gw 3zk995 4tytq8 8jd37d 9nsp0q 9s6eam bf53rv bh3o67 cke733 cmu4is d34c6v f78723 g10iyk g4uevm hemlxd kov9qu n6aq7g nq7p1h omcpnn oyflhy s6d7nf sohwoe ud5i0f whpsj5 xcw39g
  S09-data/typed-and-shaped:
    in: roastery
    cases: 2j7c1z 5ya9sp 734sss 8o61jo ao2wni blbmgq d2ej00 dcsgfn ei226s hm7v8h nugmfe qntmac tivo5t wikjcv xjr8vy
  S09-data/typed-collections:
    in: roastery
    cases: 06d9ul 0jjzwv 0nhbzk 0v8g8j 142bt1 18qpbw 31f8lk 31k30n 41b45w 44axci 467xxz 4kss8f 56gd0w 5utvs6 6ea94q 6j55c3 77qm8y 7bvfvv 7n4njm 7ydora a14mhl a3ejd3 ab68p4 aqsqwi dc8kh5 f2tk79 g6h4g2 gg1znc ggewe0 i1dfxp j4gapb jsbopc lye7bz m0fye5 m4nk6y mals70 mefjcg odk12r omvrj7 p17ux4 ptcqos pw3yum pxja2w q99ned qc6ep0 qoh8yu r4pvxb rwcc1f sk9god snjv0i szegva u4xvds uq71ed uyrzmq vc7wvk wt9mgn y02y5f y0h0ob y3m5gc ya036f yqnq6p zkw27y zsb3qs
  S10-packages/enclosing-scopes:
    in: roastery
    cases: 5wg6rq 9nz3mk cwo83z gcemgt gpx3a4 impwnb lrsisu r50t9p sopxs1
  S10-packages/package-symbols:
    in: roastery
    cases: 2mz2bz 2nvlyg 364ry8 3bpknr 3pm6u6 42opa1 47o48o 49ksaz 4d2yct 6e9tyj 6eihhg bd3xhr bl8y8l c3zqii d23bcu dk6it3 fabcpb h4h6qw i3bqhz iotzh0 kddnkz l1mkck l9pifz llxhax m2fhgs m55mvn mo1lvy nmh0o5 o5gtq6 pytxa1 qzutpe r01vdk s0koc3 sg4r4v uh1oua vx2mwo wfb2r6 wvg0ug y3lwne zffddd zwdej1
  S10-packages/packages:
    in: roastery
    cases: 0yx804 4324w3 6cw6zg j776cg oa2vuo
  S11-modules/export-packages:
    in: roastery
    cases: 20krd0 4jp7gq 4ywrb5 6cb3kb 6e5xa7 6gj66u abb5xn aov7yy c6jaub d397h9 da5210 djmh4x dpvkgi ezuqte h82pzx insq1m k86yt5 lybe60 m79fl1 mb8i5w n6qjbq pd8ec1 plgzgt pnukzx qtyyoc r8k46s spd5a1 t7396g tq9su8 v4h8eo vi05xi w9pdma wbj53y wk200f wolr6t x3o8vg y0z3je y1ntcb y87o0v yrcf0v zn1a6m zyi0ht
  S11-modules/importing:
    in: roastery
    cases: 1xj3f3 23jaax 29f3vx 31inlm 6q2wq1 6wp3q8 azqnnd b00x0g bog3gv botvi3 h09noy iw1ah0 l5uuuv o4r2qw rjrczg x76vuf zj1lqp
  S11-modules/main-and-imports:
    in: roastery
    cases: 5suubs 9pa9nv o41i2l zetfgc
  S11-modules/modules:
    in: roastery
    cases: d1rp7b d7zcgf d9jw46 dkldqr gwzvuo nlkxd4 qfnjjq rl30aw rxh3zl t13j6s v7vvey vjukfb zn6ysg
  S11-modules/using-files:
    in: roastery
    cases: 0bkxw2 0kfdri 2k6mki d0ncvb ews4nc f992gt ik06hi kzem7r mdd1w5 yombkg
  S12-objects/attribute-writes:
    in: roastery
    cases: 606se4 b4t5m2 ewpzvx jk2gdl jpesnw kxk33e npwlr4
  S12-objects/attributes:
    in: roastery
    cases: 1365nb 2krbmi 85nzdt a1sw7j a7i40y afvn17 ah2ad9 b253fv ilujy5 kgncxy tz5l1g
  S12-objects/attributes-containers:
    in: roastery
    cases: 0hxqm7 0yy6nx 1tehsm 20b70n 21ftqi 2b7ngq 2cywy3 4ff268 4g72z5 5h5bfz 65qziz 81ggkm 8325na 96evga 9eznhz 9wnhh0 addfma af4mla awmy43 b11p5o bq3wtt bvdmpj c2keam cg6yyi crbhqz e1c7p8 en74un eqcqio ezma0a g3oh6x gw7u04 he2tcu hq0kho hz70gl i9xqxt iyn47b j3r9rd jq09zy k3q5th lchj0e lek5zp moye00 ng2skt nljo55 nqb4jj oym4tu p5v6bx pc4w32 rgfnor t8c3f3 ubcih4 uh65td vdq456 vpkyq4 w6ag8n x9k9zk xvsn4f xxsxam y4ne7h yb1meu ymsnmk z2d11f zb1td8
  S12-objects/attributes-declarations:
    in: roastery
    cases: 08ifp7 0giss6 0nwvbv 0thdl9 169h1t 1cpdjj 1ins7g 1warw0 21xd13 29v167 334ihm 3fkwpx 3g9ls6 494q74 4dwb62 4k920p 4lyodn 4wjngl 5d7w6h 5fueev 5shcxa 5u4gq3 62bgfs 67uwkf 7a9xbk 7kex50 7yizzz 8sbpa1 9mv8qc a85pdd a9zdd0 afordu afz7to banu8a ce1w7i cecf5s cs6etu du6vyl e09zx6 e8f8in eakb7n ebqu5c es7stv eumxox f3z19j ferrc3 fj5k9i fovx17 g1kl9n h0f0mn h3v113 h7wxqp hk6p37 hl3606 it9jrm j3k1wq jjtsth kgb3tr lhymb8 mags8p mveh60 n9t74x o4gpu8 p15fsl pe3kwm pxzcys r4tiq3 rl9635 su85w9 t2rm91 tmitpm u17qhh ur8krt v7ihh4 vzhajb wp09xo wqkaj6 wzsgtv x3c7b8 xca1gb xew1bh xkxmt8 xmdw7b xv0r30 y6xah9 yf5o1p z295y1 z9487d zg00if zr01na
  S12-objects/attributes-defaults:
    in: roastery
    cases: 2mobof 3u9va6 76cxkm 8yujla 9cf229 9sm6f5 a8mzvx cm7mq0 g2vyq0 h0as50 horsqd kk17h2 l1c8r0 mf6bki ps74xs rkgdgh u80hs0 uliq4b
  S12-objects/attributes-initializers:
    in: roastery
    cases: 0mn3zb 1vky4m 220btq 3zui4h 4ymkin 72z182 7k8cm1 7vxsuc 8el1ko c0wyhq c7a624 cnfz2w dcql0v duha97 e8l1lb eek7f0 etn11x f3lbkr fmtzjw i3k7y2 j3tm29 jcbcrb jdfang ktqn54 kts9qs kw0u40 m1ff67 n6j8xk obg299 olqz3s q78yqm qhpvdm qkyz1a qlx1id qmei38 rm32il rxgya7 t2a0gq tqlhm0 v0ch6x w7dft7 wch7nu x0fr4t y9hqyy yy9mgo
  S12-objects/attributes-types:
    in: roastery
    cases: 04upy7 0wal99 26amam 2eatp4 2hv0j1 2tb5x5 2ykdzi 3k062v 3oqpxg 3wvnpq 4i4zoi 5br4l4 63ostl 63rju8 6hy1q4 6jlcgx 6w701u 7aeyyz 7n7489 7vbaqz 8lg809 8s4lnb a048e1 ac5y8t cfmqhz ciu5xc cr0f5e dc6up6 dnpnjd dp021j e1wvla ea67yz es7wza f1jg91 fcttzj fiv9xq fv5z0a g75lta g93a3c hi6ygr hmgfk2 id40n1 jf3k0q jvu2zp k836qz kjfcew lqbezy m3hyvp m4tsse mg94gj mn3ank mrcnnp n4a9fo ni86mr p5rxss pvc41e r8kmg1 rn5j5o rnbtfi s8nfi8 stecda ub8boo uiepyh unzk9y wh4jqk wo3t79 ww4p5e x7qg70 xo02g1 xp2909
  S12-objects/attributes-writes:
    in: roastery
    cases: 00bin4 0mnnyu 0tzgi1 0uzmtj 0zyc5n 1foosd 27jr7v 29pvgq 2blkc5 2jh2uh 314dou 378ma8 3nn8x9 4gl1dc 4ylzt7 5dhmx4 5ug37i 68jns3 6fqlb5 6w0664 7kzz5z 7yray0 8l7xg6 8lagys 8lr0cu 8tdw55 8wsowb 950z1f a6a4ys ahchey blr8xq bqvd9b c0g3pe cdodwo ch11nx co296k d3rbb5 d4upm9 ddba8t dk97k5 e1rvd3 f40wbl f5x11y fjpf7m ggfv1k glatv8 gs6d1u h72jcl hcfrv6 hxzytl i4q3k3 ivhmzc jcbkfn jmj4u8 jnyaiy k44asu k5p67z kwxdf4 l67v3b l9ylxf lbbtxu lpxwww m9itzu mc6oac mfz458 mkf7xe mw0x3x ngca2m njyge9 nlkgfg nmyloc nrkqex oq9ms0 p7h32v pc808z pj4yx4 pps4x4 pv3kqi pxofbq q14rdn q1gchx q7datv racqjs rxj3wd s79fom sa26wt sq6q7s tg4wbt tqeszt tz3o8d u13iwb ua4fqv ugequm uhhbvm us5989 v1d01a vea4x3 vjq362 wm92s5 xginc6 xj560s xomk2q xspxru y4eekc yiobck yx2g49 z2op42 zmzdxj zs06me zygnck
  S12-objects/augment:
    in: roastery
    cases: 2jf1ak 2p2cic 7q2a2o abh20p b5gnu1 b7lj26 ij5jbb jrzdmb lvkxsq
  S12-objects/built-in-ancestry:
    in: roastery
    cases: 06zkzp 1sej85 21fs40 4wxvdn 577xr6 9h6eg8 9npcpr 9um697 hqfv77 hsyg3h iydhp8 jb3szu l9x4t1 mc8uby n4ex91 o1uyje ovb7es qhlner t8fm8c tkmcjd uhu88k xsrgft
  S12-objects/classes:
    in: roastery
    cases: 0qbwqc 1zncvx 3qig8s 56fyqo 6b0y5i 6p80ty 7dzwms 7z1ee7 8j8vaa 990mda 9u65uq dngtih g0tvs1 hph8i2 j0sbzl p1ko2x ujs6wx uv42nj v7j663 w122ik wj3un1 wvc40p xy53ix ywobva
  S12-objects/classes-declarations:
    in: roastery
    cases: 0bz5mq 1qu9p0 213yg2 2fj4gm 3enlq1 42w15c 42xrgx 4ggt68 4j6jhm 5olbtk 6wfkk7 8clvk7 cm3zuw csdy89 cu23a4 czowq0 d60rjv dy0sy0 dzg1q2 eaietm fby2re gpz6fx gxbzxt hbyd1b hqpu2r iy7j6o kgpomy lmg8tk ng3aix o1nmeq qh6fja qryszk symp24 tfwb4t ub1stx v2e9h5 w6juuw w9muiw x7tnwx xqfxmp y0z4tu z2uifc zbak9o zz8522
  S12-objects/classes-hierarchies:
    in: roastery
    cases: 0lpc8m 2t762j 319pri 3dknkj 55x1yg 6jrt3h 8m2zry azj316 b4e9ct cv4ctm d8x7cc e4t4fb exey9e ezbxmt f31uqm f6e4tu g31978 gb8ni7 gevr6h gok4ds ip1tha jaxg8f kdnkbf mxdc20 my2n48 n4b5qa q7tp3z qdwvc2 qju9md qlfsp7 r9tgvj um66td uvoeeu vi3jjx vng7lt vq4x2o yjy98w
  S12-objects/classes-inheritance:
    in: roastery
    cases: 2w4q0s 39aa9q 5c8p57 8r2mfz 8tudh3 9phwlx epxp3v fhupxh h0yuq0 hub6oh jwlrer owwxsi paz996 put6u0 s7uifv wr9ghs wx2ohh x8mvqb xzjdv7
  S12-objects/cloning:
    in: roastery
    cases: 16fvli 25fkbj 38j245 aphwr2 cws60s gdg4ws h91xek jsc3p4 k4iu34 mjx8gr pqf8z3 qarmhc s4jjzg x0kaek x24sz9
  S12-objects/cloning-details:
    in: roastery
    cases: 0hm4xn 1r69km 3kus1f 3zt6ov 40bgo0 4hm2w0 5nhvlh 61op7e 788wf0 7hxfim 7i0god 8f9isu 8mqax9 aqv6ff egssxi fely76 ft2nph i470m1 ilq993 jkevx4 nrnw1w o6rtgm oc0zn2 p63db5 pa6vaj q3gesg qmpe5a qsmceo rk45vt s3rjgh sil6u6 slei9w svnzcp t1fk0c t49k46 t8f8yj u75gmb viuayp wrlb1e xyrwl8 ysy3t8
  S12-objects/construction-arguments:
    in: roastery
    cases: 06ks11 1b6l09 1nfi1u 36dzox 39m29p 3f74n7 3xtkha 4ldy49 4o6j4d 4wvvjd 58nij8 73k66b 7fosnw 7mpsdz 7ymf6y 874gyo 8dlt73 93bnoq 9c6x6k a2zzdh a79rt9 ack15w ae2m4t b4ugzz bmtpho d5xvy3 e6e0u5 f60a8n f639f0 hc4pfx hg09fc iuptv1 kii6rg l93fgb lf1ch2 m07q6w mdhiov mixy22 nhual3 nifx87 npgkle nwiyml o4y5vz qjt0tw qrxgzo r0nqh9 rnjbf8 sx15g3 um31hc uvwizf ux0o7b v67f03 w15hko x41i1q y0iqkf ynhgoc z1bnny z6q2jk ztzzoc
  S12-objects/construction-build-tweak:
    in: roastery
    cases: 0axktm 0ip36t 2k1dts 3ewv4l 4dklxh 4lh9ih 5pzmsq 66sdjn 6bjvk1 7a5lax 827wgo 8cejs6 9jvjgg d3he8r e94yk2 exnfid gfx8cf hhudje j71067 l1sae5 lb5jv8 lncdpk mzw55c npbgl9 qfvek7 rbx53h sa0ziy sdrr9n thwig8 tx3epq umtic8 uo0pl3 wxzjj6 xdn6qr y5k3pi yxuv38
  S12-objects/construction-crossings:
    in: roastery
    cases: 1oppqi 1p2ge8 2ttrz0 9ojng9 c3g4a5 cg5mri hqo7a8 wnuxvo yr8te3
  S12-objects/construction-custom:
    in: roastery
    cases: 2qfcoj 36uzdw 45tgdt 4zexva ahkna8 al4rm0 asx0oi azsa83 d5v6s0 er8am0 i1rk4g j4zprk ligwj8 of9h8e ook8cl p9f88a qjajng rryama tuh59w vpuocd xy07ad yt0423 yycqqm
  S12-objects/construction-hooks:
    in: roastery
    cases: 0tka22 0uxn1p 0vxzjo 11s3eg 1fq9vk 1xz9tg 2wh6hx 3v3j0f 44udho 49i77h 50ezts 62q7zb 6vv3z7 7655ti 7fggcz 7hpkf1 7pdqpd 825q92 8kx4w5 9wjdcc an4lod azyab1 b0xi6o c5n9jy cstucq d41tip daeve4 ed33xc eiz3xv f30ir5 h55lat h8p8mc kr17zi ktrafm lceng6 lxa2qr mjxalu nn3uta noe189 nwa7r3 o2bhnn o9md9t oc3tev of36ok pf8xt6 pfh0tf pj5ff2 pl5sr5 pu4t2e pupen2 ql3mun qngh7q shvawd sice1f voh750 wh2qgj wy8aju xzo9v9 yausy6 ymdium z0xj1p
  S12-objects/construction-new:
    in: roastery
    cases: 0hxvtf 130i7q 1unulu 1xk3v3 20i4zo 26u9o4 2xuit8 430pdu 6q5pt5 6v7urr 7l9jiw 7obbdv 88910e 8b6ync 8db8t3 8o5b62 avj1if bkdj2h bwk1cx cpk0yf d0f77l e5skdg ey04la g8y5ym hk1bk6 hrmpmz if2nfh jzl4zp l76xbc mzgzqq ognqpq qox0sg re1v1i tebtcn u4kzql vhpuqa yh8kvi zxzcni
  S12-objects/construction-patterns:
    in: roastery
    cases: 0tf3zz 0xmdpj 4cr3p0 4sj9h1 5a9njv 5m243h 6nh10y 9cst54 9tgrcy 9vosmk ave09k bbeqgh chkapg e18yel ecbpks ewz6x1 ffl4ks fjpdrq h18kl2 hkm5v9 ibklx1 jv9ebb k62yjs knol9c ky9vov l6wf0n m9v6rw mxa16y n6s7me o45g9k pepkp7 pjrm71 s6vcp0 tvf3v9 ualmf0 ujxhyn v92wqm vpwl2h wbx5o5 wgftst wh6h8t y5thok z5t8vp
  S12-objects/construction-submethods:
    in: roastery
    cases: 2ubejv aszrkq lqnd9w yqgam1
  S12-objects/construction-traits:
    in: roastery
    cases: 0vve9f 1eiu3s 1f9bok 4qqmak 4w3bk4 5fpytd 5zoqz1 akkmk4 cc95cl cz3axc dkgclt ho5po0 hzert2 jiw4oc m1pm9o ne0yo6 ni3fbf o8ivnu pq4nr3 qu3vaf taibho vr2m0m
  S12-objects/delegation:
    in: roastery
    cases: 0eqx0f 0j90r4 3z3u54 6rjbhl 8bbks5 8skyoy c9x88n cfmqgl chyumd ciz3o9 gt9djc gxxgz2 ikfs2b j5ie6q qmfur4 qursu2
  S12-objects/delegation-targets:
    in: roastery
    cases: 01roep 0ojt4r 1lkqxq 2657v5 4nc61x 4zblfs 50agxg 6axjr3 6fu4i9 6gwudu 6z4adk 72xn73 7ezdau 7lm9cr 7y2jph 84b6ag 8yavbi 9sg5ga ale5zr aougb8 bjk6jp boj60o d1j9b4 ehfm4q fyupl0 gcwqta gkku6c grcszi hlqzv6 hr62mp jwl40u kqa70p llh2b0 m59yex mculjy oauuxs oewzep p2j1et ph7f93 ppmk0k qb99aa qwl30e sdyx95 so0ef2 soo9ix tiqser xvpt7t z2gt5f z56xn2
  S12-objects/dispatch-arguments:
    in: roastery
    cases: 196lyw 2hl4wo 2iam26 2jdbgk 3evo8p 3j704d 4e2dr4 4t1hs2 5fefth 69se3b 7741cv 7vv8ee 8lj1ao 8rnaa8 97lq1h 9rzbc0 ak1hb3 b1g385 b58ckk bplohc cwcer2 d0t5rc dci8wh dt5iqe e3d697 g3xhry gzpuiu imylfs ipnoi2 it9cwm jg44pj jjkth1 kksjo8 l9g6gf lwxl15 m2ezfc mm5o7f mysvs3 nm4vvg nyrxpr o0gsiy pjbft5 q5idq3 qa1ivb qlb297 qta8t9 r9zpxm rybjmh te9ilp tm435a tmzdib trk3v3 tyr3dl uzowav v13t2z vpupwi wlka4n xvb32g y7o47k ycddza ycjux1 ypguzm ypxfyi
  S12-objects/dispatch-builtin-types:
    in: roastery
    cases: 0jvct3 1lk3j8 1x8s7h 2ec2t0 2svkeh 3yl3sw 4wvrse 697wgk 6cov28 6fx6cd 72qdgn 72tlbe 80afe1 8epi41 d7sxe7 dt6frj g4ng4r hww7b0 i7p2qi jjnp62 kpq76t l34yet ladvpm liucs2 mi34j2 mu0x81 qwz1g2 rrj986 rylih4 v26z17 wokd8e x7thaq xxczv5 y516bn z1zi69 zo8bf3
  S12-objects/dispatch-chains:
    in: roastery
    cases: 1hufr5 4joqlj 7on0ke a1c7nn a9ck4g dc1bzn dqm4vi e30nb7 glb2tj jc5h18 jycbgf lafs1l mnx2j4 ohxax5 p1q8ro p3myy7 rpjrb1 sbuyfb ttmgsw uu9jiy xzyf2f z1uisd zqdye8
  S12-objects/dispatch-constraints:
    in: roastery
    cases: 044nc6 06eynk 15l609 163jnb 4pmtnm 5oh3a7 5omn68 67tks0 7o4n12 8icy3i 8kufed 9agcpk 9edcgz 9p7w79 9q9429 9vb88w abyyoz bwagcm e2ux67 ecby5a fcfd42 fk1xfp fnm96v g8jc38 gfhadz i8km7p i915im ixsran kevl9i kmi92m l3q5um ncu6zm ndc327 np8pl2 o1yi6n o97zu3 p0luft py22x7 pyotot qeykoc rplo13 ulkqye x4smrv xahyqq xjd2lr yqqnwz zvbnnq
  S12-objects/dispatch-crossings:
    in: roastery
    cases: 0i53pq 0tqdad 164jz6 1mew1g 5jh7v3 cag8pq e9fn57 f5yi5k g7w51g hx91ni kq8hvt l31kj9 p2rvjw pegj0p r5uwvt wmp6ob x1rua1
  S12-objects/dispatch-declarations:
    in: roastery
    cases: 3vmpqi 4lxrqg 6sczap 9ip9xx b2um5j bh9jz1 dst0a1 ehehcg f799kq g4iv91 gv9zw1 khdziu l307j4 oizjis q6l19l r9recm rvknso rzqoml tl491d uokr3m v0ibfg v1fdpu wkx669 xq6clm z7zrps
  S12-objects/dispatch-declared-types:
    in: roastery
    cases: 58d24h 59z1kr 6zx6qg 7hryuw 8z4tw6 91u0t1 96argl cve9q9 eesngg el8em7 fcqk8m fpxx9w gclu2r gqn8u1 hwkz0m ioaw21 jcltnf k3ox35 m5a64r mt6jai mylilz ntjwzl omn5aq pyzvkw r6tnmu rumr2j spj14x t2waza ttv5gz twy57n u0cyrp v1mear v3ownk yb03qk yinvvk yn2onw zd8cyy
  S12-objects/dispatch-deferral:
    in: roastery
    cases: 06ytwd 0btg2i 0pp1k5 16t823 1jxsvh 31fx6j 3h8csl 3ss9tp 57xul2 5kcocj 5v8ei4 6atnaw 7opcvo 83xnfd 8mtey3 9fv3v7 cafgwe cemcn9 ebwdnn emu7jw fdpqju gu8hna h88soo iyksn4 jhz9ds ljpg0x mu7ta9 oc8dm2 pweqxy q7c3s4 q8ao59 qz09th r0hvc5 ranpvv sfqgut t65r0s tcvv9i tg2khd tl3lrz tmdxvk ud5lyw vk98vl vmw7mi w8eh2z wx1i0s
  S12-objects/dispatch-methods:
    in: roastery
    cases: 0japdi 0lm3hf 1no63t 1rkwhe 1rtmsr 4kdr9u 56i7bm 6zlegs 9guoa0 9lp8w6 c5uwb2 dirt0g do5ffh f4tzzv ffwwip gekbsb htsnz9 kojnz6 mzo1a6 n6gaqp ogmws7 rf6gxw ssnqd9 t66m1d tjkmii uqnfvh vgdrsk vi1fa8 vum4tw w6fbsk wulakl x6m75h y8p5ie ycld67 z5kmy4
  S12-objects/dispatch-named:
    in: roastery
    cases: 15ob3x 1dbyow 1w6g1g 2a3p56 3ijdjc 6sdrvd 8hwisp 8pu3v6 9jyi83 at6ows egcx7h fd0taj gog0g3 ifable j7vhhb ltgxz8 o4lgbc r2wq2w s8f29y t9qwb1 ugp3qt xsbj7o zmgu4t
  S12-objects/dispatch-nominal:
    in: roastery
    cases: 0auhf4 1d7u3c 1mzu8f 1xuzm0 2gh2dz 49pbfp 6zdhci 719fw7 7t09j8 82ob6f 8g6kxe 9p36ie a7vrgf bl2eds bmkg6o c3qoq9 cbxst1 cczldz cqs78d cvuusj dn0cwk ekyfwz emfbdk esas3f f02b4c fe11q1 g38ep0 h6yxca i3of5c i66bnc iafg4z inbeym jcb2i0 jfi74z jmi52t k72asb ksu4eh lik7hf o40omz oc2z71 p6y8yf pmzdok posh7e pxxgc8 q9qnla qehydk qm4ozg s28s0w shq5s5 spfvje t8fy51 tc05kz u8hgeh uxgj7j vm2usu w4htzy w53thp w8m8f7 xttx75 ybrfv8 yjk5pu yrr46z zlu0fw
  S12-objects/dispatch-parameters:
    in: roastery
    cases: 17d8nj 1o16f1 25zfs7 2ugaer 3gblzf 3il3gf 40hfz4 4gjonu 51bcvw 5an8tp 5i8c5u 74av42 80dkpg 8nnzhr 8wzjft 8x3djz 9307mn 9yufwt bwml1b d2kje2 dbt5p7 dqj05j ecyg4n em1gj6 eq61pc ezbcxa faeluw felmn3 gjdfsv gw75dj jlx2hm k4sje8 k53nx0 kmqrnu kp9abq ks5fc0 l47lh6 msd7q7 pgzg40 q1sj4v sgvh1e sv8ah5 u6qqyt ussukx v761s0 vap51u vqlfrv w78zzv wzlf6w x90ijw xhayk6 yiwl6i yt4dhs z3ifc7
  S12-objects/dispatch-proto-bodies:
    in: roastery
    cases: 0l5oni 12k2sy 6chci4 6d807f 75kfbw c728lj hhke1s iem3qb mj11ky nzt71a qpf6yh ukvc7o x5hmix zioush
  S12-objects/dispatch-protos:
    in: roastery
    cases: 00oza6 0temsf 1hf7i6 25z81l 3pcqeu 42360j 4jwmoh 5qr6k8 769cb1 a4kj2g aofhdq atugpk bnpb23 fwhww0 gr1vbk i3pb6a ja6bi8 jc6eg2 ms8ugr nkvnj2 pujsxv qzshfi rbjfmc rhj9p9 syviim tcma3k ufa89m uw9zkp wbso1n wxqskz x557h8 xv74hj
  S12-objects/dispatch-selection:
    in: roastery
    cases: 0twqf1 1d8599 1yxluo 20qlqk 9mol71 a8j28u cruvqj d41c2j dbzdyo dpqdfb dqjxql ggx1bl him8co ibnk2e m5zhkl swi0ab tqwi7u txtj0v u81eu5 ud8zqo wdy7u9 wq332f y4ht5n zmu9s8
  S12-objects/dispatch-structures:
    in: roastery
    cases: 0qoqgl 1ohhvm 56rjac 7c5q12 am2k7j cc60x7 cchlgz cv8pvl g149pv higiis jbnf1b jruqjr km9cqw ntoth1 smu3wv stv19y tangws ucih8z w0wqbe xnocu1 ysbwoq z9smm8 zxbw5q
  S12-objects/dispatch-ties:
    in: roastery
    cases: 0dgqcp 0klbq1 39qx07 3b4gsp 402ihe 4pdhtx 58a5r1 5p9bpu 6h9jjx 6igx2x 76l31k 7j6ghg 991qfy aespj0 b1nvk9 bkvctq bqjsoz co3qyw dprytf hdjbm7 he7y42 jgicvh jwjzgp knhxmp pgq1dj s9ilmw ty0hv4 uhaopk zal0h8
  S12-objects/dispatch-values:
    in: roastery
    cases: 0ulvsb 0yycg9 2550ko 3du67r 3fbrs1 408qcq 4p76ig 5fwoq8 5pbifz 6eweqb 7k1pf4 7ksmt7 7nebjy 7quneb 86vvzk 9dpmcl 9z5s1y a0h91k caek68 cfazk6 ckkq5a cl2fwb cvtsoc cxurxl e0x3v1 elaw1t flmjbv ggmqwa h0560l hp9pnz i0cves isjrlx ivsvhd j6m90d jbrerc kraa9r l61atb nhwek7 niy8h0 njbyqt nr83e6 ok7vh6 p0yzlv q5b9c5 sbz810 sj8g5h st9l96 t3j9b2 t3jdyg thbuhi ti1km2 u7nlsa vnl7st vrmfl7 y0pf6i y11vbz y3tjw6 yb6dlf z39dzm zmp0e6 zq4ou5 ztu8vc
  S12-objects/enum-keys-with-compound-values:
    in: roastery
    cases: eu8xsy
  S12-objects/enums:
    in: roastery
    cases: 0q6paz 13r601 4ra4k1 5567me 5zrgjh 6udnog 8rjw07 98hopj 9itctt apfp6p bpq4q7 byg507 c9p4p8 cve71r dnu0uo eawicm efglax et2w3c etvtv9 etzd7w f84kqc fcs6sj fd4ca4 g2yq4k gti70c h6m43h jc9zsh kpvpvn l2xhgb mjm2lp n56uwp p9uvh5 qtfoa5 rgrrde s6f0v2 sase4d ty722v wniude xgc6i4 xu8phq
  S12-objects/enums-builtin:
    in: roastery
    cases: 0z88ey 13v9aw 23zgkd 3id82g 76kfu5 7z7mje bncjha d9g3pl dizchz fkk2os igctve k1yai7 muz0g7 q4er2v qw38ox stwkap trvpwx w15f9c w5dboo wzdzia xx47kr
  S12-objects/enums-roles:
    in: roastery
    cases: 3dkv69 ahevel b9svfy cetjyo erbpl7 erg5kp hvv3la l50bzi nete5i ogsdbm qejuwp slf590 udt033 wzz4go xfdi5w z7ule4
  S12-objects/enums-types:
    in: roastery
    cases: 0318vx 0krnqy 1dx85x 21f3ub 2q4sli 3efsdf 4zmw2z 52k1ti 8chvbp 9shseb a7q3tn f1g0ah fq5e30 fs7ier hha72i kj9n62 l34k9u lc4bcu mgpywn n5m4zw njkbj9 ohaibp ov08z2 pzv0k8 uzgu4j w2spq8 wzk70o yd3vnn yiv25q ze9al8 zpifj2 ztn8mm zu600c
  S12-objects/enums-uses:
    in: roastery
    cases: 0jabvy 1r66oz 25ixoy 2dhfjn 4iq5tv 5h0lb5 65fhjl 902ut0 9av08u amqpb3 cfdpyd cgtxez cize75 dxd8zf e3hppd elgkg7 f8d6f6 fp7n43 fu5tyw gdlrx4 gn18lx hgr093 hmxk9z ik1uvq ixbz9i j6gm36 jxy70n moqt0h njn1pp nsipsa ojlmps p9qdml sa8ty5 snhdd1 swbqe9 w90vzw zoussn
  S12-objects/enums-values:
    in: roastery
    cases: 03dd48 0nfxg6 1b21h8 2h0ut0 4citq0 4e3ut5 4t0b1y 5hmuad 5ssmak 64psdt 75z83s 8vyvub 8xcs0y arl9ec aseoyh b5fd8b bben91 bgo22n bk2xk8 bmjyfx c2cvxw d7q5xy efevtq gbupzr h6le8f jgun6z k770o7 koinot kr0apb lsqq1e my2ff8 n7v7zh npym5i nu45kb nuhgei o7d9hw pk98uf qfmfub sfnlwl sjurj3 t845z4 vy3yoh xymjgs y11ho1 y61auq z8u6rg
  S12-objects/meta-attributes:
    in: roastery
    cases: 9ygbur f49i3x fpya5o mci0jx ni11fe nt6bxg pj9uz9 ryn69f t3q8eg wxsufw
  S12-objects/meta-building:
    in: roastery
    cases: 248bpc 3pi2ab 3ys2cn 4acun5 4t83hk 5a7i8u 6ig2sg 6undnr 6w8mf0 7n7wsh 85awfu 9z46gm aur0ew b3s3g7 btzlyz c3wr1b d47ndf dg5966 e6pkft ffvrzd g2he3i guimn6 ji1h5d jnn2ty lkhhf5 nphg25 p1lvvv pbwxew q7doly qi6m92 r3mer9 s0vp6f s2ysm4 vcbo0c vtfb3w vw0ygy wr3bmi xfqnon xhigxq y2vuoo ylvgo1 yoj6p2 ze4wmz zkktk1
  S12-objects/meta-classes:
    in: roastery
    cases: 001zks 1iefjj 242mrv 5jzem9 5mz7c8 9i07e4 aucao3 b23il2 c8krod du1s3h fkj4l5 inqixk jshkbm lmg39d pcujfi rqwoak rsh4em uhhno7
  S12-objects/meta-custom:
    in: roastery
    cases: 15ys1h 1jzfjy 1y7go0 agr88y anpbyv eb1rbh g6agwk qhpeee u3i8d4 y77uel
  S12-objects/meta-hooks:
    in: roastery
    cases: 1jd6tw 2so7wg 2yn8yn 514qgp 6gsr3z d73o8p fef54p itbphq kh8wrr kls0d1 lhcmjq mpt90k ubj069
  S12-objects/meta-introspection:
    in: roastery
    cases: 18mf6q 7s6bhm 89rz3m 8xp4c5 99ec8g ecrgez ef0ulk fejxln l0z1a8 ly5qdl p5dxst panh2o pz9pd3 rc7p1h rwcjdm uals6h wi3wwe xdw090 xocb42 yj5y56 zxvvmy
  S12-objects/meta-mu:
    in: roastery
    cases: 3v6aj0 4pf975 barga3 bcjjbs hy3qc7 p7dba4
  S12-objects/meta-queries:
    in: roastery
    cases: 0pn0sz 19mz5b 1z504j 3bixe8 3pja85 3y0bgk 5ebecd 5ncn19 5y50r0 7agviv 80skfi 80txjw 8f2kia 8qnyfk 8qx3yg 92y8xv 99mrrj agtvqt azbodu c2tqaw cbi97z d3zdo5 g36uf2 hsn110 ijf6h5 itildn k20fsf k3x01a k7j8np k7zmgo l4fsdt lxtajn mkybi2 mlcfri n3aow6 nksp3c nmen5l nyhjsi ox3fg1 p6kps8 rca1pm sa411x sz5vpx tb09dl tqh6ii uflvp0 vb082b vmxjsm w2lt6b wdwhij xc8cve xq2a32 z0fojo zbj1oa
  S12-objects/meta-uses:
    in: roastery
    cases: 0pc6gl 1mcs49 2arfov 2myfwj 2u9ypg 5zxb26 6lzgxn 6nb8bx 6x4vuf 7zbt4n am6gsf dtj3p8 eczs1k epqlrx gas1nh gosmlz h2550e i2i9ff l7orxj lv420j n9qd2a nxhhhi ok5qux rlla81 ti0hy5 tr6upl w8p1c5 yh1ml3
  S12-objects/methods:
    in: roastery
    cases: 1fsmjy 1m1wxd 1y4u40 60heen 67yl86 6c5ubr 8okjgx aobezh bmqkg6 crcj3o dekufs dy7o8m efuwlt f2tsl2 hentqg ivldxw myeytb nm2v57 o6so0h savfb7 vlumik x67ifv
  S12-objects/methods-builtin-names:
    in: roastery
    cases: 0bnk88 5d1in8 7t6nlb b1dzyj daqn6m ejnois ljtj0o m5ls8k o0aupa pblkq0 pe5kg1 rbk5hg vmzy1b yul53y
  S12-objects/methods-calls:
    in: roastery
    cases: 10g5ek 6qeajd 84intq 9rpqnr 9xair0 9zriyk b5w4gj bbc6du d7s8ad ew1ezl i0rys0 i9oo49 iiafg6 lqz4x0 m5719o m8mf8u oyz7j4 qyjwno sd6hrl vh8vxu vpspdp vwj734 xmk02g
  S12-objects/methods-deferral:
    in: roastery
    cases: 0iq3b8 0nr6j7 11uct1 3khiy7 45l0vj 473j4z 4lz7e3 4zbqpf 57nv42 5dkqlu 5jszay 65jrnw 9lc6h0 9uyg8t c4roip dhl9ro e2ob5u ew9ypx f1whod f7tziw g534kd gn5xkv hh0nqa jbvcpr js85vu k32onr k94fd1 ko65q2 l9th4j lkkdaa lu4okj m9wiwz mdmowe n0nuq3 n2h89s ntjvvw oelj5l p58nu1 p8x99s qwcn36 qwump8 qxuie4 rqzo4j rwgj7b s0cejj sm70k7 trv6vq va1v3n wbd4nv xgls6z xguldg xsjnl7 y3sdx5 y8virz zd15qw zfu8pn zzo1qx
  S12-objects/methods-invocants:
    in: roastery
    cases: 02u716 05sx0m 0ha9eg 1k70gi 2en6y3 3vqs3z 44xerp 4lvwzu 4o985p 6amw7w 6jnm1r 6n23ne 75q8wc 7v8xsx 8baxmw 8rxdju 8ug4ul 8y234d 9599jd 9ulx8v ap1sd9 c3bpkt cgh2lr ciecvh ckw5fe e34tve ecudoh emmoxx f90p6i fy0lj0 fzpbzy gwvgp0 h06xng h4vxvv hagzzb hl0fd9 idbl21 ipud6m it1rw8 j2ioys jd51f3 jgheu5 knlmj4 lu3gal n3qjnj ncf1wn nogefv nxr24r okbhrv pa896z pc266v pgpst9 pmhwzw qe2ydc qo6rly r5sp9e recuxq rgyrqi rzipox rzu4us s7sxkw s8hps3 ss8q82 tl508t tohj9j u7it31 ulbplf vdlv3j wf2xwv wlqmx7 y48t6o yl40sf z7j0u5 z8dd5a zoh0in
  S12-objects/methods-lvalues:
    in: roastery
    cases: 0jid4j 0w4qgl 0we8o0 0z4cg4 1h2zah 20gxzx 24yj9y 25t64g 26ddxz 2a1ved 2g6d2c 2qpo72 3u407h 4uf20v 653zf5 67wl74 6m8qu0 7k7bh7 buallr d9h0n2 ddxhuv dj6bgn dzv51e fz8ejp gvlljd hd7tb5 hlq29b hnnx32 kk2qle lccvl6 mcxqh2 mkoihw nhnmn8 nmwo81 p4jbk4 p9xwzf pnay52 qdn1sd qwlcjc qy5fbg rccsdf rcz42v sxko0o t2mols tr6xa1 u53ghg woqfri xopzal yboxpj yiz3vd yuig4v zrlh98 zsl8nq
  S12-objects/methods-namesakes:
    in: roastery
    cases: 016ns0 193nm5 3psrsp 3ranco 4llb8s 5vmuw1 6gtgym cwp8ru dah0i9 f0xd2b gidv09 hq9i3x ieloth ipq0tx livx40 m2wu3h ny1d9e rp0cbr rq9jjr s2jshw sha5lg sni56m wmbscp
  S12-objects/mixin-types:
    in: roastery
    cases: 5ahwng 7wd1d5 bvuwdh oucfq5 qf9l05 s40gsp scmkes umg3aw
  S12-objects/objects-as-containers:
    in: roastery
    cases: 9o5ma2 hyb7pw mztvyw qe7rqh us4l8l
  S12-objects/objects-identity:
    in: roastery
    cases: 02wza7 18wjhu 1tnn3x 1vig9o 249irb 2tj7bz 2vvfb8 5khev0 64o802 73gc96 77e0do 7gxy3w 7jxlmt 9432k1 a6ex8v acth0i d0c9gv feld06 fh6y72 ggwq8a hykmdr ifdlsd m6959t mawmp4 mqk8rt myepaf nacoab oixrcv p201ji rt2te3 uw3zrk viv45f weplcs yvpcgg zv1pnz
  S12-objects/objects-mu:
    in: roastery
    cases: 4vlr33 7jbqfu 9acg3q a37zch cdextm dpu7i6 e8f1i9 ethei2 gmm224 h5yy5n h8tdqm jnqs60 lt5xar n0v0xq p6d2ft pcqkxt qaanmr rh9qwr snof4n tg5r74 tjtvfd tmkd2e u805b4 x4mex4 xkpu9v xlaup1 xopygw
  S12-objects/objects-text:
    in: roastery
    cases: e1y7d1 tr7vdv
  S12-objects/parents-built-together:
    in: roastery
    cases: 4sagzq 5yu6rq evz6yg n0ymmk nfjxej wmovxl
  S12-objects/rebless-afterwards:
    in: roastery
    cases: 0i96rz 18jlwy 20ci44 2pspig 3993ty 3hpxas 3n0iz7 43p64s 6djewq 7c58db 7i62yt 837z0d 8hglop 9fa2r7 9infxx ad6v4h alsukb astb6f c44srw c67h08 c75eij dqwkti ekgvpv g037iu gdki31 gse2hn h7uyyq hdwmnj i8njmc ijrj1q izkkc7 j3c671 jbkrbb joszmm l6inre leqtri lm16j8 ltd74f lw9lg1 mjpftz mzp3pr p0r6xm qk4aji qmk8r4 rk89l0 tehdus u60c6q unrkqn uq51nh w092io wb77l5
  S12-objects/rebless-effects:
    in: roastery
    cases: 1y4c7i 496uwq 5jc2pk 5qmcce 5uzkuy 7e928d 7fir94 92iw99 9m73qo abkzcy azkgir azzqjz b366zk ba97um dq1wyu feq9fk fitjtc indrbr jtf3pm k9c7al keswoc nh1ihh np3k7s nwsoxu oma1ph orj0cv orsm26 q5qzmh qnfw0c quen8t s2d34r sktdjm v56000 wbx1uy wj3q15 wl33ut
  S12-objects/rebless-targets:
    in: roastery
    cases: 0eprpo 1f0x9z 4ebsk3 4v40mm 54mg16 5evfmx 5j7fr2 5zmzf3 6xpxzg 7xlpqb 840sx2 a63q9v abvnv1 d88ovh ea6r5q gq23eq ian8p3 k0ta70 kkv8xh lpi7gt mwi99a n48w3a ox4ybm oxbpcn qwydbr sbl6uu sdcgjx v4mljj w4ows3 y8j9fg
  S12-objects/role-attributes-before-tweak:
    in: roastery
    cases: 2f02eh
  S12-objects/roundtrip:
    in: roastery
    cases: 0p1h7p 0w6lsz 124hlu 3t2bnu 41novj 57au09 5dpnu2 5qirsk 7e0o3b 8abnvm 9o5yts a73j9f b5hunh b5mjz3 cf1deh ckbdtd d4avp9 dczbvy jk5k4b jkwpfy jm31je jp8kn2 n1sf4h p3ypn0 psat2o s0s747 uazlv1 vkw7j0 wv70va yc36cm yhffy0 yy9qmy
  S12-objects/roundtrip-limits:
    in: roastery
    cases: 0zmndc 2k0h6d 595mgg 5eztur 7qbuv0 85d0kx 8y0493 992k9q 9ardrf a6op82 b8zusy d66npm ecjmvh fdr5dt og9ftk qqrr62 r2u450 r8zudr siv5p3 x47sj3 z02nuq
  S12-objects/roundtrip-resources:
    in: roastery
    cases: yuw5br
  S12-objects/roundtrip-values:
    in: roastery
    cases: 01yggf 02vyzb 0b525b 1fz0ge 1j9zbb 1vdz8v 25r9ai 309lyf 4en5wl 4f3lkj 4i1m91 5410af 5bfvmk 5rvctg 78lbmo 8qtpeg 9uybsr a2b49m bo5n8w bsbq2r cbwniw cctuqp ctcsor djwi87 duyugh el5q6x ersxqn gwyd9g hkgdii htz8c9 i1gxu8 k2ckwk kclztk kl2k54 lmdetb nz2yne o7wnhb pbszoj pfaa2q pqj1wi q36fqf q4g5ly qzwcww rj9upq rkgnay shgvzs t22qk9 tbbudc tkuvpb tlsofw u24ziv uwgdg1 v8guph vco89z vf47n4 vz2etn wb3cxa xs8s2c
  S12-objects/subclasses-collections:
    in: roastery
    cases: 06a9ba 0lo5xp 1froe6 1h7kb5 1ucbmx 2nurrg 35cs0g 3xbul0 45nd0z 4flrf3 4hgl0i 4po4yt 4se6ep 6jvf0w 8ofxyt 996ukj arnh9b btc5n3 c1saxg cgunxf dbs9oj dkwky3 e06t6i emnbx0 f9960x fi2bt9 gtg67y gxatn0 gy12vr j64og7 k5x2gd kk886c kqn0tp ld3vis mzsa3r nef9gr oy99l7 p1e2ii pqqbod q5h3es rim1vg rr34dn rrf413 st7ek9 tjeyt6 tr5kg8 u9h4h3 ujmkeo uyjf88 wts5iv wucqna x0oq2d x3a4q4 x4noti xrc72m y26oif ya60a1 zmrsy4 zzoip7
  S12-objects/subclasses-scalars:
    in: roastery
    cases: 05zbit 14e8ey 274itc 27fney 2csa77 3c9hua 3nzkdg 40zend 42mhw9 549l6i 6imjiz 6ns82q 70f2wa 750sib 7n08ej 8j4i28 8ykbaa 996sw4 aaau6g bozo07 c2myef c9a7p0 d0doiu e1wer7 em08um ets92f galn8m jwvrof k9c1x5 m4x4eh mq3em0 msnos5 o9xtv2 qv1rg6 r39cxu s0y7f2 s6mja8 sjtt7v tk7n6w u9ywqy umj6ns vihfqb vjcr9x w8n993 wcz0o2 wdj0ah wvui23 x9rp8l xsjq82 ynvf4b z3cnl1 zbhdxz
  S12-objects/subsets:
    in: roastery
    cases: 0qri82 0vf10j dfhpfi ebf1y3 f6akrc fjwke4 gknh93 hpivh0 j5360w jnlxn9 k8goxt mz2vb4 n8e4yl odzqrr pzlzuh t3b4s7 u2gsm5 ubrobl uh1le2 wkb7v2 y1q2vr
  S12-objects/types-definite:
    in: roastery
    cases: 00corn 0w44k9 15xatr 5xxbcw 6s2r0t 9nq0bi apguxh bc2ost hree2l jw9irg m5a3pv nqd5f2 old4h1 opisxo pqquij rebpdv s2xrzu uvplgb zah9l6
  S12-objects/types-refinements:
    in: roastery
    cases: 1w16ov 3cote8 4ykn7e 727uus b0pwoj ceh5es fgjb2z pb6wh1 qsyfg3 s0iz3g spumuc swork8 tgqna1 uz5elx wk9aq0 xbhy8r zeafli zrm5s9
  S12-objects/types-subsets:
    in: roastery
    cases: 0p8ker 0t3gk2 36n5x7 3ad33u 3k5m2e 3xvjks 503got 5gh657 5kwf4f 66p57g 7hpep9 8od1yl 9c6gh2 af45u0 biluu1 bla6hu bnopas d29tnn dvgkkk evtk6l f5b2m3 f9rvao ft4s99 g3iwak hpvnp9 iucmut j1f80n jfvk8b jmvgua ka6gsy ketfum kx4ve7 l2qmoy mp0knu nspc6g o1orla ob7012 oo1q4q oul3zq ouyo62 ox6red r9mj9w rm6wcu rmg28s roioi7 sdd4p0 sm5rir smrysu srrhnh thgqiq ti2ftq uxpwd4 uydbqp vd2aiu vs4t3b vupbdc vyujyf wc2wsq weu7rq wv417l xneccg xwgstk y16leq y5jn3p yupt2v zks29c zphqot
  S13-overloading/casting:
    in: roastery
    cases: 0vwk2r 1b6up3 34wfbt 5dhwwf bagyeo cznn44 iuw5ox stqi46 uiwt43
  S13-overloading/coercion-protocol:
    in: roastery
    cases: 0flkqx 1katzw 9gzhmk ascmg1 c6crok hep4fl ix4m18 m3b0mp n5w2v9 ndrvt6 qiikgt sy39g5 x03c8d xbtfhd xv4hva yafv09 zbtdj9
  S13-overloading/collections:
    in: roastery
    cases: 0khuws 1z1j7n 3lt2ey 4t4156 5bxdjt 5z45ik 61mzmx 6n1qkc 7k6skw 7vzgax 7x7d38 8wqbff 9cn4g6 afd5co bbnoq8 bo8gzn ei4fhd ei9dp8 ekys06 fn7vbl fy0uvk g6k585 gionvn gqs31m h012dn hgsftx htgcyt ijsqn2 iojbxq isng98 lusrau lyg4zt mndgx7 o0j26z p0pn3i qov1sc qpvsrr qucsgi qzvjs7 r1jrvk rale5x ron7d3 rtcafr rudn3p t4dc2e tb72ku tegppk u2kar8 u8vvmt v3jeos v3l68p y0e13s yz9ldw znglee
  S13-overloading/declared-containers:
    in: roastery
    cases: 1fceqp 6uvv17 72krjt 7w3af4 czh8kp dx8uu0 g5pklg hohdf1 lv5c5r mcq63g mq216z oc55uw oqouup ouoijy ozm8p9 ts38iv vwnqbz wa0w09 we9eir
  S13-overloading/declared-operators:
    in: roastery
    cases: 0xgqkp 2vdkma 3k52bk 3wmuap 7t757d 8k5yx8 f0ef6j gwjxpz h5vbat hsujbc jbp2b7 ljqtd3 oz2j18 x7ev6m ztuvy4
  S13-overloading/indirect-conversions:
    in: roastery
    cases: 03c492 2kvkfs 325chf 4nk9lz 5ztdla db0xd0 f8oauc h8lrm9 jv3yl3 k2zis0 qglq0m qnr90f rlwfn9 ru7uod sezbyl tzzb3g uzi30u v43qfl w9nt52 yiz80e
  S13-overloading/operators:
    in: roastery
    cases: 45hw8c 4zntkt c8j6sx dqu8mf ehqdrn h5zfy7 k3ffaq l4x6jl nhotc9 rj9xqa toy4u6
  S13-overloading/operators-through-builtins:
    in: roastery
    cases: 2j100b 4srjdq 6wbb5w ajyqz6 bvfjfp dsolib fbs9v9 igb3gs sg39ge thzrqb uu7c7k yegvow
  S13-overloading/protocols:
    in: roastery
    cases: 00p7so 0rn70b 0x5nds 1bz8dt 1h2u70 1p6yxs 1z1rmv 2zt1ki 3d5s9g 3sb5cm 430hul 4byt4r 4jpq9j 510zpm 53iyez 5kckp3 6fsg7w 7g0lxx 7s995k 8drdyi 94wvc4 a0cokl b4utzd cch19u dehk1s ehnkez emrt3x evchzr fmxgjp fnuaq2 fptga8 g30keo go1908 h2cap0 hfqp9p i6ieeq iuebbv j5z8t1 jbac0v jj9ri4 kiu85e kstqjo l7bsux lfz8l3 lwg9gx lzkxs4 m9x8ue nd0m2f nesxau oswpzo p0zre4 pjpvmf puubpt r5b6f2 r6q0ar ryvx51 s5klqx tagq9w tcz00f tj03z6 v7bnbo vz82u0 w3enq2 xsb1x3 ytodys zb8la3 zftdgd
  S14-roles/composition:
    in: roastery
    cases: 1rlx9i 1uewlz 3bx9oz 5hgwy7 7n6p3z 8xolf4 9x3764 egmvtm ezlxem i0bxvq kjzu8c r083g4 sl4u26
  S14-roles/mixins:
    in: roastery
    cases: 1toyfh 8wt9hb h9zi79 ia8num ljm6gp m5e454 o9rieb rl1yj4 t4fax4 t55f7b tpvfrf xbz3mo
  S14-roles/mixins-builtin:
    in: roastery
    cases: 063imt 09l1nw 0k6sdf 1kj6iy 1oczqc 2248nr 250bqr 25ef5z 30lxvs 30vdjp 399hli 3zhthu 47kfvj 4ac4yj 4be3ii 4sm91d 5559ev 5kriw3 5ohynn 5x5w3x 64kz28 654hri 6osx4y 76muss 881w6k 8dgntp 8rmpw9 9mmf8a 9uxjpy a1ydpi a73uek ahqxcs an2rwm arxf9n b925zb bdvqjx c53j2g ck6qqo cu2x02 drudcp dx9kyx e4n1nj ekhc8z ewxzqi ex453m ey7x2q fqm9hj fumu94 fv2yc7 g0bl32 geprnj gnsatj gsstoi gxzsui hfnfwf i269pk i7rvpm ifcenh ilqox1 iwhp63 izq0i4 j1um9w je3wkw jk9ard k27riv ku0jsk kvw4lp kxpqry kz6lhp l63r48 lc4sry loarg3 m58e4j mbmsje nbhaye nbxnbz nea77n o263vh o7ibsx obqa3v pnajg5 prrwjb qvxwul qz424z r6hdr4 r6p9pf rgn8pb ro1fpk rx8y2m squer8 susg0d t98l12 thj0ib tvzkyy wbm2s7 woe1kg x0bmjp x48cs1 xyato9 yjay6g za2vgk zfs8a0 zjfast zmzmbq zx7azz zx9iuq
  S14-roles/mixins-objects:
    in: roastery
    cases: 163qkx 26l71o 3i6dpl 50wkb4 5nmejk 5zr258 6h2zth 7177ih 773jap 7f0duc 9xgkwx bdlx01 c8d6w0 ehji7a fxy2qq h3rfvf iub9i2 jd24gw jgxlet jo1r7f jw52f5 kfwhdb lwueg3 lztt2c om9t4p ozf2jc pq1nr6 q9kzhl tbjtf3 tg2jua utfxr4 v2o5l0 vhxhtc vptlbd w6ouod ybooj0 zf3yso zg09ue
  S14-roles/mixins-through-copies:
    in: roastery
    cases: 4kge62 8qcv9x eu7gjn go9kll ihnpae yu5yk4
  S14-roles/mixins-uses:
    in: roastery
    cases: 22xfla 43hldk 45owzy 6a3920 8s9ez3 9e0cmg axuw28 c7skng ej7u2d el5zf0 espmc4 h8i8zy hzxvx5 ihn755 jaz3l9 jlwlma kfv4q0 kiap0y kux25g mmmawp mxeid4 pgp58n qx8i1m roj30z rse9z4 t42gbn tl91c1 u9mvrm unqtta vhr1nq w943b8 wojdr7 x7em9g y9d84s
  S14-roles/parametric:
    in: roastery
    cases: 03edbs 2kmwvj c798ea ehymku fdqua5 kekp5s mr2fvo oq4lnh rrmimx teivsu
  S14-roles/parametric-arguments:
    in: roastery
    cases: 0rr1yq 11dxaw 23obiy 2a0kg9 2em7n8 2k6ccz 3eywn1 4hi97e 4qwoph 5937fn 5hmvz1 5k6g5m 6ns28y 6zmmd4 7l441e 80zflo 82eg5m 9eu4i6 a3sfhw a4lceo agjoco arldx9 b1kogd bjuo97 blgjlt ceyln4 chjqgf cisdvx f54p47 fh8znx g5miza g8wq6k ghjid7 h1tj6c hib928 hrer2w hv96sw i0alkb i9m58a ie5dis iehwii iibt4j ilqqon j0nznt j4x0b9 ja4sia knct7z krmub0 kt9wvv mf4fbd mgrp4e mr9jbv ng04ei phry63 q0caot qmi1xj sl4616 u5ci0f v84utw vk4ljq vr036g wssunp wt5bcm x5ax6p xekoph xv3z0c xxbv5w y4sfeo ybm6vd ymuf7o z0zqjh z55cyj z8wexb zayp0g zgdgvs zkahpp
  S14-roles/parametric-types:
    in: roastery
    cases: 59esr0 5f7e81 89adi3 auepaw epzkvp i6sdc5 k03dem k5rzxr ku1fba me7cfo n2msz8 nbsxbt pjlc94 s0qhnb
  S14-roles/puns-and-mixins-as-objects:
    in: roastery
    cases: 4x0v9h 913cd7 fm7dyh h2m3wp hfxd6t lfdhmx mb3snf na2h8n yzc9b9 z0ypy7
  S14-roles/role-attributes:
    in: roastery
    cases: 2wtrg9 48znkk 5ebcgw 65hbdv 6wczfu 8cesyv 90jrrs a3z455 af642z bezlrs do3oa5 e31niw erxvcg glxaw0 h9crse hdcnmi ktsv28 mcqogs mguekj ml6ypi o4pxac pf8dih r85tkn s0u22e sgf2wo tdwsat veokxm vucmsh w2ypd5 w7sg1n xgstwf xu2zm7 y0wm7r y2sljo ypksbx yw13su zk66v4
  S14-roles/role-methods:
    in: roastery
    cases: 1fn15w 2fbwxx 5om2hw 72y0y3 7g760a 7j7k7e 94wlvb 96j4bm a6hxql bnlgq5 e8296x ga4skm glo19y kznkca lgi1f8 lnwuhq mw5zgh npuxmd oh2kqv pvxmdx pydgrc qgxid8 tc01us v0w3fq v56fn6 waq6fe zbbfws zr95tw ztv1jx
  S14-roles/role-requirements:
    in: roastery
    cases: 4wo46l 4z975d 5ufdej 7lzbj8 8c6dgq 8x72r2 c9rrs3 d9jtn0 ds953v eicnhs ggprac l7zjal qrlhyu t3mdpu wgvpym xcu5ss zvyo1i zwgbp4
  S14-roles/role-types:
    in: roastery
    cases: 08736v 1hx3xw 1n3qyt 1w2il4 2c0ab2 2m9k1b 2p3vnv 30cges 35ylxg 5uq0dj 6b15uo 7kcc4e 8v5dxx 8xd1d4 95365g b29mxq be4nm5 cavgxh cka40c d4dlcp d5fxw8 eazd6c em5knw hsr501 hzwkk0 iysn58 j3wt34 je6aog lk89yr n9q2vj nkekmx o0mlgk o8ih96 ogy5r8 oip0xv orqz8n pyultv rw4hgn su9mqf szhaxs tkza1n trg20w uadtb8 ubivlj umcc35 uy6lr7 v2mu8p vtrtj9 vxukad wsroyk xcx787 yr9m8w z1m6ih
  S14-roles/role-uses:
    in: roastery
    cases: 0dkrok 1nzyxl 2hkliw 393ugy 3dvjsz 3oplo7 41zi4s 474vv1 4i6gbz 5ggn68 5ufhpk 5v1hij 66s2e9 6bk7g0 6qnakf 705ltt 8jzm0x 8o76eo 94mtcb a3mvoi a50i24 aw0p5j catvna d3liua f33bb5 flyr61 fn9o7o fxh2nd fzobsn gfni6w gkk0tu htii7a icdwks iljxak ipqgu3 iw2dqz j58lk1 lo5ald loxfth n288sd niokk7 p7vteo pm83o1 priqkv quhx6t r5jn2c rlbkw8 s35qsc sms1io st10vf stkelc t0cqhv t7oyds tlnuza tspqcl tuxn7c w48etk x1161c xbv7gw xhzuzg xl7emx xoh5wo y3tv5x yyz7xp z0mpce
  S14-roles/roles:
    in: roastery
    cases: 0bhnfh 1ncla7 1qx65w 29nv39 5oh37j 7wqc81 9sa9pe chm1oj cvl7jj du2wo3 ftb7js g8r9z6 iftlgh ifz0nt jii4v0 jqswvz k2qiuj k6i29t krw8vu mbkme0 n4kb0x p5jfap sv4anu uyb7q9 wtg45k x1wzv2 xmangx xyrguc y4mh8x
  S14-roles/traits:
    in: roastery
    cases: bn7igk si4aea to0pfh uslasy yuch0p
  S14-roles/traits-custom:
    in: roastery
    cases: 00laar 0oeilr 2395zv 5fa5sb 6ropik 8jafsp 8u4vsi 9e7w9e 9isvls bssmln e67m4h eropag r7q8rf r9117k rxq5tm to7cx7 uaura5 uv3j8s vhqoav wpit39 xllxh7 yq2g85 z0uk94 zfoksx
  S14-roles/traits-uses:
    in: roastery
    cases: 0abefl 0ep6mf 5m3zzz 6mamkh 7lirfh 9978zl a67b0f dtckpl iiwadd j2i2uo kdtkh9 kglic5 ll88y5 mwts6d nf2901 phw0j5 pu5vdl r8vey2 rf7y4q rimk3s ttq0q2 y0c1jw
  S14-roles/types-known-through-a-role:
    in: roastery
    cases: 455qz4 m3bdcd m8ofzs w1vu8z
  S15-unicode/character-data:
    in: roastery
    cases: 0eha0n 0hj778 0ip7hj 0mn9ei 0q6khc 1ldf03 2949b6 4654lr 518qu3 523rc8 52ym0g 68e60c 6y2pb4 78c4yk 7hik69 7lpsmy 7sgxaa 7spenl afwo1b aoowf8 b6d3dh bgzo3v cwv9if dmjwtq do1l34 eotavo g6ushs gkqpew gp6cf7 gtncc3 gw68pl i2mcad ilkxol iyr0xc j2aqft jdeyam kcn4nt kfy3bo mnfebn njzm6k np49m1 nrayvu pd050j ptslow qfv69q qijwlu quaa7k ro5chp sml4ak so72xe sqgp8k ue0xpz uen6wm w5rux9 wa6vah xpsioq xy08pw y1byb5 y2593k y8f689 ytl89h yw5y8j z0ii7j zj1z56 zvy1bg
  S15-unicode/encodings:
    in: roastery
    cases: 2g5cmn 3iuljk 3vgyye 40xker 49os1j 4k0gcx 4pv4b4 5a0kgn 6q70yl 7hbgng 7z4516 8ej15p 8lnutr 9z4ya3 9z9vf3 axabk7 bgkfa4 bxt4yn co4ps5 csfoq7 e8627u gs3fke gtcgen gzjtlz h2qe3i h9sgzn hme0ps ho928t imudhb kfksjj laikpa o7tg6e od06zy om2brn pzndr9 qlyaop qn47cb r24dpi soq17t su0bvm t7wudr t9tcf4 ty3czc uj41it vc2tss vc5esb w7n388 wolj4j wvkt30 x9o1xy y3r1jt ylcsph z6t5fm zyg6de
  S15-unicode/graphemes:
    in: roastery
    cases: 06eu9h 08qjtb 1f0ct1 1luxql 2uqns2 3vwjbn 4tnxoo 5kzndz 5vnwev 734vx3 79klix 7ho500 8ly6vl 8tr49d 97cchl 9gm47a 9uxs9j aimxq0 aorxwf au9hsk bimc7r cskwwy edtd3t etqjkv f2qv8m f95vtq gpnkdf i185n0 io3zto l1vvxh mfknqo n941ud ndb44v ngzdhl oa8tzb of7ypa ot5jh4 qovo4v qq69qj r06ro6 sodpjo syf3d9 tr3txz u365y1 ui1xs7 v7rbqw vgczf5 wcoamm wkae3d wxwbfi wz6kb9 x0m05d y3mgmq zk66s4 zsx8wd
  S15-unicode/graphemes-in-use:
    in: roastery
    cases: dyt7lq egczmv kzst6f sba4xr uclsjc xgjrfm ynnu0o zcqdkn
  S15-unicode/properties:
    in: roastery
    cases: 4gqcxn 515ipf 7x2kw3 84qv7b 84y7sx 9nt5g7 f2uxkx ivftv7 o7dh44 sl6k40 tkdyfe vq1pd0 xisvtz y9k5l7
  S15-unicode/properties-across-scripts:
    in: roastery
    cases: 0uxupo 27rqrp 2iakpb 3bhxp5 3pwmy4 3w1c6w 4rssru 5rnzbu 6t2yfk 91n3cc apy4ku djp7sr etfbn0 exopij fqywqy gttk5y j6yf15 k59gu9 kvnfiz l243yz l93k6l p39v82 qz20bd s75wtd
  S15-unicode/property-values:
    in: roastery
    cases: 1x3ur8 a9qwji b2r1im b68t4x d9xp1a elgs97 hqjqal mmeqp2 vikwj4 zcajh8
  S15-unicode/strings:
    in: roastery
    cases: 0c87fb 14zw0k 3h7xfo 84o29u 8iyelq adib6n bqhzmn mhf7ha ny353o r5dxf3 t5e0la tv26gd uajkk9 wz29c0 xqp4tz yumvbi z37c22
  S16-io/environment:
    in: roastery
    cases: 0lkr2k hqnggm l8r8nf ne3ll1 od1quu qzsego usz2kt v0lt0o y96wrs
  S16-io/standard-handles:
    in: roastery
    cases: 3s970j 72ikh9 abfmua e65b32 exbyms fuxu25 gl8lir jd2ylm kayeky kjo1ek kp0imi mngesa n2xctk putrr1 redlnb rrsdvd rz1tcw umlmz3 wi8x85 wj9a53 ytjzu8 zuii03
  S16-io/working-directory:
    in: roastery
    cases: 2w7vj4 3ddd4m 3mor9k 3t2mm4 5nkyzn 5v70gd 9gylik fk78d9 n0f9xx q50c3h ufn972 ukhxtr y2rrlo
  S17-concurrency/after-a-thread:
    in: roastery
    cases: 9xa3lq
  S17-concurrency/asynchronous-processes:
    in: roastery
    cases: 0eauoi 15b1tn 18zeon 1byu99 5b2tsh 5jzhw7 5t9hzu 70p4vq 95r9qj 9omezj fkic4c gr5gp8 idds55 igb6xk jnrwiw jxlbne kz8kls sd67qy sv7b7p v73g7a vrfd09 wah08r wzqifw xtfgq4
  S17-concurrency/asynchronous-sockets:
    in: roastery
    cases: 2n0w4d 3q6qjl 63auje 82900v 9zpfwp ave6gl bvu8o7 gux6ax wphyv8
  S17-concurrency/atomics:
    in: roastery
    cases: 01wfss 0kpq0d 0zmbpx 23b9fd 2wrbv0 39h8v0 463e4k 722b9q 7zrzub 8u37c8 c4jiss dehvk6 djlqtf e0h53u gggqrw gpen2i h1suhr hcv77w hk01yg i8v352 ieceg7 iqvrsa j3sx73 kiuonn lh316s nenqb7 ngdmqt njroyk pe1464 py7nuh q3c4ld q5ul2y qht1dj qpaeb3 r5aluk rgalpo s72fri vikcyo vmtply vx6qnp x2l5z3 x2xphj
  S17-concurrency/channels:
    in: roastery
    cases: 0f2dlt 1inh7n 1n32oh 46ssx4 665m87 cu36u5 ehm419 ektuhv i5qmdg itaeed kzuaev nrr1sd nzihyu q04vye qh442s w6fjb3 ynh9t6
  S17-concurrency/child-processes:
    in: roastery
    cases: 1nsn7t 9h75n5 b1tqvk b2umll c19jd8 d1jbk5 gzlnrk i5950w im07kq jcvm51 n4hkoo qezlm2 qxxmdx r2zkga s7ly0r t52te7 umfik5 vz6873 xxrn48 z6bagu
  S17-concurrency/parallel-sequences:
    in: roastery
    cases: 1fwnbb 25rhwg 5slx8g 5xt1ng 9rtayu clog9x cwkdz1 dvajzb grmsq8 hxtwme iwil4s j94xdj jkvgha n50f09 smsb6e t3sojm yndmjw
  S17-concurrency/primitives:
    in: roastery
    cases: 6v51pf 7ijtrr b6gade ch6x3h cnsxv7 et11fq p514hn rpd592 sl13hs snh68j toncat u1f81h
  S17-concurrency/processes:
    in: roastery
    cases: 1q4iip 30nvky 32kiqn 6p8sdq br310i cj56p0 d87e7i fuuojs gdkda1 mou713 s3n6va t3uru1 x9uutw xdu3yo yju98x
  S17-concurrency/promises:
    in: roastery
    cases: 07yb3v 0aa9w2 18s7em 1kgbql 4mags4 4yvp4l 8d88hp 94mcvw 97n4tq a79rha gx5m8r hnm242 i0uaz4 i1pwiy mujdng n1bg65 nyp9wg o0aejf q2qaqn r68zh2 sfhozm t9e7mx ue9iwc yhni9k ypoxa0
  S17-concurrency/promises-and-channels:
    in: roastery
    cases: 8ywvyf bqfl4k dbeymu o3vwe1 oaupwi t8l0ee whcza8 xee5bw
  S17-concurrency/react-blocks:
    in: roastery
    cases: 1hzian 3cy423 93xc0u nud80k ro6x0j zvy6yd
  S17-concurrency/schedulers:
    in: roastery
    cases: 30tdpx 7sjazt lx72q6 mfspka qrsg1v yedte9
  S17-concurrency/supplies:
    in: roastery
    cases: 42dzqn 5nrndk 63eop4 8bw8sb aqooga baz3t9 cpjn5p dbowm1 eze66e gzwxxf h2dfey hkzye2 ntbtu2 oa0yov pkp87j sakmfq
  S17-concurrency/supply-blocks:
    in: roastery
    cases: 1yjgwx 2y1llm 4127gy 4x8ltu 5np8x9 5nyf5a 6a3iby 6rsrhf 9ba694 9evb1k 9p7yuv a76435 djk1tp e192vg ecrk69 gf14r6 gvb56p ha7neg hw3wmr l0cod6 lhzjq6 p7w9ho pggk4q t1plzi uj0wms vj63fv xm7c8v y1vewv yvvv46 zcosbl zfqh73 znqo3h zqrj3g
  S17-concurrency/supply-consumers:
    in: roastery
    cases: 0mtwdz 0th9to 2dzv6a 4h2k68 55k5of 5a5lm3 5x9ok3 68iomd 6d2tug 6gw387 6k0vma 7u8bm5 9c100i 9kgtbf cs4k00 e8cq7v f8ivs4 fgg2f2 fys3zj h9517y hy0gfl i9x7lo inwstd j75js8 jf1l8f kksrow kp7not ks7qyv lmrkho mi5w6s mw2aod nrgfaf oljoxe p27lli p6485f qe4wgt qunfv0 rw62fg txvasn u42nel v4qtn5 vjif9g wcr4nf x99wix xrfsrj ytorwa zkg601 zudl4z
  S17-concurrency/supply-operations:
    in: roastery
    cases: 0qsqym 0v9pu7 15u8vj 1j7qj7 1lgr96 20zg67 3lu0es 4aizpu 4j4lmj 5b0buh 5irqqv 5t0nok 5u8724 6kmolb 6shp6y 6ve8zx 7ccz6a dlt365 dno4g0 druzsz e4nma4 fdq0x4 ffvx9b fzjih3 gc6uoo h6e273 hu1lq2 hvz4w7 hw0qfz jhescg kfmvga klljfu ko5w44 kppu0f kz8x3p mcez9t mfzne2 n85q4s nygo65 o3t8fh oet7g6 osjorv oxed51 oy4pbn pauiwo q9bnw7 qba6ok ra07ni rmfbvy t31ibz tho2y9 tsovub vdp5ty vijasz vpw2uw vr3mi8 w3nk3y xs7bsp yk5nzb zclu8m zuwsod
  S17-concurrency/supply-scopes:
    in: roastery
    cases: 398428 47bo23 4pmtcv 5zpz6t 6hfjgk 7upgsj 7zu2ms 8yukqa 9e3lzq ao1fjs arhulo cipnwa doskgw dsdbyi ekrl5k fjqicd hf5chu hkksu3 hok4t0 kf4fbz kvl37b kzwfms l4hv6c l71cy2 lillbj md4yjh o9nwiy p3ioqj sr8cy2 tzyn0x u26tu1 uzt6rs vil05x x8naqh ylwwql ysimpz zy9wg7
  S17-concurrency/supply-sources:
    in: roastery
    cases: 0013dp 1c33se 1du166 1z2mn0 2m06jq 36qx8f 3boy7y 42h70z 43nl2v 4ivg10 4uqk6u 56mmin 5m8qm6 5zl5k5 61sv4u 83lhk6 8t2scx 9m2bma agk94k ak04nr b8ibqp cqbfx2 d85so8 duimvv f388j0 fvulf1 gkmqpz gm6zzh gs3eis hg025e hx49h1 i5ujnq ia9h3i j9ln0f k3o48l k6qr2d kljkyh l3xsxu lkmfie lvu3ux mwkkyg ogespx ongsz7 pjd4si pk9873 q32d84 q6hqzs qta7bo qtzj8a rdic7y rty2v5 rxinnd sandt1 sejra2 toymxt tzeg7t uaj32p v1g16b vt2qmd vtuagz vuk9zf w3juuk wgbu2p wqz2w3 xcia0g ybr9bj ywtp53 yxo9am zf8c25 zo3lxi
  S17-concurrency/supply-taps:
    in: roastery
    cases: 1xbhj8 2u47lh 3ytwol 44h16o 49x04y 4y7mwf 7bphgu 8ery2o 8j6dtc 8ro8r5 9gcsw5 afbosa bj1jqo bqyvga eiders f2yk4b fq68pn g374rj gnztra i5i06b i69mek idgsa8 jc3uqz n8lbdc og9lim plkmu2 s6knkz takp70 tl620o ttj7ci w7jgsc z74o5e
  S17-concurrency/threaded-bindings:
    in: roastery
    cases: 1p90me 22x6xx 4i7ki8 5ldli4 o2s2k3 r3ivrt ukrbx9 w6mom4
  S17-concurrency/threaded-scopes:
    in: roastery
    cases: 2bws23 59byid 8lf5iu 9edys1 c76wj0 cykti5 gc4mxp imja2n jbnq1r k9z9er n2tdny p1mege qs3kds rapeff t9eans wovb43 yp4g7n
  S17-concurrency/threads-and-locks:
    in: roastery
    cases: 0f38yl 21fzpu 48aruk 4aeedk 4e2ztj 4kfdhi 5qslx3 8tkamo dz27he jxrg7g ktodzw nhwnop p0lnu8 phdsy2 qd048g s8bc40 sczxev te3pze v2tsqh wnqazh xc2xwq
  S17-concurrency/timers:
    in: roastery
    cases: 14d8f5 72x7uh 9idr6o aet4d8 ds9tvv j5hfha lmcb0y r9yu09 zinrxu
  S19-commandline/interpreter-options:
    in: roastery
    cases: 2cvjxw 6cj9pu d7fdqo ga2fzb r3wu4m rxl2g0
  S19-commandline/main-arguments:
    in: roastery
    cases: 4fqhl2 9nc51e m5x8lm thgyoj v5at7g yeng1o yi6m3z
  S19-commandline/options:
    in: roastery
    cases: couhiz q9qd07 ysox0g
  S21-foreign-code/c-library:
    in: roastery
    cases: 3stg14 5b932k 6nxl8e 6t8n2s argtv8 bvmm7d c459co g5dwpc gsjuax gtx7h3 p4gbbw q1oih6 qc8k7z r41kok ug3kd5 z3asn5
  S21-foreign-code/c-pointers:
    in: roastery
    cases: 4jyyhr 7b05k1 pgdg44 qs54st y6ps6v
  S21-foreign-code/native-calls:
    in: roastery
    cases: c8rtsv
  S22-package-format/distributions:
    in: roastery
    cases: 0f6zs4 vdeq86
  S22-package-format/meta-fields:
    in: roastery
    cases: 0r1f3x 1bx6hb 5a5q8j 6j2ho3 83asbz b6gvho bo6slu iz2h1n puf2xs pzylxi qt619g uqkfaa w1e4ko xd0qcx xjoz84 yymvqm zwe7lg zxh2yu
  S22-package-format/repositories:
    in: roastery
    cases: 27kugu 2buzzq 2yj7cl atw2yk bcr9mz cl2n33 efx4jc f71fes fd9x4e fnio5o ip3lll j45nbr kyz2fw muzbgm nbm2gh nyywyk peq3v5 ui4cxd
  S24-testing/test-arguments:
    in: roastery
    cases: 0hted0 1pd8e9 slcl12 wb0p07 xe7pjy
  S24-testing/test-assertions:
    in: roastery
    cases: 2rhpuz 5day8f 5oh5cb 5rbftc azpnqo gcz7zy hgxf87 il9naq j3qb6m jcpc50 kbrw6t mkcgyy nj3zi6 ophnag suawki t5ll6z tfzcl0 tyslg3 vcc1a3 wus3di wxexju xjl4sv xzohui
  S24-testing/test-control:
    in: roastery
    cases: 94vban hlsbfn j6a95x kcwtqq ldd8wt oi1ef5 z67s9m
  S24-testing/test-module:
    in: roastery
    cases: ifi0ec x0x4y2
  S24-testing/test-verdicts:
    in: roastery
    cases: 39vhlh ih7ill r2bma5 u7nk2s uqwxud wmdd3v
  S26-documentation/blocks:
    in: roastery
    cases: 1b6xyg 1blvah 4okdy1 5i1n9m 73cshm 92nb2q d36jg5 eggzh1 hiefw1 j0ggwk kuh1sk qxtihm rk4qe0 s4580x ub20dp v45c0p xxufks y2agoh
  S26-documentation/declarator-targets:
    in: roastery
    cases: 0nbm1r 0oxydp 0vvxt2 18tmav 1bmeng 1j3gjw 5ifx6m 5x4nh1 7vb615 84r3vd 9sg9vm 9xjohq aroyqr bincex c2w6vm cjtdcj cv52yl d6v0kp dgx4ug e67p4w eafz15 ebm429 fce3oo fmi6ch fn71wk g3hvfw hq2w6m hruwvj i3c1lt i4lz8w il5ubs ilsq6l k7gy20 kdxt24 kz01jf lpup3f n12ylt n9mfbz nu2f7o pqn3xs pws047 qw0mlu rfsep2 rlgxgu ry26yl s44i8a sm9m8a ta0mk0 vhk47h vklpk6 w5fqqp wcjxi4 y73xc9 yoss9i yz8d78
  S26-documentation/declarators:
    in: roastery
    cases: 6tnwu8 cr8d0u gi4b6o limq29 llijst mk0fko
  S26-documentation/formatting-codes:
    in: roastery
    cases: 4gweql aj1zd6 b1sy42 ntegto sgn889 zh2gc4
  S26-documentation/pod-inline-codes:
    in: roastery
    cases: 0jwgos 0vygh8 2lg0qr 2xq7un 4k5per 616juu 7q780m 8gc8z3 97v8fg 9utbbt ae1gt0 bma3u4 bvs81p czrvix eb6w7a gktzb0 gyjnkt hd0npn ixykc6 j22bgt jote2y ks4cxr lflg0d m4qemj ol8kbs p4vy6j p5ijtl q7j1m4 sti02t thiala uje0yk uv97s9 vk262v waj5ac zo8vzf
  S26-documentation/pod-options:
    in: roastery
    cases: 1bu3fc 40vcb1 42gwlt 6fme3y 6q4gv0 79l49f 79o3ff 9vveab cqpuu0 e28vq7 f5zb4y fxgqws g1wp2k n4cmt6 p38hwj pihgle rl6ym7 sv5pc8 t1u3ge w899cl wwvtwj ytb1v0 ytt3cg
  S26-documentation/pod-structure:
    in: roastery
    cases: 08ua7f 0ch32e 0sqyg7 2qsfw2 2t4acu 3wijbo 4e5jso 5jg1nz 5uenm2 6w67ib 6xyxbb 7ocrap 8ahkso 8iq1o7 9zwdr8 aapoeh anv605 aq0xxl cbohsl cm9djw dp5rod dxgfr1 emii4a evn9zt gh9lpa h2s41t hdxn0c iqn79f iqq940 jdnedv jzx4en ke3z0r knmqbu l0thal l5xlw2 mpn0fy n6r6p4 nwgtw1 o3ax45 ozi2tc pc8hmq pc9yzt pca0g0 pgs75g qda4oy r81xe1 r9dngc rfxsny rkc9y6 ruhhbn ssczbc uabj30 ut2j6m uypve7 v0fw02 vxl5r7 xbcvdd xm2z9b xruuno yh3ujw yzq1d2 z681ol zqw4pc
  S26-documentation/pod-tables:
    in: roastery
    cases: 1wmf1m 3019uc 4bp8qn 5k2uv9 6l2lun 74ez26 7orxp1 90ts98 d5dd1i dlpsse eu5vwx femx06 gzvoi2 m7lesv mt8to6 op0rif ou43x0 p6x4l8 vwsqdz wzxzes xt1j05 ydflf9 ypkdgu ypqgin
  S26-documentation/rakuast-block:
    in: roastery
    cases: 01e84a 0hs8ov 1bg13l 2u7rsy 32xuna 3qj3if 57a9er 7j03wk 8nuy17 8xxjl3 aivi82 cq8yh9 jnrqxh mscr3q p67xwf qna5sy qnwt6g qyorlr xyscl2 yx003c
  S26-documentation/rakuast-declarator:
    in: roastery
    cases: 0k3aru ch4fi3 hbsgh6 jk6i23 l81o5v rhr47p twqq78 xdfot7
  S26-documentation/rakuast-documented-node:
    in: roastery
    cases: 3o4fb9 7mktjv 805h01 npq3kp tmugd2 tru43v vjvqar
  S26-documentation/rakuast-markup:
    in: roastery
    cases: 06smmt 2rf1rn 37g40t 68ixo1 803x7w 88pgcd 9z02yd algfr7 d8yz1n ewtkcy j92z2s jtww2s uhshp1
  S26-documentation/rakuast-paragraph:
    in: roastery
    cases: 4ikjv9 eybr1t idawxf jslvcm uf1p6s w0y1mz
  S28-special-names/lexical-specials:
    in: roastery
    cases: 0vf62j 2wvdsh 52soyz 68ii50 7ny89s aah47i d2dv82 d4lddh dgslin f02pa9 go6kpl kybssq la94xr mgfv8j qzu5st rmnpue wlg0tp x2zqrv ykch3m zj0068
  S28-special-names/specials-in-context:
    in: roastery
    cases: 4mh8sx j6c5u4 mwvwuh neuj0k t7ca05
  S28-special-names/system-objects:
    in: roastery
    cases: 1qt2vu 1vi61f 2gf8pi 3k8frr 9e9cst d6bwpf eh7x1d ftawny h0555s j9ltla k4z2lv kk3pup kxp6hn kygtug lztk9y me35g2 ow2tta td1u1j thdvx2 tv0dib ud9h9t vvxou6
  S28-special-names/telemetry:
    in: roastery
    cases: 2hl6e5 cjqxc1 j2e6o9
  S28-special-names/variables:
    in: roastery
    cases: 55stkn 59wt0o p0dv7d
  S29-functions/builtins:
    in: roastery
    cases: 149cfu 2rjyov 6klee9 85e3dc 91xa9b 9uco6j ct50dv edcpcx eitx55 f2eo1y farwon h0i937 mjhgd3 nvdrcg oa6g6a okgiqx q4fanr r5rgq0 t3spd2 xqnuhe
  S29-functions/eval:
    in: roastery
    cases: 0k65jw 29cvgn 2bidgz 2df00a 2w9225 4iu0ky 5cbciw 6900km 6u2vde 74emrm 7p6tx6 7twje0 99x1p6 9dmsj3 a1vm88 a4y68l a87m31 am16af c9wlmu ceb1m4 di5kn4 e2ozb6 ecsr9j efagiu f3y54m ghbeic gwfjmv hmmn6p i7a9g0 ip2wio jvgqji jxqnyx mal203 mv93xx nd1e17 nz6vuk p16d99 pqe1t3 q9l65l qfdk70 raufdw reohpn rloyj9 s0jxro sa5f3d st18r7 t47hob tgw4nh tti2ic uj46b4 uojv1x uwszra x7eb4i y07a6r ydgnwg ykt9d2 ys7n09 zvc0mt
  S29-functions/eval-declarations:
    in: roastery
    cases: 0i07rr 5n9pmi 5rwza5 67yu9l 8hsp8f 9enpjo 9wu5nz d9ojyo fys46k h1x2nn h4q728 hef9pr hvsyfs jmvgl0 kmlkp7 kqgl1y ngibi7 qjbrxm ykrjls z2i7t9 zwgsba
  S29-functions/eval-in-context:
    in: roastery
    cases: 0ptmig 38a1q3 4dl1vs c0oy1w e4l74e fb9e4y igbb5x k7w1t1 le9d7v
  S29-functions/syntax-trees:
    in: roastery
    cases: 0bhm34 1xz8f3 20mio6 3a7k9d 4dd5er 4fcqck 77r0s8 77zveg 8udzaz 9ar0fu bget0v cdjkgy dmmkri dzpjjc fff9zi gjcw95 hij7k7 hm6tdo ho1an8 hslnm8 i5fw71 iaik01 j4hkj7 jt4dzj jtn0id m1u3mc mn5img n4gzne na0yjr nsjgym o59r8t oqz0ni peqsqt qpbmy6 qui421 qzayim rxmf7y uki6dp vmoifs w88zs9 xnmmk2 z0okop zbo3lj zd2h1g zjon4t zlkgyn
  S31-pragmas/lexical-pragmas:
    in: roastery
    cases: 06827z 15rqty 24h5he 2s4j6m 3gwve2 5y90ul bqpr5d c6kxxm d4dob1 f4yxf2 fmrxa9 gb47aq gx6zao hk91v9 i2gs2u jrdb60 l1atsu lhepj1 me51lp meaujk n1yf2a oecj2l oz3bcz p9q6km qgj824 qtcbsm qyeepn rhrpwc sqkki9 v2lpbc ww4tue
  S31-pragmas/pragmas:
    in: roastery
    cases: eizc2q lneoos qxx67u
  S31-pragmas/pragmas-in-routines:
    in: roastery
    cases: abepq5 bwz57h d219tx x7lwb8
  S32-library/allomorphs:
    in: roastery
    cases: 0f1t6y 0hk1lk 1eqq2b 1vrxoc 1yoqi3 28urwd 2xtw1r 30tw2e 3gfur9 3rzs64 3uwpfc 471eng 4dikuz 4xlhbv 50n8qp 5rg3kl 5z6lf6 6gjfhd 6ztj19 7bkq9g 7jj98z 8rwxqy 8ylzmq 9hy0g3 9vyf1i aq7k4w aqa0mg bz5w51 c5k6ns c7x0pi cjj6fe cnqgpv d8bpdk dce9an dzrylo e423lu evtfbb eygrpd fbvgj5 fo2j43 fsaa12 g1o3cj gbb03y gq1jug h4xqzz ih9fku inkq13 j4u0ch j7eby5 jamuf6 k74dj7 kmohtv l2hjub mh8u9p n2q25z n8ph78 nfolaq nioi69 nu1hqb o2b10t o4bgg8 o9ayme oa5ukz oe3lkp oozikr q5ry0i qexzd2 r3sp5r sifwe4 u4el3s uhw0lq ukd70s uvkptu vkd058 w4a86z xcpi04 xgi9um y0l8gw y1so8r yvgjr9 yyip54 z9zjeq zaufsj zgu4th zkoypv zv3lfv
  S32-library/any-as-a-list:
    in: roastery
    cases: 0464d2 0ro3sw 0uwjyc 16qm15 1g29pg 1miv3j 2nm3l7 2rj24d 3q50zv 4fd3a9 4hcj8r 4mfgip 4whq7y 543xt3 72xc1e 756f9y 7czv7b 7efrg1 822wt0 8ivqwk 8kvtv9 8owpcx 95wgbp 9784va a38g1b a5tacd aamfzz airslm alqtb0 bk5vad cd061i dc5sps dy95uu e35nc5 eyy824 faopbn fh2s80 fle6q4 gbi28e gpnfvq gsoh0o imk1cg izcktl jk5thw joe5y4 k97a54 kluksu l74okc lyjrls nsgzzg prdv34 qatowm rj682l sghff5 sorimd toeg59 tommbl txfb1f u5aqdi u5q6b7 ulkm1p unz06w v49e66 vmsksi wc8jcn wh9af2 xje143 ynjaaz zaclf9
  S32-library/arguments-of-built-ins:
    in: roastery
    cases: 0p1y24 2buxpm 2dcm21 4dbq3c 611bts f9fc4m fatokc fgloqv h7peat in6k51 ip8htm j3ghef jczdql l76dfu le3a1y m923fn met2vv o44uak oabf5a pjorl9 qdxhsn s0jgt0 s2irkp sx7r68 u05zo0 u08ijt vdukoq ybmtya ypw9j2 zk8a3m zpp6zh
  S32-library/array-methods:
    in: roastery
    cases: 0nu85w 0v3dpl 0xbkwc 1xjylh 23yy8q 32ux4j 3398sq 38il4a 3wnc12 44rh4q 4eezbo 4iegzx 4nsle9 4p0ykc 4vkext 5rg2d7 6ac4d6 724x2c 7bc58j 7trtwx 8o7erf 9843jx 9bvtp3 9uy6c7 a8p168 adqo7d afaq9x b8azfw buumzj bxdjpj c6bexi c81txl djlbds dzursu evh7ni f0p83g fx6huv g0r3sq gcbjxn hfe992 hl9y32 icr3be il80up iv70k4 j52aj3 jeoawo kbmjm7 kds71i km0snc nymq73 pms93c qb2mur qceru4 qsqeb7 rz34gi svoo2u sy346u t85rv1 tk5rjv us2o5s yoza2n zjh93u
  S32-library/backtrace-frames:
    in: roastery
    cases: 7fhyeg n06gny oega8m omdoeb tilqwa vdngwb yi15hs zuf0kp
  S32-library/backtraces:
    in: roastery
    cases: 5cx4dm 5jb41n 5v90of 6109j9 7ytvd8 b6ms90 ewkjwg goavbi j612wd jasqi9 jns369 mbklkm o5uqef ouz2j5 qh532v tsytv1 ueovta v8vdof xzzr2h
  S32-library/bag-methods:
    in: roastery
    cases: 1i1o8h 25wdhs 34em8t 3r2qcs 45u8os 4r1i9y 4uuh3w 57p3t5 5pec5h 6aemej 6jn8zt 7dc84l 7nhan1 89s92c 8oesit 90kenl 9jts67 akkaju bekcsf brch7d brgbig bvr57h csm3jw cy6kqw dx1uzp e2my2n et0uhv fkai69 gaflxo gini9v h0o9fs hddzsg hmjjtv hrrhfk hwfrzy i3cdi5 iz25l4 j39lbl jrk11d k5x5pi kebv2j kit9j7 kmg9g9 l68fze l9v9om lcz1mm lif1f3 m3z2cm m7tiqk m95ulz nlpov6 o9r8mx omeheu phywb6 pl3qxy ppz4sw pyrj3s q0bjyv q1il13 q6qgci qco0av qnofga sg232z t02duy t3wg3t tdxizw teitbl tkg0ck tpkcx2 tw526a u0stwc vlihn5 w2p789 wdvsjd wedqh4 ww3u9o x0w040 x0xkta x4gxp6 xn0p4z xp826z yj5egi ymxjf8 z10wx2 zieh4f zkg80f
  S32-library/basics:
    in: roastery
    cases: 7qx349 dtgkml or4l6e owosev rs7cbv
  S32-library/blob-reading:
    in: roastery
    cases: 0dt8fv 0jzyg8 0pjk3i 0svn14 1h7l0j 1zvo6q 29qpwx 2qcgq0 35ddkv 3d2ldh 3lql6u 4oyr3i 4w5nbn 5c51ko 5ohn4l 5ru18j 60qqws 6i53xz 6jb2cd 74xvjl 79gskn 7f2x4u 7lfxop 8ezurj 8xli7l 9beud9 a63a9w ap56jh atldvs atz7zq avgaib bbyypl bd8qag bk36l6 c0mkvi cop2k7 ctl5fq d1dlbz em0ycq enssrj etvjfd g56q2g gojtlx hqxgbk igi3ya imrshb irx2pc j9agqg jfiuth jnmuqh jp1ph7 k8u3a9 kbwi82 kkaxta ls47wo lwvyir lxew63 m31hwf mu5r0l mu7l1q n3m23x oty0hb q5ekep r2jkyd r78ke9 spyj6u sxxxuy ttn2te u1fpmd u6213y ubmqsq uvfbhj w0pxbv w460k4 wlep7h wqng40 wto31a yev9ne yvam8g z8nnrr zd20kx zrqk6i
  S32-library/blobs-under-hypers:
    in: roastery
    cases: 0jsgz7
  S32-library/buf-as-list:
    in: roastery
    cases: 17tn8u 2xzlvx 9rfun6 dgtlqq fbvts4 hl46jx im3c7v my3sqj o9uxur p9c3tv pauq4z r6aq5x skyaqe tncy6b ugf7xr wokvmg
  S32-library/buf-in-programs:
    in: roastery
    cases: 2f2ttq 369cvu 3ik7uh 4ycbaa 5or31c 5vlavu 85ehbu fokl7p fyy42r k2wpk0 lk6vi1 nt0u49 q5opap qhxvmv uc321c w2z7ma xkawja zjuqqp zlniv5 zvx67m
  S32-library/buf-writing:
    in: roastery
    cases: 0pbvdh 10r7mm 18odc6 1cy93b 24qi6c 277ljh 2f3900 2ja28y 2z0fhk 3cnufq 3innz1 3jxuc0 5g85ni 5vjshn 5yp64c 6etagj 7bl7o6 854rta 8hxw39 8rlg3g 941jiq 9et4hn 9mjfcd 9uhw39 a2xm0e aijiph at2jza ayxwp9 bipw45 bs9ch9 bxwj6d c7mw4b d2jq78 eem7d8 ekpvor eksd1j ex7jbp f74l8j febs3z fmi12s g0jt9m gct91g gdq7de gegif1 gk1sm7 gxfsmo gxzbxi h2fcka hckz8x i9wjt0 iumv3q l5o0ip lvzpay lzuvrs malr6d metans ms3ava mua2i5 mw13mg n9bu9l nfa6yc njm7jm nx8o9i p82dla pf0z5d pig029 qq3bg9 qt4y1i r6psab sqhx9v sx162q szqh0q tioz0m tx80iy u28pvk u3qkde ut0d96 uyujrc v09me7 va51z5 vegagv vjbdsg y2ovbj
  S32-library/calendar-dates:
    in: roastery
    cases: 021t07 0jlxff 1r2iw2 2stt2o 2vyvzl 33c903 38fdnv 5rgexz 6j3q8y 6q00im 6w3215 8axgi8 8k7izl 8qqn82 93tx2w 975hax a1g6co aer44w b19vgu b4nbjm bigf9p buusmt crgedu crgsfq d4g0kh do9801 fapc2g ficlje g7ayzd glq0uk hcl1d8 iqv97g k37mh2 k5syi0 km9k5t kvl9nc l2h8d5 m7bghc mvklrl mzl8yg n7vfw1 nmw35r nq7g61 o4xhe2 p69z3s pc7aei qfth8a qjbo24 qkat0x rkpb4u skl8lv spkw0o suzc56 t1ebjy tlsg9w trk7cy umi1iy ur4amv v25yc2 vilp8d vtfxdk yj0l1a z4hak9 zk6e2u
  S32-library/callable-code:
    in: roastery
    cases: 04mpys 1kjyex 34fcve 5l0ypx 5wggmn 6s9qsz 7osups 849qm6 a02fjy am89rc b4ojnb bjahbn c6nh60 dr5kqu jnhpng jxbl00 qohscq r9j33p ruzmrz ufpnzp wmxoan yo66ff yyuvyo
  S32-library/callable-introspection:
    in: roastery
    cases: 3wdik1 515ycz bzxahw cbx1s9 d6s467 ethu52 hp9ux7 i0otqp pw9z3f sc0twr vru5sb w5pqi2
  S32-library/callable-reflection:
    in: roastery
    cases: 02meud 03ipo2 1o5gtv 3o31m0 9edhjr blq1d8 dklrp1 dwz0sb f9ztjo gxis5c h0ecp5 hkokn1 ixhu7v ldiaso lj9ca9 qdyldx unfddt upcok5 vg0ztz x72rr0 xl5lo9
  S32-library/callable-routine:
    in: roastery
    cases: 40flfk 5zekho 63cylh 85rttc ejxiy6 fnfqif glzbt2 lprybs oomokk sbzrkm tgnhwv yh6i1k z2d4dg z5uddo zmag3m
  S32-library/clock-times:
    in: roastery
    cases: 16ehbx 2352xs 2dye88 2sg29h 2uylty 47m703 4wu20n 4zyznp 5ps495 5saqgz 75jh6b 7o1f33 98k796 9jzgm3 a0rzfc ai3uw0 asa3yc b1jshh be6j5j c6b92p cuxgzc daffo3 dltexy ent3bq ewzdos eyb0p2 g54l7b hqbzm0 i0yizs jjvn17 k7dh7g lnrjfi m58jal mfl7uf mgtdyt mswfaf o0bret o3nzao p6d1iu p6evux pxgl9h qz7t3g rivkht rx5pux s6hvor sbkpjm stbqcj tc6x1t toqk84 tqys7h u6wmsr uhji19 v2dsxs v4w0nx xv0hkh xvcf0n xziowh y7rroh yih3i1 z1qu9l z65khv zvir4r
  S32-library/compile-diagnoses:
    in: roastery
    cases: 11ks9q 138usg 1jby26 206rng 20eyhl 2m166j 41dc6j 79b79p 86c96v 9b1caw a02gpr b0rnhf bkxscq buf9hl ceqnid da74w0 egxq17 erq03u g1hrua gc9cpl go9wqo h4fj5m hu37ks j484g3 juhhgl k01he1 k9seg5 kyyv3c leascd m7c88a mhdrkm n4ma1z nlq7gw otl4rr p3qae1 p9cory pedc3c puhg14 q7kg9x q7yhrn shzx90 wzhgxi y61c63 yf3sbw yfluvw yj9xfw
  S32-library/compile-errors:
    in: roastery
    cases: 0pcjlr 20mo36 4wvejt 5dd7t1 5tf9ii 672w7n 797zxy e9xhaq ez2801 i4mdyk it2468 k6iucf p20e01 pxt5z6 qxbbzs t70vt1 uko3o5 vb56te ytwe4l z16txq zabmtg
  S32-library/containers:
    in: roastery
    cases: 1nkj52 5uyvpq 77xqqr 79hj94 8c3cpb cyu2xa eytfps fj1j0z fto1se g0zmmt h5l0wa hsd9j1 layweh naapac qsry12 u18ug0 umw56k ycwm6p
  S32-library/cool-as-text:
    in: roastery
    cases: 081br0 0s9n6s 1emakb 1ju3ml 28lux0 291po2 2xvbb9 346y64 37uj7f 3vh9e8 4q7dtn 4rzhdj 4trhrm 50pb2z 537hb0 5a3e2l 5gkp90 65oydb 69lato 75vbwp 7epvo8 86gcsp 8hyhjs 8ngt4x 93v85j 9u66x0 a2isdo a48nu5 a7ivl8 as9r82 b0wt0j bawsrx bo78i5 c7448y ck95vb dbp1hc dw5guu ekh93q enbtgj f8y3w9 fdblqu ff905i fk53v9 frkicz geejcd gggmeb gm3sny gmlsj9 h85n6a hpiyn2 j5ggie juh61f k53byl lksidk m61e1h mfnkhl mpevcx mtn3wu mu3n0t nktpr9 nmf74v nrdfqk oaou5b omgzu6 p8143z pme1zr pv642u qd13i1 qhup3l qobo44 qzghba r3xhfm rsic7x rsj0uf s0xy7o sl9n87 syzla7 uncnpz uws4st uzizm9 v58mk2 v8bpns vdpl7f vgu73c vv0kgk vyclur wfct64 x56e52 x5c406 xcdrfv xq3byw y4rfaq z159vi
  S32-library/date-arithmetic:
    in: roastery
    cases: 030jw3 051v8y 073h3p 09lx8h 0g3z8h 1ugqgi 1v0ck3 31iuoz 3kumea 3tbzgh 4lbgsd 4v9hvk 5h96h8 6273d0 6645an 6n3y3m 6spbiq 6wyf20 725ohe 72al2r 8fezfl 8tmy91 912esi 92dwq2 9pq08b aao2w7 ckayvj cymti4 d8m6im ffg0e0 fmr177 fs4w64 fudfzk gnkbtj h7n5fy hint6x htqxrn hz2jqw hzzxev i0cwab ipeegz jje3uy jmw1dr nf6gy0 nt3gnz nwsrzx nxwlh4 o2b69h o65hsb ohxs3q ojz7p5 oom5jp qzsxs9 rupc1b s120ya sy8rqn u3hsme ucwygd uk4280 vdks1k vwrgmu yt4a6c yx0ucb zaeiej zdbblh zhwdzx
  S32-library/dates-and-times:
    in: roastery
    cases: 15v1gj 1f3kpq 2fogz7 2mc8vi 5ki1vi 7hnz0u 8clulc dmfhey e5hkrj ev4nkx ez40vy gmdrs6 gne4be lsyxt6 p1srun ri2siq ud1u4m wybmvn yy65yp zzmp9m
  S32-library/dates-in-collections:
    in: roastery
    cases: 0gwdq3 9svq7l cxyiwa ea900q lb8lkx n72reu p4zfbi qmnka6
  S32-library/declaration-errors:
    in: roastery
    cases: 0s11rm 0s3i4c 0yvbfh 1d6urb 1dt2xc 1o4yio 3c5kaa 3cjng7 3nvbww 4xhnad 61nwh3 773av2 895nv8 9ap95i 9xbivt a5cl5k ac0lz3 ajnaok b84222 bzgdx7 crq2vo cyswoi dg8u3i e8d8g5 ewljyp f2qagn ggsqwc i3y6an i7yasj if1ig5 j5wd15 jru896 jxzqkc k1ti0y kzaz7v l1kms6 lhgurq mc9dys mwuhae n26yma ojka9h ojwyhq ouh6mm owmc7b p0vxib pnk65i qi6w9a ra3wg5 tlgni8 uepe8n um380p v8bd2t z5wwcn
  S32-library/exception-causes:
    in: roastery
    cases: 0mfp9x 1j714g 2tat0w 36eje3 53k13w 6sibq3 7s15jd 9np836 9osmz7 aj6s6k al1836 b1b23m b6px2g b8og1k baukda bk9p96 c8f2fa d4gi2u drdd5h duv33h eyusee fjxw6k ga45mm gh24tt h0r45r hrfy3n hwn1ko ibclth ik8lv1 j8950y legnfa leu86p mvktex nqx1cu ntezgi nysv4h ofo17x ok8qg0 oxwm4f pde95r pn54g7 qayn8w skng4x sv1o6b t9c5q1 to2smt ubpxun ugk4ua v6xx4a vgjn4p wwgxxl y2x4im yipi3y ykbl5c zhp36v
  S32-library/exception-objects:
    in: roastery
    cases: 02isb4 035tao 053gdw 2io233 2ks3qa 2kw1hq 4bvf65 4gaskq 7464wz 8fkqe1 9fow9c 9lutr2 a3tgn9 bimbzn dsaaoy dx8hvq fsb3iv fskhrk gpr0ja hxedhc ifyyf1 ikr3iu jaz6u6 max73x piq7q9 q63vxf qaq5p8 rs9p9u tlg4wn uavzwf udgehp vaknev xtchwq z40loe zor4to zsnz4i
  S32-library/exceptions:
    in: roastery
    cases: 0l9c9t 4f5aii 4h68ar 8323gu 9ne6v9 b08m0z b5dvhd caep93 clsrst f9m76x hvnaed j1lhcp kdkkok m8352v m9qau5 qhsft5 qnvy9v rds7zn sz4s75 ttherp uemwgb wpzhgb ynfeg2
  S32-library/failures:
    in: roastery
    cases: 02cq3q 05tf1w 09mrn4 0tikcl 0y4zi5 10kjgv 18ssyo 2psmn0 3165l9 362w6n 4cmrrq 4p4rjc 53kjyq 5t6u9f 7q77f2 9lmm1i bn9u0w c5ob78 c85bse chnpfu d1d7y5 ger7jl h3hl8c iyxush j0gb8h jb9ae0 jtv5h8 kb4p7o kts43s mf47uo nja4px q16c6a qh0x3c r3c3dr r5xovj rcrixr rffg6x rx15lm sgu4lr t9w37o wutesb wzimxm xaaez7 xqfje4 y47w29 yguyww
  S32-library/floating-point:
    in: roastery
    cases: 01mbga 07j7rj 0oxcw1 0w83aj 1grw52 1hq5hu 1ieb9c 1p6bdj 1vgq1k 22oswe 2b35da 2zu2wb 31sfx4 3g42az 40wn1z 4n4fql 68yoob 6j2wuh 6nzxbb 7581t1 83p9de 8hv2dc 8j6bmn 8kcg7n 9frig7 9iufwg 9w6g3h ad52om ase54b avj6j4 bhtmuu bjo3q2 bpwpo8 c8vjnt cemf6z cfs3ym dikpd0 fryxe6 ftz5rh g2oya9 gg5ve8 gxmtin gyyk39 hdfdm0 hdicgu hxer4e i9yfro ipyrzd iwtncf jcc5wr jvvpvu k9rrg9 ktqas5 l1q337 mbatkv mztwvm o1rk4p oahueo otsg1d oysivc p97qwk qcmh3u quhi1e rhnw5l s738mm thvn0z togb2k u9x646 ubny8q uebnbs uv8rzw v18rxt va4pxh vc0hv5 vo884n vruyky vwpliq w2wivo w3x6qx wkmlaj wwf7ma x2767r y6nviu yrd98e
  S32-library/hash-building:
    in: roastery
    cases: 05zrij 0d75hh 0lioht 0rmyao 2a44x2 2jpmu4 3byexa 3dl6ck 3ne45p 4nldaj 5zt4ln 87cq23 91k1d6 9hpu2a 9tdi7x a87tq6 amjf5d awsatn awua5i b56gam b8l1tf bm3pc2 cr41q4 devv1f dmewdg e2oif0 evukht ft62ip hset8j ilnci0 j1qkaz j4q3gh jns1dx jwz3y0 l0vxj1 l6ruej mcur5a nbjw41 ne7n1t pfzgaj pvsbvx qv6hdh rbw1oa rmhyl4 s7yg0h skrr9e sylw42 tb407l ug6fel vn3b6p xgnter xj79co xr4sfd z39wr8
  S32-library/hash-methods:
    in: roastery
    cases: 02wgvt 03jok5 0s11s5 15gyhu 1eapor 2ecp5l 2wdawx 37k2qp 3g8aux 3jzewp 474x6h 4miwzo 56aggj 5bk9dv 5p2xkg 5qnaxq 5r8bp6 6615g9 6xvxiu 7ffndp 7fsulc 89758o 8m35c1 8w2beg 9pky7h a1lnt3 b2a7qo biyvqm c0dh5u c6u160 c90uzr dhiql7 e31ge5 f7ja5z fosnmp fyezu6 g583g0 g6vuol gkfutw higzd1 htz6wb hy5i7h ia0fm6 if96qy iutf0o j6o48y ka43s2 ka5yp5 kf0b3r ld4vom lnrxd2 lvqzgr m1qja0 mpu9m1 n6ncn5 owfn8r p14ca4 prftiw pthu5u qddsji qymaob r4ktao sy9wl5 t4txn1 t9a45f ton1xb uxdwdv uxqwc4 v58g3i vhkbqt vicszt w0m2wx w8vrb0 w99drl wer9ob wmfg1o wmpw72 y765po ymwwvp z5rgry zzzshp
  S32-library/heirs-and-type-objects:
    in: roastery
    cases: 4h1tsn 814tt9 jkwtpx tga3up
  S32-library/integers:
    in: roastery
    cases: 0620mk 07wntm 11sye6 2yby5n 3t59qg 41oj33 4bciei 4i4urd 4t1mtu 6omjgl 721qwj 87sfsl 9gb9u7 9htnxv 9n6pr6 9u1gsi ay2423 btjjks d065ob d2av56 d3w2cz dcnnom dl04od dq8ac5 dr9nzv e0le3y ekyhiy evq03c fk7fmw fkh2e5 fq07jo g571pj gh89gf grrfeu hcu8qp heg2zd hqvhqr hrz3hy iovuwu j06q3z j26cim jt66kp k75yri lgh4gz m2li05 m6ep2o mabd2w mbanmm nd4sg8 nsea7p ogogvb oicljv p918bi pls6az qejt8x ronwiq rqkdmr ss4nj1 tr8z70 vfolyx vl51b8 vqzbfa wvvym5 xe48q1 y02i1j yahtne zhoam2
  S32-library/io-cat-handles:
    in: roastery
    cases: 06gk4q 0cbj9a 0hqa05 0mz677 0tpdvl 2jk4q8 5hmhov 5wox9a 8amp9m 8nial4 a4jlzt b03r27 b26ekb bxure8 d9qsuo eavrny egtbm8 g33s7r gpofij hcme3e hzy78y i6oukw j1l9b0 j45lwr jfmyhn kiry9j l2yhds l4ofwi lt2w6j luuqgh nbicna p98hf6 q948wl rgg41f rtaac8 t251qj uclv4h ulu9eg vgqsy6 vijnxd w1qnkz wlwn0v wy8vaq x6029o xbntdg xh8zws y0whcz
  S32-library/io-constructors:
    in: roastery
    cases: 00gn21 6aolko 6uhf5r 7hau63 fb6uuj i6owy1 jv95ce nqirv4 rihs5z rtm5xv v8yjl7 wd0xao x80q3j
  S32-library/io-crossings:
    in: roastery
    cases: 08sc5w 0fr7em 1pa5aq 3hr94d 44cvzm 9dcz3i agj3z3 ah3gpc atojgx ba2p8v bbaobr bgmqyu cn4kws co93fs cpv83s dc4tyb dmg6wh e6ca4u ectghk eucdgn fkxi5f ifyetr lfmvnm llljcd lrsklx lwi5hc oda13y oieqol r7q48e uz0dhk v5ddwh vfpbzs vyd79c wlfhlx x4jqm2 x58m1q xglom6 xs859d y3h0wt y8ksu0 ymzar9
  S32-library/io-directories:
    in: roastery
    cases: 0mnosi 11k6tg 5d5d8g 5q7o1e 68qawl 6yiyne 7c0jza 7cf101 7kmuz2 7mrdci 8920na 8p42i8 8y8zbn 94qhl5 996ju4 9zl5h3 ae2qat atyihl c3fa6q dywoib el3e07 ezcjmh fn3799 g9ad8r hb18si hncyts isbqpv khqpcj mce88o nmjcpu opbkqj q2j19b stic60 t844uy tssbd0 vhyivx w7jcod wkyuua x8mx1w yptv3t zc1g3u ze1hji zj7wh1
  S32-library/io-file-tests:
    in: roastery
    cases: 0wkp2v 1x6zjs 1zzzq7 2m2p6i 370i7e 38x7dj 404gz3 4c66ny 4hez0i 5fno8q 5ldes4 7fbhg9 7ysh07 a282wk ba59jp dhulew dw9rom eezvgl ew1v6g ezryvf ezvizc fhtget igfmtu klabeu lqddfh lu0aqq lviu1m m7uy19 ou6b0v oye89m q0u9ab q75ms1 qotwh0 s3n7iy saepl5 skme3l tgoqbw u0t3e4 ujcqpc ukn389 x7rbvf xxmsor yefhlk z2sf38 zkbr5c
  S32-library/io-functions:
    in: roastery
    cases: 2wil2o 36zy4b 37espx 47e1br 4agas6 5dlar7 5q3xrz 7n71qt 7wmqnx 8p23kx 9rddol bydpat c2tus9 cm5hid fpqi1h iaqdo8 k5zgpw o53aho q59rdv rhxg34 tjm7fg uhxau2 v9l0nc wmoqcn
  S32-library/io-handles:
    in: roastery
    cases: 0j0s7i 4b02ln 6oif3c 7dkcpn 852xex frddjy geb7v5 ib2g02 l9ucjh qq5tl7 ut3jwn
  S32-library/io-indirect-calls:
    in: roastery
    cases: 0ozbge 1i8wg5 587bcj ahhfyc cveurp h9dids k30k2l ogbn0h smx44d
  S32-library/io-opening:
    in: roastery
    cases: 0bijp7 0vm23a 1hpsyv 1mv5xl 1njntm 216zgw 2ubxtj 3ug85v 4hjz80 7jd44p 934sal c6bw8f cr44hl cu0tv5 dnmqxf duekfd e0j4zy e575j3 e9kno1 easrl4 fk4asw g02pq5 h3lvls hje43j hqox9w hv6cb9 ibbbn4 idl5qu itz1nn kmwcdb kv68qb l09s5g m2ot42 m2tf1j m8pnml nluca1 pucemj q21l0w sboimt sfft0m tjyyks tyidwv u1l4yl u8sfx1 wixdjf wygmp2 x1adqo x4utkf yovdgl zspfu9
  S32-library/io-path-flavours:
    in: roastery
    cases: 0zu9yb 1l9uu5 2o6517 467nn7 5pga38 78g3k8 7qjlf8 8jlqyv 8uiu89 azcyqb d802oc dolmkk e7i7ji f6zkhd gu2nbp hniger ihaeel jxwv1b kq35z1 l13kzt lmy0yu mpohig r45ugs rkzyxp sb4l0u ulvtg7 xnmxjs z17b11 z1vpj4
  S32-library/io-path-text:
    in: roastery
    cases: 01epfv 1lyiby 1wgfrb 1zmwyc 42xn63 4klag1 4qsyt7 54kt41 59z2wl 5iw0b3 5m64st 6c1ify 72aux1 79a05g 7cl1co 7dfr2y 7kylz0 a5m5hk a731ry adbcrn ayf4pa b3uxfy bd5qq3 bfs0hx bh2vgp bjrr6r cke23q ezq12o f8rqe9 fe0lln fkut6e fv3bp1 ggt99c gkvh9k gtmnje gvrhhk hae9m3 hhqy4s hm8vnf hro7fl i8fe82 ibhbiv ixfzx8 ixusvo jald0u jgu6et k8vkti kdbmee liwve4 lv4vmu lzmf3i mb8l2k myzbxk n660gr nci3kf oug806 p1z80o pjxfuw pthltn pznalb qcvj22 qeidwh r5k4f3 rv3l77 rx8mhy t3xdde v6hu1v wm1gr9 yty4oh
  S32-library/io-paths:
    in: roastery
    cases: 4686jn 4ax9h0 4dbb8r 4lejun 7mpexw 8utuq5 hf7956 i3dd71 l3wtqh lbwuqy nx0m4f pobwcw qks7ol qphz6j qqgm7q r9h8ho v5h2ul xkh25w yfry9f ygnm8h yiij0m z9p2b1 zkft1v zxx5zh zydt1i
  S32-library/io-reading:
    in: roastery
    cases: 19pwuu 1h1j5i 354wh5 4ghh6o 5vn9yq 5wn2kw 7fnmaf 7ra0pj 83xlso 8abgy2 8xyc3z 9raq61 9rd3u3 b2rg47 c7j56d cnllaf cxtxzs d4y9as dxhtpv f9z9by gc5u1d gcunn9 gspmfj ij9718 l2oguh lb790e lj1x28 mlacio moeduo o8wfrj ph6c9m q3uer9 qdv9rc qickh3 qo5jhj ss7x4y thbj4f v05o0n v1kpvw v72so8 wc6iui xfhnox z6naic zko1wu zswjvg
  S32-library/io-sockets:
    in: roastery
    cases: 1j35gr 4wmuy8 8abilu c57rht ccbzdh k1x0al nzcce7 vozwab zavss6
  S32-library/io-spec-unix:
    in: roastery
    cases: 08aacy 0oq3e5 2npedp 394rix 3bm47p 4al7fm 5ylnqq 64tvyf 6vah3s 8a7shm ajzhrq b9g8hf bygr1z c765cm d33xgb ea1vw3 ee2sh8 flhwfg fmg3so ganqrs grkj2f gtntgf hnnlb3 hp9q17 itwqj7 jngvmc jxxmku ky5jxe l9y7an lt2b72 lzya86 mpziws mre8zc o0fmz6 p421sh p7xww5 pjx95l qbduuv rtnzbo s0tf57 szjx5f thaagf tm1zqq ttohv1 v7mjsv v8ht2s xxuxev z4w2ly zzux2e
  S32-library/io-spec-windows:
    in: roastery
    cases: 0udr5f 0z7bj9 10gnpc 5e7ly8 5z1qh4 8js4ix 9nqdc0 9x04j7 ckrjbp cmgs0e dw94ta eqm0zp hdm5bh ij22od jiky1i js6siy kh6z4o khf1fq kih5lx kocnpz l2utcs pw0sws pxibxx sme4ou t0bf4x t1bzwk t22zsh u2wuqg wjynux xgdyj8 xkbpj6 ya9sau
  S32-library/io-whole-files:
    in: roastery
    cases: 0wlj16 1nqo0b 36x1y4 4qrngm 4tu3lt 5hbtd5 5x3n4p 64s2pp 6670bk 6mthto 712dm3 8dqirn a6lhqq bxv4lk by2svp czu419 dod763 ebiqfj ei2wyf enpzb5 f9knth fs6v6b gntlq3 heb78l ikqlaz jkvvp7 jpneu4 macymh mat81l mgaj4s mnjahu nna6ny o238l6 p70tcz py6kem qrueam qsbyoq r8uon9 rpyna7 sreji5 uzwy8u vqewff w6aagg w7k98t w92qim ww40k1 xtnhcc xx2rwr yh49g0 yl1vlq ymeeis yvmdpn
  S32-library/io-writing:
    in: roastery
    cases: 0nm2zx 0qzbuw 1j40wb 1uu2bt 46gyae 4byopd 4cufp9 51b8ih 6jumvw 7o8553 9j61o7 bs1adp etmkfa fagzf0 g3dg63 gbsaiy gm7otc hxsnt1 k1qae6 kccfw7 kig7ym mg1pa4 mzu1bh o6waim qa0i3m qanvw0 qohmew ryafdl se609h srowsz swburl ur0qch wezfaa xalzcx ylt5ya zaqihg znea0u
  S32-library/kinds-of-number:
    in: roastery
    cases: 1p5wqw 1zzws9 363bcu 3r4ao9 4f4og0 5bk7ax 7t7bbp 8r8xcx 9se7rs biu48j cu4qyg cueh5c ddyhdj ergx8u ey5q2i frbkw0 gl2yw8 gu0xst gxt6ui h7151c himox8 hlnhga hnutz8 hxkx49 i2ydza i51ngc idk46x imqg27 j0m3g7 lk10hp mhp31w mt5ioz nswaqf nvjjpy pas9nb pjn620 q441is qdzirb s0yaxn spmpjf sz4wsz tit8us tql0a0 uhxaf4 vijnao vny9ke wbwz7z woob7i xakpr9 xuimo4 ym2sgq
  S32-library/list-call-corners:
    in: roastery
    cases: 0pjalf 2gev5y 33h5ym 3rbk7o 53u9j7 57dkrp 5s4v44 62djip 6mty7k 718a56 75q7dk 8qddn8 9az18e 9iqoq6 ahvtjd bhfqgs d36qir dscb22 euhih9 fcqkxa fd7rza gafx3e h13sdu h1mc56 hyokki ikm8ym j12xz4 j6qc0c jfiera jlj3g4 kd2cby kiwpbm kpox1j lkxl5h lv47gq maysax mkyd0p mup22z nq04lf nwhfaf okmg69 q4r3ur qkjsyk ry5ole slpz8m svtdvj sxlso4 tmqsin tob1s2 ugnmfg uybio3 v5w2k8 vea6cm vfppo4 vvkv08 vxehpx w2lnmx x0z1u0 xxt73e xz82a3 y3qdyx yzx5r1 z63xaf z6bajk
  S32-library/list-edges:
    in: roastery
    cases: 7jqk9w l7s99c
  S32-library/list-grouping:
    in: roastery
    cases: 0lky9e 0osxvw 0uuw0l 0ycesa 1g24it 1l3n9j 1ofk5s 1v1zq2 1xyvie 1y53ey 2biuxs 2p955m 2pp58k 3bpiwr 3h59p1 3re2qe 431lzs 49qn6k 4f7j8q 4vxqw8 5hh8ba 5loagb 60kol6 63vmso 6dkddf 6qlzk3 6vuzrp 81x5g7 8ufg3p 8umori 9kl8na 9tqapl aiven4 as3be7 au6t0p baq62p byle70 c1st8g d4uvqx dehmuk dnlg0d dvy8ok e1y02b e6ufhd ejyjkx eyvx51 fckd07 fyl4ay g0bzhx g5v695 gdoh60 gecb0v gwxnqi h1e03p h6po1e hdjehx hj5d1q hml1my hsx5ui htf043 hu57pq i72kcv ixwenp j47tl7 j7393r j8ks9y jrg8ta jtphp7 jw1qdz k4luv3 k4yles kyrimu mik0fk myznqq mzmc8k nirdvc nkis23 ohd2fi ohhqwa psb2d0 rx3dmx sbadyk sspk37 t5o3zr tbcaem teuxyr u3ymur ufk0tv uj1t14 uk2dhd vfmvao wjepkz xa9mxj xmgakd xp6khu xrjxnp xudrae y3e2eo y6wor9 ygpk8m z0y28x z2kd72 zobjws zpbna5 zyx03e
  S32-library/list-ordering:
    in: roastery
    cases: 03ijok 0oqiub 0tvee2 1m7cjc 1n5cmr 1sosbn 2chte4 2eilqc 4438f1 5qt5qw 5z19p0 68eu6s 6phx1y 6vz0m9 788tto 7bmbrv 7t35mu 8a8v8t 8ar8ws 8u8xfd 8y9p10 9znd99 c06imx cumrpa dozw1w fbqqyj g1h2ff g41aca g7uob9 g9l04d ggmcs9 gibfpj gt25oe gzeyxb h0voe8 h9ri2h he8ygg hjjjr2 hkn2of hmf1g3 hp3vyp hvv253 ie9jh6 iicmbn j4jp8r je0cbf k7htaq krz11i l1f65j lp437f lz894a m4ljei m4xwcz m6p3n0 mxby1l n51ac9 nf2nlh o8p6cm oc5p1e oe9tzw ohpt4d oy3n72 pkd3dd qbw4ff qcf8sx qt121l qx47lg r2w8u0 r6qc43 rx9odl ry469z scgqxu sg597x top1dn ua5l5g ub2rbb udb3gv val184 vcvdfm vlu5u1 vphi3u vvq4ts wuzumc x84loh xfd1ru ya5zdg yon305 zl662d zzhw9u
  S32-library/list-searching:
    in: roastery
    cases: 08rf8f 0nko0q 0y4abb 2cizeu 2fwnwd 2hd6nx 2wv6uf 2zxshs 3bm42p 3klkyl 4ajptc 4cwctx 4fftf1 4fwc1f 4i13id 4iaj7y 4pue8e 5y4720 6e5i3b 6kyndn 7pmcpb 84rrus 9bntdh 9egb6z 9o2lir 9oxhn1 a4sghz b94244 d0idcv d7txsk dybihh dydrcx e6h80i evd81v f3fgeu fbukb1 fi8qp9 fmuzsm g5d50v g8x7qu gcxtlv gf7anf ghrdby gjdk19 gnby06 gnsujx gtdyip hcd0d0 hg7l2y hqkewf izrfk2 jbnbq6 jmkkj0 jo5k9f jorrgu k3bpg3 kk4bmk kpo0z9 ky2y9c lfmixl mg1mqg mnx9g6 mt00s1 mx83sw n8ew0k npweod nrdxw6 nwatb4 p7bkcc pn5h4e potku0 pz4ajn q4khr2 q7vt1r qmbg6r qpsr7o qzsz32 qzw74h sdselw sfvsyl sg9nl1 t6if81 tedque tkteg3 tocyeq uwkean v14xgw vdox3x w7jw5o wfxsqr wnigsc wr4929 x16r2a x5c8u5 x6vlzk yavmc9 yts8ly zd5h2x zsn3h5 zwuugw
  S32-library/list-subroutines:
    in: roastery
    cases: 0d0ym6 1mj75b 1tlwts 250zb6 2d2epp 3hregc 3ylbpy 67utjg 6x8vl5 7oe86f 7sq8xz 86qwmv 8ity6j 98pmsv aekwhg aiy4ik aowad9 bo9p2c dtjj36 eabl6o f29is9 fjn4nv fnwon2 fuwkkr gvkpxc h6xb87 hdjyb1 i7s104 ib36k9 iit5qc ikolxv k89rag ktod3q l1fs6t lbg45v lchlpn lt0cls m26iz7 m31sq8 mcf72u mjuyp4 mqibkk o83x4d oksve3 p39pst pzuxzv rlaj2h spsh2s tvcoez tvo5p4 twbz61 uz4avr v6w1k7 wdxcw2 wgw9jg whslhn wlb028 wzp7gh y03oez yfr17e yftews yrczam yy6i4b z7pk4u z8jr3d
  S32-library/lists:
    in: roastery
    cases: 0epc4n 0ur0e5 2brucc 2oxeuf 66la80 6gqg6b ck8zjz dwqwtr ftboxq i336xk io6j8p nhqmci p1703c vay5ig wbeib9 xdp2kp
  S32-library/maps-from-object-hashes:
    in: roastery
    cases: s4x9jv
  S32-library/match-methods:
    in: roastery
    cases: 0azrwy 1av9n8 1sz2wb 435ai9 60s98j 7gbh7s 8xg3fg anu151 g0tf7b gjvq0v hgoh09 imdyot kfww4t kmeslv ncqq34 nezzna oaxvnn p40kak p5xyez r92jo3
  S32-library/native-numbers:
    in: roastery
    cases: 7jbrt0 g8pqv8 gr1h66 iabp85 m3w7ur noxe0e nsrknf rslpll sjihkd sw0tj5 vvkmzu ydfi6i yphy51
  S32-library/needles-counts-and-cycles:
    in: roastery
    cases: 4ygk0y 931jma 9rxt1c bw3t35 teke5p uj670a urx947 yag8b8 yrqyzj
  S32-library/new-allomorphs:
    in: roastery
    cases: 0z7bpu 1nkikw 38awzj b46k2d c1lhpn ew0kj6 hkgf0w lce282 oe6ddo r69096 r7tyhk s9gioz tbrkcc uxzuce xug86c
  S32-library/new-collections:
    in: roastery
    cases: 0imwr3 2a1wat 2ejjwj 3jzkvn 4eoovx 4udevj 8tvbcj 91s6fi c576ap cbmh11 g1p29c iyy03n lqrxsu s5ot48 u6k79b vhaf6f wocdjs
  S32-library/new-date:
    in: roastery
    cases: 1mevvm 5j067a 5p5gte abpjbb d6dltx d86hq5 drx9b1 dtefyz eyqs5g ezvfma fctw3w fp0exq g52s1z gaya24 geicta l1xmfu l74dyk lruccq m7r1xu nd7h85 p5s4hv ug091g vy97qh
  S32-library/new-datetime:
    in: roastery
    cases: 0spv0f 1qpa5n 24u8wc 2kzxln 2nmgro 3nfcit 6m0a4f 7ggccf a3bik1 b30zma bgko6p g7onij iro3tq kx17sz kx5k65 la59xa lir5ad m4hc5p n17vek n56o91 r8abxq vn809x w6ghsz wxqlzw yk0q1h z6ipcu
  S32-library/new-numbers:
    in: roastery
    cases: 0d0qg9 7g65rn 8vccrr e7qbyj eui165 glzyny hbtss2 hntrg2 htli8t hyfokw jrszwt m3ikj9 me7v0c nrh3zp pwoecy u0srl1 wqoilz xa6wfr xv0fhr zscirp
  S32-library/new-special:
    in: roastery
    cases: 0q28ax 184mid 36ulap 4i5e0z 553l6g 6lgdzk 80q46i anfrwf bixdl5 cxcuk8 dmgpj6 fqmgq7 l88gds rf4xxn sx8tat uig7v7 v26acs vezkpf w1j06h yp54ue
  S32-library/next-revision:
    in: roastery
    cases: trk8h5 uuj4bo uycj3a
  S32-library/number-edges:
    in: roastery
    cases: 00i90d 0rv6a8 0z6y4x 192jyl 1dxowc 1n1k8w 26ja7b 3e2d5f 4061lh 416gmh 4r2xuq 50tyfo 5l4vfz 5ydf7b 63n4r2 69wpq2 7dgivs 7eff5m 97x2it 9k38e0 9mrr3f 9o25x7 amwd74 axdm6e bcoldv bcsh2j bmz9qo bu4daw dihuxz dijtlg e06mls ejug18 f9o6hz fs19fm h0zeud h2kbge h3ql1a hfx86k i0rm48 ine2b1 izm9ka j4pzez jgx9yp jyr6b3 k0cemz mujhlu mvzsts n25d32 n6ey8d o74520 p8eqe7 pwms1c pxti16 qbccr1 r9d8so rfha8o scuj1q tcjzoa tmvus2 tppsbq u7farq vii888 vkkb63 vx5rgd w3nbxh wpf66n x8rfuz xu8jpq xuq60q y0941m y8dbqh yiho9h yiphp3 z7kig2 zs9y2e ztevwj zxfp4w
  S32-library/numbers:
    in: roastery
    cases: 3dz9n6 3yzv2e 4gd147 5dfhly 951q24 akwtl0 bhya86 bjapbg bo7n3i c90xl8 ff3xau fj70q3 fp87rl g2xkc7 hj3ogi o06w4m odcbtq oelcla ps03rv qbkj03 t24rj8 zcc98v
  S32-library/numbers-past-the-limits:
    in: roastery
    cases: 01ap6u 04ow2f 62067n 6tgyr6 jmehmw jmenaa melst6 ook6pv uzkx8w
  S32-library/numification:
    in: roastery
    cases: 02gm1j 0ck3he 0dx6hj 0maxa7 0nx9sg 1griy3 1mku34 1vuxsq 1zi2xi 25soge 2ewl8v 2kzr8e 3cep0p 3ycnvi 4hharr 5f99sa 5hrh5r 5ifj7t 5k3u59 5nqw9y 5p5kyn 5s9a75 6fbpzb 6gnoml 786sa5 7a34xd 7i3tte 8am7n3 8lpuzu 93uryp 9900gf a59iq4 aat78p atwcgh bbxers bl5dm8 bm8sdi bu16vn cu0jgm dkb2bu drm7qc e6bit1 eh1mus ezkldf fvluwm gawcfr gvwd7u gxi4h9 hps8bk ijnrnq j1tw6h jpbdep juwg0i kcvpsz kx2ldz ky8jk7 lxnaoz mik0qb mm2650 n1n8r5 o4eqd2 om76pp on3njg ordu63 p65585 pn9si7 pprqwt rlnulg rtficz sg0ysv sjc9xz snh1gr t27agu tiedg9 tub03f u68ly9 u6npw6 v26l0p v33jk0 wglhjt wkkap9 wzn8nt wzxj08 x8uy45 xlhili z0cc6s z2sj3h zkvxjm
  S32-library/pair-methods:
    in: roastery
    cases: 1a7ai7 1w0f03 2r7p52 7c1t9q 95gl00 be1b8o cdfnnv dlbfn5 ee81yx enydiu fca1g6 flsp66 fm99ny fsv448 gvkhg2 hr5ht3 j6pum4 jckjsv kcaixk ldivkv lnxeoe lxht6b mdk54f n1bbia nnl85u nwazrw omoj0a q9huda qhj05b rrjv4v s4gs2b skbive t35ejm tmdmjk ucc757 undu18 vq2iik vxkvzp vyd6h5 wsmjas xvfrzl y73n7t yh4rmg zb603v zspo55
  S32-library/paths-in-context:
    in: roastery
    cases: 1wdgd9 72k3x1 lsb16l pjwelc
  S32-library/rationals:
    in: roastery
    cases: 0aq4kx 0q0w0l 1mkj7k 1xa3sg 45a9hh 4m2mha 4w31gf 5ey2sr 5tl0lc 69zdhi 6jf4v3 6yyk3s 70zc68 7u55k5 7vd6ur 7w6min 7wey14 832tyo 9upl0m a5jw9a aelon3 avsms5 bob5tm c7r4xr c9xcp3 cfh2ym curaif czn2up d2xqux d9vk8d dh8wds dl3b21 dqabvd dt7tsg efv1pn elwzn7 esahea g2jih9 g2tbg5 h7ocxq he4vna id3q5q il18ur jnocn5 jtudrx jz1oh6 k1u18n k9cq2y km17se koshk6 l1gr56 lt9x0e msr7i7 nhtf4y plz6yj pv7e40 q9s102 qmcn07 qq27ri qvrhbs qxcg0g r42dgv rq8n7j sjejxn sk96hx uaw7we v7664j v8gui3 vwispu wdu9n9 wfkr4n wm5od3 wqecmh xd9ji8 xh3lyg y5619n y9j7c3
  S32-library/real-numbers:
    in: roastery
    cases: 0741qa 0da91z 0p2pee 1qn1qr 1tiy6d 1yvtf7 21ihel 2qu63b 2skcp2 2uj4mn 3dr4g3 3tvyz9 4iehyc 4qr7vp 4x126q 505nm3 5s9gp3 5zfalu 6ywwvy 7bqzg2 7fcs03 7gpkl4 7iwut1 7kjmex 7o2ziu 7ossfh 7umlle 7w4rr8 7xj1qh 8e2h0g 8ila70 8rgpw1 9awxq4 9ozvak a1prq6 afd7l5 akmos1 au4nia bq2fk3 cu5sst dtb08t e1kbq6 eas4fy elgzix eqb5iz f9nbyy fdgkkb fokyy6 fzsvl9 g0otko ga8cen h9utdm hir2wv ieoyjn j2k3jq js2j6y k447vc kiwgjx kudubq l3ovsm l3urep m6641t msjtck mthj0w n0duv6 n25r1p nb5kek nda11r o5d6fb ony4wp qffweh qnkefp qtufks r20u5v rakb1x rkozz8 safr5v so5uel stkalp t7n55h tu6nnc txd1gm v5bcuy vf9ynq vh8jr7 vrsey2 w6e75z wri0vc wufd96 y329b1 y6kjcv yi5ew9 zmg4rr
  S32-library/root-methods:
    in: roastery
    cases: 0ck4ao 1ffucy 1r3xln 2lqt0i 3t9c5l 45n8lh 4kpe3d 5g4be3 5xvyzo 6lphyu 6mpm1k 70qi5s 7mmryh 7zieqv 85t0lx 8ddztj 8yih5k 914pl7 9vvhg4 aio4xa b0izfe bbkv6h bbl28f c9v5nm ehi5j4 elhoqn f5po6e ff2th9 gs8xu1 h8ck98 i2stkr j7qpxl j9cxyk m4zqyo plrupe pmu2g3 qu8gsy sac7rm sbq7sj scfbmj skaukv tignwy u0qe8j vwlzmu wih3hc xtsxiw ybt7i9
  S32-library/rules:
    in: roastery
    cases: 0prcyr 29i06a 3b8uja bwae4f oqo5i5 q6xuuu wqp2b6 z9hzwq
  S32-library/runtime-errors:
    in: roastery
    cases: 2426ve 2iqpxf 3ahfmv 3krpvo 5megfj 6hf2mg 722rk1 8wqqo9 a5yobr bwk97b byspmm d17x9p gpl1de hp0wqs idbi0j imx8bt jc489c jzni84 k52fxa kg07qb kikh8m l1od1f n9wfc1 o0qpv9 ob7c3c obmw37 otvfrq q88yc8 qjm4b9 saqlbr t0q9h1 tn90nk u2o2lz ubtw5b v66wzh vhczox vjtda8 xasbba xheorv xvwdmc y30wym y3s28t
  S32-library/seldom-given-values:
    in: roastery
    cases: 1fluwa 1nxgns 57zhlv bc9lfu ce8pfm d7qcv6 gzyfzl jc9grp knwsrx m7x2w7 ni9baa wku9vv zw9j3t
  S32-library/set-methods:
    in: roastery
    cases: 0e8kp5 0ijnnb 1ozfnr 24tdth 2kjjlb 2qik0f 2ykgyt 3ncxz6 3r0dxs 42vgdd 4es74f 4g0bhf 4g8k7d 4gsb4y 4i50vy 4pqnop 4w9201 5b0kyh 5grr49 5hwrkz 5v1m1j 6cto1n 7ajetu 7lp336 7m5k6j 7nte83 7um0cm 7xoqxt 85b31e 8b1s88 8j8bya 8pw6in 8uzyoa 9h8ar8 9j610v 9lgmkh 9rh85k a2fifp aua7pv axcyaw bhpbds c2cq0u c4bk68 cortjn cp3mh1 cy1ptv df5ad0 dul28w e2m90h e61768 ebizq1 edcjbp egeanj ej8n3m epqd1a g5arku g5n8i3 gdapw2 gz5vf2 h8s1mv hb9s4s hhcl11 i666t2 id3vkr idg17u j5egqc j8k18x jwp79v jxy9ab k503hy kcithk kfs6a9 kpjl0b kvxts6 l4va4z lhqjtw lowo9c lqango luue9b m1n1su mce69r mz8f2l o4fral ob5way olwj9p pb1si2 q45ql0 q99c8j q9r59i qoqvwb qsr3dx r0az13 rirz40 s3zpw8 s7gz3o sdkcfz sw2f8w t3656x t5fsg8 tantm3 tebv3o tecppt uf1k3c v0wwpw v9x9kt vplj5p vx1g7b vxhqne w56x3u wb1ki7 we069g woaiqy xyoasp y4yewj yrwzwl ywh19j yzf3e0 zr4nqc
  S32-library/sets-and-bags:
    in: roastery
    cases: ix18ys l3h6uu qwsk9z sadtuc vrwpvw vw7yx8
  S32-library/sets-in-use:
    in: roastery
    cases: 0b6z1v 0jm4pe 0oynbs 12wjdg 16l172 1rnpff 2ldknw 3ims1n 6anymj drapw4 hrb72u i0nnk6 infbn0 jgts0f lqkoor n153eo u6uvrw we1yyu xgda85
  S32-library/sprintf-directives:
    in: roastery
    cases: 0kl197 17o2oo 1f0bbt 1fk2re 1nk56a 1o3aes 1r0rlx 1uzkq4 1xxqv7 26vu34 2evu12 2v036o 2x68p4 3cljor 3olgaw 48w3li 4jcafw 4w6aw6 5y6g7a 6chp6n 6xdcyb 6zd6ua 79f7em 7wgx0l 87vekd 8wsn1s 8xt9ha 9njb63 9sl4sd a09sqo a3160k a98l3m awtqsd b0bw5h b8a5u1 bmb2ai bpbuyt bsfope bwz2nw ckiu39 cqqwvg ct6ah5 d9yw2c daqf93 dxeojn e122e1 e3sr7s ehnsi6 fag5yv fcmh2t fdq6gc fl435x fqfjq1 gsgdl3 hgmjso hnsjcm ig2pep j1nqds j2n6uo j38cok j5hzwo jy3z33 kl6ok5 kt4mxm kx521r l5ppea lrezgj lu9nk0 mzura9 n3ni9b n70t1p naetdf oa1leo of0d2v ogcud9 oljiwd ouel9g owtbgo p4nmrw p6tn88 pu4j3y q3j5n4 qndu35 qsa0lj rde3tg slepgd slqzry sp0rkq spuz2i ssuq72 sv0bis t1l39o u3x6nn u6qsio v6fij3 vna7m5 vqfiue vqnx6t vsclam vvu1eg vz9nou w9knuf wtskrt wxpvd4 x1erjc xd6bzj yf9so7 z9i6aa z9l17d za0er9 zn1b27
  S32-library/str-case:
    in: roastery
    cases: 0p2igr 0zn70j 1o3ken 304imh 49j8lq 4pwy30 4wsz5c 5utart 6k6l4i 6vpxp2 72esa3 8vr6b1 a5pyug az2ddl azk542 cq4hbf d06lfj dd880f ech3g7 fj9b3a gv1xxf huisfr lxu1np m49274 ns94h2 o0nikt o3bd1w p34ow9 pq9c4i sfux30 w2mb4l x8nhso zdard7 zot2q6 zs7ho9 zw4yvz
  S32-library/str-conversions:
    in: roastery
    cases: 0ccx9p 0j1ga3 12to0b 1kn786 31tyui 33njin 34dx77 3q0uss 52qine 5z8mpj 5zm1ei 63d95y 6v3xnh 6wo6nu 8k3ycd 939vht 9bhhcc 9ff0sn do6m1t ewkf3l eydw2p h9elk0 hs6wjr htxrf0 k6w0cg loqezq lsfb5x me6fwe mi2ni9 o38ljc ok68j4 pcs6fg qcmano r5iu09 rf6ljt s23z9c secwef v84ydr vi67bd vvkh83 wnddky wpron3 xyz0le y43gv4 ylknf7 zvnloq
  S32-library/str-in-programs:
    in: roastery
    cases: 07ifzb 35f896 76nuw9 7mfvvm 7yyodt 91xfw9 awm8v2 bcmtqr by96oo c3da75 cig6k4 dovz5r dvbu6b e3jlzp eh63j5 gig49w jb6lfz nzvne9 oku1lu oomi5s p02kh0 r75ka5 se9w5i tzf029 w79bho xz1i33 yuca8a
  S32-library/str-increment:
    in: roastery
    cases: 1vyfqm 2gx4cx 2nbusr 3633a3 3v0ryc 5hnt6v 6hg3k5 74tfp4 8y9m2w 9tr65w bjhmmh bpwc0e cdnrsy d4rlnv e8s5fr fy5n8m g5aibz gt3lqn hbubax hvsrhu iqvdew kdnb2k kumfti nehs9u or71gp pea7o8 qyj71y t3hwl0 tp17ti unk8zp vgveez zukeq8
  S32-library/str-pieces:
    in: roastery
    cases: 0bow8r 0qpxoj 0yally 1x00uv 28whlc 2e6wo8 2erl21 2t3gpo 316y3m 3zykdv 40fnjp 4ib4xo 5si2r6 6i0qw5 6y8npf 7kavxr 7upo2h 86kbt0 8cu4g7 8fr940 8is04m 8lm728 95pmgt 97pe71 9zxeck art9xx bbfuu7 d0arsj darr88 dl5bpe e12wfe ed02lx ezt6id f49f8w fb065q fi5umq fmbzqu ggquuo ghg4u8 gow9vi gupvj3 hdjrl8 hfyj0t hmjfjc hnk2gn i74ysf io9kan j70ia8 javpx0 jgazgm jtiqfx k13kje lll8pe maspif nfyft7 oghi6w ozpsap p2rhzi pdgicx qetj86 qjjix2 qsxbda rb0tm4 relk2q rtnd2y rvcq5o s389lr su4eq3 t1cnfm t79a21 tido3i tuydqx u0br1s vvu3s1 wockjx xc29yg xjv0os xobn94 xub9i4 ybmcnh yoj3d1 ypzpls zf32ty
  S32-library/str-searching:
    in: roastery
    cases: 0f4h2q 0pysdz 1venkz 3qvlxu 4rkp1y 58fp49 5s8ows 6edl32 6zd5vd 73n4ih 740ku8 7dgt8q 7jogmi 80ors0 81jgri 83mosy 87mvr0 8c9zsd 8u6aru 8vdbk8 8we1xz 9gtvoq 9kwfdz 9m3x8p 9oi2w2 a5jnfq acz41g amk9nn bqyep2 bvjz40 dh3wb9 e1jgij edssid f0v5ve f9c1f8 frvpmw fvflut fvkdkd fzziny gb0ayv gm1aar gxo5rz gz0znx h4baau hga4bd htzzyd hun5hp i3ug4i ievl7a ilsddj je1voa jfgf6p jfuycb kadzlf kkhl2c lbmd1j legbsa lhpp0g lig2ps lkcjc1 lzto9l m6bgxp mw8c2k myiigr nr31ct o62qk1 osvq6w p6ijz7 p6ntb4 pjkvg6 poz673 pyu5dy qg5y2q qi64zg qjfbfj rc2bw0 rip442 s1l7r5 sek331 slr4ia t774r7 tfrq45 tueqqe u6nt7y ua9cqz ub1g55 vg4eqb vi7yuy w3p71b w4p3ey w8kgat wbbzgl wg5hjq wnmaed x2oy2e x5465w x5575n xd6jd2 xwg5sr y5pf2x zlmxre zyvhwe
  S32-library/str-splitting:
    in: roastery
    cases: 00974o 1kdssj 1m0ju1 1trc76 2a90vg 3u70bh 3ymwxe 40n54u 4jor71 55hnaj 5fgnv6 64o9wz 6fwfuy 6ja0o1 6x92vd 72hns6 7li67q 8esgvi 8p4joc 8p4kkw 8ppzc3 8t645u 9murbp 9qb8t2 a3fvo3 a52q3r apek7a awf1mf bz7cuz cpnp4i d1825n d1mi6r dlqzcc ds4lkk du27x7 e2hyh6 fc6hqi fgp4c1 fq8l8y g3ebdb g5agge ghwswp gsg6k5 hlo4ff hot1zc hs23cj iqdjg6 jnjiwt k0v48p k6xt8i ks6t9f kuu3g9 l4tu0b l5vmnk ldlssh lftumy m62cyz mhbl3o n78m2r naj62p nzttsq o8w40h o9mf05 oc5lzk pda69d pgnfc5 pm4upn qdhyfu qmjf60 r2jqny rtr4ck s7ng71 shpmzv thtjos tkj5at tlis4n tmw9f1 trhiwq waou3x wfbek4 xewien xlecs1 y09049 yw1933 zi7x8m
  S32-library/str-values:
    in: roastery
    cases: 0ju2h9 2e0on4 42nbkd 4bs7gr 4whum0 8flgwx 9gh60i ci629w dmbu4x e6pwwi g9hlct ip4r9e liqgun m7ivj2 ni6ug0 rnf1mf voixro x1vy4m
  S32-library/strings:
    in: roastery
    cases: 0rpyaj 32atrn 3exu13 8g9hao ays56r bvaug5 hqzgpn hugbch iemg45 igige5 lj9ikr obedzk pg0dx5 pyyskc qfydzh vzp8sh wdhbn1 x6tw2i x9s7l3 yv4hoq
  S32-library/syntax-errors:
    in: roastery
    cases: 0cnbqo 0wm95c 0x1x0g 1o0z2v 1pcmvc 1qxnq1 31cz7t 3jmtqs 5fiegj 5ha7py 65x44u 70qfz2 9872qj bk9zi4 bt3eos c7ebau cm3ym1 dx1lht e4u6e3 efoxdu ei0yox ew75h2 f94166 gxqlgx if4ta3 iqxiue it1ykl jrqga3 kfuwef kgdc5l kqx3li kwmyqd l5w7zi m5hbvj m8aa5g mwaa2b nesly7 o70cdo obxqjh q8199p qa90hu qkvt0w qzdgjd u0ge6v u92csk uqkc8x v6f5sh vejivr wh8soe
  S32-library/temporal-crossings:
    in: roastery
    cases: 1ljmrx 2avx91 3b8hy9 483lg1 5biyz6 5xaw12 6so6e8 7ofh3c 89xda0 8jqz11 9kcrok 9s935z bypxaq cdp7u1 dgh2go dgrk1m eqw358 fgwkma gttu9e j7yp5z je8xst jr4x96 ka59ig kzcohc mh3d0t n7qv6a nbsxhp pezpcn shb35b tun8sm vrnl3x w3i946 ytu1yd yu754g
  S32-library/thrown-values:
    in: roastery
    cases: 0cmsl5 0dnsq2 122v5g 3dtkh5 44w04x 5sy7y0 6ss3gu 71nmfv 7lgkbl 87oke1 9cq3aq 9grunz 9l3krc 9or5hl as08za by2ht3 cctzap d7xaaw fh2jjf j20rdz jizbbj jm9j7q ju6i6l jvho1d jvwwg7 kt5jj6 lkv99e ml16c5 mz931b n94w5p pceqkc pf3i12 pvqwu1 qbo2up rl19sa sk11fa sv9uds swrl9a t81svk tootpo uljp8p urf3qf vp2mhb vwqzgb xq2yde y2nk8v yoa9bh zh7740 zksj0e zmg4uv
  S32-library/trigonometry:
    in: roastery
    cases: 01d8ra 03qfyz 0gxd1b 0qmyz5 12surw 13s3vt 1bq3gf 1i5l8t 1l801z 20s0a5 233l28 265hdi 2aqb3o 2m9jod 302o03 3dpjvj 3fetaq 3mflfg 3y72o3 4ldcus 4tifjh 54x5k7 5cifoq 5u83m7 6jug8f 6v4g7y 6xyvi7 72y48g 76y2cy 7iq436 7maj7z 7pp269 7yduue 7yvg26 8nl37v 9kp1e6 9om3eo a236km a5j61d avrfd6 b04j27 b53ngo bo1miu c0gppn c1p7tg cqcdgu crteht csem3f cy338e d1owre d5gesp d75t2x dh4tof dn7231 e7rztu epz3pc ev9awq f6tit3 favf9k fc3ga8 fx0vw6 fxssyl g6iiux gf2i1r gq8pmw hp5jq6 hpitd7 i0d6mm iafngz ijdbkq iw1g7o j1d4cs j6ap8i j7bq96 j9lgs9 jekisp jougoj k1xql9 k2bg2p k5yy7v k8bk4s k8gk29 ka4x5c kz984q l26a5x l96ola lrn8p6 lxaen9 m02gsf m29cla mpocnr ms033d mseu4h n7zq68 njhp4s nrptiu nsyswt o27zsg o4ttfo o6riql o7dqph ophc2l p9w40z pi0ue2 plu6qr pzwuky qhc1yt qo0je9 qojq3k r1q7ql rsu505 sfulxt sj5zvf so5zpk svs68y t8hfiq u2s7ie u4q693 u7z0dx ugw09w ujmwfp utpfmh vc09zn vux4r4 w3pn1u w8ot74 w8sqlz wag525 wusrbe x07wx2 x9e4ul xcn3xu xdfmjo y6gbsy yot5qj ysyb56 yzkrhw z6ln1y zjn8yj zz8w3i
  S32-library/type-errors:
    in: roastery
    cases: 01h8oe 0pwrk1 1k9jxg 237yan 2asql5 3s551j 3v7eq9 4catrf 6e7ak1 6fhdw7 6txw9o 73cn96 7bwwl4 8cca5y 8lamgy 8ltixh 9jfj42 bo2srf btyhs1 citaih des7rz g5aruk g9twuq h43auk ivh6au jg62fk kj5r2f kp1anv l0nkv0 nkhik8 nsear6 nt8cgd nvmhuu qpz2dr rddx10 umke0q vazkbo vqh5au yc7val zsw140
  S32-library/undeclared-names:
    in: roastery
    cases: 6ovufm bszg34 faemey mraryb msn7lt vfbca7 wyw78a zgij65 znlk4l
  S32-library/undefined-invocants:
    in: roastery
    cases: 0mj6c3 0nb5ed 1tg6wl 7yzh59 8ukrps 9swas7 g374ix haegxv hr06zx hzgohc iy4hi0 kw9512 n8amt9 nx4l36 pnn184 r6j5nq s339fd stss84 vsqgpl w6nyde
  S32-library/unusual-list-invocants:
    in: roastery
    cases: 1fpywi 39x18h 4abxqy 6tiape 7w54q1 c2rzlz dcxe0l dg0dpn e64m0x grd8lj j16ffk n9g46e p6whii pinkaz u368o5 u6u8h0 vxzcc7
  S32-library/version-order:
    in: roastery
    cases: 0qf21a 0ury3z 2vghgv 34b7pn 3y4ykz 42l3my 6u7bta 7gjfw1 9aqvtc amzryg bfa1bt bpf5yp bwat9y c0eprh cqxdrg driu2d eqbqy6 fc51zw fv4xtz fzgl3z hxq22x ppl3hs v3rvqv w2gok7 xap2tz zys9pi
  S32-library/weighted-collections:
    in: roastery
    cases: 1bhznv 1c8bcr 1efy4j 1wxnmo 2ofu6c 3tz4j3 4gdor2 4wukot 53pv51 59vri1 5cz90f 5de8nb 5sl10g 71inp8 7gode3 7sz96i 8tbd05 9akzqx a1w1ze alpu5d aoycel c7w483 ca22fu cait6d cbf5y1 ckrwyx cpr84p fnv080 fqtdwj gdk9u2 gdtggg gei6cr gq7i8d h390i3 i90l2v j54cw3 jt9vu6 k2ck36 l4o40m leylc2 lnikte lv7lj0 m7ej8r max6fq moobdd n492e4 o3c24n o8hx1e oxvm7c oykd23 p35diy pd3iyl ph3l9f pik1wn qevuzw r7ld7s rh4hto rkz6ai s2nrf2 sb6sbt tc137g tce0ze tl3nki tlxkjv tw108m u6vhk6 v3kxkq vek9qf vf8jz2 vtntty wh4avf xi5a7l xoapxn ybqfdt ygmx0n yre021 yzt0m6 zav94k zlg8r6
