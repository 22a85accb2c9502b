"""What a Python file asks of the kit, in every form that an import can take."""

from __future__ import annotations

import ast
from collections.abc import Callable
from typing import NamedTuple

from judge.errors import UserError, shown, unknown
from judge.render.kit import Kit, Snippet
from judge.render.python_source import Source, end, start
from judge.render.scopes import bound_name

Statement = ast.Import | ast.ImportFrom


class Request(NamedTuple):
    """One name that a file takes from a snippet."""

    snippet: Snippet
    name: str
    local: str  # what the file calls it; empty when `node` is an expression such as snippets.crt
    node: ast.AST


class KitImports:
    """A file's imports from the kit. `package` is the topic of the file, if it is a snippet."""

    def __init__(
        self,
        source: Source,
        kit: Kit,
        exports: Callable[[Snippet], list[str]],
        package: str | None = None,
    ) -> None:
        self.source, self.kit, self.exports, self.package = source, kit, exports, package
        self.statements: dict[Statement, list[Request]] = {}
        self.expressions: dict[ast.AST, Request] = {}
        self.modules: set[str] = set()  # the names that stand for modules of the kit
        imports = [node for node in source.names.owners if isinstance(node, Statement)]
        for node in sorted(imports, key=start):
            if isinstance(node, ast.Import):
                self._plain(node)
            elif (path := self._path(node)) is not None:
                self.statements[node] = [
                    request for alias in node.names for request in self._from(node, path, alias)
                ]

    @property
    def requests(self) -> list[Request]:
        named = [request for requests in self.statements.values() for request in requests]
        return named + list(self.expressions.values())

    def _path(self, node: ast.ImportFrom) -> list[str] | None:
        parts = node.module.split(".") if node.module else []
        if node.level and self.package is not None:
            package = self.package.split("/") if self.package else []
            return package[: len(package) + 1 - node.level] + parts
        return parts[1:] if not node.level and parts[0] == "snippets" else None

    def _from(self, node: ast.ImportFrom, path: list[str], alias: ast.alias) -> list[Request]:
        key, place = "/".join(path), self.source.place(alias)
        local = alias.asname or alias.name
        if alias.name == "*":
            return self._star(node, key, alias)
        if key in self.kit.by_key:
            return [self._request(self.kit.by_key[key], alias.name, local, alias)]
        if not path and (alias.name in self.kit.by_name or not self._is_topic(alias.name)):
            snippet = self.kit.named(alias.name, place)
            return [self._request(snippet, snippet.name, local, alias)]
        if path and not self._is_topic(key):
            self.kit.named(key if len(path) > 1 else f"{key}/{alias.name}", place)
        inner = "/".join([*path, alias.name])
        uses = self._uses(local)
        if self._is_topic(inner) or any(self._names_export(use, inner) for use in uses):
            self._attributes(local, [*path, alias.name], alias)
            return []
        snippet = self.kit.named(inner, place)
        return [self._request(snippet, snippet.name, local, alias)]

    def _names_export(self, use: ast.AST, key: str) -> bool:
        attribute = getattr(self.source.names.parents[use], "attr", None)
        return key in self.kit.by_key and attribute in self.exports(self.kit.by_key[key])

    def _star(self, node: ast.ImportFrom, key: str, alias: ast.alias) -> list[Request]:
        """Take the names that the file uses, except those it goes on to define for itself."""
        if key in self.kit.by_key:
            offered = dict.fromkeys(self.exports(self.kit.by_key[key]), self.kit.by_key[key])
        elif not key or self._is_topic(key):
            offered = {n: s for n, s in self.kit.by_name.items() if not key or s.topic == key}
        else:
            offered = {key: self.kit.named(key, self.source.place(alias))}
        following = self.source.tree.body
        following = following[following.index(node) + 1 :] if node in following else []
        own = set()
        for statement in following:
            if not isinstance(statement, Statement | ast.FunctionDef) or (
                isinstance(statement, ast.FunctionDef)
                and (statement.decorator_list or statement.args.defaults)
            ):
                break  # from here on, code may run that still sees the kit's routine
            own.add(bound_name(statement))
        own |= {name for name in offered if self._is_assigned_first(name, following)}
        return [
            self._request(snippet, name, name, alias)
            for name, snippet in offered.items()
            if name in self.source.names.global_uses and name not in own and name[0] != "_"
        ]

    def _is_assigned_first(self, name: str, statements: list[ast.stmt]) -> bool:
        """Tell whether one of these statements replaces a name before anything could read it."""
        uses = sorted(self.source.names.global_uses.get(name, []), key=start)
        if not uses or uses[0] not in self.source.names.global_bindings.get(name, ()):
            return False
        owner = uses[0] if isinstance(uses[0], ast.stmt) else self.source.names.parents[uses[0]]
        if isinstance(owner, ast.FunctionDef):
            return owner in statements and not owner.args.defaults and not owner.decorator_list
        alone = len(uses) == 1 or start(uses[1]) >= end(owner)
        return isinstance(owner, ast.Assign) and owner in statements and alone

    def _plain(self, node: ast.Import) -> None:
        for alias in node.names:
            root, *path = alias.name.split(".")
            if root == "snippets":
                if path and not self._is_topic("/".join(path)):
                    self.kit.named("/".join(path), self.source.place(alias))
                self.statements[node] = []
                self._attributes(alias.asname or root, path if alias.asname else [], alias)

    def _attributes(self, local: str, path: list[str], alias: ast.alias) -> None:
        """Resolve each `local.a.b` to a routine: the submission has no modules to look in."""
        self.modules.add(local)
        for other in self.source.names.bindings[local]:
            if not (isinstance(other, ast.alias) and (other is alias or "snippets" in other.name)):
                raise UserError(
                    f'{self.source.place(other)}: "{local}" is also the module imported at '
                    f"{self.source.place(alias)}; rename one of them"
                )
        for node in self._uses(local):
            parts = list(path)
            while node not in self.expressions:
                outer = self.source.names.parents[node]
                if not isinstance(outer, ast.Attribute) or not isinstance(outer.ctx, ast.Load):
                    raise UserError(
                        f"{self.source.place(node)}: a submission is one file, so a module of the "
                        'kit is not a value in it; write "from snippets import NAME"'
                    )
                node, key = outer, "/".join(parts)
                parts.append(outer.attr)
                if not key and (outer.attr in self.kit.by_name or not self._is_topic(outer.attr)):
                    snippet = self.kit.named(outer.attr, self.source.place(node))
                    self.expressions[node] = self._request(snippet, outer.attr, "", node)
                elif key in self.kit.by_key:
                    snippet = self.kit.by_key[key]
                    self.expressions[node] = self._request(snippet, outer.attr, "", node)
                elif not self._is_topic("/".join(parts)):
                    self.kit.named("/".join(parts), self.source.place(node))

    def _uses(self, local: str) -> list[ast.AST]:
        nodes = self.source.names.owners
        return [node for node in nodes if isinstance(node, ast.Name) and node.id == local]

    def _is_topic(self, key: str) -> bool:
        return any(other.startswith(key + "/") for other in self.kit.by_key)

    def _request(self, snippet: Snippet, name: str, local: str, node: ast.AST) -> Request:
        if name not in self.exports(snippet):
            cause = f"in {shown(snippet.path)}: {unknown('name', name, self.exports(snippet))}"
            raise UserError(f"{self.source.place(node)}: {cause}")
        return Request(snippet, name, local, node)
