"""Join a Python solution and the snippets it imports into one flat module.

Unbundled, every file has its own globals. Flat, they share one set, so each global that a
snippet defines, imports or takes from the builtins is given a name that means nothing else
there: its own if that is free, else one with a leading underscore. The user's names never
change; an import whose routine had to move becomes an assignment, such as `gcd = _gcd`.
"""

from __future__ import annotations

import ast
import builtins
from importlib import import_module
from typing import NamedTuple

from judge.errors import SourceError, UserError
from judge.render.kit import Kit, Snippet
from judge.render.listing import Line, trimmed
from judge.render.python_imports import KitImports, Request, Statement
from judge.render.python_source import Source, end, pasteable, start
from judge.render.scopes import bound_name
from judge.render.templates import Values, snippet_lines

# Modules that are safe to import here, to learn which names `from module import *` binds.
_KNOWN_MODULES = frozenset(
    "array bisect cmath collections copy decimal fractions functools heapq io itertools math "  # noqa: SIM905
    "operator os queue random re statistics string sys time typing".split()
)


class Meaning(NamedTuple):
    """What a global stands for: a name in a snippet or a module, or (no name) a module itself."""

    owner: str
    name: str
    in_kit: bool = False


def bundle(lines: list[Line], kit: Kit, values: Values) -> list[Line]:
    """Replace the imports from the kit with the routines themselves."""
    if not any("snippets" in line.text for line in lines):
        return lines
    return _Bundle(Source(lines), kit, values).lines()


class _Bundle:
    def __init__(self, user: Source, kit: Kit, values: Values) -> None:
        self.user, self.kit, self.values = user, kit, values
        self.sources: dict[str, Source] = {}
        self.imports: dict[str, KitImports] = {}  # in order: dependencies first
        self.wanted = KitImports(user, kit, self.exports)
        for request in self.wanted.requests:
            self.include(request, [])
        self.final: dict[Meaning, str] = {}
        self.starred = self.star_names()

    def source(self, snippet: Snippet) -> Source:
        if snippet.key not in self.sources:
            try:
                lines = pasteable(snippet_lines(snippet, self.values))
            except SourceError as error:
                raise UserError(str(error)) from None
            self.sources[snippet.key] = Source(lines)
        return self.sources[snippet.key]

    def exports(self, snippet: Snippet) -> list[str]:
        return list(self.source(snippet).names.global_bindings)

    def include(self, request: Request, trail: list[str]) -> None:
        snippet = request.snippet
        if snippet.key in trail:
            circle = " -> ".join([*trail[trail.index(snippet.key) :], snippet.key])
            place = self.sources[trail[-1]].place(request.node)
            raise UserError(f"{place}: snippets import each other in a circle: {circle}")
        if snippet.key not in self.imports:
            imports = KitImports(self.source(snippet), self.kit, self.exports, snippet.topic)
            for needed in imports.requests:
                self.include(needed, [*trail, snippet.key])
            self.imports[snippet.key] = imports

    def star_names(self) -> dict[str, set[Meaning]] | None:
        """Return what the user's other `import *` statements bind; None if it may be anything."""
        names: dict[str, set[Meaning]] = {}
        for alias in self.user.names.bindings.get("*", []):
            statement = self.user.names.parents[alias]
            if isinstance(statement, ast.ImportFrom) and statement not in self.wanted.statements:
                if statement.module not in _KNOWN_MODULES:
                    return None
                module = import_module(statement.module)
                for name in getattr(module, "__all__", dir(module)):
                    names.setdefault(name, set()).add(Meaning(statement.module, name))
        return names

    def imported(self, imports: KitImports, node: ast.AST, name: str) -> Meaning | None:
        """Return what a binding means, if it is an import."""
        statement = imports.source.names.parents[node]
        if not isinstance(node, ast.alias) or not isinstance(statement, Statement):
            return None
        for request in imports.statements.get(statement, ()):
            if request.node is node and request.local == name:
                return self.meaning(request.snippet.key, request.name)
        if isinstance(statement, ast.ImportFrom):
            return Meaning(statement.module or "", node.name)
        return Meaning(node.name if node.asname else name, "")

    def bindings(self, imports: KitImports, name: str) -> list[ast.AST]:
        """Return the nodes that bind a global, `from snippets import *` included."""
        stars = [r.node for r in imports.requests if r.local == name and bound_name(r.node) == "*"]
        return imports.source.names.global_bindings.get(name, []) + stars

    def meaning(self, key: str, name: str) -> Meaning:
        """Return what a global stands for in the snippet `key`."""
        imports = self.imports[key]
        nodes = self.bindings(imports, name)
        if not nodes and hasattr(builtins, name):
            return Meaning("builtins", name)
        if len(nodes) == 1 and self.is_top_import(imports.source, nodes[0]):
            return self.imported(imports, nodes[0], name) or Meaning(key, name, True)
        return Meaning(key, name, True)

    @staticmethod
    def is_top_import(source: Source, node: ast.AST) -> bool:
        parents = source.names.parents
        return isinstance(node, ast.alias) and parents[parents[node]] is source.tree

    def is_asked_locally(self, imports: KitImports, meaning: Meaning) -> bool:
        """Tell whether a file will name this routine at a place where a local could hide it."""
        owners, module = imports.source.names.owners, imports.source.tree
        return any(
            owners[request.node] is not module
            and self.meaning(request.snippet.key, request.name) == meaning
            for request in imports.requests
        )

    def is_free(self, name: str, meaning: Meaning) -> bool:
        """Tell whether this global can have this meaning without the user's code noticing."""
        if name in self.final.values():
            return False
        if (name[0] != "_") if self.starred is None else self.starred.get(name, set()) - {meaning}:
            return False
        nodes = self.bindings(self.wanted, name)
        if self.is_asked_locally(self.wanted, meaning):
            nodes = nodes + self.user.names.bindings.get(name, [])
        if any(self.imported(self.wanted, node, name) != meaning for node in nodes):
            return False
        read = name in self.user.names.global_uses and not self.bindings(self.wanted, name)
        return not read or meaning == Meaning("builtins", name) or name in (self.starred or ())

    def name_of(self, meaning: Meaning, usual: str) -> str:
        if meaning not in self.final:
            name = usual
            while not self.is_free(name, meaning) or self.is_hidden(name, meaning):
                name = name + "_" if name.startswith("_") else "_" + name
            self.final[meaning] = name
        return self.final[meaning]

    def is_hidden(self, name: str, meaning: Meaning) -> bool:
        """Tell whether a snippet that will have to write this name uses it for something else."""
        for key, imports in self.imports.items():
            names = imports.source.names
            if name in names.bindings and (
                any(self.meaning(key, old) == meaning for old in names.global_uses if old != name)
                or self.is_asked_locally(imports, meaning)
            ):
                return True
        return False

    def flat_name(self, request: Request) -> str:
        return self.name_of(self.meaning(request.snippet.key, request.name), request.name)

    def lines(self) -> list[Line]:
        if not self.wanted.statements:
            return self.user.lines
        for request in self.wanted.requests:  # the routines asked for get first choice of names
            self.flat_name(request)
        routines = [self.routine(key) for key in self.imports]
        self.rewrite_imports(self.wanted, {})
        code = self.user.edited()
        cut = self.preamble()
        needs = sorted(
            filter(None, map(self.import_line, self.final)), key=lambda s: (s[0] != "i", s)
        )
        blocks = [[Line(text) for text in needs], *routines, trimmed(code[cut:], len(code))]
        flat = code[:cut] + [Line("")] * bool(cut and code[cut - 1].text)
        for block in filter(None, blocks):
            flat += [*block, Line(""), Line("")]
        return flat[:-2] if any(blocks) else flat

    def preamble(self) -> int:
        """Count the lines that stay first: opening comments, docstring, `__future__` imports."""
        body = self.user.tree.body
        skip = int(ast.get_docstring(self.user.tree) is not None)
        while getattr(body[skip], "module", "") == "__future__":
            skip += 1
        if skip and end(body[skip - 1])[0] == start(body[skip])[0]:
            raise UserError(f"{self.user.place(body[skip])}: put this statement on its own line")
        if skip:
            return end(body[skip - 1])[0] + 1
        return next(i for i, line in enumerate(self.user.lines) if not line.text.startswith("#"))

    def import_line(self, meaning: Meaning) -> str:
        owner, name, final = meaning.owner, meaning.name, self.final[meaning]
        if meaning.in_kit or (owner == "builtins" and name == final):
            return ""
        statement = f"from {owner} import {name}" if name else f"import {owner}"
        return statement if final == (name or owner) else f"{statement} as {final}"

    def routine(self, key: str) -> list[Line]:
        """Return a snippet's code with its globals renamed and its top-level imports gone."""
        imports = self.imports[key]
        source = imports.source
        names: dict[str, str] = {}
        for name, nodes in sorted(source.names.global_uses.items()):
            meaning = self.meaning(key, name)
            uses = [node for node in nodes if not isinstance(node, ast.alias)]
            if name == "*" or name.startswith("__") or not (uses or meaning.in_kit):
                continue
            if name in imports.modules:
                continue  # the start of `snippets.crt`, which goes as a whole
            names[name] = self.name_of(meaning, name)
            for node in uses if names[name] != name else ():
                source.rename(node, name, names[name])
        self.rewrite_imports(imports, names, key)
        for node in source.names.owners:
            if isinstance(node, Statement) and node not in imports.statements:
                self.rewrite_outside_import(key, node, names)
        return trimmed(source.edited(), 2)

    def rewrite_imports(self, imports: KitImports, names: dict[str, str], key: str = "") -> None:
        """Turn each import from the kit into the assignments that it still needs, often none."""
        source = imports.source
        for node, request in imports.expressions.items():
            source.replace(start(node), end(node), self.flat_name(request))
        for statement, requests in imports.statements.items():
            owner = source.names.owners[statement]
            pairs = {}
            for request in requests:
                local, flat = request.local, self.flat_name(request)
                if key and owner is source.tree:
                    if self.meaning(key, local) != Meaning(key, local, True):
                        continue  # its uses were renamed instead
                    local = names[local]
                if local != flat or isinstance(owner, ast.ClassDef):
                    pairs[local] = flat
            assignments = [f"{', '.join(pairs)} = {', '.join(pairs.values())}"] if pairs else []
            if isinstance(statement, ast.Import):
                others = [each for each in statement.names if each.name.split(".")[0] != "snippets"]
                assignments += [ast.unparse(ast.Import(others))] if others else []
            source.replace_statement(statement, assignments)

    def rewrite_outside_import(self, key: str, node: Statement, names: dict[str, str]) -> None:
        """Drop a snippet's import that moved to the top; rename in one that has to stay."""
        source = self.sources[key]
        if node.names[0].name == "*":
            raise UserError(f"{source.place(node)}: a snippet must name what it imports, not use *")
        kept = []
        for alias in node.names:
            name = bound_name(alias) or ""
            dotted = isinstance(node, ast.Import) and "." in alias.name and not alias.asname
            if alias not in source.names.global_bindings.get(name, ()):
                kept.append(ast.unparse(self.with_alias(node, alias.name, alias.asname)))
            elif dotted and names.get(name, name) != name:
                kept.append(f"{names[name]} = __import__({alias.name!r})")
            elif dotted or self.meaning(key, name).in_kit:
                asname = alias.asname if names.get(name, name) == name else names[name]
                kept.append(ast.unparse(self.with_alias(node, alias.name, asname)))
        source.replace_statement(node, kept)

    @staticmethod
    def with_alias(node: Statement, name: str, asname: str | None) -> Statement:
        aliases = [ast.alias(name, asname)]
        if isinstance(node, ast.Import):
            return ast.Import(aliases)
        return ast.ImportFrom(node.module, aliases, node.level)
