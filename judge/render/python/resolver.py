"""Follow an import to the module that defines the name. No module is run.

A `place`, in all the methods here, is the file and line that an error is reported at.
"""

from __future__ import annotations

import ast

from judge.errors import shown, unknown
from judge.records import NamedTuple
from judge.render.python import seniority
from judge.render.python.modules import KIT, Module, Modules, cannot_paste, module_of
from judge.render.python.parsed_file import ParsedFile
from judge.render.python.stars import standard_star_names, star_imports


class Export(NamedTuple):
    """A global of a module."""

    module: Module
    name: str


class Resolver:
    def __init__(self, modules: Modules) -> None:
        self.modules = modules
        self._kit = modules.kit
        self._in_progress: set[Export] = set()  # the names that are being looked for

    def module_named(self, dotted: str, place: str) -> Module | None:
        """Return the module with this full name; None if it is not to be pasted in."""
        root, *parts = dotted.split(".")
        module = self.modules.top_level(root)
        if module is None:
            return None
        for part in parts:
            child = self.modules.child(module, part)
            if child is None:
                if root == KIT:
                    self._kit.named("/".join(parts), place)  # its error suggests a snippet
                raise cannot_paste(module, f"{place}: {module.name} has no module {part}")
            module = child
        return module

    def origin(self, statement: ast.ImportFrom, owner: Module | None, place: str) -> Module | None:
        """Return the module after `from`. The statement is in `owner`; None is the solution."""
        if owner is None and statement.level:
            return None
        dotted = owner.full_name(statement) if owner else statement.module
        return self.module_named(dotted, place) if dotted else None

    def member(self, module: Module, name: str, place: str) -> Export | Module:
        """Return what `from module import name` binds."""
        if found := self._find_member(module, name):
            return found
        if module.is_kit_folder:
            self._kit.named(module.key_of(name), place)  # its error suggests a snippet
        known = self.modules.parsed(module).names.global_bindings
        where = shown(module.file) if module.file else module.name
        raise cannot_paste(module, f"{place}: in {where}: {unknown('name', name, known)}")

    def starred_member(self, module: Module, name: str, place: str) -> Export | Module:
        """Return what `*` binds to a name: for one of the kit's topics, a routine, not its file."""
        found = self.member(module, name, place)
        if module.root == KIT and isinstance(found, Module) and found.snippet:
            return self.member(found, name, place)
        return found

    def _find_member(self, module: Module, name: str) -> Export | Module | None:
        if module.name == KIT and name in self._kit.by_name:
            if seniority.is_junior(name, self._kit) and (own := self.modules.child(module, name)):
                return own  # one of the user's topics
            snippet = self._kit.by_name[name]
            return self.member(module_of(snippet), name, shown(snippet.path))
        wanted = Export(module, name)
        if wanted in self._in_progress:  # as in a package's own `from . import name`
            return self.modules.child(module, name)
        self._in_progress.add(wanted)
        try:
            return self._find_global(module, name) or self.modules.child(module, name)
        finally:
            self._in_progress.remove(wanted)

    def _find_global(self, module: Module, name: str) -> Export | Module | None:
        file = self.modules.parsed(module)
        bindings = file.names.global_bindings.get(name, [])
        if not bindings:
            return self._find_starred(module, name)
        imported, *others = {self._follow_import(module, binding, name) for binding in bindings}
        if imported and not others:
            return imported
        return Export(module, name)

    def _follow_import(self, module: Module, binding: ast.AST, name: str) -> Export | Module | None:
        """If a binding is a top-level import of something that is pasted in, return that."""
        file = self.modules.parsed(module)
        statement = file.names.parents[binding]
        if not isinstance(binding, ast.alias) or statement not in file.tree.body:
            return None
        place = file.place(binding)
        if not isinstance(statement, ast.ImportFrom):
            return self.module_named(binding.name if binding.asname else name, place)
        origin = self.origin(statement, module, place)
        return self.member(origin, binding.name, place) if origin else None

    def _find_starred(self, module: Module, name: str) -> Export | Module | None:
        file = self.modules.parsed(module)
        for juniors in (False, True):  # a junior routine counts only if nothing else has its name
            for statement in star_imports(file):
                place = file.place(statement)
                origin = self.origin(statement, module, place)
                if origin and name in self.star_names(origin, juniors=juniors):
                    return self.starred_member(origin, name, place)
                if name in (standard_star_names(statement) or ()):
                    return Export(module, name)
        return None

    def star_names(
        self, module: Module, importers: tuple[Module, ...] = (), *, juniors: bool = True
    ) -> set[str]:
        """Return the names that `from module import *` binds.

        `importers` are the modules whose own `*` led here. They end a circle. Without `juniors`,
        the kit's `*` brings none of its junior routines.
        """
        if module.is_kit_folder:
            snippets = self._kit.by_name.values()
            names = {snippet.name for snippet in snippets if module.key in ("", snippet.topic)}
            return {name for name in names if juniors or not seniority.is_junior(name, self._kit)}
        file = self.modules.parsed(module)
        if file.listed_in_all is not None:
            return file.listed_in_all
        names = set(file.names.global_bindings)
        if module not in importers:
            for statement in star_imports(file):
                if origin := self.origin(statement, module, file.place(statement)):
                    names.update(self.star_names(origin, (*importers, module), juniors=juniors))
                else:
                    names.update(standard_star_names(statement) or ())
        return {name for name in names if not name.startswith(("_", "*"))}

    def junior_routines(self, module: Module) -> set[str]:
        """Return the names that `from module import *` binds only as the kit's junior routines."""
        return self.star_names(module) - self.star_names(module, juniors=False)

    def bound_elsewhere(self, file: ParsedFile, owner: Module | None) -> set[str]:
        """Return the globals that a file is seen to get other than by the kit's `*`."""
        names = set(file.names.global_bindings)
        for statement in star_imports(file):
            origin = self.origin(statement, owner, file.place(statement))
            if origin is None:
                names.update(standard_star_names(statement) or ())
            elif origin.root != KIT:
                names.update(self.star_names(origin, juniors=False))
        return names

    def has_unknown_star(self, file: ParsedFile, owner: Module | None) -> bool:
        """Tell whether a file has a `*` that may bind any name, as that of a site's library may."""
        return any(
            self.origin(statement, owner, file.place(statement)) is None
            and standard_star_names(statement) is None
            for statement in star_imports(file)
        )
