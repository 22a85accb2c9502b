"""The modules that Python would import to run a solution, in the order in which they end."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from judge.errors import SourceError, UserError
from judge.records import NamedTuple
from judge.render import listing
from judge.render.python import guards
from judge.render.python.imports import Imports
from judge.render.python.modules import KIT, Module, root_of
from judge.render.python.parsed_file import ParsedFile, start
from judge.render.python.resolver import Resolver
from judge.render.python.stars import star_imports

_IMPORT_FUNCTIONS = frozenset({"import_module", "__import__"})


class Outside(NamedTuple):
    """An import of a module that the submission does not hold."""

    root: str  # the first part of its name; empty in `from . import x` in the solution
    file: ParsedFile
    node: ast.AST


class Link(NamedTuple):
    """An import of one of the user's modules."""

    importer: Module | None  # None is the solution
    file: ParsedFile  # the importer's
    node: ast.AST
    module: Module


class Reach:
    """Follows each import, even one that may never run, but not one that a file can do without."""

    def __init__(self, solution: ParsedFile, resolver: Resolver) -> None:
        self.solution = solution
        self.modules: list[Module] = []
        self.own_files: dict[Module, ParsedFile] = {}  # the user's, as they are written
        self.unreadable: dict[Module, str] = {}  # with the syntax error of each
        self.links: list[Link] = []
        self.outside: list[Outside] = []
        self._resolver = resolver
        self._modules = resolver.modules
        self._begun: set[Module] = set()
        self._passed_on: set[str] = set()
        self._follow(solution, None, [])
        libraries = [module for module in self.own_files if not module.snippet]
        if libraries:  # one may pass on what its `from snippets import *` binds
            for file in (solution, *self.own_files.values()):
                self._passed_on.update(re.findall(r"\w+", listing.join(file.lines)))
            self._passed_on -= self._contested_routines()
            for module in libraries:
                self._follow_kit(self.own_files[module], module, [])

    def _contested_routines(self) -> set[str]:
        """Return the junior routines that, if passed on, might replace a name in some file."""
        contested = set()
        for owner, file in ((None, self.solution), *self.own_files.items()):
            for statement in star_imports(file):
                origin = self._resolver.origin(statement, owner, file.place(statement))
                if origin is None or origin.root == KIT:
                    continue
                routines = self._resolver.junior_routines(origin)
                if routines and not self._resolver.has_unknown_star(file, owner):
                    routines &= self._resolver.bound_elsewhere(file, owner)
                contested |= routines
        return contested

    def kit_imports(self, file: ParsedFile, owner: Module | None) -> Imports:
        """Return what a file takes from the kit. `owner` is its module; None is the solution."""
        passed_on = self._passed_on if owner and not owner.snippet else set()
        return Imports(file, self._resolver, owner, kit_only=True, passed_on=passed_on)

    def _visit(self, module: Module, snippet_trail: list[Module]) -> None:
        if module in self._begun:
            return
        self._begun.add(module)
        if self._modules.is_the_kits(module):
            self._follow_kit(self._modules.parsed(module), module, snippet_trail)
        else:
            try:
                self.own_files[module] = self._modules.as_written(module)
            except SourceError as error:
                if module.snippet:
                    raise UserError(str(error)) from None
                self.unreadable[module] = str(error)
            else:
                self._follow(self.own_files[module], module, snippet_trail)
        self.modules.append(module)

    def _follow(self, file: ParsedFile, owner: Module | None, trail: list[Module]) -> None:
        self._modules.extend_search_path(file, owner)
        self._follow_kit(file, owner, trail)
        for node, names in sorted(_imports(file, owner), key=lambda each: start(each[0])):
            root = root_of(names[0])
            if root == KIT:
                continue
            is_optional = guards.is_optional(file, node, root, owner.root if owner else None)
            if root and not is_optional and self._modules.top_level(root):
                self._follow_import(file, node, names, owner)
            else:
                self.outside.append(Outside(root, file, node))
        if owner and not owner.snippet and self._may_import_any_of_its_library(file, owner):
            for module in self._modules.all_in(owner.root):
                self._visit(module, [])

    def _may_import_any_of_its_library(self, file: ParsedFile, owner: Module) -> bool:
        """A name that is computed can lead into the library only if something spells its start."""
        if owner.folders and file.has_computed_all:
            return True
        if not _imports_by_computed_names(file):
            return False
        if file.names.global_uses.keys() & {"__name__", "__package__", "__spec__"}:
            return True
        return any(_spells(each, owner.root) for each in (self.solution, *self.own_files.values()))

    def _follow_kit(self, file: ParsedFile, owner: Module | None, trail: list[Module]) -> None:
        if owner and owner.snippet:
            trail = [*trail, owner]
        imports = self.kit_imports(file, owner)
        for module, node in sorted(imports.dependencies, key=lambda each: start(each.node)):
            if module in trail:
                keys = " -> ".join(each.key for each in [*trail[trail.index(module) :], module])
                raise UserError(
                    f"{file.place(node)}: snippets import each other in a circle: {keys}"
                )
            if not self._modules.is_the_kits(module):
                self.links.append(Link(owner, file, node, module))
            self._visit(module, trail)

    def _follow_import(
        self, file: ParsedFile, node: ast.AST, names: list[str], owner: Module | None
    ) -> None:
        """`names` is a module's dotted name, and then the names that are taken from it."""
        dotted, *members = names
        packages = self._modules.along(dotted)
        for module in packages:
            self._visit(module, [])
        origin = packages[-1]
        if origin.name != dotted:
            return  # Python will report it
        if members == ["*"] and origin in self.own_files:
            members += sorted(self.own_files[origin].listed_in_all or ())  # may be submodules
        if not members:
            self.links.append(Link(owner, file, node, origin))
        for member in members:
            child = self._modules.child(origin, member) if member.isidentifier() else None
            self.links.append(Link(owner, file, node, child or origin))
            if child:
                self._visit(child, [])


def _imports(file: ParsedFile, owner: Module | None) -> Iterator[tuple[ast.AST, list[str]]]:
    """Yield each import's node, with its module's full name and the names taken from that."""
    for node in file.names.owners:
        if isinstance(node, ast.Import):
            for alias in node.names:
                yield alias, [alias.name]
        elif isinstance(node, ast.ImportFrom):
            yield node, [_full_name(node, owner), *(alias.name for alias in node.names)]
        elif name := _imported_by_call(node):
            yield node, [name]


def _full_name(statement: ast.ImportFrom, owner: Module | None) -> str:
    if owner is None and statement.level:
        return ""
    return owner.full_name(statement) if owner else statement.module or ""


def _imported_by_call(node: ast.AST) -> str | None:
    """Return `a.b` for `import_module("a.b")`."""
    match node:
        case ast.Call(ast.Name(function) | ast.Attribute(_, function), [ast.Constant(str(name))]):
            if function in _IMPORT_FUNCTIONS and not name.startswith("."):
                return name
        case ast.Call(ast.Name("__import__"), [ast.Constant(str(name)), *_]):
            return name
    return None


def _imports_by_computed_names(file: ParsedFile) -> bool:
    for node in file.names.owners:
        match node:
            case ast.Call(ast.Name(function) | ast.Attribute(_, function)):
                if function in _IMPORT_FUNCTIONS and (len(node.args) > 1 or node.keywords):
                    return True
                if function in _IMPORT_FUNCTIONS and not _imported_by_call(node):
                    return True
    return False


def _spells(file: ParsedFile, root: str) -> bool:
    """Tell whether a file has a string such as "lib" or "lib.graphs."."""
    return any(
        isinstance(node, ast.Constant) and root_of(str(node.value)) == root
        for node in file.names.owners
    )
