"""Edit each file of a submission so that it uses the flat names, and imports nothing pasted."""

from __future__ import annotations

import ast

from judge.render.listing import Line
from judge.render.python.flat_names import FlatNames
from judge.render.python.imports import Imports, Request
from judge.render.python.meanings import Meaning, Meanings, is_read
from judge.render.python.modules import Module, NotFlatError
from judge.render.python.parsed_file import ImportStatement
from judge.render.python.scopes import alias_name
from judge.render.python.stars import standard_star_names


def rewritten(imports: Imports, meanings: Meanings, flat_names: FlatNames) -> list[Line]:
    """Return a file's new code. The solution keeps its names and its other imports."""
    rewriter = _Rewriter(imports, meanings, flat_names)
    if imports.module:
        rewriter.rename_globals(imports.module)
    rewriter.replace_expressions()
    rewriter.replace_pasted_imports()
    if imports.module:
        rewriter.replace_outside_imports(imports.module)
    return imports.file.edited()


class _Rewriter:
    def __init__(self, imports: Imports, meanings: Meanings, flat_names: FlatNames) -> None:
        self._imports = imports
        self._file = imports.file
        self._meanings = meanings
        self._flat_names = flat_names
        self._new_names: dict[str, str] = {}  # of a module's globals

    def rename_globals(self, module: Module) -> None:
        for name, nodes in sorted(self._file.names.global_uses.items()):
            if name == "*" or (name.startswith("__") and name.endswith("__")):
                continue
            if name in self._imports.module_names:
                continue  # it starts an expression such as `snippets.crt`, which goes as a whole
            meaning = self._meanings.of_global(module.name, name)
            uses = [node for node in nodes if not isinstance(node, ast.alias)]
            if not uses and not meaning.is_pasted:
                continue  # an import that nothing reads
            new_name = self._flat_names.of(meaning, name)
            self._new_names[name] = new_name
            if new_name != name:
                for node in uses:
                    self._check_can_rename(node, name)
                    self._file.rename(node, name, new_name)

    def _check_can_rename(self, node: ast.AST, name: str) -> None:
        """A program may print the name of its own function or class."""
        is_definition = isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef)
        shows_name = is_definition and not self._imports.is_the_kits
        if shows_name or node in self._file.names.doubtful or not self._file.can_edit(node):
            raise NotFlatError(f"{self._file.place(node)} has {name}, and so has another file")

    def replace_expressions(self) -> None:
        """Turn `snippets.crt` into `crt`."""
        for node, request in self._imports.expressions.items():
            if not self._file.can_edit(node):
                raise NotFlatError(f"{self._file.place(node)} has a module's name in an f-string")
            if isinstance(self._file.names.parents[node], ast.MatchValue):
                # `case A:` would not compare with A, but assign to it.
                raise NotFlatError(f"{self._file.place(node)} has a module's name in a pattern")
            text = self._flat_names.of_request(request)
            if not is_read(node) and not self._file.is_in_module_scope(node):
                text = f'globals()["{text}"]'  # a plain assignment would make a local
            self._file.replace_node(node, text)

    def replace_pasted_imports(self) -> None:
        """Turn each import of what is pasted in into the assignment that it needs, often none."""
        for statement, requests in self._imports.statements.items():
            replacements = []
            certain = []
            for request in requests:
                if request.if_unbound:
                    replacements.append(request.as_fallback(self._flat_names.of_request(request)))
                else:
                    certain.append(request)
            if assigned := self._assignments(statement, certain):
                replacements.append(f"{', '.join(assigned)} = {', '.join(assigned.values())}")
            if kept := self._imports.kept_aliases.get(statement):
                replacements.append(ast.unparse(ast.Import(kept)))
            self._file.replace_statement(statement, replacements)

    def _assignments(self, statement: ImportStatement, requests: list[Request]) -> dict[str, str]:
        """Map each name that an import must still bind to the flat name that holds its value."""
        module = self._imports.module
        in_class = isinstance(self._file.names.owners[statement], ast.ClassDef)
        assigned = {}
        for request in requests:
            target = request.local_name
            value = self._flat_names.of_request(request)
            if module and self._file.is_in_module_scope(statement):
                own_variable = Meaning(module.name, target, is_pasted=True)
                if self._meanings.of_global(module.name, target) != own_variable:
                    continue  # its uses were renamed instead
                target = self._new_names[target]
            if target != value or in_class:  # in a class, `gcd = gcd` makes an attribute
                assigned[target] = value
        return assigned

    def replace_outside_imports(self, module: Module) -> None:
        """Drop the imports that move to the top of the submission; rename in those that stay."""
        for node in self._file.names.owners:
            if not isinstance(node, ImportStatement) or node in self._imports.statements:
                continue
            replacements = []
            if isinstance(node, ast.ImportFrom) and node.names[0].name == "*":
                if standard_star_names(node) is None:
                    raise NotFlatError(f"{self._file.place(node)} may import any name")
            else:
                for alias in node.names:
                    if text := self._import_in_place(module, node, alias):
                        replacements.append(text)
            self._file.replace_statement(node, replacements)

    def _import_in_place(
        self, module: Module, statement: ImportStatement, alias: ast.alias
    ) -> str | None:
        """Return the statement that imports one name where it stood; None if that moves up."""
        name = alias_name(alias)
        if alias not in self._file.names.global_bindings.get(name, ()):
            return _import_of(statement, alias)
        new_name = self._new_names.get(name, name)
        binds_package = "." in alias.name and not alias.asname  # as `import os.path` binds `os`
        if not binds_package and not self._meanings.of_global(module.name, name).is_pasted:
            return None
        if new_name == name:
            return _import_of(statement, alias)
        if binds_package:
            return f"{new_name} = __import__({alias.name!r})"
        return _import_of(statement, ast.alias(alias.name, new_name))


def _import_of(statement: ImportStatement, alias: ast.alias) -> str:
    """Return the text of a statement like this one that imports only `alias`."""
    if isinstance(statement, ast.Import):
        return ast.unparse(ast.Import([alias]))
    return ast.unparse(ast.ImportFrom(statement.module, [alias], statement.level))
