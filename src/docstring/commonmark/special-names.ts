const OPERATORS = "add sub mul matmul truediv floordiv mod divmod pow lshift rshift and or xor".split(" ");
const SPECIAL_NAMES = new Set([
  ...OPERATORS.flatMap((name) => [name, `r${name}`, `i${name}`]),
  ...`abs aenter aexit aiter all anext annotations args array author await bases bool builtins bytes call cause ceil class
  code complex contains context copy deepcopy defaults del delattr delete delitem dict dir doc enter eq exit file float
  floor format fspath func future ge get getattr getattribute getitem getnewargs getstate globals gt hash import index init
  instancecheck int invert iter le len loader lt main metaclass missing module mro name ne neg new next origin package
  path pos prepare pycache qualname reduce repr reversed round self set setattr setitem setstate signature sizeof slots
  spec str subclasscheck subclasses subclasshook tablename traceback trunc version weakref wrapped`.split(/\s+/),
]);

/** Whether Python or a common convention gives a meaning to this word between double underscores. */
export function isSpecialName(word: string): boolean {
  return SPECIAL_NAMES.has(word);
}
