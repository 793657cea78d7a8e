"""The names that people give to the columns of a table of joints."""

import re

from lamanverify.reading.tables.column_names import keys_of

BRACKETS = r"\(([^()]*)\)|\[([^][]*)\]"
NOUN = "(?:node|nodal|joint|point|vertex|knoten|punkt|jt|pt)"
LABEL = rf"{NOUN}?s?(?:id|label|name|no|nr|num|number|nummer|index|idx|tag|i|j|n)?|unnamed0"
PLACE = "(?:[ck]o?ord[a-z]*|pos|position|loc|location|val|value|axis|global)"
UNIT = "(?:in)?(?:[mck]?m|ft|feet|in|inch|inches|met(?:er|re)s|px)"
COORDINATE = rf"{NOUN}?{PLACE}?([xyz]){PLACE}?({UNIT})?"
CURVED = "r|rho|radius|theta|phi|angle|lat|latitude|lon|long|longitude"
HOLDS = "(?:fix|fixed|fixity|restraints?|restrained|constraints?|constrained|support|supported"
HOLDS += "|held|hold|locked)"
ALONG = "(?:in|along)?[utd]?([xyz])(?:dir|direction)?"
HELD = rf"(?:is)?(?:{HOLDS}{ALONG}|{ALONG}{HOLDS})(?:01|10)?"
TURNS = rf"{HOLDS}(?:[rm][xyz]?|rot[a-z]*)|(?:[rm][xyz]?|rot[a-z]*){HOLDS}|rz"
SUPPORT_LIKE = (
    r"fix|restr|constr|supp|held|hold|lock|free|pin|roll|bound|bc|dof|react|spc|anchor|ground"
    r"|spring|disp|lager|fest|appui|apoy|apoio|vincol|^(?:[rutdkcsb][xy]|[xy][rsc]|[ur][12]|[uv])$"
)
LOAD_LIKE = r"load|force|moment|mass|weight|temp|kraft|last|carga|charge"


def key_of(name: str) -> str:
    """Return a name without case, spaces or punctuation."""
    return keys_of([name])[0]


def without_units(name: str) -> str:
    """Return the key of a name, less what it has in brackets."""
    return key_of(re.sub(BRACKETS, "", name[:100]))


def is_label(name: str) -> bool:
    """Does the column name or number the joints? `#` does, and so may a column with no name."""
    return re.fullmatch(LABEL, without_units(name)) is not None


def axis_of(name: str) -> str | None:
    """Return `x` for `X (m)`, `x_mm` and `X-Coordinate`, but not for `Load X`."""
    found = re.fullmatch(COORDINATE, without_units(name))
    return found[1] if found else None


def is_curved(name: str) -> bool:
    """Is this a polar or a geographic coordinate?"""
    return re.fullmatch(CURVED, without_units(name)) is not None


def unit_of(name: str) -> str:
    """Return the unit in the name of a coordinate, or nothing."""
    if found := re.search(BRACKETS, name[:100]):
        return key_of(found[0])
    found = re.fullmatch(COORDINATE, key_of(name))
    return (found and found[2]) or ""


def held_axis(name: str) -> str | None:
    """Return `x` for `Fix X`. Brackets count here, since `Fix X (0 = yes)` means the opposite."""
    found = re.fullmatch(HELD, key_of(name))
    return (found[1] or found[2]) if found else None


def is_support_like(name: str) -> bool:
    """Could the name be that of supports in the plane?"""
    return any(re.search(SUPPORT_LIKE, key) for key in (key_of(name), without_units(name)))


def is_harmless(name: str) -> bool:
    """Is this a load, or a support that means nothing to a plane frame on hinges?"""
    if re.fullmatch(TURNS, key_of(name)) or held_axis(name) == "z":
        return True
    return re.search(LOAD_LIKE, key_of(name)) is not None and not is_support_like(name)


def joined(words: list[str]) -> list[str]:
    """Return `Node ID`, `X (m)`, `Fix X` for a header that was split at its spaces."""
    name = rf"{NOUN} (?:id|no\.?|number|#)|(?:{HOLDS}|load|force) [xyz]|[xyz] {PLACE}|\S+"
    found = re.finditer(rf"(?i)(?:{name})(?!\S)(?: (?:{BRACKETS}))?", " ".join(words))
    return [one[0] for one in found]
