predicate fzn_change(var int: c, array[int] of var int: x, int: comparison) =
  c = sum(i in 2..length(x))(
    if comparison = 1 then x[i - 1] = x[i]
    elseif comparison = 2 then x[i - 1] != x[i]
    elseif comparison = 3 then x[i - 1] < x[i]
    elseif comparison = 4 then x[i - 1] <= x[i]
    elseif comparison = 5 then x[i - 1] > x[i]
    else x[i - 1] >= x[i]
    endif
  );
