print %*ENV<PART> // "1..3\nok 1\nnot ok 2\nnot ok 3\n";
