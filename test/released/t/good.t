print %*ENV<GOOD> // "1..2\nok 1\nok 2\n";
