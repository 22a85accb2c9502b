"""A submission that holds its modules whole, as text, for Python's own `import` to run.

Each module then has its own globals, and runs when it would unbundled. Only the imports from the
kit change, to name the routine's file, since the kit's `__init__.py` looks for files.
"""

from __future__ import annotations

import ast
import re

from judge.render import listing
from judge.render.listing import BLANK, Line
from judge.render.python import embedding
from judge.render.python.imports import Imports, Request
from judge.render.python.modules import KIT, Module, Modules
from judge.render.python.opening import preamble_length
from judge.render.python.parsed_file import ImportStatement, ParsedFile
from judge.render.python.reach import Reach
from judge.render.python.resolver import Export, Resolver

# It reads no global, which the solution might rebind, and runs on Python 3.5. A module's text is
# compiled at its own lines of the submission, so that a traceback shows them.
_IMPORTER = """\
def NAME():  # lets `import` find the files below
    import builtins, sys
    from importlib.machinery import ModuleSpec

    files = {}

    class Importer:
        def find_spec(name, *_):
            stem = name.replace(".", "/")
            for file in (stem + "/__init__.py", stem + ".py"):
                if file in files:
                    spec = ModuleSpec(name, Importer, origin=file, is_package=file != stem + ".py")
                    spec.has_location = True
                    return spec

        def create_module(spec):
            return None

        def exec_module(module):
            file = files[module.__spec__.origin]
            text = "\\n" * (file.__code__.co_firstlineno - 1) + file()
            code = builtins.compile(text, file.__code__.co_filename, "exec", dont_inherit=True)
            builtins.exec(code, module.__dict__)

    sys.meta_path.insert(0, Importer)
    return files


NAME = NAME()"""


def with_whole_modules(reach: Reach, resolver: Resolver) -> list[Line]:
    """Return the solution's preamble, the importer, the modules, and the rest of the solution."""
    packer = _Packer(reach, resolver.modules)
    solution = packer.with_full_paths(reach.solution.lines, None)
    for module in reach.modules:
        packer.add(module)
    packer.add_kit_packages()

    name = _unused_name(listing.join(solution))
    blocks = [[Line(text) for text in _IMPORTER.replace("NAME", name).split("\n")]]
    blocks += [embedding.embedded(name, file, lines) for file, lines in packer.files.items()]
    blocks.append([Line(f"del {name}")])
    length = preamble_length(reach.solution)
    lines = solution[:length]
    for block in blocks:
        lines += [*block, BLANK]
    return [*lines, BLANK, *listing.trimmed(solution[length:], len(solution))]


def _unused_name(text: str) -> str:
    name = "_modules"
    while re.search(rf"\b{name}\b", text):
        name += "_"
    return name


class _Packer:
    def __init__(self, reach: Reach, modules: Modules) -> None:
        self.files: dict[str, list[Line]] = {}  # by their paths, such as lib/__init__.py
        self._reach = reach
        self._modules = modules
        self._kit_modules: list[Module] = []  # those that are imported as modules
        self._kit_attributes: list[Export] = []  # those that are reached as in `snippets.crt`

    def add(self, module: Module) -> None:
        if module in self._reach.unreadable:
            lines = self._modules.text_of(module)
        elif self._modules.is_the_kits(module):
            lines = self.with_full_paths(self._modules.parsed(module).lines, module)
        else:
            lines = self.with_full_paths(self._reach.own_files[module].lines, module)
        stem = module.name.replace(".", "/")
        self.files[f"{stem}/__init__.py" if module.folders else f"{stem}.py"] = lines

    def with_full_paths(self, lines: list[Line], module: Module | None) -> list[Line]:
        """Turn `from snippets import crt` into `from snippets.modular.crt import crt`."""
        file = ParsedFile(lines)
        imports = self._reach.kit_imports(file, module)
        self._kit_modules += imports.module_names.values()
        self._kit_attributes += [request.export for request in imports.expressions.values()]
        for statement, requests in imports.statements.items():
            file.replace_statement(statement, self._imports(statement, requests, imports))
        return file.edited()

    def _imports(
        self, statement: ImportStatement, requests: list[Request], imports: Imports
    ) -> list[str]:
        texts = []
        for request in requests:
            if request.if_unbound:
                spare = f"_bezout_{request.local_name}"
                texts += [_import_of(request.export, spare), request.as_fallback(spare)]
            else:
                texts.append(_import_of(request.export, request.local_name))
        for alias in statement.names:
            name = alias.asname or alias.name
            if name in imports.module_names and name != KIT:
                texts.append(f"import {imports.module_names[name].name} as {name}")
            elif isinstance(statement, ast.Import) and name.partition(".")[0] == KIT:
                texts.append(f"import {KIT}")
            elif isinstance(statement, ast.Import):
                texts.append(ast.unparse(ast.Import([alias])))
        return texts

    def add_kit_packages(self) -> None:
        """Give the kit its packages, with the names that the files take from them."""
        for module in self._kit_modules:
            if module.snippet:
                self.files.setdefault(module.name.replace(".", "/") + ".py", [])
        paths = [file for file in self.files if file.startswith(f"{KIT}/")]
        paths += [
            module.name.replace(".", "/") + "/"
            for module in self._kit_modules
            if module.is_kit_folder
        ]
        for path in paths:
            for slash in re.finditer("/", path):
                self.files.setdefault(path[: slash.end()] + "__init__.py", [])
        for export in dict.fromkeys(self._kit_attributes):
            self.files[f"{KIT}/__init__.py"].append(Line(_import_of(export, export.name)))


def _import_of(export: Export, local_name: str) -> str:
    text = f"from {export.module.name} import {export.name}"
    return text if local_name == export.name else f"{text} as {local_name}"
