predicate gecode_int_pow(var int: base, int: exponent, var int: power);

predicate int_pow_fixed(var int: base, int: exponent, var int: power) =
  if exponent >= 0 then gecode_int_pow(base, exponent, power)
  else power = 1 div pow(base, -exponent)
  endif;
