"""What one Python file takes from the kit and from libraries, in every form of import."""

from __future__ import annotations

import ast
from collections.abc import Set

from judge.records import NamedTuple
from judge.render.python import guards, seniority
from judge.render.python.modules import KIT, Module, NotFlatError, cannot_paste, root_of
from judge.render.python.parsed_file import ImportStatement, ParsedFile, start
from judge.render.python.resolver import Export, Resolver
from judge.render.python.stars import replaced_unread


class Request(NamedTuple):
    """One name that a file takes from a module."""

    export: Export
    local_name: str  # what the file calls it; empty if `node` is an expression
    node: ast.AST  # an import's alias, or an expression such as `snippets.crt`
    if_unbound: bool = False  # whether a value that the name has by then stays

    def as_fallback(self, value: str) -> str:
        """Return the statement that binds the name only if it is unbound."""
        return f'globals().setdefault("{self.local_name}", {value})'


class Dependency(NamedTuple):
    """A module that has to be pasted in, and the node that needs it."""

    module: Module
    node: ast.AST


class OutsideImport(NamedTuple):
    """An import of a module that is not pasted in."""

    root: str  # the first part of the module's name
    statement: ImportStatement


class Imports:
    """One file's imports. `module` is the module that the file is; None for the solution."""

    def __init__(
        self,
        file: ParsedFile,
        resolver: Resolver,
        module: Module | None = None,
        *,
        kit_only: bool = False,
        passed_on: Set[str] = frozenset(),
    ) -> None:
        """With `kit_only`, the imports from libraries are left as they are.

        `passed_on` are names that other files may take from this one, so its `*` binds them too.
        """
        self.file = file
        self.module = module
        self.is_the_kits = module is not None and resolver.modules.is_the_kits(module)
        self._kit_only = kit_only
        self._passed_on = passed_on
        self._resolver = resolver
        self._modules = resolver.modules
        self.statements: dict[ImportStatement, list[Request]] = {}  # those of what is pasted in
        self.kept_aliases: dict[ImportStatement, list[ast.alias]] = {}  # sys in `import sys, lib`
        self.expressions: dict[ast.AST, Request] = {}  # such as `snippets.crt`
        self.module_names: dict[str, Module] = {}  # the file's names for pasted modules
        self.dependencies: list[Dependency] = []
        self.outside: list[OutsideImport] = []
        statements = [node for node in file.names.owners if isinstance(node, ImportStatement)]
        for statement in sorted(statements, key=start):
            if isinstance(statement, ast.Import):
                self._read_import(statement)
            else:
                self._read_from_import(statement)

    @property
    def requests(self) -> list[Request]:
        named = [request for requests in self.statements.values() for request in requests]
        return named + list(self.expressions.values())

    def _read_import(self, statement: ast.Import) -> None:
        kept = []
        for alias in statement.names:
            root = root_of(alias.name)
            place = self.file.place(alias)
            module = None
            if not self._stays_outside(statement, root):
                module = self._resolver.module_named(alias.name, place)
            if module is None:
                kept.append(alias)
                self.outside.append(OutsideImport(root, statement))
                continue
            self.statements[statement] = []
            self._depend_on(module, alias)
            if alias.asname:
                self._bind_module(alias.asname, module, alias)
            elif package := self._modules.top_level(root):  # `import a.b` binds `a`
                self._bind_module(root, package, alias)
        self.kept_aliases[statement] = kept

    def _read_from_import(self, statement: ast.ImportFrom) -> None:
        root = root_of(statement.module or "")
        if statement.level and self.module:
            root = self.module.root
        origin = None
        if not self._stays_outside(statement, root):
            origin = self._resolver.origin(statement, self.module, self.file.place(statement))
        if origin is None:
            self.outside.append(OutsideImport(root, statement))
            return
        self.statements[statement] = []
        for alias in statement.names:
            self._read_alias(statement, alias, origin)

    def _read_alias(self, statement: ast.ImportFrom, alias: ast.alias, origin: Module) -> None:
        """Read one of the names after `from origin import`."""
        place = self.file.place(alias)
        local_name = alias.asname or alias.name
        # What a package only passes on is not needed here. Whoever imports it from the package
        # is led to its origin by the resolver.
        is_package = bool(self.module and self.module.folders) and not self._kit_only
        is_unused = self.file.names.global_uses.get(local_name) == [alias]
        if is_package and is_unused and local_name != "*":
            return
        if not is_package or local_name != "*":
            self._depend_on(origin, alias)

        doubtful: Set[str] = set()  # the routines that another `*` may have bound
        if local_name == "*":
            names = self._names_taken_by_star(statement, origin)
            if names and self._resolver.has_unknown_star(self.file, self.module):
                doubtful = self._resolver.junior_routines(origin)
            members = {name: self._resolver.starred_member(origin, name, place) for name in names}
        else:
            members = {local_name: self._member(origin, alias.name, local_name, place)}
        for name, member in members.items():
            if isinstance(member, Module):
                self._depend_on(member, alias)
                self._bind_module(name, member, alias)
            else:
                request = self._request(member, name, alias)
                self.statements[statement].append(request._replace(if_unbound=name in doubtful))

    def _stays_outside(self, statement: ImportStatement, root: str) -> bool:
        if root == KIT:
            return False
        own_root = self.module.root if self.module else None
        return self._kit_only or guards.is_optional(self.file, statement, root, own_root)

    def _depend_on(self, module: Module, node: ast.AST) -> None:
        """Note that a module runs. A package or a kit's snippet comes only if it is used."""
        if module.file and not module.folders and not self._modules.is_the_kits(module):
            self.dependencies.append(Dependency(module, node))

    def _member(self, origin: Module, name: str, local_name: str, place: str) -> Export | Module:
        """`from snippets.euclid import gcd` is the routine, unless the file writes `gcd.gcd`."""
        member = self._resolver.member(origin, name, place)
        if not isinstance(member, Module) or not member.snippet:
            return member
        its_globals = self._modules.parsed(member).names.global_bindings
        for use in self._uses_of(local_name):
            parent = self.file.names.parents[use]
            if isinstance(parent, ast.Attribute) and parent.attr in its_globals:
                return member
        return self._resolver.member(member, name, place)

    def _request(self, export: Export, local_name: str, node: ast.AST) -> Request:
        if export.name.startswith("__"):  # in a class, Python changes such a name
            cause = f"{self.file.place(node)}: {export.name} is private to its module"
            raise cannot_paste(export.module, cause)
        self.dependencies.append(Dependency(export.module, node))
        return Request(export, local_name, node)

    def _names_taken_by_star(self, statement: ast.ImportFrom, origin: Module) -> list[str]:
        """Take the names that the file uses, except those it goes on to define for itself."""
        offered = self._resolver.star_names(origin)
        used = offered & self.file.names.global_uses.keys()
        taken = used - replaced_unread(self.file, statement, used)
        taken |= (offered - used) & self._passed_on
        contested = taken & self._resolver.bound_elsewhere(self.file, self.module)
        if origin.is_kit_folder:
            taken -= {name for name in contested if seniority.gives_way(name, self._modules.kit)}
        elif contested:
            taken -= contested & self._resolver.junior_routines(origin)
        return sorted(taken)

    def _bind_module(self, name: str, module: Module, alias: ast.alias) -> None:
        """Resolve each `name.a.b` to a global: the submission has no modules to look in."""
        if self.module_names.get(name) == module:
            return
        names = self.file.names
        is_global = self.file.is_in_module_scope(alias)
        bindings = names.global_bindings if is_global else names.bindings
        for other in bindings.get(name, ()):
            if not isinstance(other, ast.alias) or name in self.module_names:
                raise cannot_paste(
                    module,
                    f'{self.file.place(other)}: "{name}" is also the module imported at '
                    f"{self.file.place(alias)}; rename one of them",
                )
        self.module_names[name] = module
        for use in self._uses_of(name):
            if not is_global or use in names.global_uses.get(name, ()):
                self._read_expression(use, module)

    def _read_expression(self, node: ast.AST, module: Module) -> None:
        """Follow the attributes after a module's name until one is no module, and request it."""
        member: Export | Module = module
        while isinstance(member, Module):
            parent = self.file.names.parents[node]
            if not isinstance(parent, ast.Attribute):
                raise cannot_paste(
                    module,
                    f"{self.file.place(node)}: a submission is one file, so a module is not "
                    f'a value in it; write "from {module.root} import NAME"',
                )
            member = self._resolver.member(member, parent.attr, self.file.place(parent))
            node = parent
        if not isinstance(getattr(node, "ctx", None), ast.Load) and member.module.root != KIT:
            raise NotFlatError(f"{self.file.place(node)} assigns {ast.unparse(node)}")
        self.expressions[node] = self._request(member, "", node)

    def _uses_of(self, name: str) -> list[ast.AST]:
        nodes = self.file.names.owners
        return [node for node in nodes if isinstance(node, ast.Name) and node.id == name]
