/** What is known of Python's own classes, which a project may derive from. */

const words = (text: string): string[] => text.split(/\s+/);

const EXCEPTION_CHILDREN: Record<string, string> = {
  BaseException: "Exception GeneratorExit KeyboardInterrupt SystemExit BaseExceptionGroup",
  Exception: `ArithmeticError AssertionError AttributeError BufferError EOFError ExceptionGroup ImportError LookupError MemoryError
    NameError OSError ReferenceError RuntimeError StopAsyncIteration StopIteration SyntaxError SystemError TypeError ValueError Warning`,
  ArithmeticError: "FloatingPointError OverflowError ZeroDivisionError",
  ImportError: "ModuleNotFoundError",
  LookupError: "IndexError KeyError",
  OSError: `BlockingIOError ChildProcessError ConnectionError FileExistsError FileNotFoundError InterruptedError IsADirectoryError
    NotADirectoryError PermissionError ProcessLookupError TimeoutError`,
  ConnectionError: "BrokenPipeError ConnectionAbortedError ConnectionRefusedError ConnectionResetError",
  RuntimeError: "NotImplementedError RecursionError",
  ValueError: "UnicodeError JSONDecodeError",
  UnicodeError: "UnicodeDecodeError UnicodeEncodeError UnicodeTranslateError",
  Warning:
    "BytesWarning DeprecationWarning FutureWarning ImportWarning PendingDeprecationWarning ResourceWarning RuntimeWarning SyntaxWarning UserWarning",
};

const OTHER_PARENTS: Record<string, string> = {
  IntEnum: "int Enum",
  StrEnum: "str Enum",
  Flag: "Enum",
  IntFlag: "int Flag",
  OrderedDict: "dict",
  defaultdict: "dict",
  Counter: "dict",
  dict: "MutableMapping",
  UserDict: "MutableMapping",
  MutableMapping: "Mapping",
  list: "MutableSequence",
  MutableSequence: "Sequence",
  tuple: "Sequence",
  NamedTuple: "tuple",
};

const SYNONYMS = new Map(
  Object.entries({
    IOError: "OSError",
    EnvironmentError: "OSError",
    Dict: "dict",
    List: "list",
    Tuple: "tuple",
    namedtuple: "NamedTuple",
  }),
);

const PARENTS = new Map([
  ...Object.entries(EXCEPTION_CHILDREN).flatMap(([parent, children]) =>
    words(children).map((child): [string, string[]] => [child, [parent]]),
  ),
  ...Object.entries(OTHER_PARENTS).map(([child, parents]): [string, string[]] => [child, words(parents)]),
]);

const MEMBERS = new Map(
  Object.entries({
    object: `__eq__ __ne__ __hash__ __repr__ __str__ __format__ __getattribute__ __setattr__ __delattr__ __dir__ __reduce__ __reduce_ex__
      __getstate__ __setstate__ __sizeof__ __init_subclass__ __subclasshook__ __del__ __copy__ __deepcopy__ __post_init__ __attrs_post_init__
      __unicode__ __nonzero__ __cmp__ __div__ __rdiv__ __getslice__ __class_getitem__`,
    BaseException: "args with_traceback add_note",
    OSError: "errno strerror filename",
    Mapping: "get items keys values __contains__",
    MutableMapping: "clear pop popitem setdefault update",
    dict: "copy fromkeys __getitem__ __setitem__ __delitem__ __iter__ __len__ __or__ __ror__ __ior__",
    Sequence: "count index __contains__ __iter__ __reversed__",
    MutableSequence: "append clear extend pop remove reverse",
    list: "copy insert sort __getitem__ __setitem__ __delitem__ __len__ __add__",
    tuple: "__getitem__ __len__ __add__",
    Enum: "name value",
  }).map(([owner, members]) => [owner, new Set(words(members))]),
);

/** An outside class and those of its ancestors that are known, by their last names. */
export function knownLineage(name: string): string[] {
  const usual = SYNONYMS.get(name) ?? name;
  return [usual, ...(PARENTS.get(usual) ?? []).flatMap(knownLineage)];
}

/** Whether Python supplies a member, or has no more use for it, given a class's outside ancestors. */
export function isSuppliedBy(lineage: Iterable<string>, member: string): boolean {
  return ["object", ...lineage].some((owner) => MEMBERS.get(owner)?.has(member));
}
