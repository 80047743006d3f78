title: Pod tables
section: S26/Tables
source: Language/tables#Valid tables
setup: |
  sub cells($table) { $table.contents.map({ .join(",") }).join(";") }
cases:
  - name: columns are parted by a bar, a plus or two spaces
    source: Language/tables#Restrictions
    each:
      - { gap: ' | ' }
      - { gap: ' + ' }
      - { gap: '  ' }
    eval: |
      =begin table
      green tea{{gap}}2
      black tea{{gap}}4
      =end table
      cells $=pod[0]
    is: green tea,2;black tea,4
  - name: a table may be a paragraph block or an abbreviated one
    each:
      - { head: =for table }
      - { head: =table }
    eval: |
      {{head}}
          a | b
          c | d

      $=pod[0].^name, cells $=pod[0]
    is: Pod::Block::Table a,b;c,d
  - name: a table with no rule has no headers
    features: [Pod::Block::Table.headers]
    eval: |
      =begin table
      a | b
      c | d
      =end table
      $=pod[0].headers.elems, cells $=pod[0]
    is: 0 a,b;c,d
  - name: a single rule of any kind sets off the headers
    source: roast/S26-documentation/07-tables.t
    features: [Pod::Block::Table.headers]
    each:
      - { rule: ====== }
      - { rule: --+--- }
      - { rule: ______ }
    eval: |
      =begin table
      x | y
      {{rule}}
      a | b
      c | d
      =end table
      $=pod[0].headers.join(","), cells $=pod[0]
    is: x,y a,b;c,d
  - name: the lines of a header are joined cell by cell
    features: [Pod::Block::Table.headers]
    eval: |
      =begin table
           | Time in
      Tea  | minutes
      =====|========
      mint | 5
      =end table
      $=pod[0].headers.join(",")
    is: Tea,Time in minutes
  - name: rules between all rows join the lines of each row
    source: Language/tables#Best practices
    eval: |
      =begin table
      x     | y
      ==========
      green | two
      tea   | cups
      ----------
      mint  | one
      =end table
      cells $=pod[0]
    is: green tea,two cups;mint,one
  - name: blank lines between rows join the lines of each row
    eval: |
      =begin table
      x       y
      =====   =====
      green   two
              cups

      mint    one
      =end table
      cells $=pod[0]
    is: green,two cups;mint,one
  - name: a table whose rules are all alike has no headers
    eval: |
      =begin table
      a | b
      --+--
      c | d
      --+--
      e | f
      =end table
      $=pod[0].headers.elems, cells $=pod[0]
    is: 0 a,b;c,d;e,f
  - name: an empty cell keeps its place
    eval: |
      =begin table
      a | b | c
        | e | f
      g |   | i
      =end table
      cells $=pod[0]
    is: a,b,c;,e,f;g,,i
  - name: a short row is padded with empty cells
    source: Language/tables#Best practices
    eval: |
      =begin table
      a | b | c
      d | e
      =end table
      cells $=pod[0]
    is: a,b,c;d,e,
  - name: a bar with no spaces around it parts no columns
    source: Language/tables#Restrictions
    eval: |
      =begin table
      a|b | 1+1
      c   | d
      =end table
      cells $=pod[0]
    is: a|b,1+1;c,d
  - name: an escaped bar or plus parts no columns
    source: Language/tables#Restrictions
    eval: |
      =begin table
      a \| b | c \+ d
      =end table
      cells($=pod[0]).subst('\\', '', :g)
    is: a | b,c + d
  - name: a cell is a string, even if it looks like a number
    source: roast/S26-documentation/07-tables.t
    eval: |
      =begin table
      007 | 1.50
      =end table
      $=pod[0].contents[0][0], $=pod[0].contents[0][1]
    raku: ("007", "1.50")
  - name: a border around a table makes no rows or columns
    source: roast/S26-documentation/07a-tables.t
    eval: |
      =begin table
      +---+---+
      | a | b |
      +---+---+
      =end table
      cells $=pod[0]
    is: a,b
  - name: a table may have one column
    eval: |
      =begin table
      green tea
      mint
      =end table
      cells $=pod[0]
    is: green tea;mint
  - name: a table is refused if it is empty, doubles a rule or mixes its separators
    source: roast/S26-documentation/07b-tables.t
    each:
      - { id: empty, body: ' ' }
      - { id: two-rules, body: "a | b\n=====\n=====\nc | d" }
      - { id: mixed, body: "a | b\nc   d" }
    eval: |
      =begin table
      {{body}}
      =end table
      5
    refused:
      {
        unlike: =begin table

          a | b

          =end table

          5,
        is: '5',
        phase: compile
      }
