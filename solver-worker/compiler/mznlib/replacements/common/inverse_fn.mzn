% The function is undefined where f has no inverse. The standard one cannot be reified.
include "inverse.mzn";

% The last index at which f is the value, or else `otherwise`, which is no greater than any index.
function var int: fzn_last_index(array[int] of var opt int: f, int: value, int: otherwise) :: promise_total =
  let {
    var otherwise..max(index_set(f)): last;
    constraint last = max(i in index_set(f))(otherwise + (i - otherwise) * bool2int(f[i] = value));
  } in last;

% If f has an inverse, it is this.
function array[$$E] of var $$F: fzn_only_inverse(array[$$F] of var $$E: f) :: promise_total =
  let {
    array[lb_array(f)..ub_array(f)] of var index_set(f): g;
    constraint forall(j in index_set(g))(
      enum2int(g[j]) = fzn_last_index(index2int(enum2int(f)), enum2int(j), enum2int(min(index_set(f))))
    );
  } in g;

function array[$$E] of var opt $$F: fzn_only_inverse(array[$$F] of var opt $$E: f) :: promise_total =
  let {
    int: none = enum2int(min(index_set(f))) - 1;
    array[lb_array(f)..ub_array(f)] of var opt index_set(f): g;
    constraint forall(j in index_set(g))(
      (enum2int(g[j]) default none) = fzn_last_index(index2int(enum2int(f)), enum2int(j), none)
    );
  } in g;

function array[$$E] of var $$F: inverse(array[$$F] of var $$E: f) =
  if mzn_in_root_context() then
    let {
      array[lb_array(f)..ub_array(f)] of var index_set(f): invf :: is_defined_var;
      constraint inverse(index2int(enum2int(f)), index2int(enum2int(invf))) :: defines_var(invf);
    } in invf
  else
    let { any: invf = fzn_only_inverse(f); constraint inverse(f, invf); } in invf
  endif;

function array[$$E] of var opt $$F: inverse(array[$$F] of var opt $$E: f) =
  if mzn_in_root_context() then
    let {
      array[lb_array(f)..ub_array(f)] of var opt index_set(f): invf :: is_defined_var;
      constraint inverse(index2int(enum2int(f)), index2int(enum2int(invf))) :: defines_var(invf);
    } in invf
  else
    let { any: invf = fzn_only_inverse(f); constraint inverse(f, invf); } in invf
  endif;

% The compiler has this one built in.
function array[$$E] of $$F: inverse(array[$$F] of $$E: f);
