#!/usr/bin/env python3
"""Fetch or build the folders of benchmarks/data, as benchmarks/sources.txt describes them.

SOPMV_MIRROR takes the place of https://github.com.
"""

import argparse
import hashlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
import zipfile
from dataclasses import dataclass, field
from pathlib import Path

from add_windows import add_windows

TOOLS = Path(__file__).resolve().parent
ROOT = TOOLS.parent.parent
DATA = "benchmarks/data"


class FetchError(Exception):
    pass


@dataclass
class Source:
    name: str  # A folder, or one file in a folder.
    files: int = 0
    checksum: str = ""
    steps: list[list[str]] = field(default_factory=list)
    why_not: str = ""

    @property
    def folder(self) -> str:
        return self.name.split("/")[0]


def read_sources() -> list[Source]:
    sources: list[Source] = []
    for line in (ROOT / "benchmarks/sources.txt").read_text().splitlines():
        words = line.split()
        if not words or words[0].startswith("#"):
            continue
        if line[0].isspace():
            sources[-1].steps.append(words)
        elif words[1] == "-":
            sources.append(Source(words[0], why_not=" ".join(words[2:])))
        else:
            sources.append(Source(words[0], int(words[1]), words[2]))
    return sources


def files_at(path: Path) -> list[Path]:
    return [path] if path.is_file() else sorted(p for p in path.glob("[!.]*") if p.is_file())


def checksum(path: Path) -> str:
    """Of names and content. In text only the words count, since git may change line endings."""
    digest = hashlib.sha256()
    for file in files_at(path):
        content = file.read_bytes()
        if file.suffix != ".pbf":
            rows = (line.split() for line in content.splitlines())
            content = b"".join(b" ".join(row) + b"\n" for row in rows if row)
        digest.update(file.name.encode() + b"\n" + content)
    return digest.hexdigest()[:12]


def call(failure: str, *command: str | Path) -> bytes:
    """Return the output of a program, whose own complaints go to the user."""
    result = subprocess.run(command, stdout=subprocess.PIPE)
    if result.returncode != 0:
        raise FetchError(failure)
    return result.stdout


def url(repository: str) -> str:
    return f"{os.environ.get('SOPMV_MIRROR') or 'https://github.com'}/{repository}"


@dataclass
class Fetcher:
    sources: list[Source]
    scratch: Path
    succeeded: dict[str, bool] = field(default_factory=dict)

    def find(self, into: Path, repository: str, pattern: str) -> None:
        clone = self.scratch / "clones" / repository
        if not clone.exists():
            failure = f"could not fetch {repository}"
            call(failure, "git", "clone", "--quiet", "--depth=1", url(repository), clone)
            for archive in list(clone.rglob("*.zip")):
                if zipfile.is_zipfile(archive):
                    shutil.unpack_archive(archive, f"{archive}.unpacked")
        found = [p for p in clone.rglob("*") if p.is_file() and re.search(f"/{pattern}$", str(p))]
        if not found:
            raise FetchError(f"no file in {repository} matches {pattern}")
        for path in sorted(found, key=str, reverse=True):  # Of equal names, the first wins.
            shutil.copyfile(path, into / path.name)

    def copy(self, into: Path, repository: str, commit: str, path: str, name: str = "") -> None:
        """Fetches the commit without its files. Git then gets the one that is asked for."""
        store = self.scratch / "commits" / repository / commit
        git = ["git", f"--git-dir={store}"]
        failure = f"could not fetch {path} from {repository} at {commit}"
        if not store.exists():
            call(failure, "git", "init", "--quiet", "--bare", store)
            call(failure, *git, "remote", "add", "origin", url(repository))
            call(failure, *git, "fetch", "-q", "--depth=1", "--filter=blob:none", "origin", commit)
        content = call(failure, *git, "cat-file", "blob", f"FETCH_HEAD:{path}")
        (into / (name or Path(path).name)).write_bytes(content)

    def windows(self, into: Path, name: str, *fleets: str) -> None:
        self.get_folder("sop")
        path = ROOT / DATA / "sop" / f"{name}.sop"
        if not path.exists():
            raise FetchError(f"is built from {DATA}/sop, which lacks {path.name}")
        for vehicles in fleets:
            (into / f"{name}_m{vehicles}.sop").write_text(add_windows(path, int(vehicles), "1"))

    def make(self, source: Source) -> Path:
        into = self.scratch / "data" / source.folder
        into.mkdir(parents=True, exist_ok=True)
        for step in source.steps:
            match step:
                case ["find", repository, pattern]:
                    self.find(into, repository, pattern)
                case ["copy", *words]:
                    self.copy(into, *words)
                case ["windows", *words]:
                    self.windows(into, *words)
                case ["run", tool, *words]:
                    call(f"{tool} failed", sys.executable, TOOLS / tool, into, *words)
                case _:
                    raise FetchError(f"unknown step: {' '.join(step)}")
        return self.scratch / "data" / source.name

    def get(self, source: Source) -> str:
        """What is there is replaced only once all steps have succeeded."""
        target = ROOT / DATA / source.name
        if checksum(target) == source.checksum:
            return "already there"
        made = self.make(source)
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.is_symlink():
            target.unlink()
        shutil.rmtree(target, ignore_errors=True)
        shutil.move(made, target)
        count = len(files_at(target))
        files = "1 file" if count == 1 else f"{count} files"
        if (found := checksum(target)) != source.checksum:
            raise FetchError(
                f"{files} with the checksum {found}, but the reference values are for "
                f"{source.files} with {source.checksum}. Kept, but results may not compare."
            )
        verb, origin, *_ = source.steps[0]
        return f"{files} from {origin}" if verb in ("find", "copy") else f"{files} built"

    def get_folder(self, folder: str) -> None:
        for source in self.sources:
            if source.folder != folder or source.why_not or source.name in self.succeeded:
                continue
            try:
                print(f"{DATA}/{source.name}: {self.get(source)}", flush=True)
                self.succeeded[source.name] = True
            except (FetchError, OSError) as error:
                print(f"{DATA}/{source.name}: {error}", file=sys.stderr)
                self.succeeded[source.name] = False


def main() -> int:
    sources = read_sources()
    known = list(dict.fromkeys(source.folder for source in sources if not source.why_not))
    parser = argparse.ArgumentParser(prog="scripts/fetch-data", description=__doc__)
    parser.add_argument("folders", nargs="*", metavar="FOLDER", help=f"of {', '.join(known)}")
    asked = parser.parse_args().folders
    reasons = {source.name: source.why_not for source in sources if source.why_not}
    for name in asked:
        if name in reasons:
            parser.error(f"{name} cannot be fetched: {reasons[name]}")
        if name not in known:
            parser.error(f"unknown folder {name}; there are {', '.join(known)}")

    (ROOT / "build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="fetch.", dir=ROOT / "build") as scratch:
        fetcher = Fetcher(sources, Path(scratch))
        for folder in asked or known:
            fetcher.get_folder(folder)

    if left := [name for name in reasons if not asked or name.split("/")[0] in asked]:
        print("Not fetched:")
        for name in left:
            print(f"  {name:{max(map(len, left))}}  {reasons[name]}")
    return 0 if all(fetcher.succeeded.values()) else 1


if __name__ == "__main__":
    sys.exit(main())
