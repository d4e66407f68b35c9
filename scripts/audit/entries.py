"""Reads pages into what they say of each name."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from pages import Page, Section

TAG = re.compile(r"<[^>]*>")
HEADING_START = re.compile(r"<h\d>")
MODULE_TITLE = re.compile(r"<h1>(?:Module|Package) ")
# `Boat.cross` in `Method <code>Boat.cross</code></h3>`.
TITLED_NAME = re.compile(r"(?:[A-Z][a-z]+|Type alias) <code>([\w.]+)</code></h")
CODE_BLOCK = re.compile(r"(?s)<pre>.*?</pre>")
# `max_load` in `<a name="max_load">`.
ANCHOR = re.compile(r'<a (?:name|id)="([^"]*)"')
# The start of a list item or table row that is about one name or several.
ROW = re.compile(
    r"""(?x)
    <(?:li|tr)>\s*(?:<p>|<td>)?
    (?:<a\ (?:name|id)="[^"]*"></a>\ ?)?                    # <a name="ebb"></a>
    (?:<a\ href="(?P<address>[^"]*)">)?                     # <a href="tides.md#ebb">
    <code>(?P<names>\w+(?:</code>,\ <code>\w+)*)(?![\w.])   # <code>EBB</code>, <code>FLOOD
    """
)
# An item may hold a list of its own, so not every `</li>` ends it.
ROW_END = re.compile(
    r"""(?x)
      </tr>
    | </li>\n(?=<li>\s*(?:<p>)?(?:<code>|<a\ (?:name|id)=))   # before the item of another name
    | </li>\n(?=</ul>\n(?:<p><strong>|$))                     # before a label such as **Raises**, or the end
    | \Z
    """
)
# The address in `<li><code>Ferry</code> = <a href="boats.md#class-boat"><code>Boat</code></a> — Its old name.`
ALIAS = re.compile(r'[^—]*? = <a href="([^"]*)"><code>[\w.]+</code></a>(?:</p>| —|$)')


@dataclass
class Entry:
    """What the pages say of one name: under a heading, in a list item or in a table row."""

    text: str = ""
    signature: str = ""
    link: str = ""  # `path#anchor` of where a row points
    members: dict[str, "Entry"] = field(default_factory=dict)


def plain(markup: str) -> str:
    return html.unescape(TAG.sub("", markup))


def rows(markup: str, page: Page) -> Iterator[tuple[str, Entry]]:
    for row in ROW.finditer(markup):
        body = markup[row.start() : ROW_END.search(markup, row.start()).start()]
        alias = ALIAS.match(body)
        address = row["address"] or (alias and alias[1])
        destination = address and page.destination(address)
        entry = Entry(plain(body), link="{}#{}".format(*destination) if destination else "")
        for name in plain(row["names"]).split(", "):
            yield name, entry


class Site:
    def __init__(self, pages: list[Page]) -> None:
        self.modules: dict[str, Entry] = {}
        self.targets: dict[str, Entry] = {}  # by `path#anchor`
        for page in pages:
            self._add_page(page)

    def look_up(self, holder: Entry, name: str) -> Entry | None:
        """The entry of a member, at the end of any links that lead to it."""
        entry = holder.members.get(name)
        while entry and (target := self.targets.get(entry.link)) and (target.signature or name in target.members):
            entry = target if target.signature else Entry(target.members[name].text)
        return entry

    def _add_page(self, page: Page) -> None:
        current = Entry()
        named = {"": current}
        is_module = bool(MODULE_TITLE.search(page.html))  # else the page of one class or function
        for section, markup in zip(page.sections[1:], HEADING_START.split(page.html)[1:]):
            title = found[1] if (found := TITLED_NAME.match(markup)) else ""
            owner, _, name = title.rpartition(".")
            if section.level == 1 and is_module:
                self.modules[title] = current
            elif title and owner in named:
                code = CODE_BLOCK.search(markup)
                current = named[title] = named[owner].members[name] = Entry(signature=plain(code[0]) if code else "")
                self.targets.setdefault(f"{page.path}#", current if section.level == 1 else Entry())
            elif section.level == 2 and is_module:
                current = named[""]
            self._add_section(current, page, section, markup)

    def _add_section(self, entry: Entry, page: Page, section: Section, markup: str) -> None:
        entry.text += plain(markup)
        anchors = ANCHOR.findall(markup)
        if entry.signature or section.level <= 2:
            anchors.append(section.slug)
            entry.members = dict(rows(markup, page)) | entry.members
        self.targets.update({f"{page.path}#{anchor}": entry for anchor in anchors})
