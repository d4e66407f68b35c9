"""Reads a folder of Markdown pages as GitHub shows them, through cmark-gfm."""

import re
import subprocess
from dataclasses import dataclass, field
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

CMARK = "cmark-gfm --unsafe -e table -e autolink -e strikethrough -e footnotes".split()
BLOCKS = {"p", "li", "pre", "td", "th", "br", "blockquote", "dt", "dd", "summary"}
HEADINGS = {f"h{level}" for level in range(1, 7)}
ENTRY_LENGTH = 200
# Shorter words turn up on any page by chance.
WORD = re.compile(r"[a-z]{4,}")
# What GitHub drops from a heading to make its anchor: the dot of `Method Boat.cross`.
NOT_IN_ANCHOR = re.compile(r"[^\w\- ]")


@dataclass
class Link:
    address: str
    text: str = ""


@dataclass
class Section:
    """A heading and what stands below it, up to the next heading."""

    level: int
    title: str = ""
    slug: str = ""  # the anchor that GitHub gives the heading
    parts: list[str] = field(default_factory=list)
    anchors: set[str] = field(default_factory=set)
    links: list[Link] = field(default_factory=list)
    entries: list[str] = field(default_factory=list)  # the start of each list item and table row


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        self.sections = [Section(0)]
        self.prose: list[str] = []  # text outside code; NUL stands for a piece of code
        self.anchors: set[str] = set()
        self._code_depth = 0
        self._in_heading = False
        self._link: Link | None = None
        self.html = subprocess.run([*CMARK, path], capture_output=True, check=True).stdout.decode()
        self.feed(self.html)

    def under(self, index: int) -> list[Section]:
        """A section with those of deeper headings that follow it."""
        end = index + 1
        while end < len(self.sections) and self.sections[end].level > self.sections[index].level:
            end += 1
        return self.sections[index:end]

    def destination(self, address: str) -> tuple[Path, str] | None:
        """The file and anchor that a link leads to, unless it leads to the web."""
        url = urlsplit(address)
        if url.scheme or url.netloc:
            return None
        return (self.path.parent / unquote(url.path)).resolve() if url.path else self.path, unquote(url.fragment)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        named = {key: value for key, value in attrs if value}
        if tag == "a" and "href" in named:
            self._link = Link(named["href"])
            self.sections[-1].links.append(self._link)
        if tag in ("li", "tr"):
            self.sections[-1].entries.append("")
        if tag in HEADINGS:
            self.sections.append(Section(int(tag[1])))
            self._in_heading = True
        for key in named.keys() & {"id", "name"}:
            self._add_anchor(named[key])
        if tag in BLOCKS:
            self.handle_data("\n")
        if tag in ("code", "pre"):
            self._code_depth += 1
            self.prose.append("\0")

    def handle_endtag(self, tag: str) -> None:
        if tag == "a":
            self._link = None
        if tag in ("code", "pre"):
            self._code_depth = max(0, self._code_depth - 1)
        if tag in HEADINGS:
            self._in_heading = False
            self.sections[-1].slug = self._free_slug(self.sections[-1].title)
            self._add_anchor(self.sections[-1].slug)

    def handle_data(self, data: str) -> None:
        section = self.sections[-1]
        section.parts.append(data)
        if self._in_heading:
            section.title += data
        if self._link:
            self._link.text += data
        if section.entries and len(section.entries[-1]) < ENTRY_LENGTH:
            section.entries[-1] += data
        if not self._code_depth:
            self.prose.append(data)

    def _add_anchor(self, anchor: str) -> None:
        self.anchors.add(anchor)
        self.sections[-1].anchors.add(anchor)

    def _free_slug(self, title: str) -> str:
        slug = stem = NOT_IN_ANCHOR.sub("", title.lower()).replace(" ", "-")
        count = 0
        while slug in self.anchors:
            count += 1
            slug = f"{stem}-{count}"
        return slug


def last_name(text: str) -> str:
    """`cross`, from `Method Boat.cross` or `Boat.cross(tide)`."""
    return (re.findall(r"\w+", text.split("(")[0]) or [""])[-1]


def read_pages(folder: Path) -> list[Page]:
    pages = [Page(path) for path in sorted(folder.resolve().rglob("*.md"))]
    if not pages:
        raise SystemExit(f"no pages in {folder}")
    return pages
