predicate fzn_lex_different(array[int] of var int: x, array[int] of var int: y);
predicate fzn_lex_different_reif(array[int] of var int: x, array[int] of var int: y, var bool: b);
predicate fzn_lex_different_imp(array[int] of var int: x, array[int] of var int: y, var bool: b);
